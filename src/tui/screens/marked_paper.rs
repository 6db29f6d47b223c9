//! The marked script of an exam.

use super::reader::{self, Page};
use crate::layout::{Line, Tone};
use crate::study::Exam;
use crate::tui::screen::Next;

/// `receipt` says where the answer file went.
pub fn open(exam: Exam, receipt: String) -> Next {
    let (heading, marked_paper) = (format!("{} › Marked script", exam.paper.title), exam.marked());
    let page = Page::new(move |typesetter| {
        [
            typesetter.totals(&exam, &marked_paper),
            vec![Line::default()],
            typesetter.wrap(&receipt, Tone::Plain),
            typesetter.marked_paper(&exam, &marked_paper),
        ]
        .concat()
    });
    reader::open_until_esc(heading, page)
}
