//! Choosing what to drill.

use ratatui::layout::Rect;

use super::{drill, reader, settings};
use crate::given::Level;
use crate::layout::{Block, Line, Tone, Typesetter};
use crate::progress::Stats;
use crate::study::Request;
use crate::tui::canvas::Canvas;
use crate::tui::key::Key;
use crate::tui::screen::{Command, Context, Event, Next, Screen};

struct Picker {
    stats: Stats,
    /// Counts the first line, the topics and the skills.
    selected: usize,
    level: Option<Level>,
}

pub fn open(context: &Context) -> Next {
    Next::push(Picker { stats: standing(context), selected: 0, level: None })
}

fn standing(context: &Context) -> Stats {
    let store = &context.study.store;
    store.skill_stats(context.study.now()).within(&store.settings().syllabus)
}

impl Picker {
    /// What each line that can be selected asks for. The first names nothing, which means all.
    fn choices(&self) -> Vec<Request> {
        let any = Request { level: self.level, ..Request::default() };
        let mut choices = vec![any.clone()];
        for topic in &self.stats.topics {
            choices.push(Request { topics: vec![topic.topic], ..any.clone() });
            choices.extend(
                topic
                    .skills
                    .iter()
                    .map(|skill| Request { skills: vec![skill.task], ..any.clone() }),
            );
        }
        choices
    }

    fn read(&mut self, context: &mut Context) -> Next {
        let chosen = self.choices().swap_remove(self.selected);
        match (chosen.skills.first(), chosen.topics.first()) {
            (Some(task), _) => reader::open_lesson(
                task,
                context.study.store.settings().convention.unwrap_or_default(),
            ),
            (_, Some(&topic)) => reader::open_note(topic),
            _ => Next::Stay,
        }
    }

    fn list(&self, typesetter: Typesetter) -> (Block, usize) {
        let typesetter = typesetter.narrower(2);
        let first = Line::new(typesetter.cut("Whatever is due or weakest"), Tone::Strong);
        let topics =
            self.stats.topics.iter().map(|topic| typesetter.topic_skills(topic, &self.stats));

        let mut lines = vec![typesetter.skills_heading().after(Line::new("  ", Tone::Plain))];
        let mut focus = 0;
        let mut choice = 0;
        for group in std::iter::once(vec![first]).chain(topics) {
            for mut line in group {
                let mut pointer = "  ";
                if choice == self.selected {
                    focus = lines.len();
                    pointer = "▸ ";
                    line.spans[0].tone = Tone::Selected;
                }
                lines.push(line.after(typesetter.line(pointer, Tone::Strong)));
                choice += 1;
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
                "Start a round of ten fresh problems",
                |picker: &mut Self, context| {
                    drill::start(picker.choices().swap_remove(picker.selected), context)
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
            Command::new(
                Key::F(2),
                "lesson",
                "Read the skill's lesson, or the topic's note",
                Self::read,
            ),
            Command::new(Key::Char('c'), "settings", settings::HELP, |_, context| {
                settings::open(None, context)
            }),
            Command::back(),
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
            self.stats = standing(context);
        }
        Next::Stay
    }
}
