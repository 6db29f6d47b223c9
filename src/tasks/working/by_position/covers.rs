//! The positions that each check covers.

use super::positions::{
    LONGEST_LISTED, as_powers, check_name, from_other_end, in_binary, powers_in,
};
use crate::algebra::Bits;
use crate::codes::hamming::HammingCode;
use crate::notation::Order;
use crate::notation::text::{join, listed};
use crate::step::format::{Indices, Word};
use crate::step::{Breakdown, Describe, Exercise, Exhibit, Slip, Table, Wording, Work};

/// With four to a line, checks 1 and 2 cover whole columns, and the others whole lines.
const IN_BINARY_ACROSS: usize = 4;

/// The positions that each check covers, for checks 1, 2, 4, … Each list begins with the check.
pub type Covers = Vec<Vec<usize>>;

/// Asks which positions each check covers, unless an earlier part has.
pub fn ask_covers(work: &mut Work, code: HammingCode) -> Covers {
    let checks = code.check_positions();
    let right: Covers = checks.iter().map(|&check| code.covered(check)).collect();
    if code.positions > LONGEST_LISTED {
        return right;
    }

    let covers = match work.recall_rows("covers", &Indices(1..=code.positions)) {
        Some(covers) => covers,
        None => ask_table(work, code, &right),
    };
    let with_itself = |(check, cover): (usize, Vec<usize>)| {
        let others = cover.into_iter().filter(|&position| position != check);
        std::iter::once(check).chain(others).collect()
    };
    checks.into_iter().zip(covers).map(with_itself).collect()
}

fn ask_table(work: &mut Work, code: HammingCode, right: &Covers) -> Covers {
    let format = Indices(1..=code.positions);
    let checks = code.check_positions();

    let covers = work
        .table("covers", format.clone(), right.clone())
        .wording(|| wording(code))
        .shows(|| [binary_table(code, None)])
        .row_shows(|row| [binary_table(code, checks.get(row).copied())])
        .row_working(|row| working(code, checks[row]))
        .breaks_down(|row| checks.get(row).map(|&check| piece(code, check)))
        .column("check", || checks.iter().map(|&check| check_name(check)))
        .headers(|| ["positions"])
        .row_test(|row, entered, _| test(code, checks[row], entered))
        .row_ties(|row| [right[row][1..].to_vec()])
        .row_slip(Slip::WrongEnd.by("count the places from the other end"), |above| {
            let cover = right[above.len()].iter().rev();
            cover.map(|&position| from_other_end(code, position)).collect::<Option<Vec<usize>>>()
        })
        .row_slip(Slip::Reversed.by("look at the binary digit at the other end"), |above| {
            right.iter().rev().nth(above.len()).cloned()
        })
        .ask();
    work.remember_rows("covers", &format, &covers);
    covers
}

fn wording(code: HammingCode) -> Wording {
    let last = code.positions;
    Wording::new("covers", "Which positions does each check cover?").hints(
        "Write a position in binary. Its digits are worth … 4, 2, 1, and each 1 names a check \
         that covers it.",
        format!(
            "Check pᵢ starts at position i, takes i positions, skips i, and so on up to {last}."
        ),
        format!(
            "Each check covers the positions with its own bit set in binary. So {} is in the rows \
             of {}.",
            as_powers(last),
            listed(powers_in(last).into_iter().map(check_name))
        ),
    )
}

fn working(code: HammingCode, check: usize) -> String {
    format!(
        "{check} is {} in binary. The positions with a 1 in that same digit are {}.",
        in_binary(code, check),
        listed(code.covered(check))
    )
}

/// Courses differ on whether a check bit is said to cover itself.
fn test(code: HammingCode, check: usize, entered: &[usize]) -> Result<(), String> {
    if let Some(&stray) = entered.iter().find(|&position| position & check == 0) {
        return Err(format!(
            "{stray} is {} in binary. Its digit worth {check} is 0, so {} does not cover it.",
            in_binary(code, stray),
            check_name(check)
        ));
    }
    if code.covered(check)[1..].iter().all(|position| entered.contains(position)) {
        return Ok(());
    }
    Err(format!("Those are right, but there are more with a 1 in the binary digit worth {check}."))
}

/// Every position in binary, with that of a check standing out.
fn binary_table(code: HammingCode, check: Option<usize>) -> Exhibit {
    let width = code.positions.to_string().len();
    let cell = |position: usize| match position {
        0 => "In binary".to_owned(),
        _ => format!("{position:>width$} = {}", in_binary(code, position)),
    };
    let cells: Vec<String> = (0..=code.positions).map(cell).collect();

    // The empty first column keeps room for the bracket of a lit cell.
    let row = |cells: &[String]| [&[String::new()], cells].concat();
    let place = |check: usize| (check / IN_BINARY_ACROSS, check % IN_BINARY_ACROSS + 1);
    let table = Table::new(&[], cells.chunks(IN_BINARY_ACROSS).map(row));
    Table { lit: check.map(place).into_iter().collect(), ..table }.into()
}

fn piece(code: HammingCode, check: usize) -> Breakdown {
    let name = check_name(check);
    let statement =
        format!("Find which of the positions 1 to {} are covered by {name}.", code.positions);

    let exercise = Exercise::new(statement, move |work| {
        ask_binary(work, code);
        let cover = code.covered(check);
        work.step("cover", Indices(1..=code.positions), cover.clone())
            .result()
            .wording(|| {
                let prompt = format!("Which positions have a 1 in the digit worth {check}?");
                Wording::new(&name, prompt).hints(
                    "From the right, binary digits are worth 1, 2, 4, 8 and so on.",
                    format!(
                        "Find the 1 in {}, and look at that digit of each position.",
                        in_binary(code, check)
                    ),
                    working(code, check),
                )
            })
            .recalls(|| [binary_table(code, Some(check))])
            .synonyms(|| [cover[1..].to_vec()])
            .explain(|entered| test(code, check, entered).err())
            .ask();
    });
    Breakdown::new("write the positions in binary", "hamming-encode", exercise)
}

fn ask_binary(work: &mut Work, code: HammingCode) {
    let rows: Vec<Bits> = (1..=code.positions).map(|position| in_binary(code, position)).collect();
    let worths = || code.check_positions().into_iter().rev();

    work.table("binary", Word::new(code.check_bits()).number(Order::HighFirst), rows.clone())
        .wording(|| {
            Wording::new("binary", "Write each position in binary.").hints(
                "Every number is a sum of different powers of 2, in just one way.",
                format!(
                    "Go through {}. Write 1 and take it away if it fits, and 0 if not.",
                    listed(worths())
                ),
                format!("They are {}.", join(&rows, ", ")),
            )
        })
        .column("position", || 1..=code.positions)
        .headers(worths)
        .row_working(|row| format!("{} is written {}.", as_powers(row + 1), rows[row]))
        .row_explain(|_, bits| Some(format!("{bits} stands for {}.", as_powers(bits.number()))))
        .ask();
}
