//! Runs the binary in an empty folder, with progress kept there too.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use serde_json::Value;

pub const BINARY: &str = env!("CARGO_BIN_EXE_checkbit");

pub struct Sandbox(tempfile::TempDir);

#[derive(Debug)]
pub struct Run {
    pub status: i32,
    pub out: String,
    pub err: String,
}

/// The full path of a file in the repository.
pub fn repository(path: &str) -> String {
    format!("{}/{path}", env!("CARGO_MANIFEST_DIR"))
}

impl Sandbox {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> &Self {
        let path = self.path(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, contents).unwrap();
        self
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn command(&self, program: impl AsRef<Path>) -> Command {
        let mut command = Command::new(program.as_ref());
        command
            .current_dir(self.0.path())
            .env("CHECKBIT_HOME", self.path(".home"))
            .stdin(Stdio::null());
        command
    }

    pub fn run(&self, arguments: &[&str]) -> Run {
        Run::of(self.command(BINARY).args(arguments))
    }

    /// Runs a command whose arguments have no spaces in them.
    pub fn line(&self, arguments: &str) -> Run {
        self.run(&arguments.split(' ').collect::<Vec<_>>())
    }
}

/// Checks a problem file with this text, saved as `q.yaml`.
pub fn check(contents: impl AsRef<[u8]>) -> Run {
    Sandbox::new().write("q.yaml", contents).line("check q.yaml")
}

/// Every step of the output of `solve --json`.
pub fn steps(solved: &Value) -> impl Iterator<Item = &Value> {
    let parts = items(&solved["problems"]).flat_map(|problem| items(&problem["parts"]));
    parts.flat_map(|part| items(&part["steps"]))
}

pub fn items(list: &Value) -> impl Iterator<Item = &Value> {
    list.as_array().unwrap().iter()
}

/// The solver's answer to one step.
pub fn answer<'a>(solved: &'a Value, id: &str) -> &'a str {
    steps(solved).find(|step| step["id"] == id).unwrap_or_else(|| panic!("no step {id}"))["answer"]
        .as_str()
        .unwrap()
}

/// An answer file with the solver's answer to every step.
pub fn perfect_hand_in(student: &str, solved: &Value) -> String {
    let answers: String =
        steps(solved).map(|step| format!("  {}: {}\n", step["id"], step["answer"])).collect();
    format!("student: {student}\nanswers:\n{answers}")
}

impl Run {
    pub fn of(command: &mut Command) -> Self {
        let output = command.output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Self {
            status: output.status.code().unwrap_or(-1),
            out: text(output.stdout),
            err: text(output.stderr),
        }
    }

    #[track_caller]
    pub fn exits(self, status: i32) -> Self {
        assert_eq!(self.status, status, "{}{}", self.out, self.err);
        self
    }

    /// Asserts that standard error has each of these.
    #[track_caller]
    pub fn says(self, phrases: &[&str]) -> Self {
        for phrase in phrases {
            assert!(self.err.contains(phrase), "no `{phrase}` in:\n{}", self.err);
        }
        self
    }

    /// Asserts that standard output has each of these.
    #[track_caller]
    pub fn prints(self, phrases: &[&str]) -> Self {
        for phrase in phrases {
            assert!(self.out.contains(phrase), "no `{phrase}` in:\n{}", self.out);
        }
        self
    }

    #[track_caller]
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.out)
            .unwrap_or_else(|error| panic!("{error}:\n{}{}", self.out, self.err))
    }
}
