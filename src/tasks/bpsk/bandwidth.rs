//! The width of the main lobe of a BPSK signal.

use crate::codes::bpsk;
use crate::figure::{Figure, spectrum};
use crate::given::{Given, Result};
use crate::notation::write_number;
use crate::step::format::{Format, Real};
use crate::step::{Describe, Effort, Exhibit, Slip, Wording, Work};
use crate::tasks::working::quantities::{positive, with_prefix};
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

pub const TASK: Task = Task {
    name: "bpsk-bandwidth",
    skill: "bpsk-bandwidth",
    title: "BPSK bandwidth",
    topic: Topic::Bpsk,
    needs: &[],
    keys: &[Key::required("bit-rate", "The bit rate, in bit/s")],
    code: None,
    numbers,
    prepare,
};

const HERTZ: Real = Real { tolerance: 0.005, unit: "Hz" };

fn numbers(draw: &mut Draw) {
    let rate = match draw.level.number() {
        1 => format!("{} kbit/s", draw.dice.within(2..=50)),
        2 => format!("{} bit/s", 1200 * draw.dice.within(1..=96)),
        _ => format!("{} Mbit/s", write_number(0.064 * draw.dice.within(4..=128) as f64)),
    };
    draw.set("bit-rate", rate);
}

fn prepare(given: &Given) -> Result<Exercise> {
    let rate = positive(given, "bit-rate", "bit/s")?
        .ok_or_else(|| given.fields.missing("bit-rate", "64000"))?;
    let statement = format!(
        "A BPSK link carries {}. Find its bandwidth from null to null.",
        with_prefix(rate, "bit/s")
    );
    Ok(Exercise::new(statement, move |work| walk(work, rate)))
}

/// The spectrum, with the first nulls labelled as lying `offset` from the carrier.
fn lobes(offset: Option<f64>) -> Figure {
    let points: Vec<_> =
        (-125..=125).map(|step| f64::from(step) / 50.0).map(|f| (f, bpsk::spectrum(f))).collect();
    let offset = offset.map_or("?".into(), |hertz| with_prefix(hertz, "Hz"));
    spectrum(
        &points,
        &[(-1.0, format!("−{offset}")), (0.0, "carrier".into()), (1.0, format!("+{offset}"))],
    )
}

fn walk(work: &mut Work, rate: f64) {
    let given = with_prefix(rate, "bit/s");
    let null = work
        .step("first-null", HERTZ, rate)
        .keeps_figure()
        .wording(|| {
            Wording::new(
                "first null",
                "How far from the carrier is the first null of the spectrum, in Hz?",
            )
            .hints(
                "The spectrum is that of one rectangular bit, moved up to the carrier.",
                format!(
                    "A pulse of length T has its first null at 1/T. At {given}, T is the time of \
                     one bit."
                ),
                format!("1/T is the bit rate, so the null is {} away.", with_prefix(rate, "Hz")),
            )
        })
        .figure(|offset| lobes(offset.copied()))
        .ask();
    let null = HERTZ.carried(null, rate);
    let right = bpsk::bandwidth(null);
    let width = work
        .step("bandwidth", HERTZ, right)
        .result()
        .wording(|| {
            Wording::new("bandwidth", "What is the bandwidth from null to null, in Hz?").hints(
                "The main lobe lies on both sides of the carrier.",
                format!(
                    "It runs from {0} below the carrier to {0} above it.",
                    with_prefix(null, "Hz")
                ),
                format!("2 × {} = {}.", with_prefix(null, "Hz"), with_prefix(right, "Hz")),
            )
        })
        .shows(|| [Exhibit::Figure(lobes(Some(null)))])
        .slip(Slip::OneSided, || null)
        .ask();
    let width = if width >= 1.0 { HERTZ.carried(width, right) } else { right };
    work.step("efficiency", Real { tolerance: 0.01, unit: "bit/s/Hz" }, rate / width)
        .effort(Effort::Unasked)
        .wording(|| {
            Wording::new("efficiency", "How many bit/s does each hertz of that band carry?").hints(
                "Bandwidth efficiency is the bit rate for each unit of bandwidth.",
                format!("Divide {given} by {}.", with_prefix(width, "Hz")),
                format!(
                    "{} / {} = {}.",
                    write_number(rate),
                    write_number(width),
                    write_number(rate / width)
                ),
            )
        })
        .recalls(|| [Exhibit::value("bandwidth", with_prefix(width, "Hz"))])
        .ask();
}
