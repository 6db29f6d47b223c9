//! Keeps docs/tasks.md and the shipped schema in step with the table of tasks.
//! `UPDATE_DOCS=1 cargo test reference` rewrites them.

use super::schema;
use crate::files::write;
use crate::given::Level;
use crate::grading::testing;
use crate::notation::Convention;
use crate::notation::text::join;
use crate::problem::{Instance, Problem, variant};
use crate::step::Detail;
use crate::step::Slip;
use crate::tasks::{self, Key, Task};

const INTRODUCTION: &str = "# Tasks

<!-- Made from the table of tasks. To rewrite it: UPDATE_DOCS=1 cargo test reference -->

Every task, with its keys and the names of its steps. [The format](format.md) describes the file \
                            around them.

- Each heading is a skill, as `drill` and `generate` take it. In a file, write the `task` shown \
                            under it. Where
  skills share a task, the kind of code decides which one is meant.
- Steps in **bold** are the task's results, and the rest are the working. Any of them can be named \
                            in `expect`,
  `hints`, `feedback` and answer files.
- A step marked † is asked only for some codes or options. `checkbit solve FILE --json` gives the \
                            steps of your own
  problem.
";

/// A step's name, whether it is a result, and in how many samples it is asked.
type Sighting = (String, bool, usize);

fn steps(samples: &[Instance]) -> String {
    let mut seen: Vec<Sighting> = Vec::new();
    for instance in samples {
        let mut next = 0;
        for step in instance.solution(Detail::Answers).into_iter().map(|asked| asked.step) {
            let known = seen.iter().position(|(name, ..)| *name == step.name);
            let index = known.unwrap_or_else(|| {
                seen.insert(next, (step.name, false, 0));
                next
            });
            seen[index].1 |= step.is_result;
            seen[index].2 += 1;
            next = next.max(index + 1);
        }
    }
    let show = |(name, is_result, count): &Sighting| {
        let bold = if *is_result { "**" } else { "" };
        format!("{bold}`{name}`{bold}{}", if *count < samples.len() { "†" } else { "" })
    };
    join(seen.iter().map(show), ", ")
}

fn key(key: &Key) -> String {
    let choices = join(key.choices.iter().map(|choice| format!("`{choice}`")), ", ");
    let note = match (key.required, choices.is_empty()) {
        (true, true) => String::new(),
        (false, true) => " (optional)".into(),
        (_, false) => format!(" ({choices})"),
    };
    format!("- `{}`{note}: {}.\n", key.name, key.about.trim_end_matches('.'))
}

fn section(task: &'static Task) -> String {
    let code =
        task.code.as_ref().map_or("needs no code".into(), |need| format!("takes {}", need.phrase));
    let keys: String = task.keys.iter().map(key).collect();
    let head =
        format!("\n### {}\n\n{}. `task: {}` {code}.\n\n{keys}", task.skill, task.title, task.name);
    if !task.is_computed() {
        return head + "- Steps: **`answer`**\n";
    }
    let example =
        variant::drill(task, Level::new(1), Convention::default(), 1).unwrap().with_keys();
    let example = write::problem(&Problem { id: String::new(), ..example }, Convention::default());
    let samples: Vec<Instance> = testing::drills(task.skill, 1).collect();
    format!("{head}- Steps: {}\n\n```yaml\n{example}```\n", steps(&samples))
}

fn reference() -> String {
    let mut tasks: Vec<&Task> = tasks::all().collect();
    tasks.sort_by_key(|task| task.topic);
    let topic = |tasks: &[&'static Task]| {
        format!(
            "\n## {}\n{}",
            tasks[0].topic.title(),
            tasks.iter().copied().map(section).collect::<String>()
        )
    };
    INTRODUCTION.to_owned()
        + &tasks.chunk_by(|a, b| a.topic == b.topic).map(topic).collect::<String>()
        + &slips()
}

fn slips() -> String {
    let row = |slip: &Slip| format!("| `{}` | {} |\n", slip.name(), slip.deed());
    let rows: String = Slip::ALL.iter().map(row).collect();
    format!("\n## Slips\n\n| slip | the answer comes out if you |\n|---|---|\n{rows}")
}

fn assert_current(name: &str, text: &str) {
    let path = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join(name);
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(&path, text).unwrap();
    }
    let saved = std::fs::read_to_string(path).unwrap_or_default().replace("\r\n", "\n");
    assert!(saved == text, "{name} is out of date. Run: UPDATE_DOCS=1 cargo test reference");
}

#[test]
fn the_task_reference_is_current() {
    assert_current("docs/tasks.md", &reference());
}

#[test]
fn the_shipped_schema_is_current() {
    assert_current("assets/checkbit.schema.json", &schema::document());
}
