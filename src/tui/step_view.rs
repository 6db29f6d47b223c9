//! The student's paper: the problem and the working on the left, and the step in hand on the right.

use ratatui::layout::Rect;

use super::canvas::{Canvas, inside, split_bottom, split_left, split_top};
use super::input::Input;
use super::scroll::Scroll;
use crate::layout::{Block, FigurePainter, Line, Tone, Typesetter};
use crate::problem::{AskedStep, Instance};

/// The rows kept for feedback when a layout is chosen, so that feedback does not change it.
const FEEDBACK_ROWS: usize = 2;
/// A long table scrolls within this many rows before anything else gives way.
const INPUT_ROWS: usize = 6;
const GAP: usize = 3;

pub struct StepView<'a> {
    pub instance: &'a Instance,
    pub steps: &'a [AskedStep],
    pub current: usize,
    /// The sign and value of a step in the list of working.
    pub working: &'a dyn Fn(usize) -> (&'static str, Tone, String),
    pub input: &'a Input,
    pub is_active: bool,
    pub remarks: &'a [Remark],
    pub scroll: &'a Scroll,
}

/// Feedback or a hint, after its sign.
#[derive(Clone)]
pub struct Remark {
    pub sign: String,
    pub tone: Tone,
    pub text: String,
}

impl Remark {
    pub fn new(sign: impl Into<String>, tone: Tone, text: impl Into<String>) -> Self {
        Self { sign: sign.into(), tone, text: text.into() }
    }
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
    fn asked(&self) -> &AskedStep {
        &self.steps[self.current]
    }

    pub fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let (step, width) = (&self.asked().step, usize::from(area.width));
        let figure = step.figure(&self.input.text(), self.input.row());
        let figure = figure.as_ref().map(FigurePainter::new);
        let (side, rest) = split_left(
            area,
            if width < 64 { 0 } else { (width * 39 / 100).min(50).min(width - 40) },
        );
        let arrange = |pane: Rect| {
            self.arrange(
                canvas.typesetter(inside(pane)),
                inside(pane).height.into(),
                figure.as_ref(),
                pane == area,
            )
        };
        let mut chosen = (rest, arrange(rest));
        if chosen.1.overflow > 1 && rest != area {
            chosen = [chosen, (area, arrange(area))]
                .into_iter()
                .min_by_key(|(_, layout)| layout.overflow)
                .expect("there are two");
        }
        if chosen.0 != area {
            self.draw_side(canvas, side);
        }
        self.draw_step(canvas, chosen.0, &chosen.1);
    }

    /// `is_alone` when there is no room for the problem's pane, whose givens then come here.
    fn arrange(
        &self,
        typesetter: Typesetter,
        height: usize,
        figure: Option<&FigurePainter>,
        is_alone: bool,
    ) -> Arrangement {
        let (step, part) = (&self.asked().step, self.asked().part);
        let mut prompt = if is_alone { self.reminder(typesetter) } else { Vec::new() };
        // An author's own question is the part's statement, and the prompt only says how to answer
        // it.
        if !is_alone && !self.instance.parts[part].task.is_computed() {
            prompt = typesetter.wrap(&self.instance.part_statement(part), Tone::Strong);
        }
        prompt.extend(typesetter.wrap(&step.wording.prompt, Tone::Plain));
        let input = self.input.block(typesetter, height, step, self.is_active);
        let room = height.saturating_sub(prompt.len() + FEEDBACK_ROWS);
        let laid_out = |side_by_side: bool| {
            let typesetter = if side_by_side {
                typesetter.narrower(input.width().max(16) + GAP)
            } else {
                typesetter
            };
            let givens = self
                .instance
                .code
                .as_ref()
                .filter(|_| is_alone)
                .map_or_else(Vec::new, |code| typesetter.exhibits(&code.exhibits));
            let exhibits = typesetter.exhibits(&step.exhibits);
            let (drawn, focus) = figure
                .map(|figure| figure.lines(typesetter.width, typesetter.ascii))
                .unwrap_or_default();
            // What is last is the first to scroll away, and a step can be answered from its
            // exhibits.
            let shown = packed(typesetter.width, [exhibits, drawn, givens]);
            let wanted = if matches!(self.input, Input::Pick(_)) {
                input.height()
            } else {
                input.height().min(INPUT_ROWS)
            };
            let tall = if side_by_side { shown.height() } else { shown.height() + wanted };
            let wide = shown.width().saturating_sub(typesetter.width)
                + if side_by_side { 0 } else { input.width().saturating_sub(typesetter.width) };
            // Rows of the answer that scroll count for little: the cursor brings them into view.
            let is_squeezed = !side_by_side
                && shown.height() > 3
                && shown.height() + step.shape.sheet().map_or(0, |sheet| sheet.rows) > room;
            let overflow = 4 * (wide + tall.saturating_sub(room)) + usize::from(is_squeezed);
            let focus = focus.unwrap_or(0);
            Arrangement {
                prompt: prompt.clone(),
                shown,
                focus,
                input: input.clone(),
                side_by_side,
                overflow,
            }
        };
        let stacked = laid_out(false);
        if stacked.overflow == 0 || typesetter.width < input.width() + GAP + 12 {
            return stacked;
        }
        let beside = laid_out(true);
        if beside.overflow < stacked.overflow { beside } else { stacked }
    }

    /// The problem in a few lines. Where exhibits give the code, the words that introduce them are
    /// left out.
    fn reminder(&self, typesetter: Typesetter) -> Vec<Line> {
        let statement = match &self.instance.code {
            Some(code)
                if code.exhibits.is_empty()
                    && self.instance.parts[self.asked().part].task.is_computed() =>
            {
                code.statement.clone()
            }
            Some(code) if code.exhibits.is_empty() => self.instance.statement(),
            Some(_) => String::new(),
            None => self.instance.statement(),
        };
        let mut lines = typesetter.wrap(
            &format!("{statement} {}", self.instance.part_statement(self.asked().part)),
            Tone::Faint,
        );
        lines.truncate(4);
        lines
    }

    fn draw_step(&self, canvas: &mut Canvas, pane: Rect, layout: &Arrangement) {
        let part = self.asked().part;
        let first = self.steps.iter().position(|asked| asked.part == part).unwrap_or(0);
        let lettered = self.instance.part_label(part);
        let room = canvas.pane(
            pane,
            &format!(
                "{lettered}Step {} of {}",
                self.current - first + 1,
                self.instance.parts[part].steps.len()
            ),
        );
        let (typesetter, height) = (canvas.typesetter(room), usize::from(room.height));
        let echo = self
            .input
            .prompt(&self.asked().step)
            .filter(|_| self.is_active && !self.remarks.iter().any(|remark| remark.sign == "?"));
        let mut foot: Vec<Line> =
            echo.iter().flat_map(|echo| typesetter.wrap(echo, Tone::Faint)).take(2).collect();
        let remarks = self
            .remarks
            .iter()
            .flat_map(|remark| typesetter.lead(&remark.sign, remark.tone, &remark.text));
        let remarks: Vec<Line> =
            remarks.take(height.saturating_sub(layout.prompt.len() + 5).max(2)).collect();

        let (shown, input) = (layout.shown.height(), layout.input.height());
        let body = if layout.side_by_side { shown.max(input) } else { shown + input };
        let mut spare = height.saturating_sub(
            layout.prompt.len() + body + foot.len() + remarks.len().max(FEEDBACK_ROWS),
        );
        let mut gap = |wanted: bool| {
            let given = usize::from(wanted && spare > 0);
            spare -= given;
            given
        };
        let (under_prompt, under_shown, over_remarks) =
            (gap(true), gap(shown > 0 && !layout.side_by_side), gap(true));
        foot.extend(std::iter::repeat_n(Line::default(), over_remarks).chain(remarks));

        let (top, rest) =
            split_top(room, (layout.prompt.len() + under_prompt).min(height.saturating_sub(3)));
        canvas.lines(top, &layout.prompt);
        let (body_area, foot_area) = split_top(
            rest,
            (body + under_shown).min(usize::from(rest.height).saturating_sub(foot.len()).max(1)),
        );
        canvas.lines(foot_area, &foot);
        let (shown_area, input_area) = if layout.side_by_side {
            let (left, right) = split_left(
                body_area,
                layout
                    .shown
                    .width()
                    .min(typesetter.width.saturating_sub(layout.input.width() + GAP)),
            );
            (left, split_left(right, GAP).1)
        } else {
            let rows = usize::from(body_area.height);
            let least = input.min((layout.input.heading + 3).max(rows / 4));
            let (upper, lower) = split_bottom(
                body_area,
                input.min(rows.saturating_sub(shown + under_shown).max(least)),
            );
            (split_top(upper, shown).0, lower)
        };
        self.scroll.draw(canvas, shown_area, &layout.shown, layout.focus);
        canvas.following(input_area, &layout.input, 0);
        canvas.cursor = canvas.cursor.filter(|_| self.is_active);
    }

    fn draw_side(&self, canvas: &mut Canvas, pane: Rect) {
        let room = canvas.pane(pane, "Problem");
        let (typesetter, part, height) =
            (canvas.typesetter(room), self.asked().part, usize::from(room.height));
        let working = self.working_list(typesetter);
        let mut sections = vec![
            typesetter.statement(self.instance),
            typesetter.part(self.instance, part, false),
            typesetter.conventions(self.instance),
        ];
        sections.retain(|section| !section.is_empty());
        let available = height.saturating_sub(1 + working.0.height().min(3));
        let length = |sections: &[Vec<Line>]| sections.iter().map(Vec::len).sum::<usize>();
        // The question and the conventions matter most, so the statement's opening words give way
        // first.
        let excess = length(&sections).saturating_sub(available);
        if let Some(statement) =
            sections.first_mut().filter(|statement| excess > 0 && excess < statement.len())
        {
            statement.splice(..=excess, [typesetter.line("… Tab shows it all", Tone::Faint)]);
        }
        let is_airy = length(&sections) + sections.len() + working.0.height() <= height;
        let problem: Block = sections.join(&vec![Line::default(); usize::from(is_airy)][..]).into();
        let (upper, lower) = split_top(room, problem.height().min(available));
        canvas.window(upper, &problem, (0, 0));
        canvas.divider(Rect { x: pane.x, width: pane.width, ..lower }, "Your working");
        canvas.following(split_top(lower, 1).1, &working.0, working.1);
    }

    /// The steps of this part and of those before it, and the line of the current one.
    fn working_list(&self, typesetter: Typesetter) -> (Block, usize) {
        let part = self.asked().part;
        let steps = &self.steps[..self.steps.partition_point(|asked| asked.part <= part)];
        let label = |asked: &AskedStep| typesetter.with_width(13).cut(&asked.step.wording.label);
        let column = 3 + steps
            .iter()
            .map(|asked| Line::new(label(asked), Tone::Plain).width())
            .max()
            .unwrap_or(0);
        let (mut lines, mut focus) = (Vec::new(), 0);
        for (index, asked) in steps.iter().enumerate() {
            if part > 0 && (index == 0 || steps[index - 1].part != asked.part) {
                let heading = format!(
                    "({}) {}",
                    self.instance.problem.parts[asked.part].id,
                    self.instance.parts[asked.part].task.title
                );
                lines.push(Line::new(typesetter.cut(&heading), Tone::Faint));
            }
            let (mut sign, mut tone, value) = (self.working)(index);
            if index == self.current {
                focus = lines.len();
                (sign, tone) = if self.is_active { ("▸", Tone::Lit) } else { (sign, tone) };
            }
            let mut line = typesetter.line(sign, tone).with(
                format!(" {}", label(asked)),
                if index == self.current { Tone::Strong } else { Tone::Plain },
            );
            line.pad_to(column);
            lines.push(line.with(typesetter.narrower(column).cut(&value), Tone::Plain));
        }
        (lines.into(), focus)
    }
}

/// Blocks side by side where they fit, and otherwise one under another.
fn packed(width: usize, blocks: impl IntoIterator<Item = Vec<Line>>) -> Block {
    let (mut lines, mut shelf): (Vec<Line>, usize) = (Vec::new(), 0);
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
