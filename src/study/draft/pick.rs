//! Choosing among options, and putting lines in order.

use super::Edit;
use crate::notation::text::join;
use crate::step::format::{Arrangement, Choice, Format};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Picking {
    One,
    Several,
    InOrder,
}

pub struct Pick {
    pub picking: Picking,
    pub options: Vec<String>,
    pub chosen: Vec<usize>,
    /// `None` until a key is pressed, so that Enter alone never gives an answer.
    pub cursor: Option<usize>,
}

impl Pick {
    pub fn new(picking: Picking, options: &[String], saved: &str) -> Self {
        let mut chosen = match picking {
            Picking::InOrder => Arrangement { lines: options.to_vec() }.read(saved),
            _ => Choice::one(options).read(saved),
        }
        .unwrap_or_default();
        if picking == Picking::One {
            chosen.truncate(1);
        }

        let cursor = chosen.first().copied().filter(|_| picking == Picking::One);
        Self { picking, options: options.to_vec(), chosen, cursor }
    }

    pub fn text(&self) -> String {
        match self.picking {
            Picking::InOrder => {
                join(self.chosen.iter().map(|&index| Arrangement::letter(index)), " ")
            }
            _ => join(self.chosen.iter().map(|&index| &self.options[index]), "; "),
        }
    }

    /// The options from top to bottom. Lines that are placed move to the top.
    pub fn listed(&self) -> Vec<usize> {
        let placed: &[usize] = if self.picking == Picking::InOrder { &self.chosen } else { &[] };
        placed
            .iter()
            .copied()
            .chain((0..self.options.len()).filter(|index| !placed.contains(index)))
            .collect()
    }

    fn toggle(&mut self, index: usize) {
        match self.chosen.iter().position(|&chosen| chosen == index) {
            _ if self.picking == Picking::One => self.chosen = vec![index],
            Some(place) => _ = self.chosen.remove(place),
            None => self.chosen.push(index),
        }
        let next_free = self.listed().get(self.chosen.len()).copied();
        self.cursor = next_free.filter(|_| self.picking == Picking::InOrder).or(Some(index));
    }

    pub fn edit(&mut self, edit: &Edit) {
        match edit {
            Edit::Up | Edit::Down => self.move_cursor(edit),
            Edit::Type(typed) => {
                if let Some(index) = self.option_for(*typed) {
                    self.toggle(index);
                }
            }
            Edit::Backspace => _ = self.chosen.pop(),
            Edit::Clear => self.chosen.clear(),
            _ => {}
        }
    }

    /// Where just one option is wanted, moving to it chooses it.
    fn move_cursor(&mut self, edit: &Edit) {
        let listed = self.listed();
        let place = match listed.iter().position(|&index| Some(index) == self.cursor) {
            None => 0,
            Some(place) if *edit == Edit::Up => place.saturating_sub(1),
            Some(place) => place + 1,
        };
        self.cursor = listed.get(place).copied().or(self.cursor);

        if let Some(index) = self.cursor
            && self.picking == Picking::One
        {
            self.toggle(index);
        }
    }

    /// A key names an option by its letter or, for yes and no, by its initial.
    fn option_for(&self, typed: char) -> Option<usize> {
        if typed == ' ' {
            return self.cursor.or(self.listed().first().copied());
        }

        let has_letter = |&index: &usize| Arrangement::letter(index) == typed.to_ascii_uppercase();
        let has_initial = |option: &String| {
            matches!(option.as_str(), "yes" | "no")
                && option.starts_with(typed.to_ascii_lowercase())
        };
        let by_letter = (0..self.options.len()).find(has_letter);
        by_letter.or_else(|| self.options.iter().position(has_initial))
    }
}
