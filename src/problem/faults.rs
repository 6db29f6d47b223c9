//! Finding all of a problem's faults, where solving it stops at the first.

use super::paper::PART_KEYS;
use super::{Instance, Part, Problem};
use crate::codes::monitor::Monitor;
use crate::given::{Fields, Node, Refusal, hamming_sized_by, is_unsized_hamming};
use crate::tasks;
use std::collections::BTreeSet;

/// Every fault of a problem, and an instance of the parts that have none in their givens.
pub struct Examined {
    pub instance: Option<Instance>,
    pub faults: Vec<Refusal>,
}

impl Problem {
    /// As [`Self::instance`], but one fault does not hide the others.
    pub fn examine(&self, seed: u64, monitor: &Monitor) -> Examined {
        if !self.pool.is_empty() {
            return self.drawn(seed).examine(seed, monitor);
        }

        // Only its tasks say what such a code is.
        if self.parts.is_empty() && self.code.as_ref().is_some_and(Node::is_random) {
            return Examined { instance: None, faults: Vec::new() };
        }
        let first = match self.instance(seed, monitor) {
            Ok(instance) => return Examined { instance: Some(instance), faults: Vec::new() },
            Err(refusal) => refusal,
        };

        let bare = Problem { parts: Vec::new(), code: self.settled_code(), ..self.clone() };
        let mut search = Search { bare, seed, monitor, faults: Vec::new() };
        let sound: Vec<Part> = self.parts.iter().filter_map(|part| search.in_part(part)).collect();
        if search.faults.is_empty() {
            return Examined { instance: None, faults: first.each().collect() };
        }

        let instance = if sound.is_empty() { None } else { search.solve(sound).ok() };
        // A fault in the code comes back from every part.
        Examined { instance, faults: Refusal::distinct(search.faults) }
    }

    /// The code, with any size that it takes from a part.
    fn settled_code(&self) -> Option<Node> {
        let code = self.code.as_ref()?;
        let fields = Fields::of(code, "").ok().filter(is_unsized_hamming);
        let sized = fields.and_then(|fields| {
            self.parts
                .iter()
                .find_map(|part| hamming_sized_by(&fields, &part.givens, self.convention).ok()?)
        });
        Some(sized.map_or_else(|| code.clone(), Node::from))
    }
}

struct Search<'a> {
    /// The problem without its parts.
    bare: Problem,
    seed: u64,
    monitor: &'a Monitor,
    faults: Vec<Refusal>,
}

impl Search<'_> {
    fn solve(&self, parts: Vec<Part>) -> Result<Instance, Refusal> {
        Problem { parts, ..self.bare.clone() }.instance(self.seed, self.monitor)
    }

    /// Notes a part's faults. Returns what is left of it, if its keys can still be verified.
    fn in_part(&mut self, part: &Part) -> Option<Part> {
        let Err(fault) = self.solve(vec![part.clone()]) else { return Some(part.clone()) };
        self.faults.push(fault.clone());

        let without_notes = Part { hints: Vec::new(), feedback: Vec::new(), ..part.clone() };
        let has_notes = !(part.hints.is_empty() && part.feedback.is_empty());
        if has_notes && self.solve(vec![without_notes.clone()]).is_ok() {
            return Some(without_notes);
        }

        self.without_code(part);
        self.in_other_givens(without_notes, fault);
        None
    }

    /// The faults that a faulty code would hide.
    fn without_code(&mut self, part: &Part) {
        let namesakes = tasks::all().filter(|task| task.answers_to(&part.task));
        if namesakes.clone().all(|task| task.code.is_none()) {
            let alone = Problem { code: None, parts: vec![part.clone()], ..self.bare.clone() };
            self.faults.extend(alone.instance(self.seed, self.monitor).err());
            return;
        }
        let keys = namesakes.flat_map(|task| task.keys).map(|key| key.name);
        let known = Vec::from_iter(BTreeSet::from_iter(keys).into_iter().chain(PART_KEYS));
        self.faults.extend(part.givens.allow(&known).err());
    }

    /// Rolls a stand-in for each faulty given, so that the task goes on to read the next.
    fn in_other_givens(&mut self, mut part: Part, mut fault: Refusal) {
        let is_computed = tasks::all().any(|task| task.name == part.task && task.is_computed());
        if !is_computed || part.givens.entries.len() < 2 {
            return;
        }
        while let Some(key) = faulty_given(&part, &fault) {
            self.faults.push(fault);
            part.givens.set(&key, "random");
            match self.solve(vec![part.clone()]) {
                Ok(_) => return,
                Err(next) => fault = next,
            }
        }
    }
}

/// The key of the value, as its author wrote it, that a fault points at.
fn faulty_given(part: &Part, fault: &Refusal) -> Option<String> {
    let mut written = part.givens.entries.iter().filter(|field| !field.value.is_random());
    let field = written.find(|field| fault.at.is_some() && field.value.at == fault.at)?;
    Some(field.key.clone())
}
