format: 2
title: CRC
convention: {order: high-first}
problems:
  - id: crc-send
    title: Append the check bits
    code: {kind: crc, generator: x^4 + x^3 + 1}
    parts:
      - task: encode
        message: 11001100
        expect: {codeword: 110011001111}
      - task: encode
        message: 01011111
        expect: {codeword: 010111111110}
  - id: crc-receive
    title: Check at the receiver
    text: A receiver keeps a frame only if the division leaves nothing.
    code: {kind: crc, generator: x^3 + x^2 + 1}
    parts:
      - task: syndrome
        received: 101010000
        expect: {syndrome: 011}
      - task: syndrome
        received: 100100001
        expect: {syndrome: 000}
  - id: fixed-length
    title: Frames of a fixed length
    code: {kind: polynomial, n: 10, generator: x^4 + x^3 + 1}
    parts:
      - task: parameters
        expect: {n: 10, k: 6, rate: 6/10, size: 64}
      - task: encode
        message: 101101
        expect: {codeword: 1011010100}
      - task: encoder-circuit
        expect: {stages: 4, taps: 0 3}
  - id: bursts
    title: Which bursts are caught?
    text: Noise on a line often spoils several bits close together.
    code: {kind: polynomial, n: 12, generator: x^2 + 1}
    parts:
      - task: bursts
        expect: {longest: 2, odd: yes}
      - task: encode
        message: 1001001010
        expect: {codeword: 100100101011}
      - task: encoder-circuit
        expect: {stages: 2, taps: 0}
      - task: divider-trace
        input: 100100101011
        expect: {registers: [01, 10, 01, 11, 11, 11, 10, 01, 11, 11, 10, 00], remainder: 00}
  - id: crc-byte
    title: A byte of check bits
    text: This generator guards the headers of ATM cells.
    code: {kind: crc, generator: x^8 + x^2 + x + 1}
    parts:
      - task: encode
        message: 01000001
        expect: {codeword: 0100000111000000}
      - task: bursts
        expect: {longest: 8, odd: yes}
  - id: crc-hardware
    title: A CRC in hardware
    text: USB uses this generator for its data packets.
    code: {kind: crc, generator: x^16 + x^15 + x^2 + 1}
    parts:
      - task: encoder-circuit
        expect: {stages: 16, taps: 0 2 15}
      - task: bursts
        expect: {longest: 16, odd: yes}

  - id: as-a-protocol-has-it
    title: As a protocol has it
    code: {kind: crc, generator: 10011}
    parts: [{task: encode, message: 0x31, preset: ones, reflect: yes, final-xor: ones}]
