//! Options that several commands share.

use chrono::NaiveDate;

use super::{Console, Failure, Outcome};
use crate::codes::linear::Side;
use crate::given::{LAYOUTS, Level, Refusal, Result};
use crate::notation::text::{keyword, listed};
use crate::notation::{Convention, Order, Vectors};
use crate::problem::convention::{ORDERS, VECTORS, read_letter};
use crate::problem::student::student_seed;
use crate::problem::variant::USUAL_SEED;
use crate::progress::Settings;
use crate::step::Mode;
use crate::study::Study;
use crate::tasks::{self, Task, Topic};

use clap::builder::{PossibleValuesParser, TypedValueParser};

#[derive(Clone, Default, clap::Args)]
#[group(multiple = false)]
pub struct Variant {
    /// The variant of a file that has random values
    #[arg(long, value_name = "NUMBER")]
    pub seed: Option<u64>,
    /// Use this student's own variant
    #[arg(long, value_name = "ID")]
    pub student: Option<String>,
}

impl Variant {
    /// The seed, if the user asked for one.
    pub fn chosen(&self) -> Option<u64> {
        self.seed.or(self.student.as_deref().map(student_seed))
    }

    pub fn seed(&self) -> u64 {
        self.chosen().unwrap_or(USUAL_SEED)
    }
}

#[derive(Clone, Copy, clap::Args)]
pub struct HowMuchHelp {
    /// How much the tutor helps [default: guided; in a drill on the full screen, by your results]
    #[arg(long, ignore_case = true, value_parser = one_of(&Mode::NAMED))]
    mode: Option<Mode>,
}

impl HowMuchHelp {
    /// Scripts that drive `--plain` rely on its steps, so it never picks a mode by itself.
    pub fn apply(self, study: &Study, console: Console) {
        study.fixed_mode.set(self.mode.or(console.plain.then_some(Mode::Guided)));
    }
}

#[derive(Clone, Copy, clap::Args)]
#[command(next_help_heading = "Conventions")]
pub struct Conventions {
    /// Whether the leftmost bit is the highest power or the lowest
    #[arg(long, ignore_case = true, value_parser = one_of(&ORDERS))]
    order: Option<Order>,
    /// Which side of a codeword holds the message
    #[arg(long, ignore_case = true, value_parser = one_of(&LAYOUTS))]
    layout: Option<Side>,
    /// Whether G is written with rows or, transposed, with columns
    #[arg(long, ignore_case = true, value_parser = one_of(&VECTORS))]
    vectors: Option<Vectors>,
    /// The letter that polynomials are shown with
    #[arg(long, value_name = "LETTER", value_parser = read_letter)]
    variable: Option<char>,
}

impl Conventions {
    pub fn is_given(self) -> bool {
        self.order.is_some()
            || self.layout.is_some()
            || self.vectors.is_some()
            || self.variable.is_some()
    }

    /// `base`, with whatever the flags change.
    pub fn over(self, base: Convention) -> Convention {
        Convention {
            order: self.order.unwrap_or(base.order),
            message_side: self.layout.unwrap_or(base.message_side),
            vectors: self.vectors.unwrap_or(base.vectors),
            variable: self.variable.unwrap_or(base.variable),
        }
    }
}

pub fn one_of<T: Copy + Send + Sync>(
    choices: &'static [(&str, T)],
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(choices.iter().map(|(name, _)| *name)).try_map(|written| {
        let choice = choices.iter().find(|(name, _)| name.eq_ignore_ascii_case(&written));
        choice.map(|(_, value)| *value).ok_or("it is not one of the choices")
    })
}

/// The parser of a `--level` option.
pub fn level() -> impl TypedValueParser<Value = Level> {
    clap::value_parser!(u8).range(1..=3).map(|number| Level::new(number.into()))
}

pub fn exam_date(text: &str, study: &Study) -> Outcome<Option<NaiveDate>> {
    Settings::read_exam_date(text, study.now().date_naive()).map_err(|why| {
        Failure::usage(format!("--exam-date: {why}"), "`--exam-date none` clears it")
    })
}

pub fn skills(names: &[String]) -> Outcome<Vec<&'static Task>> {
    names.iter().map(|name| skill(name).map_err(Failure::Usage)).collect()
}

fn skill(written: &str) -> Result<&'static Task> {
    tasks::skill(&keyword(written)).ok_or_else(|| {
        let names: Vec<&str> = tasks::skills().map(|task| task.skill).collect();
        let refusal = Refusal::unknown(&None, "skill", written, &names);
        match refusal.help.ends_with('?') {
            true => refusal,
            false => Refusal { help: "`checkbit list` names the skills".into(), ..refusal },
        }
    })
}

#[derive(Clone, clap::Args)]
pub struct Topics {
    /// Keep to these topics, as `checkbit list` names them
    #[arg(long = "topic", value_name = "NAME", num_args = 1.., value_parser = topic)]
    pub topics: Vec<Topic>,
}

fn topic(written: &str) -> std::result::Result<Topic, String> {
    Topic::find(written)
        .ok_or_else(|| format!("the topics are {}", listed(Topic::NAMED.map(|(name, _)| name))))
}

#[derive(Clone, clap::Args)]
pub struct Class {
    /// The class list: an id on each line, or a course website's export
    #[arg(long, value_name = "FILE")]
    pub roster: Option<std::path::PathBuf>,
    /// The roster's column of ids, by its heading or its number
    #[arg(long, value_name = "NAME", requires = "roster")]
    pub id_column: Option<String>,
}
