//! H as a step, where any basis of the dual is right, and the hints that lead to it from each kind
//! of code.

use super::checks::Basis;
use super::row_reduction::numbered;
use crate::algebra::{Bits, Matrix};
use crate::codes::linear::{LinearCode, Side};
use crate::given::{BlockCode, Origin};
use crate::notation::Vectors;
use crate::notation::text::{counted, join, listed, named};
use crate::step::format::Word;
use crate::step::{Describe, Exhibit, Layout, Slip, TableQuestion, Wording, Work};
use crate::tasks::working::matrix_step::{MatrixStep, systematic_shape};

/// Where I and P stand in a systematic H.
pub fn check_shape(code: &BlockCode) -> &'static str {
    match (code.convention.vectors, code.convention.message_side) {
        (Vectors::Rows, Side::Left) => "[Pᵀ | I]",
        (Vectors::Rows, Side::Right) => "[I | Pᵀ]",
        (Vectors::Columns, Side::Left) => "[P | I]",
        (Vectors::Columns, Side::Right) => "[I | P]",
    }
}

/// The columns in the order that gives the code a systematic form.
pub fn swapped_order(linear: &LinearCode) -> Vec<usize> {
    let message = linear.message_columns.clone();
    let check = linear.check_columns();
    match linear.message_side {
        Side::Left => [message, check].concat(),
        Side::Right => [check, message].concat(),
    }
}

pub fn swap_note(code: &BlockCode) -> Option<String> {
    if code.linear().has_systematic_form() {
        return None;
    }
    let order = join(swapped_order(code.linear()).iter().map(|column| column + 1), " ");
    Some(format!("There is no systematic form until the bits are swapped into the order {order}."))
}

/// Where P comes from in this code: the idea, and the method.
pub fn finding_parity(code: &BlockCode) -> (String, String) {
    let convention = code.convention;
    let g_form = systematic_shape(code.convention);
    let h_form = check_shape(code);
    let vector = convention.vector_name();
    let x = convention.variable;

    match &code.origin {
        Origin::Polynomial(generator, _) => {
            let power =
                |bit| convention.power(code.checks() + convention.order.power_at(bit, code.k));
            (
                format!(
                    "Each {vector} of P holds the check bits of a message with a single 1: a \
                     remainder after division by g({x})."
                ),
                format!(
                    "Divide {} by g({x}) = {}, and write each remainder as {}.",
                    listed((0..code.k).map(power)),
                    convention.show(generator),
                    counted(code.checks(), "bit")
                ),
            )
        }
        Origin::Equations if code.linear().has_systematic_form() => (
            format!(
                "P has a {vector} for each message bit, which shows the check bits that it feeds."
            ),
            format!(
                "For each of the {}, write a 1 for every check bit whose equation has it.",
                counted(code.k, "message bit")
            ),
        ),
        Origin::ParityCheck | Origin::BothMatrices => (
            format!(
                "In systematic form H is {h_form}. Adding one row of H to another leaves the code \
                 as it is."
            ),
            format!(
                "Add rows until I stands under bits {}. P comes from the other columns.",
                listed(code.linear().check_columns().iter().map(|bit| bit + 1))
            ),
        ),
        Origin::Repetition => (
            format!("G is one {vector} of ones. In systematic form it is {g_form}."),
            "One bit is the message, and every check bit copies it.".into(),
        ),
        _ => (
            format!("In systematic form G is {g_form}, so P is what is left of it without I."),
            format!(
                "Leave out {} of each {vector} of G.",
                numbered("bit", &code.linear().message_columns)
            ),
        ),
    }
}

/// P as a step, with a row of `parity` for each message bit. The caller words it.
pub fn parity_step<'w, 'a>(
    work: &'w mut Work<'a>,
    name: &str,
    code: &BlockCode,
    parity: &Matrix,
) -> TableQuestion<'w, 'a, Word> {
    let matrix_step = MatrixStep::new("P", code.convention);
    matrix_step
        .step(work, name, parity)
        .shares("block of H", "P")
        .row_working(|row| matrix_step.parity_working(parity, row))
}

pub fn position_method(code: &BlockCode) -> String {
    let digits = code.hamming().map_or(0, |hamming| hamming.check_bits());
    let is_extended = code.hamming().is_some_and(|hamming| hamming.extended.is_some());
    let overall = if is_extended {
        ", then a 1 for the overall check. The overall bit counts as position 0"
    } else {
        ""
    };
    format!(
        "Each column is its bit's position as a binary number of {}{overall}.",
        counted(digits, "bit")
    )
}

pub const POSITION_IDEA: &str =
    "In a Hamming code, the syndrome of a single error is its position in binary.";

/// Asks for H in one step, for a task that needs it.
pub fn ask_as_working(work: &mut Work, code: &BlockCode) -> Matrix {
    let linear = code.linear();
    let wording = || {
        let wording = Wording::new("H", "First write a parity-check matrix H.");
        if code.hamming().is_some() {
            return wording.hints(
                POSITION_IDEA,
                position_method(code),
                named("row", "", linear.parity_check.rows()),
            );
        }
        let g_form = systematic_shape(code.convention);
        let h_form = check_shape(code);
        let vector = code.convention.vector_name();
        let swap = swap_note(code)
            .map_or(String::new(), |note| format!(" {note} Swap the columns of H back."));
        let method = match code.origin {
            Origin::Parity => {
                format!("Put the identity with {} beside it.", counted(code.checks(), "row"))
            }
            Origin::Codewords(_) => {
                format!("Pick the codewords that make a G of that form. {}", finding_parity(code).1)
            }
            Origin::Generator if linear.generator != linear.systematic => {
                format!("Reduce G to that form. {}", finding_parity(code).1)
            }
            _ => finding_parity(code).1,
        };
        wording.hints(
            format!("Where G is {g_form}, H is {h_form}."),
            format!("Start from P, where G is {g_form}. {method}{swap}"),
            format!("{} Then H = {h_form}.{swap}", named(vector, " of P", linear.parity().rows())),
        )
    };
    ask_matrix(work, code, &linear.parity_check, Wanted::AsWorking, wording, Vec::new)
}

/// The systematic `check` with P where Pᵀ belongs.
pub fn not_transposed(code: &BlockCode, check: &Matrix) -> Matrix {
    let linear = code.linear();
    let parity = check.select_columns(&linear.message_columns).transposed();
    if_mistaken(code, linear.message_side.opposite().identity_beside(&parity))
}

/// The systematic `check` with its identity on the other side.
pub fn other_layout(code: &BlockCode, check: &Matrix) -> Matrix {
    let linear = code.linear();
    if_mistaken(
        code,
        linear.message_side.identity_beside(&check.select_columns(&linear.message_columns)),
    )
}

fn has_blocks(code: &BlockCode) -> bool {
    code.hamming().is_none() && code.linear().has_systematic_form()
}

/// A slip that happens to give true checks is no mistake, and leaves no rows.
fn if_mistaken(code: &BlockCode, matrix: Matrix) -> Matrix {
    let is_right = matrix.rows().iter().all(|row| code.linear().generator.dot_rows(row).is_zero());
    if has_blocks(code) && !is_right { matrix } else { Matrix::default() }
}

/// Which H a step asks for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Wanted {
    /// Any basis of the dual, on the way to something else.
    AsWorking,
    /// Any basis of the dual, as a result.
    AnyBasis,
    /// The one with I under the check bits. Where H is given, any basis could just be copied.
    Systematic,
}

/// Asks for `H`, and keeps it for later parts.
pub fn ask_matrix(
    work: &mut Work,
    code: &BlockCode,
    answer: &Matrix,
    wanted: Wanted,
    wording: impl FnOnce() -> Wording,
    exhibits: impl FnOnce() -> Vec<Exhibit>,
) -> Matrix {
    let linear = code.linear();
    let left_block = if linear.message_side == Side::Left { code.k } else { code.checks() };
    let format = Word::new(code.n).divided(has_blocks(code).then_some(left_block));

    let rows = work
        .table("H", format, answer.rows().to_vec())
        .result_if(wanted != Wanted::AsWorking)
        .layout(|| Layout::Matrix("H".into()))
        .row_working(|row| check_working(&answer.rows()[row]))
        .wording(wording)
        .recalls(exhibits)
        .row_test(|_, row, above| judge_check(linear, wanted, row, above))
        .pinned(|| Some(pin(code)))
        .completed_by(|chosen| completed(linear, wanted, chosen))
        .slip(Slip::NotTransposed, || not_transposed(code, answer).rows().to_vec())
        .slip(Slip::OtherLayout, || other_layout(code, answer).rows().to_vec())
        .ask();

    let matrix = Matrix::new(code.n, rows);
    Basis::CheckMatrix.remember(work, &matrix);
    matrix
}

fn is_independent(row: &Bits, above: &[Bits]) -> bool {
    Matrix::new(row.len(), above.iter().cloned()).solve(row).is_none()
}

/// Whether `row` may follow the rows `above` it in H. The error is feedback.
fn judge_check(
    linear: &LinearCode,
    wanted: Wanted,
    row: &Bits,
    above: &[Bits],
) -> Result<(), String> {
    if let Some(codeword) = linear.generator.rows().iter().find(|codeword| codeword.dot(row)) {
        return Err(format!(
            "The codeword {codeword} fails this check: they share an odd number of 1s."
        ));
    }
    if row.is_zero() {
        return Err("A row of zeros checks nothing.".into());
    }
    if !is_independent(row, above) {
        return Err(
            "This check follows from the rows above it. The rows must be independent.".into()
        );
    }
    if wanted == Wanted::Systematic && row.select(linear.check_columns()).weight() != 1 {
        return Err(format!(
            "That is a true check, but in systematic form each row has a single 1 under {}.",
            numbered("bit", &linear.check_columns())
        ));
    }
    Ok(())
}

/// Tells the solver's H from the others.
fn pin(code: &BlockCode) -> String {
    if code.hamming().is_some() {
        return position_method(code);
    }
    format!("Give the H with I under {}.", numbered("bit", &code.linear().check_columns()))
}

/// A whole H that begins with the `chosen` rows.
fn completed(linear: &LinearCode, wanted: Wanted, chosen: &[Bits]) -> Vec<Bits> {
    let model = match wanted {
        Wanted::Systematic => &linear.systematic_check(),
        Wanted::AsWorking | Wanted::AnyBasis => &linear.parity_check,
    };

    let mut rows = chosen.to_vec();
    for row in model.rows() {
        if is_independent(row, &rows) {
            rows.push(row.clone());
        }
    }
    rows.truncate(linear.n() - linear.k());
    rows
}

/// What one row of H says.
pub fn check_working(row: &Bits) -> String {
    let bits = listed(row.ones().map(|bit| bit + 1));
    format!("In every codeword, bits {bits} add up to 0. A 1 under each of them gives {row}.")
}
