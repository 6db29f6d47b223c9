//! An answer as it is being entered, with its cursor.

use unicode_width::UnicodeWidthStr;

use super::{Block, Filling, Line, RowText, Tone, Typesetter};
use crate::step::format::Arrangement;
use crate::step::{Entry, Layout, Shape, Step};
use crate::study::draft::{Draft, LineEdit, NextBit, Pick, Picking, SheetDraft};

const WIDEST_LINE: usize = 72;
const OPERATIONS_SHOWN: usize = 4;
const OPERATION_WIDTH: usize = 24;

impl Typesetter {
    /// A long table is laid out only as far from the cursor as a pane of this `height` can show.
    pub fn draft(self, draft: &Draft, step: &Step, height: usize, is_active: bool) -> Block {
        match draft {
            Draft::Line(line) => {
                let label = self.with_width(self.width / 3).cut(&step.wording.label) + ": ";
                let label = Line::new(label, Tone::Strong);
                self.with_width(self.width.min(WIDEST_LINE)).line_edit(line, &label, is_active)
            }
            Draft::Pick(pick) => self.pick(pick, is_active),
            Draft::Essay(essay) => self.essay(essay, is_active),
            Draft::Sheet(sheet) => {
                self.with_operations(self.sheet_draft(sheet, height, is_active), sheet)
            }
            Draft::Division(division) => self.squared_division(division),
        }
    }

    /// The text on ruled lines after `label`.
    pub fn line_edit(self, edit: &LineEdit, label: &Line, has_cursor: bool) -> Block {
        let indent = label.width();
        let end = self.width.max(indent + 4);
        let mut block = Block::from(vec![label.clone()]);
        let mut column = indent;

        for (index, symbol) in edit.text().chars().chain([' ']).enumerate() {
            let symbol = self.text(&symbol.to_string());
            if column + symbol.width() > end {
                block.lines.push(Line::new(" ".repeat(indent), Tone::Plain));
                column = indent;
            }
            let last = block.height() - 1;
            if has_cursor && index == edit.cursor {
                block.cursor = Some((last, column));
            }
            column += symbol.width();
            block.lines[last].push(symbol, Tone::Field);
        }

        let last = block.height() - 1;
        block.lines[last].push(" ".repeat(end.saturating_sub(column)), Tone::Field);
        block
    }

    pub(super) fn pick(self, pick: &Pick, is_active: bool) -> Block {
        let mut block = Block::default();
        for (place, index) in pick.listed().into_iter().enumerate() {
            if pick.picking == Picking::InOrder && place > 0 && place == pick.chosen.len() {
                block.lines.push(Line::new(self.rule(self.width), Tone::Faint));
            }
            let is_cursor = is_active && pick.cursor == Some(index);
            if is_cursor || (is_active && block.cursor.is_none()) {
                block.cursor = Some((block.height(), 0));
            }

            let is_chosen = pick.chosen.contains(&index);
            let mark = match (pick.picking, is_chosen) {
                (Picking::InOrder, true) => &format!("{:>2}.", place + 1),
                (Picking::InOrder, false) => "   ",
                (Picking::One, true) => "(•)",
                (Picking::One, false) => "( )",
                (Picking::Several, true) => "[x]",
                (Picking::Several, false) => "[ ]",
            };
            let pointer = if is_cursor { "▸" } else { " " };
            let label = format!("{pointer}{mark} {} ", Arrangement::letter(index));
            let tone = if is_chosen { Tone::Lit } else { Tone::Plain };
            block.lines.extend(self.hang(&label, Tone::Strong, &pick.options[index], tone));
        }
        block
    }

    /// Puts the latest row operations, and the one being typed, under a matrix.
    fn with_operations(self, mut block: Block, draft: &SheetDraft) -> Block {
        let latest = draft.operations.len().saturating_sub(OPERATIONS_SHOWN);
        block.lines.extend(self.wrap(&draft.operations[latest..].join(", "), Tone::Faint));

        if let Some(typed) = &draft.operation {
            let field = self.with_width(self.width.min(OPERATION_WIDTH)).line_edit(
                typed,
                &Line::default(),
                true,
            );
            block.append(field);
        }
        block
    }

    fn sheet_draft(self, draft: &SheetDraft, height: usize, is_active: bool) -> Block {
        let shown = draft.shown();
        let (row, cell) = draft.cursor();
        let near = match draft.sheet.layout {
            Layout::Table | Layout::Matrix(_) => {
                row.saturating_sub(height + 1)..shown.len().min(row + height + 2)
            }
            Layout::Sum | Layout::Division(_) => 0..shown.len(),
        };
        let late_rows = match draft.sheet.layout {
            Layout::Division(_) => draft.settled(),
            _ if draft.is_checked => draft.settled().saturating_sub(near.start) + 1,
            _ => 0,
        };

        let rows = shown[near.clone()]
            .iter()
            .map(|row| RowText { text: row.written(), verdict: row.verdict });
        let filling =
            Filling { rows: rows.collect(), cursor: Some((row - near.start, cell)), late_rows };
        let mut block = self.sheet(&draft.sheet.excerpt(near), &filling);

        // A finished sheet keeps its place, but nothing is typed there.
        if !is_active {
            block.cursor = block.cursor.map(|(line, _)| (line, 0));
        }
        block
    }
}

/// How the text is being read, or what to type.
pub fn echo(draft: &Draft, step: &Step) -> Option<String> {
    let (typed, kind) = match (draft, &step.shape) {
        (Draft::Line(line), Shape::Line(kind)) => (line.text(), Some(kind)),
        (Draft::Division(draft), _) => {
            let next = match draft.up_to_cursor().places().1? {
                NextBit::Quotient => "Write the next bit of the quotient.",
                NextBit::Difference => "Subtract.",
                NextBit::BroughtDown => "Bring down a bit.",
            };
            return Some(next.into());
        }
        (Draft::Sheet(draft), _) if draft.operation.is_some() => {
            return Some("Enter carries it out.".into());
        }
        (Draft::Sheet(draft), _) if !draft.sheet.start.is_empty() && draft.typed().is_none() => {
            return Some("Type R3 = R3 + R1 or R1 <-> R2, or write over the bits.".into());
        }
        (Draft::Sheet(draft), _) if draft.sheet.is_open_ended() && draft.typed()?.is_empty() => {
            return Some(
                "Write a row and press Enter. Enter on an empty row ends the table.".into(),
            );
        }
        (Draft::Sheet(draft), _) => match &draft.sheet.entry {
            Entry::Text(kind) => (draft.typed()?, Some(kind)),
            Entry::Cells(_) => (draft.typed()?, None),
        },
        (Draft::Pick(Pick { picking: Picking::Several, .. }), _) => {
            return Some("A letter ticks an option. Tick all that apply.".into());
        }
        (Draft::Pick(Pick { picking: Picking::InOrder, .. }), _) => {
            return Some("Press the letters in order. Backspace takes one back.".into());
        }
        _ => return None,
    };

    if typed.trim().is_empty() {
        return Some(format!("Type {}.", kind?.phrase()));
    }
    Some(match step.echo(typed.trim()) {
        Ok(reading) => format!("Reads as {reading}"),
        Err(cause) => format!("Not readable yet: {cause}."),
    })
}
