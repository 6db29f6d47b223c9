//! Entropy, and what a channel carries. Logarithms are to base 2.

/// Blahut–Arimoto stops once its two bounds on the capacity are this close.
const CLOSE_ENOUGH: f64 = 1e-7;
const MOST_ROUNDS: usize = 5000;

/// −log p: an event of probability 1/8 carries 3 bits.
pub fn information(p: f64) -> f64 {
    0.0 - libm::log2(p)
}

/// −p log p, which is 0 at p = 0.
pub fn entropy_term(p: f64) -> f64 {
    if p > 0.0 { p * information(p) } else { 0.0 }
}

/// H = −Σ p log p: [1/2, 1/4, 1/4] gives 1.5.
pub fn entropy(probabilities: &[f64]) -> f64 {
    probabilities.iter().copied().map(entropy_term).sum()
}

/// A difference that is zero but for rounding.
pub fn cleaned(value: f64) -> f64 {
    if value.abs() < 1e-9 { 0.0 } else { value }
}

pub fn transposed(rows: &[Vec<f64>]) -> Vec<Vec<f64>> {
    let column = |column: usize| rows.iter().map(|row| row[column]).collect();
    (0..rows.first().map_or(0, Vec::len)).map(column).collect()
}

/// The π with πP = π that sums to 1, if there is only one. A row of P is a present state.
pub fn stationary(transitions: &[Vec<f64>]) -> Option<Vec<f64>> {
    let size = transitions.len();
    let mut equations = transposed(transitions);
    for (state, equation) in equations.iter_mut().enumerate() {
        equation[state] -= 1.0;
        equation.push(0.0);
    }
    // Any one balance equation follows from the others.
    equations[size - 1] = vec![1.0; size + 1];

    for column in 0..size {
        let size_at = |row: &usize| equations[*row][column].abs();
        let pivot = (column..size).max_by(|a, b| size_at(a).total_cmp(&size_at(b)))?;
        if size_at(&pivot) < 1e-12 {
            return None;
        }
        equations.swap(column, pivot);

        let unit: Vec<f64> =
            equations[column].iter().map(|cell| cell / equations[column][column]).collect();
        for equation in &mut equations {
            let factor = equation[column];
            equation.iter_mut().zip(&unit).for_each(|(cell, unit)| *cell -= factor * unit);
        }
        equations[column] = unit;
    }
    Some(equations.iter().map(|equation| cleaned(equation[size])).collect())
}

/// A discrete channel without memory, and how it is used.
#[derive(Clone, Debug)]
pub struct Channel {
    /// P(x).
    pub input: Vec<f64>,
    /// P(y | x), with a row for each x. The row of an input that is never sent may be all zeros.
    pub transitions: Vec<Vec<f64>>,
    /// Whether it was given by P(x, y).
    pub is_joint: bool,
}

impl Channel {
    pub fn of_joint(joint: &[Vec<f64>]) -> Self {
        let input: Vec<f64> = joint.iter().map(|row| row.iter().sum()).collect();
        let given = |(row, &sent): (&Vec<f64>, &f64)| {
            row.iter().map(|both| if sent > 0.0 { both / sent } else { 0.0 }).collect()
        };
        Self { transitions: joint.iter().zip(&input).map(given).collect(), input, is_joint: true }
    }

    pub fn joint(&self) -> Vec<Vec<f64>> {
        let both = |(row, sent): (&Vec<f64>, &f64)| row.iter().map(|p| p * sent).collect();
        self.transitions.iter().zip(&self.input).map(both).collect()
    }

    pub fn output(&self) -> Vec<f64> {
        transposed(&self.joint()).iter().map(|column| column.iter().sum()).collect()
    }

    /// The greatest I(X; Y) over all inputs, and an input that gives it, by Blahut–Arimoto.
    pub fn capacity(&self) -> (f64, Vec<f64>) {
        let mut trial = self.clone();
        trial.input = self.transitions.iter().map(|row| row.iter().sum()).collect();

        let mut reached = 0.0;
        for _ in 0..MOST_ROUNDS {
            let total: f64 = trial.input.iter().sum();
            trial.input.iter_mut().for_each(|p| *p /= total);
            let output = trial.output();
            let gains: Vec<f64> =
                self.transitions.iter().map(|row| divergence(row, &output)).collect();

            reached = gains.iter().zip(&trial.input).map(|(gain, p)| gain * p).sum();
            if gains.iter().all(|gain| gain - reached < CLOSE_ENOUGH) {
                break;
            }
            trial.input.iter_mut().zip(&gains).for_each(|(p, gain)| *p *= libm::exp2(*gain));
        }
        (cleaned(reached), trial.input)
    }
}

fn divergence(row: &[f64], output: &[f64]) -> f64 {
    let terms = row.iter().zip(output).filter(|(p, q)| **p > 0.0 && **q > 0.0);
    terms.map(|(p, q)| p * libm::log2(p / q)).sum()
}

/// The chance of exactly `errors` among `n` bits that each fail with probability `p`.
pub fn binomial_chance(n: usize, errors: usize, p: f64) -> f64 {
    let log_factorial = |count: usize| libm::lgamma(count as f64 + 1.0);
    let log_power =
        |base: f64, power: usize| if power == 0 { 0.0 } else { power as f64 * libm::log(base) };
    let patterns = log_factorial(n) - log_factorial(errors) - log_factorial(n - errors);
    libm::exp(patterns + log_power(p, errors) + log_power(1.0 - p, n - errors))
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;

    fn distribution(size: usize) -> impl Strategy<Value = Vec<f64>> {
        vec(1..20u32, size).prop_map(|weights| {
            let total: u32 = weights.iter().sum();
            weights.iter().map(|&weight| f64::from(weight) / f64::from(total)).collect()
        })
    }

    fn carried(channel: &Channel) -> f64 {
        entropy(&channel.input) + entropy(&channel.output()) - entropy(&channel.joint().concat())
    }

    proptest! {
        #![proptest_config(crate::property::config(64))]

        #[test]
        fn the_chain_rule_holds(input in distribution(3), transitions in vec(distribution(4), 3)) {
            let noise: f64 = transitions.iter().zip(&input).map(|(row, p)| p * entropy(row)).sum();
            let channel = Channel { input, transitions, is_joint: false };
            let joint = entropy(&channel.joint().concat());
            prop_assert!((joint - entropy(&channel.input) - noise).abs() < 1e-9);
        }

        #[test]
        fn capacity_is_the_best_of_a_fine_search(transitions in vec(distribution(3), 2)) {
            let with = |p: f64| Channel {
                input: vec![p, 1.0 - p],
                transitions: transitions.clone(),
                is_joint: false,
            };
            let searched = (0..=500).map(|step| carried(&with(f64::from(step) / 500.0)));
            prop_assert!((with(0.1).capacity().0 - searched.fold(0.0, f64::max)).abs() < 1e-4);
        }

        #[test]
        fn a_stationary_distribution_stays(transitions in vec(distribution(4), 4)) {
            let input = stationary(&transitions).unwrap();
            let next = Channel { input: input.clone(), transitions, is_joint: false }.output();
            prop_assert!(input.iter().zip(next).all(|(now, next)| (now - next).abs() < 1e-9));
            prop_assert!((input.iter().sum::<f64>() - 1.0).abs() < 1e-9);
        }
    }
}
