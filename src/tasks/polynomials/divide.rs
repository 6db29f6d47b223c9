//! Long division of one polynomial by another.

use crate::algebra::Poly;
use crate::given::{Given, Result};
use crate::tasks::working::polynomial::dividing::{ask_division, ask_quotient, ask_remainder};
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

pub const TASK: Task = Task {
    name: "divide",
    skill: "divide",
    title: "Long division",
    topic: Topic::Polynomials,
    needs: &["xor"],
    keys: &[
        Key::required("dividend", "The polynomial to divide"),
        Key::required("divisor", "The polynomial to divide by"),
    ],
    code: None,
    numbers,
    prepare,
};

fn numbers(draw: &mut Draw) {
    let dividend_degree = draw.degree("dividend", [5..=6, 7..=9, 10..=13]);
    // A limit on the degree is the dividend's, so the divisor keeps below it.
    let degree =
        draw.degree("divisor", [2..=3, 3..=4, 4..=6]).min(dividend_degree.saturating_sub(2)).max(1);
    let dividend = &Poly::monomial(dividend_degree)
        + &Poly::from_powers(draw.dice.message(dividend_degree).ones());
    let divisor = draw.dice.generator(degree);
    draw.set("dividend", draw.convention.write(&dividend));
    draw.set("divisor", draw.convention.write(&divisor));
}

fn prepare(given: &Given) -> Result<Exercise> {
    let dividend = given.polynomial("dividend")?;
    let divisor = given.polynomial("divisor")?;
    let convention = given.convention;
    if divisor.is_zero() {
        return Err(given.fields.refuse(
            "divisor",
            "the divisor is zero",
            "divide by a polynomial such as x + 1",
        ));
    }
    let statement = format!(
        "Divide {} by {} over GF(2).",
        convention.show(&dividend),
        convention.show(&divisor)
    );
    Ok(Exercise::new(statement, move |work| {
        let (dividend, division) = ask_division(work, &dividend, &divisor, convention);
        ask_quotient(work, &dividend, &division, convention);
        ask_remainder(work, &dividend, &division, convention);
    }))
}
