//! Putting lines in order.

use super::{Choice, Format};
use crate::notation::Reading;
use crate::notation::text::{excerpt, join, tidy};
use crate::step::{Shape, Typed};

/// Lines as they are shown, lettered from A. The value is the indices of those chosen, in order.
#[derive(Clone, Debug)]
pub struct Arrangement {
    pub lines: Vec<String>,
}

impl Arrangement {
    /// One line for each letter.
    pub const MOST_LINES: usize = 26;

    pub fn letter(index: usize) -> char {
        ('A'..='Z').nth(index).unwrap_or('?')
    }

    fn by_letters(&self, text: &str) -> Option<Vec<usize>> {
        let text = tidy(text).to_lowercase().replace(" then ", " ").replace(" and ", " ");
        let letters = text.chars().filter(|c| !" \n,;.->→()[]".contains(*c));
        letters
            .map(|letter| ('a'..='z').take(self.lines.len()).position(|known| known == letter))
            .collect()
    }

    fn by_texts(&self, text: &str) -> Option<Vec<usize>> {
        let choice = Choice { options: self.lines.clone(), several: true };
        if text.len() > choice.longest_list() {
            return None;
        }
        choice.find_listed(text).or_else(|| choice.find_listed(&text.replace(',', ";")))
    }
}

impl Format for Arrangement {
    type Value = Vec<usize>;

    fn read(&self, text: &str) -> Reading<Vec<usize>> {
        let found = self.by_letters(text).or_else(|| self.by_texts(text));
        let order = found.filter(|order| !order.is_empty()).ok_or_else(|| {
            let last = Self::letter(self.lines.len().saturating_sub(1));
            format!(
                "'{}' is not a list of lines: type their letters, from A to {last}",
                excerpt(text)
            )
        })?;
        match (1..order.len()).find(|&place| order[..place].contains(&order[place])) {
            Some(place) => Err(format!("line {} is used twice", Self::letter(order[place]))),
            None => Ok(order),
        }
    }

    fn write(&self, order: &Vec<usize>) -> String {
        join(order.iter().map(|&index| Self::letter(index)), " ")
    }

    fn typed(&self) -> Typed {
        Typed::Text("the lines' letters, in order".into())
    }

    fn difference(&self, entered: &Vec<usize>, right: &Vec<usize>) -> String {
        match entered.iter().enumerate().find(|&(place, index)| right.get(place) != Some(index)) {
            Some((_, &index)) if right.contains(&index) => {
                format!(
                    "Line {} comes too early: something it needs is not there yet.",
                    Self::letter(index)
                )
            }
            Some((_, &index)) => format!("Line {} does not belong.", Self::letter(index)),
            None => "That is right so far, but it is not finished.".into(),
        }
    }

    fn spellings(&self, order: &Vec<usize>) -> Vec<String> {
        [" ", "", ",", ", "].map(|separator| self.write(order).replace(' ', separator)).into()
    }

    fn shape(&self, _: &Vec<usize>) -> Shape {
        Shape::Arrange { lines: self.lines.clone() }
    }
}
