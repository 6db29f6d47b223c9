//! What a plan is made from: the topics of the exam, its date, and the hours that there are.

use ratatui::layout::Rect;

use super::plan;
use crate::layout::{Block, Line, Tone, Typesetter};
use crate::progress::{Budget, Settings, Syllabus};
use crate::study::draft::LineEdit;
use crate::tasks::Topic;
use crate::tui::canvas::Canvas;
use crate::tui::key::Key;
use crate::tui::screen::{Command, Context, Next, Screen};

/// The lines to type, which come after the topics: a label and a remark for each.
const FIELDS: [(&str, &str); 2] =
    [("Exam date", "YYYY-MM-DD, or nothing"), ("Hours", "in all until then, or nothing")];
const FIELD_WIDTH: usize = 28;

struct SyllabusScreen {
    topics: Vec<(Topic, bool)>,
    typed: [LineEdit; 2],
    selected: usize,
    mistake: Option<String>,
}

pub fn open(context: &Context) -> Next {
    let settings = context.study.store.settings();
    let date = settings.exam_date.filter(|&date| date >= context.study.now().date_naive());
    let typed = [date.map(|date| date.to_string()), settings.budget.map(hours)];

    Next::push(SyllabusScreen {
        topics: Topic::all()
            .into_iter()
            .map(|topic| (topic, settings.syllabus.covers(topic)))
            .collect(),
        typed: typed.map(|text| LineEdit::new(&text.unwrap_or_default())),
        selected: 0,
        mistake: None,
    })
}

fn hours(budget: Budget) -> String {
    ((f64::from(budget.minutes) / 0.6).round() / 100.0).to_string()
}

impl SyllabusScreen {
    /// The error has the line to mend.
    fn read(&self, context: &Context) -> Result<Settings, (usize, String)> {
        let now = context.study.now();
        let mut settings = context.study.store.settings();
        let ticked: Vec<Topic> = self
            .topics
            .iter()
            .filter(|(_, is_ticked)| *is_ticked)
            .map(|(topic, _)| *topic)
            .collect();
        if ticked.is_empty() {
            return Err((0, "tick at least one topic".into()));
        }

        settings.syllabus = Syllabus::of(ticked);
        settings.exam_date = Settings::read_exam_date(&self.typed[0].text(), now.date_naive())
            .map_err(|why| (self.topics.len(), why))?;
        // Hours that are left as they were go on counting down.
        if settings.budget.map(hours) != Some(self.typed[1].text()) {
            settings.budget = Budget::read(&self.typed[1].text(), now)
                .map_err(|why| (self.topics.len() + 1, why))?;
        }
        Ok(settings)
    }

    fn save(&mut self, context: &mut Context) -> Next {
        match self.read(context) {
            Ok(settings) => {
                context.study.store.set_plan(&settings);
                plan::open(context).instead()
            }
            Err((line, why)) => {
                self.selected = line;
                self.mistake = Some(format!("Not saved: {why}."));
                Next::Stay
            }
        }
    }

    fn tick_all(&mut self, _: &mut Context) -> Next {
        let is_any_clear = self.topics.iter().any(|(_, is_ticked)| !is_ticked);
        self.topics.iter_mut().for_each(|(_, is_ticked)| *is_ticked = is_any_clear);
        Next::Stay
    }

    fn form(&self, typesetter: Typesetter) -> (Block, usize) {
        let introduction = "Tick what your exam covers. The course hides the rest, and the plan \
                            adds only the skills that your topics need.";
        let mut form = Block::from(typesetter.wrap(introduction, Tone::Plain));
        form.lines.push(Line::default());
        let focus = form.height() + self.selected;
        let label = |index: usize, text: &str| match index == self.selected {
            true => typesetter.line("▸ ", Tone::Strong).with(typesetter.text(text), Tone::Selected),
            false => typesetter.line(&format!("  {text}"), Tone::Plain),
        };

        for (index, (topic, is_ticked)) in self.topics.iter().enumerate() {
            let tick = if *is_ticked { "[x]" } else { "[ ]" };
            form.lines.push(label(index, &format!("{tick} {}", topic.title())));
        }

        form.lines.push(Line::default());
        for (((name, remark), typed), index) in
            FIELDS.iter().zip(&self.typed).zip(self.topics.len()..)
        {
            let mut label = label(index, name);
            label.pad_to(13);
            let mut field =
                typesetter.with_width(FIELD_WIDTH).line_edit(typed, &label, index == self.selected);
            field.lines[0].push(format!("  {remark}"), Tone::Faint);
            form.append(field);
        }

        form.lines
            .extend(self.mistake.iter().flat_map(|why| typesetter.lead("✗", Tone::Wrong, why)));
        (form, focus)
    }
}

impl Screen for SyllabusScreen {
    fn heading(&self, _: &Context) -> (String, String) {
        ("checkbit › Plan".into(), "↑ ↓ select   Space ticks".into())
    }

    fn commands(&self) -> Vec<Command<Self>> {
        vec![
            Command::new(Key::Enter, "make the plan", "Keep these, and see the plan", Self::save),
            Command::new(
                Key::Ctrl('a'),
                "all or none",
                "Tick every topic, or clear them all",
                Self::tick_all,
            ),
            Command::new(Key::Esc, "cancel", "Leave things as they were", |_, _| Next::Close),
        ]
    }

    fn typing(&self) -> Vec<(&'static str, &'static str)> {
        vec![("↑ ↓ Tab", "Select a line"), ("Space", "Tick or clear a topic")]
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect, _: &Context) {
        let room = canvas.pane(area, "Your exam");
        let (form, focus) = self.form(canvas.typesetter(room));
        canvas.following(room, &form, focus);
    }

    fn press(&mut self, key: Key, _: &mut Context) {
        let count = self.topics.len() + FIELDS.len();
        match (&key, self.selected.checked_sub(self.topics.len())) {
            (Key::Up | Key::BackTab, _) => self.selected = (self.selected + count - 1) % count,
            (Key::Down | Key::Tab, _) => self.selected = (self.selected + 1) % count,
            (_, Some(field)) => key.edit().iter().for_each(|edit| self.typed[field].edit(edit)),
            (Key::Char(' ' | 'x'), None) => self.topics[self.selected].1 ^= true,
            _ => {}
        }
    }
}
