//! What `?` offers, over the foot of the step.

use ratatui::layout::Rect;

use super::ProblemScreen;
use crate::layout::{Line, Tone};
use crate::study::{Help, Tutorial};
use crate::tui::canvas::{Canvas, split_bottom};
use crate::tui::key::Key;
use crate::tui::screen::{Command, Context, Next};

/// The column at which each item's cost begins.
const COST_COLUMN: usize = 46;

pub struct HelpMenu {
    items: Vec<Item>,
    selected: usize,
}

struct Item {
    help: Help,
    title: String,
    cost: &'static str,
}

impl HelpMenu {
    pub fn new(tutorial: &Tutorial) -> Self {
        let practice = tutorial.practice();
        let is_free = tutorial.is_in_piece() || practice.tutor().are_hints_free(practice.index());
        let item = |help: Help| {
            let (title, cost) = match &help {
                Help::Hint if is_free => ("A hint".into(), "free"),
                Help::Hint => ("A hint".into(), "halves the step's marks"),
                Help::Lesson => ("The lesson, at this step".into(), "free"),
                Help::Twin => ("Watch it done with other numbers".into(), "free"),
                Help::BreakDown(piece) => (format!("Break it down: {}", piece.title), "free"),
                Help::Reveal if practice.has_rows() => {
                    ("Show this one row".into(), "the row earns nothing")
                }
                Help::Reveal => ("Show the answer".into(), "the step earns nothing"),
            };
            Item { help, title, cost }
        };
        Self { items: tutorial.help().into_iter().map(item).collect(), selected: 0 }
    }

    pub fn commands() -> Vec<Command<ProblemScreen>> {
        let close = |screen: &mut ProblemScreen, _: &mut Context| {
            screen.help_menu = None;
            Next::Stay
        };
        vec![
            Command::new(Key::Enter, "choose", "Take this help", choose),
            Command::new(Key::Char('?'), "", "", choose),
            Command::new(Key::Esc, "close", "Go back to your answer", close),
        ]
    }

    /// A number selects its item.
    pub fn press(&mut self, key: &Key) {
        let numbered = match key {
            Key::Char(digit) => {
                digit.to_digit(10).and_then(|number| (number as usize).checked_sub(1))
            }
            _ => None,
        };
        let wanted = numbered.or(key.moves(self.selected)).unwrap_or(self.selected);
        self.selected = wanted.min(self.items.len() - 1);
    }

    pub fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let (_, pane) = split_bottom(area, self.items.len() + 2);
        let room = canvas.overlay(pane, "Help with this step");
        let typesetter = canvas.typesetter(room);

        let line = |(index, item): (usize, &Item)| {
            let (pointer, tone) = match index == self.selected {
                true => ("▸", Tone::Selected),
                false => (" ", Tone::Plain),
            };
            let title = typesetter.with_width(COST_COLUMN - 6).cut(&item.title);
            let mut line = typesetter
                .line(&format!("{pointer} {} ", index + 1), Tone::Strong)
                .with(title, tone);
            line.pad_to(COST_COLUMN);
            line.with(item.cost, Tone::Faint)
        };
        let lines: Vec<Line> = self.items.iter().enumerate().map(line).collect();
        canvas.lines(room, &lines);
        canvas.cursor = None;
    }
}

fn choose(screen: &mut ProblemScreen, context: &mut Context) -> Next {
    let Some(mut menu) = screen.help_menu.take() else { return Next::Stay };
    screen.take_help(menu.items.swap_remove(menu.selected).help, context)
}
