//! A convolutional encoder seen as states and branches, and its state diagram.

use super::Figure;
use super::drawing::{Align, Area, Drawing, Ink, Point, Shape, text_width};
use super::words::listed;
use crate::algebra::Bits;

const MAX_BRANCHES: usize = 128;

/// One row of a state table. A state is the number that its bits spell, the newest bit highest.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Branch {
    pub from: usize,
    pub to: usize,
    pub input: Bits,
    pub output: Bits,
}

impl Branch {
    pub(super) fn label(&self) -> String {
        format!("{}/{}", self.input, self.output)
    }
}

#[derive(Clone, Debug, Default)]
pub struct Machine {
    /// The number of bits in a state.
    pub memory: usize,
    /// The branches known so far.
    pub branches: Vec<Branch>,
}

/// The way that a branch takes through a diagram, and where its label goes.
struct Route {
    ends: (usize, usize),
    points: Vec<Point>,
    label: Point,
}

impl Route {
    fn new(ends: (usize, usize), points: &[Point], label: Point) -> Self {
        Self { ends, points: points.to_vec(), label }
    }
}

/// The left half of a shift register's diagram. Turning it half a circle, and inverting every
/// state, gives the rest.
struct Plan {
    places: Vec<(usize, Point)>,
    routes: Vec<Route>,
    /// The point opposite (0, 0).
    far: Point,
}

impl Plan {
    fn new(memory: usize, room: i32, label_width: i32) -> Option<Self> {
        let half = memory as i32 / 2 + 2;
        let reach = label_width / 2;
        let middle = if memory == 2 { 3 } else { 4 };
        let bottom = 2 * middle;
        let first = 1 << memory.checked_sub(1)?.min(2);
        let second = 6 + reach + room;

        let mut places = vec![(0, (0, middle)), (first, (second, 0))];
        let mut routes = vec![
            Route::new(
                (0, 0),
                &[
                    (-1, middle),
                    (-1, middle - 2),
                    (-half - 3, middle - 2),
                    (-half - 3, middle),
                    (-half, middle),
                ],
                (-4, middle - 3),
            ),
            Route::new((0, first), &[(1, middle), (1, 0), (second - half, 0)], (2 + reach, 1)),
            Route::new(
                (1, 0),
                &[(second - half, bottom), (1, bottom), (1, middle)],
                (2 + reach, bottom - 1),
            ),
        ];

        let far = match memory {
            2 => {
                routes.push(Route::new(
                    (1, 2),
                    &[(second - 1, bottom), (second - 1, 0)],
                    (second - 2 - reach, middle),
                ));
                (2 * second, bottom)
            }
            3 => Self::add_inner_states(
                &mut places,
                &mut routes,
                (second, middle),
                half,
                room,
                reach,
            ),
            _ => return None,
        };
        Some(Self { places, routes, far }.completed((1 << memory) - 1, label_width))
    }

    /// Adds what eight states have beyond four, and returns the far corner. `second` is the column
    /// of the states next to zero.
    fn add_inner_states(
        places: &mut Vec<(usize, Point)>,
        routes: &mut Vec<Route>,
        (second, middle): Point,
        half: i32,
        room: i32,
        reach: i32,
    ) -> Point {
        let bottom = 2 * middle;
        let third = second + 5 + room;
        let far = 2 * third + 7 + room / 2 * 2;

        places.extend([(1, (second, bottom)), (2, (third, middle))]);
        routes.extend([
            Route::new((1, 4), &[(second - 1, bottom), (second - 1, 0)], (second - 1, middle - 1)),
            Route::new(
                (4, 2),
                &[(second + 1, 0), (second + 1, 2), (third - 1, 2), (third - 1, middle)],
                (second + 2 + reach, 1),
            ),
            Route::new(
                (2, 1),
                &[(third - 1, middle), (third - 1, 6), (second + 1, 6), (second + 1, bottom)],
                (second + 2 + reach, 7),
            ),
            Route::new(
                (2, 5),
                &[
                    (third + 1, middle),
                    (third + 1, 2),
                    (far - third - 1, 2),
                    (far - third - 1, middle),
                ],
                (far / 2, if room < 4 { 2 } else { 1 }),
            ),
            Route::new((4, 6), &[(second + half, 0), (far - second - half, 0)], (far / 2, -1)),
        ]);
        (far, bottom)
    }

    fn completed(mut self, all_ones: usize, label_width: i32) -> Self {
        let turn = |(x, y): Point| (self.far.0 - x, self.far.1 - y);
        let places: Vec<_> =
            self.places.iter().map(|&(state, at)| (state ^ all_ones, turn(at))).collect();
        let turned = |route: &Route| Route {
            ends: (route.ends.0 ^ all_ones, route.ends.1 ^ all_ones),
            points: route.points.iter().copied().map(turn).collect(),
            // A label of even width sits half a cell to the right of its point.
            label: turn((route.label.0 + 1 - label_width % 2, route.label.1)),
        };
        let routes: Vec<_> = self.routes.iter().map(turned).collect();
        self.places.extend(places);
        self.routes.extend(routes);
        self
    }
}

impl Machine {
    /// The states and branches, with those whose index `is_lit` standing out. Four or eight states
    /// of one shift register make the usual diagram. Any other machine is a list of arrows.
    pub fn state_diagram(&self, is_lit: impl Fn(usize) -> bool) -> Figure {
        if self.branches.len() > MAX_BRANCHES || self.memory > 7 {
            return Figure::note("This state diagram is too large to draw.");
        }
        let ink = |index| if is_lit(index) { Ink::Lit } else { Ink::Plain };
        let spoken = |(index, branch): (usize, &Branch)| {
            let mark = if is_lit(index) { " (marked)" } else { "" };
            format!(
                "{} to {} on {}{mark}",
                self.name(branch.from),
                self.name(branch.to),
                branch.label()
            )
        };
        let branches = listed(self.branches.iter().enumerate().map(spoken));
        let description =
            format!("A state diagram. Its branches, labelled input/output: {branches}.");
        let diagrams: Option<Vec<Drawing>> =
            [6, 4, 2, 0].into_iter().map(|room| self.diagram(room, ink)).collect();
        match diagrams {
            Some(diagrams) => Figure::new(description, diagrams),
            None => Figure {
                description,
                screens: [4, 2, 1].map(|columns| self.arrows(columns, 1, ink)).into(),
                paper: self.arrows(2, 2, ink).into(),
            },
        }
    }

    pub(super) fn name(&self, state: usize) -> String {
        format!("{state:0width$b}", width = self.memory.min(64))
    }

    fn state(&self, drawing: &mut Drawing, state: usize, area: Area) {
        // A space between two bits centres them in a width of seven.
        let label = if area.right - area.left == 6 && self.memory == 2 {
            format!("{} {}", state >> 1, state & 1)
        } else {
            self.name(state)
        };
        drawing.part(Shape::State, area).labelled(&label, Ink::Strong);
    }

    fn label_width(&self) -> i32 {
        self.branches.iter().map(|branch| text_width(&branch.label())).max().unwrap_or(0).max(4)
    }

    fn diagram(&self, room: i32, ink: impl Fn(usize) -> Ink) -> Option<Drawing> {
        let mut plan = Plan::new(self.memory, room, self.label_width())?;
        let mut drawing = Drawing::default();
        for &(state, at) in &plan.places {
            self.state(&mut drawing, state, Area::around(at, self.memory as i32 / 2 + 2, 0));
        }
        for (index, branch) in self.branches.iter().enumerate() {
            let route = plan.routes.swap_remove(
                plan.routes.iter().position(|route| route.ends == (branch.from, branch.to))?,
            );
            drawing.arrow(route.points).ink = ink(index);
            drawing.text(route.label, Align::Centre, branch.label(), ink(index));
        }

        // The branches still to be found wait for their labels.
        for route in plan.routes {
            drawing.arrow(route.points).ink = Ink::Faint;
            drawing.text(route.label, Align::Centre, "·/··", Ink::Faint);
        }
        Some(drawing)
    }

    fn arrows(&self, columns: usize, pitch: i32, ink: impl Fn(usize) -> Ink) -> Drawing {
        let mut drawing = Drawing::default();
        let state = self.memory.max(1) as i32 + 4;
        let arrow = self.label_width() + 3;
        for (index, branch) in self.branches.iter().enumerate() {
            let left = (index % columns) as i32 * (2 * state + arrow + 3);
            let y = (index / columns) as i32 * pitch;
            let area = |left| Area { left, top: y, right: left + state - 1, bottom: y };
            self.state(&mut drawing, branch.from, area(left));
            self.state(&mut drawing, branch.to, area(left + state + arrow));
            drawing.arrow([(left + state - 1, y), (left + state + arrow, y)]).ink = ink(index);
            drawing.text((left + state + 1, y), Align::Left, branch.label(), ink(index));
        }
        drawing
    }

    /// The branches that leave `state`, in the order of their inputs.
    pub(super) fn leaving(&self, state: usize) -> Vec<&Branch> {
        let mut branches: Vec<&Branch> =
            self.branches.iter().filter(|branch| branch.from == state).collect();
        branches.sort_by_key(|branch| branch.input.to_string());
        branches
    }

    /// The branches that `message` takes from the zero state, as far as they are known.
    pub(super) fn walk(&self, message: &Bits) -> Vec<&Branch> {
        let mut path: Vec<&Branch> = Vec::new();
        let mut used = 0;
        loop {
            let follows = |branch: &&Branch| {
                let end = used + branch.input.len();
                end > used && end <= message.len() && message.slice(used..end) == branch.input
            };
            let Some(branch) =
                self.leaving(path.last().map_or(0, |branch| branch.to)).into_iter().find(follows)
            else {
                return path;
            };
            used += branch.input.len();
            path.push(branch);
        }
    }
}
