//! The receiver that recovers its carrier by squaring.

use std::f64::consts::TAU;

use crate::figure::{BlockDiagram, Figure, Waveform, waveforms};
use crate::given::{Dice, Given, Result};
use crate::notation::text::join;
use crate::step::format::{Arrangement, Choice, Format, Real};
use crate::step::{Describe, Effort, Exhibit, Wording, Work};
use crate::tasks::working::quantities::{positive, with_prefix};
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

pub const TASK: Task = Task {
    name: "bpsk-receiver",
    skill: "bpsk-receiver",
    title: "The BPSK receiver",
    topic: Topic::Bpsk,
    needs: &["bpsk-modulate"],
    keys: &[Key::optional("carrier", "The carrier frequency, in Hz")],
    code: None,
    numbers,
    prepare,
};

struct Block {
    name: &'static str,
    idea: &'static str,
    method: &'static str,
    working: &'static str,
}

/// In the order of the signal.
const BLOCKS: [Block; 5] = [
    Block {
        name: "square-law device",
        idea: "Squaring loses the sign, and the sign is all that carries the data.",
        method: "Square b(t) cos ωt. Use b² = 1, and the double-angle formula for cos².",
        working: "b² cos² ωt = ½ + ½ cos 2ωt, whatever the bit.",
    },
    Block {
        name: "band-pass filter",
        idea: "The filter passes a narrow band, and stops a constant.",
        method: "Split its input into a constant and a tone, and keep the part that gets through.",
        working: "The constant ½ is stopped, which leaves cos 2ωt.",
    },
    Block {
        name: "divide by two",
        idea: "The divider works on the frequency, not on the amplitude.",
        method: "It gives one cycle for every two that it takes in.",
        working: "Half of 2ω is ω, so this is the recovered carrier, cos ωt.",
    },
    Block {
        name: "synchronous demodulator",
        idea: "The demodulator is a multiplier with two inputs.",
        method: "Multiply the received b(t) cos ωt by the recovered carrier, then use the \
                 double-angle formula.",
        working: "b(t) cos² ωt = b(t)(½ + ½ cos 2ωt).",
    },
    Block {
        name: "integrate and decide",
        idea: "Over a whole number of cycles, a sinusoid integrates to zero.",
        method: "Integrate each term of the product over one bit, and take the sign of what is \
                 left.",
        working: "The term in cos 2ωt vanishes. What is left has the sign of the bit, so the \
                  output is b(t).",
    },
];

/// The place in [`BLOCKS`] at which the recovered carrier meets the received signal.
const DEMODULATOR: usize = 3;

/// A formula, and its value for a level b and a phase ωt.
type Signal = (&'static str, fn(f64, f64) -> f64);

const RECEIVED: Signal = ("b(t) cos ωt", |b, phase| b * phase.cos());

/// What leaves each of [`BLOCKS`], then what leaves none.
const SIGNALS: [Signal; 7] = [
    ("½ + ½ cos 2ωt", |_, phase| 0.5 + 0.5 * (2.0 * phase).cos()),
    ("cos 2ωt", |_, phase| (2.0 * phase).cos()),
    ("cos ωt", |_, phase| phase.cos()),
    ("b(t)(½ + ½ cos 2ωt)", |b, phase| b * (0.5 + 0.5 * (2.0 * phase).cos())),
    ("b(t)", |b, _| b),
    ("b(t) cos 2ωt", |b, phase| b * (2.0 * phase).cos()),
    ("cos ½ωt", |_, phase| (phase / 2.0).cos()),
];

/// Indices into [`BLOCKS`] and [`SIGNALS`], in the order that they are shown.
struct Shuffle {
    blocks: Vec<usize>,
    signals: Vec<usize>,
}

fn numbers(draw: &mut Draw) {
    let digits = draw.dice.within(draw.level.of([1..=9, 10..=99, 100..=999]));
    let unit = draw.dice.pick(&["kHz", "MHz"]);
    draw.set("carrier", format!("{digits} {unit}"));
}

fn prepare(given: &Given) -> Result<Exercise> {
    let carrier = positive(given, "carrier", "Hz")?;
    let mut dice = Dice::new(carrier.map_or(0, f64::to_bits), TASK.skill);
    let shuffle = Shuffle {
        blocks: shuffled(&mut dice, BLOCKS.len()),
        signals: shuffled(&mut dice, SIGNALS.len()),
    };
    let frequency =
        carrier.map(|hertz| format!(" The carrier is at {}.", with_prefix(hertz, "Hz")));
    let statement = format!(
        "A BPSK receiver takes in b(t) cos ωt, where b(t) is +1 or −1, and recovers the carrier \
         from it.{} Build the receiver, and follow the signal through it.",
        frequency.unwrap_or_default()
    );

    Ok(Exercise::new(statement, move |work| {
        let order = ask_order(work, &shuffle.blocks);
        let mut fed = RECEIVED.0;
        for (place, block) in (1..).zip(order) {
            fed = ask_signal(work, place, block, fed, &shuffle.signals);
        }
        if let Some(hertz) = carrier {
            ask_tuning(work, hertz);
        }
    }))
}

/// An order in which nothing is next to its true neighbour.
fn shuffled(dice: &mut Dice, count: usize) -> Vec<usize> {
    let mut order: Vec<usize> = (0..count).collect();
    while order.windows(2).any(|pair| pair[0].abs_diff(pair[1]) == 1) {
        dice.shuffle(&mut order);
    }
    order
}

fn place_of(item: usize, shown: &[usize]) -> usize {
    shown.iter().position(|&other| other == item).unwrap_or(0)
}

/// Returns the blocks in the student's order, if that uses them all.
fn ask_order(work: &mut Work, shown: &[usize]) -> Vec<usize> {
    let lines: Vec<String> = shown.iter().map(|&block| BLOCKS[block].name.to_owned()).collect();
    let format = Arrangement { lines: lines.clone() };
    let names = lines;
    let right: Vec<usize> = (0..BLOCKS.len()).map(|block| place_of(block, shown)).collect();

    let chosen = work
        .step("order", format.clone(), right.clone())
        .result()
        .keeps_figure()
        .wording(|| {
            Wording::new("order", "Put the blocks in order, from the received signal to the bits.")
                .hints(
                    "The receiver first makes a clean copy of the carrier, and then uses it to \
                     demodulate.",
                    "Three blocks recover the carrier: one removes the data, one picks out a \
                     tone, and one corrects its frequency.",
                    format!(
                        "{}: {}.",
                        format.write(&right),
                        join(BLOCKS.iter().map(|block| block.name), ", then ")
                    ),
                )
        })
        .figure(move |chosen| {
            let placed = chosen.map_or(&[][..], Vec::as_slice);
            let name =
                |place: usize| placed.get(place).map_or("?".into(), |&line| names[line].clone());
            let blocks: Vec<String> = (0..names.len()).map(name).collect();
            BlockDiagram {
                input: "received",
                blocks: &blocks,
                output: "bits",
                joins_at: Some(DEMODULATOR),
                lit: placed.len().checked_sub(1),
            }
            .figure()
        })
        .ask();

    let order = if chosen.len() == right.len() { chosen } else { right };
    order.into_iter().map(|line| shown[line]).collect()
}

fn plot((formula, value): Signal) -> Figure {
    const LEVELS: [f64; 3] = [1.0, -1.0, 1.0];
    let signal = Waveform::sampled(formula, "as its formula", LEVELS.len(), |bit, time| {
        value(LEVELS[bit], TAU * time)
    });
    waveforms(&LEVELS.map(|level| format!("b = {level:+}")), &[signal], None)
}

fn ask_signal(
    work: &mut Work,
    place: usize,
    block: usize,
    fed: &str,
    shown: &[usize],
) -> &'static str {
    let signals: Vec<Signal> = shown.iter().map(|&signal| SIGNALS[signal]).collect();
    let Block { name, idea, method, working } = BLOCKS[block];
    let format = Choice::one(signals.iter().map(|signal| signal.0));

    let chosen = work
        .step(&format!("signal-{place}"), format, vec![place_of(block, shown)])
        .result()
        .wording(|| {
            Wording::new(
                format!("signal {place}"),
                format!("Which signal leaves block {place}? Ignore any gain."),
            )
            .hints(idea, method, working)
        })
        .keeps_figure()
        .recalls(|| {
            let inputs = if place == DEMODULATOR + 1 {
                format!("{} and {fed}", RECEIVED.0)
            } else {
                fed.to_owned()
            };
            [Exhibit::Text(format!("{inputs} → {name} → ?"))]
        })
        .figure(move |chosen| plot(chosen.map_or(RECEIVED, |chosen| signals[chosen[0]])))
        .ask();
    SIGNALS[shown[chosen[0]]].0
}

fn ask_tuning(work: &mut Work, carrier: f64) {
    work.step("filter-frequency", Real { tolerance: 0.002, unit: "Hz" }, 2.0 * carrier)
        .effort(Effort::Unasked)
        .wording(|| {
            let given = with_prefix(carrier, "Hz");
            Wording::new("tuning", "To what frequency is the band-pass filter tuned?").hints(
                "The filter picks out the tone that squaring makes.",
                format!("The carrier, cos ωt, is at {given}. Write cos² ωt without a square."),
                format!(
                    "The tone is cos 2ωt, at 2 × {given} = {}.",
                    with_prefix(2.0 * carrier, "Hz")
                ),
            )
        })
        .ask();
}
