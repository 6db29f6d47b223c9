//! The weight distribution as a step.

use num_bigint::BigUint;

use super::listing::Listing;
use crate::codes::weights::Weights;
use crate::notation::text::{counted, join, subscript};
use crate::step::format::Tally;
use crate::step::{Describe, Exhibit, Table, Wording, Work};

/// "A₀ = 1, A₃ = 7".
pub fn written(weights: &Weights) -> String {
    join(weights.present().map(|(weight, count)| format!("A{} = {count}", subscript(weight))), ", ")
}

/// The counts that are not zero, under their names.
pub fn table<'a>(counts: impl Iterator<Item = (usize, &'a BigUint)>) -> Exhibit {
    Table::new(
        &["weight", "codewords"],
        counts.map(|(weight, count)| vec![weight.to_string(), count.to_string()]),
    )
    .into()
}

/// `route` gives the method, and the working that leads up to the answer.
pub fn ask_distribution(
    work: &mut Work,
    is_result: bool,
    weights: &Weights,
    exhibits: impl FnOnce() -> Vec<Exhibit>,
    route: impl FnOnce() -> (String, String),
) -> Weights {
    let counts = work
        .table("distribution", Tally, weights.0.clone())
        .result_if(is_result)
        .row_working(|weight| {
            format!(
                "Codewords with {} among their bits: {}.",
                counted(weight, "one"),
                weights.0[weight]
            )
        })
        .row_explain(|weight, _| {
            Some(match weight {
                0 => "Only the all-zero word has weight 0.".into(),
                _ => format!(
                    "Count again the codewords that have exactly {}.",
                    counted(weight, "one")
                ),
            })
        })
        .wording(|| {
            let (method, working) = route();
            Wording::new("distribution", "How many codewords, Aᵢ, have each weight i?").hints(
                "Every codeword is counted once, so the Aᵢ add up to the number of codewords.",
                method,
                format!("{working} {}, and the rest are 0.", written(weights)),
            )
        })
        .recalls(exhibits)
        .column("i", || 0..weights.0.len())
        .headers(|| ["Aᵢ"])
        .ask();
    work.remember_rows("distribution", &Tally, &counts);
    Weights(counts)
}

pub fn by_sorting() -> (String, String) {
    let method = "Go through the words and make a tally mark at each one's weight. The zero word \
                  has weight 0.";
    (method.into(), "Sorting the words by weight gives".into())
}

pub fn ask_by_listing(work: &mut Work, is_result: bool, n: usize, listing: &Listing) -> Weights {
    let weighed = listing.ask(work);
    ask_distribution(
        work,
        is_result,
        &Weights::tally(n, weighed.weights()),
        || vec![weighed.exhibit()],
        by_sorting,
    )
}
