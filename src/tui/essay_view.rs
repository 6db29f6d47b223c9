//! A written answer on the screen. It takes the whole width, since it builds on no other step.

use ratatui::layout::Rect;

use super::canvas::{Canvas, split_bottom, split_top};
use super::step_view::StepView;
use crate::layout::{Block, Line, Tone, Typesetter};
use crate::study::draft::EssayDraft;

const WIDEST: usize = 120;
/// The rows that a long question or list of points leaves to the rest.
const FEWEST_ROWS: usize = 5;

pub fn draw(view: &StepView, essay: &EssayDraft, canvas: &mut Canvas, area: Rect) {
    let asked = view.asked;
    let label = view.instance.part_label(asked.part);
    let room = canvas.pane(area, &format!("{label}Written answer"));
    let typesetter = canvas.typesetter(room).with_width(usize::from(room.width).min(WIDEST));

    let remarks = view.remarks.iter().flat_map(|remark| remark.lines(typesetter));
    let remarks: Vec<Line> = remarks.take(usize::from(room.height) / 3).collect();
    let reading = Block::from(reading(view, essay, typesetter));
    let advice = typesetter.wrap(advice(essay, view.is_active), Tone::Faint);
    let input = typesetter.draft(view.draft, &asked.step, room.height.into(), view.is_active);

    // Writing scrolls under the question. Points to tick stay in view, and the answers scroll.
    let rows = usize::from(room.height).saturating_sub(remarks.len() + advice.len());
    let kept = match essay.ticks {
        Some(_) => input.height().min(rows.saturating_sub(FEWEST_ROWS)),
        None => input.height().min(FEWEST_ROWS),
    };
    let reading_rows = reading.height().min(rows.saturating_sub(kept));
    let gap = usize::from(reading_rows + input.height() < rows);

    let (reading_area, rest) = split_top(room, reading_rows);
    let (advice_area, rest) = split_top(split_top(rest, gap).1, advice.len());
    let (input_area, remarks_area) = split_bottom(rest, remarks.len());
    view.scroll.draw(canvas, reading_area, &reading, 0);
    canvas.lines(advice_area, &advice);
    canvas.following(input_area, &input, 0);
    canvas.lines(remarks_area, &remarks);
}

/// The question, and then the two answers once the student has given theirs.
fn reading(view: &StepView, essay: &EssayDraft, typesetter: Typesetter) -> Vec<Line> {
    let mut lines = typesetter.statement(view.instance);
    lines.extend(typesetter.part(view.instance, view.asked.part, true));
    if essay.ticks.is_some() {
        lines.push(Line::default());
        lines.extend(typesetter.beside_model(&essay.text(), &view.asked.step.shown));
    }
    lines
}

fn advice(essay: &EssayDraft, is_active: bool) -> &'static str {
    match &essay.ticks {
        _ if !is_active => "The points:",
        Some(_) => "Which of these points did you make? A letter ticks one.",
        None if essay.is_checked => "Write your answer, or only think it. Enter shows a model one.",
        None => "Write your answer. A person marks it after you hand in.",
    }
}
