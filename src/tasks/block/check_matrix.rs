//! The parity-check matrix: read off P, transpose it, and put an identity beside it.

use super::checks::{self, require_linear};
use super::received::{any_block_code, matrix_code};
use crate::algebra::{Bits, Matrix};
use crate::codes::linear::{LinearCode, Side};
use crate::given::{BlockCode, Given, Origin, Result};
use crate::notation::Vectors;
use crate::notation::text::{counted, join, listed};
use crate::step::format::Word;
use crate::step::{Describe, Exhibit, Layout, Slip, Wording, Work};
use crate::tasks::{Exercise, Task, Topic, no_numbers};

pub const TASK: Task = Task {
    name: "check-matrix",
    skill: "check-matrix",
    title: "Parity-check matrix",
    topic: Topic::Block,
    keys: &[],
    code: any_block_code(matrix_code),
    numbers: no_numbers,
    prepare,
};

fn prepare(given: &Given) -> Result<Exercise> {
    let code = given.block()?;
    require_linear(given, &code)?;
    given.table_fits(code.checks(), code.n, "parameters")?;
    let statement = match code.origin {
        Origin::ParityCheck | Origin::BothMatrices => "Write the parity-check matrix H in systematic form.",
        _ => "Find a parity-check matrix H.",
    };
    Ok(Exercise::new(statement, move |work| match code.hamming() {
        Some(_) => by_position(work, &code),
        None => from_parity(work, &code),
    }))
}

/// How G and H are made up, as this course writes them.
fn forms(code: &BlockCode) -> (&'static str, &'static str) {
    match (code.convention.vectors, code.convention.message_side) {
        (Vectors::Rows, Side::Left) => ("[I | P]", "[Pᵀ | I]"),
        (Vectors::Rows, Side::Right) => ("[P | I]", "[I | Pᵀ]"),
        (Vectors::Columns, Side::Left) => ("I above P", "[P | I]"),
        (Vectors::Columns, Side::Right) => ("P above I", "[I | P]"),
    }
}

/// The columns in the order that gives the code a systematic form.
fn swapped_order(linear: &LinearCode) -> Vec<usize> {
    let (message, check) = (linear.message_columns.clone(), linear.check_columns());
    if linear.message_side == Side::Left { [message, check] } else { [check, message] }.concat()
}

fn swap_note(code: &BlockCode) -> Option<String> {
    let order = || join(swapped_order(code.linear()).iter().map(|column| column + 1), " ");
    let note =
        || format!("There is no systematic form until the bits are swapped into the order {}.", order());
    (!code.linear().has_systematic_form()).then(note)
}

fn ask_grid(
    work: &mut Work,
    name: &str,
    symbol: &str,
    answer: &Matrix,
    wording: impl FnOnce() -> Wording,
    exhibits: impl FnOnce() -> Vec<Exhibit>,
) -> Matrix {
    let rows = work
        .table(name, Word::new(answer.width()), answer.rows().to_vec())
        .layout(|| Layout::Matrix(symbol.into()))
        .wording(wording)
        .shows(exhibits);
    let is_part = symbol.starts_with('P');
    let rows =
        rows.slip(Slip::NotTransposed, || if is_part { answer.transposed().rows().to_vec() } else { vec![] });
    Matrix::new(answer.width(), rows.ask())
}

fn from_parity(work: &mut Work, code: &BlockCode) {
    let (linear, convention) = (code.linear(), code.convention);
    let swap = || swap_note(code).map(Exhibit::Text);
    let (systematic, is_derived) = match code.origin {
        Origin::Codewords(_) => (ask_reduced(work, code), true),
        Origin::Generator if linear.generator != linear.systematic => (ask_reduced(work, code), true),
        Origin::Equations => (linear.systematic.clone(), !linear.has_systematic_form()),
        _ => (linear.systematic.clone(), matches!(code.origin, Origin::ExtendedGolay(..))),
    };
    let mut parity = convention.oriented(&systematic.select_columns(&linear.check_columns()));
    let is_given = matches!(code.origin, Origin::Parity);
    if !is_given {
        let shown = || is_derived.then(|| Exhibit::matrix("G", &convention.oriented(&systematic)));
        let exhibits = || shown().into_iter().chain(swap()).collect();
        parity = ask_grid(work, "parity", "P", &parity, || parity_wording(code, &parity), exhibits);
    }
    let (mut block, mut symbol) = (parity.clone(), "P");
    if convention.vectors == Vectors::Rows {
        let wording = || {
            Wording::new("Pᵀ", "Transpose P.").hints(
                "Each row of P becomes a column of Pᵀ.",
                format!(
                    "Read down each of the {} of P, and write it as a row.",
                    counted(parity.width(), "column")
                ),
                format!("The columns of P, read downwards, are {}.", listed(parity.transposed().rows())),
            )
        };
        let exhibits = || Vec::from_iter((!is_given).then(|| Exhibit::matrix("P", &parity)));
        (block, symbol) = (ask_grid(work, "transpose", "Pᵀ", &parity.transposed(), wording, exhibits), "Pᵀ");
    }

    let (side, form, size) = (linear.message_side.opposite(), forms(code).1, code.checks());
    let beside = |prompt: &str, label: &str| {
        Wording::new(label, prompt).hints(
            "Each row of H is one check: a check bit, and the message bits that add up to it.",
            format!("{label} = {form}, where I is the {size} × {size} identity."),
            format!("{label} = {form}: the {size} × {size} identity goes beside {symbol}."),
        )
    };
    let block_shown =
        || Vec::from_iter((!is_given || symbol != "P").then(|| Exhibit::matrix(symbol, &block)));
    let standard = side.identity_beside(&block);
    if linear.has_systematic_form() {
        return drop(ask_matrix(work, code, &standard, true, || beside("Write H.", "H"), block_shown));
    }
    let wording = || beside("Write H′, the parity-check matrix of the swapped code.", "H′");
    let swapped = ask_grid(work, "swapped", "H′", &standard, wording, block_shown);
    let order = swapped_order(linear);
    let mut back: Vec<usize> = (0..code.n).collect();
    back.sort_by_key(|&place| order[place]);
    let wording = || {
        let places = |columns: &[usize]| join(columns.iter().map(|column| column + 1), " ");
        Wording::new("H", "Undo the swap to get H.").hints(
            "Swapping the bits of every codeword swaps the columns of H in the same way.",
            format!(
                "The columns of H′ belong to the bits {}. Put each back in its own place.",
                places(&order)
            ),
            format!("H takes the columns of H′ in the order {}.", places(&back)),
        )
    };
    let exhibits = || [Exhibit::matrix("H′", &swapped)].into_iter().chain(swap()).collect();
    ask_matrix(work, code, &swapped.select_columns(&back), true, wording, exhibits);
}

/// Asks for the G that holds an identity, where the code was not given by it.
fn ask_reduced(work: &mut Work, code: &BlockCode) -> Matrix {
    let (linear, convention) = (code.linear(), code.convention);
    let (vector, answer) = (convention.vector_name(), convention.oriented(&linear.systematic));
    let wording = || {
        let bits = listed(linear.message_columns.iter().map(|column| column + 1));
        let form = if linear.has_systematic_form() {
            forms(code).0.into()
        } else {
            format!("with I at bits {bits}")
        };
        let units = listed(Matrix::identity(code.k).rows());
        let (prompt, idea) = match code.origin {
            Origin::Codewords(_) => (
                format!("Pick codewords that make a G of the form {form}."),
                format!("Each {vector} of G is the codeword of a message with a single 1."),
            ),
            _ => (
                format!("Reduce G to the form {form}."),
                format!("Adding one {vector} of G to another, or exchanging two, leaves the code as it is."),
            ),
        };
        Wording::new("reduced G", prompt.replace("form with", "kind with")).hints(
            idea,
            format!("At bits {bits}, the {vector}s must read {units}."),
            format!(
                "The codewords that read {units} at bits {bits} are {}.",
                listed(linear.systematic.rows())
            ),
        )
    };
    convention.oriented(&ask_grid(work, "reduced", "G", &answer, wording, Vec::new))
}

/// Where P comes from in this code: the idea, and the method.
fn finding_parity(code: &BlockCode) -> (String, String) {
    let (convention, (g_form, h_form)) = (code.convention, forms(code));
    let (vector, x) = (convention.vector_name(), convention.variable);
    match &code.origin {
        Origin::Polynomial(generator, _) => {
            let power = |bit| convention.power(code.checks() + convention.order.power_at(bit, code.k));
            (
                format!(
                    "Each {vector} of P holds the check bits of a message with a single 1: a remainder after division by g({x})."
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
            format!("P has a {vector} for each message bit, which shows the check bits that it feeds."),
            format!(
                "For each of the {}, write a 1 for every check bit whose equation has it.",
                counted(code.k, "message bit")
            ),
        ),
        Origin::ParityCheck | Origin::BothMatrices => (
            format!(
                "In systematic form H is {h_form}. Adding one row of H to another leaves the code as it is."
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
            format!("Leave out {} of each {vector} of G.", numbered_bits(&code.linear().message_columns)),
        ),
    }
}

fn numbered_bits(bits: &[usize]) -> String {
    format!("bit{} {}", if bits.len() == 1 { "" } else { "s" }, listed(bits.iter().map(|bit| bit + 1)))
}

fn parity_wording(code: &BlockCode, parity: &Matrix) -> Wording {
    let (idea, method) = finding_parity(code);
    let vectors = code.convention.oriented(parity);
    let swap = swap_note(code).map_or(String::new(), |note| note + " ");
    let working = format!("{swap}{method} That gives {}.", listed(vectors.rows()));
    Wording::new("P", "Write P, the part of the systematic G that makes the check bits.")
        .hints(idea, method, working)
}

fn position_method(code: &BlockCode) -> String {
    let hamming =
        code.hamming().map_or((0, false), |hamming| (hamming.check_bits(), hamming.extended.is_some()));
    let overall =
        if hamming.1 { ", then a 1 for the overall check. The overall bit counts as position 0" } else { "" };
    format!("Each column is its bit's position as a binary number of {}{overall}.", counted(hamming.0, "bit"))
}

const POSITION_IDEA: &str = "In a Hamming code, the syndrome of a single error is its position in binary.";

fn by_position(work: &mut Work, code: &BlockCode) {
    let columns = code.linear().parity_check.transposed();
    let position = |bit| code.hamming().and_then(|hamming| hamming.position_at(bit)).unwrap_or(0);
    let rows = work
        .table("columns", Word::new(code.checks()), columns.rows().to_vec())
        .column("position", || (0..code.n).map(position))
        .headers(|| ["column"])
        .wording(|| {
            let prompt = format!("Write the columns of H. {}", position_method(code));
            let example = format!("Position {} gives {}.", position(0), columns.rows()[0]);
            let method = "Put the check with the highest position first, and check 1 after the others.";
            Wording::new("columns", prompt).hints(
                POSITION_IDEA,
                method,
                format!("{example} The rest follow in the same way."),
            )
        })
        .ask();
    let columns = Matrix::new(code.checks(), rows);
    let wording = || {
        Wording::new("H", "Write H.").hints(
            "H has a column for each bit of the word, and a row for each check.",
            format!("Stand the {} side by side, each with its first bit on top.", counted(code.n, "column")),
            "Each row of H marks the positions that one check covers.",
        )
    };
    ask_matrix(work, code, &columns.transposed(), true, wording, || vec![Exhibit::matrix("Hᵀ", &columns)]);
}

/// Asks for H in one step, for a task that needs it.
pub fn ask_as_working(work: &mut Work, code: &BlockCode) -> Matrix {
    let linear = code.linear();
    let wording = || {
        let wording = Wording::new("H", "First write a parity-check matrix H.");
        let rows = listed(linear.parity_check.rows());
        if code.hamming().is_some() {
            return wording.hints(POSITION_IDEA, position_method(code), format!("The rows are {rows}."));
        }
        let (g_form, h_form) = forms(code);
        let vector = code.convention.vector_name();
        let swap =
            swap_note(code).map_or(String::new(), |note| format!(" {note} Swap the columns of H back."));
        let method = match code.origin {
            Origin::Parity => format!("Put the identity with {} beside it.", counted(code.checks(), "row")),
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
            format!("The {vector}s of P are {}, and H = {h_form}.{swap}", listed(linear.parity().rows())),
        )
    };
    ask_matrix(work, code, &linear.parity_check, false, wording, Vec::new)
}

/// Asks for `H`, where any basis of the dual is right, and keeps it for later parts.
fn ask_matrix(
    work: &mut Work,
    code: &BlockCode,
    answer: &Matrix,
    is_result: bool,
    wording: impl FnOnce() -> Wording,
    exhibits: impl FnOnce() -> Vec<Exhibit>,
) -> Matrix {
    let (linear, n) = (code.linear(), code.n);
    let (side, has_blocks) = (linear.message_side, code.hamming().is_none() && linear.has_systematic_form());
    let divider = has_blocks.then_some(if side == Side::Left { code.k } else { code.checks() });
    let block = || answer.select_columns(&linear.message_columns);
    let is_new = |row: &Bits, above: &[Bits]| Matrix::new(n, above.iter().cloned()).solve(row).is_none();
    // A slip that happens to give true checks is no mistake.
    let mistake = |matrix: Matrix| {
        let is_right = matrix.rows().iter().all(|row| linear.generator.dot_rows(row).is_zero());
        if has_blocks && !is_right { matrix.rows().to_vec() } else { Vec::new() }
    };
    let rows = work
        .table("H", Word::new(n).divided(divider), answer.rows().to_vec())
        .result_if(is_result)
        .layout(|| Layout::Matrix("H".into()))
        .wording(wording)
        .shows(exhibits)
        .row_test(|_, row, above| match linear.generator.rows().iter().find(|codeword| codeword.dot(row)) {
            Some(codeword) => {
                Err(format!("The codeword {codeword} fails this check: they share an odd number of 1s."))
            }
            None if row.is_zero() => Err("A row of zeros checks nothing.".into()),
            None if !is_new(row, above) => {
                Err("This check follows from the rows above it. The rows must be independent.".into())
            }
            None => Ok(()),
        })
        .pinned(|| {
            let bits = numbered_bits(&linear.check_columns());
            Some(code.hamming().map_or(format!("Give the H with I under {bits}."), |_| position_method(code)))
        })
        .completed_by(|chosen| {
            let mut rows = chosen.to_vec();
            for row in linear.parity_check.rows() {
                if is_new(row, &rows) {
                    rows.push(row.clone());
                }
            }
            rows.truncate(code.checks());
            rows
        })
        .slip(Slip::NotTransposed, || mistake(side.opposite().identity_beside(&block().transposed())))
        .slip(Slip::OtherLayout, || mistake(side.identity_beside(&block())))
        .ask();
    let matrix = Matrix::new(n, rows);
    checks::remember(work, &matrix);
    matrix
}
