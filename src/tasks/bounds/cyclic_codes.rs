//! Every binary cyclic code of a length.

use crate::codes::bounds::divisors_by_degree;
use num_bigint::BigUint;

use crate::algebra::Poly;
use crate::algebra::factor::{cycle_divisors, factor};
use crate::given::{Given, Result};
use crate::notation::Convention;
use crate::notation::text::{join, superscript};
use crate::step::format::{Factors, Format, Polynomial, Tally};
use crate::step::{Describe, Effort, Exhibit, Slip, Wording, Work};
use crate::tasks::working::entropies::shortened;
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

const LONGEST: usize = 127;
/// More generators than this are only counted.
const MOST_LISTED: usize = 32;

pub const TASK: Task = Task {
    name: "cyclic-codes",
    skill: "cyclic-codes",
    title: "All cyclic codes of a length",
    topic: Topic::Bounds,
    needs: &["factor", "multiply"],
    keys: &[
        Key::required("n", "The length"),
        Key::optional("k", "Only the codes of this dimension"),
        Key::option("field", "The number of symbols", &["2"]),
    ],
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
    let (factors, convention) = (factor(&Poly::cycle(n)), given.convention);
    let ways = by_degree(&factors, n);
    let count = k.map_or(ways.iter().sum(), |k| ways[n - k]);
    let degrees = k.map_or(0..=n, |k| n - k..=n - k).filter(|_| count <= MOST_LISTED as u128);
    let generators =
        Vec::from_iter(degrees.flat_map(|degree| cycle_divisors(n, degree, MOST_LISTED)));

    let which = k.map_or(format!("of length {n}, with the two trivial ones"), |k| {
        format!("with n = {n} and k = {k}")
    });
    let statement = format!(
        "How many binary cyclic codes are there {which}?{}",
        if generators.is_empty() { "" } else { " Give their generators." }
    );
    let repeated: Vec<Poly> =
        factors.iter().flat_map(|(factor, repeats)| vec![factor.clone(); *repeats]).collect();
    Ok(Exercise::new(statement, move |work| {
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

        let method = k.map_or(
            "Each factor can be used from no times up to as often as it occurs. Multiply the \
             numbers of choices."
                .into(),
            |k| format!("Count the products of factors that have degree {}.", n - k),
        );
        let choices = join(factors.iter().map(|(_, repeats)| repeats + 1), " × ");
        work.step("count", Tally, BigUint::from(count))
            .result()
            .effort(Effort::Line)
            .wording(|| {
                Wording::new("count", "How many such codes are there?").hints(
                    "There is one code for each divisor.",
                    method,
                    k.map_or(format!("{choices} = {count}."), |_| {
                        format!("Such products number {count}.")
                    }),
                )
            })
            .shows(|| [Exhibit::value(&cycle, &shown)])
            .slips(Slip::Incomplete.by("leave out the trivial codes"), || {
                k.is_none().then(|| BigUint::from(count - 2))
            })
            .ask();
        ask_generators(work, &generators, convention, Exhibit::value(&cycle, &shown));
    }))
}

fn ask_generators(work: &mut Work, generators: &[Poly], convention: Convention, factors: Exhibit) {
    let format = Polynomial(convention);
    work.table("generators", format, generators.to_vec())
        .result()
        .wording(|| {
            Wording::new("generators", "Give the generator of each code, in any order.").hints(
                "Each is a product of some of the factors, and has degree n − k.",
                "Choose the factors in every way, and multiply them.",
                format!(
                    "They are {}.",
                    shortened(generators.iter().map(|generator| format.show(generator)), ", ")
                ),
            )
        })
        .shows(|| [factors])
        .row_working(|row| format!("One such product is {}.", format.show(&generators[row])))
        .in_any_order(|_| {
            "A generator is a product of the factors, of degree n − k. Multiply them out again."
        })
        .ask();
}
