use crate::grading::testing::{answer, problem, respond, try_problem};
use crate::notation::text::join;
use crate::property::{for_all, matrix};
use crate::step::Slip;

#[test]
fn a_sum_has_a_1_in_each_column_with_an_odd_count() {
    for_all(32, matrix(2..6, 9), |words| {
        let instance =
            problem(&format!("parts: [{{task: xor, words: [{}]}}]", join(words.rows(), ", ")));
        let count = |column| words.rows().iter().filter(|word| word.get(column)).count();
        assert_eq!(answer(&instance, "sum"), join((0..9).map(|column| count(column) % 2), ""));
    });
}

#[test]
fn carries_are_named_and_one_word_is_refused() {
    let instance = problem("parts: [{task: xor, words: [1011, 0110]}]");
    assert_eq!(respond(&instance, &[("sum", "10001")]).slip, Some(Slip::IntegerArithmetic));
    assert!(
        try_problem("parts: [{task: xor, words: [1011]}]")
            .is_err_and(|why| why.contains("one word"))
    );
}
