//! Reads a problem file. A problem that cannot be read is reported, and the others are kept.

use std::collections::HashSet;
use std::sync::Arc;

use super::paper::part_id;
use super::{ExamRules, Paper, Part, Problem, Source, yaml};
use crate::given::{Fields, LAYOUTS, Node, Refusal, Result, Value};
use crate::notation::text::{excerpt, keyword, tidy};
use crate::notation::{Convention, Order, Vectors, read_number};
use crate::step::AuthorNotes;

/// The newest version of problem files and answer files.
pub const FORMAT: usize = 1;

/// The problems that could be read, and why the rest could not. Nothing has been solved yet.
pub struct Loaded {
    pub paper: Paper,
    pub errors: Vec<Refusal>,
}

pub fn load(source: Source) -> Loaded {
    let (mut paper, mut errors) = (Paper::default(), Vec::new());
    let outcome = yaml::parse(&source.text).and_then(|root| read_paper(&root, &mut paper, &mut errors));
    errors.extend(outcome.err());
    if paper.title.is_empty() {
        paper.title =
            std::path::Path::new(&source.name).file_stem().unwrap_or_default().to_string_lossy().into();
    }
    paper.source = Arc::new(source);
    Loaded { paper, errors }
}

fn read_paper(root: &Node, paper: &mut Paper, errors: &mut Vec<Refusal>) -> Result<()> {
    let mut fields =
        Fields::of(root, "`problems:` and a list of problems; `checkbit new` makes a starter file")?;
    if let Some(format) = fields.count("format", 1..=usize::MAX)?.filter(|&format| format > FORMAT) {
        return Err(fields.refuse(
            "format",
            format!("this file has format {format}, and this release reads up to {FORMAT}"),
            "upgrade checkbit",
        ));
    }
    fields.allow(&["format", "title", "convention", "exam", "problems"])?;
    paper.title = prose(&fields, "title").unwrap_or_default();
    let convention = read_convention(fields.get("convention"), Convention::default())?;
    if let Some(exam) = fields.get("exam") {
        let exam = Fields::of(exam, "exam: {minutes: 90, answer: 5}")?;
        exam.allow(&["minutes", "answer"])?;
        paper.exam = ExamRules {
            minutes: exam.count("minutes", 1..=100_000)?,
            answer: exam.count("answer", 1..=100_000)?,
        };
    }
    let problems = fields.take("problems").ok_or_else(|| fields.missing("problems", "[...]"))?;
    let mut ids = HashSet::new();
    for (index, node) in problems.items().iter().enumerate() {
        match read_problem(node, index, convention) {
            Ok(problem) if !ids.insert(problem.id.to_lowercase()) => {
                errors.push(repeated_id(&problem.id, &problem.at))
            }
            Ok(problem) => paper.problems.push(problem),
            Err(refusal) => errors.push(refusal),
        }
    }
    Ok(())
}

fn repeated_id(id: &str, at: &crate::given::Place) -> Refusal {
    Refusal::new(at, format!("the id `{}` is used twice", excerpt(id)), "give each one its own id")
}

fn prose(fields: &Fields, key: &str) -> Option<String> {
    fields.get(key).map(|node| node.text().trim().to_owned())
}

fn id(fields: &Fields) -> Result<Option<String>> {
    match prose(fields, "id") {
        Some(id) if id.contains(|c: char| c == '/' || c.is_control()) => {
            Err(fields.refuse("id", "an id cannot hold a / or a line break", "use letters, digits and -"))
        }
        id => Ok(id),
    }
}

pub fn read_convention(node: Option<&Node>, base: Convention) -> Result<Convention> {
    let Some(node) = node else { return Ok(base) };
    let fields = Fields::of(node, "convention: {order: low-first}")?;
    fields.allow(&["order", "layout", "vectors", "variable"])?;
    let letter = |text: &str| match tidy(text).chars().collect::<Vec<_>>()[..] {
        [letter] if letter.is_alphabetic() => Ok(letter),
        _ => Err("it must be one letter".to_owned()),
    };
    Ok(Convention {
        order: fields
            .choice("order", &[("high-first", Order::HighFirst), ("low-first", Order::LowFirst)])?
            .unwrap_or(base.order),
        message_side: fields.choice("layout", &LAYOUTS)?.unwrap_or(base.message_side),
        vectors: fields
            .choice("vectors", &[("rows", Vectors::Rows), ("columns", Vectors::Columns)])?
            .unwrap_or(base.vectors),
        variable: fields.optional("variable", "x", letter)?.unwrap_or(base.variable),
    })
}

/// `index` counts the problems before this one, and gives its id if it has none.
pub fn read_problem(node: &Node, index: usize, convention: Convention) -> Result<Problem> {
    let mut fields = Fields::of(node, "a problem with `code:` and `parts:`")?;
    fields.allow(&["id", "title", "text", "convention", "code", "parts"])?;
    let parts = fields.take("parts").filter(|parts| !parts.items().is_empty());
    let parts = parts.ok_or_else(|| fields.missing("parts", "[{task: parameters}]"))?;
    let parts: Vec<Part> = parts.items().iter().enumerate().map(read_part).collect::<Result<_>>()?;
    let mut ids = HashSet::new();
    if let Some(part) = parts.iter().find(|part| !ids.insert(part.id.to_lowercase())) {
        return Err(repeated_id(&part.id, &part.givens.at));
    }
    Ok(Problem {
        id: id(&fields)?.unwrap_or((index + 1).to_string()),
        title: prose(&fields, "title"),
        text: prose(&fields, "text"),
        convention: read_convention(fields.get("convention"), convention)?,
        code: fields.take("code"),
        parts,
        at: fields.at,
    })
}

fn read_part((index, node): (usize, &Node)) -> Result<Part> {
    let mut fields = Fields::of(node, "{task: encode, message: 1011}")?;
    let task = fields.take("task").ok_or_else(|| fields.missing("task", "encode"))?;
    let marks = |text: &str| match read_number(text, "")?.value {
        marks @ 0.0..=1e6 => Ok(marks),
        _ => Err("marks go from 0 to a million".to_owned()),
    };
    let part = Part {
        id: id(&fields)?.unwrap_or_else(|| part_id(index)),
        task: keyword(&task.text()),
        task_at: task.at,
        text: prose(&fields, "text"),
        marks: fields.optional("marks", "5", marks)?,
        expect: pairs(fields.take("expect"), "expect: {codeword: 1001011}")?,
        notes: AuthorNotes::default(),
        givens: Fields::default(),
    };
    fields.entries.retain(|field| !["id", "text", "marks"].contains(&field.key.as_str()));
    Ok(Part { givens: fields, ..part })
}

/// A map whose keys keep their letter case, as step names such as `G` do.
fn pairs(node: Option<Node>, example: &str) -> Result<Vec<(Node, Node)>> {
    let Some(node) = node else { return Ok(Vec::new()) };
    Fields::of(&node, example)?;
    Ok(if let Value::Map(pairs) = node.value { pairs } else { Vec::new() })
}
