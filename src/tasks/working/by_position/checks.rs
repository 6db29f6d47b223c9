//! The steps that the Hamming tasks share: where the check bits go, what they cover, and each
//! check.

use crate::algebra::Bits;
use crate::codes::hamming::HammingCode;
use crate::codes::linear::Side;
use crate::notation::text::{join, listed, subscript, superscript};
use crate::step::format::{Count, Indices, NamedCount, RowLabels, Word};
use crate::step::{Describe, Exhibit, Slip, Table, Wording, Work};

/// In longer words the covered positions are too many to write out.
const LONGEST_LISTED: usize = 32;
/// The positions in one line of a numbered word.
const ACROSS: usize = 16;

/// The positions that each check covers, for checks 1, 2, 4, …
pub type Covers = Vec<Vec<usize>>;

pub fn check_name(position: usize) -> String {
    format!("p{}", subscript(position))
}

pub fn parity_name(code: HammingCode) -> &'static str {
    if code.odd { "odd" } else { "even" }
}

pub fn end_name(side: Side) -> &'static str {
    if side == Side::Left { "left" } else { "right" }
}

/// The code of a student who numbers the positions from the wrong end.
pub fn mirrored(code: HammingCode) -> HammingCode {
    HammingCode { first_bit: code.first_bit.opposite(), ..code }
}

pub fn other_parity(code: HammingCode) -> HammingCode {
    HammingCode { odd: !code.odd, ..code }
}

/// Each bit's position, from the left of the written word. The overall parity bit is P.
pub fn labels(code: HammingCode) -> impl Iterator<Item = String> {
    (0..code.n()).map(move |index| {
        code.position_at(index).map_or("P".into(), |position| position.to_string())
    })
}

/// A word under its positions. `bit` gives what stands at each index.
pub fn numbered(code: HammingCode, bit: impl Fn(usize) -> char) -> Vec<Exhibit> {
    let labels: Vec<String> = labels(code).collect();
    let line = |(line, headers): (usize, &[String])| {
        let bits = (0..headers.len()).map(|cell| bit(line * ACROSS + cell).to_string()).collect();
        Table { headers: headers.to_vec(), rows: vec![bits], ..Table::default() }.into()
    };
    labels.chunks(ACROSS).enumerate().map(line).collect()
}

pub fn digit(bit: bool) -> char {
    if bit { '1' } else { '0' }
}

/// Asks how many check bits there are and where they go, unless an earlier part has. Returns how
/// many.
pub fn ask_layout(work: &mut Work, code: HammingCode) -> usize {
    if let Some(checks) = work.recall("check-bits", &Count) {
        return checks;
    }
    let (r, k) = (code.check_bits(), code.k());
    let checks = work
        .step("check-bits", NamedCount::CHECK_BITS, r)
        .wording(|| {
            let aside =
                if code.extended.is_some() { " Leave out the overall parity bit." } else { "" };
            let last = code.positions;
            Wording::new("r", format!("How many check bits, r, are there?{aside}")).hints(
                "The checks must be able to name every position, and also to say that there is no \
                 error.",
                "From k, try r = 2, 3, 4, … until 2ʳ ≥ k + r + 1. From a length, count the powers \
                 of 2 up to it.",
                match (1 << (r - 1)) < last {
                    true => format!(
                        "With k = {k}, 2{} ≥ {k} + {r} + 1, but 2{} < {k} + {} + 1. So r = {r}: \
                         one check bit for each power of 2 up to {last}.",
                        superscript(r),
                        superscript(r - 1),
                        r - 1
                    ),
                    false => {
                        format!("There are {r} powers of 2 up to position {last}, so r = {r}.")
                    }
                },
            )
        })
        .ask();
    work.remember("check-bits", &Count, &checks);
    let powers: Vec<usize> = (0..checks.clamp(1, 16)).map(|place| 1 << place).collect();
    work.step("check-positions", Indices(0..=1 << 16), powers.clone())
        .wording(|| {
            Wording::new("positions", "At which positions do those check bits go?").hints(
                "A check bit's position has a single 1 in binary, so that no other check covers \
                 it.",
                format!("Take the first {checks} powers of 2, starting from 2⁰."),
                format!("The first {checks} powers of 2 are {}.", listed(&powers)),
            )
        })
        .shows(|| [Exhibit::value("r", checks)])
        .slip(Slip::OffByOne, || powers.iter().map(|position| position - 1).collect())
        .ask();
    checks
}

/// Asks which positions each check covers, unless an earlier part has.
pub fn ask_covers(work: &mut Work, code: HammingCode) -> Covers {
    let (format, checks) = (Indices(1..=code.positions), code.check_positions());
    let right: Covers = checks.iter().map(|&check| code.covered(check)).collect();
    if code.positions > LONGEST_LISTED {
        return right;
    }
    let covers = work.recall_rows("covers", &format).unwrap_or_else(|| {
        let covers = work
            .table("covers", format.clone(), right.clone())
            .wording(|| {
                let last = code.positions;
                Wording::new("covers", "Which positions does each check cover?").hints(
                    "Write a position as a sum of powers of 2. Those are the checks that cover it.",
                    format!(
                        "Check pᵢ starts at position i, takes i positions, skips i, and so on up \
                         to {last}."
                    ),
                    format!(
                        "Each check covers the positions with its own bit set in binary. So \
                         {last} = {} is in the rows of {}.",
                        join(checks.iter().rev().filter(|&check| last & check != 0), " + "),
                        listed(
                            checks
                                .iter()
                                .rev()
                                .filter(|&check| last & check != 0)
                                .map(|&check| check_name(check))
                        )
                    ),
                )
            })
            .column("check", || checks.iter().map(|&check| check_name(check)))
            .headers(|| ["positions"])
            // Courses differ on whether a check bit is said to cover itself.
            .row_test(|row, entered, _| {
                let stray = entered.iter().find(|position| !right[row].contains(position));
                match stray {
                    Some(position) => Err(format!("{position} does not belong.")),
                    None if right[row][1..].iter().all(|position| entered.contains(position)) => {
                        Ok(())
                    }
                    None => Err("Those are right, but a position is missing.".into()),
                }
            })
            .row_ties(|row| [right[row][1..].to_vec()])
            .ask();
        work.remember_rows("covers", &format, &covers);
        covers
    });
    let with_itself = |(check, cover): (usize, Vec<usize>)| {
        std::iter::once(check)
            .chain(cover.into_iter().filter(|&position| position != check))
            .collect()
    };
    checks.into_iter().zip(covers).map(with_itself).collect()
}

/// Whether a table of checks sets the check bits or tests them.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    Setting,
    Testing,
}

/// Asks for the outcome of each check on `word`, and returns them from check 1 up.
pub fn ask_checks(
    work: &mut Work,
    code: HammingCode,
    covers: &Covers,
    word: &Bits,
    purpose: Purpose,
) -> Bits {
    let is_setting = purpose == Purpose::Setting;
    let read = |cover: &Vec<usize>| cover[usize::from(is_setting)..].to_vec();
    let bits = |code: HammingCode, cover: &Vec<usize>| {
        word.select(read(cover).into_iter().filter_map(|position| code.index_of(position)))
    };
    let outcomes = |code: HammingCode| -> Vec<Bits> {
        covers
            .iter()
            .map(|cover| Bits::from_number(bits(code, cover).weight() + usize::from(code.odd), 1))
            .collect()
    };
    let is_short = code.positions <= LONGEST_LISTED;

    let format = if is_setting { Word::new(1) } else { Word::outcome() };
    let mut question = work
        .table("checks", format.labelled(RowLabels::Checks), outcomes(code))
        .shares("parity checks", (is_setting, word))
        .wording(|| {
            let line = |(cover, outcome): (&Vec<usize>, Bits)| {
                let name = check_name(cover[0]);
                let bits = bits(code, cover);
                let seen = if is_short && !bits.is_empty() {
                    format!("{bits} has ")
                } else {
                    String::new()
                };
                format!("{name}: {seen}weight {}, so write {outcome}.", bits.weight())
            };
            let working = join(covers.iter().zip(outcomes(code)).map(line), "\n");
            checks_wording(code, purpose, working)
        })
        .shows(|| {
            let is_open =
                |index| is_setting && code.position_at(index).is_none_or(usize::is_power_of_two);
            numbered(code, |index| if is_open(index) { '·' } else { digit(word.get(index)) })
        })
        .column("check", || covers.iter().map(|cover| check_name(cover[0])));
    if is_short {
        question = question
            .column("positions", || covers.iter().map(|cover| join(read(cover), " ")))
            .carried();
    }
    question = question.headers(|| [if is_setting { "bit" } else { "fails" }]);
    if !is_setting {
        question = question.slip(Slip::WrongEnd, || outcomes(mirrored(code)));
    }

    let rows = question.slip(Slip::OtherParity, || outcomes(other_parity(code))).ask();
    rows.iter().map(|row| row.get(0)).collect()
}

fn checks_wording(code: HammingCode, purpose: Purpose, working: String) -> Wording {
    let parity = parity_name(code);
    match purpose {
        Purpose::Setting => {
            Wording::new("check bits", format!("Work out each check bit, for {parity} parity."))
                .hints(
                    format!(
                        "A check bit makes the number of 1s that it covers {parity}, itself \
                         included."
                    ),
                    format!(
                        "Count the 1s at each row's positions. Write 0 if the count is {parity} \
                         already, and 1 if not."
                    ),
                    working,
                )
        }
        Purpose::Testing => Wording::new(
            "checks",
            format!("Test each check for {parity} parity. Write 0 if it holds and 1 if it fails."),
        )
        .hints(
            format!(
                "A check holds when its positions have an {parity} number of 1s, the check bit \
                 included."
            ),
            format!(
                "Position 1 is on the {}. Count the 1s at each row's positions.",
                end_name(code.first_bit)
            ),
            working,
        ),
    }
}

/// "p₁ = 0, p₂ = 1, p₄ = 0".
pub fn checks_line(checks: &Bits) -> String {
    join(
        checks
            .iter()
            .enumerate()
            .map(|(place, bit)| format!("{} = {}", check_name(1 << place), digit(bit))),
        ", ",
    )
}
