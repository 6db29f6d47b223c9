//! Random codes of the sort that an examiner would set.
//!
//! A *template* is a code as an author writes it, with `random` for some values and perhaps
//! [`LIMITS`]. What each roll of the dice means is fixed, because shared seeds depend on it.

use super::code_keys::{dimension, errors_corrected, length};
use super::kinds::kind_of;
pub use super::random_matrices::mix_rows;
use super::random_matrices::{generators, parity, sparse_checks, with_spare_row};
use super::random_source;
use super::{Dice, Fields, Level, Node, Result, Value};
use crate::algebra::factor::{cycle_divisors, order};
use crate::algebra::field::primitive_polynomials;
use crate::algebra::{Bits, Matrix, Poly};
use crate::codes::bch::{BchCode, field_for};
use crate::codes::convolutional::MAX_MEMORY;

use crate::codes::golay;
use crate::limits::CODE_LENGTH;
use crate::notation::{Convention, write_sum};

/// The keys that only steer the dice.
pub const LIMITS: [&str; 4] = ["level", "degree", "memory", "systematic"];
/// The most message bits whose codewords are listed.
pub(super) const LISTED_BITS: usize = 6;

/// A code of this kind in which `key` is random.
pub fn template(kind: &str, key: &str) -> Fields {
    Fields::default().with("kind", kind).with(key, "random")
}

/// The usual template of the kind that `fields` names.
pub fn of_kind(fields: &Fields) -> Result<Fields> {
    let kind = kind_of(fields)?.name;
    let key = match kind {
        "words" => "codewords",
        "hamming" if fields.has("n") => return Ok(Fields::default()),
        "hamming" | "reed-solomon" => "k",
        "repetition" => "n",
        "bch" => "t",
        "convolutional" => "generators",
        "ldpc" => "parity-check",
        "reed-muller" => return Ok(template(kind, "m").with("r", 1)),
        "source" => "probabilities",
        "channel" => "transitions",
        "bsc" | "bec" => "p",
        "gaussian" => return Ok(template(kind, "bandwidth").with("snr-db", "random")),
        _ => "generator",
    };
    Ok(template(kind, key))
}

/// Refuses a limit that an author has `written` but that the template's kind would ignore.
pub fn check_limits(template: &Fields, written: &Fields) -> Result<()> {
    let kind = kind_of(template)?.name;
    let uses = [
        ("degree", &["polynomial", "crc"][..]),
        ("memory", &["convolutional"]),
        ("systematic", &["linear"]),
    ];
    match uses.iter().find(|(limit, kinds)| written.has(limit) && !kinds.contains(&kind)) {
        Some((limit, _)) => Err(written.refuse(
            limit,
            format!("`{limit}` is no limit of a {kind} code"),
            "use n, k or level",
        )),
        None => Ok(()),
    }
}

/// Fills in a template.
pub fn roll(
    template: &Fields,
    dice: &mut Dice,
    level: Level,
    convention: Convention,
) -> Result<Fields> {
    let level = template.count("level", 1..=3)?.map_or(level, Level::new);
    let mut fields = template.clone();
    let mut fixed = template.clone();
    fixed.entries.retain(|field| !field.value.is_random());
    fields.entries.retain(|field| !LIMITS.contains(&field.key.as_str()));
    if let Some(field) = template.small_field()? {
        return super::random_symbols::roll(kind_of(template)?.name, field, fields, &fixed, dice);
    }
    let mut roller = Roller {
        fields,
        fixed: &fixed,
        dice,
        level,
        convention,
        n: length(&fixed)?,
        k: dimension(&fixed)?,
    };
    match kind_of(template)?.name {
        "linear" | "words" => roller.linear()?,
        "cyclic" => roller.cyclic()?,
        "polynomial" | "crc" => roller.polynomial()?,
        "convolutional" => roller.convolutional()?,
        "bch" => roller.bch(),
        "reed-solomon" => roller.reed_solomon()?,
        "golay" => {
            roller.fill("generator", |dice| convention.write(&dice.pick(&golay::generators())))
        }
        "repetition" => roller.fill("n", |dice| dice.within(level.of([3..=5, 4..=7, 6..=9]))),
        "source" | "channel" | "bsc" | "bec" | "gaussian" => {
            random_source::roll(&mut roller.fields, roller.dice, level, roller.n)
        }
        "ldpc" => roller.fill("parity-check", |dice| sparse_checks(dice, level.of([4, 4, 5]))),
        "reed-muller" => {
            roller.fill("m", |dice| dice.within(3..=4));
            roller.fill("r", |_| 1);
        }
        _ => roller.hamming(),
    }
    roller.fill("layout", |dice| dice.pick(&["message-first", "parity-first"]));
    roller.fill("extended", |dice| dice.pick(&["no", "last", "first"]));
    Ok(roller.fields)
}

struct Roller<'a> {
    fields: Fields,
    fixed: &'a Fields,
    dice: &'a mut Dice,
    level: Level,
    convention: Convention,
    n: Option<usize>,
    k: Option<usize>,
}

impl Roller<'_> {
    fn fill<N: Into<Node>>(&mut self, key: &str, roll: impl FnOnce(&mut Dice) -> N) {
        if self.fields.is_random(key) {
            self.fields.set(key, roll(self.dice));
        }
    }

    /// One of this level's sizes that keeps to the limits, or failing that one of any level.
    fn size(&mut self, sizes: [&[(usize, usize)]; 3]) -> (usize, usize) {
        let fitting = |sizes: &[(usize, usize)]| -> Vec<(usize, usize)> {
            sizes
                .iter()
                .copied()
                .filter(|&(n, k)| self.n.unwrap_or(n) == n && self.k.unwrap_or(k) == k)
                .collect()
        };
        let checks = |bits: usize| bits.ilog2() as usize + 1;
        let mut found = fitting(self.level.of(sizes));
        if found.is_empty() {
            found = fitting(&sizes.concat());
        }

        let size = match (self.n, self.k) {
            _ if !found.is_empty() => self.dice.pick(&found),
            (Some(n), Some(k)) => (n, k),
            (Some(n), None) => (n, n.saturating_sub(checks(n)).max(1)),
            (None, Some(k)) => (k + checks(k + checks(k)), k),
            (None, None) => (7, 4),
        };
        self.fill("n", |_| size.0);
        self.fill("k", |_| size.1);
        size
    }

    fn checks(&self, n: usize, k: usize) -> Result<usize> {
        if k >= n || n > CODE_LENGTH {
            let cause = format!("no code has n = {n} and k = {k}");
            return Err(self.fields.refuse("k", cause, format!("use k < n ≤ {CODE_LENGTH}")));
        }
        Ok(n - k)
    }

    fn linear(&mut self) -> Result<()> {
        let listed = self.fields.has("codewords");
        let (n, k) = self.size(match listed {
            true => [&[(5, 2), (6, 2)], &[(6, 3), (7, 3)], &[(7, 3), (8, 3), (7, 4)]],
            false => {
                [&[(5, 2), (6, 3)], &[(6, 3), (7, 3), (7, 4)], &[(7, 4), (8, 4), (9, 5), (9, 4)]]
            }
        });
        let checks = self.checks(n, k)?;
        let parity = parity(self.dice, k, checks);
        let convention = self.convention;
        let side = convention.message_side;
        let systematic = side.identity_beside(&parity);

        let rows = |matrix: &Matrix| Node::list(matrix.rows());
        let is_mixed = self.fixed.yes_no("systematic")? == Some(false);
        self.fill("generator", |dice| {
            let generator = if is_mixed { &mix_rows(dice, &systematic) } else { &systematic };
            rows(&convention.oriented(generator))
        });
        self.fill("spanned-by", |dice| rows(&with_spare_row(dice, &systematic)));
        self.fill("parity", |_| rows(&convention.oriented(&parity)));
        self.fill("parity-check", |_| rows(&side.opposite().identity_beside(&parity.transposed())));

        let equation = |check: usize| {
            let sum = write_sum('m', parity.column(check).ones().map(|bit| bit + 1));
            format!("p{} = {sum}", check + 1)
        };
        self.fill("equations", |_| Node::list((0..checks).map(equation)));
        self.codewords(&systematic)
    }

    fn codewords(&mut self, systematic: &Matrix) -> Result<()> {
        let k = systematic.height();
        if self.fields.is_random("codewords") && k > LISTED_BITS {
            let cause = format!("a random list of codewords is limited to k = {LISTED_BITS}");
            return Err(self.fields.refuse("k", cause, "use generator: random"));
        }

        // A list that need not be linear usually has one word spoiled.
        let any_list = kind_of(&self.fields)?.name == "words";
        self.fill("codewords", |dice| {
            let mut words: Vec<Bits> = (0..1 << k)
                .map(|message| systematic.combine_rows(&Bits::from_number(message, k)))
                .collect();
            if any_list && !dice.one_in(3) {
                let spoiled = dice.below(words.len());
                words[spoiled] ^= &dice.pattern(systematic.width(), 1);
            }
            Node::list(words)
        });
        Ok(())
    }

    fn cyclic(&mut self) -> Result<()> {
        let (n, k) = self.size([
            &[(7, 4), (7, 3), (7, 4), (6, 3), (6, 2)],
            &[(7, 4), (7, 3), (9, 3), (8, 4), (10, 5), (9, 2)],
            &[(15, 11), (15, 10), (15, 7), (15, 9), (14, 10), (12, 8)],
        ]);
        let mut divisors = cycle_divisors(n, self.checks(n, k)?, 64);
        if divisors.is_empty() {
            let cause = format!(
                "x^{n} + 1 has no factor of degree {}, so there is no ({n},{k}) cyclic code",
                n - k
            );
            return Err(self.fields.refuse("k", cause, "choose another k, or leave it out"));
        }
        // A generator whose period is shorter than n corrects nothing.
        if divisors.iter().any(|g| order(g, n) == Some(n)) {
            divisors.retain(|g| order(g, n) == Some(n));
        }
        let generator = self.dice.pick(&divisors);
        let convention = self.convention;
        self.fields.set("n", n);
        self.fill("generator", |_| convention.write(&generator));
        self.fill("check-polynomial", |_| convention.write(&Poly::cycle(n).div_rem(&generator).0));
        Ok(())
    }

    fn polynomial(&mut self) -> Result<()> {
        let mut degree = self.fixed.count("degree", 1..=CODE_LENGTH - 1)?;
        if self.fields.has("n") || self.fields.has("k") {
            self.k =
                self.k.or(self.n.zip(degree).map(|(n, degree)| n.saturating_sub(degree).max(1)));
            let (n, k) = self.size([
                &[(6, 3), (7, 4)],
                &[(7, 3), (8, 4), (9, 5)],
                &[(10, 6), (11, 6), (12, 7)],
            ]);
            degree = Some(self.checks(n, k)?);
        }
        let degree =
            degree.unwrap_or_else(|| self.dice.within(self.level.of([3..=3, 3..=4, 4..=6])));
        let convention = self.convention;
        let plain = |g: &Poly| degree > 2 && g.weight() == 2;
        self.fill("generator", |dice| {
            convention.write(
                &std::iter::repeat_with(|| dice.generator(degree))
                    .find(|g| !plain(g))
                    .unwrap_or_default(),
            )
        });
        Ok(())
    }

    fn hamming(&mut self) {
        let level = self.level;
        if self.fields.is_random("n") && self.fields.has("k") {
            self.fields.take("n");
        }
        self.fill("k", |dice| dice.within(level.of([4..=4, 5..=8, 8..=11])));
        self.fill("n", |dice| dice.within(level.of([7..=7, 9..=12, 12..=15])));
        self.fill("first-bit", |dice| dice.pick(&["left", "right"]));
        self.fill("parity", |dice| dice.pick(&["even", "odd"]));
    }

    fn primitive(&mut self, n: usize) {
        let choices = primitive_polynomials(n.max(2).ilog2() as usize + 1);
        let convention = self.convention;
        if choices.is_empty() {
            self.fields.take("primitive");
        }
        self.fill("primitive", |dice| convention.write(&dice.pick(&choices)));
    }

    fn bch(&mut self) {
        let (n, k) = self.size([&[(7, 4), (15, 11)], &[(15, 7)], &[(15, 5), (15, 7), (31, 21)]]);
        self.fields.set("n", n);
        self.fill("t", |_| BchCode::with_dimension(n, k, None).map_or(1, |code| code.t));
        self.primitive(field_for(n, None).map_or(n, |field| field.period()));
    }

    fn reed_solomon(&mut self) -> Result<()> {
        if let Some(t) = errors_corrected(self.fixed)? {
            let shortest_full = (2 * t + 2).next_power_of_two().max(8) - 1;
            let n = self.n.or(self.k.map(|k| k + 2 * t)).unwrap_or(shortest_full);
            self.n = Some(n);
            self.k = self.k.or(Some(n.saturating_sub(2 * t).max(1)));
        }
        let (n, k) =
            self.size([&[(7, 5), (6, 4), (5, 3)], &[(7, 3), (6, 2)], &[(7, 3), (9, 5), (10, 6)]]);
        self.fields = std::mem::take(&mut self.fields).with("n", n).with("k", k);
        self.primitive(n);
        self.fill("first-root", |dice| dice.below(2));
        self.fill("t", |_| n.saturating_sub(k) / 2);
        Ok(())
    }

    fn convolutional(&mut self) -> Result<()> {
        let (n, k) = self.size([&[(2, 1)], &[(2, 1), (3, 1)], &[(2, 1), (3, 1)]]);
        let usual = if k > 1 { 1 } else { self.level.of([2, 2, 3]) };
        let memory = self.fixed.count("memory", 1..=MAX_MEMORY)?.unwrap_or(usual);
        let rows = generators(self.dice, n.min(32), k.min(8), memory);
        let rows: Vec<Node> = rows.into_iter().map(Node::list).collect();

        if self.fields.is_random("octal") || self.fields.is_random("generators") {
            let written = if k == 1 { rows[0].clone() } else { Value::List(rows).into() };
            self.fields.take("octal");
            self.fields.set("generators", written);
        }
        Ok(())
    }
}
