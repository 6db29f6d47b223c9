//! The bit error probability of coherent BPSK in white Gaussian noise.

use crate::codes::bpsk::{error_rate, from_decibels, q_argument, q_function};
use crate::figure::error_rate_curve;
use crate::given::{Given, Result};
use crate::notation::{read_number, write_number};
use crate::step::format::{Format, Real};
use crate::step::{Describe, Exhibit, Lookup, Slip, Table, Wording, Work};
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

pub const TASK: Task = Task {
    name: "bpsk-error-rate",
    skill: "bpsk-error-rate",
    title: "BPSK error probability",
    topic: Topic::Bpsk,
    needs: &[],
    keys: &[Key::required("ebn0-db", "Eb/N₀, in decibels")],
    code: None,
    numbers,
    prepare,
};

const WORKING: Real = Real { tolerance: 0.01, unit: "" };
/// Wide enough for interpolating in the table of Q.
const PROBABILITY: Real = Real { tolerance: 0.02, unit: "" };

fn numbers(draw: &mut Draw) {
    let tenths = match draw.level.number() {
        1 => 10 * draw.dice.within(0..=8),
        2 => 5 * draw.dice.within(4..=20),
        _ => draw.dice.within(50..=120),
    };
    draw.set("ebn0-db", write_number(tenths as f64 / 10.0));
}

fn prepare(given: &Given) -> Result<Exercise> {
    let decibels = given.fields.required("ebn0-db", "6", |text| read_number(text, "dB"))?.value;
    if !(-20.0..=25.0).contains(&decibels) {
        let cause = "`ebn0-db` is outside the limit of −20 to 25";
        return Err(given.fields.refuse(
            "ebn0-db",
            cause,
            "give Eb/N₀ in decibels, as in ebn0-db: 6",
        ));
    }
    let statement = format!(
        "Coherent BPSK is received in white Gaussian noise with Eb/N₀ = {} dB. Find the \
         probability of a bit error.",
        write_number(decibels)
    );
    Ok(Exercise::new(statement, move |work| walk(work, decibels)))
}

/// The four entries of a table of Q that lie around `x`. They are closer where Q falls fast.
fn q_table(x: f64) -> Table {
    let step = if x < 6.0 { 0.05 } else { 0.01 };
    let first = ((x / step).floor() - 1.0).max(0.0);
    let row = |name: &str, cell: &dyn Fn(f64) -> String| {
        [name.to_owned()]
            .into_iter()
            .chain((0..4).map(|index| cell((first + f64::from(index)) * step)))
            .collect()
    };
    Table::new(
        &[],
        [row("x", &|x| format!("{x:.2}")), row("Q(x)", &|x| format!("{:.2e}", q_function(x)))],
    )
    .for_lookup(Lookup::Extract)
}

/// A value on the way to the probability.
#[derive(Clone, Copy)]
struct Interim {
    /// As the student wrote it.
    own: f64,
    /// To go on with: the exact value, where theirs is only a rounding of it.
    carried: f64,
}

fn walk(work: &mut Work, decibels: f64) {
    let ratio = ask_ratio(work, decibels);
    let argument = ask_argument(work, decibels, ratio);
    ask_probability(work, decibels, ratio, argument);
}

fn ask_ratio(work: &mut Work, decibels: f64) -> Interim {
    let given = write_number(decibels);
    let exact = from_decibels(decibels);

    let own = work
        .step("ratio", WORKING, exact)
        .wording(|| {
            Wording::new("Eb/N₀", "Write Eb/N₀ as a plain ratio, to three figures.").hints(
                "Eb/N₀ is a ratio of energies, so each 10 dB is a factor of ten.",
                format!("Raise 10 to the power {given}/10."),
                format!("10^({given}/10) = {}.", write_number(exact)),
            )
        })
        .slip(Slip::AmplitudeDecibels, || from_decibels(decibels / 2.0))
        .ask();
    Interim { own, carried: WORKING.carried(own, exact) }
}

fn ask_argument(work: &mut Work, decibels: f64, ratio: Interim) -> Interim {
    let Interim { own: own_ratio, carried: ratio } = ratio;
    let exact = q_argument(ratio);
    let own = work
        .step("argument", WORKING, exact)
        .wording(|| {
            Wording::new("x", "The error probability is Q(x). Find x, to three figures.").hints(
                "x is the distance from either signal to the threshold, in standard deviations of \
                 the noise.",
                format!("x = √(2·Eb/N₀), with Eb/N₀ = {}.", write_number(ratio)),
                format!("√(2 × {}) = {}.", write_number(ratio), write_number(exact)),
            )
        })
        .recalls(|| [Exhibit::value("Eb/N₀", write_number(own_ratio))])
        .slip(Slip::MissingTwo, || q_argument(ratio / 2.0))
        .slip(Slip::DecibelsAsRatio, || q_argument(decibels))
        .ask();
    Interim { own, carried: WORKING.carried(own, exact) }
}

fn ask_probability(work: &mut Work, decibels: f64, ratio: Interim, argument: Interim) {
    let Interim { own, carried: x } = argument;

    work.step("probability", PROBABILITY, q_function(x))
        .result()
        .wording(|| {
            Wording::new("probability", "Find the probability, Q(x), to within 2%.").hints(
                "A bit is wrong when the noise carries it past the threshold. Q(x) = ½ erfc(x/√2) \
                 is the chance of that.",
                format!("Interpolate in the table at x = {}.", write_number(own)),
                format!("Q({}) = {}.", write_number(x), PROBABILITY.show(&q_function(x))),
            )
        })
        .shows(|| [Exhibit::value("x", write_number(own)), q_table(own).into()])
        .recalls_unaided(|| {
            [Exhibit::value("x", write_number(own)), Table { lookup: None, ..q_table(own) }.into()]
        })
        .figure(move |probability| {
            let low = decibels.min(0.0).floor();
            let high = decibels.max(10.0).ceil();
            let at = (0..=60).map(|step| low + (high - low) * f64::from(step) / 60.0);
            let curve: Vec<_> =
                at.map(|decibels| (decibels, error_rate(from_decibels(decibels)))).collect();
            error_rate_curve(&curve, probability.map(|&probability| (decibels, probability)))
        })
        // Q is so steep that the student's own rounding can move it further than the tolerance.
        .synonyms(|| {
            [q_function(own), error_rate(ratio.own), q_function((x * 100.0).round() / 100.0)]
        })
        .slip(Slip::MissingTwo, || error_rate(ratio.carried / 2.0))
        .slip(Slip::DecibelsAsRatio, || error_rate(decibels))
        .slip(Slip::AmplitudeDecibels, || error_rate(from_decibels(decibels / 2.0)))
        .ask();
}
