//! Binary linear block codes.

use crate::algebra::{Bits, Matrix};

/// One end of a written word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Left,
    Right,
}

impl Side {
    pub fn opposite(self) -> Self {
        match self {
            Self::Left => Self::Right,
            Self::Right => Self::Left,
        }
    }

    /// The indices below `len`, starting from this side.
    pub fn inward(self, len: usize) -> impl Iterator<Item = usize> {
        (0..len).map(move |step| if self == Self::Left { step } else { len - 1 - step })
    }

    /// `block` on this side and `rest` on the other.
    pub fn place(self, block: &Bits, rest: &Bits) -> Bits {
        if self == Self::Left { block.concat(rest) } else { rest.concat(block) }
    }

    /// An identity matrix on this side of `rest`.
    pub fn identity_beside(self, rest: &Matrix) -> Matrix {
        let identity = Matrix::identity(rest.height());
        if self == Self::Left { identity.beside(rest) } else { rest.beside(&identity) }
    }
}

/// An (n, k) code: the k-dimensional row space of G, which is the null space of H.
///
/// G = [1 0 1; 0 1 1] with the message on the left has P = [1; 1] and H = [1 1 1].
#[derive(Clone, Debug)]
pub struct LinearCode {
    /// The given G, or else the systematic one.
    pub generator: Matrix,
    /// The given H, or else the systematic one.
    pub parity_check: Matrix,
    /// The G that has an identity in `message_columns`.
    pub systematic: Matrix,
    /// Ascending. They are the k columns at `message_side` whenever those are independent.
    pub message_columns: Vec<usize>,
    pub message_side: Side,
}

impl LinearCode {
    /// The rows of `generator` must be independent.
    pub fn from_generator(generator: Matrix, message_side: Side) -> Self {
        let n = generator.width();
        let (systematic, message_columns) = generator.reduced_on(message_side.inward(n));
        let parity_check = systematic.null_space_on(message_columns.iter().copied());
        Self { generator, parity_check, systematic, message_columns, message_side }
    }

    /// The span of any rows, with the systematic G.
    pub fn spanned_by(rows: &Matrix, message_side: Side) -> Self {
        Self::from_generator(rows.reduced_on(message_side.inward(rows.width())).0, message_side)
    }

    /// The rows of `parity_check` must be independent.
    pub fn from_parity_check(parity_check: Matrix, message_side: Side) -> Self {
        let basis = parity_check.null_space_on(0..parity_check.width());
        Self { parity_check, ..Self::spanned_by(&basis, message_side) }
    }

    pub fn n(&self) -> usize {
        self.generator.width()
    }

    pub fn k(&self) -> usize {
        self.generator.height()
    }

    pub fn check_columns(&self) -> Vec<usize> {
        (0..self.n()).filter(|column| self.message_columns.binary_search(column).is_err()).collect()
    }

    /// Whether I sits at `message_side` without any exchange of columns.
    pub fn has_systematic_form(&self) -> bool {
        self.message_side
            .inward(self.n())
            .take(self.k())
            .all(|column| self.message_columns.contains(&column))
    }

    /// P: the systematic G without its identity.
    pub fn parity(&self) -> Matrix {
        self.systematic.select_columns(&self.check_columns())
    }

    /// The H that has an identity in the check columns.
    pub fn systematic_check(&self) -> Matrix {
        self.systematic.null_space_on(self.message_columns.iter().copied())
    }

    pub fn syndrome(&self, word: &Bits) -> Bits {
        self.parity_check.dot_rows(word)
    }

    pub fn contains(&self, word: &Bits) -> bool {
        word.len() == self.n() && self.syndrome(word).is_zero()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_layouts_give_the_textbook_matrices() {
        let parity = Matrix::of("111 011 110");
        let left = LinearCode::from_generator(Side::Left.identity_beside(&parity), Side::Left);
        assert_eq!(left.parity_check, Matrix::of("101100 111010 110001"));
        let right =
            LinearCode::from_parity_check(Matrix::of("1001011 0101101 0011110"), Side::Right);
        assert_eq!(right.generator, Matrix::of("1111000 0110100 1010010 1100001"));
        assert_eq!((left.parity(), right.has_systematic_form()), (parity, true));
    }

    #[test]
    fn a_zero_column_has_no_systematic_form_but_still_an_h() {
        let code = LinearCode::from_generator(Matrix::of("01001 01110"), Side::Left);
        assert!(!code.has_systematic_form());
        assert_eq!(code.parity_check.reduced(), Matrix::of("00110 01011 10000").reduced());
    }
}
