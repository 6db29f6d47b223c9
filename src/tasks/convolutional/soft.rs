//! Viterbi decoding from real levels, and of a punctured code. Only the branch metric is new.

use super::evidence::{Evidence, has_levels};
use crate::algebra::Bits;
use crate::codes::convolutional::{Branch, path_output};
use crate::codes::viterbi::{Candidate, Trellis};
use crate::figure;
use crate::figure::Figure;
use crate::given::{Code, Given, Result};
use crate::notation::text::join;
use crate::notation::text::keyword;
use crate::notation::write_number;
use crate::step::format::Format;
use crate::step::format::Measure;
use crate::step::{Describe, Effort, Exhibit, Slip, Wording, Work};
use crate::tasks::working::convolution::columns::drawing;
use crate::tasks::working::convolution::givens::{
    ANY_ENCODER, FOUR_STATES, PUNCTURED, TAIL, encoder, has_tail,
};
use crate::tasks::working::convolution::names::{blocks, in_blocks, state_name};
use crate::tasks::working::convolution::walk::route;
use crate::tasks::{CodeNeed, Draw, Exercise, Key, Task, Topic};
use std::sync::Arc;

/// The most states and clocks that are worked column by column.
const HAND_STATES: usize = 8;
const HAND_CLOCKS: usize = 10;
const LISTED_TIES: usize = 16;

pub const SOFT: Task = Task {
    name: "soft-decode",
    skill: "soft-viterbi",
    title: "Soft-decision Viterbi",
    topic: Topic::Convolutional,
    needs: &["viterbi"],
    keys: &[
        Key::required("received", "The levels, in time order. `decode` takes them too")
            .taking_over("decode", has_levels),
        Key::option("levels", "Normally +1 is a 1 and −1 a 0", &["normal", "inverted"])
            .taking_over("decode", |_| true),
        TAIL,
    ],
    code: Some(CodeNeed {
        random: |dice, level| (FOUR_STATES.random)(dice, level).with("n", 2),
        ..ANY_ENCODER
    }),
    numbers: soft_numbers,
    prepare: |given| prepare(given, true),
};

pub const PUNCTURED_DECODE: Task = Task {
    name: "decode",
    skill: "punctured-decode",
    title: "Decoding a punctured code",
    topic: Topic::Convolutional,
    needs: &["viterbi", "punctured-encode"],
    keys: &[Key::required("received", "The bits that arrive, in time order"), TAIL],
    code: Some(PUNCTURED),
    numbers: punctured_numbers,
    prepare: |given| prepare(given, false),
};

/// What a random message sends.
fn sent(draw: &mut Draw) -> Option<Bits> {
    let code = encoder(&draw.given()).ok()?;
    let message = draw.dice.message(draw.level.of([3, 3, 4]) * code.k());
    let word = code.encode(&message, has_tail(&draw.given()).ok()?);
    Some(if let Some(Code::Punctured(punctured)) = draw.code {
        punctured.kept(&word)
    } else {
        word
    })
}

fn soft_numbers(draw: &mut Draw) {
    let Some(sent) = sent(draw) else { return };
    let errors =
        draw.dice.pattern(sent.len(), draw.limit("errors").unwrap_or(draw.level.of([1, 2, 2])));
    let is_inverted =
        draw.fields.choice("levels", &[("inverted", ())]).is_ok_and(|found| found.is_some());
    let level = |(bit, is_wrong): (bool, bool)| {
        let size = draw.dice.within(if is_wrong { 1..=3 } else { 5..=12 }) as f64 / 10.0;
        format!("{:.1}", if bit ^ is_wrong ^ is_inverted { size } else { -size })
    };
    let levels = join(sent.iter().zip(errors.iter()).map(level), ", ");
    draw.set("received", levels);
}

fn punctured_numbers(draw: &mut Draw) {
    let Some(sent) = sent(draw) else { return };
    let errors = draw.dice.pattern(sent.len(), draw.limit("errors").unwrap_or(1));
    draw.set("received", &sent ^ &errors);
}

#[derive(Clone)]
struct Decoding {
    evidence: Arc<Evidence>,
    trellis: Arc<Trellis>,
}

fn prepare(given: &Given, is_soft: bool) -> Result<Exercise> {
    let evidence = Evidence::read(given, is_soft)?;
    let trellis = evidence.trellis(given)?;
    let is_inverted =
        given.fields.get("levels").is_some_and(|levels| keyword(&levels.text()) == "inverted");
    let rule = match (is_soft, is_inverted) {
        (false, _) => "",
        (true, false) => " A 1 is sent as +1 and a 0 as −1. Use the squared distance.",
        (true, true) => " A 0 is sent as +1 and a 1 as −1. Use the squared distance.",
    };
    let ending = if trellis.tail { "The encoder was flushed." } else { "There is no tail." };
    let statement =
        format!("Decode {} with the Viterbi algorithm.{rule} {ending}", evidence.arrived());

    let solved = Decoding { evidence: Arc::new(evidence), trellis };
    Ok(Exercise::new(statement, move |work| {
        let mut own = solved.clone();
        if own.is_by_hand() {
            own.ask_costs(work);
            own.fill(work);
        }
        own.ask_results(work);
    }))
}

impl Decoding {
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

    /// Returns each state whose metric the student has wrong, with that metric.
    fn ask_column(&self, work: &mut Work, time: usize) -> Vec<(usize, usize)> {
        let code = &self.trellis.code;
        let column = &self.trellis.columns[time];
        let states: Vec<usize> =
            (0..code.states()).filter(|&state| column.metric(state).is_some()).collect();
        let metrics: Vec<f64> =
            column.metrics().into_iter().flatten().map(Evidence::value).collect();
        let sums = |row: usize, of: fn(&Candidate) -> usize| {
            Vec::from_iter(column.0[states[row]].iter().map(|way| Evidence::value(of(way))))
        };
        let way = |way: &Candidate| {
            format!(
                "From {}, {}, which makes {}.",
                state_name(code, way.branch.from),
                self.evidence.working(time, &way.branch.output),
                write_number(Evidence::value(way.metric))
            )
        };

        let sum = |way: &Candidate| {
            format!(
                "{}+d({})",
                write_number(Evidence::value(way.metric - way.distance)),
                way.branch.output
            )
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
                        join(column.0[states[0]].iter().map(way), " "),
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
            .row_working(|row| join(column.0[states[row]].iter().map(way), " "))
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

    fn ask_results(&self, work: &mut Work) {
        let (code, tail) = (&self.trellis.code, self.trellis.tail);
        let metric = Evidence::value(self.trellis.metric().unwrap_or(0));
        work.step("metric", Measure::NUMBER, metric)
            .result()
            .effort(Effort::Glance)
            .wording(|| {
                Wording::new("metric", "What is the metric of the best path?").hints(
                    "The best path is the one nearest to what arrived.",
                    if tail {
                        "Read the zero state's last metric."
                    } else {
                        "Take the least metric of the last column."
                    },
                    format!("It is {}.", write_number(metric)),
                )
            })
            .ask();

        let tied = self.trellis.best_paths(LISTED_TIES);
        let (word, drawn) = (path_output(&tied[0]), self.clone());
        let mut question = work
            .step("codeword", blocks(code.n(), self.evidence.clocks()), word.clone())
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
            question = question.figure(move |_| drawn.drawing(usize::MAX).figure());
        }
        let own = question.ask();

        let path = self.trellis.path_sending(&own).unwrap_or_else(|| tied[0].clone());
        let (message, is_free) = (code.path_message(&path, tail), !work.is_own("codeword"));
        work.step("message", blocks(code.k(), message.len() / code.k()), message.clone())
            .result()
            .wording(|| {
                Wording::new("message", "Write the message, without any tail.").hints(
                    "The message is the inputs along the best path.",
                    "Each input is the newest bit of the state that its branch enters.",
                    format!("The inputs give {message}."),
                )
            })
            .recalls(|| [Exhibit::value("codeword", in_blocks(&own, code.n()))])
            .ties(|| tied.iter().filter(|_| is_free).map(|path| code.path_message(path, tail)))
            .slips(Slip::TailKept, || tail.then(|| code.path_message(&path, false)))
            .ask();
    }

    fn best_path_sending(&self, word: &Bits) -> Option<Vec<Branch>> {
        let path = self.trellis.path_sending(word)?;
        let cost =
            path.iter().enumerate().map(|(time, branch)| self.evidence.cost(time, &branch.output));
        (self.trellis.metric() == Some(cost.sum())).then_some(path)
    }
}
