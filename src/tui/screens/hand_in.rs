//! Handing in, and asking where else the answer file can go when it cannot be written.

use ratatui::layout::Rect;

use super::marked_paper;
use crate::layout::{Block, Line, Tone};
use crate::study::ExamSitting;
use crate::study::draft::LineEdit;
use crate::tui::canvas::Canvas;
use crate::tui::key::Key;
use crate::tui::screen::{Command, Context, Next, Screen};

const ADVICE: &str = "Type another folder or file, such as one on a memory stick. If there is \
                      none, Esc quits and prints your answers, for you to copy.";

struct AnotherPath {
    sitting: ExamSitting,
    why: String,
    path: LineEdit,
}

pub fn open(mut sitting: ExamSitting, context: &Context) -> Next {
    match sitting.hand_in(&context.study) {
        Ok(receipt) => marked_paper::open(sitting.exam, receipt),
        Err(why) => Next::push(AnotherPath { sitting, why, path: LineEdit::default() }),
    }
}

impl AnotherPath {
    fn try_again(&mut self, context: &mut Context) -> Next {
        let outcome = match self.path.text().trim() {
            "" => self.sitting.hand_in(&context.study),
            path => self.sitting.hand_in_at(path, &context.study),
        };
        match outcome {
            Ok(receipt) => marked_paper::open(self.sitting.exam.clone(), receipt).instead(),
            Err(why) => {
                self.why = why;
                Next::Stay
            }
        }
    }
}

impl Screen for AnotherPath {
    fn heading(&self, _: &Context) -> (String, String) {
        (format!("{} › Handing in", self.sitting.exam.paper.title), String::new())
    }

    fn commands(&self) -> Vec<Command<Self>> {
        let help = "Write the answer file there. With no path, try the usual place again";
        vec![
            Command::new(Key::Enter, "hand in", help, Self::try_again),
            Command::new(Key::Esc, "quit and print", "Quit, and print your answers", |_, _| {
                Next::Quit
            }),
        ]
    }

    fn typing(&self) -> Vec<(&'static str, &'static str)> {
        vec![("Ctrl-U", "Clear the line")]
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect, _: &Context) {
        let room = canvas.pane(area, "The answer file could not be written");
        let typesetter = canvas.typesetter(room);
        let paragraphs = [
            typesetter.wrap(&self.why, Tone::Wrong),
            typesetter.wrap(ADVICE, Tone::Plain),
            Vec::new(),
        ];
        let mut block = Block::from(paragraphs.join(&Line::default()));

        let field = typesetter.line_edit(&self.path, &Line::new("Path: ", Tone::Strong), true);
        block.append(field);
        canvas.following(room, &block, 0);
    }

    fn press(&mut self, key: Key, _: &mut Context) {
        if let Some(edit) = key.edit() {
            self.path.edit(&edit);
        }
    }
}
