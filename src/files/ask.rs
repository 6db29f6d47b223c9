//! A problem from a task's name and loose `key=value` pairs, with no file.

use super::load::read_lone_part;
use super::yaml;
use crate::codes::monitor::Monitor;
use crate::given::{Code, Fields, KINDS, Kind, Node, Refusal, Result, Value};
use crate::notation::text::{join, keyword, tidy};
use crate::notation::{Convention, is_algebraic, read_matrix};
use crate::problem::Problem;
use crate::problem::convention::{CONVENTION_KEYS, read_convention};
use crate::problem::instance::stated_code;
use crate::problem::variant::USUAL_SEED;
use crate::tasks;

/// The letters of a textbook: the key that each stands for, and whether it is a matrix.
const LETTERS: [(&str, &str, bool); 10] = [
    ("G", "generator", true),
    ("H", "parity-check", true),
    ("P", "parity", true),
    ("g", "generator", false),
    ("h", "check-polynomial", false),
    ("m", "message", false),
    ("M", "message", false),
    ("D", "message", false),
    ("u", "message", false),
    ("r", "received", false),
];

/// Sorts the keys into code, convention and part. `task` may also be a skill. Blank values are left
/// out.
pub fn ask<'a>(task: &str, pairs: impl IntoIterator<Item = (&'a str, &'a str)>) -> Result<Problem> {
    let mut pairs = with_plain_keys(pairs);
    let as_matrix = problem_of(task, &pairs);

    // G of one row is a code with one message bit. Where that cannot be meant, it is a CRC's G.
    let is_polynomial = |text: &str| match read_matrix(text) {
        Ok(rows) => rows.height() == 1 && !is_spaced_rows(text),
        Err(_) => is_algebraic(text) && !text.contains([';', '\n', '\\', ',']),
    };
    let letter = pairs.iter().position(|(key, text)| key == "G" && is_polynomial(text));
    let is_solved = |problem: &Problem| problem.instance(USUAL_SEED, &Monitor::impatient()).is_ok();
    match letter {
        Some(letter) if !as_matrix.as_ref().is_ok_and(is_solved) => {
            pairs[letter].0 = "g".into();
            problem_of(task, &pairs)
        }
        _ => as_matrix,
    }
}

/// Drops the variable from keys such as `g(x)`, and gathers `g1`, `g2`, … under `generators`.
fn with_plain_keys<'a>(
    pairs: impl IntoIterator<Item = (&'a str, &'a str)>,
) -> Vec<(String, String)> {
    let mut plain = Vec::new();
    let mut generators = Vec::new();
    for (key, text) in pairs {
        let key = tidy(key);
        let name = match key.strip_suffix(')').and_then(|key| key.rsplit_once('(')) {
            Some((name, variable)) if variable.chars().all(char::is_alphabetic) => name,
            _ => &key,
        };
        let is_list = name != key && name == "G" && text.contains([',', ';']);
        if is_generator_label(name) || is_list {
            generators.push(format!("{name} = {}", text.trim_end_matches([',', ';', ' '])));
        } else {
            plain.push((name.to_owned(), text.to_owned()));
        }
    }
    if !generators.is_empty() {
        plain.push(("generators".into(), join(generators, ", ")));
    }
    plain
}

/// As in `g1`, `g_2` or `g^(1)`.
pub(super) fn is_generator_label(name: &str) -> bool {
    let number = name.strip_prefix(['g', 'G']).unwrap_or_default();
    number.contains(|c: char| c.is_ascii_digit())
        && number.chars().all(|c| c.is_ascii_digit() || "_^(){} DxX".contains(c))
}

fn problem_of(task: &str, pairs: &[(String, String)]) -> Result<Problem> {
    let written = keyword(task);
    let entry = tasks::all().find(|entry| entry.name == written || entry.skill == written);
    let name = entry.ok_or_else(|| Refusal::unknown(&None, "task", task, &tasks::names()))?.name;

    let SortedKeys { mut part, code, mut convention, by_matrix } = sort_keys(name, pairs)?;
    spell_out_other_code(&mut part);
    let code = if code.entries.is_empty() && named_kind(&written) != Some("hamming") {
        None
    } else {
        Some(with_kind(code, by_matrix, &written, &mut convention)?)
    };

    let mut problem = Problem {
        id: name.into(),
        convention: read_convention(Some(&convention.into()), Convention::default())?,
        parts: vec![read_lone_part(&part.with("task", name).into())?],
        code: code.clone().map(Node::from),
        ..Problem::default()
    };

    // A list of words that is not linear can still be classified.
    if let Some(code) = code
        && code.has("codewords")
        && name == "classify"
        && stated_code(&problem).is_err()
    {
        problem.code = Some(code.with("kind", "words").into());
    }
    Ok(problem)
}

/// Loose keys, each in the section of a problem where a file would have it.
#[derive(Default)]
struct SortedKeys {
    part: Fields,
    code: Fields,
    convention: Fields,
    /// Whether one was given by the letter of a matrix.
    by_matrix: bool,
}

fn sort_keys(task: &str, pairs: &[(String, String)]) -> Result<SortedKeys> {
    let own_keys = tasks::all().filter(|entry| entry.answers_to(task)).flat_map(|entry| entry.keys);
    let part_keys: Vec<&str> = own_keys.map(|key| key.name).chain(["text", "marks"]).collect();
    let code_keys: Vec<&str> =
        KINDS.iter().flat_map(|kind| kind.keys).copied().chain(["kind", "n", "k"]).collect();

    let is_named =
        |kind: &&Kind| pairs.iter().any(|(key, name)| key == "kind" && keyword(name) == kind.name);
    let keys_of_kind = KINDS.iter().find(is_named).map_or(&[][..], |kind| kind.keys);
    let any_source = Code::Source(Default::default());
    let takes_source =
        tasks::find(task, Some(&any_source)).is_some_and(|entry| entry.code.is_some());

    let has_shares = pairs.iter().any(|(key, _)| ["probabilities", "counts"].contains(&key.trim()));
    let is_text_a_source = takes_source && !has_shares;

    let mut sorted = SortedKeys::default();
    for (key, text) in pairs.iter().filter(|(_, text)| !text.trim().is_empty()) {
        let is_own_key = keys_of_kind.contains(&key.trim());
        let (key, is_matrix) =
            match LETTERS.iter().find(|(letter, ..)| *letter == key.trim() && !is_own_key) {
                Some(&(_, key, is_matrix)) => (key.into(), is_matrix),
                None => (keyword(key), false),
            };
        sorted.by_matrix |= is_matrix;

        let home = match key.as_str() {
            "text" if is_text_a_source => &mut sorted.code,
            "kind" if KINDS.iter().any(|kind| kind.name == keyword(text)) => &mut sorted.code,
            key if part_keys.contains(&key) => &mut sorted.part,
            key if CONVENTION_KEYS.contains(&key) => &mut sorted.convention,
            key if code_keys.contains(&key) => &mut sorted.code,
            _ => {
                let known = deduplicated(&[&part_keys, &code_keys, &CONVENTION_KEYS]);
                return Err(Refusal::unknown(&None, "key", &key, &known));
            }
        };
        if home.has(&key) {
            return Err(Refusal::repeated_key(&None, &key));
        }

        let is_prose = ["text", "prompt", "explanation"].contains(&&*key);
        home.set(&key, if is_prose { text.as_str().into() } else { value(text, is_matrix) });
    }
    Ok(sorted)
}

/// A bare matrix under `other` is the generator of a linear code.
fn spell_out_other_code(part: &mut Fields) {
    let Some(other) = part.get("other") else { return };
    if !other.is_random() && !matches!(other.value, Value::Map(_)) {
        let code = Fields::default().with("kind", "linear").with("generator", other.clone());
        part.set("other", code);
    }
}

fn deduplicated<'a>(lists: &[&[&'a str]]) -> Vec<&'a str> {
    let all = lists.concat();
    all.iter()
        .enumerate()
        .filter(|(index, key)| !all[..*index].contains(key))
        .map(|(_, key)| *key)
        .collect()
}

/// Lists and maps are read as they are in a file. A matrix may have only spaces between its rows.
fn value(text: &str, is_matrix: bool) -> Node {
    let text = text.trim();
    if is_matrix && is_spaced_rows(text) {
        return Node::list(text.split_whitespace());
    }
    let is_structured = !text.contains('\n')
        && (text.starts_with('[') || (text.starts_with('{') && text.contains(':')));
    let parsed = is_structured.then(|| yaml::parse(&mut text.into()).ok()).flatten();
    parsed.map_or(text.into(), |parsed| parsed.root)
}

/// As in `1011 0110`, which could be two rows or one word in groups.
pub(super) fn is_spaced_rows(text: &str) -> bool {
    let groups: Vec<&str> = text.split(' ').filter(|group| !group.is_empty()).collect();
    let is_row = |group: &&str| {
        group.len() == groups[0].len()
            && group.len() > 1
            && group.trim_matches(['0', '1']).is_empty()
    };
    groups.len() > 1 && groups.iter().all(is_row)
}

/// The code with its `kind` first. A kind that has a layout of its own takes that key from the
/// convention.
fn with_kind(
    mut code: Fields,
    by_matrix: bool,
    skill: &str,
    convention: &mut Fields,
) -> Result<Fields> {
    let kind = match code.take("kind") {
        Some(kind) => keyword(&kind.text()),
        None if by_matrix => "linear".into(),
        None => plain_kind(&code, skill)?.into(),
    };
    let has_layout = KINDS.iter().any(|known| known.name == kind && known.keys.contains(&"layout"));
    if let Some(layout) = convention.get("layout").filter(|_| has_layout) {
        code.set("layout", layout.clone());
    }
    let mut whole = Fields::default().with("kind", kind);
    whole.entries.extend(code.entries);
    Ok(whole)
}

/// The kind of code that a skill such as `hamming-encode` is named after.
fn named_kind(skill: &str) -> Option<&'static str> {
    let (name, _) =
        tasks::skill(skill).filter(|task| task.code.is_some())?.skill.split_once('-')?;
    let name = if name == "rs" { "reed-solomon" } else { name };
    KINDS.iter().map(|kind| kind.name).find(|&kind| kind == name)
}

fn plain_kind(code: &Fields, skill: &str) -> Result<&'static str> {
    let has_any = |keys: &[&str]| keys.iter().any(|key| code.has(key));
    let text = |key| code.get(key).map(Node::text);
    let is_named_parity =
        text("parity").is_some_and(|parity| ["even", "odd"].contains(&&*keyword(&parity)));
    let has_rows = |text: &str| {
        !is_algebraic(text)
            && read_matrix(text).map_or(text.contains([';', '\n']), |rows| rows.height() > 1)
    };
    Ok(match (named_kind(skill), text("generator")) {
        (Some(kind), _) => kind,
        _ if has_any(&["probabilities", "counts", "text"]) => "source",
        _ if has_any(&["bandwidth", "snr", "snr-db"]) => "gaussian",
        _ if code.has("transitions") && skill.ends_with("entropy") => "source",
        _ if has_any(&["transitions", "joint"]) => "channel",
        _ if has_any(&["generators", "octal"]) => "convolutional",
        _ if is_named_parity || code.has("first-bit") => "hamming",
        _ if has_any(&["parity-check", "parity", "codewords", "equations", "spanned-by"]) => {
            "linear"
        }
        _ if code.has("check-polynomial") => "cyclic",
        _ if code.has("first-root") => "reed-solomon",
        _ if code.has("t") => "bch",
        (_, Some(generator)) if has_rows(&generator) => "linear",
        (_, Some(generator)) if code.has("field") && !generator.contains('+') && !code.has("n") => {
            "linear"
        }
        (_, Some(generator)) if is_spaced_rows(&generator) => {
            let help =
                "put ; between the rows of a matrix, or write a polynomial's bits without spaces";
            return Err(Refusal::new(&None, "`generator` could be a matrix or a polynomial", help));
        }
        (_, Some(_)) if has_any(&["n", "k"]) => "cyclic",
        (_, Some(_)) => "crc",
        _ => {
            let kinds = KINDS.iter().map(|kind| kind.name).collect::<Vec<_>>().join(", ");
            return Err(Refusal::new(
                &None,
                "these keys do not say what kind of code it is",
                format!("add `kind`, one of: {kinds}"),
            ));
        }
    })
}
