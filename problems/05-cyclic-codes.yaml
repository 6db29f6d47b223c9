format: 2
title: Cyclic codes
convention: {order: high-first}
problems:
  - id: products
    title: Encode by multiplying
    convention: {order: low-first}
    code: {kind: cyclic, n: 7, generator: 1 + x + x^3}
    parts:
      - task: encode
        message: 1100
        form: non-systematic
        expect: {codeword: 1011100}
      - task: encode
        message: 1010
        form: non-systematic
        expect: {codeword: 1110010}
      - task: encode
        message: 0010
        form: non-systematic
        expect: {codeword: 0011010}
      - task: encode
        message: 1010
        expect: {codeword: 0011010}
  - id: shifted-rows
    title: The shifts of the generator
    text: Some books call the variable p. Any letter is accepted in answers.
    convention: {variable: p}
    code: {kind: cyclic, n: 7, generator: p^3 + p + 1}
    parts:
      - task: generator-matrix
        form: non-systematic
        expect: {G: [1011000, 0101100, 0010110, 0001011]}
      - task: encode
        message: 0110
        form: non-systematic
        expect: {codeword: 0111010}
      - task: encode
        message: 1011
        form: non-systematic
        expect: {codeword: 1000101}
      - task: classify
        expect: {hamming: yes, perfect: yes, cyclic: yes}
  - id: systematic-cyclic
    title: The systematic form
    code: {kind: cyclic, n: 7, generator: x^3 + x + 1}
    parts:
      - task: generator-matrix
        expect: {G: [1000101, 0100111, 0010110, 0001011]}
      - task: check-matrix
        expect: {H: [1110100, 0111010, 1101001]}
      - task: encode
        message: 1110
        expect: {codeword: 1110100}
      - task: encoder-circuit
        expect: {stages: 3, taps: 0 1}
  - id: cyclic-codebook
    title: Every multiple of the generator
    code: {kind: cyclic, n: 7, generator: x^4 + x^3 + x^2 + 1}
    parts:
      - task: codebook
        form: non-systematic
        expect: {codewords: [0000000, 0011101, 0111010, 0100111, 1110100, 1101001, 1001110, 1010011]}
      - task: distance
        expect: {dmin: 4, detects: 3, corrects: 1}
      - task: check-polynomial
        expect: {h: x^3 + x^2 + 1}
  - id: larger-cyclic-codebook
    title: A larger cyclic codebook
    code: {kind: cyclic, n: 7, generator: x^3 + x^2 + 1}
    parts:
      - task: codebook
        form: non-systematic
        expect:
          codewords:
            [0000000, 0001101, 0011010, 0010111, 0110100, 0111001, 0101110, 0100011,
             1101000, 1100101, 1110010, 1111111, 1011100, 1010001, 1000110, 1001011]
      - task: distance
        expect: {dmin: 3, detects: 2, corrects: 1}
      - task: encode
        message: 1111
        expect: {codeword: 1111111}
  - id: cyclic-encoder
    title: Build and run an encoder
    code: {kind: cyclic, n: 7, generator: x^3 + x^2 + 1}
    parts:
      - task: encoder-circuit
        expect: {stages: 3, taps: 0 2}
      - task: encoder-trace
        message: 1001
        expect: {parity: 011, codeword: 1001011}
  - id: cyclic-decoding
    title: Syndromes by division
    code: {kind: cyclic, n: 7, generator: x^3 + x + 1}
    parts:
      - task: syndrome
        received: 1101101
        expect: {syndrome: 100}
      - task: syndrome-table
        expect: {syndromes: [101, 111, 110, 011, 100, 010, 001]}
      - task: decode
        received: 0011011
        expect: {error: 0010000, codeword: 0001011}
  - id: divide-out-the-message
    title: Decode a product
    text: Without the systematic form, the message does not stand in the codeword.
    convention: {order: low-first}
    code: {kind: cyclic, n: 7, generator: 1 + x^2 + x^3}
    parts:
      - task: decode
        received: 1000001
        form: non-systematic
        expect: {codeword: 1000101, message: 1011}
  - id: from-check-polynomial
    title: Start from the check polynomial
    code: {kind: cyclic, n: 7, check-polynomial: x^3 + x^2 + 1}
    parts:
      - task: parameters
        expect: {n: 7, k: 3, rate: 3/7, size: 8}
      - task: codebook
        expect: {codewords: [0000000, 0011101, 0100111, 0111010, 1001110, 1010011, 1101001, 1110100]}
  - id: meggitt
    title: The Meggitt decoder
    text: Every shift of a codeword is a codeword, so one error position is enough to watch.
    code: {kind: cyclic, n: 7, generator: x^3 + x + 1}
    parts:
      - task: syndrome-circuit
        expect: {stages: 3, taps: 0 1}
      - task: decode
        received: 1111001
        method: meggitt
        expect: {error: 0010000, codeword: 1101001}

  - id: encoding-by-the-matrix
    title: Encoding by the matrix
    code: {kind: cyclic, n: 7, generator: x^3 + x + 1}
    parts: [{task: encode, method: matrix, message: 1101, expect: {codeword: 1101001}}]
