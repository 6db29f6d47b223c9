format: 2
title: Error detection
problems:
  - id: two-words-apart
    title: How far apart?
    parts: [{task: hamming-distance, left: 10001001, right: 10110001, expect: {distance: 3}}]
  - id: parity-bits
    title: A parity bit for each word
    parts:
      - {task: parity-bit, words: [1011001, 0110100, 1111111, 0001100], expect: {bits: 0110}}
      - {task: parity-bit, words: [1000001, 1000011, 1001011], parity: odd, expect: {bits: 101}}
  - id: rows-and-columns
    title: Parity on rows and columns
    parts:
      - task: block-parity
        words: [10110, 01100, 11101]
        expect: {row-bits: 100, column-bits: 00111, corner: 1}
      - task: block-parity
        received: [110011, 011110, 100001, 001110]
        expect: {row: 4, column: 5}
  - id: a-first-checksum
    title: A first checksum
    parts:
      - task: checksum
        words: [10101001, 00111001, 11000110]
        expect: {sum: 10101001, checksum: 01010110}
  - id: checksums-in-hex
    title: Checksums in hex
    parts:
      - {task: checksum, words: [0xE666, 0xD555, 0x1234], expect: {sum: 0xCDF0, checksum: 0x320F}}
      - {task: checksum, received: [0x4A10, 0x9C22, 0x19CD], expect: {accepted: yes}}
  - id: errors-in-a-byte
    title: Errors in a byte
    parts:
      - {task: bit-errors, n: 8, p: 0.1, exactly: 1, expect: {probability: 0.3826}}
      - {task: bit-errors, n: 12, p: 0.05, at-least: 2, expect: {probability: 0.1184}}
  - id: spreading-a-burst
    title: Spreading a burst
    parts:
      - task: interleave
        words: [1011, 0110, 1100]
        burst: 4
        start: 3
        expect: {sent: 101011110100, errors: [1, 1, 2], longest: 3}
