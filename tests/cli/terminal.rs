//! The terminal is given back however the tutor ends.

use std::io::Read;
use std::os::fd::{FromRawFd, OwnedFd};
use std::process::Command;

use crate::pty::{Session, eventually};
use crate::sandbox::{BINARY, Sandbox};

#[test]
fn quitting_and_signals_restore_the_terminal() {
    let home = tempfile::tempdir().unwrap();
    for (keys, signal) in [("q", 0), ("\r\x03", 0), ("", libc::SIGTERM), ("", libc::SIGHUP)] {
        let mut session = Session::start(home.path(), &[]);
        assert!(!session.wait_for("Ctrl-X menu").is_restored());
        assert!(session.signal(signal).send(keys).exit_status().success());
        assert!(eventually(|| session.is_restored().then_some(())).is_some(), "{keys:?} {signal}");
    }
}

/// This terminal is not the process's controlling one, so no SIGHUP tells it.
#[test]
fn the_process_ends_when_its_terminal_closes() {
    let home = tempfile::tempdir().unwrap();
    let (mut master, mut slave, mut size) =
        (0, 0, libc::winsize { ws_row: 24, ws_col: 80, ws_xpixel: 0, ws_ypixel: 0 });
    // SAFETY: the pointers are valid or null, and the two new descriptors get one owner each.
    let (master, slave) = unsafe {
        assert_eq!(
            libc::openpty(
                &mut master,
                &mut slave,
                std::ptr::null_mut(),
                std::ptr::null_mut(),
                &raw mut size
            ),
            0
        );
        libc::fcntl(master, libc::F_SETFD, libc::FD_CLOEXEC);
        (OwnedFd::from_raw_fd(master), OwnedFd::from_raw_fd(slave))
    };
    let mut command = Command::new(env!("CARGO_BIN_EXE_checkbit"));
    let mut child = command
        .env("CHECKBIT_HOME", home.path())
        .stdin(slave.try_clone().unwrap())
        .stdout(slave)
        .spawn()
        .unwrap();
    drop(command);
    std::fs::File::from(master).read_exact(&mut [0; 200]).unwrap();
    let ended = eventually(|| child.try_wait().unwrap());
    child.kill().ok();
    child.wait().unwrap();
    assert!(ended.is_some());
}

#[test]
fn without_a_terminal_it_says_what_to_run() {
    let output = Sandbox::new().command(BINARY).output().unwrap();
    assert_eq!(output.status.code(), Some(1));
    assert!(String::from_utf8_lossy(&output.stderr).contains("checkbit solve"));
}

#[test]
fn no_color_drops_colours_and_keeps_the_selection() {
    let home = tempfile::tempdir().unwrap();
    let mut session = Session::start_with(home.path(), &[], &[("NO_COLOR", "1")]);
    let screen = session.wait_for("Ctrl-X menu").wait_for("▸").screen();
    let cells = || {
        (0..24)
            .flat_map(|row| (0..80).map(move |column| (row, column)))
            .filter_map(|(row, column)| screen.cell(row, column))
    };
    assert!(
        cells().all(|cell| cell.fgcolor() == vt100::Color::Default
            && cell.bgcolor() == vt100::Color::Default)
    );
    assert!(cells().any(|cell| cell.inverse()));
}

#[test]
fn a_saved_file_is_reloaded_and_a_mistake_is_shown_in_place() {
    let home = tempfile::tempdir().unwrap();
    let save = |divisor: &str| {
        let draft = home.path().join("draft");
        std::fs::write(
            &draft,
            format!(
                "problems:\n  - parts:\n      - task: divide\n        dividend: x^6 + 1\n        \
                 divisor: {divisor}\n"
            ),
        )
        .unwrap();
        std::fs::rename(draft, home.path().join("quiz.yaml")).unwrap();
    };
    save("x^2 + 1");
    let mut session = Session::start(home.path(), &["quiz.yaml"]);
    session.wait_for("Ctrl-X menu").send("\r").wait_for("Step 1 of 5");
    save("x^2 + + 1");
    session.wait_for("quiz.yaml:5:18").wait_for("Step 1 of 5");
    save("x^4 + x + 1");
    session.wait_for("x⁴ + x + 1");
}

#[test]
fn reloading_goes_on_after_the_folder_is_removed_and_made_again() {
    let sandbox = Sandbox::new();
    let save = |title: &str| {
        let problem =
            format!("{{title: {title}, parts: [{{task: divide, dividend: 100, divisor: 11}}]}}");
        sandbox.write("week/quiz.yaml", format!("problems: [{problem}]"));
    };
    save("First");
    let mut session = Session::start(&sandbox.path(""), &["week/quiz.yaml"]);
    session.wait_for("First");

    std::fs::remove_dir_all(sandbox.path("week")).unwrap();
    // Long enough for the tutor to find the folder gone.
    std::thread::sleep(std::time::Duration::from_millis(300));
    for title in ["Second", "Third"] {
        save(title);
        session.wait_for(title);
    }
}
