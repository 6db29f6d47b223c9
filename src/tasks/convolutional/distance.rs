//! The free distance, and the test for a catastrophic encoder.

use crate::algebra::{Bits, Poly};
use crate::codes::convolutional::{Branch, path_output};
use crate::codes::free_distance::{
    common_factor, free_distance, is_catastrophic, minor_columns, minors,
};
use crate::given::{Dice, Fields, Given, Level, Node, Result};
use crate::notation::Convention;
use crate::notation::text::{join, subscript};
use crate::step::format::{Claim, NamedCount, Polynomial};
use crate::step::{Describe, Effort, Exhibit, Wording, Work};
use crate::tasks::working::convolution::figures;
use crate::tasks::working::convolution::formats::Inputs;
use crate::tasks::working::convolution::givens::{Encoder, NEED, encoder, random_code};
use crate::tasks::working::convolution::names::{in_blocks, in_time_order, state_name};
use crate::tasks::working::convolution::state_table::tabulated;
use crate::tasks::working::convolution::transform::{Named, ask_generators};
use crate::tasks::working::convolution::walk::route;
use crate::tasks::{CodeNeed, Exercise, Task, Topic, no_numbers};

pub const TASK: Task = Task {
    name: "distance",
    skill: "free-distance",
    title: "Free distance",
    topic: Topic::Convolutional,
    needs: &["state-table"],
    keys: &[],
    code: Some(CodeNeed { random: sometimes_catastrophic, ..NEED }),
    numbers: no_numbers,
    prepare,
};

/// The most minors that a student is asked to work out.
const ASKED_MINORS: usize = 6;

fn sometimes_catastrophic(dice: &mut Dice, level: Level) -> Fields {
    let code = random_code(dice, level);
    if code.has("k") || !dice.one_in(3) {
        return code;
    }
    let memory = level.of([2, 2, 3]);
    let degree = dice.within(1..=memory - 1);
    let factor = dice.generator(degree);
    let longest = dice.generator(memory - degree);
    // The other multiplier has a lower degree, so the two generators differ.
    let other = Poly::from_powers(dice.message(memory - degree).ones());
    let mut generators =
        [longest, other].map(|poly| Bits::from_ones(memory + 1, (&poly * &factor).powers()));
    dice.shuffle(&mut generators);
    code.with("generators", Node::list(generators))
}

fn prepare(given: &Given) -> Result<Exercise> {
    let code = encoder(given)?;
    let convention = in_time_order(given.convention);
    let lightest = free_distance(&code);
    let all_minors = minors(code.generators());
    Ok(Exercise::new("Find the free distance. Is the encoder catastrophic?", move |work| {
        let own = tabulated(work, &code);
        // A wrong state table may leave no way back to the zero state.
        match (own != code).then(|| free_distance(&own)).filter(|(_, path)| !path.is_empty()) {
            Some((distance, path)) => ask_free_distance(work, &own, distance, &path),
            None => ask_free_distance(work, &code, lightest.0, &lightest.1),
        }
        let minors = ask_minors(work, &code, &all_minors, convention);
        ask_catastrophic(work, &code, &minors, convention);
    }))
}

/// The path of these inputs, and of as many zeros as bring it back to the zero state.
fn detour(code: &Encoder, inputs: &Bits) -> Vec<Branch> {
    let mut path = code.path(inputs, true);
    while path.len() > 1 && path.last().is_some_and(|last| last.from == 0 && last.input == 0) {
        path.pop();
    }
    path
}

fn ask_free_distance(work: &mut Work, code: &Encoder, distance: usize, lightest: &[Branch]) {
    let zero = state_name(code, 0);
    let inputs = code.path_message(lightest, false);
    let drawn = code.clone();
    let inputs = work
        .step("detour", Inputs(code.k()), inputs.clone())
        .wording(|| {
            let prompt = format!(
                "Find a path that leaves {zero} and returns, sending as few 1s as it can. Give \
                 its input bits."
            );
            Wording::new("detour", prompt).hints(
                "The code is linear, so its least distance is the weight of its lightest codeword \
                 other than zero.",
                format!(
                    "Leave {zero} and add up the 1s in the outputs along each way back. The \
                     shortest way is not always the lightest."
                ),
                format!("Feed in {}. {}", in_blocks(&inputs, code.k()), route(code, lightest)),
            )
        })
        .figure(move |inputs| {
            let path = inputs.map_or_else(Vec::new, |inputs| drawn.path(inputs, false));
            let is_taken = |index: usize| {
                path.iter().any(|branch| (branch.from << drawn.k()) + branch.input == index)
            };
            figures::machine(&drawn).state_diagram(is_taken)
        })
        .test(|inputs| match path_output(&detour(code, inputs)).weight() {
            _ if inputs.is_zero() => Err(format!("That path never leaves {zero}.")),
            weight if weight == distance => Ok(()),
            _ => Err("There is a lighter path than that.".into()),
        })
        .ask();
    let path = detour(code, &inputs);
    let weight = path_output(&path).weight();
    work.step("dfree", NamedCount::DISTANCE, weight)
        .result()
        .effort(Effort::Line)
        .wording(|| {
            let weights = join(path.iter().map(|branch| branch.output.weight()), " + ");
            Wording::new("dfree", "What is the free distance?").hints(
                "The free distance is the number of 1s that the lightest detour sends.",
                format!("Count the 1s in {}.", in_blocks(&path_output(&path), code.n())),
                format!("{weights} = {weight}."),
            )
        })
        .shows(|| [Exhibit::Text(route(code, &path))])
        .recalls_unaided(|| [Exhibit::value("detour", in_blocks(&inputs, code.k()))])
        .ask();
}

/// What Massey and Sain's test takes the common factor of: the generators, or with several inputs
/// the minors.
fn ask_minors(
    work: &mut Work,
    code: &Encoder,
    all_minors: &[Poly],
    convention: Convention,
) -> Named {
    if code.k() == 1 {
        return ask_generators(work, code, convention);
    }
    let name = |columns: Vec<usize>| {
        format!("Δ{}", join(columns.into_iter().map(|column| subscript(column + 1)), ""))
    };
    let names = || minor_columns(code.n(), code.k()).into_iter().map(name);
    if all_minors.len() > ASKED_MINORS || code.k() > 2 {
        return Named::new(names(), all_minors.to_vec(), convention);
    }
    let generators = ask_generators(work, code, convention);
    let rows: Vec<Vec<Poly>> = generators.polys.chunks(code.n()).map(<[Poly]>::to_vec).collect();
    let wording = |named: &Named| {
        Wording::new("minors", "Find the determinant of each pair of columns of generators.").hints(
            "With several inputs, the test for a catastrophic encoder uses the k × k minors of \
             the generators.",
            "For columns 1 and 2, Δ₁₂ = g₁₁·g₂₂ + g₁₂·g₂₁. In GF(2), minus is plus.",
            named.working(),
        )
    };
    Named::new(names(), minors(&rows), convention).ask(
        work,
        "minors",
        (),
        wording,
        || generators.exhibits(code.n()),
        None,
    )
}

fn ask_catastrophic(work: &mut Work, code: &Encoder, minors: &Named, convention: Convention) {
    let factor = common_factor(&minors.polys);
    let x = convention.variable;
    let which = if code.k() == 1 { "generators" } else { "minors" };
    let factor = work
        .step("common-factor", Polynomial(convention), factor.clone())
        .wording(|| {
            Wording::new("gcd", format!("What is the greatest common divisor of the {which}?"))
                .hints(
                    "It is the polynomial of highest degree that divides them all.",
                    format!(
                        "Factorise each, or use Euclid's algorithm. 1 + {x} divides just those \
                         with an even number of terms."
                    ),
                    format!(
                        "The {which} have the greatest common divisor {}.",
                        convention.show(&factor)
                    ),
                )
        })
        .recalls(|| minors.exhibits(1))
        .ask();
    let catastrophic = is_catastrophic(&factor);
    work.step("catastrophic", Claim::that("catastrophic"), catastrophic)
        .result()
        .wording(|| {
            let verdict = match catastrophic {
                true => "is not a single power, so the encoder is catastrophic",
                false => "is a single power, so the encoder is not catastrophic",
            };
            Wording::new("catastrophic", "Is the encoder catastrophic?").hints(
                "In a catastrophic encoder a message with endless 1s sends only a few, so a few \
                 errors can spoil it all.",
                format!(
                    "An encoder is safe just when the common divisor is a pure delay: 1, {x}, \
                     {x}² and so on."
                ),
                format!("{} {verdict}.", convention.show(&factor)),
            )
        })
        .recalls(|| [Exhibit::value("gcd", convention.show(&factor))])
        .ask();
}
