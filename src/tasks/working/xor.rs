//! Adding words, down to one column at a time.

use crate::algebra::Bits;
use crate::notation::text::{counted, join};
use crate::step::format::Word;
use crate::step::{Breakdown, Describe, Exercise, Exhibit, Slip, Wording, Work};

pub const SKILL: &str = "xor";

/// The sum of words of one length as a piece of a step. One word alone needs none.
pub fn piece(words: Vec<Bits>) -> Option<Breakdown> {
    let (title, walk): (_, fn(&mut Work, &[Bits])) = match words.len() {
        ..2 => return None,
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
    let mut sums: Vec<Bits> = Vec::new();
    while let Some(sum) = next(&sums) {
        sums.push(sum);
    }
    let pair = |row: usize| [row.checked_sub(1).map_or(first, |above| &sums[above]), &between[row]];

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
        .ask();
    ask_sum(work, entered.last().unwrap_or(first), last);
}

fn ask_sum(work: &mut Work, left: &Bits, right: &Bits) {
    let sum = left ^ right;
    let either = || left.iter().zip(right.iter()).map(|(a, b)| a || b).collect();

    work.step("sum", Word::new(sum.len()), sum.clone())
        .result()
        .wording(|| {
            Wording::new("sum", "Add these two words.").unaided("Write the whole sum.").hints(
                "Each column is added alone, and nothing is carried.",
                "Write 1 where the two bits differ, and 0 where they are the same.",
                format!(
                    "{left} ⊕ {right} = {sum}: they differ in {}.",
                    counted(sum.weight(), "place")
                ),
            )
        })
        .under("sum", || vec![(String::new(), left.to_string()), ("⊕".into(), right.to_string())])
        .breaks_down(|_| piece(vec![left.clone(), right.clone()]))
        .slip(Slip::OrForXor, either)
        .slips(Slip::IntegerArithmetic, || with_carries(left, right))
        .ask();
}

/// The sum as binary numbers, with and without a carry out of the top.
fn with_carries(left: &Bits, right: &Bits) -> Vec<Bits> {
    let len = left.len();
    if len >= usize::BITS as usize - 1 {
        return Vec::new();
    }
    let total = left.number() + right.number();
    let lengths = len..=len + (total >> len);
    lengths.map(|len| Bits::from_number(total, len)).collect()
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
        .ask();
}
