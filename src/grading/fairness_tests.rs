//! What marks measure, over every skill. `--nocapture` prints the figures in docs/marking.md.

use std::collections::BTreeSet;

use super::marking::{MarkedPaper, mark};
use super::testing;
use crate::codes::monitor::Monitor;
use crate::files::course;
use crate::problem::{Answers, AskedStep, Format, Instance, Problem};
use crate::step::{Detail, evidence};

/// An answer from the look of the step and of the givens, with no working.
type Pattern = fn(&AskedStep, &str) -> String;

const PATTERNS: [(&str, Pattern); 10] = [
    ("zeros", |asked, _| filled(asked, |_| '0')),
    ("ones", |asked, _| filled(asked, |_| '1')),
    ("alternating", |asked, _| filled(asked, |index| ['1', '0'][index % 2])),
    ("twos", |_, _| "2".into()),
    ("threes", |_, _| "3".into()),
    ("first option", |_, _| "A".into()),
    ("second option", |_, _| "B".into()),
    ("x + 1", |_, _| "x + 1".into()),
    ("the longest given", |_, givens| {
        numbers(givens).max_by_key(|run| run.len()).unwrap_or_default().into()
    }),
    ("a number in the prompt", |asked, _| {
        numbers(&asked.step.wording.prompt).last().unwrap_or_default().into()
    }),
];

/// Fills every box of a word or a table of bits, as if its size were shown. Else it is one digit.
fn filled(asked: &AskedStep, digit: fn(usize) -> char) -> String {
    let answer = &asked.step.answer;
    if !is_bits(answer) {
        return digit(0).into();
    }
    let fill = |(index, old): (usize, char)| if old.is_ascii_digit() { digit(index) } else { old };
    answer.chars().enumerate().map(fill).collect()
}

fn is_bits(answer: &str) -> bool {
    answer.chars().all(|symbol| "01; ".contains(symbol))
}

fn numbers(text: &str) -> impl Iterator<Item = &str> {
    text.split(|symbol: char| !symbol.is_ascii_digit()).filter(|run| !run.is_empty())
}

fn by_pattern(instance: &Instance, pattern: Pattern) -> Answers {
    let answer = |mut asked: AskedStep| {
        asked.step.remove_help();
        (asked.id.clone(), pattern(&asked, &instance.part_statement(asked.part)))
    };
    instance.solution(Detail::Full).into_iter().map(answer).collect()
}

fn share(instance: &Instance, answers: &Answers) -> f64 {
    mark(instance, answers, Detail::Marks).iter().map(AskedStep::earned).sum::<f64>()
        / instance.marks()
}

fn mean(values: impl IntoIterator<Item = f64>) -> f64 {
    let values = Vec::from_iter(values);
    values.iter().sum::<f64>() / values.len().max(1) as f64
}

/// Problems of each skill, marked as in a file of format 2. They come in pairs of one level and
/// one convention.
fn drills() -> Vec<(&'static str, Vec<Instance>)> {
    let in_format_2 = |drill: Instance| {
        Problem { format: Format::Two, ..drill.problem }.instance(0, &Monitor::default()).unwrap()
    };
    let of_skill = |skill| (skill, testing::drills(skill, 2).map(in_format_2).collect());
    testing::skills().map(|task| of_skill(task.skill)).collect()
}

/// The drill's code, with every other number left to chance.
fn quiz(drill: &Instance) -> Problem {
    let mut problem = drill.problem.clone();
    for key in drill.parts[0].task.keys.iter().filter(|key| key.choices.is_empty()) {
        if problem.parts[0].givens.has(key.name) {
            problem.parts[0].givens.set(key.name, "random");
        }
    }
    problem
}

/// The mean of the skills' means, printed with the skills that are highest.
fn over_skills(
    name: &str,
    drills: &[(&str, Vec<Instance>)],
    measure: impl Fn(&Instance, &Instance) -> f64,
) -> f64 {
    let mut means: Vec<(f64, &str)> = drills
        .iter()
        .map(|(skill, drills)| {
            (mean(drills.chunks(2).map(|pair| measure(&pair[0], &pair[1]))), *skill)
        })
        .collect();
    means.sort_by(|a, b| b.0.total_cmp(&a.0));

    let overall = mean(means.iter().map(|(mean, _)| *mean));
    println!("{name}: {overall:.3}, at most {:.2?}", &means[..means.len().min(14)]);
    overall
}

fn built_in_papers() -> Vec<(Vec<Instance>, Option<usize>)> {
    let papers = course::files().into_iter().map(|loaded| loaded.paper);
    let solved = |problem: &Problem| problem.instance(1, &Monitor::default()).unwrap();
    let timed = papers.filter(|paper| paper.exam.minutes.is_some());
    timed.map(|paper| (paper.problems.iter().map(solved).collect(), paper.exam.answer)).collect()
}

#[test]
fn no_pattern_that_ignores_the_problem_earns_over_12_percent() {
    let drills = drills();
    let papers = built_in_papers();
    for (name, pattern) in PATTERNS {
        let earned =
            over_skills(name, &drills, |drill, _| share(drill, &by_pattern(drill, pattern)));
        assert!(earned <= 0.12, "{name}");

        for (paper, best) in &papers {
            let answers = paper.iter().flat_map(|question| by_pattern(question, pattern)).collect();
            let marked = MarkedPaper::new(paper, *best, &answers, Detail::Marks);
            println!("{name}, on a paper: {} of {}", marked.marks, marked.out_of);
            assert!(marked.marks <= 0.12 * marked.out_of, "{name}");
        }
    }
}

#[test]
fn a_copy_from_another_variant_earns_under_30_percent() {
    let copied = |drill: &Instance, other: &Instance| share(drill, &other.model_answers());
    assert!(over_skills("a copy", &drills(), copied) < 0.3);
}

#[test]
fn one_miscopied_bit_keeps_half_of_its_part() {
    let mut short = BTreeSet::new();
    for (skill, drills) in drills() {
        for drill in drills.iter().step_by(4) {
            let steps = drill.solution(Detail::Answers);
            for asked in steps.iter().filter(|asked| is_bits(&asked.step.answer)) {
                let mut slipped = asked.step.answer.clone();
                if evidence(&slipped) < 4 {
                    continue;
                }
                let flipped = if slipped.pop() == Some('0') { '1' } else { '0' };

                let mut answers = drill.model_answers();
                answers.insert(asked.id.clone(), format!("{slipped}{flipped}"));
                if share(drill, &answers) < 0.5 - 1e-9 {
                    short.insert(format!("{skill}/{}", asked.step.name));
                }
            }
        }
    }
    assert!(short.is_empty(), "{short:?}");
}

#[test]
fn results_hold_half_of_every_part() {
    for (skill, drills) in drills() {
        for drill in drills {
            let steps = drill.solution(Detail::Answers);
            let results =
                steps.iter().filter(|asked| asked.step.is_result).map(|asked| asked.marks);
            assert!(results.sum::<f64>() >= drill.marks() / 2.0 - 1e-9, "{skill}");
        }
    }
}

#[test]
fn variants_take_about_the_same_work_and_none_is_trivial() {
    let mut uneven = BTreeSet::new();
    for (skill, drills) in drills() {
        for drill in drills.iter().step_by(16) {
            let quiz = quiz(drill);
            let variants = (0..12).map(|seed| quiz.instance(seed, &Monitor::default()).unwrap());
            let rows = variants
                .map(|variant| variant.workloads().remove(0))
                .map(|work| (work.rows, work.trivial_steps));
            let (rows, trivial): (BTreeSet<_>, BTreeSet<_>) = rows.unzip();
            let least = *rows.first().unwrap();
            let most = *rows.last().unwrap();
            if most > least + 1.max(least / 3) || trivial.len() > 1 {
                uneven
                    .insert(format!("{skill}: {least} to {most} rows, {trivial:?} trivial steps"));
            }
        }
    }
    assert!(uneven.is_empty(), "{uneven:?}");
}

#[test]
fn no_part_of_a_built_in_paper_shows_the_result_of_another() {
    for question in built_in_papers().into_iter().flat_map(|(paper, _)| paper) {
        let mut steps = question.solution(Detail::Full);
        steps.iter_mut().for_each(|asked| asked.step.remove_help());

        for result in
            steps.iter().filter(|asked| asked.step.is_result && evidence(&asked.step.answer) >= 4)
        {
            for other in steps.iter().filter(|other| other.part != result.part) {
                let shown = question.part_statement(other.part) + &other.step.wording.prompt;
                assert!(!shown.contains(&result.step.answer), "{} shows {}", other.id, result.id);
            }
        }
    }
}
