//! Reading the message back from a corrected word.

use std::sync::Arc;

use crate::algebra::{Bits, Matrix};
use crate::codes::golay;
use crate::given::{BlockCode, Given, Origin, Result};
use crate::notation::text::{counted, join};
use crate::step::Wording;
use crate::tasks::working::encoding::Form;
use crate::tasks::working::linear::presentation::{message_positions, unstated_message_bits};
use crate::tasks::working::linear::row_reduction::numbered;

/// How messages were encoded.
pub enum Encoding {
    /// The message stands in the codeword, at these bits.
    Systematic(Vec<usize>),
    /// c(x) = m(x)·g(x).
    Product,
    /// c = m·G, for a G that holds no identity.
    Matrix(Matrix),
}

pub struct MessageReader {
    code: Arc<BlockCode>,
    pub encoding: Encoding,
    /// The form that was not asked for, if it differs.
    other: Option<Encoding>,
}

fn by_matrix(generator: &Matrix, preferred: &[usize]) -> Encoding {
    let k = generator.height();
    let columns = generator.transposed();
    let copies = |bit: usize| {
        let unit = Bits::unit(k, bit);
        preferred
            .iter()
            .copied()
            .chain(0..generator.width())
            .find(|&column| columns.rows()[column] == unit)
    };
    (0..k)
        .map(copies)
        .collect::<Option<_>>()
        .map_or_else(|| Encoding::Matrix(generator.clone()), Encoding::Systematic)
}

impl MessageReader {
    /// Honours `form`. Without it a given G encodes as given, and any other code systematically.
    pub fn new(given: &Given, code: &Arc<BlockCode>) -> Result<Self> {
        let form = Form::of(given)?;
        let (systematic, plain, usually) = match &code.origin {
            Origin::Polynomial(..) => {
                let mut bits: Vec<usize> =
                    code.convention.message_side.inward(code.n).take(code.k).collect();
                bits.sort_unstable();
                (Encoding::Systematic(bits), Some(Encoding::Product), Form::Systematic)
            }
            Origin::Hamming(_) => {
                (Encoding::Systematic(message_positions(code)), None, Form::Systematic)
            }
            Origin::ExtendedGolay(generator, side) => {
                let order = code.convention.order;
                let linear = code.linear();
                let shift =
                    |row| order.word(&generator.shifted(order.power_at(row, golay::K)), golay::N);
                let shifts = Matrix::new(
                    code.n,
                    (0..golay::K).map(|row| golay::extend_word(&shift(row), *side)),
                );
                (
                    by_matrix(&linear.generator, &[]),
                    Some(Encoding::Matrix(shifts)),
                    Form::Systematic,
                )
            }
            _ => {
                let linear = code.linear();
                let as_given = || by_matrix(&linear.generator, &linear.message_columns);
                let plain = (linear.generator != linear.systematic).then(as_given);
                (Encoding::Systematic(linear.message_columns.clone()), plain, Form::NonSystematic)
            }
        };

        let (encoding, other) = match plain {
            Some(plain) if form.unwrap_or(usually) == Form::NonSystematic => {
                (plain, Some(systematic))
            }
            plain => (systematic, plain),
        };
        Ok(Self { code: code.clone(), encoding, other })
    }

    /// What the statement must say for the message to be found.
    pub fn phrase(&self) -> String {
        let x = self.code.convention.variable;
        if let (Encoding::Systematic(bits), Some(place)) =
            (&self.encoding, unstated_message_bits(&self.code))
            && *bits == self.code.linear().message_columns
        {
            return format!(" The message is in {place}.");
        }
        match (&self.encoding, &self.other, &self.code.origin) {
            (_, None, _) => String::new(),
            (Encoding::Product, ..) | (Encoding::Matrix(_), _, Origin::ExtendedGolay(..)) => {
                format!(" It was encoded as m({x})g({x}).")
            }
            (Encoding::Systematic(bits), _, origin)
                if matches!(origin, Origin::Polynomial(..) | Origin::ExtendedGolay(..))
                    || *bits == self.code.linear().message_columns =>
            {
                " It was encoded in systematic form.".into()
            }
            _ => " It was encoded with G as given.".into(),
        }
    }

    /// Any word gives some message, so that a wrong codeword can be followed.
    pub fn read(&self, word: &Bits) -> Bits {
        self.read_as(&self.encoding, word)
    }

    pub fn read_in_other_form(&self, word: &Bits) -> Option<Bits> {
        self.other.as_ref().map(|other| self.read_as(other, word))
    }

    fn read_as(&self, encoding: &Encoding, word: &Bits) -> Bits {
        let code = &self.code;
        let order = self.code.convention.order;
        let message = match encoding {
            Encoding::Systematic(bits) => Some(word.select(bits.iter().copied())),
            Encoding::Product => code
                .generator_polynomial()
                .map(|g| order.word(&order.poly(word).div_rem(g).0, code.k)),
            Encoding::Matrix(generator) => {
                let bits = &code.linear().message_columns;
                generator.select_columns(bits).solve(&word.select(bits.iter().copied()))
            }
        };
        message.unwrap_or_else(|| Bits::zeros(code.k))
    }

    /// The codeword that carries `message`.
    pub fn encode(&self, message: &Bits) -> Bits {
        let linear = self.code.linear();
        let carried =
            Matrix::new(self.code.k, linear.systematic.rows().iter().map(|row| self.read(row)));
        linear.systematic.combine_rows(&carried.solve(message).unwrap_or_else(|| message.clone()))
    }

    /// The k bits at the end where the message is not.
    pub fn read_at_other_end(&self, word: &Bits) -> Option<Bits> {
        let Encoding::Systematic(bits) = &self.encoding else { return None };
        Some(word.select(bits.iter().rev().map(|bit| self.code.n - 1 - bit)))
    }

    pub fn wording(&self, codeword: Option<&Bits>) -> Wording {
        let convention = self.code.convention;
        let k = self.code.k;
        let x = convention.variable;
        let vector = convention.vector_name();

        let (idea, method) = match &self.encoding {
            Encoding::Systematic(bits) => (
                "The message stands unchanged inside the codeword.".into(),
                format!("Take {}, counting from the left.", numbered("bit", bits)),
            ),
            Encoding::Product => (
                format!("The codeword is m({x})g({x}), so the message is a quotient."),
                format!(
                    "Divide c({x}) by g({x}), and write the quotient as {}.",
                    counted(k, "bit")
                ),
            ),
            Encoding::Matrix(_) => (
                format!(
                    "The codeword is the sum of the {vector}s of G at which the message has a 1."
                ),
                format!("Find which of the {} add up to c.", counted(k, vector)),
            ),
        };

        let working = match (codeword, &self.encoding) {
            (None, _) => "With no codeword there is no message: it is uncorrectable.".into(),
            (Some(word), Encoding::Matrix(generator)) if !word.is_zero() => {
                let message = self.read(word);
                format!(
                    "{word} = {}, so m = {message}.",
                    join(message.ones().map(|row| &generator.rows()[row]), " ⊕ ")
                )
            }
            (Some(word), _) => format!("{method} That turns {word} into {}.", self.read(word)),
        };
        Wording::new("message", "Which message was sent?").hints(idea, method, working)
    }
}
