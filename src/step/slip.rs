//! The known mistakes.

macro_rules! slips {
    ($($variant:ident $name:literal $advice:literal,)*) => {
        /// A mistake that the solver can make on purpose, to see whether the student made it too.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub enum Slip { $($variant,)* }

        impl Slip {
            pub const ALL: &[Slip] = &[$(Self::$variant,)*];

            /// The name in JSON, CSV and saved progress. It never changes.
            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)* }
            }

            /// What to tell the student. It must not give the answer away.
            pub fn advice(self) -> &'static str {
                match self { $(Self::$variant => $advice,)* }
            }
        }
    };
}

slips! {
    Reversed "reversed" "Those are the right bits, written from the other end. Check the bit order.",
    IntegerArithmetic "integer-arithmetic"
        "That is ordinary arithmetic. In GF(2) nothing is carried or borrowed: XOR each column.",
    OrForXor "or-for-xor" "Where two 1s meet you kept a 1. In GF(2), 1 + 1 = 0.",
    NoShift "no-shift" "The message was not shifted. Make room for the n − k check bits before you divide.",
    QuotientForRemainder "quotient-for-remainder"
        "Quotient and remainder are swapped. The quotient is on top, and the remainder is what is left below.",
    StoppedEarly "stopped-early" "That can still be divided. Go on until its degree is below the divisor's.",
    OtherForm "other-form" "That belongs to the other form. Check whether the systematic form is wanted.",
    OtherLayout "other-layout" "The check bits are on the other side. Check where the message goes here.",
    NotTransposed "not-transposed" "That uses P where Pᵀ belongs. The rows of P become columns.",
    NotCorrected "not-corrected" "That is not corrected yet. Add the error pattern to the received word.",
    WrongEnd "wrong-end" "You worked from the wrong end. Check which bit comes first.",
    NoFeedback "no-feedback" "That is a plain shift. The feedback bit is also added in at every tap.",
    GateLeftOpen "gate-left-open" "The feedback was still added in. Once the message is in, the gate is shut.",
    NotFedBack "not-fed-back" "The detector fires before this shift, so the correction is added into R₀ too.",
    DetectsForCorrects "detects-for-corrects"
        "Detecting and correcting are mixed up: d − 1 errors are detected, and ⌊(d − 1)/2⌋ corrected.",
    NoTail "no-tail" "The encoder was not flushed. Feed it zeros until it is back in the zero state.",
    NotInterleaved "not-interleaved" "The output streams are one after the other. Take one bit from each in turn.",
    SwappedOutputs "swapped-outputs" "The outputs are in another order. Take them as the generators are listed.",
    TailKept "tail-kept" "That includes the tail, which is not wanted here.",
    InputAsStage "input-as-stage" "That counts the current input as a stage. Only earlier bits are stored.",
    ShiftedOneBit "shifted-one-bit" "Each response starts one bit later. It should start a whole clock, n bits, later.",
    CountedAgreements "counted-agreements" "That counts the bits that agree. A distance counts those that differ.",
    KeptWorsePath "kept-worse-path" "That is the worse way in. The path with the least metric survives.",
    NotAccumulated "not-accumulated" "That is the branch's metric alone. Add the metric of the state that it leaves.",
    OppositeLevels "opposite-levels" "The two symbols are swapped. Here a 1 leaves the carrier as it is.",
    OnOffKeying "on-off-keying" "A level of 0 would switch the carrier off. BPSK always sends it at full size.",
    OneSided "one-sided" "That is one side of the main lobe. It reaches as far on the other side of the carrier.",
    AmplitudeDecibels "amplitude-decibels" "The decibels were divided by 20. For energy and power, divide by 10.",
    DecibelsAsRatio "decibels-as-ratio" "That puts decibels into the formula. Turn them into a plain ratio first.",
    MissingTwo "missing-two" "A factor is missing under the root. Q takes a different argument from erfc.",
    ChecksForMessage "checks-for-message" "That counts the check bits, n − k, where the message bits, k, belong.",
    RepeatedFactor "repeated-factor" "A minimal polynomial is in there twice. Conjugate roots share one: take it once.",
    BitsForSymbols "bits-for-symbols" "That treats each symbol as one bit. A symbol can be any element of the field.",
    ReciprocalLocator "reciprocal-locator"
        "Those coefficients are in the other order. This locator starts with the constant term 1.",
    NotInverted "not-inverted" "A root of the locator is the inverse of an error's location. One inversion is missing.",
    OtherParity "other-parity" "That is for the other parity. Check whether the ones must come out even or odd.",
    OffByOne "off-by-one" "You counted from the other start. Check whether the count begins at 0 or at 1.",
}

impl Slip {
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|slip| slip.name() == name)
    }
}
