//! Writing an answer in words, and then ticking the points that it makes.

use std::collections::BTreeSet;
use std::ops::Range;

use super::{Edit, LineEdit, Pick, Picking};
use crate::notation::Reading;
use crate::notation::text::excerpt;
use crate::step::format::{Arrangement, Choice, Format};

/// The most columns in a line of writing.
pub const ESSAY_WIDTH: usize = 76;
/// Some ten pages.
const LONGEST: usize = 1 << 15;

pub struct EssayDraft {
    /// It keeps the line breaks that are put into it here.
    typed: LineEdit,
    /// In an exam the model answer never follows.
    pub is_checked: bool,
    /// There once the model answer is in view. The text can then no longer change.
    pub ticks: Option<Pick>,
}

impl EssayDraft {
    pub fn new(saved: &str, is_checked: bool) -> Self {
        let mut draft = Self { typed: LineEdit::default(), is_checked, ticks: None };
        draft.insert(saved, usize::MAX);
        draft
    }

    pub fn chars(&self) -> &[char] {
        &self.typed.chars
    }

    pub fn cursor(&self) -> usize {
        self.typed.cursor
    }

    pub fn text(&self) -> String {
        self.typed.text().trim().to_owned()
    }

    pub fn start_ticking(&mut self, points: &[String], ticked: &BTreeSet<usize>) {
        let mut ticks = Pick::new(Picking::Several, points, "");
        ticks.chosen = ticked.iter().copied().filter(|&point| point < points.len()).collect();
        self.ticks = Some(ticks);
    }

    pub fn edit(&mut self, edit: &Edit) {
        if let Some(ticks) = &mut self.ticks {
            return ticks.edit(edit);
        }

        match edit {
            Edit::Type(symbol) => self.insert(&symbol.to_string(), LONGEST),
            Edit::Paste(text) => self.insert(text, LONGEST),
            Edit::Backspace | Edit::Delete | Edit::Left | Edit::Right => self.typed.edit(edit),
            Edit::Up | Edit::Down | Edit::Home | Edit::End => self.move_by_line(edit),
            // There is no undo, so one key must not take a whole page.
            Edit::Clear => {
                let start = self.lines_around_cursor()[1].start;
                self.typed.chars.drain(start..self.typed.cursor);
                self.typed.cursor = start;
            }
        }
    }

    /// Takes a line as the whole text or, once that is fixed, as the letters of the points made.
    pub fn enter_line(&mut self, line: &str) -> Reading<()> {
        match &mut self.ticks {
            Some(ticks) => ticks.chosen = read_ticks(line, &ticks.options)?,
            None if line.is_empty() => {}
            None => *self = Self::new(line, self.is_checked),
        }
        Ok(())
    }

    /// The characters of each line, broken after a space where there is one. The last line has one
    /// more place, for the cursor.
    pub fn lines(&self, width: usize, width_of: impl Fn(char) -> usize) -> Vec<Range<usize>> {
        let mut lines = Vec::new();
        let mut start = 0;
        let mut word_start = 0;
        let mut used = 0;

        for (index, &symbol) in self.typed.chars.iter().chain(&[' ']).enumerate() {
            if used + width_of(symbol) > width && index > start {
                let end = if word_start > start { word_start } else { index };
                lines.push(start..end);
                start = end;
                used = self.typed.chars[end..index].iter().copied().map(&width_of).sum();
            }
            used += width_of(symbol);
            if symbol == ' ' {
                word_start = index + 1;
            }
            if symbol == '\n' || index == self.typed.chars.len() {
                lines.push(start..index + 1);
                start = index + 1;
                used = 0;
            }
        }
        lines
    }

    /// The line above the cursor's, its own and the one below. Its own stands in for a missing one.
    fn lines_around_cursor(&self) -> [Range<usize>; 3] {
        let lines = self.lines(ESSAY_WIDTH, |_| 1);
        let own = lines.partition_point(|line| line.end <= self.typed.cursor);
        [own.saturating_sub(1), own, (own + 1).min(lines.len() - 1)].map(|at| lines[at].clone())
    }

    fn move_by_line(&mut self, edit: &Edit) {
        let [above, own, below] = self.lines_around_cursor();
        let column = self.typed.cursor - own.start;
        let within = |line: Range<usize>| (line.start + column).min(line.end - 1);

        self.typed.cursor = match edit {
            Edit::Up => within(above),
            Edit::Down => within(below),
            Edit::Home => own.start,
            _ => own.end - 1,
        };
    }

    /// Line breaks are kept, however they are written.
    fn insert(&mut self, text: &str, longest: usize) {
        let text = text.replace("\r\n", "\n").replace('\r', "\n").replace('\t', " ");
        let kept = text.chars().filter(|&symbol| symbol == '\n' || !symbol.is_control());
        self.typed.insert_exactly(kept, longest);
    }
}

fn read_ticks(line: &str, points: &[String]) -> Reading<Vec<usize>> {
    match line.to_lowercase().as_str() {
        "" | "none" => return Ok(Vec::new()),
        "all" => return Ok((0..points.len()).collect()),
        _ => {}
    }

    let run_together = |_| Arrangement { lines: points.to_vec() }.read(line);
    Choice::one(points).read(line).or_else(run_together).map_err(|_| {
        let last = Arrangement::letter(points.len().saturating_sub(1));
        format!("'{}' names no points. Their letters go up to {last}.", excerpt(line))
    })
}
