//! The code tree of a convolutional encoder.

use super::drawing::{Align, Drawing, Ink, Point, Tip, text_width};
use super::words::listed;
use super::{Branch, Figure, Machine};
use crate::algebra::Bits;

const MAX_DEPTH: usize = 64;
const MAX_FORK: usize = 8;
const MAX_BRANCHES: usize = 1024;

struct Tree<'a> {
    machine: &'a Machine,
    path: &'a [&'a Branch],
    depth: usize,
    /// Whether branches off the path are followed too.
    whole: bool,
    /// The columns of a level.
    step: i32,
    /// Whether labels go above their branches, and not on them.
    paper: bool,
}

impl Machine {
    /// The tree to `depth` levels, with the path of the input bits `taken` lit. A tree with too
    /// many leaves keeps only the forks along that path, and the one at its end.
    pub fn code_tree(&self, depth: usize, taken: &Bits) -> Figure {
        let fork = self
            .branches
            .iter()
            .take(MAX_BRANCHES)
            .map(|branch| self.leaving(branch.from).len())
            .max()
            .unwrap_or(0);
        if !(1..=MAX_DEPTH).contains(&depth)
            || !(1..=MAX_FORK).contains(&fork)
            || self.branches.len() > MAX_BRANCHES
        {
            return Figure::note("This code tree cannot be drawn.");
        }
        let mut path = self.walk(taken);
        path.truncate(depth);
        let label =
            self.branches.iter().map(|branch| branch.output.len() as i32).max().unwrap_or(0);
        let leaves = fork.max(2).saturating_pow(depth as u32);
        let layout = |step, whole, paper| {
            Tree { machine: self, path: &path, depth, whole, step, paper }.drawing()
        };
        let state = text_width(&self.name(0));
        let screens = [state + 8, state + 6, 5, 4, 3]
            .map(|room| layout(label + room, leaves <= 4, false))
            .into();

        let forks = std::iter::once(0).chain(path.iter().map(|branch| branch.to)).take(depth).map(
            |state| {
                let outputs = self
                    .leaving(state)
                    .into_iter()
                    .map(|branch| format!("{} sends {}", branch.input, branch.output));
                format!(" From state {}: {}.", self.name(state), listed(outputs))
            },
        );
        let sent = listed(path.iter().map(|branch| branch.output.to_string()));
        let description = format!(
            "A code tree of depth {depth}, with the lowest input uppermost.{} Outputs along the \
             marked path: {sent}.",
            forks.collect::<String>()
        );
        Figure { description, screens, paper: layout(label + state + 7, leaves <= 16, true).into() }
    }
}

impl Tree<'_> {
    fn drawing(&self) -> Drawing {
        let mut drawing = Drawing::default();
        drawing.wire([(-2, 0), (0, 0)], Tip::Bare).ink =
            if self.path.is_empty() { Ink::Plain } else { Ink::Lit };
        let first = self.machine.leaving(0);
        for (branch, (arrow, y)) in
            [first.first(), first.last()].into_iter().flatten().zip([("▲", -1), ("▼", 1)])
        {
            drawing.text((-2, y), Align::Right, format!("{}{arrow}", branch.input), Ink::Faint);
        }
        self.fork(&mut drawing, 0, (0, 0), 0, true);
        drawing.focus =
            Some(self.step * self.path.len().min(self.depth - 1) as i32 + self.step / 2);
        drawing
    }

    fn fork(
        &self,
        drawing: &mut Drawing,
        state: usize,
        (x, y): Point,
        level: usize,
        on_path: bool,
    ) {
        let branches = self.machine.leaving(state);
        let count = branches.len() as i32;
        let spread = match self.whole {
            true => count.max(2).saturating_pow((self.depth - level - 1) as u32).min(8),
            false => 1 + i32::from(self.paper),
        };
        for (place, branch) in (0..).zip(branches) {
            let lit = on_path && self.path.get(level) == Some(&branch);
            let ink = match lit {
                true => Ink::Lit,
                false if self.path.is_empty() || on_path && level == self.path.len() => Ink::Plain,
                false => Ink::Faint,
            };
            let goes_on = level + 1 < self.depth && (self.whole || lit);
            let end = (x + self.step, y + spread * (2 * place + 1 - count));
            // A stub stops short of the next fork, which may pass its row.
            let stop = if goes_on { end.0 } else { end.0 - 2 };
            drawing.wire([(x, y), (x, end.1), (stop, end.1)], Tip::Bare).ink = ink;
            let output = branch.output.to_string();
            let name = self.machine.name(branch.to);
            let row = end.1 - i32::from(self.paper);
            let roomy = self.step >= text_width(&output) + text_width(&name) + 6;
            let label = if roomy { format!("{output} ({name})") } else { output };
            drawing.text((x + 2, row), Align::Left, label, ink);
            if goes_on {
                self.fork(drawing, branch.to, end, level + 1, lit);
            }
        }
    }
}
