//! Figures that several tasks draw from their own values.

use num_bigint::BigUint;

use crate::algebra::{Bits, Matrix, SymbolMatrix, Symbols};
use crate::figure::{Figure, JOINED, Segment, Sum, bars, sum_wires};
use crate::notation::text::subscript;

pub trait Amount {
    fn amount(&self) -> f64;
}

impl Amount for f64 {
    fn amount(&self) -> f64 {
        *self
    }
}

impl Amount for usize {
    fn amount(&self) -> f64 {
        *self as f64
    }
}

impl Amount for BigUint {
    fn amount(&self) -> f64 {
        self.to_string().parse().unwrap_or(f64::MAX)
    }
}

/// The rows are called `name`, and numbered from `first`.
pub fn bar_chart<A: Amount>(name: &'static str, first: usize) -> impl Fn(&[A], usize) -> Figure {
    move |rows, cursor| {
        let bar = |(number, row): (usize, &A)| (format!("{name} {number}"), row.amount());
        bars(&Vec::from_iter((first..).zip(rows).map(bar)), Some(cursor))
    }
}

/// Each row of `matrix` as a sum over `word`. `name` labels a row, from 0.
pub fn bit_sums(word: &str, matrix: &Matrix, name: impl Fn(usize) -> String) -> Figure {
    let sum = |(index, row): (usize, &Bits)| Sum {
        joins: row.iter().map(|bit| bit.then(|| JOINED.into())).collect(),
        name: name(index),
        is_lit: false,
    };
    let sums: Vec<Sum> = matrix.rows().iter().enumerate().map(sum).collect();
    sum_wires(&Vec::from_iter(word.chars().map(String::from)), &sums)
}

/// The bits of `word` that `picks` has a 1 for, gathered on one wire.
pub fn picked_bits(word: &Bits, picks: &Bits, name: &str) -> Figure {
    bit_sums(&word.digits(), &Matrix::new(picks.len(), [picks.clone()]), |_| name.into())
}

/// As [`bit_sums`] over a small field. A symbol that is not known is drawn as `?`.
pub fn symbol_sums(
    word: impl IntoIterator<Item = Option<u8>>,
    matrix: &SymbolMatrix,
    name: impl Fn(usize) -> String,
) -> Figure {
    let field = matrix.field;
    let join = |&factor: &u8| match factor {
        0 => None,
        1 => Some(JOINED.into()),
        _ => Some(format!("×{}", field.show(factor))),
    };
    let sum = |(index, row): (usize, &Symbols)| Sum {
        joins: row.iter().map(join).collect(),
        name: name(index),
        is_lit: false,
    };

    let shown = |symbol: Option<u8>| symbol.map_or("?".into(), |symbol| field.show(symbol));
    let word: Vec<String> = word.into_iter().map(shown).collect();
    sum_wires(&word, &Vec::from_iter(matrix.rows.iter().enumerate().map(sum)))
}

/// `matrix` times `word`, where row i gives `letter`ᵢ, with the student's value if there is one.
pub fn product_sums(
    word: &[u8],
    matrix: &SymbolMatrix,
    letter: &str,
    own: Option<&Symbols>,
) -> Figure {
    symbol_sums(word.iter().copied().map(Some), matrix, |row| {
        let value =
            own.and_then(|own| own.get(row)).map_or("·".into(), |&own| matrix.field.show(own));
        format!("{letter}{} = {value}", subscript(row + 1))
    })
}

/// A word of length n in two named parts, of which the first has `size` places.
pub fn two_parts(n: usize, size: usize, [first, second]: [&str; 2]) -> Vec<Segment> {
    let size = size.min(n);
    vec![Segment::new(first, size as f64).lit(), Segment::new(second, (n - size) as f64)]
}
