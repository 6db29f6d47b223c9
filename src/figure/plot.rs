//! One curve on labelled axes: a spectrum, or an error rate.

use super::Figure;
use super::drawing::{Align, Drawing, Ink, Tip, text_width};
use super::words::listed;
use crate::notation::text::superscript;
use crate::notation::write_number;

const ROWS: i32 = 8;
const WIDTHS: [i32; 5] = [64, 56, 46, 34, 28];

/// Everything is placed as a fraction of its axis, from 0 to 1.
struct Plot {
    points: Vec<(f64, f64)>,
    x_ticks: Vec<(f64, String)>,
    y_ticks: Vec<(f64, String)>,
    x_title: &'static str,
    y_title: &'static str,
    marked: Option<((f64, f64), String)>,
}

/// Power against frequency, in any units, with a label at each of the `ticks`.
pub fn spectrum(points: &[(f64, f64)], ticks: &[(f64, String)]) -> Figure {
    let points: Vec<_> =
        points.iter().copied().filter(|(f, power)| f.is_finite() && power.is_finite()).collect();
    let (Some(across), Some((_, peak))) =
        (range(points.iter().map(|point| point.0)), range(points.iter().map(|point| point.1)))
    else {
        return Figure::note("There is no spectrum to draw.");
    };
    let spoken = |(at, label): &(f64, String)| {
        let nearest = points.iter().min_by(|a, b| (a.0 - at).abs().total_cmp(&(b.0 - at).abs()));
        format!("{:.0}% at {label}", nearest.map_or(0.0, |point| 100.0 * point.1 / peak))
    };
    let description = format!(
        "A power spectrum. Its height as a share of the peak: {}.",
        listed(ticks.iter().map(spoken))
    );
    let plot = Plot {
        points: points.iter().map(|&(f, power)| (fraction(f, across), power / peak)).collect(),
        x_ticks: ticks.iter().map(|(f, label)| (fraction(*f, across), label.clone())).collect(),
        y_ticks: Vec::new(),
        x_title: "f",
        y_title: "power density",
        marked: None,
    };
    plot.figure(description)
}

/// The probability of a bit error, on a log scale, against Eb/N₀ in dB.
pub fn error_rate_curve(points: &[(f64, f64)], marked: Option<(f64, f64)>) -> Figure {
    let plottable =
        |&(decibels, rate): &(f64, f64)| decibels.abs() <= 1000.0 && rate > 0.0 && rate <= 1.0;
    let points: Vec<_> = points.iter().copied().filter(plottable).collect();
    let marked = marked.filter(plottable);
    let all = || points.iter().chain(&marked);
    let (Some(across), Some((lowest, _))) =
        (range(all().map(|point| point.0)), range(all().map(|point| point.1)))
    else {
        return Figure::note("There is no error rate to draw.");
    };
    // Every second row has a tick, at a whole power of ten.
    let decades_per_tick = (-lowest.log10() / 4.0).ceil().max(1.0) as i32;
    let place = |(decibels, rate): (f64, f64)| {
        (fraction(decibels, across), 1.0 + rate.log10() / f64::from(4 * decades_per_tick))
    };
    let apart = ((across.1 - across.0) / 7.0).ceil().max(1.0);
    let x_ticks = (0..8).map(|tick| ((across.0 / apart).ceil() + f64::from(tick)) * apart);
    let spoken = |&(decibels, rate): &(f64, f64)| format!("{rate:.1e} at {decibels:.1} dB");
    let ends = listed([points.first(), points.last()].into_iter().flatten().map(spoken));
    let mark =
        marked.map(|point| format!(" The marked point is {}.", spoken(&point))).unwrap_or_default();
    let plot = Plot {
        points: points.iter().copied().map(place).collect(),
        x_ticks: x_ticks
            .map(|decibels| (fraction(decibels, across), decibels.to_string()))
            .collect(),
        y_ticks: (0..=4)
            .map(|tick| (1.0 - f64::from(tick) / 4.0, power_of_a_tenth(tick * decades_per_tick)))
            .collect(),
        x_title: "dB",
        y_title: "bit error probability against Eb/N₀",
        marked: marked.map(|point| (place(point), format!("{:.1e}", point.1))),
    };
    plot.figure(format!(
        "Bit error probability against Eb/N₀, on a log scale. The curve's ends: {ends}.{mark}"
    ))
}

/// A function on plain axes.
#[derive(Clone, Copy)]
pub struct Graph {
    pub function: fn(f64) -> f64,
    /// The ends of the x axis.
    pub across: (f64, f64),
    pub x_title: &'static str,
    pub y_title: &'static str,
}

impl Graph {
    const POINTS: i32 = 64;

    /// A student's value at `x` is marked, so that they can see whether it lies on the curve.
    pub fn marking(self, x: f64, y: Option<f64>) -> Figure {
        let (from, to) = self.across;
        let along = |point: i32| from + (to - from) * f64::from(point) / f64::from(Self::POINTS);
        let points = (0..=Self::POINTS).map(along).map(|x| (x, (self.function)(x)));
        let points: Vec<(f64, f64)> = points.filter(|(_, y)| y.is_finite()).collect();
        let Some((low, high)) = range(points.iter().map(|point| point.1)) else {
            return Figure::note("There is no curve to draw.");
        };

        // Every second row has a tick, at a whole number.
        let apart = ((high - low.floor()) / 4.0).ceil();
        let up = (low.floor(), low.floor() + 4.0 * apart);
        let place = |(x, y): (f64, f64)| (fraction(x, self.across), fraction(y, up));
        let ticks = |(from, to): (f64, f64)| {
            let tick = |share: f64| (share, write_number(from + (to - from) * share));
            [0.0, 0.25, 0.5, 0.75, 1.0].map(tick).into()
        };

        let plot = Plot {
            points: points.into_iter().map(place).collect(),
            x_ticks: ticks(self.across),
            y_ticks: ticks(up),
            x_title: self.x_title,
            y_title: self.y_title,
            marked: y.map(|y| (place((x, y)), write_number(y))),
        };
        plot.figure(format!("A graph of {} against {}.", self.y_title, self.x_title))
    }
}

fn range(values: impl Iterator<Item = f64>) -> Option<(f64, f64)> {
    values
        .map(|value| (value, value))
        .reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
        .filter(|(low, high)| low < high)
}

fn fraction(value: f64, (low, high): (f64, f64)) -> f64 {
    (value - low) / (high - low)
}

fn power_of_a_tenth(exponent: i32) -> String {
    if exponent == 0 { "1".to_owned() } else { format!("10{}", superscript(-exponent)) }
}

impl Plot {
    fn figure(&self, description: String) -> Figure {
        Figure {
            description,
            screens: WIDTHS.map(|width| self.layout(width, false)).into(),
            paper: self.layout(56, true).into(),
        }
    }

    fn layout(&self, width: i32, paper: bool) -> Drawing {
        let mut drawing = Drawing::default();

        self.draw_axes(&mut drawing, width, paper);

        let points: Vec<_> = self
            .points
            .iter()
            .copied()
            .filter(|&(x, y)| inside(x) && inside(y))
            .map(|point| place(point, width))
            .collect();
        drawing.curve(points, Ink::Strong);

        self.draw_mark(&mut drawing, width, paper);
        drawing
    }

    fn draw_axes(&self, drawing: &mut Drawing, width: i32, paper: bool) {
        let place = |point| place(point, width);
        let cell = |point| cell(point, width);

        // On a screen a cell cannot hold both an axis and the curve.
        let gap = i32::from(!paper);
        let axis = ROWS + gap;
        drawing.wire([(-gap, 0), (-gap, axis), (width + 1, axis)], Tip::Bare);
        drawing.text((-1, -1), Align::Left, self.y_title, Ink::Faint);
        drawing.text((width + 3, axis), Align::Left, self.x_title, Ink::Faint);

        let mut free = i32::MIN;
        for (at, label) in self.x_ticks.iter().filter(|tick| inside(tick.0)) {
            let x = cell((*at, 0.0)).0;
            let half = text_width(label) / 2;
            if paper {
                drawing.curve([place((*at, 0.0)), place((*at, 1.0))], Ink::Faint).dashed = true;
            } else {
                drawing.wire([(x, axis + 1), (x, axis)], Tip::Bare);
            }
            // A label that would touch the one before drops a row.
            let crowded = x - half <= free;
            drawing.text((x, axis + 1 + i32::from(crowded)), Align::Centre, label, Ink::Plain);
            free = if crowded { free } else { x + half + 1 };
        }

        for (at, label) in &self.y_ticks {
            let y = cell((0.0, *at)).1;
            drawing.text((-2 - gap, y), Align::Right, label, Ink::Plain);
            if paper {
                drawing.curve([place((0.0, *at)), place((1.0, *at))], Ink::Faint).dashed = true;
            } else {
                drawing.wire([(-2, y), (-1, y)], Tip::Bare);
            }
        }
    }

    fn draw_mark(&self, drawing: &mut Drawing, width: i32, paper: bool) {
        if let Some((point, label)) =
            self.marked.as_ref().filter(|(point, _)| inside(point.0) && inside(point.1))
        {
            let (x, y) = cell(*point, width);
            if paper {
                // The middle of a cell would be visibly off the curve.
                let (across, down) = place(*point, width);
                let corners =
                    [(0.4, 0.0), (0.0, 0.2), (-0.4, 0.0), (0.0, -0.2), (0.4, 0.0), (0.0, 0.2)];
                drawing.curve(corners.map(|corner| (across + corner.0, down + corner.1)), Ink::Lit);
            } else {
                drawing.text((x, y), Align::Centre, "◆", Ink::Lit);
            }
            let (at, align) = if x > width / 2 {
                ((x - 3, (y + 1).min(ROWS)), Align::Right)
            } else {
                ((x + 3, (y - 1).max(0)), Align::Left)
            };
            drawing.text(at, align, label, Ink::Lit);
        }
    }
}

fn inside(fraction: f64) -> bool {
    (0.0..=1.0).contains(&fraction)
}

/// Where a point, given as fractions of the two axes, falls in a plot of this width.
fn place((x, y): (f64, f64), width: i32) -> (f64, f64) {
    (x * f64::from(width), (1.0 - y) * f64::from(ROWS))
}

fn cell(point: (f64, f64), width: i32) -> (i32, i32) {
    let (x, y) = place(point, width);
    (x.round() as i32, y.round() as i32)
}
