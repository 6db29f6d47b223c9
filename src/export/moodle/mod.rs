//! Moodle XML: a category for each problem, with a Cloze question for each variant. A written
//! answer is an essay question of its own.

mod blanks;
mod cloze;
mod essays;
mod filters;
mod question;
mod spellings;

use std::collections::BTreeSet;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use essays::Essays;
use question::Question;

use super::document::{self, Block, with_unit, worked_part};
use super::html::Writer;
use crate::notation::text::excerpt;
use crate::problem::{AskedStep, Instance};
use crate::step::Detail;

#[derive(Default)]
pub struct Bank {
    /// Each with the path of its category.
    questions: Vec<(String, String)>,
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
        let level = |name: &str| filters::name(&excerpt(name).replace('/', "∕"));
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
        // Each student is given their question by name, even if another has the same numbers.
        let is_wanted = |text: &String| self.texts.insert(text.clone()) || student.is_some();
        let Some(text) = text.filter(is_wanted) else { return };

        let sums = steps.iter().filter(|asked| asked.step.points().is_none());
        let marks = sums.map(|asked| asked.marks).sum();
        let variant = student.map_or(format!("variant {}", self.texts.len()), excerpt);
        let name = format!("{}, {} ({})", excerpt(instance.title()), variant, with_unit(marks));
        let solution: Vec<Block> = document::problem(instance, &steps, worked_unless_essay)
            .into_iter()
            .filter(|block| matches!(block, Block::Item { .. }))
            .collect();
        let xml = format!(
            "<question type=\"cloze\">\n<name><text>{}</text></name>\n{text}{}</question>\n",
            filters::name(&name),
            rich_text("generalfeedback", &solution)
        );
        self.questions.push((self.path.clone(), xml));
    }

    /// The bank as files of up to `most` bytes, unless one question is larger by itself.
    pub fn files(&self, most: usize) -> Vec<String> {
        const START: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n";
        const END: &str = "</quiz>\n";

        let mut files = Vec::new();
        let mut file = START.to_owned();
        let mut in_hand = None;
        for (path, xml) in self.questions.iter().chain(&self.essays.questions) {
            let heading = category(path);
            if in_hand.is_some() && file.len() + heading.len() + xml.len() + END.len() > most {
                files.push(std::mem::replace(&mut file, START.into()) + END);
                in_hand = None;
            }
            if in_hand.replace(path) != Some(path) {
                file += &heading;
            }
            file += xml;
        }
        files.push(file + END);
        files
    }
}

fn category(path: &str) -> String {
    format!("<question type=\"category\">\n<category><text>{path}</text></category>\n</question>\n")
}

/// The essay may still be open when the rest of its problem is marked.
fn worked_unless_essay(steps: &[AskedStep]) -> Vec<Block> {
    match steps {
        [only] if only.step.points().is_some() => Vec::new(),
        _ => without_figures(worked_part(steps)),
    }
}

/// The figures of a solution are most of its size, and its words and tables stand without them.
fn without_figures(mut blocks: Vec<Block>) -> Vec<Block> {
    blocks.retain(|block| !matches!(block, Block::Figure(_)));
    for block in &mut blocks {
        if let Block::Item { body, .. } = block {
            *body = without_figures(std::mem::take(body));
        }
    }
    blocks
}

/// No `]]>` can end the CDATA early, since every `>` in text is an entity.
fn rich_text(tag: &str, blocks: &[Block]) -> String {
    let mut files = Vec::new();
    let html = filters::without_emoticons(&Writer::Moodle(&mut files).blocks(blocks));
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
