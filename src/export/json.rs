//! The JSON that scripts read. Keys may be added, but never renamed or removed.

use serde::Serialize;

use crate::files::FORMAT;
use crate::grading::marking::rounded;
use crate::notation::text::is_unprintable;
use crate::problem::{AskedStep, Instance};
use crate::step::Detail;
use crate::study::plan::{Entry, Plan};
use crate::tasks::Task;

/// A whole document. JSON allows some control characters unescaped, but a terminal would obey them.
pub fn document(value: &impl Serialize) -> String {
    // Only a map with keys that are not text can fail.
    let text = serde_json::to_string_pretty(value).unwrap_or_default() + "\n";
    if text.is_ascii() && !text.contains('\u{7f}') {
        return text;
    }
    let mut safe = String::with_capacity(text.len());
    for symbol in text.chars() {
        match is_unprintable(symbol) {
            true => safe += &format!("\\u{:04x}", u32::from(symbol)),
            false => safe.push(symbol),
        }
    }
    safe
}

#[derive(Serialize)]
struct Solutions<'a> {
    format: usize,
    problems: Vec<SolvedProblem<'a>>,
}

#[derive(Serialize)]
struct SolvedProblem<'a> {
    id: &'a str,
    title: &'a str,
    statement: String,
    conventions: Vec<String>,
    seed: Option<u64>,
    marks: f64,
    parts: Vec<SolvedPart<'a>>,
}

#[derive(Serialize)]
struct SolvedPart<'a> {
    id: &'a str,
    task: &'a str,
    skill: &'a str,
    statement: String,
    marks: f64,
    steps: Vec<SolvedStep>,
}

#[derive(Serialize)]
struct SolvedStep {
    id: String,
    prompt: String,
    answer: String,
    marks: f64,
    result: bool,
    working: String,
    /// Only for a written answer.
    #[serde(skip_serializing_if = "Option::is_none")]
    points: Option<Vec<String>>,
}

pub fn solutions(instances: &[Instance]) -> String {
    document(&Solutions { format: FORMAT, problems: instances.iter().map(solved).collect() })
}

fn solved(instance: &Instance) -> SolvedProblem<'_> {
    let mut steps =
        instance.solution(Detail::Full).into_iter().map(|AskedStep { id, marks, step, .. }| {
            SolvedStep {
                id,
                points: step.points().map(Vec::from),
                prompt: step.wording.prompt,
                answer: step.answer,
                marks,
                result: step.is_result,
                working: step.wording.working,
            }
        });
    let parts = instance.parts.iter().enumerate().map(|(index, ready)| SolvedPart {
        id: &instance.problem.parts[index].id,
        task: ready.task.name,
        skill: ready.task.skill,
        statement: instance.part_statement(index),
        marks: ready.marks,
        steps: steps.by_ref().take(ready.steps.len()).collect(),
    });
    SolvedProblem {
        id: &instance.problem.id,
        title: instance.title(),
        statement: instance.statement(),
        conventions: instance.conventions(),
        seed: instance.seed,
        marks: rounded(instance.marks()),
        parts: parts.collect(),
    }
}

pub fn skills(skills: &[&Task]) -> String {
    let skill = |task: &&Task| {
        serde_json::json!({
            "skill": task.skill,
            "title": task.title,
            "topic": task.topic.title(),
            "task": task.name,
            "needs": task.needs,
            "code": task.code.as_ref().map(|need| need.phrase),
            "keys": task.keys.iter().map(|key| key.name).collect::<Vec<_>>(),
        })
    };
    let skills: Vec<_> = skills.iter().map(skill).collect();
    document(&serde_json::json!({"format": FORMAT, "skills": skills}))
}

pub fn plan(plan: &Plan) -> String {
    let entry = |entry: &Entry| {
        serde_json::json!({
            "skill": entry.task.skill,
            "title": entry.task.title,
            "topic": entry.task.topic.title(),
            "needs": entry.task.needs,
            "mode": entry.mode.name(),
            "minutes": entry.minutes,
        })
    };
    let queue: Vec<_> = plan.queue.iter().map(entry).collect();
    let left_out: Vec<_> = plan.left_out.iter().map(entry).collect();
    document(&serde_json::json!({"format": FORMAT, "queue": queue, "left-out": left_out}))
}
