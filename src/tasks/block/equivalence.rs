//! Whether two codes are the same, or the same but for the order of their positions.

use std::sync::Arc;

use super::code_pairs::{first_code, roll_other};
use crate::algebra::Bits;
use crate::codes::equivalence::{
    ALWAYS_DECIDED, BadPermutation, Difference, Equivalence, compare, inverse, verify,
};
use crate::codes::weights::Weights;
use crate::given::{BlockCode, Fields, Given, Result, StatedCode, read_code};
use crate::notation::text::join;
use crate::step::format::{Claim, Count, Format, OrNone, Permutation};
use crate::step::{Describe, Exhibit, Wording, Work};
use crate::tasks::working::linear::any_code::LONGEST_EXAMPLE;
use crate::tasks::working::linear::checks::word_format;
use crate::tasks::working::linear::listing::LISTED_BITS;
use crate::tasks::working::linear::presentation::{any_block_code, refuse_odd_parity};
use crate::tasks::working::linear::weights::written;
use crate::tasks::{Exercise, Key, Task, Topic};

pub const TASK: Task = Task {
    name: "equivalence",
    skill: "equivalence",
    title: "Equivalent codes",
    topic: Topic::Block,
    needs: &["weights"],
    keys: &[Key::required("other", "The code to compare it with, written as any code is")],
    code: any_block_code(first_code),
    numbers: roll_other,
    prepare,
};

const EXAMPLE: &str = "{kind: cyclic, n: 7, generator: x^3 + x + 1}";

struct Comparison {
    codes: [Arc<BlockCode>; 2],
    /// A permutation that turns the first code into the second, or why there is none.
    outcome: std::result::Result<Vec<usize>, Difference>,
    is_same: bool,
    /// The two distributions, if both codes can be listed by hand.
    weights: Option<[Weights; 2]>,
}

fn prepare(given: &Given) -> Result<Exercise> {
    let node = given.fields.get("other").ok_or_else(|| given.fields.missing("other", EXAMPLE))?;
    let stated = read_code(&Fields::of(node, &format!("other: {EXAMPLE}"))?, given.convention)?;
    let not_linear = || {
        let cause = "the other code must be a linear block code of a known length";
        given.fields.refuse("other", cause, format!("write it as in other: {EXAMPLE}"))
    };
    let codes = [given.block()?, stated.code.block().cloned().ok_or_else(not_linear)?];
    codes.iter().try_for_each(|code| refuse_odd_parity(given, code))?;
    let [first, second] = &codes;

    let (outcome, is_same) = match compare(first.linear(), second.linear()) {
        Equivalence::Same => (Ok((0..first.n).collect()), true),
        Equivalence::Equivalent(order) => (Ok(order), false),
        Equivalence::Different(difference) => (Err(difference), false),
        Equivalence::Undecided => {
            let cause = "the search cannot decide whether these two codes are equivalent";
            return Err(given.fields.refuse(
                "other",
                cause,
                format!("use codes with n ≤ {ALWAYS_DECIDED}"),
            ));
        }
    };

    let weights = match (first.n, first.k) == (second.n, second.k) && first.k <= LISTED_BITS {
        true => {
            Some([first.weights(given.monitor)?.clone(), second.weights(given.monitor)?.clone()])
        }
        false => None,
    };
    let comparison = Comparison { codes, outcome, is_same, weights };
    let (statement, exhibits) = introduce(stated);
    Ok(Exercise::new(statement, move |work| comparison.walk(work)).showing(exhibits))
}

/// The second code's own statement, with its matrices named apart from the first's.
fn introduce(stated: StatedCode) -> (String, Vec<Exhibit>) {
    let renamed = |word: &str| match word.trim_end_matches('.') {
        name @ ("G" | "H" | "P") => word.replace(name, &format!("{name}₂")),
        _ => word.to_owned(),
    };
    let mut exhibits = stated.exhibits;
    for exhibit in &mut exhibits {
        if let Exhibit::Matrix { name, .. } = exhibit {
            *name = renamed(name);
        }
    }
    // These two conventions decide which words the second code has, and the first code may not show
    // them.
    let matters = |line: &String| line.starts_with("Bits") || line.starts_with("Position");
    exhibits.extend(stated.conventions.into_iter().filter(matters).map(Exhibit::Text));
    let second = join(stated.statement.split(' ').map(renamed), " ");
    (format!("Compare the code with this second one. {second}"), exhibits)
}

impl Comparison {
    fn walk(&self, work: &mut Work) {
        self.ask_same(work);
        if let Some(weights) = &self.weights {
            ask_uneven_weight(work, weights);
        }
        let is_equivalent = self.ask_equivalent(work);
        self.ask_permutation(work, work.is_own("equivalent") && !is_equivalent);
    }

    fn ask_same(&self, work: &mut Work) {
        let [first, second] = &self.codes;
        let mut outsider = None;
        let mut is_same = self.is_same;
        if first.n == second.n && first.n <= LONGEST_EXAMPLE {
            outsider = self.ask_outsider(work);
            is_same = outsider.is_none();
        }

        work.step("same", Claim { yes: "same identical equal", no: "differ distinct" }, is_same)
            .result()
            .wording(|| {
                Wording::new("same", "Are they the same code?").hints(
                    "Two codes are the same when they have the same words, whatever matrices \
                     describe them.",
                    format!(
                        "They are ({},{}) and ({},{}) codes. One word that only one of them has \
                         settles it.",
                        first.n, first.k, second.n, second.k
                    ),
                    if is_same {
                        "Yes: they have the same words."
                    } else {
                        "No: one has a word that the other lacks."
                    },
                )
            })
            .shows(|| outsider.map(|word| Exhibit::Text(format!("In one code only: {word}"))))
            .ask();
    }

    fn ask_equivalent(&self, work: &mut Work) -> bool {
        work.step("equivalent", Claim::that("equivalent"), self.outcome.is_ok())
            .result()
            .wording(|| {
                let prompt = "Are they equivalent? A code counts as equivalent to itself.";
                Wording::new("equivalent", prompt).hints(
                    "Equivalent codes have the same words once the positions are put in another \
                     order.",
                    format!(
                        "They must agree in n, k and weights. If they do, look for the order. {}",
                        self.method()
                    ),
                    self.verdict(),
                )
            })
            .ask()
    }

    fn ask_outsider(&self, work: &mut Work) -> Option<Bits> {
        let [first, second] = self.codes.each_ref().map(|code| code.linear());
        let holders =
            |word: &Bits| usize::from(first.contains(word)) + usize::from(second.contains(word));
        let outsider = first
            .generator
            .rows()
            .iter()
            .chain(second.generator.rows())
            .find(|word| holders(word) == 1);
        let format = word_format(&self.codes[0], first.n());

        work.step("outsider", OrNone(format), outsider.cloned())
            .wording(|| {
                let working = match outsider {
                    Some(word) if first.contains(word) => {
                        format!("{word} is in the first code, but fails a check of the second.")
                    }
                    Some(word) => {
                        format!("{word} is in the second code, but fails a check of the first.")
                    }
                    None => "Each code's basis words are in the other, so there is none.".into(),
                };
                Wording::new(
                    "outsider",
                    "Give a word that is in just one of the two codes, or type none.",
                )
                .hints(
                    "If each code holds a basis of the other, it holds all the other's words.",
                    format!(
                        "Take {} basis words of the first code, and test each against the second.",
                        first.k()
                    ),
                    working,
                )
            })
            .test(|word| match word.as_ref().map(holders) {
                Some(1) => Ok(()),
                Some(0) => Err("That word is in neither code.".into()),
                Some(_) => Err("That word is in both codes.".into()),
                None => Err("Look again: there is such a word.".into()),
            })
            .ask()
    }

    fn method(&self) -> &'static str {
        match self.codes.iter().all(|code| code.generator_polynomial().is_some()) {
            true => "Try reversal first: it turns a generator polynomial into its reciprocal.",
            false => {
                "Match the columns of the two G or the two H, after row operations if need be."
            }
        }
    }

    fn verdict(&self) -> String {
        match &self.outcome {
            Ok(_) if self.is_same => "Yes: they are the same code.".into(),
            Ok(order) if is_reversal(order) => {
                "Yes: each word of one is a word of the other written backwards.".into()
            }
            Ok(_) => {
                "Yes: the positions of one can be put in an order that gives the other.".into()
            }
            Err(Difference::Length(a, b)) => format!("No: their lengths are {a} and {b}."),
            Err(Difference::Dimension(a, b)) => format!("No: their dimensions are {a} and {b}."),
            Err(Difference::Weights { weight, first, second }) => {
                format!(
                    "No: their numbers of words of weight {weight} are {first} and {second}, and \
                     a new order keeps every weight."
                )
            }
            Err(Difference::NoPermutation) => "No: the weights agree, but the words overlap \
                                               differently, and a full search finds no order."
                .into(),
        }
    }

    fn ask_permutation(&self, work: &mut Work, is_ruled_out: bool) {
        let [first, second] = self.codes.each_ref().map(|code| code.linear());
        let format = Permutation(first.n());
        let order = self.outcome.as_ref().ok();

        work.step("permutation", OrNone(format), order.cloned())
            .result()
            .wording(|| {
                let prompt = "List the positions, numbered from 1 on the left, in an order that \
                              turns one code into the other. Or type none.";
                let working =
                    order.map_or("They are not equivalent, so there is none.".into(), |order| {
                        let moved = |word: &Bits| {
                            format!("{word} → {}", word.select(order.iter().copied()))
                        };
                        format!(
                            "Take the bits of the first code in the order {}. Each basis word \
                             becomes a word of the second, as in\n{}",
                            format.write(order),
                            join(first.generator.rows().iter().take(LISTED_BITS).map(moved), "\n")
                        )
                    });
                Wording::new("permutation", prompt).hints(
                    "The order 2 1 3 … exchanges the first two bits of every word. Many orders \
                     may be right.",
                    self.method(),
                    working,
                )
            })
            .test(|entered| {
                let entered = entered.as_ref().ok_or("Look again: there is such an order.")?;
                let backwards =
                    inverse(entered).is_some_and(|back| verify(first, second, &back).is_ok());
                match verify(first, second, entered) {
                    Ok(()) => Ok(()),
                    Err(_) if backwards => Ok(()),
                    Err(BadPermutation::Leaves { word, image }) => Err(format!(
                        "That turns {word} into {image}, which is not in the second code."
                    )),
                    Err(_) => Err("No order of the positions changes n or k.".into()),
                }
            })
            .settled_if(is_ruled_out && order.is_none())
            .ask();
    }
}

fn is_reversal(order: &[usize]) -> bool {
    order.iter().copied().eq((0..order.len()).rev())
}

fn ask_uneven_weight(work: &mut Work, [first, second]: &[Weights; 2]) {
    let differs = |weight: usize| first.0.get(weight) != second.0.get(weight);
    let uneven = (0..first.0.len()).find(|&weight| differs(weight));

    work.step("uneven-weight", OrNone(Count), uneven)
        .wording(|| {
            let prompt = "Give a weight at which the two codes have different numbers of words, \
                          or type none.";
            let working = match uneven {
                Some(weight) => format!(
                    "The first has {}. The second has {}. They differ at weight {weight}.",
                    written(first),
                    written(second)
                ),
                None => format!("Both have {}, so there is none.", written(first)),
            };
            Wording::new("weights", prompt).hints(
                "Moving the positions changes no weight, so one such weight rules equivalence out.",
                format!(
                    "List the {} words of each code, and sort them by weight.",
                    first.0.iter().sum::<num_bigint::BigUint>()
                ),
                working,
            )
        })
        .test(|weight| match weight {
            Some(weight) if differs(*weight) => Ok(()),
            Some(_) => Err("They have equally many words of that weight.".into()),
            None => Err("Look again: the weights do not all agree.".into()),
        })
        .ask();
}
