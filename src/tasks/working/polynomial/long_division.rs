//! Long division as a step, for every task that divides.

use std::fmt::Debug;

use crate::algebra::{Bits, Poly};
use crate::codes::division::Division;
use crate::limits;
use crate::notation::text::counted;
use crate::notation::{Convention, Order};
use crate::step::format::Word;
use crate::step::{Breakdown, Describe, Exercise, Exhibit, Layout, Slip, Wording, Work};
use crate::tasks::working::xor;

/// A division as a piece of a step. Its last answer is the remainder, highest power first, with as
/// many bits as the divisor's degree.
pub fn piece(dividend: &Poly, divisor: &Poly) -> Option<Breakdown> {
    if divisor.width() < 2 || dividend.width() < divisor.width() {
        return None;
    }
    if !limits::table_fits(dividend.div_rem(divisor).0.weight(), dividend.width()) {
        return None;
    }

    let what = format!("{} by {}", as_written(dividend), as_written(divisor));
    let statement = format!("Find the remainder of {what}. The highest power is on the left.");
    let dividend = dividend.clone();
    let divisor = divisor.clone();
    let exercise = Exercise::new(statement, move |work| {
        let division = ask(work, "division", &what, &dividend, &divisor);
        ask_remainder(work, &dividend, &division);
    });
    Some(Breakdown::new("long division", "divide", exercise))
}

fn ask_remainder(work: &mut Work, dividend: &Poly, division: &Division) {
    let Division { divisor, quotient, rest } = division;
    let len = divisor.degree();
    let word = |poly: &Poly| Order::HighFirst.word(poly, len.max(poly.width()));

    work.step("remainder", Word::new(len).number(Order::HighFirst), word(rest))
        .result()
        .wording(|| {
            Wording::new("remainder", "Write the remainder as bits.").hints(
                "The remainder is what is left when the divisor no longer fits.",
                format!("Take the last {} of the bottom line.", counted(len, "bit")),
                format!("The bottom line ends in {}.", word(rest)),
            )
        })
        .shows(|| [at_bottom(rest)])
        .slip(Slip::QuotientForRemainder, || as_written(quotient))
        .slips(Slip::StoppedEarly, || stopped_early(dividend, divisor).as_ref().map(word))
        .ask();
}

/// Asks for the rows of `dividend` ÷ `divisor`, and returns the finished division, which follows
/// the student's own rows. `what` names the two, as in "x³m(x) by g(x)". A division too long to
/// write out is not asked.
pub fn ask(work: &mut Work, name: &str, what: &str, dividend: &Poly, divisor: &Poly) -> Division {
    ask_derived(work, name, what, dividend, divisor, dividend)
}

/// As [`ask`], for a dividend that is found from the given `source`. Two parts that come to the
/// same dividend from different givens do not share its division.
pub fn ask_derived(
    work: &mut Work,
    name: &str,
    what: &str,
    dividend: &Poly,
    divisor: &Poly,
    source: impl Debug,
) -> Division {
    let start = Division::new(dividend, divisor);
    let (quotient, rest) = dividend.div_rem(divisor);
    if !limits::table_fits(quotient.weight(), dividend.width()) {
        return Division { quotient, rest, ..start };
    }
    let after = |rows: &[Bits]| start.clone().after(rows);
    let right = start.clone().rows();
    let subtraction = |row: usize| {
        let before = after(&right[..row.min(right.len())]);
        (before.window().unwrap_or_default(), before.next_row().unwrap_or_default())
    };

    let rows = work
        .table(name, Word::new(divisor.width()), right.clone())
        .row_synonyms(|row| brought_down(&after(&right[..row])))
        .layout(|| Layout::Division(start.clone()))
        .shares("long division", (source, divisor))
        .wording(|| division_wording(name, what, &start))
        .row_working(|row| {
            let (window, result) = subtraction(row);
            format!("The leading 1 begins {window}. {window} ⊕ {} = {result}.", start.divisor_row())
        })
        .breaks_down(|row| xor::piece(vec![subtraction(row).0, start.divisor_row()]))
        .follows(|above| after(above).next_row())
        .row_slip(Slip::UnderAZero, |above| under_zeros(&after(above)))
        .row_slip(Slip::IntegerArithmetic, |above| borrowed(&after(above)))
        .row_slip(Slip::OrForXor, |above| by_or(&after(above)))
        .any_length(|rows| after(rows).shift().is_none())
        .ask();
    let followed = after(&rows);
    // Wrong rows may leave more to divide.
    let remaining = followed.clone().rows();
    followed.after(&remaining)
}

/// The next row as many write it: less its leading zero or zeros, with the next bits brought down.
fn brought_down(before: &Division) -> Vec<Bits> {
    let (Some(shift), Some(row)) = (before.shift(), before.next_row()) else { return Vec::new() };
    let done = before.clone().after(&[row]);
    let one_on = shift.checked_sub(1).map(|low| {
        (low..low + before.divisor.width())
            .rev()
            .map(|power| done.rest.coefficient(power))
            .collect()
    });

    let mut slips = under_zeros(before);
    slips.extend(borrowed(before));
    slips.extend(by_or(before));
    one_on.into_iter().chain(done.window()).filter(|row| !slips.contains(row)).collect()
}

/// The next row, with OR in place of XOR.
fn by_or(division: &Division) -> Option<Bits> {
    let window = division.window()?;
    let bits = division.divisor_row();
    Some((0..bits.len()).map(|index| index > 0 && (window.get(index) || bits.get(index))).collect())
}

/// The rows that come of putting the divisor one place too far left, two places, and so on.
fn under_zeros(division: &Division) -> Vec<Bits> {
    let Some(window) = division.window() else { return Vec::new() };
    let bits = division.divisor_row();
    let row = |zeros: usize| &Bits::zeros(zeros).concat(&window).slice(0..bits.len()) ^ &bits;
    (1..bits.len()).map(row).collect()
}

/// The next row as a difference of binary numbers, the smaller from the larger.
fn borrowed(division: &Division) -> Option<Bits> {
    let left = division.window()?;
    let right = division.divisor_row();
    (left.len() < 63).then(|| Bits::from_number(left.number().abs_diff(right.number()), left.len()))
}

/// What is left one subtraction before the end, for [`Slip::StoppedEarly`].
pub fn stopped_early(dividend: &Poly, divisor: &Poly) -> Option<Poly> {
    let (quotient, rest) = dividend.div_rem(divisor);
    quotient.powers().next().map(|last| &rest + &divisor.shifted(last))
}

/// Quotient and remainder as binary numbers would give them, for [`Slip::IntegerArithmetic`].
pub fn as_integers(dividend: &Poly, divisor: &Poly) -> Option<(Poly, Poly)> {
    let number = |poly: &Poly| {
        (poly.width() <= 64).then(|| poly.powers().map(|power| 1u64 << power).sum::<u64>())
    };
    let top = number(dividend)?;
    let bottom = number(divisor)?;
    Some((Poly::from_mask(top.checked_div(bottom)?), Poly::from_mask(top % bottom)))
}

/// How a row of a division is read as a polynomial, for the last hint.
pub fn read_off(poly: &Poly, convention: Convention) -> String {
    match poly.degree() {
        0 => format!("That is just the constant {}.", convention.show(poly)),
        _ => format!("{} stands for {}.", as_written(poly), convention.show(poly)),
    }
}

/// A polynomial as it stands in a division, where the highest power is always on the left.
pub fn as_written(poly: &Poly) -> Bits {
    Convention::default().order.word(poly, poly.width().max(1))
}

/// The quotient of a division that was written out.
pub fn on_top(quotient: &Poly) -> Exhibit {
    Exhibit::Text(format!("On top of the division: {}", as_written(quotient)))
}

/// The remainder of a division that was written out.
pub fn at_bottom(rest: &Poly) -> Exhibit {
    Exhibit::Text(format!("Left at the bottom: {}", as_written(rest)))
}

fn division_wording(name: &str, what: &str, start: &Division) -> Wording {
    let window = start.window().unwrap_or_default();
    let bits = start.divisor_row();
    Wording::new(
        name.replace('-', " "),
        format!("Divide {what}, one row at a time. Keep each leading 0."),
    )
    .unaided(format!("Divide {what}, one row at a time."))
    .hints(
        "Put the divisor under the leading 1 and subtract it. In GF(2), subtracting is XOR.",
        format!(
            "Each row is {bits} XOR the bits above it, column by column. The first is {window} ⊕ \
             {bits}."
        ),
        format!(
            "XOR with {bits} under each leading 1, until fewer than {} bits are left.",
            bits.len()
        ),
    )
}
