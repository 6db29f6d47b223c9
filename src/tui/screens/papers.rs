//! Choosing an exam paper from the home screen.

use ratatui::layout::Rect;

use super::exam;
use crate::codes::monitor::Monitor;
use crate::given::{Refusal, Result};
use crate::layout::{Line, Tone};
use crate::study::{Candidate, Exam, ExamSitting, GENERATED_PAPER, generated_exam, paper_key};
use crate::tui::canvas::Canvas;
use crate::tui::key::Key;
use crate::tui::screen::{Command, Context, Next, Screen};

/// Solves a paper, on any thread.
type SetExam = Box<dyn FnOnce(&Monitor) -> Result<Exam> + Send>;

pub struct Papers {
    /// Shelves of the library. The generated paper comes after them.
    shelves: Vec<usize>,
    selected: usize,
}

/// Offers each of the user's files, or the course's timed papers.
pub fn open(context: &Context) -> Next {
    let shelves = context.library.shelves.iter().enumerate();
    let papers = shelves.filter(|(_, shelf)| {
        !shelf.paper.problems.is_empty()
            && (shelf.path.is_some() || shelf.paper.exam.minutes.is_some())
    });
    Next::push(Papers { shelves: papers.map(|(index, _)| index).collect(), selected: 0 })
}

impl Papers {
    fn key(&self, place: usize, context: &Context) -> String {
        let shelf = self.shelves.get(place).map(|&shelf| &context.library.shelves[shelf]);
        shelf.map_or(GENERATED_PAPER.into(), |shelf| {
            paper_key(shelf.path.as_deref(), &shelf.paper.source.name, None)
        })
    }

    fn sit(&mut self, context: &mut Context) -> Next {
        let key = self.key(self.selected, context);
        let shelf = self.shelves.get(self.selected).map(|&shelf| &context.library.shelves[shelf]);
        let candidate = Candidate {
            paper_file: shelf.and_then(|shelf| shelf.path.clone()),
            ..Candidate::default()
        };

        let set: SetExam = match shelf {
            Some(shelf) => {
                let paper = shelf.paper.clone();
                let seed = context
                    .study
                    .store
                    .exam_under_way(&key, None)
                    .map_or(context.seed, |saved| saved.seed);
                Box::new(move |monitor| Exam::new(paper, seed, monitor))
            }
            None => {
                let exam = generated_exam(&context.study);
                Box::new(|_| exam)
            }
        };

        let explain =
            |refusal: Refusal| format!("This paper cannot be set: {refusal}. {}.", refusal.help);
        Next::after(
            move |monitor| set(monitor).map_err(explain),
            move |exam, context| {
                let sitting = ExamSitting::open(exam, key, candidate, &context.study);
                exam::open(sitting, context).instead()
            },
        )
    }
}

impl Screen for Papers {
    fn heading(&self, _: &Context) -> (String, String) {
        ("Mock exams".into(), String::new())
    }

    fn commands(&self) -> Vec<Command<Self>> {
        vec![
            Command::new(
                Key::Enter,
                "open",
                "Read the paper's cover. The clock does not start yet",
                Self::sit,
            ),
            Command::back(),
        ]
    }

    fn typing(&self) -> Vec<(&'static str, &'static str)> {
        vec![("↑ ↓", "Select a paper")]
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect, context: &Context) {
        let room = canvas.pane(area, "Choose a paper");
        let typesetter = canvas.typesetter(room);
        let titles =
            self.shelves.iter().map(|&shelf| context.library.shelves[shelf].paper.title.as_str());
        let line = |(place, title): (usize, &str)| {
            let (sign, tone) =
                if place == self.selected { ("▸ ", Tone::Selected) } else { ("  ", Tone::Plain) };
            let state =
                if context.study.store.exam_under_way(&self.key(place, context), None).is_some() {
                    "  (under way)"
                } else {
                    ""
                };
            typesetter
                .line(sign, Tone::Strong)
                .with(typesetter.text(title), tone)
                .with(state, Tone::Lit)
        };
        let lines: Vec<Line> =
            titles.chain(["A newly generated paper"]).enumerate().map(line).collect();
        canvas.following(room, &lines.into(), self.selected);
    }

    fn press(&mut self, key: Key, _: &mut Context) {
        match key {
            Key::Up | Key::WheelUp => self.selected = self.selected.saturating_sub(1),
            Key::Down | Key::WheelDown => {
                self.selected = (self.selected + 1).min(self.shelves.len())
            }
            _ => {}
        }
    }
}
