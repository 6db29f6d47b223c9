//! Figures beside their targets.

use std::time::Duration;

pub enum Target {
    AtMost(f64),
    AtLeast(f64),
    None,
}

pub fn row(work: &str, figure: f64, unit: &str, target: Target) {
    let verdict = |is_met: bool| if is_met { "met" } else { "MISSED" };
    let target = match target {
        Target::AtMost(most) => format!("at most {most}: {}", verdict(figure <= most)),
        Target::AtLeast(least) => format!("at least {least}: {}", verdict(figure >= least)),
        Target::None => String::new(),
    };
    println!("{work:<66} {figure:>9.2} {unit:<6} {target}");
}

pub fn milliseconds(time: Duration) -> f64 {
    time.as_secs_f64() * 1e3
}

/// The smallest sample that `percent` of the samples do not exceed.
pub fn percentile(samples: impl IntoIterator<Item = f64>, percent: usize) -> f64 {
    let mut samples: Vec<f64> = samples.into_iter().collect();
    samples.sort_by(f64::total_cmp);
    samples[(samples.len() * percent).div_ceil(100) - 1]
}
