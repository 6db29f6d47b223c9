//! What marking says about an answer.

use super::Slip;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Verdict {
    Right,
    /// Right work on a wrong earlier value.
    FollowThrough,
    Partial,
    Wrong,
    Unreadable,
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
}

#[derive(Clone, Debug, Default)]
pub struct Response {
    pub verdict: Verdict,
    /// The share of the step's marks that is earned, from 0 to 1.
    pub credit: f64,
    pub slip: Option<Slip>,
    /// Where the answer goes wrong and why. It never holds the right answer.
    pub feedback: String,
    /// The answer as it was read, or as typed if it could not be.
    pub reading: String,
    /// One for each row of a table, and none for any other step.
    pub rows: Vec<RowMark>,
}

impl Response {
    /// The same answer, marked as right work on a wrong earlier value.
    pub fn following_through(&self) -> Self {
        Self { reading: self.reading.clone(), ..Self::new(Verdict::FollowThrough, FOLLOWS.into()) }
    }

    /// The verdict on the first thing that is wrong or unreadable. Rows left blank are no fault.
    pub fn fault(&self) -> Option<Verdict> {
        let verdicts = self.rows.iter().map(|row| row.verdict);
        verdicts
            .chain([self.verdict])
            .find(|verdict| matches!(verdict, Verdict::Wrong | Verdict::Unreadable))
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
        let first = |wanted: &[Verdict]| rows.iter().position(|row| wanted.contains(&row.verdict));
        let (slip, feedback) =
            match (first(&[Verdict::Wrong, Verdict::Unreadable]), first(&[Verdict::Blank])) {
                (Some(0), _) if rows.len() == 1 => (rows[0].slip, rows[0].feedback.clone()),
                (Some(index), _) => {
                    (rows[index].slip, format!("Row {}: {}", index + 1, rows[index].feedback))
                }
                (None, Some(index)) if earned > 0 => {
                    (None, format!("Row {} is not filled in.", index + 1))
                }
                _ if verdict == Verdict::FollowThrough => (None, FOLLOWS.into()),
                _ => (None, String::new()),
            };
        let credit = if rows.is_empty() { 1.0 } else { earned as f64 / rows.len() as f64 };
        let texts: Vec<&str> = rows.iter().map(|row| row.text.as_str()).collect();
        let reading = texts.join("; ").trim_end_matches([';', ' ']).to_owned();
        Self { verdict, credit, slip, feedback, reading, rows }
    }
}

pub(super) const FOLLOWS: &str = "This follows from your earlier answer, so it earns its marks.";

/// A reader's cause, such as "a term is missing", as a sentence.
pub(super) fn sentence(cause: &str) -> String {
    let mut chars = cause.chars();
    let first = chars.next().into_iter().flat_map(char::to_uppercase);
    first.chain(chars).chain(['.']).collect()
}
