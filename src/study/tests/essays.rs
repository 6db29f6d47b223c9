//! Written answers, in the tutor and in an exam.

use proptest::prelude::*;

use super::{Window, rolled};
use crate::files::HandIn;
use crate::grading::testing::problem;
use crate::problem::Source;
use crate::property;
use crate::study::draft::{Draft, Edit, EssayDraft};
use crate::study::{Exam, Feedback, Practice, Sitting, Study};

const ESSAY: &str = "parts: [{task: essay, prompt: Why?, points: [One, Two, Three, Four], answer: \
                     Because., marks: 8}]";

fn open(study: &Study) -> Practice {
    Practice::new(Sitting::open(rolled("quiz", ESSAY), study))
}

#[test]
fn the_mark_is_the_share_ticked_whatever_was_written() {
    for (text, ticks, marks) in
        [("", "a c", 4.0), ("No idea", "ALL", 8.0), ("Because.", "", 0.0), ("x", "abd", 6.0)]
    {
        let study = &Window::default().study;
        let mut practice = open(study);
        practice.take_hint(study);
        practice.enter_line(text, study);
        assert!(practice.is_ticking());

        practice.enter_line("z", study);
        assert!(matches!(practice.feedback(), Some(Feedback::Unreadable(_))));
        practice.enter_line(ticks, study);
        assert!(practice.is_finished());
        assert_eq!(practice.tutor().marks(), marks);
        assert_eq!(practice.draft().text(), text);
    }
}

#[test]
fn writing_outlasts_the_window_and_is_fixed_once_the_model_is_seen() {
    let study = &Window::default().study;
    let mut first = open(study);
    first.edit(&Edit::Paste("Is it?\r\nYes; it is.".into()));
    first.keep_writing(study);

    let mut second = open(study);
    assert!(!second.is_ticking());
    second.check(study);

    let mut third = open(study);
    third.edit(&Edit::Type('b'));
    third.check(study);
    assert_eq!(third.draft().text(), "Is it?\nYes; it is.");
    assert_eq!(third.tutor().marks(), 2.0);
}

#[test]
fn an_exam_keeps_the_text_whole_and_gives_it_nothing() {
    let text = "First: a; b? # \"c\"\n\n  - d ⊕ é";
    let mut exam = Exam { questions: vec![problem(ESSAY).into()], ..Exam::default() };
    let mut draft = Draft::unchecked(&exam.steps(0)[0].step, "");
    draft.edit(&Edit::Paste(text.into()));
    exam.answers.insert("q/a/answer".into(), draft.saved_text());

    let file = exam.hand_in("s1").write();
    let (read, _) = HandIn::read(&mut Source::new("s1.yaml", &file)).unwrap();
    assert_eq!(read.answers[0].1.text(), text);
    assert!(!file.contains("Because") && !file.contains("Three"));

    let marked = exam.marked();
    assert!(marked.questions[0].steps[0].step.needs_marking());
    assert_eq!((marked.marks, marked.out_of), (0.0, 8.0));
}

#[test]
fn lines_hold_every_character_once_and_fit() {
    proptest!(property::config(200), |(text in "[ab \n]{0,40}", width in 1..12usize)| {
        let lines = EssayDraft::new(&text, true).lines(width, |_| 1);
        prop_assert!(lines.iter().all(|line| (1..=width).contains(&line.len())));
        prop_assert!(lines.into_iter().flatten().eq(0..=text.len()));
    });
}

#[test]
fn the_arrows_move_by_lines_and_clearing_takes_only_one() {
    let mut essay = EssayDraft::new("one\ntwo three", true);
    for edit in [Edit::Up, Edit::Type('!'), Edit::Down, Edit::Clear, Edit::End, Edit::Type('.')] {
        essay.edit(&edit);
    }
    assert_eq!(essay.text(), "one!\nthree.");
}
