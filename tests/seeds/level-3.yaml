format: 1
title: "Mixed practice, level 3, seed 1"
problems:
  - id: divider-trace-1
    code: {kind: cyclic, generator: x^8 + x^7 + x^5 + x^4 + x^3 + x + 1, n: 15}
    parts:
      - task: divider-trace
        input: 100000100010011
  - id: rs-syndrome-2
    code: {kind: reed-solomon, primitive: x^4 + x^3 + 1, first-root: 0, n: 10, k: 6}
    parts:
      - task: syndrome
        received: a^9 0 0 a^2 0 0 a^5 a^8 a a^2
  - id: syndrome-table-3
    code: {kind: linear, equations: [p1 = m1 + m2 + m3, p2 = m2 + m3, p3 = m1 + m2, p4 = m1 + m4, p5 = m2 + m4]}
    parts:
      - task: syndrome-table
        errors: single
  - id: check-polynomial-4
    code: {kind: cyclic, generator: x^4 + x^3 + x + 1, n: 12}
    parts:
      - task: check-polynomial
  - id: cyclic-parameters-5
    code: {kind: cyclic, generator: x^5 + x^4 + x^2 + 1, n: 15}
    parts:
      - task: parameters
  - id: syndrome-6
    code: {kind: linear, generator: [100111100, 010001110, 001101100, 010101101, 000010101]}
    parts:
      - task: syndrome
        received: 100011111
  - id: free-distance-7
    code: {kind: convolutional, generators: [1001, 1100]}
    parts:
      - task: distance
  - id: codebook-8
    code: {kind: linear, generator: [1000111, 0100101, 0010011, 0001110], k: 4}
    parts:
      - task: codebook
  - id: cyclic-encode-9
    code: {kind: cyclic, generator: x^6 + x^5 + x^4 + x^3 + 1, n: 15}
    parts:
      - task: encode
        message: 001111100
        form: non-systematic
  - id: cyclic-syndrome-circuit-10
    code: {kind: cyclic, generator: x^8 + x^7 + x^5 + x^4 + x^3 + x + 1, n: 15}
    parts:
      - task: syndrome-circuit
  - id: standard-array-11
    code: {kind: linear, generator: [10011, 01110], n: 5, k: 2}
    parts:
      - task: standard-array
  - id: crc-syndrome-12
    code: {kind: crc, generator: x^4 + x^2 + 1}
    parts:
      - task: syndrome
        received: 100110001011111
  - id: rs-design-13
    code: {kind: reed-solomon, primitive: x^3 + x^2 + 1, first-root: 1, n: 7, k: 3}
    parts:
      - task: design
  - id: encoder-trace-14
    code: {kind: cyclic, generator: x^6 + x^3 + x^2 + x + 1, n: 15}
    parts:
      - task: encoder-trace
        message: 111000011
  - id: field-table-15
    parts:
      - task: field-table
        primitive: x^4 + x^3 + 1
  - id: even-subcode-16
    code: {kind: cyclic, generator: x^4 + x^3 + 1, n: 15}
    parts:
      - task: even-subcode
  - id: convolutional-encoder-circuit-17
    code: {kind: convolutional, generators: [[10, 01, 11], [10, 11, 01]], n: 3, k: 2}
    parts:
      - task: encoder-circuit
  - id: cyclic-decode-18
    code: {kind: cyclic, generator: x^5 + x^4 + x^2 + 1, n: 15, k: 10}
    parts:
      - task: decode
        method: meggitt
        received: 001010001111010
  - id: decode-19
    code: {kind: linear, parity-check: [111011000, 101100100, 110110010, 100110001]}
    parts:
      - task: decode
        received: 010000101
  - id: bpsk-modulate-20
    parts:
      - task: bpsk-modulate
        message: 10010100
  - id: cyclic-check-matrix-21
    code: {kind: cyclic, generator: x^5 + x^4 + x^2 + 1, n: 15, k: 10}
    parts:
      - task: check-matrix
  - id: classify-22
    code: {kind: linear, parity-check: [11011000, 10100100, 11110010, 00010001], n: 8, k: 4}
    parts:
      - task: classify
  - id: rs-decode-23
    code: {kind: reed-solomon, primitive: x^4 + x^3 + 1, first-root: 0, n: 9, k: 5}
    parts:
      - task: decode
        received: a^14 0 a^13 0 0 1 a a^14 1
  - id: syndrome-circuit-24
    code: {kind: linear, parity-check: [1101100, 1110010, 0111001]}
    parts:
      - task: syndrome-circuit
  - id: multiply-25
    parts:
      - task: multiply
        left: x^5 + x^4 + x^3 + 1
        right: x^5 + x^4 + x^3 + x + 1
  - id: parameters-26
    code: {kind: linear, parity-check: [11101000, 11110100, 01110010, 01000001]}
    parts:
      - task: parameters
  - id: cyclic-codebook-27
    code: {kind: cyclic, generator: x^4 + 1, k: 4, n: 8}
    parts:
      - task: codebook
        form: non-systematic
  - id: encoder-circuit-28
    code: {kind: linear, generator: [10010011, 01001101, 00100111, 00010101]}
    parts:
      - task: encoder-circuit
  - id: dual-29
    code: {kind: cyclic, generator: x^4 + x^2 + x + 1, n: 7}
    parts:
      - task: dual
  - id: cyclic-generator-matrix-30
    code: {kind: cyclic, generator: x^5 + x^3 + x + 1, n: 15}
    parts:
      - task: generator-matrix
  - id: error-probability-31
    code: {kind: linear, parity-check: [10111100, 11111010, 00110001], n: 8, k: 5}
    parts:
      - task: error-probability
        p: 0.001
  - id: viterbi-32
    code: {kind: convolutional, generators: [[01, 10, 11], [01, 11, 10]], n: 3, k: 2}
    parts:
      - task: decode
        tail: yes
        received: 011 110 010 000 000 010
  - id: cyclic-syndrome-33
    code: {kind: cyclic, generator: x^8 + x^7 + x^6 + x^4 + 1, n: 15, k: 7}
    parts:
      - task: syndrome
        received: 011111011000101
  - id: rs-parameters-34
    code: {kind: reed-solomon, n: 255, k: 225}
    parts:
      - task: parameters
  - id: factor-35
    parts:
      - task: factor
        polynomial: x^8 + x^7 + x^3 + 1
  - id: bpsk-receiver-36
    parts:
      - task: bpsk-receiver
        carrier: 658 kHz
  - id: encode-37
    code: {kind: linear, generator: [100010111, 110110011, 001011010, 100111010]}
    parts:
      - task: encode
        message: 1001
  - id: distance-38
    code: {kind: linear, generator: [100011111, 010010010, 001011011, 000110011], n: 9, k: 4}
    parts:
      - task: distance
  - id: hamming-syndrome-39
    code: {kind: hamming, k: 9, first-bit: right, parity: even, extended: last}
    parts:
      - task: syndrome
        received: 01000101000001
  - id: bpsk-error-rate-40
    parts:
      - task: bpsk-error-rate
        ebn0-db: 6.6
  - id: bch-decode-41
    code: {kind: bch, t: 3, primitive: x^4 + x + 1, n: 15}
    parts:
      - task: decode
        received: 111011111111001
  - id: hamming-decode-42
    code: {kind: hamming, k: 10, first-bit: right, parity: even, extended: first}
    parts:
      - task: decode
        received: 100011011010111
  - id: hamming-encode-43
    code: {kind: hamming, k: 10, first-bit: left, parity: odd, extended: first}
    parts:
      - task: encode
        message: 1100100110
  - id: convolutional-parameters-44
    code: {kind: convolutional, generators: [[11, 10, 01], [01, 10, 11]], n: 3, k: 2}
    parts:
      - task: parameters
  - id: hamming-parameters-45
    code: {kind: hamming, extended: last, k: 38}
    parts:
      - task: parameters
  - id: bpsk-bandwidth-46
    parts:
      - task: bpsk-bandwidth
        bit-rate: 1.984 Mbit/s
  - id: rs-encode-47
    code: {kind: reed-solomon, primitive: x^4 + x + 1, first-root: 0, n: 10, k: 6}
    parts:
      - task: encode
        message: 0 a^4 a^14 a^14 a^5 a^2
        form: non-systematic
  - id: decoder-circuit-48
    code: {kind: linear, equations: [p1 = m1 + m2, p2 = m1 + m3, p3 = m3 + m4, p4 = m1 + m2 + m3 + m4]}
    parts:
      - task: decoder-circuit
  - id: crc-encode-49
    code: {kind: crc, generator: x^4 + x^3 + x^2 + 1}
    parts:
      - task: encode
        message: 1000100010
  - id: minimal-polynomial-50
    parts:
      - task: minimal-polynomial
        primitive: x^5 + x^3 + 1
        power: 19
  - id: divide-51
    parts:
      - task: divide
        dividend: x^12 + x^11 + x^5 + x^2 + x + 1
        divisor: x^5 + x^4 + x^3 + 1
  - id: reciprocal-52
    parts:
      - task: reciprocal
        polynomial: x^10 + x^9 + x^7 + x^5 + x^4 + 1
  - id: generator-matrix-53
    code: {kind: linear, codewords: [00000000, 00110011, 01001010, 01111001, 10001101, 10111110, 11000111, 11110100]}
    parts:
      - task: generator-matrix
  - id: weights-54
    code: {kind: linear, generator: [100110100, 110110011, 101111011], n: 9, k: 3}
    parts:
      - task: weights
  - id: rs-distance-55
    code: {kind: reed-solomon, n: 127, k: 97}
    parts:
      - task: distance
  - id: equivalence-56
    code: {kind: linear, generator: [1001010, 0101111, 0011100], n: 7, k: 3}
    parts:
      - task: equivalence
        other: {kind: linear, generator: [1000011, 0101101, 0010110]}
  - id: convolutional-encode-57
    code: {kind: convolutional, generators: [1101, 0110]}
    parts:
      - task: encode
        message: 01110
        method: matrix
        tail: yes
  - id: cyclic-encoder-circuit-58
    code: {kind: crc, generator: x^4 + x + 1}
    parts:
      - task: encoder-circuit
  - id: bursts-59
    code: {kind: crc, generator: x^12 + x^10 + x^9 + x^7 + x^5 + x + 1}
    parts:
      - task: bursts
  - id: state-table-60
    code: {kind: convolutional, generators: [[01, 11, 10], [11, 01, 10]], n: 3, k: 2}
    parts:
      - task: state-table
  - id: design-61
    code: {kind: bch, t: 2, primitive: x^4 + x + 1, n: 15}
    parts:
      - task: design
  - id: golay-decode-62
    code: {kind: golay, generator: x^11 + x^9 + x^7 + x^6 + x^5 + x + 1}
    parts:
      - task: decode
        received: 10011011000010100010101
  - id: check-matrix-63
    code: {kind: linear, equations: [p1 = m2 + m3, p2 = m3, p3 = m1 + m2, p4 = m1 + m3 + m4, p5 = m1 + m2 + m3 + m4]}
    parts:
      - task: check-matrix
  - id: cyclic-syndrome-table-64
    code: {kind: cyclic, generator: x^4 + x^3 + 1, n: 15, k: 11}
    parts:
      - task: syndrome-table
        errors: single
  - id: convolutional-generator-matrix-65
    code: {kind: convolutional, generators: [1101, 1110, 0110]}
    parts:
      - task: generator-matrix
        length: 5
