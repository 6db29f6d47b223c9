//! Choosing what to drill, and moving from one drill problem to the next.

use ratatui::layout::Rect;

use super::{problem, settings};
use crate::given::Level;
use crate::layout::{Block, Line, Tone, Typesetter};
use crate::progress::Stats;
use crate::study::{Drill, Request};
use crate::tasks::Task;
use crate::tui::canvas::Canvas;
use crate::tui::key::Key;
use crate::tui::screen::{Command, Context, Event, Next, Screen};

/// Starts a run. The first one ever asks for the course's conventions.
pub fn start(request: Request, context: &mut Context) -> Next {
    let Some(convention) = context.study.store.settings().convention else {
        return settings::open(Some(request), context);
    };
    context.drill = Some(Drill::new(request, convention, rand::random()));
    next(context)
}

/// Opens the run's next problem.
pub fn next(context: &mut Context) -> Next {
    match context.drill.as_mut().map(|drill| drill.next(&context.study)) {
        Some(Ok(rolled)) => return problem::open(rolled, None, context),
        Some(Err(refusal)) => context.notice = Some(format!("No problem could be set: {refusal}.")),
        None => {}
    }
    Next::Stay
}

pub struct Picker {
    stats: Stats,
    /// Counts the first line, the topics and the skills.
    selected: usize,
    level: Option<Level>,
}

pub fn open_picker(context: &Context) -> Next {
    Next::push(Picker {
        stats: context.study.store.stats(context.study.now()),
        selected: 0,
        level: None,
    })
}

impl Picker {
    /// The skills behind each line that can be selected. The first names none, which means all.
    fn choices(&self) -> Vec<Vec<&'static Task>> {
        let mut choices = vec![Vec::new()];
        for topic in &self.stats.topics {
            choices.push(topic.skills.iter().map(|skill| skill.task).collect());
            choices.extend(topic.skills.iter().map(|skill| vec![skill.task]));
        }
        choices
    }

    fn list(&self, typesetter: Typesetter) -> (Block, usize) {
        let typesetter = typesetter.narrower(2);
        let first = Line::new(typesetter.cut("Whatever is due or weakest"), Tone::Strong);
        let mut lines = vec![typesetter.skills_heading().after(Line::new("  ", Tone::Plain))];
        let (mut focus, mut choices) = (0, 0..);
        for group in [vec![first]].into_iter().chain(
            self.stats.topics.iter().map(|topic| typesetter.topic_skills(topic, &self.stats)),
        ) {
            for (mut line, choice) in group.into_iter().zip(&mut choices) {
                if choice == self.selected {
                    focus = lines.len();
                    line.spans.iter_mut().take(1).for_each(|span| span.tone = Tone::Selected);
                }
                lines.push(
                    line.after(
                        typesetter
                            .line(if choice == self.selected { "▸ " } else { "  " }, Tone::Strong),
                    ),
                );
            }
            lines.push(Line::default());
        }
        lines.pop();
        (Block { heading: 1, ..lines.into() }, focus)
    }
}

impl Screen for Picker {
    fn heading(&self, _: &Context) -> (String, String) {
        let level =
            self.level.map_or("follows your results".into(), |level| level.number().to_string());
        ("checkbit › Drills".into(), format!("Level: {level}"))
    }

    fn commands(&self) -> Vec<Command<Self>> {
        vec![
            Command::new(
                Key::Enter,
                "drill",
                "Start an endless run of fresh problems",
                |picker: &mut Self, context| {
                    let skills = picker.choices().swap_remove(picker.selected);
                    start(Request { skills, level: picker.level, seed: None }, context)
                },
            ),
            Command::new(
                Key::Tab,
                "level",
                "Fix the level, or let it follow your results",
                |picker: &mut Self, _| {
                    picker.level = Level::ALL.into_iter().find(|&level| Some(level) > picker.level);
                    Next::Stay
                },
            ),
            Command::new(Key::Char('c'), "settings", settings::HELP, |_, context| {
                settings::open(None, context)
            }),
            Command::new(Key::Esc, "back", "Go back", |_, _| Next::Close),
        ]
    }

    fn typing(&self) -> Vec<(&'static str, &'static str)> {
        vec![("↑ ↓ PgUp PgDn", "Select a topic or a skill")]
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect, _: &Context) {
        let room = canvas.pane(area, "What would you like to practise?");
        let (list, focus) = self.list(canvas.typesetter(room));
        canvas.following(room, &list, focus);
    }

    fn press(&mut self, key: Key, _: &mut Context) {
        let selected = key.moves(self.selected).unwrap_or(self.selected);
        self.selected = selected.min(self.choices().len() - 1);
    }

    fn notify(&mut self, event: Event, context: &mut Context) -> Next {
        if event == Event::Uncovered {
            self.stats = context.study.store.stats(context.study.now());
        }
        Next::Stay
    }
}
