//! The lesson of each skill: why its method works, the method, and the usual slips.

use include_dir::{Dir, include_dir};

use super::Task;

static LESSONS: Dir = include_dir!("$CARGO_MANIFEST_DIR/assets/lessons");

/// A lesson is a note, as `Topic::note` describes it. Under "# The method", each item begins with
/// the steps that it teaches, as in `- {clear-* parity} Reduce G`.
pub struct Lesson {
    pub before: &'static str,
    pub method: Vec<MethodItem>,
    pub after: &'static str,
}

pub struct MethodItem {
    steps: &'static str,
    /// With any lines that belong under it.
    pub text: &'static str,
}

impl MethodItem {
    pub fn teaches(&self, step: &str) -> bool {
        self.steps.split(' ').any(|name| match name.strip_suffix('*') {
            Some(stem) => step.starts_with(stem),
            None => step == name,
        })
    }
}

impl Task {
    /// An author's own question has its topic's note.
    pub fn lesson(&self) -> Lesson {
        let file = LESSONS.get_file(format!("{}.md", self.skill));
        let text = file.and_then(|file| file.contents_utf8()).unwrap_or(self.topic.note());
        let Some(start) = text.find("\n- {") else {
            return Lesson { before: text, method: Vec::new(), after: "" };
        };
        let end = text[start..].find("\n# ").map_or(text.len(), |length| start + length);

        let item = |item: &'static str| {
            let (steps, text) = item.split_once('}')?;
            Some(MethodItem { steps, text: text.trim() })
        };
        let method = text[start..end].split("\n- {").filter_map(item).collect();
        Lesson { before: text[..start].trim_end(), method, after: text[end..].trim() }
    }
}
