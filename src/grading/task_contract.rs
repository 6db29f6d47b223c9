//! What every task promises, checked on drills at every level and in every convention, and on the
//! course. `SKILLS=encode,divide cargo test task_contract` checks only those skills.

use crate::problem::AskedStep;
use crate::step::Exhibit;
use proptest::collection::vec;
use proptest::option;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use super::testing::{self, course_problems, samples};
use super::{keys, marking};
use crate::codes::monitor::Monitor;
use crate::problem::{Answers, Instance};
use crate::step::{Carry, Detail, Verdict};
use crate::{property, tasks};

fn describe(instance: &Instance) -> String {
    format!("seed {:?}: {} {}", instance.seed, instance.statement(), instance.part_statement(0))
}

#[test]
fn the_solvers_answers_are_right_together_and_alone() {
    for instance in samples() {
        let answers = instance.model_answers();
        let together = marking::mark(&instance, &answers, Detail::Marks);
        assert!(together.iter().any(|asked| asked.step.is_result), "{}", describe(&instance));
        for (index, asked) in together.iter().enumerate() {
            assert_eq!(
                asked.step.response.verdict,
                Verdict::Right,
                "{} in {}",
                asked.id,
                describe(&instance)
            );
            let alone = Answers::from([(asked.id.clone(), answers[&asked.id].clone())]);
            let verdict =
                marking::mark(&instance, &alone, Detail::Marks)[index].step.response.verdict;
            assert_eq!(verdict, Verdict::Right, "{} alone in {}", asked.id, describe(&instance));
        }
    }
}

#[test]
fn every_step_is_worded_and_its_spellings_and_slips_are_recognised() {
    for instance in samples() {
        for (index, asked) in instance.solution(Detail::Full).iter().enumerate() {
            let step = &asked.step;
            let place = format!("{} in {}", asked.id, describe(&instance));
            assert!(!step.wording.label.is_empty() && !step.wording.prompt.is_empty(), "{place}");
            assert!(step.hints().iter().all(|hint| !hint.is_empty()), "{place}");
            assert!(step.hints().len() >= 3, "{place}");
            let respond = |text: &String| {
                let answers = Answers::from([(asked.id.clone(), text.clone())]);
                instance.run(&answers, Carry::Right, Detail::Marks).swap_remove(index).step.response
            };
            for spelling in step.accepted.iter().take(6).chain([&step.shown]) {
                assert_eq!(respond(spelling).verdict, Verdict::Right, "{spelling} for {place}");
            }
            for (slip, wrong) in &step.slips {
                let response = respond(wrong);
                assert_ne!(response.verdict, Verdict::Right, "{slip:?} {wrong} for {place}");

                let found = response.slips();
                assert!(found.contains(slip), "{slip:?} {wrong} is taken for {found:?} in {place}");
            }
        }
    }
}

/// What a student does to a right answer.
#[derive(Clone, Debug)]
enum Change {
    Keep,
    Swap(char, &'static str),
    Replace(&'static str),
    /// Writes these bits over the answer's digits, in a cycle. `None` leaves a digit as it is.
    Overwrite(Vec<Option<bool>>),
}

impl Change {
    fn any() -> impl Strategy<Value = Self> {
        let strays =
            &["0", "1", "99", "1000000000", "x^4000", "none", "uncorrectable", "no", "?"][..];
        prop_oneof![
        2 => Just(Self::Keep),
        1 => Just(Self::Swap('1', "0")),
        1 => Just(Self::Swap('0', "1")),
        1 => select(strays).prop_map(Self::Replace),
        2 => vec(option::weighted(0.25, any::<bool>()), 31).prop_map(Self::Overwrite),
        ]
    }

    fn apply(&self, text: &str) -> String {
        match self {
            Self::Keep => text.into(),
            Self::Swap(from, to) => text.replace(*from, to),
            Self::Replace(stray) => (*stray).into(),
            Self::Overwrite(bits) => {
                let overwritten = |(symbol, bit): (char, &Option<bool>)| match bit {
                    Some(true) if symbol.is_ascii_digit() => '1',
                    Some(false) if symbol.is_ascii_digit() => '0',
                    _ => symbol,
                };
                text.chars().zip(bits.iter().cycle()).map(overwritten).collect()
            }
        }
    }
}

#[test]
fn wrong_answers_are_followed_without_a_panic() {
    for (instance, seed) in samples().zip(1..) {
        let right = instance.model_answers();
        // With one seed, every problem would meet the same four sets of changes.
        let config = ProptestConfig { rng_seed: RngSeed::Fixed(seed), ..property::config(4) };
        proptest!(config, |(changes in vec(Change::any(), right.len()), cursor in 0..9usize)| {
            let changed = right.iter().zip(&changes);
            let answers: Answers =
                changed.map(|((id, text), change)| (id.clone(), change.apply(text))).collect();
            for asked in marking::mark(&instance, &answers, Detail::Full) {
                prop_assert!((0.0..=1.0).contains(&asked.step.response.credit), "{}", asked.id);
                asked.step.figure(&answers[&asked.id], cursor);
            }
        });
    }
}

#[test]
fn the_course_has_right_keys_and_takes_new_numbers() {
    for instance in course_problems() {
        assert!(keys::verify(&instance).is_empty(), "{:?}", keys::verify(&instance));
        for seed in (1..4).filter(|_| instance.can_renumber()) {
            let renumbered = instance.renumbered(seed, &Monitor::default());
            let renumbered =
                renumbered.unwrap_or_else(|refusal| panic!("{}: {refusal}", instance.problem.id));
            assert_eq!(renumbered.marks(), instance.marks());
        }
    }
}

#[test]
fn every_skill_of_the_later_topics_draws_a_figure() {
    use crate::tasks::Topic::{Bounds, Detection, Information, SmallFields, SourceCodes};

    let is_drawn = |asked: &AskedStep| {
        asked.step.worked_figure().is_some()
            || asked.step.exhibits.iter().any(|shown| matches!(shown, Exhibit::Figure(_)))
    };
    for task in testing::skills() {
        if [Bounds, Detection, Information, SmallFields, SourceCodes].contains(&task.topic) {
            let mut steps =
                testing::drills(task.skill, 1).flat_map(|drill| drill.solution(Detail::Full));
            assert!(steps.any(|asked| is_drawn(&asked)), "{}", task.skill);
        }
    }
}

#[test]
fn skills_are_unique_and_drill_their_own_task() {
    for task in tasks::skills() {
        assert_eq!(
            tasks::all().filter(|other| other.skill == task.skill).count(),
            1,
            "{}",
            task.skill
        );
        assert!(
            testing::drills(task.skill, 1)
                .all(|instance| instance.parts[0].task.skill == task.skill),
            "{}",
            task.skill
        );
    }
}
