//! The full-screen tutor: its start, its keys, its rest and its memory.

use std::collections::HashSet;
use std::path::Path;
use std::thread::sleep;
use std::time::Duration;

use crate::batch::random_rows;
use crate::report::{Target, percentile, row};
use crate::session::Session;

const ENTER: &str = "\r";
const DOWN: &str = "\x1b[B";
const UP: &str = "\x1b[A";
const BACKSPACE: &str = "\x7f";
const SKIP: &str = "\x13";
/// What is pressed at each step: typing, moving and rubbing out, then a check, a hint and a skip.
const KEYS: [&str; 12] = ["1", "0", "1", BACKSPACE, DOWN, UP, "1", "0", ENTER, "?", ENTER, SKIP];
const TYPING_KEYS: usize = 8;
const FRAME: Target = Target::AtMost(5.0);
const MEMORY: Target = Target::AtMost(30.0);

/// 20,000 finished problems of five answers each, with a slip in each problem, over the last 200
/// days.
const HISTORY: &str = r#"
    WITH RECURSIVE counted(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM counted WHERE n < 20000)
    INSERT INTO sittings SELECT n, 'own:' || (n % 500), n, '{}', 0, 5, 5, unixepoch() - (20000 - n) * 864 FROM counted;
    INSERT INTO answers SELECT id, '1/a/step-' || column1, '{"text":"1101001","outcome":"right","credit":1.0}', 1
        FROM sittings, (VALUES (1), (2), (3), (4), (5));
    INSERT INTO problems SELECT problem, 1, max(id), 0.8 FROM sittings GROUP BY problem;
    INSERT INTO reviews SELECT id, 0, 'divide', 2, 0.8, started, started, 'unaided' FROM sittings;
    INSERT INTO slips SELECT id, '1/a/step-1', iif(id % 2, 'reversed', 'no-shift'), 'divide' FROM sittings;
    INSERT INTO skills VALUES ('divide', 2, 0, 0.8, 20000, 2, 10, 5, unixepoch(), unixepoch(), 'unaided', 0, 0, 0.8);"#;

pub fn start(home: &Path) {
    drop(Session::start(home, &[]));
    let database = rusqlite::Connection::open(home.join("progress.sqlite")).unwrap();
    database.execute_batch(HISTORY).unwrap();
    assert_eq!(
        database.query_row("SELECT count(*) FROM answers", [], |row| row.get(0)),
        Ok(100_000)
    );
    drop(database);
    let start = |_| {
        let (session, time) = Session::start(home, &[]);
        assert!(session.text().contains("1 due"), "{}", session.text());
        time
    };
    row(
        "Start to first screen, with 100,000 saved answers",
        percentile((0..31).map(start), 50),
        "ms",
        Target::AtMost(30.0),
    );
}

fn heading_of(session: &Session) -> String {
    session.text().trim().split("  ").next().unwrap().to_owned()
}

/// Presses [`KEYS`] at every step of the open problem, and gives the time of each key.
fn work_through(session: &mut Session) -> Vec<f64> {
    let mut times = Vec::new();

    // Neither a written answer nor the summary at the end has a step in its title.
    while session.text().lines().nth(1).is_some_and(|title| title.contains("Step ")) {
        assert!(times.len() < 50_000, "stuck at\n{}", session.text());
        for key in KEYS {
            if session.text().contains("Enter go on") {
                times.push(session.press(ENTER));
            }
            if session.text().contains("Enter check") || session.text().contains("Enter choose") {
                times.push(session.press(key));
            }
            // With no hint left, the first help on offer is the lesson.
            if heading_of(session).starts_with("Lesson") {
                session.press("\x1b");
            }
        }
    }
    times
}

/// Works the whole course in one process, then its slowest problem again for enough keys to give a
/// percentile.
pub fn course(home: &Path) {
    let (mut session, _) = Session::start(home, &[]);
    let heading = session.text().lines().next().unwrap().to_owned();
    let count: usize = heading.split_whitespace().rev().nth(1).unwrap().parse().unwrap();
    let mut problems = Vec::new();
    let mut titles = Vec::new();
    for _ in 0..count {
        if session.text().contains("▸ + ") {
            session.press(ENTER);
        }
        session.press(ENTER);
        session.wait_for(" › ");
        titles.extend(heading_of(&session).split(" › ").nth(1).map(str::to_owned));
        problems.push(work_through(&mut session));
        session.press("\x1b");
        session.press(DOWN);
    }
    assert_eq!(HashSet::<&String>::from_iter(&titles).len(), count, "{titles:?}");

    let all = problems.concat();
    let work = format!("Key to frame, 99th percentile of {} keys over the course", all.len());
    row(&work, percentile(all, 99), "ms", FRAME);
    row(
        &format!("The tutor's memory after all {count} problems"),
        session.peak_megabytes(),
        "MB",
        MEMORY,
    );

    let weight = |&index: &usize| (percentile(problems[index].iter().copied(), 90) * 1e3) as u64;
    let slowest =
        (0..count).filter(|&index| !problems[index].is_empty()).max_by_key(weight).unwrap();
    repeat(
        || {
            let home = tempfile::tempdir_in(home).unwrap().keep();
            let (mut session, _) = Session::start(&home, &[]);
            for key in format!("/{}", titles[slowest]).chars() {
                session.press(&key.to_string());
            }
            session.press(ENTER);
            session
        },
        None,
    );
}

/// Problems far larger than any in the course.
pub fn limits(home: &Path) {
    let problems = [
        ("a codebook of 4,096 rows", format!("codebook P={}", random_rows(12, 4))),
        ("a standard array of 1,024 words", format!("standard-array P={}", random_rows(4, 6))),
        (
            "a division of 256 bits by CRC-16",
            format!("divide dividend=1{} divisor=x^16+x^12+x^5+1", random_rows(1, 255)),
        ),
        (
            "Viterbi with 16 states and 32 blocks",
            format!("viterbi generators=10011,11101 received={}", random_rows(1, 64)),
        ),
    ];
    for (name, problem) in problems {
        let arguments: Vec<&str> = ["ask"].into_iter().chain(problem.split(' ')).collect();
        repeat(
            || Session::start(&tempfile::tempdir_in(home).unwrap().keep(), &arguments).0,
            Some(name),
        );
    }
}

/// Works a problem from the start until 1,000 keys have been timed. With no `name`, its heading
/// names it.
fn repeat(open: impl Fn() -> Session, name: Option<&str>) {
    let (mut times, mut typing, mut peak, mut heading) =
        (Vec::new(), Vec::<f64>::new(), 0.0, String::new());
    while times.len() < 1000 {
        let mut session = open();
        session.wait_for("Step 1 of");
        heading = heading_of(&session);
        let pressed = work_through(&mut session);
        typing.extend(pressed.chunks(KEYS.len()).flat_map(|step| step.iter().take(TYPING_KEYS)));
        times.extend(pressed);
        peak = session.peak_megabytes().max(peak);
    }
    println!("{}", name.unwrap_or(&heading));
    row("  key to frame, median", percentile(times.iter().copied(), 50), "ms", Target::None);
    row(
        "  key to frame, 99th percentile of typing and moving",
        percentile(typing, 99),
        "ms",
        FRAME,
    );
    row("  key to frame, 99th percentile", percentile(times, 99), "ms", FRAME);
    row("  memory", peak, "MB", MEMORY);
}

pub fn idle(home: &Path) {
    let (mut session, _) = Session::start(home, &[]);
    session.press(ENTER);
    session.wait_for("Step 1 of");
    sleep(Duration::from_millis(200));
    let before = session.processor_milliseconds();
    sleep(Duration::from_secs(5));
    row(
        "Processor time in five idle seconds",
        session.processor_milliseconds() - before,
        "ms",
        Target::AtMost(0.0),
    );
}
