//! The Shannon–Hartley capacity of a band of noise.

use crate::codes::bpsk::from_decibels;
use crate::codes::information::information;
use crate::figure::Graph;
use crate::given::{Code, Gaussian, Given, Result, random_code};
use crate::notation::write_number;
use crate::step::format::{Format, Measure};
use crate::step::{Describe, Exhibit, Slip, Wording, Work};
use crate::tasks::working::entropies::{in_other_bases, information_piece, logarithm_axis};
use crate::tasks::{CodeNeed, Exercise, Task, Topic, no_numbers};

pub const TASK: Task = Task {
    name: "capacity",
    skill: "gaussian-capacity",
    title: "Shannon–Hartley capacity",
    topic: Topic::Information,
    needs: &["information"],
    keys: &[],
    code: Some(CodeNeed {
        phrase: "a Gaussian channel",
        fits: |code| matches!(code, Code::Gaussian(_)),
        random: |_, level| {
            random_code::template("gaussian", "bandwidth")
                .with(level.of(["snr", "snr-db", "snr-db"]), "random")
        },
    }),
    numbers: no_numbers,
    prepare,
};

fn prepare(given: &Given) -> Result<Exercise> {
    let Some(&Code::Gaussian(channel)) = given.code else { unreachable!("the task fits its code") };
    Ok(Exercise::new("Find the capacity, in bit/s.", move |work| walk(work, channel)))
}

fn bits_per_hertz(snr: f64) -> f64 {
    information(1.0 / (1.0 + snr.max(0.0)))
}

fn ask_ratio(work: &mut Work, decibels: f64) -> f64 {
    let given = write_number(decibels);
    let exact = from_decibels(decibels);
    let own = work
        .step("ratio", Measure::NUMBER, exact)
        .wording(|| {
            Wording::new("S/N", "Write S/N as a plain ratio.").hints(
                "S/N is a ratio of powers, so each 10 dB is a factor of ten.",
                format!("Raise 10 to the power {given}/10."),
                format!("10^({given}/10) = {}.", write_number(exact)),
            )
        })
        .slip(Slip::AmplitudeDecibels, || from_decibels(decibels / 2.0))
        .ask();
    Measure::NUMBER.carried(own, exact)
}

fn walk(work: &mut Work, Gaussian { bandwidth, snr, decibels }: Gaussian) {
    let snr = decibels.map_or(snr, |decibels| ask_ratio(work, decibels));
    let exact = bits_per_hertz(snr);
    let own = work
        .step("per-hertz", Measure::BITS, exact)
        .wording(|| {
            Wording::new("C/B", "How many bit/s can each hertz carry?").hints(
                "The more the signal stands above the noise, the more levels can be told apart.",
                format!("Find log₂(1 + S/N), with S/N = {}.", write_number(snr)),
                format!("log₂ {} = {}.", write_number(1.0 + snr), write_number(exact)),
            )
        })
        .shows(|| [Exhibit::value("S/N", write_number(snr))])
        .breaks_down(|_| information_piece(1.0 / (1.0 + snr.max(0.0))))
        .figure_of(
            || snr,
            |&snr, own| {
                Graph {
                    function: bits_per_hertz,
                    across: logarithm_axis(snr),
                    x_title: "S/N",
                    y_title: "bit/s for each hertz",
                }
                .marking(snr, own.copied())
            },
        )
        .slips(Slip::WrongBase, || in_other_bases(exact))
        .slips(Slip::DecibelsAsRatio, || decibels.map(bits_per_hertz))
        .ask();

    let per_hertz = Measure::BITS.carried(own, exact);
    let capacity = bandwidth * per_hertz;
    work.step("capacity", Measure::BIT_RATE, capacity)
        .result()
        .wording(|| {
            Wording::new("C", "Find the capacity, in bit/s.").hints(
                "C = B log₂(1 + S/N).",
                format!("Multiply by the bandwidth, {} Hz.", write_number(bandwidth)),
                format!(
                    "{} × {} = {}.",
                    write_number(bandwidth),
                    write_number(per_hertz),
                    write_number(capacity)
                ),
            )
        })
        .recalls(|| [Exhibit::value("C/B", write_number(own))])
        .synonyms(|| [bandwidth * own])
        .slips(Slip::WrongBase, || in_other_bases(capacity))
        .slips(Slip::DecibelsAsRatio, || decibels.map(|ratio| bandwidth * bits_per_hertz(ratio)))
        .slip(Slip::WrongOperand.by("use 2B, as in Nyquist's rate"), || 2.0 * capacity)
        .ask();
}
