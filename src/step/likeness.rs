//! How near a wrong value is to the right one. It goes by their standard spellings, so that no
//! format or task needs code for it.

use super::format::Format;
use super::{Cause, Entry, Shape, Slip, Typed};

/// Most short words are one bit from some other, which then says nothing.
const SHORTEST_WITH_ONE_SLIP: usize = 3;
const SHORTEST_WITH_A_BIT_LOST: usize = 4;
/// The same, where a bit was lost and the length then made good.
const SHORTEST_SLID: usize = 7;
/// Lining up two texts takes the square of their length.
const LONGEST_ALIGNED: usize = 128;

/// The descriptions that are true of `entered`.
pub fn between<F: Format>(format: &F, entered: &F::Value, right: &F::Value) -> Vec<Cause> {
    let shape = format.shape(right);
    let entered = format.write(entered);
    let right = format.write(right);

    if let Shape::Choice { several, .. } = shape {
        let is_part = several && is_within(&split(&entered, "; "), &split(&right, "; "));
        let finding = "What you chose is right, but there is more.";
        return is_part.then(|| Slip::Incomplete.seen_as(finding)).into_iter().collect();
    }
    if has_words(&entered) || has_words(&right) {
        return Vec::new();
    }
    if matches!(format.entry(), Entry::Cells(_)) {
        return of_bits(&digits(&entered), &digits(&right)).into_iter().collect();
    }

    if right.contains('(') {
        of_items(&factors(&entered), &factors(&right), "factor")
    } else if entered.contains(" + ") || right.contains(" + ") {
        of_terms(&split(&entered, " + "), &split(&right, " + ")).into_iter().collect()
    } else {
        of_items(&split(&entered, " "), &split(&right, " "), "entry")
    }
}

/// Whether a number is out by one or by a tenth, or other text by one symbol in six.
pub fn is_close<F: Format>(format: &F, entered: &str, right: &str) -> bool {
    let is_word =
        matches!(format.entry(), Entry::Cells(_)) || matches!(format.typed(), Typed::Bits);
    if let (false, Ok(entered), Ok(right)) = (is_word, entered.parse::<f64>(), right.parse::<f64>())
    {
        let least = if right.fract() == 0.0 { 1.0 } else { 0.0 };
        return (entered - right).abs() <= (right.abs() / 10.0).max(least);
    }

    if right.len() < SHORTEST_WITH_ONE_SLIP {
        return false;
    }
    let allowed = (right.len() / 6).max(1);
    if right.len() > LONGEST_ALIGNED {
        let differing = entered.bytes().zip(right.bytes()).filter(|(a, b)| a != b).count();
        return differing + entered.len().abs_diff(right.len()) <= allowed;
    }
    entered.len().abs_diff(right.len()) <= allowed
        && strsim::osa_distance(entered, right) <= allowed
}

/// About how many bits of information a written value holds.
pub fn evidence(written: &str) -> usize {
    if has_words(written) {
        return 0;
    }
    let worth = |symbol: char| match symbol {
        '2'..='9' => 3,
        _ => usize::from(symbol.is_alphanumeric()),
    };
    written.chars().map(worth).sum()
}

/// Whether there is a word such as "none" in it, which no arithmetic gave.
fn has_words(text: &str) -> bool {
    text.as_bytes().windows(2).any(|pair| pair.iter().all(u8::is_ascii_alphabetic))
}

fn digits(text: &str) -> Vec<u8> {
    text.bytes().filter(u8::is_ascii_digit).collect()
}

fn split<'t>(text: &'t str, separator: &str) -> Vec<&'t str> {
    text.split(separator).filter(|item| !item.is_empty()).collect()
}

fn factors(text: &str) -> Vec<&str> {
    split(text, "(")
}

/// Whether `part` is what is left of `whole` once some items are struck out.
fn is_within<T: PartialEq>(part: &[T], whole: &[T]) -> bool {
    let mut rest = whole.iter();
    part.iter().all(|item| rest.any(|other| other == item))
}

fn of_bits(entered: &[u8], right: &[u8]) -> Option<Cause> {
    let len = right.len();
    if entered.len() == len {
        return match entered.iter().zip(right).filter(|(a, b)| a != b).count() {
            1 if len >= SHORTEST_WITH_ONE_SLIP => {
                Some(Slip::OnePlace.seen_as("All but one of those bits are right."))
            }
            3.. if len >= SHORTEST_SLID && has_slid(entered, right) => Some(
                Slip::DroppedBit
                    .seen_as("A bit was lost or doubled, and those after it are one place out."),
            ),
            _ => None,
        };
    }

    if len < SHORTEST_WITH_A_BIT_LOST {
        None
    } else if entered.len() + 1 == len && is_within(entered, right) {
        Some(Slip::DroppedBit.seen_as("That is one bit short: one was lost on the way."))
    } else if entered.len() == len + 1 && is_within(right, entered) {
        Some(Slip::DroppedBit.seen_as("That is one bit too long: one crept in on the way."))
    } else if entered.len() >= SHORTEST_WITH_A_BIT_LOST && right.starts_with(entered) {
        Some(Slip::Incomplete.seen_as("That is right as far as it goes, but it stops too soon."))
    } else {
        None
    }
}

/// Whether a bit was lost and a zero added at the end, or one doubled and the last left off.
fn has_slid(entered: &[u8], right: &[u8]) -> bool {
    let last = right.len() - 1;
    let at = entered.iter().zip(right).take_while(|(a, b)| a == b).count();
    let is_lost = entered[last] == b'0' && entered[at..last] == right[at + 1..];
    let is_doubled =
        at > 0 && entered[at] == entered[at - 1] && entered[at + 1..] == right[at..last];
    is_lost || is_doubled
}

fn of_terms(entered: &[&str], right: &[&str]) -> Option<Cause> {
    let shared = entered.iter().filter(|term| right.contains(term)).count();
    let extra = entered.len() - shared;
    let missing = right.len().saturating_sub(shared);

    match (extra, missing) {
        _ if shared == 0 => None,
        (1, 0) => Some(Slip::OnePlace.seen_as("There is one term too many.")),
        (0, 1) => Some(Slip::OnePlace.seen_as("Those terms are right, but one is missing.")),
        (1, 1) => Some(Slip::OnePlace.seen_as("All but one of those terms are right.")),
        (0, 2..) if shared > 1 => {
            Some(Slip::Incomplete.seen_as("Those terms are right, but some are missing."))
        }
        _ => None,
    }
}

/// For a list, a set or a product, of which one item is a `noun`.
fn of_items(entered: &[&str], right: &[&str], noun: &str) -> Vec<Cause> {
    if right.len() < 2 && entered.len() < 2 {
        return Vec::new();
    }
    if entered.len() < right.len() {
        let finding =
            format!("That is right as far as it goes, but at least one {noun} is missing.");
        let is_part = is_within(entered, right);
        return is_part.then(|| Slip::Incomplete.seen_as(finding)).into_iter().collect();
    }
    if right.len() > 2 && entered.iter().eq(right.iter().rev()) {
        return vec![Slip::Reversed.by("list them in the opposite order")];
    }
    if entered.len() > right.len() + 1 {
        return Vec::new();
    }

    let is_stray = |index: usize| {
        let rest = [&entered[..index], &entered[index + 1..]].concat();
        // An item that is only out of place would make two mistakes.
        is_within(&rest, right) && !is_reordering(entered, right)
    };
    let finding = format!("One {noun} is wrong, and the rest are right.");
    let has_stray = (0..entered.len()).any(is_stray);
    has_stray.then(|| Slip::OnePlace.seen_as(finding)).into_iter().collect()
}

fn is_reordering(entered: &[&str], right: &[&str]) -> bool {
    let mut lists = [entered.to_vec(), right.to_vec()];
    lists.iter_mut().for_each(|list| list.sort_unstable());
    lists[0] == lists[1]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::notation::Convention;
    use crate::step::format::{Count, Indices, Polynomial, Word};

    fn first<F: Format>(format: F, entered: &str, right: &str) -> Option<Slip> {
        let causes = between(&format, &format.read(entered).unwrap(), &format.read(right).unwrap());
        causes.first().map(|cause| cause.slip)
    }

    #[test]
    fn a_word_is_near_by_one_bit_changed_lost_or_doubled() {
        for (entered, slip) in [
            ("11101011", Some(Slip::OnePlace)),
            ("1101010", Some(Slip::DroppedBit)),
            ("111001010", Some(Slip::DroppedBit)),
            ("11010100", Some(Slip::DroppedBit)),
            ("11101", Some(Slip::Incomplete)),
            ("00101011", None),
        ] {
            assert_eq!(first(Word::new(8), entered, "11101010"), slip, "{entered}");
        }
    }

    #[test]
    fn sums_and_sets_are_near_by_one_item_and_numbers_never_are() {
        let polynomial = Polynomial(Convention::default());
        assert_eq!(first(polynomial, "x^2 + 1", "x + 1"), Some(Slip::OnePlace));
        assert_eq!(first(polynomial, "x^5 + x^4", "x + 1"), None);
        assert_eq!(first(Indices(1..=9), "1 2", "1 2 4"), Some(Slip::Incomplete));
        assert_eq!(first(Indices(1..=9), "2 4 8", "1 2 4"), Some(Slip::OnePlace));
        assert_eq!(first(Indices(1..=9), "5 6 7", "1 2 4"), None);
        assert_eq!(first(Count, "101", "100"), None);
    }
}
