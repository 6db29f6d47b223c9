//! Saved progress as bars and tables.

use super::{Line, Tone, Typesetter};
use crate::notation::text::counted;
use crate::progress::{Day, Readiness, SkillStats, SlipCount, Stats, TopicStats};

const EIGHTHS: [&str; 9] = [" ", "▁", "▂", "▃", "▄", "▅", "▆", "▇", "█"];
/// The columns of the skills' table that follow the name.
const SKILL_COLUMNS: usize = 36;
const SKILL_BAR: usize = 10;
const WIDEST_NAME: usize = 48;

pub(super) fn percent(share: f64) -> String {
    format!("{:.0}%", share * 100.0)
}

/// When a skill is next due, in a few words.
fn review(skill: &SkillStats, stats: &Stats) -> String {
    match skill.due.map(|due| (due.date_naive() - stats.today).num_days()) {
        None if skill.readiness == Readiness::Presumed => "presumed".into(),
        None => "new".into(),
        Some(_) if skill.is_due => "due now".into(),
        Some(..=0) => "today".into(),
        Some(1) => "tomorrow".into(),
        Some(days) => format!("in {days} days"),
    }
}

/// The skill in which a slip is made most, and what to do about it.
fn where_made(habit: &SlipCount) -> String {
    let Some((task, _)) = habit.skills.first() else { return String::new() };
    let mostly = if habit.skills.len() > 1 { "Mostly in" } else { "In" };
    format!("{mostly} “{}”. Next, drill it: checkbit drill {}", task.title, task.skill)
}

/// As in "12 parts, 84%".
fn sum_up(days: &[Day]) -> String {
    let parts: u32 = days.iter().map(|day| day.practised).sum();
    let earned: f64 =
        days.iter().filter_map(|day| Some(day.score? * f64::from(day.practised))).sum();
    match parts {
        0 => "no practice".into(),
        _ => format!(
            "{} over {}",
            percent(earned / f64::from(parts)),
            counted(parts as usize, "part")
        ),
    }
}

impl Typesetter {
    pub fn bar(self, share: f64, width: usize) -> Line {
        let full = ((share * width as f64).ceil() as usize).min(width);
        self.line(&"█".repeat(full), Tone::Lit)
            .with(self.text(&"░".repeat(width - full)), Tone::Faint)
    }

    fn labelled_bar(self, label: Line, column: usize, share: f64, width: usize) -> Line {
        let mut line = label;
        line.pad_to(column);
        self.bar(share, width).after(line).with(format!("{:>5}", percent(share)), Tone::Plain)
    }

    /// Every chart, one under the other.
    pub fn charts(self, stats: &Stats) -> Vec<Line> {
        let charts = [
            ("Mastery", self.mastery_by_topic(stats)),
            ("Marks earned each day", self.trend(stats, 5)),
            ("Commonest slips", self.commonest_slips(stats)),
        ];
        charts
            .map(|(title, lines)| [vec![Line::new(title, Tone::Strong)], lines].concat())
            .join(&Line::default())
    }

    pub fn mastery_by_topic(self, stats: &Stats) -> Vec<Line> {
        let column =
            stats.topics.iter().map(|topic| topic.topic.title().len() + 1).max().unwrap_or(0);
        let width = self.width.saturating_sub(column + 5).min(40);
        let bar = |topic: &TopicStats| {
            self.labelled_bar(
                self.line(topic.topic.title(), Tone::Plain),
                column,
                topic.mastery(),
                width,
            )
        };
        let practised = stats.skills().filter(|skill| skill.practised > 0).count();
        let total =
            format!("{practised} of {} practised", counted(stats.skills().count(), "skill"));
        stats
            .topics
            .iter()
            .map(bar)
            .chain([Line::default(), Line::new(total, Tone::Plain)])
            .collect()
    }

    /// A column for each day, `height` rows high, over four more lines.
    pub fn trend(self, stats: &Stats, height: usize) -> Vec<Line> {
        let spacing = (self.width.saturating_sub(6) / stats.trend.len()).clamp(1, 3);
        let days =
            &stats.trend[stats.trend.len().saturating_sub(self.width.saturating_sub(6).max(1))..];
        let row = |row: usize| {
            let cell = |day: &Day| {
                // A day with no marks still differs from one with no practice.
                let eighths = day
                    .score
                    .map_or(0, |score| ((score * (height * 8) as f64).round() as usize).max(1));
                let piece = match eighths.saturating_sub(row * 8).min(8) {
                    1..4 if self.ascii => "_",
                    4.. if self.ascii => "#",
                    eighths => EIGHTHS[eighths],
                };
                format!("{:spacing$}", piece.repeat((spacing - 1).max(1)))
            };
            let axis = if row + 1 == height { "100% ┤" } else { "     │" };
            self.line(axis, Tone::Faint).with(days.iter().map(cell).collect::<String>(), Tone::Lit)
        };
        let span = days.len() * spacing;
        let first =
            days.first().map(|day| day.date.format("%-d %b").to_string()).unwrap_or_default();
        let mut weeks = stats.trend.rchunks(7).map(sum_up);
        let foot = [
            self.line(&format!("  0% └{}", self.rule(span)), Tone::Faint),
            Line::new(
                format!("      {first:<gap$}today", gap = span.saturating_sub(5)),
                Tone::Faint,
            ),
            Line::new(format!("Last 7 days: {}", weeks.next().unwrap_or_default()), Tone::Plain),
            Line::new(format!("Week before: {}", weeks.next().unwrap_or_default()), Tone::Plain),
        ];
        (0..height).rev().map(row).chain(foot).collect()
    }

    pub fn commonest_slips(self, stats: &Stats) -> Vec<Line> {
        let Some(most) = stats.slips.first().map(|habit| habit.count) else {
            return self.wrap(
                "None so far. When a wrong answer has a known cause, it is counted here.",
                Tone::Faint,
            );
        };
        let column = stats.slips.iter().map(|habit| habit.slip.name().len() + 2).max().unwrap_or(0);
        let width = self.width.saturating_sub(column + 6).min(40);
        let mut lines = Vec::new();
        for habit in &stats.slips {
            let SlipCount { slip, count, .. } = *habit;
            let bar = "█".repeat((count as usize * width).div_ceil(most as usize));
            let name =
                Line::new(format!("{:column$}", slip.name().replace('-', " ")), Tone::Strong);
            lines
                .push(name.with(self.text(&bar), Tone::Lit).with(format!(" {count}"), Tone::Plain));
            lines.extend(self.hang("  ", Tone::Plain, &slip.advice(), Tone::Faint));
            lines.extend(self.hang("  ", Tone::Plain, &where_made(habit), Tone::Plain));
        }
        lines
    }

    fn name_column(self) -> usize {
        self.width.saturating_sub(SKILL_COLUMNS).clamp(12, WIDEST_NAME)
    }

    pub fn skills_heading(self) -> Line {
        Line::new(
            format!("{}Mastery          Level  Review", " ".repeat(self.name_column())),
            Tone::Faint,
        )
    }

    /// A line for the topic, then one for each of its skills. Each begins with a span that holds
    /// only its name.
    pub fn topic_skills(self, topic: &TopicStats, stats: &Stats) -> Vec<Line> {
        let column = self.name_column();
        let name = |name: &str, tone| {
            Line::new(self.with_width(column - 1).cut(name), tone).with(" ", Tone::Faint)
        };
        let skill = |skill: &SkillStats| {
            let name = name(&format!("  {}", skill.task.title), Tone::Plain);
            self.labelled_bar(name, column, skill.mastery, SKILL_BAR)
                .with(format!("    {}    ", skill.level.number()), Tone::Plain)
                .with(review(skill, stats), if skill.is_due { Tone::Strong } else { Tone::Faint })
        };
        [name(topic.topic.title(), Tone::Lit)]
            .into_iter()
            .chain(topic.skills.iter().map(skill))
            .collect()
    }

    /// The skills of the topics that are wanted.
    pub fn skill_table(self, stats: &Stats, is_wanted: fn(&TopicStats) -> bool) -> Vec<Line> {
        let topics = stats.topics.iter().filter(|topic| is_wanted(topic));
        [self.skills_heading()]
            .into_iter()
            .chain(topics.flat_map(|topic| self.topic_skills(topic, stats)))
            .collect()
    }

    /// Where one skill stands, in a sentence.
    pub fn skill_standing(self, name: &str, stats: &Stats) -> Vec<Line> {
        let sentence = |skill: &SkillStats| {
            let title = skill.task.title;
            let level = skill.level.number();
            let mastery = percent(skill.mastery);
            self.wrap(
                &format!(
                    "{title}: level {level}, mastery {mastery}. Next review: {}, in the {} mode.",
                    review(skill, stats),
                    skill.mode.name()
                ),
                Tone::Plain,
            )
        };
        stats
            .skills()
            .filter(|skill| skill.task.skill == name && skill.practised > 0)
            .flat_map(sentence)
            .collect()
    }
}
