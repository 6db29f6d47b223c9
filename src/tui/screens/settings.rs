//! The course's conventions and the day of the exam.

use ratatui::layout::Rect;

use super::drill;
use crate::codes::linear::Side;
use crate::layout::{Block, Line, Tone, Typesetter};
use crate::notation::{Convention, Order, Vectors};
use crate::problem::convention::read_letter;
use crate::progress::Settings;
use crate::study::Request;
use crate::study::draft::LineEdit;
use crate::tui::canvas::Canvas;
use crate::tui::key::Key;
use crate::tui::screen::{Command, Context, Next, Screen};

pub const HELP: &str = "Choose your course's conventions and the day of your exam";
const INTRODUCTION: &str = "Courses write things in different ways. Choose what your notes use, \
                            and drills will follow. Problem files state their own.";
const LETTERS: [char; 5] = ['x', 'X', 'p', 'D', 'z'];
const LABEL_WIDTH: usize = 13;

#[derive(Clone, Copy, PartialEq)]
enum Field {
    Order,
    Layout,
    Vectors,
    Variable,
    ExamDate,
}

const FIELDS: [(Field, &str); 5] = [
    (Field::Order, "Bit order"),
    (Field::Layout, "Codewords"),
    (Field::Vectors, "Vectors"),
    (Field::Variable, "Variable"),
    (Field::ExamDate, "Exam date"),
];

pub struct SettingsScreen {
    convention: Convention,
    exam_date: LineEdit,
    selected: usize,
    mistake: Option<String>,
    /// The drill that is waiting for these.
    drill: Option<Request>,
}

pub fn open(drill: Option<Request>, context: &Context) -> Next {
    let Settings { convention, exam_date, .. } = context.study.store.settings();
    let exam_date = exam_date.filter(|&date| date >= context.study.now().date_naive());
    let exam_date = LineEdit::new(&exam_date.map(|date| date.to_string()).unwrap_or_default());
    Next::push(SettingsScreen {
        convention: convention.unwrap_or_default(),
        exam_date,
        selected: 0,
        mistake: None,
        drill,
    })
}

impl SettingsScreen {
    fn save(&mut self, context: &mut Context) -> Next {
        match Settings::read_exam_date(&self.exam_date.text(), context.study.now().date_naive()) {
            Ok(date) => context.study.store.set_exam_date(date),
            Err(mistake) => {
                (self.mistake, self.selected) = (Some(mistake), FIELDS.len() - 1);
                return Next::Stay;
            }
        }
        context.study.store.set_convention(self.convention);
        self.drill.take().map_or(Next::Close, |request| drill::start(request, context).instead())
    }

    fn change(&mut self, field: Field, is_forward: bool) {
        fn other<T: PartialEq>(value: &mut T, [first, second]: [T; 2]) {
            *value = if *value == first { second } else { first };
        }
        let convention = &mut self.convention;
        match field {
            Field::Order => other(&mut convention.order, [Order::HighFirst, Order::LowFirst]),
            Field::Layout => other(&mut convention.message_side, [Side::Left, Side::Right]),
            Field::Vectors => other(&mut convention.vectors, [Vectors::Rows, Vectors::Columns]),
            _ => {
                let step = if is_forward { 1 } else { LETTERS.len() - 1 };
                let at = LETTERS.iter().position(|&letter| letter == convention.variable);
                convention.variable = LETTERS[at.map_or(0, |at| (at + step) % LETTERS.len())];
            }
        }
    }

    /// A field's options with whether each is chosen, and what the choice means.
    fn options(&self, field: Field) -> (Vec<(String, bool)>, String) {
        let Convention { order, message_side, vectors, variable: x } = self.convention;
        let pair = |names: [&str; 2], is_first: bool, meanings: [&str; 2]| {
            (
                vec![(names[0].into(), is_first), (names[1].into(), !is_first)],
                meanings[usize::from(!is_first)].into(),
            )
        };
        match field {
            Field::Order => pair(
                ["highest power first", &format!("{x}⁰ first")],
                order == Order::HighFirst,
                [&format!("1011 is {x}³ + {x} + 1"), &format!("1011 is 1 + {x}² + {x}³")],
            ),
            Field::Layout => pair(
                ["message first", "check bits first"],
                message_side == Side::Left,
                ["G = [I | P] and H = [Pᵀ | I]", "G = [P | I] and H = [I | Pᵀ]"],
            ),
            Field::Vectors => pair(
                ["rows", "columns"],
                vectors == Vectors::Rows,
                ["c = mG, and G has k rows", "c = Gm, and G has k columns"],
            ),
            Field::Variable => {
                let letters = LETTERS.into_iter().chain(Some(x).filter(|x| !LETTERS.contains(x)));
                (
                    letters.map(|letter| (letter.into(), letter == x)).collect(),
                    "Or type any letter".into(),
                )
            }
            Field::ExamDate => {
                (Vec::new(), "Optional: YYYY-MM-DD. Every skill comes up before that day.".into())
            }
        }
    }

    fn form(&self, typesetter: Typesetter) -> (Block, usize) {
        let mut form = Block::from(typesetter.wrap(INTRODUCTION, Tone::Plain));
        let mut focus = 0;
        for index in 0..FIELDS.len() {
            form.lines.push(Line::default());
            if index == self.selected {
                focus = form.height();
            }
            form.append(self.field(typesetter, index));
        }

        if let Some(mistake) = &self.mistake {
            let sign = " ".repeat(LABEL_WIDTH) + "✗ ";
            let text = format!("Not saved: {mistake}.");
            form.lines.extend(typesetter.hang(&sign, Tone::Wrong, &text, Tone::Wrong));
        }
        (form, focus)
    }

    /// One setting, with what it means under it.
    fn field(&self, typesetter: Typesetter, index: usize) -> Block {
        let (field, name) = FIELDS[index];
        let is_selected = index == self.selected;
        let mut line = typesetter.line(if is_selected { "▸ " } else { "  " }, Tone::Strong);
        line.push(name, if is_selected { Tone::Selected } else { Tone::Strong });
        line.pad_to(LABEL_WIDTH);

        let (options, meaning) = self.options(field);
        for (option, is_chosen) in options {
            let (sign, tone) = if is_chosen { ("(•)", Tone::Lit) } else { ("( )", Tone::Plain) };
            line.push(typesetter.text(&format!("{sign} {option}   ")), tone);
        }

        let mut block = if field == Field::ExamDate {
            typesetter.with_width(LABEL_WIDTH + 20).line_edit(&self.exam_date, &line, is_selected)
        } else {
            Block::from(vec![line])
        };
        let indent = " ".repeat(LABEL_WIDTH);
        block.lines.extend(typesetter.hang(&indent, Tone::Plain, &meaning, Tone::Faint));
        block
    }
}

impl Screen for SettingsScreen {
    fn heading(&self, _: &Context) -> (String, String) {
        ("checkbit › Settings".into(), "↑ ↓ select   ← → change".into())
    }

    fn commands(&self) -> Vec<Command<Self>> {
        vec![
            Command::new(
                Key::Enter,
                if self.drill.is_some() { "save and start" } else { "save" },
                "Keep these settings",
                Self::save,
            ),
            Command::new(Key::Esc, "cancel", "Leave the settings as they were", |_, _| Next::Close),
        ]
    }

    fn typing(&self) -> Vec<(&'static str, &'static str)> {
        vec![("↑ ↓ Tab", "Select a setting"), ("← → Space", "Change it")]
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect, _: &Context) {
        let room = canvas.pane(area, "Your course");
        let (form, focus) = self.form(canvas.typesetter(room));
        canvas.following(room, &form, focus);
    }

    fn press(&mut self, key: Key, _: &mut Context) {
        match (key, FIELDS[self.selected].0) {
            (Key::Up | Key::BackTab, _) => {
                self.selected = (self.selected + FIELDS.len() - 1) % FIELDS.len()
            }
            (Key::Down | Key::Tab, _) => self.selected = (self.selected + 1) % FIELDS.len(),
            (key, Field::ExamDate) => key.edit().iter().for_each(|edit| self.exam_date.edit(edit)),
            (key @ (Key::Left | Key::Right | Key::Char(' ')), field) => {
                self.change(field, key != Key::Left)
            }
            (Key::Char(letter), Field::Variable) => {
                self.convention.variable =
                    read_letter(&letter.to_string()).unwrap_or(self.convention.variable);
            }
            _ => {}
        }
    }
}
