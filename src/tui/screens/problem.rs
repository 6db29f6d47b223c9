//! Working one problem, step by step, with feedback and hints.

use ratatui::layout::Rect;

use super::reader::{self, Page};
use super::{drill, summary};
use crate::files::Address;
use crate::grading::marking::show_marks;
use crate::layout::{Tone, verdict_sign};
use crate::progress::Outcome;
use crate::step::Verdict;
use crate::study::{Feedback, Hint, Practice, RolledProblem, Sitting, fresh_seed, roller};
use crate::tui::canvas::Canvas;
use crate::tui::key::{Key, typing_keys};
use crate::tui::screen::{Command, Context, Event, Next, Screen};
use crate::tui::scroll::Scroll;
use crate::tui::step_view::{Remark, RemarkKind, StepView};

pub struct ProblemScreen {
    practice: Practice,
    /// Where in the library the problem came from, if it did.
    address: Option<Address>,
    is_untouched: bool,
    scroll: Scroll,
}

/// Opens a problem of the library.
pub fn open_at(address: Address, context: &mut Context) -> Next {
    context.last_opened = Some(address.clone());
    let roll = roller(&context.library, &address, context.seed, &context.study.store);
    Next::after(roll, |rolled, context| open(rolled, Some(address), context))
}

/// Takes the problem up where it was left, if it was.
pub fn open(rolled: RolledProblem, address: Option<Address>, context: &Context) -> Next {
    show(Sitting::open(rolled, &context.study), address, context)
}

/// Replaces the screen with the same problem, unanswered.
pub fn retry(rolled: &RolledProblem, address: Option<Address>, context: &Context) -> Next {
    show(Sitting::retry(rolled.clone(), &context.study), address, context).instead()
}

fn show(sitting: Sitting, address: Option<Address>, context: &Context) -> Next {
    if sitting.tutor().current().is_none() {
        return summary::open(&sitting, address, context);
    }
    let practice = Practice::new(sitting);
    Next::push(ProblemScreen { practice, address, is_untouched: true, scroll: Scroll::default() })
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
    /// Passes an action on. A new step is shown from its top.
    fn act(&mut self, action: impl FnOnce(&mut Practice)) -> Next {
        let before = self.practice.index();
        action(&mut self.practice);
        self.is_untouched = false;
        if self.practice.index() != before {
            self.scroll = Scroll::default();
        }
        Next::Stay
    }

    fn summary_if_finished(&self, context: &Context) -> Next {
        if !self.practice.is_finished() {
            return Next::Stay;
        }
        summary::open(self.practice.sitting(), self.address.clone(), context).instead()
    }

    fn check(&mut self, context: &mut Context) -> Next {
        self.act(|practice| practice.check(&context.study))
    }

    fn go_on(&mut self, context: &mut Context) -> Next {
        match self.summary_if_finished(context) {
            Next::Stay => self.act(Practice::go_on),
            summary => summary,
        }
    }

    fn hint(&mut self, context: &mut Context) -> Next {
        self.act(|practice| practice.take_hint(&context.study))
    }

    fn skip(&mut self, context: &mut Context) -> Next {
        _ = self.act(|practice| practice.skip(&context.study));
        self.summary_if_finished(context)
    }

    fn fill(&mut self, context: &mut Context) -> Next {
        self.act(|practice| practice.fill(&context.study))
    }

    fn renumber(&mut self, context: &mut Context) -> Next {
        self.practice.sitting().abandon(&context.study);
        with_new_numbers(self.practice.rolled().clone(), self.address.clone(), context)
    }

    fn retry(&mut self, context: &mut Context) -> Next {
        self.practice.sitting().abandon(&context.study);
        retry(self.practice.rolled(), self.address.clone(), context)
    }

    fn old_numbers(&mut self, context: &mut Context) -> Next {
        match self.practice.rolled().as_written() {
            Some(rolled) => open(rolled, self.address.clone(), context).instead(),
            None => Next::Stay,
        }
    }

    fn note(&mut self, _: &mut Context) -> Next {
        reader::open_note(
            self.practice.rolled().instance.parts[self.practice.asked().part].task.topic,
        )
    }

    fn look_back(&mut self, _: &mut Context) -> Next {
        let tutor = self.practice.tutor();
        let instance = tutor.instance().clone();
        let done = tutor.steps()[..tutor.current().unwrap_or(tutor.steps().len())].to_vec();
        let last_part = self.practice.asked().part;

        let mut page = Page::new(move |typesetter| {
            typesetter.paper_up_to(&instance, last_part, |index, number| {
                let Some(step) = done.get(index).map(|asked| &asked.step) else {
                    return Vec::new();
                };
                typesetter.numbered(number, step, |typesetter| {
                    vec![typesetter.answer(step, &step.response.reading)]
                })
            })
        });
        page.scroll = Scroll::at_end();
        reader::open("The problem and your working", page)
    }

    fn feedback(&self) -> Option<Remark> {
        use RemarkKind::{Aside, Mistake, Right, Skipped, Unreadable};
        if self.is_untouched && self.practice.rolled().as_written().is_some() {
            let reminder = "These are new numbers. Ctrl-O goes back to the problem's own.";
            return Some(Remark::new(Aside, reminder));
        }

        Some(match self.practice.feedback()? {
            Feedback::Unfinished(reason) => Remark::new(Aside, *reason),
            Feedback::Unreadable(why) => {
                Remark::new(Unreadable, format!("{why} That costs no try."))
            }
            Feedback::Mistake { why, .. } => Remark::new(Mistake, why),
            Feedback::RightSoFar if self.practice.can_fill() => {
                Remark::new(Right, "Right so far. Ctrl-F fills in the rest.")
            }
            Feedback::RightSoFar => return None,
            Feedback::Right(working) if !self.practice.is_step_done() => {
                Remark::new(Right, format!("Last step right. {working}"))
            }
            Feedback::Right(_) | Feedback::Filled(_) => Remark::new(Right, "Right. Enter goes on."),
            Feedback::Skipped(_) => Remark::new(Skipped, "Skipped. Its answer is in your working."),
        })
    }

    fn remarks(&self) -> Vec<Remark> {
        let hint = self.practice.hint().map(|hint| match hint {
            Hint::Numbered(number, text) => Remark::new(RemarkKind::Hint(number), text),
            Hint::Answer(text) => Remark::new(RemarkKind::Answer, text),
        });
        self.feedback().into_iter().chain(hint).collect()
    }

    /// The commands for answering the step in hand.
    fn step_commands(&self) -> Vec<Command<Self>> {
        if self.practice.is_step_done() {
            return vec![Command::new(Key::Enter, "next", "Go on to the next step", Self::go_on)];
        }

        let check = "Check your answer, or the rows so far. A wrong try halves its marks";
        let hint = "A hint, which halves the step's marks. The last hint is the answer";
        let hint_label = if self.practice.next_hint_is_answer() { "answer" } else { "hint" };
        let mut commands = vec![
            Command::new(Key::Enter, "check", check, Self::check),
            Command::new(Key::Char('?'), hint_label, hint, Self::hint),
        ];
        if self.practice.can_fill() {
            let help = "Fill in the rest of a long table, at no cost";
            commands.push(Command::new(Key::Ctrl('f'), "fill in", help, Self::fill));
        }
        commands
    }
}

impl Screen for ProblemScreen {
    fn heading(&self, _: &Context) -> (String, String) {
        heading(self.practice.sitting(), self.practice.asked().part)
    }

    fn commands(&self) -> Vec<Command<Self>> {
        let rolled = self.practice.rolled();
        let mut commands = self.step_commands();
        let mut offer = |key, label, help, run: fn(&mut Self, &mut Context) -> Next| {
            commands.push(Command::new(key, label, help, run));
        };

        offer(
            Key::Tab,
            "working",
            "Look at the whole problem and your earlier working",
            Self::look_back,
        );
        if rolled.level().is_some() {
            offer(Key::Ctrl('n'), "another", "Pass over this problem for another", Self::renumber);
        } else if rolled.instance.can_renumber() {
            offer(
                Key::Ctrl('n'),
                "new numbers",
                "The same problem with new numbers",
                Self::renumber,
            );
        }
        offer(Key::F(2), "note", "Read the note on this topic", Self::note);
        if !self.practice.is_step_done() {
            offer(
                Key::Ctrl('s'),
                "skip",
                "Skip this step, and go on from the right answer",
                Self::skip,
            );
        }
        offer(Key::Ctrl('r'), "retry", "Start this problem again", Self::retry);
        if rolled.as_written().is_some() {
            let help = "Go back to the problem's own numbers, and your work on them";
            offer(Key::Ctrl('o'), "old numbers", help, Self::old_numbers);
        }
        offer(Key::Esc, "back", "Leave the problem", |_, _| Next::Close);
        commands
    }

    fn typing(&self) -> Vec<(&'static str, &'static str)> {
        typing_keys(self.practice.draft())
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect, _: &Context) {
        let tutor = self.practice.tutor();
        let working = |index: usize| {
            let (sign, tone) = match tutor.outcome(index) {
                None => return (" ", Tone::Plain, String::new()),
                Some(Outcome::Right) => verdict_sign(Verdict::Right),
                Some(_) => verdict_sign(Verdict::Blank),
            };
            (sign, tone, tutor.steps()[index].step.response.reading.clone())
        };

        let view = StepView {
            instance: tutor.instance(),
            steps: tutor.steps(),
            current: self.practice.index(),
            working: &working,
            draft: self.practice.draft(),
            is_active: !self.practice.is_step_done(),
            remarks: &self.remarks(),
            scroll: &self.scroll,
        };
        view.draw(canvas, area);
    }

    fn press(&mut self, key: Key, _: &mut Context) {
        match key.edit_of(self.practice.draft()) {
            Some(edit) => _ = self.act(|practice| practice.edit(&edit)),
            None => self.scroll.press(&key),
        }
    }

    /// An edit to the open problem keeps the student's answers only if it asks the same.
    fn notify(&mut self, event: Event, context: &mut Context) -> Next {
        match &self.address {
            Some(address) if event == Event::Reloaded && context.library.has_changed(address) => {
                let address = address.clone();
                let roll = roller(&context.library, &address, context.seed, &context.study.store);
                Next::after(roll, |rolled, context| open(rolled, Some(address), context).instead())
            }
            _ => Next::Stay,
        }
    }
}
