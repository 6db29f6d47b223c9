//! Factoring binary polynomials, by Berlekamp's method.

use super::{Bits, Matrix, Poly};

/// The irreducible factors, ascending, each with its multiplicity. A constant has none.
pub fn factor(poly: &Poly) -> Vec<(Poly, usize)> {
    let mut factors = Vec::new();
    let mut pending =
        Vec::from_iter((poly.degree() > 0).then(|| (poly.clone(), idempotents(poly))));
    while let Some((part, splitters)) = pending.pop() {
        let mut splitters: Vec<Poly> = splitters
            .iter()
            .map(|splitter| splitter % &part)
            .filter(|rest| rest.degree() > 0)
            .collect();
        if let Some(splitter) = splitters.pop() {
            let divisor = part.gcd(&splitter);
            pending.push((part.div_rem(&divisor).0, splitters.clone()));
            pending.push((divisor, splitters));
        } else {
            let base = base_of_power(&part);
            let multiplicity = part.degree() / base.degree();
            factors.push((base, multiplicity));
        }
    }
    factors.sort();
    factors
}

/// A basis of the v with v² = v mod `modulus`. Each is 0 or 1 modulo every prime power in it.
fn idempotents(modulus: &Poly) -> Vec<Poly> {
    let size = modulus.degree();
    let squares =
        std::iter::successors(Some(Poly::one()), |square| Some(&square.shifted(2) % modulus));
    let row = |(power, square): (usize, Poly)| {
        Bits::from_ones(size, (&square + &Poly::monomial(power)).powers())
    };
    let kernel =
        Matrix::new(size, (0..size).zip(squares).map(row)).transposed().null_space_on(0..size);
    kernel.rows().iter().map(|row| Poly::from_powers(row.ones())).collect()
}

/// The irreducible p of which `power` is a power.
fn base_of_power(power: &Poly) -> Poly {
    let derivative = Poly::from_powers(power.powers().filter(|p| p % 2 == 1).map(|p| p - 1));
    if derivative.is_zero() {
        return base_of_power(&Poly::from_powers(power.powers().map(|p| p / 2)));
    }
    power.div_rem(&power.gcd(&derivative)).0
}

pub fn is_irreducible(poly: &Poly) -> bool {
    matches!(factor(poly)[..], [(_, 1)])
}

/// The least n ≤ `bound` for which `poly` divides xⁿ + 1. There is none without a constant term.
pub fn order(poly: &Poly, bound: usize) -> Option<usize> {
    if !poly.coefficient(0) {
        return None;
    }
    let one = &Poly::one() % poly;
    let mut power = one.clone();
    (1..=bound).find(|_| {
        power = &power.shifted(1) % poly;
        power == one
    })
}

/// At most `limit` divisors of xⁿ + 1 of this degree, ascending: generators of (n, n − degree)
/// codes.
pub fn cycle_divisors(n: usize, degree: usize, limit: usize) -> Vec<Poly> {
    if degree > n {
        return Vec::new();
    }
    let factors = factor(&Poly::cycle(n));
    // reachable[i][d]: the first i factors can make up degree d. It keeps the search out of dead
    // ends.
    let mut reachable = vec![Bits::unit(degree + 1, 0)];
    for (index, (base, multiplicity)) in factors.iter().enumerate() {
        let grown =
            |from: usize| (0..=*multiplicity).map(move |times| from + times * base.degree());
        reachable.push(Bits::from_ones(degree + 1, reachable[index].ones().flat_map(grown)));
    }
    let mut divisors = Vec::new();
    let mut pending = vec![(factors.len(), Poly::one())];
    while let Some((unused, mut product)) = pending.pop().filter(|_| divisors.len() < limit) {
        if product.degree() == degree {
            divisors.push(product);
        } else if let Some((base, multiplicity)) = factors[..unused].last() {
            for _ in 0..=*multiplicity {
                if degree
                    .checked_sub(product.degree())
                    .is_some_and(|rest| reachable[unused - 1].get(rest))
                {
                    pending.push((unused - 1, product.clone()));
                }
                product = base * &product;
            }
        }
    }
    divisors.sort();
    divisors
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn factors_match_trial_division() {
        for poly in (2..1024).map(Poly::from_mask) {
            let mut rest = poly.clone();
            let mut expected = Vec::new();
            for divisor in (2..32).map(Poly::from_mask) {
                while divisor.divides(&rest) {
                    rest = rest.div_rem(&divisor).0;
                    expected.push(divisor.clone());
                }
            }
            expected.extend((rest.degree() > 0).then_some(rest));
            let found: Vec<Poly> =
                factor(&poly).into_iter().flat_map(|(base, times)| vec![base; times]).collect();
            assert_eq!(found, expected);
            assert_eq!(is_irreducible(&poly), expected.len() == 1);
        }
        assert!(factor(&Poly::zero()).is_empty() && factor(&Poly::one()).is_empty());
    }

    #[test]
    fn cycles_split_as_their_cyclotomic_cosets_say() {
        let golay = [0b11, 0b1010_1110_0011, 0b1100_0111_0101];
        assert_eq!(factor(&Poly::cycle(92)), golay.map(|mask| (Poly::from_mask(mask), 4)));
        assert_eq!(factor(&Poly::cycle(255)).len(), 35);
    }

    #[test]
    fn divisors_and_orders_match_exhaustive_search() {
        for (n, degree) in (1..=15).flat_map(|n| (0..8).map(move |degree| (n, degree))) {
            let candidates = (1 << degree..2 << degree).map(Poly::from_mask);
            let expected: Vec<Poly> = candidates.filter(|g| g.divides(&Poly::cycle(n))).collect();
            assert_eq!(cycle_divisors(n, degree, 100), expected);
        }
        assert_eq!(cycle_divisors(255, 64, 3).len(), 3);
        for poly in (0..64).map(Poly::from_mask) {
            assert_eq!(order(&poly, 20), (1..=20).find(|&n| poly.divides(&Poly::cycle(n))));
        }
    }
}
