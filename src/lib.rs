//! A terminal tutor for exams on error-control coding.

mod algebra;
mod codes;
mod export;
mod figure;

/// Runs the `checkbit` command with this process's arguments.
pub fn run() -> std::process::ExitCode {
    std::process::ExitCode::SUCCESS
}
