//! What a paper asks, in enough detail to carry answers over to an edited version of it.

use super::{Answers, Instance, Problem};
use crate::notation::text::keyword;
use crate::step::format::{Arrangement, Choice, Format};
use crate::step::{Detail, Shape};

/// The keys whose entries are an author's words for the student to pick from.
const LIST_KEYS: [&str; 3] = ["options", "lines", "distractors"];
/// A question that shares less of its text with the old one is another question.
const LEAST_LIKENESS: f64 = 0.5;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Outline {
    /// Each problem's id, and a fingerprint that leaves out the wording of its lists.
    pub problems: Vec<(String, String)>,
    pub lists: Vec<ShownList>,
}

/// The options of a choice, or the lines to put in order, as the student saw them.
#[derive(Clone, Debug, PartialEq)]
pub struct ShownList {
    pub step: String,
    pub prompt: String,
    pub entries: Vec<String>,
    pub is_ordered: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    /// Its options or lines are in other words, or in another order.
    Reworded,
    Changed,
    Removed,
    Added,
}

impl Outline {
    /// `instances` are the `problems` solved.
    pub fn of<'a>(problems: &[Problem], instances: impl IntoIterator<Item = &'a Instance>) -> Self {
        let entry = |problem: &Problem| (problem.id.clone(), fingerprint_without_wording(problem));
        Self {
            problems: problems.iter().map(entry).collect(),
            lists: instances.into_iter().flat_map(shown_lists).collect(),
        }
    }

    /// Each problem that differs in `new`, by its id.
    pub fn changes_to(&self, new: &Self) -> Vec<(String, Change)> {
        let mut changes = Vec::new();
        for (id, asks) in &self.problems {
            let pairs: Vec<_> =
                self.reworded_lists(new).filter(|(old, _)| is_of(&old.step, id)).collect();
            let change = match new.asks(id) {
                None => Change::Removed,
                Some(now) if now != asks => Change::Changed,
                Some(_) if pairs.is_empty() => continue,
                Some(_) if pairs.iter().all(|(old, new)| old.resembles(new)) => Change::Reworded,
                Some(_) => Change::Changed,
            };
            changes.push((id.clone(), change));
        }

        let added = new.problems.iter().filter(|(id, _)| self.asks(id).is_none());
        changes.extend(added.map(|(id, _)| (id.clone(), Change::Added)));
        changes
    }

    /// Puts each choice and each order into the words and letters of `new`.
    pub fn reword(&self, answers: &mut Answers, new: &Self) {
        for (old, new) in self.reworded_lists(new).filter(|(old, new)| old.resembles(new)) {
            if let Some(text) = answers.get_mut(&new.step)
                && let Some(reworded) = old.reworded(text, new)
            {
                *text = reworded;
            }
        }
    }

    /// The fingerprint of the problem with this id.
    pub fn asks(&self, id: &str) -> Option<&String> {
        self.problems.iter().find(|(own, _)| keyword(own) == keyword(id)).map(|(_, asks)| asks)
    }

    fn reworded_lists<'a>(
        &'a self,
        new: &'a Self,
    ) -> impl Iterator<Item = (&'a ShownList, &'a ShownList)> {
        let pairs = self.lists.iter().filter_map(|old| {
            Some((old, new.lists.iter().find(|new| new.step.eq_ignore_ascii_case(&old.step))?))
        });
        pairs.filter(|(old, new)| old.entries != new.entries)
    }
}

/// Whether a step belongs to the problem with this id.
pub fn is_of(step: &str, problem: &str) -> bool {
    step.split('/').next().is_some_and(|own| keyword(own) == keyword(problem))
}

impl ShownList {
    fn resembles(&self, new: &Self) -> bool {
        let text = |list: &Self| [&list.prompt, " ", &list.entries.join(" ")].concat();
        self.entries.len() == new.entries.len()
            && (self.prompt == new.prompt
                || strsim::sorensen_dice(&text(self), &text(new)) >= LEAST_LIKENESS)
    }

    fn reworded(&self, text: &str, new: &Self) -> Option<String> {
        let places = self.places_in(new);
        let moved = |picked: Vec<usize>| picked.into_iter().map(|old| places[old]).collect();

        if new.is_ordered {
            let order = Arrangement { lines: self.entries.clone() }.read(text).ok()?;
            Some(Arrangement { lines: new.entries.clone() }.write(&moved(order)))
        } else {
            let chosen = Choice::one(&self.entries).read(text).ok()?;
            Some(Choice::one(&new.entries).write(&moved(chosen)))
        }
    }

    /// Where each entry has gone, in a list of the same length.
    fn places_in(&self, new: &Self) -> Vec<usize> {
        let count = self.entries.len();
        let mut places: Vec<usize> = (0..count).collect();
        let has_moved =
            |(old, new_here): (&String, &String)| old != new_here && new.entries.contains(old);
        // Options stay where the author put them. Lines are shuffled again at any edit.
        if !new.is_ordered && !self.entries.iter().zip(&new.entries).any(has_moved) {
            return places;
        }

        let likeness = |old: usize, place: usize| {
            let is_same = self.entries[old] == new.entries[place];
            f64::from(u8::from(is_same))
                + strsim::sorensen_dice(&self.entries[old], &new.entries[place])
        };
        let pairs = (0..count).flat_map(|old| (0..count).map(move |place| (old, place)));
        let mut pairs: Vec<_> =
            pairs.map(|(old, place)| (likeness(old, place), old, place)).collect();
        pairs.sort_by(|a, b| a.0.total_cmp(&b.0));
        while let Some((_, old, place)) = pairs.pop() {
            places[old] = place;
            pairs.retain(|pair| pair.1 != old && pair.2 != place);
        }
        places
    }
}

fn fingerprint_without_wording(problem: &Problem) -> String {
    let mut problem = problem.clone();
    for field in problem.parts.iter_mut().flat_map(|part| &mut part.givens.entries) {
        if LIST_KEYS.contains(&field.key.as_str()) {
            field.value = field.value.items().len().to_string().into();
        }
    }
    // The letter keeps it from being taken for a number.
    format!("q{:012x}", problem.fingerprint() >> 16)
}

fn shown_lists(instance: &Instance) -> Vec<ShownList> {
    if instance.parts.iter().all(|part| part.task.is_computed()) {
        return Vec::new();
    }

    let mut lists = Vec::new();
    for asked in instance.solution(Detail::Full) {
        let part = &instance.parts[asked.part];
        let (entries, is_ordered) = match asked.step.shape {
            _ if part.task.is_computed() => continue,
            Shape::Choice { options, .. } => (options, false),
            Shape::Arrange { lines } => (lines, true),
            _ => continue,
        };
        let prompt = part.exercise.statement.clone();
        lists.push(ShownList { step: asked.id, prompt, entries, is_ordered });
    }
    lists
}
