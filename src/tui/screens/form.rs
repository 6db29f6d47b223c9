//! The student's own problem, entered in a form and previewed as it is typed.

use std::collections::HashMap;
use std::path::Path;

use ratatui::layout::Rect;

use super::problem;
use crate::codes::monitor::Monitor;
use crate::files::form::{self, Question};
use crate::files::{disk, write};
use crate::given::Refusal;
use crate::layout::{Block, Line, Tone, Typesetter};
use crate::notation::Convention;
use crate::problem::{Instance, Paper};
use crate::study::RolledProblem;
use crate::study::draft::LineEdit;
use crate::tui::canvas::{Canvas, split_left};
use crate::tui::key::Key;
use crate::tui::screen::{Command, Context, Next, Screen};

const FILE: &str = "file";
const LABELS: usize = 13;

pub struct Form {
    typed: HashMap<&'static str, LineEdit>,
    chosen: form::Values,
    questions: Vec<Question>,
    selected: usize,
    outcome: Result<Instance, Refusal>,
}

pub fn open(context: &Context) -> Next {
    let convention: Convention = context.study.store.settings().convention.unwrap_or_default();
    let typed = HashMap::from([(FILE, LineEdit::new("my-problem.yaml"))]);
    let outcome = Err(Refusal::new(&None, "", ""));
    let mut form = Form {
        typed,
        chosen: form::starting_values(convention),
        questions: Vec::new(),
        selected: 1,
        outcome,
    };
    form.update();
    Next::push(form)
}

impl Form {
    fn values(&self) -> form::Values {
        self.chosen
            .clone()
            .into_iter()
            .chain(self.typed.iter().map(|(key, edit)| (*key, edit.text())))
            .collect()
    }

    fn update(&mut self) {
        self.questions = form::questions(&self.values());
        self.questions.push(Question {
            key: FILE,
            about: "Ctrl-S saves the problem under this name.".into(),
            choices: Vec::new(),
        });
        self.selected = self.selected.min(self.questions.len() - 1);
        self.outcome = form::problem(&self.values())
            .and_then(|problem| problem.instance(1, &Monitor::impatient()));
    }

    /// Enter goes through the form up to the task's last given, and then starts.
    fn enter(&mut self, context: &mut Context) -> Next {
        let conventions =
            self.questions.iter().position(|question| question.key == "order").unwrap_or(0);
        if self.selected + 1 < conventions {
            self.selected += 1;
            return Next::Stay;
        }
        self.start(context)
    }

    fn start(&mut self, _: &mut Context) -> Next {
        let problem = form::problem(&self.values());
        Next::after(
            move |monitor| {
                let rolled = problem
                    .and_then(|problem| problem.instance(1, monitor))
                    .map(RolledProblem::loose);
                rolled.map_err(|refusal| explained(&refusal))
            },
            |rolled, context| problem::open(rolled, None, context),
        )
    }

    fn save(&mut self, context: &mut Context) -> Next {
        let name = self.typed[FILE].text();
        let saved = self.outcome.as_ref().map_err(explained).and_then(|instance| {
            let paper = Paper {
                problems: vec![instance.problem.clone().in_newest_format()],
                ..Paper::default()
            };
            disk::save(Path::new(name.trim()), &write::file(&paper), false).map_err(|refusal| {
                format!("Not saved: {refusal}. Type another name in the last field.")
            })
        });
        context.notice = Some(saved.map_or_else(
            |message| message,
            |()| format!("Saved. To open it later, run: checkbit {name}"),
        ));
        Next::Stay
    }

    fn fields(&self, typesetter: Typesetter) -> Block {
        let values = self.values();
        let mut block = Block::default();
        for (index, question) in self.questions.iter().enumerate() {
            if matches!(question.key, "task" | "order" | FILE) {
                block.lines.push(Line::default());
            }

            let is_selected = index == self.selected;
            let label = label(typesetter, question.key, is_selected);
            block.append(match question.chosen(&values) {
                Some(chosen) => choice_field(typesetter, chosen, label, is_selected),
                None => {
                    let typed = self.typed.get(question.key).cloned().unwrap_or_default();
                    typesetter.line_edit(&typed, &label, is_selected)
                }
            });
        }
        block
    }

    /// Types in the selected field, or changes its choice.
    fn edit_field(&mut self, key: &Key) {
        let question = &self.questions[self.selected];
        let values = self.values();
        let chosen = question.chosen(&values);
        let place =
            chosen.and_then(|chosen| question.choices.iter().position(|choice| choice == chosen));

        if let Some(place) = place {
            if let Some(next) = next_choice(&question.choices, place, key) {
                self.chosen.insert(question.key, question.choices[next].clone());
            }
        } else if let Some(edit) = key.edit() {
            self.typed.entry(question.key).or_default().edit(&edit);
        }
        self.update();
    }

    /// What the selected field is for, its choices, and the problem so far.
    fn guide(&self, typesetter: Typesetter) -> Vec<Line> {
        let question = &self.questions[self.selected];
        let mut lines = typesetter.wrap(&question.about, Tone::Plain);
        if let Some(chosen) = question.chosen(&self.values()) {
            let mark = |choice: &String| {
                if choice == chosen { format!("[{choice}]") } else { choice.clone() }
            };
            let choices: Vec<String> = question.choices.iter().map(mark).collect();
            lines.extend(
                typesetter.wrap(&format!("← → choose: {}", choices.join(", ")), Tone::Faint),
            );
        }
        lines.push(Line::new(typesetter.rule(typesetter.width), Tone::Faint));
        lines.extend(match &self.outcome {
            Ok(instance) => {
                let warnings = instance.code.iter().flat_map(|code| &code.warnings);
                let warnings = warnings
                    .flat_map(|warning| typesetter.lead("Warning:", Tone::Lit, &reason(warning)));
                warnings.chain(typesetter.paper(instance, |_, _| Vec::new())).collect()
            }
            Err(refusal) => typesetter.lead("Not ready:", Tone::Lit, &reason(refusal)),
        });
        lines
    }
}

fn label(typesetter: Typesetter, key: &str, is_selected: bool) -> Line {
    let name = typesetter.with_width(LABELS - 2).cut(key);
    let (pointer, tone) = if is_selected { ("▸", Tone::Strong) } else { (" ", Tone::Plain) };
    let mut label = typesetter.line(&format!("{pointer}{name}"), tone);
    label.pad_to(LABELS);
    label
}

fn choice_field(typesetter: Typesetter, chosen: &str, label: Line, is_selected: bool) -> Block {
    let chosen = typesetter.narrower(LABELS + 4).cut(chosen);
    let text = typesetter.text("‹ ") + &chosen + &typesetter.text(" ›");
    let line = label.with(text, if is_selected { Tone::Selected } else { Tone::Plain });
    Block { cursor: is_selected.then_some((0, LABELS)), ..vec![line].into() }
}

/// Where a key moves to from the choice at `place`. It goes round at the ends.
fn next_choice(choices: &[String], place: usize, key: &Key) -> Option<usize> {
    let count = choices.len();
    match key {
        Key::Left => Some((place + count - 1) % count),
        Key::Right | Key::Char(' ') => Some((place + 1) % count),
        Key::Char(letter) => {
            let mut later = (1..=count).map(|step| (place + step) % count);
            later.find(|&next| choices[next].to_lowercase().starts_with(*letter))
        }
        _ => None,
    }
}

fn explained(refusal: &Refusal) -> String {
    format!("Not ready: {}", reason(refusal))
}

fn reason(refusal: &Refusal) -> String {
    format!("{}; {}.", refusal.cause, refusal.help.trim_end_matches('.'))
}

impl Screen for Form {
    fn heading(&self, _: &Context) -> (String, String) {
        ("Your own problem".into(), String::new())
    }

    fn commands(&self) -> Vec<Command<Self>> {
        vec![
            Command::new(
                Key::Enter,
                "next",
                "Go to the next field. After the task's givens, start",
                Self::enter,
            ),
            Command::new(Key::Ctrl('g'), "start", "Walk through the problem", Self::start),
            Command::new(Key::Ctrl('s'), "save", "Save the problem as a file", Self::save),
            Command::back(),
        ]
    }

    fn typing(&self) -> Vec<(&'static str, &'static str)> {
        vec![
            ("↑ ↓ Tab", "Move among the fields"),
            ("← →", "Change a choice. A letter jumps to the next that starts with it"),
            ("Ctrl-U", "Clear a field"),
        ]
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect, _: &Context) {
        let (left, right) = split_left(area, (usize::from(area.width) * 55 / 100).min(70));
        let room = canvas.pane(left, "Givens");
        canvas.following(room, &self.fields(canvas.typesetter(room)), 0);
        let room = canvas.pane(right, self.questions[self.selected].key);
        canvas.lines(room, &self.guide(canvas.typesetter(room)));
    }

    fn press(&mut self, key: Key, _: &mut Context) {
        match key {
            Key::Up | Key::BackTab => self.selected = self.selected.saturating_sub(1),
            Key::Down | Key::Tab => {
                self.selected = (self.selected + 1).min(self.questions.len() - 1)
            }
            _ => self.edit_field(&key),
        }
    }
}
