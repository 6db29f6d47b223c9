//! GF(3), GF(4), GF(5), GF(7) and GF(11), with their words and polynomials.

/// A word, or the coefficients of a polynomial from x⁰.
pub type Symbols = Vec<u8>;

/// In GF(4), 2 stands for a and 3 for a² = a + 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SmallField(u8);

pub fn weight(word: &[u8]) -> usize {
    word.iter().filter(|&&symbol| symbol != 0).count()
}

/// The Hamming distance.
pub fn places_apart(left: &[u8], right: &[u8]) -> usize {
    left.iter().zip(right).filter(|(a, b)| a != b).count()
}

impl SmallField {
    pub fn new(size: usize) -> Option<Self> {
        [3, 4, 5, 7, 11].into_iter().find(|&q| usize::from(q) == size).map(Self)
    }

    pub fn size(self) -> usize {
        self.0.into()
    }

    pub fn is_prime(self) -> bool {
        self.0 != 4
    }

    pub fn characteristic(self) -> usize {
        if self.is_prime() { self.size() } else { 2 }
    }

    pub fn add(self, a: u8, b: u8) -> u8 {
        if self.is_prime() { (a + b) % self.0 } else { a ^ b }
    }

    pub fn negative(self, a: u8) -> u8 {
        if self.is_prime() { (self.0 - a) % self.0 } else { a }
    }

    pub fn mul(self, a: u8, b: u8) -> u8 {
        if self.is_prime() || a == 0 || b == 0 { a * b % self.0 } else { (a + b - 2) % 3 + 1 }
    }

    /// Zero for zero.
    pub fn inverse(self, a: u8) -> u8 {
        (1..self.0).find(|&b| self.mul(a, b) == 1).unwrap_or(0)
    }

    pub fn scaled(self, factor: u8, word: &[u8]) -> Symbols {
        word.iter().map(|&symbol| self.mul(factor, symbol)).collect()
    }

    pub fn negated(self, word: &[u8]) -> Symbols {
        self.scaled(self.negative(1), word)
    }

    pub fn add_multiple(self, sum: &mut [u8], factor: u8, word: &[u8]) {
        for (sum, &symbol) in sum.iter_mut().zip(word) {
            *sum = self.add(*sum, self.mul(factor, symbol));
        }
    }

    pub fn sum(self, left: &[u8], right: &[u8]) -> Symbols {
        let mut sum = left.to_vec();
        self.add_multiple(&mut sum, 1, right);
        sum
    }

    pub fn difference(self, left: &[u8], right: &[u8]) -> Symbols {
        let mut difference = left.to_vec();
        self.add_multiple(&mut difference, self.negative(1), right);
        difference
    }

    pub fn dot(self, left: &[u8], right: &[u8]) -> u8 {
        left.iter().zip(right).fold(0, |sum, (&a, &b)| self.add(sum, self.mul(a, b)))
    }

    /// How many words have this length, if it is at most `most`.
    pub fn words_within(self, len: usize, most: usize) -> Option<usize> {
        self.size().checked_pow(len as u32).filter(|&count| count <= most)
    }

    /// How many words have this length, or `usize::MAX` if there are more.
    pub fn word_count(self, len: usize) -> usize {
        self.size().saturating_pow(len as u32)
    }

    /// The word that counts as this number.
    pub fn word(self, mut number: usize, len: usize) -> Symbols {
        let mut word = vec![0; len];
        for symbol in word.iter_mut().rev() {
            *symbol = (number % self.size()) as u8;
            number /= self.size();
        }
        word
    }

    pub fn number(self, word: &[u8]) -> usize {
        word.iter().fold(0, |number, &symbol| number * self.size() + usize::from(symbol))
    }
}
