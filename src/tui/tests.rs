//! Drives the screens without a terminal.

use std::sync::Arc;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::app::App;
use super::key::Key;
use super::screens::{home, problem};
use super::theme::Theme;
use super::{Context, Next};
use crate::files::Library;
use crate::given::Dice;
use crate::grading::testing;
use crate::problem::Instance;
use crate::progress::Store;
use crate::step::{Layout, Shape, Verdict};
use crate::study::Study;
use crate::study::tests::TestClock;
use crate::study::{RolledProblem, Tutor};

fn context() -> Context {
    Context::new(Study::new(Store::default(), TestClock::default()).into())
}

pub struct Driver(pub App);

impl Driver {
    pub fn new(mut context: Context, open: impl FnOnce(&mut Context) -> Next) -> Self {
        let screen = open(&mut context);
        let mut driver = Self(App::new(context, Theme::default(), vec![screen]));
        driver.settle();
        driver
    }

    fn on(instance: Instance, ascii: bool) -> Self {
        Self::new(Context { ascii, ..context() }, |context| {
            problem::open(RolledProblem::loose(instance), None, context)
        })
    }

    fn settle(&mut self) {
        while let Some((job, monitor)) = self.0.take_job() {
            self.0.finish_job(job(&monitor));
        }
    }

    pub fn press(&mut self, key: Key) {
        self.0.press(key);
        self.settle();
    }

    pub fn type_in(&mut self, text: &str) {
        text.chars().for_each(|c| self.press(if c == '\n' { Key::Enter } else { Key::Char(c) }));
    }

    pub fn screen(&self, width: u16, height: u16) -> String {
        let mut buffer = Buffer::empty(Rect::new(0, 0, width, height));
        self.0.draw(&mut buffer);
        let row = |y| (0..width).map(|x| buffer[(x, y)].symbol()).collect::<String>() + "\n";
        (0..height).map(row).collect()
    }

    pub fn shows(&self, text: &str) -> bool {
        self.screen(80, 24).contains(text)
    }

    /// Enters an answer as a student would: key by key, and a long division a row at a time.
    pub fn enter(&mut self, shape: &Shape, answer: &str, between_rows: &str) {
        match shape {
            Shape::Choice { options, .. } => {
                let chosen = options.iter().zip('a'..).filter(|(option, _)| {
                    format!("; {answer}; ").contains(&format!("; {option}; "))
                });
                self.type_in(&chosen.map(|(_, letter)| letter).collect::<String>());
            }
            Shape::Arrange { .. } => self.type_in(&answer.replace(' ', "")),
            Shape::Line(_) | Shape::Essay { .. } => self.type_in(answer),
            Shape::Sheet(sheet) => {
                for (index, row) in answer.split("; ").enumerate() {
                    if index > 0 && matches!(sheet.layout, Layout::Division(_)) {
                        self.type_in(between_rows);
                    } else if index > 0 && sheet.entry.cells() == 0 {
                        self.press(Key::Down);
                    }
                    self.type_in(row);
                }
            }
        }
    }
}

fn course() -> Vec<Instance> {
    let library = Library::course();
    library
        .addresses()
        .map(|address| library.solver(&address, 1)(&Default::default()).unwrap())
        .filter(|instance| !instance.parts[0].task.is_essay())
        .collect()
}

/// `SCREENS=80x24 cargo test every_course_problem -- --nocapture` prints each step as it first
/// appears.
#[test]
fn every_course_problem_earns_full_marks_by_keyboard_and_draws_at_any_size() {
    let printed = std::env::var("SCREENS").ok().and_then(|size| {
        size.split_once('x').map(|(w, h)| (w.parse().unwrap(), h.parse().unwrap()))
    });
    let mut dice = Dice::new(1, "sizes");
    for (number, (instance, twin)) in course().into_iter().zip(course()).enumerate() {
        let (instance, ascii) = (Arc::new(instance), number % 2 == 1 && printed.is_none());
        let mut driver = Driver::on(twin, ascii);
        // A second tutor, given the same answers, tells which step comes next.
        let mut guide = Tutor::new(instance.clone(), Default::default());
        while let Some(asked) = guide.current().map(|index| guide.steps()[index].clone()) {
            assert_eq!(guide.check(&asked.step.answer).verdict, Verdict::Right, "{}", asked.id);
            if let Some((width, height)) = printed {
                println!("{}\n{}", asked.id, driver.screen(width, height));
            }
            driver.screen(dice.below(12) as u16, dice.below(8) as u16);
            let screen = driver.screen(dice.below(200) as u16, dice.below(60) as u16);
            assert!(!ascii || screen.is_ascii(), "{screen}");
            driver.enter(&asked.step.shape, &asked.step.answer, "\n");
            driver.press(Key::Enter);
        }

        driver.press(Key::Enter);
        assert!(
            driver.shows("Every step was right first time"),
            "{}\n{}",
            instance.problem.id,
            driver.screen(80, 24)
        );
    }
}

#[test]
fn random_keys_leave_a_screen_with_its_help_and_no_control_characters() {
    use Key::*;
    let typed = "0101010101x^+ab?;2³界edos".chars().map(Char);
    let pasted =
        ["1 0 1\n0 1 1", "\u{1b}[2J", "[[1,0],[0,1]]", "x^4096"].map(|text| Paste(text.into()));
    let moves = [
        Enter,
        Enter,
        Enter,
        Esc,
        Tab,
        BackTab,
        Backspace,
        Delete,
        Up,
        Down,
        Left,
        Right,
        ShiftLeft,
        ShiftRight,
        Home,
        End,
        PageUp,
        PageDown,
        WheelUp,
        WheelDown,
        F(1),
        F(2),
    ];
    let keys: Vec<Key> =
        typed.chain(pasted).chain(moves).chain("sssfrnupd".chars().map(Ctrl)).collect();
    for seed in 0..8 {
        let mut dice = Dice::new(seed, "keys");
        let mut driver =
            Driver::new(Context { library: Library::course(), ..context() }, |context| {
                home::open(context)
            });
        for _ in 0..400 {
            let key = dice.pick(&keys);
            // From there on, keys would name a file to write.
            if driver.shows("Handing in") {
                break;
            }
            let would_write_a_file =
                matches!(key, Ctrl('s') | F(1)) && driver.shows("Your own problem");
            if !would_write_a_file {
                driver.press(key);
            }
            let (width, height) =
                dice.pick(&[(0, 0), (1, 1), (7, 5), (40, 12), (80, 24), (300, 3), (3, 300)]);
            let screen = driver.screen(width, height);
            assert!(!screen.replace('\n', "").contains(char::is_control), "{screen:?}");
            assert!(
                width != 80 || driver.0.is_done() || screen.contains("Ctrl-X menu"),
                "{screen}"
            );
        }
    }
}

#[test]
fn the_progress_screens_draw_at_any_size_and_in_ascii() {
    let mut driver =
        Driver::new(Context { library: Library::course(), ascii: true, ..context() }, |context| {
            home::open(context)
        });
    // A drill, after its settings, with every step skipped.
    driver.type_in("d\n\n");
    driver.press(Key::Esc);
    (0..9).for_each(|_| driver.press(Key::Ctrl('s')));
    (0..2).for_each(|_| driver.press(Key::Esc));
    for (keys, title) in [
        ("d", "Drills"),
        ("c", "Settings"),
        ("r", "Reset"),
        ("s", "0% over 1 part"),
        ("\n", "Skills"),
    ] {
        driver.type_in(keys);
        assert!(driver.shows(title), "{}", driver.screen(80, 24));
        for (width, height) in
            (0..100).step_by(3).flat_map(|width| [0, 1, 4, 24, 70].map(|height| (width, height)))
        {
            assert!(driver.screen(width, height).is_ascii());
        }
        if keys != "s" {
            driver.press(Key::Esc);
        }
    }
}

#[test]
fn a_grid_takes_a_paste_and_marks_the_wrong_row() {
    let mut driver = Driver::on(
        testing::problem("parts: [{task: divide, dividend: 1101000, divisor: 1011}]"),
        false,
    );
    driver.type_in("1101000\n1011\n");
    driver.press(Key::Paste("[0 1 1 0]".into()));
    driver.type_in("\n0001\n");
    assert!(
        driver.shows("0 1 1 0 0      ✓") && driver.shows("ordinary arithmetic"),
        "{}",
        driver.screen(80, 24)
    );
}

#[test]
fn a_long_table_scrolls_with_each_row_beside_its_own_label() {
    let code = "code: {kind: linear, parity: [11, 10, 01, 11, 10, 01, 11, 10]}";
    let mut driver =
        Driver::on(testing::problem(&format!("{code}, parts: [{{task: codebook}}]")), false);
    while !driver.shows("00000011") {
        driver.press(Key::Ctrl('s'));
    }
    (0..0b1100_1000).for_each(|_| driver.press(Key::Down));
    driver.type_in("111");
    let screen = driver.screen(80, 24).replace(' ', "");
    assert!(
        ["11001000111·", "11000110·", "11001010·", "▲", "▼"]
            .iter()
            .all(|text| screen.contains(text)),
        "{screen}"
    );
    (0..100).for_each(|_| driver.press(Key::Down));
    assert!(driver.shows("11111111") && !driver.shows("▼"), "{}", driver.screen(80, 24));
}

#[test]
fn the_screens_of_a_first_visit() {
    let mut driver = Driver::new(Context { library: Library::course(), ..context() }, |context| {
        home::open(context)
    });
    insta::assert_snapshot!("home", driver.screen(80, 24));
    driver.type_in("e\n\n");
    insta::assert_snapshot!("exam_questions", driver.screen(80, 24));
    driver.type_in("\n10");
    insta::assert_snapshot!("exam_step", driver.screen(80, 24));
    driver.press(Key::Ctrl('d'));
    driver.type_in("y");
    insta::assert_snapshot!("exam_unwritten", driver.screen(80, 24));
}

#[test]
fn the_screens_of_a_problem() {
    let problem = testing::problem("parts: [{task: divide, dividend: 1101000, divisor: 1011}]");
    let mut driver = Driver::on(problem, false);
    driver.type_in("1101000\n1011\n0110\n0001\n");
    insta::assert_snapshot!("division_mistake", driver.screen(80, 24));
    insta::assert_snapshot!("division_mistake_wide", driver.screen(140, 40));
    (0..3).for_each(|_| driver.press(Key::Ctrl('s')));
    insta::assert_snapshot!("summary", driver.screen(80, 24));
}
