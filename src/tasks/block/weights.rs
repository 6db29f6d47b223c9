//! The weight distribution: by listing the code, by listing its dual, or by finishing a count.

use num_bigint::BigUint;

use super::partial_count::PartialCount;
use crate::algebra::Bits;
use crate::codes::weights::Weights;
use crate::given::{Given, Result};
use crate::notation::text::{join, superscript};
use crate::step::{Exhibit, Work};
use crate::tasks::working::linear::any_code::{AnyCode, LONGEST_EXAMPLE, any_code, varied_code};
use crate::tasks::working::linear::listing::{LISTED_BITS, Listing};
use crate::tasks::working::linear::weights::{ask_by_listing, ask_distribution, by_sorting};
use crate::tasks::{Exercise, Task, Topic, no_numbers};

pub const TASK: Task = Task {
    name: "weights",
    skill: "weights",
    title: "Weight distribution",
    topic: Topic::Block,
    needs: &["codebook"],
    keys: &[],
    code: any_code(varied_code),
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
            ask_by_listing(work, true, n, &listing);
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
            let statement = format!("{STATEMENT} {}", count.statement());
            let table = count.exhibit();
            Exercise::new(statement, move |work| count.walk(work)).showing([table])
        }
        (None, None) => Exercise::new(STATEMENT, move |work| {
            ask_distribution(work, true, &weights, Vec::new, by_sorting);
        }),
    })
}

fn ask_by_dual(work: &mut Work, dual: &Listing, weights: &Weights) {
    let weighed = dual.ask(work);
    let n = weights.0.len() - 1;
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
