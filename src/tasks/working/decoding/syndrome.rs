//! Finding a syndrome: a sum of columns of H, or a remainder after division by g(x).

use crate::algebra::{Bits, Poly};
use crate::given::{BlockCode, Given, Origin, Result};
use crate::notation::text::{counted, join, listed};
use crate::notation::{Convention, Order, Vectors};
use crate::step::format::{Polynomial, Word};
use crate::step::{Describe, Effort, Slip, Wording, Work};
use crate::tasks::Exercise;
use crate::tasks::working::linear::checks::Checks;
use crate::tasks::working::polynomial::long_division::{self, as_integers, stopped_early};
use crate::tasks::working::polynomial::terms::Terms;
use crate::tasks::working::{product, xor};

/// The most columns that are written out as a sum.
const ADDENDS: usize = 16;

pub fn prepare(given: &Given) -> Result<Exercise> {
    let standard = Checks::of(given)?;
    let (_, received) = given.block_with_word("received")?;
    Ok(Exercise::new(format!("Find the syndrome of r = {received}."), move |work| {
        let checks = standard.ask(work);
        let code = &checks.code;
        match code.generator_polynomial() {
            Some(generator) => {
                let dividend = ask_polynomial(work, code, &received);
                by_division(work, code, &dividend, generator, || by_others(&checks, &received))
            }
            None => {
                let addends = ask_columns(work, &checks, &received);
                by_columns(work, &checks, &received, addends)
            }
        };
    }))
}

/// Asks for `syndrome`, with the least working that leads to it.
pub fn ask(work: &mut Work, checks: &Checks, received: &Bits) -> Bits {
    let code = &checks.code;
    match code.generator_polynomial() {
        Some(generator) => {
            let dividend = code.convention.order.poly(received);
            by_division(work, code, &dividend, generator, || by_others(checks, received))
        }
        None => by_columns(work, checks, received, picked(checks, received)),
    }
}

fn by_others(checks: &Checks, received: &Bits) -> Vec<Bits> {
    checks.others.iter().map(|columns| columns.combine_rows(received)).collect()
}

fn picked(checks: &Checks, received: &Bits) -> Vec<Bits> {
    received.ones().map(|bit| checks.columns.rows()[bit].clone()).collect()
}

fn ones(received: &Bits) -> String {
    listed(received.ones().map(|bit| bit + 1))
}

fn ask_columns(work: &mut Work, checks: &Checks, received: &Bits) -> Vec<Bits> {
    let columns = picked(checks, received);
    if !(2..=ADDENDS).contains(&columns.len()) {
        return columns;
    }
    let places: Vec<usize> = received.ones().collect();

    work.table("columns", Word::new(checks.code.checks()), columns.clone())
        .operand_column("column", || received.ones().map(|bit| bit + 1))
        .effort(Effort::Line)
        .row_working(|row| {
            format!(
                "Bit {0} of r is 1. Read downwards, column {0} of H is {1}.",
                places[row] + 1,
                columns[row]
            )
        })
        .row_explain(|row, entered| {
            Some(product::column_fault("H", &checks.columns, places[row], entered))
        })
        .wording(|| {
            Wording::new("columns", "Each 1 in r picks a column of H. Write those columns as rows.")
                .unaided("Write the columns of H that r picks, as rows.")
                .hints(
                    "Multiplying by r keeps the columns of H where r has a 1, and drops the rest.",
                    format!(
                        "r has 1s at bits {}. Read each of those columns from top to bottom.",
                        ones(received)
                    ),
                    format!(
                        "r has 1s at bits {}, and those columns of H are {}.",
                        ones(received),
                        listed(&columns)
                    ),
                )
        })
        .recalls(|| checks.exhibit())
        .or_any(|rows| {
            checks.others.iter().any(|other| received.ones().map(|bit| &other.rows()[bit]).eq(rows))
        })
        .ask()
}

fn by_columns(work: &mut Work, checks: &Checks, received: &Bits, addends: Vec<Bits>) -> Bits {
    let code = &checks.code;
    let len = checks.code.checks();
    let sum = xor::total(len, &addends);
    let product = if code.convention.vectors == Vectors::Columns { "H·r" } else { "r·Hᵀ" };
    let is_laid_out = (2..=ADDENDS).contains(&addends.len());

    let mut question = work
        .step("syndrome", Word::new(len).number(code.convention.order), sum.clone())
        .result()
        .wording(|| {
            let working = match addends.len() {
                0 => format!("r picks no column, so s = {sum}."),
                1 => format!("r picks only column {}, so s = {sum}.", ones(received)),
                _ => format!("{} = {sum}. {}", join(&addends, " ⊕ "), meaning(sum.is_zero())),
            };
            Wording::new("syndrome", format!("Find the syndrome s = {product}.")).hints(
                "The syndrome is the sum of the columns of H at which r has a 1.",
                format!(
                    "Columns to add: {}. A bit of s is 1 where they hold an odd number of 1s.",
                    ones(received)
                ),
                working,
            )
        });

    if is_laid_out {
        let labels = received.ones().map(|bit| format!("column {}", bit + 1));
        question =
            question.under("s", || labels.zip(addends.iter().map(Bits::to_string)).collect());
    }
    let is_in_view = is_laid_out && !matches!(code.origin, Origin::ExtendedGolay(..));

    question
        .shows(|| checks.exhibit().filter(|_| !is_in_view))
        .recalls_unaided(|| checks.exhibit())
        .breaks_down(|_| {
            xor::piece(addends.clone()).into_iter().chain(product::column_piece(
                received,
                "H",
                &checks.matrix(),
            ))
        })
        .explain(|entered| Some(xor::sum_fault(&addends, entered)))
        .synonyms(|| by_others(checks, received).into_iter().chain([checks.syndrome(received)]))
        .slip(Slip::OrForXor, || xor::any_one(len, &addends))
        .slip(Slip::WrongEnd, || checks.syndrome(&received.reversed()))
        .ask()
}

fn meaning(is_zero: bool) -> &'static str {
    if is_zero {
        "It is zero, so r is a codeword."
    } else {
        "It is not zero, so r is not a codeword."
    }
}

/// Asks for the received word as a polynomial.
fn ask_polynomial(work: &mut Work, code: &BlockCode, received: &Bits) -> Poly {
    let convention = code.convention;
    let x = code.convention.variable;
    let poly = convention.order.poly(received);

    work.step("polynomial", Polynomial(convention), poly.clone())
        .breaks_down(|_| Terms::of_word(received, convention).polynomial_piece())
        .effort(Effort::Glance)
        .wording(|| {
            let left = convention.order.power_at(0, code.n);
            Wording::new(format!("r({x})"), format!("Write r as a polynomial r({x}).")).hints(
                "Each 1 in the word is a term, and its place gives the power.",
                format!(
                    "The leftmost of the {} stands for {}.",
                    counted(code.n, "bit"),
                    convention.power(left)
                ),
                format!(
                    "Read {}, {received} is {}.",
                    convention.order_phrase(),
                    convention.show(&poly)
                ),
            )
        })
        .slip(Slip::Reversed, || convention.order.poly(&received.reversed()))
        .ask()
}

/// Asks for `division` and `syndrome`. The syndromes in `others` are right too.
pub fn by_division(
    work: &mut Work,
    code: &BlockCode,
    dividend: &Poly,
    generator: &Poly,
    others: impl FnOnce() -> Vec<Bits>,
) -> Bits {
    let convention = code.convention;
    let x = code.convention.variable;
    let division =
        long_division::ask(work, "division", &format!("r({x}) by g({x})"), dividend, generator);
    let word = |poly: &Poly| convention.order.word(poly, code.checks().max(poly.width()));
    let rest = &division.rest;
    let len = code.checks();
    let format = Word::remainder(len, convention);

    work.step("syndrome", format, word(rest))
        .result()
        .wording(|| remainder_wording(rest, &word(rest), len, convention))
        .shows(|| (!division.quotient.is_zero()).then(|| long_division::at_bottom(rest)))
        .synonyms(others)
        .slip(Slip::QuotientForRemainder, || word(&division.quotient))
        .slip(Slip::WrongOperand.by("append zeros, as only the sender does"), || {
            word(&(&dividend.shifted(len) % generator))
        })
        .slips(Slip::StoppedEarly, || stopped_early(dividend, generator).map(|rest| word(&rest)))
        .slips(Slip::IntegerArithmetic, || {
            as_integers(dividend, generator).map(|(_, rest)| word(&rest))
        })
        .slip(Slip::WrongEnd, || {
            let backwards = convention.order.word(dividend, code.n).reversed();
            word(&(&convention.order.poly(&backwards) % generator))
        })
        .ask()
}

fn remainder_wording(rest: &Poly, syndrome: &Bits, len: usize, convention: Convention) -> Wording {
    let x = convention.variable;
    let turned = match convention.order {
        Order::LowFirst => " The division has them the other way round.",
        Order::HighFirst => "",
    };
    let working = if rest.is_zero() {
        format!("Nothing is left, so s = {syndrome} and r is a codeword.")
    } else {
        format!("The remainder is {}, so s = {syndrome}. {}", convention.show(rest), meaning(false))
    };

    Wording::new("syndrome", "Write the syndrome, as bits or as a polynomial.").hints(
        format!("The syndrome is the remainder of r({x}) after division by g({x})."),
        format!(
            "Write the remainder as {}, {}.{turned}",
            counted(len, "bit"),
            convention.order_phrase()
        ),
        working,
    )
}
