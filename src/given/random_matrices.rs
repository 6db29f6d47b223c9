//! The matrices and generators that random codes are made of. Shared seeds depend on every roll.

use super::{Dice, Node};
use crate::algebra::{Bits, Matrix, Poly};
use crate::codes::free_distance::{common_factor, is_catastrophic, minors};

/// For each of `k` inputs, `n` generators of a convolutional code.
pub(super) fn generators(dice: &mut Dice, n: usize, k: usize, memory: usize) -> Vec<Vec<Bits>> {
    let mut row = || {
        let roll = || (0..n).map(|_| dice.message(memory + 1)).collect();
        rolled_until(202, roll, is_sound)
    };
    rolled_until(22, || (0..k).map(|_| row()).collect(), is_safe)
}

/// The last roll stands if none is good, since the size may leave no room for one that is.
fn rolled_until<T>(
    most: usize,
    mut roll: impl FnMut() -> Vec<T>,
    is_good: fn(&[T]) -> bool,
) -> Vec<T> {
    for _ in 1..most {
        let rolled = roll();
        if is_good(&rolled) {
            return rolled;
        }
    }
    roll()
}

/// Whether an encoder with several inputs is not catastrophic. With one, [`is_sound`] has seen to
/// that.
fn is_safe(rows: &[Vec<Bits>]) -> bool {
    let polys = |row: &Vec<Bits>| row.iter().map(|bits| Poly::from_powers(bits.ones())).collect();
    rows.len() != 2
        || !is_catastrophic(&common_factor(&minors(&rows.iter().map(polys).collect::<Vec<_>>())))
}

/// Distinct generators with no common factor, which between them tap the first and the last bit.
fn is_sound(row: &[Bits]) -> bool {
    let polys: Vec<Poly> = row.iter().map(|bits| Poly::from_powers(bits.ones())).collect();
    let distinct = (1..row.len()).all(|index| !row[..index].contains(&row[index]));
    let coprime = polys.iter().fold(Poly::zero(), |common, poly| common.gcd(poly)) == Poly::one();
    distinct && coprime && row.iter().any(|bits| bits.get(bits.len() - 1))
}

/// A P whose code corrects one error wherever the size allows, and in which every check bit is
/// used.
pub(super) fn parity(dice: &mut Dice, k: usize, checks: usize) -> Matrix {
    let corrects = checks >= 11 || (1 << checks) - checks > k;
    let mut rows: Vec<Bits> = Vec::new();
    while rows.len() < k {
        let row = dice.bits(checks);
        let usable =
            if corrects { row.weight() >= 2 && !rows.contains(&row) } else { !row.is_zero() };
        if usable {
            rows.push(row);
        }
    }
    // A check bit that covers nothing gets a message bit of its own.
    let parity = Matrix::new(checks, rows.clone());
    for check in (0..checks).filter(|&check| parity.column(check).is_zero()) {
        rows[dice.below(k)].set(check, true);
    }
    Matrix::new(checks, rows)
}

/// Rows with the same span, of which one depends on the others.
pub(super) fn with_spare_row(dice: &mut Dice, basis: &Matrix) -> Matrix {
    let mixed = mix_rows(dice, basis);
    let mut rows = mixed.rows().to_vec();
    rows.push(mixed.combine_rows(&dice.message(basis.height())));
    dice.shuffle(&mut rows);
    Matrix::new(basis.width(), rows)
}

/// Another basis of the same rows, a few row operations away.
pub fn mix_rows(dice: &mut Dice, matrix: &Matrix) -> Matrix {
    let mut rows = matrix.rows().to_vec();
    let count = rows.len();
    for done in 0.. {
        if count < 2 || (done >= count - 1 && rows != matrix.rows()) {
            break;
        }
        let target = dice.below(count);
        let source = rows[(target + 1 + dice.below(count - 1)) % count].clone();
        rows[target] ^= &source;
    }
    Matrix::new(matrix.width(), rows)
}

/// Each bit is in two of the checks, and no two bits are in the same two.
pub(super) fn sparse_checks(dice: &mut Dice, checks: usize) -> Node {
    let pairs = (0..checks)
        .flat_map(|one| (0..one).map(move |other| Bits::from_ones(checks, [one, other])));
    let mut columns: Vec<Bits> = pairs.collect();
    dice.shuffle(&mut columns);
    Node::list(Matrix::new(checks, columns).transposed().rows())
}
