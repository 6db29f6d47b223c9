//! Scrolling by hand.

use std::cell::Cell;

use ratatui::layout::Rect;

use super::canvas::Canvas;
use super::key::Key;
use crate::layout::Block;

const SIDEWAYS: isize = 8;
const LABEL_COLUMNS: usize = 3;

#[derive(Default)]
pub struct Scroll {
    /// `None` until the user scrolls.
    top: Option<usize>,
    start: Cell<usize>,
    /// `None` until the user scrolls, so that a figure can keep its live part in view.
    left: Option<usize>,
    /// What was last drawn. Only drawing knows how far there is to go.
    drawn: Cell<Drawn>,
}

#[derive(Clone, Copy, Default)]
struct Drawn {
    last_top: usize,
    left: usize,
    page: usize,
}

impl Scroll {
    pub fn at_end() -> Self {
        Self { top: Some(usize::MAX), ..Self::default() }
    }

    /// Sets the line that is at the top until the user scrolls.
    pub fn start_at(&self, line: usize) {
        self.start.set(line);
    }

    /// Brings the next of these lines, or the one before, to the middle. It goes round at the ends.
    pub fn jump(&mut self, stops: &[usize], is_forward: bool) {
        let Drawn { last_top, page, .. } = self.drawn.get();
        let top = self.top(last_top);
        let tops: Vec<usize> =
            stops.iter().map(|stop| stop.saturating_sub(page / 2).min(last_top)).collect();

        let next = match is_forward {
            true => tops.iter().find(|&&other| other > top).or(tops.first()),
            false => tops.iter().rfind(|&&other| other < top).or(tops.last()),
        };
        self.top = next.copied().or(self.top);
    }

    pub fn top(&self, last_top: usize) -> usize {
        self.top.unwrap_or(self.start.get()).min(last_top)
    }

    pub fn press(&mut self, key: &Key) {
        let Drawn { last_top, left, page } = self.drawn.get();
        let page = page.saturating_sub(1).max(1) as isize;
        let lines = match key {
            Key::Up => -1,
            Key::Down => 1,
            Key::WheelUp => -3,
            Key::WheelDown => 3,
            Key::PageUp => -page,
            Key::PageDown | Key::Char(' ') => page,
            Key::Home => isize::MIN,
            Key::End => isize::MAX,
            Key::Left | Key::ShiftLeft => {
                return self.left = Some(left.saturating_add_signed(-SIDEWAYS));
            }
            Key::Right | Key::ShiftRight => {
                return self.left = Some(left.saturating_add_signed(SIDEWAYS));
            }
            _ => return,
        };
        self.top = Some(self.top(last_top).saturating_add_signed(lines));
    }

    /// `focus` is the column to keep in the middle until the user scrolls sideways.
    pub fn draw(&self, canvas: &mut Canvas, area: Rect, block: &Block, focus: usize) {
        let page = usize::from(area.height);
        let width = usize::from(area.width);
        let last_top = block.height().saturating_sub(page);
        let last_left = block.width().saturating_sub(width);
        // A shift of a column or two would cut the labels at the left edge into other labels.
        let centred = Some(focus.saturating_sub(width / 2).min(last_left))
            .filter(|&left| left > LABEL_COLUMNS);
        let left = self.left.or(centred).unwrap_or(0).min(last_left);
        self.drawn.set(Drawn { last_top, left, page });
        canvas.window(area, block, (self.top(last_top), left));
    }
}
