//! Encoding a cyclic code with its generator matrix.

use crate::algebra::{Bits, Matrix};
use crate::given::random_code::template;
use crate::given::{Given, Result};
use crate::notation::text::keyword;
use crate::step::Layout;
use crate::step::format::Word;
use crate::step::{Describe, Exhibit, Slip, Wording};
use crate::tasks::working::charts::bit_sums;
use crate::tasks::working::entropies::shortened;
use crate::tasks::working::xor;
use crate::tasks::{CodeNeed, Draw, Exercise, Key, Task, Topic};

pub const TASK: Task = Task {
    name: "matrix-encode",
    skill: "cyclic-matrix-encode",
    title: "Encode a cyclic code by G",
    topic: Topic::Cyclic,
    needs: &["cyclic-generator-matrix", "vector-times-matrix"],
    keys: &[
        Key::required("message", "The message to encode"),
        Key::option("method", "With this, `encode` means the same", &["matrix"])
            .taking_over("encode", |method| keyword(method) == "matrix"),
        Key::option(
            "form",
            "Whether the message appears unchanged in its codeword",
            &["systematic", "non-systematic"],
        ),
    ],
    code: Some(CodeNeed {
        phrase: "a code with a g(x) and a length",
        fits: |code| code.block().is_some_and(|code| code.generator_polynomial().is_some()),
        random: |_, _| template("cyclic", "generator").with("n", 7),
    }),
    numbers,
    prepare,
};

fn numbers(draw: &mut Draw) {
    let Ok(code) = draw.given().block() else { return };
    let message = draw.dice.message(code.k);
    draw.set("message", message);
    draw.set("form", draw.level.of(["non-systematic", "systematic", "systematic"]));
}

fn prepare(given: &Given) -> Result<Exercise> {
    let (code, message) = given.block_with_message("message")?;
    given.table_fits(code.k, code.n, "encode")?;
    let is_systematic = given
        .fields
        .choice("form", &[("systematic", true), ("non-systematic", false)])?
        .unwrap_or(true);
    let (systematic, shifts) =
        (code.linear().systematic.clone(), code.shifts().unwrap_or_default());
    let (generator, other, form, method) = match is_systematic {
        true => (
            systematic,
            shifts,
            "the systematic G",
            "Write the shifts of g(x), and add rows until the message columns make the identity.",
        ),
        false => (
            shifts,
            systematic,
            "the G whose rows are the shifts of g(x)",
            "Write g(x) at the left of the top row, and move it one place right for each row.",
        ),
    };

    Ok(Exercise::new(format!("Encode {message} with {form}."), move |work| {
        let rows = work
            .table("G", Word::new(code.n), generator.rows().to_vec())
            .wording(|| {
                Wording::new("G", "Write G.").hints(
                    "Every row is a multiple of g(x).",
                    method,
                    format!(
                        "The rows are {}.",
                        shortened(generator.rows().iter().map(Bits::to_string), ", ")
                    ),
                )
            })
            .layout(|| Layout::Matrix("G".into()))
            .row_working(|row| format!("{method} This row is {}.", generator.rows()[row]))
            .slip(Slip::OtherForm, || other.rows().to_vec())
            .ask();
        let picked: Vec<Bits> = message.ones().map(|row| rows[row].clone()).collect();
        let codeword = xor::total(code.n, &picked);
        work.step("codeword", Word::new(code.n), codeword.clone())
            .result()
            .wording(|| {
                Wording::new("codeword", "Write the codeword m·G.").hints(
                    "Each 1 of the message picks a row.",
                    "XOR the rows that are picked.",
                    format!("They add up to {codeword}."),
                )
            })
            .recalls(|| [Exhibit::matrix("G", &Matrix::new(code.n, rows.clone()))])
            .breaks_down(|_| xor::piece(picked.clone()))
            .slip(Slip::OtherForm, || other.combine_rows(&message))
            .drawn(|| {
                let columns = Matrix::new(code.n, rows.clone()).transposed();
                bit_sums(&message.digits(), &columns, |bit| format!("bit {}", bit + 1))
            })
            .slip(Slip::OrForXor, || xor::any_one(code.n, &picked))
            .ask();
    }))
}
