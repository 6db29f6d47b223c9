//! The binary Golay codes: the perfect cyclic (23,12) code and its (24,12) extension.

use super::linear::{LinearCode, Side};
use crate::algebra::{Bits, Matrix, Poly};

pub const N: usize = 23;
pub const K: usize = 12;

/// The two factors of x²³ + 1 of degree 11, the usual one first. Each is the other's reciprocal.
pub fn generators() -> [Poly; 2] {
    let usual = Poly::from_powers([0, 2, 4, 5, 6, 10, 11]);
    let reciprocal = usual.reciprocal();
    [usual, reciprocal]
}

/// `word` with a bit at `side` that makes its weight even.
pub fn extend_word(word: &Bits, side: Side) -> Bits {
    side.place(&Bits::from_number(word.weight() % 2, 1), word)
}

/// Any code with an overall parity bit at `side` of each word.
pub fn extend(code: &LinearCode, side: Side) -> LinearCode {
    let rows = code.generator.rows().iter().map(|row| extend_word(row, side));
    LinearCode::from_generator(Matrix::new(code.n() + 1, rows), code.message_side)
}

#[cfg(test)]
mod tests {
    use num_bigint::BigUint;

    use super::*;
    use crate::codes::cosets::leader_table;
    use crate::codes::equivalence::{Equivalence, compare, verify};
    use crate::codes::meggitt::Meggitt;
    use crate::codes::monitor::Monitor;
    use crate::codes::weights::Weights;

    fn code(generator: Poly) -> LinearCode {
        let rows = (0..K).map(|shift| Bits::from_ones(N, generator.shifted(shift).powers()));
        LinearCode::from_generator(Matrix::new(N, rows), Side::Left)
    }

    #[test]
    fn the_cosets_are_exactly_the_patterns_of_up_to_three_errors() {
        for generator in generators() {
            let decoder = Meggitt::new(&generator, N, 3).unwrap();
            let leaders = leader_table(&code(generator).parity_check).unwrap();
            assert_eq!(
                [0, 1, 2, 3].map(|w| leaders.iter().filter(|l| l.weight() == w).count()),
                [1, 23, 253, 1771]
            );
            for error in leaders.iter().step_by(41).map(|leader| Poly::from_powers(leader.ones())) {
                assert_eq!(decoder.error(&(&error % &decoder.generator)), Some(error));
            }
        }
    }

    #[test]
    fn the_extended_code_has_the_known_weights() {
        let [usual, _] = generators().map(code);
        let weights = Weights::of(&extend(&usual, Side::Right), &Monitor::default()).unwrap();
        assert_eq!(
            [0, 8, 12, 16, 24].map(|w| weights.0[w].clone()),
            [1u32, 759, 2576, 759, 1].map(BigUint::from)
        );
    }

    #[test]
    fn the_two_generators_give_equivalent_codes_extended_or_not() {
        let plain = generators().map(code);
        for [a, b] in [plain.each_ref().map(|code| extend(code, Side::Right)), plain] {
            let Equivalence::Equivalent(order) = compare(&a, &b) else { panic!("not equivalent") };
            assert!(verify(&a, &b, &order).is_ok());
        }
    }
}
