//! Verifying an author's `expect` keys and `feedback` with the grader that students get.

use std::collections::HashMap;

use super::diagnosis::diagnose;
use crate::given::{Place, Refusal, Value};
use crate::problem::notes::{given_twice, step_named};
use crate::problem::{Answers, AskedStep, Instance};
use crate::step::{Carry, Detail, Verdict};

/// A longer answer is cut short in a message.
const LONGEST_ANSWER: usize = 1200;

/// A refusal for each key that is wrong, or that names no step.
pub fn verify(instance: &Instance) -> Vec<Refusal> {
    let mut faults = Vec::new();
    let mut answers = Answers::new();
    let mut places: HashMap<String, Place> = HashMap::new();
    for (index, (part, ready)) in instance.problem.parts.iter().zip(&instance.parts).enumerate() {
        for (name, answer) in &part.expect {
            match step_named(&ready.steps, name).map(|name| instance.step_id(index, name)) {
                Ok(id) if answers.contains_key(&id) => faults.push(given_twice(name)),
                Ok(id) => {
                    let at = answer.at.clone().filter(|_| !answer.is_blank());
                    places.insert(id.clone(), at.or(name.at.clone()));
                    answers.insert(id, answer.text());
                }
                Err(refusal) => faults.push(refusal),
            }
        }
    }
    if answers.is_empty() {
        return faults;
    }

    let mut steps = instance.run(&answers, Carry::Right, Detail::Answers);
    diagnose(instance, &mut steps);
    for asked in steps {
        if let Some(at) = places.get(&asked.id)
            && asked.step.response.verdict != Verdict::Right
        {
            faults.push(wrong_key(asked, at));
        }
    }
    faults
}

/// `asked` is the step as it was marked with the key at this place.
fn wrong_key(asked: AskedStep, at: &Place) -> Refusal {
    let response = asked.step.response;
    if response.verdict == Verdict::NeedsMarking {
        let cause = format!("{} is a written answer, so its key cannot be checked", asked.id);
        return Refusal::new(at, cause, "remove the key: the model answer goes in `answer`");
    }

    let mut answer = asked.step.answer;
    if let Some((end, _)) = answer.char_indices().nth(LONGEST_ANSWER) {
        answer.replace_range(end.., "… (`checkbit solve` prints it all)");
    }
    let help = match response.slip {
        Some(slip) => format!("the key shows the slip `{}`. {}", slip.name(), response.feedback),
        None if response.feedback.is_empty() => "write the answer, or remove the key".into(),
        None => response.feedback,
    };
    Refusal::new(at, format!("the key for {} is wrong: the answer is {answer}", asked.id), help)
}

/// A warning for each answer under `feedback` that no student would get it for.
pub fn idle_feedback(instance: &Instance) -> Vec<Refusal> {
    let mut warnings = Vec::new();
    for (index, (part, ready)) in instance.problem.parts.iter().zip(&instance.parts).enumerate() {
        for (name, replies) in &part.feedback {
            let (Ok(name), Value::Map(replies)) = (step_named(&ready.steps, name), &replies.value)
            else {
                continue;
            };
            let id = instance.step_id(index, name);
            for (wrong, _) in replies {
                let steps = instance.run(
                    &Answers::from([(id.clone(), wrong.text())]),
                    Carry::Right,
                    Detail::Marks,
                );
                let Some(asked) = steps.into_iter().find(|asked| asked.id == id) else {
                    continue;
                };
                let (fault, help) = match asked.step.response.verdict {
                    Verdict::Right => ("is right", "remove it, or correct the answer".into()),
                    Verdict::Unreadable => ("cannot be read", asked.step.response.feedback),
                    Verdict::NeedsMarking => ("is for a person to mark", "remove it".into()),
                    _ => continue,
                };
                let cause = format!("this answer to {id} {fault}, so its feedback is never shown");
                warnings.push(Refusal::new(&wrong.at, cause, help));
            }
        }
    }
    warnings
}
