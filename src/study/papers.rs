//! Which paper an exam is of: one from a file or the course, or a generated one.

use crate::progress::Syllabus;
use crate::tasks::{self, Task};
use std::path::Path;

use super::{Exam, Study, fresh_seed};
use crate::codes::monitor::Monitor;
use crate::given::{Dice, Level, Result, stable_hash};
use crate::notation::Convention;
use crate::problem::convention::variations;
use crate::problem::{ExamRules, Marks, Paper, stream, variant};
use crate::progress::Subject;
use crate::tasks::Topic;

/// The key of generated papers, of which one is under way at a time.
pub const GENERATED_PAPER: &str = "generated";

/// Names a paper, from a file or else from the course, and who sits it.
pub fn paper_key(file: Option<&Path>, course_file: &str, student: Option<&str>) -> String {
    let place = Subject::place(file, course_file);
    format!("{place}#{}", student.unwrap_or_default())
}

/// The generated exam that is under way, or else a fresh one.
pub fn generated_exam(study: &Study) -> Result<Exam> {
    let convention = study.store.settings().convention.unwrap_or_default();
    let set = |seed, convention, syllabus: &Syllabus| {
        Exam::new(generated_paper(seed, convention, syllabus)?, seed, &Monitor::default())
    };
    let Some(saved) = study.store.exam_under_way(GENERATED_PAPER, None) else {
        return set(fresh_seed(), convention, &study.store.settings().syllabus);
    };
    if let Some(exam) = Exam::from_copy(&saved, &study.store) {
        return Ok(exam);
    }

    // With no copy, only the fingerprint tells which conventions it was set in.
    let was_used = |&convention: &Convention| {
        let paper = generated_paper(saved.seed, convention, &Syllabus::default());
        paper.is_ok_and(|paper| stable_hash(&paper.fingerprint()) == saved.fingerprint)
    };
    set(
        saved.seed,
        variations(convention).find(was_used).unwrap_or(convention),
        &Syllabus::default(),
    )
}

/// The topic of each question, and the skills to draw on. With no syllabus it is a paper on channel
/// coding.
fn scope(syllabus: &Syllabus, dice: &mut Dice) -> (Vec<Topic>, Vec<&'static Task>) {
    use Topic::{Algebraic, Block, Convolutional, Crc, Cyclic, Hamming, Polynomials};
    let usual = vec![Block, Block, Hamming, Polynomials, Cyclic, Crc, Convolutional, Algebraic];
    if *syllabus == Syllabus::default() {
        return (usual, stream::mixed_skills());
    }

    let mut topics = Topic::all().to_vec();
    topics.retain(|&topic| syllabus.covers(topic));
    dice.shuffle(&mut topics);
    (topics.into_iter().cycle().take(usual.len()).collect(), tasks::skills().collect())
}

/// A fresh paper across the syllabus. The same seed gives the same paper.
fn generated_paper(seed: u64, convention: Convention, syllabus: &Syllabus) -> Result<Paper> {
    let mut dice = Dice::new(seed, "paper");
    let (topics, offered) = scope(syllabus, &mut dice);

    let mut problems = Vec::new();
    let mut used = Vec::new();
    for topic in topics {
        // A question of ten marks needs more to it than reading off n and k.
        let skills: Vec<_> = offered
            .iter()
            .copied()
            .filter(|task| {
                task.topic == topic && task.name != "parameters" && !used.contains(&task.skill)
            })
            .collect();
        if skills.is_empty() {
            continue;
        }
        let task = dice.pick(&skills);
        used.push(task.skill);
        let mut problem =
            variant::drill(task, Level::new(2), convention, dice.below(1_000_000) as u64)?.problem;
        problem.id = format!("q{}", problems.len() + 1);
        problem.parts.iter_mut().for_each(|part| part.marks = Some(Marks::Total(10.0)));
        problems.push(problem.in_newest_format());
    }
    let exam = ExamRules {
        minutes: Some(45),
        answer: Some(problems.len().min(5)),
        ..ExamRules::default()
    };
    Ok(Paper { title: format!("Generated paper {seed}"), exam, problems, ..Paper::default() })
}
