//! Every binary cyclic code of a length.

use crate::algebra::Poly;
use crate::algebra::factor::{cycle_divisors, factor};
use crate::codes::bounds::divisors_by_degree;
use crate::given::{Given, Result};
use crate::notation::text::superscript;
use crate::step::format::{Factors, Format, Polynomial};
use crate::step::{Describe, Effort, Exhibit, Wording};
use crate::tasks::working::census::{Census, DIMENSION, LENGTH, MOST_LISTED, generators_step};
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

const LONGEST: usize = 127;

pub const TASK: Task = Task {
    name: "cyclic-codes",
    skill: "cyclic-codes",
    title: "All cyclic codes of a length",
    topic: Topic::Bounds,
    needs: &["factor", "multiply"],
    keys: &[LENGTH, DIMENSION, Key::option("field", "The number of symbols", &["2"])],
    code: None,
    numbers,
    prepare,
};

fn numbers(draw: &mut Draw) {
    let n =
        draw.dice.pick(draw.level.of([&[3, 4, 5, 6, 7], &[6, 7, 9, 10, 12], &[9, 12, 14, 15, 21]]));
    draw.set("n", n);
    let Ok(Some(n)) = draw.fields.count("n", 2..=LONGEST) else { return };
    if draw.level.number() > 1 || !draw.is_drill {
        let ways = by_degree(&factor(&Poly::cycle(n)), n);
        let degree = draw.dice.pick(&Vec::from_iter((1..n).filter(|&degree| ways[degree] > 0)));
        draw.set("k", n - degree);
    }
}

fn by_degree(factors: &[(Poly, usize)], n: usize) -> Vec<u128> {
    divisors_by_degree(factors.iter().map(|(factor, repeats)| (factor.degree(), *repeats)), n)
}

fn prepare(given: &Given) -> Result<Exercise> {
    let n = given.fields.count("n", 2..=LONGEST)?.ok_or_else(|| given.fields.missing("n", "7"))?;
    given.fields.small_field()?;
    let k = given.fields.count("k", 0..=n)?;
    let factors = factor(&Poly::cycle(n));
    let convention = given.convention;
    let census =
        Census::new(n, k, factors.iter().map(|(factor, repeats)| (factor.degree(), *repeats)));
    let generators = Vec::from_iter(
        census.listed_degrees().flat_map(|degree| cycle_divisors(n, degree, MOST_LISTED)),
    );
    let repeated: Vec<Poly> =
        factors.iter().flat_map(|(factor, repeats)| vec![factor.clone(); *repeats]).collect();
    Ok(Exercise::new(census.statement("binary cyclic codes"), move |work| {
        let cycle = format!("{}{} + 1", convention.variable, superscript(n));
        let shown = Factors(convention).show(&repeated);
        work.step("factors", Factors(convention), repeated.clone())
            .effort(Effort::Table)
            .wording(|| {
                Wording::new("factors", "Factor xⁿ + 1, for this length.").hints(
                    "The generator of a cyclic code divides it.",
                    "Divide out x + 1, and then try the irreducible polynomials in turn.",
                    format!("{cycle} = {shown}."),
                )
            })
            .ask();

        let factored = Exhibit::value(&cycle, &shown);
        census.ask_count(work, factored.clone());

        let prompt = "Give the generator of each code, in any order.";
        let method = "Choose the factors in every way, and multiply them.";
        generators_step(work, Polynomial(convention), &generators, prompt, method, factored).ask();
    }))
}
