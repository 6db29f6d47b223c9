//! Evaluating a word at the generator's roots.

use super::view::{evaluation, met_in_evaluating, named, rules, table_for};
use crate::algebra::{Element, FieldPoly};
use crate::codes::algebraic::Decoder;
use crate::notation::FieldNotation;
use crate::notation::text::{join, subscript};
use crate::step::format::Symbol;
use crate::step::{Describe, Exhibit, Slip, Wording, Work};

pub fn backwards(word: &FieldPoly, n: usize) -> FieldPoly {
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
