//! The syndromes of a word: its values at the generator's roots.

use crate::algebra::FieldPoly;
use crate::codes::algebraic::Decoder;
use crate::given::{Given, Result};
use crate::notation::FieldNotation;
use crate::step::format::{FieldPolynomial, YesNo};
use crate::step::{Describe, Effort, Slip, Wording, Work};
use crate::tasks::working::decoding::received::RECEIVED;
use crate::tasks::working::field::givens::{RS_CODE, reed_solomon, symbols};
use crate::tasks::working::field::rolls::roll_received_symbols;
use crate::tasks::working::field::syndromes::{Syndromes, backwards, exhibit};
use crate::tasks::{Exercise, Task, Topic};

pub const TASK: Task = Task {
    name: "syndrome",
    skill: "rs-syndrome",
    title: "Reed–Solomon syndromes",
    topic: Topic::Algebraic,
    needs: &["field-evaluate", "rs-parameters"],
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
    let received = symbols(given, "received", &notation, code.n)?;
    let decoder = code.decoder();
    let statement = format!(
        "Find the syndromes of ({}).",
        notation.show_word(&notation.word(&received, code.n))
    );
    Ok(Exercise::new(statement, move |work| walk(work, &decoder, &notation, &received)))
}

fn walk(work: &mut Work, decoder: &Decoder, notation: &FieldNotation, received: &FieldPoly) {
    let convention = notation.convention;
    let x = notation.convention.variable;

    let received = work
        .step("received-polynomial", FieldPolynomial(notation.clone()), received.clone())
        .effort(Effort::Glance)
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

    let syndromes = Syndromes::new(decoder, notation, &received).table(work, "syndrome").ask();
    let is_codeword = syndromes.iter().all(|syndrome| syndrome.is_zero());

    work.step("is-codeword", YesNo, is_codeword)
        .effort(Effort::Unasked)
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
        .recalls(|| [exhibit(notation, &syndromes)])
        .ask();
}
