use super::*;
use crate::codes::monitor::Monitor;
use crate::progress::{ExamHead, Settings, Standing};
use crate::step::Mode;
use crate::step::Slip;
use crate::study::Practice;
use crate::study::draft::Edit;
use crate::study::{Feedback, Help, Tutorial};

fn standing(store: &Window, file: &str, yaml: &str) -> Option<Standing> {
    store.standings().get(&rolled(file, yaml).subject).copied()
}

#[test]
fn a_sitting_resumes_with_its_answers_tries_and_hints() {
    let store = Window::default();
    let mut first = division(&store);
    type_in(&mut first, &store, "1101000");
    type_in(&mut first, &store, "1101");
    first.act(store.at(minute(0)), |tutor| tutor.hint());
    let resumed = division(&store);
    assert_eq!(resumed.tutor().records(), first.tutor().records());
    assert_eq!((resumed.tutor().current(), resumed.tutor().record(1).unwrap().hints), (Some(1), 1));
    assert_eq!(
        standing(&store, "quiz", DIVISION),
        Some(Standing { best: None, under_way: Some((1, 5)) })
    );
}

#[test]
fn new_numbers_are_found_again_after_several_rolls() {
    let (store, monitor, written) =
        (Window::default(), Monitor::default(), rolled("quiz", DIVISION));
    let rolled =
        written.with_new_numbers(7, &monitor).unwrap().with_new_numbers(7, &monitor).unwrap();
    let statement = rolled.instance.part_statement(0);
    Sitting::open(rolled, store.at(minute(0))).act(store.at(minute(0)), |tutor| tutor.skip());
    let seed = store.unfinished(&written.subject).unwrap().renumbered.unwrap();
    let resumed = Sitting::open(written.renumbered(seed, &monitor).unwrap(), store.at(minute(1)));
    assert_eq!(
        (resumed.rolled().instance.part_statement(0), resumed.tutor().current()),
        (statement, Some(1))
    );
}

#[test]
fn an_edit_to_the_numbers_drops_old_answers_and_one_to_the_wording_does_not() {
    let store = Window::default();
    type_in(&mut division(&store), &store, "1101000");
    let step =
        |yaml: &str| Sitting::open(rolled("quiz", yaml), store.at(minute(1))).tutor().current();
    assert_eq!(step(&format!("title: Renamed, text: Reworded., {DIVISION}")), Some(1));
    let edited = DIVISION.replace("1011", "1101");
    assert_eq!((standing(&store, "quiz", &edited), step(&edited)), (None, Some(0)));

    let noise = |level| format!("parts: [{{task: bpsk-error-rate, ebn0-db: {level}}}]");
    assert_ne!(rolled("quiz", &noise(3)).subject, rolled("quiz", &noise(-3)).subject);
    let question = |answer| format!("parts: [{{task: fill, prompt: Which, answer: {answer}}}]");
    assert_ne!(rolled("quiz", &question("odd")).subject, rolled("quiz", &question("even")).subject);
}

#[test]
fn the_best_mark_is_kept_and_a_retry_says_nothing_of_the_skill() {
    let store = Window::default();
    finish(&mut division(&store), &store, minute(0), false);
    finish(
        &mut Sitting::retry(rolled("quiz", DIVISION), store.at(minute(1))),
        &store,
        minute(1),
        true,
    );
    assert_eq!((store.skills()["divide"].reviews(), store.skills()["divide"].score), (1, 0.0));
    finish(&mut division(&store), &store, minute(2), false);
    assert_eq!(
        standing(&store, "quiz", DIVISION),
        Some(Standing { best: Some(1.0), under_way: None })
    );
}

#[test]
fn leaving_a_problem_counts_only_when_stuck() {
    let store = Window::default();
    let mut sitting = division(&store);
    type_in(&mut sitting, &store, "1101000");
    sitting.abandon(store.at(minute(0)));
    assert!(store.skills().is_empty());
    type_in(&mut sitting, &store, "1111");
    sitting.abandon(store.at(minute(0)));
    assert_eq!(store.skills()["divide"].score, 0.5);
}

#[test]
fn resetting_a_problem_leaves_things_as_if_it_had_never_been_opened() {
    let (store, without) = (Window::default(), Window::default());
    let mut slipped = division(&store);
    type_in(&mut slipped, &store, "0001011");
    finish(&mut slipped, &store, minute(0), false);
    let slips = store
        .stats(minute(0))
        .slips
        .into_iter()
        .map(|habit| (habit.slip, habit.count, habit.skills[0].0.skill));
    assert_eq!(Vec::from_iter(slips), [(Slip::Reversed, 1, "divide")]);
    for store in [&store, &without] {
        finish(
            &mut Sitting::open(rolled("other", DIVISION), store.at(day(1))),
            store,
            day(1),
            true,
        );
    }
    store.reset_problem(&slipped.rolled().subject.key, day(1));
    assert_eq!((store.skills(), store.standings()), (without.skills(), without.standings()));
    assert!(store.stats(day(1)).slips.is_empty());
}

#[test]
fn resetting_everything_keeps_the_settings_and_an_open_sitting_saves_itself_again() {
    let store = Window::default();
    let settings = Settings {
        convention: crate::grading::testing::conventions().last(),
        exam_date: Some(day(9).date_naive()),
        ..Settings::default()
    };
    store.set_convention(settings.convention.unwrap());
    store.set_exam_date(settings.exam_date);
    let mut open = division(&store);
    type_in(&mut open, &store, "1101000");
    store.reset_everything();
    assert_eq!((store.standings().len(), store.settings()), (0, settings));
    type_in(&mut open, &store, "1011");
    assert_eq!(division(&store).tutor().current(), Some(2));
}

#[test]
fn the_trend_counts_days_from_the_students_midnight() {
    let store = Window::default();
    for (minutes, knows) in [(14 * 60 + 59, true), (15 * 60, true), (16 * 60, false)] {
        finish(&mut division(&store), &store, minute(minutes), knows);
    }
    let trend = store.stats(day(2)).trend;
    let last: Vec<_> =
        trend[trend.len() - 3..].iter().map(|day| (day.practised, day.score)).collect();
    assert_eq!(last, [(1, Some(1.0)), (2, Some(0.5)), (0, None)]);
}

#[test]
fn an_exam_date_is_never_guessed_at() {
    let read = |text| Settings::read_exam_date(text, day(0).date_naive());
    assert_eq!((read("2027/3/4"), read(" ")), (Ok(Some(day(3).date_naive())), Ok(None)));
    for text in ["04-03-2027", "27-03-04", "2027-02-30", "2027-02-28", "soon"] {
        assert!(read(text).is_err(), "{text}");
    }
}

#[test]
fn an_exam_keeps_what_was_typed_until_it_is_handed_in() {
    let store = Window::default();
    let subject = Subject { key: "paper".into(), fingerprint: u64::MAX };
    let head = ExamHead { subject, seed: u64::MAX - 1, copy: String::new() };
    let mut exam = store.start_exam(&head, minute(0));
    store.save_exam_answer(exam.id, "1/a/H", "10");
    store.save_exam_answer(exam.id, "1/a/H", "101");
    store.hand_in_exam("paper", exam.id, &[], minute(90));
    store.save_exam_answer(exam.id, "1/a/H", "too late");
    (exam.handed_in, exam.answers) = (Some(minute(90)), [("1/a/H".into(), "101".into())].into());
    assert_eq!((store.last_handed_in("paper"), store.last_handed_in("other")), (Some(exam), None));
}

#[test]
fn a_lucky_row_of_zeros_does_not_make_a_skill_ready() {
    for (received, remainder, is_ready) in [("1101001", "000", false), ("1101111", "110", true)] {
        let store = Window::default();
        let yaml = format!(
            "code: {{kind: crc, generator: 1011}}, parts: [{{task: syndrome, received: \
             {received}}}]"
        );
        let mut sitting = Sitting::open(rolled("quiz", &yaml), store.at(minute(0)));
        sitting.act(store.at(minute(0)), |tutor| tutor.set_mode(Mode::Answer));
        type_in(&mut sitting, &store, remainder);

        assert_eq!(sitting.tutor().current(), None);
        assert_eq!(
            store.skills().get("crc-syndrome").map(|skill| skill.independence.is_ready),
            is_ready.then_some(true)
        );
    }
}

#[test]
fn a_problem_is_taken_up_in_the_mode_that_it_was_left_in() {
    let store = Window::default();
    let mut first = division(&store);
    first.act(store.at(minute(0)), |tutor| tutor.set_mode(Mode::Answer));
    type_in(&mut first, &store, "x^3 + x^2 + x + 1");

    assert_eq!(Tutorial::new(division(&store), store.at(minute(1))).mode(), Mode::Answer);
}

#[test]
fn a_piece_of_an_unaided_division_comes_back_as_its_row() {
    let store = Window::default();
    let study = &store.study;
    let mut tutorial = Tutorial::new(division(&store), study);
    tutorial.set_mode(Mode::Unaided, study);
    for line in ["1101000", "1011", "0110"] {
        tutorial.act(study, |practice| practice.enter_line(line, study));
    }

    let piece = tutorial.breakdowns().remove(0);
    assert!(tutorial.take_help(Help::BreakDown(piece), study));
    while tutorial.is_in_piece() {
        let answer = tutorial.practice().asked().step.answer.clone();
        tutorial.act(study, |practice| practice.enter_line(&answer, study));
        assert!(matches!(
            tutorial.practice().feedback(),
            Some(Feedback::Right(_) | Feedback::PieceDone(_))
        ));
    }
    assert_eq!(tutorial.practice().draft().text(), "0110; 0111");
}

#[test]
fn enter_goes_down_a_table_that_is_checked_whole() {
    let store = Window::default();
    let study = store.at(minute(0));
    let code =
        rolled("quiz", "source: {probabilities: [0.5, 0.25, 0.25]}, parts: [{task: shannon}]");
    let mut practice = Practice::new(Sitting::open(code, study));
    practice.skip(study);

    for word in ["0", "10", "11"] {
        word.chars().for_each(|digit| practice.edit(&Edit::Type(digit)));
        practice.press_enter(study);
    }
    assert_eq!(practice.tutor().credit(1), 1.0);
}
