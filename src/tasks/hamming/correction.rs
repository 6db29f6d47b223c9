//! Correcting a word by position, and reading its message.

use super::syndrome::{Miscount, ask_position};
use crate::algebra::Bits;
use crate::codes::hamming::{Diagnosis, HammingCode};
use crate::notation::text::join;
use crate::step::format::{OrUncorrectable, Word};
use crate::step::{Describe, Exhibit, Question, Slip, Wording, Work};
use crate::tasks::working::by_position::parity::{ParityCheck, Purpose};
use crate::tasks::working::by_position::positions::{
    digit, end_name, failing_check, mirrored, mirrored_cause, numbered, other_parity, parity_name,
};
use crate::tasks::working::xor;

type WordQuestion<'w, 'a> = Question<'w, 'a, OrUncorrectable<Word>>;

const GAVE_UP: &str = "These checks do not call for giving up. That is only for a position that \
                       the word lacks, or for checks that fail while the overall parity holds.";

/// A received word, and what its checks have shown.
struct Checked<'r> {
    code: HammingCode,
    received: &'r Bits,
    position: usize,
    overall_fails: Option<bool>,
}

pub fn correct(work: &mut Work, code: HammingCode, received: &Bits) {
    let position = ask_position(work, code, received);
    let overall_fails = code.extended.map(|_| ask_overall(work, code, received));
    let checked = Checked { code, received, position, overall_fails };

    let error = checked.ask_error(work);
    let codeword = checked.ask_codeword(work, error);
    checked.ask_message(work, codeword);
}

fn ask_overall(work: &mut Work, code: HammingCode, received: &Bits) -> bool {
    let check = ParityCheck { code, purpose: Purpose::Testing, bits: received.clone() };
    work.step("overall", Word::outcome(), check.outcome())
        .shares("overall check", received)
        .wording(|| {
            let prompt = "Test the overall parity. Write 0 if it holds and 1 if it fails.";
            Wording::new("overall", prompt).hints(
                "One error changes the parity of the whole word, and a second changes it back.",
                format!(
                    "Count the 1s in all {} bits. The count should be {}.",
                    code.n(),
                    parity_name(code)
                ),
                format!("The word has {}.", check.working()),
            )
        })
        .recalls(|| [Exhibit::value("received", received)])
        .breaks_down(|_| Some(check.clone().piece()))
        .explain(|_| Some(check.fault("in the whole word")))
        .ask()
        .get(0)
}

impl Checked<'_> {
    fn diagnosis(&self) -> Diagnosis {
        self.code.diagnose(self.position, self.overall_fails)
    }

    fn ask_error(&self, work: &mut Work) -> Option<Bits> {
        let code = self.code;
        let positions = (0..code.n()).map(|index| code.position_at(index).unwrap_or(0));
        let format = OrUncorrectable(Word::new(code.n()).pattern_at(positions.collect()));

        let question = work
            .step("error", format, code.error(self.diagnosis()))
            .result()
            .wording(|| self.error_wording())
            .shows(|| numbered(code, |index| digit(self.received.get(index)), &[]))
            .shows(|| [self.findings()])
            .recalls_unaided(|| {
                let overall =
                    self.overall_fails.map(|fails| Exhibit::value("overall", digit(fails)));
                [Exhibit::value("position", self.position)].into_iter().chain(overall)
            });
        self.with_wrong_flips(question, &Bits::zeros(code.n())).ask()
    }

    fn findings(&self) -> Exhibit {
        let overall = match self.overall_fails {
            Some(true) => " The overall check fails.",
            Some(false) => " The overall check holds.",
            None => "",
        };
        Exhibit::Text(format!("The syndrome names {}.{overall}", self.position))
    }

    fn error_wording(&self) -> Wording {
        let method = match self.overall_fails {
            Some(_) => "A failed overall check means one error. If it holds while another check \
                        fails, there are two."
                .into(),
            None => format!(
                "Write {} zeros, and put a 1 at the position named, if the word has it.",
                self.code.n()
            ),
        };

        let working = match self.diagnosis() {
            Diagnosis::NoError => "Every check holds, so no bit is changed.".into(),
            Diagnosis::Position(position) => format!(
                "The wrong bit is at position {position}, counting from the {}.",
                end_name(self.code.first_bit)
            ),
            Diagnosis::OverallBit => {
                "Only the overall check fails, so the overall parity bit itself is wrong.".into()
            }
            Diagnosis::DoubleError => "A check fails but the overall parity holds, so two bits \
                                       are wrong. The word is uncorrectable."
                .into(),
            Diagnosis::PastTheEnd(position) => format!(
                "There is no position {position}, so more than one bit is wrong. The word is \
                 uncorrectable."
            ),
        };

        let prompt = "Write the error pattern, with a 1 at the wrong bit. Or type uncorrectable.";
        Wording::new("error", prompt).hints(
            "The code can put one wrong bit right, and no more.",
            method,
            working,
        )
    }

    /// The ways to flip the wrong bit, for a step whose answer is `base` plus the error pattern.
    fn with_wrong_flips<'w, 'a>(
        &self,
        mut question: WordQuestion<'w, 'a>,
        base: &Bits,
    ) -> WordQuestion<'w, 'a> {
        let code = self.code;
        let flipped = |index: usize| Some(base ^ &Bits::unit(code.n(), index));
        let flipped_at = |position: usize| code.index_of(position).map(flipped);
        let decoded_by = |other: HammingCode| {
            let word = other.decode(self.received)?;
            Some(Some(&(&word ^ self.received) ^ base))
        };

        for miscount in Miscount::ALL {
            question =
                question.slips(miscount.cause(), || flipped_at(miscount.of(code, self.position)?));
        }

        question
            .slips(mirrored_cause(), || decoded_by(mirrored(code)))
            .slips(Slip::OtherParity, || decoded_by(other_parity(code)))
            .slips(Slip::OffByOne, || flipped_at(self.position + 1).filter(|_| self.position > 0))
            .explain(|entered| match entered {
                Some(word) => self.flip_fault(&(word ^ base)),
                None => Some(GAVE_UP.into()),
            })
    }

    /// What is wrong with changing these bits of the received word.
    fn flip_fault(&self, flips: &Bits) -> Option<String> {
        let indices: Vec<usize> = flips.ones().collect();
        let deed = match indices[..] {
            [] => "With no bit changed".to_owned(),
            [index] => match self.code.position_at(index) {
                Some(position) => format!("With position {position} flipped"),
                None => "With the overall parity bit flipped".to_owned(),
            },
            _ => {
                return Some(format!(
                    "That changes {} bits of the received word, but the code can find only one.",
                    indices.len()
                ));
            }
        };
        Some(format!("{deed}, {} fails.", failing_check(self.code, &(self.received ^ flips))?))
    }

    fn ask_codeword(&self, work: &mut Work, error: Option<Bits>) -> Option<Bits> {
        let Self { code, received, .. } = *self;
        let has_given_up = work.is_own("error") && error.is_none();
        let format = OrUncorrectable(Word::new(code.n()).numbered_from(code.first_bit));

        let question = work
            .step("codeword", format, error.as_ref().map(|error| received ^ error))
            .result()
            .wording(|| {
                let working = match &error {
                    Some(error) => format!("{received} ⊕ {error} = {}.", received ^ error),
                    None => "No error pattern can be trusted, so the word is uncorrectable.".into(),
                };
                Wording::new("codeword", "Write the corrected word, or type uncorrectable.").hints(
                    "Adding the error pattern a second time removes it.",
                    format!("Flip each bit of {received} at which the error pattern has a 1."),
                    working,
                )
            })
            .recalls(|| {
                error
                    .iter()
                    .flat_map(|error| [Exhibit::value("r", received), Exhibit::value("e", error)])
            })
            .breaks_down(|_| xor::piece(vec![received.clone(), error.clone()?]))
            .slips(Slip::NotCorrected, || {
                error.iter().flat_map(|error| [Some(received.clone()), Some(error.clone())])
            });

        self.with_wrong_flips(question, received)
            .settled_if(has_given_up && code.decode(received).is_none())
            .ask()
    }

    fn ask_message(&self, work: &mut Work, codeword: Option<Bits>) {
        let Self { code, received, .. } = *self;
        let has_given_up = work.is_own("codeword") && codeword.is_none();
        let message = codeword.as_ref().map(|word| code.message(word));
        let format = OrUncorrectable(Word::new(code.k()).numbered_from(code.first_bit));

        work.step("message", format, message.clone())
            .result()
            .wording(|| {
                let positions = join(code.data_positions(), " ");
                let working = match &message {
                    Some(message) => {
                        format!("In the corrected word, positions {positions} hold {message}.")
                    }
                    None => "An uncorrectable word gives no message.".into(),
                };
                let prompt = "Read the message from left to right, or type uncorrectable.";
                Wording::new("message", prompt).hints(
                    "The message is what is left when the check bits are struck out.",
                    format!("Read positions {positions} of the corrected word."),
                    working,
                )
            })
            .shows(|| {
                codeword.iter().flat_map(|word| numbered(code, |index| digit(word.get(index)), &[]))
            })
            .recalls_unaided(|| codeword.iter().map(|word| Exhibit::value("codeword", word)))
            .slips(Slip::NotCorrected, || codeword.as_ref().map(|_| Some(code.message(received))))
            .slip(mirrored_cause(), || codeword.as_ref().map(|word| mirrored(code).message(word)))
            .slips(Slip::MisplacedData.by("take the message bits from one end of the word"), || {
                let ends = |word: &Bits| {
                    [0, code.n() - code.k()].map(|at| Some(word.slice(at..at + code.k())))
                };
                codeword.iter().flat_map(ends)
            })
            .explain(|entered| message_fault(code, entered.as_ref(), message.as_ref()))
            .settled_if(has_given_up && code.decode(received).is_none())
            .ask();
    }
}

fn message_fault(
    code: HammingCode,
    entered: Option<&Bits>,
    right: Option<&Bits>,
) -> Option<String> {
    let Some(entered) = entered else { return Some(GAVE_UP.into()) };
    let Some(right) = right else {
        return Some("A message can be trusted only if one flip makes every check hold.".into());
    };

    let wrong = (entered ^ right).ones().next()?;
    Some(format!(
        "Bit {} of the message stands at position {} of the corrected word. Read it again.",
        wrong + 1,
        code.data_positions()[wrong]
    ))
}
