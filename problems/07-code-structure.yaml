format: 2
title: The structure of codes
convention: {order: low-first, layout: parity-first}
problems:
  - id: dual
    title: The dual code
    code: {kind: linear, generator: [110100, 011010, 101001]}
    parts:
      - task: dual
        expect: {G: [100101, 010110, 001011]}
  - id: compare-codes
    title: Same, equivalent or neither?
    convention: {layout: message-first}
    code: {kind: linear, generator: [10110, 01011]}
    parts:
      - task: equivalence
        other: {kind: linear, generator: [11000, 00111]}
        expect: {same: no, equivalent: no}
      - task: equivalence
        other: {kind: linear, generator: [11100, 00111]}
        expect: {same: no, equivalent: yes}
  - id: even-weights
    title: Codes inside and beside a cyclic code
    code: {kind: cyclic, n: 7, generator: 1 + x + x^3}
    parts:
      - task: even-subcode
        expect: {generator: x^4 + x^3 + x^2 + 1}
      - task: check-polynomial
        expect: {h: x^4 + x^2 + x + 1}
      - task: dual
        expect: {G: [1001011, 0101110, 0010111]}
  - id: matrix-and-polynomial
    title: A matrix against a polynomial
    code: {kind: linear, parity-check: [1001011, 0101101, 0011110]}
    parts:
      - task: generator-matrix
        expect: {G: [1111000, 0110100, 1010010, 1100001]}
      - task: equivalence
        other: {kind: cyclic, n: 7, generator: x^3 + x + 1}
        expect: {same: no, equivalent: yes}
  - id: longer-matrices
    title: Matrices of a longer code
    code: {kind: cyclic, n: 15, generator: x^5 + x^4 + x^2 + 1}
    parts:
      - task: parameters
        expect: {n: 15, k: 10, rate: 10/15, size: 1024}
      - task: generator-matrix
        expect:
          G:
            [101011000000000, 111110100000000, 110100010000000, 011010001000000, 100110000100000,
             111000000010000, 011100000001000, 001110000000100, 101100000000010, 010110000000001]
      - task: check-matrix
        expect: {H: [100001110110010, 010000111011001, 001001101011110, 000100110101111, 000011101100101]}
      - task: encode
        message: 1010100001
        expect: {codeword: 101111010100001}
  - id: longer-syndromes
    title: Syndromes of a longer code
    code: {kind: cyclic, n: 15, generator: x^5 + x^4 + x^2 + 1}
    parts:
      - task: syndrome
        received: 000101111000000
        expect: {syndrome: 11111}
      - task: syndrome-circuit
        expect: {stages: 5, taps: 0 2 4}
      - task: divider-trace
        input: x^15 + 1
        expect:
          registers:
            [10000, 01000, 00100, 00010, 00001, 10101, 11111, 11010,
             01101, 10011, 11100, 01110, 00111, 10110, 01011, 00000]
          remainder: 00000
      - task: syndrome-table
        expect:
          syndromes:
            [10000, 01000, 00100, 00010, 00001, 10101, 11111, 11010,
             01101, 10011, 11100, 01110, 00111, 10110, 01011]
  - id: through-the-dual
    title: Weights through the dual
    code: {kind: linear, parity-check: [1011011, 0110110]}
    parts:
      - task: distance
        expect: {dmin: 2, detects: 1, corrects: 0}
      - task: weights
        expect: {distribution: 1 0 5 12 7 4 3 0}
  - id: two-golay-codes
    title: The two Golay generators
    code: {kind: golay, generator: 1 + x^2 + x^4 + x^5 + x^6 + x^10 + x^11}
    parts:
      - task: reciprocal
        polynomial: 1 + x + x^5 + x^6 + x^7 + x^9 + x^11
        expect: {reciprocal: x^11 + x^10 + x^6 + x^5 + x^4 + x^2 + 1}
      - task: equivalence
        other: {kind: golay, generator: 1 + x + x^5 + x^6 + x^7 + x^9 + x^11}
        expect: {same: no, equivalent: yes}
  - id: golay-weights
    title: Weights of the Golay code
    code: {kind: golay}
    parts:
      - task: classify
        expect: {hamming: no, perfect: yes, cyclic: yes}
      - task: weights
        expect: {distribution: 1 0 0 0 0 0 0 253 506 0 0 1288 1288 0 0 506 253 0 0 0 0 0 0 1}
