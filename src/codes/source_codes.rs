//! Codes that shorten a source's output. Probabilities are whole weights, so that ties are exact.

use std::cmp::Reverse;
use std::collections::{BTreeSet, HashSet};

/// A source without memory.
#[derive(Clone, Debug, Default)]
pub struct Source {
    pub names: Vec<String>,
    pub weights: Vec<u128>,
    /// How many symbols of the original source each of these stands for.
    pub extension: usize,
}

impl Source {
    pub fn total(&self) -> u128 {
        self.weights.iter().sum()
    }

    pub fn share(&self, weight: u128) -> f64 {
        weight as f64 / self.total() as f64
    }

    pub fn probabilities(&self) -> Vec<f64> {
        self.weights.iter().map(|&weight| self.share(weight)).collect()
    }

    /// Blocks of `length` symbols, in dictionary order.
    pub fn extended(&self, length: usize) -> Self {
        let mut blocks = vec![(String::new(), 1)];
        for _ in 0..length {
            let longer = |(name, weight): &(String, u128)| {
                let symbols = self.names.iter().zip(&self.weights);
                Vec::from_iter(symbols.map(|(last, own)| (format!("{name}{last}"), weight * own)))
            };
            blocks = blocks.iter().flat_map(longer).collect();
        }
        let (names, weights) = blocks.into_iter().unzip();
        Self { names, weights, extension: length }
    }

    /// Σ weight × length, which is the mean length times [`Self::total`].
    pub fn cost(&self, lengths: &[usize]) -> u128 {
        self.weights.iter().zip(lengths).map(|(weight, &length)| weight * length as u128).sum()
    }

    /// The symbols, likeliest first, and otherwise as given.
    pub fn ranked(&self) -> Vec<usize> {
        let mut symbols = Vec::from_iter(0..self.weights.len());
        symbols.sort_by_key(|&symbol| Reverse(self.weights[symbol]));
        symbols
    }

    /// ⌈−log p⌉ for each symbol.
    pub fn shannon_lengths(&self) -> Vec<usize> {
        let total = self.total();
        let length = |&weight: &u128| (1..100).find(|bits| weight << bits >= total).unwrap_or(100);
        self.weights.iter().map(length).collect()
    }

    /// Each codeword is the first bits of the probability of all the likelier symbols.
    pub fn shannon_code(&self) -> Vec<String> {
        let total = self.total();
        let lengths = self.shannon_lengths();
        let mut code = vec![String::new(); lengths.len()];
        let mut before = 0;
        for symbol in self.ranked() {
            let mut rest: u128 = before;
            for _ in 0..lengths[symbol] {
                code[symbol].push(if 2 * rest >= total { '1' } else { '0' });
                rest = 2 * rest % total;
            }
            before += self.weights[symbol];
        }
        code
    }

    /// The sizes of the upper group that split these ranked symbols most evenly.
    pub fn even_splits(&self, symbols: &[usize]) -> Vec<usize> {
        let weight =
            |group: &[usize]| group.iter().map(|&symbol| self.weights[symbol]).sum::<u128>();
        let gap = |&size: &usize| weight(&symbols[..size]).abs_diff(weight(&symbols[size..]));
        let least = (1..symbols.len()).map(|size| gap(&size)).min();
        (1..symbols.len()).filter(|size| Some(gap(size)) == least).collect()
    }

    pub fn shannon_fano_code(&self) -> Vec<String> {
        let mut code = vec![String::new(); self.weights.len()];
        let ranked = self.ranked();
        let mut groups = vec![&ranked[..]];
        while let Some(group) = groups.pop() {
            let Some(&size) = self.even_splits(group).first() else { continue };
            for (place, &symbol) in group.iter().enumerate() {
                code[symbol].push(if place < size { '0' } else { '1' });
            }
            groups.extend([&group[..size], &group[size..]]);
        }
        code
    }

    /// The [`Self::cost`] of each Shannon–Fano code of these ranked symbols.
    pub fn shannon_fano_costs(&self, symbols: &[usize]) -> BTreeSet<u128> {
        let weights: Vec<u128> = symbols.iter().map(|&symbol| self.weights[symbol]).collect();
        let mut splits = self.even_splits(symbols);
        // Equally likely symbols cost the same whichever way they split.
        if weights.first() == weights.last() {
            splits.truncate(1);
        }

        let mut costs = BTreeSet::from_iter(splits.is_empty().then_some(0));
        for size in splits {
            let lower = self.shannon_fano_costs(&symbols[size..]);
            for upper in self.shannon_fano_costs(&symbols[..size]) {
                costs
                    .extend(lower.iter().map(|lower| upper + lower + weights.iter().sum::<u128>()));
            }
        }
        costs
    }

    /// Whether the method can give this prefix code, from digit `depth` on, for these ranked
    /// symbols.
    pub fn is_shannon_fano(&self, code: &[String], symbols: &[usize], depth: usize) -> bool {
        if let [only] = symbols {
            return code[*only].len() == depth;
        }

        let is_zero = |&&symbol: &&usize| code[symbol].as_bytes().get(depth) == Some(&b'0');
        let (zeros, ones): (Vec<usize>, Vec<usize>) = symbols.iter().partition(is_zero);
        let is_even_split = |upper: &[usize], lower: &[usize]| {
            self.even_splits(symbols).contains(&upper.len())
                && self.weights[upper[upper.len() - 1]] >= self.weights[lower[0]]
        };
        (is_even_split(&zeros, &ones) || is_even_split(&ones, &zeros))
            && [zeros, ones].iter().all(|group| self.is_shannon_fano(code, group, depth + 1))
    }
}

/// Where a merged node goes among others of its weight.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Ties {
    High,
    Low,
}

/// The nodes of a Huffman tree: first the symbols, and then one for each merge.
#[derive(Clone, Debug)]
pub struct HuffmanTree {
    pub weights: Vec<u128>,
    /// For each merge, the nodes that it joins, heaviest first.
    pub merges: Vec<Vec<usize>>,
}

impl HuffmanTree {
    /// The first merge takes fewer than `radix` nodes where that lets all the others be full.
    pub fn new(source: &Source, radix: usize, ties: Ties) -> Self {
        let mut tree = Self { weights: source.weights.clone(), merges: Vec::new() };
        let mut open = source.ranked();
        let mut taken = 2 + (open.len() - 2) % (radix - 1);

        while open.len() > 1 {
            let joined = open.split_off(open.len() - taken);
            let weight = joined.iter().map(|&node| tree.weights[node]).sum();
            let place = open.partition_point(|&node| match ties {
                Ties::High => tree.weights[node] > weight,
                Ties::Low => tree.weights[node] >= weight,
            });
            open.insert(place, tree.weights.len());
            tree.weights.push(weight);
            tree.merges.push(joined);
            taken = radix;
        }
        tree
    }

    pub fn symbols(&self) -> usize {
        self.weights.len() - self.merges.len()
    }

    pub fn code(&self) -> Vec<String> {
        let mut words = vec![String::new(); self.weights.len()];
        for (merge, joined) in self.merges.iter().enumerate().rev() {
            for (digit, &node) in joined.iter().enumerate() {
                words[node] = format!("{}{digit}", words[self.symbols() + merge]);
            }
        }
        words.truncate(self.symbols());
        words
    }
}

pub fn lengths(code: &[String]) -> Vec<usize> {
    code.iter().map(String::len).collect()
}

/// The same, for a weighted sum.
pub fn real_lengths(code: &[String]) -> Vec<f64> {
    code.iter().map(|word| word.len() as f64).collect()
}

/// The places of a word, and of another that begins with it.
pub fn prefix_pair(code: &[String]) -> Option<(usize, usize)> {
    let mut pairs =
        (0..code.len()).flat_map(|short| (0..code.len()).map(move |long| (short, long)));
    pairs.find(|&(short, long)| short != long && code[long].starts_with(&code[short]))
}

/// The Sardinas–Patterson test: the ends left over where one run of words begins another. The code
/// is uniquely decodable unless one of them is a codeword.
pub fn dangling_ends(code: &[String]) -> Vec<&str> {
    let mut ends: Vec<&str> = Vec::new();
    for (place, short) in code.iter().enumerate() {
        let others = code.iter().enumerate().filter(|(other, _)| *other != place);
        ends.extend(others.filter_map(|(_, long)| long.strip_prefix(short.as_str())));
    }

    let mut seen = HashSet::new();
    ends.retain(|end| seen.insert(*end));
    let mut next = 0;
    while let Some(&end) = ends.get(next) {
        let left = code
            .iter()
            .filter_map(|word| word.strip_prefix(end).or(end.strip_prefix(word.as_str())));
        ends.extend(Vec::from_iter(left.filter(|left| !left.is_empty() && seen.insert(left))));
        next += 1;
    }
    ends
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;

    fn source() -> impl Strategy<Value = Source> {
        vec(1..9u128, 2..7).prop_map(|weights| Source { names: Vec::new(), weights, extension: 1 })
    }

    /// The least cost of any lengths that keep to Kraft's inequality.
    fn searched(source: &Source, radix: usize) -> u128 {
        let count = source.weights.len();
        let lengths = |number: usize| {
            Vec::from_iter((0..count).map(|at| 1 + number / 5usize.pow(at as u32) % 5))
        };
        let room = |lengths: &Vec<usize>| {
            lengths.iter().map(|&length| radix.pow(5 - length as u32)).sum::<usize>()
        };
        let possible =
            (0..5usize.pow(count as u32)).map(lengths).filter(|all| room(all) <= radix.pow(5));
        possible.map(|lengths| source.cost(&lengths)).min().unwrap()
    }

    proptest! {
        #![proptest_config(crate::property::config(32))]

        #[test]
        fn a_huffman_code_is_the_shortest(source in source(), radix in 2..5usize) {
            for ties in [Ties::High, Ties::Low] {
                let code = HuffmanTree::new(&source, radix, ties).code();
                prop_assert_eq!(prefix_pair(&code), None);
                prop_assert_eq!(source.cost(&lengths(&code)), searched(&source, radix));
            }
        }

        #[test]
        fn the_other_codes_are_prefix_codes_within_a_bit_of_the_entropy(source in source()) {
            let entropy = crate::codes::information::entropy(&source.probabilities());
            for code in [source.shannon_code(), source.shannon_fano_code()] {
                let mean = source.share(source.cost(&lengths(&code)));
                prop_assert_eq!(prefix_pair(&code), None);
                prop_assert!(entropy - 1e-9 <= mean && mean < entropy + 1.0);
            }
        }

        #[test]
        fn a_code_is_ambiguous_just_if_two_runs_spell_one_word(code in vec("[01]{1,3}", 2..4)) {
            let mut runs = vec![String::new()];
            let mut spelt = HashSet::new();
            let mut is_ambiguous = false;
            for _ in 0..6 {
                let longer = |run: &String| Vec::from_iter(code.iter().map(|word| run.clone() + word));
                runs = runs.iter().flat_map(longer).collect();
                is_ambiguous |= !runs.iter().all(|run| spelt.insert(run.clone()));
            }
            let is_word = |end: &&str| end.is_empty() || code.iter().any(|word| word == end);
            prop_assert_eq!(dangling_ends(&code).iter().any(is_word), is_ambiguous);
        }
    }
}
