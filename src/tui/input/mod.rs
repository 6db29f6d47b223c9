//! The answer being entered, in whatever shape the step has.

mod grid;
mod line;
mod pick;

use grid::SheetDraft;
pub use line::LineEdit;
use pick::{Pick, Picking};

use super::key::Key;
use crate::layout::{Block, Line, Tone, Typesetter};
use crate::step::{Entry, Response, Shape, Step};

pub enum Input {
    Line(LineEdit),
    Pick(Pick),
    Sheet(Box<SheetDraft>),
}

impl Input {
    /// Starts from `saved`, an earlier answer. `is_checked` is false in an exam.
    pub fn new(step: &Step, saved: &str, is_checked: bool) -> Self {
        match &step.shape {
            Shape::Line(_) => Self::Line(LineEdit::new(saved)),
            Shape::Choice { options, several } => Self::Pick(Pick::new(
                if *several { Picking::Several } else { Picking::One },
                options,
                saved,
            )),
            Shape::Arrange { lines } => Self::Pick(Pick::new(Picking::InOrder, lines, saved)),
            Shape::Sheet(sheet) => Self::Sheet(Box::new(SheetDraft::new(sheet, saved, is_checked))),
        }
    }

    /// The answer, without any row that is only partly filled in.
    pub fn text(&self) -> String {
        match self {
            Self::Line(line) => line.text().trim().to_owned(),
            Self::Pick(pick) => pick.text(),
            Self::Sheet(grid) => grid.text(false),
        }
    }

    /// The answer as it stands, to be saved and taken up again.
    pub fn draft(&self) -> String {
        if let Self::Sheet(grid) = self { grid.text(true) } else { self.text() }
    }

    /// Whether the key is for scrolling what is shown, and not for the answer.
    pub fn scrolls(&self, key: &Key) -> bool {
        match key {
            Key::Up | Key::Down => matches!(self, Self::Line(_)),
            _ => matches!(
                key,
                Key::PageUp
                    | Key::PageDown
                    | Key::WheelUp
                    | Key::WheelDown
                    | Key::ShiftLeft
                    | Key::ShiftRight
            ),
        }
    }

    /// For Enter in an exam: whether a table has been begun and has more to fill in.
    pub fn stays_for_next_row(&mut self) -> bool {
        let is_begun = !self.draft().is_empty();
        if let Self::Sheet(grid) = self { is_begun && grid.go_to_open_row() } else { false }
    }

    /// Why there is nothing to check yet.
    pub fn unfinished(&self) -> Option<&'static str> {
        match self {
            Self::Sheet(grid) => grid.unfinished(),
            _ if !self.text().is_empty() => None,
            Self::Line(_) => Some("Type your answer first, or press ? for a hint."),
            Self::Pick(_) => Some("Choose first, by letter or with the arrows."),
        }
    }

    /// The cursor's row, which a figure follows.
    pub fn row(&self) -> usize {
        if let Self::Sheet(grid) = self { grid.row } else { 0 }
    }

    pub fn press(&mut self, key: &Key) {
        match self {
            Self::Line(line) => line.press(key),
            Self::Pick(pick) => pick.press(key),
            Self::Sheet(grid) => grid.press(key),
        }
    }

    pub fn show_marks(&mut self, response: &Response) {
        if let Self::Sheet(grid) = self {
            grid.show_marks(response);
        }
    }

    pub fn block(
        &self,
        typesetter: Typesetter,
        height: usize,
        step: &Step,
        is_active: bool,
    ) -> Block {
        match self {
            Self::Line(line) => {
                let label = Line::new(
                    typesetter.with_width(typesetter.width / 3).cut(&step.wording.label) + ": ",
                    Tone::Strong,
                );
                line.block(typesetter.with_width(typesetter.width.min(72)), &label, is_active)
            }
            Self::Pick(pick) => pick.block(typesetter, is_active),
            Self::Sheet(grid) => grid.block(typesetter, height, is_active),
        }
    }

    /// How the text is being read, or what to type.
    pub fn prompt(&self, step: &Step) -> Option<String> {
        let (typed, kind) = match (self, &step.shape) {
            (Self::Line(line), Shape::Line(kind)) => (line.text(), Some(kind)),
            (Self::Sheet(grid), Shape::Sheet(sheet)) => (
                grid.typed()?,
                if let Entry::Text(kind) = &sheet.entry { Some(kind) } else { None },
            ),
            (Self::Pick(pick), _) => {
                return Some(match pick.picking {
                    Picking::One => return None,
                    Picking::Several => "A letter ticks an option. Tick all that apply.".into(),
                    Picking::InOrder => {
                        "Press the letters in order. Backspace takes one back.".into()
                    }
                });
            }
            _ => return None,
        };
        Some(match step.echo(typed.trim()) {
            _ if typed.trim().is_empty() => format!("Type {}.", kind?.phrase()),
            Ok(reading) => format!("Reads as {reading}"),
            Err(cause) => format!("Not readable yet: {cause}."),
        })
    }

    /// What the help says about entering this shape of answer.
    pub fn typing(&self) -> Vec<(&'static str, &'static str)> {
        let own: &[(&str, &str)] = match self {
            Self::Line(_) => &[
                ("x^3+x+1", "Polynomials in any usual spelling: x3+x+1, 1+X+X^3, or bits"),
                ("Ctrl-U", "Clear the line"),
            ],
            Self::Pick(_) => &[("A B C", "Choose by letter, or move with ↑ ↓ and press Space")],
            Self::Sheet(_) => &[
                ("0 1", "Fill a cell and move on. A paste fills many"),
                ("← → ↑ ↓", "Move. A circuit beside the table is clocked forward and back"),
                ("Ctrl-U", "Clear the row"),
            ],
        };
        [
            own,
            &[
                ("PgUp PgDn", "Scroll what is above the answer"),
                ("Shift-← Shift-→", "Scroll it sideways"),
            ],
        ]
        .concat()
    }
}
