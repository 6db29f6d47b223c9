//! An author's keys that go by step name: `hints`, `feedback` and `expect`.

use std::collections::HashSet;

use super::Part;
use crate::given::{Node, Refusal, Result, Value};
use crate::notation::text::{excerpt, keyword};
use crate::step::AuthorNotes;

pub const HINTS_EXAMPLE: &str = "hints: {codeword: Divide first.}";
pub const FEEDBACK_EXAMPLE: &str = "feedback: {codeword: {1101000: The check bits are missing.}}";

/// A map whose keys keep their letter case, as step names such as `G` do.
pub fn pairs<'a>(node: &'a Node, example: &str) -> Result<&'a [(Node, Node)]> {
    let Value::Map(pairs) = &node.value else {
        return Err(Refusal::new(
            &node.at,
            "keys and values are expected here",
            format!("write {example}"),
        ));
    };
    let mut seen = HashSet::new();
    match pairs.iter().find(|(key, _)| !seen.insert(key.text())) {
        Some((key, _)) => Err(given_twice(key)),
        None => Ok(pairs),
    }
}

pub fn given_twice(key: &Node) -> Refusal {
    Refusal::new(
        &key.at,
        format!("the key `{}` is given twice", excerpt(&key.text())),
        "remove one of them",
    )
}

/// The step that a written name means. Letter case matters only between steps that differ in
/// nothing else.
pub fn step_named<'a>(steps: &'a [String], written: &Node) -> Result<&'a String> {
    let name = written.text();
    let found = steps.iter().find(|step| **step == name);
    found.or_else(|| steps.iter().find(|step| keyword(step) == keyword(&name))).ok_or_else(|| {
        Refusal::unknown(
            &written.at,
            "step",
            &name,
            &steps.iter().map(String::as_str).collect::<Vec<_>>(),
        )
    })
}

/// The hints and feedback of a part that has these steps.
pub(super) fn read(part: &Part, steps: &[String]) -> Result<AuthorNotes> {
    let mut notes = AuthorNotes::default();
    let sentence = |node: &Node| node.text().trim().to_owned();
    for (name, hints) in &part.hints {
        let hints = hints.items().iter().filter(|hint| !hint.is_blank()).map(sentence);
        notes.hints.entry(step_named(steps, name)?.clone()).or_default().extend(hints);
    }
    for (name, replies) in &part.feedback {
        let replies =
            pairs(replies, FEEDBACK_EXAMPLE).map_err(|refusal| refusal.or_at(&name.at))?;
        if let Some((wrong, _)) = replies.iter().find(|(_, reply)| reply.is_blank()) {
            let help = "add what to tell the student, and quote any text that has a comma";
            return Err(Refusal::new(&wrong.at, "this wrong answer has no feedback", help));
        }
        let replies = replies.iter().map(|(wrong, reply)| (wrong.text(), sentence(reply)));
        notes.feedback.entry(step_named(steps, name)?.clone()).or_default().extend(replies);
    }
    Ok(notes)
}
