format: 2
title: Theory and proofs
problems:
  - id: what-is-linear
    title: What makes a code linear
    parts:
      - task: choice
        prompt: Which condition makes a binary code linear?
        options:
          - Every codeword has even weight
          - The sum of any two codewords is a codeword
          - Every codeword starts with its message
          - The number of codewords is a power of 2
        answer: The sum of any two codewords is a codeword
        explanation: Over GF(2) the only scalars are 0 and 1, so closure under addition is all that a subspace needs.
      - task: choice
        prompt: Which of these hold in every binary linear code?
        options:
          - The all-zeros word is a codeword
          - The all-ones word is a codeword
          - A codeword written backwards is a codeword
          - The minimum distance is the least nonzero weight
        answer: [A, D]
        explanation: >
          A codeword added to itself is all zeros. The distance between two codewords is the weight of their
          sum, which is a codeword too. The code {000, 110} has neither of the other properties.

  - id: what-is-cyclic
    title: What makes a code cyclic
    parts:
      - task: choice
        prompt: Exactly when is a linear code cyclic?
        options:
          - When its codewords all have the same weight
          - When every reordering of a codeword is a codeword
          - When every rotation of a codeword is a codeword
          - When its length is odd
        answer: When every rotation of a codeword is a codeword
        explanation: A rotation moves every bit along one place and brings the end bit round to the other end.
      - task: choice
        prompt: What must g(x) do to generate a cyclic code of length n?
        options: [Divide xⁿ + 1, Have degree n, Be irreducible, Have an odd number of terms]
        answer: Divide xⁿ + 1
        explanation: A rotation is x·c(x) mod xⁿ + 1. It stays a multiple of g(x) because xⁿ + 1 is one.
      - task: fill
        prompt: What is the degree of the generator of a (15,11) cyclic code?
        answer: 4
        as: number
        explanation: The degree is the number of check bits, n − k.

  - id: golay-note
    title: A note on the Golay code
    parts:
      - task: choice
        prompt: What are (n, k, d) for the binary cyclic Golay code?
        options: ["(23, 11, 7)", "(23, 12, 5)", "(23, 12, 7)", "(31, 16, 7)"]
        answer: "(23, 12, 7)"
        explanation: Its generator has degree 11, which leaves 12 message bits. Distance 7 corrects 3 errors.
      - task: fill
        prompt: How many patterns of 23 bits have weight 3 or less?
        answer: 2048
        as: number
        explanation: 1 + 23 + 253 + 1771 = 2048 = 2¹¹, which is also the number of syndromes.
      - task: fill
        prompt: Every word is within t errors of exactly one codeword. What is such a code called?
        answer: [perfect, perfect code, perfect codes, close-packed, close-packed code, closely packed]
        explanation: The spheres of radius t around the codewords fill the space, with nothing left over.
      - task: choice
        prompt: x²³ + 1 has two factors of degree 11. Which generates a Golay code?
        options: [Only the one with an x¹⁰ term, Only their product, Neither of them, Either of them]
        answer: Either of them
        explanation: Each is the reciprocal of the other, so one code is the other written backwards.
      - task: choice
        prompt: An overall parity bit extends the Golay code. What is true of the result?
        options:
          - Its rate is 1/2
          - It corrects every pattern of 4 errors
          - Its minimum distance is 8
          - It is perfect
        answer: [A, C]
        explanation: The (24,12) code corrects 3 errors and detects a fourth. A code of even distance is never perfect.

  - id: bch-note
    title: A note on BCH codes
    parts:
      - task: fill
        prompt: What is the length of a primitive binary BCH code over GF(2⁵)?
        answer: 31
        as: number
        explanation: n = 2ᵐ − 1, one position for each nonzero element of the field.
      - task: fill
        prompt: A BCH code is designed to correct 4 errors. What minimum distance does that guarantee?
        answer: 9
        as: number
        explanation: d ≥ 2t + 1. The true distance may be greater than this designed distance.
      - task: fill
        prompt: With m = 6 and t = 3, at most how many check bits does a BCH code need?
        answer: 18
        as: number
        explanation: n − k ≤ mt. Only the t odd powers need a minimal polynomial, and each has degree m at most.
      - task: choice
        prompt: Which are roots of g(x) in every narrow-sense BCH code for t errors?
        options:
          - The first 2t powers of α, starting at α
          - The elements 0 and 1
          - All the nonzero elements of the field
          - All the odd powers of α
        answer: A
        explanation: g(x) is the least common multiple of their minimal polynomials.
      - task: choice
        prompt: What is a primitive BCH code with t = 1 also known as?
        options: [A Golay code, A Hamming code, A convolutional code, A single parity-check code]
        answer: A Hamming code
        explanation: Its generator is one primitive polynomial of degree m, so n = 2ᵐ − 1 and n − k = m.

  - id: algebraic-decoder-stages
    title: How a BCH decoder works
    parts:
      - task: arrange
        prompt: Put the stages of a binary BCH decoder in order.
        lines:
          - Evaluate r(x) at the roots of g(x) to get the syndromes.
          - Solve for the error locator Λ(x).
          - Search the field for the roots of Λ(x).
          - Invert each root to get an error's position.
          - Flip the bits at those positions.
        distractors:
          - Multiply r(x) by g(x) to cancel the errors.
        explanation: A Reed–Solomon decoder has one more stage, which finds the value of each error.

  - id: why-bursts-are-caught
    title: Why cyclic codes catch bursts
    parts:
      - task: arrange
        prompt: A cyclic code has r check bits. Prove that it detects every burst of length r or less.
        lines:
          - {id: burst, text: "Write the burst as e(x) = xⁱb(x), with b(x) ≠ 0 of degree below r."}
          - {id: degree, text: "g(x) has degree r, so it cannot divide b(x).", after: burst}
          - {id: coprime, text: "g(0) = 1, so g(x) shares no factor with any power of x."}
          - {id: divides, text: "So g(x) does not divide e(x).", after: [degree, coprime]}
          - {id: missed, text: "An error is missed only if it is a multiple of g(x)."}
          - {text: "Hence the burst is detected.", after: [divides, missed]}
        distractors:
          - Every burst has odd weight.
          - The generator of a cyclic code is always irreducible.
      - task: fill
        prompt: A CRC has g(x) = x¹⁶ + x¹² + x⁵ + 1. Up to what length is every burst detected?
        answer: 16
        as: number
        explanation: That is the degree of g(x). The burst that spells g(x) itself is one bit longer, and is missed.

  - id: even-weight-proof
    title: The even-weight words
    text: g(x) generates a cyclic code C of length n, and has an odd number of terms.
    parts:
      - task: arrange
        prompt: Prove that (x + 1)g(x) generates a cyclic code of length n.
        lines:
          - {id: cofactor, text: "C is cyclic, so xⁿ + 1 = g(x)h(x) for some h(x)."}
          - {id: one, text: "Putting x = 1 gives g(1)h(1) = 1 + 1 = 0.", after: cofactor}
          - {id: odd, text: "g(x) has an odd number of terms, so g(1) = 1."}
          - {id: factor, text: "So h(1) = 0, and x + 1 divides h(x).", after: [one, odd]}
          - {text: "Hence (x + 1)g(x) divides xⁿ + 1, and its code is cyclic.", after: factor}
        distractors:
          - x + 1 divides g(x).
      - task: arrange
        prompt: Prove that (x + 1)g(x) generates only even-weight words of C.
        lines:
          - {id: let, text: "Let c(x) = a(x)(x + 1)g(x) be any word that it generates."}
          - {id: member, text: "g(x) divides c(x), so c(x) is in C.", after: let}
          - {id: zero, text: "Putting x = 1 gives c(1) = a(1)(1 + 1)g(1) = 0.", after: let}
          - {id: weight, text: "The value of any word at x = 1 is its weight mod 2."}
          - {id: even, text: "So c(x) has even weight.", after: [zero, weight]}
          - {text: "Hence every word generated is an even-weight word of C.", after: [member, even]}
        distractors:
          - The value of any word at x = 0 is its weight mod 2.
          - Every multiple of g(x) has even weight.
      - task: arrange
        prompt: Prove that (x + 1)g(x) generates every even-weight word of C.
        lines:
          - {id: let, text: "Let c(x) = m(x)g(x) be any even-weight word of C."}
          - {id: zero, text: "An even number of 1s adds up to 0, so c(1) = 0.", after: let}
          - {id: odd, text: "g(x) has an odd number of terms, so g(1) = 1."}
          - {id: root, text: "Then m(1) = m(1)g(1) = c(1) = 0.", after: [zero, odd]}
          - {id: theorem, text: "A polynomial with the root 1 has the factor x + 1."}
          - {id: factor, text: "So m(x) = a(x)(x + 1) for some a(x).", after: [root, theorem]}
          - {text: "Hence c(x) is a multiple of (x + 1)g(x).", after: factor}
        distractors:
          - A polynomial with the root 1 has the factor x.
          - Every word of C has even weight.

  - id: reciprocal-proof
    title: Reciprocal generators
    text: A generator and its reciprocal each give an (n,k) cyclic code.
    parts:
      - task: arrange
        prompt: g(x) generates C, and g*(x) = xⁿ⁻ᵏg(1/x) generates C*. Prove that the codes are equivalent.
        lines:
          - {id: let, text: "Let c(x) = m(x)g(x) be any word of C."}
          - {id: reverse, text: "Reversing any word w(x) gives xⁿ⁻¹w(1/x)."}
          - {id: product, text: "So c(x) reversed is xᵏ⁻¹m(1/x) · xⁿ⁻ᵏg(1/x).", after: [let, reverse]}
          - {id: member, text: "Then c(x) reversed is a multiple of g*(x), so it is in C*.", after: product}
          - {id: size, text: "Both codes have 2ᵏ words, and reversal is one-to-one."}
          - {id: onto, text: "So reversal maps C onto the whole of C*.", after: [member, size]}
          - {id: permutes, text: "Reversal is a permutation of the positions."}
          - {text: "Hence C and C* are equivalent.", after: [onto, permutes]}
        distractors:
          - Reversing a word is the same as rotating it.
          - Any two codes with the same n and k are equivalent.
      - task: arrange
        prompt: g(x) generates C, and its reciprocal g*(x) ≠ g(x) generates C*. Prove that the codes differ.
        lines:
          - {id: suppose, text: "Suppose that C and C* have the same words."}
          - {id: word, text: "g*(x) is itself a word of C*."}
          - {id: divides, text: "Then g*(x) is in C, so g(x) divides it.", after: [suppose, word]}
          - {id: degree, text: "g(x) and g*(x) both have degree n − k."}
          - {id: equal, text: "So the quotient is 1, and g*(x) = g(x).", after: [divides, degree]}
          - {text: "That is a contradiction, so the codes differ.", after: equal}
        distractors:
          - C and C* have no word in common.
          - g*(x) has more terms than g(x).
