format: 1
title: First steps
problems:
  - id: long-division
    title: Long division
    parts:
      - task: divide
        dividend: x^8 + x^7 + x^6 + x^5 + x^3
        divisor: x^5 + x^4 + x^2 + 1
        expect: {quotient: x^3 + x + 1, remainder: x^4 + x^3 + x^2 + x + 1}
