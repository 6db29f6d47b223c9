//! Sequential decoding by the stack algorithm.

use std::sync::Arc;

use crate::algebra::Bits;
use crate::codes::stack::{Path, Score, search};
use crate::given::{Code, Given, Result};
use crate::notation::text::{join, keyword};
use crate::step::format::{Digits, Word};
use crate::step::{Describe, Exhibit, Slip, Wording, Work};
use crate::tasks::working::convolution::figures::machine;
use crate::tasks::working::convolution::givens::{
    Encoder, FOUR_STATES, TAIL, encoder, has_tail, outlasts_tail, sequence, tail_note,
};
use crate::tasks::working::convolution::names::{blocks, in_blocks};
use crate::tasks::working::convolution::walk::route;
use crate::tasks::working::lists::shortened;
use crate::tasks::{CodeNeed, Draw, Exercise, Key, Task, Topic};

const MOST_EXTENSIONS: usize = 256;
const ROWS_DRAWN: usize = 6;

pub const TASK: Task = Task {
    name: "stack",
    skill: "stack",
    title: "Stack algorithm",
    topic: Topic::Convolutional,
    needs: &["diagram"],
    keys: &[
        Key::required("received", "The received bits, in time order"),
        Key::option("method", "With this, `decode` means the same", &["stack"])
            .taking_over("decode", |method| keyword(method) == "stack"),
        Key::option("reward", "What a bit that agrees adds to the metric", &["1", "2", "3"]),
        Key::option("penalty", "What a bit that differs takes off it", &["5", "2", "3", "4", "9"]),
        TAIL,
    ],
    code: Some(CodeNeed {
        phrase: "a convolutional code with one input",
        fits: |code| matches!(code, Code::Convolutional(code) if code.k() == 1),
        ..FOUR_STATES
    }),
    numbers,
    prepare,
};

fn numbers(draw: &mut Draw) {
    let Ok(code) = encoder(&draw.given()) else { return };
    let sent = code.encode(
        &draw.dice.message(draw.level.of([3, 4, 4])),
        has_tail(&draw.given()).unwrap_or(true),
    );
    let errors =
        draw.dice.pattern(sent.len(), draw.limit("errors").unwrap_or(draw.level.of([1, 1, 2])));
    draw.set("received", in_blocks(&(&sent ^ &errors), code.n()));
}

fn prepare(given: &Given) -> Result<Exercise> {
    let code = encoder(given)?;
    let tail = has_tail(given)?;
    let received = sequence(given, "received", code.n())?;
    let reward = given.fields.count("reward", 1..=100)?.unwrap_or(1);
    let penalty = given.fields.count("penalty", 1..=100)?.unwrap_or(5);
    outlasts_tail(given, &code, received.len() / code.n())?;

    let score = Score { agrees: reward as i64, differs: -(penalty as i64) };
    let history = search(&code, &received, tail, score, MOST_EXTENSIONS).ok_or_else(|| {
        given.fields.refuse(
            "received",
            format!("the search is past the limit of {MOST_EXTENSIONS} steps"),
            "use a shorter word, or one with fewer errors",
        )
    })?;

    let ending = tail_note(tail);
    let statement = format!(
        "Decode {} with the stack algorithm. A bit scores +{reward} if it agrees, and −{penalty} \
         if not. At a tie take the newest path, and input 0 before 1. {ending}",
        in_blocks(&received, code.n())
    );
    Ok(Exercise::new(statement, move |work| {
        ask_tops(work, &code, &history);
        let Some(best) = history.last().and_then(|stack| stack.last()) else { return };
        ask_results(work, &code, best, tail);
    }))
}

/// The top `most` paths of a stack, each with its metric.
fn listing(stack: &[Path], most: usize) -> String {
    let paths = stack.iter().rev().take(most);
    join(paths.map(|path| format!("{} ({})", path.inputs, path.metric)), ", ")
}

fn ask_tops(work: &mut Work, code: &Encoder, history: &[Vec<Path>]) {
    let tops: Vec<String> =
        history.iter().filter_map(|stack| Some(stack.last()?.inputs.to_string())).collect();
    let drawn = code.clone();
    work.table("tops", Digits { radix: 2, names: Arc::default() }, tops.clone())
        .wording(|| {
            Wording::new(
                "tops",
                "After each step, which path is on top of the stack? Give its inputs.",
            )
            .hints(
                "The decoder always goes on with the best path so far, whatever its length.",
                "Take the top path off. Put back its two extensions, or only the 0 in the tail, \
                 each with its branch's score added. Sort by metric.",
                format!("The tops are {}.", shortened(tops.clone(), ", ")),
            )
        })
        .operand_column("step", || 1..=tops.len())
        .late_column("stack before", || {
            let later = history[..history.len() - 1].iter().map(|stack| listing(stack, 2));
            ["the root (0)".to_owned()].into_iter().chain(later)
        })
        .headers(|| ["top"])
        .row_working(|row| {
            format!("From the top, the stack is now {}.", listing(&history[row], ROWS_DRAWN))
        })
        .row_explain(|_, _| {
            Some(
                "Score both new branches. Then compare them with every path that is waiting in \
                 the stack, the short ones too."
                    .into(),
            )
        })
        .figure(move |rows, _| {
            let top: Bits = rows
                .last()
                .map(|top| top.chars().map(|bit| bit == '1').collect())
                .unwrap_or_default();
            machine(&drawn).code_tree(top.len() + 1, &top)
        })
        .ask();
}

fn ask_results(work: &mut Work, code: &Encoder, best: &Path, tail: bool) {
    let path = code.path(&best.inputs, false);
    let message = code.path_message(&path, tail);
    let own = work
        .step("message", Word::new(message.len()), message.clone())
        .result()
        .wording(|| {
            Wording::new("message", "Write the message, without any tail.").hints(
                "The search ends when the top path is as long as the received word.",
                "Read the inputs of that path.",
                format!("The last top is {}, so the message is {message}.", best.inputs),
            )
        })
        .slips(Slip::TailKept, || tail.then(|| best.inputs.clone()))
        .ask();
    work.step("codeword", blocks(code.n(), path.len()), code.encode(&own, tail))
        .result()
        .wording(|| {
            Wording::new("codeword", "Write what that path sends.").hints(
                "It is the message, encoded.",
                "Write the output of each branch in turn.",
                route(code, &code.path(&own, tail)),
            )
        })
        .recalls(|| [Exhibit::value("message", &own)])
        .ask();
}
