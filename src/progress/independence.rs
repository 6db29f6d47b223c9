//! How much help a student still needs with a skill. It fades with success, and returns with
//! failure.

use crate::step::Mode;

/// A part that scores this much was done well. One that scores less than [`PASS`] was not known.
pub const GOOD: f64 = 0.9;
pub const PASS: f64 = 0.65;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Independence {
    /// What the next problem opens in.
    pub mode: Mode,
    /// It has been done well without help, and not failed since.
    pub is_ready: bool,
    /// The problems failed in a row.
    pub failures: u32,
    /// The score of the last problem.
    pub latest: f64,
}

impl Independence {
    pub(super) const UNMET: Self =
        Self { mode: Mode::Watch, is_ready: false, failures: 0, latest: 0.0 };

    /// After a problem that was worked in the mode `worked`.
    pub(super) fn after(self, worked: Mode, score: f64) -> Self {
        if score < PASS {
            let mode = self.mode.min(Mode::Unaided).with_more_help().unwrap_or(Mode::Watch);
            return Self { mode, is_ready: false, failures: self.failures + 1, latest: score };
        }

        let is_good = score >= GOOD;
        let mode = match (worked.is_independent(), is_good) {
            (true, true) => Mode::Answer,
            (true, false) => Mode::Unaided,
            (false, true) => self.mode.max(Mode::Unaided),
            (false, false) => self.mode.clamp(Mode::Guided, Mode::Unaided),
        };
        let is_ready = self.is_ready || (is_good && worked.is_independent());
        Self { mode, is_ready, failures: 0, latest: score }
    }
}
