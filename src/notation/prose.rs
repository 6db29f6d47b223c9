//! The words around a value.

/// Words that change or deny the value beside them, so that they cannot be passed over.
const DOUBTS: &str = "not no never cannot neither nor except than between or either maybe perhaps \
                      possibly probably reversed backwards complement inverse plus minus negative \
                      half twice squared cubed root hundred thousand million billion byte bytes \
                      db hz khz mhz ghz bps kbps mbps";

/// The runs of letters and digits, in lower case.
pub fn words(text: &str) -> Vec<String> {
    let runs = text.split(|c: char| !c.is_alphanumeric()).filter(|run| !run.is_empty());
    runs.map(str::to_lowercase).collect()
}

/// Whether `word` is in a list written with spaces between.
pub fn is_among(word: &str, list: &str) -> bool {
    list.split(' ').any(|known| known.eq_ignore_ascii_case(word))
}

/// Whether the text has any of the words in `list`.
pub fn mentions(text: &str, list: &str) -> bool {
    words(text).iter().any(|word| is_among(word, list))
}

pub(super) fn casts_doubt(text: &str) -> bool {
    mentions(text, DOUBTS) || text.contains("n't")
}

pub(super) fn has_digit(text: &str) -> bool {
    text.contains(|c: char| c.is_ascii_digit())
}

/// Whether this is an English word and not mathematics.
pub(super) fn is_prose(token: &str) -> bool {
    let word = token.trim_end_matches([',', '.', '!', ':', ';']);
    word.chars().take(2).filter(char::is_ascii_alphabetic).count() == 2
        && word.chars().all(|c| c.is_ascii_alphabetic() || "-'".contains(c))
        && !is_among(word, "alpha xor mod pi")
}

/// The value in a phrase such as "error in bit 7", if the words around it can be passed over.
pub(super) fn value_within(phrase: &str) -> Option<String> {
    let tokens: Vec<&str> = phrase.split_whitespace().collect();
    let first = tokens.iter().position(|token| has_digit(token) || token.contains(['+', '^']))?;
    let start = tokens[..first].iter().rposition(|token| is_prose(token)).map_or(0, |at| at + 1);
    let end = (first..tokens.len()).find(|&at| is_prose(tokens[at])).unwrap_or(tokens.len());

    let value = tokens[start..end].join(" ");
    let around = [&tokens[..start], &tokens[end..]].concat().join(" ");
    let is_cut = value.starts_with(['+', '*', '^']) || value.ends_with(['+', '*', '^']);
    let is_alone = !has_digit(&around) && !around.contains('+') && !casts_doubt(&around);
    (is_alone && !is_cut).then_some(value)
}

/// A list without an opening such as "Parity bits:" or "The codewords are".
pub fn without_heading(text: &str) -> &str {
    let opening = &text[..text.find(|c: char| c.is_ascii_digit()).unwrap_or(text.len())];
    let end = [":", " are ", " is "].iter().find_map(|sign| Some(opening.find(sign)? + sign.len()));
    match end.map(|end| text.split_at(end)) {
        Some((heading, list)) if !casts_doubt(heading) && !heading.contains([';', '+', '=']) => {
            list.trim_start()
        }
        _ => text,
    }
}

/// Splits at these lower-case signs, outside brackets, wherever `is_break` agrees. It is shown the
/// text before and after the sign.
pub(super) fn split_outside<'a>(
    text: &'a str,
    signs: &[&str],
    is_break: impl Fn(&str, &str) -> bool,
) -> Vec<&'a str> {
    let lower = text.to_ascii_lowercase();
    let mut pieces = Vec::new();
    let mut start = 0;
    let mut depth = 0usize;
    for (at, c) in lower.char_indices() {
        match c {
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' => depth = depth.saturating_sub(1),
            _ if depth > 0 || at < start => {}
            _ => {
                if let Some(sign) = signs.iter().find(|sign| lower[at..].starts_with(**sign))
                    && is_break(&text[start..at], &text[at + sign.len()..])
                {
                    pieces.push(text[start..at].trim());
                    start = at + sign.len();
                }
            }
        }
    }
    pieces.push(text[start..].trim());
    pieces
}
