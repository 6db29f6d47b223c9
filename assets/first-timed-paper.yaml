# The built-in paper as the first release set it. Sittings saved by that release hold no copy of
# their paper, and are opened with this one. It must not change.
format: 1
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
      - task: decoder-circuit
        marks: 5

  - id: paper-2
    title: Decoding by standard array
    text: A receiver looks up each word that arrives in a table of cosets.
    code: {kind: linear, codewords: [000000, 001110, 010011, 011101, 100101, 101011, 110110, 111000]}
    parts:
      - task: standard-array
        marks: 8
      - task: decode
        received: 000101
        method: array
        marks: 2

  - id: paper-3
    title: Two codebooks of one cyclic code
    text: One generator polynomial can encode in two ways.
    code: {kind: cyclic, n: 7, generator: 1 + x + x^3}
    parts:
      - task: codebook
        form: non-systematic
        marks: 5
      - task: codebook
        marks: 5

  - id: paper-4
    title: A shift-register encoder
    text: The message is encoded as it streams past, a bit at each clock.
    code: {kind: cyclic, n: 7, generator: 1 + x + x^3}
    parts:
      - task: encoder-circuit
        marks: 5
      - task: encoder-trace
        message: 1011
        marks: 5

  - id: paper-5
    title: Golay and BCH codes
    text: These codes are built to correct several errors.
    code: {kind: golay}
    parts:
      - task: parameters
        marks: 1
      - task: distance
        marks: 2
      - task: classify
        marks: 1
      - task: factor
        polynomial: x^23 + 1
        marks: 1
      - task: fill
        prompt: A primitive BCH code is built on GF(2⁴). How many bits has each codeword?
        answer: 15
        as: number
        marks: 2
      - task: fill
        prompt: A BCH code is designed to correct three errors. What minimum distance does that promise?
        answer: 7
        as: number
        marks: 3

  - id: paper-6
    title: States and the code tree
    text: An encoder with a register can be seen as a machine with states.
    code: {kind: convolutional, generators: [111, 101]}
    parts:
      - task: state-table
        marks: 5
      - task: encode
        message: 101
        method: tree
        marks: 5

  - id: paper-7
    title: From generators to circuit and matrix
    text: The generators fix both the wiring and the generator matrix.
    code: {kind: convolutional, generators: [110, 111, 101]}
    parts:
      - task: encoder-circuit
        marks: 5
      - task: generator-matrix
        length: 4
        marks: 5

  - id: paper-8
    title: One message, two methods
    text: Each method is a check on the other.
    code: {kind: convolutional, generators: [110, 111, 101]}
    parts:
      - task: encode
        message: 1011
        method: matrix
        marks: 5
      - task: encode
        message: 1011
        method: transform
        marks: 5
