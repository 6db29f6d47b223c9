//! Decoding the Golay codes by hand, by error trapping.
//!
//! An error under the identity of H sets one bit of the syndrome. So a syndrome of weight at most 3
//! is the error itself, and one that comes within weight 2 of another column has one more error, at
//! that column. A pattern that escapes both is caught by a second H, whose identity lies under
//! other bits.

use super::correction::{Decoding, Finding};
use super::syndrome;
use crate::algebra::{Bits, Matrix};
use crate::codes::golay;
use crate::given::{BlockCode, Family, Origin};
use crate::notation::Order;
use crate::notation::text::{counted, listed};
use crate::step::format::{Count, Word};
use crate::step::{Breakdown, Describe, Exercise, Exhibit, Lookup, Slip, Table, Wording, Work};
use crate::tasks::working::linear::checks::Checks;
use crate::tasks::working::xor;

const CORRECTS: usize = 3;

pub fn is_golay(code: &BlockCode) -> bool {
    matches!(code.origin, Origin::Polynomial(_, Family::Golay) | Origin::ExtendedGolay(..))
}

/// A syndrome, and the checks that gave it.
struct Trap {
    checks: Checks,
    syndrome: Bits,
    symbol: &'static str,
}

/// The bits whose columns are no part of the identity.
fn outside(checks: &Checks) -> Vec<usize> {
    (0..checks.code.n).filter(|&bit| checks.columns.rows()[bit].weight() > 1).collect()
}

fn escaping(checks: &Checks, error: &Bits) -> usize {
    outside(checks).into_iter().filter(|&bit| error.get(bit)).count()
}

pub fn walk(work: &mut Work, decoding: &Decoding) {
    let checks = decoding.checks.ask(work);
    let leader = &decoding.leaders[0];
    let syndrome = syndrome::ask(work, &checks, &decoding.received);
    let finding = decoding.find(&checks, &syndrome);
    let finding =
        Finding { error: finding.error.clone().filter(|_| !finding.is_tied()), ..finding };
    let mut trap = Trap { checks: checks.clone(), syndrome, symbol: "s" };
    trap.ask_weights(work, "weights", leader);
    if leader.weight() > CORRECTS || escaping(&checks, leader) > 1 {
        trap = ask_second(work, &trap, leader);
        trap.ask_weights(work, "second-weights", leader);
    }
    let exhibits = |is_found| trap.checks.lookup_exhibits(trap.symbol, &trap.syndrome, is_found);
    decoding.correct(work, &finding, || trap.error_wording(&finding), exhibits);
}

/// The syndromes of errors at these bits. No question asks for them, so they are there to look up.
fn lookup(checks: &Checks, bits: &[usize], symbol: &str, lit: Option<usize>) -> Exhibit {
    let row = |&bit: &usize| vec![checks.bit_name(bit), checks.columns.rows()[bit].to_string()];
    let table = Table::new(&["error", &format!("its {symbol}")], bits.iter().map(row));
    Table { lit: Vec::from_iter(lit.map(|row| (row, 1))), ..table }.for_lookup(Lookup::Whole).into()
}

/// Other checks of the same code under which `error` is trapped if it can be, and how they are
/// made.
fn second_checks(first: &Checks, error: &Bits) -> (Checks, String) {
    let code = &first.code;
    let x = first.code.convention.variable;
    if code.generator_polynomial().is_none() {
        let columns = first.matrix().reduced_on(outside(first)).0.transposed();
        let how = "The code is its own dual, so its systematic G is a second H, with its identity \
                   under the other twelve bits.";
        return (Checks { columns, ..first.clone() }, how.into());
    }
    let rotated = |places: usize| {
        let step =
            if code.convention.order == Order::LowFirst { places } else { golay::N - places };
        let column = |bit: usize| first.columns.rows()[(bit + step) % golay::N].clone();
        Checks { columns: Matrix::new(code.checks(), (0..golay::N).map(column)), ..first.clone() }
    };
    let mut turns = (golay::K..golay::N).chain(1..golay::K);
    let places = turns.find(|&places| escaping(&rotated(places), error) <= 1).unwrap_or(golay::K);
    let power = code.convention.power(places);
    let how = format!(
        "A cyclic shift moves the errors with it, so s′ = {power}s({x}) mod g({x}) tries other \
         bits."
    );
    (rotated(places), how)
}

fn ask_second(work: &mut Work, first: &Trap, error: &Bits) -> Trap {
    let (checks, how) = second_checks(&first.checks, error);
    // Errors under the identity alone would give the same syndrome, so they stand in for the real
    // ones.
    let columns = first.checks.columns.rows();
    let inside: Vec<usize> = (0..checks.code.n).filter(|&bit| columns[bit].weight() == 1).collect();
    let bits: Vec<usize> =
        inside.iter().copied().filter(|&bit| columns[bit].dot(&first.syndrome)).collect();
    let sum = checks.syndrome(&Bits::from_ones(checks.code.n, bits.iter().copied()));
    let names = || listed(bits.iter().map(|&bit| checks.bit_name(bit)));

    let syndrome = work
        .step("second-syndrome", Word::new(sum.len()), sum.clone())
        .wording(|| {
            Wording::new(
                "s′",
                "If no sum is light enough, try other checks. Add the rows that s picks from them \
                 to get s′.",
            )
            .unaided("Find s′, the syndrome by the other checks in the table.")
            .hints(
                how.clone(),
                format!(
                    "s is also the syndrome of errors at {}. XOR their rows, column by column.",
                    names()
                ),
                format!(
                    "No sum has weight 2 or less. {how} The rows for {} add up to {sum}.",
                    names()
                ),
            )
        })
        .under("s′", || {
            bits.iter()
                .map(|&bit| (checks.bit_name(bit), checks.columns.rows()[bit].to_string()))
                .collect()
        })
        .recalls(|| [Exhibit::value("s", &first.syndrome)])
        .shows(|| [lookup(&checks, &inside, "s′", None)])
        .breaks_down(|_| {
            xor::piece(bits.iter().map(|&bit| checks.columns.rows()[bit].clone()).collect())
        })
        .explain(|entered| {
            let place = (entered ^ &sum).ones().next()? + 1;
            Some(format!(
                "Count the 1s in column {place} of the rows again. An odd count gives 1, and an \
                 even one 0."
            ))
        })
        .ask();
    Trap { checks, syndrome, symbol: "s′" }
}

fn weight_working(syndrome: &Bits, column: &Bits) -> String {
    let sum = syndrome ^ column;
    let verdict = if sum.weight() < CORRECTS { " That is light enough." } else { "" };
    format!("{syndrome} ⊕ {column} = {sum}, of weight {}.{verdict}", sum.weight())
}

fn weight_piece(syndrome: &Bits, column: &Bits) -> Breakdown {
    let words = [syndrome.clone(), column.clone()];
    let sum = syndrome ^ column;
    let exercise =
        Exercise::new(format!("Find the weight of {syndrome} ⊕ {column}."), move |work| {
            xor::ask(work, &words);
            work.step("weight", Count, sum.weight())
                .result()
                .wording(|| {
                    Wording::new("weight", "What is the weight of that sum?").hints(
                        "The weight of a word is its number of 1s.",
                        format!("Count the 1s in {sum}."),
                        format!("{sum} has {}.", counted(sum.weight(), "one")),
                    )
                })
                .recalls(|| [Exhibit::value("sum", &sum)])
                .explain(|_| Some("Count only the 1s, a few bits at a time.".into()))
                .ask();
        });
    Breakdown::new("add, then count", "golay-decode", exercise)
}

impl Trap {
    /// Asks how far the syndrome is from each column outside the identity, unless it traps `error`
    /// as it is.
    fn ask_weights(&self, work: &mut Work, name: &str, error: &Bits) {
        let checks = &self.checks;
        let symbol = self.symbol;
        if error.weight() <= CORRECTS && escaping(checks, error) == 0 {
            return;
        }
        let bits = outside(checks);
        let column = |bit: usize| &checks.columns.rows()[bit];
        let weights: Vec<usize> =
            bits.iter().map(|&bit| (column(bit) ^ &self.syndrome).weight()).collect();

        work.table(name, Count, weights.clone())
            .operand_column("error", || bits.iter().map(|&bit| checks.bit_name(bit)))
            .headers(|| ["weight"])
            .wording(|| {
                let least = weights.iter().min().unwrap_or(&0);
                Wording::new(
                    name.replace("second-", "more "),
                    format!(
                        "Add {symbol} to each syndrome in the table. What is the weight of each \
                         sum?"
                    ),
                )
                .hints(
                    "Adding the syndrome of a real error takes that error out. A sum of weight 2 \
                     or less then shows the rest.",
                    format!("Count the places in which each row differs from {}.", self.syndrome),
                    format!(
                        "Each weight counts the places where the row differs from {}. The least \
                         is {least}.",
                        self.syndrome
                    ),
                )
            })
            .recalls(|| [Exhibit::value(symbol, &self.syndrome)])
            .shows(|| [lookup(checks, &bits, symbol, None)])
            .row_shows(|row| {
                [Exhibit::value(symbol, &self.syndrome), lookup(checks, &bits, symbol, Some(row))]
            })
            .row_working(|row| weight_working(&self.syndrome, column(bits[row])))
            .breaks_down(|row| [weight_piece(&self.syndrome, column(bits[row]))])
            .row_slip(Slip::CountedAgreements, |above| [self.syndrome.len() - weights[above.len()]])
            .row_explain(|row, &entered| {
                Some(match entered == column(bits[row]).weight() {
                    true => {
                        format!("That is the weight of the row alone. Add {symbol} to it first.")
                    }
                    false => format!(
                        "Write {symbol} under the row, and count the places where they differ. \
                         Two 1s cancel."
                    ),
                })
            })
            .ask();
    }

    fn error_wording(&self, finding: &Finding) -> Wording {
        let checks = &self.checks;
        let symbol = self.symbol;

        let working = match &finding.error {
            None => "No sum has weight 2 or less, so no three errors explain the word: it is \
                     uncorrectable. Six patterns of four errors tie, and each is right too."
                .into(),
            Some(error) if error.is_zero() => format!("The syndrome is zero, so e = {error}."),
            Some(error) => {
                let (far, near): (Vec<usize>, Vec<usize>) =
                    error.ones().partition(|bit| outside(checks).contains(bit));
                let names = |bits: &[usize]| listed(bits.iter().map(|&bit| checks.bit_name(bit)));
                let rest = checks.syndrome(&Bits::from_ones(error.len(), near.iter().copied()));
                match (far.len(), near.len()) {
                    (0, _) => format!(
                        "{symbol} has weight 3 or less, so its 1s mark the errors: {}. So e = \
                         {error}.",
                        names(&near)
                    ),
                    (1, 0) => format!(
                        "{symbol} is the syndrome of an error at {}, so e = {error}.",
                        names(&far)
                    ),
                    _ => format!(
                        "{symbol} plus the syndrome of {} is {rest}, whose 1s mark {}. So e = \
                         {error}.",
                        names(&far),
                        names(&near)
                    ),
                }
            }
        };

        Wording::new("error", "Which error pattern is the likeliest?").hints(
            "At most three syndromes of single errors add up to this one. Those with a single 1 \
             can be read straight off.",
            format!(
                "If {} has weight 3 or less, each 1 is an error. If not, add the row that brings \
                 it to weight 2 or less: that row is an error, and so is each 1 left.",
                self.syndrome
            ),
            working,
        )
    }
}
