//! Reed–Solomon decoding with lost symbols, and perhaps errors too.

use crate::algebra::{Element, FieldPoly};
use crate::codes::reed_solomon::ReedSolomon;
use crate::figure::{Segment, segments};
use crate::given::random_code::template;
use crate::given::{Given, Result};
use crate::notation::FieldNotation;
use crate::notation::text::{join, subscript};
use crate::step::format::{OrUncorrectable, SymbolWord};
use crate::step::{Describe, Effort, Exhibit, Wording, Work};
use crate::tasks::working::field::givens::{FORM, RS_CODE, is_systematic, reed_solomon, symbols};
use crate::tasks::working::field::rolls::roll_symbols;
use crate::tasks::working::field::syndromes::Syndromes;
use crate::tasks::working::field::view::whole_table;
use crate::tasks::working::lists::shortened;
use crate::tasks::working::sent_message::message_step;
use crate::tasks::{CodeNeed, Draw, Exercise, Key, Task, Topic};

const EQUATIONS_SHOWN: usize = 6;

pub const TASK: Task = Task {
    name: "erasures",
    skill: "rs-erasures",
    title: "Reed–Solomon erasures",
    topic: Topic::Algebraic,
    needs: &["rs-syndrome", "field-inverse"],
    keys: &[
        Key::required("received", "The word, with ? for each lost symbol. `decode` takes it too")
            .taking_over("decode", |word| word.contains('?')),
        FORM,
    ],
    code: Some(CodeNeed {
        random: |_, level| {
            template("reed-solomon", "primitive")
                .with("n", level.of([5, 7, 7]))
                .with("k", level.of([3, 5, 4]))
        },
        ..RS_CODE
    }),
    numbers,
    prepare,
};

fn written(notation: &FieldNotation, word: &FieldPoly, n: usize, lost: &[usize]) -> String {
    let symbol = |(index, symbol): (usize, Element)| {
        if lost.contains(&notation.convention.order.power_at(index, n)) {
            "?".into()
        } else {
            notation.write(symbol)
        }
    };
    join(notation.word(word, n).into_iter().enumerate().map(symbol), " ")
}

fn numbers(draw: &mut Draw) {
    let Ok((code, notation)) = reed_solomon(&draw.given()) else { return };
    let sent = code.encode(&roll_symbols(draw.dice, &code.field, code.k, code.k));
    let lost: Vec<usize> = draw.dice.pattern(code.n, (code.n - code.k).min(3)).ones().collect();
    draw.set("received", written(&notation, &sent, code.n, &lost));
}

/// The received word with 0 for each lost symbol, and the powers at which those stand.
fn read_received(
    given: &Given,
    notation: &FieldNotation,
    n: usize,
) -> Result<(FieldPoly, Vec<usize>)> {
    let filled_with = |symbol: &str| {
        let text =
            given.fields.required("received", "1 ? a^3", |text| Ok(text.replace('?', symbol)))?;
        let fields = given.fields.clone().with("received", text);
        symbols(&Given { fields: &fields, ..*given }, "received", notation, n)
    };

    // The two readings differ just where a symbol is lost.
    let zeros = filled_with(" 0 ")?;
    let ones = filled_with(" 1 ")?;
    let lost = (&zeros + &ones).support().powers().collect();
    Ok((zeros, lost))
}

fn prepare(given: &Given) -> Result<Exercise> {
    let (code, notation) = reed_solomon(given)?;
    let (zeros, lost) = read_received(given, &notation, code.n)?;
    let codeword = code.errata(&zeros, &lost).map(|errata| &zeros + &errata);
    let is_systematic = is_systematic(given)?;
    let statement = format!(
        "The word {} arrives, with ? for each symbol that is lost. Find the codeword and its \
         message.",
        written(&notation, &zeros, code.n, &lost)
    );

    Ok(Exercise::new(statement, move |work| {
        let syndromes = Syndromes::new(&code.decoder(), &notation, &zeros)
            .table(work, "syndromes")
            .result_if(false)
            .shows(|| [Exhibit::Text("r has 0 for each lost symbol.".into())])
            .ask();
        let own = ask_codeword(work, &code, &notation, &lost, &syndromes, codeword.as_ref());
        ask_message(work, &code, &notation, own.as_deref(), is_systematic);
    }))
}

fn ask_message(
    work: &mut Work,
    code: &ReedSolomon,
    notation: &FieldNotation,
    codeword: Option<&[Element]>,
    is_systematic: bool,
) {
    let (divisor, method) = if is_systematic {
        (FieldPoly::term(Element::ONE, code.n - code.k), "Read it from the highest powers.")
    } else {
        (code.generator.clone(), "Divide the codeword by g(x).")
    };
    let quotient = |word| notation.poly(word).div_rem(&divisor, &code.field).0;
    let message = codeword.map(|word| notation.word(&quotient(word), code.k));
    let shown = codeword.map(|word| notation.show_word(word));

    let format = SymbolWord { notation: notation.clone(), len: code.k };
    message_step(work, format, message, shown, method).ask();
}

fn outcome(notation: &FieldNotation, word: Option<&[Element]>) -> String {
    word.map_or(
        "Twice the errors and the erasures come to more than n − k, so it is uncorrectable.".into(),
        |word| format!("That gives {}.", notation.show_word(word)),
    )
}

fn ask_codeword(
    work: &mut Work,
    code: &ReedSolomon,
    notation: &FieldNotation,
    lost: &[usize],
    syndromes: &[Element],
    codeword: Option<&FieldPoly>,
) -> Option<Vec<Element>> {
    let word = codeword.map(|word| notation.word(word, code.n));
    let equation = |(index, &syndrome): (usize, &Element)| {
        let term = |&power: &usize| {
            format!(
                "{}·c{}",
                notation.show(code.field.alpha((power * (code.first_root + index)) as i64)),
                subscript(power)
            )
        };
        Exhibit::value(shortened(lost.iter().rev().map(term), " + "), notation.show(syndrome))
    };

    work.step(
        "codeword",
        OrUncorrectable(SymbolWord { notation: notation.clone(), len: code.n }),
        word.clone(),
    )
    .result()
    .effort(Effort::Table)
    .wording(|| {
        Wording::new("codeword", "Solve for the lost symbols, and write the codeword.").hints(
            "The places are known, so each syndrome is a linear equation in the lost symbols.",
            "Add a multiple of one equation to another to remove an unknown, and divide. If a \
             spare equation fails, a known symbol is wrong too.",
            outcome(notation, word.as_deref()),
        )
    })
    .drawn(|| {
        let place = |index: usize| {
            let power = notation.convention.order.power_at(index, code.n);
            match lost.contains(&power) {
                true => Segment::new(format!("c{}", subscript(power)), 1.0).lit(),
                false => Segment::new("✓", 1.0),
            }
        };
        segments(&[(0..code.n).map(place).collect()])
    })
    .shows(|| {
        syndromes
            .iter()
            .enumerate()
            .take(EQUATIONS_SHOWN)
            .map(equation)
            .chain([whole_table(notation)])
    })
    .ask()
}
