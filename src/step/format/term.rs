//! AND terms over syndrome bits, some of them inverted.

use super::{Format, rows};
use crate::algebra::Bits;
use crate::notation::text::{counted, join, subscript};
use crate::notation::{Reading, counted_from_one, read_product};
use crate::step::Typed;

/// A product such as `s1 s2 s3'` over `len` bits. The value says for each bit whether the gate
/// takes it as it is (`true`), inverted (`false`) or not at all.
#[derive(Clone, Copy, Debug)]
pub struct AndTerm {
    pub len: usize,
}

impl AndTerm {
    /// The term that is 1 for these bits and no others.
    pub fn detecting(bits: &Bits) -> Vec<Option<bool>> {
        bits.iter().map(Some).collect()
    }

    fn factors(term: &[Option<bool>], factor: impl Fn(usize, bool) -> String) -> String {
        join((1..).zip(term).filter_map(|(number, input)| Some(factor(number, (*input)?))), " ")
    }
}

impl Format for AndTerm {
    type Value = Vec<Option<bool>>;

    fn read(&self, text: &str) -> Reading<Self::Value> {
        read_product(text, self.len)
    }

    /// The rows count from 0 if that is the only way to read them all.
    fn rows(&self, text: &str, wanted: usize) -> Reading<Vec<String>> {
        let rows = rows::by_subscript(self, text, wanted)?;
        let are_read =
            |rows: &[String]| rows.iter().all(|row| row.is_empty() || self.read(row).is_ok());
        if are_read(&rows) {
            return Ok(rows);
        }
        let renumbered: Vec<String> = rows.iter().map(|row| counted_from_one(row)).collect();
        Ok(if are_read(&renumbered) { renumbered } else { rows })
    }

    fn write(&self, term: &Self::Value) -> String {
        Self::factors(term, |number, straight| {
            format!("s{number}{}", if straight { "" } else { "'" })
        })
    }

    fn show(&self, term: &Self::Value) -> String {
        Self::factors(term, |number, straight| {
            format!("s{}{}", subscript(number), if straight { "" } else { "′" })
        })
    }

    fn typed(&self) -> Typed {
        Typed::Text("a product such as s1 s2', where ' inverts".into())
    }

    fn check_size(&self, term: &Self::Value) -> Reading<()> {
        if term.len() == self.len {
            return Ok(());
        }
        Err(format!("that has {}, but the gate takes {}", counted(term.len(), "bit"), self.len))
    }

    fn spellings(&self, term: &Self::Value) -> Vec<String> {
        let bits = term.iter().copied().collect::<Option<Bits>>().map(|bits| bits.to_string());
        [self.write(term), self.write(term).replace(' ', "")].into_iter().chain(bits).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_usual_spellings_are_read() {
        for text in [
            "s1 s2' s3'",
            "s1s2's3'",
            "s3’ s1 s2’",
            "S1·¬S2·¬S3",
            "s1 & ~s2 & ~s3",
            "s1*!s2*!s3",
            "s₁ s̄₂ s̄₃",
            "s1 s2̄ s̅3̅",
            "e4 = s1 and not s2 and not s3",
            "s_1 \\bar{s}_2 \\overline{s_3}",
            "(s1)(s2)'(~s3)",
            "(s1 ∧ s2′ ∧ s3′)",
            "100",
            "1 0 0",
        ] {
            assert_eq!(
                AndTerm { len: 3 }.read(text),
                Ok(AndTerm::detecting(&Bits::of("100"))),
                "{text}"
            );
        }
    }

    #[test]
    fn what_is_no_product_is_refused_with_the_cause() {
        for (text, cause) in [
            ("s1 + s2", "product"),
            ("s1 s4", "no s4"),
            ("s0", "no s0"),
            ("s1 s1'", "twice"),
            ("~(s1 s2)", "brackets"),
            ("s1 ~", "nothing to invert"),
            ("s s2", "number"),
            ("s99999999999999999999999", "number"),
            ("r1 r2", "'r'"),
        ] {
            assert!(AndTerm { len: 3 }.read(text).unwrap_err().contains(cause), "{text}");
        }
    }
}
