//! What to ask a student who is entering a problem of their own, given what they have entered so
//! far.

use std::collections::HashMap;

use super::ask::{ask, is_generator_label, is_spaced_rows};
use crate::given::{Code, LAYOUTS, Refusal, Result};
use crate::notation::text::tidy;
use crate::notation::{Convention, is_algebraic, read_matrix};
use crate::problem::Problem;
use crate::problem::convention::{ORDERS, VECTORS, named};
use crate::problem::instance::stated_code;
use crate::tasks::{self, Task};

pub type Values = HashMap<&'static str, String>;

pub struct Question {
    pub key: &'static str,
    pub about: String,
    /// None for a field that is typed.
    pub choices: Vec<String>,
}

const USUAL: &str = "usual";
const CODE: &str = "G or g(x)";

/// The ways to give a code: the name in the form, the `kind` if the keys do not show it, and the
/// keys.
const SOURCES: [(&str, &str, &[&str]); 22] = [
    (CODE, "", &[CODE, "n"]),
    ("matrix H", "", &["H"]),
    ("matrix P", "", &["P"]),
    ("h(x)", "", &["h", "n"]),
    ("codewords", "", &["codewords"]),
    ("equations", "", &["equations"]),
    ("spanning words", "", &["spanned-by"]),
    ("over GF(q)", "linear", &["field", "generator", "parity-check"]),
    ("Hamming", "hamming", &["k", "n", "first-bit", "parity", "extended"]),
    ("repetition", "repetition", &["n"]),
    ("convolutional", "convolutional", &["generators", "puncture"]),
    ("Golay", "golay", &["extended"]),
    ("BCH", "bch", &["n", "t", "primitive"]),
    ("Reed-Solomon", "reed-solomon", &["n", "k", "t", "primitive", "first-root"]),
    ("Reed-Muller", "reed-muller", &["r", "m"]),
    ("source", "source", &["probabilities", "symbols", "extension"]),
    ("Markov source", "source", &["transitions", "symbols"]),
    ("channel", "channel", &["transitions", "input"]),
    ("joint probabilities", "channel", &["joint"]),
    ("symmetric channel", "bsc", &["p", "input"]),
    ("Gaussian channel", "gaussian", &["bandwidth", "snr-db"]),
    ("no code", "", &[]),
];

impl Question {
    fn new(
        key: &'static str,
        about: &str,
        choices: impl IntoIterator<Item = &'static str>,
    ) -> Self {
        Self { key, about: about.into(), choices: choices.into_iter().map(str::to_owned).collect() }
    }

    /// The choice made, or else the first. `None` for a field that is typed.
    pub fn chosen(&self, values: &Values) -> Option<&str> {
        self.choices
            .iter()
            .find(|&choice| Some(choice) == values.get(self.key))
            .or(self.choices.first())
            .map(String::as_str)
    }

    fn value(&self, values: &Values) -> String {
        self.chosen(values)
            .or(values.get(self.key).map(String::as_str))
            .filter(|&value| value != USUAL)
            .unwrap_or_default()
            .into()
    }
}

pub fn starting_values(convention: Convention) -> Values {
    named(convention).into_iter().filter(|(key, _)| *key != "variable").collect()
}

fn source(values: &Values) -> (&'static str, &'static [&'static str]) {
    let (_, kind, keys) = SOURCES
        .into_iter()
        .find(|(name, ..)| values.get("code").is_some_and(|chosen| chosen == name))
        .unwrap_or(SOURCES[0]);
    (kind, keys)
}

fn code_questions(values: &Values) -> Vec<Question> {
    let question = |&key: &&'static str| {
        let (about, choices): (&str, &[&str]) = match key {
            "field" => ("How many symbols the field has.", &["3", "4", "5", "7", "11"]),
            "puncture" => ("Optional: a row of bits for each output, as in 110; 101.", &[]),
            CODE => (
                "Paste a generator matrix, or type its rows with ; between them. Or type g(x), \
                 such as x^3+x+1.",
                &[],
            ),
            "H" | "P" => ("Paste the matrix, or type its rows with ; between them.", &[]),
            "h" => ("The check polynomial, such as x^4+x^2+x+1.", &[]),
            "n" => ("The length of a codeword. A matrix or a CRC needs none.", &[]),
            "k" if source(values).0 == "hamming" => {
                ("The length of a message. Leave k and n empty to take them from the word.", &[])
            }
            "k" if source(values).1.contains(&"t") => {
                ("The length of a message. Give k or t.", &[])
            }
            "k" => ("The length of a message.", &[]),
            "spanned-by" => ("Words whose sums are the code, with commas between them.", &[]),
            "t" => ("How many errors the code is to correct.", &[]),
            "codewords" => ("Every codeword, with spaces or commas between them.", &[]),
            "equations" => (
                "One for each check bit, as in c4=m1+m3; c5=m1+m2, or s1=r1+r3+r4; s2=r1+r2+r5.",
                &[],
            ),
            "generators" => ("One for each output, as in 111, 101.", &[]),
            "primitive" => {
                ("The field's primitive polynomial. Leave it empty for the usual one.", &[])
            }
            "first-root" => {
                ("The power of α that is the generator's first root. Leave it empty for 1.", &[])
            }
            "r" => ("The order: the most variables in a product.", &[]),
            "m" => ("The number of variables. The length is 2^m.", &[]),
            "probabilities" => ("One for each symbol, as in 0.5, 1/4, 1/4.", &[]),
            "symbols" => ("Their names. Leave it empty for A, B, C.", &[]),
            "extension" => ("How many symbols make a block. Leave it empty for 1.", &[]),
            "transitions" | "joint" => ("The rows, as in 0.9 0.1; 0.2 0.8.", &[]),
            "input" => ("The probability of each input. Leave it empty if they are equal.", &[]),
            "p" => ("The probability that a bit is flipped.", &[]),
            "bandwidth" => ("In hertz.", &[]),
            "snr-db" => ("The ratio of signal to noise, in decibels.", &[]),
            "first-bit" => ("The end at which position 1 is.", &["left", "right"]),
            "parity" => {
                ("Whether each check makes an even or an odd number of ones.", &["even", "odd"])
            }
            _ => ("Where an overall parity bit goes, if there is one.", &["no", "last", "first"]),
        };
        Question::new(key, about, choices.iter().copied())
    };
    source(values).1.iter().map(question).collect()
}

fn convention_questions() -> [Question; 3] {
    [
        Question::new(
            "order",
            "Whether the leftmost bit is the highest power or x⁰.",
            ORDERS.map(|(name, _)| name),
        ),
        Question::new("layout", "G = [I | P], or G = [P | I].", LAYOUTS.map(|(name, _)| name)),
        Question::new(
            "vectors",
            "With columns, G and P are written transposed.",
            VECTORS.map(|(name, _)| name),
        ),
    ]
}

/// What the text of the field for G or g(x) is.
fn key_of_code(text: &str, values: &Values) -> &'static str {
    let labels = text.split('=').rev().skip(1);
    let is_label = |before: &str| {
        before
            .rsplit([' ', ',', ';', '\n'])
            .find(|word| !word.is_empty())
            .is_some_and(|word| is_generator_label(&tidy(word)))
    };
    if labels.filter(|before| is_label(before)).count() > 1 {
        return "generators";
    }
    if text.contains('\\') {
        return "G";
    }

    // As a matrix, one row is a code only worth setting if it is all ones.
    let is_lone_row = read_matrix(text).is_ok_and(|rows| {
        rows.height() == 1 && rows.rows()[0].weight() < rows.width() && !is_spaced_rows(text.trim())
    });
    let has_length = !text.contains([';', ',']) && is_filled(values, "n");
    if is_algebraic(text) || is_lone_row || has_length { "g" } else { "G" }
}

fn is_filled(values: &Values, key: &str) -> bool {
    values.get(key).is_some_and(|value| !value.trim().is_empty())
}

fn asked(task: &str, questions: &[Question], values: &Values) -> Result<Problem> {
    let pair = |question: &Question| match (question.key, question.value(values)) {
        (CODE, text) => (key_of_code(&text, values), text),
        pair => pair,
    };
    let pairs: Vec<(&str, String)> = questions
        .iter()
        .chain(&convention_questions())
        .map(pair)
        .chain([("kind", source(values).0.into())])
        .collect();
    ask(task, pairs.iter().map(|(key, value)| (*key, value.as_str())))
}

/// The code, for finding the tasks that fit it.
fn code(values: &Values) -> Result<Option<Code>> {
    // The task's word will settle the size, and any size fits the same tasks.
    if source(values).0 == "hamming" && !is_filled(values, "k") && !is_filled(values, "n") {
        return code(&values.clone().into_iter().chain([("k", "4".into())]).collect());
    }
    let code = stated_code(&asked("classify", &code_questions(values), values)?)?
        .map(|stated| stated.code);
    let missing = || {
        Refusal::new(
            &None,
            "there is no code yet",
            "for a question on polynomials or BPSK, set the first field to `no code`",
        )
    };
    if code.is_none() && !source(values).1.is_empty() { Err(missing()) } else { Ok(code) }
}

/// The task question, and the task chosen among those that fit the code.
fn task_question(values: &Values) -> (Question, Option<&'static Task>) {
    let code = code(values).ok();
    let found =
        tasks::names().into_iter().filter_map(|name| tasks::find(name, code.as_ref()?.as_ref()));
    let fitting: Vec<&Task> = found
        .filter(|task| task.is_computed() || task.is_essay())
        .filter(|task| task.code.is_some() != source(values).1.is_empty())
        .collect();
    let names =
        fitting.iter().map(|task| task.name).chain(fitting.is_empty().then_some("none yet"));
    let mut question =
        Question::new("task", "The tasks that fit appear once there is a code.", names);
    let task = fitting.into_iter().find(|task| question.chosen(values) == Some(task.name));
    if let Some(task) = task {
        question.about = format!("{}.", task.title);
    }
    (question, task)
}

fn key_questions(task: Option<&Task>) -> impl Iterator<Item = Question> {
    task.into_iter().flat_map(|task| task.keys).map(|key| {
        let choices =
            key.choices.first().map(|_| USUAL).into_iter().chain(key.choices.iter().copied());
        let optional = match (key.required, key.choices) {
            (true, _) => "",
            (false, []) => " You can leave this empty.",
            (false, _) => " `usual` takes what a course would mean if it did not say.",
        };
        Question::new(key.name, &format!("{}.{optional}", key.about.trim_end_matches('.')), choices)
    })
}

/// The whole form: the code, the task and its givens, and the conventions.
pub fn questions(values: &Values) -> Vec<Question> {
    let how = Question::new("code", "How the code is given.", SOURCES.map(|(name, ..)| name));
    let (task_question, task) = task_question(values);
    [how]
        .into_iter()
        .chain(code_questions(values))
        .chain([task_question])
        .chain(key_questions(task))
        .chain(convention_questions())
        .collect()
}

pub fn problem(values: &Values) -> Result<Problem> {
    code(values)?;
    let task = task_question(values)
        .1
        .ok_or_else(|| Refusal::new(&None, "no task fits this code", "give another"))?;
    asked(
        task.name,
        &code_questions(values).into_iter().chain(key_questions(Some(task))).collect::<Vec<_>>(),
        values,
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::grading::testing::answer;

    #[test]
    fn givens_are_read_as_papers_write_them() {
        for (source, key, text, message, codeword) in [
            (CODE, CODE, "G=10011", "1101011011", "11010110111110"),
            (CODE, CODE, "111", "1", "111"),
            (CODE, CODE, "g1=(1,1,1), g2=(1,0,1)", "101", "1110001011"),
            ("convolutional", "generators", "1011;1111", "1", "11011111"),
            ("Hamming", "k", "", "1011", "0110011"),
        ] {
            let typed = [("code", source), (key, text), ("task", "encode"), ("message", message)];
            let values = typed.map(|(key, text)| (key, text.to_owned())).into();
            let instance = problem(&values).unwrap().instance(1, &Default::default()).unwrap();
            assert_eq!(answer(&instance, "codeword").replace(' ', ""), codeword, "{text}");
        }
    }
}
