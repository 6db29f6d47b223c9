//! Long multiplication as steps, for every task that multiplies polynomials.

use super::raising;
use super::terms::in_order;
use crate::algebra::{Bits, Poly};
use crate::limits;
use crate::notation::Convention;
use crate::notation::text::{counted, listed};
use crate::step::format::{Polynomial, Word};
use crate::step::{Breakdown, Describe, Exercise, Exhibit, Slip, Table, Wording, Work};

pub const SKILL: &str = "multiply";

/// The widest product whose terms are set out in columns.
const ALIGNED_TERMS: usize = 12;

/// A product as a piece of a step. One by 0 or by 1 needs none.
pub fn piece(left: &Poly, right: &Poly, convention: Convention) -> Option<Breakdown> {
    if left.degree() == 0 || right.degree() == 0 {
        return None;
    }
    if left.weight() == 1 {
        return raising::piece(right, left.degree(), convention);
    }
    if right.weight() == 1 {
        return raising::piece(left, right.degree(), convention);
    }

    let statement = format!("Multiply {} by {}.", convention.show(left), convention.show(right));
    let factors = [left.clone(), right.clone()];

    let exercise = Exercise::new(statement, move |work| {
        let [left, right] = &factors;
        ask(
            work,
            (&convention.show(left), left),
            (&convention.show(right), right),
            convention,
            true,
        );
    });
    Some(Breakdown::new("long multiplication", SKILL, exercise))
}

/// Asks for `partial-products` and then `product`. Each factor comes with what the prompts call it.
pub fn ask(
    work: &mut Work,
    (left_name, left): (&str, &Poly),
    (right_name, right): (&str, &Poly),
    convention: Convention,
    is_result: bool,
) -> Poly {
    let partials = ask_partials(work, (left_name, left), (right_name, right), convention);
    let product = if partials.is_empty() { left * right } else { total(&partials) };

    work.step("product", Polynomial(convention), product.clone())
        .result_if(is_result)
        .shares("product", (left, right))
        .wording(|| {
            let cancelled = in_order(&(&uncancelled(left, right) + &product), convention.order);
            let working = match partials.is_empty() {
                true => format!("The product is {}.", convention.show(&product)),
                false => format!(
                    "Terms that cancel: {}. That leaves {}.",
                    listed(cancelled.into_iter().map(|power| convention.power(power))),
                    convention.show(&product)
                ),
            };
            Wording::new("product", "Add up the partial products.")
                .unaided(format!("Write the product of {left_name} and {right_name}."))
                .hints(
                    "In GF(2), 1 + 1 = 0, so equal terms cancel in pairs.",
                    format!(
                        "Go through the powers up to {}. Keep each one that occurs an odd number \
                         of times.",
                        convention.power(product.degree())
                    ),
                    working,
                )
        })
        .shows(|| (!partials.is_empty()).then(|| set_out(&partials, convention)))
        .recalls_unaided(|| partials.iter().map(|row| Exhibit::Text(convention.show(row))))
        .breaks_down(|_| by_powers(&partials, convention))
        .slip(Slip::OrForXor, || uncancelled(left, right))
        .slips(Slip::IntegerArithmetic, || as_integers(left, right))
        .explain(|entered| {
            (!partials.is_empty()).then(|| sum_fault(entered, &partials, convention))
        })
        .ask()
}

fn total(partials: &[Poly]) -> Poly {
    partials.iter().fold(Poly::zero(), |sum, row| &sum + row)
}

fn occurrences(partials: &[Poly], power: usize) -> usize {
    partials.iter().filter(|partial| partial.coefficient(power)).count()
}

/// What is wrong with the highest term at which `entered` is not the sum.
fn sum_fault(entered: &Poly, partials: &[Poly], convention: Convention) -> String {
    let power = (entered + &total(partials)).degree();
    let term = convention.power(power);
    match occurrences(partials, power) {
        0 => format!("You have the term {term}, but no two terms of the factors multiply to it."),
        _ => format!(
            "Count again how many partial products have the term {term}. It stays only if their \
             number is odd."
        ),
    }
}

/// There are none if they are too many to write out.
fn ask_partials(
    work: &mut Work,
    (left_name, left): (&str, &Poly),
    (right_name, right): (&str, &Poly),
    convention: Convention,
) -> Vec<Poly> {
    let x = convention.variable;
    let powers = in_order(left, convention.order);
    if !limits::table_fits(powers.len(), right.weight()) {
        return Vec::new();
    }
    let partials = powers.iter().map(|&power| right.shifted(power)).collect();

    work.table("partial-products", Polynomial(convention), partials)
        .shares("partial products", (left, right))
        .wording(|| {
            let first = powers.first().copied().unwrap_or(0);
            let prompt = format!("Multiply {right_name} by each term of {left_name}");
            Wording::new("partials", format!("{prompt}."))
                .unaided(format!("{prompt}, {}.", convention.order_phrase()))
                .hints(
                    format!("Multiplying by a power of {x} raises every term by that power."),
                    format!(
                        "Take {} and add to each of its powers, one row each: {}.",
                        convention.show(right),
                        listed(&powers)
                    ),
                    format!(
                        "{} Any other row is the same pattern, shifted.",
                        raising::working(right, first, convention)
                    ),
                )
        })
        .operand_column("term", || powers.iter().map(|&power| convention.power(power)))
        .headers(|| ["product"])
        .row_working(|row| raising::working(right, powers[row], convention))
        .breaks_down(|row| raising::piece(right, powers[row], convention))
        .row_explain(|row, entered| Some(raising::fault(entered, right, powers[row], convention)))
        .ask()
}

/// The sum of the partial products as a piece, with a row for each power that occurs.
fn by_powers(partials: &[Poly], convention: Convention) -> Option<Breakdown> {
    if partials.len() < 2 {
        return None;
    }
    let width = partials.iter().map(Poly::width).max()?;
    let powers = (0..width).map(|index| convention.order.power_at(index, width));
    let powers: Vec<usize> = powers.filter(|&power| occurrences(partials, power) > 0).collect();

    let partials = partials.to_vec();

    let exercise = Exercise::new("Add up the partial products.", move |work| {
        let kept = ask_kept(work, &partials, &powers, convention);
        let sum = Poly::from_powers(kept);
        work.step("product", Polynomial(convention), sum.clone())
            .result()
            .wording(|| {
                Wording::new("product", "Write the terms that are left as one polynomial.").hints(
                    "The product has a term for each power that did not cancel.",
                    "Write a term for each 1 in your table, and none for a 0.",
                    format!("The 1s give {}.", convention.show(&sum)),
                )
            })
            .shows(|| [set_out(&partials, convention)])
            .explain(|entered| Some(sum_fault(entered, &partials, convention)))
            .ask();
    });
    Some(Breakdown::new("one power at a time", SKILL, exercise))
}

/// Asks for the coefficient of each of `powers` in the sum, and returns the powers that stay.
fn ask_kept(
    work: &mut Work,
    partials: &[Poly],
    powers: &[usize],
    convention: Convention,
) -> Vec<usize> {
    let count = |row: usize| occurrences(partials, powers[row]);
    let coefficient = |row: usize| Bits::from_number(count(row) % 2, 1);

    let rows = work
        .table("kept-terms", Word::new(1), (0..powers.len()).map(coefficient).collect())
        .wording(|| {
            Wording::new("terms kept", "Does each term stay? Write 1 if so, and 0 if it cancels.")
                .hints(
                    "In GF(2), 1 + 1 = 0, so equal terms cancel in pairs.",
                    "A term stays if it occurs an odd number of times.",
                    format!("The terms that stay make {}.", convention.show(&total(partials))),
                )
        })
        .column("term", || powers.iter().map(|&power| convention.power(power)))
        .operand_column("occurs", || (0..powers.len()).map(|row| counted(count(row), "time")))
        .headers(|| ["stays"])
        .row_working(|row| {
            let fate = if count(row) % 2 == 1 { "one is left" } else { "none is left" };
            let term = convention.power(powers[row]);
            format!("{term} occurs {}. Pairs cancel, so {fate}.", counted(count(row), "time"))
        })
        .row_slip(Slip::OrForXor, |_| [Bits::unit(1, 0)])
        .row_explain(|_, _| Some("Terms cancel only in pairs, so an odd one is left over.".into()))
        .ask();

    powers.iter().zip(rows).filter(|(_, row)| row.get(0)).map(|(&power, _)| power).collect()
}

/// The partial products, with like terms under each other where there is room.
fn set_out(partials: &[Poly], convention: Convention) -> Exhibit {
    let width = partials.iter().map(Poly::width).max().unwrap_or(0);
    let row =
        |partial: &Poly| -> Vec<String> {
            if width > ALIGNED_TERMS {
                return vec![convention.show(partial)];
            }
            let powers = (0..width).map(|index| convention.order.power_at(index, width));
            powers
                .map(|power| {
                    if partial.coefficient(power) { convention.power(power) } else { String::new() }
                })
                .collect()
        };
    Table::new(&[], partials.iter().map(row)).into()
}

/// Every term of the partial products, with none cancelled.
pub fn uncancelled(left: &Poly, right: &Poly) -> Poly {
    let terms = left.powers().flat_map(|shift| right.powers().map(move |power| power + shift));
    Poly::from_powers(Bits::from_ones(left.width() + right.width(), terms).ones())
}

/// The product as binary numbers would give it.
pub fn as_integers(left: &Poly, right: &Poly) -> Option<Poly> {
    let number = |poly: &Poly| poly.powers().map(|power| 1u64 << power).sum::<u64>();
    (left.width() + right.width() < 64).then(|| Poly::from_mask(number(left) * number(right)))
}
