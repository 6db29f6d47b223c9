//! Logarithms and entropies as steps.

use crate::codes::information::{entropy, entropy_term, information};
use crate::figure::Graph;
use crate::given::{Code, Dice, Fields, Level, random_code};
use crate::notation::write_number;
use crate::step::format::{Format, Measure};
use crate::step::{
    Breakdown, Cause, Describe, Effort, Exercise, Exhibit, Question, Slip, Wording, Work,
};
use crate::tasks::CodeNeed;

use super::lists::shortened;

pub const INFORMATION: &str = "information";
pub const ENTROPY: &str = "entropy";

pub const SOURCE: CodeNeed = CodeNeed {
    phrase: "a source",
    fits: |code| matches!(code, Code::Source(_)),
    random: random_source,
};

fn random_source(dice: &mut Dice, level: Level) -> Fields {
    let key = if level.number() > 1 && dice.one_in(4) { "counts" } else { "probabilities" };
    random_code::template("source", key)
}

/// What a value in bits becomes with natural and with common logarithms.
pub fn in_other_bases(bits: f64) -> [f64; 2] {
    [std::f64::consts::LN_2, std::f64::consts::LOG10_2].map(|scale| bits * scale)
}

pub fn numbers(values: &[f64]) -> String {
    shortened(values.iter().copied().map(write_number), ", ")
}

/// Σ weight × value, written out.
pub fn weighted_sum(weights: &[f64], values: &[f64]) -> String {
    let product = |(weight, value): (&f64, &f64)| {
        format!("{} × {}", write_number(*weight), write_number(*value))
    };
    shortened(weights.iter().zip(values).map(product), " + ")
}

pub fn dot(weights: &[f64], values: &[f64]) -> f64 {
    weights.iter().zip(values).map(|(weight, value)| weight * value).sum()
}

/// From 0 to the power of 2 above `x`, for the graph of a logarithm.
pub fn logarithm_axis(x: f64) -> (f64, f64) {
    (0.0, 2f64.powf(x.log2().floor() + 1.0).max(4.0))
}

/// The slip of giving 1 − efficiency.
pub fn redundancy_slip() -> Cause {
    Slip::WrongOperand.by("give the redundancy, which is 1 less the efficiency")
}

/// Asks for `inverse` and `information`.
pub fn ask_information(work: &mut Work, p: f64) {
    let is_one_in_n = p < 1.0 && (1.0 / p - (1.0 / p).round()).abs() < 1e-9;
    let shown =
        if is_one_in_n { format!("(1/{})", write_number(1.0 / p)) } else { write_number(p) };
    let own = work
        .step("inverse", Measure::NUMBER, 1.0 / p)
        .effort(Effort::Glance)
        .wording(|| {
            Wording::new("1/p", "The event happens once in how many tries? Find 1/p.").hints(
                "The rarer an event is, the more it tells you.",
                format!("Divide 1 by {shown}."),
                format!("1/{shown} = {}.", write_number(1.0 / p)),
            )
        })
        .ask();

    let inverse = Measure::NUMBER.carried(own, 1.0 / p).max(1.0);
    let bits = information(1.0 / inverse);
    work.step("information", Measure::BITS, bits)
        .result()
        .wording(|| {
            Wording::new("I", "How many bits of information is that?")
                .unaided("Find the information, in bits.")
                .hints(
                    "Each halving of the probability is one more bit: I = log₂(1/p).",
                    format!(
                        "Find the power of 2 that makes {0}. On a calculator it is ln {0} / ln 2.",
                        write_number(inverse)
                    ),
                    format!("log₂ {} = {}.", write_number(inverse), write_number(bits)),
                )
        })
        .recalls(|| [Exhibit::value("1/p", write_number(own))])
        .figure_of(
            || inverse,
            |&inverse, own| {
                Graph {
                    function: |x| information(1.0 / x.max(1.0)),
                    across: logarithm_axis(inverse),
                    x_title: "1/p",
                    y_title: "bits",
                }
                .marking(inverse, own.copied())
            },
        )
        .synonyms(|| [information(1.0 / own.max(1.0))])
        .slips(Slip::WrongBase, || in_other_bases(bits))
        .slip(Slip::WrongOperand.by("weight it by p, as for an entropy"), || entropy_term(p))
        .ask();
}

pub fn information_piece(p: f64) -> Option<Breakdown> {
    let statement = format!("Find log₂(1/p) for p = {}.", write_number(p));
    let exercise = Exercise::new(statement, move |work| ask_information(work, p));
    (p > 0.0).then(|| Breakdown::new("the logarithm", INFORMATION, exercise))
}

/// Asks for `terms` and `entropy`, and returns the entropy to go on with. `names` label the terms.
pub fn ask_entropy(work: &mut Work, names: &[String], probabilities: &[f64]) -> f64 {
    let exact: Vec<f64> = probabilities.iter().copied().map(entropy_term).collect();
    let own = ask_terms(work, names, probabilities, &exact);

    let carried =
        own.iter().zip(&exact).map(|(&own, &exact)| Measure::DIFFERENCE.carried(own, exact));
    let terms: Vec<f64> = carried.collect();
    let total = terms.iter().sum();
    let entered = work
        .step("entropy", Measure::BITS, total)
        .result()
        .wording(|| {
            Wording::new("H", "Add the terms to get the entropy.")
                .unaided("Find the entropy, in bits.")
                .hints(
                    "The entropy is the mean information of a symbol: H = Σ p log₂(1/p).",
                    "Add all the terms. They are weighted already, so do not divide.",
                    format!(
                        "{} = {}.",
                        shortened(terms.iter().copied().map(write_number), " + "),
                        write_number(total)
                    ),
                )
        })
        .recalls(|| [Exhibit::value("terms", numbers(&own))])
        .synonyms(|| [own.iter().sum()])
        .slips(Slip::WrongBase, || in_other_bases(total))
        .slip(Slip::Unweighted, || unweighted(probabilities))
        .ask();
    Measure::BITS.carried(entered, total)
}

fn ask_terms(work: &mut Work, names: &[String], probabilities: &[f64], exact: &[f64]) -> Vec<f64> {
    let term = |p: f64| match p > 0.0 {
        true => format!(
            "{} × {} = {}",
            write_number(p),
            write_number(information(p)),
            write_number(entropy_term(p))
        ),
        false => "A symbol that never occurs adds 0".into(),
    };
    let bars: Vec<(String, f64)> =
        names.iter().cloned().zip(probabilities.iter().copied()).collect();

    work.table("terms", Measure::DIFFERENCE, exact.to_vec())
        .wording(|| {
            Wording::new("terms", "Find p × log₂(1/p) for each symbol.").hints(
                "A symbol brings log₂(1/p) bits, and does so a share p of the time.",
                "Take the logarithm of 1/p to base 2, and multiply it by p.",
                format!("The terms are {}.", numbers(exact)),
            )
        })
        .column("symbol", || names)
        .operand_column("p", || probabilities.iter().copied().map(write_number))
        .headers(|| ["p log₂(1/p)"])
        .row_working(|row| format!("{}.", term(probabilities[row])))
        .breaks_down(|row| information_piece(probabilities[row]))
        .figure(move |_, row| crate::figure::bars(&bars, Some(row)))
        .row_slip(Slip::WrongBase, |above| in_other_bases(exact[above.len()]))
        .row_slip(Slip::Unweighted, |above| {
            Some(information(probabilities[above.len()])).filter(|bits| bits.is_finite())
        })
        .ask()
}

fn unweighted(probabilities: &[f64]) -> f64 {
    probabilities.iter().copied().filter(|p| *p > 0.0).map(information).sum()
}

pub fn entropy_piece(probabilities: &[f64]) -> Option<Breakdown> {
    let probabilities: Vec<f64> = probabilities.iter().copied().filter(|p| *p > 0.0).collect();
    let statement = format!("Find the entropy of {}.", numbers(&probabilities));
    let names: Vec<String> = (1..=probabilities.len()).map(|number| number.to_string()).collect();
    let exercise =
        Exercise::new(statement, move |work| _ = ask_entropy(work, &names, &probabilities));
    Some(Breakdown::new("one term at a time", ENTROPY, exercise))
}

/// Begins a step for an entropy whose terms are not asked for.
pub fn entropy_step<'w, 'a>(
    work: &'w mut Work<'a>,
    step: &str,
    label: &str,
    prompt: &str,
    probabilities: &[f64],
) -> Question<'w, 'a, Measure> {
    let total = entropy(probabilities);
    work.step(step, Measure::BITS, total)
        .wording(|| {
            let terms =
                probabilities.iter().filter(|p| **p > 0.0).map(|&p| write_number(entropy_term(p)));
            Wording::new(label, prompt).hints(
                "An entropy is Σ p log₂(1/p), over all the outcomes.",
                format!("Add up p log₂(1/p) for {}.", numbers(probabilities)),
                format!("{label} = {} = {}.", shortened(terms, " + "), write_number(total)),
            )
        })
        .breaks_down(|_| entropy_piece(probabilities))
        .slips(Slip::WrongBase, || in_other_bases(total))
        .slip(Slip::Unweighted, || unweighted(probabilities))
}

/// The student's values where they are wrong, and otherwise the exact ones.
pub fn carried(own: &[f64], exact: &[f64]) -> Vec<f64> {
    own.iter()
        .zip(exact)
        .map(|(&own, &exact)| Measure::NUMBER.carried(own, exact).max(0.0))
        .collect()
}
