//! One line of text being typed.

use super::Edit;
use crate::limits;

/// Enough for any answer within the limits, and little enough to read again at every key.
const LONGEST: usize = 1 << 15;

#[derive(Clone, Debug, Default)]
pub struct LineEdit {
    pub(super) chars: Vec<char>,
    pub cursor: usize,
}

impl LineEdit {
    pub fn new(text: &str) -> Self {
        let mut edit = Self::default();
        edit.insert(text, usize::MAX);
        edit
    }

    pub fn text(&self) -> String {
        self.chars.iter().collect()
    }

    pub fn is_empty(&self) -> bool {
        self.chars.is_empty()
    }

    /// Line breaks become `;`, which every reader takes for one. LaTeX has its own.
    fn insert(&mut self, text: &str, longest: usize) {
        let lines = text.split(['\n', '\r']).filter(|line| !line.is_empty());
        let mut joined = String::new();
        for line in lines.take(limits::CODE_LENGTH + 2) {
            if !joined.is_empty() {
                let runs_on = joined.contains('\\') || joined.ends_with([';', ',', '[']);
                joined += if runs_on { " " } else { "; " };
            }
            joined += line;
        }

        let spaced = joined.chars().map(|symbol| if symbol == '\t' { ' ' } else { symbol });
        self.insert_exactly(spaced.filter(|symbol| !symbol.is_control()), longest);
    }

    /// Takes as many of `symbols` as keep the text within `longest`.
    pub(super) fn insert_exactly(&mut self, symbols: impl Iterator<Item = char>, longest: usize) {
        let added: Vec<char> = symbols.take(longest.saturating_sub(self.chars.len())).collect();
        self.chars.splice(self.cursor..self.cursor, added.iter().copied());
        self.cursor += added.len();
    }

    pub fn edit(&mut self, edit: &Edit) {
        match edit {
            Edit::Type(c) => self.insert(&c.to_string(), LONGEST),
            Edit::Paste(text) => self.insert(text, LONGEST),
            Edit::Backspace if self.cursor > 0 => {
                self.cursor -= 1;
                self.chars.remove(self.cursor);
            }
            Edit::Delete if self.cursor < self.chars.len() => _ = self.chars.remove(self.cursor),
            Edit::Left => self.cursor = self.cursor.saturating_sub(1),
            Edit::Right => self.cursor = (self.cursor + 1).min(self.chars.len()),
            Edit::Home => self.cursor = 0,
            Edit::End => self.cursor = self.chars.len(),
            Edit::Clear => *self = Self::default(),
            _ => {}
        }
    }
}
