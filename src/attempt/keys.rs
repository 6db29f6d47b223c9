//! Verifying an author's `expect` keys with the grader that students get.

use crate::given::{Node, Refusal};
use crate::notation::text::keyword;
use crate::problem::{Answers, Instance};
use crate::step::{Carry, Detail, Verdict};

/// The step that a written name means. Letter case matters only between steps that differ in nothing else.
pub fn step_named<'a>(names: &'a [String], written: &str) -> Option<&'a String> {
    names
        .iter()
        .find(|name| *name == written)
        .or_else(|| names.iter().find(|name| keyword(name) == keyword(written)))
}

/// A refusal for each key that is wrong, or that names no step.
pub fn verify(instance: &Instance) -> Vec<Refusal> {
    let (mut faults, mut keys) = (Vec::new(), Vec::<(String, &Node)>::new());
    for (index, (part, ready)) in instance.problem.parts.iter().zip(&instance.parts).enumerate() {
        for (name, answer) in &part.expect {
            match step_named(&ready.steps, &name.text()) {
                Some(name) => keys.push((instance.step_id(index, name), answer)),
                None => faults.push(Refusal::unknown(
                    &name.at,
                    "step",
                    &name.text(),
                    &ready.steps.iter().map(String::as_str).collect::<Vec<_>>(),
                )),
            }
        }
    }
    let answers: Answers = keys.iter().map(|(id, answer)| (id.clone(), answer.text())).collect();
    for placed in instance.run(&answers, Carry::Right, Detail::Answers) {
        let response = &placed.step.response;
        if let Some((id, key)) =
            keys.iter().find(|(id, _)| *id == placed.id).filter(|_| response.verdict != Verdict::Right)
        {
            let cause = format!("the key for {id} is wrong: the answer is {}", placed.step.answer);
            let help = match response.slip {
                Some(slip) => format!("the key shows the slip `{}`. {}", slip.name(), response.feedback),
                None if response.feedback.is_empty() => "write the answer, or remove the key".into(),
                None => response.feedback.clone(),
            };
            faults.push(Refusal::new(&key.at, cause, help));
        }
    }
    faults
}
