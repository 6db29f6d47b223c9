//! Whatever befalls the program between one answer and the next, every answer is found again.

use std::collections::BTreeMap;

use proptest::prelude::*;
use tempfile::tempdir;

use super::exams::{PAPER, sit, write_at};
use super::*;
use crate::study::{ExamSitting, Feedback, Practice};

#[derive(Clone, Debug)]
enum Action {
    Practise { is_right: bool },
    Write { step: usize, bits: u8 },
    Quit,
    Kill,
    Wait { seconds: u64 },
    SetClock { minutes: i64 },
}

fn action() -> impl Strategy<Value = Action> {
    prop_oneof![
        4 => any::<bool>().prop_map(|is_right| Action::Practise { is_right }),
        4 => (prop::sample::select(&[0, 1, 3, 4][..]), any::<u8>()).prop_map(|(step, bits)| Action::Write { step, bits }),
        1 => Just(Action::Quit),
        1 => Just(Action::Kill),
        1 => (0..200_u64).prop_map(|seconds| Action::Wait { seconds }),
        1 => (-40..25_i64).prop_map(|minutes| Action::SetClock { minutes }),
    ]
}

/// Long enough that no run finishes it.
fn long_problem() -> RolledProblem {
    let part =
        "{task: reciprocal, polynomial: 1011}, {task: divide, dividend: 1101000, divisor: 1011}";
    rolled("quiz", &format!("parts: [{}]", [part; 6].join(", ")))
}

struct Open {
    window: Window,
    practice: Practice,
    exam: ExamSitting,
}

impl Open {
    fn new(folder: &Path, is_local: bool, clock: &TestClock) -> Self {
        let window = Window::new(Store::in_folder_that(folder, is_local), clock);
        let practice = Practice::new(Sitting::open(long_problem(), &window.study));
        Self { exam: sit(PAPER, &window.study), practice, window }
    }
}

proptest! {
    #![proptest_config(crate::property::config(24))]

    #[test]
    fn every_checked_answer_is_found_afterwards(
        actions in prop::collection::vec((0..2_usize, action()), 1..30),
        is_local in prop::bool::weighted(0.8),
    ) {
        let folder = tempdir().unwrap();
        let clock = TestClock::default();
        let open = || Open::new(folder.path(), is_local, &clock);
        let mut windows = [open(), open()];

        // By step: the text, and for practice whether it finished the step.
        let mut checked = BTreeMap::<String, (String, bool)>::new();
        let mut written = BTreeMap::<String, String>::new();
        let mut least_left = TimeDelta::MAX;

        for (number, (which, action)) in actions.into_iter().enumerate() {
            let Open { window, practice, exam } = &mut windows[which];
            match action {
                Action::Practise { is_right } => {

                    let asked = practice.asked().clone();
                    let text = if is_right { asked.step.answer } else { format!("1111111{number:b}; 1") };
                    practice.enter_line(&text, &window.study);
                    prop_assert_eq!(matches!(practice.feedback(), Some(Feedback::Right(_))), is_right);
                    if checked.get(&asked.id).is_none_or(|(_, is_done)| !is_done) {
                        checked.insert(asked.id, (text, is_right));
                    }
                }
                Action::Write { step, bits } => {
                    write_at(exam, (0, step), &format!("{bits:b}"), &window.study);
                    if !exam.is_over() {
                        written.insert(exam.page().unwrap().asked().id.clone(), format!("{bits:b}"));
                    }
                }
                Action::Quit => windows[which] = open(),
                // Nothing of a killed process is closed in good order.
                Action::Kill => std::mem::forget(std::mem::replace(&mut windows[which], open())),
                Action::Wait { seconds } => clock.pass(seconds),
                Action::SetClock { minutes } => clock.set(clock.now() + TimeDelta::minutes(minutes)),
            }

            let Open { window, exam, .. } = &mut windows[which];
            exam.sync(&window.study);
            prop_assert!(exam.time_left().unwrap() <= least_left);
            least_left = exam.time_left().unwrap();
            prop_assert_eq!(window.take_warning(), None);
        }

        let last = open();
        prop_assert_eq!(&last.exam.exam.answers, &written);
        for (step, expected) in checked {
            let record = &last.practice.tutor().records()[&step];
            prop_assert_eq!((record.text.clone(), record.outcome.is_some()), expected);
        }
    }
}
