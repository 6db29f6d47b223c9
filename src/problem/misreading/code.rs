//! The code, taken for another.

use super::Search;
use crate::algebra::{Bits, Field, Poly};
use crate::codes::convolutional::ConvolutionalCode;
use crate::codes::hamming::HammingCode;
use crate::codes::linear::Side;
use crate::given::{Code, Fields, Node, Value};
use crate::notation::Order;
use crate::problem::Problem;
use crate::problem::instance::CODE_EXAMPLE;
use crate::step::Slip;

impl Search {
    pub(super) fn code(&mut self, code: &Code) {
        match code {
            Code::Block(block) => match (block.hamming(), block.bch(), code.generator_polynomial())
            {
                (Some(hamming), _, _) => self.hamming(hamming),
                (_, Some(bch), _) => self.other_field(&bch.field),
                (_, _, Some(generator)) => {
                    self.generator_backwards(generator);
                    self.other_factor(block.n, generator);
                }
                _ => self.other_matrix(),
            },
            Code::Crc(generator) => self.generator_backwards(generator),
            Code::ReedSolomon(code) => {
                let (root, name) = if code.first_root == 0 { ("1", "α") } else { ("0", "α⁰") };
                let cause = Slip::OtherConvention.by(format!("start the roots at {name}"));
                self.common(cause, with_code("first-root", root));
                self.other_field(&code.field);
            }
            Code::Convolutional(code) => self.convolutional(code),
            _ => {}
        }
    }

    fn generator_backwards(&mut self, generator: &Poly) {
        let convention = self.alone.convention;
        let backwards = convention.write(&generator.reciprocal());
        let deed = format!("read g({}) from its other end", convention.variable);
        self.common(Slip::OtherConvention.by(deed), with_code("generator", backwards));
    }

    fn hamming(&mut self, code: &HammingCode) {
        self.common(Slip::OtherParity, with_code("parity", if code.odd { "even" } else { "odd" }));

        let first = if code.first_bit == Side::Right { "left" } else { "right" };
        let cause = Slip::WrongEnd.by(format!("number the positions from the {first}"));
        self.common(cause, with_code("first-bit", first));

        if let Some(side) = code.extended {
            let place = if side == Side::Left { "last" } else { "first" };
            let cause = Slip::OtherConvention.by(format!("put the overall parity bit {place}"));
            self.rare(cause, with_code("extended", place));
        }
    }

    /// The field of the reciprocal polynomial, which is primitive too.
    fn other_field(&mut self, field: &Field) {
        let other = self.alone.convention.write(&field.primitive().reciprocal());
        let cause = Slip::OtherConvention.by("build the field on another primitive polynomial");
        self.rare(cause, with_code("primitive", other));
    }

    fn other_factor(&mut self, n: usize, generator: &Poly) {
        let (check, rest) = Poly::cycle(n).div_rem(generator);
        if !rest.is_zero() {
            return;
        }

        let convention = self.alone.convention;
        let code = Fields::default().with("kind", "cyclic").with("n", n);
        let code = code.with("generator", convention.write(&check));
        let deed = format!("use h({0}) in place of g({0})", convention.variable);
        self.rare(Slip::WrongOperand.by(deed), |problem| problem.code = Some(code.into()));
    }

    fn other_matrix(&mut self) {
        let Some(Ok(fields)) = self.alone.code.as_ref().map(|code| Fields::of(code, CODE_EXAMPLE))
        else {
            return;
        };
        for (given, taken, deed) in [
            ("generator", "parity-check", "take G for H"),
            ("parity-check", "generator", "take H for G"),
        ] {
            if let Some(matrix) = fields.get(given) {
                let code = Fields::default().with("kind", "linear").with(taken, matrix.clone());
                self.rare(Slip::WrongOperand.by(deed), |problem| problem.code = Some(code.into()));
            }
        }
    }

    fn convolutional(&mut self, code: &ConvolutionalCode) {
        let [generators] = code.generators() else { return };
        let taps = |generator: &Poly| Order::LowFirst.word(generator, code.memory() + 1);
        let given_by = |rows: Vec<Bits>| {
            let rows = Value::List(rows.into_iter().map(Node::from).collect());
            let code = Fields::default().with("kind", "convolutional").with("generators", rows);
            move |problem: &mut Problem| problem.code = Some(code.into())
        };

        let backwards = generators.iter().map(|generator| taps(generator).reversed());
        let cause = Slip::OtherConvention.by("read the generators from their other end");
        self.common(cause, given_by(backwards.collect()));
        self.common(Slip::SwappedOutputs, given_by(generators.iter().rev().map(taps).collect()));
    }
}

fn with_code(key: &'static str, value: impl Into<Node>) -> impl FnOnce(&mut Problem) {
    move |problem| {
        if let Some(Ok(fields)) =
            problem.code.take().map(|code| Fields::from_node(code, CODE_EXAMPLE))
        {
            problem.code = Some(fields.with(key, value).into());
        }
    }
}
