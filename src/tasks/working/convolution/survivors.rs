//! One state of one column of the trellis: its ways in, and the one that survives.

use std::ops::Range;

use super::formats::Survivor;
use super::givens::Encoder;
use super::names::state_name;
use super::wiring::equations;
use crate::algebra::Bits;
use crate::codes::viterbi::{Candidate, Trellis};
use crate::notation::text::{join, listed};
use crate::step::format::{Count, Format, Word};
use crate::step::{Breakdown, Describe, Exercise, Exhibit, Slip, Table, Wording, Work};

/// These columns as the student has written them, with a row for each state.
pub fn own_columns(trellis: &Trellis, clocks: Range<usize>) -> Option<Exhibit> {
    let code = &trellis.code;
    let columns = trellis.columns.get(clocks.clone()).filter(|columns| !columns.is_empty())?;
    let row = |state: usize| {
        let cells = columns.iter().map(|column| {
            let from = column.survivors(state).next().map(|branch| state_name(code, branch.from));
            column
                .metric(state)
                .zip(from)
                .map_or(String::new(), |(metric, from)| format!("{metric}←{from}"))
        });
        [state_name(code, state).to_string()].into_iter().chain(cells).collect()
    };

    let headers = ["clock".into()].into_iter().chain(clocks.map(|time| (time + 1).to_string()));
    Some(
        Table { headers: headers.collect(), ..Table::new(&[], (0..code.states()).map(row)) }.into(),
    )
}

pub fn state_working(trellis: &Trellis, state: usize) -> String {
    let code = &trellis.code;
    let time = trellis.columns.len() - 1;
    let ways = &trellis.columns[time].0[state];
    let way = |way: &Candidate| {
        format!(
            "From {} the branch sends {}: {} + {} = {}.",
            state_name(code, way.branch.from),
            way.branch.output,
            way.metric_before(),
            way.distance,
            way.metric
        )
    };

    let choice = if ways.len() > 1 { " Keep the least." } else { "" };
    format!("{} arrived. {}{choice}", trellis.blocks[time], join(ways.iter().map(way), " "))
}

/// Add, compare and select, for one state of the last column.
pub fn ways_piece(trellis: &Trellis, state: usize) -> Option<Breakdown> {
    let time = trellis.columns.len() - 1;
    let ways = Ways {
        code: trellis.code.clone(),
        state: state_name(&trellis.code, state),
        received: trellis.blocks[time].clone(),
        ways: trellis.columns[time].0[state].clone(),
        is_merging: trellis.columns[time].most_ways() > 1,
    };

    let statement =
        format!("{} arrived at this clock. Find the survivor into {}.", ways.received, ways.state);
    let exercise = Exercise::new(statement, move |work| {
        ways.ask_outputs(work);
        ways.ask_sums(work);
        ways.ask_survivor(work);
    });
    Some(Breakdown::new("add, compare, select", "viterbi", exercise))
}

struct Ways {
    code: Encoder,
    state: Bits,
    received: Bits,
    ways: Vec<Candidate>,
    is_merging: bool,
}

impl Ways {
    fn origin(&self, way: &Candidate) -> Bits {
        state_name(&self.code, way.branch.from)
    }

    fn ask_outputs(&self, work: &mut Work) {
        let Self { code, state, ways, .. } = self;
        let input = Bits::from_number(ways[0].branch.input, code.k());
        let line = |way: &Candidate| {
            format!("From {}, the input {input} sends {}.", self.origin(way), way.branch.output)
        };

        work.table(
            "ways-in",
            Word::new(code.n()),
            ways.iter().map(|way| way.branch.output.clone()).collect(),
        )
        .wording(|| {
            Wording::new(
                "outputs",
                format!("These states lead to {state}. What does each branch send?"),
            )
            .hints(
                "A state is the latest inputs. The states before it differ only in the bit that \
                 has dropped out.",
                format!(
                    "Put the input {input} and the old state into each adder, or look in the \
                     state table."
                ),
                join(ways.iter().map(line), " "),
            )
        })
        .column("from", || ways.iter().map(|way| self.origin(way)))
        .column("in", || ways.iter().map(|_| &input))
        .headers(|| ["out"])
        .shows(|| [Exhibit::Text(equations(code))])
        .row_working(|row| line(&ways[row]))
        .ask();
    }

    fn ask_sums(&self, work: &mut Work) {
        let Self { received, ways, .. } = self;
        let line = |way: &Candidate| {
            format!(
                "{} differs from {received} in {}, and {} + {1} = {}.",
                way.branch.output,
                way.distance,
                way.metric_before(),
                way.metric
            )
        };

        work.table("way-metrics", Count, ways.iter().map(|way| way.metric).collect())
            .wording(|| {
                Wording::new(
                    "sums",
                    format!("Add to each old metric the distance from {received} to the output."),
                )
                .hints(
                    "A path's metric counts the errors that there were, if that path was sent.",
                    "Count the places in which the two blocks differ, and add the old metric.",
                    join(ways.iter().map(line), " "),
                )
            })
            .column("from", || ways.iter().map(|way| self.origin(way)))
            .column("old", || ways.iter().map(|way| way.metric_before()))
            .column("out", || ways.iter().map(|way| &way.branch.output))
            .headers(|| ["new"])
            .row_working(|row| line(&ways[row]))
            .row_slip(Slip::NotAccumulated, |above| [ways[above.len()].distance])
            .ask();
    }

    fn ask_survivor(&self, work: &mut Work) {
        let format = Survivor { state_bits: self.code.state_bits(), merging: self.is_merging };
        let least = self.ways.iter().map(|way| way.metric).min().unwrap_or(0);
        let best = self.ways.iter().filter(|way| way.metric == least);
        let best: Vec<_> = best.map(|way| (least, Some(way.branch.from))).collect();
        let sums =
            listed(self.ways.iter().map(|way| format!("{} from {}", way.metric, self.origin(way))));

        work.step("survivor", format.clone(), best[0])
            .result()
            .wording(|| {
                Wording::new("survivor", "Which way in survives?").hints(
                    "Whatever comes later adds the same to both, so the worse path can never \
                     catch up.",
                    "Keep the least metric. At a tie, keep either.",
                    format!("The least is {}.", format.write(&best[0])),
                )
            })
            .recalls(|| [Exhibit::Text(sums)])
            .ties(|| best.clone())
            .ask();
    }
}
