format: 2
title: Written answers and formulas
problems:
  - id: weight-and-distance
    title: Weight and distance
    parts:
      - task: essay
        topic: bits
        prompt: >-
          Define the weight of a word and the distance between two words. How are they related?
        points:
          - The weight is the number of 1s.
          - The distance is the number of places in which the words differ.
          - The distance between two words is the weight of their XOR.
        answer: >-
          The weight of a word counts its 1s. The distance between two words of one length counts
          the places in which they differ. Their XOR has a 1 in exactly those places, so d(u, v) =
          w(u + v).
        hints:
          answer:
            - Where does the XOR of two words have its 1s?

  - id: why-plus-is-minus
    title: Arithmetic mod 2
    parts:
      - task: essay
        topic: bits
        prompt: Explain why adding and subtracting are the same in GF(2).
        points:
          - "1 + 1 = 0, with no carry."
          - So every word is its own negative.
          - Both operations are XOR, bit by bit.
        answer: >-
          In GF(2), 0 + 0 = 0 and 1 + 1 = 0, and nothing is carried. So any word added to itself is
          zero, which means that −v = v. Subtracting v is then adding v, and both are XOR.
        hints:
          answer:
            - What is a word plus itself?

  - id: formula-matrix-product
    title: "Formula: a vector times a matrix"
    parts:
      - task: essay
        topic: bits
        prompt: State how a row of k bits is multiplied by a k × n binary matrix, in two ways.
        points:
          - The result is a row of n bits.
          - It is the XOR of the rows that the 1s select.
          - Bit j is the parity of the vector ANDed with column j.
        answer: >-
          The product has n bits. By rows: XOR together row i for every i at which the vector has a
          1. By columns: AND the vector with column j and count the 1s mod 2, which gives bit j.
        hints:
          answer:
            - One way goes along the rows, and the other down the columns.

  - id: formula-distance
    title: "Formula: what a distance buys"
    parts:
      - task: essay
        topic: block
        prompt: >-
          A code has minimum distance d. State how many errors it detects, and how many it corrects,
          with the reasons.
        points:
          - It detects d − 1 errors.
          - Fewer than d errors cannot turn one codeword into another.
          - It corrects t = ⌊(d − 1)/2⌋ errors.
          - Within t errors, the word sent is still the nearest codeword.
        answer: >-
          It detects d − 1 errors, because it takes d changes to reach another codeword. It corrects
          t = ⌊(d − 1)/2⌋, because a word within t of the one sent is more than t from every other.
        hints:
          answer:
            - Picture two codewords d steps apart, and a received word between them.

  - id: what-a-syndrome-is
    title: What a syndrome tells
    parts:
      - task: essay
        topic: block
        prompt: Define the syndrome, and prove that it depends only on the error.
        points:
          - s = rHᵀ, with r = c + e.
          - Every codeword has cHᵀ = 0.
          - So s = cHᵀ + eHᵀ = eHᵀ.
          - The decoder picks the lightest error with that syndrome.
        answer: >-
          The syndrome of r is s = rHᵀ. Write r = c + e. Since cHᵀ = 0 for every codeword, s = eHᵀ,
          whatever was sent. Many errors share a syndrome, and the decoder picks the lightest, which
          is the likeliest.
        hints:
          answer:
            - Write the received word as a codeword plus an error.

  - id: formula-g-and-h
    title: "Formula: G and H"
    parts:
      - task: essay
        topic: block
        prompt: >-
          A systematic (n,k) code has G = [I | P]. State H, the sizes of both, and how they are
          related.
        points:
          - G is k × n, and H is (n − k) × n.
          - H = [Pᵀ | I].
          - GHᵀ = P + P = 0.
        answer: >-
          G has k rows and H has n − k, each of n bits. H = [Pᵀ | I], so GHᵀ = P + P = 0: every row
          of G passes every check.
        hints:
          answer:
            - Each row of H is the equation of one check bit.

  - id: formula-hamming
    title: "Formula: Hamming codes"
    parts:
      - task: essay
        topic: hamming
        prompt: >-
          State n, k and d for the Hamming code with r check bits, and how to find r for k message
          bits.
        points:
          - n = 2ʳ − 1.
          - k = 2ʳ − 1 − r.
          - d = 3, so one error is corrected.
          - For a given k, take the least r with 2ʳ ≥ k + r + 1.
        answer: >-
          n = 2ʳ − 1, k = n − r and d = 3. The r checks must name any of the k + r positions or say
          that there is no error, so r is the least number with 2ʳ ≥ k + r + 1.
        hints:
          answer:
            - How many different things can r checks say?

  - id: why-the-syndrome-is-a-position
    title: Why the checks spell a position
    parts:
      - task: essay
        topic: hamming
        prompt: Explain why a Hamming code's failed checks give the position of a single error.
        points:
          - The check at position 2ⁱ covers the positions that have bit i set.
          - One error fails exactly the checks that cover it.
          - So the failed checks are the 1s of its position in binary.
        answer: >-
          The check bit at position 1, 2, 4, … covers each position whose number has that bit set.
          One error upsets only the checks that cover it. Those are the 1s of its number, so their
          positions add up to it.
        hints:
          answer:
            - Write the positions in binary, and see which ones check 4 covers.

  - id: what-secded-adds
    title: Telling one error from two
    parts:
      - task: essay
        topic: hamming
        prompt: Explain how an overall parity bit lets a Hamming code tell one error from two.
        points:
          - It raises the distance from 3 to 4.
          - One error fails the overall parity, and is corrected.
          - Two errors pass it, but leave a nonzero syndrome.
          - Two errors are detected, and cannot be corrected.
        answer: >-
          The extra bit makes every weight even, so d = 4. One error fails the overall parity, and
          the syndrome says where it is. Two errors pass the overall parity with a nonzero syndrome,
          so the decoder reports them and changes nothing.
        hints:
          answer:
            - What does the overall parity say after one error, and after two?

  - id: words-as-polynomials
    title: Words as polynomials
    parts:
      - task: essay
        topic: polynomials
        prompt: >-
          Explain how a word is written as a polynomial, and what adding and multiplying by x do to
          it.
        points:
          - Each bit is the coefficient of one power of x.
          - Adding polynomials is XOR of the words.
          - Multiplying by x shifts the word one place.
        answer: >-
          The bits are the coefficients, so 1011 with the highest power first is x³ + x + 1.
          Coefficients add mod 2, so a sum is an XOR. Multiplying by x raises every power by one,
          which shifts the word.
        hints:
          answer:
            - Try it on 1011.

  - id: irreducible-and-primitive
    title: Irreducible and primitive
    parts:
      - task: essay
        topic: polynomials
        prompt: >-
          Define an irreducible polynomial and a primitive polynomial. Does either imply the other?
        points:
          - "Irreducible: it has no factor of lower degree but 1."
          - "Primitive: it is irreducible, and the least n for which it divides xⁿ + 1 is 2ᵐ − 1."
          - Primitive implies irreducible, and not the other way.
        answer: >-
          An irreducible polynomial has no factors but 1 and itself. One of degree m is primitive if
          the least n for which it divides xⁿ + 1 is 2ᵐ − 1. x⁴ + x³ + x² + x + 1 is irreducible and
          divides x⁵ + 1, so it is not primitive.
        hints:
          answer:
            - One is about factors. The other is about how soon the powers of x repeat.

  - id: formula-division
    title: "Formula: division"
    parts:
      - task: essay
        topic: polynomials
        prompt: State what dividing a(x) by g(x) gives, and a quick test for the factor x + 1.
        points:
          - a(x) = q(x)g(x) + r(x).
          - The degree of r(x) is below that of g(x).
          - x + 1 is a factor exactly when the number of terms is even.
        answer: >-
          There is one quotient and one remainder with a(x) = q(x)g(x) + r(x) and r(x) of lower
          degree than g(x). The remainder by x + 1 is a(1), which is 0 when the number of terms is
          even.
        hints:
          answer:
            - When does a long division stop? What is a(1)?

  - id: formula-systematic-cyclic
    title: "Formula: systematic encoding"
    parts:
      - task: essay
        topic: cyclic
        prompt: >-
          State how a cyclic code encodes m(x) systematically, and why the result is a codeword.
        points:
          - Multiply m(x) by xⁿ⁻ᵏ.
          - Divide by g(x), and keep the remainder r(x).
          - c(x) = xⁿ⁻ᵏm(x) + r(x).
          - Adding the remainder cancels it, so g(x) divides c(x).
        answer: >-
          Shift the message up by n − k places, and divide by g(x) to get the remainder r(x). Then
          c(x) = xⁿ⁻ᵏm(x) + r(x). Adding is subtracting, so c(x) leaves no remainder, and the
          message is untouched.
        hints:
          answer:
            - First make room for the check bits.

  - id: how-a-crc-works
    title: How a CRC works
    parts:
      - task: essay
        topic: crc
        prompt: Describe what the sender and the receiver of a CRC each do.
        points:
          - The sender appends as many zeros as the degree of g(x).
          - It divides by g(x) mod 2, and the remainder replaces the zeros.
          - The receiver divides the whole frame by g(x).
          - A nonzero remainder means an error.
        answer: >-
          The sender appends r zeros, where r is the degree of g(x), divides mod 2, and sends the
          data followed by the r bits of the remainder. The receiver divides the whole frame by
          g(x), and rejects it unless the remainder is zero.
        hints:
          answer:
            - Both ends do the same division, on different bits.

  - id: formula-crc-guarantees
    title: "Formula: what a CRC detects"
    parts:
      - task: essay
        topic: crc
        prompt: >-
          A CRC generator has degree r and a constant term of 1. State which errors it detects.
        points:
          - An error is missed only if g(x) divides e(x).
          - Every single error is detected.
          - Every burst of length r or less is detected.
          - With the factor x + 1, every odd number of errors is detected.
          - A long random error is missed with probability 2⁻ʳ.
        answer: >-
          Only multiples of g(x) are missed. So it detects every single error and every burst of up
          to r bits, and all errors of odd weight if x + 1 divides g(x). Of long random errors, one
          in 2ʳ gets through.
        hints:
          answer:
            - Go through single errors, bursts, odd weights and the rest.

  - id: formula-convolutional
    title: "Formula: an encoder's sizes"
    parts:
      - task: essay
        topic: convolutional
        prompt: >-
          An encoder takes one bit at a time, has m memory cells and n outputs. State its rate,
          constraint length and states, and the length of a terminated codeword.
        points:
          - The rate is 1/n.
          - The constraint length is K = m + 1.
          - There are 2ᵐ states.
          - L message bits and their tail give n(L + m) bits.
        answer: >-
          The rate is 1/n. Each output depends on K = m + 1 input bits, though some books call m the
          constraint length. The cells hold 2ᵐ states. It takes m zeros to empty them, so L bits
          become n(L + m).
        hints:
          answer:
            - The state is what the cells hold. How long does it take to empty them?

  - id: why-viterbi-works
    title: Why Viterbi may drop paths
    parts:
      - task: essay
        topic: convolutional
        prompt: Describe the Viterbi algorithm, and explain why dropping paths loses nothing.
        points:
          - A branch's metric is its distance from the received bits.
          - Each state adds, compares, and keeps its best path.
          - Paths that meet have the same futures, so the worse can never win.
          - Tracing back the survivors gives the message.
        answer: >-
          Each branch costs its distance from the bits received. At each state, add that cost to
          each arriving path and keep the cheapest. Two paths in one state can go on in the same
          ways at the same cost, so the dearer never catches up. At the end, trace the survivors
          back and read their inputs.
        hints:
          answer:
            - Two paths reach one state. What can happen to each from there?

  - id: what-free-distance-is
    title: What the free distance means
    parts:
      - task: essay
        topic: convolutional
        prompt: Define the free distance, and say how it is found and what it guarantees.
        points:
          - It is the least distance between two different code sequences.
          - By linearity, it is the least weight of a path that leaves state 0 and returns.
          - "⌊(d − 1)/2⌋ errors close together can be corrected."
        answer: >-
          The free distance d is the least distance between two code sequences. The code is linear,
          so compare with all zeros: find the lightest path that leaves the zero state and comes
          back. The decoder corrects ⌊(d − 1)/2⌋ errors in such a stretch.
        hints:
          answer:
            - Compare every path with the all-zeros one.

  - id: formula-reed-solomon
    title: "Formula: Reed–Solomon codes"
    parts:
      - task: essay
        topic: algebraic
        prompt: >-
          State n, k, d and g(x) for a Reed–Solomon code over GF(2ᵐ) that corrects t errors. Why
          does it suit bursts?
        points:
          - n = 2ᵐ − 1 symbols of m bits.
          - n − k = 2t, and d = 2t + 1.
          - g(x) has 2t consecutive powers of α as its roots.
          - Any number of wrong bits in one symbol is one error.
        answer: >-
          It has n = 2ᵐ − 1 symbols, of which 2t are checks, and d = n − k + 1. g(x) = (x + α)(x +
          α²)…(x + α²ᵗ). A burst falls in few symbols, and a symbol counts once however many of its
          bits are wrong.
        hints:
          answer:
            - Everything is counted in symbols. Each error has a place and a value to find.

  - id: how-bpsk-is-received
    title: Sending and receiving BPSK
    parts:
      - task: essay
        topic: bpsk
        prompt: Describe how BPSK sends a bit, and how a coherent receiver gets it back.
        points:
          - The bit chooses between two phases 180° apart.
          - The receiver multiplies by a recovered carrier.
          - It integrates over one bit.
          - The sign of the result gives the bit.
        answer: >-
          A bit sends the carrier or its negative. The receiver recovers the carrier, multiplies the
          signal by it, and integrates over each bit. It decides by the sign, so the threshold is
          zero.
        hints:
          answer:
            - Follow the signal through the receiver's blocks.

  - id: formula-bpsk-errors
    title: "Formula: errors in BPSK"
    parts:
      - task: essay
        topic: bpsk
        prompt: >-
          State the bit error probability of coherent BPSK in white Gaussian noise, and where it
          comes from.
        points:
          - The two signal points are 2√Eb apart.
          - The noise has variance N₀/2.
          - Pb = Q(√(2Eb/N₀)).
          - Eb/N₀ goes in as a ratio, and not in dB.
        answer: >-
          The points are at +√Eb and −√Eb, and the noise has variance N₀/2. A bit is wrong when the
          noise carries it past zero, so Pb = Q(√(2Eb/N₀)). Turn decibels into a ratio first.
        hints:
          answer:
            - How far is each signal point from the threshold?

  - id: formula-bpsk-bandwidth
    title: "Formula: the bandwidth of BPSK"
    parts:
      - task: essay
        topic: bpsk
        prompt: >-
          State the symbol rate of BPSK at Rb bits a second, its null-to-null bandwidth, and its
          least bandwidth.
        points:
          - The symbol rate is Rb, at one bit a symbol.
          - Rectangular pulses take 2Rb from null to null.
          - Ideal pulses take Rb, which is 1 bit/s/Hz.
        answer: >-
          Each symbol is one bit, so there are Rb symbols a second. With rectangular pulses the main
          lobe reaches Rb to each side of the carrier, 2Rb in all. Ideal Nyquist pulses halve that
          to Rb.
        hints:
          answer:
            - The spectrum has a lobe on both sides of the carrier.

  - id: what-parity-catches
    title: What parity catches
    parts:
      - task: essay
        topic: detection
        prompt: >-
          State which errors one parity bit detects, and what parity on rows and columns adds.
        points:
          - One bit detects any odd number of errors, and no even number.
          - Rows and columns detect up to three errors.
          - They place a single error, where the failing row and column cross.
          - Four errors on the corners of a rectangle are missed.
        answer: >-
          One parity bit detects just the odd numbers of errors. With a bit for each row and column,
          the distance is 4: three errors are detected, and one can be corrected. Four that form a
          rectangle leave every count as it was.
        hints:
          answer:
            - Ask what an error does to each count of ones.

  - id: how-arq-works
    title: Sending again
    parts:
      - task: essay
        topic: detection
        prompt: Compare stop-and-wait, go-back-N and selective repeat.
        points:
          - All detect errors, and send again on a timeout or a request.
          - Stop-and-wait has one frame out, and wastes a long link.
          - Go-back-N resends the lost frame and all after it.
          - Selective repeat resends only that frame, and needs a buffer at the receiver.
        answer: >-
          Each uses a check, numbered frames and acknowledgements. Stop-and-wait is idle for a round
          trip after every frame. Go-back-N keeps a window of frames in flight, and after a loss
          starts again from there. Selective repeat keeps the good frames, so only the lost one is
          sent again.
        hints:
          answer:
            - How many frames are in flight, and which are sent again?

  - id: checksum-against-crc
    title: A checksum against a CRC
    parts:
      - task: essay
        topic: detection
        prompt: Describe the Internet checksum, and give an error that it misses.
        points:
          - The 16-bit words are added with end-around carry.
          - The sum is inverted and sent.
          - The receiver expects a sum of all ones.
          - It misses swapped words, or changes that cancel in one column.
        answer: >-
          The words are added, with each carry brought round, and the sum is inverted. The receiver
          adds everything and expects all ones. Addition ignores order, so swapped words pass, as do
          a 0 to 1 and a 1 to 0 in one column. A CRC catches more, at more cost in software.
        hints:
          answer:
            - What can change in a list of numbers without changing its sum?

  - id: formula-entropy
    title: "Formula: entropy"
    parts:
      - task: essay
        topic: information
        prompt: >-
          Define the entropy of a source of M symbols, and give its least and greatest values.
        points:
          - H = Σ p log₂(1/p), in bits a symbol.
          - It is 0 when one symbol is certain.
          - It is log₂ M when all are equally likely.
        answer: >-
          H = Σ p log₂(1/p) is the mean information of a symbol. It runs from 0, when there is no
          doubt, to log₂ M, when every symbol has probability 1/M.
        hints:
          answer:
            - It is a mean. When is there no doubt, and when is there most?

  - id: channel-coding-theorem
    title: The channel coding theorem
    parts:
      - task: essay
        topic: information
        prompt: Define capacity, and state the channel coding theorem.
        points:
          - C is the greatest I(X;Y) over all inputs.
          - Below C, some code makes errors as rare as you like.
          - That needs long blocks.
          - Above C, no code can.
        answer: >-
          The capacity C is the greatest mutual information that any input gives. At any rate below
          C there are codes whose chance of error tends to zero as their length grows. At a rate
          above C there are none. The theorem does not say how to build them.
        hints:
          answer:
            - "There are two halves: below the capacity, and above it."

  - id: formula-shannon-hartley
    title: "Formula: Shannon–Hartley"
    parts:
      - task: essay
        topic: information
        prompt: State the Shannon–Hartley law. What happens as the bandwidth grows without limit?
        points:
          - C = B log₂(1 + S/N).
          - S/N is a ratio of powers, in white Gaussian noise.
          - The noise grows with B, so C tends to 1.44 S/N₀.
          - So Eb/N₀ must be above ln 2, or −1.6 dB.
        answer: >-
          C = B log₂(1 + S/N) bit/s. Bandwidth can be traded for power, but N = N₀B grows too, so C
          tends to (S/N₀) log₂ e. No code works below Eb/N₀ = ln 2, which is −1.6 dB.
        hints:
          answer:
            - Write the noise as N₀B.

  - id: turbo-and-ldpc
    title: Codes near the capacity
    parts:
      - task: essay
        topic: information
        prompt: Describe turbo codes and LDPC codes, and what their decoders have in common.
        points:
          - A turbo code is two convolutional codes, with an interleaver between.
          - An LDPC code has a large H with few ones.
          - Both decoders pass soft values back and forth.
          - Long blocks come within about a decibel of the limit.
        answer: >-
          A turbo encoder sends the message with checks from two recursive convolutional encoders,
          one of which sees it shuffled. An LDPC code has a sparse H, drawn as a Tanner graph of
          bits and checks. Both are decoded in rounds, in which simple local decoders swap
          probabilities. With long blocks they come close to capacity.
        hints:
          answer:
            - Each is many simple codes that share bits.

  - id: source-coding-theorem
    title: The source coding theorem
    parts:
      - task: essay
        topic: source-codes
        prompt: State the source coding theorem. How does coding in blocks help?
        points:
          - Every uniquely decodable code has L ≥ H.
          - Some prefix code has L < H + 1.
          - With blocks of n, the excess is under 1/n for each symbol.
        answer: >-
          No uniquely decodable binary code has a mean length below the entropy, and the lengths
          log₂(1/p), rounded up, give one below H + 1. Coding n symbols at a time shares that bit
          among them, so L tends to H.
        hints:
          answer:
            - There is a floor, and a ceiling one bit above it.

  - id: formula-kraft
    title: "Formula: Kraft's inequality"
    parts:
      - task: essay
        topic: source-codes
        prompt: State Kraft's inequality, and what it does and does not prove.
        points:
          - The sum of 2⁻ˡ over the words is at most 1.
          - A prefix code with those lengths exists just if it holds.
          - It does not show that given words are prefix-free.
        answer: >-
          A binary prefix code with lengths l exists exactly when Σ 2⁻ˡ ≤ 1. Every uniquely
          decodable code keeps to it too. It speaks only of lengths: {0, 01} keeps to it, and is not
          prefix-free.
        hints:
          answer:
            - It is about the lengths alone.

  - id: three-ways-to-compress
    title: Three ways to compress
    parts:
      - task: essay
        topic: source-codes
        prompt: Compare Huffman, arithmetic and Lempel–Ziv coding.
        points:
          - Huffman is the best code of whole bits for each symbol.
          - Arithmetic coding spends parts of a bit, and so comes nearer to H.
          - Both need the probabilities.
          - Lempel–Ziv needs none, and learns repeats as it goes.
        answer: >-
          Huffman's code is the shortest that gives each symbol its own word, but wastes up to a bit
          on each. Arithmetic coding wastes about two bits on the whole message. Both need a model
          of the source. Lempel–Ziv builds a dictionary from the text itself, and nears the entropy
          on long texts.
        hints:
          answer:
            - Ask what each must know, and where it wastes bits.

  - id: prove-singleton
    title: The Singleton bound
    parts:
      - task: essay
        topic: bounds
        prompt: State and prove the Singleton bound.
        points:
          - A code has at most q to the power n − d + 1 words.
          - Strike the same d − 1 places out of every codeword.
          - They still differ, since any two differed in d places.
          - A code that meets it is called MDS.
        answer: >-
          Strike out the last d − 1 places. Two codewords differ in at least d, so the shortened
          words are all different, and there are only so many words of length n − d + 1. For a
          linear code this says d ≤ n − k + 1.
        hints:
          answer:
            - What can be struck out without making two codewords equal?

  - id: prove-hamming-bound
    title: The Hamming bound
    parts:
      - task: essay
        topic: bounds
        prompt: State and prove the Hamming bound for a binary code. When is a code perfect?
        points:
          - A sphere of radius t holds C(n, 0) + … + C(n, t) words.
          - The spheres round the codewords do not overlap.
          - So their number times their size is at most 2ⁿ.
          - With equality the code is perfect.
        answer: >-
          If d ≥ 2t + 1, no word is within t of two codewords. So the M spheres of radius t are
          disjoint, and M times the size of one is at most 2ⁿ. A perfect code leaves no word outside
          them.
        hints:
          answer:
            - Count the words that each codeword claims.

  - id: errors-and-erasures
    title: Errors and erasures
    parts:
      - task: essay
        topic: bounds
        prompt: >-
          How many erasures can a code of distance d fill in? How many errors and erasures together?
        points:
          - It fills in d − 1 erasures.
          - Their places are known, so each costs half as much as an error.
          - It corrects t errors and e erasures if 2t + e < d.
        answer: >-
          Striking out e erased places leaves a code of distance at least d − e. That still tells
          the words apart if e < d, and corrects t errors if 2t < d − e.
        hints:
          answer:
            - Strike out the erased places. What distance is left?

  - id: why-a-field
    title: Why a field?
    parts:
      - task: essay
        topic: small-fields
        prompt: Explain why linear codes use GF(4), and not the integers modulo 4.
        points:
          - Modulo 4, 2 × 2 = 0, so 2 has no inverse.
          - Row reduction and finding the size of an error both need division.
        answer: >-
          Modulo 4 the symbol 2 has no inverse, since 2 × 2 = 0. Without division a generator matrix
          may have no standard form, and a syndrome may not tell the size of an error. In GF(4)
          every nonzero symbol has an inverse.
        hints:
          answer:
            - Try to solve 2x = 1.

  - id: isbn-swaps
    title: What an ISBN detects
    parts:
      - task: essay
        topic: small-fields
        prompt: >-
          Show that the ISBN-10 check detects any one wrong digit, and any swap of two different
          digits.
        points:
          - An error e in place i changes the sum by i·e.
          - A swap of places i and j changes it by (i − j)(xⱼ − xᵢ).
          - Modulo the prime 11, a product of nonzero factors is not zero.
        answer: >-
          The check is the sum of i·xᵢ modulo 11. An error e in place i adds i·e, and a swap adds (i
          − j)(xⱼ − xᵢ). Each is a product of two nonzero symbols of a field, so the sum is no
          longer 0.
        hints:
          answer:
            - Find how much each fault changes the sum.

  - id: hamming-over-q
    title: Hamming codes over GF(q)
    parts:
      - task: essay
        topic: small-fields
        prompt: >-
          Give the length and dimension of the Hamming code over GF(q) with r checks, and show that
          it is perfect.
        points:
          - n = (qʳ − 1)/(q − 1), and k = n − r.
          - No column of H is a multiple of another, so d = 3.
          - A sphere holds 1 + n(q − 1) = qʳ words, and qᵏ·qʳ = qⁿ.
        answer: >-
          H has one column from each set of q − 1 nonzero multiples, so n = (qʳ − 1)/(q − 1) and k =
          n − r. No two columns are dependent, so one error is corrected. Each sphere holds 1 + n(q
          − 1) = qʳ words, and the qᵏ spheres fill the space.
        hints:
          answer:
            - Count the nonzero columns, and how many are multiples of each other.
