//! One parity check, from the bits that it covers to the bit that it gives.

use super::positions::{digit, parity_name};
use crate::algebra::Bits;
use crate::codes::hamming::HammingCode;
use crate::notation::text::counted;
use crate::step::format::{Count, Word};
use crate::step::{Breakdown, Describe, Exercise, Exhibit, Wording, Work};

/// Whether a check sets its check bit or tests it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    Setting,
    Testing,
}

impl Purpose {
    pub fn format(self) -> Word {
        if self == Self::Setting { Word::new(1) } else { Word::outcome() }
    }

    pub fn skill(self) -> &'static str {
        if self == Self::Setting { "hamming-encode" } else { "hamming-syndrome" }
    }
}

#[derive(Clone)]
pub struct ParityCheck {
    pub code: HammingCode,
    pub purpose: Purpose,
    /// What it covers, without the check bit while that is being set.
    pub bits: Bits,
}

impl ParityCheck {
    /// The check bit, or 1 if the check fails.
    pub fn outcome(&self) -> Bits {
        Bits::from_number(self.bits.weight() + usize::from(self.code.odd), 1)
    }

    /// "2 ones, so even parity holds: 0".
    pub fn working(&self) -> String {
        let ones = counted(self.bits.weight(), "one");
        let parity = parity_name(self.code);
        let bit = self.outcome().get(0);
        match self.purpose {
            Purpose::Setting => format!("{ones}, so {parity} parity needs a {}", digit(bit)),
            Purpose::Testing if bit => format!("{ones}, so {parity} parity fails: 1"),
            Purpose::Testing => format!("{ones}, so {parity} parity holds: 0"),
        }
    }

    /// Why the other bit is wrong. `place` is where the covered bits are, as in "at 1 3 5 7".
    pub fn fault(&self, place: &str) -> String {
        let parity = parity_name(self.code);
        let bit = !self.outcome().get(0);
        match self.purpose {
            Purpose::Setting => format!(
                "The 1s {place}, together with your {}, must make an {parity} number. Count them \
                 again.",
                digit(bit)
            ),
            Purpose::Testing => format!(
                "A {} says that the number of 1s {place} is {}{parity}. Count them again.",
                digit(bit),
                if bit { "not " } else { "" }
            ),
        }
    }

    /// For a check whose bits need no picking out.
    pub fn piece(self) -> Breakdown {
        let statement = format!("Work out {} parity on {}.", parity_name(self.code), self.bits);
        let skill = self.purpose.skill();
        Breakdown::new("count the 1s", skill, Exercise::new(statement, move |work| self.ask(work)))
    }

    pub fn ask(&self, work: &mut Work) {
        let weight = self.bits.weight();
        let ones = work
            .step("ones", Count, weight)
            .wording(|| {
                Wording::new("ones", "How many of those bits are 1?").hints(
                    "A parity check only asks whether a count of 1s is odd or even.",
                    format!("Count the 1s in {}.", self.bits),
                    format!("{} has {}.", self.bits, counted(weight, "one")),
                )
            })
            .recalls(|| [Exhibit::value("bits", &self.bits)])
            .explain(|&count| {
                let is_zeros = count + weight == self.bits.len();
                is_zeros.then(|| "That is the number of 0s.".into())
            })
            .ask();

        work.step("parity", self.purpose.format(), self.outcome())
            .result()
            .wording(|| self.wording())
            .recalls(|| [Exhibit::value("ones", ones)])
            .explain(|_| Some(self.fault("that you counted")))
            .ask();
    }

    fn wording(&self) -> Wording {
        let parity = parity_name(self.code);
        let prompt = match self.purpose {
            Purpose::Setting => format!("Which check bit makes the count {parity}?"),
            Purpose::Testing => {
                format!("The count should be {parity}. Write 0 if it is, and 1 if not.")
            }
        };
        Wording::new("parity", prompt).hints(
            "One more 1 turns an odd count even, and an even count odd.",
            format!("Write 0 if the count is {parity} already, and 1 if not."),
            format!("{} has {}.", self.bits, self.working()),
        )
    }
}
