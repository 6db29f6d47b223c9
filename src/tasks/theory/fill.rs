//! A question with a short typed answer.

use crate::algebra::{Bits, Poly};
use crate::given::{Fields, Given, Node, Refusal, Result};
use crate::notation::text::{counted, listed};
use crate::notation::{Reading, read_bits, read_number, write_number};
use crate::step::Describe;
use crate::step::format::{Format, Phrase, Polynomial, Rounded, Word};
use crate::tasks::working::authored::{
    EXPLANATION, PROMPT, Question, STEP, TOPIC, first_hint, one_line,
};
use crate::tasks::{Exercise, Key, Task, Topic, no_numbers};

pub const TASK: Task = Task {
    name: "fill",
    skill: "fill",
    title: "Short answer",
    topic: Topic::Theory,
    needs: &[],
    keys: &[
        PROMPT,
        Key::required("answer", "The answer, or a list of answers of which any one is right"),
        Key::option(
            "as",
            "How answers are compared. Text, the default for anything but a plain number, ignores \
             case, spacing and end punctuation. A number may be in any spelling, and rounded to \
             two figures or more",
            &["text", "number", "bits", "polynomial"],
        ),
        EXPLANATION,
        TOPIC,
    ],
    code: None,
    numbers: no_numbers,
    prepare,
};

const MOST_ANSWERS: usize = 256;

#[derive(Clone, Copy)]
enum Kind {
    Text,
    Number,
    Bits,
    Polynomial,
}

fn prepare(given: &Given) -> Result<Exercise> {
    let fields = given.fields;
    let kinds = [
        ("text", Kind::Text),
        ("number", Kind::Number),
        ("bits", Kind::Bits),
        ("polynomial", Kind::Polynomial),
    ];
    let are_numbers =
        fields.get("answer").is_some_and(|answer| answer.items().iter().all(is_number));
    // Compared as text, 4/7 would make 0.571 wrong.
    let usual = if are_numbers { Kind::Number } else { Kind::Text };
    let kind = fields.choice("as", &kinds)?.unwrap_or(usual);
    let answers = answer_nodes(fields, kind)?;
    let first = one_line(&answers[0]);

    match kind {
        Kind::Text => exercise(fields, answers, Phrase, |text| text_clue(text)),
        Kind::Number => {
            let whole = read_number(&first, "").is_ok_and(|number| number.value.fract() == 0.0);
            exercise(fields, answers, Rounded { whole }, |(_, number)| number_clue(number.value))
        }
        Kind::Bits => {
            let word = Word::new(read_bits(&first).map_or(0, |bits| bits.len()));
            exercise(fields, answers, word, |bits: &Bits| {
                format!("It has {}.", counted(bits.len(), "bit"))
            })
        }
        Kind::Polynomial => {
            exercise(fields, answers, Polynomial(given.convention), |poly: &Poly| {
                format!("It has {}.", counted(poly.powers().count(), "term"))
            })
        }
    }
}

/// Whether it is a plain number, which could not be meant as a word or a polynomial.
fn is_number(node: &Node) -> bool {
    let Some(text) = node.scalar() else { return false };
    // The only letters in a number are those of 6.8e-6 and 6.8 x 10^-6.
    !text.contains(|c: char| c.is_alphabetic() && !"eEx".contains(c))
        && (!text.contains('x') || text.contains('^'))
        && read_bits(text).is_err()
        && read_number(text, "").is_ok()
}

/// At least one answer.
fn answer_nodes(fields: &Fields, kind: Kind) -> Result<&[Node]> {
    let node = fields.get("answer").filter(|node| !node.items().is_empty());
    let node = node.ok_or_else(|| fields.missing("answer", "perfect"))?;
    let is_bit = |item: &Node| matches!(item.scalar(), Some("0" | "1"));
    match node.items() {
        // [1, 0, 1] is one word, not three answers.
        items if matches!(kind, Kind::Bits | Kind::Polynomial) && items.iter().all(is_bit) => {
            Ok(std::slice::from_ref(node))
        }
        items if items.len() > MOST_ANSWERS => Err(fields.refuse(
            "answer",
            format!("this is past the limit of {MOST_ANSWERS} answers"),
            "list fewer",
        )),
        items => Ok(items),
    }
}

fn exercise<F: Format<Value: Send + Sync>>(
    fields: &Fields,
    nodes: &[Node],
    format: F,
    clue: fn(&F::Value) -> String,
) -> Result<Exercise> {
    let question = Question::read(fields)?;
    let sized = |text: &str| -> Reading<F::Value> {
        let value = format.read(text)?;
        format.check_size(&value).map(|()| value)
    };

    let read = |node: &Node| {
        sized(&one_line(node)).map_err(|why| {
            Refusal::new(
                &node.at,
                format!("`answer` cannot be read: {why}"),
                "correct it, or use as: text",
            )
        })
    };

    let answers: Vec<F::Value> = nodes.iter().map(read).collect::<Result<_>>()?;

    Ok(Exercise::new(question.prompt.clone(), move |work| {
        let notes = work.author_notes();
        let first = &answers[0];
        let others = &answers[1..];
        let wording = || {
            let also = match others {
                [] => String::new(),
                _ => format!(
                    " Also right: {}.",
                    listed(others.iter().map(|other| format.show(other)))
                ),
            };
            question.wording(
                notes,
                "Answer the question.",
                vec![clue(first)],
                format!("The answer is {}.{also}", format.show(first).trim_end_matches('.')),
            )
        };
        let objection = |entered: &F::Value| {
            Some(format!("{} {}", format.difference(entered, first), first_hint(notes)?))
        };

        let step = work.step(STEP, format.clone(), first.clone());
        step.result().wording(wording).ties(|| others.to_vec()).explain(objection).ask();
    }))
}

fn text_clue(text: &str) -> String {
    let words = counted(text.split_whitespace().count(), "word");
    match text.chars().next().filter(|_| text.chars().count() > 3) {
        Some(initial) => format!("It is {words}, starting with \"{initial}\"."),
        None => format!("It has {}.", counted(text.chars().count(), "character")),
    }
}

fn number_clue(value: f64) -> String {
    if value.fract() == 0.0 {
        let digits = format!("{:.0}", value.abs()).len();
        return format!("It is a whole number of {}.", counted(digits, "digit"));
    }
    let scale = 10f64.powf(value.abs().log10().ceil());
    format!(
        "It is not whole, and its size is at most {}. Give a fraction, or three figures.",
        write_number(scale)
    )
}
