//! Reads a problem file. A problem that cannot be read is reported, and the others are kept.

use std::collections::HashSet;
use std::sync::Arc;

use super::yaml;
use crate::given::{Fields, Node, Place, Refusal, Result, Value, both};
use crate::notation::text::{counted, excerpt, is_unprintable, keyword};
use crate::notation::{Convention, Reading, read_number};
use crate::problem::convention::read_convention;
use crate::problem::notes::{self, FEEDBACK_EXAMPLE, HINTS_EXAMPLE};
use crate::problem::paper::{PART_KEYS, part_id};
use crate::problem::{ExamRules, Paper, Part, Problem, Source};

/// The newest version of problem files and answer files.
pub const FORMAT: usize = 1;
const LONGEST_ID: usize = 80;

/// The problems that could be read, and why the rest could not. Nothing has been solved yet.
#[derive(Default)]
pub struct Loaded {
    pub paper: Paper,
    pub errors: Vec<Refusal>,
    pub warnings: Vec<Refusal>,
    /// What could be read of the problems that have errors, in which `check` looks for more.
    pub damaged: Vec<Problem>,
}

pub fn load(mut source: Source) -> Loaded {
    let mut loaded = Loaded::default();
    let outcome = yaml::parse(source.text_mut()).and_then(|parsed| {
        loaded.warnings = parsed.warnings;
        loaded.read_paper(parsed.root)
    });
    loaded.keep(outcome);
    if loaded.paper.title.is_empty() {
        let name = std::path::Path::new(&source.name).file_stem();
        loaded.paper.title = name.unwrap_or_default().to_string_lossy().into();
    }
    loaded.paper.source = Arc::new(source);
    loaded
}

impl Loaded {
    fn keep<T>(&mut self, result: Result<T>) -> Option<T> {
        result.map_err(|refusal| self.errors.extend(refusal.each())).ok()
    }

    fn read_paper(&mut self, root: Node) -> Result<()> {
        let example = "`problems:` and a list of problems; `checkbit new` makes a starter file";
        let mut fields = Fields::from_node(root, example)?;
        check_format(&fields)?;
        if fields.has("answers") && !fields.has("problems") {
            let help = "name the problem file first, as in: checkbit grade quiz.yaml answers/";
            return Err(Refusal::new(
                &fields.at,
                "this is an answer file, not a problem file",
                help,
            ));
        }
        self.errors.extend(fields.unknown_keys(&[
            "format",
            "title",
            "convention",
            "exam",
            "problems",
        ]));
        self.paper.title = prose(&fields, "title").unwrap_or_default();
        self.paper.exam = self.keep(read_exam(fields.get("exam"))).unwrap_or_default();
        let convention =
            self.keep(read_convention(fields.get("convention"), Convention::default()));
        let problems = match fields.take("problems") {
            Some(Node { value: Value::List(problems), .. }) => problems,
            other => other.into_iter().collect(),
        };
        if problems.is_empty() {
            return Err(Refusal::new(
                &fields.at,
                "this file has no problems",
                format!("write {example}"),
            ));
        }
        if let Some(answer) = self.paper.exam.answer.filter(|&answer| answer > problems.len()) {
            let cause = format!(
                "the exam asks for {answer} answers, but has {}",
                counted(problems.len(), "problem")
            );
            self.warnings.push(fields.refuse("exam", cause, "lower `answer`, or leave it out"));
        }
        let mut ids = HashSet::new();
        for (index, node) in problems.into_iter().enumerate() {
            let errors_before = self.errors.len();
            let Some(problem) = self.read_problem(node, index, convention) else { continue };
            if !ids.insert(keyword(&problem.id)) {
                self.errors.push(repeated_id(&problem.id, &problem.at));
            }
            let is_sound = self.errors.len() == errors_before && convention.is_some();
            if is_sound { &mut self.paper.problems } else { &mut self.damaged }.push(problem);
        }
        Ok(())
    }

    /// With no sound convention no key can be verified, but the problem's other faults are still
    /// found.
    fn read_problem(
        &mut self,
        node: Node,
        index: usize,
        shared: Option<Convention>,
    ) -> Option<Problem> {
        let mut fields =
            self.keep(Fields::from_node(node, "a problem with `code:` and `parts:`"))?;
        self.errors.extend(fields.unknown_keys(&[
            "id",
            "title",
            "text",
            "convention",
            "code",
            "parts",
        ]));
        let id = self.keep(id(&fields)).flatten().unwrap_or((index + 1).to_string());
        let convention =
            self.keep(read_convention(fields.get("convention"), shared.unwrap_or_default()));
        let written = fields.take("parts").filter(|parts| !parts.items().is_empty());
        let written =
            self.keep(written.ok_or_else(|| fields.missing("parts", "[{task: parameters}]")));
        let mut parts = written.map_or_else(Vec::new, |written| self.read_parts(&written));
        if shared.and(convention).is_none() {
            parts.iter_mut().for_each(|part| (part.expect, part.feedback) = Default::default());
        }

        Some(Problem {
            id,
            title: prose(&fields, "title"),
            text: prose(&fields, "text"),
            convention: convention.or(shared).unwrap_or_default(),
            code: fields.take("code"),
            parts,
            at: fields.at,
        })
    }

    fn read_parts(&mut self, written: &Node) -> Vec<Part> {
        let mut parts = Vec::new();
        let mut ids = HashSet::new();
        for (index, node) in written.items().iter().enumerate() {
            let Some(part) = self.read_part(node, index) else { continue };
            if ids.insert(keyword(&part.id)) {
                parts.push(part);
            } else {
                self.errors.push(repeated_id(&part.id, &part.givens.at));
                parts.push(Part { id: format!("{} (part {})", part.id, index + 1), ..part });
            }
        }
        parts
    }

    /// A key that cannot be read is left out, so that the others can be looked at.
    fn read_part(&mut self, node: &Node, index: usize) -> Option<Part> {
        let mut fields = self.keep(Fields::of(node, "{task: encode, message: 1011}"))?;
        let task = self.keep(fields.get("task").ok_or_else(|| fields.missing("task", "encode")));
        let id = self.keep(id(&fields)).flatten().unwrap_or_else(|| part_id(index));
        let marks = self.keep(fields.optional("marks", "5", read_marks)).flatten();

        let mut by_step = |key, example| {
            let pairs = fields.get(key).and_then(|node| self.keep(notes::pairs(node, example)));
            pairs.map(Vec::from).unwrap_or_default()
        };
        let expect = by_step("expect", "expect: {codeword: 1001011}");
        let hints = by_step("hints", HINTS_EXAMPLE);
        let feedback = by_step("feedback", FEEDBACK_EXAMPLE);

        let task = task?.clone();
        let text = prose(&fields, "text");
        fields.entries.retain(|field| !PART_KEYS.contains(&field.key.as_str()));
        Some(Part {
            id,
            task: keyword(&task.text()),
            task_at: task.at,
            text,
            marks,
            givens: fields,
            expect,
            hints,
            feedback,
        })
    }
}

/// Refuses a file from a newer release, before its keys are called unknown.
pub(super) fn check_format(fields: &Fields) -> Result<()> {
    match fields.count("format", 1..=usize::MAX)?.filter(|&format| format > FORMAT) {
        Some(format) => {
            let cause =
                format!("this file has format {format}, and this release reads up to {FORMAT}");
            Err(fields.refuse("format", cause, "upgrade checkbit"))
        }
        None => Ok(()),
    }
}

fn read_exam(node: Option<&Node>) -> Result<ExamRules> {
    let Some(node) = node else { return Ok(ExamRules::default()) };
    let exam = Fields::of(node, "exam: {minutes: 90, answer: 5}")?;
    exam.read_known(&["minutes", "answer"], || {
        let (minutes, answer) =
            both(exam.count("minutes", 1..=100_000), exam.count("answer", 1..=100_000))?;
        Ok(ExamRules { minutes, answer })
    })
}

fn repeated_id(id: &str, at: &Place) -> Refusal {
    Refusal::new(at, format!("the id `{}` is used twice", excerpt(id)), "give each one its own id")
}

pub(super) fn prose(fields: &Fields, key: &str) -> Option<String> {
    fields.get(key).map(|node| node.text().trim().to_owned())
}

fn id(fields: &Fields) -> Result<Option<String>> {
    let Some(id) = prose(fields, "id") else { return Ok(None) };
    let cause = match id.chars().count() {
        length if length > LONGEST_ID => {
            format!("this id is past the limit of {LONGEST_ID} characters")
        }
        _ if id.contains(|c| "/\n".contains(c) || is_unprintable(c)) => {
            "an id cannot hold a / or a control character".into()
        }
        _ => return Ok(Some(id)),
    };
    Err(fields.refuse("id", cause, "use a few letters, digits and -"))
}

fn read_marks(text: &str) -> Reading<f64> {
    match read_number(text, "")?.value {
        marks @ 0.0..=1e6 => Ok(marks),
        _ => Err("marks go from 0 to a million".to_owned()),
    }
}

/// The only part of a problem that has no file.
pub(super) fn read_lone_part(node: &Node) -> Result<Part> {
    let mut loaded = Loaded::default();
    let part = loaded.read_part(node, 0);
    Refusal::any(loaded.errors).map(|()| part.unwrap_or_default())
}
