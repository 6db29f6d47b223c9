//! The paths that leave a convolutional code's zero state and return: their generating function,
//! and how many there are of each weight.

use std::collections::BTreeMap;

use super::convolutional::{Branch, ConvolutionalCode};

/// A polynomial over the integers. A key holds the powers of D and of N.
pub type Gain = BTreeMap<(usize, usize), i64>;

/// The powers of D and N on a branch.
pub fn powers(branch: &Branch, counts_inputs: bool) -> (usize, usize) {
    (branch.output.weight(), if counts_inputs { branch.input.count_ones() as usize } else { 0 })
}

/// The state diagram without the loop at the zero state.
pub fn split_diagram(code: &ConvolutionalCode) -> Vec<Branch> {
    code.state_table().skip(1).collect()
}

/// I − A, where A holds the gain from each row's state to each column's. The zero state is the
/// start as a row and the end as a column.
pub struct Equations(Vec<Vec<Gain>>);

impl Equations {
    pub fn of(code: &ConvolutionalCode, counts_inputs: bool) -> Self {
        let states = code.states();
        let mut matrix = vec![vec![Gain::new(); states]; states];
        (1..states).for_each(|state| matrix[state][state] = Gain::from([((0, 0), 1)]));
        for branch in split_diagram(code) {
            *matrix[branch.from][branch.to].entry(powers(&branch, counts_inputs)).or_default() -= 1;
        }
        Self(matrix)
    }

    /// The determinant of the row `from` and the column `to`, with those of the states above `to`.
    fn minor(&self, from: usize, to: usize) -> Gain {
        let rows = [from].into_iter().chain(to + 1..self.0.len());
        determinant(&Vec::from_iter(rows.map(|row| self.0[row][to..].to_vec())))
    }

    /// What `from` is multiplied by in the equation of `to`, once the states above `to` are
    /// eliminated and its own loop is solved. It is a numerator and a denominator, by Cramer's
    /// rule.
    pub fn gain(&self, from: usize, to: usize) -> (Gain, Gain) {
        let numerator = self.minor(from, to).into_iter().map(|(powers, count)| (powers, -count));
        let top = numerator.collect();
        let bottom = self.minor(to.max(1), to.max(1));
        exact_quotient(&top, &bottom)
            .map_or((top, bottom), |whole| (whole, Gain::from([((0, 0), 1)])))
    }

    /// T. The time doubles with each state.
    pub fn transfer_function(&self) -> (Gain, Gain) {
        self.gain(0, 0)
    }
}

/// Divides from the lowest power up. The constant term of `bottom` is 1.
fn exact_quotient(top: &Gain, bottom: &Gain) -> Option<Gain> {
    let most_d = top.keys().map(|(d, _)| *d).max()?;
    let most_n = top.keys().map(|(_, n)| *n).max()?;
    let mut rest = top.clone();
    let mut quotient = Gain::new();
    while let Some((&(d, n), &times)) = rest.first_key_value() {
        if d > most_d || n > most_n {
            return None;
        }
        quotient.insert((d, n), times);
        for ((more_d, more_n), count) in bottom {
            let term = rest.entry((d + more_d, n + more_n)).or_default();
            *term = term.checked_sub(count.checked_mul(times)?)?;
        }
        rest.retain(|_, count| *count != 0);
    }
    Some(quotient)
}

/// Expands along the rows, keeping one minor for each set of columns.
fn determinant(matrix: &[Vec<Gain>]) -> Gain {
    let mut minors = vec![Gain::new(); 1 << matrix.len()];
    minors[0].insert((0, 0), 1);
    for used in 1..minors.len() {
        let row = &matrix[used.count_ones() as usize - 1];
        let mut sum = Gain::new();
        for column in (0..matrix.len()).filter(|column| used >> column & 1 == 1) {
            let sign = if (used >> column).count_ones() % 2 == 1 { 1 } else { -1 };
            for ((d, n), count) in &row[column] {
                for ((more_d, more_n), times) in &minors[used ^ 1 << column] {
                    *sum.entry((d + more_d, n + more_n)).or_default() += sign * count * times;
                }
            }
        }
        sum.retain(|_, count| *count != 0);
        minors[used] = sum;
    }
    minors.pop().unwrap_or_default()
}

/// How many such paths have each weight from 0 to `most`. The encoder must not be catastrophic.
pub fn spectrum(code: &ConvolutionalCode, most: usize) -> Vec<usize> {
    let branches: Vec<(usize, usize)> =
        code.state_table().map(|branch| (branch.to, branch.output.weight())).collect();
    let mut counts = vec![0usize; most + 1];
    let mut open = BTreeMap::from([((0, 0), 1usize)]);
    while !open.is_empty() {
        for ((state, weight), paths) in std::mem::take(&mut open) {
            let leaving = branches[state << code.k()..(state + 1) << code.k()]
                .iter()
                .skip(usize::from(state == 0));
            for &(to, added) in leaving.filter(|(_, added)| weight + added <= most) {
                let count = if to == 0 {
                    &mut counts[weight + added]
                } else {
                    open.entry((to, weight + added)).or_default()
                };
                *count = count.saturating_add(paths);
            }
        }
    }
    counts
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_series_of_the_function_counts_the_paths() {
        for generators in ["111 101", "1011 1111", "110 111 101", "11 01 11; 01 10 10"] {
            let code = ConvolutionalCode::of(generators);
            let (top, bottom) = Equations::of(&code, false).transfer_function();
            let counts = spectrum(&code, 12);
            for weight in 0..=12 {
                let terms = bottom.iter().filter(|((d, _), _)| *d <= weight);
                let product: i64 =
                    terms.map(|((d, _), times)| times * counts[weight - d] as i64).sum();
                assert_eq!(product, top.get(&(weight, 0)).copied().unwrap_or(0), "{generators}");
            }
        }
    }

    #[test]
    fn the_published_spectrum_of_the_171_133_code() {
        assert_eq!(
            spectrum(&ConvolutionalCode::of("1111001 1011011"), 14)[10..],
            [11, 0, 38, 0, 193]
        );
    }
}
