//! Text on its way to a terminal.

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::ascii::transliterate;
use super::{Line, Tone};

/// Lays things out for a width and a character set. All text goes through [`Typesetter::text`].
#[derive(Clone, Copy, Debug)]
pub struct Typesetter {
    pub width: usize,
    pub ascii: bool,
}

impl Typesetter {
    pub fn with_width(self, width: usize) -> Self {
        Self { width, ..self }
    }

    pub fn narrower(self, by: usize) -> Self {
        self.with_width(self.width.saturating_sub(by))
    }

    /// One line of anyone's text, with nothing left in it that a terminal would obey.
    pub fn text(self, text: &str) -> String {
        if text.bytes().all(|byte| matches!(byte, b' '..=b'~')) {
            return text.into();
        }
        let reorders = |c: char| matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
        let harmless = |c: char| match c {
            c if c.is_control() && c.is_whitespace() => ' ',
            c if c.is_control() || reorders(c) => '\u{fffd}',
            c => c,
        };
        let text: String = text.chars().map(harmless).collect();
        if self.ascii && !text.is_ascii() { transliterate(&text) } else { text }
    }

    pub fn line(self, text: &str, tone: Tone) -> Line {
        Line::new(self.text(text), tone)
    }

    /// The text, cut to the width with an ellipsis.
    pub fn cut(self, text: &str) -> String {
        // A whole table may be cut to one line. No width needs more characters than these.
        let kept =
            text.char_indices().nth(8 * (self.width + 1)).map_or(text, |(end, _)| &text[..end]);
        let text = self.text(kept);
        let ellipsis = self.text("…");
        if text.width() <= self.width {
            return text;
        }
        split_at_width(&text, self.width.saturating_sub(ellipsis.width())).0.trim_end().to_owned()
            + &ellipsis
    }

    /// Paragraphs, broken at spaces. A formula is kept on one line where it fits on one.
    pub fn wrap(self, text: &str, tone: Tone) -> Vec<Line> {
        let width = self.width.max(8);
        let mut lines = Vec::new();
        for paragraph in text.lines() {
            let mut line = String::new();
            for phrase in phrases(&self.text(paragraph)) {
                let fits = phrase.width() <= width;
                for piece in phrase.split(|symbol| symbol == ' ' && !fits) {
                    add_piece(&mut line, piece, width, |full| lines.push(Line::new(full, tone)));
                }
            }
            lines.push(Line::new(line, tone));
        }
        lines
    }

    /// Wrapped text after a label, with its later lines indented to match.
    pub fn hang(self, label: &str, label_tone: Tone, text: &str, tone: Tone) -> Vec<Line> {
        let label = self.line(label, label_tone);
        let indent = Line::new(" ".repeat(label.width()), Tone::Plain);
        let lines = self.narrower(label.width()).wrap(text, tone).into_iter().enumerate();
        lines
            .map(|(index, line)| {
                line.after(if index == 0 { label.clone() } else { indent.clone() })
            })
            .collect()
    }

    /// Wrapped text whose first word or two stand out. Unlike [`Self::hang`], it wastes no room on
    /// a long label.
    pub fn lead(self, label: &str, label_tone: Tone, text: &str) -> Vec<Line> {
        if label.chars().count() == 1 {
            return self.hang(&format!("{label} "), label_tone, text, Tone::Plain);
        }
        let mut lines = self.wrap(&format!("{label} {text}"), Tone::Plain);
        if let Some(rest) = lines
            .first()
            .and_then(|first| first.text().strip_prefix(&self.text(label)).map(str::to_owned))
        {
            lines[0] = self.line(label, label_tone).with(rest, Tone::Plain);
        }
        lines
    }

    pub fn rule(self, width: usize) -> String {
        self.text("─").repeat(width)
    }
}

/// Adds a word or a formula to `line`, and hands each line that this fills to `finish`.
fn add_piece(line: &mut String, mut piece: &str, width: usize, mut finish: impl FnMut(&str)) {
    if !line.is_empty() && line.width() + 1 + piece.width() > width {
        finish(line);
        line.clear();
    }

    loop {
        let (head, rest) = split_at_width(piece, width);
        if rest.is_empty() {
            break;
        }
        finish(head);
        piece = rest;
    }

    if !line.is_empty() {
        line.push(' ');
    }
    line.push_str(piece);
}

/// The words of a paragraph, with those on either side of an operator held together.
fn phrases(paragraph: &str) -> Vec<String> {
    let mut phrases: Vec<String> = Vec::new();
    let mut after_operator = false;
    for word in paragraph.split(' ').filter(|word| !word.is_empty()) {
        let is_operator = matches!(word, "=" | "+" | "−" | "-" | "⊕" | "×" | "|" | "≤" | "≥");
        match phrases.last_mut().filter(|_| is_operator || after_operator) {
            Some(phrase) => phrase.extend([" ", word]),
            None => phrases.push(word.into()),
        }
        after_operator = is_operator;
    }
    phrases
}

fn split_at_width(text: &str, width: usize) -> (&str, &str) {
    let mut used = 0;
    let overflows = |(_, c): &(usize, char)| {
        used += c.width().unwrap_or(0);
        used > width
    };
    text.split_at(text.char_indices().find(overflows).map_or(text.len(), |(at, _)| at))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn wrapped(text: &str, width: usize) -> Vec<String> {
        Typesetter { width, ascii: false }.wrap(text, Tone::Plain).iter().map(Line::text).collect()
    }

    #[test]
    fn a_formula_stays_whole_and_a_long_word_is_split() {
        assert_eq!(wrapped("It has g(x) = x³ + 1 too.", 16), ["It has", "g(x) = x³ + 1", "too."]);
        assert_eq!(wrapped("is 1010101010101", 10), ["is", "1010101010", "101"]);
    }

    #[test]
    fn escape_sequences_do_not_get_through() {
        assert_eq!(wrapped("a\u{1b}[2Jb\u{9b}", 20), ["a\u{fffd}[2Jb\u{fffd}"]);
    }
}
