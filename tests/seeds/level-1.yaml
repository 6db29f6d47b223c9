format: 1
title: "Mixed practice, level 1, seed 1"
problems:
  - id: divider-trace-1
    code: {kind: cyclic, generator: x^3 + x + 1, n: 7}
    parts:
      - task: divider-trace
        input: 1000001
  - id: rs-syndrome-2
    code: {kind: reed-solomon, primitive: x^3 + x^2 + 1, first-root: 1, n: 5, k: 3}
    parts:
      - task: syndrome
        received: 1 a^5 a 1 a
  - id: syndrome-table-3
    code: {kind: linear, parity-check: [111100, 011010, 101001]}
    parts:
      - task: syndrome-table
        errors: single
  - id: check-polynomial-4
    code: {kind: cyclic, generator: x^4 + x^3 + x + 1, n: 6}
    parts:
      - task: check-polynomial
  - id: cyclic-parameters-5
    code: {kind: cyclic, generator: x^4 + x^3 + x^2 + 1, n: 7}
    parts:
      - task: parameters
  - id: syndrome-6
    code: {kind: linear, parity-check: [101100, 011010, 111001]}
    parts:
      - task: syndrome
        received: 100110
  - id: free-distance-7
    code: {kind: convolutional, generators: [110, 111]}
    parts:
      - task: distance
  - id: codebook-8
    code: {kind: linear, generator: [10111, 01101], k: 2}
    parts:
      - task: codebook
  - id: cyclic-encode-9
    code: {kind: cyclic, generator: x^3 + x^2 + 1, n: 7}
    parts:
      - task: encode
        message: 0011
        form: non-systematic
  - id: cyclic-syndrome-circuit-10
    code: {kind: cyclic, generator: x^3 + x^2 + 1, n: 7}
    parts:
      - task: syndrome-circuit
  - id: standard-array-11
    code: {kind: linear, generator: [1001, 0110], n: 4, k: 2}
    parts:
      - task: standard-array
  - id: crc-syndrome-12
    code: {kind: crc, generator: x^3 + x^2 + 1}
    parts:
      - task: syndrome
        received: 11000001
  - id: rs-design-13
    code: {kind: reed-solomon, primitive: x^3 + x^2 + 1, first-root: 1, n: 7, k: 5}
    parts:
      - task: design
  - id: encoder-trace-14
    code: {kind: cyclic, generator: x^3 + 1, n: 6}
    parts:
      - task: encoder-trace
        message: 111
  - id: field-table-15
    parts:
      - task: field-table
        primitive: x^3 + x^2 + 1
  - id: even-subcode-16
    code: {kind: cyclic, generator: x^3 + x^2 + 1, n: 7}
    parts:
      - task: even-subcode
  - id: convolutional-encoder-circuit-17
    code: {kind: convolutional, generators: [011, 111]}
    parts:
      - task: encoder-circuit
  - id: cyclic-decode-18
    code: {kind: cyclic, generator: x^3 + x^2 + 1, n: 7, k: 4}
    parts:
      - task: decode
        received: 1001010
  - id: decode-19
    code: {kind: linear, parity-check: [110100, 101010, 111001]}
    parts:
      - task: decode
        method: array
        received: 001100
  - id: bpsk-modulate-20
    parts:
      - task: bpsk-modulate
        message: 10010
  - id: cyclic-check-matrix-21
    code: {kind: cyclic, generator: x^3 + x^2 + 1, n: 7, k: 4}
    parts:
      - task: check-matrix
  - id: classify-22
    code: {kind: linear, generator: [10111, 11010], n: 5, k: 2}
    parts:
      - task: classify
  - id: rs-decode-23
    code: {kind: reed-solomon, primitive: x^3 + x^2 + 1, first-root: 1, n: 6, k: 4}
    parts:
      - task: decode
        received: 1 a^5 0 1 a^5 a^6
  - id: syndrome-circuit-24
    code: {kind: linear, parity-check: [11100, 11010, 01001]}
    parts:
      - task: syndrome-circuit
  - id: multiply-25
    parts:
      - task: multiply
        left: x^2 + 1
        right: x^3 + x^2 + x + 1
  - id: parameters-26
    code: {kind: linear, parity: [110, 011]}
    parts:
      - task: parameters
  - id: cyclic-codebook-27
    code: {kind: cyclic, generator: x^3 + 1, k: 3, n: 6}
    parts:
      - task: codebook
        form: non-systematic
  - id: encoder-circuit-28
    code: {kind: linear, generator: [10011, 01101]}
    parts:
      - task: encoder-circuit
  - id: dual-29
    code: {kind: linear, generator: [101111, 011001], n: 6, k: 2}
    parts:
      - task: dual
  - id: cyclic-generator-matrix-30
    code: {kind: cyclic, generator: x^4 + x^2 + x + 1, n: 7}
    parts:
      - task: generator-matrix
  - id: error-probability-31
    code: {kind: linear, generator: [110010, 010111, 111100], n: 6, k: 3}
    parts:
      - task: error-probability
        p: 0.2
  - id: viterbi-32
    code: {kind: convolutional, generators: [110, 111]}
    parts:
      - task: decode
        tail: yes
        received: 00 11 00 10 11
  - id: cyclic-syndrome-33
    code: {kind: cyclic, generator: x^3 + x^2 + 1, n: 7, k: 4}
    parts:
      - task: syndrome
        received: 0101001
  - id: rs-parameters-34
    code: {kind: reed-solomon, n: 15, k: 7}
    parts:
      - task: parameters
  - id: factor-35
    parts:
      - task: factor
        polynomial: x^4 + x^2 + x + 1
  - id: bpsk-receiver-36
    parts:
      - task: bpsk-receiver
        carrier: 6 kHz
  - id: encode-37
    code: {kind: linear, generator: [100101, 010110, 001111]}
    parts:
      - task: encode
        message: 110
  - id: distance-38
    code: {kind: linear, generator: [101111, 011110], n: 6, k: 2}
    parts:
      - task: distance
  - id: hamming-syndrome-39
    code: {kind: hamming, k: 4, first-bit: right}
    parts:
      - task: syndrome
        received: 1010011
  - id: bpsk-error-rate-40
    parts:
      - task: bpsk-error-rate
        ebn0-db: 2
  - id: bch-decode-41
    code: {kind: bch, t: 1, primitive: x^3 + x + 1, n: 7}
    parts:
      - task: decode
        received: 1011011
  - id: hamming-decode-42
    code: {kind: hamming, k: 4, first-bit: right}
    parts:
      - task: decode
        received: 1000101
  - id: hamming-encode-43
    code: {kind: hamming, k: 4, first-bit: left}
    parts:
      - task: encode
        message: 0011
  - id: convolutional-parameters-44
    code: {kind: convolutional, generators: [111, 110]}
    parts:
      - task: parameters
  - id: hamming-parameters-45
    code: {kind: hamming, k: 4}
    parts:
      - task: parameters
  - id: bpsk-bandwidth-46
    parts:
      - task: bpsk-bandwidth
        bit-rate: 12 kbit/s
  - id: rs-encode-47
    code: {kind: reed-solomon, primitive: x^3 + x + 1, first-root: 1, n: 5, k: 3}
    parts:
      - task: encode
        message: 0 a a^5
        form: systematic
  - id: decoder-circuit-48
    code: {kind: linear, parity-check: [01100, 10010, 11001]}
    parts:
      - task: decoder-circuit
  - id: crc-encode-49
    code: {kind: crc, generator: x^3 + x^2 + x + 1}
    parts:
      - task: encode
        message: 10001
  - id: minimal-polynomial-50
    parts:
      - task: minimal-polynomial
        primitive: x^3 + x + 1
        power: 5
  - id: divide-51
    parts:
      - task: divide
        dividend: x^6 + x^5 + x^2 + x + 1
        divisor: x^3 + 1
  - id: reciprocal-52
    parts:
      - task: reciprocal
        polynomial: x^3 + x^2 + 1
  - id: generator-matrix-53
    code: {kind: linear, equations: [p1 = m2 + m3, p2 = m1 + m3, p3 = m1 + m2 + m3]}
    parts:
      - task: generator-matrix
  - id: weights-54
    code: {kind: linear, generator: [10001, 01011, 00101], n: 5, k: 3}
    parts:
      - task: weights
  - id: rs-distance-55
    code: {kind: reed-solomon, n: 7, k: 3}
    parts:
      - task: distance
  - id: equivalence-56
    code: {kind: linear, generator: [10101, 01111], n: 5, k: 2}
    parts:
      - task: equivalence
        other: {kind: linear, generator: [10101, 11110]}
  - id: convolutional-encode-57
    code: {kind: convolutional, generators: [110, 111]}
    parts:
      - task: encode
        message: 011
        method: transform
        tail: yes
  - id: cyclic-encoder-circuit-58
    code: {kind: crc, generator: x^3 + x + 1}
    parts:
      - task: encoder-circuit
  - id: bursts-59
    code: {kind: crc, generator: x^4 + x + 1}
    parts:
      - task: bursts
  - id: state-table-60
    code: {kind: convolutional, generators: [111, 110]}
    parts:
      - task: state-table
  - id: design-61
    code: {kind: bch, t: 1, primitive: x^4 + x + 1, n: 15}
    parts:
      - task: design
  - id: golay-decode-62
    code: {kind: golay, generator: x^11 + x^9 + x^7 + x^6 + x^5 + x + 1}
    parts:
      - task: decode
        received: 10011011000010100000101
  - id: check-matrix-63
    code: {kind: linear, parity: [110, 101, 011]}
    parts:
      - task: check-matrix
  - id: cyclic-syndrome-table-64
    code: {kind: cyclic, generator: x^3 + x^2 + 1, n: 7, k: 4}
    parts:
      - task: syndrome-table
        errors: single
  - id: convolutional-generator-matrix-65
    code: {kind: convolutional, generators: [101, 111]}
    parts:
      - task: generator-matrix
        length: 2
