//! Long multiplication as steps, for every task that multiplies polynomials.

use crate::algebra::{Bits, Poly};
use crate::limits;
use crate::notation::text::listed;
use crate::notation::{Convention, Order};
use crate::step::format::Polynomial;
use crate::step::{Describe, Exhibit, Slip, Table, Wording, Work};

/// The widest product whose terms are set out in columns.
const ALIGNED_TERMS: usize = 12;

/// Asks for `partial-products` and then `product`. Each factor comes with what the prompts call it.
pub fn ask(
    work: &mut Work,
    (left_name, left): (&str, &Poly),
    (right_name, right): (&str, &Poly),
    convention: Convention,
    is_result: bool,
) -> Poly {
    let partials = ask_partials(work, (left_name, left), (right_name, right), convention);
    let product = if partials.is_empty() {
        left * right
    } else {
        partials.iter().fold(Poly::zero(), |sum, row| &sum + row)
    };

    work.step("product", Polynomial(convention), product.clone())
        .result_if(is_result)
        .shares("product", (left, right))
        .wording(|| {
            let cancelled = in_order(&(&uncancelled(left, right) + &product), convention)
                .into_iter()
                .map(|power| convention.power(power));
            let working = match partials.is_empty() {
                true => format!("The product is {}.", convention.show(&product)),
                false => format!(
                    "Terms that cancel: {}. That leaves {}.",
                    listed(cancelled),
                    convention.show(&product)
                ),
            };
            Wording::new("product", "Add up the partial products.").hints(
                "In GF(2), 1 + 1 = 0, so equal terms cancel in pairs.",
                format!(
                    "Go through the powers up to {}. Keep each one that occurs an odd number of \
                     times.",
                    convention.power(product.degree())
                ),
                working,
            )
        })
        .shows(|| (!partials.is_empty()).then(|| set_out(&partials, convention)))
        .slip(Slip::OrForXor, || uncancelled(left, right))
        .slips(Slip::IntegerArithmetic, || as_integers(left, right))
        .ask()
}

/// There are none if they are too many to write out.
fn ask_partials(
    work: &mut Work,
    (left_name, left): (&str, &Poly),
    (right_name, right): (&str, &Poly),
    convention: Convention,
) -> Vec<Poly> {
    let x = convention.variable;
    let powers = in_order(left, convention);
    if !limits::table_fits(powers.len(), right.weight()) {
        return Vec::new();
    }

    work.table(
        "partial-products",
        Polynomial(convention),
        powers.iter().map(|&power| right.shifted(power)).collect(),
    )
    .shares("partial products", (left, right))
    .wording(|| {
        let first = powers.first().copied().unwrap_or(0);
        let shown = convention.show(right);
        Wording::new("partials", format!("Multiply {right_name} by each term of {left_name}."))
            .hints(
                format!("Multiplying by a power of {x} raises every term by that power."),
                format!(
                    "Take {shown} and add to each of its powers, one row each: {}.",
                    listed(&powers)
                ),
                format!(
                    "{}·({shown}) = {}. Any other row is the same pattern, shifted.",
                    convention.power(first),
                    convention.show(&right.shifted(first))
                ),
            )
    })
    .column("term", || powers.iter().map(|&power| convention.power(power)))
    .headers(|| ["product"])
    .ask()
}

/// The powers of a polynomial, as they are written.
fn in_order(poly: &Poly, convention: Convention) -> Vec<usize> {
    let mut powers: Vec<usize> = poly.powers().collect();
    if convention.order == Order::HighFirst {
        powers.reverse();
    }
    powers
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
