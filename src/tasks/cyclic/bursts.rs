//! Which bursts, and which errors of odd weight, a polynomial code always detects.

use crate::algebra::Poly;
use crate::given::random_code::template;
use crate::given::{Code, Dice, Fields, Given, Level, Result};
use crate::notation::Convention;
use crate::notation::text::counted;
use crate::step::format::{Claim, Count, Polynomial};
use crate::step::{Describe, Effort, Exhibit, Wording, Work};
use crate::tasks::working::polynomial::even_weight::ask_has_factor;
use crate::tasks::working::polynomial::generator::{Generator, WITH_GENERATOR};
use crate::tasks::{CodeNeed, Exercise, Task, Topic, no_numbers};

pub const TASK: Task = Task {
    name: "bursts",
    skill: "bursts",
    title: "Errors that are always caught",
    topic: Topic::Crc,
    needs: &["crc-syndrome"],
    keys: &[],
    code: Some(CodeNeed { random, ..WITH_GENERATOR }),
    numbers: no_numbers,
    prepare,
};

fn random(dice: &mut Dice, level: Level) -> Fields {
    let degree = dice.within(level.of([3..=4, 4..=8, 6..=12]));
    if level.number() == 3 && dice.one_in(4) {
        let no_constant = dice.generator(degree - 1).shifted(1);
        return template("crc", "generator")
            .with("generator", Convention::default().write(&no_constant));
    }
    template("crc", "generator").with("degree", degree)
}

fn prepare(given: &Given) -> Result<Exercise> {
    let generator = Generator::of_any(given.code, given.convention);
    let n = given.code.and_then(Code::size).map(|(n, _)| n);
    let statement = "Up to what length is every burst of errors detected? Is every error of odd \
                     weight detected?";
    Ok(Exercise::new(statement, move |work| {
        let polynomial = generator.find(work);
        ask_longest(work, &polynomial, n, generator.convention);
        ask_odd(work, &polynomial, generator.convention);
    }))
}

/// The bits from the first error to the last, both included.
fn burst_length(error: &Poly) -> usize {
    error.width() - error.powers().next().unwrap_or(0)
}

fn ask_longest(work: &mut Work, generator: &Poly, n: Option<usize>, convention: Convention) {
    let x = convention.variable;
    let missed = ask_missed(work, generator, n, convention);
    let length = ask_length(work, &missed, convention);

    let longest = length.saturating_sub(1);

    work.step("longest", Count, longest)
        .result()
        .effort(Effort::Line)
        .wording(|| {
            let remark = match generator.coefficient(0) {
                true => "That is the number of check bits.".into(),
                false => format!(
                    "That is below the number of check bits, because a factor {x} in g({x}) does \
                     not help."
                ),
            };
            Wording::new("longest", "Every burst up to what length is detected?").hints(
                format!(
                    "A burst that is shorter than every multiple of g({x}) cannot be one of them."
                ),
                format!(
                    "The shortest burst that is missed has {}. Anything shorter is caught.",
                    counted(length, "bit")
                ),
                format!(
                    "Every burst of up to {length} − 1 = {} is caught. {remark}",
                    counted(longest, "bit")
                ),
            )
        })
        .recalls(|| [Exhibit::value("length of the missed burst", length)])
        .explain(|&entered| {
            Some(match entered {
                _ if entered == generator.degree() && !generator.coefficient(0) => {
                    format!("That holds only if g({x}) has a constant term, and this one has none.")
                }
                _ if entered > longest => format!(
                    "g({x}) itself is a burst that is missed, and it fits within {}.",
                    counted(entered, "bit")
                ),
                _ => format!(
                    "Those are all caught, but so are longer ones. How short can a multiple of \
                     g({x}) be?"
                ),
            })
        })
        .ask();
}

/// Asks for a shortest burst that is not detected. What it returns is never zero.
fn ask_missed(work: &mut Work, generator: &Poly, n: Option<usize>, convention: Convention) -> Poly {
    let x = convention.variable;
    let shortest = burst_length(generator);

    let missed = work
        .step("missed-burst", Polynomial(convention), generator.clone())
        .wording(|| {
            Wording::new(
                "missed",
                format!("Give a shortest burst that goes undetected, as a polynomial e({x})."),
            )
            .hints(
                format!(
                    "An error is missed exactly when g({x}) divides e({x}), since the remainder \
                     is then unchanged."
                ),
                format!(
                    "Look among the multiples of g({x}). Multiplying never brings the outer terms \
                     closer together."
                ),
                format!(
                    "The simplest multiple is g({x}) itself, {}. Any shift of it will do too.",
                    convention.show(generator)
                ),
            )
        })
        .test(|error| match error {
            _ if error.is_zero() => Err("That is no error at all.".into()),
            _ if n.is_some_and(|n| error.width() > n) => {
                Err("That does not fit in a word of this code.".into())
            }
            _ if !generator.divides(error) => Err(format!(
                "That one is detected, since it leaves a remainder. Only multiples of g({x}) are \
                 missed."
            )),
            _ if burst_length(error) > shortest => {
                Err(format!("That one is missed, but a shorter multiple of g({x}) is missed too."))
            }
            _ => Ok(()),
        })
        .pinned(|| Some("Give the one of lowest degree.".into()))
        .ask();
    if missed.is_zero() { generator.clone() } else { missed }
}

fn ask_length(work: &mut Work, missed: &Poly, convention: Convention) -> usize {
    let x = convention.variable;
    let lowest = missed.powers().next().unwrap_or(0);
    let length = burst_length(missed);

    work.step("missed-length", Count, length)
        .wording(|| {
            Wording::new("its length", "How long is that burst?").hints(
                "A burst runs from its first wrong bit to its last, with any right bits between \
                 them.",
                format!(
                    "Count the powers from {} to {}, both ends included.",
                    convention.power(lowest),
                    convention.power(missed.degree())
                ),
                format!("{} − {lowest} + 1 = {length}.", missed.degree()),
            )
        })
        .recalls(|| [Exhibit::value(format!("e({x})"), convention.show(missed))])
        .explain(|&entered| {
            Some(match entered {
                _ if entered + 1 == length => "Count both the first wrong bit and the last.".into(),
                _ if entered == missed.weight() => "That counts only the wrong bits. The right \
                                                    bits between them are part of the burst."
                    .into(),
                _ if entered == missed.width() => {
                    format!("That counts from {x}⁰. The burst begins only at its lowest term.")
                }
                _ => format!("Write e({x}) as bits, and count from its first 1 to its last."),
            })
        })
        .ask()
}

fn ask_odd(work: &mut Work, generator: &Poly, convention: Convention) {
    let x = convention.variable;
    let factor = convention.show(&Poly::cycle(1));
    let has_factor = ask_has_factor(work, generator, convention);

    work.step("odd", Claim { yes: "detect caught catch", no: "miss" }, has_factor)
        .result()
        .wording(|| {
            let working = match has_factor {
                true => format!(
                    "Yes. {factor} divides g({x}), so every multiple has even weight and no odd \
                     error is one."
                ),
                false => format!(
                    "No. g({x}) itself has {}, and as an error it is missed.",
                    counted(generator.weight(), "term")
                ),
            };
            Wording::new("odd errors", "Is every error of odd weight detected?").hints(
                format!("Every multiple of {factor} has an even number of terms."),
                format!(
                    "The errors that are missed are the multiples of {}. Can one of them have odd \
                     weight?",
                    convention.show(generator)
                ),
                working,
            )
        })
        .explain(|&says_yes| {
            Some(match says_yes {
                true => {
                    format!("Try g({x}) itself as the error. It is missed, so count its terms.")
                }
                false => format!(
                    "A missed error is a multiple of g({x}), and so of each factor of g({x}). Can \
                     a multiple of {factor} have odd weight?"
                ),
            })
        })
        .ask();
}
