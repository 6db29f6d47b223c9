//! A question to define, explain or prove, in the student's own words.

use crate::given::{Fields, Given, Node, Result};
use crate::notation::text::{counted, join};
use crate::step::ModelAnswer;
use crate::tasks::working::authored::{PROMPT, Question, STEP, TOPIC, lettered};
use crate::tasks::{Exercise, Key, Task, Topic, no_numbers};

pub const TASK: Task = Task {
    name: "essay",
    skill: "essay",
    title: "Written answer",
    topic: Topic::Theory,
    needs: &[],
    keys: &[
        PROMPT,
        Key::optional(
            "points",
            "What a full answer says: up to 26 points, as a list or with ; between them. In the \
             tutor, the student's mark is the share of them that they tick",
        ),
        Key::optional("answer", "A model answer. Give this, `points` or both"),
        TOPIC,
    ],
    code: None,
    numbers: no_numbers,
    prepare,
};

/// There must be something to tick.
const ONLY_POINT: &str = "It says what the model answer says";

impl Task {
    /// Whether its answer is marked by a person, or by the student.
    pub fn is_essay(&self) -> bool {
        self.skill == TASK.skill
    }
}

fn prepare(given: &Given) -> Result<Exercise> {
    let question = Question::read(given.fields)?;
    let model = model_answer(given.fields)?;

    Ok(Exercise::new(question.prompt.clone(), move |work| {
        let notes = work.author_notes();
        work.essay(STEP, &model, || {
            let points = join(model.points.iter().map(|point| format!("• {point}")), "\n");
            let scheme = format!("A full answer makes these points:\n{points}");
            question.wording(notes, "Answer in your own words.", clues(&model), scheme)
        });
    }))
}

fn model_answer(fields: &Fields) -> Result<ModelAnswer> {
    let points = fields.get("points").map(listed_points).unwrap_or_default();
    let points = lettered(&points, "point")?;
    let text = fields.get("answer").map(|node| node.text().trim().to_owned()).unwrap_or_default();

    match (text.is_empty(), points.is_empty()) {
        (true, true) => Err(fields.missing("points", "[First thing to say, Second thing to say]")),
        (true, false) => Ok(ModelAnswer { text: points.join("\n"), points }),
        (false, true) => Ok(ModelAnswer { text, points: vec![ONLY_POINT.into()] }),
        (false, false) => Ok(ModelAnswer { text, points }),
    }
}

/// `ask` and the form give all the points as one text.
fn listed_points(node: &Node) -> Vec<Node> {
    let Some(text) = node.scalar() else { return node.items().to_vec() };

    let points = text.split([';', '\n']).filter(|point| !point.trim().is_empty());
    points.map(|point| Node { at: node.at.clone(), ..point.into() }).collect()
}

fn clues(model: &ModelAnswer) -> Vec<String> {
    match &model.points[..] {
        [first, _, ..] => vec![
            format!("A full answer makes {}.", counted(model.points.len(), "point")),
            format!("One point is: {first}"),
        ],
        _ => Vec::new(),
    }
}
