//! Counting the cyclic codes of a length, over any field.

use num_bigint::BigUint;

use super::lists::shortened;
use crate::codes::bounds::divisors_by_degree;
use crate::figure::{Figure, Segment, segments};
use crate::notation::text::join;
use crate::step::format::{Format, Tally};
use crate::step::{Describe, Effort, Exhibit, Slip, TableQuestion, Wording, Work};
use crate::tasks::Key;

/// More generators than this are only counted.
pub const MOST_LISTED: usize = 32;

pub const LENGTH: Key = Key::required("n", "The length");
pub const DIMENSION: Key = Key::optional("k", "Only the codes of this dimension");

pub struct Census {
    n: usize,
    k: Option<usize>,
    /// How often each irreducible factor occurs.
    repeats: Vec<usize>,
    /// Of each factor, as often as it occurs.
    degrees: Vec<usize>,
    by_degree: Vec<u128>,
}

impl Census {
    /// From the degree of each irreducible factor of xⁿ − 1, and how often it occurs.
    pub fn new(
        n: usize,
        k: Option<usize>,
        factors: impl Iterator<Item = (usize, usize)> + Clone,
    ) -> Self {
        Self {
            n,
            k,
            repeats: factors.clone().map(|(_, repeats)| repeats).collect(),
            degrees: factors.clone().flat_map(|(degree, repeats)| vec![degree; repeats]).collect(),
            by_degree: divisors_by_degree(factors, n),
        }
    }

    fn count(&self) -> u128 {
        self.k.map_or(self.by_degree.iter().sum(), |k| self.by_degree[self.n - k])
    }

    /// The degrees of the generators that are asked for.
    pub fn listed_degrees(&self) -> impl Iterator<Item = usize> {
        let degrees = self.k.map_or(0..=self.n, |k| self.n - k..=self.n - k);
        degrees.filter(|&degree| self.by_degree[degree] > 0 && self.count() <= MOST_LISTED as u128)
    }

    /// `codes` is as in "binary cyclic codes".
    pub fn statement(&self, codes: &str) -> String {
        let n = self.n;
        let which = self.k.map_or(format!("of length {n}, with the two trivial ones"), |k| {
            format!("with n = {n} and k = {k}")
        });
        let also =
            if self.listed_degrees().next().is_some() { " Give their generators." } else { "" };
        format!("How many {codes} are there {which}?{also}")
    }

    /// The degrees of the factors, over the degree that a generator must have.
    fn figure(&self) -> Figure {
        let factor = |&degree: &usize| Segment::new(degree.to_string(), degree as f64);
        let mut rows = vec![self.degrees.iter().map(factor).collect()];
        if let Some(k) = self.k {
            let degree = self.n - k;
            rows.push(vec![Segment::new(format!("degree {degree}"), degree as f64).lit()]);
        }
        segments(&rows)
    }

    pub fn ask_count(&self, work: &mut Work, factored: Exhibit) {
        let count = self.count();
        let (method, working) = match self.k {
            Some(k) => (
                format!("Count the products of factors that have degree {}.", self.n - k),
                format!("Such products number {count}."),
            ),
            None => (
                "Each factor can be used from no times up to as often as it occurs. Multiply the \
                 numbers of choices."
                    .into(),
                format!(
                    "{} = {count}.",
                    join(self.repeats.iter().map(|repeats| repeats + 1), " × ")
                ),
            ),
        };
        work.step("count", Tally, BigUint::from(count))
            .result()
            .effort(Effort::Line)
            .wording(|| {
                Wording::new("count", "How many such codes are there?").hints(
                    "There is one code for each divisor.",
                    method,
                    working,
                )
            })
            .shows(|| [factored])
            .drawn(|| self.figure())
            .slips(Slip::Incomplete.by("leave out the trivial codes"), || {
                self.k.is_none().then(|| BigUint::from(count - 2))
            })
            .ask();
    }
}

/// Begins the list of generators. `method` says how to multiply them out.
pub fn generators_step<'w, 'a, F: Format>(
    work: &'w mut Work<'a>,
    format: F,
    generators: &[F::Value],
    prompt: &str,
    method: &str,
    factored: Exhibit,
) -> TableQuestion<'w, 'a, F> {
    work.table("generators", format.clone(), generators.to_vec())
        .result()
        .wording(|| {
            let shown = generators.iter().map(|generator| format.show(generator));
            Wording::new("generators", prompt).hints(
                "Each is a product of some of the factors, and has degree n − k.",
                method,
                format!("They are {}.", shortened(shown, ", ")),
            )
        })
        .shows(|| [factored])
        .row_working(|row| format!("One such product is {}.", format.show(&generators[row])))
        .in_any_order(|_| {
            "A generator is a product of the factors, of degree n − k. Multiply them out again."
        })
}
