//! Reads a problem file. A problem that cannot be read is reported, and the others are kept.

use std::collections::HashSet;
use std::sync::Arc;

use super::rules::{read_exam, read_marks, unequal_in};
use super::yaml;
use crate::given::{Fields, Node, Place, Refusal, Result, Value, with_section};
use crate::notation::Convention;
use crate::notation::text::{counted, excerpt, is_unprintable, keyword};
use crate::problem::convention::read_convention;
use crate::problem::marking::WrittenMarking;
use crate::problem::notes::{self, FEEDBACK_EXAMPLE, HINTS_EXAMPLE};
use crate::problem::paper::{PART_KEYS, part_id};
use crate::problem::{Format, Paper, Part, Problem, Source};

/// The version of answer files, and of the JSON that commands print.
pub const FORMAT: usize = 1;
const LONGEST_ID: usize = 80;
const PAPER_KEYS: [&str; 9] = [
    "format",
    "title",
    "course",
    "date",
    "instructions",
    "convention",
    "exam",
    "marking",
    "problems",
];

/// The problems that could be read, and why the rest could not. Nothing has been solved yet.
#[derive(Default)]
pub struct Loaded {
    pub paper: Paper,
    pub errors: Vec<Refusal>,
    pub warnings: Vec<Refusal>,
    /// What could be read of the problems that have errors, in which `check` looks for more.
    pub damaged: Vec<Problem>,
}

/// What a file or a pool settles for the problems in it.
#[derive(Clone, Copy)]
struct Shared {
    format: Format,
    /// `None` if it could not be read.
    convention: Option<Convention>,
    marking: WrittenMarking,
}

const MOST_ERRORS: usize = 1000;

/// The part of a very long file that is tried first.
const OPENING_BYTES: usize = 1 << 19;

/// Parsing is the slow part, so a long file that is wrong throughout is refused on its opening.
pub fn load(source: Source) -> Loaded {
    let opening = opening_of(&source).map(load_whole);
    opening
        .filter(|opening| opening.errors.len() > MOST_ERRORS)
        .unwrap_or_else(|| load_whole(source))
}

/// The file up to the last problem that begins within [`OPENING_BYTES`], if it is much longer.
fn opening_of(source: &Source) -> Option<Source> {
    let text = &source.text;
    if text.len() < 4 * OPENING_BYTES {
        return None;
    }

    let opening = &text[..text.floor_char_boundary(OPENING_BYTES)];
    let first_item = opening.lines().find(|line| line.trim_start().starts_with("- "))?;
    let (indent, _) = first_item.split_once('-')?;
    let end = opening.rfind(&format!("\n{indent}- "))?;

    let mut opening = source.clone();
    opening.text_mut().truncate(end);
    Some(opening)
}

fn load_whole(mut source: Source) -> Loaded {
    let mut loaded = Loaded::default();
    let outcome = yaml::parse(source.text_mut()).and_then(|parsed| {
        loaded.warnings = parsed.warnings;
        loaded.read_paper(parsed.root)
    });
    loaded.keep(outcome);
    loaded.warnings.extend(source.encoding_warning());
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
        let format = match read_format(&fields)? {
            1 => Format::One,
            _ => Format::Two,
        };
        if fields.has("answers") && !fields.has("problems") {
            let help = "name the problem file first, as in: checkbit grade quiz.yaml answers/";
            return Err(Refusal::new(
                &fields.at,
                "this is an answer file, not a problem file",
                help,
            ));
        }

        self.errors.extend(fields.unknown_keys(&PAPER_KEYS));
        self.paper.title = prose(&fields, "title").unwrap_or_default();
        self.paper.course = prose(&fields, "course");
        self.paper.date = prose(&fields, "date");
        self.paper.instructions = prose(&fields, "instructions");
        self.paper.exam = self.keep(read_exam(fields.get("exam"))).unwrap_or_default();
        let convention =
            self.keep(read_convention(fields.get("convention"), Convention::default()));
        let marking = self.read_marking(&fields, WrittenMarking::default());
        let shared = Shared { format, convention, marking };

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
        self.read_problems(problems, shared);
        Ok(())
    }

    fn read_problems(&mut self, problems: Vec<Node>, shared: Shared) {
        let mut ids = HashSet::new();
        for (index, node) in problems.into_iter().enumerate() {
            if self.errors.len() >= MOST_ERRORS {
                let cause = format!(
                    "there are over {MOST_ERRORS} errors, so the rest of the file is not read"
                );
                return self.errors.push(Refusal::new(
                    &node.at,
                    cause,
                    "mend those above, and check it again",
                ));
            }
            let errors_before = self.errors.len();
            let Some(problem) = self.read_problem(node, &(index + 1).to_string(), shared) else {
                continue;
            };
            if !ids.insert(keyword(&problem.id)) {
                self.errors.push(repeated_id(&problem.id, &problem.at));
            }

            let is_sound = self.errors.len() == errors_before && shared.convention.is_some();
            if is_sound { &mut self.paper.problems } else { &mut self.damaged }.push(problem);
        }
    }

    fn read_marking(&mut self, fields: &Fields, outer: WrittenMarking) -> WrittenMarking {
        self.keep(outer.overridden_by(fields.get("marking"))).unwrap_or(outer)
    }

    /// The code, or the source or channel in its place.
    fn read_code(&mut self, fields: &mut Fields) -> Option<Node> {
        let mut given = ["code", "source", "channel"].into_iter().filter(|key| fields.has(key));
        let section = given.next()?;
        if let Some(other) = given.next() {
            let cause = format!("this problem has a `{section}` already");
            self.errors.push(fields.refuse(other, cause, "put each in a problem of its own"));
        }
        fields.take(section).map(|node| with_section(section, node))
    }

    /// With no sound convention no key can be verified, but the problem's other faults are still
    /// found.
    fn read_problem(&mut self, node: Node, usual_id: &str, outer: Shared) -> Option<Problem> {
        let mut fields =
            self.keep(Fields::from_node(node, "a problem with `code:` and `parts:`"))?;
        let own_keys: &[&str] =
            if fields.has("pool") { &["pool"] } else { &["code", "source", "channel", "parts"] };
        self.errors.extend(
            fields.unknown_keys(
                &[&["id", "title", "text", "convention", "marking"], own_keys].concat(),
            ),
        );

        let convention = self
            .keep(read_convention(fields.get("convention"), outer.convention.unwrap_or_default()));
        let marking = self.read_marking(&fields, outer.marking);
        let shared = Shared { convention: outer.convention.and(convention), marking, ..outer };
        let mut problem = Problem {
            id: self.keep(id(&fields)).flatten().unwrap_or_else(|| usual_id.into()),
            title: prose(&fields, "title"),
            text: prose(&fields, "text"),
            convention: convention.or(outer.convention).unwrap_or_default(),
            at: fields.at.clone(),
            format: outer.format,
            ..Problem::default()
        };

        if let Some(pool) = fields.take("pool") {
            problem.pool = self.read_pool(&pool, &problem, shared);
            return Some(problem);
        }

        let written = fields.take("parts").filter(|parts| !parts.items().is_empty());
        let written =
            self.keep(written.ok_or_else(|| fields.missing("parts", "[{task: parameters}]")));
        problem.code = self.read_code(&mut fields);
        problem.parts = written.map_or_else(Vec::new, |written| self.read_parts(&written, marking));
        if shared.convention.is_none() {
            for part in &mut problem.parts {
                part.expect.clear();
                part.feedback.clear();
            }
        }
        Some(problem)
    }

    /// Each problem of a pool takes the id of the `whole`, and its words if it has none.
    fn read_pool(&mut self, written: &Node, whole: &Problem, shared: Shared) -> Vec<Problem> {
        let mut pool = Vec::new();
        for node in written.items() {
            let Some(problem) = self.read_problem(node.clone(), &whole.id, shared) else {
                continue;
            };
            if !problem.pool.is_empty() {
                self.errors.push(Refusal::new(
                    &problem.at,
                    "a pool cannot hold another pool",
                    "list its problems in the outer one",
                ));
                continue;
            }

            let title = problem.title.clone().or(whole.title.clone());
            let text = problem.text.clone().or(whole.text.clone());
            pool.push(Problem { id: whole.id.clone(), title, text, is_pooled: true, ..problem });
        }

        if written.items().is_empty() {
            self.errors.push(Refusal::new(
                &whole.at,
                "this pool has no problems",
                "list some, each with its `parts`",
            ));
        }
        self.errors.extend(unequal_in(&pool));
        pool
    }

    fn read_parts(&mut self, written: &Node, marking: WrittenMarking) -> Vec<Part> {
        let mut parts = Vec::new();
        let mut ids = HashSet::new();
        for (index, node) in written.items().iter().enumerate() {
            let Some(part) = self.read_part(node, index, marking) else { continue };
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
    fn read_part(&mut self, node: &Node, index: usize, marking: WrittenMarking) -> Option<Part> {
        let mut fields = self.keep(Fields::of(node, "{task: encode, message: 1011}"))?;
        let task = self.keep(fields.get("task").ok_or_else(|| fields.missing("task", "encode")));
        let id = self.keep(id(&fields)).flatten().unwrap_or_else(|| part_id(index));
        let marks = self.keep(read_marks(&fields)).flatten();
        let marking = self.read_marking(&fields, marking);

        let mut by_step = |key, example| {
            let pairs = fields.get(key).and_then(|node| self.keep(notes::pairs(node, example)));
            pairs.map(Vec::from).unwrap_or_default()
        };
        let expect = by_step("expect", "expect: {codeword: 1001011}");
        let hints = by_step("hints", HINTS_EXAMPLE);
        let feedback = by_step("feedback", FEEDBACK_EXAMPLE);

        let task = task?.clone();
        // A checksum with no words is of the text itself.
        let is_text_given =
            keyword(&task.text()) == "checksum" && !fields.has("words") && !fields.has("received");
        let text = prose(&fields, "text").filter(|_| !is_text_given);
        fields.entries.retain(|field| {
            !PART_KEYS.contains(&field.key.as_str()) || (is_text_given && field.key == "text")
        });
        Some(Part {
            id,
            task: keyword(&task.text()),
            task_at: task.at,
            text,
            marks,
            marking,
            givens: fields,
            expect,
            hints,
            feedback,
        })
    }
}

/// Refuses a file from a newer release, before its keys are called unknown.
pub(super) fn read_format(fields: &Fields) -> Result<usize> {
    let newest = Format::NEWEST as usize;
    let format = fields.count("format", 1..=usize::MAX)?.unwrap_or(1);
    if format > newest {
        let cause = format!("this file has format {format}, and this release reads up to {newest}");
        return Err(fields.refuse("format", cause, "upgrade checkbit"));
    }
    Ok(format)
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

/// The only part of a problem that has no file.
pub(super) fn read_lone_part(node: &Node) -> Result<Part> {
    let mut loaded = Loaded::default();
    let part = loaded.read_part(node, 0, WrittenMarking::default());
    Refusal::any(loaded.errors).map(|()| part.unwrap_or_default())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_file_is_read_to_its_end_unless_its_opening_is_full_of_errors() {
        let loaded = |key: &str| {
            let problem = format!("  - {{{key}: {}, parts: [{{task: xor}}]}}\n", "a".repeat(400));
            load(Source::new("long.yaml", &format!("problems:\n{}", problem.repeat(5000))))
        };

        assert_eq!(loaded("text").paper.problems.len(), 5000);
        let refused = loaded("txet");
        assert_eq!(refused.errors.len(), MOST_ERRORS + 1);
        assert!(refused.paper.source.text.len() <= OPENING_BYTES);
    }
}
