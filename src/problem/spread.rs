//! How far the variants of one problem differ, for its author.

use super::Instance;
use crate::notation::text::{excerpt, listed};
use crate::step::Detail;

/// With fewer variants, a result may be the same in all by chance.
const FEWEST_TELLING: usize = 8;

#[derive(Default)]
pub struct Spread {
    /// For each variant, how many answers and rows of tables it asks for.
    lines: Vec<usize>,
    /// For each variant, how many steps come to zero.
    trivial_steps: Vec<usize>,
    /// The id and the answer of each result that has not yet varied.
    constants: Vec<(String, String)>,
}

impl Spread {
    pub fn add(&mut self, variant: &Instance) {
        let solution = variant.solution(Detail::Answers).into_iter();
        let is_rolled = |part: usize| variant.parts[part].task.is_computed();
        let results = solution
            .filter(|asked| asked.step.is_result && asked.marks > 0.0 && is_rolled(asked.part));
        let results: Vec<(String, String)> =
            results.map(|asked| (asked.id, asked.step.answer)).collect();
        if self.lines.is_empty() {
            self.constants = results;
        } else {
            self.constants.retain(|constant| results.contains(constant));
        }

        let workloads = variant.workloads();
        self.lines.push(workloads.iter().map(|work| work.rows).sum());
        self.trivial_steps.push(workloads.iter().map(|work| work.trivial_steps).sum());
    }

    /// A few sentences about the problem with this id. `None` with too few variants to tell.
    pub fn describe(&self, id: &str) -> Option<String> {
        let count = self.lines.len();
        if count < FEWEST_TELLING {
            return None;
        }

        let lines = match (self.lines.iter().min()?, self.lines.iter().max()?) {
            (1, 1) => "1 line".to_owned(),
            (least, most) if least == most => format!("{least} lines"),
            (least, most) => format!("from {least} to {most} lines"),
        };
        let mut said = format!("the variants of `{}` take {lines} of working.", excerpt(id));

        let least = self.trivial_steps.iter().min()?;
        let trivial = self.trivial_steps.iter().filter(|steps| *steps > least).count();
        if trivial > 0 {
            said += &format!(" In {trivial} of {count}, a step is trivial: its answer is zero.");
        }

        if !self.constants.is_empty() {
            let named =
                self.constants.iter().map(|(id, answer)| format!("{id} = {}", excerpt(answer)));
            said +=
                &format!(" The same in every variant, and so open to copying: {}.", listed(named));
        }
        Some(said)
    }
}
