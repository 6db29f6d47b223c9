//! The text of equations between numbered bits.

use std::collections::BTreeSet;

use crate::given::fields::MOST_FAULTS;
use crate::given::{Fields, Refusal, Result};
use crate::limits;
use crate::notation::Reading;
use crate::notation::text::{excerpt, tidy};

pub(super) const KEY: &str = "equations";
const EXAMPLE: &str = "[c4 = m1 + m3, c5 = m1 + m2]";

/// What papers put in an equation that means no more than a plainer sign, or nothing.
const SPELLINGS: [(&str, &str); 13] = [
    ("\\\\", ";"),
    (" and ", ";"),
    ("\\equiv", "="),
    ("≡", "="),
    ("xor", "+"),
    ("^", "+"),
    ("\\pmod{2}", ""),
    ("\\pmod 2", ""),
    ("(mod 2)", ""),
    ("mod 2", ""),
    ("&", ""),
    ("'", ""),
    ("′", ""),
];

/// A bit such as m₃.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Bit {
    pub letter: char,
    pub number: usize,
}

#[derive(Clone, Debug)]
pub(super) struct Equation {
    /// The bit that stands alone on one side.
    pub name: Option<Bit>,
    pub terms: BTreeSet<Bit>,
    /// Whether the terms are said to add up to 0.
    pub is_zero: bool,
    /// Its place among the equations as written.
    pub row: usize,
}

/// One equation or more, in the order of their names.
pub(super) fn read_equations(fields: &Fields) -> Result<Vec<Equation>> {
    let lines = fields.required(KEY, EXAMPLE, lines)?;
    let mut equations = Vec::new();
    let mut faults = Vec::new();
    for (row, line) in lines.iter().enumerate() {
        match read_equation(row, line) {
            Ok(equation) => equations.push(equation),
            Err(why) => faults.push((row, why)),
        }
    }

    let refuse = |(row, why): (usize, String)| {
        let cause = format!("`{KEY}` cannot be read: in equation {}, {why}", row + 1);
        fields.refuse_row(KEY, (row, lines.len()), cause, format!("write them as in {EXAMPLE}"))
    };
    Refusal::any(faults.into_iter().take(MOST_FAULTS).map(refuse))?;

    equations.sort_by_key(|equation| equation.name.map_or(equation.row + 1, |name| name.number));
    Ok(equations)
}

fn lines(text: &str) -> Reading<Vec<String>> {
    let too_many = || format!("there are more equations than the limit of {}", limits::CODE_LENGTH);
    if text.matches('=').count() > 2 * limits::CODE_LENGTH {
        return Err(too_many());
    }

    let mut text = tidy(text).to_lowercase();
    for (spelling, meaning) in SPELLINGS {
        text = text.replace(spelling, meaning);
    }
    let lines = text.split(['\n', ';', ',']).flat_map(side_by_side);
    let lines = lines.map(|line| line.trim().trim_end_matches('.'));
    let lines: Vec<String> = lines.filter(|line| !line.is_empty()).map(str::to_owned).collect();
    match lines.len() {
        0 => Err("there are no equations".into()),
        count if count > limits::CODE_LENGTH => Err(too_many()),
        _ => Ok(lines),
    }
}

/// Splits `c4 = m1 + m2 c5 = m2` where only a space parts two bits.
fn side_by_side(line: &str) -> Vec<&str> {
    if line.matches('=').count() < 2 {
        return vec![line];
    }
    let mut pieces = Vec::new();
    let mut start = 0;
    for (gap, _) in line.match_indices(' ') {
        if line[gap + 1..].starts_with(char::is_alphabetic)
            && line[..gap].trim_end().ends_with(|c: char| c.is_ascii_digit() || c == '}')
        {
            pieces.push(&line[start..gap]);
            start = gap;
        }
    }
    pieces.push(&line[start..]);
    pieces
}

fn read_equation(row: usize, line: &str) -> Reading<Equation> {
    let sides = line.split('=').filter(|side| !side.trim().is_empty());
    let sides: Vec<BTreeSet<Bit>> = sides.map(read_sum).collect::<Reading<_>>()?;
    if line.ends_with('=') {
        return Err("a term is missing".into());
    }

    let lone = |side: &BTreeSet<Bit>| side.first().copied().filter(|_| side.len() == 1);
    let (name, terms, is_zero) = match &sides[..] {
        [sum] => (None, sum.clone(), false),
        [left, right] if left.len() == 1 => (lone(left), right.clone(), false),
        [left, right] if right.len() == 1 && left.len() > 1 => (lone(right), left.clone(), false),
        [left, right] => (None, left ^ right, true),
        [name, sum, zero] if name.len() == 1 && zero.is_empty() => (lone(name), sum.clone(), true),
        [name, alias, sum] if name.len() == 1 && alias.len() == 1 => {
            (lone(name), sum.clone(), false)
        }
        _ => return Err("there is more than one =. Put ; between equations".into()),
    };
    Ok(Equation { name, terms, is_zero, row })
}

/// A repeated term cancels, and `0` has none.
fn read_sum(text: &str) -> Reading<BTreeSet<Bit>> {
    let mut bits = BTreeSet::new();
    for term in text.split(['+', '-']) {
        let term: String = term.chars().filter(|c| !" _*(){}[]".contains(*c)).collect();
        let (coefficient, bit) =
            term.split_at(term.find(char::is_alphabetic).unwrap_or(term.len()));
        let bit = match (coefficient, bit) {
            ("0", _) => continue,
            ("", "") => return Err("a term is missing".into()),
            ("1", "") => return Err("a 1 is added, so the code would not be linear".into()),
            ("" | "1", bit) => read_bit(bit)?,
            _ => read_bit(&term)?,
        };
        if !bits.insert(bit) {
            bits.remove(&bit);
        }
    }
    Ok(bits)
}

fn read_bit(text: &str) -> Reading<Bit> {
    let mut symbols = text.chars();
    let letter = symbols.next().filter(|letter| letter.is_alphabetic());
    match (letter, symbols.as_str().parse()) {
        (Some(letter), Ok(number @ ..=limits::CODE_LENGTH)) => Ok(Bit { letter, number }),
        (Some(_), Ok(_)) => Err(format!("bits must be numbered up to {}", limits::CODE_LENGTH)),
        _ => Err(format!("'{}' is not a numbered bit such as m1", excerpt(text))),
    }
}
