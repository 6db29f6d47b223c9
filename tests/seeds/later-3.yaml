format: 2
title: "Mixed practice, level 3, seed 1"
problems:
  - id: gf-erasures-1
    code: {kind: linear, field: 11, parity-check: 123456789X}
    parts:
      - task: erasures
        received: "96573XX1?5"
  - id: shannon-2
    source: {probabilities: [0.14, 0.01, 0.07, 0.16, 0.05, 0.03, 0.54]}
    parts:
      - task: shannon
        message: EDEAB
  - id: transfer-function-3
    code: {kind: convolutional, generators: [111, 110]}
    parts:
      - task: transfer-function
        input-weight: yes
  - id: checksum-4
    parts:
      - task: checksum
        words: [0x12FC, 0xEBB9, 0x1EB9, 0x3A7A]
  - id: gf-check-matrix-5
    code: {kind: linear, generator: [100011, 010032, 001012, 000142], field: 5, n: 6, k: 4}
    parts:
      - task: check-matrix
  - id: soft-viterbi-6
    code: {kind: convolutional, generators: [110, 111], n: 2}
    parts:
      - task: soft-decode
        received: "-0.6, -0.5, -0.7, -1.2, 0.8, -0.1, 0.3, -0.9, 0.9, -0.5, -0.6, 1.1"
  - id: information-7
    parts:
      - task: information
        probability: 0.81
  - id: covering-radius-8
    code: {kind: linear, generator: [10000110, 01011011, 00101101], n: 8, k: 3}
    parts:
      - task: covering-radius
  - id: field-inverse-9
    parts:
      - task: field-inverse
        primitive: x^4 + x + 1
        dividend: a^6
        divisor: a^4
  - id: gf-classify-10
    code: {kind: cyclic, generator: x^3 + 6, field: 7, n: 6, k: 3}
    parts:
      - task: classify
  - id: shannon-fano-11
    source: {counts: [11, 7, 4, 1, 15, 3, 15]}
    parts:
      - task: shannon-fano
        message: ADBAE
  - id: erasures-12
    code: {kind: linear, generator: [1001111, 0100101, 0011011], n: 7, k: 3}
    parts:
      - task: erasures
        received: "10?0?0?"
  - id: protocol-crc-13
    code: {kind: crc, generator: x^4 + x^3 + x^2 + x + 1}
    parts:
      - task: protocol-crc
        message: 01111001
        preset: ones
        reflect: yes
        final-xor: ones
  - id: gf-standard-array-14
    code: {kind: linear, generator: [1 a a^2], field: 4, n: 3, k: 1}
    parts:
      - task: standard-array
  - id: huffman-15
    source: {probabilities: [0.02, 0.15, 0.09, 0.22, 0.2, 0.11, 0.21]}
    parts:
      - task: huffman
        message: DCEDB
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
        left: x^3 + a^3 x^2 + a^9 x + a^8
        right: x + a
  - id: gf-cyclic-codes-19
    parts:
      - task: gf-cyclic-codes
        field: 11
        n: 5
        k: 4
  - id: bit-flipping-20
    code: {kind: ldpc, parity-check: [0001000111, 0010101010, 0100011100, 1010010001, 1101100000]}
    parts:
      - task: bit-flipping
        received: 1100000001
  - id: field-add-21
    parts:
      - task: field-add
        primitive: x^4 + x^3 + 1
        terms: a^7 a^12 a^8 a^13
  - id: coding-gain-22
    code: {kind: linear, generator: [10010010, 01011100, 00111001], n: 8, k: 3}
    parts:
      - task: coding-gain
  - id: prefix-code-23
    parts:
      - task: prefix-code
        codewords: [00, 10, 110, 010, 0110, 11100]
  - id: stack-24
    code: {kind: convolutional, generators: [111, 011, 101]}
    parts:
      - task: stack
        received: 000 101 011 100 001 001
  - id: mutual-information-25
    channel: {joint: [[0.32, 0.06, 0.13], [0.01, 0.11, 0.01], [0.06, 0.06, 0.24]]}
    parts:
      - task: mutual-information
  - id: nearest-26
    code: {kind: linear, generator: [1001001, 0101111, 0011100], n: 7, k: 3}
    parts:
      - task: nearest
        received: 1010010
  - id: field-evaluate-27
    parts:
      - task: field-evaluate
        primitive: x^4 + x + 1
        polynomial: a^11 x^12 + a^10 x^9 + a^7 x^8 + a^14 x^5
        at: a^9
  - id: gf-parameters-28
    code: {kind: linear, parity-check: [1 a 1 1 0, a^2 a^2 1 0 1], field: 4, n: 5, k: 3}
    parts:
      - task: parameters
  - id: gf-generator-matrix-29
    code: {kind: linear, generator: [411240, 311211, 301200, 400112], field: 5, n: 6, k: 4}
    parts:
      - task: generator-matrix
  - id: gaussian-capacity-30
    channel: {kind: gaussian, bandwidth: 6100, snr-db: 16}
    parts:
      - task: capacity
  - id: gf-syndrome-table-31
    code: {kind: linear, parity-check: [12210, 11101], field: 3, n: 5, k: 3}
    parts:
      - task: syndrome-table
        errors: all
  - id: vector-times-matrix-32
    parts:
      - task: vector-times-matrix
        matrix: [1010110, 0110000, 1100011, 1111100, 1001110, 0001011]
        vector: 011011
  - id: gf-check-polynomial-33
    code: {kind: cyclic, generator: x^3 + 6x^2 + 4x + 6, field: 7, n: 6, k: 3}
    parts:
      - task: check-polynomial
  - id: rs-erasures-34
    code: {kind: reed-solomon, primitive: x^3 + x^2 + 1, n: 7, k: 4}
    parts:
      - task: erasures
        received: "a ? ? a a^2 ? 0"
  - id: hamming-distance-35
    parts:
      - task: hamming-distance
        left: 1101110111011000
        right: 1001100111000000
  - id: block-parity-36
    parts:
      - task: block-parity
        received: [00110000, 00000110, 11001010, 00110011, 10111010, 01010101]
  - id: gf-nearest-37
    code: {kind: linear, generator: [10012, 01121], field: 3, n: 5, k: 2}
    parts:
      - task: nearest
        received: 21102
  - id: gf-dual-38
    code: {kind: linear, generator: [1 0 0 1 1, 0 1 0 a^2 1, 0 0 1 1 a^2], field: 4, n: 5, k: 3}
    parts:
      - task: dual
  - id: mds-39
    code: {kind: linear, generator: [10011011, 01011101, 00101100], n: 8, k: 3}
    parts:
      - task: mds
  - id: bit-errors-40
    parts:
      - task: bit-errors
        n: 19
        p: 0.12
        at-least: 2
  - id: arithmetic-41
    source: {probabilities: [0.43, 0.52, 0.05]}
    parts:
      - task: arithmetic
        message: CABC
  - id: macwilliams-42
    code: {kind: linear, generator: [1000011, 0101100, 0010110], n: 7, k: 3}
    parts:
      - task: macwilliams
  - id: majority-43
    code: {kind: reed-muller, r: 1, m: 4}
    parts:
      - task: majority
        received: 0100011011001001
  - id: diagram-44
    code: {kind: convolutional, generators: [101, 111]}
    parts:
      - task: diagram
        kind: tree
        depth: 3
  - id: markov-entropy-45
    source: {transitions: [[0.65, 0.1, 0.25], [0.5, 0.35, 0.15], [0.2, 0.35, 0.45]]}
    parts:
      - task: entropy
        symbol-rate: 2400
  - id: berlekamp-massey-46
    parts:
      - task: berlekamp-massey
        primitive: x^5 + x^4 + x^2 + x + 1
        syndromes: a^27 a^30 a a^8
  - id: punctured-encode-47
    code: {kind: convolutional, generators: [111, 110], n: 2, puncture: 110; 101}
    parts:
      - task: encode
        message: 0011110
  - id: gf-decode-48
    code: {kind: linear, parity-check: [113110, 144201], field: 5, n: 6, k: 4}
    parts:
      - task: decode
        received: 212331
  - id: entropy-49
    source: {probabilities: [0.18, 0.02, 0.04, 0.07, 0.08, 0.17, 0.44]}
    parts:
      - task: entropy
        symbol-rate: 2100
  - id: modify-50
    code: {kind: linear, generator: [1001110, 0101010, 0011001], n: 7, k: 3}
    parts:
      - task: modify
        by: puncture
        position: 1
  - id: gf-encode-51
    code: {kind: linear, generator: [10045, 01012, 00133], field: 7, n: 5, k: 3}
    parts:
      - task: encode
        message: 551
  - id: parity-bit-52
    parts:
      - task: parity-bit
        words: [01010001, 10110010, 00101001, 10100011, 01011110, 01101100]
        parity: even
  - id: interleave-53
    parts:
      - task: interleave
        words: [0101000, 1001010, 1101011, 1101001]
        burst: 5
        start: 1
  - id: xor-54
    parts:
      - task: xor
        words: [1110101100, 1100011101, 0111101110, 1110100101]
  - id: punctured-decode-55
    code: {kind: convolutional, generators: [110, 111], n: 2, puncture: 101; 110}
    parts:
      - task: decode
        received: 11001000
  - id: gf-syndrome-56
    code: {kind: linear, parity-check: [12310, 46101], field: 7, n: 5, k: 3}
    parts:
      - task: syndrome
        received: 05211
  - id: cyclic-codes-57
    parts:
      - task: cyclic-codes
        n: 14
        k: 13
  - id: field-multiply-58
    parts:
      - task: field-multiply
        primitive: x^5 + x^3 + 1
        factors: a^16 a^27 a^30
  - id: bounds-59
    parts:
      - task: bounds
        n: 7
        d: 5
        field: 3
  - id: shortest-code-60
    parts:
      - task: shortest-code
        k: 15
        t: 3
  - id: gf-distance-61
    code: {kind: linear, generator: [1 0 a, 0 1 a^2], field: 4, n: 3, k: 2}
    parts:
      - task: distance
  - id: lempel-ziv-62
    parts:
      - task: lempel-ziv
        message: AAAACBCABCABCB
        method: lzw
  - id: capacity-63
    channel: {kind: bec, p: 0.01}
    parts:
      - task: capacity
  - id: gf-codebook-64
    code: {kind: linear, generator: [1 0 1 1 1 a^2, 0 1 a^2 a^2 a a], field: 4, n: 6, k: 2}
    parts:
      - task: codebook
  - id: decoder-error-65
    code: {kind: linear, generator: [10010001, 01001110, 00111001], n: 8, k: 3}
    parts:
      - task: decoder-error
        p: 0.17
