//! The entropies of a channel's two ends, and what they share.

use crate::codes::information::{Channel, cleaned, transposed};
use crate::figure::{self, Figure};
use crate::given::{Code, Given, Result, random_code, symbol_names};
use crate::notation::write_number;
use crate::step::format::{Format, Measure};
use crate::step::{Describe, Effort, Exhibit, Question, Slip, Table, Wording, Work};
use crate::tasks::working::entropies::{carried, entropy_step, numbers};
use crate::tasks::working::lists::shortened;
use crate::tasks::{CodeNeed, Exercise, Task, Topic, no_numbers};

pub const TASK: Task = Task {
    name: "mutual-information",
    skill: "mutual-information",
    title: "Mutual information",
    topic: Topic::Information,
    needs: &["entropy"],
    keys: &[],
    code: Some(CodeNeed {
        phrase: "a discrete channel",
        fits: |code| matches!(code, Code::Channel(_)),
        random: |dice, level| match (level.number(), dice.one_in(2)) {
            (1, _) => random_code::template("bsc", "p").with("input", "random"),
            (_, true) => random_code::template("channel", "joint"),
            (_, false) => random_code::template("channel", "transitions").with("input", "random"),
        },
    }),
    numbers: no_numbers,
    prepare,
};

pub(super) fn drawn(channel: &Channel) -> Figure {
    let inputs = channel.input.len();
    let outputs = channel.transitions[0].len();
    figure::channel(&symbol_names('x', inputs), &symbol_names('y', outputs), &channel.transitions)
}

fn prepare(given: &Given) -> Result<Exercise> {
    let Some(Code::Channel(channel)) = given.code.cloned() else {
        unreachable!("the task fits its code")
    };
    let statement = "Find H(X), H(Y), H(X,Y), H(X|Y), H(Y|X) and I(X;Y).";
    Ok(Exercise::new(statement, move |work| walk(work, &channel)))
}

fn walk(work: &mut Work, channel: &Channel) {
    let joint = if channel.is_joint { channel.joint() } else { ask_joint(work, channel) };
    let input = if channel.is_joint {
        ask_margin(work, "input", 'x', &joint)
    } else {
        channel.input.clone()
    };
    let output = ask_margin(work, "output", 'y', &transposed(&joint));

    let mut entropy = |step: &str, label: &str, probabilities: &[f64]| {
        let own =
            entropy_step(work, step, label, &format!("Find {label}, in bits."), probabilities)
                .result()
                .shows(|| [Exhibit::value("probabilities", numbers(probabilities))])
                .ask();
        let exact = crate::codes::information::entropy(probabilities);
        Known { own, exact: Measure::BITS.carried(own, exact) }
    };
    let of_input = entropy("input-entropy", "H(X)", &input);
    let of_output = entropy("output-entropy", "H(Y)", &output);
    let of_both = entropy("joint-entropy", "H(X,Y)", &joint.concat());

    let idea = "Once one end is known, the doubt that is left is the doubt about both, less the \
                doubt about that end.";
    let equivocation = difference(
        work,
        ("equivocation", "H(X|Y)"),
        idea,
        [("H(X,Y)", of_both), ("H(Y)", of_output)],
    )
    .slip(Slip::SwappedCondition, || cleaned(of_both.exact - of_input.exact))
    .ask();
    difference(work, ("noise-entropy", "H(Y|X)"), idea, [("H(X,Y)", of_both), ("H(X)", of_input)])
        .slip(Slip::SwappedCondition, || cleaned(of_both.exact - of_output.exact))
        .ask();

    let left = Known {
        own: equivocation,
        exact: Measure::DIFFERENCE.carried(equivocation, of_both.exact - of_output.exact),
    };
    let idea = "It is the doubt about the input that seeing the output removes.";
    difference(work, ("information", "I(X;Y)"), idea, [("H(X)", of_input), ("H(X|Y)", left)])
        .figure(move |_| figure::entropy_bar(of_input.exact, of_output.exact, of_both.exact))
        .synonyms(|| [of_input.own + of_output.own - of_both.own])
        .slip(Slip::SwappedCondition, || cleaned(2.0 * of_input.exact - of_both.exact))
        .ask();
}

/// An entropy as the student wrote it, and as it is worked with.
#[derive(Clone, Copy)]
struct Known {
    own: f64,
    exact: f64,
}

fn difference<'w, 'a>(
    work: &'w mut Work<'a>,
    (step, label): (&str, &str),
    idea: &str,
    operands: [(&str, Known); 2],
) -> Question<'w, 'a, Measure> {
    let [(whole_name, whole), (part_name, part)] = operands;
    let rest = cleaned(whole.exact - part.exact);
    work.step(step, Measure::DIFFERENCE, rest)
        .result()
        .wording(|| {
            Wording::new(label, format!("Find {label}, in bits.")).hints(
                idea,
                format!("{label} = {whole_name} − {part_name}."),
                format!(
                    "{} − {} = {}.",
                    write_number(whole.exact),
                    write_number(part.exact),
                    write_number(rest)
                ),
            )
        })
        .shows(|| operands.map(|(name, known)| Exhibit::value(name, write_number(known.own))))
        .synonyms(|| [cleaned(whole.own - part.own)])
}

fn ask_joint(work: &mut Work, channel: &Channel) -> Vec<Vec<f64>> {
    let exact = channel.joint().concat();
    let width = channel.transitions[0].len();
    let inputs = symbol_names('x', channel.input.len());
    let outputs = symbol_names('y', width);
    let product = |row: usize| {
        format!(
            "{} × {}",
            write_number(channel.input[row / width]),
            write_number(channel.transitions[row / width][row % width])
        )
    };

    let own = work
        .table("joint", Measure::NUMBER, exact.clone())
        .wording(|| {
            Wording::new("P(x, y)", "Find the probability of each pair of an input and an output.")
                .hints(
                    "The input must be sent, and then be turned into that output.",
                    "P(x, y) = P(x) × P(y | x).",
                    format!("The products are {}.", numbers(&exact)),
                )
        })
        .column("pair", || {
            (0..exact.len()).map(|row| format!("{} {}", inputs[row / width], outputs[row % width]))
        })
        .headers(|| ["P(x, y)"])
        .row_working(|row| format!("{} = {}.", product(row), write_number(exact[row])))
        .figure_of(|| channel.clone(), |channel, _, _| drawn(channel))
        .slip(Slip::Unweighted, || channel.transitions.concat())
        .ask();
    carried(&own, &exact).chunks(width).map(<[f64]>::to_vec).collect()
}

/// The sum of each of `lines`, which are the rows of P(x, y) or its columns.
fn ask_margin(work: &mut Work, step: &str, letter: char, lines: &[Vec<f64>]) -> Vec<f64> {
    let exact: Vec<f64> = lines.iter().map(|line| line.iter().sum()).collect();
    let names = symbol_names(letter, lines.len());
    let cells = |line: &Vec<f64>| line.iter().copied().map(write_number).collect::<Vec<_>>();

    let own = work
        .table(step, Measure::NUMBER, exact.clone())
        .effort(Effort::Line)
        .wording(|| {
            Wording::new(format!("P({letter})"), format!("Find the probability of each {step}."))
                .hints(
                    format!(
                        "An {step} occurs in several pairs, and each is a way for it to happen."
                    ),
                    format!("Add P(x, y) over all the pairs with that {letter}."),
                    format!("The sums are {}.", numbers(&exact)),
                )
        })
        .shows(|| {
            let rows = names
                .iter()
                .zip(lines)
                .map(|(name, line)| [vec![format!("with {name}")], cells(line)].concat());
            [Table::new(&[], rows).into()]
        })
        .column(step, || &names)
        .headers(|| ["P"])
        .row_working(|row| {
            format!("{} = {}.", shortened(cells(&lines[row]), " + "), write_number(exact[row]))
        })
        .ask();
    carried(&own, &exact)
}
