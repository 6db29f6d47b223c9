//! The plan and the check, tried on simulated students.

use std::collections::HashSet;

use super::*;
use crate::progress::{Budget, Readiness, Settings, Syllabus};
use crate::step::Mode;
use crate::study::plan::{Plan, minutes_of, next_in_check};
use crate::study::{Deck, Drill, Tutorial, mistakes};
use crate::tasks::{self, Task, Topic};

/// Works a problem in the mode that it opens in, and returns that.
fn work(rolled: RolledProblem, study: &Study, knows: bool) -> Mode {
    let mut tutorial = Tutorial::new(Sitting::open(rolled, study), study);
    let mode = tutorial.mode();
    tutorial.stop_watching();

    while !tutorial.problem().is_finished() {
        let step = tutorial.practice().asked().step.clone();
        let line = if step.response.rows.is_empty() { step.answer } else { step.answer + ";" };
        tutorial.act(study, |practice| match knows {
            true => practice.enter_line(&line, study),
            false => practice.skip(study),
        });
    }
    mode
}

fn task_of(rolled: &RolledProblem) -> &'static Task {
    rolled.instance.parts[0].task
}

fn studying(topics: &[Topic]) -> Window {
    let window = Window::default();
    window.set_plan(&Settings { syllabus: Syllabus::of(topics.to_vec()), ..Settings::default() });
    window
}

#[test]
fn a_student_who_can_learn_a_skill_only_after_its_needs_reaches_bch_decoding() {
    let window = studying(&[Topic::Algebraic]);
    let goal = tasks::skill("bch-decode").unwrap();
    let mut learnt = HashSet::new();
    let mut modes = Vec::new();

    for days in 0..20 {
        let study = window.at(day(days));
        let mut drill = Drill::plan(study, 1);
        while let Some(rolled) = drill.next(study).unwrap() {
            let task = task_of(&rolled);
            assert!(
                task.needs.iter().all(|need| learnt.contains(need)),
                "{} came early",
                task.skill
            );

            // Only a worked example teaches this student.
            if rolled.mode == Some(Mode::Watch) {
                learnt.insert(task.skill);
            }
            let mode = work(rolled, study, learnt.contains(task.skill));
            modes.extend((task == goal).then_some(mode));
        }
        if window.knowledge().readiness(goal) == Readiness::Ready {
            break;
        }
    }
    assert_eq!(modes, [Mode::Watch, Mode::Unaided]);
    assert_eq!(window.knowledge().readiness(goal), Readiness::Ready);
}

fn take_check(window: &Window, knows: bool) -> usize {
    let mut drill = Drill::check(&window.study, 1);
    let mut count = 0;
    while let Some(rolled) = drill.next(&window.study).unwrap() {
        assert_eq!(work(rolled, &window.study, knows), Mode::Answer);
        count += 1;
    }
    count
}

#[test]
fn a_student_who_knows_everything_is_through_the_check_in_ten_problems() {
    let window = Window::default();
    assert!(take_check(&window, true) <= 10);
    assert!(Plan::of(&window.study).queue.iter().all(|entry| entry.mode == Mode::Answer));
}

#[test]
fn a_student_who_knows_nothing_is_soon_let_off_and_loses_nothing() {
    let window = Window::default();
    assert!(take_check(&window, false) <= 4);
    assert!(mistakes(&window.study).is_empty());
    assert!(Plan::of(&window.study).queue.iter().all(|entry| entry.mode == Mode::Watch));
}

#[test]
fn any_hours_give_a_queue_that_fits_them_with_each_skill_after_its_needs() {
    let window = Window::default();
    for minutes in [5, 30, 90, 240, 6000] {
        let budget = Some(Budget { minutes, since: 0 });
        let queue = Plan::with(&Settings { budget, ..Settings::default() }, &window.study).queue;

        assert!(minutes_of(&queue) <= minutes);
        for (index, entry) in queue.iter().enumerate() {
            let is_earlier = |need| queue[..index].iter().any(|earlier| earlier.task == need);
            assert!(entry.task.needed().all(is_earlier), "{}", entry.task.skill);
        }
    }
}

#[test]
fn a_syllabus_brings_in_only_what_it_needs() {
    let window = studying(&[Topic::Crc]);
    let queue = Plan::of(&window.study).queue;
    let borrowed = queue.iter().filter(|entry| entry.task.topic != Topic::Crc);
    assert_eq!(Vec::from_iter(borrowed.map(|entry| entry.task.skill)), ["xor", "divide"]);
}

#[test]
fn guided_success_is_not_mastery_and_a_mistake_stays_until_it_is_redone() {
    let window = Window::default();
    let task = tasks::skill("divide").unwrap();
    let mut drill = Drill::mistakes(vec![task; 3], &window.study, 1);
    let mut work_in = |mode, knows| {
        window.study.fixed_mode.set(Some(mode));
        work(drill.next(&window.study).unwrap().unwrap(), &window.study, knows);
        (window.knowledge().readiness(task), mistakes(&window.study).len())
    };

    assert_eq!(work_in(Mode::Guided, false), (Readiness::Learning, 1));
    assert_eq!(work_in(Mode::Guided, true), (Readiness::Learning, 0));
    assert_eq!(work_in(Mode::Answer, true), (Readiness::Ready, 0));
}

#[test]
fn a_card_that_was_not_known_comes_back_first() {
    let window = studying(&[Topic::Crc]);
    let before = Deck::of(&window.study);
    let mut drill = Drill::cards(&window.study);
    drill.next(&window.study).unwrap();
    work(drill.next(&window.study).unwrap().unwrap(), &window.study, false);

    let after = Deck::of(window.at(day(1)));
    assert_eq!((after.due, after.new), (1, before.new - 1));
    assert_eq!(after.cards[0].problem.id, before.cards[1].problem.id);
}

#[test]
fn the_check_opens_with_a_problem_that_takes_work() {
    let syllabus = Syllabus::of(vec![Topic::Crc]);
    let first = next_in_check(&syllabus, &Window::default().knowledge()).unwrap();
    assert!(["protocol-crc", "crc-syndrome"].contains(&first.skill), "{}", first.skill);
}
