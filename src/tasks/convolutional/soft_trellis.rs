//! Working through a trellis whose branch metrics come from levels, or from a punctured word.

use std::sync::Arc;

use super::evidence::Evidence;
use crate::algebra::Bits;
use crate::codes::convolutional::{Branch, path_output};
use crate::codes::viterbi::{Candidate, Trellis};
use crate::figure;
use crate::figure::Figure;
use crate::notation::text::join;
use crate::notation::write_number;
use crate::step::format::{Format, Measure};
use crate::step::{Describe, Effort, Exhibit, Slip, Wording, Work};
use crate::tasks::working::convolution::columns::drawing;
use crate::tasks::working::convolution::names::{blocks, in_blocks, state_name};
use crate::tasks::working::convolution::walk::route;

/// The most states and clocks that are worked column by column.
const HAND_STATES: usize = 8;
const HAND_CLOCKS: usize = 10;
const LISTED_TIES: usize = 16;

#[derive(Clone)]
pub struct Decoding {
    pub evidence: Arc<Evidence>,
    pub trellis: Arc<Trellis>,
}

impl Decoding {
    pub fn walk(mut self, work: &mut Work) {
        if self.is_by_hand() {
            self.ask_costs(work);
            self.fill(work);
        }
        self.ask_metric(work);

        let tied = self.trellis.best_paths(LISTED_TIES);
        let codeword = self.ask_codeword(work, &tied);
        self.ask_message(work, &codeword, &tied);
    }

    fn is_by_hand(&self) -> bool {
        self.trellis.code.states() <= HAND_STATES
            && self.trellis.code.n() <= 3
            && self.evidence.clocks() <= HAND_CLOCKS
    }

    fn method(&self) -> &'static str {
        match self.evidence.is_soft {
            true => {
                "Turn each bit of the output into its level. Square its difference from what \
                 arrived, and add the squares."
            }
            false => {
                "Put ? back for each bit that P dropped. Count the places that differ, and let a ? \
                 count for nothing."
            }
        }
    }

    /// With the metrics and survivors of the first `decided` columns.
    fn drawing(&self, decided: usize) -> figure::Trellis {
        let mut drawing = drawing(&self.trellis, decided);
        for (time, section) in drawing.sections.iter_mut().enumerate() {
            section.heading = self.evidence.block(time);
            section
                .metrics
                .iter_mut()
                .flatten()
                .for_each(|metric| *metric = Evidence::unscaled(*metric));
        }
        drawing.focus = Some(decided.min(self.evidence.clocks() - 1));
        drawing
    }

    /// The last column, with the student's metrics at the `states` that it reaches.
    fn column_figure(&self, states: &[usize], own: &[f64], cursor: usize) -> Figure {
        let time = self.trellis.columns.len() - 1;
        let mut drawing = self.drawing(time);
        let own_at =
            |state: usize| own.get(states.iter().position(|&other| other == state)?).copied();
        drawing.sections[time].metrics = (0..self.trellis.code.states()).map(own_at).collect();
        drawing.entering = states.get(cursor).copied();
        drawing.figure()
    }

    /// Fills in the trellis afresh, with the student's metrics.
    fn fill(&mut self, work: &mut Work) {
        Arc::make_mut(&mut self.trellis).columns.clear();
        for time in 0..self.evidence.clocks() {
            Arc::make_mut(&mut self.trellis).advance(|_, output| self.evidence.cost(time, output));
            for (state, metric) in self.ask_column(work, time) {
                Arc::make_mut(&mut self.trellis).columns[time].choose(state, metric, None);
            }
        }
    }

    fn ask_costs(&self, work: &mut Work) {
        let n = self.trellis.code.n();
        // The first clock that shows what is new.
        let time = (0..self.evidence.clocks())
            .find(|&time| self.evidence.block(time).contains('?'))
            .unwrap_or(0);
        let outputs: Vec<Bits> = (0..1 << n).map(|number| Bits::from_number(number, n)).collect();
        let cost = |output: &Bits| Evidence::value(self.evidence.cost(time, output));
        work.table("branch-metrics", Measure::NUMBER, outputs.iter().map(cost).collect())
            .wording(|| {
                Wording::new(
                    "branch metrics",
                    format!("Find the branch metric of each output at clock {}.", time + 1),
                )
                .hints(
                    "A branch metric says how badly an output explains what arrived.",
                    self.method(),
                    format!(
                        "They are {}.",
                        join(outputs.iter().map(|output| write_number(cost(output))), ", ")
                    ),
                )
            })
            .shows(|| [Exhibit::value("arrived", self.evidence.block(time))])
            .column("output", || &outputs)
            .headers(|| ["metric"])
            .row_working(|row| format!("{}.", self.evidence.working(time, &outputs[row])))
            .row_explain(|_, _| Some(self.method().into()))
            .ask();
    }

    fn way_working(&self, time: usize, way: &Candidate) -> String {
        format!(
            "From {}, {}, which makes {}.",
            state_name(&self.trellis.code, way.branch.from),
            self.evidence.working(time, &way.branch.output),
            write_number(Evidence::value(way.metric))
        )
    }

    /// Returns each state whose metric the student has wrong, with that metric.
    fn ask_column(&self, work: &mut Work, time: usize) -> Vec<(usize, usize)> {
        let code = &self.trellis.code;
        let column = &self.trellis.columns[time];
        let states = column.reached();
        let metrics: Vec<f64> =
            column.metrics().into_iter().flatten().map(Evidence::value).collect();
        let sums = |row: usize, of: fn(&Candidate) -> usize| {
            Vec::from_iter(column.0[states[row]].iter().map(|way| Evidence::value(of(way))))
        };
        let ways_working =
            |state: usize| join(column.0[state].iter().map(|way| self.way_working(time, way)), " ");
        let sum = |way: &Candidate| {
            let before = write_number(Evidence::value(way.metric_before()));
            format!("{before}+d({})", way.branch.output)
        };

        let own = work
            .table(&format!("column-{}", time + 1), Measure::NUMBER, metrics.clone())
            .effort(Effort::Line)
            .wording(|| {
                Wording::new(
                    format!("clock {}", time + 1),
                    format!(
                        "Give each state's least path metric after clock {}. A branch that sends \
                         v adds its metric, d(v).",
                        time + 1
                    ),
                )
                .hints(
                    "Add, compare and select, as with bits. Only the branch metric d is new.",
                    self.method(),
                    format!(
                        "For {}: {} The metrics are {}.",
                        state_name(code, states[0]),
                        ways_working(states[0]),
                        join(metrics.iter().map(|&metric| write_number(metric)), ", ")
                    ),
                )
            })
            .column("state", || states.iter().map(|&state| state_name(code, state)))
            .operand_column("ways in", || {
                states.iter().map(|&state| join(column.0[state].iter().map(sum), ", "))
            })
            .carried()
            .headers(|| ["metric"])
            .row_working(|row| ways_working(states[row]))
            .row_slip(Slip::KeptWorsePath, |above| sums(above.len(), |way| way.metric))
            .row_slip(Slip::NotAccumulated, |above| sums(above.len(), |way| way.distance))
            .figure_of(
                || (self.clone(), states.clone()),
                |(so_far, states), own, cursor| so_far.column_figure(states, own, cursor),
            )
            .ask();

        let wrong =
            (0..states.len()).filter(|&row| !Measure::NUMBER.same(&own[row], &metrics[row]));
        wrong.map(|row| (states[row], Evidence::metric(own[row]))).collect()
    }

    fn ask_metric(&self, work: &mut Work) {
        let metric = Evidence::value(self.trellis.metric().unwrap_or(0));
        work.step("metric", Measure::NUMBER, metric)
            .result()
            .effort(Effort::Glance)
            .wording(|| {
                Wording::new("metric", "What is the metric of the best path?").hints(
                    "The best path is the one nearest to what arrived.",
                    if self.trellis.tail {
                        "Read the zero state's last metric."
                    } else {
                        "Take the least metric of the last column."
                    },
                    format!("It is {}.", write_number(metric)),
                )
            })
            .ask();
    }

    fn ask_codeword(&self, work: &mut Work, tied: &[Vec<Branch>]) -> Bits {
        let code = &self.trellis.code;
        let mut question = work
            .step("codeword", blocks(code.n(), self.evidence.clocks()), path_output(&tied[0]))
            .result()
            .wording(|| {
                Wording::new("codeword", "Write every output bit of the best path.").hints(
                    "Each state kept one survivor, so there is one way back.",
                    "Follow the survivors from the end to the start. Then write the outputs from \
                     the left.",
                    route(code, &tied[0]),
                )
            })
            .ties(|| tied.iter().map(|path| path_output(path)))
            .slip(Slip::NotCorrected, || self.evidence.decided());
        if tied.len() == LISTED_TIES {
            question = question.test(|word| {
                self.best_path_sending(word).map(drop).ok_or("Another path is nearer.".into())
            });
        }
        if self.is_by_hand() {
            question = question
                .figure_of(|| self.clone(), |solved, _| solved.drawing(usize::MAX).figure());
        }
        question.ask()
    }

    /// Of tied paths, any is right until the student has chosen one.
    fn ask_message(&self, work: &mut Work, codeword: &Bits, tied: &[Vec<Branch>]) {
        let code = &self.trellis.code;
        let tail = self.trellis.tail;
        let path = self.trellis.path_sending(codeword).unwrap_or_else(|| tied[0].clone());
        let message = code.path_message(&path, tail);

        // Several messages may send one codeword, where a late input has not reached the outputs.
        let is_chosen = work.is_own("codeword");
        let sends_it = |message: &Bits| !is_chosen || code.encode(message, tail) == *codeword;
        let mut question = work
            .step("message", blocks(code.k(), message.len() / code.k()), message.clone())
            .result()
            .wording(|| {
                Wording::new("message", "Write the message, without any tail.").hints(
                    "The message is the inputs along the best path.",
                    "Each input is the newest bit of the state that its branch enters.",
                    format!("The inputs give {message}."),
                )
            })
            .recalls(|| [Exhibit::value("codeword", in_blocks(codeword, code.n()))])
            .ties(|| tied.iter().map(|path| code.path_message(path, tail)).filter(sends_it));
        if tied.len() == LISTED_TIES {
            question = question.test(|message| {
                if sends_it(message) && self.trellis.is_best_message(message) {
                    return Ok(());
                }
                Err("That message does not take the best path.".into())
            });
        }
        question.slips(Slip::TailKept, || tail.then(|| code.path_message(&path, false))).ask();
    }

    fn best_path_sending(&self, word: &Bits) -> Option<Vec<Branch>> {
        let path = self.trellis.path_sending(word)?;
        let cost =
            path.iter().enumerate().map(|(time, branch)| self.evidence.cost(time, &branch.output));
        (self.trellis.metric() == Some(cost.sum())).then_some(path)
    }
}
