//! Polynomials over a small field. None has a zero as its last coefficient.

use std::collections::BTreeSet;

use super::{SmallField, Symbols};

pub fn trimmed(mut poly: Symbols) -> Symbols {
    poly.truncate(poly.iter().rposition(|&symbol| symbol != 0).map_or(0, |last| last + 1));
    poly
}

impl SmallField {
    /// xⁿ − 1.
    pub fn cycle(self, n: usize) -> Symbols {
        [vec![self.negative(1)], vec![0; n - 1], vec![1]].concat()
    }

    pub fn product(self, left: &[u8], right: &[u8]) -> Symbols {
        let mut product = vec![0; left.len() + right.len()];
        for (power, &factor) in left.iter().enumerate() {
            self.add_multiple(&mut product[power..], factor, right);
        }
        trimmed(product)
    }

    /// `divisor` must not be zero.
    pub fn div_rem(self, dividend: &[u8], divisor: &[u8]) -> (Symbols, Symbols) {
        let mut rest = dividend.to_vec();
        let degree = divisor.len() - 1;
        let mut quotient = vec![0; dividend.len().saturating_sub(degree)];
        for (power, factor) in quotient.iter_mut().enumerate().rev() {
            *factor = self.mul(rest[power + degree], self.inverse(divisor[degree]));
            self.add_multiple(&mut rest[power..], self.negative(*factor), divisor);
        }
        (trimmed(quotient), trimmed(rest))
    }

    pub fn monic(self, poly: &[u8]) -> Symbols {
        self.scaled(self.inverse(poly.last().copied().unwrap_or(1)), poly)
    }

    fn gcd(self, left: &[u8], right: &[u8]) -> Symbols {
        if right.is_empty() {
            self.monic(left)
        } else {
            self.gcd(right, &self.div_rem(left, right).1)
        }
    }

    /// The irreducible factors of xⁿ − 1 by degree, and how often each occurs.
    pub fn cycle_factors(self, mut n: usize) -> (Vec<Symbols>, usize) {
        let mut repeats = 1;
        while n.is_multiple_of(self.characteristic()) {
            n /= self.characteristic();
            repeats *= self.characteristic();
        }

        // Berlekamp: the sum over a cyclotomic coset is a constant modulo each irreducible factor.
        let mut factors = vec![self.cycle(n)];
        for first in 1..n {
            let coset: BTreeSet<usize> =
                std::iter::successors(Some(first), |power| Some(power * self.size() % n))
                    .take(n)
                    .collect();
            if coset.first() != Some(&first) {
                continue;
            }

            let sum = |constant: usize| {
                let higher = (1..n).map(|power| u8::from(coset.contains(&power)));
                trimmed([constant as u8].into_iter().chain(higher).collect())
            };
            let split = |factor: &Symbols| {
                Vec::from_iter((0..self.size()).map(|constant| self.gcd(factor, &sum(constant))))
            };
            factors = factors.iter().flat_map(split).filter(|factor| factor.len() > 1).collect();
        }
        factors.sort_by_key(|factor| (factor.len(), Vec::from_iter(factor.iter().rev().copied())));
        (factors, repeats)
    }

    /// The first `most` monic divisors of xⁿ − 1 that have this degree.
    pub fn cycle_divisors(self, n: usize, degree: usize, most: usize) -> Vec<Symbols> {
        let (factors, repeats) = self.cycle_factors(n);
        let mut by_degree: Vec<Vec<Symbols>> = vec![Vec::new(); degree + 1];
        by_degree[0].push(vec![1]);
        for factor in &factors {
            for mut divisor in by_degree.concat() {
                for _ in 0..repeats {
                    divisor = self.product(&divisor, factor);
                    let Some(found) = by_degree.get_mut(divisor.len() - 1) else { break };
                    if found.len() < most {
                        found.push(divisor.clone());
                    }
                }
            }
        }
        by_degree.swap_remove(degree)
    }
}
