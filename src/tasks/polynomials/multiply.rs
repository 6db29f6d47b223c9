//! The product of two polynomials.

use crate::given::{Given, Result};
use crate::limits;
use crate::notation::Convention;
use crate::step::format::Count;
use crate::step::{Describe, Effort, Slip, Wording, Work};
use crate::tasks::working::polynomial::long_multiplication;
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

pub const TASK: Task = Task {
    name: "multiply",
    skill: "multiply",
    title: "Multiplication",
    topic: Topic::Polynomials,
    needs: &["xor"],
    keys: &[Key::required("left", "The first factor"), Key::required("right", "The second factor")],
    code: None,
    numbers,
    prepare,
};

fn numbers(draw: &mut Draw) {
    for (key, degrees) in [("left", [1..=3, 3..=4, 4..=6]), ("right", [2..=3, 3..=5, 5..=7])] {
        let degree = draw.degree(key, degrees);
        let factor = draw.dice.generator(degree);
        draw.set(key, draw.convention.write(&factor));
    }
}

fn prepare(given: &Given) -> Result<Exercise> {
    let left = given.polynomial("left")?;
    let right = given.polynomial("right")?;
    let convention = given.convention;
    let degree = left.degree() + right.degree();

    if degree > limits::DEGREE {
        let cause = format!(
            "the product has degree {degree}, which is past the limit of {}",
            limits::DEGREE
        );
        return Err(given.fields.refuse("right", cause, "use factors of lower degree"));
    }

    let x = convention.variable;
    let statement = format!(
        "Multiply a({x}) = {} by b({x}) = {} over GF(2).",
        convention.show(&left),
        convention.show(&right)
    );

    Ok(Exercise::new(statement, move |work| {
        if !left.is_zero() && !right.is_zero() {
            ask_degree(work, [left.degree(), right.degree()], convention);
        }
        long_multiplication::ask(
            work,
            (&format!("a({x})"), &left),
            (&format!("b({x})"), &right),
            convention,
            true,
        );
    }))
}

fn ask_degree(work: &mut Work, [left, right]: [usize; 2], convention: Convention) {
    let degree = left + right;

    work.step("degree", Count, degree)
        .effort(Effort::Unasked)
        .wording(|| {
            Wording::new("degree", "What degree will the product have?").hints(
                "The top term of a product comes from the two top terms, and nothing can cancel \
                 it.",
                format!("Multiply {} by {}.", convention.power(left), convention.power(right)),
                format!("Powers add: {left} + {right} = {degree}."),
            )
        })
        .slip(Slip::OffByOne.by("count the bits of the product, and not its highest power"), || {
            degree + 1
        })
        .explain(|&entered| {
            Some(match entered {
                _ if entered == left * right => "You multiplied the degrees. When terms are \
                                                 multiplied, their powers add."
                    .into(),
                _ if entered == left.max(right) => {
                    "That is the degree of one factor. The other factor raises it further.".into()
                }
                _ => format!(
                    "The top term would then be {}. Is that the product of the top terms of the \
                     two factors?",
                    convention.power(entered)
                ),
            })
        })
        .ask();
}
