//! Runs the examples in the manual.
//!
//! A block after a line that ends with a file's name and a colon is saved under that name. In a
//! `console` block each `$` line is run, and must print the lines under it, in order. `...` stands
//! for lines that are left out.

use std::path::Path;

use crate::sandbox::{BINARY, Run, Sandbox, check, repository};

/// Each fenced block of a page: the text before it, its language and its contents.
fn blocks(page: &str) -> Vec<(String, String, String)> {
    let text = std::fs::read_to_string(repository(page)).unwrap();
    let pieces: Vec<&str> = text.split("\n```").collect();
    let block = |pair: &[&str]| {
        let (language, contents) = pair[1].split_once('\n').unwrap();
        (pair[0].trim_end().into(), language.into(), format!("{contents}\n"))
    };
    pieces.chunks_exact(2).map(block).collect()
}

fn run_session(sandbox: &Sandbox, session: &str) {
    let path = format!(
        "{}:{}",
        Path::new(BINARY).parent().unwrap().display(),
        std::env::var("PATH").unwrap()
    );
    for example in format!("\n{session}").split("\n$ ").skip(1) {
        let (command, expected) = example.split_once('\n').unwrap_or((example, ""));
        let run = Run::of(
            sandbox.command("sh").env("PATH", &path).args(["-c", &format!("exec 2>&1; {command}")]),
        );
        let run = run.exits(i32::from(expected.contains("error:")));
        let mut printed = run.out.lines().map(str::trim_end);
        for line in expected.lines().filter(|line| *line != "...") {
            assert!(
                printed.any(|printed| printed == line),
                "`{command}` did not print\n{line}\nbut\n{}",
                run.out
            );
        }
    }
}

fn follow(page: &str) {
    let (sandbox, mut sessions) = (Sandbox::new(), 0);
    for (before, language, contents) in blocks(page) {
        match before.strip_suffix("`:").and_then(|text| text.rsplit('`').next()) {
            _ if language == "console" => {
                run_session(&sandbox, &contents);
                sessions += 1;
            }
            Some(name) => drop(sandbox.write(name, contents)),
            None => assert_ne!(language, "yaml", "this example is not run:\n{contents}"),
        }
    }
    assert!(sessions > 0);
}

#[test]
fn the_instructors_guide_leads_to_a_gradebook() {
    follow("docs/instructors.md");
}

#[test]
fn the_format_page_is_true() {
    follow("docs/format.md");
}

#[test]
fn the_commands_page_is_true() {
    follow("docs/commands.md");
}

#[test]
fn the_examples_of_the_task_reference_pass_check() {
    let problems: String =
        blocks("docs/tasks.md").into_iter().map(|(.., contents)| contents).collect();
    check(format!("problems:\n{problems}")).exits(0).prints(&["no errors."]);
}
