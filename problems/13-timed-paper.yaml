format: 2
title: Timed paper
convention: {order: low-first, layout: message-first}
exam: {minutes: 90, answer: 5}
problems:
  - id: paper-1
    title: A block code in hardware
    text: A link is to be protected by logic gates alone.
    code: {kind: linear, parity: [111, 011, 110]}
    parts:
      - task: encoder-circuit
        marks: 5
        expect: {equations: [m1 + m3, m1 + m2 + m3, m1 + m2]}
      - task: decoder-circuit
        marks: 5

  - id: paper-2
    title: Decoding by standard array
    text: A receiver looks up each word that arrives in a table of cosets.
    code: {kind: linear, codewords: [000000, 001110, 010011, 011101, 100101, 101011, 110110, 111000]}
    parts:
      - task: standard-array
        marks: 8
        expect:
          array:
            - 000000 001110 010011 011101 100101 101011 110110 111000
            - 100000 101110 110011 111101 000101 001011 010110 011000
            - 010000 011110 000011 001101 110101 111011 100110 101000
            - 001000 000110 011011 010101 101101 100011 111110 110000
            - 000100 001010 010111 011001 100001 101111 110010 111100
            - 000010 001100 010001 011111 100111 101001 110100 111010
            - 000001 001111 010010 011100 100100 101010 110111 111001
            - 100010 101100 110001 111111 000111 001001 010100 011010
      - task: decode
        received: 000101
        method: array
        marks: 2
        expect: {syndrome: 101, error: 100000, codeword: 100101, message: 100}

  - id: paper-3
    title: Two codebooks of one cyclic code
    text: One generator polynomial can encode in two ways.
    code: {kind: cyclic, n: 7, generator: 1 + x + x^3}
    parts:
      - task: codebook
        form: non-systematic
        marks: 5
        expect:
          codewords: [
            0000000, 0001101, 0011010, 0010111, 0110100, 0111001, 0101110, 0100011,
            1101000, 1100101, 1110010, 1111111, 1011100, 1010001, 1000110, 1001011,
          ]
      - task: codebook
        marks: 5
        expect:
          codewords: [
            0000000, 1010001, 1110010, 0100011, 0110100, 1100101, 1000110, 0010111,
            1101000, 0111001, 0011010, 1001011, 1011100, 0001101, 0101110, 1111111,
          ]

  - id: paper-4
    title: A shift-register encoder
    text: The message is encoded as it streams past, a bit at each clock.
    code: {kind: cyclic, n: 7, generator: 1 + x^2 + x^3}
    parts:
      - task: encoder-circuit
        marks: 3
        expect: {stages: 3, taps: 0 2}
      - task: encoder-trace
        message: 1001
        marks: 7
        expect: {parity: 110, codeword: 1101001}

  - id: paper-5
    title: Golay and BCH codes
    text: These codes are built to correct several errors.
    code: {kind: golay}
    parts:
      - task: parameters
        marks: 1
        expect: {n: 23, k: 12, rate: 12/23, size: 4096}
      - task: distance
        marks: 2
        expect: {dmin: 7, detects: 6, corrects: 3}
      - task: classify
        marks: 1
        expect: {hamming: no, perfect: yes, cyclic: yes}
      - task: factor
        polynomial: x^9 + 1
        marks: 3
        expect: {factors: (x + 1)(x^2 + x + 1)(x^6 + x^3 + 1)}
      - task: fill
        prompt: A primitive BCH code is built on GF(2⁴). How many bits has each codeword?
        answer: 15
        as: number
        hints:
          answer:
            - Each position is named by a power of α.
            - Count the nonzero elements of the field.
        marks: 1
      - task: fill
        prompt: A BCH code is designed to correct five errors. What minimum distance does that promise?
        answer: 11
        as: number
        hints:
          answer:
            - Spheres of radius t around two codewords must not touch.
            - Turn t = ⌊(d − 1)/2⌋ round.
        marks: 2

  - id: paper-6
    title: States and the code tree
    text: An encoder with a register can be seen as a machine with states.
    code: {kind: convolutional, generators: [111, 101]}
    parts:
      - task: state-table
        marks: 5
        expect: {table: [00 00, 10 11, 00 11, 10 00, 01 10, 11 01, 01 01, 11 10]}
      - task: encode
        message: 101
        method: tree
        marks: 5
        expect: {codeword: 11 10 00 10 11}

  - id: paper-7
    title: From generators to circuit and matrix
    text: The generators fix both the wiring and the generator matrix.
    code: {kind: convolutional, generators: [110, 111, 101]}
    parts:
      - task: encoder-circuit
        marks: 5
        expect: {stages: 2}
      - task: generator-matrix
        length: 4
        marks: 5
        expect:
          G:
            - 111 110 011 000 000 000
            - 000 111 110 011 000 000
            - 000 000 111 110 011 000
            - 000 000 000 111 110 011

  - id: paper-8
    title: One encoder, two methods
    text: The same encoder can be worked with a matrix or with polynomials.
    code: {kind: convolutional, generators: [1011, 1111]}
    parts:
      - task: encode
        message: 1011
        method: matrix
        marks: 5
        expect: {codeword: 11 01 00 01 10 00 11}
      - task: encode
        message: 1101
        method: transform
        marks: 5
        expect: {codeword: 11 10 10 11 10 11 11}
