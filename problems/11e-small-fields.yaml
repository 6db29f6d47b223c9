format: 2
title: Codes over GF(q)
problems:
  - id: the-tetracode
    title: The tetracode
    code: {kind: linear, field: 3, generator: [1011, 0112]}
    parts:
      - {task: encode, message: 21, expect: {codeword: 2101}}
      - {task: codebook}
      - {task: weights, expect: {distribution: [1, 0, 0, 8, 0]}}
      - {task: nearest, received: 1111, expect: {distance: 1, nearest: [1011]}}
  - id: minus-signs
    title: Where the minus signs go
    code: {kind: linear, field: 5, generator: [2422, 1314]}
    parts:
      - {task: generator-matrix, expect: {G: [1010, 0103]}}
      - {task: check-matrix, expect: {H: [4010, 0201]}}
      - {task: distance, expect: {dmin: 2, detects: 1, corrects: 0}}
  - id: a-place-and-a-size
    title: An error has a place and a size
    code: {kind: hamming, field: 5, n: 6}
    parts:
      - {task: parameters, expect: {n: 6, k: 4, size: 625}}
      - {task: decode, received: 203031, expect: {syndrome: 23, error: 000002, codeword: 203034}}
      - {task: classify, expect: {linear: yes, perfect: yes, hamming: yes}}
  - id: over-four-symbols
    title: Over GF(4)
    code: {kind: linear, field: 4, generator: [1 0 1 1, 0 1 a a^2]}
    parts:
      - {task: encode, message: a 1, expect: {codeword: a 1 0 1}}
      - {task: dual, expect: {G: [1 a 1 0, 1 a^2 0 1]}}
      - {task: mds, expect: {mds: yes}}
  - id: a-smudged-isbn
    title: A smudged ISBN
    code: {kind: linear, field: 11, parity-check: [123456789X]}
    parts:
      - {task: syndrome, received: 0198538030, expect: {syndrome: 0}}
      - {task: decode, received: "02011?5027", expect: {codeword: 0201135027}}
  - id: the-ternary-golay-code
    title: The ternary Golay code
    code: {kind: cyclic, field: 3, n: 11, generator: x^5 + x^4 + 2x^3 + x^2 + 2}
    parts:
      - {task: check-polynomial, expect: {h: x^6 + 2x^5 + 2x^4 + 2x^3 + x^2 + 1}}
      - {task: covering-radius, expect: {radius: 2}}
      - {task: modify, by: extend, expect: {n: 12, k: 6, dmin: 6}}
  - id: ternary-cyclic-codes
    title: Ternary cyclic codes
    parts:
      - {task: cyclic-codes, field: 3, n: 4, k: 2, expect: {count: 2, generators: [x^2 + 1, x^2 + 2]}}
  - id: ternary-tables
    title: Tables of a ternary code
    code: {kind: linear, field: 3, parity-check: [101, 011]}
    parts:
      - {task: syndrome-table, expect: {syndromes: [10, 20, 01, 02, 11, 22]}}
      - {task: syndrome-table, errors: all, expect: {leaders: [000, 010, 020, 100, 001, 120, 200, 210, 002]}}
      - task: standard-array
        expect:
          array:
            - 000 112 221
            - 100 212 021
            - 200 012 121
            - 010 122 201
            - 020 102 211
            - 001 110 222
            - 002 111 220
            - 120 202 011
            - 210 022 101
