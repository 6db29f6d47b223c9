format: 2
title: Convolutional codes
problems:
  - id: first-convolutional-encoder
    title: A first encoder
    text: A convolutional encoder has no blocks. Each output depends on the latest few message bits.
    code: {kind: convolutional, generators: [111, 101]}
    parts:
      - task: parameters
        expect: {n: 2, k: 1, memory: 2, states: 4}
      - task: encoder-circuit
        expect: {stages: 2, equations: [m + S1 + S2, m + S2]}

  - id: convolution-in-time
    title: Convolution in time
    code: {kind: convolutional, generators: [111, 101]}
    parts:
      - task: encode
        message: 1011
        method: time
        expect: {codeword: 11 10 00 01 01 11}

  - id: state-diagram-and-tree
    title: State diagram and code tree
    code: {kind: convolutional, generators: [111, 101]}
    parts:
      - task: state-table
        expect: {table: [00 00, 10 11, 00 11, 10 00, 01 10, 11 01, 01 01, 11 10]}
      - task: encode
        message: 110
        method: tree
        expect: {codeword: 11 01 01 11 00}

  - id: walk-the-trellis
    title: Along the trellis
    text: The code tree repeats itself. Joining the nodes that share a state folds it into a trellis.
    code: {kind: convolutional, generators: [111, 101]}
    parts:
      - task: encode
        message: 1101
        method: trellis
        expect: {codeword: 11 01 01 00 10 11}

  - id: convolutional-matrix
    title: Encoding with a matrix
    text: Once the message has a fixed length, a convolutional code is a linear block code.
    code: {kind: convolutional, generators: [100, 101, 111]}
    parts:
      - task: generator-matrix
        length: 3
        expect:
          G: [111 001 011 000 000, 000 111 001 011 000, 000 000 111 001 011]
      - task: encode
        message: 101
        method: matrix
        expect: {codeword: 111 001 100 001 011}

  - id: transform-domain
    title: The transform domain
    code: {kind: convolutional, generators: [111, 101]}
    parts:
      - task: encode
        message: 10011
        method: transform
        expect: {codeword: 11 10 11 11 01 01 11}

  - id: first-viterbi
    title: A first Viterbi decoding
    code: {kind: convolutional, generators: [111, 101]}
    parts:
      - task: decode
        received: 11 01 11 11 00
        expect: {metric: 1, codeword: 11 01 01 11 00, message: 110}

  - id: longer-viterbi
    title: Viterbi on a longer word
    code: {kind: convolutional, generators: [111, 101]}
    parts:
      - task: decode
        received: 11 00 00 01 00 11
        expect: {metric: 2, codeword: 11 10 00 01 01 11, message: 1011}

  - id: viterbi-without-a-tail
    title: Viterbi with no tail
    code: {kind: convolutional, generators: [111, 101]}
    parts:
      - task: decode
        received: 11 10 10 01
        tail: no
        expect: {metric: 1, codeword: 11 10 00 01, message: 1011}

  - id: free-distance
    title: Free distance
    code: {kind: convolutional, generators: [111, 101]}
    parts:
      - task: distance
        expect: {dfree: 5, catastrophic: no}

  - id: judging-an-encoder
    title: Judging an encoder
    text: A designer proposes to save a wire.
    code: {kind: convolutional, generators: [110, 101]}
    parts:
      - task: distance
        expect: {dfree: 4, catastrophic: yes}

  - id: longer-register
    title: A longer register
    code: {kind: convolutional, generators: [1101, 1111]}
    parts:
      - task: state-table
      - task: encode
        message: 1011
        method: trellis
        expect: {codeword: 11 11 10 11 10 10 11}
      - task: encode
        message: 1101
        method: tree
        tail: no
        expect: {codeword: 11 00 10 01}
      - task: distance
        expect: {dfree: 6, catastrophic: no}

  - id: eight-state-viterbi
    title: Viterbi with eight states
    code: {kind: convolutional, generators: [1101, 1111]}
    parts:
      - task: decode
        received: 11 01 10 11 10 00 11
        expect: {metric: 2, codeword: 11 11 10 11 10 10 11, message: 1011}

  - id: several-inputs
    title: More than one input
    code: {kind: convolutional, generators: [[11, 01, 11], [01, 10, 10]]}
    parts:
      - task: parameters
        expect: {n: 3, k: 2, memory: 1, states: 4}
      - task: encoder-circuit
        expect: {stages: 2, equations: [m1 + S1 + S2, S1 + m2, m1 + S1 + m2]}
      - task: encode
        message: 10 11 01
        method: transform
        expect: {codeword: 101 001 000 100}

  - id: rate-two-thirds
    title: Decoding at rate 2/3
    code: {kind: convolutional, generators: [[11, 01, 11], [01, 10, 10]]}
    parts:
      - task: distance
        expect: {dfree: 3, catastrophic: no}
      - task: decode
        received: 101 100 011 011
        expect: {metric: 1, codeword: 101 100 010 011, message: 10 01 11}

  - id: the-whole-tree
    title: The whole tree and trellis
    code: {kind: convolutional, generators: [111, 101]}
    parts:
      - {task: diagram, kind: tree, depth: 2, expect: {branches: [00, 11, 00, 11, 10, 01]}}
      - {task: diagram, kind: trellis, depth: 3}

  - id: counting-paths
    title: Counting the paths
    code: {kind: convolutional, generators: [111, 101]}
    parts:
      - task: transfer-function
        input-weight: yes
        expect: {function: D^5 N/(1 - 2 D N), spectrum: [1, 2, 4]}

  - id: soft-decisions
    title: Soft decisions
    code: {kind: convolutional, generators: [111, 101]}
    parts:
      - task: decode
        received: [0.9, 0.8, -0.1, 0.2, 1.0, 0.7]
        expect: {metric: 2.79, codeword: 11 10 11, message: 1}

  - id: punctured-to-two-thirds
    title: Punctured to rate 2/3
    code: {kind: convolutional, generators: [111, 101], puncture: [11, 10]}
    parts:
      - {task: encode, message: 1011, expect: {codeword: 111000011, rate: 2/3}}
      - {task: decode, received: 111110000, expect: {metric: 0, message: 1000}}

  - id: searching-with-a-stack
    title: Searching with a stack
    code: {kind: convolutional, generators: [110, 101, 111]}
    parts:
      - task: decode
        method: stack
        received: 010 010 001 110 100 101 011
        expect: {message: 11101, codeword: 111 010 001 110 100 101 011}
