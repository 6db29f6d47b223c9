//! The check polynomial h(x) = (xⁿ + 1)/g(x).

use crate::given::{Given, Result};
use crate::step::format::Count;
use crate::step::{Describe, Effort, Slip, Wording};
use crate::tasks::working::polynomial::generator::{
    Generator, WITH_GENERATOR, ask_cofactor, divide_cycle,
};
use crate::tasks::{CodeNeed, Exercise, Task, Topic, no_numbers};

pub const TASK: Task = Task {
    name: "check-polynomial",
    skill: "check-polynomial",
    title: "Check polynomial",
    topic: Topic::Cyclic,
    needs: &["divide", "cyclic-parameters"],
    keys: &[],
    code: Some(CodeNeed { phrase: "a cyclic code", ..WITH_GENERATOR }),
    numbers: no_numbers,
    prepare,
};

fn prepare(given: &Given) -> Result<Exercise> {
    let code = given.block()?;
    let n = code.n;
    let k = code.k;
    let convention = code.convention;

    if !code.is_cyclic_polynomial() {
        let cause =
            format!("g(x) does not divide x^{n} + 1, so the code is not cyclic and has no h(x)");
        return Err(given.fields.refuse(
            "task",
            cause,
            "check n and g(x), or ask for `check-matrix`",
        ));
    }

    let generator = Generator::of(&code);
    let x = convention.variable;

    Ok(Exercise::new(format!("Find the check polynomial h({x})."), move |work| {
        let generator = generator.find(work);
        work.step("degree", Count, k)
            .effort(Effort::Unasked)
            .wording(|| {
                Wording::new("degree", format!("What degree will h({x}) have?")).hints(
                    format!("g({x})h({x}) = {x}ⁿ + 1, and degrees add in a product."),
                    format!("The product has degree {n}. Take away the degree of g({x})."),
                    format!("{n} − {} = {k}, which is k.", n - k),
                )
            })
            .slip(Slip::ChecksForMessage, || n - k)
            .slip(Slip::OffByOne.by("count the coefficients, and not the highest power"), || k + 1)
            .explain(|&entered| {
                Some(format!(
                    "Then g({x})h({x}) would have degree {}, but it must be {x}ⁿ + 1.",
                    n - k + entered
                ))
            })
            .ask();
        let quotient = divide_cycle(work, "division", n, ('g', &generator), convention);
        ask_cofactor(work, 'h', ('g', &generator), n, &quotient, convention, true);
    }))
}
