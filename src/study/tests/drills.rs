use std::collections::HashSet;

use super::*;
use crate::given::Level;
use crate::notation::Convention;
use crate::problem::variant;
use crate::progress::SlipCount;
use crate::step::Slip;
use crate::study::dealer::slips_shown;
use crate::study::next_skill::next_skill;
use crate::study::{Drill, Mode, Request};
use crate::tasks;

const SKILLS: [&str; 8] = ["a", "b", "c", "d", "e", "f", "g", "h"];

fn drill(level: Option<usize>, seed: Option<u64>, chance: u64) -> Drill {
    let request = Request {
        skills: vec![tasks::skill("divide").unwrap()],
        topics: Vec::new(),
        level: level.map(Level::new),
        seed,
    };
    Drill::new(request, Convention::default(), chance)
}

impl Drill {
    /// Goes on past the end of a round.
    fn next_problem(&mut self, study: &Study) -> RolledProblem {
        self.next(study).unwrap().unwrap_or_else(|| {
            self.report(study);
            self.next_problem(study)
        })
    }
}

fn statement(rolled: &RolledProblem) -> String {
    rolled.instance.part_statement(0)
}

/// The skills chosen in a run of problems that take three minutes each.
fn run(store: &Window, start: Time, turns: i64, score: impl Fn(&str) -> f64) -> Vec<&'static str> {
    let mut history = Vec::new();
    for now in (0..turns).map(|turn| start + TimeDelta::minutes(3 * turn)) {
        let skill = next_skill(&SKILLS, &store.skills(), &history, store.settings().exam_date, now)
            .unwrap();
        review(store, skill, score(skill), now);
        history.push(skill);
    }
    history
}

#[test]
fn new_skills_come_in_course_order_even_to_a_student_who_fails_them_all() {
    let mut seen = HashSet::new();
    let mut history = run(&Window::default(), day(0), 24, |_| 0.0);
    history.retain(|&skill| seen.insert(skill));
    assert_eq!(history, SKILLS);
}

#[test]
fn two_weak_skills_do_not_crowd_out_the_others_that_are_due() {
    let (store, score) = (Window::default(), |skill: &str| if skill < "c" { 0.2 } else { 1.0 });
    run(&store, day(0), 24, score);
    assert_eq!(run(&store, day(90), 24, score).into_iter().collect::<HashSet<_>>(), SKILLS.into());
}

#[test]
fn every_skill_comes_up_before_the_exam() {
    let store = Window::default();
    [0, 3, 20, 60].into_iter().for_each(|days| drop(run(&store, day(days), 24, |_| 1.0)));
    let due =
        |exam, now| store.skills().values().filter(|skill| skill.due(exam, now) <= now).count();
    let exam = Some(day(64).date_naive());
    assert_eq!(
        (due(None, day(63)), due(exam, day(61)), due(exam, day(63)), due(exam, day(65))),
        (0, 0, 8, 0)
    );
    store.set_exam_date(exam);
    assert_eq!(run(&store, day(63), 8, |_| 1.0).into_iter().collect::<HashSet<_>>(), SKILLS.into());
}

#[test]
fn mastery_fades_and_survives_a_clock_that_is_put_back() {
    let store = Window::default();
    [0, 5, -400].into_iter().for_each(|days| review(&store, "a", 1.0, day(days)));
    let mastery = |days| store.skills()["a"].mastery(day(days));
    assert!(mastery(-400) <= 1.0 && mastery(5) > mastery(50) && mastery(50) > 0.0);
}

#[test]
fn the_level_rises_after_two_good_results_and_falls_after_a_bad_one() {
    let (store, mut drill) = (Window::default(), drill(None, None, 1));
    let levels = [true, true, true, true, true, false, false, false, true].map(|knows| {
        let mut sitting = Sitting::open(drill.next_problem(store.at(day(0))), store.at(day(0)));
        finish(&mut sitting, &store, day(0), knows);
        sitting.rolled().level().unwrap().number()
    });
    assert_eq!(levels, [1, 1, 2, 2, 3, 3, 2, 1, 1]);
}

#[test]
fn an_unfinished_problem_comes_first_unless_another_level_is_asked_for() {
    let store = Window::default();
    let left = drill(Some(3), None, 1).next_problem(store.at(day(0)));
    Sitting::open(left.clone(), store.at(day(0))).act(store.at(day(0)), |tutor| tutor.skip());
    let resumed =
        Sitting::open(drill(None, None, 2).next_problem(store.at(day(1))), store.at(day(1)));
    assert_eq!(
        (statement(resumed.rolled()), resumed.tutor().current()),
        (statement(&left), Some(1))
    );
    assert_ne!(
        statement(&drill(Some(1), None, 2).next_problem(store.at(day(1)))),
        statement(&left)
    );
}

#[test]
fn a_seeded_run_is_the_same_for_every_student_and_the_seed_shown_finds_a_problem_again() {
    let (fresh, used) = (Window::default(), Window::default());
    type_in(&mut division(&used), &used, "0001011");
    let (mut one, mut other) = (drill(None, Some(42), 1), drill(None, Some(42), 2));
    for _ in 0..4 {
        let rolled = one.next_problem(fresh.at(day(0)));
        assert_eq!(statement(&rolled), statement(&other.next_problem(used.at(day(0)))));
        assert_eq!(
            statement(&rolled),
            statement(&drill(Some(2), rolled.instance.seed, 3).next_problem(used.at(day(0))))
        );
    }
}

#[test]
fn problems_do_not_repeat_and_favour_the_students_slip() {
    let (store, habit) = (
        Window::default(),
        [SlipCount { slip: Slip::IntegerArithmetic, count: 1, skills: Vec::new() }],
    );
    store.execute("INSERT INTO slips VALUES (1, 'q', 'integer-arithmetic', 'divide')");
    let mut drill = drill(Some(1), None, 1);
    let set: Vec<RolledProblem> = (0..40).map(|_| drill.next_problem(store.at(day(0)))).collect();
    assert_eq!(set.iter().map(statement).collect::<HashSet<_>>().len(), 40);
    let by_chance = |seed| {
        variant::drill(tasks::skill("divide").unwrap(), Level::new(1), Convention::default(), seed)
    };
    let usual: u32 = (0..40).map(|seed| slips_shown(&by_chance(seed).unwrap(), &habit)).sum();
    let favoured: u32 = set.iter().map(|rolled| slips_shown(&rolled.instance, &habit)).sum();
    assert!(favoured > usual, "{favoured} against {usual}");
}

#[test]
fn the_drill_turns_to_the_skill_in_which_the_student_is_weak() {
    let skills: Vec<_> = tasks::in_course_order().into_iter().take(6).collect();
    let (store, weak) = (Window::default(), skills[3].skill);
    let mut set = Vec::new();
    for days in 0..3 {
        let mut drill = Drill::new(
            Request { skills: skills.clone(), ..Request::default() },
            Convention::default(),
            days,
        );
        for now in (0..12).map(|turn| day(days as i64) + TimeDelta::minutes(3 * turn)) {
            let mut sitting = Sitting::open(drill.next_problem(store.at(now)), store.at(now));
            let skill = sitting.rolled().instance.parts[0].task.skill;
            sitting.act(store.at(now), |tutor| tutor.set_mode(Mode::Unaided));
            finish(&mut sitting, &store, now, skill != weak);
            set.push(skill);
        }
    }
    let count = |skill| set[12..].iter().filter(|&&other| other == skill).count();
    assert!(
        skills.iter().all(|task| task.skill == weak || 2 * count(task.skill) < count(weak)),
        "{set:?}"
    );
}
