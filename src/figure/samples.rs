//! One of every figure, for the renderers' tests.

use std::f64::consts::{PI, TAU};

use super::*;
use crate::algebra::{Bits, Matrix, Poly};
use crate::codes::register::Feed;

fn known(bits: &str) -> Vec<Option<bool>> {
    bits.chars().map(|bit| bit.to_digit(2).map(|bit| bit == 1)).collect()
}

fn register(generator: u64, feed: Feed, live: Option<(&str, &str, bool)>) -> Figure {
    let generator = Poly::from_mask(generator);
    let live = live.map(|(contents, waiting, gate_open)| RegisterState {
        contents: known(contents),
        waiting: Bits::of(waiting),
        gate_open,
    });
    RegisterCircuit { stages: generator.degree(), taps: generator.powers().collect(), feed, live }
        .figure()
}

/// The rate 1/n machine whose generators have the current input in their top bit.
fn machine(memory: usize, generators: &[usize]) -> Machine {
    let branch = |window: usize| Branch {
        from: window % (1 << memory),
        to: window >> 1,
        input: Bits::from_number(window >> memory, 1),
        output: generators
            .iter()
            .map(|generator| (generator & window).count_ones() % 2 == 1)
            .collect(),
    };
    Machine { memory, branches: (0..2 << memory).map(branch).collect() }
}

fn trellis(machine: Machine, clocks: usize, path: &[usize]) -> Trellis {
    Trellis {
        machine,
        sections: vec![TrellisSection::default(); clocks],
        path: path.iter().copied().map(Some).collect(),
        entering: None,
        focus: Some(clocks - 1),
    }
}

fn viterbi() -> Figure {
    let mut trellis = trellis(machine(2, &[7, 5]), 4, &[0, 2, 1, 2]);
    let sections =
        [("11", "2.0.", "0.0."), ("10", "3032", "0202"), ("01", "1212", "1313"), ("01", "", "")];
    for (section, (heading, metrics, survivors)) in trellis.sections.iter_mut().zip(sections) {
        let digits = |text: &str| {
            text.chars().map(|digit| digit.to_digit(10).map(|digit| digit as usize)).collect()
        };
        *section = TrellisSection {
            heading: heading.to_owned(),
            tail: false,
            metrics: metrics.chars().map(|digit| digit.to_digit(10).map(f64::from)).collect(),
            survivors: digits(survivors),
        };
    }
    trellis.figure()
}

fn convolutional(stages: &[usize], adders: &[&[u64]]) -> Figure {
    let adders =
        adders.iter().map(|row| row.iter().copied().map(Poly::from_mask).collect()).collect();
    ConvolutionalEncoder { stages: stages.to_vec(), adders }.figure()
}

fn plots() -> [(&'static str, Figure); 4] {
    let texts = |texts: &[&str]| texts.iter().map(|&text| text.to_owned()).collect::<Vec<_>>();
    let levels = [1.0, -1.0, 1.0, 1.0];
    let carrier = Waveform::sampled("BPSK", "phases 0, π, 0, 0", 4, |bit, time| {
        levels[bit] * (TAU * time).sin()
    });
    let lobes: Vec<_> = (-150..150)
        .map(|step| (f64::from(step) + 0.5) / 50.0)
        .map(|f| (f, ((PI * f).sin() / (PI * f)).powi(2)))
        .collect();
    let ticks = [(-1.0, "fc−fb".to_owned()), (0.0, "fc".to_owned()), (1.0, "fc+fb".to_owned())];
    let rate = |decibels: f64| (decibels, libm::erfc(10f64.powf(decibels / 20.0)) / 2.0);
    let rates: Vec<_> = (0..=44).map(|step| rate(f64::from(step) / 4.0)).collect();
    let blocks = texts(&[
        "square-law device",
        "band-pass filter",
        "divide by two",
        "synchronous demodulator",
        "integrate and decide",
    ]);
    [
        (
            "waveforms",
            waveforms(
                &texts(&["1", "0", "1", "1"]),
                &[Waveform::levels("NRZ", &levels), carrier],
                None,
            ),
        ),
        ("spectrum", spectrum(&lobes, &ticks)),
        ("error-rate", error_rate_curve(&rates, Some(rate(8.0)))),
        (
            "receiver",
            BlockDiagram {
                input: "BPSK",
                blocks: &blocks,
                output: "bits",
                joins_at: Some(3),
                lit: Some(1),
            }
            .figure(),
        ),
    ]
}

pub fn all() -> Vec<(&'static str, Figure)> {
    let matrix = |rows: &[&str]| Matrix::new(rows[0].len(), rows.iter().map(|row| Bits::of(row)));
    let (checks, parity_check) =
        (matrix(&["1011", "1110", "0111"]), matrix(&["1011100", "1110010", "0111001"]));
    let gates: Vec<Vec<_>> =
        (0..7).map(|bit| parity_check.column(bit).iter().map(Some).collect()).collect();
    let live = Some(MeggittState { syndrome: known("101"), buffer: known("1011011") });
    let (four, eight) = (machine(2, &[7, 5]), machine(3, &[13, 15]));
    let mut figures = vec![
        ("encoder", register(0b1011, Feed::High, Some(("10?", "01", true)))),
        ("encoder-all-taps", register(0b11111, Feed::High, Some(("1011", "0110100101", false)))),
        ("encoder-crc-16", register(0x18005, Feed::High, None)),
        ("divider", register(0b10011, Feed::Low, Some(("1000", "1101", true)))),
        ("matrix-encoder", encoder_circuit(&checks, false)),
        ("matrix-encoder-half-typed", encoder_circuit(&matrix(&["1011", "0100", "0000"]), true)),
        ("syndrome", syndrome_circuit(&parity_check)),
        ("decoder", decoder_circuit(&parity_check, &gates)),
        (
            "meggitt",
            MeggittDecoder { length: 7, stages: 3, taps: vec![0, 1], pattern: known("101"), live }
                .figure(),
        ),
        ("convolutional", convolutional(&[2], &[&[7], &[5]])),
        ("convolutional-two-inputs", convolutional(&[1, 1], &[&[3, 2], &[2, 1], &[3, 1]])),
        ("states-two", machine(1, &[3, 2]).state_diagram(|_| false)),
        ("states-four", four.state_diagram(|index| index == 4)),
        ("states-eight", eight.state_diagram(|_| false)),
        ("tree", four.code_tree(3, &Bits::of("10"))),
        ("tree-deep", eight.code_tree(7, &Bits::of("10110"))),
        ("trellis-four", trellis(four, 4, &[]).figure()),
        ("trellis-eight", trellis(eight, 5, &[0, 4, 2, 5, 6]).figure()),
        ("viterbi", viterbi()),
    ];
    figures.extend(plots());
    figures
}
