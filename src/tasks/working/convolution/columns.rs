//! The forward pass of Viterbi decoding: branch metrics, then add, compare and select in each
//! column.

use std::collections::BTreeSet;

use super::figures;
use super::formats::{Distances, Survivor};
use super::names::state_name;
use super::survivors::{own_columns, state_working, ways_piece};
use crate::algebra::Bits;
use crate::codes::convolutional::ConvolutionalCode;
use crate::codes::viterbi::{Candidate, Column, Trellis, hamming_distance};
use crate::figure::{self, TrellisSection};
use crate::notation::text::{join, listed};
use crate::step::format::Format;
use crate::step::{Describe, Effort, Exhibit, Slip, Table, TableQuestion, Wording, Work};

/// The tutor works any columns after these.
pub const ASKED_COLUMNS: usize = 12;
/// With longer blocks than this, a table of branch metrics saves no work.
const TABULATED_BITS: usize = 3;

/// The distance from each different received block to each different output.
#[derive(Default)]
struct BranchMetrics {
    blocks: Vec<Bits>,
    outputs: Vec<Bits>,
    rows: Vec<Vec<usize>>,
}

impl BranchMetrics {
    fn get(&self, block: &Bits, output: &Bits) -> usize {
        let place = |list: &[Bits], word: &Bits| list.iter().position(|listed| listed == word);
        match (place(&self.blocks, block), place(&self.outputs, output)) {
            (Some(row), Some(column)) => self.rows[row][column],
            _ => hamming_distance(block, output),
        }
    }

    fn exhibit(&self, block: &Bits) -> Exhibit {
        if self.outputs.is_empty() {
            return Exhibit::Text(format!(
                "d is the distance from {block} to what a branch sends."
            ));
        }
        let row = |name: String, cell: &dyn Fn(&Bits) -> String| {
            [name].into_iter().chain(self.outputs.iter().map(cell)).collect()
        };
        let distances =
            row(format!("d from {block}"), &|output| self.get(block, output).to_string());
        Table::new(&[], [row("output".into(), &Bits::to_string), distances]).into()
    }
}

/// Fills in the trellis with the student's metrics and survivors.
pub fn fill(work: &mut Work, trellis: &mut Trellis) {
    let metrics = ask_branch_metrics(work, trellis);
    while trellis.advance(|block, output| metrics.get(block, output)) {
        if trellis.columns.len() <= ASKED_COLUMNS {
            ask_column(work, trellis, &metrics);
        }
    }
}

/// The trellis with the metrics and survivors of its first `decided` columns.
pub fn drawing(trellis: &Trellis, decided: usize) -> figure::Trellis {
    let section = |(time, block): (usize, &Bits)| {
        let column = trellis.columns.get(time).filter(|_| time < decided);
        let survivor =
            |column: &Column, state| column.survivors(state).next().map(|branch| branch.from);
        TrellisSection {
            heading: block.to_string(),
            tail: trellis.is_flushing(time),
            metrics: column
                .iter()
                .flat_map(|column| column.metrics())
                .map(|metric| Some(metric? as f64))
                .collect(),
            survivors: (0..trellis.code.states()).map(|state| survivor(column?, state)).collect(),
        }
    };
    let sections = trellis.blocks.iter().enumerate().map(section).collect();
    figure::Trellis {
        machine: figures::machine(&trellis.code),
        sections,
        ..figure::Trellis::default()
    }
}

fn ask_branch_metrics(work: &mut Work, trellis: &Trellis) -> BranchMetrics {
    let n = trellis.code.n();
    if n > TABULATED_BITS {
        return BranchMetrics::default();
    }

    let distinct = |numbers: BTreeSet<usize>| -> Vec<Bits> {
        numbers.into_iter().map(|number| Bits::from_number(number, n)).collect()
    };
    let outputs =
        distinct(trellis.code.state_table().map(|branch| branch.output.number()).collect());
    let blocks = distinct(trellis.blocks.iter().take(ASKED_COLUMNS).map(Bits::number).collect());

    let table = |metric: &dyn Fn(&Bits, &Bits) -> usize| -> Vec<Vec<usize>> {
        blocks
            .iter()
            .map(|block| outputs.iter().map(|output| metric(block, output)).collect())
            .collect()
    };
    let format = Distances(outputs.clone());
    let rows = table(&hamming_distance);
    let rows = work
        .table("branch-metrics", format.clone(), rows.clone())
        .shares("branch metrics", &blocks)
        .effort(Effort::Line)
        .row_working(|row| {
            let apart = outputs
                .iter()
                .map(|output| format!("{} from {output}", hamming_distance(&blocks[row], output)));
            format!("Count the bits that differ. {} is {}.", blocks[row], listed(apart))
        })
        .wording(|| {
            let prompt = format!(
                "Find the branch metrics: the distance from each block that arrives to {}.",
                listed(&outputs)
            );
            let lines = blocks
                .iter()
                .zip(&rows)
                .map(|(block, row)| format!("{block} gives {}", format.write(row)));
            Wording::new("distances", prompt).hints(
                "A branch's metric is the number of errors there must have been if that branch \
                 was sent.",
                format!(
                    "For the first row, count the places in which {} differs from each output.",
                    blocks[0]
                ),
                format!("{}.", join(lines, "; ")),
            )
        })
        .column("received", || &blocks)
        .headers(|| [join(&outputs, " ")])
        .slip(Slip::CountedAgreements, || {
            table(&|block, output| n - hamming_distance(block, output))
        })
        .ask();
    BranchMetrics { blocks, outputs, rows }
}

/// Asks for the last column, and leaves the student's choices in it.
fn ask_column(work: &mut Work, trellis: &mut Trellis, metrics: &BranchMetrics) {
    let time = trellis.columns.len() - 1;
    let code = &trellis.code;
    let column = &trellis.columns[time];
    let states = column.reached();

    let format = Survivor { state_bits: code.state_bits(), merging: column.most_ways() > 1 };

    let ways = |row: usize| states.get(row).into_iter().flat_map(|&state| &column.0[state]);
    let entry = |way: &Candidate| (way.metric, Some(way.branch.from));
    let best = |row: usize| ways(row).min_by_key(|way| way.metric);
    let rows: Vec<_> = (0..states.len()).filter_map(best).map(entry).collect();

    let flushing = (0..=time).filter(|&clock| trellis.is_flushing(clock)).count();

    let mut question = work
        .table(&format!("column-{}", time + 1), format.clone(), rows.clone())
        .shares("trellis column", (&trellis.blocks[..=time], flushing))
        .wording(|| wording(trellis, &states, format.merging))
        .shows(|| [metrics.exhibit(&trellis.blocks[time])])
        .recalls_unaided(|| operands(trellis, time))
        .row_working(|row| state_working(trellis, states[row]))
        .breaks_down(|row| ways_piece(trellis, states[row]))
        .headers(|| [if format.merging { "metric, from" } else { "metric" }])
        .figure_of(
            || (trellis.clone(), states.clone()),
            |(so_far, reached), rows, cursor| column_figure(so_far, reached, rows, cursor),
        );

    question = with_ways_in(question, trellis, &states);

    if states.iter().any(|&state| column.survivors(state).count() > 1) {
        question = question
            .row_test(|row, entered, _| {
                let is_tied = entered.0 == rows[row].0
                    && ways(row).any(|way| format.same(entered, &entry(way)));
                if is_tied { Ok(()) } else { Err(format.difference(entered, &rows[row])) }
            })
            .row_ties(|row| {
                ways(row).map(entry).filter(|way| way.0 == rows[row].0).collect::<Vec<_>>()
            });
    }

    let chosen = question
        .row_slip(Slip::KeptWorsePath, |above| {
            let worst = ways(above.len()).max_by_key(|way| way.metric)?;
            (worst.metric > best(above.len())?.metric).then(|| entry(worst))
        })
        .row_slip(Slip::NotAccumulated, |above| {
            let way = best(above.len()).filter(|way| way.distance != way.metric)?;
            Some((way.distance, Some(way.branch.from)))
        })
        .ask();

    for (&state, (metric, from)) in states.iter().zip(chosen) {
        trellis.columns[time].choose(state, metric, from);
    }
}

/// What arrived at this clock, and the student's column before it.
fn operands(trellis: &Trellis, time: usize) -> impl Iterator<Item = Exhibit> {
    let before = own_columns(trellis, time.saturating_sub(1)..time);
    [Exhibit::value("received", &trellis.blocks[time])].into_iter().chain(before)
}

/// Prints each way into the `states` of the last column, and then their names.
fn with_ways_in<'w, 'a>(
    mut question: TableQuestion<'w, 'a, Survivor>,
    trellis: &Trellis,
    states: &[usize],
) -> TableQuestion<'w, 'a, Survivor> {
    let code = &trellis.code;
    let column = &trellis.columns[trellis.columns.len() - 1];
    for index in 0..column.most_ways() {
        let cell = |&state: &usize| {
            column.0[state].get(index).map(|way| way_in(code, way)).unwrap_or_default()
        };
        question = question.operand_column("from: old + d", || states.iter().map(cell)).carried();
    }
    question.column("to", || states.iter().map(|&state| state_name(code, state)))
}

/// The trellis with `rows` as the metrics and survivors of the states `reached` in its last column.
fn column_figure(
    so_far: &Trellis,
    reached: &[usize],
    rows: &[(usize, Option<usize>)],
    cursor: usize,
) -> figure::Figure {
    let time = so_far.columns.len() - 1;
    let mut drawing = drawing(so_far, time);
    let section = &mut drawing.sections[time];
    section.metrics = vec![None; so_far.code.states()];
    for (&state, &(metric, from)) in reached.iter().zip(rows) {
        let only_way = || so_far.columns[time].survivors(state).next().map(|branch| branch.from);
        section.metrics[state] = Some(metric as f64);
        section.survivors[state] = from.or_else(only_way);
    }

    figure::Trellis { focus: Some(time), entering: reached.get(cursor).copied(), ..drawing }
        .figure()
}

/// `01: 2 + d(11)`: where a way into a state starts, its metric there, and what it sends.
fn way_in(code: &ConvolutionalCode, Candidate { branch, distance, metric }: &Candidate) -> String {
    format!("{}: {} + d({})", state_name(code, branch.from), metric - distance, branch.output)
}

fn wording(trellis: &Trellis, states: &[usize], merging: bool) -> Wording {
    let clock = trellis.columns.len();
    let code = &trellis.code;
    let column = &trellis.columns[clock - 1];
    let sum = |way: &Candidate| format!("{} + {}", way.metric_before(), way.distance);
    let line = |&state: &usize| {
        let name = state_name(code, state);
        let metric = column.metric(state).unwrap_or(0);
        let sums = join(column.0[state].iter().map(sum), ", ");
        let origins =
            join(column.survivors(state).map(|branch| state_name(code, branch.from)), " or ");
        if merging {
            format!("{name}: min({sums}) = {metric}, from {origins}")
        } else {
            format!("{name}: {sums} = {metric}")
        }
    };
    let (prompt, idea) = match merging {
        true => (
            "give each state's best metric, and the state it comes from.",
            "Add, compare, select: of the paths into a state, only the one with the least metric \
             survives. At a tie, keep either.",
        ),
        false => (
            "give the path metric at each state.",
            "A path's metric is the sum of the distances along it.",
        ),
    };
    let flushing =
        if trellis.is_flushing(clock - 1) { " This is the tail, so only zeros enter." } else { "" };
    Wording::new(format!("clock {clock}"), format!("Clock {clock}: {prompt}")).hints(
        idea,
        format!(
            "For each way in, add the old metric and d, the distance from {} to what the branch \
             sends.{flushing}",
            trellis.blocks[clock - 1]
        ),
        format!("{}.", join(states.iter().map(line), "; ")),
    )
}
