//! An author's own questions in Moodle.

use super::Bank;
use super::simulator::{fields, texts};
use crate::grading::testing::problem;

const ESSAY: &str =
    "{task: essay, prompt: 'Why <not>?', points: [First, Second], answer: Because., marks: 4}";

/// The bank of two variants that are the same.
fn exported(parts: &str) -> Bank {
    let instance = problem(&format!("title: T, parts: [{parts}]"));
    let mut bank = Bank::default();
    bank.category("Quiz", &instance);
    bank.question(&instance, None);
    bank.question(&instance, None);
    bank
}

#[test]
fn an_essay_is_one_essay_question_with_its_points_for_the_grader() {
    let bank = exported(ESSAY);
    let xml = bank.files(usize::MAX).remove(0);
    assert!(bank.unmarked.is_empty() && !xml.contains("cloze"));
    assert_eq!(xml.matches("<question type=\"essay\">").count(), 1);
    assert!(xml.contains("<defaultgrade>4</defaultgrade>"));
    assert_eq!(texts(&xml, "category"), ["$course$/top/Quiz/q: T, written answer a"]);

    let asked = &texts(&xml, "questiontext")[0];
    let for_grader = &texts(&xml, "graderinfo")[0];
    assert!(asked.contains("Why &lt;not&gt;?"));
    for hidden in ["First", "Second", "Because."] {
        assert!(for_grader.contains(hidden) && !asked.contains(hidden), "{hidden}");
    }
}

#[test]
fn the_rest_of_its_problem_keeps_its_own_marks_and_gives_nothing_away() {
    let xml = exported(&format!("{{task: fill, prompt: P, answer: A, marks: 2}}, {ESSAY}"))
        .files(usize::MAX)
        .remove(0);
    assert_eq!(texts(&xml, "name"), ["T, variant 1 (2 marks)", "T, written answer b (4 marks)"]);
    assert_eq!(texts(&xml, "category").len(), 2);
    assert!(!texts(&xml, "generalfeedback")[0].contains("Because."));
}

#[test]
fn each_wrong_option_has_its_reason() {
    for answer in ["red", "[red, grey]"] {
        let bank = exported(&format!(
            "{{task: choice, prompt: P, options: [red, green, blue, grey], answer: {answer}, \
             feedback: {{answer: {{B: Too calm., blue: 'Too ~cold}}'}}}}}}"
        ));
        let field = fields(&texts(&bank.files(usize::MAX).remove(0), "questiontext")[0]).remove(0);
        let reasons: Vec<&str> = field.answers.iter().map(|option| &*option.feedback).collect();
        assert_eq!(reasons, ["", "Too calm.", "Too ~cold&#125;", ""]);
    }
}
