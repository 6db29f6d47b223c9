//! Topic notes, and messages whose own layout matters.

use super::{Line, Tone, Typesetter};

impl Typesetter {
    /// A note in the small part of Markdown that `Topic::note` describes.
    pub fn note(self, markdown: &str) -> Vec<Line> {
        let mut blocks: Vec<String> = Vec::new();
        for line in markdown.lines() {
            let stands_alone =
                |line: &str| line.is_empty() || line.starts_with('#') || line.starts_with("    ");
            match blocks.last_mut().filter(|last| {
                !stands_alone(last) && !stands_alone(line) && !line.starts_with("- ")
            }) {
                Some(paragraph) => paragraph.extend([" ", line.trim_start()]),
                None => blocks.push(line.into()),
            }
        }
        let lay_out = |block: &String| match block.split_once(' ') {
            Some(("#" | "##" | "###", heading)) => self.wrap(heading, Tone::Lit),
            Some(("-", item)) => self.hang("• ", Tone::Faint, item, Tone::Plain),
            _ if block.is_empty() || block.starts_with("    ") => {
                vec![self.line(block, Tone::Strong)]
            }
            _ => self.wrap(block, Tone::Plain),
        };
        blocks.iter().flat_map(lay_out).collect()
    }

    /// A diagnostic. The quoted line and its pointer keep their spacing, and only sentences are
    /// wrapped.
    pub fn verbatim(self, message: &str) -> Vec<Line> {
        let lay_out = |line: &str| match line
            .trim_start_matches(|c: char| c == ' ' || c.is_ascii_digit())
        {
            rest if rest.is_empty() || rest.starts_with('|') => vec![self.line(line, Tone::Plain)],
            rest => {
                self.wrap(line, if rest.starts_with("error") { Tone::Wrong } else { Tone::Plain })
            }
        };
        message.lines().flat_map(lay_out).collect()
    }
}
