//! The last step of encoding with g(x), and what can be wrong with a codeword.

use super::Encoder;
use crate::algebra::{Bits, Poly};
use crate::notation::Convention;
use crate::notation::text::counted;
use crate::step::format::Word;
use crate::step::{Cause, Describe, Exhibit, Question, Slip, Wording, Work};
use crate::tasks::working::encoding::{joined, other_codeword, place_name};
use crate::tasks::working::polynomial::long_multiplication;
use crate::tasks::working::polynomial::terms::Terms;

impl Encoder<'_> {
    fn with_remainder(&self, remainder: &Poly) -> Bits {
        self.convention
            .message_side
            .place(self.message, &self.convention.order.word(remainder, self.checks()))
    }

    /// The frames that have a check bit too many or too few: with the division done so, or only
    /// with its remainder written so.
    fn frames_of_other_widths(&self) -> Vec<Bits> {
        let Convention { order, message_side, .. } = self.convention;
        let remainder = |zeros: usize| &self.polynomial().shifted(zeros) % &self.generator;
        let right = remainder(self.checks());

        let mut frames = Vec::new();
        for width in [self.checks() + 1, self.checks().saturating_sub(1), right.width().max(1)] {
            for checks in [remainder(width), right.clone()] {
                let checks = order.word(&checks, width.max(checks.width()));
                frames.push(message_side.place(self.message, &checks));
            }
        }
        frames.retain(|frame| frame.len() != self.n());
        frames
    }

    /// What can be seen to be wrong with a word of the right length.
    fn fault(&self, word: &Bits) -> Option<Cause> {
        let Convention { order, variable: x, .. } = self.convention;
        if self.generator.divides(&order.poly(word)) {
            return other_codeword(word);
        }

        let finding = format!(
            "Your message bits are in place, but the check bits are wrong: g({x}) does not divide \
             that word."
        );
        self.holds_message(word).then(|| Slip::WrongChecks.seen_as(finding))
    }

    fn holds_message(&self, word: &Bits) -> bool {
        let side = self.convention.message_side;
        let mut places = side.inward(word.len()).zip(side.inward(self.message.len()));
        places.all(|(at, bit)| word.get(at) == self.message.get(bit))
    }

    /// For a word in which [`Self::fault`] sees nothing.
    fn message_fault(&self, word: &Bits) -> Option<String> {
        let place = place_name(self.convention.message_side);
        let bits = counted(self.message.len(), "bit");
        (self.fault(word).is_none() && !self.holds_message(word)).then(|| {
            format!(
                "Your word does not have the message in its {place} {bits}. Only the check bits \
                 are new."
            )
        })
    }

    fn codeword_step<'w, 'a>(
        &self,
        work: &'w mut Work<'a>,
        codeword: &Bits,
    ) -> Question<'w, 'a, Word> {
        let name = if self.is_last { "codeword" } else { "unextended" };
        work.step(name, Word::new(self.n()).or_polynomial(self.convention), codeword.clone())
            .result_if(self.is_last)
    }

    fn codeword_wording(&self) -> Wording {
        match self.is_last {
            true => Wording::new("codeword", "Write the codeword."),
            false => Wording::new("unextended", "Write the codeword before it is extended."),
        }
    }

    /// Asks for the message joined to `checks`, which `exhibit` puts in view. A student who divided
    /// a wrong `dividend` may add the checks to that.
    pub fn ask_codeword(
        &self,
        work: &mut Work,
        checks: &Bits,
        exhibit: Exhibit,
        dividend: Option<&Poly>,
    ) -> Bits {
        let Self { convention, message, .. } = *self;
        let Convention { order, message_side: side, .. } = convention;
        let shifted = self.polynomial().shifted(self.checks());

        let question = self
            .codeword_step(work, &side.place(message, checks))
            .wording(|| {
                self.codeword_wording().hints(
                    format!(
                        "The codeword is the message together with the remainder, which makes it \
                         a multiple of g({}).",
                        convention.variable
                    ),
                    format!(
                        "{message} goes {}. The remainder takes {}, {}.",
                        place_name(side),
                        counted(checks.len(), "bit"),
                        convention.order_phrase()
                    ),
                    joined(side, message, checks),
                )
            })
            .recalls(|| [exhibit])
            .ties(|| {
                dividend
                    .filter(|&dividend| *dividend != shifted)
                    .map(|dividend| order.word(&(dividend + &order.poly(checks)), self.n()))
            });
        self.with_slips(question, checks).ask()
    }

    fn with_slips<'w, 'a>(
        &self,
        question: Question<'w, 'a, Word>,
        checks: &Bits,
    ) -> Question<'w, 'a, Word> {
        let Convention { order, message_side: side, .. } = self.convention;
        let message = self.message;
        let polynomial = self.polynomial();
        let shifted = polynomial.shifted(self.checks());

        let question = question
            .slip(Slip::OtherLayout, || side.opposite().place(message, checks))
            .slip(Slip::OtherForm, || order.word(&(&polynomial * &self.generator), self.n()));
        let joined_to_message = |wrong: Poly| {
            side.place(message, &order.word(&wrong, wrong.width().max(self.checks())))
        };

        self.mistakes(&shifted)
            .into_iter()
            .filter(|(cause, _)| !matches!(cause.slip, Slip::CheckWidth | Slip::NotDivided))
            .fold(question, |question, (slip, wrong)| {
                question.slips(slip, || wrong.map(joined_to_message))
            })
            .slips(Slip::CheckWidth, || self.frames_of_other_widths())
            .slips(Slip::NotDivided, || {
                let at_front =
                    self.generator.shifted(shifted.width().saturating_sub(self.generator.width()));
                [&self.generator, &at_front].map(|once| order.word(&(&shifted + once), self.n()))
            })
            .diagnose(|word| self.fault(word))
            .slip(Slip::WrongEnd, || {
                self.with_remainder(
                    &(&order.poly(&message.reversed()).shifted(self.checks()) % &self.generator),
                )
            })
            .slip(Slip::Reversed, || side.place(message, &checks.reversed()))
            .explain(|word| self.message_fault(word))
    }

    pub fn multiply(&self, work: &mut Work) -> Bits {
        let convention = self.convention;
        let Convention { order, variable: x, .. } = convention;
        let n = self.n();

        let message = self.ask_message(work);

        let product = long_multiplication::ask(
            work,
            (&format!("m({x})"), &message),
            (&format!("g({x})"), &self.generator),
            convention,
            false,
        );

        let codeword = order.word(&product, n);
        let terms = Terms::of_word(&codeword, convention);

        self.codeword_step(work, &codeword)
            .wording(|| {
                self.codeword_wording().hints(
                    format!("The codeword is the coefficients of m({x})g({x})."),
                    format!(
                        "Write {n} bits, {}, with a 0 for each missing power.",
                        convention.order_phrase()
                    ),
                    format!("{} is {codeword}.", convention.show(&product)),
                )
            })
            .recalls(|| [Exhibit::value(format!("c({x})"), convention.show(&product))])
            .breaks_down(|_| terms.clone().word_piece())
            .explain(|word| {
                (!self.generator.divides(&order.poly(word))).then(|| terms.word_fault(word))
            })
            .slip(Slip::OtherForm, || {
                self.with_remainder(&(&self.polynomial().shifted(self.checks()) % &self.generator))
            })
            .slips(Slip::OrForXor, || {
                [order.word(&long_multiplication::uncancelled(&message, &self.generator), n)]
            })
            .slips(Slip::IntegerArithmetic, || {
                long_multiplication::as_integers(&message, &self.generator)
                    .map(|wrong| order.word(&wrong, n.max(wrong.width())))
            })
            .diagnose(|word| {
                other_codeword(word).filter(|_| self.generator.divides(&order.poly(word)))
            })
            .ask()
    }
}
