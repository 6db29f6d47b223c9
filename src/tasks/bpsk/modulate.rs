//! From bits to NRZ levels to the phase of the carrier.

use std::f64::consts::{PI, TAU};

use crate::algebra::Bits;
use crate::codes::bpsk::{levels, phases};
use crate::figure::{Figure, Waveform, waveforms};
use crate::given::{Given, Result};
use crate::notation::text::{excerpt, join, listed, value_of};
use crate::notation::{Reading, read_bits, read_number};
use crate::step::format::{Count, Format};
use crate::step::{Describe, Effort, Exhibit, Slip, Typed, Wording, Work};
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

pub const TASK: Task = Task {
    name: "bpsk-modulate",
    skill: "bpsk-modulate",
    title: "BPSK modulation",
    topic: Topic::Bpsk,
    needs: &[],
    keys: &[Key::required("message", "The bits to send, in time order")],
    code: None,
    numbers,
    prepare,
};

/// An NRZ level. A 0 is read too, so that it can be named as a slip.
#[derive(Clone)]
struct Level;

impl Format for Level {
    type Value = i8;

    fn read(&self, text: &str) -> Reading<i8> {
        match value_of(text).replace(' ', "").trim_end_matches(['V', 'v']) {
            "+1" | "1" | "+" | "+1.0" | "1.0" => Ok(1),
            "-1" | "-" | "-1.0" => Ok(-1),
            "0" => Ok(0),
            other => Err(format!("'{}' is not a level: type +1 or -1", excerpt(other))),
        }
    }

    fn write(&self, level: &i8) -> String {
        if *level == 0 { "0".into() } else { format!("{level:+}") }
    }

    fn typed(&self) -> Typed {
        Typed::Text("+1 or -1".into())
    }
}

/// A phase in whole degrees, below 360.
#[derive(Clone)]
struct Phase;

impl Format for Phase {
    type Value = u16;

    fn read(&self, text: &str) -> Reading<u16> {
        let text = value_of(text).to_lowercase().replace("\\pi", "π").replace("pi", "π");
        // A longer name comes before those that begin it.
        let units = ["degrees", "degree", "deg", "°", "º", "radians", "radian", "rad"];
        let text = units.iter().fold(text, |text, unit| text.replace(unit, ""));

        let times_pi = text.trim().strip_suffix('π');
        let degrees = match times_pi.map(|times| times.trim_end_matches(['*', ' '])) {
            Some("" | "+" | "-") => 180.0,
            Some(times) => 180.0 * read_number(times, "")?.value,
            None => match read_number(&text, "")?.value {
                radians if (radians.abs() - PI).abs() < 0.05 => 180.0,
                radians if (radians.abs() - TAU).abs() < 0.05 => 0.0,
                degrees => degrees,
            },
        };
        Ok(degrees.round().rem_euclid(360.0) as u16)
    }

    fn write(&self, degrees: &u16) -> String {
        degrees.to_string()
    }

    fn show(&self, degrees: &u16) -> String {
        format!("{degrees}°")
    }

    fn typed(&self) -> Typed {
        Typed::Text("an angle in degrees, or in radians with pi".into())
    }
}

fn numbers(draw: &mut Draw) {
    let length = draw.length("message", [4..=5, 6..=7, 7..=8]);
    // Both symbols appear wherever there is room for them.
    let ones = draw.dice.within(length.div_ceil(3)..=(2 * length / 3).max(1));
    let message = draw.dice.pattern(length, ones);
    draw.set("message", message);
}

fn prepare(given: &Given) -> Result<Exercise> {
    let message = given.fields.required("message", "101100", read_bits)?;
    given.table_fits(message.len(), 1, "bpsk-bandwidth")?;
    let statement =
        format!("Send {message} by BPSK. A 1 leaves the carrier as it is, and a 0 inverts it.");
    Ok(Exercise::new(statement, move |work| walk(work, &message)))
}

fn plot(message: &Bits, signal: Waveform, focus: Option<usize>) -> Figure {
    waveforms(
        &message.iter().map(|bit| u8::from(bit).to_string()).collect::<Vec<_>>(),
        &[signal],
        focus,
    )
}

fn carrier(phases: &[u16]) -> Waveform {
    let description = format!("phases {}", listed(phases.iter().map(|phase| Phase.show(phase))));
    Waveform::sampled("BPSK signal", &description, phases.len(), |bit, time| {
        (TAU * time + f64::from(phases[bit]).to_radians()).sin()
    })
}

fn walk(work: &mut Work, message: &Bits) {
    let levels = ask_levels(work, message);
    let phases = ask_phases(work, message, &levels);
    ask_reversals(work, message, &phases);
}

fn ask_levels(work: &mut Work, message: &Bits) -> Vec<i8> {
    let right = levels(message);
    let bits = message.clone();

    work.table("levels", Level, right.clone())
        .result()
        .effort(Effort::Line)
        .keeps_figure()
        .row_working(|bit| match message.get(bit) {
            true => "A 1 leaves the carrier as it is, so its level is +1.".into(),
            false => "A 0 inverts the carrier, so its level is −1.".into(),
        })
        .wording(|| {
            Wording::new("levels", "Give the NRZ level b(t) for each bit. Its size is 1.").hints(
                "The level multiplies the carrier, so it must keep the carrier or invert it, and \
                 never switch it off.",
                format!(
                    "Go along {message}. Each 1 takes the positive level, and each 0 the negative."
                ),
                format!(
                    "The levels are {}.",
                    join(right.iter().map(|level| Level.write(level)), " ")
                ),
            )
        })
        .column("bit", || message.iter().map(u8::from))
        .headers(|| ["level"])
        .figure(move |levels, row| {
            let levels: Vec<f64> = levels.iter().copied().map(f64::from).collect();
            plot(&bits, Waveform::levels("b(t)", &levels), Some(row))
        })
        .slip(Slip::OppositeLevels, || right.iter().map(|level| -level).collect())
        .row_slip(Slip::OnOffKeying, |_| Some(0))
        .ask()
}

fn ask_phases(work: &mut Work, message: &Bits, levels: &[i8]) -> Vec<u16> {
    let right = phases(levels);
    let bits = message.clone();

    work.table("phases", Phase, right.clone())
        .result()
        .effort(Effort::Line)
        .keeps_figure()
        .row_working(|bit| match right[bit] {
            0 => "A positive level shifts nothing: 0°.".into(),
            _ => "A negative level turns the carrier over, which is half a cycle: 180°.".into(),
        })
        .wording(|| {
            Wording::new("phases", "Give the carrier's phase shift during each bit.").hints(
                "The signal is b(t) times the carrier, and inverting a sinusoid shifts its phase.",
                "A positive level shifts nothing. A negative level shifts the carrier by half a \
                 cycle.",
                format!(
                    "The phases are {}.",
                    join(right.iter().map(|phase| Phase.show(phase)), " ")
                ),
            )
        })
        .column("bit", || message.iter().map(u8::from))
        .headers(|| ["phase"])
        .figure(move |phases, row| plot(&bits, carrier(phases), Some(row)))
        .slip(Slip::OppositeLevels, || right.iter().map(|phase| 180 - phase).collect())
        .ask()
}

fn ask_reversals(work: &mut Work, message: &Bits, phases: &[u16]) {
    let jumps: Vec<usize> =
        (1..phases.len()).filter(|&bit| phases[bit - 1] != phases[bit]).collect();
    work.step("reversals", Count, jumps.len())
        .effort(Effort::Unasked)
        .wording(|| {
            Wording::new("reversals", "How many times does the signal reverse its phase?").hints(
                "The carrier runs on smoothly while the bit stays the same.",
                format!("Count the places in {message} where a bit differs from the next."),
                format!(
                    "It reverses after these bits: {}. That makes {}.",
                    listed(&jumps),
                    jumps.len()
                ),
            )
        })
        .shows(|| [Exhibit::Figure(plot(message, carrier(phases), None))])
        .ask();
}
