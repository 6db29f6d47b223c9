# The CRCs are the check values in Greg Cook's catalogue of CRC algorithms. The rest are worked
# examples of Sayood and of Lin and Costello, or undo a key of whole-course.yaml.
problems:
  - {id: crc-32, code: {kind: crc, generator: 100000100110000010001110110110111}, parts: [{task: encode, ascii: 123456789, preset: ones, reflect: yes, final-xor: ones, expect: {crc: 0xCBF43926}}]}
  - {id: crc-16, code: {kind: crc, generator: x^16 + x^12 + x^5 + 1}, parts: [{task: encode, ascii: 123456789, preset: ones, expect: {crc: 0x29B1}}, {task: encode, ascii: 123456789, preset: 0x1D0F, expect: {crc: 0xE5CC}}]}
  - {id: crc-5-usb, code: {kind: crc, generator: 100101}, parts: [{task: encode, ascii: 123456789, preset: ones, reflect: yes, final-xor: 0x1F, expect: {crc: 11001}}]}
  - {id: tag, source: {probabilities: [0.8, 0.02, 0.18], symbols: [a, b, c]}, parts: [{task: arithmetic, received: 0.772352, length: 4, expect: {message: acba}}]}
  - {id: low-end, source: {probabilities: [0.1, 0.2, 0.7], symbols: [a, b, c]}, parts: [{task: arithmetic, received: 0.307, length: 4, expect: {message: caba}}]}
  - {id: lzw, parts: [{task: lempel-ziv, method: lzw, symbols: ab, received: 1 2 3 5, expect: {phrases: [a, b, ab, aba]}}]}
  - {id: fano, source: {symbols: [A, B, C, D, E], counts: [15, 7, 6, 6, 5]}, parts: [{task: shannon-fano, received: 0100110, expect: {message: BAD}}]}
  - {id: eight-states, code: {kind: convolutional, generators: [1011, 1111]}, parts: [{task: transfer-function, expect: {function: "(X^6 + X^7 - X^8)/(1 - 2X - X^3)", spectrum: [1, 3, 5]}}]}
  - {id: ternary-golay, code: {kind: cyclic, field: 3, n: 11, generator: x^5 + x^4 - x^3 + x^2 - 1}, parts: [{task: macwilliams, expect: {distribution: [1, 0, 0, 0, 0, 0, 132, 0, 0, 110, 0, 0]}}]}
  - {id: as-polynomials, convention: {order: low-first}, code: {kind: cyclic, field: GF(3), n: 4, generator: x^2 + 1}, parts: [{task: encode, message: 1 + 2x, form: non-systematic, expect: {codeword: 1 + 2x + x^2 + 2x^3}}, {task: syndrome, received: x^2, expect: {syndrome: 2}}]}
  - {id: error-and-erasures, code: {kind: bch, n: 31, t: 2}, parts: [{task: decode, received: "1?0?000000000000000000000000000", expect: {codeword: "0000000000000000000000000000000"}}]}
  - {id: tied-with-an-erasure, code: {kind: repetition, n: 5}, parts: [{task: decode, received: "11?00", expect: {codeword: uncorrectable}}, {task: decode, received: "1??10", expect: {codeword: 11111}}]}
