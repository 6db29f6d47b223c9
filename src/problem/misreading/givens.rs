//! A part's own givens and options, taken for others.

use super::Search;
use crate::algebra::Bits;
use crate::given::{Code, Node};
use crate::notation::text::keyword;
use crate::notation::{is_algebraic, read_bits};
use crate::problem::Part;
use crate::step::Slip;

/// The keys that hold a word.
const WORDS: [&str; 3] = ["message", "received", "input"];

impl Search {
    fn given(&self, key: &str) -> Option<String> {
        self.alone.parts[0].givens.get(key).map(Node::text)
    }

    /// Both values of an option are tried. The one that was set explains no wrong answer.
    pub(super) fn options<'k>(&mut self, keys: impl Iterator<Item = &'k str>) {
        for key in keys {
            let values = match key {
                "form" => [("systematic", Slip::OtherForm), ("non-systematic", Slip::OtherForm)],
                "tail" => [("no", Slip::NoTail), ("yes", Slip::TailKept)],
                _ => continue,
            };
            for (value, slip) in values {
                if self.given(key).is_none_or(|set| keyword(&set) != value) {
                    self.common(slip, |problem| problem.parts[0].givens.set(key, value));
                }
            }
        }
    }

    pub(super) fn givens(&mut self, code: Option<&Code>) {
        for key in WORDS {
            let Some(word) = self.given(key).and_then(|text| plain_bits(&text)) else { continue };
            let cause =
                Slip::WrongEnd.by(format!("read the {} from its other end", given_name(key)));
            self.common(cause, |problem| problem.parts[0].givens.set(key, word.reversed()));

            if let (Some(Code::Crc(generator)), "received") = (code, key) {
                self.other_frames(&word, generator.degree());
            }
        }

        if let (Some(dividend), Some(divisor)) = (self.given("dividend"), self.given("divisor")) {
            self.rare(Slip::WrongOperand.by("swap the dividend and the divisor"), |problem| {
                problem.parts[0].givens.set("dividend", divisor);
                problem.parts[0].givens.set("divisor", dividend);
            });
        }
        if let Some(dividend) = self.given("dividend").and_then(|text| plain_bits(&text)) {
            let divisor = self.given("divisor").unwrap_or_default();
            let zeros = self.alone.convention.read_poly(&divisor).map_or(0, |poly| poly.degree());
            let padded =
                self.alone.convention.order.high_side().place(&dividend, &Bits::zeros(zeros));
            self.rare(Slip::WrongOperand.by("append zeros, as for a CRC"), |problem| {
                problem.parts[0].givens.set("dividend", padded);
            });
        }
    }

    /// A receiver divides the frame as it came: no less of it, and no more.
    fn other_frames(&mut self, frame: &Bits, checks: usize) {
        let side = self.alone.convention.order.high_side();
        let mut places: Vec<usize> =
            side.inward(frame.len()).take(frame.len().saturating_sub(checks)).collect();
        places.sort_unstable();
        let message = frame.select(places);
        let zeros = Bits::zeros(checks);

        for (slip, deed, word) in [
            (Slip::WrongOperand, "divide only the message part of the frame", message.clone()),
            (
                Slip::WrongOperand,
                "put zeros in place of the check bits",
                side.place(&message, &zeros),
            ),
            (
                Slip::CheckWidth,
                "append zeros to a frame that has its check bits",
                side.place(frame, &zeros),
            ),
        ] {
            self.common(slip.by(deed), |problem| problem.parts[0].givens.set("received", word));
        }
    }

    pub(super) fn givens_of(&mut self, other: &Part) {
        for key in WORDS {
            let Some(word) = other.givens.get(key).filter(|_| self.given(key).is_some()) else {
                continue;
            };
            let deed = format!("use the {} of part ({})", given_name(key), other.id);
            self.rare(Slip::WrongOperand.by(deed), |problem| {
                problem.parts[0].givens.set(key, word.clone());
            });
        }
    }
}

/// What a student would call the given under this key.
pub fn given_name(key: &str) -> String {
    match key {
        "received" => "received word".into(),
        "left" => "first factor".into(),
        "right" => "second factor".into(),
        _ => key.replace('-', " "),
    }
}

fn plain_bits(text: &str) -> Option<Bits> {
    if is_algebraic(text) { None } else { read_bits(text).ok() }
}
