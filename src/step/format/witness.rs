//! Answers that prove something by an example: two words, a permutation, or "none".

use super::Format;
use crate::algebra::Bits;
use crate::notation::prose::{is_among, mentions, without_heading};
use crate::notation::text::{counted, join, keyword, lone_digits, value_of};
use crate::notation::{
    Reading, labelled_items, plain_maths, read_bits, read_cycles, read_integers,
};
use crate::step::Typed;

/// An example, where `None` says that there is not one.
#[derive(Clone, Debug)]
pub struct OrNone<F>(pub F);

impl<F: Format> Format for OrNone<F> {
    type Value = Option<F::Value>;

    fn read(&self, text: &str) -> Reading<Self::Value> {
        let is_denial = mentions(text, "none no not nothing impossible")
            && !mentions(text, "or maybe perhaps sure know idea")
            && !text.contains(|c: char| c.is_ascii_digit());
        if is_denial || matches!(keyword(&value_of(text)).as_str(), "-" | "∅" | "n/a" | "{}") {
            return Ok(None);
        }
        self.0.read(text).map(Some)
    }

    fn write(&self, example: &Self::Value) -> String {
        example.as_ref().map_or("none".into(), |example| self.0.write(example))
    }

    fn typed(&self) -> Typed {
        Typed::Text(format!("{}, or none", self.0.typed().phrase()))
    }

    fn difference(&self, entered: &Self::Value, _: &Self::Value) -> String {
        if entered.is_none() { "Look again." } else { "That does not show it." }.into()
    }

    fn check_size(&self, example: &Self::Value) -> Reading<()> {
        example.as_ref().map_or(Ok(()), |example| self.0.check_size(example))
    }

    fn echo(&self, text: &str) -> Reading<String> {
        if self.read(text)?.is_none() { Ok(self.write(&None)) } else { self.0.echo(text) }
    }
}

/// Two words of this length. Their sum may follow an `=`, and the zero word alone stands for itself
/// twice.
#[derive(Clone, Copy, Debug)]
pub struct Pair(pub usize);

impl Format for Pair {
    type Value = [Bits; 2];

    fn read(&self, text: &str) -> Reading<[Bits; 2]> {
        let len = self.0;
        let text = match labelled_items(text) {
            Some(items) => join(items.into_iter().map(|(_, word)| word), ", "),
            None => without_heading(&plain_maths(text)).to_lowercase(),
        };
        let words =
            text.split('=').next().unwrap_or_default().replace("and", " ").replace("d(", "(");
        let bits = read_bits(&words.replace(|c| "+;,&()[]{}\n".contains(c), " "))?;
        if bits.len() == 2 * len || (bits.len() == len && bits.is_zero()) {
            return Ok([bits.slice(0..len), bits.slice(len..2 * len)]);
        }
        Err(format!("that has {}: give two words of {len}", counted(bits.len(), "bit")))
    }

    fn write(&self, words: &[Bits; 2]) -> String {
        join(words, ", ")
    }

    fn typed(&self) -> Typed {
        Typed::Text("two words".into())
    }
}

/// This many positions in a new order. They are written from 1, or else from 0, and the value
/// counts from 0.
#[derive(Clone, Copy, Debug)]
pub struct Permutation(pub usize);

impl Format for Permutation {
    type Value = Vec<usize>;

    fn read(&self, text: &str) -> Reading<Vec<usize>> {
        let digits = value_of(text);
        let len = self.0;
        if digits.to_lowercase().starts_with("revers") {
            return Ok((0..len).rev().collect());
        }
        if is_among(&digits, "identity id ()") {
            return Ok((0..len).collect());
        }
        if mentions(&digits, "swap exchange interchange") {
            return match read_integers(&digits)?[..] {
                [first, second] => read_cycles(&format!("({first} {second})"), len),
                _ => Err("write each swap in brackets, as in (1 2)(3 4)".into()),
            };
        }
        // One bracket that holds every position is the list itself.
        let is_list = read_integers(&digits).is_ok_and(|positions| positions.len() >= len);
        if digits.starts_with('(') && (digits.matches('(').count() > 1 || !is_list) {
            if digits.len() == len + 2 && digits.bytes().filter(u8::is_ascii_digit).count() == len {
                return Err("this reads as a cycle and as a list: leave out the brackets for a \
                            list"
                    .into());
            }
            return read_cycles(&digits, len);
        }

        let positions = match lone_digits(&digits) {
            Some(positions) if len < 10 => positions,
            _ => read_integers(text)?,
        };
        let first = usize::from(!positions.contains(&0));
        Ok(positions.into_iter().map(|position| position - first).collect())
    }

    fn write(&self, order: &Vec<usize>) -> String {
        join(order.iter().map(|index| index.saturating_add(1)), " ")
    }

    fn typed(&self) -> Typed {
        Typed::Text("positions with spaces between, reverse".into())
    }

    fn check_size(&self, order: &Vec<usize>) -> Reading<()> {
        if order.len() == self.0 && (0..self.0).all(|index| order.contains(&index)) {
            Ok(())
        } else {
            Err(format!("list each of the positions 1 to {} once", self.0))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_pair_is_read_however_its_words_are_joined() {
        for text in
            ["110 011", "110+011 = 101", "(110), (011)", "110 and 011", "110\n011", "110 ⊕ 011"]
        {
            assert_eq!(Pair(3).read(text), Ok(["110", "011"].map(Bits::of)), "{text}");
        }
        assert!(Pair(3).read("110").is_err());
    }

    #[test]
    fn a_permutation_counts_from_one_or_from_zero() {
        for text in ["3 2 1", "321", "2, 1, 0", "[3,2,1]", "Reversed"] {
            assert_eq!(Permutation(3).read(text), Ok(vec![2, 1, 0]), "{text}");
        }
        assert_eq!(Permutation(4).read("(1 2)(3 4)"), Ok(vec![1, 0, 3, 2]));
        assert!(Permutation(3).check_size(&vec![0, 0, 1]).is_err());
    }
}
