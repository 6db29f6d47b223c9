//! An author's keys that go by step name: `hints`, `feedback` and `expect`.

use std::collections::HashSet;

use super::Part;
use crate::given::{Node, Refusal, Result, Value, all_of, both};
use crate::notation::text::keyword;
use crate::step::AuthorNotes;

pub const HINTS_EXAMPLE: &str = "hints: {codeword: Divide first.}";
pub const FEEDBACK_EXAMPLE: &str = "feedback: {codeword: {1101000: The check bits are missing.}}";

/// A map whose keys keep their letter case, as step names such as `G` do.
pub fn pairs<'a>(node: &'a Node, example: &str) -> Result<&'a [(Node, Node)]> {
    let Value::Map(pairs) = &node.value else {
        return Err(Refusal::not_a_map(&node.at, example));
    };
    let mut seen = HashSet::new();
    match pairs.iter().find(|(key, _)| !seen.insert(key.text())) {
        Some((key, _)) => Err(given_twice(key)),
        None => Ok(pairs),
    }
}

pub fn given_twice(key: &Node) -> Refusal {
    Refusal::repeated_key(&key.at, &key.text())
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
    let hints = part.hints.iter().map(|(name, hints)| {
        let hints = hints.items().iter().filter(|hint| !hint.is_blank()).map(sentence);
        Ok((step_named(steps, name)?, hints))
    });
    let feedback = part.feedback.iter().map(|(name, replies)| {
        both(step_named(steps, name), read_replies(replies).map_err(|fault| fault.or_at(&name.at)))
    });
    let (hints, feedback) = both(all_of(hints), all_of(feedback))?;

    let mut notes = AuthorNotes::default();
    for (step, hints) in hints {
        notes.hints.entry(step.clone()).or_default().extend(hints);
    }
    for (step, replies) in feedback {
        notes.feedback.entry(step.clone()).or_default().extend(replies);
    }
    Ok(notes)
}

/// Each wrong answer, with what to say to it.
fn read_replies(replies: &Node) -> Result<Vec<(String, String)>> {
    all_of(pairs(replies, FEEDBACK_EXAMPLE)?.iter().map(|(wrong, reply)| {
        if reply.is_blank() {
            let help = "add what to tell the student, and quote any text that has a comma";
            return Err(Refusal::new(&wrong.at, "this wrong answer has no feedback", help));
        }
        Ok((wrong.text(), sentence(reply)))
    }))
}

fn sentence(node: &Node) -> String {
    node.text().trim().to_owned()
}
