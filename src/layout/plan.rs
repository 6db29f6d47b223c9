//! The study plan, and how a round of problems went.

use super::charts::percent;
use super::{Line, Tone, Typesetter};
use crate::notation::text::{counted, join, listed};
use crate::study::plan::{Entry, Plan, Reason, minutes_of};
use crate::study::{Purpose, Report, SkillReport};

/// The columns after a skill's title, for its mode and its time.
const ENTRY_COLUMNS: usize = 18;
const WIDEST: usize = 76;

/// As in "45 min" or "2 h 10".
pub fn duration(minutes: u32) -> String {
    match (minutes / 60, minutes % 60) {
        (0, minutes) => format!("{minutes} min"),
        (hours, 0) => format!("{hours} h"),
        (hours, minutes) => format!("{hours} h {minutes:02}"),
    }
}

fn reason(entry: &Entry) -> Option<String> {
    match entry.reason {
        Reason::Due => Some("Due for review.".into()),
        Reason::Learning(Some((slip, 1))) => Some(format!("Take care not to {}.", slip.deed())),
        Reason::Learning(Some((slip, count))) => {
            Some(format!("Take care not to {}. That has happened {count} times.", slip.deed()))
        }
        Reason::NeededBy(user) => Some(format!("“{}” needs it.", user.title)),
        Reason::Learning(None) | Reason::New | Reason::Presumed => None,
    }
}

impl Typesetter {
    pub fn plan(self, plan: &Plan) -> Vec<Line> {
        let typesetter = self.with_width(self.width.min(WIDEST));
        let today = plan.today();
        let later = &plan.queue[today.len()..];

        let done = plan.done_today.iter();
        let mut first: Vec<Line> = done
            .map(|task| {
                self.line("✓ ", Tone::Right).with(self.narrower(2).cut(task.title), Tone::Faint)
            })
            .collect();
        first.extend(typesetter.queue_lines(today));
        if plan.queue.is_empty() && plan.left_out.is_empty() {
            first.extend(self.wrap("Every skill of your syllabus is ready.", Tone::Right));
        }

        let sections = [
            ("Today", today, first),
            ("Later", later, typesetter.queue_lines(later)),
            ("No time for", &plan.left_out, typesetter.queue_lines(&plan.left_out)),
        ];
        let mut blocks = Vec::new();
        for (title, entries, lines) in sections.into_iter().filter(|(.., lines)| !lines.is_empty())
        {
            let heading = match entries.len() {
                0 => title.into(),
                count => format!(
                    "{title}: {}, {}",
                    counted(count, "skill"),
                    duration(minutes_of(entries))
                ),
            };
            blocks.push([vec![Line::new(heading, Tone::Lit)], lines].concat());
        }
        blocks.join(&Line::default())
    }

    fn queue_lines(self, entries: &[Entry]) -> Vec<Line> {
        let mut lines = Vec::new();
        for entry in entries {
            let title = self.narrower(ENTRY_COLUMNS + 1).cut(entry.task.title);
            let mut line = Line::new(format!("  {title}"), Tone::Plain);
            line.pad_to(self.width.saturating_sub(ENTRY_COLUMNS - 3));
            lines.push(line.with(
                format!("{:<8}{:>7}", entry.mode.name(), duration(entry.minutes)),
                Tone::Faint,
            ));

            let reason = reason(entry).unwrap_or_default();
            lines.extend(self.hang("    ", Tone::Plain, &reason, Tone::Faint));
        }
        lines
    }

    pub fn report(self, report: &Report) -> Vec<Line> {
        let mut lines = Vec::new();
        for finding in &report.findings {
            let (sign, tone, verdict) = match finding.is_known {
                true => ("✓ ", Tone::Right, "known"),
                false => ("– ", Tone::Faint, "to learn"),
            };
            lines.extend(self.hang(
                sign,
                tone,
                &format!("{}: {verdict}", finding.task.title),
                Tone::Plain,
            ));
        }
        if report.purpose != Purpose::Check {
            lines.extend(report.skills.iter().flat_map(|skill| self.skill_report(skill)));
        }
        if !report.cards.is_empty() {
            let scores = listed(report.cards.iter().map(|&score| percent(score)));
            let said = format!(
                "{}: {scores}. The weak ones come back soonest.",
                counted(report.cards.len(), "card")
            );
            lines.extend(self.wrap(&said, Tone::Plain));
        }
        if lines.is_empty() {
            lines.extend(self.wrap("No problem was finished.", Tone::Plain));
        }

        let (known, all) = report.known;
        let total = format!(
            "You probably know {known} of the {all} skills in your plan. The plan tries each \
             once, and Ctrl-B brings its help back."
        );
        [lines, self.wrap(&total, Tone::Strong)].join(&Line::default())
    }

    fn skill_report(self, skill: &SkillReport) -> Vec<Line> {
        let scores = join(skill.scores.iter().map(|&score| percent(score)), ", ");
        let (sign, tone, next) = match skill.is_ready {
            true => ("✓ ", Tone::Right, "Ready.".into()),
            false => ("◐ ", Tone::Lit, format!("Next time: {}.", skill.next_mode.name())),
        };
        self.hang(sign, tone, &format!("{}: {scores}. {next}", skill.task.title), Tone::Plain)
    }
}
