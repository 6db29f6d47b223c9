# A checkbit problem file. Change anything, and then try:
#   checkbit check quiz.yaml     find mistakes, in your answers too
#   checkbit quiz.yaml           work through it as a student
#   checkbit solve quiz.yaml     read the worked solution
# `checkbit list` names the skills, and `checkbit generate SKILL` prints problems to copy.

format: 2
title: My first quiz

# Match these to your textbook. A problem may have a `convention` of its own.
convention:
  order: high-first        # or low-first: is the leftmost bit the highest power, or x^0?
  layout: message-first    # or parity-first: is G = [I | P], or G = [P | I]?

# For `checkbit exam`. With `answer: 2`, only the best two problems would count.
exam: {minutes: 30}

problems:
  # You give the numbers. checkbit words the question and finds every step.
  - id: block
    code: {kind: linear, generator: [100110, 010011, 001101]}
    parts:
      - task: check-matrix
        marks: 3
      - task: syndrome
        received: 110111
        marks: 2
        expect: {syndrome: 010}    # Your own answer. It is optional, and `check` verifies it.

  # You can add wording, hints, and replies to particular wrong answers.
  - id: cyclic
    text: A sensor protects its readings with a cyclic code.
    code: {kind: cyclic, n: 7, generator: x^3 + x + 1}
    parts:
      - task: encode
        message: 1101
        marks: 5
        hints:
          codeword: The message appears in the codeword unchanged.
        feedback:
          codeword:
            1101000: You made room for the check bits, but did not fill them in.

  # Any value may be random. Each student then gets their own: try --student s1024.
  - id: own-numbers
    code: {kind: linear, n: 7, k: 4, generator: random}
    parts:
      - task: decode
        received: {random: {errors: 1}}
        marks: 5
