format: 2
title: Column vectors
convention: {order: low-first, layout: parity-first, vectors: columns, variable: X}
problems:
  - id: column-encode
    title: Check bits on top
    text: Some courses write each word as a column, with the constant term at the top.
    code: {kind: polynomial, n: 6, generator: 1 + X^2 + X^3}
    parts:
      - task: encode
        message: 101
        expect: {codeword: 011101}
  - id: one-column
    title: Matrices for column vectors
    text: With columns, a codeword is G times the message, and a syndrome is H times the word.
    code: {kind: polynomial, n: 4, generator: 1 + X + X^2 + X^3}
    parts:
      - task: generator-matrix
        expect: {G: [1, 1, 1, 1]}
      - task: check-matrix
        expect: {H: [1001, 0101, 0011]}
  - id: more-columns
    title: Larger matrices for column vectors
    code: {kind: polynomial, n: 7, generator: 1 + X^2 + X^3 + X^4}
    parts:
      - task: generator-matrix
        expect: {G: [110, 011, 111, 101, 100, 010, 001]}
      - task: check-matrix
        expect: {H: [1000110, 0100011, 0010111, 0001101]}
