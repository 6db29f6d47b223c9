//! A written answer, line by line.

use super::speech::lettered;
use crate::step::Step;
use crate::study::draft::EssayDraft;

/// What to type next. Before the ticks, that takes the model answer and its points.
pub fn request(step: &Step, essay: &EssayDraft) -> String {
    match &essay.ticks {
        None if essay.is_checked => {
            "Type your answer on one line, or think it and press Enter alone.".into()
        }
        None => "Type your answer on one line. A person marks it after you hand in.".into(),
        Some(ticks) => comparison(&essay.text(), &step.shown, &ticks.options),
    }
}

fn comparison(own: &str, model: &str, points: &[String]) -> String {
    let mut said = String::new();
    if !own.is_empty() {
        said += &format!("Your answer: {own}\n");
    }

    said += &format!("A model answer: {model}\nIts points:\n");
    said += &lettered(points);
    said + "Type the letter of each point that you made, or all, or none."
}
