//! Why something that an author wrote cannot be used.

use super::Place;
use crate::notation::text::{excerpt, join};

/// The place, the cause and the fix. It also serves for warnings.
#[derive(Clone, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[error("{cause}")]
pub struct Refusal {
    pub at: Place,
    pub cause: String,
    pub help: String,
}

pub type Result<T> = std::result::Result<T, Refusal>;

impl Refusal {
    pub fn new(at: &Place, cause: impl Into<String>, help: impl Into<String>) -> Self {
        Self { at: at.clone(), cause: cause.into(), help: help.into() }
    }

    /// `written` is none of the `known` names of this kind of thing.
    pub fn unknown(at: &Place, kind: &str, written: &str, known: &[&str]) -> Self {
        let written = excerpt(written);
        let help = match nearest(&written, known) {
            Some(name) => format!("did you mean `{name}`?"),
            None if known.is_empty() => "leave it out".into(),
            None => format!("use one of: {}", join(known.iter().take(48), ", ")),
        };
        Self::new(at, format!("unknown {kind} `{written}`"), help)
    }

    /// Gives a place to a refusal that has none.
    pub fn or_at(self, at: &Place) -> Self {
        Self { at: self.at.or(at.clone()), ..self }
    }
}

/// What people call things, which is nothing like the key in spelling.
const OTHER_NAMES: [(&str, &str); 11] = [
    ("points", "marks"),
    ("score", "marks"),
    ("type", "kind"),
    ("g", "generator"),
    ("h", "parity-check"),
    ("h", "check-polynomial"),
    ("p", "parity"),
    ("m", "message"),
    ("r", "received"),
    ("questions", "problems"),
    ("time", "minutes"),
];

/// The known name that `written` is most likely a slip for.
pub fn nearest<'a>(written: &str, known: &[&'a str]) -> Option<&'a str> {
    let written = written.to_lowercase();
    let mut meant = OTHER_NAMES.iter().filter(|(other, _)| *other == written);
    if let Some(name) = meant.find_map(|(_, meant)| known.iter().find(|name| *name == meant)) {
        return Some(name);
    }
    let scored =
        known.iter().map(|&name| (strsim::jaro_winkler(&written, &name.to_lowercase()), name));
    scored
        .filter(|(score, _)| *score > 0.8)
        .max_by(|a, b| a.0.total_cmp(&b.0))
        .map(|(_, name)| name)
}
