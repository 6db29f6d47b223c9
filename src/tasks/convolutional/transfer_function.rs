//! The transfer function, from the state diagram split at the zero state.

use crate::codes::convolutional::Branch;
use crate::codes::free_distance::{common_factor, free_distance, is_catastrophic, minors};
use crate::codes::transfer::{Equations, Gain, powers, spectrum, split_diagram};
use crate::figure::Figure;
use crate::given::{Given, Refusal, Result};
use crate::notation::text::{join, superscript};
use crate::step::format::{Count, Expression, Format, Formula};
use crate::step::{Describe, Effort, Exhibit, Slip, Wording, Work};
use crate::tasks::working::convolution::figures::machine;
use crate::tasks::working::convolution::givens::{Encoder, FOUR_STATES, encoder};
use crate::tasks::working::convolution::names::state_name;
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

const MOST_STATES: usize = 8;
/// With more, the rows of the elimination are too long to type.
const MOST_ELIMINATED: usize = 4;
const WEIGHTS_ASKED: usize = 3;
/// With several inputs, a larger diagram has too many branches for equations by hand.
const MOST_BRANCHES: usize = 32;
const EQUATION: Expression = Expression("D^2 X1 + X3");
const FUNCTION: Expression = Expression("D^4/(1 - D - D^2)");

pub const TASK: Task = Task {
    name: "transfer-function",
    skill: "transfer-function",
    title: "Transfer function",
    topic: Topic::Convolutional,
    needs: &["state-table", "free-distance"],
    keys: &[Key::option(
        "input-weight",
        "Whether N counts the 1s of the input, in T(D, N)",
        &["no", "yes"],
    )],
    code: Some(FOUR_STATES),
    numbers,
    prepare,
};

fn numbers(draw: &mut Draw) {
    draw.set("input-weight", draw.level.of(["no", "no", "yes"]));
}

fn prepare(given: &Given) -> Result<Exercise> {
    let code = encoder(given)?;
    if is_catastrophic(&common_factor(&minors(code.generators()))) {
        let cause = "the encoder is catastrophic, so that endless paths have the same weight";
        return Err(Refusal::new(
            &given.fields.at,
            cause,
            "use generators with no common factor, or ask for `distance`",
        ));
    }
    let counts_inputs = given.fields.yes_no("input-weight")?.unwrap_or(false);
    let least = free_distance(&code).0;
    let counts = spectrum(&code, least + WEIGHTS_ASKED - 1).split_off(least);
    let is_small = code.states() <= MOST_STATES && code.branch_count() <= MOST_BRANCHES;
    let function = is_small
        .then(|| Formula::of(fraction(&Equations::of(&code, counts_inputs).transfer_function())));

    let name = if counts_inputs { "T(D, N)" } else { "T(D)" };
    let first = if function.is_some() {
        format!("Find the transfer function {name}. ")
    } else {
        String::new()
    };
    let statement = format!(
        "{first}How many paths that leave the zero state and return have each weight from dfree \
         to dfree + 2?"
    );
    Ok(Exercise::new(statement, move |work| {
        if let Some(function) = &function {
            let mut equations = ask_equations(work, &code, counts_inputs);
            if code.states() <= MOST_ELIMINATED {
                equations = ask_eliminated(work, &code, counts_inputs, equations);
            }
            ask_function(work, name, function, &equations);
        }
        ask_spectrum(
            work,
            least,
            &counts,
            function.as_ref().map(|function| Exhibit::value(name, FUNCTION.show(function))),
        );
    }))
}

/// As in `2 D^3 N X1`, where `state` may be empty.
fn term(times: u64, (d, n): (usize, usize), state: &str) -> String {
    let raised = |letter: &str, power: usize| match power {
        0 => String::new(),
        1 => letter.into(),
        _ => format!("{letter}^{power}"),
    };
    let factors = [
        if times == 1 { String::new() } else { times.to_string() },
        raised("D", d),
        raised("N", n),
        state.into(),
    ];
    let written = join(factors.iter().filter(|factor| !factor.is_empty()), " ");
    if written.is_empty() { "1".into() } else { written }
}

fn fraction((top, bottom): &(Gain, Gain)) -> String {
    let sum = |gain: &Gain| {
        let signed = gain.iter().map(|(&powers, times)| {
            format!(
                " {} {}",
                if *times < 0 { '-' } else { '+' },
                term(times.unsigned_abs(), powers, "")
            )
        });
        let sum = signed.collect::<String>().trim_start_matches([' ', '+']).to_owned();
        if gain.len() > 1 { format!("({sum})") } else { sum }
    };
    if sum(bottom) == "1" { sum(top) } else { format!("{}/{}", sum(top), sum(bottom)) }
}

/// The zero state, as the end of the paths, is T.
fn unknown(state: usize) -> String {
    if state == 0 { "T".into() } else { format!("X{state}") }
}

/// The sum of what these branches bring in. `gain` gives the powers of D and N on each.
fn equation<'a>(
    branches: impl Iterator<Item = &'a Branch>,
    gain: impl Fn(&Branch) -> (usize, usize),
) -> Formula {
    let brought = |branch: &Branch| {
        let source = if branch.from == 0 { String::new() } else { unknown(branch.from) };
        term(1, gain(branch), &source)
    };
    Formula::of(join(branches.map(brought), " + "))
}

/// Returns each equation as a line.
fn ask_equations(work: &mut Work, code: &Encoder, counts_inputs: bool) -> Vec<Exhibit> {
    let branches = split_diagram(code);
    let nodes: Vec<usize> = (1..code.states()).chain([0]).collect();

    let into = |state: usize| branches.iter().filter(move |branch| branch.to == state);
    let rows: Vec<Formula> = nodes
        .iter()
        .map(|&state| equation(into(state), |branch| powers(branch, counts_inputs)))
        .collect();
    let labels = if counts_inputs {
        "D to the weight of its output, times N to that of its input"
    } else {
        "D to the weight of its output"
    };

    let own = work
        .table("equations", EQUATION, rows.clone())
        .wording(|| {
            Wording::new(
                "equations",
                "Split the zero state into a start, worth 1, and an end, T. Write each other \
                 state as the sum of what enters it. X2 is the state whose bits make 2.",
            )
            .hints(
                "Each X counts the paths from the start to that state, by their weights.",
                format!("For each branch in, multiply the X that it leaves by {labels}."),
                format!("The right-hand sides are {}.", EQUATION.write_rows(&rows)),
            )
        })
        .column("state", || nodes.iter().map(|&state| state_name(code, state)))
        .column("", || nodes.iter().map(|&state| unknown(state) + " ="))
        .row_working(|row| {
            let ways = into(nodes[row]).map(|branch| {
                format!("from {} sending {}", state_name(code, branch.from), branch.output)
            });
            format!(
                "The ways in are {}, which gives {}.",
                join(ways, ", and "),
                EQUATION.show(&rows[row])
            )
        })
        .row_slip(Slip::CountedAgreements.by("count the zeros of each output"), |above| {
            let by_zeros = |branch: &Branch| {
                (code.n() - branch.output.weight(), powers(branch, counts_inputs).1)
            };
            [equation(into(nodes[above.len()]), by_zeros)]
        })
        .row_explain(|_, _| {
            Some(format!(
                "Write a term for every arrow that enters this state, the one from the start too. \
                 It is the X that the arrow leaves, times {labels}."
            ))
        })
        .figure_of(|| code.clone(), |code, _, row| ways_in(code, row))
        .ask();

    let line = |(&state, row)| Exhibit::value(unknown(state), EQUATION.show(row));
    nodes.iter().zip(&own).map(line).collect()
}

/// The state diagram, with the branches of this row's equation lit.
fn ways_in(code: &Encoder, row: usize) -> Figure {
    let machine = machine(code);
    // The zero state has the last row, and its own loop is no part of the split diagram.
    let state = (row + 1) % code.states();
    machine.state_diagram(|index| {
        index > 0 && row < code.states() && machine.branches[index].to == state
    })
}

/// Returns the solved equations, and that of T.
fn ask_eliminated(
    work: &mut Work,
    code: &Encoder,
    counts_inputs: bool,
    mut written: Vec<Exhibit>,
) -> Vec<Exhibit> {
    let equations = Equations::of(code, counts_inputs);
    let states = Vec::from_iter((1..code.states()).rev());
    let solved = |&state: &usize| {
        let gains = (0..state)
            .map(|from| (from, equations.gain(from, state)))
            .filter(|(_, (top, _))| !top.is_empty());
        let terms = gains.map(|(from, gain)| match (from, fraction(&gain)) {
            (0, gain) => gain,
            (_, gain) if gain == "1" => format!("X{from}"),
            (_, gain) => format!("X{from} {gain}"),
        });
        Formula::of(join(terms, " + "))
    };
    let rows: Vec<Formula> = states.iter().map(solved).collect();
    let method =
        "Put in the rows above. If its own X is then on the right, X = a + bX gives X = a/(1 − b).";
    let line = |row: usize| format!("X{} = {}", states[row], EQUATION.show(&rows[row]));

    let own = work
        .table("solved", EQUATION, rows.clone())
        .effort(Effort::Line)
        .wording(|| {
            Wording::new(
                "solved",
                "From the highest X down, write each with only lower Xs on the right.",
            )
            .hints(
                "Each row gets rid of one unknown, until X1 has none left.",
                method,
                format!("That gives {}.", join((0..rows.len()).map(line), ", and ")),
            )
        })
        .recalls(|| written.clone())
        .column("", || states.iter().map(|state| format!("X{state} =")))
        .row_working(|row| {
            format!(
                "Start from the equation of X{}. {method} That gives {}.",
                states[row],
                line(row)
            )
        })
        .row_explain(|_, _| Some(format!("Start from that state's equation. {method}")))
        .ask();
    let solved = states
        .iter()
        .zip(&own)
        .map(|(state, row)| Exhibit::value(format!("X{state}"), EQUATION.show(row)));
    solved.chain(written.pop()).collect()
}

fn ask_function(work: &mut Work, name: &str, function: &Formula, equations: &[Exhibit]) {
    let mut question = work
        .step("function", FUNCTION, function.clone())
        .result()
        .effort(Effort::Table)
        .wording(|| {
            Wording::new(name, format!("Find {name}. Any equal form will do.")).hints(
                "The equations are linear in the Xs. This is ordinary algebra, in which 1 + 1 = 2.",
                "An equation X = a + bX gives X = a/(1 − b). Put each such X into the others, \
                 until only T is left.",
                format!("Solving gives {}.", FUNCTION.show(function)),
            )
        })
        .recalls(|| equations.to_vec())
        .explain(|_| {
            Some(
                "That is not what the equations give. Put the solved Xs into the equation of T. A \
                 denominator with several terms needs brackets."
                    .into(),
            )
        });
    // No list holds every equal form.
    question.draft().0.open_ended = true;
    question.ask();
}

fn ask_spectrum(work: &mut Work, least: usize, counts: &[usize], function: Option<Exhibit>) {
    work.table("spectrum", Count, counts.to_vec())
        .result()
        .effort(Effort::Line)
        .wording(|| {
            Wording::new("spectrum", "How many paths have each of the three least weights?").hints(
                "The coefficient of Dʷ in T counts the paths of weight w. Put N = 1, if it is \
                 there.",
                "Expand 1/(1 − u) as 1 + u + u² + …, multiply by the numerator, and collect the \
                 lowest powers.",
                format!(
                    "The series begins {}.",
                    join(
                        counts
                            .iter()
                            .zip(least..)
                            .map(|(count, weight)| format!("{count}D{}", superscript(weight))),
                        " + "
                    )
                ),
            )
        })
        .shows(|| function)
        .column("weight", || ["dfree", "dfree + 1", "dfree + 2"])
        .headers(|| ["paths"])
        .row_working(|row| {
            format!("The coefficient of D{} is {}.", superscript(least + row), counts[row])
        })
        .ask();
}
