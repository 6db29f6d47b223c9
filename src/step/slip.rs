//! The known mistakes.

/// The slips that say how an answer looks, and not how it came about.
const DESCRIPTIONS: [Slip; 5] =
    [Slip::Incomplete, Slip::DroppedBit, Slip::WrongChecks, Slip::OtherCodeword, Slip::OnePlace];

/// The causes that any task may show, commonest first. A task's own slips come before them all.
const GENERAL: [Slip; 11] = [
    Slip::EarlierValue,
    Slip::Reversed,
    Slip::WrongEnd,
    Slip::OtherConvention,
    Slip::CheckWidth,
    Slip::WrongOperand,
    Slip::Incomplete,
    Slip::OtherCodeword,
    Slip::WrongChecks,
    Slip::DroppedBit,
    Slip::OnePlace,
];

macro_rules! slips {
    ($($variant:ident $name:literal $deed:literal $remedy:literal,)*) => {
        /// A cause of a wrong answer. Most are found by making the mistake with the solver.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub enum Slip { $($variant,)* }

        impl Slip {
            pub const ALL: &[Slip] = &[$(Self::$variant,)*];

            /// The name in JSON, CSV and saved progress. It never changes.
            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)* }
            }

            /// What the student did, to complete "Did you …?".
            pub fn deed(self) -> &'static str {
                match self { $(Self::$variant => $deed,)* }
            }

            /// How to avoid it. It must not give an answer away.
            pub fn remedy(self) -> &'static str {
                match self { $(Self::$variant => $remedy,)* }
            }
        }
    };
}

slips! {
    Reversed "reversed" "write the bits from the other end" "Check the bit order.",
    IntegerArithmetic "integer-arithmetic" "use ordinary arithmetic"
        "In GF(2) nothing is carried or borrowed: XOR each column.",
    OrForXor "or-for-xor" "keep a 1 where two 1s meet" "In GF(2), 1 + 1 = 0.",
    NoShift "no-shift" "leave the message unshifted"
        "Make room for the n − k check bits before you divide.",
    QuotientForRemainder "quotient-for-remainder" "swap the quotient and the remainder"
        "The quotient is on top, and the remainder is what is left below.",
    StoppedEarly "stopped-early" "stop dividing too soon"
        "Go on until the degree of what is left is below the divisor's.",
    OtherForm "other-form" "use the other form" "Check whether the systematic form is wanted.",
    OtherLayout "other-layout" "put the check bits on the other side"
        "Check where the message goes here.",
    NotTransposed "not-transposed" "use P where Pᵀ belongs" "The rows of P become columns.",
    NotCorrected "not-corrected" "leave the word uncorrected"
        "What arrived still has its errors. Take them out.",
    WrongEnd "wrong-end" "work from the wrong end" "Check which bit comes first.",
    NoFeedback "no-feedback" "make a plain shift" "The feedback bit is also added in at every tap.",
    GateLeftOpen "gate-left-open" "go on adding the feedback"
        "Once the message is in, the gate is shut.",
    NotFedBack "not-fed-back" "leave the correction out of the register"
        "The detector fires before this shift, so the correction is added into R₀ too.",
    DetectsForCorrects "detects-for-corrects" "mix up detecting and correcting"
        "d − 1 errors are detected, and ⌊(d − 1)/2⌋ corrected.",
    NoTail "no-tail" "leave the encoder unflushed"
        "Feed it zeros until it is back in the zero state.",
    NotInterleaved "not-interleaved" "write the output streams one after the other"
        "Take one bit from each in turn.",
    SwappedOutputs "swapped-outputs" "take the outputs in another order"
        "Take them as the generators are listed.",
    TailKept "tail-kept" "include the tail" "It is not wanted here.",
    InputAsStage "input-as-stage" "count the current input as a stage"
        "Only earlier bits are stored.",
    ShiftedOneBit "shifted-one-bit" "start each response one bit later"
        "It should start a whole clock, n bits, later.",
    CountedAgreements "counted-agreements" "count the bits that agree"
        "A distance counts those that differ.",
    KeptWorsePath "kept-worse-path" "keep the worse way in"
        "The path with the least metric survives.",
    NotAccumulated "not-accumulated" "take the branch's metric alone"
        "Add the metric of the state that it leaves.",
    OppositeLevels "opposite-levels" "swap the two symbols" "Here a 1 leaves the carrier as it is.",
    OnOffKeying "on-off-keying" "switch the carrier off for a 0"
        "BPSK always sends it at full size.",
    OneSided "one-sided" "take one side of the main lobe"
        "It reaches as far on the other side of the carrier.",
    AmplitudeDecibels "amplitude-decibels" "divide the decibels by 20"
        "For energy and power, divide by 10.",
    DecibelsAsRatio "decibels-as-ratio" "put decibels into the formula"
        "Turn them into a plain ratio first.",
    MissingTwo "missing-two" "leave out a factor under the root"
        "Q takes a different argument from erfc.",
    ChecksForMessage "checks-for-message" "count the check bits in place of the message bits"
        "There are k message bits and n − k check bits.",
    RepeatedFactor "repeated-factor" "take a minimal polynomial twice"
        "Conjugate roots share one: take it once.",
    BitsForSymbols "bits-for-symbols" "treat each symbol as one bit"
        "A symbol can be any element of the field.",
    ReciprocalLocator "reciprocal-locator" "write the coefficients in the other order"
        "This locator starts with the constant term 1.",
    NotInverted "not-inverted" "leave out an inversion"
        "A root of the locator is the inverse of an error's location.",
    AddedPowers "added-powers" "add elements by adding their powers"
        "That multiplies them. To add, XOR their bits.",
    MultipliedPowers "multiplied-powers" "multiply the powers of α"
        "In a product of elements, the powers add.",
    WrongModulus "wrong-modulus" "reduce the powers by the number of elements"
        "Zero is no power of α, so the powers repeat one step sooner.",
    OtherParity "other-parity" "use the other parity"
        "Check whether the ones must come out even or odd.",
    OffByOne "off-by-one" "count from the other start"
        "Check whether the count begins at 0 or at 1.",
    OtherConvention "other-convention" "follow another book's convention"
        "Read the conventions that this problem states.",
    CheckWidth "check-width" "work with too many or too few check bits"
        "Count the check bits again. With a generator, they are as many as its degree.",
    WrongOperand "wrong-operand" "use the right method on the wrong value"
        "Check which of the givens this step starts from.",
    EarlierValue "earlier-value" "hand in a given or an earlier answer again"
        "Each step asks for something new.",
    NotDivided "not-divided" "add the generator once, in place of dividing"
        "Subtract it under every leading 1, until too few bits are left.",
    UnderAZero "under-a-zero" "subtract the divisor under a leading 0"
        "Pass over leading zeros: it always goes under the first 1.",
    MisplacedData "misplaced-data" "keep the message bits together"
        "They skip the positions that are powers of 2, which the check bits take.",
    WrongChecks "wrong-checks" "get a check bit wrong" "Test each check on the finished word.",
    OtherCodeword "other-codeword" "give the codeword of another message"
        "Read the message back out of your word.",
    LargestForLeast "largest-for-least" "take the greatest in place of the least"
        "A code is only as good as its closest pair of words.",
    WrongBase "wrong-base" "take logarithms to base e or 10"
        "Bits need base 2: divide ln x by ln 2.",
    Unweighted "unweighted" "leave out the probabilities as weights"
        "A mean counts each value as often as it occurs.",
    SwappedCondition "swapped-condition" "condition on the other variable"
        "Take away the entropy of the variable that is known.",
    RoundedDown "rounded-down" "round down" "At least that much is needed, so round up.",
    DroppedCarry "dropped-carry" "drop the carry out of the top"
        "It goes round, and is added in at the bottom.",
    NotComplemented "not-complemented" "leave the sum as it is"
        "The checksum is the sum with every bit inverted.",
    OnePattern "one-pattern" "count only one pattern of errors"
        "Multiply by the number of ways to place them.",
    LostSign "lost-sign" "leave out a minus sign"
        "Only where 1 + 1 = 0 is subtracting the same as adding.",
    Incomplete "incomplete" "stop before the end" "Count how many entries there must be.",
    DroppedBit "dropped-bit" "lose or double a bit in copying" "Count the bits as you copy them.",
    OnePlace "one-place" "slip in a single place" "Go over each bit or term once more.",
}

impl Slip {
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|slip| slip.name() == name)
    }

    /// Whether it is a mistake in the method, and not only a description of the answer.
    pub fn is_in_method(self) -> bool {
        !DESCRIPTIONS.contains(&self)
    }

    /// Whether it takes working the problem to make it. Anyone can copy a given or guess a word.
    pub fn shows_work(self) -> bool {
        !matches!(self, Self::EarlierValue | Self::WrongChecks | Self::OtherCodeword)
    }

    /// The higher, the less likely where several slips give the same answer.
    pub(super) fn rarity(self) -> usize {
        GENERAL.iter().position(|&slip| slip == self).map_or(0, |place| place + 1)
    }

    /// What to ask a student whose answer it gives.
    pub fn question(self) -> String {
        format!("Did you {}? {}", self.deed(), self.remedy())
    }

    /// What to tell a student who has made it, with no answer in view.
    pub fn advice(self) -> String {
        format!("Take care not to {}. {}", self.deed(), self.remedy())
    }
}
