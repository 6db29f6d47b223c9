//! Viterbi decoding: the trellis is filled in, then the best path is traced back and read off.

use std::sync::Arc;

use crate::algebra::Bits;
use crate::codes::convolutional::{Branch, path_output};
use crate::codes::viterbi::Trellis;
use crate::figure::{self, Figure};
use crate::given::{Given, Result};
use crate::notation::text::{counted, join};
use crate::step::format::{Count, Format};
use crate::step::{Describe, Exhibit, Question, Slip, Wording, Work};
use crate::tasks::working::convolution::columns::{self, ASKED_COLUMNS, drawing};
use crate::tasks::working::convolution::formats::TracedState;
use crate::tasks::working::convolution::givens::{
    Encoder, NEED, TAIL, encoder, has_tail, sequence, tail_note,
};
use crate::tasks::working::convolution::names::{blocks, in_blocks, state_name};
use crate::tasks::working::convolution::state_table::recalled;
use crate::tasks::working::convolution::survivors::own_columns;
use crate::tasks::working::convolution::walk::route;
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

pub const TASK: Task = Task {
    name: "decode",
    skill: "viterbi",
    title: "Viterbi decoding",
    topic: Topic::Convolutional,
    needs: &["state-table", "convolutional-encode"],
    keys: &[Key::required("received", "The received bits, in time order"), TAIL],
    code: Some(NEED),
    numbers,
    prepare,
};

/// The most branches in a whole trellis.
const MOST_BRANCHES: usize = 1 << 18;
/// The largest trellis that is worked a column at a time. Past it only the results are asked for.
const HAND_BRANCHES: usize = 32;
const HAND_CLOCKS: usize = 64;
/// The tied answers that are listed. Any others are still accepted.
const LISTED_TIES: usize = 16;

fn numbers(draw: &mut Draw) {
    let Ok(code) = encoder(&draw.given()) else { return };
    let tail = if draw.level.number() > 1 && draw.dice.one_in(4) { "no" } else { "yes" };
    draw.set("tail", tail);
    let tail = has_tail(&draw.given()).unwrap_or(true);
    let n = code.n();
    let flush = code.clocks(0, tail);
    let clocks = draw.length("received", [5 * n..=5 * n, 5 * n..=7 * n - 1, 6 * n..=7 * n]) / n;
    let message = draw.dice.message(clocks.saturating_sub(flush).max(1) * code.k());
    let sent = code.encode(&message, tail);
    let errors = draw
        .limit("errors")
        .unwrap_or_else(|| draw.dice.within(draw.level.of([1..=1, 1..=2, 2..=2])));
    let received = &sent ^ &draw.dice.pattern(sent.len(), errors);
    draw.set("received", in_blocks(&received, n));
}

fn is_by_hand(code: &Encoder, clocks: usize) -> bool {
    code.branch_count() <= HAND_BRANCHES && clocks <= HAND_CLOCKS
}

fn prepare(given: &Given) -> Result<Exercise> {
    let code = encoder(given)?;
    let tail = has_tail(given)?;
    let received = sequence(given, "received", code.n())?;
    let clocks = received.len() / code.n();
    let longest = MOST_BRANCHES / code.branch_count();
    if clocks <= code.clocks(0, tail) {
        let cause = format!(
            "`received` lasts {}, but the tail alone takes {}",
            counted(clocks, "clock"),
            code.memory()
        );
        return Err(given.fields.refuse("received", cause, "give the whole word, or add tail: no"));
    }
    if clocks > longest {
        let cause = format!("the trellis would be past the limit of {MOST_BRANCHES} branches");
        let help = format!(
            "use a code with fewer states, or at most {}",
            counted(longest * code.n(), "bit")
        );
        return Err(given.fields.refuse("received", cause, help));
    }
    let ending = tail_note(tail);
    let statement =
        format!("Decode {} with the Viterbi algorithm. {ending}", in_blocks(&received, code.n()));

    if !is_by_hand(&code, clocks) {
        let solved = Arc::new(Trellis::new(code, &received, tail).completed());
        return Ok(Exercise::new(statement, move |work| {
            ask_metric(work, &solved, false);
            read_off(work, &solved, solved.best_path().unwrap_or_default());
        }));
    }
    Ok(Exercise::new(statement, move |work| {
        let empty = |code| Trellis::new(code, &received, tail);
        // A wrong state table may leave no way back to the zero state.
        let own =
            recalled(work, &code).filter(|own| empty(own.clone()).completed().metric().is_some());
        let mut trellis = empty(own.unwrap_or_else(|| code.clone()));
        columns::fill(work, &mut trellis);
        let trellis = Arc::new(trellis);
        ask_metric(work, &trellis, true);
        let path = trace_back(work, &trellis);
        read_off(work, &trellis, path);
    }))
}

/// The finished trellis with these states marked, from the last clock backwards.
fn traced(trellis: &Trellis, states: impl Iterator<Item = usize>) -> Figure {
    let clocks = trellis.blocks.len();
    let mut path: Vec<Option<usize>> = states.map(Some).take(clocks).collect();
    let left = clocks - path.len();
    path.resize(clocks + 1, (left == 0).then_some(0));
    path.reverse();
    figure::Trellis { path, focus: Some(left.min(clocks - 1)), ..drawing(trellis, clocks) }.figure()
}

fn ask_metric(work: &mut Work, trellis: &Arc<Trellis>, drawn: bool) {
    let metric = trellis.metric().unwrap_or(0);
    let ends = || {
        join(trellis.end_states().into_iter().map(|state| state_name(&trellis.code, state)), " or ")
    };
    let question = work
        .step("metric", Count, metric)
        .result()
        .wording(|| {
            Wording::new(
                "metric",
                "What is the metric of the best path? It is the number of errors corrected.",
            )
            .hints(
                "The best path is the one whose outputs are nearest to the received word.",
                match trellis.tail {
                    true => {
                        "The tail brings the encoder back to the zero state, so read that state's \
                         last metric."
                    }
                    false => {
                        "With no tail the path may end anywhere, so take the least metric in the \
                         last column."
                    }
                },
                format!("The best path ends at {} with metric {metric}.", ends()),
            )
        })
        .shows(|| {
            let note = format!("The columns after clock {ASKED_COLUMNS} are worked for you.");
            (drawn && trellis.blocks.len() > ASKED_COLUMNS).then_some(Exhibit::Text(note))
        })
        .recalls_unaided(|| own_columns(trellis, 0..trellis.columns.len()).filter(|_| drawn));
    illustrated(question, trellis, &[]).ask();
}

fn trace_back(work: &mut Work, trellis: &Arc<Trellis>) -> Vec<Branch> {
    let code = &trellis.code;
    let clocks = trellis.blocks.len();
    let drawn = trellis.clone();
    let named = |states: Vec<usize>| {
        states.into_iter().map(|state| state_name(code, state)).collect::<Vec<_>>()
    };
    let numbered = |rows: &[Bits]| rows.iter().map(Bits::number).collect::<Vec<_>>();
    let rows = named(trellis.traced_back(&[]));
    let mut question = work
        .table("trace-back", TracedState(code.clone()), rows.clone())
        .recalls_unaided(|| own_columns(trellis, 0..clocks))
        .row_working(|row| match row {
            0 => format!("The best path ends at {}.", rows[0]),
            _ => format!(
                "At clock {}, the survivor into {} came from {}.",
                clocks - row + 1,
                rows[row - 1],
                rows[row]
            ),
        })
        .row_explain(|row, _| {
            Some(match row {
                0 => "Start where the best path ends: the zero state after a tail, or else the \
                      least metric."
                    .into(),
                _ => "Do not choose by the metrics. Follow the survivor that you kept for the \
                      state in the row above."
                    .into(),
            })
        })
        .wording(|| trace_back_wording(&rows))
        .column("after clock", || (1..=clocks).rev())
        .headers(|| ["state"])
        .figure(move |rows, _| traced(&drawn, rows.iter().map(Bits::number)));
    if trellis.best_paths(2).len() > 1 {
        question = question
            .row_test(|row, state, above| {
                let later = above.last().filter(|_| above.len() == row).map(Bits::number);
                match trellis.best_states(clocks - row, later).contains(&state.number()) {
                    true => Ok(()),
                    false => Err("The best path does not come back through that state.".into()),
                }
            })
            .pinned(|| Some("At a tie, take the lower state.".into()))
            .completed_by(|rows| named(trellis.traced_back(&numbered(rows))));
    }
    let rows = question
        .follows(|above| named(trellis.traced_back(&numbered(above))).get(above.len()).cloned())
        .ask();
    let states: Vec<usize> = numbered(&rows).into_iter().rev().collect();
    trellis.path_through(&states).or_else(|| trellis.best_path()).unwrap_or_default()
}

/// The codeword and the message. Of tied paths, any is right until the student has chosen one.
fn read_off(work: &mut Work, trellis: &Arc<Trellis>, path: Vec<Branch>) {
    let code = &trellis.code;
    let n = trellis.code.n();
    let clocks = trellis.blocks.len();
    let word = path_output(&path);
    let is_traced = work.is_own("trace-back");
    let keeps_to_path = |word: &Bits| {
        let sends = |(step, block): (&Branch, Bits)| {
            code.branches(step.from).any(|b| b.to == step.to && b.output == block)
        };
        !is_traced || path.iter().zip(word.blocks(n)).all(sends)
    };
    let tied = trellis.best_paths(LISTED_TIES + 1);
    let unlisted = tied.len() > LISTED_TIES;
    let received = || trellis.blocks.iter().flat_map(Bits::iter).collect();
    let mut question = work
        .step("codeword", blocks(n, clocks), word.clone())
        .result()
        .wording(|| {
            Wording::new("codeword", "Write the corrected codeword: what the best path sends.")
                .hints(
                    "The decoded codeword is the outputs on the branches of the best path.",
                    format!(
                        "Go from left to right, and write {} for each of the {clocks} branches.",
                        counted(n, "bit")
                    ),
                    format!("{} So the codeword is {}.", route(code, &path), in_blocks(&word, n)),
                )
        })
        .recalls_unaided(|| is_traced.then(|| states_of(code, &path)))
        .ties(|| tied.iter().map(|path| path_output(path)).filter(keeps_to_path));
    if unlisted {
        question =
            question.test(|word| match keeps_to_path(word) && trellis.is_best_codeword(word) {
                true => Ok(()),
                false => Err("The best path does not send that.".into()),
            });
    }
    let chosen = illustrated(question, trellis, &path)
        .explain(|word| {
            let is_other = tied.iter().any(|path| path_output(path) == *word);
            Some(match is_other {
                true => "That is as near to the received word, but it is not the path that you \
                         traced."
                    .into(),
                false => "That is not what the traced path sends. Take the output of each branch, \
                          from one state to the next."
                    .into(),
            })
        })
        .slip(Slip::NotCorrected, received)
        .ask();
    let own = (chosen != word).then(|| trellis.path_sending(&chosen)).flatten();
    ask_message(work, trellis, &own.unwrap_or(path), &tied);
}

fn ask_message(work: &mut Work, trellis: &Arc<Trellis>, path: &[Branch], tied: &[Vec<Branch>]) {
    let code = &trellis.code;
    let tail = trellis.tail;
    let k = trellis.code.k();
    let message = code.path_message(path, tail);
    let is_chosen = work.is_own("codeword");
    let is_traced = work.is_own("trace-back");
    let sends_it = |message: &Bits| !is_chosen || code.encode(message, tail) == path_output(path);
    let mut question = work
        .step("message", blocks(k, message.len() / k), message.clone())
        .result()
        .wording(|| {
            let (prompt, ending) = match tail {
                true => (
                    "Write the message, without the tail.",
                    format!(" Drop the last {}.", counted(code.memory(), "clock")),
                ),
                false => ("Write the message.", String::new()),
            };
            Wording::new("message", prompt).hints(
                "The message is the inputs that steer the encoder along the best path.",
                format!(
                    "Each input becomes the newest bit of its register, so read it from the state \
                     that the branch enters.{ending}"
                ),
                format!(
                    "The inputs are {}, so the message is {}.",
                    in_blocks(&code.path_message(path, false), k),
                    in_blocks(&message, k)
                ),
            )
        })
        .recalls_unaided(|| is_traced.then(|| states_of(code, path)))
        .ties(|| tied.iter().map(|path| code.path_message(path, tail)).filter(sends_it));
    if tied.len() > LISTED_TIES {
        question =
            question.test(|message| match sends_it(message) && trellis.is_best_message(message) {
                true => Ok(()),
                false => Err("That message does not take the best path.".into()),
            });
    }
    illustrated(question, trellis, path)
        .slips(Slip::TailKept, || tail.then(|| code.path_message(path, false)))
        .ask();
}

/// With the trellis, if it is small enough to draw, and this path marked on it.
fn illustrated<'w, 'a, F: Format>(
    question: Question<'w, 'a, F>,
    trellis: &Arc<Trellis>,
    path: &[Branch],
) -> Question<'w, 'a, F> {
    if !is_by_hand(&trellis.code, trellis.blocks.len()) {
        return question;
    }

    let trellis = trellis.clone();
    let states: Vec<usize> = path.iter().rev().map(|branch| branch.to).collect();
    question.figure(move |_| traced(&trellis, states.iter().copied()))
}

/// The student's own trace, in time order.
fn states_of(code: &Encoder, path: &[Branch]) -> Exhibit {
    let states = [0].into_iter().chain(path.iter().map(|branch| branch.to));
    Exhibit::Text(join(states.map(|state| state_name(code, state)), " → "))
}

fn trace_back_wording(rows: &[Bits]) -> Wording {
    let clocks = rows.len();
    Wording::new(
        "trace back",
        "Trace the best path back. Give its state after each clock, the last clock first.",
    )
    .hints(
        "Each state kept one survivor, so going backwards there is one way to follow.",
        format!(
            "Start after clock {clocks}, at the best path's end. Step left along the survivor \
             into that state, and repeat."
        ),
        format!("From the end: {}.", join(rows, " ← ")),
    )
}
