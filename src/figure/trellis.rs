//! The trellis of a convolutional code, bare or part-way through Viterbi decoding.

use super::PaperDrawing;
use crate::notation::write_number;
use std::collections::BTreeSet;

use super::drawing::{Align, Drawing, Ink};
use super::words::listed;
use super::{Branch, Figure, Machine};

const MAX_MEMORY: usize = 4;
const MAX_SECTIONS: usize = 128;
/// More clocks than this do not fit in 80 columns.
const CLOCKS_ACROSS: usize = 7;

/// Starts in the zero state, and shows the branches that can be reached from there.
#[derive(Clone, Debug, Default)]
pub struct Trellis {
    pub machine: Machine,
    /// One for each clock to be drawn.
    pub sections: Vec<TrellisSection>,
    /// The state of the lit path before the first clock and after each, where it is known.
    pub path: Vec<Option<usize>>,
    /// The section to keep in view.
    pub focus: Option<usize>,
    /// The state whose ways in are being compared, in that section.
    pub entering: Option<usize>,
}

/// The branches of one clock, and the nodes at which they end.
#[derive(Clone, Debug, Default)]
pub struct TrellisSection {
    /// Written above: the received bits, say.
    pub heading: String,
    /// Whether the encoder is being flushed, so that only zeros enter.
    pub tail: bool,
    /// The path metric of each state, where it is known.
    pub metrics: Vec<Option<f64>>,
    /// For each state, the state that its survivor comes from, where that is decided.
    pub survivors: Vec<Option<usize>>,
}

impl TrellisSection {
    /// Whether the branch survives, if that is decided.
    fn keeps(&self, branch: &Branch) -> Option<bool> {
        Some(self.survivors.get(branch.to).copied()?? == branch.from)
    }
}

#[derive(Clone, Copy)]
struct Style {
    /// The columns of a section.
    step: i32,
    /// The rows from one state to the next.
    pitch: i32,
    /// Whether input and output are written on every branch, and not in a key beside the states.
    labelled: bool,
    paper: bool,
    /// The first section drawn, and the one after the last.
    clocks: (usize, usize),
}

impl Trellis {
    pub fn figure(&self) -> Figure {
        if self.machine.memory > MAX_MEMORY
            || self.sections.len() > MAX_SECTIONS
            || self.machine.branches.len() > 128
        {
            return Figure::note("This trellis is too large to draw.");
        }
        let binary = (0..self.states()).all(|state| self.machine.leaving(state).len() <= 2);
        let few = binary && self.states() <= 4;
        let label = self
            .machine
            .branches
            .iter()
            .map(|branch| branch.label().len() as i32)
            .max()
            .unwrap_or(0);
        let whole = (0, self.sections.len());
        let screen = |room: i32, clocks: (usize, usize)| {
            let pitch = if self.states() <= 4 { 3 } else { 1 };
            self.layout(Style { step: label + room, pitch, labelled: few, paper: false, clocks })
        };

        let mut screens = Vec::new();
        match self.focus {
            Some(_) if !few && self.is_traced() => {
                screens.extend([6, 2].map(|room| screen(room, whole)))
            }
            // So many branches can be told apart only one clock at a time.
            Some(focus) if !few => {
                screens.extend([26, 18].map(|room| screen(room, self.around(focus, 1))))
            }
            _ if self.sections.len() > 2 * CLOCKS_ACROSS => screens.push(screen(6, whole)),
            _ if self.sections.len() >= CLOCKS_ACROSS - 1 => {
                screens.extend([12, 10, 8, 6, 5].map(|room| screen(room, whole)))
            }
            _ => screens.extend([12, 10, 8, 6].map(|room| screen(room, whole))),
        }
        if let Some(focus) = self.focus.filter(|_| few && self.sections.len() > CLOCKS_ACROSS) {
            screens.push(screen(6, self.around(focus, CLOCKS_ACROSS - 1)));
        }

        if let Some(focus) = self.focus.filter(|_| few && self.entering.is_some()) {
            screens.push(screen(8, self.around(focus, 3)));
        }

        let labelled = binary && self.states() <= 8;
        let style = Style { step: label + 10, pitch: 3, labelled, paper: true, clocks: whole };
        let trellis = self.clone();
        let paper = PaperDrawing::later(move || trellis.layout(style));
        Figure { description: self.description(), screens, paper }
    }

    /// The page of `count` sections that holds `focus`.
    fn around(&self, focus: usize, count: usize) -> (usize, usize) {
        let end = ((focus.min(self.sections.len()) / count + 1) * count).min(self.sections.len());
        (end.saturating_sub(count), end)
    }

    fn states(&self) -> usize {
        1 << self.machine.memory
    }

    fn is_traced(&self) -> bool {
        (0..=self.sections.len()).all(|time| self.marked(time).is_some())
    }

    fn marked(&self, time: usize) -> Option<usize> {
        self.path.get(time).copied().flatten()
    }

    /// How a branch of this section is drawn, if at all, and whether its output is written on it.
    fn look(&self, clock: usize, branch: &Branch, style: Style) -> Option<(Ink, bool)> {
        let from = self.marked(clock);
        let to = self.marked(clock + 1);
        let is_in_play = self.focus == Some(clock)
            && (self.entering == Some(branch.to) || from == Some(branch.from) && to.is_none());
        match self.sections[clock].keeps(branch) {
            _ if (from, to) == (Some(branch.from), Some(branch.to)) => {
                Some((Ink::Lit, style.labelled || style.step > 8))
            }
            _ if !style.labelled && !style.paper && self.is_traced() => None,
            // Where eight survivors cross, the one to follow back must stand clear of the rest.
            Some(true) if !style.labelled && !style.paper && self.focus.is_some() => {
                let is_at_hand = self.focus == Some(clock) && to.is_none_or(|to| to == branch.to);
                Some((if is_at_hand { Ink::Strong } else { Ink::Faint }, false))
            }
            Some(true) => Some((Ink::Plain, style.labelled)),
            // On a screen, beaten branches would bury the survivors.
            Some(false) => style.paper.then_some((Ink::Faint, style.labelled)),
            None if style.paper || self.focus.is_none() => Some((Ink::Plain, style.labelled)),
            None if is_in_play => Some((Ink::Strong, true)),
            // A crowded trellis shows only the choice at hand.
            None => style.labelled.then_some((Ink::Faint, true)),
        }
    }

    /// The branches of each section.
    fn branches(&self) -> Vec<Vec<&Branch>> {
        let mut reached = BTreeSet::from([0]);
        let section = |section: &TrellisSection| {
            let open = |branch: &&Branch| {
                reached.contains(&branch.from)
                    && branch.to < self.states()
                    && (!section.tail || branch.input.is_zero())
            };
            let branches: Vec<&Branch> = self.machine.branches.iter().filter(open).collect();
            reached = branches.iter().map(|branch| branch.to).collect();
            branches
        };
        self.sections.iter().map(section).collect()
    }

    fn description(&self) -> String {
        let name = |state| self.machine.name(state);
        let branch = |branch: &Branch| {
            format!(
                "{} to {} on input {} sends {}",
                name(branch.from),
                name(branch.to),
                branch.input,
                branch.output
            )
        };
        let branches = listed(self.machine.branches.iter().map(branch));
        let mut text = format!(
            "A trellis of {} states and {} clocks. Branches: {branches}.",
            self.states(),
            self.sections.len()
        );
        for (clock, section) in (1..).zip(&self.sections) {
            let node = |state: usize| {
                let from = section
                    .survivors
                    .get(state)
                    .copied()
                    .flatten()
                    .map(|from| format!(" from {}", name(from)));
                Some(format!(
                    "{} has metric {}{}",
                    name(state),
                    write_number((*section.metrics.get(state)?)?),
                    from.unwrap_or_default()
                ))
            };
            let heading = Some(section.heading.clone()).filter(|heading| !heading.is_empty());
            let facts: Vec<String> =
                heading.into_iter().chain((0..self.states()).filter_map(node)).collect();
            if !facts.is_empty() {
                text += &format!(" Clock {clock}: {}.", listed(facts));
            }
        }
        if self.path.iter().flatten().next().is_some() {
            text += &format!(
                " The marked path visits {}.",
                listed(self.path.iter().flatten().copied().map(name))
            );
        }
        text
    }

    fn layout(&self, style: Style) -> Drawing {
        let mut drawing = Drawing::default();
        self.key(&mut drawing, style);
        let (first, end) = style.clocks;
        let branches = self.branches();
        let left_of = |clock: usize| style.step * (clock - first) as i32;

        for (clock, of_clock) in branches.iter().enumerate().take(end).skip(first) {
            let above = (left_of(clock) + style.step / 2, -1 - i32::from(style.paper));
            let heading = &self.sections[clock].heading;
            let heading = match end - first < self.sections.len() && end - first == 1 {
                true => format!("clock {}: {heading}", clock + 1),
                false => heading.clone(),
            };
            drawing.text(above, Align::Centre, heading, Ink::Strong);

            for &branch in of_clock {
                if let Some(look) = self.look(clock, branch, style) {
                    draw_branch(&mut drawing, branch, left_of(clock), look, style);
                }
            }
        }

        for time in first..=end {
            let before = time.checked_sub(1);
            let reached: BTreeSet<usize> = match before {
                Some(clock) => branches[clock].iter().map(|branch| branch.to).collect(),
                None => BTreeSet::from([0]),
            };
            for state in reached {
                let metric = before.and_then(|clock| *self.sections[clock].metrics.get(state)?);
                let at = (left_of(time), style.pitch * state as i32);
                node(&mut drawing, at, metric, self.marked(time) == Some(state));
            }
        }

        drawing.focus = self.focus.map(|clock| left_of(clock.clamp(first, end)) + style.step / 2);
        drawing
    }

    /// Names the states and, unless the branches are labelled, what each sends for each input in
    /// turn.
    fn key(&self, drawing: &mut Drawing, style: Style) {
        let outputs = -5 - self.machine.memory.max(1) as i32;
        for state in 0..self.states() {
            let y = style.pitch * state as i32;
            drawing.text((-3, y), Align::Right, self.machine.name(state), Ink::Strong);
            if !style.labelled {
                let sent: Vec<String> = self
                    .machine
                    .leaving(state)
                    .iter()
                    .map(|branch| branch.output.to_string())
                    .collect();
                drawing.text((outputs + 1, y), Align::Right, sent.join("/"), Ink::Plain);
            }
        }
        if !style.labelled {
            drawing.text((outputs + 1, -1), Align::Right, "sends", Ink::Faint);
        }
    }
}

fn draw_branch(
    drawing: &mut Drawing,
    branch: &Branch,
    left: i32,
    (ink, labelled): (Ink, bool),
    style: Style,
) {
    let from = style.pitch * branch.from as i32;
    let to = style.pitch * branch.to as i32;
    let ends = [(left, from), (left + style.step, to)].map(|(x, y)| (f64::from(x), f64::from(y)));
    drawing.curve(ends, ink).dashed = !branch.input.is_zero();
    // One row from the node that it leaves, no other branch's label can be.
    let at = match to - from {
        _ if !labelled => return,
        // Branches into one state are furthest apart where they start.
        _ if !style.labelled && !style.paper && style.step > 12 => (left + 6, from),
        0 => (left + style.step / 2, from),
        drop if style.labelled => (left + (style.step / drop.abs()).max(1), from + drop.signum()),
        _ => (left + style.step / 2, (from + to) / 2),
    };
    drawing.text(at, Align::Centre, branch.label(), ink);
}

fn node(drawing: &mut Drawing, at: (i32, i32), metric: Option<f64>, lit: bool) {
    let text = match (metric.map(write_number), lit) {
        (Some(metric), true) => format!("[{metric}]"),
        (Some(metric), false) => format!("({metric})"),
        (None, true) => "◆".to_owned(),
        (None, false) => "●".to_owned(),
    };
    drawing.text(at, Align::Centre, text, if lit { Ink::Lit } else { Ink::Strong });
}
