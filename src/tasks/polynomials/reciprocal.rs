//! The reciprocal of a polynomial: its coefficients in the other order.

use crate::algebra::Poly;
use crate::given::{Given, Result};
use crate::notation::Convention;
use crate::notation::text::{join, listed};
use crate::step::format::{Count, Indices, Polynomial};
use crate::step::{Describe, Exhibit, Slip, Wording, Work};
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

pub const TASK: Task = Task {
    name: "reciprocal",
    skill: "reciprocal",
    title: "Reciprocal polynomial",
    topic: Topic::Polynomials,
    needs: &[],
    keys: &[Key::required("polynomial", "The polynomial to reverse")],
    code: None,
    numbers,
    prepare,
};

fn numbers(draw: &mut Draw) {
    let degree = draw.degree("polynomial", [3..=5, 5..=8, 9..=12]);
    // Its own reciprocal would leave nothing to do, but below degree 3 there is no other kind.
    let mut rolls = std::iter::repeat_with(|| draw.dice.generator(degree));
    let polynomial =
        rolls.find(|roll| degree < 3 || roll.reciprocal() != *roll).unwrap_or_default();
    draw.set("polynomial", draw.convention.write(&polynomial));
}

fn prepare(given: &Given) -> Result<Exercise> {
    let polynomial = given.polynomial("polynomial")?;
    let convention = given.convention;
    if polynomial.is_zero() {
        return Err(given.fields.refuse(
            "polynomial",
            "zero has no degree, and so no reciprocal",
            "give a polynomial such as x^3 + x + 1",
        ));
    }
    let statement = format!(
        "Find the reciprocal of f({}) = {}.",
        convention.variable,
        convention.show(&polynomial)
    );
    Ok(Exercise::new(statement, move |work| walk(work, &polynomial, convention)))
}

fn walk(work: &mut Work, polynomial: &Poly, convention: Convention) {
    let degree = ask_degree(work, polynomial, convention);
    let powers = ask_powers(work, polynomial, degree, convention);
    ask_reciprocal(work, polynomial, &powers, convention);
}

/// Returns the student's d, unless it would leave a negative power or is too wild to follow.
fn ask_degree(work: &mut Work, polynomial: &Poly, convention: Convention) -> usize {
    let x = convention.variable;
    let right = polynomial.degree();

    let entered = work
        .step("degree", Count, right)
        .wording(|| {
            Wording::new("degree", format!("The reciprocal is {x}ᵈf(1/{x}). What is d?")).hints(
                format!("f(1/{x}) has negative powers, and {x}ᵈ is just enough to clear them."),
                format!("Find the highest power in {}.", convention.show(polynomial)),
                format!("d is the degree of f({x}), which is {right}."),
            )
        })
        .slip(Slip::OffByOne, || right + 1)
        .explain(|&entered| {
            let fault = match entered < right {
                true => "a negative power is still left".into(),
                false => format!("a needless factor {x} is left in every term"),
            };
            Some(format!("With d = {entered}, {fault}. Look at the highest power of f({x})."))
        })
        .ask();
    if (right..=2 * right + 1).contains(&entered) { entered } else { right }
}

fn ask_powers(
    work: &mut Work,
    polynomial: &Poly,
    degree: usize,
    convention: Convention,
) -> Vec<usize> {
    let x = convention.variable;
    let mirrored = Poly::from_powers(polynomial.powers().map(|power| degree - power));

    work.step("powers", Indices(0..=degree), mirrored.powers().collect())
        .wording(|| {
            let moves = polynomial.powers().map(|power| format!("{power} → {}", degree - power));
            Wording::new("powers", format!("Which powers do the terms have in {x}ᵈf(1/{x})?"))
                .hints(
                    "Each power i turns into d − i.",
                    format!("Take each of {} from {degree}.", listed(polynomial.powers())),
                    format!("{}.", join(moves, ", ")),
                )
        })
        .recalls(|| [Exhibit::value("d", degree)])
        .explain(|entered| {
            let entered = Poly::from_powers(entered.iter().copied());
            Some(mirror_fault(&entered, polynomial, degree, convention))
        })
        .ask()
}

fn ask_reciprocal(work: &mut Work, polynomial: &Poly, powers: &[usize], convention: Convention) {
    let reciprocal = Poly::from_powers(powers.iter().copied());

    work.step("reciprocal", Polynomial(convention), reciprocal.clone())
        .result()
        .wording(|| {
            Wording::new("reciprocal", "Write the reciprocal polynomial.").hints(
                "The reciprocal has the same coefficients, read from the other end.",
                format!(
                    "Write a term for each of the {} new powers. Power 0 is the term 1.",
                    powers.len()
                ),
                format!("The powers {} give {}.", listed(powers), convention.show(&reciprocal)),
            )
        })
        .recalls(|| [Exhibit::Text(format!("Powers: {}", listed(powers)))])
        .slip(Slip::OffByOne.by("take d to be the number of bits"), || reciprocal.shifted(1))
        .explain(|entered| Some(mirror_fault(entered, polynomial, polynomial.degree(), convention)))
        .ask();
}

/// Why `entered` is not `polynomial` with each power taken from `degree`.
fn mirror_fault(
    entered: &Poly,
    polynomial: &Poly,
    degree: usize,
    convention: Convention,
) -> String {
    let x = convention.variable;
    if entered == polynomial {
        return format!(
            "That is f({x}) itself. Writing its terms in another order does not change it."
        );
    }
    if entered.degree() > degree {
        return format!(
            "No power can be above d, and you have {}.",
            convention.power(entered.degree())
        );
    }

    match entered.powers().find(|power| !polynomial.coefficient(degree - power)) {
        Some(power) => format!(
            "Your term {} would come from a term {} in f({x}), which has none.",
            convention.power(power),
            convention.power(degree - power)
        ),
        None => format!(
            "A term is missing. Each term of f({x}) gives one, the top term and the constant \
             included."
        ),
    }
}
