//! What the questions that an author writes have in common.

use crate::given::{Fields, Node, Refusal, Result};
use crate::notation::text::{excerpt, join};
use crate::step::format::{Arrangement, Format};
use crate::step::{AuthorNotes, Wording};
use crate::tasks::{Key, Topic};

/// The name of the one step that each of these tasks has.
pub const STEP: &str = "answer";

const TOPIC_NAMES: [&str; Topic::NAMED.len()] = {
    let mut names = [""; Topic::NAMED.len()];
    let mut index = 0;
    while index < names.len() {
        names[index] = Topic::NAMED[index].0;
        index += 1;
    }
    names
};

pub const TOPIC: Key = Key::option(
    "topic",
    "The topic whose note the question opens. It holds for the problem's later questions too",
    &TOPIC_NAMES,
);

pub const PROMPT: Key = Key::required("prompt", "The question, as the student reads it");

pub const EXPLANATION: Key = Key::optional(
    "explanation",
    "Why the answer is right. It is shown in the last hint and the worked solution",
);

/// The author's words around an answer.
pub struct Question {
    pub prompt: String,
    explanation: Option<String>,
}

impl Question {
    pub fn read(fields: &Fields) -> Result<Self> {
        let prose = |key: &str| fields.get(key).map(|node| node.text().trim().to_owned());
        let prompt =
            prose("prompt").ok_or_else(|| fields.missing("prompt", "What makes a code cyclic?"))?;
        stated_topic(fields)?;
        Ok(Self { prompt, explanation: prose("explanation") })
    }

    /// The question is the part's statement, so the step only says what to do. `answer` states the
    /// answer. The `clues`, of which there may be two, stand in where the author gives no hints.
    pub fn wording(
        &self,
        notes: &AuthorNotes,
        instruction: &str,
        mut clues: Vec<String>,
        answer: String,
    ) -> Wording {
        if first_hint(notes).is_some() {
            clues.clear();
        }
        let mut clues = clues.into_iter();
        let idea = clues.next().unwrap_or_default();
        let method = clues.next().unwrap_or_default();

        let working = join([&answer].into_iter().chain(&self.explanation), " ");
        Wording::new(STEP, instruction).hints(idea, method, working)
    }
}

/// The topic that a part names.
pub fn stated_topic(fields: &Fields) -> Result<Option<Topic>> {
    fields.choice(TOPIC.name, &Topic::NAMED)
}

pub fn first_hint(notes: &AuthorNotes) -> Option<&String> {
    notes.hints.get(STEP)?.first()
}

/// What the author says to someone who picks just this option or line.
pub fn reason_against<'a>(
    notes: &'a AuthorNotes,
    format: &impl Format<Value = Vec<usize>>,
    picked: usize,
) -> Option<&'a String> {
    let mut replies = notes.feedback.get(STEP)?.iter();
    let reply = replies.find(|(wrong, _)| format.read(wrong).is_ok_and(|wrong| wrong == [picked]));
    reply.map(|(_, reason)| reason)
}

pub fn one_line(node: &Node) -> String {
    join(node.text().split_whitespace(), " ")
}

/// The texts of options or lines, which must be few enough to letter and must all differ.
pub fn lettered<'a>(nodes: impl IntoIterator<Item = &'a Node>, noun: &str) -> Result<Vec<String>> {
    let mut texts = Vec::new();
    for node in nodes {
        let text = one_line(node);
        let refuse = |cause: String, help: &str| Err(Refusal::new(&node.at, cause, help));
        if texts.len() == Arrangement::MOST_LINES {
            let cause = format!("this is past the limit of {} {noun}s", texts.len());
            return refuse(cause, "split the question in two");
        }
        if text.is_empty() {
            return refuse(format!("one {noun} is empty"), "give it a text, or remove it");
        }
        if texts.contains(&text) {
            let cause = format!("the {noun} `{}` is given twice", excerpt(&text));
            return refuse(cause, "remove or reword one of them");
        }
        texts.push(text);
    }
    Ok(texts)
}
