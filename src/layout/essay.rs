//! A written answer: being typed, and beside its model.

use unicode_width::UnicodeWidthStr;

use super::{Block, Line, Tone, Typesetter};
use crate::study::draft::{ESSAY_WIDTH, EssayDraft};

/// Ruled lines show that more than a word is wanted.
const FEWEST_LINES: usize = 4;
const NARROWEST_COLUMN: usize = 22;
const GUTTER: &str = " │ ";

impl Typesetter {
    /// The text on ruled lines, or the points to tick once the model answer is in view.
    pub(super) fn essay(self, essay: &EssayDraft, is_active: bool) -> Block {
        if let Some(ticks) = &essay.ticks {
            return self.pick(ticks, is_active);
        }

        let width = self.width.clamp(1, ESSAY_WIDTH);
        let text = |chars: &[char]| self.text(&String::from_iter(chars));
        let width_of = |symbol: char| if symbol.is_ascii() { 1 } else { text(&[symbol]).width() };

        let chars = essay.chars();
        let mut block = Block::default();
        for line in essay.lines(width, width_of) {
            if is_active && line.contains(&essay.cursor()) {
                let column = text(&chars[line.start..essay.cursor()]).width();
                block.cursor = Some((block.height(), column));
            }
            let written = text(&chars[line.start..line.end.min(chars.len())]);
            let rest = " ".repeat(width.saturating_sub(written.width()));
            block.lines.push(Line::new(written + &rest, Tone::Field));
        }

        let ruled = Line::new(" ".repeat(width), Tone::Field);
        block.lines.resize(block.height().max(FEWEST_LINES), ruled);
        block
    }

    /// The model answer, with the student's own beside it. The longer gets the wider column.
    pub fn beside_model(self, own: &str, model: &str) -> Vec<Line> {
        let column = |width: usize, heading: &str, text: &str| {
            let mut lines = vec![self.line(heading, Tone::Lit)];
            lines.extend(self.with_width(width).wrap(text, Tone::Plain));
            lines
        };
        let model_column = |width| column(width, "A model answer", model);
        let own_column = |width| column(width, "Your answer", own);

        let room = self.width.saturating_sub(GUTTER.width());
        if own.is_empty() {
            return model_column(self.width.min(ESSAY_WIDTH));
        }
        if room < 2 * NARROWEST_COLUMN {
            return [model_column(self.width), own_column(self.width)].concat();
        }

        let share = room * own.len() / (own.len() + model.len());
        let own_width = share.clamp(NARROWEST_COLUMN, room - NARROWEST_COLUMN);
        let right = model_column((room - own_width).min(ESSAY_WIDTH));
        let mut lines = own_column(own_width);
        lines.resize(lines.len().max(right.len()), Line::default());
        for (index, line) in lines.iter_mut().enumerate() {
            line.pad_to(own_width);
            line.push(self.text(GUTTER), Tone::Faint);
            line.append(right.get(index).unwrap_or(&Line::default()));
        }
        lines
    }
}
