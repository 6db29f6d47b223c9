//! Choosing among options, and putting lines in order.

use crate::layout::{Block, Line, Tone, Typesetter};
use crate::notation::text::join;
use crate::step::format::Arrangement;
use crate::tui::key::Key;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Picking {
    One,
    Several,
    InOrder,
}

pub struct Pick {
    pub picking: Picking,
    options: Vec<String>,
    chosen: Vec<usize>,
    /// `None` until a key is pressed, so that Enter alone never gives an answer.
    cursor: Option<usize>,
}

impl Pick {
    pub fn new(picking: Picking, options: &[String], saved: &str) -> Self {
        let by_letter = || {
            saved.bytes().filter(u8::is_ascii_uppercase).map(|letter| usize::from(letter - b'A'))
        };
        let by_text = (0..options.len())
            .filter(|&index| format!("; {saved}; ").contains(&format!("; {}; ", options[index])));
        let mut chosen: Vec<usize> =
            if picking == Picking::InOrder { by_letter().collect() } else { by_text.collect() };
        chosen.retain(|&index| index < options.len());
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
    fn listed(&self) -> Vec<usize> {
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

    pub fn press(&mut self, key: &Key) {
        let listed = self.listed();
        let place = listed.iter().position(|&index| Some(index) == self.cursor);
        let picked = match key {
            Key::Up | Key::Down => {
                let place = place.map_or(0, |place| {
                    if *key == Key::Up { place.saturating_sub(1) } else { place + 1 }
                });
                self.cursor = listed.get(place).copied().or(self.cursor);
                self.cursor.filter(|_| self.picking == Picking::One)
            }
            Key::Char(' ') => self.cursor.or(listed.first().copied()),
            Key::Char(typed) => {
                let by_word = || {
                    self.options.iter().position(|option| {
                        ["yes", "no"].contains(&&option[..])
                            && option.starts_with(typed.to_ascii_lowercase())
                    })
                };
                (0..self.options.len())
                    .find(|&index| Arrangement::letter(index) == typed.to_ascii_uppercase())
                    .or_else(by_word)
            }
            Key::Backspace => return self.chosen.truncate(self.chosen.len().saturating_sub(1)),
            Key::Ctrl('u') => return self.chosen.clear(),
            _ => None,
        };
        picked.into_iter().for_each(|index| self.toggle(index));
    }

    pub fn block(&self, typesetter: Typesetter, is_active: bool) -> Block {
        let mut block = Block::default();
        for (place, index) in self.listed().into_iter().enumerate() {
            let is_chosen = self.chosen.contains(&index);
            let mark = match (self.picking, is_chosen) {
                (Picking::InOrder, true) => format!("{:>2}.", place + 1),
                (Picking::InOrder, false) => "   ".into(),
                (Picking::One, _) => format!("({})", if is_chosen { "•" } else { " " }),
                (Picking::Several, _) => format!("[{}]", if is_chosen { "x" } else { " " }),
            };
            if self.picking == Picking::InOrder && place > 0 && place == self.chosen.len() {
                block.lines.push(Line::new(typesetter.rule(typesetter.width), Tone::Faint));
            }
            let is_cursor = is_active && self.cursor == Some(index);
            if is_cursor || (is_active && block.cursor.is_none()) {
                block.cursor = Some((block.height(), 0));
            }
            let label = format!(
                "{}{mark} {} ",
                if is_cursor { "▸" } else { " " },
                Arrangement::letter(index)
            );
            block.lines.extend(typesetter.hang(
                &label,
                Tone::Strong,
                &self.options[index],
                if is_chosen { Tone::Lit } else { Tone::Plain },
            ));
        }
        block
    }
}
