//! The keys of the problem screen, and what they do.

use super::help_menu::HelpMenu;
use super::{ProblemScreen, open, retry, with_new_numbers};
use crate::layout::Tone;
use crate::step::Mode;
use crate::study::Feedback;
use crate::study::draft::{Draft, Edit};
use crate::study::{Help, Practice, Study, Tutorial};
use crate::tui::key::Key;
use crate::tui::page::Page;
use crate::tui::screen::{Command, Context, Next};
use crate::tui::screens::reader;
use crate::tui::screens::{drill, summary};
use crate::tui::scroll::Scroll;

type Commands = Vec<Command<ProblemScreen>>;

impl ProblemScreen {
    pub(super) fn watching_commands(&self) -> Commands {
        let is_at_end = self.tutorial.demonstration().is_some_and(|shown| shown.is_at_end());
        let next = if is_at_end { "your turn" } else { "next move" };
        let on = |screen: &mut Self, _: &mut Context| screen.change(Tutorial::watch_on);
        let back = |screen: &mut Self, _: &mut Context| screen.change(Tutorial::watch_back);
        let stop = |screen: &mut Self, _: &mut Context| screen.change(Tutorial::stop_watching);

        vec![
            Command::new(Key::Enter, next, "Watch the next move", on),
            Command::new(Key::Right, "", "", on),
            Command::new(Key::Char(' '), "", "", on),
            Command::new(Key::Left, "back a move", "Go back a move", back),
            Command::new(Key::Backspace, "", "", back),
            Self::lesson_command(),
            Command::new(Key::BackTab, "", "", stop),
            Command::new(
                Key::Esc,
                "your problem",
                "Stop watching, and work your own problem",
                stop,
            ),
        ]
    }

    pub(super) fn working_commands(&self) -> Commands {
        let mut commands = self.step_commands();
        if self.tutorial.problem().rolled().is_check() && commands.len() > 1 {
            commands.insert(
                1,
                Command::new(
                    Key::Ctrl('n'),
                    "I don't know",
                    "Pass over this, at no cost",
                    Self::renumber,
                ),
            );
        }
        let look_back = "Look at the whole problem and your earlier working";
        let is_tab_taken = commands.iter().any(|command| command.entry.key == Key::Tab);
        if !is_tab_taken {
            commands.push(Command::new(Key::Tab, "working", "", Self::look_back));
        }
        commands.push(Command::new(Key::Ctrl('w'), "", look_back, Self::look_back));
        commands.push(Self::lesson_command());

        if self.tutorial.is_in_piece() {
            let leave = |screen: &mut Self, _: &mut Context| screen.change(Tutorial::leave_piece);
            commands.push(Command::new(Key::Esc, "back up", "Go back to the step", leave));
        } else {
            commands.extend(self.problem_commands());
        }
        commands
    }

    /// The commands for answering the step in hand.
    fn step_commands(&self) -> Commands {
        let practice = self.tutorial.practice();
        if practice.is_finished() {
            return vec![Command::new(Key::Enter, "go on", "See how you did", Self::finish)];
        }

        if practice.is_essay() {
            return self.essay_commands();
        }

        let check = "Check your answer, or the rows so far. A wrong try halves its marks";
        let help = "A hint, the lesson, a worked twin, this row, or the step broken down";
        let mut commands = vec![
            Command::new(Key::Enter, "check", check, |screen: &mut Self, context| {
                screen.act(context, Practice::press_enter)
            }),
            Command::new(Key::Char('?'), "help me", help, Self::open_help),
        ];
        if matches!(
            (practice.draft(), practice.feedback()),
            (Draft::Line(_), Some(Feedback::Mistake { .. }))
        ) {
            let clear = |screen: &mut Self, context: &mut Context| {
                screen.act(context, |practice, _| practice.edit(&Edit::Clear))
            };
            commands.push(Command::new(Key::Ctrl('u'), "clear", "Rub out the answer", clear));
        }
        if practice.tutor().can_fill() {
            let fill =
                |screen: &mut Self, context: &mut Context| screen.act(context, Practice::fill);
            let help = "Fill in the rest of a long table, at no cost";
            commands.push(Command::new(Key::Ctrl('l'), "fill in", help, fill));
            commands.push(Command::new(Key::Ctrl('f'), "", "", fill));
        }
        commands.extend(self.mode_commands());

        let skip = "Skip this step, and go on from the right answer";
        commands.push(Command::new(Key::Ctrl('s'), "", skip, Self::skip));
        commands
    }

    fn mode_commands(&self) -> Commands {
        let practice = self.tutorial.practice();
        let task = practice.rolled().instance.parts[practice.asked().part].task;
        if !task.is_computed() {
            return Vec::new();
        }

        let less = |screen: &mut Self, context: &mut Context| {
            let mode = screen.tutorial.mode().with_less_help();
            screen.set_mode(mode.unwrap_or(Mode::Guided), context)
        };
        let more = |screen: &mut Self, context: &mut Context| {
            let mode = screen.tutorial.mode().with_more_help();
            screen.set_mode(mode.unwrap_or(Mode::Watch), context)
        };
        let watch = "Watch the tutor work this with other numbers, which costs nothing";
        let guided = "Guided: the tutor lays out each step and its operands";
        let unaided = "Unaided: do the whole method, as in an exam";
        let answer = "Answer only: work on paper, and type the results";

        match self.tutorial.mode() {
            Mode::Answer => vec![
                Command::new(Key::Tab, "step by step", guided, |screen: &mut Self, context| {
                    screen.set_mode(Mode::Guided, context)
                }),
                Command::new(Key::Ctrl('b'), "unaided", unaided, more),
                Command::new(Key::BackTab, "", "", less),
            ],
            Mode::Unaided => vec![
                Command::new(Key::BackTab, "answer only", answer, less),
                Command::new(Key::Ctrl('b'), "guided", guided, more),
            ],
            Mode::Guided | Mode::Watch => vec![
                Command::new(Key::Ctrl('b'), "watch", watch, more),
                Command::new(Key::BackTab, "unaided", unaided, less),
            ],
        }
    }

    fn problem_commands(&self) -> Commands {
        let rolled = self.tutorial.problem().rolled();
        let mut commands = Vec::new();
        if rolled.is_check() {
            return vec![Command::new(Key::Esc, "back", "Leave the check for now", |_, _| {
                Next::Close
            })];
        }
        if rolled.turn.is_some() {
            let help = "Pass over this problem for another";
            commands.push(Command::new(Key::Ctrl('n'), "another", help, Self::renumber));
        } else if rolled.instance.can_renumber() {
            let help = "The same problem with new numbers";
            commands.push(Command::new(Key::Ctrl('n'), "new numbers", help, Self::renumber));
        }

        commands.push(Command::new(
            Key::Ctrl('r'),
            "retry",
            "Start this problem again",
            Self::retry,
        ));
        if rolled.as_written().is_some() {
            let help = "Go back to the problem's own numbers, and your work on them";
            commands.push(Command::new(Key::Ctrl('o'), "old numbers", help, Self::old_numbers));
        }
        commands.push(Command::new(Key::Esc, "back", "Leave the problem", |_, _| Next::Close));
        commands
    }

    /// A step that comes into hand is shown from its top.
    pub(super) fn change(&mut self, change: impl FnOnce(&mut Tutorial)) -> Next {
        let place = |tutorial: &Tutorial| {
            let watched = tutorial.demonstration().map(|shown| shown.index());
            (tutorial.trail().len(), tutorial.practice().index(), watched)
        };
        let before = place(&self.tutorial);
        change(&mut self.tutorial);

        self.is_untouched = false;
        if place(&self.tutorial) != before {
            self.scroll = Scroll::default();
        }
        Next::Stay
    }

    pub(super) fn act(
        &mut self,
        context: &Context,
        action: impl FnOnce(&mut Practice, &Study),
    ) -> Next {
        let study = &context.study;
        self.change(|tutorial| tutorial.act(study, |practice| action(practice, study)))
    }

    fn set_mode(&mut self, mode: Mode, context: &mut Context) -> Next {
        let mut is_set = false;
        _ = self.change(|tutorial| is_set = tutorial.set_mode(mode, &context.study));
        if !is_set {
            context.notice = Some(NO_SUCH_HELP.into());
        }
        Next::Stay
    }

    pub(super) fn take_help(&mut self, help: Help, context: &mut Context) -> Next {
        if matches!(help, Help::Lesson) {
            return self.lesson(context);
        }
        let mut is_given = false;
        _ = self.change(|tutorial| is_given = tutorial.take_help(help, &context.study));
        if !is_given {
            context.notice = Some(NO_SUCH_HELP.into());
        }
        Next::Stay
    }

    fn finish(&mut self, context: &mut Context) -> Next {
        if self.tutorial.problem().rolled().is_check() {
            return drill::next(context).instead();
        }
        summary::open(self.tutorial.problem().sitting(), self.address.clone(), context).instead()
    }

    pub(super) fn skip(&mut self, context: &mut Context) -> Next {
        _ = self.act(context, Practice::skip);
        if self.tutorial.problem().is_finished() { self.finish(context) } else { Next::Stay }
    }

    fn renumber(&mut self, context: &mut Context) -> Next {
        let problem = self.tutorial.problem();
        problem.sitting().abandon(&context.study);
        with_new_numbers(problem.rolled().clone(), self.address.clone(), context)
    }

    fn retry(&mut self, context: &mut Context) -> Next {
        let problem = self.tutorial.problem();
        problem.sitting().abandon(&context.study);
        retry(problem.rolled(), self.address.clone(), context)
    }

    fn old_numbers(&mut self, context: &mut Context) -> Next {
        match self.tutorial.problem().rolled().as_written() {
            Some(rolled) => open(rolled, self.address.clone(), context).instead(),
            None => Next::Stay,
        }
    }

    pub(super) fn open_help(&mut self, _: &mut Context) -> Next {
        self.help_menu = Some(HelpMenu::new(&self.tutorial));
        Next::Stay
    }

    fn lesson_command() -> Command<Self> {
        Command::new(Key::F(2), "lesson", "Read the lesson, at this step", Self::lesson)
    }

    fn lesson(&mut self, _: &mut Context) -> Next {
        let practice = self.tutorial.practice();
        let part = practice.asked().part;
        let asked = self.tutorial.demonstration().map_or(practice.asked(), |shown| shown.asked());
        reader::open_lesson_at(&practice.rolled().instance, part, &asked.step.name)
    }

    fn look_back(&mut self, _: &mut Context) -> Next {
        let practice = self.tutorial.practice();
        let tutor = practice.tutor().clone();
        let last_part = practice.asked().part;

        let mut page = Page::new(move |typesetter| {
            typesetter.paper_up_to(tutor.instance(), last_part, |index, number| {
                let step = &tutor.steps()[index].step;
                if tutor.outcome(index).is_none() || step.response.reading.is_empty() {
                    return Vec::new();
                }
                typesetter.numbered(number, step, |typesetter| {
                    let operations = tutor
                        .record(index)
                        .map(|record| record.operations.join(", "))
                        .unwrap_or_default();
                    vec![
                        typesetter.wrap(&operations, Tone::Faint),
                        typesetter.answer(step, &step.response.reading),
                    ]
                })
            })
        });
        page.scroll = Scroll::at_end();
        reader::open("The problem and your working", page)
    }
}

const NO_SUCH_HELP: &str = "That help cannot be made for these numbers. F2 opens the lesson.";
