//! Entry points for the targets in `fuzz/`. Each must return, without a panic, whatever it is
//! given.

use std::sync::LazyLock;

use crate::codes::linear::Side;
use crate::codes::monitor::Monitor;
use crate::export::text;
use crate::files::roster::Roster;
use crate::files::spreadsheet::Spreadsheet;
use crate::files::{HandIn, StepIds, course, load, overrides};
use crate::given::{Level, Refusal};
use crate::grading::{keys, marking};
use crate::layout::{Typesetter, figure_lines};
use crate::notation::{Convention, Order, Vectors};
use crate::problem::{Answers, AskedStep, Instance, Severity, Source, variant};
use crate::step::Detail;
use crate::tasks;

const PEN: Typesetter = Typesetter { width: 80, ascii: false };

/// A problem with the ids of its steps and their right answers, in order.
struct Sample {
    instance: Instance,
    answers: Vec<(String, String)>,
}

/// The course, then a drill of each skill in a convention that the course seldom uses.
static SAMPLES: LazyLock<Vec<Sample>> = LazyLock::new(|| {
    let unusual = Convention {
        order: Order::LowFirst,
        message_side: Side::Right,
        vectors: Vectors::Columns,
        variable: 'D',
    };
    let problems = course::files().into_iter().flat_map(|loaded| loaded.paper.problems);
    let course = problems.map(|problem| problem.instance(1, &Monitor::default()));
    let drills = tasks::skills().map(|task| variant::drill(task, Level::ALL[1], unusual, 1));
    let sample = |instance: Instance| {
        let solution = instance.solution(Detail::Answers).into_iter();
        Sample { answers: solution.map(|asked| (asked.id, asked.step.answer)).collect(), instance }
    };
    course
        .chain(drills)
        .map(|instance| sample(instance.expect("built-in problems are sound")))
        .collect()
});

/// An input to [`answer`] for every step, holding its right answer.
pub fn right_answers() -> impl Iterator<Item = Vec<u8>> {
    SAMPLES.iter().zip(0u16..).flat_map(|(sample, problem)| {
        let input = move |((_, text), step): (&(String, String), u8)| {
            [&problem.to_le_bytes()[..], &[step], text.as_bytes()].concat()
        };
        sample.answers.iter().zip(0..=u8::MAX).map(input)
    })
}

/// Two bytes pick a problem and one a step. Each line of the rest answers a step, from that one on.
/// The other steps are answered rightly.
pub fn answer(input: &[u8]) {
    let &[low, high, first, ref typed @ ..] = input else { return };
    let sample = &SAMPLES[usize::from(u16::from_le_bytes([low, high])) % SAMPLES.len()];
    let first = usize::from(first) % sample.answers.len();
    let mut answers: Answers = sample.answers.iter().cloned().collect();
    let typed = String::from_utf8_lossy(typed);
    let changed = || sample.answers[first..].iter().zip(typed.split('\n'));
    answers.extend(changed().map(|((id, _), text)| (id.clone(), text.to_owned())));

    let tutored = marking::mark(&sample.instance, &answers, Detail::Full);
    let examined = sample.instance.run(&answers, crate::step::Carry::Readable, Detail::Full);
    assert!(tutored.iter().all(|asked| (0.0..=1.0).contains(&asked.step.response.credit)));
    // One step more than was changed, since it is the first to be laid out from a wrong value.
    let shown = |steps: Vec<AskedStep>| steps.into_iter().skip(first).take(changed().count() + 1);
    for AskedStep { id, step, .. } in shown(tutored).chain(shown(examined)) {
        let text = &answers[&id];
        text.split(';').chain([text.as_str()]).for_each(|row| drop(step.echo(row)));
        PEN.exhibits(&step.exhibits);
        if let Some(figure) = step.figure(text, text.matches(';').count()) {
            figure_lines(&figure, PEN.width, PEN.ascii);
        }
    }
}

/// Reads the bytes as a problem file, as an answer file and as a roster, and uses whatever can be
/// read.
pub fn file(bytes: &[u8]) {
    let Ok(source) = crate::files::encoding::decode("fuzz.yaml".into(), bytes) else { return };
    if let Ok(sheet) = Spreadsheet::decode("fuzz.csv".into(), bytes) {
        report(&source, overrides::read(&sheet).1);
        report(&source, Roster::read(sheet, None).err());
    }
    mark(source.clone());
    let loaded = load(source);
    let source = &loaded.paper.source;
    report(source, loaded.errors.into_iter().chain(loaded.warnings));
    for problem in loaded.paper.problems.iter().chain(&loaded.damaged) {
        let examined = problem.examine(1, &Monitor::impatient());
        report(source, examined.faults);
        if let Some(instance) = examined.instance {
            report(
                source,
                keys::verify(&instance).into_iter().chain(keys::idle_feedback(&instance)),
            );
            text::solution(&instance, PEN.width, PEN.ascii);
        }
    }
}

/// Marks an answer file against the first problems of the course.
fn mark(mut source: Source) {
    static IDS: LazyLock<StepIds> = LazyLock::new(|| StepIds::new(paper()));
    let read = HandIn::read(&mut source)
        .and_then(|(hand_in, warnings)| Ok((hand_in.answers_to(&IDS)?, warnings)));
    match read {
        Ok(((answers, unknown), warnings)) => {
            marking::MarkedPaper::new(paper(), None, &answers, Detail::Marks);
            report(&source, unknown.into_iter().chain(warnings));
        }
        Err(refusal) => report(&source, [refusal]),
    }
}

fn paper() -> impl Iterator<Item = &'static Instance> {
    SAMPLES.iter().take(2).map(|sample| &sample.instance)
}

/// An answer file that earns full marks from [`file`].
pub fn hand_in() -> String {
    let answers =
        paper().flat_map(Instance::model_answers).map(|(id, text)| (id.into(), text.into()));
    HandIn {
        student: "s1024".into(),
        seed: Some(1),
        answers: answers.collect(),
        ..HandIn::default()
    }
    .write()
}

fn report(source: &Source, refusals: impl IntoIterator<Item = Refusal>) {
    for refusal in refusals {
        assert!(!source.render(&refusal, Severity::Error).is_empty());
    }
}
