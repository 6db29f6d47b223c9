//! A row operation, as it is written beside a matrix.

use std::fmt;

use crate::notation::text::SUBSCRIPTS;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Operation {
    /// The first becomes the sum of the others.
    Add(usize, Vec<usize>),
    Swap(usize, usize),
}

const ADVICE: &str = "Write an operation as R3 = R3 + R1, or as R1 <-> R2.";

impl Operation {
    /// Whether typing this begins an operation, and not a row of bits.
    pub fn begins_with(text: &str) -> bool {
        text.trim_start().starts_with(['r', 'R', 's', 'S'])
    }

    /// Reads `R3 = R3 + R1`, `R3 += R1`, `R3 + R1 -> R3`, `R1 <-> R2` or `swap 1 2`.
    pub fn read(text: &str, rows: usize) -> Result<Self, String> {
        let text: String = text.to_lowercase().chars().map(without_subscript).collect();
        let index =
            |digits: &str| digits.parse::<usize>().ok()?.checked_sub(1).filter(|&row| row < rows);
        let Some(named) = numbers(&text).map(index).collect::<Option<Vec<usize>>>() else {
            return Err(format!("The rows are R1 to R{rows}."));
        };

        let has = |signs: &[&str]| signs.iter().any(|sign| text.contains(sign));
        let is_in_place = has(&["+=", "-="]);
        let is_sum = has(&["+", "⊕", "-=", "−"]);
        let names_target = has(&["->", "→"]) || (has(&["="]) && !is_in_place);

        match named[..] {
            [a, b] if has(&["swap", "<->", "<>", "↔", "⇄"]) => Ok(Self::Swap(a, b)),
            [target, other] if is_sum && !names_target && other != target => {
                Ok(Self::Add(target, named))
            }
            [target, _, _, ..] if is_in_place => Self::sum(target, &named),
            [_, _, .., target] if begins_with_sum(&text) => {
                Self::sum(target, &named[..named.len() - 1])
            }
            [target, _, _, ..] => Self::sum(target, &named[1..]),
            _ => Err(ADVICE.into()),
        }
    }

    fn sum(target: usize, terms: &[usize]) -> Result<Self, String> {
        if terms.iter().filter(|&&row| row == target).count() != 1 {
            return Err(format!("R{} must be in its own sum once, or it is lost.", target + 1));
        }
        Ok(Self::Add(target, terms.to_vec()))
    }
}

fn without_subscript(symbol: char) -> char {
    match SUBSCRIPTS.iter().position(|&low| low == symbol) {
        Some(digit) => char::from(b'0' + digit as u8),
        None => symbol,
    }
}

fn numbers(text: &str) -> impl Iterator<Item = &str> {
    text.split(|symbol: char| !symbol.is_ascii_digit()).filter(|digits| !digits.is_empty())
}

/// Whether several rows come before the arrow or the equals sign, as in `R3 + R1 -> R3`.
fn begins_with_sum(text: &str) -> bool {
    let sides = text.split_once(['=', '>', '→', '<', '←']);
    sides.is_some_and(|(left, _)| numbers(left).count() > 1)
}

impl fmt::Display for Operation {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let name = |row: &usize| format!("R{}", row + 1);
        match self {
            Self::Swap(a, b) => write!(formatter, "{} <-> {}", name(a), name(b)),
            Self::Add(target, terms) => {
                let terms: Vec<String> = terms.iter().map(name).collect();
                write!(formatter, "{} = {}", name(target), terms.join(" + "))
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Operation;

    #[test]
    fn the_usual_spellings_are_one_operation() {
        for text in
            ["R3 = R3 + R1", "r3+=r1", "R3 + R1 -> R3", "R₃ → R₃ ⊕ R₁", "R3 <- R3+R1", "R3+R1"]
        {
            assert_eq!(Operation::read(text, 3), Ok(Operation::Add(2, vec![2, 0])), "{text}");
        }
        for text in ["R1 <-> R2", "swap 1 2", "R1↔R2"] {
            assert_eq!(Operation::read(text, 3), Ok(Operation::Swap(0, 1)), "{text}");
        }
    }

    #[test]
    fn subtracting_a_row_is_adding_it() {
        for text in ["R3 = R3 - R1", "R3 → R3 − R1", "R3 <- R3 - R1", "R3 - R1 -> R3", "R3 -= R1"]
        {
            assert_eq!(Operation::read(text, 3), Ok(Operation::Add(2, vec![2, 0])), "{text}");
        }
    }

    #[test]
    fn several_rows_are_added_at_once() {
        for text in ["R3 = R3 + R1 + R2", "R3 += R1 + R2", "R3 + R1 + R2 -> R3"] {
            assert_eq!(Operation::read(text, 3), Ok(Operation::Add(2, vec![2, 0, 1])), "{text}");
        }
    }

    #[test]
    fn one_that_loses_a_row_or_names_none_is_refused() {
        for text in ["R3 = R1 + R2", "R3 = R1", "R4 = R4 + R1", "R0 <-> R1", "R1 + R1", "r"] {
            assert!(Operation::read(text, 3).is_err(), "{text}");
        }
    }
}
