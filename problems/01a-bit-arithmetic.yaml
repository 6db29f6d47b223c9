format: 2
title: Bit arithmetic
problems:
  - id: add-words
    title: Add words
    text: Adding bits is XOR. Nothing is carried.
    parts:
      - task: xor
        words: [1011, 0110]
        expect: {sum: 1101}
      - task: xor
        words: [110100, 011010, 101011]
        expect: {sum: 000101}

  - id: vector-times-matrix
    title: A vector times a matrix
    text: Each 1 of the vector picks a row. The product is the sum of those rows.
    parts:
      - task: vector-times-matrix
        vector: 101
        matrix: [1100, 0111, 1010]
        expect: {product: 0110}
      - task: vector-times-matrix
        vector: 1101
        matrix: [110100, 011010, 101001, 001111]
        expect: {product: 100001}
