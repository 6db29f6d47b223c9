//! The marked script of an exam.

use super::reader::{self, Page};
use crate::layout::{Line, Tone};
use crate::progress::{ExamSitting, now};
use crate::study::exam::Exam;
use crate::tui::screen::{Context, Next};

pub fn hand_in(sitting: &mut ExamSitting, context: &Context) -> Next {
    let reason = if sitting.is_out_of_time(now()) { "Time is up. " } else { "" };
    let receipt = format!("{reason}{}", sitting.hand_in(&context.store, now()));
    open(sitting.exam.clone(), receipt)
}

/// `receipt` says where the answer file went.
pub fn open(exam: Exam, receipt: String) -> Next {
    let (heading, script) = (format!("{} › Marked script", exam.paper.title), exam.script());
    let page = Page::new(move |pen| {
        [
            pen.totals(&exam, &script),
            vec![Line::default()],
            pen.wrap(&receipt, Tone::Plain),
            pen.script(&exam, &script),
        ]
        .concat()
    });
    reader::open_until_esc(heading, page)
}
