//! Why an answer is wrong: the causes that fit it, and what to say of them.

use std::borrow::Cow;
use std::cmp::Reverse;

use super::format::Format;
use super::{Slip, likeness};

/// With fewer bits than this in an answer, a cause may fit by chance, so it is put as a question.
pub const CONVINCING: usize = 6;

/// A slip, as it shows in one answer.
#[derive(Clone, Debug)]
pub struct Cause {
    pub slip: Slip,
    /// How many of the student's other wrong steps it explains.
    support: usize,
    deed: Cow<'static, str>,
    /// What is certainly true of the answer, in place of a guess at the deed.
    finding: Option<String>,
}

impl From<Slip> for Cause {
    fn from(slip: Slip) -> Self {
        Self { slip, support: 0, deed: slip.deed().into(), finding: None }
    }
}

impl Cause {
    pub fn supported(self, other_steps: usize) -> Self {
        Self { support: other_steps, ..self }
    }
}

impl Slip {
    /// With words that complete "Did you …?" more exactly than the slip's own.
    pub fn by(self, deed: impl Into<Cow<'static, str>>) -> Cause {
        Cause { deed: deed.into(), ..self.into() }
    }

    /// With whole sentences that are true of the answer, however it came about.
    pub fn seen_as(self, finding: impl Into<String>) -> Cause {
        Cause { finding: Some(finding.into()), ..self.into() }
    }
}

/// All that is known of a wrong answer, or of a wrong row.
#[derive(Clone, Debug, Default)]
pub struct Diagnosis {
    /// The answer in its standard spelling. It is empty unless it was read and is wrong.
    pub written: String,
    /// About how many bits it takes to say the answer.
    pub evidence: usize,
    /// It is nearly the right value, whether or not a cause is known.
    pub(super) is_close: bool,
    /// Likeliest first.
    pub(super) causes: Vec<Cause>,
    /// What the author says to just this answer.
    pub(super) note: Option<String>,
    /// The task's own reason for refusing it.
    pub(super) objection: Option<String>,
    /// The row that the objection is about.
    pub row: Option<usize>,
    /// The idea behind the step, for when nothing better can be said.
    pub(super) idea: String,
}

impl Diagnosis {
    pub fn slips(&self) -> impl Iterator<Item = Slip> + Clone + '_ {
        self.causes.iter().map(|cause| cause.slip)
    }

    /// A slip is held once, in the words that were found first.
    pub fn add(&mut self, cause: Cause) {
        match self.causes.iter_mut().find(|known| known.slip == cause.slip) {
            Some(known) => known.support = known.support.max(cause.support),
            None => self.causes.push(cause),
        }
        self.causes.sort_by_key(|cause| {
            (!cause.slip.is_in_method(), Reverse(cause.support), cause.slip.rarity())
        });
    }

    /// Adds what can be told from the two values alone. `text` is `entered` as it was typed.
    pub(super) fn compare<F: Format>(
        &mut self,
        format: &F,
        text: &str,
        entered: &F::Value,
        right: &F::Value,
    ) {
        self.written = format.write(entered);
        self.evidence = likeness::evidence(&self.written);
        self.is_close = likeness::is_close(format, &self.written, &format.write(right));
        if format.is_reversal(text, entered, right) {
            self.add(Slip::Reversed.into());
        }
        for cause in likeness::between(format, entered, right) {
            self.add(cause);
        }
    }

    pub fn retain(&mut self, is_kept: impl Fn(Slip) -> bool) {
        self.causes.retain(|cause| is_kept(cause.slip));
    }

    /// Whether the answer comes of working this problem.
    pub(super) fn is_own_slip(&self) -> bool {
        self.is_close || self.note.is_some() || self.slips().any(Slip::shows_work)
    }

    /// Whether a value of the wrong size is understood, and so wrong and not unreadable.
    pub(super) fn is_explained(&self) -> bool {
        self.note.is_some() || !self.causes.is_empty()
    }

    /// The best that can be said, if anything is known.
    pub(super) fn feedback(&self) -> Option<String> {
        if self.note.is_some() {
            return self.note.clone();
        }
        let Some(first) = self.causes.first() else { return self.objection.clone() };

        match (&first.finding, &self.objection) {
            (None, _) => Some(self.guess(first)),
            (Some(_), Some(objection)) => Some(objection.clone()),
            (Some(finding), None) => Some(self.with_idea(finding)),
        }
    }

    pub(super) fn with_idea(&self, sentence: &str) -> String {
        format!("{sentence} {}", self.idea).trim().to_owned()
    }

    /// Names the likeliest deed, and a second that fits as well.
    fn guess(&self, first: &Cause) -> String {
        let is_sure = self.evidence >= CONVINCING || first.support > 0;
        // So wide a slip has no one remedy, and a task that words it has the better advice.
        let is_worded = first.slip == Slip::WrongOperand && first.deed != first.slip.deed();
        let remedy =
            if is_worded && !self.idea.is_empty() { &self.idea } else { first.slip.remedy() };
        let mut said = match is_sure {
            true => format!("That is what you get if you {}. {remedy}", first.deed),
            false => format!("Did you {}? {remedy}", first.deed),
        };

        let is_rival = |cause: &&Cause| cause.finding.is_none() && cause.support == first.support;
        if let Some(second) = self.causes[1..].iter().find(is_rival) {
            said += &format!(" Or did you {}?", second.deed);
        }
        said
    }
}
