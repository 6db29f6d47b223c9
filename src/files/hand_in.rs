//! Answer files: what `exam` hands in and `grade` reads.

use std::path::Path;

use chrono::{DateTime, FixedOffset, SecondsFormat};

use super::load::{FORMAT, prose, read_format};
use super::step_ids::StepIds;
use super::write::{lines, scalar};
use super::yaml;
use crate::given::{Fields, Node, Refusal, Result, Value};
use crate::notation::text::{excerpt, join, keyword, listed, tidy};
use crate::problem::notes::given_twice;
use crate::problem::outline::{Change, Outline, ShownList};
use crate::problem::{Answers, Source};

const EXAMPLE: &str = "`student:` and then `answers:`, with a line such as `encoder/b/codeword: \
                       1001011` for each step";

const KEYS: [&str; 10] = [
    "format",
    "student",
    "paper",
    "seed",
    "answers",
    "asked",
    "shown",
    "attempt",
    "started",
    "handed-in",
];
const LONGEST_STUDENT: usize = 200;

/// When a paper was sat, by the student's own clock. A file that was written by hand may not say.
#[derive(Clone, Copy, Debug, Default)]
pub struct Attempt {
    /// From 1.
    pub number: Option<usize>,
    pub started: Option<DateTime<FixedOffset>>,
    pub handed_in: Option<DateTime<FixedOffset>>,
}

impl Attempt {
    /// What cannot be read is left out, and never keeps a hand-in from being marked.
    fn read(fields: &Fields) -> Self {
        let time = |key| DateTime::parse_from_rfc3339(prose(fields, key)?.trim()).ok();
        let number = prose(fields, "attempt").and_then(|text| text.trim().parse().ok());
        Self { number, started: time("started"), handed_in: time("handed-in") }
    }

    /// `started` and `handed_in`, as they are written.
    pub fn times(&self) -> [Option<String>; 2] {
        [self.started, self.handed_in]
            .map(|time| Some(time?.to_rfc3339_opts(SecondsFormat::Secs, false)))
    }
}

/// One student's answers. It holds no marks, since none could be trusted.
#[derive(Clone, Debug, Default)]
pub struct HandIn {
    pub student: String,
    /// The [`Paper::fingerprint`] of the paper that was sat.
    pub paper: Option<String>,
    /// The variant that was sat. Without it, the student's own is meant.
    pub seed: Option<u64>,
    pub attempt: Attempt,
    /// What that paper asked, for when it has been edited since.
    pub outline: Outline,
    /// Pairs of a step id and an answer, as written.
    pub answers: Vec<(Node, Node)>,
}

impl HandIn {
    /// The hand-in, and warnings about it.
    pub fn read(source: &mut Source) -> Result<(Self, Vec<Refusal>)> {
        let mut fields = Fields::from_node(yaml::parse(source.text_mut())?.root, EXAMPLE)?;
        // An answer file that is typed may well copy its paper's format number.
        read_format(&fields)?;
        if !fields.entries.iter().any(|field| field.key == "answers") {
            let misspelt =
                fields.unknown_keys(&KEYS).find(|refusal| refusal.help.contains("`answers`"));
            let missing =
                Refusal::new(&fields.at, "`answers` is missing", format!("write {EXAMPLE}"));
            return Err(misspelt.unwrap_or(missing));
        }

        let ignored =
            |refusal: Refusal| Refusal { cause: refusal.cause + ", which is ignored", ..refusal };
        let mut warnings: Vec<Refusal> = fields.unknown_keys(&KEYS).map(ignored).collect();
        let student = prose(&fields, "student").unwrap_or_else(|| {
            let name = Path::new(&source.name).file_stem().unwrap_or_default().to_string_lossy();
            let cause = format!("`student` is missing, so this is marked as `{name}`");
            warnings.push(Refusal::new(&fields.at, cause, "add it, as in student: s1024"));
            name.into()
        });
        if student.chars().count() > LONGEST_STUDENT {
            let cause = format!("this id is past the limit of {LONGEST_STUDENT} characters");
            return Err(fields.refuse("student", cause, "shorten it"));
        }

        let seed =
            |text: &str| tidy(text).parse().map_err(|_| "it must be a whole number".to_owned());
        let mut hand_in = Self {
            student,
            paper: prose(&fields, "paper").map(|text| keyword(&text)),
            seed: fields.optional("seed", "7", seed)?,
            attempt: Attempt::read(&fields),
            outline: read_outline(&fields),
            answers: Vec::new(),
        };
        if let Some(answers) = fields.take("answers") {
            hand_in.gather("", answers)?;
        }
        Ok((hand_in, warnings))
    }

    /// People also nest the three parts of an id, or put a dash before each answer.
    fn gather(&mut self, prefix: &str, node: Node) -> Result<()> {
        let pairs = match node.value {
            Value::Map(pairs) => pairs,
            Value::List(items) => {
                return items.into_iter().try_for_each(|item| self.gather(prefix, item));
            }
            Value::Text(_) => {
                let help =
                    "write each as `encoder/b/codeword: 1001011`, with a space after the colon";
                return Err(Refusal::new(
                    &node.at,
                    "step ids and their answers are expected here",
                    help,
                ));
            }
        };
        for (key, answer) in pairs {
            let id = [prefix, &key.text()].concat();
            match answer.value {
                Value::Map(_) if id.matches('/').count() < 2 && id.len() < 200 => {
                    self.gather(&(id + "/"), answer)?
                }
                _ => self.answers.push((Node { at: key.at, ..id.into() }, answer)),
            }
        }
        Ok(())
    }

    /// The text of the answer file.
    pub fn write(&self) -> String {
        let [started, handed_in] = self.attempt.times();
        let head = [
            ("format", Some(FORMAT.to_string())),
            ("student", Some(scalar(&self.student))),
            ("paper", self.paper.as_deref().map(scalar)),
            ("seed", self.seed.map(|seed| seed.to_string())),
            ("attempt", self.attempt.number.map(|number| number.to_string())),
            ("started", started),
            ("handed-in", handed_in),
        ];
        let answer = |(id, text): &(Node, Node)| {
            format!("  {}: {}", scalar(&id.text()), scalar(&text.text()))
        };
        let mut text: Vec<String> = lines(head).collect();
        text.push("answers:".into());
        text.extend(self.answers.iter().map(answer));
        text.extend(outline_lines(&self.outline));
        text.join("\n") + "\n"
    }

    /// Refuses answers to a paper that asked something else than the one with this outline.
    pub fn check_against(&self, outline: &Outline) -> Result<()> {
        let changes = self.outline.changes_to(outline);
        let real = changes.iter().filter(|(_, change)| *change != Change::Reworded);
        let ids: Vec<String> = real.map(|(id, _)| format!("`{}`", excerpt(id))).collect();

        let mut cause = "this hand-in is for another paper".to_owned();
        match ids.len() {
            0 => return Ok(()),
            count @ ..=5 if count < outline.problems.len() => {
                cause += &format!(", which differs in {}", listed(ids));
            }
            _ => {}
        }
        Err(Refusal::new(&None, cause, "if it is this paper before an edit, add --any-paper"))
    }

    /// The answers under the paper's own ids, and a warning for each id that the paper lacks.
    pub fn answers_to(&self, steps: &StepIds) -> Result<(Answers, Vec<Refusal>)> {
        let mut answers = Answers::new();
        let mut unknown = Vec::new();
        for (written, answer) in &self.answers {
            match steps.find(&written.text()) {
                Some(id) if answers.insert(id.into(), answer.text()).is_some() => {
                    return Err(given_twice(written));
                }
                Some(_) => {}
                None => unknown.push(written),
            }
        }
        if let Some(first) = unknown.first().filter(|_| answers.is_empty()) {
            let cause = format!(
                "no step of this paper is answered here: `{}` is unknown",
                excerpt(&first.text())
            );
            let help =
                format!("it may be for another paper. An id of this one is `{}`", steps.example());
            return Err(Refusal::new(&first.at, cause, help));
        }
        Ok((
            answers,
            unknown.into_iter().take(MOST_UNKNOWN).map(|written| steps.unknown(written)).collect(),
        ))
    }
}

fn outline_lines(outline: &Outline) -> Vec<String> {
    let mut lines = Vec::new();
    if !outline.problems.is_empty() {
        let entry = |(id, asks): &(String, String)| format!("{}: {asks}", scalar(id));
        lines.push(format!("asked: {{{}}}", join(outline.problems.iter().map(entry), ", ")));
    }

    if !outline.lists.is_empty() {
        lines.push("shown:".into());
    }
    for list in &outline.lists {
        let texts = std::iter::once(&list.prompt).chain(&list.entries).map(|text| scalar(text));
        lines.push(format!("  {}: [{}]", scalar(&list.step), join(texts, ", ")));
    }
    lines
}

/// Only `exam` writes these keys. Whatever is amiss in them just makes the paper look different.
fn read_outline(fields: &Fields) -> Outline {
    let pairs = |key: &str| match fields.get(key).map(|node| &node.value) {
        Some(Value::Map(pairs)) => &pairs[..pairs.len().min(MOST_OUTLINED)],
        _ => &[],
    };
    let list = |(step, texts): &(Node, Node)| {
        let mut texts = texts.items().iter().map(Node::text);
        let prompt = texts.next().unwrap_or_default();
        ShownList { step: step.text(), prompt, entries: texts.collect(), is_ordered: false }
    };

    Outline {
        problems: pairs("asked").iter().map(|(id, asks)| (id.text(), asks.text())).collect(),
        lists: pairs("shown").iter().map(list).collect(),
    }
}

/// Outlines are compared entry against entry.
const MOST_OUTLINED: usize = 500;
/// Each unknown id is compared with every known one, so only this many are reported.
const MOST_UNKNOWN: usize = 50;

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_is_written_reads_back() {
        let texts =
            ["0011", "", "1; ; 0", "a: b # c", "“x”", "\"\\\n\t\u{1b}\u{a0}", " [", "~", "- 1"];
        let answers = texts
            .iter()
            .enumerate()
            .map(|(index, &text)| (format!("q {index}/a/G").into(), text.into()));
        let written = HandIn {
            student: "007: Zoë".into(),
            paper: Some("p0e1".into()),
            seed: Some(u64::MAX),
            attempt: Attempt::default(),
            outline: Outline::default(),
            answers: answers.collect(),
        };
        let (read, warnings) = HandIn::read(&mut Source::new("a.yaml", &written.write())).unwrap();
        assert!(warnings.is_empty());
        assert_eq!(
            (&read.student, &read.paper, read.seed),
            (&written.student, &written.paper, written.seed)
        );
        assert_eq!(read.answers.iter().map(|(_, answer)| answer.text()).collect::<Vec<_>>(), texts);
    }
}
