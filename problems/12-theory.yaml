format: 2
title: Theory and proofs
problems:
  - id: what-is-linear
    title: What makes a code linear
    parts:
      - task: choice
        topic: block
        prompt: Which condition makes a binary code linear?
        options:
          - Every codeword has even weight
          - The sum of any two codewords is a codeword
          - Every codeword starts with its message
          - The number of codewords is a power of 2
        answer: The sum of any two codewords is a codeword
        explanation: Over GF(2) the only scalars are 0 and 1, so closure under addition is all that a subspace needs.
        hints:
          answer:
            - A linear code is a subspace of all the words of its length.
            - What must a subspace be closed under, when the only scalars are 0 and 1?
        feedback:
          answer:
            A: "{000, 111} is linear, and 111 has odd weight."
            C: That makes a code systematic. A linear code need not be.
            D: Every linear code has 2ᵏ words, but so has {01, 10}, which is not linear.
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
        hints:
          answer:
            - Try each claim on a small code, such as {000, 110}.
            - Add a codeword to itself. Then ask what the weight of a sum of two codewords counts.
        feedback:
          answer:
            B: "{000, 110} is linear, and has no 111."
            C: "{000, 110} is linear, and 110 backwards is 011."

  - id: what-is-cyclic
    title: What makes a code cyclic
    parts:
      - task: choice
        topic: cyclic
        prompt: Exactly when is a linear code cyclic?
        options:
          - When its codewords all have the same weight
          - When every reordering of a codeword is a codeword
          - When every rotation of a codeword is a codeword
          - When its length is odd
        answer: When every rotation of a codeword is a codeword
        explanation: A rotation moves every bit along one place and brings the end bit round to the other end.
        hints:
          answer:
            - The name says how the bits may move.
            - Think of the word written round a ring.
        feedback:
          answer:
            A: The zero word is in every linear code, so the weights cannot all be equal.
            B: "That asks too much: the (7,4) cyclic code has only 7 of the 35 words of weight 3."
            D: "Length decides nothing: {0000, 1111} is cyclic, and {000, 110} is not."
      - task: choice
        prompt: What must g(x) do to generate a cyclic code of length n?
        options: [Divide xⁿ + 1, Have degree n, Be irreducible, Have an odd number of terms]
        answer: Divide xⁿ + 1
        explanation: A rotation is x·c(x) mod xⁿ + 1. It stays a multiple of g(x) because xⁿ + 1 is one.
        hints:
          answer:
            - A rotation multiplies by x, and then replaces xⁿ with 1.
            - Replacing xⁿ with 1 adds a polynomial. The result must still be a multiple of g(x).
        feedback:
          answer:
            B: A codeword has degree below n, so g(x) must too. Its degree is n − k.
            C: "(x + 1)(x³ + x + 1) has factors, and generates a (7,3) cyclic code."
            D: x + 1 has two terms, and generates the even-weight code of any length.
      - task: fill
        prompt: What is the degree of the generator of a (15,11) cyclic code?
        answer: 4
        as: number
        explanation: The degree is the number of check bits, n − k.
        hints:
          answer:
            - A codeword is m(x)g(x). How high can the degrees of c(x) and m(x) go?
            - The degree of g(x) is the number of check bits.

  - id: golay-note
    title: A note on the Golay code
    parts:
      - task: choice
        topic: algebraic
        prompt: What are (n, k, d) for the binary cyclic Golay code?
        options: ["(23, 11, 7)", "(23, 12, 5)", "(23, 12, 7)", "(31, 16, 7)"]
        answer: "(23, 12, 7)"
        explanation: Its generator has degree 11, which leaves 12 message bits. Distance 7 corrects 3 errors.
        hints:
          answer:
            - Its generator has degree 11.
            - It corrects three errors, and d = 2t + 1.
        feedback:
          answer:
            A: "11 is the number of check bits, n − k."
            B: Distance 5 corrects only two errors. The Golay code corrects three.
            D: That is a BCH code. The Golay code's length is not of the form 2ᵐ − 1.
      - task: fill
        prompt: How many patterns of 23 bits have weight 3 or less?
        answer: 2048
        as: number
        explanation: 1 + 23 + 253 + 1771 = 2048 = 2¹¹, which is also the number of syndromes.
        hints:
          answer:
            - Count the patterns of each weight in turn, and start at weight 0.
            - Add C(23,0), C(23,1), C(23,2) and C(23,3).
      - task: fill
        prompt: Every word is within t errors of exactly one codeword. What is such a code called?
        answer: [perfect, perfect code, perfect codes, close-packed, close-packed code, closely packed]
        explanation: The spheres of radius t around the codewords fill the space, with nothing left over.
        hints:
          answer:
            - Such a code meets the Hamming bound with equality.
            - "Hamming codes have the same name: nothing is wasted."
      - task: choice
        prompt: x²³ + 1 has two factors of degree 11. Which generates a Golay code?
        options: [Only the one with an x¹⁰ term, Only their product, Neither of them, Either of them]
        answer: Either of them
        explanation: Each is the reciprocal of the other, so one code is the other written backwards.
        hints:
          answer:
            - Write the coefficients of both factors out, and compare them.
            - Writing every codeword backwards changes no weight.
        feedback:
          answer:
            A: The other factor is this one backwards, so its code has the same weights.
            B: Their product has degree 22, and generates the repetition code.
            C: Any factor of x²³ + 1 with degree 11 generates a (23,12) cyclic code.
      - task: choice
        prompt: An overall parity bit extends the Golay code. What is true of the result?
        options:
          - Its rate is 1/2
          - It corrects every pattern of 4 errors
          - Its minimum distance is 8
          - It is perfect
        answer: [A, C]
        explanation: The (24,12) code corrects 3 errors and detects a fourth. A code of even distance is never perfect.
        hints:
          answer:
            - The length grows by one, and the number of message bits stays.
            - A word of odd weight gains a 1. Then work out t from the new distance.
        feedback:
          answer:
            B: Correcting 4 errors needs distance 9. A word can be 4 from each of two codewords.
            D: Words at distance 4 from the nearest codeword lie in no sphere of radius 3.

  - id: bch-note
    title: A note on BCH codes
    parts:
      - task: fill
        topic: algebraic
        prompt: What is the length of a primitive binary BCH code over GF(2⁵)?
        answer: 31
        as: number
        explanation: n = 2ᵐ − 1, one position for each nonzero element of the field.
        hints:
          answer:
            - Each position is named by a power of α.
            - Count the nonzero elements of the field.
      - task: fill
        prompt: A BCH code is designed to correct 4 errors. What minimum distance does that guarantee?
        answer: 9
        as: number
        explanation: d ≥ 2t + 1. The true distance may be greater than this designed distance.
        hints:
          answer:
            - Spheres of radius t around two codewords must not touch.
            - Turn t = ⌊(d − 1)/2⌋ round.
      - task: fill
        prompt: With m = 6 and t = 3, at most how many check bits does a BCH code need?
        answer: 18
        as: number
        explanation: n − k ≤ mt. Only the t odd powers need a minimal polynomial, and each has degree m at most.
        hints:
          answer:
            - α²ⁱ has the same minimal polynomial as αⁱ, so only the odd powers count.
            - There are t of those, and a minimal polynomial has degree m at most.
      - task: choice
        prompt: Which are roots of g(x) in every narrow-sense BCH code for t errors?
        options:
          - The first 2t powers of α, starting at α
          - The elements 0 and 1
          - All the nonzero elements of the field
          - All the odd powers of α
        answer: A
        explanation: g(x) is the least common multiple of their minimal polynomials.
        hints:
          answer:
            - The BCH bound counts consecutive powers of α.
            - Distance 2t + 1 needs one root fewer than that.
        feedback:
          answer:
            B: "0 is never a root, since g(x) divides xⁿ + 1. The root 1 only makes every weight even."
            C: Then g(x) would be xⁿ + 1, with no room for a message.
            D: The odd powers up to 2t − 1 are enough. Taking them all leaves almost no message.
      - task: choice
        prompt: What is a primitive BCH code with t = 1 also known as?
        options: [A Golay code, A Hamming code, A convolutional code, A single parity-check code]
        answer: A Hamming code
        explanation: Its generator is one primitive polynomial of degree m, so n = 2ᵐ − 1 and n − k = m.
        hints:
          answer:
            - Work out n and n − k for t = 1.
            - Which family has length 2ᵐ − 1 and m check bits?
        feedback:
          answer:
            A: The Golay code corrects three errors, and has length 23.
            C: A BCH code is a block code. It keeps no memory between words.
            D: One parity bit gives distance 2, which corrects nothing.

  - id: algebraic-decoder-stages
    title: How a BCH decoder works
    parts:
      - task: arrange
        topic: algebraic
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
        hints:
          answer:
            - Start with what can be worked out from r(x) alone.
            - The locator is built from the syndromes, and its roots point to the errors.
        feedback:
          answer:
            Multiply r(x) by g(x) to cancel the errors.: That multiplies the errors too. They must be found before they can be removed.

  - id: why-bursts-are-caught
    title: Why cyclic codes catch bursts
    parts:
      - task: arrange
        topic: crc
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
        hints:
          answer:
            - Write the burst as a power of x times a short polynomial.
            - Show that g(x) has nothing in common with the power, and is too big for the rest.
        feedback:
          answer:
            Every burst has odd weight.: "11 is a burst of weight 2."
            The generator of a cyclic code is always irreducible.: Many CRC generators have the factor x + 1. The proof needs only g(0) = 1.
      - task: fill
        prompt: A CRC has g(x) = x¹⁶ + x¹² + x⁵ + 1. Up to what length is every burst detected?
        answer: 16
        as: number
        explanation: That is the degree of g(x). The burst that spells g(x) itself is one bit longer, and is missed.
        hints:
          answer:
            - A burst is missed only when g(x) divides it.
            - A burst of length L is a polynomial of degree L − 1, shifted.

  - id: even-weight-proof
    title: The even-weight words
    text: g(x) generates a cyclic code C of length n, and has an odd number of terms.
    parts:
      - task: arrange
        topic: cyclic
        prompt: Prove that (x + 1)g(x) generates a cyclic code of length n.
        lines:
          - {id: cofactor, text: "C is cyclic, so xⁿ + 1 = g(x)h(x) for some h(x)."}
          - {id: one, text: "Putting x = 1 gives g(1)h(1) = 1 + 1 = 0.", after: cofactor}
          - {id: odd, text: "g(x) has an odd number of terms, so g(1) = 1."}
          - {id: factor, text: "So h(1) = 0, and x + 1 divides h(x).", after: [one, odd]}
          - {text: "Hence (x + 1)g(x) divides xⁿ + 1, and its code is cyclic.", after: factor}
        distractors:
          - x + 1 divides g(x).
        hints:
          answer:
            - A polynomial generates a cyclic code when it divides xⁿ + 1.
            - Write xⁿ + 1 = g(x)h(x), and put x = 1 to see which factor holds x + 1.
        feedback:
          answer:
            x + 1 divides g(x).: That would make g(1) = 0, but an odd number of terms gives g(1) = 1.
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
        hints:
          answer:
            - "There are two things to show: the word is in C, and its weight is even."
            - Putting x = 1 adds up a word's bits.
        feedback:
          answer:
            The value of any word at x = 0 is its weight mod 2.: x = 0 leaves only the constant term. It is x = 1 that adds up the bits.
            Every multiple of g(x) has even weight.: g(x) is a multiple of itself, and has odd weight.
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
        hints:
          answer:
            - Start from c(x) = m(x)g(x), and look for the factor x + 1 in m(x).
            - Even weight means that 1 is a root. It is not a root of g(x).
        feedback:
          answer:
            A polynomial with the root 1 has the factor x.: The factor x goes with the root 0.
            Every word of C has even weight.: g(x) is a word of C, and has odd weight.

  - id: reciprocal-proof
    title: Reciprocal generators
    text: A generator and its reciprocal each give an (n,k) cyclic code.
    parts:
      - task: arrange
        topic: cyclic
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
        hints:
          answer:
            - Codes are equivalent when one reordering of positions turns one into the other.
            - Reverse m(x)g(x), and share the power of x between the two factors.
        feedback:
          answer:
            Reversing a word is the same as rotating it.: "1101000 backwards is 0001011, which is none of its rotations."
            Any two codes with the same n and k are equivalent.: "{000, 111} and {000, 100} are both (3,1) codes, with different distances."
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
        hints:
          answer:
            - Suppose that they are the same code, and look at the word g*(x).
            - What can the quotient of two polynomials of equal degree be?
        feedback:
          answer:
            C and C* have no word in common.: Both hold the zero word.
            g*(x) has more terms than g(x).: It has the same coefficients, in the other order.
