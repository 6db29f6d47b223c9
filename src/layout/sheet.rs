//! Tables, matrices and column sums, filled in or being filled in.

use unicode_width::UnicodeWidthStr;

use super::{Block, Line, Tone, Typesetter, verdict_sign};
use crate::step::{Entry, Layout, Sheet, Verdict};
use crate::study::draft::EMPTY_CELL;

/// The room kept for a row of text.
const TEXT_FIELD: usize = 10;

/// What stands in a sheet.
#[derive(Clone, Debug, Default)]
pub struct Filling {
    pub rows: Vec<RowText>,
    /// As (row, cell), or for text (row, character).
    pub cursor: Option<(usize, usize)>,
    /// The rows in which late columns are shown.
    pub late_rows: usize,
}

#[derive(Clone, Debug, Default)]
pub struct RowText {
    /// Bits and [`EMPTY_CELL`]s go into cells. Anything else is shown as it is.
    pub text: String,
    pub verdict: Option<Verdict>,
}

impl RowText {
    /// The row's cells, if it is made of just so many.
    pub(super) fn cells(&self, count: usize) -> Option<Vec<char>> {
        let cells: Vec<char> = self.text.chars().filter(|&c| c != ' ').collect();
        match cells.len() {
            0 if count > 0 => Some(vec![EMPTY_CELL; count]),
            len => Some(cells).filter(|cells| {
                count > 0
                    && len == count
                    && cells.iter().all(|c| matches!(*c, '0' | '1' | EMPTY_CELL))
            }),
        }
    }

    pub(super) fn tone(&self) -> Tone {
        if matches!(self.verdict, Some(Verdict::Wrong | Verdict::Unreadable)) {
            Tone::Wrong
        } else {
            Tone::Plain
        }
    }
}

/// Where the cells and headers of an entry stand, counted from its left edge.
#[derive(Default)]
struct Ruler {
    cells: Vec<usize>,
    bars: Vec<usize>,
    headers: Vec<(usize, String)>,
    width: usize,
}

/// The part of a sheet that is written in, without the printed columns beside it.
struct Entries {
    header: Line,
    lines: Vec<Line>,
    width: usize,
    cursor_column: Option<usize>,
}

impl Typesetter {
    pub fn sheet(self, sheet: &Sheet, filling: &Filling) -> Block {
        if let Layout::Division(division) = &sheet.layout {
            return self.division(division, filling);
        }
        if sheet.entry.cells() < self.width {
            let roomy = self.grid(sheet, filling, true);
            if roomy.width() <= self.width {
                return roomy;
            }
        }
        self.grid(sheet, filling, false)
    }

    fn ruler(self, sheet: &Sheet, roomy: bool) -> Ruler {
        let headers: Vec<String> = sheet.headers.iter().map(|header| self.text(header)).collect();
        let Entry::Cells(groups) = &sheet.entry else {
            return Ruler { headers: vec![(0, headers.join(" "))], ..Ruler::default() };
        };

        let by_cell = headers.len() == sheet.entry.cells() && headers.len() > groups.len();
        let by_group = !by_cell && headers.len() == groups.len();
        let barred = matches!(sheet.layout, Layout::Matrix(_) | Layout::Sum) && groups.len() == 2;
        // Many small groups, such as output blocks, read best with their bits together.
        let step = if by_cell || (roomy && groups.len() <= 3) { 2 } else { 1 };

        let mut ruler = Ruler::default();
        let mut headers = headers.into_iter();
        let mut at = 0;
        for (index, &size) in groups.iter().enumerate() {
            if index > 0 {
                ruler.bars.extend(barred.then_some(at + step - 1));
                at += if roomy && !barred { step + 1 } else { 2 * step - 1 };
            }

            let start = at;
            for cell in 0..size {
                if cell > 0 {
                    at += step - 1;
                }
                ruler.cells.push(at);

                let mut width = 1;
                if by_cell && let Some(header) = headers.next() {
                    width = header.width().max(1);
                    ruler.headers.push((at, header));
                }
                at += width;
            }

            if by_group && let Some(header) = headers.next() {
                at = at.max(start + header.width());
                ruler.headers.push((start, header));
            }
        }

        // Headers that match neither the cells nor the groups stand together.
        let unplaced = headers.collect::<Vec<_>>().join(" ");
        if !unplaced.is_empty() {
            ruler.headers.push((0, unplaced));
        }
        ruler.width = at;
        ruler
    }

    /// One row of the entry, and the cursor's column in it.
    fn entry(self, ruler: &Ruler, row: &RowText, cursor: Option<usize>) -> (Line, Option<usize>) {
        let Some(cells) = row.cells(ruler.cells.len()) else {
            return self.text_entry(ruler, row, cursor);
        };

        let empty = self.text(&EMPTY_CELL.to_string());
        let mut line = Line::default();
        let mut end = 0;
        for (&at, cell) in ruler.cells.iter().zip(cells) {
            if let Some(&bar) = ruler.bars.iter().find(|&&bar| (end..at).contains(&bar)) {
                line.pad_to(bar);
                line.push(self.text("│"), Tone::Faint);
                end = bar + 1;
            }

            if cell == EMPTY_CELL {
                // A gap takes the tone of a blank cell, so that a blank row is one span.
                for _ in end..at {
                    line.push(" ", Tone::Faint);
                }
                line.push(&empty, Tone::Faint);
            } else {
                line.pad_by(at - end);
                line.push(if cell == '1' { "1" } else { "0" }, row.tone());
            }
            end = at + 1;
        }

        let column = cursor.map(|cell| ruler.cells.get(cell).copied().unwrap_or(end));
        (line, column)
    }

    /// As [`Self::entry`], for a row that is not made of cells.
    fn text_entry(
        self,
        ruler: &Ruler,
        row: &RowText,
        cursor: Option<usize>,
    ) -> (Line, Option<usize>) {
        let line = if row.text.is_empty() && cursor.is_none() {
            self.line(&EMPTY_CELL.to_string().repeat(3), Tone::Faint)
        } else {
            self.line(&row.text, row.tone())
        };

        let is_field = cursor.is_some() && ruler.cells.is_empty();
        let room = if is_field { TEXT_FIELD.saturating_sub(line.width()) } else { 0 };
        let width_of_first =
            |count: usize| self.text(&row.text.chars().take(count).collect::<String>()).width();
        (line.with(" ".repeat(room), Tone::Field), cursor.map(width_of_first))
    }

    fn grid(self, sheet: &Sheet, filling: &Filling, roomy: bool) -> Block {
        let presets = sheet.preset.len();
        let blank = RowText::default();
        let preset: Vec<RowText> =
            sheet.preset.iter().map(|text| RowText { text: text.clone(), verdict: None }).collect();
        let filled = (0..sheet.rows.max(filling.rows.len()))
            .map(|row| filling.rows.get(row).unwrap_or(&blank));
        let rows: Vec<&RowText> = preset.iter().chain(filled).collect();

        let cursor = filling.cursor.map(|(row, cell)| (row + presets, cell));
        let entries = self.entries(sheet, &rows, cursor, roomy);
        let (labels, start) = self.labels(sheet, filling, rows.len(), roomy);

        let mut block = Block::default();
        let top = entries.header.after(labels[0].clone());
        if !top.text().is_empty() {
            block.lines.push(top);
            block.heading = 1;
        }

        let sign_column = start + entries.width + 1 + usize::from(roomy);
        for (index, entry) in entries.lines.iter().enumerate() {
            if matches!(sheet.layout, Layout::Sum) && index == presets {
                let rule = " ".repeat(start) + &self.rule(entries.width);
                block.lines.push(Line::new(rule, Tone::Faint));
            }
            if cursor.is_some_and(|(row, _)| row == index) {
                block.cursor = entries.cursor_column.map(|column| (block.height(), start + column));
            }
            let mut line = entry.after(labels[index + 1].clone());
            self.sign(&mut line, sign_column, rows[index].verdict);
            block.lines.push(line);
        }
        block
    }

    /// `cursor` is one of `rows`, and a cell in it.
    fn entries(
        self,
        sheet: &Sheet,
        rows: &[&RowText],
        cursor: Option<(usize, usize)>,
        roomy: bool,
    ) -> Entries {
        let ruler = self.ruler(sheet, roomy);
        let mut header = Line::default();
        for (at, text) in &ruler.headers {
            header.pad_to(*at);
            header.push(text, Tone::Strong);
        }

        let mut lines = Vec::new();
        let mut cursor_column = None;
        let mut blank: Option<(&String, Line)> = None;
        for (index, row) in rows.iter().enumerate() {
            let cell = cursor.filter(|(row, _)| *row == index).map(|(_, cell)| cell);
            let is_blank = cell.is_none() && row.text.chars().all(|symbol| symbol == EMPTY_CELL);
            // A long table is mostly blank rows, which all look the same.
            let (line, column) = match &blank {
                Some((text, line)) if is_blank && *text == &row.text => (Line::clone(line), None),
                _ => self.entry(&ruler, row, cell),
            };
            if is_blank && blank.is_none() {
                blank = Some((&row.text, line.clone()));
            }
            lines.push(line);
            cursor_column = cursor_column.or(column);
        }

        if let Layout::Matrix(name) = &sheet.layout {
            let pad = if roomy { " " } else { "" };
            let padded =
                |line: &Line| line.after(Line::new(pad, Tone::Plain)).with(pad, Tone::Plain);
            let (bracketed, start) = self.bracketed(name, lines.iter().map(padded).collect());
            let indent = start + pad.len();
            lines = bracketed;
            cursor_column = cursor_column.map(|column| column + indent);
            header = header.after(Line::new(" ".repeat(indent), Tone::Plain));
        }

        let is_typing_text = ruler.cells.is_empty() && cursor.is_some();
        let least = if is_typing_text { TEXT_FIELD } else { ruler.width };
        let width = lines.iter().map(Line::width).max().unwrap_or(0).max(least);
        Entries { header, lines, width, cursor_column }
    }

    /// The printed columns, header first, and their width.
    fn labels(
        self,
        sheet: &Sheet,
        filling: &Filling,
        rows: usize,
        roomy: bool,
    ) -> (Vec<Line>, usize) {
        let mut lines = vec![Line::default(); rows + 1];
        let mut start = 0;
        for column in sheet.columns.iter().filter(|column| !column.late || filling.late_rows > 0) {
            let shown = if column.late {
                filling.late_rows.saturating_add(sheet.preset.len())
            } else {
                usize::MAX
            };
            let cells: Vec<String> = column.cells.iter().map(|cell| self.text(cell)).collect();
            let header = self.text(&column.header);
            let width =
                cells.iter().map(|cell| cell.width()).max().unwrap_or(0).max(header.width());
            let is_short = cells.iter().all(|cell| cell.width() <= 2);
            lines[0].push(&header, Tone::Strong);
            for (index, (line, cell)) in lines[1..].iter_mut().zip(&cells).enumerate() {
                let (cell, tone) = if index < shown {
                    (cell.clone(), Tone::Plain)
                } else {
                    (self.text(&EMPTY_CELL.to_string()), Tone::Faint)
                };
                line.pad_to(if is_short {
                    start + (width / 2 + 1).max(cell.width()) - cell.width()
                } else {
                    start
                });
                line.push(cell, tone);
            }
            start += width + 1 + usize::from(roomy);
            lines.iter_mut().for_each(|line| line.pad_to(start));
        }
        (lines, start)
    }

    pub(super) fn sign(self, line: &mut Line, column: usize, verdict: Option<Verdict>) {
        if let Some((sign, tone)) =
            verdict.filter(|&verdict| verdict != Verdict::Blank).map(verdict_sign)
        {
            line.pad_to(column);
            line.push(self.text(sign), tone);
        }
    }
}
