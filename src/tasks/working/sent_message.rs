//! The last step of a decoder that may give up.

use crate::step::format::{Format, OrUncorrectable};
use crate::step::{Describe, Effort, Exhibit, Question, Wording, Work};

/// `codeword` is the student's, as shown, and `method` says how to get the message from it.
pub fn message_step<'w, 'a, F: Format>(
    work: &'w mut Work<'a>,
    format: F,
    message: Option<F::Value>,
    codeword: Option<String>,
    method: &str,
) -> Question<'w, 'a, OrUncorrectable<F>> {
    let gave_up = codeword.is_none() && work.is_own("codeword");
    let working =
        message.as_ref().map_or("With no codeword, it is uncorrectable.".into(), |message| {
            format!("The message is {}.", format.show(message))
        });
    work.step("message", OrUncorrectable(format), message)
        .result()
        .effort(Effort::Glance)
        .wording(|| {
            Wording::new("message", "Which message was sent?").hints(
                "It is the message that encodes to that codeword.",
                method,
                working,
            )
        })
        .recalls(|| codeword.map(|word| Exhibit::value("c", word)))
        .settled_if(gave_up)
}
