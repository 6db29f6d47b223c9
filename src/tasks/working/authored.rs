//! What the questions that an author writes have in common.

use crate::given::{Fields, Node, Refusal, Result};
use crate::notation::text::{excerpt, join};
use crate::step::Wording;
use crate::step::format::Arrangement;
use crate::tasks::Key;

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
        Ok(Self { prompt, explanation: prose("explanation") })
    }

    /// The question is the part's statement, so the step only says what to do. `answer` states the
    /// answer.
    pub fn wording(
        &self,
        instruction: &str,
        idea: &str,
        method: String,
        answer: String,
    ) -> Wording {
        let working = join([&answer].into_iter().chain(&self.explanation), " ");
        Wording::new("answer", instruction).hints(idea, method, working)
    }
}

pub fn one_line(node: &Node) -> String {
    join(node.text().split_whitespace(), " ")
}

/// The texts of options or lines, which must be few enough to letter and must all differ.
pub fn lettered<'a>(nodes: impl IntoIterator<Item = &'a Node>, noun: &str) -> Result<Vec<String>> {
    let mut texts = Vec::new();
    for node in nodes {
        let text = one_line(node);
        let (cause, help) = if texts.len() == Arrangement::MOST_LINES {
            (
                format!("this is past the limit of {} {noun}s", texts.len()),
                "split the question in two",
            )
        } else if text.is_empty() {
            (format!("one {noun} is empty"), "give it a text, or remove it")
        } else if texts.contains(&text) {
            (
                format!("the {noun} `{}` is given twice", excerpt(&text)),
                "remove or reword one of them",
            )
        } else {
            texts.push(text);
            continue;
        };
        return Err(Refusal::new(&node.at, cause, help));
    }
    Ok(texts)
}
