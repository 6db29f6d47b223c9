//! The position of an error, as an answer.

use crate::codes::hamming::HammingCode;
use crate::notation::prose::mentions;
use crate::notation::{Reading, read_count, split_label};
use crate::step::format::{Count, Format};
use crate::step::{Shape, Typed};

/// A position as the code numbers it, or 0 for none. "Third bit from the right" is believed.
#[derive(Clone, Copy)]
pub struct Position(pub HammingCode);

impl Format for Position {
    type Value = usize;

    fn read(&self, text: &str) -> Reading<usize> {
        let number = match read_count(text, "bit position place") {
            Ok(number) => Count.read(&format!("{number:.0}"))?,
            // A bit may go by its name, such as D7.
            Err(why) => match split_label(&format!("{text} =")) {
                Some((label, rest)) if is_bit_name(&label.stem, rest) => label.number,
                _ => return Err(why),
            },
        };

        let len = self.0.n();
        let index = match (mentions(text, "left"), mentions(text, "right")) {
            _ if !mentions(text, "from") || !(1..=len).contains(&number) => return Ok(number),
            (true, false) => number - 1,
            (false, true) => len - number,
            _ => return Ok(number),
        };
        Ok(self.0.position_at(index).unwrap_or(0))
    }

    fn write(&self, position: &usize) -> String {
        Count.write(position)
    }

    fn typed(&self) -> Typed {
        Count.typed()
    }

    fn difference(&self, entered: &usize, right: &usize) -> String {
        Count.difference(entered, right)
    }

    fn is_trivial(&self, position: &usize) -> bool {
        Count.is_trivial(position)
    }

    fn shape(&self, position: &usize) -> Shape {
        Count.shape(position)
    }
}

fn is_bit_name(stem: &str, rest: &str) -> bool {
    let is_all_said = !rest.contains(|c: char| c.is_ascii_digit()) && !mentions(rest, "or not");
    is_all_said && (stem.len() == 1 || stem == "bit")
}
