//! What every skill promises as a teacher. `SKILLS=divide cargo test every_skill` tries only that.

use std::collections::BTreeSet;

use super::TestClock;
use crate::grading::testing::{self, samples};
use crate::problem::{Answers, Instance};
use crate::progress::Store;
use crate::step::{Detail, Layout, Mode, Step};
use crate::study::{Feedback, RolledProblem, Sitting, Study, Tutorial};
use crate::tasks::{self, Task};

/// A step must come down to sums that need no splitting within this many pieces.
const DEEPEST: usize = 6;

#[track_caller]
fn assert_none(faults: BTreeSet<String>) {
    assert!(faults.is_empty(), "\n{}", Vec::from_iter(faults).join("\n"));
}

#[test]
fn it_is_finished_in_each_mode_with_full_marks() {
    for task in testing::skills() {
        for (instance, (_, mode)) in testing::drills(task.skill, 1).step_by(5).zip(Mode::NAMED) {
            let study = Study::new(Store::default(), TestClock::default());
            study.fixed_mode.set(Some(mode));
            let sitting = Sitting::open(RolledProblem::loose(instance), &study);
            let mut tutorial = Tutorial::new(sitting, &study);
            assert_eq!(tutorial.mode(), mode, "{}", task.skill);

            while let Some(shown) = tutorial.demonstration() {
                assert!(!shown.remark().trim().is_empty(), "{}", shown.asked().id);
                tutorial.watch_on();
            }
            while !tutorial.problem().is_finished() {
                let asked = tutorial.practice().asked().clone();
                assert!(mode != Mode::Answer || asked.step.is_result, "{}", asked.id);
                let line = format!("{};", asked.step.answer);
                let line =
                    if asked.step.response.rows.is_empty() { &asked.step.answer } else { &line };
                tutorial.act(&study, |practice| practice.enter_line(line, &study));

                let feedback = tutorial.practice().feedback();
                assert!(matches!(feedback, Some(Feedback::Right(_))), "{}: {feedback:?}", asked.id);
            }
            let tutor = tutorial.problem().tutor();
            assert!((tutor.marks() - tutor.instance().marks()).abs() < 1e-9, "{}", task.skill);
        }
    }
}

fn rows(step: &Step) -> usize {
    step.shape
        .sheet()
        .filter(|sheet| !matches!(sheet.layout, Layout::Sum))
        .map_or(1, |sheet| sheet.rows)
}

/// Checks a problem's lesson and rows, and those of the pieces of its first and last rows.
fn check_teaching(instance: &Instance, depth: usize, faults: &mut BTreeSet<String>) {
    for asked in instance.solution(Detail::Full) {
        let task = instance.parts[asked.part].task;
        let name = asked.step.name.trim_end_matches(|symbol: char| symbol.is_ascii_digit());
        let mut fault = |what: &str| faults.insert(format!("{}/{name} {what}", task.skill));
        if !task.is_computed() {
            continue;
        }

        if !task.lesson().method.iter().any(|item| item.teaches(&asked.step.name)) {
            fault("is not in the lesson");
        }
        let rows = rows(&asked.step);
        if rows > 1 && !asked.step.explains_rows {
            fault("does not explain its rows");
        }
        if depth > DEEPEST {
            fault("breaks down without end");
            return;
        }

        let wanted =
            if depth == 0 { BTreeSet::from([0, rows - 1]) } else { BTreeSet::from([rows / 2]) };
        for row in wanted {
            for piece in instance.close_up(&Answers::new(), &asked, row).breakdowns {
                let title = piece.title.clone();
                let piece = Instance::of_piece(piece, instance);
                let piece = piece.unwrap_or_else(|| panic!("{}: `{title}` asks nothing", asked.id));
                check_piece(&piece);
                check_teaching(&piece, depth + 1, faults);
            }
        }
    }
}

fn check_piece(piece: &Instance) {
    let steps = crate::grading::marking::mark(piece, &piece.model_answers(), Detail::Full);
    for asked in steps {
        let place = format!("{} of `{}`", asked.id, piece.title());
        assert_eq!(asked.step.response.credit, 1.0, "{place}");
        assert!(asked.step.hints().iter().filter(|hint| !hint.is_empty()).count() >= 3, "{place}");
    }
}

#[test]
fn each_step_is_in_the_lesson_explains_its_rows_and_breaks_into_sound_pieces() {
    let mut faults = BTreeSet::new();
    for (instance, number) in samples().zip(0..) {
        let is_course = instance.seed.is_none();
        if is_course || number % 6 == 0 {
            check_teaching(&instance, 0, &mut faults);
        }
    }
    assert_none(faults);
}

#[test]
fn a_lesson_has_its_three_sections_and_needs_lead_back_to_nothing() {
    fn depth(task: &Task, within: usize) -> usize {
        assert!(within > 0, "{} needs itself", task.skill);
        let needs = task.needs.iter().map(|need| tasks::skill(need).expect("a need is a skill"));
        needs.map(|need| depth(need, within - 1) + 1).max().unwrap_or(0)
    }

    for task in testing::skills() {
        let lesson = task.lesson();
        assert!(lesson.before.starts_with("# Why it works"), "{}", task.skill);
        assert!(lesson.before.contains("# The method"), "{}", task.skill);
        assert!(lesson.after.starts_with("# Usual slips"), "{}", task.skill);
        assert_eq!(depth(task, 20) == 0, task.needs.is_empty());
    }
}
