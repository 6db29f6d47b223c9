//! A terminal tutor for exams on error-control coding.

mod algebra;
mod cli;
mod codes;
mod export;
mod figure;
mod files;
mod given;
mod grading;
#[cfg(feature = "internals")]
#[doc(hidden)]
pub mod internals;
mod layout;
mod limits;
mod notation;
mod problem;
mod progress;
#[cfg(test)]
mod property;
mod step;
mod study;
mod tasks;
mod tui;

/// Runs the `checkbit` command with this process's arguments.
pub fn run() -> std::process::ExitCode {
    cli::run()
}
