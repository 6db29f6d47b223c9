//! A step that is answered in the student's own words, and that no program can mark.

use super::work::Carried;
use super::{Detail, Response, Shape, Step, Verdict, Wording, Work};

/// What a written answer is held against.
pub struct ModelAnswer {
    pub text: String,
    /// The things that a full answer says, each worth the same.
    pub points: Vec<String>,
}

impl Work<'_> {
    /// Asks for a written answer, as a result. Whatever it says, it earns nothing here.
    pub fn essay(&mut self, name: &str, model: &ModelAnswer, wording: impl FnOnce() -> Wording) {
        let mut step = self.begin(name);
        step.is_result = true;

        if let Some(text) = self.answer_to(name) {
            step.response = Response::new(Verdict::NeedsMarking, "A person must mark this.".into());
            step.response.reading = text.into();
        }
        if self.detail != Detail::Marks {
            step.answer.clone_from(&model.text);
        }
        if self.detail == Detail::Full {
            step.wording = wording();
            step.shape = Shape::Essay { points: model.points.clone() };
            step.shown.clone_from(&model.text);
        }
        self.record(step, Carried::Own { trivial: false });
    }
}

impl Step {
    /// The points of a written answer, and `None` for any other step. It needs [`Detail::Full`].
    pub fn points(&self) -> Option<&[String]> {
        if let Shape::Essay { points } = &self.shape { Some(points) } else { None }
    }

    /// Whether something is written here that awaits a person's marks.
    pub fn needs_marking(&self) -> bool {
        self.response.verdict == Verdict::NeedsMarking
    }
}
