//! Follow-through: combining the two runs of a task.

use super::verdict::FOLLOWS;
use super::{Response, Slip, Verdict};

/// The wrong values from which right work still earns marks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum FollowThrough {
    #[default]
    Full,
    /// Those that are the student's own slip: close to the right one, or with a named cause.
    Near,
    None,
}

impl FollowThrough {
    pub const NAMED: [(&str, Self); 3] =
        [("full", Self::Full), ("near", Self::Near), ("none", Self::None)];

    pub fn allows(self, is_own_slip: bool) -> bool {
        self == Self::Full || (self == Self::Near && is_own_slip)
    }
}

/// Raises `response`, from a run that carried only right answers, if `followed`, from a run that
/// carried the wrong ones too, finds the work right.
pub fn merge_follow_through(response: &mut Response, followed: &Response) {
    if followed.credit <= response.credit {
        // Wrong either way, but the slip may only show against the student's own values.
        let is_named = |response: &Response| response.slip.is_some_and(Slip::is_in_method);
        if followed.credit == response.credit && is_named(followed) && !is_named(response) {
            *response = followed.clone();
        }
        return;
    }
    if followed.rows.is_empty() {
        *response = response.following_through();
        return;
    }

    let mut rows = followed.rows.clone();
    for (index, row) in rows.iter_mut().enumerate() {
        match response.rows.get(index) {
            Some(own) if own.verdict == Verdict::Right => *row = own.clone(),
            _ if row.verdict == Verdict::Right => row.verdict = Verdict::FollowThrough,
            _ => {}
        }
    }
    let mut merged = Response::from_rows(rows);
    if merged.verdict == Verdict::Right {
        merged.verdict = Verdict::FollowThrough;
        merged.feedback = FOLLOWS.into();
    }

    let source = if merged.verdict.earns_marks() { &*response } else { followed };
    *response = merged.with_diagnosis(source.diagnosis.clone());
}
