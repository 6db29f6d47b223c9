//! Why something that an author wrote cannot be used.

use std::collections::HashSet;

use super::Place;
use crate::notation::text::{excerpt, join};

/// The place, the cause and the fix. It also serves for warnings.
#[derive(Clone, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[error("{cause}")]
pub struct Refusal {
    pub at: Place,
    pub cause: String,
    pub help: String,
    /// Other faults that were found with this one.
    pub others: Vec<Refusal>,
}

pub type Result<T> = std::result::Result<T, Refusal>;

impl Refusal {
    pub fn new(at: &Place, cause: impl Into<String>, help: impl Into<String>) -> Self {
        Self { at: at.clone(), cause: cause.into(), help: help.into(), others: Vec::new() }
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

    pub fn repeated_key(at: &Place, key: &str) -> Self {
        Self::new(at, format!("the key `{}` is given twice", excerpt(key)), "remove one of them")
    }

    /// `example` shows what a map looks like here.
    pub fn not_a_map(at: &Place, example: &str) -> Self {
        Self::new(at, "keys and values are expected here", format!("write {example}"))
    }

    /// Gives a place to a refusal that has none.
    pub fn or_at(self, at: &Place) -> Self {
        let others = self.others.into_iter().map(|other| other.or_at(at)).collect();
        Self { at: self.at.or(at.clone()), others, ..self }
    }

    pub fn with_help(self, help: impl Into<String>) -> Self {
        Self { help: help.into(), ..self }
    }

    /// Fails with all these faults, each once, if there are any.
    pub fn any(faults: impl IntoIterator<Item = Self>) -> Result<()> {
        let mut faults = Self::distinct(faults).into_iter();
        match faults.next() {
            Some(first) => Err(Self { others: faults.collect(), ..first }),
            None => Ok(()),
        }
    }

    /// This fault and those that were found with it.
    pub fn each(mut self) -> impl Iterator<Item = Self> {
        let others = std::mem::take(&mut self.others);
        std::iter::once(self).chain(others)
    }

    /// Every fault that these hold, without repeats.
    pub fn distinct(faults: impl IntoIterator<Item = Self>) -> Vec<Self> {
        let mut seen = HashSet::new();
        let faults = faults.into_iter().flat_map(Self::each);
        faults.filter(|fault| seen.insert((fault.at.clone(), fault.cause.clone()))).collect()
    }

    pub(super) fn and(mut self, other: Self) -> Self {
        self.others.extend(other.each());
        self
    }
}

/// Both values, or the faults of both.
pub fn both<A, B>(first: Result<A>, second: Result<B>) -> Result<(A, B)> {
    match (first, second) {
        (Err(first), Err(second)) => Err(first.and(second)),
        (first, second) => Ok((first?, second?)),
    }
}

/// Every value, or every fault.
pub fn all_of<T>(results: impl IntoIterator<Item = Result<T>>) -> Result<Vec<T>> {
    let mut values = Vec::new();
    let mut faults = Vec::new();
    for result in results {
        match result {
            Ok(value) => values.push(value),
            Err(fault) => faults.push(fault),
        }
    }
    Refusal::any(faults).map(|()| values)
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
