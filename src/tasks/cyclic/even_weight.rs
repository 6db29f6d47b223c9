//! The factor x + 1, and the subcode of even-weight words that it gives.

use crate::algebra::Poly;
use crate::given::{Code, Given, Result};
use crate::notation::Convention;
use crate::step::format::{Count, Polynomial};
use crate::step::{Describe, Effort, Slip, Wording, Work};
use crate::tasks::working::polynomial::even_weight::ask_has_factor;
use crate::tasks::working::polynomial::generator::{Generator, WITH_GENERATOR};
use crate::tasks::working::polynomial::long_multiplication::{self, uncancelled};
use crate::tasks::{Exercise, Task, Topic, no_numbers};

pub const TASK: Task = Task {
    name: "even-subcode",
    skill: "even-subcode",
    title: "Even-weight subcode",
    topic: Topic::Cyclic,
    needs: &["multiply", "cyclic-parameters"],
    keys: &[],
    code: Some(WITH_GENERATOR),
    numbers: no_numbers,
    prepare,
};

fn prepare(given: &Given) -> Result<Exercise> {
    let generator = Generator::of_any(given.code, given.convention);
    let k = given.code.and_then(Code::size).map(|(_, k)| k);
    let statement =
        "Find the generator polynomial of the code made of just the codewords of even weight.";
    Ok(Exercise::new(statement, move |work| {
        let polynomial = generator.find(work);
        walk(work, &polynomial, k, generator.convention);
    }))
}

fn walk(work: &mut Work, generator: &Poly, k: Option<usize>, convention: Convention) {
    let x = convention.variable;
    let factor = Poly::cycle(1);
    let is_even = ask_has_factor(work, generator, convention);
    let shown = convention.show(&factor);
    let product = &factor * generator;
    let right = if is_even { generator } else { &product };

    work.step("generator", Polynomial(convention), right.clone())
        .result()
        .wording(|| {
            let working = match is_even {
                true => format!(
                    "Every multiple of g({x}) has even weight already, so the generator is still \
                     {}.",
                    convention.show(right)
                ),
                false => format!(
                    "({shown})({}) = {}.",
                    convention.show(generator),
                    convention.show(right)
                ),
            };
            Wording::new("generator", "Write the generator of the even-weight subcode.").hints(
                format!("A word has even weight exactly when {shown} divides its polynomial."),
                format!(
                    "Find the lowest common multiple of {shown} and {}.",
                    convention.show(generator)
                ),
                working,
            )
        })
        // Only the zero word is left.
        .synonyms(|| (k == Some(1) && !is_even).then(Poly::zero))
        .slips(Slip::OrForXor, || (!is_even).then(|| uncancelled(&factor, generator)))
        .breaks_down(|_| {
            long_multiplication::piece(&factor, generator, convention).filter(|_| !is_even)
        })
        .explain(|entered| Some(generator_fault(entered, generator, convention)))
        .ask();

    if let Some(k) = k {
        ask_dimension(work, k, k + generator.degree(), is_even);
    }
}

fn generator_fault(entered: &Poly, generator: &Poly, convention: Convention) -> String {
    let x = convention.variable;
    if entered == generator {
        return "That is the whole code, and some of its words have odd weight.".into();
    }
    if entered.is_zero() {
        return "That generates only the zero word, but there are others of even weight.".into();
    }
    if !generator.divides(entered) {
        return format!(
            "A subcode's generator is itself a codeword, but g({x}) does not divide yours."
        );
    }
    if entered.weight() % 2 == 1 {
        return "A generator is one of its own codewords, and yours has odd weight.".into();
    }
    "That also drops some words of even weight. Is the extra factor needed?".into()
}

fn ask_dimension(work: &mut Work, k: usize, n: usize, is_even: bool) {
    let dimension = k - usize::from(!is_even);

    work.step("dimension", Count, dimension)
        .effort(Effort::Unasked)
        .wording(|| {
            Wording::new("dimension", "How many message bits does the subcode have?").hints(
                "The dimension is the length less the degree of the generator.",
                format!("The length is still {n}. Use the degree of the subcode's generator."),
                format!(
                    "{n} − {} = {dimension}, so {} of the codewords have even weight.",
                    n - dimension,
                    if is_even { "all" } else { "half" }
                ),
            )
        })
        .slip(Slip::ChecksForMessage, || n - dimension)
        .explain(|&entered| {
            Some(match n.checked_sub(entered) {
                Some(degree) => format!(
                    "That would take a generator of degree {degree}. Look at the degree of the \
                     subcode's generator."
                ),
                None => format!(
                    "A word has only {n} bits. Count the message bits, and not the codewords."
                ),
            })
        })
        .ask();
}
