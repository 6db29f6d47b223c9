//! What finding the nearest codewords has in common, over any field.

use crate::step::format::Format;
use crate::step::{Describe, Effort, TableQuestion, Wording, Work};
use crate::tasks::Key;

pub const RECEIVED: Key = Key::required("received", "The word that arrives");

pub fn statement(received: &str) -> String {
    format!("Find the distance from {received} to the code, and every codeword that is so near.")
}

pub fn distance_wording(idea: &str, method: &str, least: usize) -> Wording {
    Wording::new("distance", "How far is the word from the code?").hints(
        idea,
        method,
        format!("The least is {least}."),
    )
}

pub fn list_wording(idea: &str, listed: &str) -> Wording {
    Wording::new("nearest", "List every codeword at that distance.").hints(
        idea,
        "Pick out the codewords with the least distance.",
        format!("That leaves {listed}."),
    )
}

/// Begins the list of the `nearest` among `codewords`. `not_in_code` answers any other word.
pub fn list_step<'w, 'a, F: Format>(
    work: &'w mut Work<'a>,
    format: F,
    nearest: &[F::Value],
    codewords: &[F::Value],
    not_in_code: &'static str,
) -> TableQuestion<'w, 'a, F> {
    let fault = |word: &F::Value| {
        if codewords.contains(word) {
            "That is a codeword, but another is nearer."
        } else {
            not_in_code
        }
    };
    work.table("nearest", format.clone(), nearest.to_vec())
        .result()
        .effort(Effort::Line)
        .row_working(|row| format!("No codeword is nearer than {}.", format.show(&nearest[row])))
        .in_any_order(fault)
        .pinned(|| Some("List them in the order of their messages.".into()))
}
