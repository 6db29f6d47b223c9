//! The JSON Schema of problem files, made from the tables of tasks and kinds.

use serde_json::{Map, Value, json};

use crate::given::{KINDS, LAYOUTS, random_code};
use crate::problem::Format;
use crate::problem::convention::{ORDERS, VECTORS};
use crate::problem::marking::{STEPS, WORKING};
use crate::step::FollowThrough;
use crate::tasks::{self, Key};

/// What the keys of [`KINDS`] and [`random_code::LIMITS`] mean.
const CODE_KEYS: &[Key] = &[
    Key::option("field", "The number of symbols", &["2", "3", "4", "5", "7", "11"]),
    Key::optional(
        "puncture",
        "A row of bits for each output of a convolutional code. A 0 drops the bit",
    ),
    Key::optional("r", "The order of a Reed–Muller code"),
    Key::optional("m", "A Reed–Muller code has 2^m bits"),
    Key::optional("probabilities", "Of each symbol of a source, as decimals or fractions"),
    Key::optional("counts", "How often each symbol of a source occurs"),
    Key::optional("text", "A text whose characters are counted"),
    Key::optional(
        "transitions",
        "A row for each present state of a source, or for each input of a channel",
    ),
    Key::optional("symbols", "The names of a source's symbols"),
    Key::optional("extension", "How many symbols make a block"),
    Key::optional("joint", "P(x, y), with a row for each input"),
    Key::optional("input", "The probability of each input"),
    Key::optional("rows", "inputs or outputs: what the rows of the table are"),
    Key::optional("p", "The probability of an error or an erasure"),
    Key::optional("bandwidth", "In hertz"),
    Key::optional("snr", "The ratio of signal to noise"),
    Key::optional("snr-db", "The ratio of signal to noise, in decibels"),
    Key::optional("n", "The length of a codeword"),
    Key::optional("k", "The length of a message"),
    Key::optional("generator", "G for a linear code, and otherwise g(x)"),
    Key::optional("parity-check", "The matrix H"),
    Key::optional("parity", "The matrix P of a linear code, or even or odd for a Hamming code"),
    Key::optional("codewords", "Every word of the code"),
    Key::optional("equations", "One for each check bit, such as c4 = m1 + m3 or s1 = r1 + r3 + r4"),
    Key::optional("spanned-by", "Words whose sums are the code. They may depend on one another"),
    Key::optional("check-polynomial", "h(x)"),
    Key::option("layout", "Which side holds the message", &["message-first", "parity-first"]),
    Key::option("first-bit", "The end at which position 1 is", &["left", "right"]),
    Key::option("extended", "Where an overall parity bit goes", &["last", "first", "no", "yes"]),
    Key::optional("t", "How many errors the code is designed to correct"),
    Key::optional("primitive", "The primitive polynomial of the field, or an integer such as 13"),
    Key::optional("first-root", "The power of α that is the generator's first root"),
    Key::optional(
        "generators",
        "Bits or polynomials, one for each output. With several inputs, a list for each",
    ),
    Key::optional("octal", "The generators in octal. The top bit taps the current input"),
    Key::optional("constraint-length", "How many bits each octal generator has"),
    Key::optional("level", "How hard a random code is, from 1 to 3"),
    Key::optional("degree", "The degree of a random generator polynomial"),
    Key::optional("memory", "The memory of a random convolutional code"),
    Key::option("systematic", "Whether a random G is systematic", &["yes", "no"]),
];

pub fn document() -> String {
    let count = |about| json!({"description": about, "type": "integer", "minimum": 1});
    let exam = json!({
        "minutes": count("The time limit"),
        "answer": count("Only this many problems count, the best ones"),
        "extra": {"description": "More minutes, by student id", "type": "object"},
        "solutions": {
            "description": "Whether worked solutions are shown after handing in",
            "enum": ["yes", "no", true, false],
        },
    });
    let properties = json!({
        "format": {
            "description": "The version of the file format",
            "type": "integer",
            "minimum": 1,
            "maximum": Format::NEWEST as usize,
        },
        "title": text("The title of the paper"),
        "course": text("For the printed cover"),
        "date": text("For the printed cover"),
        "instructions": text("For the printed cover"),
        "marking": {"$ref": "#/definitions/marking"},
        "convention": {"$ref": "#/definitions/convention"},
        "exam": object(exam, &[]),
        "problems": {"type": "array", "minItems": 1, "items": {"$ref": "#/definitions/problem"}},
    });

    let mut schema = object(properties, &["problems"]);
    schema["$schema"] = "http://json-schema.org/draft-07/schema#".into();
    schema["title"] = "A checkbit problem file".into();
    schema["definitions"] = json!({
        "random": {"anyOf": [{"const": "random"}, {"type": "object", "required": ["random"]}]},
        "convention": convention(),
        "marking": marking(),
        "problem": problem(),
        "code": {"anyOf": [{"$ref": "#/definitions/random"}, code()]},
        "part": part(),
    });
    super::json::document(&schema)
}

fn object(properties: Value, required: &[&str]) -> Value {
    json!({
        "type": "object",
        "properties": properties,
        "required": required,
        "additionalProperties": false,
    })
}

fn text(about: &str) -> Value {
    json!({"description": about, "type": ["string", "number"]})
}

fn one_of<T>(about: &str, choices: &[(&str, T)]) -> Value {
    let names: Vec<&str> = choices.iter().map(|(name, _)| *name).collect();
    json!({"description": about, "enum": names})
}

fn marking() -> Value {
    let properties = json!({
        "steps": one_of("How a part's marks are shared among its steps", &STEPS),
        "follow-through": one_of("Which wrong values right work may go on from", &FollowThrough::NAMED),
        "working": one_of("With optional, right results earn all of their part", &WORKING),
    });
    object(properties, &[])
}

fn convention() -> Value {
    let properties = json!({
        "order": one_of("Whether the leftmost bit is the highest power or the lowest", &ORDERS),
        "layout": one_of("G = [I | P] or G = [P | I]", &LAYOUTS),
        "vectors": one_of("With columns, G and P are written transposed", &VECTORS),
        "variable": {
            "description": "The letter that polynomials are shown with",
            "type": "string",
            "maxLength": 1,
        },
    });
    object(properties, &[])
}

fn problem() -> Value {
    let properties = json!({
        "id": text("The first part of each step id. By default, the problem's number"),
        "title": text("A short heading"),
        "text": text("Your own wording, shown above the tutor's"),
        "convention": {"$ref": "#/definitions/convention"},
        "code": {"$ref": "#/definitions/code"},
        "source": in_place_of_code("source"),
        "channel": in_place_of_code("channel"),
        "marking": {"$ref": "#/definitions/marking"},
        "pool": {
            "description": "In place of a code and parts: problems, of which each student gets one",
            "type": "array",
            "minItems": 1,
            "items": {"$ref": "#/definitions/problem"},
        },
        "parts": {"type": "array", "minItems": 1, "items": {"$ref": "#/definitions/part"}},
    });
    let mut problem = object(properties, &[]);
    problem["oneOf"] = json!([{"required": ["parts"]}, {"required": ["pool"]}]);
    problem
}

/// Keys of one name, as several entries of a task may have, pool their choices.
fn properties<'a>(keys: impl Iterator<Item = &'a Key> + Clone) -> Map<String, Value> {
    let property = |key: &Key| {
        let namesakes = keys.clone().filter(|other| other.name == key.name);
        let mut choices: Vec<Value> = Vec::new();
        for choice in namesakes.clone().flat_map(|key| key.choices) {
            // Some editors read yes and no as true and false.
            let truth = ["no", "yes"]
                .iter()
                .position(|word| word == choice)
                .map(|index| Value::from(index == 1));
            let new: Vec<Value> = [Value::from(*choice)]
                .into_iter()
                .chain(truth)
                .filter(|new| !choices.contains(new))
                .collect();
            choices.extend(new);
        }
        let mut abouts: Vec<&str> = namesakes.map(|key| key.about).collect();
        abouts.dedup();
        let mut property = json!({"description": abouts.join(". ")});
        if !choices.is_empty() {
            property["anyOf"] = json!([{"enum": choices}, {"$ref": "#/definitions/random"}]);
        }
        (key.name.to_owned(), property)
    };
    keys.clone().map(property).collect()
}

/// An object whose `selector` decides which keys it has besides the `common` ones.
fn selected(
    selector: &str,
    mut common: Map<String, Value>,
    cases: Vec<(&str, Map<String, Value>)>,
) -> Value {
    common.insert(
        selector.into(),
        json!({"enum": cases.iter().map(|(name, _)| *name).collect::<Vec<_>>()}),
    );
    let case = |(name, own): &(&str, Map<String, Value>)| {
        let allowed: Vec<&String> = common.keys().chain(own.keys()).collect();
        json!({
            "if": {"properties": {selector: {"const": name}}, "required": [selector]},
            "then": {"properties": own, "propertyNames": {"enum": allowed}},
        })
    };
    let cases: Vec<Value> = cases.iter().map(case).collect();
    json!({"type": "object", "required": [selector], "allOf": cases, "properties": common})
}

fn in_place_of_code(section: &str) -> Value {
    let kinds = KINDS.iter().filter(|kind| kind.section() == section);
    let names: Vec<&str> = kinds.clone().flat_map(|kind| kind.keys).copied().chain(["n"]).collect();
    let mut keys = properties(CODE_KEYS.iter().filter(|key| names.contains(&key.name)));
    keys.insert("kind".into(), json!({"enum": Vec::from_iter(kinds.map(|kind| kind.name))}));

    let written = json!({"type": "object", "properties": keys});
    json!({"anyOf": [{"$ref": "#/definitions/random"}, written]})
}

fn code() -> Value {
    let described =
        |names: &[&str]| properties(CODE_KEYS.iter().filter(|key| names.contains(&key.name)));
    let common = described(&[&["n", "k"], &random_code::LIMITS[..]].concat());
    selected("kind", common, KINDS.iter().map(|kind| (kind.name, described(kind.keys))).collect())
}

fn part() -> Value {
    let by_step = |about| json!({"description": about, "type": "object"});
    let marks = json!({
        "description": "A number to share among the steps, or marks by step name",
        "type": ["number", "object"],
        "minimum": 0,
    });
    let common = [
        ("id", text("The second part of each step id. By default a, b, c and so on")),
        ("text", text("Your own wording, shown before the tutor's")),
        ("marks", marks),
        ("marking", json!({"$ref": "#/definitions/marking"})),
        ("expect", by_step("Your own answers by step name, which `checkbit check` verifies")),
        ("hints", by_step("By step name, a hint or a list of hints")),
        ("feedback", by_step("By step name, a map from wrong answers to what to tell the student")),
    ];
    let keys = |name| {
        properties(
            tasks::all().filter(move |task| task.answers_to(name)).flat_map(|task| task.keys),
        )
    };
    let cases = tasks::names().into_iter().map(|name| (name, keys(name)));
    selected(
        "task",
        common.into_iter().map(|(key, value)| (key.into(), value)).collect(),
        cases.collect(),
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_key_of_a_code_is_described() {
        for name in KINDS.iter().flat_map(|kind| kind.keys).chain(&random_code::LIMITS) {
            assert!(CODE_KEYS.iter().any(|key| key.name == *name), "{name}");
        }
    }
}
