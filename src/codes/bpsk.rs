//! Binary phase-shift keying.

use crate::algebra::Bits;

/// The NRZ levels: +1 for a 1 and −1 for a 0.
pub fn levels(message: &Bits) -> Vec<i8> {
    message.iter().map(|bit| if bit { 1 } else { -1 }).collect()
}

/// The carrier's phase in degrees for each level. A negative level inverts the carrier.
pub fn phases(levels: &[i8]) -> Vec<u16> {
    levels.iter().map(|&level| if level < 0 { 180 } else { 0 }).collect()
}

/// The width of the main lobe, null to null.
pub fn bandwidth(bit_rate: f64) -> f64 {
    2.0 * bit_rate
}

/// The power density relative to its peak, `offset` bit rates away from the carrier.
pub fn spectrum(offset: f64) -> f64 {
    let angle = std::f64::consts::PI * offset;
    if angle == 0.0 { 1.0 } else { (angle.sin() / angle).powi(2) }
}

/// A power ratio from its value in decibels.
pub fn from_decibels(decibels: f64) -> f64 {
    10f64.powf(decibels / 10.0)
}

/// The chance that a standard normal variable exceeds `x`.
pub fn q_function(x: f64) -> f64 {
    libm::erfc(x / std::f64::consts::SQRT_2) / 2.0
}

/// √(2·Eb/N₀), for Eb/N₀ as a plain ratio. A negative ratio counts as 0.
pub fn q_argument(ebn0: f64) -> f64 {
    (2.0 * ebn0.max(0.0)).sqrt()
}

/// The probability of a bit error, for Eb/N₀ as a plain ratio.
pub fn error_rate(ebn0: f64) -> f64 {
    q_function(q_argument(ebn0))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_zero_inverts_the_carrier() {
        let levels = levels(&Bits::of("1011"));
        assert_eq!((phases(&levels), levels), (vec![0, 180, 0, 0], vec![1, -1, 1, 1]));
    }

    #[test]
    fn the_band_ends_at_the_first_null() {
        assert!(spectrum(bandwidth(1.0) / 2.0) < 1e-20 && (spectrum(0.5) - 0.4053).abs() < 1e-4);
    }

    #[test]
    fn error_rates_match_the_tables() {
        for (decibels, expected) in
            [(0.0, 7.865e-2), (6.0, 2.388e-3), (10.0, 3.872e-6), (14.0, 6.810e-13)]
        {
            assert!((error_rate(from_decibels(decibels)) / expected - 1.0).abs() < 1e-3);
        }
    }
}
