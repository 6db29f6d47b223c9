//! Follow-through: combining the two runs of a task.

use super::verdict::FOLLOWS;
use super::{Response, Verdict};

/// Raises `response`, from a run that carried only right answers, if `followed`, from a run that
/// carried the wrong ones too, finds the work right.
pub fn merge_follow_through(response: &mut Response, followed: &Response) {
    if followed.credit <= response.credit {
        // Wrong either way, but the slip may only show against the student's own values.
        if response.slip.is_none() && followed.slip.is_some() && followed.credit == response.credit
        {
            (response.slip, response.feedback) = (followed.slip, followed.feedback.clone());
        }
    } else if followed.rows.is_empty() {
        *response = followed.following_through();
    } else {
        let mut rows = followed.rows.clone();
        for (index, row) in rows.iter_mut().enumerate() {
            match response.rows.get(index) {
                Some(own) if own.verdict == Verdict::Right => *row = own.clone(),
                _ if row.verdict == Verdict::Right => row.verdict = Verdict::FollowThrough,
                _ => {}
            }
        }
        *response = Response::from_rows(rows);
        if response.verdict == Verdict::Right {
            (response.verdict, response.feedback) = (Verdict::FollowThrough, FOLLOWS.into());
        }
    }
}
