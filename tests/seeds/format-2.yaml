format: 2
problems:
  - {code: random, parts: [{task: encode, message: random}, {task: decode, received: random}]}
  - {code: {kind: hamming, k: 4}, parts: [{task: decode, received: random}]}
  - code: {random: {kind: crc, degree: 4}}
    parts: [{task: encode, message: {random: {length: 8}}}]
  - code: {kind: cyclic, n: 15, k: 11, generator: random}
    parts: [{task: encoder-trace, message: random}]
  - {code: {kind: convolutional, generators: [111, 101]}, parts: [{task: decode, received: random}]}
  - {code: {kind: bch, n: 15, t: 2}, parts: [{task: decode, received: random}]}
  - pool:
      - parts: [{task: divide, dividend: random, divisor: random}]
      - parts: [{task: multiply, left: random, right: random}]
