format: 2
title: Block codes
convention: {order: high-first, layout: message-first}
problems:
  - id: codebook
    title: Codewords and their distance
    code: {kind: linear, generator: [100110, 010011, 001101]}
    parts:
      - task: codebook
        expect: {codewords: [000000, 001101, 010011, 011110, 100110, 101011, 110101, 111000]}
      - task: distance
        expect: {dmin: 3, detects: 2, corrects: 1}
      - task: classify
        expect: {hamming: no, perfect: no, cyclic: no}
  - id: single-errors
    title: A table of single errors
    code: {kind: linear, generator: [100110, 010011, 001101]}
    parts:
      - task: check-matrix
        expect: {H: [101100, 110010, 011001]}
      - task: syndrome-table
        expect: {syndromes: [110, 011, 101, 100, 010, 001]}
      - task: decode
        received: 111001
        expect: {syndrome: 001, error: 000001, codeword: 111000, message: 111}
  - id: xor-circuits
    title: Circuits of XOR gates
    text: Each check bit and each syndrome bit is a sum, so XOR gates can make it.
    code: {kind: linear, generator: [100110, 010011, 001101]}
    parts:
      - task: encoder-circuit
        expect: {equations: [m1 + m3, m1 + m2, m2 + m3]}
      - task: syndrome-circuit
        expect: {equations: [r1 + r3 + r4, r1 + r2 + r5, r2 + r3 + r6]}
      - task: decoder-circuit
  - id: from-equations
    title: A code from its equations
    code:
      kind: linear
      equations: [c5 = m1 + m2 + m3, c6 = m1 + m2 + m4, c7 = m1 + m3 + m4]
    parts:
      - task: generator-matrix
        expect: {G: [1000111, 0100110, 0010101, 0001011]}
      - task: encode
        message: 1010
        expect: {codeword: 1010010}
      - task: syndrome
        received: 0110111
  - id: from-h
    title: A code from its checks
    code: {kind: linear, parity-check: [1101100, 1110010, 1011001]}
    parts:
      - task: syndrome-table
        expect: {syndromes: [111, 110, 011, 101, 100, 010, 001]}
      - task: decode
        received: 1011110
        method: table
        expect: {error: 1000000, codeword: 0011110}
      - task: generator-matrix
        expect: {G: [1000111, 0100110, 0010011, 0001101]}
  - id: from-codewords
    title: A code from its words
    code: {kind: linear, codewords: [00000, 01101, 10110, 11011]}
    parts:
      - task: parameters
        expect: {n: 5, k: 2, rate: 2/5, size: 4}
      - task: generator-matrix
        expect: {G: [10110, 01101]}
      - task: weights
        expect: {distribution: 1 0 0 2 1 0}
  - id: row-operations
    title: Bring G to systematic form
    text: Row operations change which message gets which codeword, but not the code.
    code: {kind: linear, generator: [110101, 011110, 111000]}
    parts:
      - task: encode
        message: 110
        expect: {codeword: 101011}
      - task: generator-matrix
        expect: {G: [100110, 010011, 001101]}
  - id: repetition
    title: Say it again
    code: {kind: repetition, n: 5}
    parts:
      - task: codebook
        expect: {codewords: [00000, 11111]}
      - task: distance
        expect: {dmin: 5, detects: 4, corrects: 2}
      - task: classify
        expect: {hamming: no, perfect: yes, cyclic: yes}
      - task: encoder-circuit
        expect: {equations: [m1, m1, m1, m1]}
  - id: one-message-bit
    title: Decoding a single message bit
    code: {kind: linear, generator: [11111]}
    parts:
      - task: check-matrix
        expect: {H: [11000, 10100, 10010, 10001]}
      - task: syndrome-table
        expect: {syndromes: [1111, 1000, 0100, 0010, 0001]}
      - task: syndrome-circuit
        expect: {equations: [r1 + r2, r1 + r3, r1 + r4, r1 + r5]}
      - task: decode
        received: 01111
        expect: {syndrome: 1111, error: 10000, codeword: 11111, message: 1}
  - id: standard-array
    title: The standard array
    text: The array sorts every possible received word under its nearest codeword.
    code: {kind: linear, generator: [10110, 01011]}
    parts:
      - task: standard-array
      - task: decode
        received: 11111
        method: array
        expect: {error: 00010, codeword: 11101}
  - id: coset-leaders
    title: A leader for every syndrome
    code: {kind: linear, parity-check: [110100, 101010, 011001]}
    parts:
      - task: syndrome-table
        errors: all
        expect: {leaders: [000000, 000001, 000010, 001000, 000100, 010000, 100000, 100001]}
      - task: decode
        received: 110111
        expect: {error: 000100, codeword: 110011}
  - id: larger-codebook
    title: A larger codebook
    code: {kind: linear, generator: [1000110, 0100011, 0010111, 0001101]}
    parts:
      - task: codebook
        expect:
          codewords:
            [0000000, 0001101, 0010111, 0011010, 0100011, 0101110, 0110100, 0111001,
             1000110, 1001011, 1010001, 1011100, 1100101, 1101000, 1110010, 1111111]
      - task: distance
        expect: {dmin: 3, detects: 2, corrects: 1}
      - task: classify
        expect: {hamming: yes, perfect: yes, cyclic: yes}
  - id: both-ends
    title: Both ends of a link
    code: {kind: linear, generator: [1000110, 0100011, 0010111, 0001101]}
    parts:
      - task: encoder-circuit
        expect: {equations: [m1 + m3 + m4, m1 + m2 + m3, m2 + m3 + m4]}
      - task: check-matrix
        expect: {H: [1011100, 1110010, 0111001]}
      - task: syndrome-table
        expect: {syndromes: [110, 011, 111, 101, 100, 010, 001]}
      - task: syndrome-circuit
        expect: {equations: [r1 + r3 + r4 + r5, r1 + r2 + r3 + r6, r2 + r3 + r4 + r7]}
  - id: list-of-words
    title: Only a list of words
    code: {kind: words, codewords: [111, 100, 001, 010]}
    parts:
      - task: parameters
        expect: {n: 3, k: 2, rate: 2/3, size: 4}
      - task: distance
        expect: {dmin: 2, detects: 1, corrects: 0}
      - task: classify
        expect: {linear: no}
  - id: noisy-channel
    title: How often does it fail?
    code: {kind: linear, generator: [100110, 010011, 001101]}
    parts:
      - task: weights
        expect: {distribution: 1 0 0 4 3 0 0}
      - task: error-probability
        p: 0.01
        expect: {undetected: 3.911e-06, uncorrected: 0.00146}
