//! Finds the one value that an answer states, among labels, working and restatements.
//!
//! The text is cut ever finer: into alternatives at "or", into clauses at "so" and at commas, and
//! into a chain at `=`. Nothing here knows the right answer, so a guess never gets two chances.

use super::Reading;
use super::latex::plain_maths;
use super::prose::{
    casts_doubt, has_digit, is_prose, mentions, split_outside, value_within, words,
};
use super::text::excerpt;

/// Longer text is taken for a bare value, which bounds the time that it can take.
const LONGEST_TEXT: usize = 2048;
const MOST_SIGNS: usize = 24;

const HEDGES: &str = "or maybe perhaps possibly";
const REASONS: [&str; 3] = [" because ", " since ", " as "];
const CONSEQUENCES: [&str; 10] =
    ["=>", "->", "→", "⇒", "∴", " so ", " hence ", " thus ", " therefore ", " giving "];
const PAUSES: [&str; 6] = [",", ";", "\n", ". ", " and ", " but "];
const EQUALS: [&str; 9] =
    ["=", "≈", "≡", " i.e.,", " i.e.", " that is ", " is ", " are ", " equals "];

/// A value, with the text that it was read from.
#[derive(Clone)]
pub struct Mention<V> {
    pub text: String,
    pub value: V,
}

/// The kind of value that a statement is about.
pub trait Subject {
    type Value: Clone + PartialEq;

    /// Reads a bare value.
    fn value(&self, text: &str) -> Reading<Self::Value>;

    /// Whether the value could be the answer. One that could not is taken for working.
    fn fits(&self, _value: &Self::Value) -> bool {
        true
    }

    /// What two spellings that are set equal come to, or `None` if they contradict each other.
    fn settle(
        &self,
        earlier: &Mention<Self::Value>,
        later: &Mention<Self::Value>,
    ) -> Option<Self::Value> {
        (earlier.value == later.value).then(|| later.value.clone())
    }

    /// The words that pick this value out from others, with spaces between.
    fn names(&self) -> &str {
        ""
    }
}

enum Fault {
    /// No value was found.
    Missing,
    /// The text says two things.
    Doubt(String),
}

type Found<S> = Result<Mention<<S as Subject>::Value>, Fault>;

pub fn read_statement<S: Subject>(subject: &S, text: &str) -> Reading<S::Value> {
    let is_bare = text.bytes().all(|byte| byte.is_ascii_digit() || byte == b' ');
    if is_bare || text.len() > LONGEST_TEXT || text.matches(['=', ':']).count() > MOST_SIGNS {
        return subject.value(text);
    }
    match alternatives(subject, &plain_maths(text)) {
        Ok(mention) => Ok(mention.value),
        Err(Fault::Doubt(why)) => Err(why),
        Err(Fault::Missing) => subject.value(text),
    }
}

pub(super) fn hedge() -> String {
    "this offers more than one answer: give just one".into()
}

fn restated<S: Subject>(
    subject: &S,
    earlier: &Mention<S::Value>,
    later: Mention<S::Value>,
) -> Found<S> {
    match subject.settle(earlier, &later) {
        Some(value) => Ok(Mention { value, ..later }),
        None => Err(Fault::Doubt(format!(
            "'{}' and '{}' are not the same: give just one",
            excerpt(&earlier.text),
            excerpt(&later.text)
        ))),
    }
}

/// "1011 or x^3 + x + 1" says one thing twice. "3 or 4" is a hedge.
fn alternatives<S: Subject>(subject: &S, text: &str) -> Found<S> {
    // In "CRC or FCS = 110" it is the label that has two names.
    let is_in_label = |before: &str, after: &str| {
        !has_digit(before)
            && subject.value(before).is_err()
            && after.split_once(['=', ':']).is_some_and(|(name, _)| !has_digit(name))
    };
    let has_same_label = |before: &str, after: &str| {
        before.contains('=') && after.contains('=') && topic(before).trim() == topic(after).trim()
    };
    let offers: Vec<&str> =
        split_outside(text, &[" or "], |before, after| !is_in_label(before, after))
            .into_iter()
            .flat_map(|offer| split_outside(offer, &["/"], has_same_label))
            .collect();
    let [first, others @ ..] = offers.as_slice() else { return Err(Fault::Missing) };
    if others.is_empty() {
        return clauses(subject, first);
    }

    let agreed = || {
        let first = clauses(subject, first.trim_end_matches(',')).ok()?;
        others.iter().try_fold(first, |kept, other| {
            let other = clauses(subject, other).ok()?;
            // Each way round, since a value may follow from working that it does not equal.
            subject.settle(&kept, &other)?;
            restated(subject, &other, kept).ok()
        })
    };
    agreed().ok_or_else(|| Fault::Doubt(hedge()))
}

/// Whether a comma parts two clauses, and not two items of a list.
fn parts_clauses(before: &str, after: &str) -> bool {
    let after = after.trim_start();
    let opening = after.split([',', ';', '\n']).next().unwrap_or_default();
    let is_labelled = after.starts_with(char::is_alphabetic) && opening.contains('=');
    let neighbours = [before.split_whitespace().last(), after.split_whitespace().next()];
    is_labelled || neighbours.into_iter().flatten().any(is_prose)
}

/// What a clause is about: its label, or else all of it.
fn topic(clause: &str) -> &str {
    clause.split(['=', ':']).next().unwrap_or_default()
}

/// The value of the last clause that names the subject, or else of the last that has one.
fn clauses<S: Subject>(subject: &S, text: &str) -> Found<S> {
    let has_value = |before: &str, after: &str| has_digit(before) && !mentions(after, "or");
    let claim = split_outside(text, &REASONS, has_value)[0];

    let mut found = Vec::new();
    for (stage, sentence) in split_outside(claim, &CONSEQUENCES, |_, _| true).iter().enumerate() {
        for clause in split_outside(sentence, &PAUSES, parts_clauses) {
            let clause = clause.trim_end_matches([',', ' ']);
            match chain(subject, clause) {
                Ok(mention) => found.push((stage, clause, mention)),
                Err(Fault::Missing) if !mentions(clause, HEDGES) => {}
                Err(Fault::Missing) => return Err(Fault::Doubt(hedge())),
                Err(doubt) => return Err(doubt),
            }
        }
    }

    // `d - 1 = 2` is working, and not a value for d.
    let is_formula =
        |clause: &str| clause.contains('=') && topic(clause).contains(['+', '-', '^', '>', '≥']);
    let is_named = |clause: &str| mentions(topic(clause), subject.names()) && !is_formula(clause);
    let best = found
        .iter()
        .max_by_key(|(_, clause, mention)| (is_named(clause), subject.fits(&mention.value)));
    let (stage, chosen, mention) = best.ok_or(Fault::Missing)?;

    let mut mention = mention.clone();
    for (other_stage, clause, other) in &found {
        let is_rival = if clause.contains('=') && has_label(clause) {
            words(topic(clause)) == words(topic(chosen))
        } else {
            other_stage == stage && (is_named(clause) || !is_named(chosen))
        };
        if is_rival && !std::ptr::eq(*clause, *chosen) && subject.fits(&other.value) {
            mention = restated(subject, other, mention)?;
        }
    }
    Ok(mention)
}

fn has_label(clause: &str) -> bool {
    topic(clause).contains(char::is_alphabetic)
}

/// Such as `R`, `g(x)` or `S_1`, some of which would also read as algebra.
fn is_name(piece: &str) -> bool {
    piece.starts_with(char::is_alphabetic) && !piece.contains(['+', '^'])
}

/// The last value in `label: a = b = c`. Those before it must agree with it, or be working.
fn chain<S: Subject>(subject: &S, clause: &str) -> Found<S> {
    let is_label = |before: &str, _: &str| before.contains(char::is_alphabetic);
    let unlabelled = split_outside(clause, &[":"], is_label).pop().unwrap_or_default();
    let mut pieces = split_outside(unlabelled, &EQUALS, |_, _| true);

    let mut last = pieces.pop().unwrap_or_default();
    let mut found = with_aside(subject, last);
    // As in "bit 7 is in error".
    while matches!(found, Err(Fault::Missing)) && !has_digit(last) && !casts_doubt(last) {
        last = pieces.pop().filter(|piece| has_digit(piece)).ok_or(Fault::Missing)?;
        found = with_aside(subject, last);
    }

    let mut mention = found?;
    for piece in pieces.into_iter().rev().filter(|piece| !is_name(piece)) {
        if let Some(earlier) = bare(subject, piece).filter(|found| subject.fits(&found.value)) {
            mention = restated(subject, &earlier, mention)?;
        }
    }
    Ok(mention)
}

/// A value that may have a remark or a restatement after it, in brackets.
fn with_aside<S: Subject>(subject: &S, piece: &str) -> Found<S> {
    let split = piece.strip_suffix(')').and_then(|rest| rest.rsplit_once(" ("));
    let Some((head, aside)) = split.filter(|(head, _)| !head.ends_with(['+', '-', '*', '/', '^']))
    else {
        return in_phrase(subject, piece).ok_or(Fault::Missing);
    };

    // Brackets also hold a factor, as in x (x + 1), or a group of bits, as in 1011 (010).
    let is_factor = aside.contains(|c: char| c.is_alphabetic() || c == '+') && !aside.contains('=');
    let is_group = head.chars().all(|c| "01 ,()".contains(c)) && !aside.contains('=');
    if let Some(whole) = bare(subject, piece).filter(|_| is_factor || is_group) {
        return Ok(whole);
    }

    let mention = in_phrase(subject, head).ok_or(Fault::Missing)?;
    let aside = aside.trim_start_matches("or ").trim_start_matches(['=', ' ']);
    match bare(subject, aside).filter(|_| !aside.contains('=')) {
        Some(other) if subject.fits(&other.value) => restated(subject, &other, mention),
        _ if mentions(aside, HEDGES) => Err(Fault::Doubt(hedge())),
        _ => Ok(mention),
    }
}

fn in_phrase<S: Subject>(subject: &S, phrase: &str) -> Option<Mention<S::Value>> {
    bare(subject, phrase).or_else(|| bare(subject, &value_within(phrase)?))
}

fn bare<S: Subject>(subject: &S, text: &str) -> Option<Mention<S::Value>> {
    Some(Mention { value: subject.value(text).ok()?, text: text.to_owned() })
}
