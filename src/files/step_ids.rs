//! Matching the step ids in a hand-in with those of its paper.

use std::collections::HashMap;

use crate::given::{Node, Refusal, nearest};
use crate::notation::text::{excerpt, join, keyword};
use crate::problem::Instance;

/// The ids of a paper's steps, to be found however they are typed.
pub struct StepIds(HashMap<String, Vec<String>>);

impl StepIds {
    pub fn new<'a>(instances: impl IntoIterator<Item = &'a Instance>) -> Self {
        let mut ids: HashMap<String, Vec<String>> = HashMap::new();
        for instance in instances {
            for (index, part) in instance.parts.iter().enumerate() {
                for id in part.steps.iter().map(|name| instance.step_id(index, name)) {
                    ids.entry(folded(&id)).or_default().push(id);
                }
            }
        }
        Self(ids)
    }

    /// Letter case matters only between steps that differ in nothing else.
    pub(super) fn find(&self, written: &str) -> Option<&str> {
        let alike = self.0.get(&folded(written))?;
        let name = |id: &'_ str| id.rsplit('/').next().unwrap_or_default().trim().to_owned();
        alike
            .iter()
            .find(|id| alike.len() > 1 && name(id) == name(written))
            .or(alike.first())
            .map(String::as_str)
    }

    pub(super) fn example(&self) -> &str {
        self.0.values().flatten().min().map_or("", String::as_str)
    }

    pub(super) fn unknown(&self, written: &Node) -> Refusal {
        let mut known: Vec<&str> = self.0.values().flatten().map(String::as_str).collect();
        known.sort_unstable();
        let id = excerpt(&written.text());
        let help = match nearest(&id, &known) {
            Some(near) => format!("did you mean `{near}`?"),
            None => format!("an id is problem/part/step, as in `{}`", self.example()),
        };
        Refusal::new(&written.at, format!("unknown step `{id}`, whose answer is not marked"), help)
    }
}

fn folded(id: &str) -> String {
    let is_folded =
        |byte: u8| byte.is_ascii_lowercase() || byte.is_ascii_digit() || b"-/".contains(&byte);
    if id.bytes().all(is_folded) { id.into() } else { join(id.split('/').map(keyword), "/") }
}
