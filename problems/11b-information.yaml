format: 2
title: Information
problems:
  - id: one-event
    title: How much does it tell you?
    parts:
      - {task: information, probability: 1/32, expect: {information: 5}}
      - {task: information, probability: 0.3, expect: {information: 1.737}}
  - id: a-first-entropy
    title: A first entropy
    source: {probabilities: [1/2, 1/4, 1/8, 1/8]}
    parts:
      - {task: entropy, symbol-rate: 800, expect: {entropy: 1.75, efficiency: 0.875, information-rate: 1400}}
  - id: entropy-of-pairs
    title: Two symbols at a time
    source: {probabilities: [0.8, 0.2], extension: 2}
    parts: [{task: entropy, expect: {entropy: 1.444}}]
  - id: a-source-with-memory
    title: A source with memory
    source: {transitions: [[0.9, 0.1], [0.4, 0.6]]}
    parts: [{task: entropy, expect: {stationary: [0.8, 0.2], entropy: 0.5694}}]
  - id: through-a-symmetric-channel
    title: Through a symmetric channel
    channel: {kind: bsc, p: 0.1, input: [0.7, 0.3]}
    parts:
      - {task: mutual-information, expect: {noise-entropy: 0.469, information: 0.4558}}
      - {task: capacity, expect: {capacity: 0.531}}
  - id: from-a-joint-table
    title: From a joint table
    channel: {joint: [[1/4, 1/4, 0], [0, 1/4, 1/4]]}
    parts:
      - {task: mutual-information, expect: {output-entropy: 1.5, joint-entropy: 2, information: 0.5}}
  - id: an-erasure-channel
    title: An erasure channel
    channel: {kind: bec, p: 0.25}
    parts: [{task: capacity, expect: {capacity: 0.75}}]
  - id: a-telephone-line
    title: A telephone line
    channel: {kind: gaussian, bandwidth: 3400, snr-db: 30}
    parts: [{task: capacity, expect: {capacity: 33890}}]
