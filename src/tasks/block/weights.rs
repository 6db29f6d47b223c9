//! The weight distribution: by listing the code, by listing its dual, or by finishing a count.

use num_bigint::BigUint;

use crate::algebra::Bits;
use crate::codes::weights::Weights;
use crate::given::{Given, Result};
use crate::notation::text::{join, subscript, superscript};
use crate::step::format::{Claim, Power};
use crate::step::{Describe, Exhibit, Wording, Work};
use crate::tasks::working::linear::any_code::{AnyCode, LONGEST_EXAMPLE, varied_code};
use crate::tasks::working::linear::listing::Listing;
use crate::tasks::working::linear::weights::{
    LISTED_BITS, ask_by_listing, ask_distribution, by_sorting, table,
};
use crate::tasks::{CodeNeed, Exercise, Task, Topic, no_numbers};

pub const TASK: Task = Task {
    name: "weights",
    skill: "weights",
    title: "Weight distribution",
    topic: Topic::Block,
    keys: &[],
    code: Some(CodeNeed { phrase: "a block code", fits: AnyCode::fits, random: varied_code }),
    numbers: no_numbers,
    prepare,
};

const STATEMENT: &str = "Find the weight distribution of the code.";

fn prepare(given: &Given) -> Result<Exercise> {
    let code = AnyCode::exactly(given)?;
    let n = code.n();
    let few_checks =
        code.block().filter(|block| block.checks() <= LISTED_BITS && n <= LONGEST_EXAMPLE);
    if let Some(listing) = Listing::of(&code, LISTED_BITS + usize::from(few_checks.is_none())) {
        return Ok(Exercise::new(STATEMENT, move |work| {
            drop(ask_by_listing(work, true, n, &listing))
        }));
    }
    let weights = match &code {
        AnyCode::Linear(block) => block.weights(given.monitor)?.clone(),
        AnyCode::Words(words) => Weights::tally(n, words.iter().map(Bits::weight)),
    };
    Ok(match (few_checks.and_then(|block| Listing::of_dual(block)), code.block()) {
        (Some(dual), _) => {
            Exercise::new(format!("{STATEMENT} Go through its dual."), move |work| {
                ask_by_dual(work, &dual, &weights);
            })
        }
        (None, Some(block)) => {
            let count = PartialCount::new(block.k, weights);
            let (statement, table) = (count.statement(), count.exhibit());
            Exercise::new(statement, move |work| count.walk(work)).showing([table])
        }
        (None, None) => Exercise::new(STATEMENT, move |work| {
            ask_distribution(work, true, &weights, Vec::new, by_sorting);
        }),
    })
}

fn ask_by_dual(work: &mut Work, dual: &Listing, weights: &Weights) {
    let (weighed, n) = (dual.ask(work), weights.0.len() - 1);
    let size = weighed.0.len();
    let identity = format!(
        "MacWilliams: each dual word of weight w adds (1 − z)^w·(1 + z)^({n} − w) to {size}·A(z), \
         where A(z) = A₀ + A₁z + …"
    );
    let route = || {
        let term = |(weight, count): (usize, &BigUint)| {
            let factor = |sign, power| {
                if power == 0 {
                    String::new()
                } else {
                    format!("(1 {sign} z){}", superscript(power))
                }
            };
            let count = if *count == 1u8.into() { String::new() } else { count.to_string() };
            [count, factor('−', weight), factor('+', n - weight)].concat()
        };
        let sum = join(Weights::tally(n, weighed.weights()).present().map(term), "\n+ ");
        (
            format!("Expand this, and divide by {size}:\n{sum}"),
            format!("By the MacWilliams identity, {size}·A(z) = {sum}.\nExpanding gives"),
        )
    };
    ask_distribution(
        work,
        true,
        weights,
        || vec![weighed.exhibit(), Exhibit::Text(identity)],
        route,
    );
}

/// A code too large to list. The student is given a count that stops short, and finishes it by
/// reasoning.
struct PartialCount {
    k: usize,
    weights: Weights,
    /// The all-ones word is a codeword, so Aᵢ = Aₙ₋ᵢ.
    is_symmetric: bool,
    /// The heaviest weight that symmetry does not settle. Its count is the one left to find.
    open: usize,
}

impl PartialCount {
    fn new(k: usize, weights: Weights) -> Self {
        let n = weights.0.len() - 1;
        let is_symmetric = weights.0[n] != BigUint::ZERO;
        let open = weights
            .present()
            .map(|(weight, _)| weight)
            .rfind(|weight| !is_symmetric || 2 * weight <= n);
        Self { k, is_symmetric, open: open.unwrap_or(0), weights }
    }

    fn n(&self) -> usize {
        self.weights.0.len() - 1
    }

    fn statement(&self) -> String {
        let reach =
            if self.is_symmetric { format!(" up to {}", self.n() / 2) } else { String::new() };
        format!(
            "{STATEMENT} A computer has counted the words below. The only other weight{reach} \
             that occurs is {}.",
            self.open
        )
    }

    fn exhibit(&self) -> Exhibit {
        table(self.weights.present().filter(|(weight, _)| *weight < self.open))
    }

    fn walk(&self, work: &mut Work) {
        let (n, k, open) = (self.n(), self.k, self.open);
        work.step("size", Power, k as f64)
            .shares("number of codewords", ())
            .wording(|| {
                Wording::new("codewords", "How many codewords are there in all?").hints(
                    "There is one codeword for each message.",
                    format!("A message has k = {k} bits."),
                    format!("There are 2{} messages, and as many codewords.", superscript(k)),
                )
            })
            .ask();
        work.step("symmetric", Claim::that("symmetric"), self.is_symmetric)
            .wording(|| {
                let working = match self.is_symmetric {
                    true => format!(
                        "Yes: it passes every check. Adding it turns weight i into {n} − i, so \
                         those counts are equal."
                    ),
                    false => {
                        "No: it fails a check, so the distribution need not be symmetric.".into()
                    }
                };
                Wording::new("all ones", "Is the all-ones word a codeword?").hints(
                    "If it is, the complement of every codeword is a codeword too.",
                    format!(
                        "Work out the syndrome of {n} ones. It is zero when every row of H has \
                         even weight."
                    ),
                    working,
                )
            })
            .ask();
        ask_distribution(work, true, &self.weights, Vec::new, || {
            let is_open =
                |weight: usize| weight == open || (self.is_symmetric && weight == n - open);
            let known: BigUint = self
                .weights
                .present()
                .filter(|(weight, _)| !is_open(*weight))
                .map(|(_, count)| count)
                .sum();
            let mirror = if self.is_symmetric {
                format!("Weights i and {n} − i have the same count. ")
            } else {
                String::new()
            };
            let (total, name) = (format!("2{}", superscript(k)), format!("A{}", subscript(open)));
            let twice = if self.is_symmetric && 2 * open < n { "2" } else { "" };
            (
                format!("{mirror}Choose {name} so that the counts add up to {total}."),
                format!("{mirror}That leaves {twice}{name} = {total} − {known}. So"),
            )
        });
    }
}
