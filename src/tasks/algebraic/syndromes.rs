//! The syndromes of a word: its values at the generator's roots.

use super::decode::roll_received_symbols;
use super::field_view::{evaluation, met_in_evaluating, named, rules, table_for};
use super::{RECEIVED, RS_CODE, reed_solomon, symbols};
use crate::algebra::{Element, FieldPoly};
use crate::codes::algebraic::Decoder;
use crate::given::{Given, Result};
use crate::notation::FieldNotation;
use crate::notation::text::{join, subscript};
use crate::step::format::{FieldPolynomial, Symbol, YesNo};
use crate::step::{Describe, Exhibit, Slip, Wording, Work};
use crate::tasks::{Exercise, Task, Topic};

pub const TASK: Task = Task {
    name: "syndrome",
    skill: "rs-syndrome",
    title: "Reed–Solomon syndromes",
    topic: Topic::Algebraic,
    keys: &[RECEIVED],
    code: Some(RS_CODE),
    numbers: |draw| {
        let errors = draw.limit("errors").unwrap_or_else(|| draw.dice.pick(&[0, 1, 1, 2]));
        roll_received_symbols(draw, errors);
    },
    prepare,
};

fn prepare(given: &Given) -> Result<Exercise> {
    let (code, notation) = reed_solomon(given)?;
    let (received, decoder) = (symbols(given, "received", &notation, code.n)?, code.decoder());
    let statement = format!(
        "Find the syndromes of ({}).",
        notation.show_word(&notation.word(&received, code.n))
    );
    Ok(Exercise::new(statement, move |work| walk(work, &decoder, &notation, &received)))
}

fn walk(work: &mut Work, decoder: &Decoder, notation: &FieldNotation, received: &FieldPoly) {
    let (convention, x) = (notation.convention, notation.convention.variable);
    let received = work
        .step("received-polynomial", FieldPolynomial(notation.clone()), received.clone())
        .wording(|| {
            Wording::new(format!("r({x})"), format!("Write the word as a polynomial r({x})."))
                .hints(
                    "The symbols are its coefficients.",
                    format!(
                        "The leftmost symbol multiplies {}.",
                        convention.power(convention.order.power_at(0, decoder.n))
                    ),
                    format!("r({x}) = {}.", notation.show_poly(received)),
                )
        })
        .slip(Slip::WrongEnd, || backwards(received, decoder.n))
        .ask();
    let syndromes = ask(work, "syndrome", decoder, notation, &received);
    let is_codeword = syndromes.iter().all(|syndrome| syndrome.is_zero());
    work.step("is-codeword", YesNo, is_codeword)
        .wording(|| {
            Wording::new("codeword?", "Is the word a codeword?").hints(
                format!("A codeword is a multiple of g({x}), so it has all the roots of g({x})."),
                "See whether every syndrome is zero.",
                if is_codeword {
                    "Yes: every syndrome is zero."
                } else {
                    "No: not every syndrome is zero."
                },
            )
        })
        .shows(|| [exhibit(notation, &syndromes)])
        .ask();
}

fn backwards(word: &FieldPoly, n: usize) -> FieldPoly {
    FieldPoly::new((0..n).rev().map(|power| word.coefficient(power)))
}

/// S₁ for the first, whichever root that is taken at.
pub fn name(index: usize) -> String {
    format!("S{}", subscript(index + 1))
}

pub fn exhibit(notation: &FieldNotation, syndromes: &[Element]) -> Exhibit {
    let value = |(index, &syndrome)| format!("{} = {}", name(index), notation.show(syndrome));
    Exhibit::Text(join(syndromes.iter().enumerate().map(value), ", "))
}

pub fn ask(
    work: &mut Work,
    step: &str,
    decoder: &Decoder,
    notation: &FieldNotation,
    received: &FieldPoly,
) -> Vec<Element> {
    let (field, x, roots) = (&decoder.field, notation.convention.variable, decoder.roots());
    let syndromes = decoder.syndromes(received);
    let label = |index: usize| format!("{} = r({})", name(index), notation.show(roots[index]));
    // In a binary word, S₂ⱼ is the square of Sⱼ.
    let half = |index: usize| (decoder.binary && index % 2 == 1).then_some(index / 2);
    work.table(step, Symbol(notation.clone()), syndromes.clone())
        .result()
        .column("", || (0..roots.len()).map(label))
        .wording(|| {
            let line = |index: usize| match half(index) {
                Some(half) => format!(
                    "{} = {}² = {}",
                    name(index),
                    name(half),
                    notation.show(syndromes[index])
                ),
                None => {
                    format!("{} = {}", label(index), evaluation(notation, received, roots[index]))
                }
            };
            let shortcut = if decoder.binary {
                " The word is binary, so S₂ = S₁², S₄ = S₂² and so on."
            } else {
                ""
            };
            Wording::new("syndromes", "Find the syndromes.").hints(
                format!(
                    "A codeword is zero at each root of g({x}), so the value of r({x}) there \
                     depends only on the errors."
                ),
                format!(
                    "Put {} for {x} in every term, and add. {}{shortcut}",
                    notation.show(roots[0]),
                    rules(notation)
                ),
                format!(
                    "r({x}) = {}\n{}",
                    notation.show_poly(received),
                    join((0..roots.len()).map(line), "\n")
                ),
            )
        })
        .shows(|| {
            let terms = roots.iter().flat_map(|&root| met_in_evaluating(notation, received, root));
            [named(notation, "r", received), table_for(notation, terms)]
        })
        .follows(|above| half(above.len()).map(|half| field.pow(above[half], 2)))
        .slip(Slip::WrongEnd, || decoder.syndromes(&backwards(received, decoder.n)))
        .ask()
}
