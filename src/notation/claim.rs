//! Yes or no, said in the question's own words: "accepted", "no error detected", "non-linear".

use super::latex::plain_maths;
use super::prose::{is_among, mentions, words};
use super::statement::hedge;
use super::{Reading, read_yes_no};

const BREAKS: [&str; 10] =
    [" so ", " and ", " but ", " hence ", " thus ", " therefore ", " - ", "->", "=>", "→"];
const REASONS: [&str; 6] = [" because ", " since ", " as ", " though ", " although ", " if "];
const NEGATIONS: &str = "not no non never cannot without none zero 0 false";
const HEDGES: &str = "or maybe perhaps possibly probably unsure sure know almost nearly quasi";

/// `affirms` and `denies` list the starts of the words that mean yes and no to this question.
pub fn read_claim(text: &str, affirms: &str, denies: &str) -> Reading<bool> {
    let refusal = match read_yes_no(text) {
        Ok(yes) => return Ok(yes),
        Err(refusal) => refusal,
    };
    let text = plain_maths(text).to_lowercase().replace("n't", " not");
    let claim = REASONS.iter().fold(&*text, |text, word| text.split(word).next().unwrap_or(text));
    if mentions(claim, HEDGES) || claim.ends_with('?') {
        return Err(hedge());
    }

    let claim = BREAKS.iter().fold(claim.to_owned(), |claim, word| claim.replace(word, ","));
    let clauses = claim.split([',', ';', '.', '(', ')', '/', '\n']);
    let verdicts: Vec<bool> =
        clauses.flat_map(|clause| verdicts_in(clause, affirms, denies)).collect();
    match verdicts.first() {
        None => Err(refusal),
        Some(first) if verdicts.contains(&!first) => {
            Err("this says both yes and no: give just one".into())
        }
        Some(&first) => Ok(first),
    }
}

/// What a word says by itself, if it is one of the question's.
fn sense(word: &str, affirms: &str, denies: &str) -> Option<bool> {
    let listed = |word: &str| {
        let is_in = |stems: &str| stems.split_whitespace().any(|stem| word.starts_with(stem));
        if is_in(affirms) { Some(true) } else { is_in(denies).then_some(false) }
    };
    let negated = |prefix: &&str| Some(!listed(word.strip_prefix(prefix)?)?);
    listed(word).or_else(|| ["non", "un", "in", "im"].iter().find_map(negated))
}

fn verdicts_in(clause: &str, affirms: &str, denies: &str) -> Vec<bool> {
    let words = words(clause);
    let words: Vec<&str> = words.iter().map(String::as_str).collect();
    let mut verdicts = Vec::new();

    // The "no" of "no it is not" answers the question. That of "no error" denies the next word.
    let rest = match words.as_slice() {
        ["no" | "false"] | ["answer", .., "no" | "false"] => return vec![false],
        ["it" | "they", "is" | "are" | "does"] => return vec![true],
        ["it" | "they", "is" | "are" | "does", "not"] => return vec![false],
        ["no", rest @ ..]
            if is_among(rest[0], "it they the this there not")
                || clause.trim_start().starts_with("no:") =>
        {
            verdicts.push(false);
            rest
        }
        all => all,
    };

    let mut is_negated = false;
    for (at, word) in rest.iter().enumerate() {
        if let Some(sense) = sense(word, affirms, denies) {
            let is_denied_after = matches!(
                &rest[at + 1..],
                ["free", ..]
                    | [.., "no" | "none" | "false" | "0"]
                    | [.., "not", "detected" | "found" | "present"]
            );
            verdicts.push(sense ^ std::mem::take(&mut is_negated) ^ is_denied_after);
        } else if is_among(word, "yes true") {
            verdicts.push(!is_negated);
        } else if is_among(word, NEGATIONS) {
            is_negated = true;
        }
    }
    // As in "yes no".
    if matches!(rest, ["yes" | "true", "no" | "false"]) {
        verdicts.push(false);
    }
    verdicts
}
