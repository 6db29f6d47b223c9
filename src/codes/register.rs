//! Shift registers that divide by g(x). A state is the polynomial whose coefficient of xⁱ is in Rᵢ.

use crate::algebra::Poly;

/// Where the input enters the register.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Feed {
    /// After the last stage: an encoder, which ends with x^(n−k)·m(x) mod g(x).
    High,
    /// Before the first stage: a divider, which ends with the input mod g(x).
    Low,
}

#[derive(Clone, Debug)]
pub struct Register {
    pub generator: Poly,
    pub feed: Feed,
}

impl Register {
    pub fn stages(&self) -> usize {
        self.generator.degree()
    }

    /// The powers below the top at which g(x) is 1.
    pub fn taps(&self) -> Vec<usize> {
        self.generator.powers().filter(|&power| power < self.stages()).collect()
    }

    /// The bit on the feedback line when `input` arrives.
    pub fn feedback(&self, state: &Poly, input: bool) -> bool {
        state.coefficient(self.stages().saturating_sub(1)) ^ (self.feed == Feed::High && input)
    }

    /// A plain shift with the gate shut: `entering` moves into R₀ and the last stage drops out.
    pub fn shift(&self, state: &Poly, entering: bool) -> Poly {
        let moved = state.powers().map(|power| power + 1).chain(entering.then_some(0));
        Poly::from_powers(moved.filter(|&power| power < self.stages()))
    }

    pub fn clock(&self, state: &Poly, input: bool) -> Poly {
        let shifted = self.shift(state, self.feed == Feed::Low && input);
        if self.feedback(state, input) {
            &shifted + &Poly::from_powers(self.taps())
        } else {
            shifted
        }
    }

    /// The state after each input bit, starting from zero.
    pub fn trace(&self, inputs: impl IntoIterator<Item = bool>) -> Vec<Poly> {
        let clock = |state: &mut Poly, input: bool| {
            *state = self.clock(state, input);
            Some(state.clone())
        };
        inputs.into_iter().scan(Poly::zero(), clock).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn traces_agree_with_division() {
        for (generator, input) in (2..40).flat_map(|g| (0..128).map(move |m| (g, m))) {
            let generator = Poly::from_mask(generator);
            let input = Poly::from_mask(input);
            for (feed, shift) in [(Feed::Low, 0), (Feed::High, generator.degree())] {
                let register = Register { generator: generator.clone(), feed };
                let states = register.trace((0..7).rev().map(|power| input.coefficient(power)));
                assert_eq!(states[6], &input.shifted(shift) % &generator);
            }
        }
    }
}
