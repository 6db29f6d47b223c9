//! The minimum distance as a step, with the reasons for it.

use super::any_code::{AnyCode, LONGEST_EXAMPLE, has_odd_parity};
use super::listing::LISTED_BITS;
use crate::algebra::Bits;
use crate::codes::properties::{closest_pair, short_sum_of_weight};
use crate::codes::weights::correctable_errors;
use crate::given::{BlockCode, Family, Given, Origin, Result};
use crate::notation::text::{counted, superscript};
use crate::step::format::{Count, NamedCount};
use crate::step::{Describe, Effort, Exhibit, Slip, Wording, Work};

/// A code's minimum distance, with the reasons for it.
pub struct Distance {
    pub value: usize,
    pub method: String,
    pub working: String,
    /// Two codewords that are so close, if they can be found by hand. In a linear code the first
    /// is zero.
    pub closest: Option<[Bits; 2]>,
    /// The most places in which two codewords differ.
    greatest: usize,
}

impl Distance {
    pub fn of(code: &AnyCode, given: &Given) -> Result<Self> {
        Ok(match code {
            AnyCode::Linear(code) => {
                let weights = code.weights(given.monitor)?;
                let greatest = weights.present().next_back().map_or(0, |(weight, _)| weight);
                Self::of_linear(code, weights.minimum_distance().unwrap_or(1), greatest)
            }
            AnyCode::Words(words) => {
                let (value, a, b) = closest_pair(words).unwrap_or((0, &words[0], &words[0]));
                let distances =
                    words.iter().flat_map(|a| words.iter().map(move |b| (a ^ b).weight()));
                Self {
                    value,
                    greatest: distances.max().unwrap_or(0),
                    method: format!(
                        "Compare the {} words in pairs. Weights alone do not decide it.",
                        words.len()
                    ),
                    working: format!(
                        "{a} and {b} differ in {}, and no two differ in fewer.",
                        counted(value, "place")
                    ),
                    closest: Some([a.clone(), b.clone()]),
                }
            }
        })
    }

    fn of_linear(code: &BlockCode, value: usize, greatest: usize) -> Self {
        let x = code.convention.variable;
        let is_odd = has_odd_parity(code);
        let generator = code.generator_polynomial().map(|g| code.convention.order.word(g, code.n));

        let lightest = (code.n <= LONGEST_EXAMPLE && !is_odd)
            .then(|| {
                generator
                    .filter(|g| g.weight() == value)
                    .or_else(|| short_sum_of_weight(code.linear(), value))
            })
            .flatten();

        let method = match code.origin {
            _ if is_odd => {
                "Odd parity inverts the same bits of every word, so work with even parity.".into()
            }
            Origin::Hamming(_) => {
                "Find the fewest bits that can be flipped with no check failing.".into()
            }
            Origin::ParityCheck => "Find the fewest columns of H that add up to zero.".into(),
            Origin::Polynomial(..) => {
                format!("Look for the multiple of g({x}) with fewest terms. Try g({x}) first.")
            }
            _ => format!(
                "Look for the lightest nonzero word among the {}s of G and their sums.",
                code.convention.vector_name()
            ),
        };

        let reached = match &lightest {
            Some(word) => format!("The codeword {word} has weight {value}."),
            None if is_odd => {
                format!(
                    "The distances are those of even parity, where a codeword has weight {value}."
                )
            }
            None => format!("Some codeword has weight {value}."),
        };

        let working = format!("{reached} {}", why_none_is_lighter(code, value));

        Self {
            value,
            greatest,
            method,
            working,
            closest: lightest.map(|word| [Bits::zeros(code.n), word]),
        }
    }

    /// For the tasks that need d on the way. An earlier part's value is not asked for again.
    pub fn recall_or_ask(&self, work: &mut Work) -> usize {
        work.recall("dmin", &Count).unwrap_or_else(|| self.ask(work, false, self.value, None))
    }

    pub fn ask(
        &self,
        work: &mut Work,
        is_result: bool,
        value: usize,
        evidence: Option<Exhibit>,
    ) -> usize {
        let distance = work
            .step("dmin", NamedCount::DISTANCE, value)
            .result_if(is_result)
            .wording(|| {
                Wording::new("d", "What is the minimum distance d?").hints(
                    "d is the fewest places in which two codewords differ. In a linear code it is \
                     the least weight of a nonzero word.",
                    &self.method,
                    format!("{} So d = {}.", self.working, self.value),
                )
            })
            .recalls(|| evidence)
            .effort(Effort::Line)
            .slip(Slip::LargestForLeast, || self.greatest)
            .explain(|&entered| Some(fault(entered, value)))
            .ask();
        work.remember("dmin", &Count, &distance);
        distance
    }
}

fn why_none_is_lighter(code: &BlockCode, distance: usize) -> String {
    let is_even = || code.linear().generator.rows().iter().all(|row| row.weight() % 2 == 0);
    match (distance, &code.origin) {
        (1, _) => "No nonzero word weighs less.".into(),
        (_, Origin::Polynomial(_, Family::Bch(bch))) if distance == 2 * bch.t + 1 => {
            format!("With {} consecutive roots, the BCH bound allows no lighter one.", 2 * bch.t)
        }
        (_, Origin::Polynomial(_, Family::Golay) | Origin::ExtendedGolay(..)) => {
            "The Golay code is known to have none lighter.".into()
        }
        _ if code.k == 1 => "There is no other nonzero codeword.".into(),
        _ if code.k <= LISTED_BITS => {
            format!("None of the {} nonzero codewords is lighter.", (1 << code.k) - 1)
        }
        (2, _) => "No column of H is zero, so none has weight 1.".into(),
        (3, _) => {
            "The columns of H are nonzero and all different, so none has weight 1 or 2.".into()
        }
        (4, _) if is_even() => {
            "All weights are even, and no two columns of H are equal, so none is lighter.".into()
        }
        (4, _) => "No one, two or three columns of H add up to zero, so none is lighter.".into(),
        _ => format!(
            "A computer count of all 2{} codewords finds none lighter.",
            superscript(code.k)
        ),
    }
}

pub fn ask_corrects(work: &mut Work, is_result: bool, distance: usize) -> usize {
    let corrects = correctable_errors(distance);
    work.step("corrects", NamedCount::CORRECTS, corrects)
        .result_if(is_result)
        .shares("errors corrected", ())
        .explain(|&entered| {
            (entered > corrects).then(|| {
                format!(
                    "With {}, the received word can be at least as near to another codeword as to \
                     the one sent.",
                    counted(entered, "error")
                )
            })
        })
        .wording(|| {
            Wording::new("corrects", "Up to how many errors, t, are always corrected?").hints(
                "The received word must stay nearer to the word sent than to any other codeword.",
                format!("Find the largest t with 2t + 1 ≤ {distance}."),
                format!("t = ⌊(d − 1)/2⌋ = ⌊{}/2⌋ = {corrects}.", distance.saturating_sub(1)),
            )
        })
        .recalls(|| [Exhibit::value("d", distance)])
        .slip(Slip::DetectsForCorrects, || distance.saturating_sub(1))
        .ask()
}

fn fault(entered: usize, distance: usize) -> String {
    if entered == 0 {
        "Compare different words, and leave out the weight of the zero word.".into()
    } else if entered > distance {
        format!(
            "Two codewords differ in fewer than {entered} places. Have you tried the sums of the \
             basis words too?"
        )
    } else {
        let places = counted(entered, "place");
        format!("No two codewords differ in only {places}. Count the check bits too.")
    }
}
