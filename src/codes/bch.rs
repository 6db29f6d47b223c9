//! Binary narrow-sense BCH codes.

use super::algebraic::Decoder;
use crate::algebra::field::{MAX_DEGREE, MIN_DEGREE, cyclotomic_cosets};
use crate::algebra::{Field, Poly};

/// A code that exists at some length.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Design {
    pub k: usize,
    /// The largest t that gives this k.
    pub t: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum BchError {
    /// n is too long for the field, or leaves no message. `nearest` is a length 2^m − 1.
    Length { nearest: usize },
    /// No code has this k or t. `nearest` holds the one or two codes on either side of it.
    NoSuchCode { nearest: Vec<Design> },
}

/// One minimal polynomial in the generator.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Factor {
    /// Its roots as powers of β, the least first.
    pub coset: Vec<usize>,
    pub minimal: Poly,
}

/// The code with the roots β, β², … β^2t. Where n divides 2^m − 1, β has order n and the code is
/// cyclic. For any other n, β is α and the code of length 2^m − 1 is shortened.
///
/// n = 15 and t = 2 give g(x) = (x⁴ + x + 1)(x⁴ + x³ + x² + x + 1), and so k = 7.
#[derive(Clone, Debug)]
pub struct BchCode {
    pub field: Field,
    pub n: usize,
    pub k: usize,
    /// The order of β, which is the length before any shortening.
    pub full_length: usize,
    /// The largest designed t with this generator, which may be more than was asked for.
    pub t: usize,
    pub factors: Vec<Factor>,
    pub generator: Poly,
}

impl BchCode {
    /// Without a field it takes the smallest that has an element of order n, or failing that the
    /// smallest that is large enough.
    pub fn correcting(n: usize, t: usize, field: Option<Field>) -> Result<Self, BchError> {
        let field = field_for(n, field)?;
        let designs = designs(n, &field);
        match designs.iter().find(|design| design.t >= t && t > 0) {
            Some(&design) => Ok(Self::new(n, design, field)),
            None => {
                let nearest = if t == 0 { designs.first() } else { designs.last() };
                Err(BchError::NoSuchCode { nearest: nearest.into_iter().copied().collect() })
            }
        }
    }

    pub fn with_dimension(n: usize, k: usize, field: Option<Field>) -> Result<Self, BchError> {
        let field = field_for(n, field)?;
        let designs = designs(n, &field);
        let larger = designs.partition_point(|design| design.k > k);
        match designs.get(larger) {
            Some(&design) if design.k == k => Ok(Self::new(n, design, field)),
            _ => {
                let nearest =
                    designs.into_iter().take(larger + 1).skip(larger.saturating_sub(1)).collect();
                Err(BchError::NoSuchCode { nearest })
            }
        }
    }

    fn new(n: usize, Design { k, t }: Design, field: Field) -> Self {
        let full_length = full_length(n, &field);
        let cosets = cyclotomic_cosets(full_length)
            .into_iter()
            .filter(|coset| (1..=2 * t).contains(&coset[0]));
        let factor = |coset: Vec<usize>| Factor {
            minimal: field.minimal_polynomial(coset[0] * field.period() / full_length),
            coset,
        };
        let factors: Vec<Factor> = cosets.map(factor).collect();
        let generator =
            factors.iter().fold(Poly::one(), |product, factor| &product * &factor.minimal);
        Self { field, n, k, full_length, t, factors, generator }
    }

    /// The power of α that β is.
    pub fn base_power(&self) -> usize {
        self.field.period() / self.full_length
    }

    pub fn is_shortened(&self) -> bool {
        self.n < self.full_length
    }

    pub fn decoder(&self) -> Decoder {
        let base = self.field.alpha(self.base_power() as i64);
        Decoder {
            field: self.field.clone(),
            n: self.n,
            base,
            first_root: 1,
            checks: 2 * self.t,
            binary: true,
        }
    }
}

fn full_length(n: usize, field: &Field) -> usize {
    if field.period().is_multiple_of(n) { n } else { field.period() }
}

/// Every code of length `n` over this field, largest k first.
fn designs(n: usize, field: &Field) -> Vec<Design> {
    let full = full_length(n, field);
    let cosets = cyclotomic_cosets(full);
    // The run of roots goes on until the least member of the first coset that is left out.
    let design = |taken: usize| Design {
        k: n.saturating_sub(cosets[1..=taken].iter().map(Vec::len).sum()),
        t: (cosets.get(taken + 1).map_or(full, |coset| coset[0]) - 1) / 2,
    };
    (1..cosets.len()).map(design).filter(|design| design.k > 0).collect()
}

/// The field of a code of length `n`, which must leave room for a message.
pub fn field_for(n: usize, given: Option<Field>) -> Result<Field, BchError> {
    let fields: Vec<Field> = match given {
        Some(field) => vec![field],
        None => (MIN_DEGREE..=MAX_DEGREE).flat_map(Field::with_degree).collect(),
    };
    let nearest =
        fields.iter().map(Field::period).min_by_key(|period| period.abs_diff(n)).unwrap_or(0);

    let cyclic = fields.iter().find(|field| n > 1 && field.period().is_multiple_of(n));
    let shortened = fields.iter().find(|field| (field.degree() + 1..field.period()).contains(&n));
    cyclic.or(shortened).cloned().ok_or(BchError::Length { nearest })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::FieldPoly;
    use crate::codes::locator::{peterson, peterson_binary};
    use crate::property::{for_all, places, poly_below};

    #[test]
    fn designs_match_the_published_tables() {
        for (n, k, t, octal) in [
            (7, 4, 1, 0o13),
            (15, 7, 2, 0o721),
            (15, 5, 3, 0o2467),
            (31, 11, 5, 0o5423325),
            (255, 239, 2, 0o267543),
        ] {
            let code = BchCode::with_dimension(n, k, None).unwrap();
            assert_eq!((code.t, code.generator), (t, Poly::from_mask(octal)));
        }
        assert_eq!(BchCode::correcting(31, 4, None).map(|code| (code.k, code.t)), Ok((11, 5)));
    }

    #[test]
    fn a_missing_code_is_refused_with_its_neighbours() {
        let nearest = vec![Design { k: 11, t: 1 }, Design { k: 7, t: 2 }];
        assert_eq!(
            BchCode::with_dimension(15, 9, None).unwrap_err(),
            BchError::NoSuchCode { nearest }
        );
        let nearest = vec![Design { k: 1, t: 7 }];
        assert_eq!(BchCode::correcting(15, 8, None).unwrap_err(), BchError::NoSuchCode { nearest });
        assert_eq!(
            [0, 256].map(|n| BchCode::correcting(n, 1, None).unwrap_err()),
            [3, 255].map(|nearest| BchError::Length { nearest })
        );
    }

    #[test]
    fn errors_within_t_are_corrected_and_others_give_a_codeword_or_a_failure() {
        for (n, t, m) in [
            (7, 1, 3),
            (12, 2, 4),
            (21, 2, 5),
            (40, 3, 6),
            (15, 2, 4),
            (15, 3, 4),
            (21, 2, 6),
            (31, 3, 5),
            (31, 5, 5),
            (63, 6, 6),
        ] {
            let code = BchCode::correcting(n, t, Field::with_degree(m).ok()).unwrap();
            let decoder = code.decoder();
            for_all(60, (poly_below(code.k), places(n, 0..=t + 2)), |(message, wrong)| {
                let sent = &message * &code.generator;
                let error = Poly::from_powers(wrong);
                let received = FieldPoly::from(&(&sent + &error));
                let decoded = decoder.decode(&received).map(|word| word.support());
                if error.weight() > t {
                    assert!(
                        decoded.is_err() || decoded.is_ok_and(|word| code.generator.divides(&word))
                    );
                    return;
                }
                assert_eq!(decoded, Ok(sent));

                let syndromes = decoder.syndromes(&received);
                let locator = decoder.locator(&syndromes);
                assert_eq!(peterson(&syndromes, &code.field), locator);
                assert_eq!(peterson_binary(&syndromes, &code.field), (t <= 3).then_some(locator));
            });
        }
    }
}
