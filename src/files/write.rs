//! Problems as YAML that [`super::load`] reads back to the same text.
//!
//! serde_yaml would quote every bit string and give each row of a matrix its own line, so this
//! writes its own.

use crate::given::section_of;
use crate::given::{Node, Value};
use crate::notation::Convention;
use crate::notation::text::{is_unprintable, join};
use crate::problem::convention::differences;
use crate::problem::paper::part_id;
use crate::problem::{ExamRules, Marks, Paper, Part, Problem};

/// YAML stops looking for the colon after a key this long, unless a `?` announces it.
const LONGEST_KEY: usize = 1000;

/// A whole problem file.
pub fn file(paper: &Paper) -> String {
    let shared = paper.problems.first().map(|problem| problem.convention).unwrap_or_default();
    paper.problems.iter().fold(heading(paper, shared), |text, each| text + &problem(each, shared))
}

/// A file up to its first problem.
pub fn heading(paper: &Paper, shared: Convention) -> String {
    let entries = [
        ("format", Some((paper.format() as usize).to_string())),
        ("title", (!paper.title.is_empty()).then(|| scalar(&paper.title))),
        ("course", paper.course.as_deref().map(scalar)),
        ("date", paper.date.as_deref().map(scalar)),
        ("instructions", paper.instructions.as_deref().map(scalar)),
        ("convention", convention(shared, Convention::default())),
        ("exam", exam(&paper.exam)),
    ];
    lines(entries).map(|line| line + "\n").collect::<String>() + "problems:\n"
}

fn exam(rules: &ExamRules) -> Option<String> {
    let extra = |(student, minutes): &(String, usize)| {
        (student.as_str().into(), minutes.to_string().into())
    };
    let extra: Vec<(Node, Node)> = rules.extra.iter().map(extra).collect();
    let entries = [
        ("minutes", rules.minutes.map(|minutes| minutes.to_string())),
        ("answer", rules.answer.map(|answer| answer.to_string())),
        ("extra", (!extra.is_empty()).then(|| map(&extra))),
        ("solutions", rules.withholds_solutions.then(|| "no".into())),
    ];
    braced(entries.into_iter().filter_map(|(key, value)| Some((key, value?))))
}

/// One item of `problems`, in a file whose convention is `shared`.
pub fn problem(problem: &Problem, shared: Convention) -> String {
    let (section, code) = problem.code.as_ref().map(section_of).unzip();
    let entries = [
        ("id", (!problem.id.is_empty()).then(|| scalar(&problem.id))),
        ("title", problem.title.as_deref().map(scalar)),
        ("text", problem.text.as_deref().map(scalar)),
        ("convention", convention(problem.convention, shared)),
        (section.unwrap_or_default(), code.as_ref().map(flow)),
    ];
    if !problem.pool.is_empty() {
        let head = join(lines(entries).chain(["pool:".into()]), "\n    ");
        let pool: String =
            problem.pool.iter().map(|each| self::problem(each, problem.convention)).collect();
        return pool
            .lines()
            .fold(format!("  - {head}\n"), |text, line| text + "    " + line + "\n");
    }

    let head = join(lines(entries).chain(["parts:".into()]), "\n    ");
    format!("  - {head}\n{}", problem.parts.iter().enumerate().map(part).collect::<String>())
}

fn part((index, part): (usize, &Part)) -> String {
    let head = [
        ("task", Some(scalar(&part.task))),
        ("id", (part.id != part_id(index)).then(|| scalar(&part.id))),
        ("text", part.text.as_deref().map(scalar)),
    ];
    let givens = part
        .givens
        .entries
        .iter()
        .map(|field| format!("{}: {}", scalar(&field.key), flow(&field.value)));
    let by_step = |pairs: &[(Node, Node)]| (!pairs.is_empty()).then(|| map(pairs));
    let tail = [
        ("marks", part.marks.as_ref().map(marks)),
        ("marking", braced(part.marking.entries())),
        ("hints", by_step(&part.hints)),
        ("feedback", by_step(&part.feedback)),
        ("expect", by_step(&part.expect)),
    ];
    format!("      - {}\n", join(lines(head).chain(givens).chain(lines(tail)), "\n        "))
}

fn marks(marks: &Marks) -> String {
    match marks {
        Marks::Total(total) => total.to_string(),
        Marks::ByStep(named) => {
            let pair = |(step, marks): &(Node, f64)| (step.clone(), marks.to_string().into());
            map(&named.iter().map(pair).collect::<Vec<_>>())
        }
    }
}

/// The keys in which `own` differs from `base`.
fn convention(own: Convention, base: Convention) -> Option<String> {
    braced(differences(own, base).into_iter().map(|(key, value)| (key, scalar(&value))))
}

pub(super) fn lines<const N: usize>(
    entries: [(&str, Option<String>); N],
) -> impl Iterator<Item = String> {
    entries.into_iter().filter_map(|(key, value)| Some(format!("{key}: {}", value?)))
}

fn braced<'a>(entries: impl Iterator<Item = (&'a str, String)>) -> Option<String> {
    let inside = join(entries.map(|(key, value)| format!("{key}: {value}")), ", ");
    (!inside.is_empty()).then(|| format!("{{{inside}}}"))
}

fn flow(node: &Node) -> String {
    match &node.value {
        Value::Text(text) => scalar(text),
        Value::List(items) => format!("[{}]", join(items.iter().map(flow), ", ")),
        Value::Map(pairs) => map(pairs),
    }
}

fn map(pairs: &[(Node, Node)]) -> String {
    let pair = |(key, value): &(Node, Node)| {
        let key = flow(key);
        format!("{}{key}: {}", if key.len() > LONGEST_KEY { "? " } else { "" }, flow(value))
    };
    format!("{{{}}}", join(pairs.iter().map(pair), ", "))
}

/// Any text as one YAML value on one line. Bits and polynomials stay bare.
pub(super) fn scalar(text: &str) -> String {
    let is_bare = text.starts_with(|c: char| c.is_alphanumeric() || c == '(')
        && !text.ends_with(' ')
        && text.chars().all(|c| c.is_alphanumeric() || " +-^*/().;=_'".contains(c));
    if is_bare {
        return text.into();
    }
    let escape = |symbol: char| match symbol {
        '"' | '\\' => format!("\\{symbol}"),
        '\n' => "\\n".into(),
        ' ' => symbol.into(),
        // Reading a file tidies these away, unless they are escaped.
        _ if is_unprintable(symbol)
            || symbol.is_whitespace()
            || "\u{200b}\u{feff}\u{fffe}\u{ffff}".contains(symbol) =>
        {
            format!("\\u{:04x}", u32::from(symbol))
        }
        _ => symbol.into(),
    };
    format!("\"{}\"", text.chars().map(escape).collect::<String>())
}
