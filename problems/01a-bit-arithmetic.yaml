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
