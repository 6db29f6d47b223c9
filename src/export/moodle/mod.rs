//! Moodle XML: a category for each problem, with a Cloze question for each variant. A written
//! answer is an essay question of its own.

mod blanks;
mod cloze;
mod essays;
mod question;
mod spellings;

use std::collections::BTreeSet;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use essays::Essays;
use question::Question;

use super::document::{self, Block, with_unit, worked_part};
use super::html::{Writer, escape};
use crate::notation::text::excerpt;
use crate::problem::{AskedStep, Instance};
use crate::step::Detail;

#[derive(Default)]
pub struct Bank {
    questions: String,
    essays: Essays,
    /// The category in hand, as XML text.
    path: String,
    /// The texts of this category's questions, so that none is there twice.
    texts: BTreeSet<String>,
    /// The ids of the steps that Moodle cannot mark.
    pub unmarked: BTreeSet<String>,
}

impl Bank {
    /// The questions that follow go into this problem's category, inside its paper's.
    pub fn category(&mut self, paper: &str, problem: &Instance) {
        self.texts.clear();
        // A slash would start another level.
        let level = |name: &str| escape(&excerpt(name).replace('/', "∕"));
        self.path = format!(
            "$course$/top/{}/{}: {}",
            level(paper),
            level(&problem.problem.id),
            level(problem.title())
        );
    }

    /// Adds a question, with the worked solution as its general feedback.
    pub fn question(&mut self, instance: &Instance, student: Option<&str>) {
        let steps = instance.solution(Detail::Full);
        self.essays.add(&self.path, instance, &steps);

        let question = Question::new(instance, &steps);
        self.unmarked.extend(question.unmarked().map(str::to_owned));
        let text = question.text().map(|blocks| rich_text("questiontext", &blocks));
        let Some(text) = text.filter(|text| self.texts.insert(text.clone())) else { return };
        if self.texts.len() == 1 {
            self.questions += &category(&self.path);
        }

        let sums = steps.iter().filter(|asked| asked.step.points().is_none());
        let marks = sums.map(|asked| asked.marks).sum();
        let variant = student.map_or(format!("variant {}", self.texts.len()), excerpt);
        let name = format!("{}, {} ({})", excerpt(instance.title()), variant, with_unit(marks));
        let solution: Vec<Block> = document::problem(instance, &steps, worked_unless_essay)
            .into_iter()
            .filter(|block| matches!(block, Block::Item { .. }))
            .collect();
        self.questions += &format!(
            "<question type=\"cloze\">\n<name><text>{}</text></name>\n{text}{}</question>\n",
            escape(&name),
            rich_text("generalfeedback", &solution)
        );
    }

    pub fn xml(&self) -> String {
        format!(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n{}{}</quiz>\n",
            self.questions, self.essays.xml
        )
    }
}

fn category(path: &str) -> String {
    format!("<question type=\"category\">\n<category><text>{path}</text></category>\n</question>\n")
}

/// The essay may still be open when the rest of its problem is marked.
fn worked_unless_essay(steps: &[AskedStep]) -> Vec<Block> {
    match steps {
        [only] if only.step.points().is_some() => Vec::new(),
        _ => worked_part(steps),
    }
}

/// No `]]>` can end the CDATA early, since every `>` in text is an entity.
fn rich_text(tag: &str, blocks: &[Block]) -> String {
    let mut files = Vec::new();
    let html = Writer::Moodle(&mut files).blocks(blocks);
    let file = |(name, svg): &(String, String)| {
        format!(
            "<file name=\"{name}\" path=\"/\" encoding=\"base64\">{}</file>\n",
            STANDARD.encode(svg)
        )
    };
    let files: String = files.iter().map(file).collect();
    format!("<{tag} format=\"html\">\n<text><![CDATA[{html}]]></text>\n{files}</{tag}>\n")
}

#[cfg(test)]
mod simulator;
#[cfg(test)]
mod tests;
#[cfg(test)]
mod theory_tests;
