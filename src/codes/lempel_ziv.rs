//! Dictionary coding. Entries are numbered from 1, and 0 is the empty phrase.

use std::collections::BTreeSet;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Method {
    Lz78,
    Lzw,
}

/// What is sent for one phrase: an entry, and in LZ78 the symbol that follows it.
pub type Token = (usize, Option<char>);

/// LZW's first entries: the symbols of the message, in order.
pub fn alphabet(message: &str) -> Vec<String> {
    BTreeSet::from_iter(message.chars()).into_iter().map(String::from).collect()
}

/// The phrases, each with its token. LZ78 cuts `1011` into `1`, `0` and `11`.
pub fn parse(message: &str, method: Method) -> Vec<(String, Token)> {
    let mut entries = if method == Method::Lzw { alphabet(message) } else { Vec::new() };
    let mut phrases = Vec::new();
    let mut rest = message;

    while !rest.is_empty() {
        let matching = (1..).zip(&entries).filter(|(_, entry)| rest.starts_with(*entry));
        let (number, known) = matching
            .max_by_key(|(_, entry)| entry.len())
            .map_or((0, String::new()), |(number, entry)| (number, entry.clone()));
        let next = rest[known.len()..].chars().next();
        let longer: String = known.chars().chain(next).collect();

        let phrase = match method {
            Method::Lz78 => (longer.clone(), (number, next)),
            Method::Lzw => (known, (number, None)),
        };
        rest = &rest[phrase.0.len()..];
        entries.push(longer);
        phrases.push(phrase);
    }
    phrases
}

/// The phrases that LZ78's tokens stand for, unless one names an entry that is not yet made.
pub fn expand(tokens: &[Token]) -> Option<Vec<String>> {
    let mut entries = vec![String::new()];
    for &(number, next) in tokens {
        entries.push(entries.get(number)?.chars().chain(next).collect());
    }
    Some(entries.split_off(1))
}

/// The phrases that LZW's numbers stand for, from a dictionary that starts as `entries`.
pub fn expand_lzw(tokens: &[Token], mut entries: Vec<String>) -> Option<Vec<String>> {
    let mut phrases: Vec<String> = Vec::new();
    for &(number, symbol) in tokens {
        let index = number.checked_sub(1).filter(|_| symbol.is_none())?;
        if let Some(before) = phrases.last() {
            let next = entries.get(index).unwrap_or(before).chars().next();
            entries.push(before.chars().chain(next).collect());
        }
        phrases.push(entries.get(index)?.clone());
    }
    Some(phrases)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::property::config(64))]

        #[test]
        fn the_tokens_give_the_message_back(message in "[abé]{1,30}") {
            let tokens = Vec::from_iter(parse(&message, Method::Lz78).iter().map(|(_, token)| *token));
            prop_assert_eq!(expand(&tokens).unwrap().concat(), message);
        }
    }
}
