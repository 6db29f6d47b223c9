//! What the course's own questions promise.

use std::collections::BTreeSet;

use crate::files::course;
use crate::grading::keys;
use crate::grading::testing::course_problems;
use crate::problem::{Answers, AskedStep, Instance};
use crate::step::format::{Arrangement, Choice, Format};
use crate::step::{Carry, Detail, Shape};
use crate::tasks;

/// Each question of an author's, with its problem.
fn check_each(check: impl Fn(&Instance, &AskedStep)) {
    for instance in course_problems() {
        if instance.parts.iter().all(|part| part.task.is_computed()) {
            continue;
        }
        assert!(keys::idle_feedback(&instance).is_empty(), "{}", instance.problem.id);
        for asked in instance.solution(Detail::Full) {
            if !instance.parts[asked.part].task.is_computed() {
                check(&instance, &asked);
            }
        }
    }
}

fn feedback(instance: &Instance, asked: &AskedStep, text: String) -> String {
    let answers = Answers::from([(asked.id.clone(), text)]);
    let steps = instance.run(&answers, Carry::Right, Detail::Marks);
    steps.into_iter().find(|marked| marked.id == asked.id).unwrap().step.response.feedback
}

#[test]
fn every_question_has_hints_of_its_own() {
    check_each(|_, asked| {
        let wanted = if asked.step.points().is_some() { 1 } else { 2 };
        assert!(asked.step.wording.extra_hints.len() >= wanted, "{}", asked.id);
        assert_eq!(asked.step.hints()[0], asked.step.wording.extra_hints[0], "{}", asked.id);
    });
}

#[test]
fn every_wrong_option_and_false_line_has_a_reason_of_its_own() {
    check_each(|instance, asked| {
        let (count, right) = match asked.step.shape.clone() {
            Shape::Choice { options, .. } => {
                (options.len(), Choice::one(options).read(&asked.step.answer))
            }
            Shape::Arrange { lines } => {
                (lines.len(), Arrangement { lines }.read(&asked.step.answer))
            }
            _ => return,
        };
        let right = right.unwrap();
        let wrong: Vec<usize> = (0..count).filter(|index| !right.contains(index)).collect();

        let said = |&index: &usize| feedback(instance, asked, Arrangement::letter(index).into());
        let said: BTreeSet<String> = wrong.iter().map(said).collect();
        let replies = &instance.parts[asked.part].notes.feedback["answer"];
        assert_eq!(said.len(), wrong.len(), "{}", asked.id);
        for text in said {
            assert!(replies.iter().any(|(_, reason)| *reason == text), "{}: {text}", asked.id);
        }
    });
}

#[test]
fn every_written_question_has_two_to_five_points_and_draws_in_ascii() {
    check_each(|instance, asked| {
        let Some(points) = asked.step.points() else { return };
        assert!((2..=5).contains(&points.len()), "{}", asked.id);

        let hints = asked.step.hints().concat();
        let text = [instance.part_statement(asked.part), asked.step.shown.clone(), hints].concat();
        let ascii = crate::layout::Typesetter { width: 80, ascii: true }.text(&text);
        assert_eq!(ascii.matches('?').count(), text.matches('?').count(), "{ascii}");
    });
}

#[test]
fn every_topic_has_cards_and_every_problem_without_a_sum_is_one() {
    let cards = course::cards();
    for task in tasks::skills() {
        let count = cards.iter().filter(|card| card.topic == task.topic).count();
        assert!(count >= 3, "{}", task.topic.title());
    }

    let problems = course_problems();
    let has_no_sum = |instance: &&Instance| !instance.can_renumber();
    let ids = problems.iter().filter(has_no_sum).map(|instance| &instance.problem.id);
    assert_eq!(Vec::from_iter(ids), Vec::from_iter(cards.iter().map(|card| &card.problem.id)));
    for card in &cards {
        let namesakes: Vec<_> =
            problems.iter().filter(|other| other.problem.id == card.problem.id).collect();
        assert_eq!(namesakes.len(), 1, "{}", card.problem.id);
        assert_eq!(namesakes[0].topic(0), card.topic, "{}", card.problem.id);
    }
}
