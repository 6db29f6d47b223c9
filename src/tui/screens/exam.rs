//! Sitting an exam: the list of questions, and one question at a time.

use ratatui::layout::Rect;

use super::marked_paper;
use super::reader::{self, Page};
use crate::grading::marking::show_marks;
use crate::layout::{Block, Line, Tone, Typesetter};
use crate::problem::AskedStep;
use crate::progress::{ExamSitting, now};
use crate::study::exam::Exam;
use crate::tui::canvas::{Canvas, split_left};
use crate::tui::input::Input;
use crate::tui::key::Key;
use crate::tui::screen::{Command, Context, Event, Next, Screen};
use crate::tui::scroll::Scroll;
use crate::tui::step_view::StepView;

pub struct ExamScreen {
    sitting: ExamSitting,
    /// The last time that this paper was sat.
    previous: Option<Exam>,
    question: usize,
    view: View,
    scroll: Scroll,
}

enum View {
    Questions,
    Step(Box<AtStep>),
    /// Asking whether to hand in.
    Confirming,
}

struct AtStep {
    steps: Vec<AskedStep>,
    index: usize,
    input: Input,
    /// In a table that is not full, only a second Enter moves on.
    after_enter: bool,
}

pub fn open(mut sitting: ExamSitting, context: &Context) -> Next {
    if sitting.is_out_of_time(now()) {
        return marked_paper::hand_in(&mut sitting, context);
    }
    Next::push(ExamScreen {
        previous: sitting.last_handed_in(&context.store),
        sitting,
        question: 0,
        view: View::Questions,
        scroll: Scroll::default(),
    })
}

impl ExamScreen {
    fn count(&self) -> usize {
        self.sitting.exam.questions.len()
    }

    fn saved(&self, asked: &AskedStep) -> &str {
        self.sitting.exam.answers.get(&asked.id).map_or("", String::as_str)
    }

    /// With no `index`, turns to the first step that has no answer.
    fn turn_to(&mut self, question: usize, index: Option<usize>, context: &Context) -> Next {
        let first_blank = || {
            self.sitting.exam.steps(question).iter().position(|asked| self.saved(asked).is_empty())
        };
        let index = index.or_else(first_blank).unwrap_or(0);
        if index < self.sitting.exam.answered(question).1 {
            let steps = self.sitting.turn_to(question, index, &context.store, now());
            let input = Input::new(&steps[index].step, self.saved(&steps[index]), false);
            (self.question, self.scroll) = (question, Scroll::default());
            self.view = View::Step(Box::new(AtStep { steps, index, input, after_enter: false }));
        }
        Next::Stay
    }

    fn show(&mut self, view: View) -> Next {
        (self.view, self.scroll) = (view, Scroll::default());
        Next::Stay
    }

    fn enter(&mut self, context: &mut Context) -> Next {
        let View::Step(at) = &mut self.view else {
            if !self.sitting.has_started() {
                self.sitting.start(&context.store, now());
                return Next::Stay;
            }
            return self.turn_to(self.question, None, context);
        };
        if !std::mem::replace(&mut at.after_enter, true) && at.input.stays_for_next_row() {
            return Next::Stay;
        }
        match at.index + 1 {
            next if next < at.steps.len() => self.turn_to(self.question, Some(next), context),
            _ => {
                self.question = (self.question + 1).min(self.count() - 1);
                self.show(View::Questions)
            }
        }
    }

    fn step_back(&mut self, context: &mut Context) -> Next {
        let View::Step(at) = &self.view else { return Next::Stay };
        self.turn_to(self.question, Some(at.index.saturating_sub(1)), context)
    }

    fn look_back(&mut self, _: &mut Context) -> Next {
        let (instance, steps) = (
            self.sitting.exam.questions[self.question].clone(),
            self.sitting.exam.steps(self.question),
        );
        let page = Page::new(move |typesetter| {
            typesetter.paper(&instance, |index, number| match &steps[index].step {
                step if step.response.reading.is_empty() => Vec::new(),
                step => {
                    typesetter.numbered(number, step, |typesetter| vec![typesetter.unmarked(step)])
                }
            })
        });
        reader::open("The question and your answers. The clock is running", page)
    }

    fn list(&self, typesetter: Typesetter) -> (Block, usize) {
        let exam = &self.sitting.exam;
        let mut lines = typesetter.wrap(&exam.rules(), Tone::Plain);
        lines.push(Line::default());
        let focus = lines.len() + self.question;
        for (index, instance) in exam.questions.iter().enumerate() {
            let (done, all) = exam.answered(index);
            let title = typesetter.narrower(11).cut(instance.title());
            let is_selected = index == self.question;
            let mut line = typesetter.line(
                &format!("{}{:>2} ", if is_selected { "▸" } else { " " }, index + 1),
                Tone::Strong,
            );
            line.push(title, if is_selected { Tone::Selected } else { Tone::Plain });
            line.pad_to(typesetter.width.saturating_sub(6));
            lines.push(line.with(
                format!("{:>6}", format!("{done}/{all}")),
                if done == 0 { Tone::Faint } else { Tone::Strong },
            ));
        }
        (lines.into(), focus)
    }

    /// The cover sheet, or the question before handing in.
    fn notice(&self) -> String {
        let exam = &self.sitting.exam;
        if self.sitting.has_started() {
            let tried = (0..self.count()).filter(|&question| exam.answered(question).0 > 0).count();
            return format!(
                "You have answered {tried} of the {} questions, wholly or in part.\n\nHand in \
                 now? You cannot change your answers afterwards.",
                self.count()
            );
        }
        format!(
            "{}\n\nThere are no hints, and nothing is marked until you hand in. Move among the \
             questions as you like. Later steps build on your own values, so right work on a \
             wrong value still earns its marks.\n\nEvery key is saved. Once the clock has started \
             it runs even if you quit, and when it runs out your answers are handed in.\n\nEnter \
             starts the clock.",
            exam.rules()
        )
    }
}

impl Screen for ExamScreen {
    fn heading(&self, _: &Context) -> (String, String) {
        let place = if matches!(self.view, View::Step(_)) {
            format!(" › Question {} of {}", self.question + 1, self.count())
        } else {
            String::new()
        };
        (format!("{}{place}", self.sitting.exam.paper.title), self.sitting.clock(now()))
    }

    fn commands(&self) -> Vec<Command<Self>> {
        let hand_in = Command::new(
            Key::Ctrl('d'),
            "hand in",
            "Hand in, and see your marked script",
            |exam: &mut Self, _| exam.show(View::Confirming),
        );
        let to_questions = |label| {
            Command::new(Key::Esc, label, "Go to the list of questions", |exam: &mut Self, _| {
                exam.show(View::Questions)
            })
        };
        let leave = Command::new(
            Key::Esc,
            "leave",
            "Leave for now. A clock that has started keeps running",
            |_, _| Next::Close,
        );
        match self.view {
            View::Questions if !self.sitting.has_started() => {
                let start = Command::new(Key::Enter, "start", "Start the clock", Self::enter);
                let last = Command::new(
                    Key::Char('m'),
                    "last marked script",
                    "Read your last marked script again",
                    |screen: &mut Self, _| {
                        screen
                            .previous
                            .clone()
                            .map_or(Next::Stay, |exam| marked_paper::open(exam, String::new()))
                    },
                );
                [start]
                    .into_iter()
                    .chain(self.previous.is_some().then_some(last))
                    .chain([leave])
                    .collect()
            }
            View::Questions => vec![
                Command::new(Key::Enter, "answer", "Turn to the selected question", Self::enter),
                hand_in,
                leave,
            ],
            View::Confirming => vec![
                Command::new(Key::Char('y'), "yes, hand in", "Hand in", |exam, context| {
                    marked_paper::hand_in(&mut exam.sitting, context).instead()
                }),
                Command::new(Key::Char('n'), "", "Go on with the exam", |exam, _| {
                    exam.show(View::Questions)
                }),
                to_questions("not yet"),
            ],
            View::Step(_) => vec![
                Command::new(
                    Key::Enter,
                    "next",
                    "Go to the next step. Your answer is saved as you type",
                    Self::enter,
                ),
                Command::new(
                    Key::Ctrl('p'),
                    "previous",
                    "Go to the previous step",
                    Self::step_back,
                ),
                Command::new(Key::BackTab, "", "The same", Self::step_back),
                Command::new(
                    Key::Tab,
                    "question",
                    "Look at the whole question and your answers",
                    Self::look_back,
                ),
                Command::new(Key::Ctrl('n'), "", "Go to the next question", |exam, context| {
                    exam.turn_to((exam.question + 1) % exam.count(), None, context)
                }),
                hand_in,
                to_questions("list"),
            ],
        }
    }

    fn typing(&self) -> Vec<(&'static str, &'static str)> {
        if let View::Step(at) = &self.view {
            at.input.typing()
        } else {
            vec![("↑ ↓", "Select a question"), ("PgUp PgDn", "Scroll the question")]
        }
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect, _: &Context) {
        let instance = &self.sitting.exam.questions[self.question];
        match &self.view {
            View::Step(at) => {
                let working = |index: usize| match self.saved(&at.steps[index]) {
                    "" => (" ", Tone::Plain, String::new()),
                    text => ("•", Tone::Faint, text.to_owned()),
                };
                StepView {
                    instance,
                    steps: &at.steps,
                    current: at.index,
                    working: &working,
                    input: &at.input,
                    is_active: true,
                    remarks: &[],
                    scroll: &self.scroll,
                }
                .draw(canvas, area);
            }
            View::Questions if self.sitting.has_started() => {
                let (left, right) = split_left(area, (usize::from(area.width) * 52 / 100).min(56));
                let room = canvas.pane(left, "Questions, and steps answered");
                let (list, focus) = self.list(canvas.typesetter(room));
                canvas.following(room, &list, focus);
                let room = canvas.pane(
                    right,
                    &format!(
                        "Question {}: {} marks",
                        self.question + 1,
                        show_marks(instance.marks())
                    ),
                );
                self.scroll.draw(
                    canvas,
                    room,
                    &canvas.typesetter(room).paper(instance, |_, _| Vec::new()).into(),
                    0,
                );
            }
            _ => {
                let room = canvas.pane(area, "Exam");
                let typesetter = canvas.typesetter(room);
                self.scroll.draw(
                    canvas,
                    room,
                    &typesetter
                        .with_width(typesetter.width.min(76))
                        .wrap(&self.notice(), Tone::Plain)
                        .into(),
                    0,
                );
            }
        }
    }

    fn press(&mut self, key: Key, context: &mut Context) {
        match (&mut self.view, &key) {
            (View::Step(at), _) if !at.input.scrolls(&key) => {
                at.input.press(&key);
                at.after_enter = false;
                self.sitting.answer(
                    &at.steps[at.index].id,
                    &at.input.draft(),
                    &context.store,
                    now(),
                );
            }
            (View::Questions, Key::Up) => self.question = self.question.saturating_sub(1),
            (View::Questions, Key::Down) => {
                self.question = (self.question + 1).min(self.count() - 1)
            }
            (View::Questions, Key::Home) => self.question = 0,
            (View::Questions, Key::End) => self.question = self.count() - 1,
            _ => self.scroll.press(&key),
        }
    }

    fn has_clock(&self) -> bool {
        self.sitting.has_started()
    }

    fn notify(&mut self, _: Event, context: &mut Context) -> Next {
        if self.sitting.is_out_of_time(now()) {
            marked_paper::hand_in(&mut self.sitting, context).instead()
        } else {
            Next::Stay
        }
    }
}
