//! Text in a pane, which scrolls.

use std::cell::RefCell;

use ratatui::layout::Rect;

use super::canvas::Canvas;
use super::scroll::Scroll;
use crate::layout::{Block, Line, Tone, Typesetter};

/// Longer lines are hard to read.
const WIDEST: usize = 110;

/// Adds one piece of a page to its lines, and gives the line to open at if that is not the first.
type LayOut = Box<dyn Fn(Typesetter, usize, &mut Vec<Line>) -> Option<usize>>;

/// Text that is laid out once for each width, since a worked solution may be long.
pub struct Page {
    lay_out: LayOut,
    pieces: usize,
    laid_out: RefCell<LaidOut>,
    pub scroll: Scroll,
}

#[derive(Default)]
struct LaidOut {
    width: usize,
    pieces: usize,
    block: Block,
}

impl Page {
    pub fn new(lay_out: impl Fn(Typesetter) -> Vec<Line> + 'static) -> Self {
        Self::in_pieces(1, move |typesetter, _, lines| *lines = lay_out(typesetter))
    }

    /// Diagnostics, which keep their own spacing.
    pub fn of_mistakes(mistakes: &[String]) -> Self {
        let text = mistakes.join("\n\n");
        Self::new(move |typesetter| typesetter.verbatim(&text))
    }

    /// `lay_out` gives the lines, and the one to open at.
    pub fn opening_at(lay_out: impl Fn(Typesetter) -> (Vec<Line>, usize) + 'static) -> Self {
        let lay_out = move |typesetter, _, lines: &mut Vec<Line>| {
            let focus;
            (*lines, focus) = lay_out(typesetter);
            Some(focus)
        };
        Self::of(1, Box::new(lay_out))
    }

    /// Each piece is added only when the reader scrolls to it.
    pub fn in_pieces(
        pieces: usize,
        add: impl Fn(Typesetter, usize, &mut Vec<Line>) + 'static,
    ) -> Self {
        let lay_out = move |typesetter, piece, lines: &mut Vec<Line>| {
            add(typesetter, piece, lines);
            None
        };
        Self::of(pieces, Box::new(lay_out))
    }

    fn of(pieces: usize, lay_out: LayOut) -> Self {
        Self { lay_out, pieces, laid_out: RefCell::default(), scroll: Scroll::default() }
    }

    /// Scrolls to the next line that has this tone, or to the one before.
    pub fn jump_to(&mut self, tone: Tone, is_forward: bool) {
        let block = &self.laid_out.get_mut().block;
        let has_tone = |&line: &usize| block.lines[line].spans.iter().any(|span| span.tone == tone);
        let stops: Vec<usize> = (0..block.height()).filter(has_tone).collect();
        self.scroll.jump(&stops, is_forward);
    }

    pub fn draw(&self, canvas: &mut Canvas, area: Rect, title: &str) {
        let room = canvas.pane(area, title);
        let height = usize::from(room.height);
        let typesetter = canvas.typesetter(room).with_width(usize::from(room.width).min(WIDEST));

        let mut done = self.laid_out.borrow_mut();
        if done.width != typesetter.width {
            *done = LaidOut { width: typesetter.width, ..LaidOut::default() };
        }

        let last_shown = self.scroll.top(usize::MAX).saturating_add(height);
        while done.pieces < self.pieces && done.block.height() <= last_shown {
            if let Some(focus) = (self.lay_out)(typesetter, done.pieces, &mut done.block.lines) {
                // What leads up to the line stays in view above it.
                self.scroll.start_at(focus.saturating_sub(height / 4));
            }
            done.pieces += 1;
        }

        self.scroll.draw(canvas, room, &done.block, 0);
    }
}
