//! Reed–Solomon codes, shortened as needed.

use super::algebraic::Decoder;
use crate::algebra::field::{MAX_DEGREE, MIN_DEGREE};
use crate::algebra::{Element, Field, FieldPoly};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ReedSolomonError {
    /// n is more than `longest`, the most that the given field or the largest one allows.
    TooLong { longest: usize },
    /// k is not between 1 and n − 1.
    Dimension,
}

/// The multiples, of degree below n, of g(x) = (x + α^first_root)(x + α^(first_root + 1))…
///
/// The (7,5) code over GF(8) has g(x) = (x + α)(x + α²) = x² + α⁴x + α³.
#[derive(Clone, Debug)]
pub struct ReedSolomon {
    pub field: Field,
    pub n: usize,
    pub k: usize,
    pub first_root: usize,
    pub generator: FieldPoly,
}

impl ReedSolomon {
    /// Without a field it takes the smallest that has room for n symbols.
    pub fn new(
        n: usize,
        k: usize,
        first_root: usize,
        field: Option<Field>,
    ) -> Result<Self, ReedSolomonError> {
        let smallest = || {
            (MIN_DEGREE..=MAX_DEGREE).flat_map(Field::with_degree).find(|field| field.period() >= n)
        };
        let field = field
            .or_else(smallest)
            .ok_or(ReedSolomonError::TooLong { longest: (1 << MAX_DEGREE) - 1 })?;
        if n > field.period() {
            return Err(ReedSolomonError::TooLong { longest: field.period() });
        }
        if !(1..n).contains(&k) {
            return Err(ReedSolomonError::Dimension);
        }
        let mut code = Self { field, n, k, first_root, generator: FieldPoly::one() };
        code.generator = FieldPoly::with_roots(code.decoder().roots(), &code.field);
        Ok(code)
    }

    pub fn t(&self) -> usize {
        (self.n - self.k) / 2
    }

    /// What to add to a word whose symbols at the powers `lost` are unknown, if twice its errors
    /// and its erasures come to at most n − k. This is Sugiyama's method, with Forney's formula.
    pub fn errata(&self, word: &FieldPoly, lost: &[usize]) -> Option<FieldPoly> {
        let field = &self.field;
        let decoder = self.decoder();
        let checks = decoder.checks;

        // Euclid's algorithm, begun from the locator of the erasures.
        let roots = lost.iter().map(|&power| decoder.root_for(power));
        let mut locator = FieldPoly::with_roots(roots, field);
        let mut evaluator = decoder.evaluator(&decoder.syndromes(word), &locator);
        let mut last_locator = FieldPoly::default();
        let mut last_evaluator = FieldPoly::term(Element::ONE, checks);
        while !evaluator.is_zero() && 2 * evaluator.degree() >= checks + lost.len() {
            let (quotient, rest) = last_evaluator.div_rem(&evaluator, field);
            let next = &last_locator + &quotient.times(&locator, field);
            last_locator = std::mem::replace(&mut locator, next);
            last_evaluator = std::mem::replace(&mut evaluator, rest);
        }

        let value = |power: usize| {
            if locator.evaluate(decoder.root_for(power), field).is_zero() {
                decoder.forney(&evaluator, &locator, power).value
            } else {
                Some(Element::ZERO)
            }
        };
        let errata = FieldPoly::new((0..self.n).map(value).collect::<Option<Vec<_>>>()?);

        let errors = errata.terms().filter(|(power, _)| !lost.contains(power)).count();
        if 2 * errors + lost.len() > checks {
            return None;
        }
        let syndromes = decoder.syndromes(&(word + &errata));
        syndromes.into_iter().all(Element::is_zero).then_some(errata)
    }

    pub fn decoder(&self) -> Decoder {
        let field = self.field.clone();
        let checks = self.n - self.k;
        Decoder {
            base: field.alpha(1),
            field,
            n: self.n,
            first_root: self.first_root,
            checks,
            binary: false,
        }
    }

    /// Systematic: x^(n−k)·m(x) plus its remainder.
    pub fn encode(&self, message: &FieldPoly) -> FieldPoly {
        let shifted = message.shifted(self.n - self.k);
        &shifted + &shifted.div_rem(&self.generator, &self.field).1
    }
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::Strategy;

    use super::*;
    use crate::algebra::Element;
    use crate::codes::locator::{peterson, peterson_binary};
    use crate::property::{for_all, places};

    /// The n, k and first root of each code.
    const CODES: [(usize, usize, usize); 7] =
        [(3, 1, 1), (7, 3, 1), (7, 4, 0), (7, 6, 1), (11, 5, 1), (15, 9, 14), (20, 10, 120)];

    fn message(k: usize, field: &Field) -> impl Strategy<Value = FieldPoly> {
        let symbol = (0..=field.period() as u8).prop_map(Element);
        vec(symbol, k).prop_map(FieldPoly::new)
    }

    /// An error in at most `most` of `n` symbols.
    fn error(n: usize, most: usize, field: &Field) -> impl Strategy<Value = FieldPoly> {
        let value = (1..=field.period() as u8).prop_map(Element);
        (places(n, 0..=most), vec(value, most)).prop_map(|(places, values)| {
            let terms =
                values.into_iter().zip(places).map(|(value, at)| FieldPoly::term(value, at));
            terms.fold(FieldPoly::default(), |sum, term| &sum + &term)
        })
    }

    #[test]
    fn a_shortened_code_encodes_as_published() {
        let code = ReedSolomon::new(11, 5, 1, None).unwrap();
        assert_eq!(
            code.encode(&FieldPoly::one()),
            FieldPoly::new([12, 10, 12, 3, 9, 7, 1].map(Element))
        );
        assert_eq!(
            ReedSolomon::new(256, 9, 1, None).unwrap_err(),
            ReedSolomonError::TooLong { longest: 255 }
        );
        assert_eq!(ReedSolomon::new(7, 7, 1, None).unwrap_err(), ReedSolomonError::Dimension);
    }

    #[test]
    fn a_codeword_holds_its_message_and_is_a_multiple_of_the_generator() {
        for (n, k, first_root) in CODES {
            let code = ReedSolomon::new(n, k, first_root, None).unwrap();
            for_all(100, message(k, &code.field), |message| {
                let sent = code.encode(&message);
                assert_eq!(
                    FieldPoly::new(sent.coefficients().iter().copied().skip(n - k)),
                    message
                );

                let (quotient, _) = sent.div_rem(&code.generator, &code.field);
                assert_eq!(quotient.times(&code.generator, &code.field), sent);
            });
        }
    }

    #[test]
    fn errors_within_t_are_corrected_and_others_give_a_codeword_or_a_failure() {
        for (n, k, first_root) in CODES {
            let code = ReedSolomon::new(n, k, first_root, None).unwrap();
            let decoder = code.decoder();
            let cases = (message(k, &code.field), error(n, code.t() + 2, &code.field));
            for_all(100, cases, |(message, error)| {
                let sent = code.encode(&message);
                let received = &sent + &error;
                let decoded = decoder.decode(&received);
                let syndromes = decoder.syndromes(&received);

                if error.terms().count() <= code.t() {
                    assert_eq!(decoded, Ok(sent));
                    assert_eq!(peterson(&syndromes, &code.field), decoder.locator(&syndromes));
                } else if let Ok(word) = decoded {
                    assert!(word.div_rem(&code.generator, &code.field).1.is_zero());
                    assert!((&word + &received).terms().count() <= code.t());
                }
            });
        }
    }

    #[test]
    fn every_stage_survives_nonsense() {
        let code = ReedSolomon::new(7, 3, usize::MAX, None).unwrap();
        let decoder = code.decoder();
        for_all(300, vec((0..12u8).prop_map(Element), 0..10), |junk| {
            let poly = FieldPoly::new(junk.clone());
            let direct = peterson_binary(&junk, &code.field).unwrap_or_default();
            for locator in
                [decoder.locator(&junk), peterson(&junk, &code.field), direct, poly.clone()]
            {
                assert!(decoder.error_at(&[0, 3, usize::MAX], &junk, &locator).degree() < 7);
                if let Ok(error) = decoder.error(&junk, &locator) {
                    assert_eq!(decoder.syndromes(&error), junk);
                }
            }
            assert!(poly.div_rem(&code.generator, &code.field).1.degree() < 4);
        });
    }

    #[test]
    fn any_errata_within_the_bound_are_found() {
        for (first_root, lost, errors) in
            (0..3).flat_map(|root| (0..=6).map(move |lost| (root, lost, (6 - lost) / 2)))
        {
            let code = ReedSolomon::new(13, 7, first_root, None).unwrap();
            let sent = code.encode(&FieldPoly::new((1..8).map(Element)));
            let places: Vec<usize> = (0..lost + errors).map(|index| index * 5 % 13).collect();
            let errata = places.iter().fold(FieldPoly::new([]), |sum, &power| {
                &sum + &FieldPoly::term(Element(power as u8 + 1), power)
            });
            assert_eq!(code.errata(&(&sent + &errata), &places[..lost]), Some(errata));
        }
    }
}
