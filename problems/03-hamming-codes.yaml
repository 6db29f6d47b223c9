format: 2
title: Hamming codes
problems:
  - id: hamming-size
    title: How many check bits?
    text: A memory must be able to correct any one wrong bit in a word.
    code: {kind: hamming, k: 16}
    parts:
      - task: parameters
        expect: {n: 21, k: 16, rate: 16/21, size: 65536}
  - id: hamming-encode
    title: Encode by position
    code: {kind: hamming, k: 4}
    parts:
      - task: encode
        message: 1011
        expect: {codeword: 0110011}
  - id: hamming-locate
    title: The syndrome points at the error
    code: {kind: hamming, n: 7}
    parts:
      - task: syndrome
        received: 0110001
        expect: {syndrome: 110}
      - task: decode
        received: 1110110
        expect: {syndrome: 011, codeword: 1100110, message: 0110}
  - id: hamming-from-the-right
    title: Counting from the other end
    text: Many networking books number the bits from the right.
    code: {kind: hamming, k: 7, first-bit: right}
    parts:
      - task: encode
        message: 1001101
        expect: {codeword: 10011100101}
      - task: decode
        received: 01100010001
        expect: {syndrome: 0111, message: 0111010}
  - id: hamming-byte
    title: Protect a byte
    code: {kind: hamming, k: 8}
    parts:
      - task: encode
        message: 10011010
        expect: {codeword: 011100101010}
      - task: decode
        received: 001101110101
        expect: {syndrome: 1000, error: 000000010000}
      - task: decode
        received: 010101001011
        expect: {syndrome: 1110, codeword: uncorrectable}
  - id: hamming-odd
    title: Odd parity
    code: {kind: hamming, k: 6, parity: odd}
    parts:
      - task: encode
        message: 110101
        expect: {codeword: 0011101001}
      - task: decode
        received: 0101110011
        expect: {syndrome: 1001, message: 011001}
  - id: sec-ded
    title: One more parity bit
    text: SEC-DED stands for single error correction, double error detection.
    code: {kind: hamming, k: 4, extended: last}
    parts:
      - task: encode
        message: 1011
        expect: {codeword: 01100110}
      - task: decode
        received: 01000011
        expect: {syndrome: 101, message: 0101}
      - task: decode
        received: 10100110
        expect: {codeword: uncorrectable}
      - task: distance
        expect: {dmin: 4, detects: 3, corrects: 1}
  - id: ecc-memory
    title: A word of ECC memory
    code: {kind: hamming, k: 8, extended: first}
    parts:
      - task: parameters
        expect: {n: 13, k: 8, rate: 8/13, size: 256}
      - task: encode
        message: 11000101
        expect: {codeword: 0001010000101}
      - task: decode
        received: 1110001101010
        expect: {syndrome: 0000, error: 1000000000000, message: 00111010}
  - id: hamming-matrices
    title: The same code by matrices
    text: Decoding by position is syndrome decoding with a well-chosen H.
    code: {kind: hamming, k: 4}
    parts:
      - task: check-matrix
        expect: {H: [0001111, 0110011, 1010101]}
      - task: decode
        received: 0111101
        method: table
        expect: {codeword: 0111100, message: 1100}
