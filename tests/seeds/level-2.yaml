format: 1
title: "Mixed practice, level 2, seed 1"
problems:
  - id: divider-trace-1
    code: {kind: cyclic, generator: x^6 + x^3 + 1, n: 9}
    parts:
      - task: divider-trace
        input: 10000010001
  - id: rs-syndrome-2
    code: {kind: reed-solomon, primitive: x^3 + x^2 + 1, first-root: 1, n: 6, k: 2}
    parts:
      - task: syndrome
        received: a a^3 a^4 a a^4 0
  - id: syndrome-table-3
    code: {kind: linear, equations: [p1 = m1 + m2 + m3, p2 = m2 + m3 + m4, p3 = m1 + m3 + m4]}
    parts:
      - task: syndrome-table
        errors: single
  - id: check-polynomial-4
    code: {kind: cyclic, generator: x^7 + x^6 + x^4 + x^3 + x + 1, n: 9}
    parts:
      - task: check-polynomial
  - id: cyclic-parameters-5
    code: {kind: cyclic, generator: x^4 + x^3 + x^2 + 1, n: 7}
    parts:
      - task: parameters
  - id: syndrome-6
    code: {kind: linear, parity: [1010, 1110, 1111]}
    parts:
      - task: syndrome
        received: 1101000
  - id: free-distance-7
    code: {kind: convolutional, generators: [110, 111]}
    parts:
      - task: distance
  - id: codebook-8
    code: {kind: linear, generator: [100111, 010101, 001011], k: 3}
    parts:
      - task: codebook
  - id: cyclic-encode-9
    code: {kind: cyclic, generator: x^4 + 1, n: 8}
    parts:
      - task: encode
        message: 0011
        form: non-systematic
  - id: cyclic-syndrome-circuit-10
    code: {kind: cyclic, generator: x^6 + x^3 + 1, n: 9}
    parts:
      - task: syndrome-circuit
  - id: standard-array-11
    code: {kind: linear, generator: [10011, 01110], n: 5, k: 2}
    parts:
      - task: standard-array
  - id: crc-syndrome-12
    code: {kind: crc, generator: x^3 + x^2 + 1}
    parts:
      - task: syndrome
        received: 1000001010
  - id: rs-design-13
    code: {kind: reed-solomon, primitive: x^3 + x^2 + 1, first-root: 1, n: 7, k: 3}
    parts:
      - task: design
  - id: encoder-trace-14
    code: {kind: cyclic, generator: x^4 + 1, n: 8}
    parts:
      - task: encoder-trace
        message: 0111
  - id: field-table-15
    parts:
      - task: field-table
        primitive: x^4 + x^3 + 1
  - id: even-subcode-16
    code: {kind: cyclic, generator: x^3 + x^2 + 1, n: 7}
    parts:
      - task: even-subcode
  - id: convolutional-encoder-circuit-17
    code: {kind: convolutional, generators: [011, 111]}
    parts:
      - task: encoder-circuit
  - id: cyclic-decode-18
    code: {kind: cyclic, generator: x^4 + x^3 + x^2 + 1, n: 7, k: 3}
    parts:
      - task: decode
        method: meggitt
        received: 0101010
  - id: decode-19
    code: {kind: linear, parity-check: [1111000, 1010100, 1100010, 1000001]}
    parts:
      - task: decode
        received: 0110100
  - id: bpsk-modulate-20
    parts:
      - task: bpsk-modulate
        message: 1000101
  - id: cyclic-check-matrix-21
    code: {kind: cyclic, generator: x^4 + x^3 + x^2 + 1, n: 7, k: 3}
    parts:
      - task: check-matrix
  - id: classify-22
    code: {kind: linear, parity-check: [1101000, 1010100, 1110010, 0100001], n: 7, k: 3}
    parts:
      - task: classify
  - id: rs-decode-23
    code: {kind: reed-solomon, primitive: x^3 + x^2 + 1, first-root: 1, n: 6, k: 2}
    parts:
      - task: decode
        received: a a^6 1 a^5 a^4 1
  - id: syndrome-circuit-24
    code: {kind: linear, parity-check: [110100, 111010, 011001]}
    parts:
      - task: syndrome-circuit
  - id: multiply-25
    parts:
      - task: multiply
        left: x^3 + 1
        right: x^4 + x^3 + x^2 + x + 1
  - id: parameters-26
    code: {kind: linear, parity-check: [1111000, 1110100, 0110010, 0100001]}
    parts:
      - task: parameters
  - id: cyclic-codebook-27
    code: {kind: cyclic, generator: x^6 + x^3 + 1, k: 3, n: 9}
    parts:
      - task: codebook
        form: non-systematic
  - id: encoder-circuit-28
    code: {kind: linear, generator: [1000110, 0101101, 0010111]}
    parts:
      - task: encoder-circuit
  - id: dual-29
    code: {kind: linear, generator: [00111001, 01010100, 10100111], n: 8, k: 3}
    parts:
      - task: dual
  - id: cyclic-generator-matrix-30
    code: {kind: cyclic, check-polynomial: x^3 + x + 1, n: 7}
    parts:
      - task: generator-matrix
  - id: error-probability-31
    code: {kind: linear, parity-check: [100110, 111101], n: 6, k: 4}
    parts:
      - task: error-probability
        p: 0.01
  - id: viterbi-32
    code: {kind: convolutional, generators: [110, 111]}
    parts:
      - task: decode
        tail: no
        received: 11 00 10 00 01 11
  - id: cyclic-syndrome-33
    code: {kind: cyclic, generator: x^4 + x^3 + x^2 + 1, n: 7, k: 3}
    parts:
      - task: syndrome
        received: 0111110
  - id: rs-parameters-34
    code: {kind: reed-solomon, n: 31, k: 15}
    parts:
      - task: parameters
  - id: factor-35
    parts:
      - task: factor
        polynomial: x^6 + x^5 + x^4 + x^3 + x^2 + 1
  - id: bpsk-receiver-36
    parts:
      - task: bpsk-receiver
        carrier: 65 kHz
  - id: encode-37
    code: {kind: linear, parity: [101, 110, 111, 011]}
    parts:
      - task: encode
        message: 1101
  - id: distance-38
    code: {kind: linear, generator: [10011111, 01011001, 00101101], n: 8, k: 3}
    parts:
      - task: distance
  - id: hamming-syndrome-39
    code: {kind: hamming, k: 6, first-bit: right, parity: even}
    parts:
      - task: syndrome
        received: 0100110011
  - id: bpsk-error-rate-40
    parts:
      - task: bpsk-error-rate
        ebn0-db: 3.5
  - id: bch-decode-41
    code: {kind: bch, t: 2, primitive: x^4 + x + 1, n: 15}
    parts:
      - task: decode
        received: 101100010101001
  - id: hamming-decode-42
    code: {kind: hamming, k: 7, first-bit: right, parity: odd}
    parts:
      - task: decode
        received: 01000101110
  - id: hamming-encode-43
    code: {kind: hamming, k: 7, first-bit: left, parity: even}
    parts:
      - task: encode
        message: 0011001
  - id: convolutional-parameters-44
    code: {kind: convolutional, generators: [111, 110, 101]}
    parts:
      - task: parameters
  - id: hamming-parameters-45
    code: {kind: hamming, n: 15}
    parts:
      - task: parameters
  - id: bpsk-bandwidth-46
    parts:
      - task: bpsk-bandwidth
        bit-rate: 25200 bit/s
  - id: rs-encode-47
    code: {kind: reed-solomon, primitive: x^3 + x + 1, first-root: 1, n: 6, k: 2}
    parts:
      - task: encode
        message: a^5 a^6
        form: non-systematic
  - id: decoder-circuit-48
    code: {kind: linear, equations: [p1 = m1 + m2, p2 = m1 + m3, p3 = m3, p4 = m1 + m2 + m3]}
    parts:
      - task: decoder-circuit
  - id: crc-encode-49
    code: {kind: crc, generator: x^3 + x^2 + x + 1}
    parts:
      - task: encode
        message: 1000100
  - id: minimal-polynomial-50
    parts:
      - task: minimal-polynomial
        primitive: x^4 + x + 1
        power: 10
  - id: divide-51
    parts:
      - task: divide
        dividend: x^8 + x^5 + x^2 + x + 1
        divisor: x^4 + 1
  - id: reciprocal-52
    parts:
      - task: reciprocal
        polynomial: x^6 + x^5 + x^4 + 1
  - id: generator-matrix-53
    code: {kind: linear, generator: [1000110, 0110111, 0011101]}
    parts:
      - task: generator-matrix
  - id: weights-54
    code: {kind: linear, generator: [10110100, 01001111], n: 8, k: 2}
    parts:
      - task: weights
  - id: rs-distance-55
    code: {kind: reed-solomon, n: 15, k: 7}
    parts:
      - task: distance
  - id: equivalence-56
    code: {kind: linear, generator: [100101, 010111, 001011], n: 6, k: 3}
    parts:
      - task: equivalence
        other: {kind: linear, generator: [110001, 110110, 101010]}
  - id: convolutional-encode-57
    code: {kind: convolutional, generators: [110, 111]}
    parts:
      - task: encode
        message: 1011
        method: transform
        tail: no
  - id: cyclic-encoder-circuit-58
    code: {kind: crc, generator: x^3 + x + 1}
    parts:
      - task: encoder-circuit
  - id: bursts-59
    code: {kind: crc, generator: x^8 + x^7 + x^5 + x + 1}
    parts:
      - task: bursts
  - id: state-table-60
    code: {kind: convolutional, generators: [111, 110]}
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
    code: {kind: linear, equations: [p1 = m1 + m2 + m4, p2 = m1 + m3 + m4, p3 = m2 + m3 + m4]}
    parts:
      - task: check-matrix
  - id: cyclic-syndrome-table-64
    code: {kind: cyclic, generator: x^4 + x^3 + x^2 + 1, n: 7, k: 3}
    parts:
      - task: syndrome-table
        errors: single
  - id: convolutional-generator-matrix-65
    code: {kind: convolutional, generators: [011, 101, 111]}
    parts:
      - task: generator-matrix
        length: 3
