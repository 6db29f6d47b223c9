//! The text of a file, and messages that point into it.

use std::io::Read;
use std::path::Path;

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};

use crate::given::{Refusal, Result};
use crate::limits;

#[derive(Clone, Debug, Default)]
pub struct Source {
    /// The path as the user gave it.
    pub name: String,
    /// Decoded, with `\n` for every line end.
    pub text: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    Error,
    Warning,
}

impl Source {
    pub fn new(name: impl Into<String>, text: &str) -> Self {
        Self { name: name.into(), text: text.replace("\r\n", "\n").replace('\r', "\n") }
    }

    pub fn read(path: &Path) -> Result<Self> {
        let mut bytes = Vec::new();
        let read = std::fs::File::open(path)
            .and_then(|file| file.take(limits::FILE_BYTES as u64 + 1).read_to_end(&mut bytes));
        read.map_err(|error| {
            Refusal::new(&None, format!("cannot read {}: {error}", path.display()), "check the path")
        })?;
        Self::decode(path.display().to_string(), &bytes)
    }

    pub fn decode(name: String, bytes: &[u8]) -> Result<Self> {
        if bytes.len() > limits::FILE_BYTES {
            return Err(Refusal::new(
                &None,
                format!("{name} is past the limit of {} MiB", limits::FILE_BYTES >> 20),
                "split it into smaller files",
            ));
        }
        // A byte-order mark overrides this guess.
        let guess = match bytes {
            [0, 1..=255, ..] => encoding_rs::UTF_16BE,
            [1..=255, 0, ..] => encoding_rs::UTF_16LE,
            _ if std::str::from_utf8(bytes).is_ok() => encoding_rs::UTF_8,
            _ => encoding_rs::WINDOWS_1252,
        };
        Ok(Self::new(name, &guess.decode(bytes).0))
    }

    /// The message for a refusal, with the line that it points at.
    pub fn render(&self, refusal: &Refusal, severity: Severity) -> String {
        let level = if severity == Severity::Error { Level::ERROR } else { Level::WARNING };
        let title = level.primary_title(&refusal.cause);
        let help = Level::HELP.message(&refusal.help);
        let group = match refusal.at.clone().filter(|at| self.text.get(at.clone()).is_some()) {
            Some(at) => {
                let start = self.text[..at.start].rfind('\n').map_or(0, |end| end + 1);
                let end = self.text[at.start..].find('\n').map_or(self.text.len(), |end| at.start + end);
                let snippet = Snippet::source(&self.text[start..end])
                    .line_start(self.text[..start].matches('\n').count() + 1)
                    .path(&self.name)
                    .annotation(AnnotationKind::Primary.span(at.start - start..at.end.min(end) - start));
                title.element(snippet).element(help)
            }
            None => title.element(help),
        };
        Renderer::plain().render(&[group])
    }
}
