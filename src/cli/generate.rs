//! `checkbit generate`

use super::options::{self, Conventions, Topics};
use super::{Console, Outcome};
use crate::files::write;
use crate::given::Level;
use crate::limits;
use crate::notation::Convention;
use crate::notation::text::counted;
use crate::problem::stream::{self, Stream};
use crate::problem::student::student_seed;
use crate::problem::{Paper, Problem};
use crate::tasks;

#[derive(clap::Args)]
#[command(after_help = "Examples:
  checkbit generate divide --count 5 --seed 1 > practice.yaml
  checkbit generate --count 20 --level 3 --order low-first")]
pub struct Args {
    /// The skills to mix, as `checkbit list` names them [default: the first release's]
    #[arg(value_name = "SKILL")]
    skills: Vec<String>,
    /// Mix every skill
    #[arg(long, conflicts_with = "skills")]
    all: bool,
    #[command(flatten)]
    topics: Topics,
    /// How many problems
    #[arg(long, short = 'n', value_name = "N", default_value_t = 10)]
    #[arg(value_parser = clap::value_parser!(u32).range(1..=1_000_000))]
    count: u32,
    /// The same seed gives the same problems [default: a new one]
    #[arg(long, value_name = "NUMBER")]
    seed: Option<u64>,
    /// Take the seed from a student's id
    #[arg(long, value_name = "ID", conflicts_with = "seed")]
    student: Option<String>,
    /// How hard, from 1 to 3
    #[arg(long, default_value = "2", value_parser = options::level())]
    level: Level,
    /// Leave out the `expect` keys, for a file that students will see
    #[arg(long)]
    no_keys: bool,
    #[command(flatten)]
    conventions: Conventions,
}

pub fn run(args: Args, console: Console) -> Outcome {
    let mut named = options::skills(&args.skills)?;
    named.extend(tasks::skills().filter(|task| args.topics.topics.contains(&task.topic)));
    let title = match named[..] {
        [task] => task.title,
        _ => "Mixed practice",
    };
    let skills = match named[..] {
        [] if args.all => tasks::skills().collect(),
        [] => stream::mixed_skills(),
        _ => named,
    };
    let seed = args.seed.or(args.student.as_deref().map(student_seed));
    let seed = seed.unwrap_or_else(crate::study::fresh_seed);
    let convention = args.conventions.over(Convention::default());
    let title = format!("{title}, level {}, seed {seed}", args.level.number());
    console.print_exactly(&write::heading(&Paper { title, ..Paper::default() }, convention))?;

    let mut bytes = 0;
    for (number, instance) in
        (1..=args.count).zip(Stream::new(seed, convention).mix(skills, args.level))
    {
        let instance = instance?;
        let problem = if args.no_keys { instance.problem } else { instance.with_keys() };
        let text = write::problem(
            &Problem { id: format!("{}-{number}", problem.id), ..problem },
            convention,
        );
        bytes += text.len();
        console.print_exactly(&text)?;
    }
    if bytes > limits::FILE_BYTES {
        let count = counted(args.count as usize, "problem");
        console.note(&format!("warning: {count} make a file past the 16 MiB that checkbit reads"));
    }
    Ok(())
}
