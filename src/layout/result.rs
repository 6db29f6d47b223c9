//! How a student did on a problem in the tutor.

use super::{Line, Tone, Typesetter, verdict_sign};
use crate::grading::marking::show_marks;
use crate::notation::text::{counted, listed};
use crate::progress::Outcome;
use crate::step::Verdict;
use crate::study::Tutor;

impl Typesetter {
    /// The marks, where any were lost, and the slips made.
    pub fn result(self, tutor: &Tutor) -> Vec<Line> {
        let instance = tutor.instance();
        let lost: Vec<usize> =
            (0..tutor.steps().len()).filter(|&index| tutor.credit(index) < 1.0).collect();
        let is_helped = tutor.records().values().any(|record| record.hints > 0);
        let praise =
            if lost.is_empty() && !is_helped { " Every step was right first time." } else { "" };
        let total = format!(
            "{} of {} marks.{praise}",
            show_marks(tutor.marks()),
            show_marks(instance.marks())
        );
        let mut lines = self.wrap(&total, if lost.is_empty() { Tone::Right } else { Tone::Strong });

        for index in lost.into_iter().filter(|&index| tutor.outcome(index) != Some(Outcome::Passed))
        {
            lines.extend(self.lost_marks(tutor, index));
        }

        let slips = tutor.slips();
        if !slips.is_empty() {
            lines.extend([Line::default(), Line::new("Slips to watch for", Tone::Lit)]);
        }
        lines.extend(slips.keys().flat_map(|slip| {
            self.hang(
                "• ",
                Tone::Faint,
                &format!("{}: {}", slip.name(), slip.advice()),
                Tone::Plain,
            )
        }));
        lines
    }

    fn lost_marks(self, tutor: &Tutor, index: usize) -> Vec<Line> {
        let asked = &tutor.steps()[index];
        let record = tutor.record(index).cloned().unwrap_or_default();
        let costs = [
            (record.wrong_tries, "wrong answer"),
            (record.hints, "hint"),
            (record.shown_rows.len(), "shown row"),
        ];
        let costs = costs.into_iter().filter(|(count, _)| *count > 0);
        let why = match record.outcome {
            Some(Outcome::Skipped) => "skipped".into(),
            Some(Outcome::Shown) => "the answer was shown".into(),
            Some(Outcome::SelfMarked) => "by your own ticks".into(),
            _ => listed(costs.map(|(count, noun)| counted(count, noun))),
        };

        let part = tutor.instance().part_label(asked.part);
        let marks =
            format!("{} of {}", show_marks(asked.marks * record.credit), show_marks(asked.marks));
        let (sign, tone) = verdict_sign(if record.outcome == Some(Outcome::SelfMarked) {
            Verdict::NeedsMarking
        } else if record.credit > 0.0 {
            Verdict::Partial
        } else {
            Verdict::Wrong
        });

        self.hang(
            &format!("{sign} "),
            tone,
            &format!("{part}{}: {marks}, {why}", asked.step.wording.label),
            Tone::Plain,
        )
    }
}
