//! The error-locator polynomial Λ(x). Within t errors, all three methods give the same one.

use crate::algebra::{Element, Field, FieldPoly};

/// A row of the Berlekamp–Massey table: the state after one more syndrome.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Iteration {
    /// How many syndromes have been used.
    pub used: usize,
    /// By how much the previous locator mispredicted this syndrome.
    pub discrepancy: Element,
    pub locator: FieldPoly,
    /// L: the number of errors assumed so far.
    pub length: usize,
    /// What the next discrepancy multiplies before it is added to the locator.
    pub correction: FieldPoly,
}

impl Iteration {
    pub fn start() -> Self {
        let locator = FieldPoly::one();
        let correction = FieldPoly::one().shifted(1);
        Self { used: 0, discrepancy: Element::ZERO, locator, length: 0, correction }
    }

    pub fn next_discrepancy(&self, syndromes: &[Element], field: &Field) -> Element {
        let syndrome = |back: usize| syndromes.get(self.used.checked_sub(back)?);
        self.locator
            .terms()
            .filter_map(|(back, factor)| Some(field.mul(factor, *syndrome(back)?)))
            .sum()
    }

    /// The next row, for any discrepancy.
    pub fn next(&self, discrepancy: Element, field: &Field) -> Self {
        let locator = &self.locator + &self.correction.scaled(discrepancy, field);
        let (length, correction) = match field.div(Element::ONE, discrepancy) {
            Some(inverse) if self.length <= self.used / 2 => {
                (self.used + 1 - self.length, self.locator.scaled(inverse, field).shifted(1))
            }
            _ => (self.length, self.correction.shifted(1)),
        };
        Self { used: self.used + 1, discrepancy, locator, length, correction }
    }
}

/// A row per syndrome. The last holds the locator.
pub fn berlekamp_massey(syndromes: &[Element], field: &Field) -> Vec<Iteration> {
    let next = |row: &Iteration| Some(row.next(row.next_discrepancy(syndromes, field), field));
    std::iter::successors(Some(Iteration::start()), next).skip(1).take(syndromes.len()).collect()
}

/// Whether the locator predicts every syndrome from the `errors` before it.
pub fn predicts(locator: &FieldPoly, syndromes: &[Element], errors: usize, field: &Field) -> bool {
    let product = FieldPoly::new(syndromes.iter().copied()).times(locator, field);
    locator.degree() <= errors
        && (errors..syndromes.len()).all(|power| product.coefficient(power).is_zero())
}

/// Peterson's equations for this many errors. A row holds the factors of Λ₁, Λ₂, … and then their
/// sum.
pub fn peterson_equations(syndromes: &[Element], errors: usize) -> Vec<Vec<Element>> {
    let equation = |window: &[Element]| {
        window[..errors].iter().rev().chain(&window[errors..]).copied().collect()
    };
    syndromes.windows(errors.saturating_add(1)).take(errors).map(equation).collect()
}

/// Solves the equations for the largest number of errors at which they are not singular.
pub fn peterson(syndromes: &[Element], field: &Field) -> FieldPoly {
    let solution = (1..=syndromes.len() / 2)
        .rev()
        .find_map(|errors| solve(peterson_equations(syndromes, errors), field));
    FieldPoly::new(std::iter::once(Element::ONE).chain(solution.unwrap_or_default()))
}

fn solve(mut rows: Vec<Vec<Element>>, field: &Field) -> Option<Vec<Element>> {
    for column in 0..rows.len() {
        let source = (column..rows.len()).find(|&row| !rows[row][column].is_zero())?;
        rows.swap(source, column);
        let lead = rows[column][column];
        let pivot: Vec<Element> =
            rows[column].iter().map(|&entry| field.div(entry, lead)).collect::<Option<_>>()?;
        for row in &mut rows {
            let factor = row[column];
            row.iter_mut()
                .zip(&pivot)
                .for_each(|(entry, &above)| *entry = *entry + field.mul(factor, above));
        }
        rows[column] = pivot;
    }
    rows.iter().map(|row| row.last().copied()).collect()
}

/// Peterson's closed formulas for a binary code with t ≤ 3, from S₁ to S₂ₜ. Λ₁ = S₁, and with
/// D = S₁³ + S₃: Λ₂ = D/S₁ for t = 2; Λ₂ = (S₁²S₃ + S₅)/D and Λ₃ = D + S₁Λ₂ for t = 3. D = 0 means
/// at most one error. `None` for a larger t, or if a formula divides by zero.
pub fn peterson_binary(syndromes: &[Element], field: &Field) -> Option<FieldPoly> {
    let &s1 = syndromes.first()?;
    let s3 = syndromes.get(2);
    let d = s3.map_or(Element::ZERO, |&s3| field.pow(s1, 3) + s3);
    let higher = match *syndromes {
        [_, _] | [_, _, _, _] | [_, _, _, _, _, _] if d.is_zero() => vec![],
        [_, _, _, _] => vec![field.div(d, s1)?],
        [_, _, s3, _, s5, _] => {
            let second = field.div(field.mul(field.pow(s1, 2), s3) + s5, d)?;
            vec![second, d + field.mul(s1, second)]
        }
        _ => return None,
    };
    Some(FieldPoly::new([Element::ONE, s1].into_iter().chain(higher)))
}
