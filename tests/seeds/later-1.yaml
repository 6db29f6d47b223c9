format: 2
title: "Mixed practice, level 1, seed 1"
problems:
  - id: gf-erasures-1
    code: {kind: linear, parity-check: [11100, 10010, 22001], field: 3, n: 5, k: 2}
    parts:
      - task: erasures
        received: "222??"
  - id: shannon-2
    source: {probabilities: [0.1, 0.7, 0.05, 0.15]}
    parts:
      - task: shannon
  - id: transfer-function-3
    code: {kind: convolutional, generators: [111, 110]}
    parts:
      - task: transfer-function
        input-weight: no
  - id: checksum-4
    parts:
      - task: checksum
        words: [00010010, 11111100, 11101011]
  - id: gf-check-matrix-5
    code: {kind: linear, generator: [10022, 01021], field: 3, n: 5, k: 2}
    parts:
      - task: check-matrix
  - id: soft-viterbi-6
    code: {kind: convolutional, generators: [110, 111], n: 2}
    parts:
      - task: soft-decode
        received: "-0.8, -0.8, 0.6, 0.5, 0.2, -1.2, 0.8, -0.5, -1.2, 0.9"
  - id: information-7
    parts:
      - task: information
        probability: 1/2048
  - id: covering-radius-8
    code: {kind: linear, generator: [101011, 010110], n: 6, k: 2}
    parts:
      - task: covering-radius
  - id: field-inverse-9
    parts:
      - task: field-inverse
        primitive: x^3 + x + 1
        dividend: a^3
        divisor: a^2
  - id: gf-classify-10
    code: {kind: cyclic, generator: x^2 + 2, field: 3, n: 4, k: 2}
    parts:
      - task: classify
  - id: shannon-fano-11
    source: {probabilities: [0.7, 0.15, 0.1, 0.05]}
    parts:
      - task: shannon-fano
  - id: erasures-12
    code: {kind: linear, generator: [10011, 01110], n: 5, k: 2}
    parts:
      - task: erasures
        received: "?00?1"
  - id: protocol-crc-13
    code: {kind: crc, generator: x^3 + x^2 + 1}
    parts:
      - task: protocol-crc
        message: 11011110
        preset: ones
        reflect: no
        final-xor: ones
  - id: gf-standard-array-14
    code: {kind: linear, generator: [101, 011], field: 3, n: 3, k: 2}
    parts:
      - task: standard-array
  - id: huffman-15
    source: {probabilities: [0.25, 0.1, 0.5, 0.15]}
    parts:
      - task: huffman
  - id: gf-weights-16
    code: {kind: linear, generator: [1012, 0111], field: 3, n: 4, k: 2}
    parts:
      - task: weights
  - id: cyclic-matrix-encode-17
    code: {kind: cyclic, generator: x^3 + x^2 + 1, n: 7}
    parts:
      - task: matrix-encode
        message: 0011
        form: non-systematic
  - id: field-expand-18
    parts:
      - task: field-expand
        primitive: x^3 + x + 1
        left: x + a^4
        right: x + a^4
  - id: gf-cyclic-codes-19
    parts:
      - task: gf-cyclic-codes
        field: 4
        n: 3
        k: 2
  - id: bit-flipping-20
    code: {kind: ldpc, parity-check: [100011, 010110, 011001, 101100]}
    parts:
      - task: bit-flipping
        received: 111100
  - id: field-add-21
    parts:
      - task: field-add
        primitive: x^3 + x^2 + 1
        terms: a^3 a^5
  - id: coding-gain-22
    code: {kind: linear, generator: [101011, 011101], n: 6, k: 2}
    parts:
      - task: coding-gain
  - id: prefix-code-23
    parts:
      - task: prefix-code
        lengths: [2, 2, 3, 4]
  - id: stack-24
    code: {kind: convolutional, generators: [111, 011]}
    parts:
      - task: stack
        received: 10 01 01 11 11
  - id: mutual-information-25
    channel: {kind: bsc, p: 0.21, input: [0.3, 0.7]}
    parts:
      - task: mutual-information
  - id: nearest-26
    code: {kind: linear, generator: [10111, 01110], n: 5, k: 2}
    parts:
      - task: nearest
        received: 01111
  - id: field-evaluate-27
    parts:
      - task: field-evaluate
        primitive: x^3 + x + 1
        polynomial: x^4 + x^3 + x^2
        at: a
  - id: gf-parameters-28
    code: {kind: linear, parity-check: [1210, 2201], field: 3, n: 4, k: 2}
    parts:
      - task: parameters
  - id: gf-generator-matrix-29
    code: {kind: linear, generator: [01012, 21222], field: 3, n: 5, k: 2}
    parts:
      - task: generator-matrix
  - id: gaussian-capacity-30
    channel: {kind: gaussian, bandwidth: 6100, snr: 31}
    parts:
      - task: capacity
  - id: gf-syndrome-table-31
    code: {kind: linear, parity-check: [1210, 1101], field: 3, n: 4, k: 2}
    parts:
      - task: syndrome-table
        errors: single
  - id: vector-times-matrix-32
    parts:
      - task: vector-times-matrix
        matrix: [0101, 1001, 0110]
        vector: 101
  - id: gf-check-polynomial-33
    code: {kind: cyclic, generator: x^2 + 2, field: 3, n: 4, k: 2}
    parts:
      - task: check-polynomial
  - id: rs-erasures-34
    code: {kind: reed-solomon, primitive: x^3 + x^2 + 1, n: 5, k: 3}
    parts:
      - task: erasures
        received: "a ? ? a^6 1"
  - id: hamming-distance-35
    parts:
      - task: hamming-distance
        left: 11011101
        right: 11011000
  - id: block-parity-36
    parts:
      - task: block-parity
        words: [00110, 00111, 10010, 10011]
  - id: gf-nearest-37
    code: {kind: linear, generator: [1022, 0112], field: 3, n: 4, k: 2}
    parts:
      - task: nearest
        received: 2220
  - id: gf-dual-38
    code: {kind: linear, generator: [1022, 0112], field: 3, n: 4, k: 2}
    parts:
      - task: dual
  - id: mds-39
    code: {kind: linear, generator: [101101, 011111], n: 6, k: 2}
    parts:
      - task: mds
  - id: bit-errors-40
    parts:
      - task: bit-errors
        n: 19
        p: 0.12
        exactly: 1
  - id: arithmetic-41
    source: {probabilities: [0.7, 0.2, 0.1]}
    parts:
      - task: arithmetic
        message: ABC
  - id: macwilliams-42
    code: {kind: linear, generator: [10011, 01111], n: 5, k: 2}
    parts:
      - task: macwilliams
  - id: majority-43
    code: {kind: reed-muller, r: 1, m: 3}
    parts:
      - task: majority
        received: 11011010
  - id: diagram-44
    code: {kind: convolutional, generators: [101, 111]}
    parts:
      - task: diagram
        kind: tree
        depth: 2
  - id: markov-entropy-45
    source: {transitions: [[0.4, 0.6], [0.9, 0.1]]}
    parts:
      - task: entropy
  - id: berlekamp-massey-46
    parts:
      - task: berlekamp-massey
        primitive: x^3 + x^2 + 1
        syndromes: a^3 a
  - id: punctured-encode-47
    code: {kind: convolutional, generators: [111, 110], n: 2, puncture: 11; 10}
    parts:
      - task: encode
        message: 0111
  - id: gf-decode-48
    code: {kind: linear, parity-check: [02100, 20010, 12001], field: 3, n: 5, k: 2}
    parts:
      - task: decode
        received: 11210
  - id: entropy-49
    source: {probabilities: [0.25, 0.3, 0.1, 0.35]}
    parts:
      - task: entropy
  - id: modify-50
    code: {kind: linear, generator: [10011, 01101], n: 5, k: 2}
    parts:
      - task: modify
        by: puncture
        position: 4
  - id: gf-encode-51
    code: {kind: linear, generator: [1011, 0112], field: 3, n: 4, k: 2}
    parts:
      - task: encode
        message: 21
  - id: parity-bit-52
    parts:
      - task: parity-bit
        words: [01010, 00110, 11001, 10011]
        parity: even
  - id: interleave-53
    parts:
      - task: interleave
        words: [0101, 1011, 0101]
        burst: 2
        start: 3
  - id: xor-54
    parts:
      - task: xor
        words: [11101, 01100]
  - id: punctured-decode-55
    code: {kind: convolutional, generators: [110, 111], n: 2, puncture: 10; 11}
    parts:
      - task: decode
        received: 11101001
  - id: gf-syndrome-56
    code: {kind: linear, parity-check: [1110, 2101], field: 3, n: 4, k: 2}
    parts:
      - task: syndrome
        received: 2110
  - id: cyclic-codes-57
    parts:
      - task: cyclic-codes
        n: 5
  - id: field-multiply-58
    parts:
      - task: field-multiply
        primitive: x^3 + x + 1
        factors: a^4 a^5
  - id: bounds-59
    parts:
      - task: bounds
        n: 8
        d: 4
  - id: shortest-code-60
    parts:
      - task: shortest-code
        k: 55
        t: 1
  - id: gf-distance-61
    code: {kind: linear, generator: [101, 012], field: 3, n: 3, k: 2}
    parts:
      - task: distance
  - id: lempel-ziv-62
    parts:
      - task: lempel-ziv
        message: AAAABBBABB
        method: lz78
  - id: capacity-63
    channel: {kind: bsc, p: 0.01}
    parts:
      - task: capacity
  - id: gf-codebook-64
    code: {kind: linear, generator: [10022, 01221], field: 3, n: 5, k: 2}
    parts:
      - task: codebook
  - id: decoder-error-65
    code: {kind: linear, generator: [100111, 011101], n: 6, k: 2}
    parts:
      - task: decoder-error
        p: 0.15
