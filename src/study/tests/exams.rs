//! Exams under edits, second windows, wrong clocks and failing disks.

use crate::progress::{Settings, Syllabus};
use crate::tasks::Topic;
use tempfile::tempdir;

use super::*;
use crate::codes::monitor::Monitor;
use crate::files::{course, load, write};
use crate::notation::{Convention, Order};
use crate::problem::Source;
use crate::study::draft::Edit;
use crate::study::{Candidate, Exam, ExamSitting, GENERATED_PAPER, generated_exam, mistakes_in};

pub const PAPER: &str = "
exam: {minutes: 30}
problems:
  - {id: sum, parts: [{task: divide, dividend: 1101000, divisor: 1011}]}
  - {id: pick, parts: [{task: choice, prompt: How many, options: [3 errors, 4 errors], answer: B}]}
  - {id: order, parts: [{task: arrange, prompt: Sort, lines: [Wake up., Get dressed., Go out.]}]}";

pub fn sit(paper: &str, study: &Study) -> ExamSitting {
    let exam = Exam::new(load(Source::new("quiz.yaml", paper)).paper, 1, &Monitor::default());
    let mut sitting = ExamSitting::open(exam.unwrap(), "quiz".into(), Candidate::default(), study);
    sitting.start(study);
    sitting
}

pub fn write_at(
    sitting: &mut ExamSitting,
    (question, step): (usize, usize),
    text: &str,
    study: &Study,
) {
    sitting.turn_to(question, Some(step), study);
    sitting.change_draft(study, |draft| draft.enter_line(text));
}

fn answer_everything(study: &Study) -> ExamSitting {
    let mut sitting = sit(PAPER, study);
    for question in 0..3 {
        for (index, asked) in sitting.exam.questions[question]
            .solution(crate::step::Detail::Answers)
            .iter()
            .enumerate()
        {
            write_at(&mut sitting, (question, index), &asked.step.answer, study);
        }
    }
    assert_eq!(sitting.exam.marked().marks, 7.0);
    sitting
}

#[test]
fn a_draft_keeps_its_rows_and_its_gaps() {
    let study = &Window::default().study;
    let mut sitting = answer_everything(study);
    sitting.turn_to(0, Some(2), study);
    sitting.change_draft(study, |draft| draft.go_to_row(0));
    for edit in [Edit::Right, Edit::Delete] {
        sitting.edit(&edit, study);
    }

    let mut resumed = sit(PAPER, study);
    assert_eq!(resumed.exam.answer("sum/a/division"), "0·10; 0111; 0101; 0001");
    resumed.turn_to(0, Some(2), study);
    resumed.edit(&Edit::Type('1'), study);
    assert_eq!(resumed.exam.answer("sum/a/division"), "0110; 0111; 0101; 0001");
}

#[test]
fn an_early_bit_of_a_division_is_written_over_and_the_rest_stays() {
    let study = &Window::default().study;
    let mut sitting = answer_everything(study);
    sitting.turn_to(0, Some(2), study);
    for edit in [Edit::Home, Edit::Right, Edit::Right, Edit::Right, Edit::Right, Edit::Type('1')] {
        sitting.edit(&edit, study);
    }
    assert_eq!(sit(PAPER, study).exam.answer("sum/a/division"), "0111; 0111; 0101; 0001");
}

#[test]
fn an_idle_window_hands_in_what_the_other_saved_and_only_once() {
    let folder = tempdir().unwrap();
    let (idle, busy) = (Window::on(folder.path()), Window::on(folder.path()));
    let mut waiting = sit(PAPER, &idle.study);
    waiting.turn_to(0, Some(0), &idle.study);
    let mut working = answer_everything(&busy.study);

    waiting.edit(&Edit::Left, &idle.study);
    waiting.sync(idle.at(minute(31)));
    assert!(waiting.hand_in(&idle.study).unwrap().starts_with("Time is up"));
    assert_eq!(waiting.exam.marked().marks, 7.0);

    working.sync(&busy.study);
    assert!(working.is_over() && working.hand_in(&busy.study).unwrap().contains("another window"));
    assert_eq!(std::fs::read_dir(folder.path().join("exams")).unwrap().count(), 2);
    assert_eq!(busy.skills()["divide"].reviews(), 1);
}

#[test]
fn choices_survive_rewording_and_reordering() {
    let reworded =
        PAPER.replace("4 errors", "four errors").replace("Get dressed", "Get fully dressed");
    let swapped =
        PAPER.replace("[3 errors, 4 errors], answer: B", "[4 errors, three errors], answer: A");
    for edited in [reworded, swapped] {
        let study = &Window::default().study;
        answer_everything(study);
        let mut resumed = sit(&edited, study);
        assert!(resumed.take_news().unwrap().contains("Question 2 is reworded"));
        assert_eq!(resumed.exam.marked().marks, 7.0);
        assert_eq!(sit(&edited, study).take_news(), None);
    }
}

#[test]
fn a_real_change_is_explained_costs_one_question_and_can_be_undone() {
    let study = &Window::default().study;
    let mut other_window = answer_everything(study);
    let mut resumed = sit(&PAPER.replace("1011", "1101"), study);
    let news = resumed.take_news().unwrap();
    assert!(
        news.contains("Question 1 now asks something else") && news.contains("1101000"),
        "{news}"
    );
    assert_eq!((resumed.exam.answered(0), resumed.exam.marked().marks), ((0, 5), 2.0));

    other_window.sync(study);
    assert_eq!(other_window.exam.paper.fingerprint(), resumed.exam.paper.fingerprint());
    assert_eq!(sit(PAPER, study).exam.marked().marks, 7.0);
}

#[test]
fn a_generated_exam_outlasts_a_change_of_convention_with_or_without_its_copy() {
    for forgets_copy in [false, true] {
        let window = Window::default();
        let open = || {
            let exam = generated_exam(&window.study).unwrap();
            ExamSitting::open(exam, GENERATED_PAPER.into(), Candidate::default(), &window.study)
        };
        let mut first = open();
        first.start(&window.study);
        write_at(&mut first, (0, 0), "1; 0", &window.study);

        window.set_convention(Convention { order: Order::LowFirst, ..Convention::default() });
        if forgets_copy {
            window.execute("UPDATE exams SET copy = NULL");
        }
        let mut resumed = open();
        assert_eq!(resumed.exam.paper.fingerprint(), first.exam.paper.fingerprint());
        assert_eq!((resumed.take_news(), resumed.exam.answers), (None, first.exam.answers));
    }
}

#[test]
fn the_copy_of_a_paper_is_the_same_paper() {
    for paper in course::files().into_iter().map(|loaded| loaded.paper) {
        let copy = load(Source::new("copy.yaml", &write::file(&paper))).paper;
        assert_eq!(
            (copy.fingerprint(), write::file(&copy)),
            (paper.fingerprint(), write::file(&paper))
        );
    }
}

#[test]
fn setting_the_clock_back_gives_no_time_and_setting_it_right_takes_none() {
    let window = Window::default();
    let mut sitting = sit(PAPER, &window.study);
    window.clock.pass(600);
    sitting.sync(&window.study);

    let mut resumed = sit(PAPER, window.at(minute(-60)));
    assert_eq!(resumed.clock(), "20:00 left");
    window.clock.pass(60);
    resumed.sync(&window.study);
    assert_eq!(resumed.clock(), "19:00 left");
    resumed.sync(window.at(minute(11)));
    assert_eq!(resumed.clock(), "19:00 left");
}

#[test]
fn an_open_exam_saves_itself_again_after_a_reset() {
    let window = Window::default();
    let mut sitting = answer_everything(&window.study);
    window.reset_everything();
    sitting.sync(&window.study);
    assert_eq!(sit(PAPER, &window.study).exam.marked().marks, 7.0);
}

#[test]
fn with_nowhere_to_write_the_answers_wait_for_a_path() {
    let study = &Window::default().study;
    let mut sitting = answer_everything(study);
    assert!(sitting.hand_in(study).unwrap_err().contains("not handed in"));
    assert!(study.stranded_answers()[0].contains("sum/a/dividend-bits: 1101000"));

    let folder = tempdir().unwrap();
    sitting.hand_in_at(folder.path().to_str().unwrap(), study).unwrap();
    assert_eq!(study.stranded_answers(), [""; 0]);
}

#[test]
fn a_page_knows_when_its_line_cannot_be_read_but_not_when_it_is_wrong() {
    let window = Window::default();
    let study = window.at(minute(0));
    let mut sitting = sit(PAPER, study);
    sitting.turn_to(0, Some(4), study);

    for (typed, is_unreadable) in [("", false), ("x^2", false), ("x^^", true)] {
        sitting.edit(&Edit::Clear, study);
        sitting.edit(&Edit::Paste(typed.into()), study);
        assert_eq!(sitting.page().unwrap().unreadable().is_some(), is_unreadable, "{typed}");
    }
}

#[test]
fn a_generated_paper_keeps_to_the_syllabus() {
    for topic in Topic::all() {
        let window = Window::default();
        window.set_plan(&Settings { syllabus: Syllabus::of(vec![topic]), ..Settings::default() });

        let exam = generated_exam(&window.study).unwrap();
        assert!(!exam.questions.is_empty());
        assert!(exam.questions.iter().all(|question| question.parts[0].task.topic == topic));
    }
}

#[test]
fn passing_over_steps_that_carry_no_marks_is_no_mistake() {
    let paper = "problems: [{parts: [{task: divide, dividend: 1101000, divisor: 1011, marks: \
                 {remainder: 2}}]}]";
    let folder = tempdir().unwrap();
    let window = Window::on(folder.path());
    let mut sitting = sit(paper, &window.study);
    write_at(&mut sitting, (0, 4), "1", &window.study);
    sitting.hand_in(&window.study).unwrap();

    let marked = sitting.exam.marked();
    assert_eq!((marked.marks, marked.out_of), (2.0, 2.0));
    assert!(mistakes_in(&sitting.exam, &marked).is_empty());
    assert_eq!(window.skills()["divide"].score, 1.0);
}
