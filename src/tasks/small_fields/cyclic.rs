//! Cyclic codes: h(x), and every code of a length.

use super::USUAL;
use super::polynomials::{division_piece, product_piece};
use crate::algebra::{SmallField, Symbols};
use crate::codes::symbol_code::Start;
use crate::figure::{Segment, segments};
use crate::given::random_code::template;
use crate::given::{Given, Result};
use crate::notation::text::superscript;
use crate::step::Work;
use crate::step::format::SymbolPolynomial;
use crate::step::{Describe, Effort, Exhibit, Wording};
use crate::tasks::working::census::{Census, MOST_LISTED};
use crate::tasks::working::charts::two_parts;
use crate::tasks::working::entropies::shortened;
use crate::tasks::working::symbol_codes::symbol_code;
use crate::tasks::{CodeNeed, Draw, Exercise, Key, Task};

const LONGEST: usize = 64;

pub const CYCLIC: CodeNeed = CodeNeed {
    phrase: "a cyclic code over GF(q)",
    fits: |code| code.symbols().is_some_and(|code| matches!(code.start, Start::Polynomial(..))),
    random: |dice, level| {
        let sizes: &[(usize, usize, usize)] = level.of([
            &[(3, 4, 2), (5, 4, 2)],
            &[(3, 8, 5), (7, 6, 4)],
            &[(4, 5, 3), (7, 6, 3), (3, 8, 4)],
        ]);
        let (q, n, k) = dice.pick(sizes);
        template("cyclic", "generator").with("field", q).with("n", n).with("k", k)
    },
};

pub const CHECK_POLYNOMIAL: Task = Task {
    name: "check-polynomial",
    skill: "gf-check-polynomial",
    title: "h(x) over GF(q)",
    needs: &["gf-encode", "check-polynomial"],
    code: Some(CYCLIC),
    prepare: prepare_check,
    ..USUAL
};

pub const ALL_CODES: Task = Task {
    name: "gf-cyclic-codes",
    skill: "gf-cyclic-codes",
    title: "All cyclic codes over GF(q)",
    needs: &["gf-check-polynomial", "cyclic-codes"],
    keys: &[
        Key::required("n", "The length"),
        Key::optional("k", "Only the codes of this dimension"),
        Key::option(
            "field",
            "The number of symbols. With it, `cyclic-codes` means the same",
            &["3", "4", "5", "7", "11"],
        )
        .taking_over("cyclic-codes", |size| size != "2"),
    ],
    code: None,
    numbers,
    prepare,
    ..USUAL
};

fn prepare_check(given: &Given) -> Result<Exercise> {
    let code = symbol_code(given);
    let Start::Polynomial(generator, _) = code.start.clone() else {
        unreachable!("the task fits its code")
    };
    let (field, n) = (code.field, code.n);
    let check = field.div_rem(&field.cycle(n), &generator).0;
    Ok(Exercise::new("Find the check polynomial.", move |work| {
        work.step("h", SymbolPolynomial(field), check.clone())
            .result()
            .effort(Effort::Table)
            .wording(|| {
                Wording::new("h(x)", "Find h(x).").hints(
                    "g(x)h(x) = xⁿ − 1, with a minus sign.",
                    format!(
                        "Divide x{} − 1 by g(x), subtracting at each row. {}",
                        superscript(n),
                        field.rule()
                    ),
                    format!("The quotient is {}, with nothing left.", field.show_poly(&check)),
                )
            })
            .breaks_down(|_| division_piece(field, &field.cycle(n), &generator))
            .drawn(|| {
                segments(&[
                    two_parts(n, generator.len() - 1, ["g(x)", "h(x)"]),
                    vec![Segment::new(format!("degree {n}"), n as f64)],
                ])
            })
            .explain(|entered| {
                Some(format!(
                    "That times g(x) is {}, and not x{} − 1.",
                    field.show_poly(&field.product(entered, &generator)),
                    superscript(n)
                ))
            })
            .ask();
    }))
}

fn numbers(draw: &mut Draw) {
    let sizes: &[(usize, usize)] = draw.level.of([
        &[(3, 3), (3, 4), (5, 4), (4, 3)],
        &[(3, 6), (7, 6), (5, 6), (7, 4)],
        &[(3, 8), (4, 5), (5, 8), (11, 5)],
    ]);
    let (q, n) = draw.dice.pick(sizes);
    draw.set("field", q);
    draw.set("n", n);
    let n = draw.fields.count("n", 2..=LONGEST).ok().flatten().unwrap_or(n);
    let k = draw.dice.within(1..=n - 1);
    draw.set("k", k);
}

fn prepare(given: &Given) -> Result<Exercise> {
    let field = given.fields.small_field()?.ok_or_else(|| given.fields.missing("field", "3"))?;
    let n = given.fields.count("n", 2..=LONGEST)?.ok_or_else(|| given.fields.missing("n", "4"))?;
    let k = given.fields.count("k", 0..=n)?;
    let (factors, repeats) = field.cycle_factors(n);
    let census = Census::new(n, k, factors.iter().map(|factor| (factor.len() - 1, repeats)));
    let generators = Vec::from_iter(
        census.listed_degrees().flat_map(|degree| field.cycle_divisors(n, degree, MOST_LISTED)),
    );

    Ok(Exercise::new(
        census.statement(&format!("cyclic codes over GF({})", field.size())),
        move |work| {
            let power = if repeats > 1 { superscript(repeats) } else { String::new() };
            let product = shortened(
                factors.iter().map(|factor| format!("({}){power}", field.show_poly(factor))),
                "",
            );
            let factored = Exhibit::value(format!("x{} − 1", superscript(n)), &product);
            work.table("factors", SymbolPolynomial(field), factors.clone())
                .wording(|| {
                    Wording::new(
                        "factors",
                        "List the different monic irreducible factors of xⁿ − 1.",
                    )
                    .hints(
                        "A generator divides xⁿ − 1.",
                        format!(
                            "Each b with bⁿ = 1 gives a factor x − b. Divide those out, and try \
                             quadratics on what is left. {}",
                            field.rule()
                        ),
                        format!("It is {product}."),
                    )
                })
                .row_working(|row| format!("One factor is {}.", field.show_poly(&factors[row])))
                .in_any_order(
                    |_| "A factor must lead with 1, divide xⁿ − 1, and have no factor of its own.",
                )
                .ask();
            census.ask_count(work, factored.clone());
            ask_generators(work, field, &generators, &factors, factored);
        },
    ))
}

fn ask_generators(
    work: &mut Work,
    field: SmallField,
    generators: &[Symbols],
    factors: &[Symbols],
    factored: Exhibit,
) {
    work.table("generators", SymbolPolynomial(field), generators.to_vec())
        .result()
        .wording(|| {
            Wording::new(
                "generators",
                "Give the monic generator of each code, multiplied out, in any order.",
            )
            .hints(
                "Each is a product of some of the factors, and has degree n − k.",
                format!("Choose the factors in every way, and multiply them. {}", field.rule()),
                format!(
                    "They are {}.",
                    shortened(generators.iter().map(|generator| field.show_poly(generator)), ", ")
                ),
            )
        })
        .shows(|| [factored])
        .breaks_down(|row| product_piece(field, &generators[row], factors))
.row_working(|row| format!("One such product is {}.", field.show_poly(&generators[row])))
        .in_any_order(|_| {
            "A generator is a product of the factors, of degree n − k. Multiply them out again."
        })
        .ask();
}
