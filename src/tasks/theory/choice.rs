//! A multiple-choice question.

use crate::given::{Given, Node, Refusal, Result};
use crate::notation::text::listed;
use crate::step::Describe;
use crate::step::format::{Choice, Format};
use crate::tasks::working::authored::{EXPLANATION, PROMPT, Question, lettered, one_line};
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
        let (text, names) = (one_line(node), choice.options.iter().map(String::as_str));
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
        let wording = || {
            let quoted = right.iter().map(|&index| format!("\"{}\"", choice.options[index]));
            question.wording(
                if choice.several {
                    "Choose every option that is right."
                } else {
                    "Choose one option."
                },
                "Answer in your own words first, then test each option against that.",
                narrowing(&choice, &right),
                format!("Choose {}.", listed(quoted)),
            )
        };
        work.step("answer", choice.clone(), right.clone()).result().wording(wording).ask();
    }))
}

/// A hint that leaves less to choose from, but still a choice.
fn narrowing(choice: &Choice, right: &[usize]) -> String {
    let count = choice.options.len();
    match (0..count).rfind(|index| !right.contains(index)) {
        Some(_) if choice.several => format!("{} of the {count} options are right.", right.len()),
        Some(wrong) if count > 2 => format!("You can rule out \"{}\".", choice.options[wrong]),
        _ => "Try each option on the smallest example you know.".into(),
    }
}
