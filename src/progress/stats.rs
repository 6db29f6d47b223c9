//! Mastery by topic and skill, the trend, and the commonest slips.

use chrono::{Days, NaiveDate, NaiveTime};

use super::{Readiness, SlipCount, Store, Syllabus, Time};
use crate::given::Level;
use crate::notation::text::counted;
use crate::step::Mode;
use crate::tasks::{self, Task, Topic};

/// The days that the trend covers.
const TREND_DAYS: u64 = 28;

pub struct Stats {
    pub topics: Vec<TopicStats>,
    /// Each of the last four weeks' days, ending with today.
    pub trend: Vec<Day>,
    /// The commonest first.
    pub slips: Vec<SlipCount>,
    /// Unless it has passed.
    pub exam_date: Option<NaiveDate>,
    pub today: NaiveDate,
}

pub struct TopicStats {
    pub topic: Topic,
    pub skills: Vec<SkillStats>,
}

pub struct SkillStats {
    pub task: &'static Task,
    pub level: Level,
    pub readiness: Readiness,
    /// What its next problem opens in.
    pub mode: Mode,
    /// From 0 to 1.
    pub mastery: f64,
    /// The parts finished.
    pub practised: usize,
    /// `None` for a skill that has not been practised.
    pub due: Option<Time>,
    pub is_due: bool,
}

pub struct Day {
    pub date: NaiveDate,
    /// The parts finished.
    pub practised: u32,
    /// Their mean share of the marks.
    pub score: Option<f64>,
}

impl TopicStats {
    pub fn mastery(&self) -> f64 {
        self.skills.iter().map(|skill| skill.mastery).sum::<f64>() / self.skills.len() as f64
    }
}

impl Stats {
    /// Without the topics that the syllabus leaves out.
    pub fn within(mut self, syllabus: &Syllabus) -> Self {
        self.topics.retain(|topic| syllabus.covers(topic.topic));
        self
    }

    /// As in "exam in 12 days · 14 of 31 ready · 3 due".
    pub fn outlook(&self) -> String {
        let mut parts = Vec::new();
        match self.exam_date.map(|date| (date - self.today).num_days()) {
            None => {}
            Some(0) => parts.push("exam today".into()),
            Some(days) => parts.push(format!("exam in {}", counted(days as usize, "day"))),
        }

        let ready = self.skills().filter(|skill| skill.readiness == Readiness::Ready).count();
        parts.push(format!("{ready} of {} ready", self.skills().count()));
        let due = self.skills().filter(|skill| skill.is_due).count();
        if due > 0 {
            parts.push(format!("{due} due"));
        }
        parts.join(" · ")
    }

    pub fn skills(&self) -> impl Iterator<Item = &SkillStats> {
        self.topics.iter().flat_map(|topic| &topic.skills)
    }
}

impl Store {
    pub fn stats(&self, now: Time) -> Stats {
        let trend =
            (0..TREND_DAYS).rev().map(|ago| self.day(now.date_naive() - Days::new(ago))).collect();
        Stats { trend, slips: self.slips(u32::MAX), ..self.skill_stats(now) }
    }

    /// Without the trend and the slips, which take longer to count the longer the history is.
    pub fn skill_stats(&self, now: Time) -> Stats {
        let knowledge = self.knowledge();
        let today = now.date_naive();
        let exam_date = self.settings().exam_date.filter(|&date| date >= today);
        let skill = |&task: &&'static Task| {
            let skill = knowledge.of(task);
            let due = skill.map(|skill| skill.due(exam_date, now));
            SkillStats {
                task,
                level: skill.map_or(Level::new(1), |skill| skill.level),
                readiness: knowledge.readiness(task),
                mode: knowledge.mode(task),
                mastery: knowledge.mastery(task, now),
                practised: skill.map_or(0, |skill| skill.reviews()),
                is_due: due.is_some_and(|due| due <= now),
                due,
            }
        };
        let topic = |tasks: &[&'static Task]| TopicStats {
            topic: tasks[0].topic,
            skills: tasks.iter().map(skill).collect(),
        };
        let topics =
            tasks::in_course_order().chunk_by(|a, b| a.topic == b.topic).map(topic).collect();
        Stats { topics, trend: Vec::new(), slips: Vec::new(), exam_date, today }
    }

    fn day(&self, date: NaiveDate) -> Day {
        let start = date.and_time(NaiveTime::MIN).and_utc().timestamp();
        let sql =
            "SELECT count(*), avg(score) FROM reviews WHERE local >= ?1 AND local < ?1 + 86400";
        let (practised, score) = self.read(|database| {
            database.prepare_cached(sql)?.query_row([start], |row| row.try_into())
        });
        Day { date, practised, score }
    }
}
