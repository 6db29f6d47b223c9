//! Picking from options.

use super::Format;
use crate::notation::text::{excerpt, join, tidy};
use crate::notation::{Reading, read_claim};
use crate::step::{Effort, Shape, Typed};

#[derive(Clone, Copy, Debug)]
pub struct YesNo;

impl Format for YesNo {
    type Value = bool;

    const EFFORT: Effort = Effort::Glance;

    fn read(&self, text: &str) -> Reading<bool> {
        read_claim(text, "", "")
    }

    fn write(&self, yes: &bool) -> String {
        if *yes { "yes" } else { "no" }.into()
    }

    fn typed(&self) -> Typed {
        Typed::Text("yes or no".into())
    }

    fn shape(&self, _: &bool) -> Shape {
        Shape::Choice { options: vec!["yes".into(), "no".into()], several: false }
    }
}

/// Yes or no, which may also be said in the question's own words.
#[derive(Clone, Copy, Debug)]
pub struct Claim {
    /// The starts of the words that mean yes, with spaces between.
    pub yes: &'static str,
    /// The same for no. "Not linear" and "non-linear" need no entry.
    pub no: &'static str,
}

impl Claim {
    /// Whether a received word passes its check.
    pub const ERROR_FREE: Self = Self {
        yes: "accept valid correct intact pass ok codeword divisible",
        no: "reject discard drop error erroneous corrupt damaged fail wrong retransmi",
    };

    /// Whether something has the property that these words name.
    pub const fn that(yes: &'static str) -> Self {
        Self { yes, no: "" }
    }
}

impl Format for Claim {
    type Value = bool;

    const EFFORT: Effort = Effort::Glance;

    fn read(&self, text: &str) -> Reading<bool> {
        read_claim(text, self.yes, self.no)
    }

    fn write(&self, yes: &bool) -> String {
        YesNo.write(yes)
    }

    fn typed(&self) -> Typed {
        YesNo.typed()
    }

    fn shape(&self, yes: &bool) -> Shape {
        YesNo.shape(yes)
    }
}

/// Options named by their text or, failing that, by letter or number. The value is their indices,
/// ascending.
#[derive(Clone, Debug)]
pub struct Choice {
    pub options: Vec<String>,
    pub several: bool,
}

fn folded(text: &str) -> String {
    join(tidy(text).to_lowercase().split_whitespace(), " ")
}

impl Choice {
    pub fn one(options: impl IntoIterator<Item: ToString>) -> Self {
        Self {
            options: options.into_iter().map(|option| option.to_string()).collect(),
            several: false,
        }
    }

    fn find(&self, text: &str) -> Option<usize> {
        let name = folded(text);
        let by_label = || match name.trim_matches(['(', ')']).as_bytes() {
            [letter @ b'a'..=b'z'] => Some(usize::from(letter - b'a')),
            _ => name.parse::<usize>().ok()?.checked_sub(1).filter(|_| !self.has_numbers()),
        };
        let exact = self.options.iter().position(|option| option.trim() == text.trim());
        let by_text =
            exact.or_else(|| self.options.iter().position(|option| folded(option) == name));
        by_text.or_else(by_label).filter(|&index| index < self.options.len())
    }

    /// "Option B", "Answer: B)" or "(b) its text", where the letter and the text must agree.
    fn find_in_phrase(&self, text: &str) -> Option<usize> {
        let text = folded(text);
        let openings = ["the ", "correct ", "answer", "ans", "option", "choice", " is ", ":", " "];
        let mut rest = text.as_str();
        while let Some(shorter) = openings.iter().find_map(|word| rest.strip_prefix(word)) {
            rest = shorter;
        }
        self.find(rest).or_else(|| {
            let (letter, option) = rest.split_once([')', '.', ':'])?;
            self.find(letter).filter(|&index| folded(&self.options[index]) == folded(option))
        })
    }

    /// Among numbers, "2" must be an option's text and not its place.
    fn has_numbers(&self) -> bool {
        self.options.iter().any(|option| option.trim().parse::<f64>().is_ok())
    }

    /// Longer text cannot be a list of the options, and would be slow to search.
    pub(super) fn longest_list(&self) -> usize {
        self.options.iter().map(|option| option.len() + 8).sum::<usize>() * 2
    }

    fn find_several(&self, text: &str) -> Option<Vec<usize>> {
        if text.len() > self.longest_list() {
            return None;
        }
        let split = |separators: &[char]| -> Option<Vec<usize>> {
            let items = text.trim_matches(['[', ']']).split(separators).map(str::trim);
            items.filter(|item| !matches!(*item, "" | "and")).map(|item| self.find(item)).collect()
        };
        self.find_listed(text).or_else(|| split(&[','])).or_else(|| split(&[',', ' ']))
    }

    /// Splits at `;` and line breaks, except where they are part of an option.
    pub(super) fn find_listed(&self, text: &str) -> Option<Vec<usize>> {
        let cuts: Vec<usize> = text
            .match_indices([';', '\n'])
            .map(|(at, _)| at)
            .chain([text.len()])
            .take(256)
            .collect();
        let mut start = 0;
        let mut found = Vec::new();
        while start < text.len() {
            let mut ends = cuts.iter().rev().filter(|&&end| end > start);
            let (index, end) = ends.find_map(|&end| Some((self.find(&text[start..end])?, end)))?;
            found.push(index);
            start = end + 1;
        }
        Some(found)
    }
}

impl Format for Choice {
    type Value = Vec<usize>;

    fn read(&self, text: &str) -> Reading<Vec<usize>> {
        let found = self.find_several(text).or_else(|| Some(vec![self.find_in_phrase(text)?]));
        let mut chosen = found.filter(|found| !found.is_empty()).ok_or_else(|| {
            format!(
                "'{}' is none of the options: give an option's text or its letter",
                excerpt(text)
            )
        })?;
        chosen.sort_unstable();
        chosen.dedup();
        Ok(chosen)
    }

    fn write(&self, chosen: &Vec<usize>) -> String {
        join(chosen.iter().filter_map(|&index| self.options.get(index)), "; ")
    }

    fn typed(&self) -> Typed {
        Typed::Text("an option's letter".into())
    }

    fn difference(&self, entered: &Vec<usize>, right: &Vec<usize>) -> String {
        match entered
            .iter()
            .find(|index| !right.contains(index))
            .and_then(|&index| self.options.get(index))
        {
            Some(option) if self.several => format!("\"{}\" does not belong.", excerpt(option)),
            Some(_) => "That is not the one.".into(),
            None => "What you chose is right, but there is more.".into(),
        }
    }

    fn check_size(&self, chosen: &Vec<usize>) -> Reading<()> {
        if self.several || chosen.len() == 1 {
            Ok(())
        } else {
            Err("choose just one option".into())
        }
    }

    fn shape(&self, _: &Vec<usize>) -> Shape {
        Shape::Choice { options: self.options.clone(), several: self.several }
    }
}
