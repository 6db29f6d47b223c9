//! Working one problem, step by step, with feedback and hints.

use ratatui::layout::Rect;

use super::reader::{self, Page};
use super::{drill, summary};
use crate::files::Address;
use crate::grading::marking::show_marks;
use crate::layout::{Line, Tone, verdict_sign};
use crate::problem::AskedStep;
use crate::progress::{RolledProblem, Sitting, fresh_seed, now};
use crate::step::{Shape, Verdict};
use crate::study::tutor::{Outcome, Tutor};
use crate::tui::canvas::Canvas;
use crate::tui::input::Input;
use crate::tui::key::Key;
use crate::tui::screen::{Command, Context, Event, Next, Screen};
use crate::tui::scroll::Scroll;
use crate::tui::step_view::{Remark, StepView};

pub struct ProblemScreen {
    sitting: Sitting,
    /// Where in the library the problem came from, if it did.
    address: Option<Address>,
    /// The step on the desk. A step that is done stays there until Enter, if there is something to
    /// see.
    index: usize,
    input: Input,
    feedback: Option<Remark>,
    scroll: Scroll,
}

/// Opens a problem of the library.
pub fn open_at(address: Address, context: &mut Context) -> Next {
    context.last_opened = Some(address.clone());
    let rolled = context.store.roller(&context.library, &address, context.seed);
    Next::after(rolled, |rolled, context| open(rolled, Some(address), context))
}

/// Takes the problem up where it was left, if it was.
pub fn open(rolled: RolledProblem, address: Option<Address>, context: &Context) -> Next {
    show(Sitting::open(rolled, &context.store, now()), address, context)
}

/// Replaces the screen with the same problem, unanswered.
pub fn retry(rolled: &RolledProblem, address: Option<Address>, context: &Context) -> Next {
    show(Sitting::retry(rolled.clone(), &context.store, now()), address, context).instead()
}

fn show(sitting: Sitting, address: Option<Address>, context: &Context) -> Next {
    let Some(index) = sitting.tutor().current() else {
        return summary::open(&sitting, address, context);
    };
    let mut screen = ProblemScreen {
        sitting,
        address,
        index,
        input: Input::Line(Default::default()),
        feedback: None,
        scroll: Scroll::default(),
    };
    screen.turn_to(index);
    let reminder = "These are new numbers. Ctrl-O goes back to the problem's own.";
    screen.feedback =
        screen.sitting.rolled().as_written().map(|_| Remark::new("·", Tone::Faint, reminder));
    Next::push(screen)
}

/// Replaces the screen with the same questions about other numbers, or with a drill's next problem.
pub fn with_new_numbers(
    rolled: RolledProblem,
    address: Option<Address>,
    context: &mut Context,
) -> Next {
    if rolled.level().is_some() {
        return drill::next(context).instead();
    }
    let seed = fresh_seed();
    Next::after(
        move |monitor| {
            rolled
                .with_new_numbers(seed, monitor)
                .map_err(|refusal| format!("No new numbers: {refusal}."))
        },
        |rolled, context| open(rolled, address, context).instead(),
    )
}

/// "Cyclic codes › Encoder trace", and the marks so far. A drill shows what `checkbit drill` needs
/// to set it again.
pub fn heading(sitting: &Sitting, part: usize) -> (String, String) {
    let (instance, earned) = (&sitting.rolled().instance, sitting.tutor().marks());
    let seed = instance.seed.map_or(String::new(), |seed| format!("seed {seed}   "));
    let marks = format!("{seed}{} / {} marks", show_marks(earned), show_marks(instance.marks()));
    let task = instance.parts[part].task;
    match sitting.rolled().level() {
        Some(level) => {
            (format!("Drill › {}", task.skill), format!("level {}   {marks}", level.number()))
        }
        None if instance.title() == task.topic.title() => {
            (format!("{} › {}", instance.title(), task.title), marks)
        }
        None => (format!("{} › {}", task.topic.title(), instance.title()), marks),
    }
}

impl ProblemScreen {
    fn tutor(&self) -> &Tutor {
        self.sitting.tutor()
    }

    fn asked(&self) -> &AskedStep {
        &self.tutor().steps()[self.index]
    }

    fn is_done(&self) -> bool {
        self.tutor().outcome(self.index).is_some()
    }

    /// Puts a step on the desk with the last answer that was checked.
    fn turn_to(&mut self, index: usize) {
        let step = &self.sitting.tutor().steps()[index].step;
        self.input =
            Input::new(step, self.tutor().record(index).map_or("", |record| &record.text), true);
        self.input.show_marks(&step.response);
        (self.index, self.scroll) = (index, Scroll::default());
    }

    fn move_on(&mut self, context: &Context) -> Next {
        let Some(index) = self.tutor().current() else {
            return summary::open(&self.sitting, self.address.clone(), context).instead();
        };
        self.turn_to(index);
        Next::Stay
    }

    fn check(&mut self, context: &mut Context) -> Next {
        if self.is_done() {
            self.feedback = None;
            return self.move_on(context);
        }
        if let Some(reason) = self.input.unfinished() {
            self.feedback = Some(Remark::new("·", Tone::Faint, reason));
            return Next::Stay;
        }
        let response =
            self.sitting.act(&context.store, now(), |tutor| tutor.check(&self.input.text()));
        self.input.show_marks(&response);
        self.feedback = match response.fault() {
            _ if self.is_done() => return self.praise(context),
            Some(Verdict::Unreadable) => {
                Some(Remark::new("?", Tone::Wrong, response.feedback + " That costs no try."))
            }
            Some(_) => Some(Remark::new("✗", Tone::Wrong, response.feedback)),
            None => self
                .tutor()
                .can_fill()
                .then(|| Remark::new("✓", Tone::Right, "Right so far. Ctrl-F fills in the rest.")),
        };
        Next::Stay
    }

    /// A plain answer moves straight on. A finished table stays to be looked at.
    fn praise(&mut self, context: &Context) -> Next {
        let step = &self.asked().step;
        if step.shape.sheet().is_some()
            || matches!(step.shape, Shape::Arrange { .. })
            || self.tutor().current().is_none()
        {
            self.feedback = Some(Remark::new("✓", Tone::Right, "Right. Enter goes on."));
            return Next::Stay;
        }
        self.feedback = Some(Remark::new(
            "✓",
            Tone::Right,
            format!("Last step right. {}", step.wording.working),
        ));
        self.move_on(context)
    }

    fn hint(&mut self, context: &mut Context) -> Next {
        self.sitting.act(&context.store, now(), Tutor::hint);
        self.feedback = None;
        if self.is_done() {
            self.turn_to(self.index);
        }
        Next::Stay
    }

    fn skip(&mut self, context: &mut Context) -> Next {
        self.sitting.act(&context.store, now(), Tutor::skip);
        self.feedback =
            Some(Remark::new("–", Tone::Faint, "Skipped. Its answer is in your working."));
        self.move_on(context)
    }

    fn fill(&mut self, context: &mut Context) -> Next {
        self.sitting.act(&context.store, now(), Tutor::fill);
        self.turn_to(self.index);
        self.praise(context)
    }

    fn look_back(&mut self, _: &mut Context) -> Next {
        let instance = self.tutor().instance().clone();
        let done = (0..self.tutor().steps().len())
            .take_while(|&index| self.tutor().outcome(index).is_some());
        let done: Vec<_> = done.map(|index| self.tutor().steps()[index].step.clone()).collect();
        let last_part = self.asked().part;
        let mut page = Page::new(move |typesetter| {
            let line = |index: usize, number: usize| {
                done.get(index).map_or_else(Vec::<Line>::new, |step| {
                    typesetter.numbered(number, step, |typesetter| {
                        vec![typesetter.answer(step, &step.response.reading)]
                    })
                })
            };
            typesetter.paper_up_to(&instance, last_part, line)
        });
        page.scroll = Scroll::at_end();
        reader::open("The problem and your working", page)
    }

    fn remarks(&self) -> Vec<Remark> {
        let hints = self.asked().step.hints();
        let given = self.tutor().record(self.index).map_or(0, |record| record.hints);
        let hint = match (
            self.tutor().outcome(self.index),
            given.checked_sub(1).and_then(|last| hints.get(last)),
        ) {
            (Some(Outcome::Shown), Some(working)) => {
                Some(Remark::new("Answer:", Tone::Lit, *working))
            }
            (None, Some(hint)) => Some(Remark::new(format!("Hint {given}:"), Tone::Lit, *hint)),
            _ => None,
        };
        self.feedback.iter().cloned().chain(hint).collect()
    }
}

impl Screen for ProblemScreen {
    fn heading(&self, _: &Context) -> (String, String) {
        heading(&self.sitting, self.asked().part)
    }

    fn commands(&self) -> Vec<Command<Self>> {
        let (is_open, is_drill) = (!self.is_done(), self.sitting.rolled().level().is_some());
        let hints_left = self.asked().step.hints().len()
            - self
                .tutor()
                .record(self.index)
                .map_or(0, |record| record.hints)
                .min(self.asked().step.hints().len());
        let commands = [
            (
                true,
                Command::new(
                    Key::Enter,
                    if is_open { "check" } else { "next" },
                    "Check your answer, or the rows so far. A wrong try halves its marks",
                    Self::check,
                ),
            ),
            (
                is_open,
                Command::new(
                    Key::Char('?'),
                    if hints_left > 1 { "hint" } else { "answer" },
                    "A hint, which halves the step's marks. The last hint is the answer",
                    Self::hint,
                ),
            ),
            (
                is_open && self.tutor().can_fill(),
                Command::new(
                    Key::Ctrl('f'),
                    "fill in",
                    "Fill in the rest of a long table, at no cost",
                    Self::fill,
                ),
            ),
            (
                true,
                Command::new(
                    Key::Tab,
                    "working",
                    "Look at the whole problem and your earlier working",
                    Self::look_back,
                ),
            ),
            (
                self.tutor().instance().can_renumber(),
                Command::new(
                    Key::Ctrl('n'),
                    if is_drill { "another" } else { "new numbers" },
                    if is_drill {
                        "Pass over this problem for another"
                    } else {
                        "The same problem with new numbers"
                    },
                    |screen: &mut Self, context| {
                        screen.sitting.abandon(&context.store, now());
                        with_new_numbers(
                            screen.sitting.rolled().clone(),
                            screen.address.clone(),
                            context,
                        )
                    },
                ),
            ),
            (
                true,
                Command::new(
                    Key::F(2),
                    "note",
                    "Read the note on this topic",
                    |screen: &mut Self, _| {
                        reader::open_note(
                            screen.tutor().instance().parts[screen.asked().part].task.topic,
                        )
                    },
                ),
            ),
            (
                is_open,
                Command::new(
                    Key::Ctrl('s'),
                    "skip",
                    "Skip this step, and go on from the right answer",
                    Self::skip,
                ),
            ),
            (
                true,
                Command::new(
                    Key::Ctrl('r'),
                    "retry",
                    "Start this problem again",
                    |screen: &mut Self, context| {
                        screen.sitting.abandon(&context.store, now());
                        retry(screen.sitting.rolled(), screen.address.clone(), context)
                    },
                ),
            ),
            (
                self.sitting.rolled().as_written().is_some(),
                Command::new(
                    Key::Ctrl('o'),
                    "old numbers",
                    "Go back to the problem's own numbers, and your work on them",
                    |screen: &mut Self, context| {
                        screen.sitting.rolled().as_written().map_or(Next::Stay, |rolled| {
                            open(rolled, screen.address.clone(), context).instead()
                        })
                    },
                ),
            ),
            (true, Command::new(Key::Esc, "back", "Leave the problem", |_, _| Next::Close)),
        ];
        commands
            .into_iter()
            .filter_map(|(is_offered, command)| is_offered.then_some(command))
            .collect()
    }

    fn typing(&self) -> Vec<(&'static str, &'static str)> {
        self.input.typing()
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect, _: &Context) {
        let working = |index: usize| {
            let (sign, tone) = match self.tutor().outcome(index) {
                None => return (" ", Tone::Plain, String::new()),
                Some(Outcome::Right) => verdict_sign(Verdict::Right),
                Some(_) => verdict_sign(Verdict::Blank),
            };
            (sign, tone, self.tutor().steps()[index].step.response.reading.clone())
        };
        let step_view = StepView {
            instance: self.tutor().instance(),
            steps: self.tutor().steps(),
            current: self.index,
            working: &working,
            input: &self.input,
            is_active: !self.is_done(),
            remarks: &self.remarks(),
            scroll: &self.scroll,
        };
        step_view.draw(canvas, area);
    }

    fn press(&mut self, key: Key, _: &mut Context) {
        match key {
            _ if self.input.scrolls(&key) => self.scroll.press(&key),
            Key::Up | Key::Down if matches!(self.input, Input::Sheet(_)) => self.input.press(&key),
            Key::Char(_) | Key::Paste(_) if self.is_done() => {
                // Whoever types on without pressing Enter means it for the next step.
                if let Some(index) = self.tutor().current() {
                    self.feedback = None;
                    self.turn_to(index);
                    self.input.press(&key);
                }
            }
            _ if self.is_done() => {}
            _ => {
                // A correction is made with its feedback in view. Praise for the last step has done
                // its job.
                self.feedback.take_if(|remark| remark.sign != "✗");
                self.input.press(&key);
            }
        }
    }

    /// An edit to the open problem keeps the student's answers only if it asks the same.
    fn notify(&mut self, event: Event, context: &mut Context) -> Next {
        let Some(address) = self
            .address
            .clone()
            .filter(|address| event == Event::Reloaded && context.library.has_changed(address))
        else {
            return Next::Stay;
        };
        let rolled = context.store.roller(&context.library, &address, context.seed);
        Next::after(rolled, |rolled, context| open(rolled, Some(address), context).instead())
    }
}
