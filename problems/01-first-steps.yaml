format: 2
title: First steps
convention: {order: high-first}
problems:
  - id: first-code
    title: A first code
    text: A code adds check bits to each message, so that errors can be noticed.
    code: {kind: linear, generator: [101, 011]}
    parts:
      - task: parameters
        expect: {n: 3, k: 2, rate: 2/3, size: 4}
      - task: encode
        message: 11
        expect: {codeword: 110}
  - id: build-g
    title: Build G and H
    text: P says which message bits go into each check bit.
    code: {kind: linear, parity: [111, 011, 110]}
    parts:
      - task: parameters
        expect: {n: 6, k: 3, rate: 3/6, size: 8}
      - task: generator-matrix
        expect: {G: [100111, 010011, 001110]}
      - task: check-matrix
        expect: {H: [101100, 111010, 110001]}
      - task: encode
        message: 101
        expect: {codeword: 101001}
  - id: find-the-error
    title: Find the error
    code: {kind: linear, generator: [1000110, 0100011, 0010111, 0001101]}
    parts:
      - task: syndrome
        received: 1101011
        expect: {syndrome: 011}
      - task: decode
        received: 1101011
        expect: {syndrome: 011, error: 0100000, codeword: 1001011, message: 1001}
  - id: long-division
    title: Long division
    text: Cyclic codes and CRCs both rest on this one calculation.
    parts:
      - task: divide
        dividend: x^8 + x^7 + x^6 + x^5 + x^3
        divisor: x^5 + x^4 + x^2 + 1
        expect: {quotient: x^3 + x + 1, remainder: x^4 + x^3 + x^2 + x + 1}
  - id: cyclic-g
    title: From a polynomial to a matrix
    code: {kind: cyclic, n: 7, generator: x^3 + x + 1}
    parts:
      - task: generator-matrix
        form: non-systematic
        expect: {G: [1011000, 0101100, 0010110, 0001011]}
      - task: generator-matrix
        expect: {G: [1000101, 0100111, 0010110, 0001011]}
      - task: encode
        message: 1101
        expect: {codeword: 1101001}
  - id: registers
    title: Trace a shift register
    text: In hardware, a shift register does the division as the message goes by.
    convention: {order: low-first}
    code: {kind: cyclic, n: 7, generator: 1 + x + x^3}
    parts:
      - task: encoder-trace
        message: 1011
        expect: {registers: [110, 101, 100, 100], parity: 100, codeword: 1001011}
