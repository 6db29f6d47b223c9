//! Long division over GF(2), one subtraction at a time.

use crate::algebra::{Bits, Poly};

/// A division in progress. A *row* is what one subtraction leaves under the divisor, highest power
/// on the left as on paper. Rows need not be right, so a student's own working can be followed.
#[derive(Clone, Debug)]
pub struct Division {
    pub divisor: Poly,
    pub quotient: Poly,
    /// What is left of the dividend.
    pub rest: Poly,
}

impl Division {
    pub fn new(dividend: &Poly, divisor: &Poly) -> Self {
        Self { divisor: divisor.clone(), quotient: Poly::zero(), rest: dividend.clone() }
    }

    /// The division after these rows. Rows past its end are ignored.
    pub fn after<'a>(mut self, rows: impl IntoIterator<Item = &'a Bits>) -> Self {
        rows.into_iter().for_each(|row| self.write(row));
        self
    }

    /// The power of x by which the divisor is multiplied next, or `None` when the division is over.
    pub fn shift(&self) -> Option<usize> {
        self.rest.width().checked_sub(self.divisor.width()).filter(|_| !self.divisor.is_zero())
    }

    /// The bits that stand above the divisor next.
    pub fn window(&self) -> Option<Bits> {
        let shift = self.shift()?;
        Some((shift..self.rest.width()).rev().map(|power| self.rest.coefficient(power)).collect())
    }

    pub fn divisor_row(&self) -> Bits {
        (0..self.divisor.width()).rev().map(|power| self.divisor.coefficient(power)).collect()
    }

    /// The right next row.
    pub fn next_row(&self) -> Option<Bits> {
        Some(&self.window()? ^ &self.divisor_row())
    }

    /// Takes `row` as the result of the next subtraction. Its first bit counts as 0, so that even
    /// wrong rows bring the division to an end.
    pub fn write(&mut self, row: &Bits) {
        let Some(shift) = self.shift() else { return };
        let top = self.rest.degree();
        // Only the bits over the divisor change.
        for index in 0..self.divisor.width() {
            let is_written = index > 0 && index < row.len() && row.get(index);
            if self.rest.coefficient(top - index) != is_written {
                self.rest.add_shifted(&Poly::one(), top - index);
            }
        }
        self.quotient.add_shifted(&Poly::one(), shift);
    }

    /// The right rows from here to the end.
    pub fn rows(mut self) -> Vec<Bits> {
        std::iter::from_fn(|| self.next_row().inspect(|row| self.write(row))).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_rows_lead_to_a_quotient_and_remainder_that_multiply_back() {
        for (dividend, divisor) in (0..300).flat_map(|a| (1..20).map(move |b| (a, b))) {
            let dividend = Poly::from_mask(dividend);
            let divisor = Poly::from_mask(divisor);
            let start = Division::new(&dividend, &divisor);
            let end = start.clone().after(&start.rows());
            assert!(end.rest.width() < divisor.width());
            assert_eq!(&(&end.quotient * &divisor) + &end.rest, dividend);
        }
    }
}
