//! A line of text whose pieces say what they mean, and leave colours to the front end.

use unicode_width::UnicodeWidthStr;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tone {
    #[default]
    Plain,
    /// Scaffolding: rules, empty cells, paths not taken.
    Faint,
    Strong,
    /// What to look at now: the live bits, the path taken, the word found.
    Lit,
    /// Where the student types.
    Field,
    /// The item under the selection.
    Selected,
    Right,
    Wrong,
    /// The verdict on a step that lost marks, which a reader can jump to.
    Lost,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Span {
    pub text: String,
    pub tone: Tone,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Line {
    pub spans: Vec<Span>,
}

impl Line {
    pub fn new(text: impl AsRef<str>, tone: Tone) -> Self {
        Self::default().with(text, tone)
    }

    pub fn push(&mut self, text: impl AsRef<str>, tone: Tone) {
        match self.spans.last_mut() {
            Some(last) if last.tone == tone => last.text.push_str(text.as_ref()),
            _ => self.spans.push(Span { text: text.as_ref().to_owned(), tone }),
        }
    }

    pub fn with(mut self, text: impl AsRef<str>, tone: Tone) -> Self {
        self.push(text, tone);
        self
    }

    pub fn append(&mut self, other: &Line) {
        other.spans.iter().for_each(|span| self.push(&span.text, span.tone));
    }

    /// This line after `prefix`.
    pub fn after(&self, mut prefix: Line) -> Line {
        prefix.append(self);
        prefix
    }

    /// Adds spaces up to `column`.
    pub fn pad_to(&mut self, column: usize) {
        self.pad_by(column.saturating_sub(self.width()));
    }

    /// Adds spaces without measuring the line, which is slow if done for each of many cells.
    pub fn pad_by(&mut self, spaces: usize) {
        match spaces {
            0 => {}
            1 => self.push(" ", Tone::Plain),
            _ => self.push(" ".repeat(spaces), Tone::Plain),
        }
    }

    pub fn width(&self) -> usize {
        self.spans.iter().map(|span| width(&span.text)).sum()
    }

    /// The bare text, without trailing spaces.
    pub fn text(&self) -> String {
        let mut text: String = self.spans.iter().map(|span| span.text.as_str()).collect();
        text.truncate(text.trim_end().len());
        text
    }
}

/// Long rows of cells are measured often, and hold only ASCII and the middle dot.
fn width(text: &str) -> usize {
    match text.is_ascii() {
        true => text.len(),
        false if text.chars().all(|symbol| symbol.is_ascii() || symbol == '·') => {
            text.chars().count()
        }
        false => text.width(),
    }
}

/// Lines that belong together, and the place in them where typing goes.
#[derive(Clone, Debug, Default)]
pub struct Block {
    pub lines: Vec<Line>,
    /// As (line, column).
    pub cursor: Option<(usize, usize)>,
    /// The lines at the top that head the rest, and stay in view when it scrolls.
    pub heading: usize,
}

impl Block {
    pub fn width(&self) -> usize {
        self.lines.iter().map(Line::width).max().unwrap_or(0)
    }

    pub fn height(&self) -> usize {
        self.lines.len()
    }

    /// Puts `below` under these lines. Its cursor, if it has one, becomes the block's.
    pub fn append(&mut self, below: Block) {
        if let Some((line, column)) = below.cursor {
            self.cursor = Some((self.height() + line, column));
        }
        self.lines.extend(below.lines);
    }
}

impl From<Vec<Line>> for Block {
    fn from(lines: Vec<Line>) -> Self {
        Self { lines, ..Self::default() }
    }
}
