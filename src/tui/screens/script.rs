//! The marked script of an exam.

use super::reader::{self, Page};
use crate::export::terminal::{Line, Tone};
use crate::progress::{ExamSitting, now};
use crate::tui::screen::{Context, Next};

pub fn hand_in(sitting: &mut ExamSitting, context: &Context) -> Next {
    let reason = if sitting.is_out_of_time(now()) { "Time is up. " } else { "" };
    let receipt = format!("{reason}{}", sitting.hand_in(&context.store, now()));
    let (exam, script) = (sitting.exam.clone(), sitting.exam.script());
    let page = Page::new(move |pen| {
        [
            pen.totals(&exam, &script),
            vec![Line::default()],
            pen.wrap(&receipt, Tone::Plain),
            pen.script(&exam, &script),
        ]
        .concat()
    });
    reader::open_until_esc(format!("{} › Marked script", sitting.exam.paper.title), page)
}
