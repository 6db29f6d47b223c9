//! Printing, progress and exit statuses. Everything that a command prints passes through here.

use std::io::{self, IsTerminal, Write};
use std::process::ExitCode;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

use crate::given::Refusal;
use crate::layout::Typesetter;
use crate::notation::text::join;
use crate::problem::{Severity, Source};
use crate::study::Study;

/// Work that ends sooner than this shows no progress bar.
const PATIENCE: Duration = Duration::from_millis(250);

pub type Outcome<T = ()> = Result<T, Failure>;

pub enum Failure {
    /// The messages have been printed already.
    Reported,
    Refused(Refusal),
    Usage(Refusal),
    /// The user has had enough: the output was closed, as `| head` does, or the input has ended.
    Finished,
}

impl Failure {
    pub fn refused(cause: impl Into<String>, help: impl Into<String>) -> Self {
        Self::Refused(Refusal::new(&None, cause, help))
    }

    pub fn usage(cause: impl Into<String>, help: impl Into<String>) -> Self {
        Self::Usage(Refusal::new(&None, cause, help))
    }
}

impl From<Refusal> for Failure {
    fn from(refusal: Refusal) -> Self {
        Self::Refused(refusal)
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::Finished,
            _ => Self::refused(
                format!("cannot write the output: {error}"),
                "check where it is being sent",
            ),
        }
    }
}

#[derive(Clone, Copy, Default, clap::Args)]
#[command(next_help_heading = "Display")]
pub struct Console {
    /// Draw everything without Unicode
    #[arg(long, global = true)]
    pub ascii: bool,
    /// Work line by line, for screen readers and pipes
    #[arg(long, global = true)]
    pub plain: bool,
}

impl Console {
    /// Prints text that people will read.
    pub fn print(self, text: &str) -> Outcome {
        self.print_exactly(&self.readable(text))
    }

    /// Prints a format that has its own escapes, such as JSON or YAML.
    pub fn print_exactly(self, text: &str) -> Outcome {
        self.print_bytes(text.as_bytes())
    }

    pub fn print_bytes(self, bytes: &[u8]) -> Outcome {
        let mut output = io::stdout().lock();
        output.write_all(bytes)?;
        Ok(output.flush()?)
    }

    /// Prints a line to standard error.
    pub fn note(self, text: &str) {
        // There is nowhere left to report that this failed.
        let _ = io::stderr().write_all((self.readable(text) + "\n").as_bytes());
    }

    pub fn error(self, source: &Source, refusal: &Refusal) {
        self.note(&(source.render(refusal, Severity::Error) + "\n"));
    }

    pub fn warn(self, source: &Source, refusal: &Refusal) {
        self.note(&(source.render(refusal, Severity::Warning) + "\n"));
    }

    pub fn warn_of_saving(self, study: &Study) {
        if let Some(warning) = study.store.take_warning() {
            self.note(&format!("warning: {warning}"));
        }
    }

    fn readable(self, text: &str) -> String {
        let typesetter = Typesetter { width: usize::MAX, ascii: self.ascii };
        join(text.split('\n').map(|line| typesetter.text(line)), "\n")
    }

    /// The columns that text should fit in.
    pub fn width(self) -> usize {
        let size = io::stdout().is_terminal().then(crossterm::terminal::size).and_then(Result::ok);
        size.filter(|&(columns, _)| columns > 0)
            .map_or(80, |(columns, _)| usize::from(columns).clamp(40, 120))
    }

    pub fn typesetter(self) -> Typesetter {
        Typesetter { width: self.width(), ascii: self.ascii }
    }

    /// Runs `work`, with a progress bar if it is slow and someone is watching. `progress` gives
    /// (done, in all).
    pub fn watching<T>(
        self,
        label: &'static str,
        progress: impl Fn() -> (u64, u64) + Send,
        work: impl FnOnce() -> T,
    ) -> T {
        if self.plain || !io::stderr().is_terminal() {
            return work();
        }
        let (working, finished) = mpsc::channel::<()>();
        std::thread::scope(|scope| {
            scope.spawn(move || {
                let style = ProgressStyle::with_template("{msg} [{bar:30}] {percent}%");
                let style =
                    style.unwrap_or_else(|_| ProgressStyle::default_bar()).progress_chars("=> ");
                let mut bar = None;
                while finished.recv_timeout(PATIENCE) == Err(RecvTimeoutError::Timeout) {
                    let (done, total) = progress();
                    let new =
                        || ProgressBar::new(total).with_style(style.clone()).with_message(label);
                    let bar = bar.get_or_insert_with(new);
                    bar.set_length(total);
                    bar.set_position(done);
                }
                bar.inspect(ProgressBar::finish_and_clear);
            });
            let _working = working;
            work()
        })
    }

    /// Reports how a command ended, and gives its exit status.
    pub fn conclude(self, outcome: Outcome) -> ExitCode {
        let (refusal, status) = match outcome {
            Ok(()) | Err(Failure::Finished) => (None, 0),
            Err(Failure::Reported) => (None, 1),
            Err(Failure::Refused(refusal)) => (Some(refusal), 1),
            Err(Failure::Usage(refusal)) => (Some(refusal), 2),
        };
        if let Some(refusal) = refusal {
            self.note(&Source::default().render(&refusal, Severity::Error));
        }
        ExitCode::from(status)
    }
}
