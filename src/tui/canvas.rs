//! Puts lines and panes on the screen. Whatever does not fit is clipped, at any size from 0×0 up.

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::symbols::border;
use ratatui::widgets::{Block as Frame, Clear, Widget};
use unicode_width::UnicodeWidthChar;

use super::theme::Theme;
use crate::layout::{Block, Line, Tone, Typesetter};

const ASCII_BORDER: border::Set = border::Set {
    top_left: "+",
    top_right: "+",
    bottom_left: "+",
    bottom_right: "+",
    vertical_left: "|",
    vertical_right: "|",
    horizontal_top: "-",
    horizontal_bottom: "-",
};

pub struct Canvas<'a> {
    pub buffer: &'a mut Buffer,
    pub theme: Theme,
    pub ascii: bool,
    /// Where typing goes. The terminal's real cursor is put there.
    pub cursor: Option<Position>,
}

fn cells(count: usize) -> u16 {
    count.try_into().unwrap_or(u16::MAX)
}

/// The top `rows` of an area, and the rest.
pub fn split_top(area: Rect, rows: usize) -> (Rect, Rect) {
    let height = cells(rows).min(area.height);
    (Rect { height, ..area }, Rect { y: area.y + height, height: area.height - height, ..area })
}

/// The rest of an area, and its bottom `rows`.
pub fn split_bottom(area: Rect, rows: usize) -> (Rect, Rect) {
    split_top(area, usize::from(area.height).saturating_sub(rows))
}

/// The left `columns` of an area, and the rest.
pub fn split_left(area: Rect, columns: usize) -> (Rect, Rect) {
    let width = cells(columns).min(area.width);
    (Rect { width, ..area }, Rect { x: area.x + width, width: area.width - width, ..area })
}

/// The room in a pane: within its border, and a space from each side.
pub fn inside(area: Rect) -> Rect {
    let (_, area) = split_left(split_top(area, 1).1, 2);
    Rect { width: area.width.saturating_sub(2), height: area.height.saturating_sub(1), ..area }
}

impl Canvas<'_> {
    pub fn typesetter(&self, area: Rect) -> Typesetter {
        Typesetter { width: area.width.into(), ascii: self.ascii }
    }

    /// As [`Self::pane`], over whatever was there.
    pub fn overlay(&mut self, area: Rect, title: &str) -> Rect {
        Clear.render(area, self.buffer);
        self.pane(area, title)
    }

    /// Draws a titled border, and returns the room inside.
    pub fn pane(&mut self, area: Rect, title: &str) -> Rect {
        let set = if self.ascii { ASCII_BORDER } else { border::ROUNDED };
        Frame::bordered()
            .border_set(set)
            .border_style(self.theme.style(Tone::Faint))
            .render(area, self.buffer);
        self.title(area, title);
        inside(area)
    }

    /// A titled rule across the top row of `area`, which is part of a pane.
    pub fn divider(&mut self, area: Rect, title: &str) {
        let typesetter = self.typesetter(area);
        self.lines(
            split_top(area, 1).0,
            &[typesetter.line(
                &format!("├{}┤", typesetter.rule(typesetter.width.saturating_sub(2))),
                Tone::Faint,
            )],
        );
        self.title(area, title);
    }

    fn title(&mut self, area: Rect, title: &str) {
        let title = self.typesetter(area).narrower(4).cut(title);
        if !title.is_empty() {
            self.lines(
                split_left(split_top(area, 1).0, 1).1,
                &[Line::new(format!(" {title} "), Tone::Strong)],
            );
        }
    }

    pub fn lines(&mut self, area: Rect, lines: &[Line]) {
        lines.iter().zip(area.rows()).for_each(|(line, row)| self.line(row, line, 0));
    }

    pub fn right_aligned(&mut self, area: Rect, line: &Line) {
        self.line(
            split_left(area, usize::from(area.width).saturating_sub(line.width())).1,
            line,
            0,
        );
    }

    /// Draws `line` from its column `skip` on.
    fn line(&mut self, row: Rect, line: &Line, skip: usize) {
        let mut column = 0;
        for span in line.spans.iter().filter(|_| !row.is_empty()) {
            let mut start = None;
            if column >= skip + usize::from(row.width) {
                break;
            }
            for (at, symbol) in span.text.char_indices() {
                start = start.or((column >= skip).then(|| (at, column - skip)));
                column += symbol.width().unwrap_or(0);
            }
            if let Some((at, offset)) = start.filter(|(_, offset)| *offset < row.width.into()) {
                let style = ratatui::style::Style::reset().patch(self.theme.style(span.tone));
                self.buffer.set_stringn(
                    row.x + cells(offset),
                    row.y,
                    &span.text[at..],
                    usize::from(row.width) - offset,
                    style,
                );
            }
        }
    }

    /// Draws the part of `block` that starts at (`top`, `left`), with arrows in the margin where
    /// there is more.
    pub fn window(&mut self, area: Rect, block: &Block, (top, left): (usize, usize)) {
        let heading = if block.heading + 2 < area.height.into() { block.heading } else { 0 };
        let shown = (0..heading).chain(heading + top..block.height());
        for (index, row) in shown.zip(area.rows()) {
            self.line(row, &block.lines[index], left);
            if let Some((_, column)) =
                block.cursor.filter(|&(line, column)| line == index && column >= left)
            {
                self.cursor = (column - left <= area.width.into())
                    .then(|| Position::new(row.x.saturating_add(cells(column - left)), row.y));
            }
        }
        let right = area.right();
        let middle = area.y + area.height / 2;
        let arrows = [
            (top > 0, "▲", right, area.y),
            (
                top + usize::from(area.height) < block.height(),
                "▼",
                right,
                area.bottom().saturating_sub(1),
            ),
            (left > 0, "◀", area.x.saturating_sub(1), middle),
            (left + usize::from(area.width) < block.width(), "▶", right, middle),
        ];
        for (_, arrow, x, y) in arrows.into_iter().filter(|(more, ..)| *more && !area.is_empty()) {
            let spot = Rect::new(x, y, 1, 1).intersection(self.buffer.area);
            self.line(spot, &self.typesetter(area).line(arrow, Tone::Lit), 0);
        }
    }

    /// Draws `block` scrolled just enough to keep its cursor, or else the line `focus`, in view.
    pub fn following(&mut self, area: Rect, block: &Block, focus: usize) {
        let (line, column) = block.cursor.unwrap_or((focus, 0));
        // The heading is always in view, so from there it is the newest lines that matter.
        let line =
            if line < block.heading && block.cursor.is_some() { block.height() } else { line };
        let height = usize::from(area.height);
        let width = usize::from(area.width);
        let ahead = (height.saturating_sub(block.heading + 1) / 2).min(3);
        let top = (line + 1 + ahead).min(block.height()).saturating_sub(height);
        let left = (column + 6).min(block.width().max(column + 1)).saturating_sub(width);
        self.window(area, block, (top, left));
    }
}
