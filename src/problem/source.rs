//! The text of a file, and messages that point into it.

use std::ops::Range;
use std::sync::OnceLock;

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};

use crate::given::Refusal;
use crate::notation::text::{is_unprintable, printable};

/// How much of a line is handed to the renderer after the fault, and a tenth of how much before it.
const LONGEST_QUOTE: usize = 200;

#[derive(Clone, Debug, Default)]
pub struct Source {
    /// The path as the user gave it.
    pub name: String,
    /// Decoded, with `\n` for every line end.
    pub text: String,
    guessed_encoding: Option<&'static str>,
    line_starts: OnceLock<Vec<usize>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    Error,
    Warning,
}

impl Source {
    pub fn new(name: impl Into<String>, text: &str) -> Self {
        Self { name: name.into(), text: normalised(text), ..Self::default() }
    }

    pub fn guessed_as(self, encoding: Option<&'static str>) -> Self {
        Self { guessed_encoding: encoding, ..self }
    }

    /// Says that the encoding is a guess, at the first character that depends on it.
    pub fn encoding_warning(&self) -> Option<Refusal> {
        let cause = format!(
            "this file is not UTF-8, so it is read as {}, which is a guess",
            self.guessed_encoding?
        );
        let at = self.text.find(|symbol: char| !symbol.is_ascii()).map(|start| start..start);
        Some(Refusal::new(&at, cause, "if its letters look wrong, save it as UTF-8"))
    }

    /// The text, for an edit that may move its lines.
    pub fn text_mut(&mut self) -> &mut String {
        self.line_starts.take();
        &mut self.text
    }

    /// The message for a refusal, with the line that it points at.
    pub fn render(&self, refusal: &Refusal, severity: Severity) -> String {
        let level = if severity == Severity::Error { Level::ERROR } else { Level::WARNING };
        let name = printable(&self.name);
        let mut group = Group::with_title(level.primary_title(printable(&refusal.cause)));
        match refusal.at.clone().filter(|at| self.text.get(at.clone()).is_some()) {
            Some(at) => {
                let (number, line) = self.line_of(at.start);
                let start = at.start - line.start;
                let end = at.end.min(line.end) - line.start;
                let line = &self.text[line];
                let quoted = &line[..line.floor_char_boundary(start + LONGEST_QUOTE)];
                group = if start > 10 * LONGEST_QUOTE {
                    group.element(
                        Origin::path(name)
                            .line(number)
                            .char_column(line[..start].chars().count() + 1),
                    )
                } else {
                    let end = end.min(line.floor_char_boundary(start + LONGEST_QUOTE / 4));
                    let fault = AnnotationKind::Primary.span(start..end);
                    group.element(
                        Snippet::source(quoted).line_start(number).path(name).annotation(fault),
                    )
                };
            }
            None if !name.is_empty() => group = group.element(Origin::path(name)),
            None => {}
        }
        Renderer::plain()
            .term_width(120)
            .render(&[group.element(Level::HELP.message(printable(&refusal.help)))])
    }

    /// The number and the extent of the line that holds a byte.
    fn line_of(&self, at: usize) -> (usize, Range<usize>) {
        let after_breaks = || self.text.match_indices('\n').map(|(at, _)| at + 1);
        let starts =
            self.line_starts.get_or_init(|| std::iter::once(0).chain(after_breaks()).collect());
        let number = starts.partition_point(|&start| start <= at);
        (number, starts[number - 1]..starts.get(number).map_or(self.text.len(), |next| next - 1))
    }
}

/// Undoes what editors and word processors do that YAML cannot read.
fn normalised(text: &str) -> String {
    let mut clean = String::with_capacity(text.len());
    let mut symbols = text.chars().peekable();
    while let Some(symbol) = symbols.next() {
        match symbol {
            ' '..='~' | '\t' => clean.push(symbol),
            '\r' if symbols.peek() == Some(&'\n') => {}
            '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => {
                clean.truncate(clean.trim_end_matches([' ', '\t']).len());
                clean.push('\n');
            }
            '\u{feff}' | '\u{200b}' => {}
            _ if symbol.is_whitespace() => clean.push(' '),
            _ if is_unprintable(symbol) || matches!(symbol, '\u{fffe}' | '\u{ffff}') => {
                clean.push('\u{fffd}')
            }
            _ => clean.push(symbol),
        }
    }
    clean.truncate(clean.trim_end_matches([' ', '\t']).len());
    // Text copied from a chat or a wiki keeps its Markdown fence.
    let fenced = clean
        .strip_prefix("```")
        .and_then(|rest| rest[rest.find('\n')?..].trim_end().strip_suffix("```"));
    fenced.map(str::to_owned).unwrap_or(clean)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::files::load;

    #[test]
    fn lines_are_found_afresh_once_curly_quotes_are_straightened() {
        let source = Source::new("quiz.yaml", "title: “Quiz”\nproblem: none\n");
        source.render(&Refusal::new(&Some(0..1), "an earlier fault", ""), Severity::Error);
        let loaded = load(source);
        let message = loaded.paper.source.render(&loaded.errors[0], Severity::Error);
        assert!(message.contains("quiz.yaml:2:1"), "{message}");
    }
}
