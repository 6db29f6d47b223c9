//! A linear code given by equations such as `c4 = m1 + m3`.

use super::code_keys::{dimension, length};
use super::matrix_codes::{independent, within_length};
use super::{Fields, Result};
use crate::algebra::{Bits, Matrix};
use crate::codes::linear::{LinearCode, Side};
use crate::limits;
use crate::notation::text::{subscript, tidy};
use crate::notation::{Reading, read_sum, write_sum};

struct Equation {
    /// The letter and number on the left.
    target: (char, usize),
    letter: char,
    terms: Vec<usize>,
}

/// The code, and its equations as printed.
pub(super) fn read(fields: &Fields, side: Side) -> Result<(LinearCode, Vec<String>)> {
    let mut equations =
        fields.required("equations", "[c4 = m1 + m3, c5 = m1 + m2]", read_equations)?;
    equations.sort_by_key(|equation| equation.target.1);
    let show = |Equation { target: (name, number), letter, terms }: &Equation| {
        format!(
            "{name}{} = {}",
            subscript(*number),
            write_sum(*letter, terms.iter().map(|&term| subscript(term)))
        )
    };
    let lines = equations.iter().map(show).collect();
    let (first, last) = (equations[0].target.1, equations[equations.len() - 1].target.1);
    let highest =
        equations.iter().flat_map(|equation| equation.terms.last().copied()).max().unwrap_or(0);
    let row =
        |len, equation: &Equation| Bits::from_ones(len, equation.terms.iter().map(|term| term - 1));

    // One letter on both sides, as in c5 = c1 + c2, numbers the bits of the codeword.
    if equations.iter().all(|equation| equation.letter == equation.target.0) {
        let n = highest.max(last).max(length(fields)?.unwrap_or(0));
        let checks = equations
            .iter()
            .map(|equation| &row(n, equation) ^ &Bits::unit(n, equation.target.1 - 1));
        let check = independent(fields, "equations", Matrix::new(n, checks), "equation")?;
        let side = if first > highest { Side::Left } else { side };
        return Ok((LinearCode::from_parity_check(check, side), lines));
    }
    if let Some(gap) = equations.windows(2).find(|pair| pair[1].target.1 != pair[0].target.1 + 1) {
        let cause =
            format!("the equation after number {} is number {}", gap[0].target.1, gap[1].target.1);
        return Err(fields.refuse("equations", cause, "give one equation for each check bit"));
    }
    // Checks numbered on from the message, as in c4 = m1 + m3, say where they stand.
    let (k, side) = if first > highest {
        (first - 1, Side::Left)
    } else {
        (highest.max(dimension(fields)?.unwrap_or(0)), side)
    };
    within_length(fields, "equations", k + equations.len())?;
    let columns = Matrix::new(k, equations.iter().map(|equation| row(k, equation)));
    let copies_message = (0..k).all(|bit| columns.rows().contains(&Bits::unit(k, bit)));
    // Bits named p are checks, even where some of them only repeat a message bit.
    let whole_word = first == 1
        && equations[0].target.0 != 'p'
        && equations.len() > k
        && copies_message
        && length(fields)?.is_none_or(|n| n == equations.len());
    let generator =
        if whole_word { columns.transposed() } else { side.identity_beside(&columns.transposed()) };
    Ok((LinearCode::from_generator(generator, side), lines))
}

fn read_equations(text: &str) -> Reading<Vec<Equation>> {
    if text.bytes().filter(|&byte| byte == b'=').count() > limits::CODE_LENGTH {
        return Err(format!("there are more equations than the limit of {}", limits::CODE_LENGTH));
    }
    let text = tidy(text).to_lowercase().replace("xor", "+");
    let lines = text.split(['\n', ';', ',']).filter(|line| !line.trim().is_empty());
    let equations: Vec<Equation> = lines.enumerate().map(read_equation).collect::<Reading<_>>()?;
    if equations.is_empty() { Err("there are no equations".into()) } else { Ok(equations) }
}

fn read_equation((index, line): (usize, &str)) -> Reading<Equation> {
    let letter = |text: &str| text.chars().find(|c| c.is_alphabetic()).unwrap_or('m');
    let (left, right) = line.split_once('=').unwrap_or(("", line));
    let target = match left.trim() {
        "" => ('p', index + 1),
        _ => match read_sum(left)?[..] {
            [number] => (letter(left), number),
            _ => return Err(format!("equation {} must have one bit on its left", index + 1)),
        },
    };
    let terms = read_sum(right)?;
    if terms.iter().chain([&target.1]).any(|number| !(1..=limits::CODE_LENGTH).contains(number)) {
        return Err(format!(
            "in equation {}, bits must be numbered from 1 to at most {}",
            index + 1,
            limits::CODE_LENGTH
        ));
    }
    Ok(Equation { target, letter: letter(right), terms })
}
