//! The generator of a Reed–Solomon code.

use crate::algebra::{Element, FieldPoly};
use crate::codes::reed_solomon::ReedSolomon;
use crate::given::{Given, Result};
use crate::notation::FieldNotation;
use crate::notation::text::{counted, listed};
use crate::step::format::{FieldPolynomial, Format, SymbolSet};
use crate::step::{Describe, Effort, Exhibit, Slip, Wording, Work};
use crate::tasks::working::field::generator::{KEPT_GENERATOR, dimension};
use crate::tasks::working::field::givens::{RS_CODE, reed_solomon};
use crate::tasks::working::field::products;
use crate::tasks::working::field::view::named;
use crate::tasks::{Exercise, Task, Topic, no_numbers};

pub const TASK: Task = Task {
    name: "design",
    skill: "rs-design",
    title: "Design a Reed–Solomon code",
    topic: Topic::Algebraic,
    needs: &["field-expand", "rs-parameters"],
    keys: &[],
    code: Some(RS_CODE),
    numbers: no_numbers,
    prepare,
};

fn prepare(given: &Given) -> Result<Exercise> {
    let (code, notation) = reed_solomon(given)?;
    let statement = format!(
        "Find the generator g({}), and check its degree against k.",
        notation.convention.variable
    );
    Ok(Exercise::new(statement, move |work| walk(work, &code, &notation)))
}

fn walk(work: &mut Work, code: &ReedSolomon, notation: &FieldNotation) {
    let field = &code.field;
    let x = notation.convention.variable;
    let checks = code.n - code.k;
    let set = SymbolSet(notation.clone());
    let run = |first: usize, count: usize| -> Vec<Element> {
        set.of((first..first + count).map(|power| field.alpha(power as i64)))
    };
    let other_start = || run(usize::from(code.first_root != 1), checks);
    let roots = run(code.first_root, checks);

    let roots = work
        .step("roots", set.clone(), roots.clone())
        .effort(Effort::Glance)
        .wording(|| {
            Wording::new("roots", format!("List the roots of g({x}).")).hints(
                "There is one root for each check symbol, and they are consecutive powers of α.",
                format!(
                    "Take n − k = {} − {} of them, from the first root upward.",
                    code.n, code.k
                ),
                format!(
                    "{}: {}.",
                    counted(checks, "root"),
                    listed(roots.iter().map(|&root| notation.show(root)))
                ),
            )
        })
        .slip(Slip::OffByOne, other_start)
        .ask();

    let source = Exhibit::value("roots", set.show(&roots));
    let last = products::ask(work, notation, &roots, &source);
    let format = FieldPolynomial(notation.clone());

    let step = work
        .step("generator", format.clone(), last.value())
        .result()
        .wording(|| {
            Wording::new(format!("g({x})"), format!("Multiply out to get g({x}).")).hints(
                format!("g({x}) is the product of {x} + r over all its roots r."),
                last.method(),
                last.working(),
            )
        })
        .slip(Slip::OffByOne, || FieldPoly::with_roots(other_start(), field))
        .explain(|entered| Some(last.expansion().fault(entered)));

    let generator = last.laid_out(step, &source).ask();
    work.remember(KEPT_GENERATOR, &format, &generator);
    dimension(work, code.n, generator.degree(), x, named(notation, "g", &generator));
}
