use std::fs;
use std::path::{Path, PathBuf};

use rusqlite::Connection;
use tempfile::tempdir;

use super::*;
use crate::progress::{self as database, FILE_NAME, MIGRATIONS};

fn sql(folder: &Path, script: &str) -> PathBuf {
    let path = folder.join(FILE_NAME);
    Connection::open(&path).unwrap().execute_batch(script).unwrap();
    path
}

/// Overwrites the first page of a table, and returns the file's bytes.
fn damage(path: &Path, table: &str) -> Vec<u8> {
    let find = "SELECT rootpage FROM sqlite_schema WHERE name = ?";
    let page: u32 =
        Connection::open(path).unwrap().query_row(find, [table], |row| row.get(0)).unwrap();
    let mut bytes = fs::read(path).unwrap();
    bytes[(page as usize - 1) * 4096..][..4096].fill(0xff);
    fs::write(path, &bytes).unwrap();
    bytes
}

fn answer_one_step(store: &Window) {
    let mut sitting = division(store);
    let answer = sitting.tutor().steps()[sitting.tutor().current().unwrap()].step.answer.clone();
    type_in(&mut sitting, store, &answer);
}

fn saved_step(folder: &Path) -> Option<usize> {
    division(&Window::on(folder)).tutor().current()
}

#[test]
fn a_database_of_version_1_opens_with_everything_in_it() {
    let folder = tempdir().unwrap();
    sql(folder.path(), include_str!("version-1.sql"));
    let store = Window::on(folder.path());
    assert_eq!(store.standings()[&rolled("quiz", DIVISION).subject].best, Some(0.9));
    assert_eq!(division(&store).tutor().record(0).unwrap().text, "1101000");
    assert_eq!((store.skills()["divide"].score, store.stats(day(0)).slips.len()), (0.9, 1));
    assert_eq!(store.settings().convention.unwrap().variable, 'D');
    assert_eq!(store.exam("paper", 1).unwrap().answers["1/a/H"], "101");
    assert_eq!(store.take_warning(), None);
}

#[test]
fn a_sitting_of_the_first_built_in_paper_keeps_its_paper_and_its_marks() {
    let folder = tempdir().unwrap();
    let window = Window::on(folder.path());
    let mut sitting = super::exams::sit(crate::files::course::FIRST_TIMED_PAPER, &window.study);
    super::exams::write_at(&mut sitting, (4, 0), "23", &window.study);
    sql(folder.path(), "UPDATE exams SET copy = NULL");

    let saved = window.exam("quiz", 1).unwrap();
    let opened = crate::study::Exam::from_copy(&saved, &window).unwrap();
    assert_eq!(opened.marked().marks, 0.25);
}

#[test]
fn a_migration_runs_once_and_one_that_fails_changes_nothing() {
    let mut connection = database::in_memory();
    let with = |script| [MIGRATIONS, &[script]].concat();
    assert!(
        database::migrate(&mut connection, &with("DROP TABLE slips; DROP TABLE missing")).is_err()
    );
    for _ in 0..2 {
        database::migrate(&mut connection, &with("ALTER TABLE slips ADD note TEXT")).unwrap();
    }
    assert!(connection.prepare("SELECT note FROM slips").is_ok());
}

#[test]
fn copies_that_start_together_all_keep_their_answers() {
    let folder = tempdir().unwrap();
    let start = std::sync::Barrier::new(4);
    std::thread::scope(|scope| {
        for file in ["a", "b", "c", "d"] {
            scope.spawn(|| {
                start.wait();
                let store = Window::on(folder.path());
                finish(
                    &mut Sitting::open(rolled(file, DIVISION), store.at(minute(0))),
                    &store,
                    minute(0),
                    true,
                );
                assert_eq!(store.take_warning(), None);
            });
        }
    });
    let store = Window::on(folder.path());
    assert_eq!((store.standings().len(), store.skills()["divide"].reviews()), (4, 4));
}

#[test]
fn a_copy_that_is_behind_on_the_same_problem_undoes_nothing() {
    let folder = tempdir().unwrap();
    let (one, other) = (Window::on(folder.path()), Window::on(folder.path()));
    let (mut ahead, mut behind) = (division(&one), division(&other));
    type_in(&mut ahead, &one, "1101000");
    type_in(&mut ahead, &one, "1011");
    type_in(&mut behind, &other, "1111111");
    assert_eq!(saved_step(folder.path()), Some(2));
}

#[test]
fn each_damaged_database_is_set_aside_under_its_own_name() {
    let folder = tempdir().unwrap();
    for number in 1..=2 {
        fs::write(folder.path().join(FILE_NAME), format!("rubbish {number}").repeat(99)).unwrap();
        let store = Window::on(folder.path());
        answer_one_step(&store);
        assert!(
            store.take_warning().unwrap().contains(&format!("progress-damaged-{number}.sqlite"))
        );
    }
    let first = fs::read_to_string(folder.path().join("progress-damaged-1.sqlite")).unwrap();
    assert_eq!((first, saved_step(folder.path())), ("rubbish 1".repeat(99), Some(1)));
}

#[test]
fn damage_that_is_met_later_costs_only_what_cannot_be_read() {
    let folder = tempdir().unwrap();
    answer_one_step(&Window::on(folder.path()));
    let path = folder.path().join(FILE_NAME);
    let bytes = damage(&path, "settings");

    let store = Window::on(folder.path());
    assert_eq!(store.settings().convention, None);
    answer_one_step(&store);
    assert!(store.take_warning().unwrap().contains("damaged"));
    assert_eq!(saved_step(folder.path()), Some(2));
    assert!(fs::read(folder.path().join("progress-damaged-1.sqlite")).unwrap() == bytes);
}

#[test]
fn a_database_from_a_newer_release_is_left_untouched() {
    let folder = tempdir().unwrap();
    let path = sql(folder.path(), "CREATE TABLE future (x); PRAGMA user_version = 999");
    let before = fs::read(&path).unwrap();
    let store = Window::on(folder.path());
    answer_one_step(&store);
    assert!(store.take_warning().unwrap().contains("newer release"));
    drop(store);
    assert!(fs::read(&path).unwrap() == before);
}

#[test]
fn a_read_only_or_full_disk_warns_once_and_practice_goes_on() {
    for (pragma, cause) in
        [("PRAGMA query_only = 1", "read-only"), ("PRAGMA max_page_count = 1", "full")]
    {
        let folder = tempdir().unwrap();
        let store = Window::on(folder.path());
        answer_one_step(&store);
        store.execute(pragma);
        type_in(&mut division(&store), &store, &"?".repeat(9000));
        assert!(store.take_warning().unwrap().contains(cause));
        answer_one_step(&store);
        assert_eq!((division(&store).tutor().current(), store.take_warning()), (Some(2), None));
        assert_eq!(saved_step(folder.path()), Some(1));
    }
}

#[test]
fn history_is_still_read_from_a_folder_that_cannot_be_written_to() {
    let folder = tempfile::Builder::new().prefix("100% odd?#").tempdir().unwrap();
    answer_one_step(&Window::on(folder.path()));
    // Permissions would not stop a test that is run as root.
    let lock = folder.path().join("progress.lock");
    fs::remove_file(&lock).and_then(|()| fs::create_dir(&lock)).unwrap();
    let store = Window::on(folder.path());
    assert_eq!((division(&store).tutor().current(), store.is_on_disk()), (Some(1), false));
}

#[test]
fn whichever_table_is_damaged_a_new_problem_inherits_nothing() {
    for table in
        ["sittings", "answers", "problems", "reviews", "skills", "slips", "sqlite_sequence"]
    {
        let folder = tempdir().unwrap();
        let store = Window::on(folder.path());
        finish(&mut division(&store), &store, minute(0), true);
        drop(store);
        damage(&folder.path().join(FILE_NAME), table);

        let store = Window::on(folder.path());
        let mut other = Sitting::open(rolled("other", DIVISION), store.at(minute(1)));
        assert_eq!(other.tutor().records().len(), 0, "{table}");
        type_in(&mut other, &store, "0001011");
        finish(&mut other, &store, minute(2), false);
        assert!(store.take_warning().unwrap().contains("damaged"), "{table}");
        assert_eq!(store.standings()[&other.rolled().subject].best, Some(0.0), "{table}");
        assert_eq!(store.skills()["divide"].reviews(), 2, "{table}");
    }
}

#[test]
fn an_emptied_file_is_reported() {
    let folder = tempdir().unwrap();
    answer_one_step(&Window::on(folder.path()));
    fs::write(folder.path().join(FILE_NAME), "").unwrap();
    assert!(Window::on(folder.path()).take_warning().unwrap().contains("found empty"));
    assert_eq!(Window::on(folder.path()).take_warning(), None);
}

#[test]
fn a_window_whose_file_is_taken_away_saves_to_a_new_one() {
    let folder = tempdir().unwrap();
    let home = folder.path().join("home");
    let store = Window::on(&home);
    answer_one_step(&store);
    fs::remove_dir_all(&home).unwrap();
    answer_one_step(&store);
    assert_eq!(saved_step(&home), Some(2));
}

#[test]
fn a_network_folder_gets_no_write_ahead_log_and_serves_two_windows() {
    let folder = tempdir().unwrap();
    answer_one_step(&Window::on(folder.path()));

    let open = || Window::new(Store::in_folder_that(folder.path(), false), &TestClock::default());
    let windows = [open(), open()];
    for window in &windows {
        answer_one_step(window);
        assert_eq!(window.take_warning(), None);
    }
    assert_eq!(division(&windows[0]).tutor().current(), Some(3));
    for extension in ["sqlite-wal", "sqlite-shm"] {
        assert!(!folder.path().join(FILE_NAME).with_extension(extension).exists(), "{extension}");
    }
}
