//! Meggitt's decoder. It shifts the syndrome until an error reaches the highest position, x^(n−1).

use crate::algebra::Poly;

/// The most patterns that a detector may hold.
pub const MAX_PATTERNS: usize = 4096;

/// An error pattern that includes x^(n−1), and the register contents that betray it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pattern {
    pub error: Poly,
    pub syndrome: Poly,
}

/// One bit leaving the buffer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Shift {
    /// The power of x, in the received word, of the bit that leaves.
    pub power: usize,
    /// The register as the detector sees it, before the shift.
    pub syndrome: Poly,
    /// Whether the detector fires, and so flips the bit.
    pub fires: bool,
    /// The register after the shift.
    pub next: Poly,
}

/// The received word enters the register at its low end, so decoding starts from r(x) mod g(x).
#[derive(Clone, Debug)]
pub struct Meggitt {
    pub generator: Poly,
    pub n: usize,
    /// Lightest first.
    pub patterns: Vec<Pattern>,
}

impl Meggitt {
    /// A decoder for up to `t` errors, or `None` if it needs more than [`MAX_PATTERNS`] patterns.
    pub fn new(generator: &Poly, n: usize, t: usize) -> Option<Self> {
        let mut errors = Vec::from_iter((t > 0 && n > 0).then(|| Poly::monomial(n - 1)));
        let mut next = 0;
        while let Some(error) = errors.get(next).filter(|error| error.weight() < t).cloned() {
            errors.extend(
                (0..error.powers().next()?).rev().map(|power| &error + &Poly::monomial(power)),
            );
            if errors.len() > MAX_PATTERNS {
                return None;
            }
            next += 1;
        }
        let patterns = errors
            .into_iter()
            .map(|error| Pattern { syndrome: &error % generator, error })
            .collect();
        Some(Self { generator: generator.clone(), n, patterns })
    }

    pub fn fires(&self, syndrome: &Poly) -> bool {
        self.patterns.iter().any(|pattern| pattern.syndrome == *syndrome)
    }

    /// The register after one shift. A correction is fed back as xⁿ, which is 1 for a cyclic code,
    /// and takes that error out of the syndrome.
    pub fn clock(&self, syndrome: &Poly, corrected: bool) -> Poly {
        &(&syndrome.shifted(1) + &Poly::from_powers(corrected.then_some(self.n))) % &self.generator
    }

    /// All n shifts, highest power first.
    pub fn trace(&self, syndrome: &Poly) -> Vec<Shift> {
        let shift = |register: &mut Poly, power: usize| {
            let fires = self.fires(register);
            let next = self.clock(register, fires);
            Some(Shift { power, syndrome: std::mem::replace(register, next.clone()), fires, next })
        };
        (0..self.n).rev().scan(syndrome.clone(), shift).collect()
    }

    /// The bits that the decoder flips, or `None` if they don't account for the syndrome.
    #[cfg(test)]
    pub fn error(&self, syndrome: &Poly) -> Option<Poly> {
        let error =
            Poly::from_powers(self.trace(syndrome).iter().filter(|s| s.fires).map(|s| s.power));
        self.generator.divides(&(&error + syndrome)).then_some(error)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_hamming_detector_waits_for_one_pattern() {
        let decoder = Meggitt::new(&Poly::from_mask(0b1011), 7, 1).unwrap();
        assert_eq!(
            decoder.patterns,
            [Pattern { error: Poly::monomial(6), syndrome: Poly::from_mask(0b101) }]
        );
        let registers: Vec<Poly> =
            decoder.trace(&Poly::monomial(2)).into_iter().map(|s| s.syndrome).collect();
        assert_eq!(registers, [0b100, 0b011, 0b110, 0b111, 0b101, 0, 0].map(Poly::from_mask));
    }

    #[test]
    fn every_error_within_t_is_found_in_cyclic_and_shortened_codes() {
        for (generator, n, t) in
            [(0b1011, 7, 1), (0b1_1101_0001, 15, 2), (0b1_1101_0001, 12, 2), (0x537, 15, 3)]
        {
            let decoder = Meggitt::new(&Poly::from_mask(generator), n, t).unwrap();
            for error in
                (0..1u64 << n).filter(|mask| mask.count_ones() as usize <= t).map(Poly::from_mask)
            {
                assert_eq!(decoder.error(&(&error % &decoder.generator)), Some(error));
            }
        }
        assert!(Meggitt::new(&Poly::from_mask(0b1011), 1023, 9).is_none());
    }
}
