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
    let rolled = ["n", "k"].into_iter().filter(|key| fields.is_random(key)).collect::<Vec<_>>();
    rolled.into_iter().for_each(|key| drop(fields.take(key)));
    if !["linear", "words"].contains(&kind) {
        fields.set("n", n);
    }

    let code = linear(field, n, k, dice);
    let mut mixed = code.systematic.rows.clone();
    if fixed.yes_no("systematic")? == Some(false) || fields.is_random("spanned-by") {
        for target in (0..k).rev().filter(|_| k > 1) {
            let source = mixed[(target + 1) % k].clone();
            field.add_multiple(
                &mut mixed[target],
                dice.within(1..=field.size() - 1) as u8,
                &source,
            );
        }
    }
    let all = |count: usize| {
        (0..count).map(|number| code.generator.combine_rows(&field.word(number, k))).collect()
    };
    let parity = code.systematic.select_columns(&Vec::from_iter(k..n)).rows;
    let words = field.words_within(k, 256).map_or_else(Vec::new, all);
    for (key, rows) in [
        ("generator", &mixed),
        ("spanned-by", &mixed),
        ("parity-check", &code.check.rows),
        ("parity", &parity),
        ("codewords", &words),
    ] {
        if fields.is_random(key) && kind != "cyclic" {
            fields.set(key, Node::list(rows.iter().map(|row| field.write_word(row))));
        }
    }

    for (key, degree) in [("generator", n - k), ("check-polynomial", k)] {
        if fields.is_random(key) {
            let divisors = field.cycle_divisors(n, degree, 64);
            if divisors.is_empty() {
                return Err(fields.refuse(
                    "k",
                    format!("there is no ({n},{k}) cyclic code over this field"),
                    "choose another n or k",
                ));
            }
            fields.set(key, field.write_poly(&dice.pick(&divisors)));
        }
    }
    Ok(fields)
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
