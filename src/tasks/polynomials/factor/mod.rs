//! Factoring into irreducible polynomials, with cyclotomic cosets for xⁿ + 1.

mod cycle;
mod roots;
mod search;

use search::Search;

use crate::algebra::Poly;
use crate::algebra::factor::{factor, is_irreducible};
use crate::given::{Dice, Given, Result};
use crate::notation::Convention;
use crate::step::format::{Factors, Format};
use crate::step::{Describe, Effort, Exhibit, Question, Wording, Work};
use crate::tasks::working::polynomial::generator::cycle_length;
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

pub const TASK: Task = Task {
    name: "factor",
    skill: "factor",
    title: "Factoring",
    topic: Topic::Polynomials,
    needs: &["divide", "multiply"],
    keys: &[Key::required("polynomial", "The polynomial to factor")],
    code: None,
    numbers,
    prepare,
};

fn numbers(draw: &mut Draw) {
    let before = draw.before().and_then(|given| given.polynomial("polynomial").ok());
    let is_cycle = before.map_or_else(
        || draw.limit("degree").is_none() && draw.dice.one_in(2),
        |old| cycle_length(&old).is_some(),
    );
    let polynomial = if is_cycle {
        Poly::cycle(draw.dice.pick(draw.level.of([
            &[3, 4, 5, 6, 7][..],
            &[6, 7, 9, 10, 12, 14],
            &[14, 15, 18, 20, 28, 30],
        ])))
    } else {
        let degree = draw.degree("polynomial", [3..=5, 5..=7, 7..=9]);
        product_of_small_factors(draw.dice, degree.max(1))
    };
    draw.set("polynomial", draw.convention.write(&polynomial));
}

/// Its factors have degree 4 at most, so that trial division finds them.
fn product_of_small_factors(dice: &mut Dice, degree: usize) -> Poly {
    let mut product = Poly::one();
    while product.degree() < degree {
        let size = dice.within(1..=(degree - product.degree()).min(degree - 1).clamp(1, 4));
        let factor = dice.generator(size);
        if is_irreducible(&factor) {
            product = &product * &factor;
        }
    }
    product
}

fn prepare(given: &Given) -> Result<Exercise> {
    let polynomial = given.polynomial("polynomial")?;
    let convention = given.convention;

    if polynomial.degree() == 0 {
        return Err(given.fields.refuse(
            "polynomial",
            "a constant has no factors",
            "give a polynomial such as x^7 + 1",
        ));
    }

    let factors: Vec<Poly> =
        factor(&polynomial).into_iter().flat_map(|(base, times)| vec![base; times]).collect();
    let statement =
        format!("Factor {} into irreducible polynomials over GF(2).", convention.show(&polynomial));

    Ok(Exercise::new(statement, move |work| {
        let lead = match cycle_length(&polynomial) {
            Some(n) => cycle::ask(work, n, convention),
            None => roots::ask(work, &polynomial, &factors, convention),
        };
        factors_step(work, &polynomial, &factors, &lead.method, convention)
            .effort(Effort::Table)
            .shows(|| lead.shown)
            .recalls_unaided(|| lead.recalled)
            .breaks_down(|_| Search::new(&polynomial, &factors, convention).piece())
            .ask();
    }))
}

/// What the earlier steps leave for the factors.
#[derive(Default)]
struct Lead {
    method: String,
    shown: Vec<Exhibit>,
    /// The earlier answers, just as they were written.
    recalled: Vec<Exhibit>,
}

fn factors_step<'w, 'a>(
    work: &'w mut Work<'a>,
    polynomial: &Poly,
    factors: &[Poly],
    method: &str,
    convention: Convention,
) -> Question<'w, 'a, Factors> {
    let format = Factors(convention);
    let factors = factors.to_vec();

    work.step("factors", format, factors.clone())
        .result()
        .wording(|| {
            Wording::new("factors", "Write the whole product of irreducible factors, in any order.")
                .hints(
                    "A polynomial is irreducible when nothing of at most half its degree divides \
                     it.",
                    method,
                    format!("{} = {}.", convention.show(polynomial), format.show(&factors)),
                )
        })
        .explain(|entered| {
            let stray = entered.iter().find(|factor| !factors.contains(factor))?;
            let shown = convention.show(stray);
            Some(match stray.divides(polynomial) {
                true => format!(
                    "{shown} can be factored further. Try the irreducible polynomials of up to \
                     half its degree."
                ),
                false => format!("{shown} is not a factor: dividing by it leaves a remainder."),
            })
        })
}
