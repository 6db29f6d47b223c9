//! Signals against time, one above another.

use super::Figure;
use super::drawing::{Align, Drawing, Ink};
use super::words::listed;

const MAX_INTERVALS: usize = 64;
const SAMPLES_PER_INTERVAL: usize = 96;

#[derive(Clone, Debug)]
pub struct Waveform {
    pub name: String,
    /// What the signal does, in words, for those who cannot see it.
    pub description: String,
    /// Time in bit intervals, and value.
    pub points: Vec<(f64, f64)>,
}

impl Waveform {
    /// A signal that holds one level for each bit interval.
    pub fn levels(name: &str, levels: &[f64]) -> Self {
        let points = (0..)
            .zip(levels)
            .flat_map(|(start, &level)| [(f64::from(start), level), (f64::from(start + 1), level)]);
        let description =
            format!("levels {}", listed(levels.iter().map(|level| format!("{level:+}"))));
        Self { name: name.to_owned(), description, points: points.collect() }
    }

    /// `signal` is given the number of a bit interval and the time since 0, in intervals.
    pub fn sampled(
        name: &str,
        description: &str,
        intervals: usize,
        signal: impl Fn(usize, f64) -> f64,
    ) -> Self {
        let samples = (0..intervals.min(MAX_INTERVALS))
            .flat_map(|bit| (0..=SAMPLES_PER_INTERVAL).map(move |sample| (bit, sample)));
        let point = |(bit, sample)| {
            let time = bit as f64 + sample as f64 / SAMPLES_PER_INTERVAL as f64;
            (time, signal(bit, time))
        };
        Self {
            name: name.to_owned(),
            description: description.to_owned(),
            points: samples.map(point).collect(),
        }
    }
}

/// The signals over as many bit intervals as there are `headings`. Each is scaled to its own peak,
/// about its zero line.
pub fn waveforms(headings: &[String], signals: &[Waveform], focus: Option<usize>) -> Figure {
    if !(1..=MAX_INTERVALS).contains(&headings.len()) {
        return Figure::note("Waveforms of 1 to 64 bits are drawn here.");
    }
    let spoken: String =
        signals.iter().map(|signal| format!(" {}: {}.", signal.name, signal.description)).collect();
    let description =
        format!("Waveforms over the bit intervals {}.{spoken}", listed(headings.to_vec()));
    let layout = |step: i32| Drawing {
        focus: focus.map(|interval| step * interval.min(headings.len()) as i32 + step / 2),
        ..layout(headings, signals, step)
    };
    let mut paper = layout(12);
    // Typeset names are taller than a row, and would touch the headings.
    paper.texts.iter_mut().filter(|text| text.at.1 == 0).for_each(|heading| heading.at.1 = -1);
    Figure { description, screens: [20, 16, 14, 12, 10, 8].map(layout).into(), paper: paper.into() }
}

fn layout(headings: &[String], signals: &[Waveform], step: i32) -> Drawing {
    let mut drawing = Drawing::default();
    let intervals = headings.len() as f64;
    for (interval, heading) in (0..).zip(headings) {
        drawing.text((step * interval + step / 2, 0), Align::Centre, heading, Ink::Strong);
    }
    for (index, signal) in (0..).zip(signals) {
        let row = 4 * index + 3;
        let zero = f64::from(4 * index + 3);
        drawing.text((-2, row - 2), Align::Left, &signal.name, Ink::Plain);
        drawing.text((-2, row), Align::Left, "0", Ink::Faint);
        drawing.curve([(0.0, zero), (f64::from(step) * intervals, zero)], Ink::Faint);
        for x in (0..=headings.len()).map(|edge| edge as f64 * f64::from(step)) {
            drawing.curve([(x, zero - 1.2), (x, zero + 1.2)], Ink::Faint).dashed = true;
        }
        let shown = signal
            .points
            .iter()
            .filter(|(time, value)| (0.0..=intervals).contains(time) && value.is_finite());
        let peak = shown.clone().fold(f64::MIN_POSITIVE, |peak, point| peak.max(point.1.abs()));
        let points: Vec<_> = shown
            .map(|&(time, value)| (time * f64::from(step), zero - value / peak * 1.2))
            .collect();
        drawing.curve(points, Ink::Strong);
    }
    drawing
}
