//! Permutations written as cycles.

use super::text::lone_digits;
use super::{Reading, read_integers};

/// Where each of `len` positions goes under cycles such as `(1 2)(3 4 5)`, counting from 0. The
/// cycles count from 1, unless they hold a 0.
pub fn read_cycles(text: &str, len: usize) -> Reading<Vec<usize>> {
    let read = |cycle: &str| match lone_digits(cycle) {
        Some(positions) if len < 10 => Ok(positions),
        _ => read_integers(cycle),
    };
    let cycles = text.split(['(', ')']).map(|cycle| cycle.trim_matches([' ', ',', '*']));
    let cycles: Vec<Vec<usize>> =
        cycles.filter(|cycle| !cycle.is_empty()).map(read).collect::<Reading<_>>()?;
    let first = usize::from(!cycles.iter().flatten().any(|&position| position == 0));

    let mut images = vec![None; len];
    for cycle in &cycles {
        for (from, to) in cycle.iter().zip(cycle.iter().cycle().skip(1)) {
            let image = images.get_mut(from - first);
            let image = image.ok_or_else(|| format!("there is no position {from}"))?;
            if image.replace(to - first).is_some() {
                return Err(format!(
                    "{from} comes twice, and books differ on which cycle acts first: use each \
                     position once"
                ));
            }
        }
    }
    Ok(images.into_iter().enumerate().map(|(index, image)| image.unwrap_or(index)).collect())
}
