//! Why a quotient or a remainder is wrong, from the check that a student can make on it.

use crate::algebra::Poly;
use crate::notation::Convention;
use crate::notation::text::counted;

pub fn quotient_fault(
    entered: &Poly,
    dividend: &Poly,
    divisor: &Poly,
    convention: Convention,
) -> String {
    let product = entered * divisor;
    let divisor = convention.show(divisor);

    if entered.is_zero() {
        return format!(
            "A quotient of 0 says that {divisor} never fits, but only degrees decide that."
        );
    }

    if product.degree() != dividend.degree() {
        return format!(
            "That times {divisor} has degree {}, but the dividend has degree {}. A quotient has a \
             bit for every place, zeros included.",
            product.degree(),
            dividend.degree()
        );
    }
    format!(
        "That times {divisor} is {}, which differs from the dividend at {}. A remainder cannot \
         reach so high.",
        convention.show(&product),
        convention.power((&product + dividend).degree())
    )
}

/// The names are what the problem calls the dividend and the divisor.
pub fn remainder_fault(
    entered: &Poly,
    divisor: &Poly,
    [dividend_name, divisor_name]: [&str; 2],
) -> String {
    if entered.width() >= divisor.width() {
        return format!(
            "That takes {}, so {divisor_name} still fits into it. A remainder has a lower degree.",
            counted(entered.width(), "bit")
        );
    }
    format!(
        "Adding that to {dividend_name} does not give a multiple of {divisor_name}. Go over the \
         last rows of the division, and bring down every bit."
    )
}
