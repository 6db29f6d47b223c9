//! Adding words, down to one column at a time.

use super::lists::unfolded;
use crate::algebra::Bits;
use crate::limits;
use crate::notation::text::{counted, join};
use crate::step::format::Word;
use crate::step::{Breakdown, Describe, Exercise, Exhibit, Question, Slip, Wording, Work};

pub const SKILL: &str = "xor";

/// The sum of words of one length as a piece of a step. One word alone needs none.
pub fn piece(words: Vec<Bits>) -> Option<Breakdown> {
    let count = words.len();
    if count < 2 {
        return None;
    }
    // One walk has a row for each column, and the other a row for each word.
    let len = words[0].len();
    if !limits::table_fits(count.max(len), 1) || !limits::table_fits(count, len) {
        return None;
    }

    let (title, walk): (_, fn(&mut Work, &[Bits])) = match count {
        2 => ("one column at a time", by_columns),
        _ => ("two words at a time", ask),
    };
    let exercise = Exercise::new(statement(&words), move |work| walk(work, &words));
    Some(Breakdown::new(title, SKILL, exercise))
}

pub fn statement(words: &[Bits]) -> String {
    format!("Find {}.", join(words, " ⊕ "))
}

/// Asks for the running sums of three words or more, and then for `sum`.
pub fn ask(work: &mut Work, words: &[Bits]) {
    let [first, between @ .., last] = words else { return };
    let next = |above: &[Bits]| Some(above.last().unwrap_or(first) ^ between.get(above.len())?);
    let sums = unfolded(next);
    let pair = |row: usize| [row.checked_sub(1).map_or(first, |above| &sums[above]), &between[row]];

    let own_pair =
        |above: &[Bits]| [above.last().unwrap_or(first), &between[above.len()]].map(Bits::clone);

    let entered = work
        .table("running-sums", Word::new(first.len()), sums.clone())
        .wording(|| {
            Wording::new("running sums", "Add the words on one at a time, all but the last.").hints(
                "Words can be added in any order, so take them two at a time.",
                "XOR each word with the sum in the row above it.",
                format!("The running sums are {}.", join(&sums, ", ")),
            )
        })
        .preset(first)
        .column("add", || ["–".to_owned()].into_iter().chain(between.iter().map(Bits::to_string)))
        .headers(|| ["sum so far"])
        .row_working(|row| format!("{} = {}.", join(pair(row), " ⊕ "), sums[row]))
        .breaks_down(|row| piece(pair(row).map(Bits::clone).into()))
        .follows(next)
        .row_slip(Slip::OrForXor, |above| [any_one(first.len(), &own_pair(above))])
        .row_slip(Slip::IntegerArithmetic, |above| with_carries(first.len(), &own_pair(above)))
        .row_explain(|row, entered| Some(sum_fault(&pair(row).map(Bits::clone), entered)))
        .ask();
    ask_sum(work, entered.last().unwrap_or(first), last);
}

fn ask_sum(work: &mut Work, left: &Bits, right: &Bits) {
    let pair = [left.clone(), right.clone()];
    let total = left ^ right;

    sum(work, "sum", Word::new(total.len()), total.len(), &pair)
        .result()
        .wording(|| {
            Wording::new("sum", "Add these two words.").unaided("Write the whole sum.").hints(
                "Each column is added alone, and nothing is carried.",
                "Write 1 where the two bits differ, and 0 where they are the same.",
                format!(
                    "{left} ⊕ {right} = {total}: they differ in {}.",
                    counted(total.weight(), "place")
                ),
            )
        })
        .under("sum", || vec![(String::new(), left.to_string()), ("⊕".into(), right.to_string())])
        .ask();
}

/// Begins a step that adds `words` of `len` bits, with the slips and the pieces of any such sum.
pub fn sum<'w, 'a>(
    work: &'w mut Work<'a>,
    step: &str,
    format: Word,
    len: usize,
    words: &[Bits],
) -> Question<'w, 'a, Word> {
    work.step(step, format, total(len, words))
        .breaks_down(|_| piece(words.to_vec()))
        .slip(Slip::OrForXor, || any_one(len, words))
        .slips(Slip::IntegerArithmetic, || with_carries(len, words))
        .explain(|entered| Some(sum_fault(words, entered)))
}

pub fn sum_wording(label: &str, prompt: String, words: &[Bits]) -> Wording {
    let working = match words {
        [] => "There is nothing to add, so every bit is 0.".into(),
        [only] => format!("There is nothing to add, so it is {only}."),
        _ => format!("{} = {}.", join(words, " ⊕ "), total(0, words)),
    };
    Wording::new(label, prompt).hints(
        "Addition in GF(2) is XOR. Nothing is carried.",
        "At each place count the 1s. Write 1 for an odd count and 0 for an even one.",
        working,
    )
}

pub fn total(len: usize, words: &[Bits]) -> Bits {
    words.iter().fold(Bits::zeros(len), |sum, word| &sum ^ word)
}

/// Why `entered` is not the sum of `words`.
pub fn sum_fault(words: &[Bits], entered: &Bits) -> String {
    let wrong = entered ^ &total(entered.len(), words);
    let place = wrong.ones().next().unwrap_or_default() + 1;
    let is_telling = words.len() > 2 && wrong.weight() > 1;

    match words {
        [] => "Nothing is picked, and a sum of no words has no 1s.".into(),
        [_] => "Only one word is picked, so nothing is added to it. Copy it as it stands.".into(),
        _ if is_telling && words.contains(&wrong) => {
            format!("Did you leave out {wrong}, or add it twice? Each word goes in once.")
        }
        _ => format!(
            "At place {place} from the left, count the 1s of the words that you add. An odd count \
             gives 1, and an even count 0."
        ),
    }
}

/// The sum with OR in place of XOR.
pub fn any_one(len: usize, words: &[Bits]) -> Bits {
    Bits::from_ones(len, words.iter().flat_map(Bits::ones))
}

/// The sum as binary numbers: cut to `len` bits, and then whole if that is longer.
pub fn with_carries(len: usize, words: &[Bits]) -> Vec<Bits> {
    let mut backwards = Bits::default();
    let mut carry = 0;
    for column in (0..len).rev() {
        carry += words.iter().filter(|word| word.get(column)).count();
        backwards.push(carry % 2 == 1);
        carry /= 2;
    }

    let cut = backwards.reversed();
    let Some(top) = carry.checked_ilog2() else { return vec![cut] };
    let whole = Bits::from_number(carry, top as usize + 1).concat(&cut);
    vec![cut, whole]
}

fn by_columns(work: &mut Work, words: &[Bits]) {
    let [left, right] = words else { return };
    let sum = left ^ right;
    let bit = |word: &Bits, column: usize| word.slice(column..column + 1);

    let columns = work
        .table("columns", Word::new(1), sum.blocks(1).collect())
        .wording(|| {
            Wording::new("columns", "XOR the two bits of each column, from the left.").hints(
                "XOR asks whether two bits differ.",
                "0 ⊕ 0 = 0 and 1 ⊕ 1 = 0. 0 ⊕ 1 = 1 and 1 ⊕ 0 = 1.",
                format!("From the left, the columns give {}.", join(sum.blocks(1), ", ")),
            )
        })
        .column("bits", || {
            (0..sum.len()).map(|at| format!("{} ⊕ {} =", bit(left, at), bit(right, at)))
        })
        .row_working(|at| {
            let verdict = if sum.get(at) { "differ" } else { "are the same" };
            format!(
                "{} and {} {verdict}, which gives {}.",
                bit(left, at),
                bit(right, at),
                bit(&sum, at)
            )
        })
        .row_slip(Slip::OrForXor, |above| {
            let at = above.len();
            Some(Bits::from_iter([left.get(at) || right.get(at)]))
        })
        .row_explain(|_, _| {
            Some("Ask whether the two bits differ. Only then is their XOR 1.".into())
        })
        .ask();

    let sum: Bits = columns.iter().map(|column| column.get(0)).collect();
    work.step("sum", Word::new(sum.len()), sum.clone())
        .result()
        .wording(|| {
            Wording::new("sum", "Write those bits as one word.").hints(
                "The sum has a bit for each column.",
                "Read your bits from the top down, and write them from left to right.",
                format!("{left} ⊕ {right} = {sum}."),
            )
        })
        .recalls(|| [Exhibit::value("columns", join(&columns, ", "))])
        .explain(|_| Some("Nothing more is added. Copy your bits, with the top one first.".into()))
        .ask();
}
