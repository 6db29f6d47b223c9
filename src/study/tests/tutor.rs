//! Marks in the tutor.

use std::collections::BTreeMap;

use crate::grading::testing::problem;
use crate::progress::Outcome;
use crate::step::{Mode, Slip, Verdict};
use crate::study::Tutor;

/// Five steps of one mark each. The division has the rows 0110, 0111, 0101 and 0001.
fn tutor() -> Tutor {
    Tutor::new(
        problem("parts: [{task: divide, dividend: 1101000, divisor: 1011}]").into(),
        BTreeMap::new(),
    )
}

#[test]
fn a_wrong_try_halves_a_step_and_unreadable_text_costs_nothing() {
    let mut tutor = tutor();
    assert_eq!(tutor.check("11o1").verdict, Verdict::Unreadable);
    tutor.check("1101000");
    assert_eq!(tutor.check("1101").slip, Some(Slip::Reversed));
    tutor.check("1011");
    assert_eq!((tutor.marks(), tutor.current()), (1.5, Some(2)));
    assert_eq!(tutor.slips(), BTreeMap::from([(Slip::Reversed, 1)]));
}

#[test]
fn a_table_is_checked_row_by_row_and_can_be_filled_in() {
    let mut tutor = tutor();
    tutor.skip();
    tutor.show_answer();
    assert_eq!((tutor.outcome(1), tutor.marks()), (Some(Outcome::Shown), 0.0));
    tutor.check("0110");
    assert_eq!(tutor.check("0110; 0001").slip, Some(Slip::IntegerArithmetic));
    assert!(!tutor.can_fill());
    tutor.check("0110; 0111; 0101");
    tutor.fill();
    assert_eq!((tutor.marks(), tutor.current()), (3.5 / 4.0, Some(3)));
}

#[test]
fn working_from_an_earlier_part_is_not_asked_again() {
    let parts = "code: {kind: cyclic, n: 7, generator: 1011}, parts: [{task: encoder-circuit}, \
                 {task: encoder-trace, message: 1101}]";
    let mut tutor = Tutor::new(problem(parts).into(), BTreeMap::new());
    tutor.check("3");
    tutor.check("0 1");
    assert_eq!(
        (tutor.steps()[tutor.current().unwrap()].id.as_str(), tutor.marks()),
        ("q/b/registers", 4.0)
    );
}

#[test]
fn records_resume_at_the_same_step() {
    let mut first = tutor();
    first.check("1101000");
    first.hint();
    let resumed = Tutor::new(first.instance().clone(), first.records().clone());
    assert_eq!(
        (resumed.current(), resumed.marks(), resumed.record(1).unwrap().hints),
        (Some(1), 1.0, 1)
    );
}

#[test]
fn a_table_whose_rows_were_shown_is_asked_again_in_a_later_part() {
    let part = "{task: divide, dividend: 1101000, divisor: 1011}";
    let instance = problem(&format!("parts: [{part}, {part}]"));
    let mut tutor = Tutor::new(instance.into(), BTreeMap::new());
    tutor.skip();
    tutor.skip();
    for row in 0..4 {
        tutor.show_row(row);
    }
    tutor.skip();
    tutor.skip();

    tutor.check("1101000");
    tutor.check("1011");
    assert_eq!(tutor.steps()[tutor.current().unwrap()].id, "q/b/division");
    assert_eq!(tutor.marks(), 2.0);
}

#[test]
fn help_with_working_keeps_its_cost_when_only_the_results_are_given() {
    let division_credit = |take_help: fn(&mut Tutor)| {
        let mut tutor = tutor();
        tutor.check("1101000");
        tutor.check("1011");
        take_help(&mut tutor);

        tutor.set_mode(Mode::Answer);
        tutor.check("x^3 + x^2 + x + 1");
        tutor.check("1");
        assert_eq!(tutor.outcome(2), Some(Outcome::Passed));
        tutor.credit(2)
    };

    assert_eq!(division_credit(|_| {}), 1.0);
    assert_eq!(division_credit(Tutor::hint), 0.5);
    assert_eq!(division_credit(|tutor| _ = tutor.show_row(0)), 0.75);
}
