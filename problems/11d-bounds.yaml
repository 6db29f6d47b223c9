format: 2
title: Bounds and new codes
problems:
  - id: which-is-nearest
    title: Which is nearest?
    code: {kind: words, codewords: [00000, 01101, 10110, 11011]}
    parts: [{task: nearest, received: 11000, expect: {distance: 2, nearest: [00000, 11011]}}]
  - id: lost-bits
    title: Bits that are lost
    code: {kind: linear, generator: [100110, 010011, 001101]}
    parts: [{task: decode, received: "1?0?01", expect: {codeword: 110101, message: 110}}]
  - id: how-many-words
    title: How many words can there be?
    parts:
      - {task: bounds, n: 7, d: 3, expect: {hamming: 16, singleton: 32, gilbert: 5, varshamov: 16}}
      - {task: bounds, n: 11, d: 5, field: 3, expect: {hamming: 729}}
      - {task: shortest-code, k: 12, t: 3, expect: {n: 23}}
  - id: neighbours-of-hamming
    title: Neighbours of the Hamming code
    code: {kind: linear, generator: [1000110, 0100101, 0010011, 0001111]}
    parts:
      - {task: mds, expect: {mds: no}}
      - {task: modify, by: extend, expect: {n: 8, k: 4, dmin: 4}}
      - {task: modify, by: shorten, position: 1, expect: {n: 6, k: 3, dmin: 3}}
      - {task: macwilliams, expect: {distribution: [1, 0, 0, 0, 7, 0, 0, 0]}}
  - id: what-the-leaders-tell
    title: What the leaders tell
    code: {kind: linear, generator: [100110, 010011, 001101]}
    parts:
      - {task: covering-radius, expect: {radius: 2}}
      - {task: decoder-error, p: 0.1, expect: {probability: 0.1077}}
  - id: a-reed-muller-code
    title: A Reed–Muller code
    code: {kind: reed-muller, r: 1, m: 3}
    parts:
      - {task: parameters, expect: {n: 8, k: 4}}
      - {task: decode, received: 01011011, expect: {codeword: 01011010}}
  - id: every-cyclic-code
    title: Every cyclic code
    parts:
      - {task: cyclic-codes, n: 7, expect: {count: 8}}
      - {task: cyclic-codes, n: 15, k: 11, expect: {count: 3}}
  - id: taking-a-vote
    title: Taking a vote
    code: {kind: reed-muller, r: 1, m: 3}
    parts:
      - {task: decode, method: majority, received: 01011011, expect: {codeword: 01011010}}
      - {task: coding-gain, expect: {soft: 3.01, hard: 0}}
  - id: flipping-bits
    title: Flipping bits on a graph
    code: {kind: ldpc, parity-check: [111000, 100110, 010101, 001011]}
    parts: [{task: decode, method: bit-flipping, received: 110110, expect: {codeword: 110100}}]
