//! What one student is told about their marked hand-in.

use std::collections::HashMap;

use super::{Block, Booklet, numbered, paragraphs, problem, with_unit};
use crate::grading::gradebook::{Marked, StepMark};
use crate::grading::marking::{mark, show_marks};
use crate::problem::{AskedStep, Instance, Paper};
use crate::step::{Detail, Verdict};

impl Booklet {
    /// Flags are for the instructor, and are left out.
    pub fn feedback(paper: &Paper, instances: &[&Instance], marked: &Marked) -> Self {
        let marks: HashMap<&str, &StepMark> =
            marked.steps().map(|step| (step.id.as_str(), step)).collect();
        let item = |asked: &AskedStep| {
            let given = marks[asked.id.as_str()];
            let score = format!("{} / {}", show_marks(given.marks), show_marks(given.out_of));
            (asked.step.wording.prompt.clone(), score, remarks(asked, given, paper))
        };

        let mut blocks = Vec::new();
        for ((instance, question), number) in instances.iter().zip(&marked.questions).zip(1..) {
            let text = format!("{number}. {}", instance.title());
            let marks = format!("{} of {}", show_marks(question.marks), with_unit(question.out_of));
            blocks.push(Block::Heading { text, marks });
            if !question.is_attempted() {
                blocks.push(Block::Text("Not attempted.".into()));
                continue;
            }
            if !question.counted {
                blocks.push(Block::Note(
                    "This is not among your best questions, so it does not count.".into(),
                ));
            }

            let steps = mark(instance, &marked.answers, Detail::Full);
            blocks.extend(problem(instance, &steps, |part| {
                numbered(part.iter().map(item).collect())
            }));
        }

        let total = format!("{} of {}", show_marks(marked.marks), with_unit(marked.out_of));
        Self {
            title: paper.title.clone(),
            student: Some(marked.student.clone()),
            rubric: paper.course.iter().cloned().chain([total]).collect(),
            cover: None,
            footer: marked.student.clone(),
            blocks,
        }
    }
}

fn remarks(asked: &AskedStep, given: &StepMark, paper: &Paper) -> Vec<Block> {
    let step = &asked.step;
    let response = &step.response;
    let answer =
        |label: &str, value: &str| Block::Answer { label: label.into(), value: value.into() };

    let mut blocks = vec![match response.verdict {
        Verdict::Blank => Block::Text("Left blank.".into()),
        _ => answer("You wrote", &response.reading),
    }];
    let said = match given.verdict {
        _ if given.is_overridden => "Marked by your instructor.",
        Verdict::NeedsMarking => "Not marked yet.",
        Verdict::Right => "Right.",
        _ => &response.feedback,
    };
    blocks.extend(paragraphs(said));
    blocks.extend((!given.comment.is_empty()).then(|| answer("Comment", &given.comment)));

    if given.verdict != Verdict::Right && !paper.exam.withholds_solutions {
        blocks.push(Block::Note(step.wording.working.clone()));
        blocks.push(answer("Solution", &step.shown));
    }
    blocks
}
