//! Random codes over a small field.

use super::symbol_codes::{LONGEST, beside_identity, lines};
use super::{Dice, Fields, Node, Result};
use crate::algebra::{SmallField, SymbolMatrix, Symbols, weight};
use crate::codes::linear::Side;
use crate::codes::symbol_code::{Start, SymbolCode};

/// Up to this many check symbols, a code is made to correct an error where it can.
const MOST_CHOSEN: usize = 3;

impl Dice {
    /// `len` symbols, of which `weight` are not zero.
    pub fn symbols(&mut self, field: SmallField, len: usize, weight: usize) -> Symbols {
        let places = self.pattern(len, weight);
        places
            .iter()
            .map(|is_used| if is_used { self.within(1..=field.size() - 1) as u8 } else { 0 })
            .collect()
    }
}

pub(super) fn roll(
    kind: &str,
    field: SmallField,
    mut fields: Fields,
    fixed: &Fields,
    dice: &mut Dice,
) -> Result<Fields> {
    let usual = if kind == "hamming" { field.size() + 1 } else { field.size().clamp(4, 6) };
    let k = fixed.count("k", 1..=LONGEST - 2)?;
    let n = fixed.count("n", 2..=LONGEST)?.or(k.map(|k| k + 2)).unwrap_or(usual);
    let k = k.unwrap_or(n.saturating_sub(2)).clamp(1, n - 1);
    for key in ["n", "k"] {
        if fields.is_random(key) {
            fields.take(key);
        }
    }
    if !["linear", "words"].contains(&kind) {
        fields.set("n", n);
    }

    // A cyclic code needs neither of these rolls, but its seeds depend on them.
    let code = linear(field, n, k, dice);
    let mut basis = code.systematic.rows.clone();
    if fixed.yes_no("systematic")? == Some(false) || fields.is_random("spanned-by") {
        mix_rows(field, &mut basis, dice);
    }
    if kind != "cyclic" {
        fill_matrices(&mut fields, &code, &basis);
    }

    for (key, degree) in [("generator", n - k), ("check-polynomial", k)] {
        if fields.is_random(key) {
            let divisors = field.cycle_divisors(n, degree, 64);
            if divisors.is_empty() {
                let cause = format!("there is no ({n},{k}) cyclic code over this field");
                return Err(fields.refuse("k", cause, "choose another n or k"));
            }
            fields.set(key, field.write_poly(&dice.pick(&divisors)));
        }
    }
    Ok(fields)
}

/// Adds to each row a multiple of the next.
fn mix_rows(field: SmallField, rows: &mut [Symbols], dice: &mut Dice) {
    if rows.len() < 2 {
        return;
    }
    for target in (0..rows.len()).rev() {
        let source = rows[(target + 1) % rows.len()].clone();
        let factor = dice.within(1..=field.size() - 1) as u8;
        field.add_multiple(&mut rows[target], factor, &source);
    }
}

/// Writes the code under each key that is `random` and takes rows.
fn fill_matrices(fields: &mut Fields, code: &SymbolCode, basis: &[Symbols]) {
    let SymbolCode { field, n, k, .. } = *code;
    let parity = code.systematic.select_columns(&Vec::from_iter(k..n)).rows;
    let count = field.words_within(k, 256).unwrap_or(0);
    let codeword = |number| code.generator.combine_rows(&field.word(number, k));
    let words: Vec<Symbols> = (0..count).map(codeword).collect();

    for (key, rows) in [
        ("generator", basis),
        ("spanned-by", basis),
        ("parity-check", &code.check.rows),
        ("parity", &parity),
        ("codewords", &words),
    ] {
        if fields.is_random(key) {
            fields.set(key, Node::list(rows.iter().map(|row| field.write_word(row))));
        }
    }
}

fn linear(field: SmallField, n: usize, k: usize, dice: &mut Dice) -> SymbolCode {
    let checks = n - k;
    let mut unused = if checks <= MOST_CHOSEN { lines(field, checks) } else { Vec::new() };
    unused.retain(|line| weight(line) > 1);
    dice.shuffle(&mut unused);
    let row = |_| match unused.pop() {
        Some(line) => field.scaled(dice.within(1..=field.size() - 1) as u8, &line),
        None => dice.symbols(field, checks, checks),
    };
    let parity = SymbolMatrix { field, width: checks, rows: (0..k).map(row).collect() };
    SymbolCode::spanned_by(&beside_identity(&parity, Side::Left), Side::Left, Start::Name)
}
