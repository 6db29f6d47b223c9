format: 2
title: Paper on information theory and coding
exam: {minutes: 90, answer: 5}
problems:
  - id: weather-source
    title: A Markov source
    source: {transitions: [[0.7, 0.3], [0.2, 0.8]]}
    parts: [{task: entropy, symbol-rate: 500, marks: 10}]
  - id: noisy-channel
    title: A noisy channel
    channel: {transitions: [[0.8, 0.2], [0.3, 0.7]], input: [0.6, 0.4]}
    parts: [{task: mutual-information, marks: 10}]
  - id: band-and-dictionary
    title: A band of noise, and a dictionary
    channel: {kind: gaussian, bandwidth: 4000, snr-db: 24}
    parts:
      - {task: capacity, marks: 4}
      - {task: lempel-ziv, message: "000101110010100101", marks: 6}
  - id: six-symbols
    title: A Huffman code of six symbols
    source: {probabilities: [0.3, 0.25, 0.2, 0.12, 0.08, 0.05]}
    parts: [{task: huffman, ties: high, marks: 10}]
  - id: halves-and-intervals
    title: Halves and intervals
    source: {probabilities: [0.4, 0.25, 0.2, 0.15]}
    parts:
      - {task: shannon-fano, marks: 6}
      - {task: arithmetic, message: CABD, marks: 4}
  - id: a-block-code-in-use
    title: A block code in use
    code: {kind: linear, generator: [100101, 010111, 001011]}
    parts:
      - {task: distance, marks: 4}
      - {task: decode, received: 110110, marks: 6}
  - id: a-noisy-trellis
    title: A noisy trellis
    code: {kind: convolutional, generators: [111, 101]}
    parts: [{task: decode, received: 11 01 11 00 10 11, marks: 10}]
