//! Telling papers and problems apart by what they ask. Hand-ins and saved progress hold these
//! hashes.

use super::convention::differences;
use super::{Format, Paper, Problem};
use crate::given::{Fields, Node, stable_hash};
use crate::notation::Convention;
use crate::notation::text::{join, keyword};

impl Paper {
    /// Tells papers apart by what they ask, so that correcting the wording or the marks changes
    /// nothing.
    pub fn fingerprint(&self) -> String {
        let mut problems: Vec<String> = self
            .problems
            .iter()
            .map(|problem| format!("{}={}", keyword(&problem.id), problem.fingerprint()))
            .collect();
        problems.sort();
        // The letter keeps it from being taken for a number.
        format!("p{:012x}", stable_hash(&problems.join(" ")) >> 16)
    }
}

impl Problem {
    /// Wording, marks, keys and the layout of the file do not count.
    pub fn fingerprint(&self) -> u64 {
        let mut asked = String::new();

        let convention = Convention { variable: 'x', ..self.convention };
        let unusual = differences(convention, Convention::default());
        if !unusual.is_empty() {
            let entries = unusual.iter().map(|(key, value)| format!("{key}: {value}"));
            asked += &format!("{{{}}}", join(entries, ", "));
        }

        if let Some(code) = &self.code {
            asked += &Fields::of(code, "").map_or_else(|_| squeezed(code), |code| entries(&code));
        }
        for part in &self.parts {
            asked += &format!("|{}/{}?{}", keyword(&part.id), part.task, entries(&part.givens));
        }
        for problem in &self.pool {
            asked += &format!("|pool {}", problem.fingerprint());
        }

        // The formats roll different numbers from one seed.
        if self.format != Format::One && self.is_random() {
            asked += &format!("|format {}", self.format as usize);
        }
        stable_hash(&asked)
    }
}

fn entries(fields: &Fields) -> String {
    let is_wording =
        |key: &str| ["prompt", "answer", "explanation", "points", "topic"].contains(&key);
    let asked = fields.entries.iter().filter(|field| !is_wording(&field.key));
    let mut lines: Vec<String> =
        asked.map(|field| [&field.key, "=", &squeezed(&field.value)].concat()).collect();
    lines.sort();
    lines.join("&")
}

fn squeezed(node: &Node) -> String {
    // A minus sign counts: 3 dB is not −3 dB.
    keyword(&node.text().replace(' ', "")).replace(';', "\n")
}
