//! A long division on squared paper. The student writes every bit that they would by hand: the
//! quotient, which places the divisor, each difference, and each bit that is brought down.

use super::{Edit, SheetDraft};
use crate::algebra::Bits;
use crate::codes::division::Division;
use crate::notation::read_bits;
use crate::notation::text::join;
use crate::step::{Response, Sheet, Verdict};

#[derive(Clone)]
pub struct DivisionDraft {
    sheet: Sheet,
    pub start: Division,
    /// In the order written, from which all else follows.
    bits: Vec<bool>,
    /// The bits that have been checked and are right.
    locked: usize,
    /// How many bits the cursor has been moved back from the end.
    behind: usize,
    verdicts: Vec<Verdict>,
    pub is_checked: bool,
}

/// What has been written for one place of the quotient.
#[derive(Default)]
pub struct Place {
    /// The first place has none.
    pub brought_down: Option<bool>,
    pub quotient: Option<bool>,
    /// What is left under the divisor, where the quotient has a 1.
    pub difference: Vec<bool>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum NextBit {
    BroughtDown,
    Quotient,
    Difference,
}

impl DivisionDraft {
    /// `None` if squared paper cannot hold all that was saved, as with a gap in an early row.
    pub fn new(sheet: &Sheet, start: &Division, saved: &str, is_checked: bool) -> Option<Self> {
        let mut draft = Self {
            sheet: sheet.clone(),
            behind: 0,
            start: start.clone(),
            bits: Vec::new(),
            locked: 0,
            verdicts: Vec::new(),
            is_checked,
        };
        let rows = saved
            .split(';')
            .map_while(|row| read_bits(row.trim().trim_end_matches(super::EMPTY_CELL)).ok());
        draft.bits = draft.bits_of(&rows.collect::<Vec<_>>());

        let is_whole = draft.saved_text().replace(' ', "") == saved.replace(' ', "");
        (is_whole || is_checked).then_some(draft)
    }

    /// The same work as a table, in which one row can change and the others stay.
    pub fn by_rows(&self) -> SheetDraft {
        SheetDraft::new(&self.sheet, &self.saved_text(), self.is_checked)
    }

    /// The paper as it was when the bit under the cursor was next.
    pub fn up_to_cursor(&self) -> Self {
        Self { bits: self.bits[..self.cursor()].to_vec(), behind: 0, ..self.clone() }
    }

    fn cursor(&self) -> usize {
        self.bits.len().saturating_sub(self.behind)
    }

    /// What would be written for these rows, with the divisor under each leading 1.
    fn bits_of(&self, rows: &[Bits]) -> Vec<bool> {
        let Some(highest) = self.start.shift() else { return Vec::new() };
        let mut division = self.start.clone();
        let mut bits = Vec::new();
        let mut below = highest + 1;

        for row in rows {
            let Some(shift) = division.shift() else { break };
            for power in (shift..below).rev() {
                bits.extend((power < highest).then(|| self.start.rest.coefficient(power)));
                bits.push(power == shift);
            }
            bits.extend(row.iter().take(self.width()));
            if row.len() < self.width() {
                break;
            }
            division.write(row);
            below = shift;
        }
        bits
    }

    fn width(&self) -> usize {
        self.start.divisor.width()
    }

    /// The places that are begun, and what the last of them waits for, unless the paper is full.
    pub fn places(&self) -> (Vec<Place>, Option<NextBit>) {
        let mut bits = self.bits.iter().copied();
        let mut places = Vec::new();

        for index in 0..=self.start.shift().unwrap_or(0) {
            let brought_down = if index > 0 { bits.next() } else { None };
            let quotient = bits.next();
            let wanted = if quotient == Some(true) { self.width() } else { 0 };
            let difference: Vec<bool> = bits.by_ref().take(wanted).collect();

            let next = match quotient {
                None if index > 0 && brought_down.is_none() => Some(NextBit::BroughtDown),
                None => Some(NextBit::Quotient),
                Some(_) => (difference.len() < wanted).then_some(NextBit::Difference),
            };
            places.push(Place { brought_down, quotient, difference });
            if next.is_some() {
                return (places, next);
            }
        }
        (places, None)
    }

    fn rows(&self) -> Vec<Bits> {
        let places = self.places().0.into_iter().filter(|place| !place.difference.is_empty());
        places.map(|place| place.difference.into_iter().collect()).collect()
    }

    fn full_rows(&self) -> Vec<Bits> {
        self.rows().into_iter().filter(|row| row.len() == self.width()).collect()
    }

    pub fn text(&self) -> String {
        join(self.full_rows(), "; ")
    }

    pub fn saved_text(&self) -> String {
        let gaps = |row: &Bits| super::EMPTY_CELL.to_string().repeat(self.width() - row.len());
        join(self.rows().iter().map(|row| format!("{row}{}", gaps(row))), "; ")
    }

    /// All that has been typed since the last check, in case it is a later result.
    pub fn unchecked_bits(&self) -> Bits {
        self.bits[self.locked..].iter().copied().collect()
    }

    /// The subtraction in hand.
    pub fn row(&self) -> usize {
        let wrong = self.verdicts.iter().position(|verdict| *verdict == Verdict::Wrong);
        wrong.unwrap_or_else(|| self.full_rows().len())
    }

    pub fn verdict(&self, row: usize) -> Option<Verdict> {
        self.verdicts.get(row).copied()
    }

    pub fn edit(&mut self, edit: &Edit) {
        let cursor = self.cursor();
        let open = self.bits.len() - self.locked;
        match edit {
            Edit::Type(bit @ ('0' | '1')) if self.behind > 0 => {
                self.bits[cursor] = *bit == '1';
                self.behind -= 1;
                self.verdicts.truncate(self.up_to_cursor().rows().len().saturating_sub(1));
            }
            Edit::Left => self.behind += 1,
            Edit::Backspace if self.behind > 0 => self.behind += 1,
            Edit::Right => self.behind = self.behind.saturating_sub(1),
            Edit::Home => self.behind = open,
            Edit::End => self.behind = 0,
            Edit::Type(bit @ ('0' | '1')) if self.places().1.is_some() => {
                self.bits.push(*bit == '1')
            }
            Edit::Paste(text) => text.chars().for_each(|symbol| self.edit(&Edit::Type(symbol))),
            Edit::Backspace if self.bits.len() > self.locked => _ = self.bits.pop(),
            Edit::Clear => self.bits.truncate(self.locked),
            _ => {}
        }
        self.behind = self.behind.min(self.bits.len() - self.locked);
        self.verdicts.truncate(self.full_rows().len());
    }

    /// Takes the difference of the subtraction in hand.
    pub fn enter_row(&mut self, row: Bits) {
        let mut rows = self.full_rows();
        rows.truncate(self.row());
        rows.push(row);

        self.bits = self.bits_of(&rows);
        self.behind = 0;
        self.verdicts.truncate(rows.len() - 1);
    }

    pub fn go_to_row(&mut self, row: usize) {
        let rows = self.full_rows();
        if row < rows.len() {
            self.bits = self.bits_of(&rows[..row]);
            self.locked = self.locked.min(self.bits.len());
            self.verdicts.truncate(row);
        }
    }

    pub fn show_marks(&mut self, response: &Response) {
        let rows = self.full_rows();
        self.verdicts = response.rows.iter().take(rows.len()).map(|row| row.verdict).collect();

        let right = self.verdicts.iter().take_while(|verdict| **verdict == Verdict::Right).count();
        let settled = self.bits_of(&rows[..right]);
        // Rows can be right although a bit of the quotient, or one brought down, is not.
        if !self.bits.starts_with(&settled) {
            self.bits = self.bits_of(&rows);
        }
        self.locked = settled.len();
        self.behind = 0;
    }
}
