//! What every task promises, checked on drills at every level and in every convention, and on the
//! course. `SKILLS=encode,divide cargo test task_contract` checks only those skills.

use super::testing::{self, course_problems};
use super::{keys, marking};
use crate::codes::monitor::Monitor;
use crate::given::Dice;
use crate::problem::{Answers, Instance};
use crate::step::{Carry, Detail, Verdict};
use crate::tasks;

fn is_wanted(task: &tasks::Task) -> bool {
    std::env::var("SKILLS")
        .ok()
        .is_none_or(|wanted| wanted.split(',').any(|skill| skill == task.skill))
}

fn samples() -> impl Iterator<Item = Instance> {
    let drills = tasks::skills()
        .filter(|task| is_wanted(task))
        .flat_map(|task| testing::drills(task.skill, 1));
    drills.chain(
        course_problems()
            .into_iter()
            .filter(|instance| instance.parts.iter().any(|part| is_wanted(part.task))),
    )
}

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
            let (step, place) = (&asked.step, format!("{} in {}", asked.id, describe(&instance)));
            assert!(!step.wording.label.is_empty() && !step.wording.prompt.is_empty(), "{place}");
            assert!(step.hints().iter().all(|hint| !hint.is_empty()), "{place}");
            let respond = |text: &String| {
                let answers = Answers::from([(asked.id.clone(), text.clone())]);
                instance.run(&answers, Carry::Right, Detail::Marks).swap_remove(index).step.response
            };
            for spelling in step.accepted.iter().take(6).chain([&step.shown]) {
                assert_eq!(respond(spelling).verdict, Verdict::Right, "{spelling} for {place}");
            }
            for (slip, wrong) in &step.slips {
                let response = respond(wrong);
                assert!(
                    response.slip.is_some() || response.verdict == Verdict::Right,
                    "{slip:?} {wrong} for {place}"
                );
            }
        }
    }
}

#[test]
fn wrong_answers_are_followed_without_a_panic() {
    let mut dice = Dice::new(1, "wrong answers");
    for instance in samples() {
        for _ in 0..4 {
            let mut answers = instance.model_answers();
            for text in answers.values_mut() {
                *text = match dice.below(7) {
                    0 => text.replace('1', "0"),
                    1 => text.replace('0', "1"),
                    2 => dice
                        .pick(&[
                            "0",
                            "1",
                            "99",
                            "1000000000",
                            "x^4000",
                            "none",
                            "uncorrectable",
                            "no",
                            "?",
                        ])
                        .into(),
                    3 | 4 => text
                        .chars()
                        .map(|c| {
                            if c.is_ascii_digit() && dice.one_in(4) {
                                dice.pick(&['0', '1'])
                            } else {
                                c
                            }
                        })
                        .collect(),
                    _ => continue,
                };
            }
            for asked in marking::mark(&instance, &answers, Detail::Full) {
                assert!((0.0..=1.0).contains(&asked.step.response.credit), "{}", asked.id);
                asked.step.figure(&answers[&asked.id], dice.below(9));
            }
        }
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
