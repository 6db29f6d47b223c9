//! The equations of the check bits, beside the encoder that they wire up.

use super::presentation::check_positions;
use crate::algebra::{Bits, Matrix};
use crate::figure::encoder_circuit;
use crate::given::{BlockCode, Origin};
use crate::notation::text::{join, subscript};
use crate::step::format::{Format, Sum};
use crate::step::{Describe, Exhibit, Slip, Wording, Work};
use crate::tasks::working::matrix_step::MatrixStep;

/// Asks for `equations`, a row for each check bit from the left. `places` are where the message
/// goes.
pub fn ask_equations(
    work: &mut Work,
    code: &BlockCode,
    equations: &Matrix,
    places: &[usize],
    exhibit: Option<Exhibit>,
    is_result: bool,
) -> Matrix {
    let k = code.k;
    let checks = code.checks();
    let check_places = check_positions(code.n, places);
    let checks_first = check_places.iter().copied().eq(0..checks);
    let is_spread = !checks_first && !check_places.iter().copied().eq(k..code.n);

    let rows = work
        .table("equations", Sum { letter: 'm', len: k }, equations.rows().to_vec())
        .result_if(is_result)
        .shares("check equations", places)
        .row_working(|row| row_working(equations, row))
        .row_explain(|row, entered| row_fault(entered, &equations.rows()[row]))
        .keeps_figure()
        .wording(|| {
            Wording::new(
                "equations",
                "Write each check bit as a sum of message bits. m₁ is the leftmost.",
            )
            .hints(
                "Each check bit is the XOR of some of the message bits, so it needs one XOR gate.",
                method(code),
                format!("That gives {}.", join(lines(equations), "; ")),
            )
        })
        .shows(|| {
            is_spread.then(|| {
                Exhibit::Text(
                    "The drawing groups the check bits. The table gives their places.".into(),
                )
            })
        })
        .recalls(|| exhibit)
        .operand_column("place", || check_places.iter().map(|place| format!("bit {}", place + 1)))
        .column("check", || (1..=checks).map(|check| format!("p{}", subscript(check))))
        .headers(|| ["sum"])
        .figure(move |rows, _| {
            let wired = (0..checks).map(|check| rows.get(check).cloned().unwrap_or_default());
            encoder_circuit(&Matrix::new(k, wired), checks_first)
        })
        .slip(Slip::NotTransposed, || {
            if k == checks { equations.transposed().rows().to_vec() } else { Vec::new() }
        })
        .slip(Slip::WrongEnd, || equations.rows().iter().map(Bits::reversed).collect())
        .ask();
    Matrix::new(k, rows)
}

fn row_working(equations: &Matrix, row: usize) -> String {
    let pattern = &equations.rows()[row];
    let line = lines(equations).nth(row).unwrap_or_default();
    format!(
        "Read across the message bits, this check has the pattern {pattern}. Each 1 is a term: \
         {line}."
    )
}

fn row_fault(entered: &Bits, right: &Bits) -> Option<String> {
    let bit = (entered ^ right).ones().next()?;
    Some(format!(
        "Encode the message that has only m{} set. This check bit must come out as 1 just if that \
         bit is in its sum.",
        subscript(bit + 1)
    ))
}

fn method(code: &BlockCode) -> String {
    let linear = code.linear();
    let across = MatrixStep::new("G", code.convention).nouns().1;

    match code.origin {
        Origin::ParityCheck if linear.parity_check == linear.systematic_check() => {
            "The bits at the 1s in a row of H add up to 0. Each row has one check bit: move it to \
             the other side."
                .into()
        }
        Origin::ParityCheck => "The bits at the 1s in a row of H add up to 0. Add rows until each \
                                has just one check bit."
            .into(),
        Origin::Generator | Origin::BothMatrices | Origin::Parity => {
            format!(
                "Each check bit has a {across} of P. It has a 1 for every message bit in the sum."
            )
        }
        Origin::Hamming(_) => "A check bit covers the positions whose binary number has its bit \
                               set. Name the message bits there."
            .into(),
        _ => "Find the codeword whose message has only m₁ set. Its check bits that are 1 use m₁. \
              Do the same for the rest."
            .into(),
    }
}

fn lines(equations: &Matrix) -> impl Iterator<Item = String> {
    let sum = Sum { letter: 'm', len: equations.width() };
    (1..)
        .zip(equations.rows())
        .map(move |(check, terms)| format!("p{} = {}", subscript(check), sum.show(terms)))
}

pub fn exhibits(equations: &Matrix) -> Vec<Exhibit> {
    lines(equations).map(Exhibit::Text).collect()
}
