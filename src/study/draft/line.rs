//! One line of text being typed.

use super::Edit;

/// Enough for any answer within the limits, and little enough to read again at every key.
const LONGEST: usize = 1 << 15;

#[derive(Clone, Debug, Default)]
pub struct LineEdit {
    chars: Vec<char>,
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
        let lines = text
            .split(['\n', '\r'])
            .filter(|line| !line.is_empty())
            .take(crate::limits::CODE_LENGTH + 2)
            .map(str::to_owned);
        let text = lines
            .reduce(|text, line| {
                if text.contains('\\') || text.ends_with([';', ',', '[']) {
                    text + " " + &line
                } else {
                    text + "; " + &line
                }
            })
            .unwrap_or_default();
        let spaced = text.chars().map(|c| if c == '\t' { ' ' } else { c });
        let added: Vec<char> = spaced
            .filter(|c| !c.is_control())
            .take(longest.saturating_sub(self.chars.len()))
            .collect();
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
