//! The commands: a file for each, and the few things that they share.

mod ask;
mod check;
mod console;
mod drill;
mod exam;
mod export;
mod generate;
mod grade;
mod list;
mod new;
mod options;
mod papers;
mod plain;
mod plan;
mod setup;
mod solve;
mod stats;
mod student;
mod tutor;

use std::path::Path;
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use crate::given::{Refusal, nearest};
use console::{Console, Failure, Outcome};

const EXAMPLES: &str = "Examples:
  checkbit                                Start the built-in course
  checkbit quiz.yaml                      Work through your own problems
  checkbit plan --hours 6                 See what to study, and in what order
  checkbit drill                          Practise what is due or weakest
  checkbit solve quiz.yaml                Read the worked solution
  checkbit generate --count 5 --seed 1    Make five fresh problems
  checkbit new quiz.yaml                  Start a quiz of your own
  checkbit grade quiz.yaml hand-ins/      Mark a class

Exit status: 0 for success, 1 for a refused file or a wrong key, 2 for wrong usage.";

/// A terminal tutor for exams on error-control coding
#[derive(Parser)]
#[command(name = "checkbit", version, after_help = EXAMPLES, max_term_width = 100)]
struct Cli {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    tutor: tutor::Args,
    #[command(flatten)]
    console: Console,
}

#[derive(Subcommand)]
#[command(defer = true)]
enum Command {
    /// Work one problem of your own, with no file
    Ask(ask::Args),
    /// Show what to study for your exam, in order and with times
    Plan(plan::Args),
    /// Practise on an endless run of fresh problems
    Drill(drill::Args),
    /// Show your mastery, trend and commonest slips, or reset them
    Stats(stats::Args),
    /// Print the worked solution
    Solve(solve::Args),
    /// Write a commented problem file to start from
    New(new::Args),
    /// Validate problem files and verify their `expect` keys
    Check(check::Args),
    /// Print a file of fresh problems, with their keys
    Generate(generate::Args),
    /// Sit a paper against the clock, with no hints
    Exam(exam::Args),
    /// Write a question paper, a marking scheme or a Moodle question bank
    Export(export::Args),
    /// Mark answer files
    Grade(grade::Args),
    /// Name the skills that can be drilled and generated
    List(list::Args),
    /// Print the JSON Schema of problem files, for completion in editors
    Schema(setup::Schema),
    /// Print a shell's completion script
    Completions(setup::Completions),
}

/// A first word that is no file and nearly a command. clap would take it for a file.
fn misspelt_command() -> Option<Refusal> {
    let word = std::env::args_os().nth(1)?.into_string().ok()?;
    if Command::has_subcommand(&word)
        || !word.chars().all(char::is_alphabetic)
        || Path::new(&word).exists()
    {
        return None;
    }
    let cli = Cli::command();
    let names: Vec<&str> = cli.get_subcommands().map(clap::Command::get_name).collect();
    nearest(&word, &names)
        .filter(|_| word != "help")
        .map(|_| Refusal::unknown(&None, "command", &word, &names))
}

pub fn run() -> ExitCode {
    if let Some(refusal) = misspelt_command() {
        return Console::default().conclude(Err(Failure::Usage(refusal)));
    }
    let Cli { command, tutor, console } = Cli::parse();
    let outcome = match command {
        None => tutor::run(tutor, console),
        Some(_) if tutor.path.is_some() || tutor.variant.chosen().is_some() => Err(Failure::usage(
            "the command must come first",
            "put files and options after it, as in: checkbit solve quiz.yaml --seed 7",
        )),
        Some(Command::Plan(args)) => plan::run(args, console),
        Some(Command::Drill(args)) => drill::run(args, console),
        Some(Command::Stats(args)) => stats::run(args, console),
        Some(Command::Solve(args)) => solve::run(args, console),
        Some(Command::Check(args)) => check::run(args, console),
        Some(Command::Generate(args)) => generate::run(args, console),
        Some(Command::Exam(args)) => exam::run(args, console),
        Some(Command::Export(args)) => export::run(args, console),
        Some(Command::List(args)) => list::run(args, console),
        Some(Command::Ask(args)) => ask::run(args, console),
        Some(Command::New(args)) => new::run(args, console),
        Some(Command::Grade(args)) => grade::run(args, console),
        Some(Command::Schema(_)) => setup::schema(console),
        Some(Command::Completions(args)) => setup::completions(args, console),
    };
    console.conclude(outcome)
}
