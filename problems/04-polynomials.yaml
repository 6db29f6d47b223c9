format: 2
title: Polynomials
convention: {order: high-first}
problems:
  - id: multiply
    title: Multiply without carries
    parts:
      - task: multiply
        left: x + 1
        right: x^2 + x + 1
        expect: {product: x^3 + 1}
      - task: multiply
        left: x^3 + x^2 + 1
        right: x^3 + x + 1
        expect: {product: x^6 + x^5 + x^4 + x^3 + x^2 + x + 1}
  - id: divide
    title: Quotient and remainder
    parts:
      - task: divide
        dividend: x^5 + x^4 + x
        divisor: x^2 + x + 1
        expect: {quotient: x^3 + x + 1, remainder: x + 1}
      - task: divide
        dividend: x^10 + x^8 + x^7 + x^5 + x + 1
        divisor: x^4 + x + 1
        expect: {quotient: x^6 + x^4 + x^2 + 1, remainder: x^3 + x^2}
  - id: reciprocal
    title: Reciprocal polynomials
    parts:
      - task: reciprocal
        polynomial: x^3 + x + 1
        expect: {reciprocal: x^3 + x^2 + 1}
      - task: reciprocal
        polynomial: x^6 + x^5 + x^2 + 1
        expect: {reciprocal: x^6 + x^4 + x + 1}
  - id: factor
    title: Find the factors
    parts:
      - task: factor
        polynomial: x^5 + x^4 + 1
        expect:
          factors: (x^2 + x + 1)(x^3 + x + 1)
  - id: factor-cycle
    title: Where cyclic codes come from
    text: Each divisor of xⁿ + 1 generates a cyclic code of length n.
    parts:
      - task: factor
        polynomial: x^7 + 1
        expect:
          factors: (x + 1)(x^3 + x + 1)(x^3 + x^2 + 1)
      - task: factor
        polynomial: x^9 + 1
        expect:
          factors: (x + 1)(x^2 + x + 1)(x^6 + x^3 + 1)
  - id: factor-longer
    title: Harder factorisations
    parts:
      - task: factor
        polynomial: x^6 + 1
        expect:
          factors: (x + 1)(x + 1)(x^2 + x + 1)(x^2 + x + 1)
      - task: factor
        polynomial: x^15 + 1
        expect:
          factors: (x + 1)(x^2 + x + 1)(x^4 + x + 1)(x^4 + x^3 + 1)(x^4 + x^3 + x^2 + x + 1)
