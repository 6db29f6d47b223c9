//! Factoring into irreducible polynomials, with cyclotomic cosets for xⁿ + 1.

use crate::algebra::Poly;
use crate::algebra::factor::{factor, is_irreducible};
use crate::algebra::field::{cyclotomic_coset, cyclotomic_cosets};
use crate::given::{Dice, Given, Result};
use crate::notation::Convention;
use crate::notation::text::{counted, join, listed, superscript};
use crate::step::format::{Count, Factors, Format, Indices, Polynomial};
use crate::step::{Describe, Exhibit, Wording, Work};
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

/// The largest modulus whose cosets are written out.
const LISTED_COSETS: usize = 63;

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

/// n, if the polynomial is xⁿ + 1.
fn cycle_length(polynomial: &Poly) -> Option<usize> {
    (*polynomial == Poly::cycle(polynomial.degree())).then(|| polynomial.degree())
}

fn prepare(given: &Given) -> Result<Exercise> {
    let (polynomial, convention) = (given.polynomial("polynomial")?, given.convention);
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
        let (method, exhibits) = match cycle_length(&polynomial) {
            Some(n) => cycle_working(work, n, convention),
            None => trial_working(work, &polynomial, &factors, convention),
        };
        let format = Factors(convention);
        work.step("factors", format, factors.clone())
            .result()
            .wording(|| {
                Wording::new(
                    "factors",
                    "Write the whole product of irreducible factors, in any order.",
                )
                .hints(
                    "A polynomial is irreducible when nothing of at most half its degree divides \
                     it.",
                    method,
                    format!("{} = {}.", convention.show(&polynomial), format.show(&factors)),
                )
            })
            .shows(|| exhibits)
            .explain(|entered| {
                let stray = entered.iter().find(|factor| !factors.contains(factor))?;
                let fault = if stray.divides(&polynomial) {
                    "can be factored further"
                } else {
                    "is not a factor"
                };
                Some(format!("{} {fault}.", convention.show(stray)))
            })
            .ask();
    }))
}

/// The steps before the factors of xⁿ + 1. Returns the method for those, and what to keep in view.
fn cycle_working(work: &mut Work, n: usize, convention: Convention) -> (String, Vec<Exhibit>) {
    let (x, times) = (convention.variable, 1 << n.trailing_zeros());
    let odd = n / times;
    let cycle = |n| convention.show(&Poly::cycle(n));
    let mut exhibits = Vec::new();
    if times > 1 {
        let entered = work
            .step("odd-part", Count, odd)
            .wording(|| {
                Wording::new(
                    "odd part",
                    format!("{} is a power of {x}ᵐ + 1 with m odd. What is m?", cycle(n)),
                )
                .hints(
                    "Over GF(2), (a + b)² = a² + b², so halving every power takes a square root.",
                    format!("Halve {n} until it is odd."),
                    format!(
                        "{n} = {times} × {odd}, so {} = ({}){} and m = {odd}.",
                        cycle(n),
                        cycle(odd),
                        superscript(times)
                    ),
                )
            })
            .ask();
        exhibits.push(Exhibit::value("m", entered));
    }
    let repeats = if times > 1 {
        format!(" Then raise each factor to the power {times}.")
    } else {
        String::new()
    };
    if odd == 1 {
        return (
            format!(
                "{} is irreducible. Count how many times it is needed for degree {n}.",
                cycle(1)
            ),
            exhibits,
        );
    }
    if odd <= LISTED_COSETS {
        let cosets = ask_cosets(work, odd, if times > 1 { "m".into() } else { n.to_string() });
        exhibits.push(Exhibit::Text(format!(
            "Coset sizes, and so degrees: {}",
            listed(cosets.iter().map(Vec::len))
        )));
    }
    let method = format!(
        "Divide {} by {}. Then try the irreducible polynomials whose degrees are the sizes of the \
         cosets.{repeats}",
        cycle(odd),
        cycle(1)
    );
    (method, exhibits)
}

fn ask_cosets(work: &mut Work, modulus: usize, name: String) -> Vec<Vec<usize>> {
    let sorted = |mut coset: Vec<usize>| {
        coset.sort_unstable();
        coset
    };
    let cosets: Vec<Vec<usize>> = cyclotomic_cosets(modulus).into_iter().map(sorted).collect();
    work.table("cosets", Indices(0..=modulus - 1), cosets.clone())
        .wording(|| {
            let doubled = |coset: &Vec<usize>| {
                format!("{{{}}}", join(cyclotomic_coset(coset[0], modulus), ", "))
            };
            Wording::new(
                "cosets",
                format!("List the cyclotomic cosets modulo {name}, one in each row."),
            )
            .hints(
                "A coset is a number and its doubles. Each coset gives one factor, whose degree \
                 is its size.",
                format!(
                    "0 stands alone. Take the least number not yet used, and double it modulo \
                     {modulus} until it comes back."
                ),
                format!("Doubling gives {}.", listed(cosets.iter().map(doubled))),
            )
        })
        .headers(|| ["coset"])
        .row_test(|_, row, above| match row {
            _ if above.contains(row) => Err("That coset is already listed.".into()),
            _ if cosets.contains(row) => Ok(()),
            _ => Err("A coset holds one number and all its doubles, and nothing else.".into()),
        })
        .completed_by(|rows| {
            rows.iter()
                .chain(cosets.iter().filter(|coset| !rows.contains(coset)))
                .cloned()
                .collect()
        })
        .pinned(|| Some("Order the cosets by their least members.".into()))
        .ask()
}

/// As [`cycle_working`], for any other polynomial: the factors of degree 1 come out first.
fn trial_working(
    work: &mut Work,
    polynomial: &Poly,
    factors: &[Poly],
    convention: Convention,
) -> (String, Vec<Exhibit>) {
    let linear: Vec<Poly> = factors.iter().filter(|factor| factor.degree() == 1).cloned().collect();
    ask_roots(work, polynomial, convention);
    let rest = linear.iter().fold(polynomial.clone(), |rest, factor| rest.div_rem(factor).0);
    let entered = ask_rest(work, polynomial, &linear, &rest, convention);

    let method = match rest.degree() {
        0..=3 => "What is left has no root and its degree is below 4, so it splits no further. \
                  Put back what you divided out."
            .into(),
        degree => format!(
            "Try the irreducible polynomials of degree up to {} on what is left, starting with {}.",
            degree / 2,
            convention.show(&Poly::from_mask(0b111))
        ),
    };
    (method, vec![Exhibit::value("left", convention.show(&entered))])
}

fn ask_roots(work: &mut Work, polynomial: &Poly, convention: Convention) {
    let x = convention.variable;
    let plus_one = convention.show(&Poly::cycle(1));
    let values = [polynomial.coefficient(0), polynomial.weight() % 2 == 1];
    let roots: Vec<usize> = (0..2).filter(|&root| !values[root]).collect();

    work.step("roots", Indices(0..=1), roots.clone())
        .wording(|| {
            let [at_zero, at_one] = values.map(u8::from);
            Wording::new("roots", "Which of 0 and 1 are roots? Type none if neither is.").hints(
                format!("The root 0 gives the factor {x}, and the root 1 gives {plus_one}."),
                format!(
                    "At 0 only a constant term is left. At 1, each of the {} is 1.",
                    counted(polynomial.weight(), "term")
                ),
                format!(
                    "The value is {at_zero} at 0 and {at_one} at 1. Roots: {}.",
                    listed(&roots)
                ),
            )
        })
        .ask();
}

/// Asks for `rest`, which is `polynomial` without its `linear` factors.
fn ask_rest(
    work: &mut Work,
    polynomial: &Poly,
    linear: &[Poly],
    rest: &Poly,
    convention: Convention,
) -> Poly {
    let x = convention.variable;
    let plus_one = convention.show(&Poly::cycle(1));

    work.step("rest", Polynomial(convention), rest.clone())
        .wording(|| {
            let working = match linear.is_empty() {
                true => "There is no root, so the whole polynomial is left.".into(),
                false => format!(
                    "Dividing by {} leaves {}.",
                    Factors(convention).show(&linear.to_vec()),
                    convention.show(rest)
                ),
            };
            Wording::new(
                "rest",
                format!("Divide out {x} and {plus_one} as often as they go. What is left?"),
            )
            .hints(
                "A factor may be repeated, so test the quotient for roots again.",
                format!(
                    "Divide by {x} while there is no constant term, and by {plus_one} while the \
                     number of terms is even."
                ),
                working,
            )
        })
        .explain(|entered| {
            let has_root = !entered.coefficient(0) || entered.weight().is_multiple_of(2);
            (has_root && entered.divides(polynomial))
                .then(|| "That still has a root, so it can be divided again.".into())
        })
        .ask()
}
