format: 2
title: "Mixed practice, level 2, seed 1"
problems:
  - id: gf-erasures-1
    code: {kind: linear, parity-check: [13110, 31401], field: 5, n: 5, k: 3}
    parts:
      - task: erasures
        received: "?43?1"
  - id: shannon-2
    source: {probabilities: [0.1, 0.5, 0.2, 0.05, 0.15]}
    parts:
      - task: shannon
        message: EADAE
  - id: transfer-function-3
    code: {kind: convolutional, generators: [111, 110]}
    parts:
      - task: transfer-function
        input-weight: no
  - id: checksum-4
    parts:
      - task: checksum
        words: [00010010, 11111100, 11101011, 10111001]
  - id: gf-check-matrix-5
    code: {kind: linear, generator: [10011, 01032, 00112], field: 5, n: 5, k: 3}
    parts:
      - task: check-matrix
  - id: soft-viterbi-6
    code: {kind: convolutional, generators: [110, 111], n: 2}
    parts:
      - task: soft-decode
        received: "-0.8, -0.8, 0.6, 0.5, 0.2, 0.3, 0.8, -0.5, -1.2, 0.9"
  - id: information-7
    parts:
      - task: information
        probability: 1/52
  - id: covering-radius-8
    code: {kind: linear, generator: [1000110, 0101101, 0011011], n: 7, k: 3}
    parts:
      - task: covering-radius
  - id: field-inverse-9
    parts:
      - task: field-inverse
        primitive: x^4 + x + 1
        dividend: a^6
        divisor: a^4
  - id: gf-classify-10
    code: {kind: cyclic, generator: x^3 + x + 2, field: 3, n: 8, k: 5}
    parts:
      - task: classify
  - id: shannon-fano-11
    source: {counts: [8, 2, 8, 16, 6]}
    parts:
      - task: shannon-fano
        message: ECECB
  - id: erasures-12
    code: {kind: linear, generator: [100011, 010110, 001101], n: 6, k: 3}
    parts:
      - task: erasures
        received: "101?1?"
  - id: protocol-crc-13
    code: {kind: crc, generator: x^3 + x^2 + 1}
    parts:
      - task: protocol-crc
        message: 11011110
        preset: ones
        reflect: yes
        final-xor: ones
  - id: gf-standard-array-14
    code: {kind: linear, generator: [111], field: 3, n: 3, k: 1}
    parts:
      - task: standard-array
  - id: huffman-15
    source: {probabilities: [0.25, 0.1, 0.2, 0.3, 0.15]}
    parts:
      - task: huffman
        message: ACECE
  - id: gf-weights-16
    code: {kind: linear, generator: [1013, 0122], field: 5, n: 4, k: 2}
    parts:
      - task: weights
  - id: cyclic-matrix-encode-17
    code: {kind: cyclic, generator: x^4 + x^3 + x^2 + 1, n: 7}
    parts:
      - task: matrix-encode
        message: 101
        form: systematic
  - id: field-expand-18
    parts:
      - task: field-expand
        primitive: x^4 + x + 1
        left: x^2 + a^9 x + a^8
        right: x + a^3
  - id: gf-cyclic-codes-19
    parts:
      - task: gf-cyclic-codes
        field: 7
        n: 4
        k: 3
  - id: bit-flipping-20
    code: {kind: ldpc, parity-check: [100011, 010110, 011001, 101100]}
    parts:
      - task: bit-flipping
        received: 111100
  - id: field-add-21
    parts:
      - task: field-add
        primitive: x^4 + x^3 + 1
        terms: a^7 a^12 a^8
  - id: coding-gain-22
    code: {kind: linear, generator: [1001001, 0100110, 0010011], n: 7, k: 3}
    parts:
      - task: coding-gain
  - id: prefix-code-23
    parts:
      - task: prefix-code
        codewords: [01, 10, 011, 0000, 00111]
  - id: stack-24
    code: {kind: convolutional, generators: [111, 011, 101]}
    parts:
      - task: stack
        received: 000 101 011 100 001 101
  - id: mutual-information-25
    channel: {joint: [[0.2, 0.25], [0.3, 0.25]]}
    parts:
      - task: mutual-information
  - id: nearest-26
    code: {kind: linear, generator: [100111, 010110, 001101], n: 6, k: 3}
    parts:
      - task: nearest
        received: 100001
  - id: field-evaluate-27
    parts:
      - task: field-evaluate
        primitive: x^4 + x + 1
        polynomial: x^12 + x^9 + x^8 + x^5
        at: a^14
  - id: gf-parameters-28
    code: {kind: linear, parity-check: [220100, 122010, 211001], field: 3, n: 6, k: 3}
    parts:
      - task: parameters
  - id: gf-generator-matrix-29
    code: {kind: linear, generator: [32302, 11414, 40102], field: 5, n: 5, k: 3}
    parts:
      - task: generator-matrix
  - id: gaussian-capacity-30
    channel: {kind: gaussian, bandwidth: 6100, snr-db: 16}
    parts:
      - task: capacity
  - id: gf-syndrome-table-31
    code: {kind: linear, parity-check: [1210, 1101], field: 3, n: 4, k: 2}
    parts:
      - task: syndrome-table
        errors: all
  - id: vector-times-matrix-32
    parts:
      - task: vector-times-matrix
        matrix: [010101, 100110, 000110, 001111]
        vector: 0011
  - id: gf-check-polynomial-33
    code: {kind: cyclic, generator: x^3 + 2x^2 + x + 2, field: 3, n: 8, k: 5}
    parts:
      - task: check-polynomial
  - id: rs-erasures-34
    code: {kind: reed-solomon, primitive: x^3 + x^2 + 1, n: 7, k: 5}
    parts:
      - task: erasures
        received: "a^2 ? 1 a ? a^6 a"
  - id: hamming-distance-35
    parts:
      - task: hamming-distance
        left: 110111011101
        right: 100010011001
  - id: block-parity-36
    parts:
      - task: block-parity
        words: [0011000, 0000011, 1100101, 0011001, 1001101]
  - id: gf-nearest-37
    code: {kind: linear, generator: [102112, 011221], field: 3, n: 6, k: 2}
    parts:
      - task: nearest
        received: 102121
  - id: gf-dual-38
    code: {kind: linear, generator: [100101, 010212, 001011], field: 3, n: 6, k: 3}
    parts:
      - task: dual
  - id: mds-39
    code: {kind: linear, generator: [1001011, 0101110, 0011101], n: 7, k: 3}
    parts:
      - task: mds
  - id: bit-errors-40
    parts:
      - task: bit-errors
        n: 19
        p: 0.12
        at-most: 2
  - id: arithmetic-41
    source: {probabilities: [0.75, 0.15, 0.1]}
    parts:
      - task: arithmetic
        message: CCBB
  - id: macwilliams-42
    code: {kind: linear, generator: [100011, 010111, 001101], n: 6, k: 3}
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
        depth: 3
  - id: markov-entropy-45
    source: {transitions: [[0.65, 0.35], [0.85, 0.15]]}
    parts:
      - task: entropy
        symbol-rate: 5400
  - id: berlekamp-massey-46
    parts:
      - task: berlekamp-massey
        primitive: x^4 + x^3 + 1
        syndromes: a^11 a^6 0 a
  - id: punctured-encode-47
    code: {kind: convolutional, generators: [111, 110], n: 2, puncture: 11; 10}
    parts:
      - task: encode
        message: 11101
  - id: gf-decode-48
    code: {kind: linear, parity-check: [11310, 14401], field: 5, n: 5, k: 3}
    parts:
      - task: decode
        received: 31432
  - id: entropy-49
    source: {probabilities: [0.2, 0.05, 0.3, 0.1, 0.35]}
    parts:
      - task: entropy
        symbol-rate: 5600
  - id: modify-50
    code: {kind: linear, generator: [100011, 010101, 001110], n: 6, k: 3}
    parts:
      - task: modify
        by: shorten
        position: 2
  - id: gf-encode-51
    code: {kind: linear, generator: [1024, 0144], field: 5, n: 4, k: 2}
    parts:
      - task: encode
        message: 23
  - id: parity-bit-52
    parts:
      - task: parity-bit
        words: [0101000, 1101100, 1000101, 0011010, 0011010]
        parity: even
  - id: interleave-53
    parts:
      - task: interleave
        words: [01010, 10101, 10101]
        burst: 2
        start: 3
  - id: xor-54
    parts:
      - task: xor
        words: [1110101, 1001100, 0111010]
  - id: punctured-decode-55
    code: {kind: convolutional, generators: [110, 111], n: 2, puncture: 110; 101}
    parts:
      - task: decode
        received: 1100100
  - id: gf-syndrome-56
    code: {kind: linear, parity-check: [2210, 1401], field: 5, n: 4, k: 2}
    parts:
      - task: syndrome
        received: 1411
  - id: cyclic-codes-57
    parts:
      - task: cyclic-codes
        n: 9
        k: 8
  - id: field-multiply-58
    parts:
      - task: field-multiply
        primitive: x^4 + x + 1
        factors: a^8 a^13
  - id: bounds-59
    parts:
      - task: bounds
        n: 11
        d: 6
  - id: shortest-code-60
    parts:
      - task: shortest-code
        k: 22
        t: 2
  - id: gf-distance-61
    code: {kind: linear, generator: [101, 012], field: 3, n: 3, k: 2}
    parts:
      - task: distance
  - id: lempel-ziv-62
    parts:
      - task: lempel-ziv
        message: 00001110110010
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
    code: {kind: linear, generator: [1001011, 0100101, 0011110], n: 7, k: 3}
    parts:
      - task: decoder-error
        p: 0.2
