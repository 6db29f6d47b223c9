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

/// T as a numerator and a denominator, by Cramer's rule. The time doubles with each state.
pub fn transfer_function(code: &ConvolutionalCode, counts_inputs: bool) -> (Gain, Gain) {
    // With A the gains between all states, det(I − A) = (1 − T) times the minor without state 0.
    let states = code.states();
    let mut matrix = vec![vec![Gain::new(); states]; states];
    (1..states).for_each(|state| matrix[state][state] = Gain::from([((0, 0), 1)]));
    for branch in split_diagram(code) {
        *matrix[branch.from][branch.to].entry(powers(&branch, counts_inputs)).or_default() -= 1;
    }

    let minor: Vec<Vec<Gain>> = matrix[1..].iter().map(|row| row[1..].to_vec()).collect();
    let numerator = determinant(&matrix).into_iter().map(|(powers, count)| (powers, -count));
    (numerator.collect(), determinant(&minor))
}

/// Expands along the rows, keeping one minor for each set of columns.
fn determinant(matrix: &[Vec<Gain>]) -> Gain {
    let mut minors = vec![Gain::new(); 1 << matrix.len()];
    minors[0].insert((0, 0), 1);
    for used in 1..minors.len() {
        let (row, mut sum) = (&matrix[used.count_ones() as usize - 1], Gain::new());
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
            let (top, bottom) = transfer_function(&code, false);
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
