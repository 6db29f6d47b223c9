//! The commands that run to their end: solving, generating and marking.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use serde_json::Value;

use crate::report::{Target, milliseconds, percentile, row};

/// The medians over several runs, from the start of the process to its end.
struct Cost {
    milliseconds: f64,
    megabytes: f64,
}

/// Runs a command in `folder`, and leaves its output there in the file `out`.
fn measure(folder: &Path, arguments: &[&str], runs: usize) -> Cost {
    let run = |_| {
        let mut command = Command::new(env!("CARGO_BIN_EXE_checkbit"));
        command
            .args(arguments)
            .current_dir(folder)
            .stdout(File::create(folder.join("out")).unwrap());
        command.stderr(File::create(folder.join("errors")).unwrap());
        let start = Instant::now();
        let (status, usage) = wait(command.spawn().unwrap());
        let time = milliseconds(start.elapsed());
        assert_eq!(
            status,
            0,
            "{arguments:?}: {}",
            fs::read_to_string(folder.join("errors")).unwrap()
        );
        (time, usage.ru_maxrss as f64 * 1024.0 / 1e6)
    };
    let (times, peaks): (Vec<f64>, Vec<f64>) = (0..runs).map(run).unzip();
    Cost { milliseconds: percentile(times, 50), megabytes: percentile(peaks, 50) }
}

/// The standard library's `wait` does not tell the peak memory.
fn wait(child: std::process::Child) -> (i32, libc::rusage) {
    let (mut status, mut usage) = (0, std::mem::MaybeUninit::zeroed());
    // SAFETY: both pointers are valid for writing, and all zeros is a valid `rusage`.
    unsafe {
        assert!(libc::wait4(child.id() as i32, &mut status, 0, usage.as_mut_ptr()) > 0);
        (status, usage.assume_init())
    }
}

fn growth(work: &str, small: &Cost, large: &Cost) {
    row(
        &format!("Ten times {work}: time"),
        large.milliseconds / small.milliseconds,
        "times",
        Target::AtMost(12.0),
    );
    row(
        &format!("Ten times {work}: memory"),
        large.megabytes / small.megabytes,
        "times",
        Target::AtMost(12.0),
    );
}

/// Rows of random bits, the same on every run.
pub fn random_rows(rows: usize, width: usize) -> String {
    let mut random = ChaCha8Rng::seed_from_u64(1);
    let row = |_| (0..width).map(|_| if random.random() { '1' } else { '0' }).collect::<String>();
    (0..rows).map(row).collect::<Vec<_>>().join(";")
}

/// scripts/compare.py sets these two beside their peers.
pub fn solve(folder: &Path) {
    let encode = measure(folder, &["ask", "encode", "n=7", "g=x^3+x+1", "m=1101", "--solve"], 200);
    row("Process start to one solved (7,4) encoding", encode.milliseconds, "ms", Target::None);
    let weights =
        measure(folder, &["ask", "weights", &format!("P={}", random_rows(28, 28)), "--solve"], 11);
    row("Weight distribution of a random (56,28) code", weights.milliseconds, "ms", Target::None);
}

pub fn drills(folder: &Path) {
    let [small, large] = ["1000", "10000"].map(|count| {
        let generated = measure(folder, &["generate", "--count", count, "--seed", "1"], 5);
        fs::rename(folder.join("out"), folder.join("drills.yaml")).unwrap();
        (generated, measure(folder, &["check", "drills.yaml"], 5))
    });
    row(
        "Generating and solving 10,000 mixed drills",
        1e7 / large.0.milliseconds,
        "a second",
        Target::AtLeast(5000.0),
    );
    growth("the problems generated", &small.0, &large.0);
    growth("the problems checked", &small.1, &large.1);
}

pub fn marking(folder: &Path) {
    let paper = built_in_paper();
    let paper = paper.to_str().unwrap();
    measure(folder, &["solve", paper, "--json"], 1);
    let solved: Value = serde_json::from_slice(&fs::read(folder.join("out")).unwrap()).unwrap();
    let [small, large] = [1000, 10_000].map(|students| {
        let class = format!("class-{students}");
        write_class(&folder.join(&class), &solved, students);
        let cost = measure(folder, &["grade", paper, &class, "--csv"], 5);
        assert!(fs::read_to_string(folder.join("out")).unwrap().lines().count() > students);
        cost
    });
    row(
        "Marking 1,000 hand-ins of the built-in paper",
        small.milliseconds,
        "ms",
        Target::AtMost(1000.0),
    );
    growth("the hand-ins", &small, &large);
}

fn built_in_paper() -> PathBuf {
    let course = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("problems")).unwrap();
    let is_exam = |path: &PathBuf| fs::read_to_string(path).unwrap().contains("\nexam:");
    course
        .map(|entry| entry.unwrap().path())
        .filter(is_exam)
        .min()
        .expect("the course has a timed paper")
}

/// Every student answers every step. One answer in five has a bit changed, so that follow-through
/// is marked too.
fn write_class(folder: &Path, solved: &Value, students: usize) {
    fn each<'a>(value: &'a Value, key: &str) -> &'a [Value] {
        value[key].as_array().unwrap()
    }
    let parts = each(solved, "problems").iter().flat_map(|problem| each(problem, "parts"));
    let steps: Vec<&Value> = parts.flat_map(|part| each(part, "steps")).collect();
    let mut random = ChaCha8Rng::seed_from_u64(1);
    fs::create_dir(folder).unwrap();
    for student in 0..students {
        let mut text = format!("student: s{student}\nanswers:\n");
        for step in &steps {
            let right = step["answer"].as_str().unwrap();
            let answer =
                if random.random_ratio(1, 5) { right.replacen('1', "0", 1) } else { right.into() };
            text += &format!("  {}: {}\n", step["id"], Value::from(answer));
        }
        fs::write(folder.join(format!("s{student}.yaml")), text).unwrap();
    }
}

/// Each course problem's worked solution, less the time that the quickest in its file takes.
pub fn problems(folder: &Path) {
    let course = Path::new(env!("CARGO_MANIFEST_DIR")).join("problems");
    let mut slowest = (0.0, String::new());
    for file in fs::read_dir(course).unwrap().map(|entry| entry.unwrap().path()) {
        let text = fs::read_to_string(&file).unwrap();
        let time = |id: &str| {
            let arguments = ["solve", file.to_str().unwrap(), "--problem", id, "--json"];
            (measure(folder, &arguments, 9).milliseconds, id.to_owned())
        };
        let ids = text.lines().filter_map(|line| line.strip_prefix("  - id: "));
        let mut times: Vec<(f64, String)> = ids.map(time).collect();
        times.sort_by(|one, other| one.0.total_cmp(&other.0));
        if let Some(((least, _), (most, id))) = times.first().zip(times.last())
            && most - least > slowest.0
        {
            slowest = (most - least, id.clone());
        }
    }
    row(
        &format!("The slowest course problem to solve: {}", slowest.1),
        slowest.0,
        "ms",
        Target::AtMost(5.0),
    );
}
