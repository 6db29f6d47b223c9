//! A multiple-choice question.

use crate::given::{Given, Node, Refusal, Result};
use crate::notation::text::{join, listed};
use crate::step::format::{Arrangement, Choice, Format};
use crate::step::{AuthorNotes, Describe};
use crate::tasks::working::authored::{
    EXPLANATION, PROMPT, Question, STEP, TOPIC, first_hint, lettered, one_line, reason_against,
};
use crate::tasks::{Exercise, Key, Task, Topic, no_numbers};

pub const TASK: Task = Task {
    name: "choice",
    skill: "choice",
    title: "Multiple choice",
    topic: Topic::Theory,
    needs: &[],
    keys: &[
        PROMPT,
        Key::required("options", "A list of 2 to 26 options, shown in this order"),
        Key::required(
            "answer",
            "The right option, by its text or its letter. With a list, the student must choose \
             all of them",
        ),
        EXPLANATION,
        TOPIC,
    ],
    code: None,
    numbers: no_numbers,
    prepare,
};

fn prepare(given: &Given) -> Result<Exercise> {
    let fields = given.fields;
    let question = Question::read(fields)?;
    let options = fields.get("options").ok_or_else(|| fields.missing("options", "[even, odd]"))?;
    let choice = Choice::one(lettered(options.items(), "option")?);

    if choice.options.len() < 2 {
        return Err(fields.refuse(
            "options",
            "there is nothing to choose between",
            "list two options or more",
        ));
    }

    let mut right = Vec::new();
    for node in fields.get("answer").map_or(&[] as &[Node], Node::items) {
        let text = one_line(node);
        let names = choice.options.iter().map(String::as_str);
        let unknown = |_| Refusal::unknown(&node.at, "option", &text, &names.collect::<Vec<_>>());
        right.extend(choice.read(&text).map_err(unknown)?);
    }
    right.sort_unstable();
    right.dedup();
    if right.is_empty() {
        return Err(fields.missing("answer", &choice.options[0]));
    }
    let choice = Choice { several: right.len() > 1, ..choice };

    Ok(Exercise::new(question.prompt.clone(), move |work| {
        let notes = work.author_notes();
        let wording = || {
            let instruction = match choice.several {
                true => "Choose every option that is right.",
                false => "Choose one option.",
            };
            let quoted = right.iter().map(|&index| format!("\"{}\"", choice.options[index]));
            let answer = format!("Choose {}.", listed(quoted));
            question.wording(notes, instruction, clues(&choice, &right), answer)
        };

        work.step(STEP, choice.clone(), right.clone())
            .result()
            .wording(wording)
            .explain(|picked| Some(objection(&choice, picked, &right, notes)))
            .ask();
    }))
}

/// Hints that leave less to choose from, but still a choice.
fn clues(choice: &Choice, right: &[usize]) -> Vec<String> {
    let count = choice.options.len();
    let mut clues = Vec::new();
    if choice.several && right.len() < count {
        clues.push(format!("{} of the {count} options are right.", right.len()));
    }

    let wrong: Vec<usize> = (0..count).filter(|index| !right.contains(index)).collect();
    let spared = wrong.iter().skip(1).rev().take(2 - clues.len());
    clues.extend(spared.map(|&index| format!("You can rule out \"{}\".", choice.options[index])));
    clues
}

/// The author's reason against each wrong option that was picked.
fn objection(
    choice: &Choice,
    picked: &Vec<usize>,
    right: &Vec<usize>,
    notes: &AuthorNotes,
) -> String {
    let wrong: Vec<usize> = picked.iter().copied().filter(|index| !right.contains(index)).collect();
    let reason = |index: usize| reason_against(notes, choice, index);

    if wrong.iter().any(|&index| reason(index).is_some()) {
        let said = |&index: &usize| match reason(index) {
            Some(reason) => format!("{}: {reason}", Arrangement::letter(index)),
            None => format!("{} does not belong.", Arrangement::letter(index)),
        };
        return join(wrong.iter().map(said), " ");
    }

    let advice = match (first_hint(notes), wrong.is_empty()) {
        (Some(hint), _) => hint,
        (None, true) => "Judge each of the other options by itself.",
        (None, false) => "Try it on the smallest example that you know, and see where it fails.",
    };
    format!("{} {advice}", choice.difference(picked, right))
}
