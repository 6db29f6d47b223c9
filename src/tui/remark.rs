//! What the tutor says under an answer.

use crate::layout::{Line, Tone, Typesetter};

/// Feedback or a hint.
pub struct Remark {
    pub kind: RemarkKind,
    pub text: String,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum RemarkKind {
    Aside,
    Unreadable,
    Mistake,
    Right,
    Skipped,
    Hint(usize),
    Answer,
    /// The tutor's reason for a move of its own.
    Reason,
}

impl Remark {
    pub fn new(kind: RemarkKind, text: impl Into<String>) -> Self {
        Self { kind, text: text.into() }
    }

    pub(super) fn lines(&self, typesetter: Typesetter) -> Vec<Line> {
        let (sign, tone) = match self.kind {
            RemarkKind::Aside => ("·", Tone::Faint),
            RemarkKind::Unreadable => ("?", Tone::Wrong),
            RemarkKind::Mistake => ("✗", Tone::Wrong),
            RemarkKind::Right => ("✓", Tone::Right),
            RemarkKind::Skipped => ("–", Tone::Faint),
            RemarkKind::Hint(number) => (&*format!("Hint {number}:"), Tone::Lit),
            RemarkKind::Answer => ("Answer:", Tone::Lit),
            RemarkKind::Reason => ("▸", Tone::Lit),
        };
        typesetter.lead(sign, tone, &self.text)
    }
}
