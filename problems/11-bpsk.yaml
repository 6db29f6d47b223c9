format: 2
title: BPSK
problems:
  - id: bpsk-waveform
    title: From bits to a carrier
    parts:
      - task: bpsk-modulate
        message: 101100
        expect: {levels: +1 -1 +1 +1 -1 -1, phases: 0 180 0 0 180 180}

  - id: bpsk-receiver
    title: Recovering the bits
    text: The receiver has no oscillator in step with the sender's, so it must make its own.
    parts:
      - task: bpsk-receiver
        expect: {signal-3: cos ωt, signal-5: b(t)}

  - id: bpsk-bandwidth
    title: The band for a voice channel
    parts:
      - task: bpsk-bandwidth
        bit-rate: 64000
        expect: {bandwidth: 128000}

  - id: bpsk-errors
    title: Errors in noise
    parts:
      - task: bpsk-error-rate
        ebn0-db: 6
        expect: {probability: 0.002388}

  - id: bpsk-link
    title: A whole link
    text: A ground station listens to a weather satellite.
    parts:
      - task: bpsk-bandwidth
        bit-rate: 1.5 Mbit/s
        expect: {bandwidth: 3 MHz}
      - task: bpsk-receiver
        carrier: 70 MHz
        expect: {filter-frequency: 140 MHz}
      - task: bpsk-error-rate
        ebn0-db: 9.6
        expect: {probability: 9.74e-6}
