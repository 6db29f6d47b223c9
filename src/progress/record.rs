//! What is saved as JSON about a sitting and each of its steps.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use crate::step::Mode;

/// By step id.
pub type Records = BTreeMap<String, Record>;

/// What has happened at one step. Saved progress holds these, so new fields need defaults.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Record {
    /// The last answer that was checked.
    pub text: String,
    /// The row operations that were carried out.
    pub operations: Vec<String>,
    /// The matrix after them, until it is checked.
    pub operated: Option<String>,
    pub wrong_tries: usize,
    /// The rows of a table that were ever wrong.
    pub missed_rows: BTreeSet<usize>,
    pub hints: usize,
    /// The rows of a table that the tutor has filled in on request. They earn nothing.
    pub shown_rows: BTreeSet<usize>,
    /// The points of a written answer that the student has ticked, once its model is in view.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ticked: Option<BTreeSet<usize>>,
    /// The mode with the most help in which the step was worked.
    pub mode: Option<Mode>,
    /// The name of each slip made, once.
    pub slips: Vec<String>,
    pub outcome: Option<Outcome>,
    /// The share of the step's marks that is earned, once there is an outcome.
    pub credit: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Outcome {
    Right,
    /// The last hint gave the answer.
    Shown,
    Skipped,
    /// Working that was not asked for, since the student gave the results.
    Passed,
    /// A written answer, whose credit is the share of its points that the student ticked.
    SelfMarked,
}

/// How a problem's numbers were rolled. Saved progress holds these, so new fields need defaults.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Origin {
    /// For a drill, or for whatever is `random` in the problem as written.
    pub seed: Option<u64>,
    /// The seed of "new numbers".
    pub renumbered: Option<u64>,
    /// A drill's level and convention. Its skill is in its key.
    pub drill: Option<(usize, String)>,
}
