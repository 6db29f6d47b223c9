format: 2
title: Source codes
problems:
  - id: can-it-be-read
    title: Can it be read back?
    parts:
      - {task: prefix-code, lengths: [1, 2, 2, 3], expect: {kraft: 1.125, possible: no}}
      - task: prefix-code
        codewords: ["0", "01", "011"]
        expect: {kraft: 0.875, prefix-free: no, uniquely-decodable: yes}
  - id: a-shannon-code
    title: Lengths from the probabilities
    source: {probabilities: [0.4, 0.3, 0.2, 0.1]}
    parts: [{task: shannon, expect: {mean-length: 2.4}}]
  - id: split-in-halves
    title: Split in halves
    source: {probabilities: [0.35, 0.2, 0.17, 0.16, 0.12]}
    parts: [{task: shannon-fano, expect: {mean-length: 2.28}}]
  - id: a-first-huffman-code
    title: A first Huffman code
    source: {probabilities: [0.45, 0.25, 0.15, 0.1, 0.05]}
    parts: [{task: huffman, message: BADE, expect: {mean-length: 2}}]
  - id: least-variance
    title: The least variance
    source: {probabilities: [0.4, 0.2, 0.2, 0.1, 0.1]}
    parts: [{task: huffman, ties: high, expect: {mean-length: 2.2, variance: 0.16}}]
  - id: three-digits
    title: A code in three digits
    source: {text: BOOKKEEPER}
    parts: [{task: huffman, radix: 3, expect: {mean-length: 1.7}}]
  - id: narrowing-intervals
    title: Narrowing an interval
    source: {probabilities: [0.5, 0.3, 0.2]}
    parts: [{task: arithmetic, message: BAC, expect: {low: 0.62, high: 0.65}}]
  - id: a-growing-dictionary
    title: A growing dictionary
    parts:
      - {task: lempel-ziv, message: ABAABABBBA, expect: {phrases: [A, B, AA, BA, BB, BA]}}
      - {task: lempel-ziv, message: ABABABA, method: lzw, expect: {phrases: [A, B, AB, ABA]}}
      - {task: lempel-ziv, received: 0 N; 0 A; 1 A; 3 N, expect: {phrases: [N, A, NA, NAN]}}
