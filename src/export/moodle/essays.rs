//! Written answers as Moodle's essay questions, since a Cloze question cannot hold one.

use std::collections::BTreeSet;

use super::rich_text;
use crate::export::document::{self, Block, with_unit, worked_part};
use crate::export::html::escape;
use crate::given::Node;
use crate::notation::text::excerpt;
use crate::problem::{AskedStep, Instance};

/// An editor of 15 lines, with no attachments.
const SETTINGS: &str = "<responseformat>editor</responseformat>
<responserequired>1</responserequired>
<responsefieldlines>15</responsefieldlines>
<attachments>0</attachments>
<attachmentsrequired>0</attachmentsrequired>
";

#[derive(Default)]
pub struct Essays {
    /// Each with the path of its category.
    pub questions: Vec<(String, String)>,
    /// The category of each one written, and its code: nothing else in a variant bears on it.
    written: BTreeSet<(String, Option<String>)>,
}

impl Essays {
    /// Each gets a category beside that of its problem, which is `path`. In the same one, a quiz
    /// would draw the essay or the rest of the problem, and not both.
    pub fn add(&mut self, path: &str, instance: &Instance, steps: &[AskedStep]) {
        for asked in steps.iter().filter(|asked| asked.step.points().is_some()) {
            let part = escape(&excerpt(&instance.problem.parts[asked.part].id));
            let path = format!("{path}, written answer {part}");
            let code = instance.problem.code.as_ref().map(Node::text);

            if self.written.insert((path.clone(), code)) {
                self.questions.push((path, question(instance, asked)));
            }
        }
    }
}

fn question(instance: &Instance, asked: &AskedStep) -> String {
    let name = format!(
        "{}, written answer {} ({})",
        excerpt(instance.title()),
        instance.problem.parts[asked.part].id,
        with_unit(asked.marks)
    );
    let scheme = worked_part(std::slice::from_ref(asked));

    format!(
        "<question type=\"essay\">\n<name><text>{}</text></name>\n{}{}<defaultgrade>{}</\
         defaultgrade>\n{SETTINGS}{}</question>\n",
        super::filters::name(&name),
        rich_text("questiontext", &statement(instance, asked.part)),
        rich_text("generalfeedback", &scheme),
        asked.marks,
        rich_text("graderinfo", &scheme),
    )
}

/// The problem's statement, and this one part.
fn statement(instance: &Instance, part: usize) -> Vec<Block> {
    let mut blocks = document::problem(instance, &[], |_| Vec::new());
    let mut parts = blocks.split_off(blocks.len() - instance.parts.len());
    blocks.push(parts.swap_remove(part));
    blocks
}
