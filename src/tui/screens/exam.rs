//! Sitting an exam: the list of questions, and one question at a time.

use crate::problem::marking::Working;
use ratatui::layout::Rect;

use super::marked_paper;
use super::reader;
use crate::grading::marking::show_marks;
use crate::layout::{Block, Line, Tone, Typesetter};
use crate::study::draft::Draft;
use crate::study::{Exam, ExamPage, ExamSitting, Study};
use crate::tui::canvas::{Canvas, split_left};
use crate::tui::key::{Key, typing_keys};
use crate::tui::page::Page;
use crate::tui::remark::{Remark, RemarkKind};
use crate::tui::screen::{Command, Context, Event, Next, Screen};
use crate::tui::screens::hand_in;
use crate::tui::scroll::Scroll;
use crate::tui::step_view::StepView;

pub struct ExamScreen {
    sitting: ExamSitting,
    /// The last time that this paper was sat.
    previous: Option<Exam>,
    /// The one selected in the list.
    question: usize,
    is_confirming: bool,
    /// In a table that is not full, only a second Enter moves on.
    after_enter: bool,
    scroll: Scroll,
}

pub fn open(mut sitting: ExamSitting, context: &mut Context) -> Next {
    if sitting.is_over() {
        return hand_in::open(sitting, context);
    }

    context.tell(sitting.take_news());
    Next::push(ExamScreen {
        previous: (!sitting.has_started())
            .then(|| sitting.last_handed_in(&context.study))
            .flatten(),
        sitting,
        question: 0,
        is_confirming: false,
        after_enter: false,
        scroll: Scroll::default(),
    })
}

impl ExamScreen {
    fn count(&self) -> usize {
        self.sitting.exam.questions.len()
    }

    /// Passes on an action that may change the page.
    fn act(
        &mut self,
        context: &mut Context,
        action: impl FnOnce(&mut ExamSitting, &Study),
    ) -> Next {
        action(&mut self.sitting, &context.study);
        self.is_confirming = false;
        self.after_enter = false;
        self.scroll = Scroll::default();
        self.keep_up(context);
        Next::Stay
    }

    /// Another window may have changed the paper.
    fn keep_up(&mut self, context: &mut Context) {
        context.tell(self.sitting.take_news());
        self.question = self.question.min(self.count() - 1);
    }

    fn open_question(&mut self, context: &mut Context) -> Next {
        let question = self.question;
        self.act(context, |sitting, study| sitting.turn_to(question, None, study))
    }

    fn next_question(&mut self, context: &mut Context) -> Next {
        self.question = (self.question + 1) % self.count();
        self.open_question(context)
    }

    fn next_step(&mut self, context: &mut Context) -> Next {
        if let Some(outcome) =
            self.sitting.change_draft(&context.study, Draft::take_enter).flatten()
        {
            context.tell(outcome.err());
            self.after_enter = true;
            return Next::Stay;
        }

        let is_first_enter = !std::mem::replace(&mut self.after_enter, true);
        if is_first_enter
            && self.sitting.change_draft(&context.study, Draft::go_to_open_row) == Some(true)
        {
            return Next::Stay;
        }
        if is_first_enter && let Some(cause) = self.sitting.page().and_then(ExamPage::unreadable) {
            context.notice = Some(format!(
                "This cannot be read: {cause}.\nMend it, or press Enter again to leave it."
            ));
            return Next::Stay;
        }

        if self.sitting.page().is_some_and(|page| page.index + 1 == page.steps.len()) {
            self.question += 1;
        }
        self.act(context, ExamSitting::turn_on)
    }

    fn step_back(&mut self, context: &mut Context) -> Next {
        self.act(context, ExamSitting::turn_back)
    }

    fn show_list(&mut self, context: &mut Context) -> Next {
        self.act(context, |sitting, _| sitting.close_page())
    }

    fn confirm(&mut self, context: &mut Context) -> Next {
        let next = self.show_list(context);
        self.is_confirming = true;
        next
    }

    fn hand_in(&mut self, context: &mut Context) -> Next {
        hand_in::open(std::mem::take(&mut self.sitting), context).instead()
    }

    fn cover_commands(&self) -> Vec<Command<Self>> {
        let start =
            |screen: &mut Self, context: &mut Context| screen.act(context, ExamSitting::start);
        let mut commands = vec![Command::new(Key::Enter, "start", "Start the clock", start)];

        if self.previous.is_some() {
            let help = "Read your last marked script again";
            commands.push(Command::new(Key::Char('m'), "last marked script", help, |screen, _| {
                screen
                    .previous
                    .clone()
                    .map_or(Next::Stay, |exam| marked_paper::open(exam, String::new()))
            }));
        }
        commands
    }

    fn draw_page(&self, page: &ExamPage, canvas: &mut Canvas, area: Rect) {
        let working = |index: usize| match self.sitting.exam.answer(&page.steps[index].id) {
            "" => (" ", Tone::Plain, String::new()),
            text => ("•", Tone::Faint, text.to_owned()),
        };
        let asked = page.asked();
        let working_rule =
            self.sitting.exam.questions[page.question].parts[asked.part].marking.working;
        let aside = if asked.marks == 0.0 {
            Some("This step carries no marks. Enter passes over it.")
        } else if !asked.step.is_result && working_rule == Working::Required {
            Some("This working carries marks.")
        } else {
            None
        };
        let aside = aside.map(|text| Remark::new(RemarkKind::Aside, text));
        let view = StepView {
            instance: &self.sitting.exam.questions[page.question],
            steps: &page.steps,
            current: page.index,
            asked: page.asked(),
            counts_steps: true,
            working: &|index| Some(working(index)),
            draft: &page.draft,
            is_active: true,
            remarks: aside.as_slice(),
            scroll: &self.scroll,
        };
        view.draw(canvas, area);
    }

    fn draw_list(&self, canvas: &mut Canvas, area: Rect) {
        let (left, right) = split_left(area, (usize::from(area.width) * 52 / 100).min(56));
        let room = canvas.pane(left, "Questions, and steps answered");
        let (list, focus) = self.list(canvas.typesetter(room));
        canvas.following(room, &list, focus);

        let instance = &self.sitting.exam.questions[self.question];
        let title =
            format!("Question {}: {} marks", self.question + 1, show_marks(instance.marks()));
        let room = canvas.pane(right, &title);
        let question = canvas.typesetter(room).paper(instance, |_, _| Vec::new());
        self.scroll.draw(canvas, room, &question.into(), 0);
    }

    fn look_back(&mut self, _: &mut Context) -> Next {
        let instance = self.sitting.exam.questions[self.question].clone();
        let steps = self.sitting.exam.steps(self.question);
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
        let mut lines = typesetter.wrap(&self.sitting.rules(), Tone::Plain);
        lines.push(Line::default());
        let focus = lines.len() + self.question;

        for (index, instance) in exam.questions.iter().enumerate() {
            let (pointer, tone) =
                if index == self.question { ("▸", Tone::Selected) } else { (" ", Tone::Plain) };
            let mut line = typesetter.line(&format!("{pointer}{:>2} ", index + 1), Tone::Strong);
            line.push(typesetter.narrower(11).cut(instance.title()), tone);
            line.pad_to(typesetter.width.saturating_sub(6));

            let (done, all) = exam.answered(index);
            let count = format!("{done}/{all}");
            line.push(format!("{count:>6}"), if done == 0 { Tone::Faint } else { Tone::Strong });
            lines.push(line);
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
            self.sitting.rules()
        )
    }
}

impl Screen for ExamScreen {
    fn heading(&self, _: &Context) -> (String, String) {
        let mut place = self.sitting.exam.paper.title.clone();
        if let Some(page) = self.sitting.page() {
            place += &format!(" › Question {} of {}", page.question + 1, self.count());
        }
        (place, self.sitting.clock())
    }

    fn commands(&self) -> Vec<Command<Self>> {
        let to_list =
            |label| Command::new(Key::Esc, label, "Go to the list of questions", Self::show_list);
        if self.is_confirming {
            return vec![
                Command::new(Key::Char('y'), "yes, hand in", "Hand in", Self::hand_in),
                Command::new(Key::Char('n'), "", "Go on with the exam", Self::show_list),
                to_list("not yet"),
            ];
        }

        let help = "Hand in, and see your marked script";
        let hand_in = Command::new(Key::Ctrl('d'), "hand in", help, Self::confirm);
        if self.sitting.page().is_some() {
            let next = "Go to the next step. Your answer is saved as you type";
            let look = "Look at the whole question and your answers";
            return vec![
                Command::new(Key::Enter, "next", next, Self::next_step),
                Command::new(Key::BackTab, "previous", "Go to the previous step", Self::step_back),
                Command::new(Key::Ctrl('p'), "", "", Self::step_back),
                Command::new(Key::Tab, "question", look, Self::look_back),
                Command::new(Key::Ctrl('w'), "", "", Self::look_back),
                Command::new(Key::Ctrl('n'), "", "Go to the next question", Self::next_question),
                hand_in,
                to_list("list"),
            ];
        }

        let answer = Command::new(
            Key::Enter,
            "answer",
            "Turn to the selected question",
            Self::open_question,
        );
        let mut commands =
            if self.sitting.has_started() { vec![answer, hand_in] } else { self.cover_commands() };
        let help = "Leave for now. A clock that has started keeps running";
        commands.push(Command::new(Key::Esc, "leave", help, |_, _| Next::Close));
        commands
    }

    fn typing(&self) -> Vec<(&'static str, &'static str)> {
        match self.sitting.page() {
            Some(page) => typing_keys(&page.draft),
            None => vec![("↑ ↓", "Select a question"), ("PgUp PgDn", "Scroll the question")],
        }
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect, _: &Context) {
        if let Some(page) = self.sitting.page() {
            return self.draw_page(page, canvas, area);
        }
        if self.sitting.has_started() && !self.is_confirming {
            return self.draw_list(canvas, area);
        }

        let room = canvas.pane(area, "Exam");
        let typesetter = canvas.typesetter(room).with_width(usize::from(room.width).min(76));
        self.scroll.draw(canvas, room, &typesetter.wrap(&self.notice(), Tone::Plain).into(), 0);
    }

    fn press(&mut self, key: Key, context: &mut Context) {
        if let Some(page) = self.sitting.page() {
            let is_essay = matches!(page.draft, Draft::Essay(_));
            if key == Key::Char('?') && !is_essay {
                context.tell(Some("There is no help in an exam. Ctrl-X lists the keys.".into()));
            } else if let Some(edit) = key.edit_of(&page.draft) {
                self.sitting.edit(&edit, &context.study);
                self.after_enter = false;
            } else {
                self.scroll.press(&key);
            }
        } else {
            match key {
                Key::Up => self.question = self.question.saturating_sub(1),
                Key::Down => self.question += 1,
                Key::Home => self.question = 0,
                Key::End => self.question = self.count(),
                _ => self.scroll.press(&key),
            }
        }
        self.keep_up(context);
    }

    fn has_clock(&self) -> bool {
        self.sitting.has_started()
    }

    fn notify(&mut self, _: Event, context: &mut Context) -> Next {
        self.sitting.sync(&context.study);
        self.keep_up(context);
        if self.sitting.is_over() { self.hand_in(context) } else { Next::Stay }
    }
}
