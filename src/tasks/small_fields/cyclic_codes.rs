//! Every cyclic code of a length.

use super::USUAL;
use super::polynomials::product_piece;
use crate::algebra::{SmallField, Symbols};
use crate::given::{Fields, Given, Result};
use crate::notation::text::superscript;
use crate::step::format::SymbolPolynomial;
use crate::step::{Describe, Exhibit, Wording, Work};
use crate::tasks::working::census::{Census, DIMENSION, LENGTH, MOST_LISTED, generators_step};
use crate::tasks::working::lists::shortened;
use crate::tasks::{Draw, Exercise, Key, Task};

const LONGEST: usize = 64;

pub const TASK: Task = Task {
    name: "gf-cyclic-codes",
    skill: "gf-cyclic-codes",
    title: "All cyclic codes over GF(q)",
    needs: &["gf-check-polynomial", "cyclic-codes"],
    keys: &[
        LENGTH,
        DIMENSION,
        Key::option(
            "field",
            "The number of symbols. With it, `cyclic-codes` means the same",
            &["3", "4", "5", "7", "11"],
        )
        .taking_over("cyclic-codes", |size| !is_binary(size)),
    ],
    code: None,
    numbers,
    prepare,
    ..USUAL
};

/// However it is written, as `2` or as `GF(2)`.
fn is_binary(size: &str) -> bool {
    Fields::default().with("field", size).field_size().is_ok_and(|size| size == 2)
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

    let statement = census.statement(&format!("cyclic codes over GF({})", field.size()));
    Ok(Exercise::new(statement, move |work| {
        let power = if repeats > 1 { superscript(repeats) } else { String::new() };
        let bracketed =
            factors.iter().map(|factor| format!("({}){power}", field.show_poly(factor)));
        let product = shortened(bracketed, "");
        ask_factors(work, field, &factors, &product);

        let factored = Exhibit::value(format!("x{} − 1", superscript(n)), &product);
        census.ask_count(work, factored.clone());

        let prompt = "Give the monic generator of each code, multiplied out, in any order.";
        let method =
            format!("Choose the factors in every way, and multiply them. {}", field.rule());
        generators_step(work, SymbolPolynomial(field), &generators, prompt, &method, factored)
            .breaks_down(|row| product_piece(field, &generators[row], &factors))
            .ask();
    }))
}

fn ask_factors(work: &mut Work, field: SmallField, factors: &[Symbols], product: &str) {
    work.table("factors", SymbolPolynomial(field), factors.to_vec())
        .wording(|| {
            Wording::new("factors", "List the different monic irreducible factors of xⁿ − 1.")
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
}
