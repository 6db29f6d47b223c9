//! What marking says about an answer.

use super::{CONVINCING, Cause, Diagnosis, Slip};
use std::sync::LazyLock;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Verdict {
    Right,
    /// Right work on a wrong earlier value.
    FollowThrough,
    Partial,
    Wrong,
    Unreadable,
    /// A written answer, which earns nothing until a person has read it.
    NeedsMarking,
    #[default]
    Blank,
}

impl Verdict {
    /// The name in JSON and CSV.
    pub fn name(self) -> &'static str {
        match self {
            Self::Right => "right",
            Self::FollowThrough => "follow-through",
            Self::Partial => "partial",
            Self::Wrong => "wrong",
            Self::Unreadable => "unreadable",
            Self::NeedsMarking => "needs-marking",
            Self::Blank => "blank",
        }
    }

    pub fn earns_marks(self) -> bool {
        matches!(self, Self::Right | Self::FollowThrough)
    }
}

/// The marking of one row of a table.
#[derive(Clone, Debug, Default)]
pub struct RowMark {
    /// The row as it was read, or as typed if it could not be.
    pub text: String,
    pub verdict: Verdict,
    pub slip: Option<Slip>,
    pub feedback: String,
    pub diagnosis: RowDiagnosis,
}

/// A diagnosis that takes no room until it is written to, since a table has thousands of rows.
#[derive(Clone, Debug, Default)]
pub struct RowDiagnosis(Option<Box<Diagnosis>>);

impl std::ops::Deref for RowDiagnosis {
    type Target = Diagnosis;

    fn deref(&self) -> &Diagnosis {
        static NONE: LazyLock<Diagnosis> = LazyLock::new(Diagnosis::default);
        self.0.as_deref().unwrap_or(&NONE)
    }
}

impl std::ops::DerefMut for RowDiagnosis {
    fn deref_mut(&mut self) -> &mut Diagnosis {
        self.0.get_or_insert_default()
    }
}

impl RowMark {
    pub(super) fn is_faulty(&self) -> bool {
        matches!(self.verdict, Verdict::Wrong | Verdict::Unreadable)
    }

    /// Words a faulty row from its diagnosis. One of the wrong size is wrong, and not unreadable,
    /// if it or its table `is_explained`.
    pub(super) fn conclude(&mut self, is_table_explained: bool) {
        let is_read = !self.diagnosis.written.is_empty();
        if self.diagnosis.is_explained() || (is_read && is_table_explained) {
            self.verdict = Verdict::Wrong;
        }
        if self.verdict == Verdict::Wrong {
            self.slip = self.diagnosis.slips().next();
            let fallback = || self.diagnosis.with_idea(&self.feedback);
            self.feedback = self.diagnosis.feedback().unwrap_or_else(fallback);
        }
    }

    /// Accepts a row that was not the solver's.
    pub(super) fn accept(&mut self, verdict: Verdict, feedback: &str) {
        let text = std::mem::take(&mut self.text);
        *self = Self { text, verdict, feedback: feedback.into(), ..Self::default() };
    }
}

#[derive(Clone, Debug, Default)]
pub struct Response {
    pub verdict: Verdict,
    /// The share of the step's marks that is earned, from 0 to 1.
    pub credit: f64,
    /// The first of [`Self::slips`].
    pub slip: Option<Slip>,
    /// Where the answer goes wrong and why. It never holds the right answer.
    pub feedback: String,
    /// The answer as it was read, or as typed if it could not be.
    pub reading: String,
    /// One for each row of a table, and none for any other step.
    pub rows: Vec<RowMark>,
    /// Of the answer as a whole.
    pub diagnosis: Diagnosis,
}

impl Response {
    /// The same answer, marked as right work on a wrong earlier value.
    pub fn following_through(&self) -> Self {
        let mut followed = Self::new(Verdict::FollowThrough, FOLLOWS.into());
        followed.reading.clone_from(&self.reading);
        followed.with_diagnosis(self.diagnosis.clone())
    }

    /// The verdict on the first thing that is wrong or unreadable. Rows left blank are no fault.
    pub fn fault(&self) -> Option<Verdict> {
        let mut verdicts = self.rows.iter().map(|row| row.verdict).chain([self.verdict]);
        verdicts.find(|verdict| matches!(verdict, Verdict::Wrong | Verdict::Unreadable))
    }

    /// Every cause that fits, likeliest first. In a table, those of its first faulty row count.
    pub fn slips(&self) -> Vec<Slip> {
        let of_row = self.faulty_row().into_iter().flat_map(|row| row.diagnosis.slips());

        // With little to go on, the task's own slip in a row is likelier than a misread problem.
        let is_slight = self.diagnosis.evidence < CONVINCING;
        let likeliest = of_row.clone().filter(|slip| is_slight && slip.rarity() == 0);

        let mut slips = Vec::new();
        for slip in likeliest.chain(self.diagnosis.slips()).chain(of_row) {
            if !slips.contains(&slip) {
                slips.push(slip);
            }
        }
        slips.sort_by_key(|slip| !slip.is_in_method());
        slips
    }

    /// Whether a wrong answer is a slip in working this problem, and no guess or copy.
    pub fn is_own_slip(&self) -> bool {
        if self.rows.is_empty() {
            return self.diagnosis.is_own_slip();
        }

        let is_named = |diagnosis: &Diagnosis| {
            diagnosis.slips().any(|slip| slip.is_in_method() && slip.shows_work())
        };
        let unexplained =
            self.rows.iter().filter(|row| row.is_faulty() && !is_named(&row.diagnosis));

        // Each row of another variant's table may well be close, but a student slips in few.
        let is_slight = match self.rows.len() {
            ..3 => {
                unexplained.clone().all(|row| row.diagnosis.is_own_slip())
                    && unexplained.count() < 2
            }
            rows => unexplained.count() <= (rows / 4).max(1),
        };
        (is_slight || is_named(&self.diagnosis)) && !self.is_blanket()
    }

    /// Whether one value is written down the whole of a table.
    pub fn is_blanket(&self) -> bool {
        self.rows.len() > 2 && self.rows.iter().all(|row| row.text == self.rows[0].text)
    }

    pub fn add_cause(&mut self, cause: Cause) {
        self.diagnosis.add(cause);
        self.conclude();
    }

    fn faulty_row(&self) -> Option<&RowMark> {
        self.rows.iter().find(|row| row.is_faulty())
    }

    pub(super) fn with_diagnosis(mut self, diagnosis: Diagnosis) -> Self {
        self.diagnosis = diagnosis;
        self.conclude();
        self
    }

    /// Brings the verdict, the slip and the feedback into line with the diagnosis.
    fn conclude(&mut self) {
        if self.verdict == Verdict::FollowThrough {
            // Such a likeness to the solver's value belongs to the step where it began.
            self.diagnosis.retain(|slip| !matches!(slip, Slip::OnePlace | Slip::DroppedBit));
        }
        self.slip = self.slips().first().copied();
        if self.verdict.earns_marks() {
            return;
        }

        if self.verdict == Verdict::Unreadable {
            if !self.diagnosis.is_explained() {
                return;
            }
            self.verdict = Verdict::Wrong;
        }
        let is_of_row = self.slip.is_some_and(Slip::is_in_method)
            && self.slip != self.diagnosis.slips().next()
            && self.diagnosis.note.is_none();
        if let Some(feedback) = self.diagnosis.feedback().filter(|_| !is_of_row) {
            self.feedback = feedback;
        }
    }

    pub(super) fn new(verdict: Verdict, feedback: String) -> Self {
        Self {
            verdict,
            credit: f64::from(u8::from(verdict.earns_marks())),
            feedback,
            ..Self::default()
        }
    }

    /// Sums up a table. Its feedback is that of the first row that needs any.
    pub(super) fn from_rows(rows: Vec<RowMark>) -> Self {
        let count =
            |wanted: fn(Verdict) -> bool| rows.iter().filter(|row| wanted(row.verdict)).count();
        let earned = count(Verdict::earns_marks);
        let verdict = match earned {
            _ if count(|verdict| verdict == Verdict::Right) == rows.len() => Verdict::Right,
            _ if earned == rows.len() => Verdict::FollowThrough,
            1.. => Verdict::Partial,
            _ if count(|verdict| verdict == Verdict::Wrong) > 0 => Verdict::Wrong,
            _ if count(|verdict| verdict == Verdict::Unreadable) > 0 => Verdict::Unreadable,
            _ => Verdict::Blank,
        };

        let faulty = rows.iter().position(RowMark::is_faulty);
        let blank = rows.iter().position(|row| row.verdict == Verdict::Blank);
        let feedback = match (faulty, blank) {
            (Some(0), _) if rows.len() == 1 => rows[0].feedback.clone(),
            (Some(index), _) => format!("Row {}: {}", index + 1, rows[index].feedback),
            (None, Some(index)) if earned > 0 => format!("Row {} is not filled in.", index + 1),
            _ if verdict == Verdict::FollowThrough => FOLLOWS.into(),
            _ => String::new(),
        };

        let slip = faulty.and_then(|index| rows[index].slip);
        let credit = if rows.is_empty() { 1.0 } else { earned as f64 / rows.len() as f64 };
        let written = rows.iter().rposition(|row| !row.text.is_empty()).map_or(0, |last| last + 1);
        let texts: Vec<&str> = rows[..written].iter().map(|row| row.text.as_str()).collect();
        let reading = texts.join("; ").trim_end_matches([';', ' ']).to_owned();
        Self { verdict, credit, slip, feedback, reading, rows, diagnosis: Diagnosis::default() }
    }
}

pub(super) const FOLLOWS: &str = "This follows from your earlier answer, so it earns its marks.";

/// A reader's cause, such as "a term is missing", as a sentence.
pub(super) fn sentence(cause: &str) -> String {
    let mut chars = cause.chars();
    let first = chars.next().into_iter().flat_map(char::to_uppercase);
    first.chain(chars).chain(['.']).collect()
}
