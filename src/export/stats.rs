//! Saved progress as JSON. Keys may be added, but never renamed or removed.

use std::collections::HashMap;

use serde_json::{Value, json};

use crate::files::FORMAT;
use crate::grading::marking::rounded;
use crate::progress::{Day, Readiness, SkillStats, Standing, Stats, Subject, TopicStats};

pub fn json(stats: &Stats, standings: &HashMap<Subject, Standing>) -> String {
    let skill = |skill: &SkillStats| {
        json!({
            "skill": skill.task.skill,
            "level": skill.level.number(),
            "mastery": rounded(skill.mastery),
            "practised": skill.practised,
            "ready": skill.readiness == Readiness::Ready,
            "mode": skill.mode.name(),
            "due": skill.due.map(|due| due.to_rfc3339()),
        })
    };
    let topic = |topic: &TopicStats| {
        let skills: Value = topic.skills.iter().map(skill).collect();
        json!({"topic": topic.topic.title(), "mastery": rounded(topic.mastery()), "skills": skills})
    };
    let day = |day: &Day| {
        json!({
            "date": day.date.to_string(),
            "practised": day.practised,
            "score": day.score.map(rounded),
        })
    };
    let mut problems: Vec<_> = standings.iter().collect();
    problems.sort_by_key(|(subject, _)| &subject.key);
    let problem = |(subject, standing): (&Subject, &Standing)| {
        let steps_done = standing.under_way.map(|(done, _)| done);
        let best = standing.best.map(rounded);
        json!({"problem": subject.key, "best": best, "steps-done": steps_done})
    };
    let slips = stats.slips.iter().map(|habit| {
        let skills: Vec<&str> = habit.skills.iter().map(|(task, _)| task.skill).collect();
        json!({"slip": habit.slip.name(), "count": habit.count, "skills": skills})
    });

    super::json::document(&json!({
        "format": FORMAT,
        "exam-date": stats.exam_date.map(|date| date.to_string()),
        "topics": stats.topics.iter().map(topic).collect::<Value>(),
        "trend": stats.trend.iter().map(day).collect::<Value>(),
        "slips": slips.collect::<Value>(),
        "problems": problems.into_iter().map(problem).collect::<Value>(),
    }))
}
