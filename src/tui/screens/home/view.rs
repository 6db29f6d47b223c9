//! Drawing the home screen's list.

use ratatui::layout::Rect;

use super::Home;
use super::contents::{Item, Row};
use crate::layout::{Block, Line, Tone, Typesetter};
use crate::progress::Standing;
use crate::tui::canvas::{Canvas, split_top};
use crate::tui::screen::Context;

impl Home {
    pub(super) fn draw_list(&self, canvas: &mut Canvas, pane: Rect, context: &Context) {
        let actions = self.rows.iter().take_while(|row| matches!(row, Row::Action(..))).count();
        let title = if actions > 0 { "Next" } else { "Problems" };
        let room = canvas.pane(pane, title);
        let typesetter = canvas.typesetter(room);
        let mut lines: Vec<Line> =
            (0..self.rows.len()).map(|row| self.line(row, typesetter, context)).collect();
        let mut course = lines.split_off(actions);
        if course.is_empty() {
            course = typesetter.wrap("No problem has those words.", Tone::Faint);
        }

        let mut top = Block::from(lines);
        if let Some(search) = &self.search {
            let field = typesetter.line_edit(search, &Line::new("Search: ", Tone::Strong), true);
            top.append(field);
        }

        let (upper, mut lower) = split_top(room, top.height());
        if top.height() > 0 {
            let title = if self.search.is_some() { "Found" } else { "Course: / searches" };
            canvas.divider(Rect { x: pane.x, width: pane.width, ..lower }, title);
            lower = split_top(lower, 1).1;
        }
        canvas.window(upper, &top, (0, 0));
        canvas.following(lower, &course.into(), self.selected.saturating_sub(actions));
    }

    fn line(&self, row: usize, typesetter: Typesetter, context: &Context) -> Line {
        let (sign, title, tone, score) = match &self.rows[row] {
            Row::Action(_, title) => {
                (Line::new(" ", Tone::Plain), title, Tone::Plain, String::new())
            }
            Row::Shelf(shelf) => {
                let is_open = matches!(self.rows.get(row + 1), Some(Row::Item(_)));
                let sign = Line::new(if is_open { " - " } else { " + " }, Tone::Faint);
                let (finished, all) = self.contents.finished(*shelf);
                (
                    sign,
                    &context.library.shelves[*shelf].paper.title,
                    Tone::Lit,
                    format!(" {finished}/{all}"),
                )
            }
            Row::Item(index) => {
                let item = &self.contents.items[*index];
                let (sign, tone, score) = progress(item);
                (typesetter.line(&format!("  {sign} "), tone), &item.title, Tone::Plain, score)
            }
        };

        let (pointer, tone) =
            if row == self.selected { ("▸", Tone::Selected) } else { (" ", tone) };
        let mut line = sign.after(typesetter.line(pointer, Tone::Strong));
        line.push(typesetter.narrower(line.width() + score.len()).cut(title), tone);
        line.pad_to(typesetter.width.saturating_sub(score.len()));
        line.with(score, Tone::Faint)
    }
}

/// A sign for the margin, and the steps done or the best mark.
fn progress(item: &Item) -> (&'static str, Tone, String) {
    match item.standing {
        _ if item.address.is_none() => ("✗", Tone::Wrong, String::new()),
        Standing { under_way: Some((done, steps)), .. } => {
            ("◐", Tone::Lit, format!(" step {}/{steps}", done + 1))
        }
        Standing { best: Some(best), .. } => {
            let (sign, tone) =
                if best > 0.995 { ("✓", Tone::Right) } else { ("•", Tone::Plain) };
            (sign, tone, format!(" {:.0}%", best * 100.0))
        }
        _ => (" ", Tone::Plain, String::new()),
    }
}
