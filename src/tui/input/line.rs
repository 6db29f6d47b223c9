//! One line of text being typed.

use unicode_width::UnicodeWidthStr;

use crate::layout::{Block, Line, Tone, Typesetter};
use crate::tui::key::Key;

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
        edit.insert(text);
        edit
    }

    pub fn text(&self) -> String {
        self.chars.iter().collect()
    }

    pub fn is_empty(&self) -> bool {
        self.chars.is_empty()
    }

    /// Line breaks become `;`, which every reader takes for one. LaTeX has its own.
    fn insert(&mut self, text: &str) {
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
        let added: Vec<char> =
            spaced.filter(|c| !c.is_control()).take(LONGEST - self.chars.len()).collect();
        self.chars.splice(self.cursor..self.cursor, added.iter().copied());
        self.cursor += added.len();
    }

    pub fn press(&mut self, key: &Key) {
        match key {
            Key::Char(c) => self.insert(&c.to_string()),
            Key::Paste(text) => self.insert(text),
            Key::Backspace if self.cursor > 0 => {
                self.cursor -= 1;
                self.chars.remove(self.cursor);
            }
            Key::Delete if self.cursor < self.chars.len() => _ = self.chars.remove(self.cursor),
            Key::Left => self.cursor = self.cursor.saturating_sub(1),
            Key::Right => self.cursor = (self.cursor + 1).min(self.chars.len()),
            Key::Home | Key::Ctrl('a') => self.cursor = 0,
            Key::End | Key::Ctrl('e') => self.cursor = self.chars.len(),
            Key::Ctrl('u') => *self = Self::default(),
            _ => {}
        }
    }

    /// The text on ruled lines after `label`.
    pub fn block(&self, typesetter: Typesetter, label: &Line, has_cursor: bool) -> Block {
        let (indent, mut block) = (label.width(), Block::from(vec![label.clone()]));
        let end = typesetter.width.max(indent + 4);
        let mut column = indent;
        for (index, symbol) in self
            .chars
            .iter()
            .map(|c| typesetter.text(&c.to_string()))
            .chain([" ".into()])
            .enumerate()
        {
            if column + symbol.width() > end {
                block.lines.push(Line::new(" ".repeat(indent), Tone::Plain));
                column = indent;
            }
            let last = block.height() - 1;
            if has_cursor && index == self.cursor {
                block.cursor = Some((last, column));
            }
            column += symbol.width();
            block.lines[last].push(symbol, Tone::Field);
        }
        let last = block.height() - 1;
        block.lines[last].push(" ".repeat(end.saturating_sub(column)), Tone::Field);
        block
    }
}
