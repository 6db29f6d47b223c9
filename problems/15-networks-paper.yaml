format: 2
title: Paper on errors in networks
exam: {minutes: 60}
problems:
  - id: parity-on-a-link
    title: Parity on a link
    parts:
      - {task: block-parity, words: [1100111, 1011101, 0111001, 0101001], marks: 5}
      - {task: bit-errors, n: 16, p: 0.02, at-least: 2, marks: 5}
  - id: a-header-checksum
    title: A header's checksum
    parts: [{task: checksum, words: [0x4500, 0x00A4, 0xC0A8, 0x7F31], marks: 10}]
  - id: frames-with-a-crc
    title: Frames with a CRC
    code: {kind: crc, generator: 11001}
    parts:
      - {task: encode, message: 10110110, marks: 6}
      - {task: syndrome, received: 110100111010, marks: 4}
  - id: a-hamming-frame
    title: A frame that corrects itself
    code: {kind: hamming, k: 7}
    parts:
      - {task: encode, message: 1001101, marks: 5}
      - {task: decode, received: 01011111000, marks: 5}
