//! The student's paper: the problem and the working on the left, and the step in hand on the right.

use ratatui::layout::Rect;

use super::canvas::{Canvas, inside, split_bottom, split_left, split_top};
use super::remark::{Remark, RemarkKind};
use super::scroll::Scroll;
use crate::layout::{Block, FigurePainter, Line, Tone, Typesetter, echo};
use crate::problem::{AskedStep, Instance};
use crate::study::draft::Draft;

/// The rows kept for feedback when a layout is chosen, so that feedback does not change it.
const FEEDBACK_ROWS: usize = 2;
/// A long table scrolls within this many rows before anything else gives way.
const INPUT_ROWS: usize = 6;
const GAP: usize = 3;
/// What a row or a column that is out of view adds to an arrangement's overflow.
const HIDDEN_COST: usize = 4;

pub struct StepView<'a> {
    pub instance: &'a Instance,
    pub steps: &'a [AskedStep],
    pub current: usize,
    /// The current step, as the mode shows it.
    pub asked: &'a AskedStep,
    /// Whether the title may say how many steps there are.
    pub counts_steps: bool,
    /// The sign and value of a step in the list of working, if it belongs there.
    pub working: &'a dyn Fn(usize) -> Option<(&'static str, Tone, String)>,
    pub draft: &'a Draft,
    pub is_active: bool,
    pub remarks: &'a [Remark],
    pub scroll: &'a Scroll,
}

/// One way to fill the step's pane.
struct Arrangement {
    prompt: Vec<Line>,
    /// Exhibits and the figure.
    shown: Block,
    focus: usize,
    input: Block,
    side_by_side: bool,
    /// How badly it fits. Zero is a fit.
    overflow: usize,
}

impl StepView<'_> {
    pub fn draw(&self, canvas: &mut Canvas, area: Rect) {
        if let Draft::Essay(essay) = self.draft {
            return super::essay_view::draw(self, essay, canvas, area);
        }

        let figure = self.asked.step.figure(&self.draft.text(), self.draft.row());
        let figure = figure.as_deref().map(FigurePainter::new);
        let arrange = |pane: Rect| {
            let room = inside(pane);
            self.arrange(canvas.typesetter(room), room.height.into(), figure.as_ref(), pane == area)
        };

        let width = usize::from(area.width);
        let side_width = if width < 64 { 0 } else { (width * 39 / 100).min(50).min(width - 40) };
        let (side, mut pane) = split_left(area, side_width);
        let mut layout = arrange(pane);

        // The problem's pane gives way to a step that fits better without it.
        if layout.overflow > 1 && pane != area {
            let alone = arrange(area);
            if alone.overflow < layout.overflow {
                pane = area;
                layout = alone;
            }
        }

        if pane != area {
            self.draw_side(canvas, side);
        }
        self.draw_step(canvas, pane, &layout);
    }

    /// `is_alone` when there is no room for the problem's pane, whose givens then come here.
    fn arrange(
        &self,
        typesetter: Typesetter,
        height: usize,
        figure: Option<&FigurePainter>,
        is_alone: bool,
    ) -> Arrangement {
        let prompt = self.prompt(typesetter, is_alone);
        let input = typesetter.draft(self.draft, &self.asked.step, height, self.is_active);
        let room = height.saturating_sub(prompt.len() + FEEDBACK_ROWS);

        let above_input = room.saturating_sub(input.heading + 3);
        let (shown, focus) = self.shown(typesetter, figure, is_alone, above_input);
        let overflow = self.overflow_when_stacked(&shown, &input, typesetter.width, room);
        let stacked = Arrangement { prompt, shown, focus, input, side_by_side: false, overflow };
        if overflow == 0 || typesetter.width < stacked.input.width() + GAP + 12 {
            return stacked;
        }

        let narrow = typesetter.narrower(stacked.input.width().max(16) + GAP);
        let (shown, focus) = self.shown(narrow, figure, is_alone, room);
        let hidden =
            shown.width().saturating_sub(narrow.width) + shown.height().saturating_sub(room);
        let overflow = HIDDEN_COST * hidden;
        if overflow < stacked.overflow {
            return Arrangement { shown, focus, side_by_side: true, overflow, ..stacked };
        }
        stacked
    }

    fn overflow_when_stacked(
        &self,
        shown: &Block,
        input: &Block,
        width: usize,
        rows: usize,
    ) -> usize {
        let input_rows = match self.draft {
            Draft::Pick(_) => input.height(),
            _ => input.height().min(INPUT_ROWS),
        };
        let hidden_rows = (shown.height() + input_rows).saturating_sub(rows);
        let hidden_columns =
            shown.width().saturating_sub(width) + input.width().saturating_sub(width);

        // Rows of the answer that scroll count for little: the cursor brings them into view.
        let sheet_rows = self.asked.step.shape.sheet().map_or(0, |sheet| sheet.rows);
        let is_squeezed = shown.height() > 3 && shown.height() + sheet_rows > rows;
        HIDDEN_COST * (hidden_rows + hidden_columns) + usize::from(is_squeezed)
    }

    fn prompt(&self, typesetter: Typesetter, is_alone: bool) -> Vec<Line> {
        let AskedStep { part, step, .. } = self.asked;
        let mut lines = if is_alone {
            self.reminder(typesetter)
        } else if self.instance.parts[*part].task.is_computed() {
            Vec::new()
        } else {
            // An author's own question is the part's statement. The prompt says how to answer it.
            typesetter.wrap(&self.instance.part_statement(*part), Tone::Strong)
        };
        lines.extend(typesetter.wrap(&step.wording.prompt, Tone::Plain));
        lines
    }

    /// The exhibits and the figure, within `height` if they can be, and the column to keep in view.
    fn shown(
        &self,
        typesetter: Typesetter,
        figure: Option<&FigurePainter>,
        is_alone: bool,
        height: usize,
    ) -> (Block, usize) {
        let givens = match &self.instance.code {
            Some(code) if is_alone => typesetter.exhibits(&code.exhibits),
            _ => Vec::new(),
        };
        let exhibits = typesetter.exhibits(&self.asked.step.exhibits);
        let with_figure_in = |width: usize| {
            let (drawn, focus) =
                figure.map(|figure| figure.lines(width, typesetter.ascii)).unwrap_or_default();
            // What is last is the first to scroll away, and a step can be answered from its
            // exhibits.
            (
                packed(typesetter.width, [exhibits.clone(), drawn, givens.clone()]),
                focus.unwrap_or(0),
            )
        };

        let roomy = with_figure_in(typesetter.width);
        if roomy.0.height() <= height || figure.is_none() || exhibits.is_empty() {
            return roomy;
        }
        let taken = exhibits.iter().map(Line::width).max().unwrap_or(0) + GAP;
        let tight = with_figure_in(typesetter.width.saturating_sub(taken));
        if tight.0.height() < roomy.0.height() { tight } else { roomy }
    }

    /// The problem in a few lines. Where exhibits give the code, the words that introduce them are
    /// left out.
    fn reminder(&self, typesetter: Typesetter) -> Vec<Line> {
        let statement = match &self.instance.code {
            Some(code)
                if code.exhibits.is_empty()
                    && self.instance.parts[self.asked.part].task.is_computed() =>
            {
                code.statement.clone()
            }
            Some(code) if code.exhibits.is_empty() => self.instance.statement(),
            Some(_) => String::new(),
            None => self.instance.statement(),
        };
        let mut lines = typesetter.wrap(
            &format!("{statement} {}", self.instance.part_statement(self.asked.part)),
            Tone::Faint,
        );
        lines.truncate(4);
        lines
    }

    fn draw_step(&self, canvas: &mut Canvas, pane: Rect, layout: &Arrangement) {
        let room = canvas.pane(pane, &self.title());
        let typesetter = canvas.typesetter(room);
        let height = usize::from(room.height);

        let mut foot = self.echo_lines(typesetter);
        let remarks = self.remarks.iter().flat_map(|remark| remark.lines(typesetter));
        let remarks: Vec<Line> =
            remarks.take(height.saturating_sub(layout.prompt.len() + 5).max(2)).collect();

        let shown = layout.shown.height();
        let input = layout.input.height();
        let body = if layout.side_by_side { shown.max(input) } else { shown + input };
        let needed = layout.prompt.len() + body + foot.len() + remarks.len().max(FEEDBACK_ROWS);
        let mut spare = height.saturating_sub(needed);
        let mut gap = |wanted: bool| {
            let given = usize::from(wanted && spare > 0);
            spare -= given;
            given
        };
        let under_prompt = gap(true);
        let under_shown = gap(shown > 0 && !layout.side_by_side);
        let over_remarks = gap(true);
        foot.extend(std::iter::repeat_n(Line::default(), over_remarks).chain(remarks));

        let (top, rest) =
            split_top(room, (layout.prompt.len() + under_prompt).min(height.saturating_sub(3)));
        let most_rows = usize::from(rest.height).saturating_sub(foot.len()).max(1);
        let (body_area, foot_area) = split_top(rest, (body + under_shown).min(most_rows));
        canvas.lines(top, &layout.prompt);
        canvas.lines(foot_area, &foot);

        let (shown_area, input_area) = layout.divide(body_area, under_shown);
        self.scroll.draw(canvas, shown_area, &layout.shown, layout.focus);
        canvas.following(input_area, &layout.input, 0);
        canvas.cursor = canvas.cursor.filter(|_| self.is_active);
    }

    fn title(&self) -> String {
        let part = self.asked.part;
        let first = self.steps.iter().position(|asked| asked.part == part).unwrap_or(0);
        let count = self.instance.parts[part].steps.len();
        let label = self.instance.part_label(part);
        match self.counts_steps {
            true => format!("{label}Step {} of {count}", self.current - first + 1),
            false => format!("{label}{}", self.asked.step.wording.label),
        }
    }

    fn echo_lines(&self, typesetter: Typesetter) -> Vec<Line> {
        let is_said_already = self
            .remarks
            .iter()
            .any(|remark| matches!(remark.kind, RemarkKind::Unreadable | RemarkKind::Reason));
        if !self.is_active || is_said_already {
            return Vec::new();
        }
        let echo = echo(self.draft, &self.asked.step);
        echo.iter().flat_map(|echo| typesetter.wrap(echo, Tone::Faint)).take(2).collect()
    }
}

impl Arrangement {
    /// The areas of what is shown and of the answer, with `gap` rows between them if stacked.
    fn divide(&self, body: Rect, gap: usize) -> (Rect, Rect) {
        if self.side_by_side {
            let most = usize::from(body.width).saturating_sub(self.input.width() + GAP);
            let (left, right) = split_left(body, self.shown.width().min(most));
            return (left, split_left(right, GAP).1);
        }

        let rows = usize::from(body.height);
        let least = (self.input.heading + 3).max(rows / 4);
        let left_over = rows.saturating_sub(self.shown.height() + gap);
        let (upper, lower) = split_bottom(body, self.input.height().min(left_over.max(least)));
        (split_top(upper, self.shown.height()).0, lower)
    }
}

/// Blocks side by side where they fit, and otherwise one under another.
fn packed(width: usize, blocks: impl IntoIterator<Item = Vec<Line>>) -> Block {
    let mut lines: Vec<Line> = Vec::new();
    // The first line of the blocks that the next may stand beside.
    let mut shelf = 0;
    for block in blocks.into_iter().filter(|block| !block.is_empty()) {
        let widest = |lines: &[Line]| lines.iter().map(Line::width).max().unwrap_or(0);
        let start = widest(&lines[shelf..]) + GAP;
        if lines.is_empty() || start + widest(&block) > width {
            shelf = lines.len();
            lines.extend(block);
            continue;
        }
        lines.resize(lines.len().max(shelf + block.len()), Line::default());
        for (line, added) in lines[shelf..].iter_mut().zip(&block) {
            line.pad_to(start);
            line.append(added);
        }
    }
    lines.into()
}
