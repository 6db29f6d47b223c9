format: 2
title: BCH, Golay and Reed–Solomon codes
problems:
  - id: field-of-eight
    title: The field of eight elements
    parts:
      - task: field-table
        primitive: x^3 + x + 1
        expect: {elements: [001, 010, 100, 011, 110, 111, 101]}

  - id: field-of-sixteen
    title: The field of sixteen elements
    text: Most exam questions on BCH codes use this field.
    parts:
      - task: field-table
        primitive: x^4 + x + 1
        expect:
          elements: [0001, 0010, 0100, 1000, 0011, 0110, 1100, 1011, 0101, 1010, 0111, 1110, 1111, 1101, 1001]

  - id: field-arithmetic
    title: Sums, products and quotients
    parts:
      - {task: field-add, primitive: x^4 + x + 1, terms: a^5 a^7, expect: {sum: a^13}}
      - {task: field-multiply, primitive: x^4 + x + 1, factors: a^9 a^11, expect: {product: a^5}}
      - {task: field-inverse, primitive: x^4 + x + 1, dividend: a^2, divisor: a^6, expect: {quotient: a^11}}

  - id: polynomials-over-a-field
    title: Polynomials over a field
    parts:
      - {task: field-evaluate, primitive: x^4 + x + 1, polynomial: x^8 + x^6 + x, at: a^3, expect: {value: a^9}}
      - task: field-expand
        primitive: x^3 + x + 1
        left: x + a
        right: x + a^2
        expect: {polynomial: x^2 + a^4 x + a^3}

  - id: first-minimal-polynomial
    title: A minimal polynomial
    parts:
      - {task: minimal-polynomial, primitive: x^3 + x + 1, power: 3, expect: {polynomial: x^3 + x^2 + 1}}

  - id: more-minimal-polynomials
    title: Minimal polynomials in GF(16)
    parts:
      - {task: minimal-polynomial, primitive: x^4 + x + 1, power: 5, expect: {polynomial: x^2 + x + 1}}
      - {task: minimal-polynomial, primitive: x^4 + x + 1, power: 7, expect: {polynomial: x^4 + x^3 + 1}}

  - id: bch-design-two-errors
    title: Design for two errors
    code: {kind: bch, n: 15, t: 2}
    parts:
      - {task: design, expect: {generator: x^8 + x^7 + x^6 + x^4 + 1, k: 7}}

  - id: bch-design-three-errors
    title: Design for three errors
    code: {kind: bch, n: 15, t: 3}
    parts:
      - {task: design, expect: {generator: x^10 + x^8 + x^5 + x^4 + x^2 + x + 1, k: 5}}

  - id: bch-encoding
    title: Encoding with a BCH code
    text: A BCH code is cyclic, so it encodes like any other cyclic code.
    code: {kind: bch, n: 15, k: 7}
    parts:
      - {task: encode, message: 1000010, expect: {codeword: 100001010011011}}
      - {task: distance, expect: {dmin: 5, detects: 4, corrects: 2}}

  - id: bch-first-decoding
    title: A first BCH decoder
    code: {kind: bch, n: 7, t: 1}
    parts:
      - task: decode
        received: 1101110
        expect: {syndromes: [a^5, a^3], locator: 1 + a^5 x, error: 0100000, codeword: 1001110, message: 1001}

  - id: bch-decoding
    title: Decoding the (15,7) code
    code: {kind: bch, n: 15, t: 2}
    parts:
      - task: decode
        received: 010010110101101
        expect:
          syndromes: [a^12, a^9, a^7, a^3]
          locator: 1 + a^12 x + a^13 x^2
          error: 000010000001000
          codeword: 010000110100101
          message: 0100001

  - id: bch-noisy-channel
    title: A word from a noisy channel
    code: {kind: bch, n: 15, t: 2}
    parts:
      - task: decode
        received: 010110111010001
        expect: {syndromes: [a^2, a^4, a^4, a^8], codeword: uncorrectable}

  - id: bch-decoding-longer-locator
    title: Decoding the (15,5) code
    code: {kind: bch, n: 15, t: 3}
    parts:
      - task: decode
        received: 101011111101110
        expect:
          syndromes: [1, 1, a^6, 1, a^5, a^12]
          locator: 1 + x + a^11 x^2 + a^4 x^3
          error: 001000001000010
          codeword: 100011110101100
          message: 10001

  - id: golay-parameters
    title: The Golay code
    code: {kind: golay}
    parts:
      - {task: parameters, expect: {n: 23, k: 12, rate: 12/23, size: 4096}}
      - {task: distance, expect: {dmin: 7, detects: 6, corrects: 3}}
      - {task: classify, expect: {linear: yes, cyclic: yes, hamming: no, perfect: yes}}

  - id: golay-generators
    title: Two Golay generators
    code: {kind: golay}
    parts:
      - task: reciprocal
        polynomial: x^11 + x^10 + x^6 + x^5 + x^4 + x^2 + 1
        expect: {reciprocal: x^11 + x^9 + x^7 + x^6 + x^5 + x + 1}
      - task: equivalence
        other: {kind: golay, generator: x^11 + x^9 + x^7 + x^6 + x^5 + x + 1}
        expect: {same: no, equivalent: yes}

  - id: golay-decoding
    title: Decoding the Golay code
    code: {kind: golay}
    parts:
      - task: decode
        received: 10100000010110100000000
        expect:
          syndrome: 10110110000
          error: 00100000000001000000100
          codeword: 10000000010111100000100
          message: 100000000101

  - id: extended-golay
    title: The extended Golay code
    code: {kind: golay, extended: last}
    parts:
      - {task: parameters, expect: {n: 24, k: 12, rate: 1/2, size: 4096}}
      - {task: distance, expect: {dmin: 8, detects: 7, corrects: 3}}
      - {task: classify, expect: {linear: yes, cyclic: no, perfect: no}}

  - id: rs-parameters
    title: A code made of bytes
    text: Space probes have sent their pictures home with a code of this size.
    code: {kind: reed-solomon, n: 255, k: 223}
    parts:
      - {task: parameters, expect: {n: 255, k: 223, rate: 223/255, size: 2^1784}}
      - {task: distance, expect: {dmin: 33, detects: 32, corrects: 16}}

  - id: rs-first-code
    title: A first Reed–Solomon code
    code: {kind: reed-solomon, n: 7, k: 5}
    parts:
      - {task: design, expect: {generator: x^2 + a^4 x + a^3, k: 5}}
      - {task: encode, message: 0 0 a^2 0 1, expect: {codeword: 0 0 a^2 0 1 a^5 a^2}}

  - id: rs-both-forms
    title: Four check symbols
    code: {kind: reed-solomon, n: 7, k: 3}
    parts:
      - {task: design, expect: {generator: x^4 + a^3 x^3 + x^2 + a x + a^3, k: 3}}
      - {task: encode, message: 1 0 a^2, expect: {codeword: 1 0 a^2 1 a^6 a^6 0}}
      - {task: encode, message: 1 0 a^2, form: non-systematic, expect: {codeword: 1 a^3 a^6 a^6 a^5 a^3 a^5}}

  - id: rs-syndromes
    title: Checking a word of symbols
    code: {kind: reed-solomon, n: 7, k: 5}
    parts:
      - {task: syndrome, received: 0 0 a^5 0 1 a^5 a^2, expect: {syndrome: [1, a^4]}}

  - id: rs-first-decoding
    title: A first Reed–Solomon decoder
    code: {kind: reed-solomon, n: 7, k: 5}
    parts:
      - task: decode
        received: a a^2 0 0 a^4 a^6 a^6
        expect:
          syndromes: [1, a^5]
          locator: 1 + a^5 x
          error: a^2 x^5
          codeword: a 0 0 0 a^4 a^6 a^6
          message: a 0 0 0 a^4

  - id: rs-decoding
    title: Decoding the (7,3) code
    code: {kind: reed-solomon, n: 7, k: 3}
    parts:
      - task: decode
        received: a^2 a 1 0 a^2 a^3 a
        expect:
          syndromes: [a^3, a^6, a^3, a]
          locator: 1 + x + a x^2
          error: a^2 0 0 0 a^5 0 0
          codeword: 0 a 1 0 a^3 a^3 a
          message: 0 a 1

  - id: rs-shortened
    title: A shortened code
    text: Like the code in a QR symbol, this one is shorter than its field allows.
    code: {kind: reed-solomon, n: 6, k: 2, primitive: x^4 + x + 1, first-root: 0}
    parts:
      - task: decode
        received: a^3 a^9 a^7 a^3 a^7 0
        expect:
          syndromes: [a^9, a^6, a^8, a^7]
          locator: 1 + x + a^5 x^2
          error: 0 a^7 0 0 1 0
          codeword: a^3 1 a^7 a^3 a^9 0
          message: a^3 1

  - id: berlekamp-massey
    title: The Berlekamp–Massey algorithm
    text: These are the syndromes of errors of value 1 at the positions 1 and 2.
    parts:
      - task: berlekamp-massey
        primitive: x^3 + x + 1
        syndromes: a^4 a a^4 a^2
        expect: {locator: 1 + a^4 x + a^3 x^2}

  - id: two-symbols-lost
    title: Two symbols are lost
    code: {kind: reed-solomon, n: 7, k: 5}
    parts: [{task: decode, received: "0 0 0 0 ? a^4 ?", expect: {codeword: 0 0 0 0 1 a^4 a^3}}]
