//! Finding H: read off P, transpose it, and put an identity beside it.

use super::check_basis::{
    POSITION_IDEA, Wanted, ask_matrix, check_shape, check_working, finding_parity, position_method,
    swap_note, swapped_order,
};
use super::checks::with_found_generator;
use super::presentation::{is_given_check, linear_code, reduction_for};
use super::row_reduction::{Reduction, numbered};
use crate::algebra::{Bits, Matrix};
use crate::given::{BlockCode, Given, Origin, Result};
use crate::notation::Vectors;
use crate::notation::text::{counted, join, listed, named};
use crate::step::format::Word;
use crate::step::{Describe, Exhibit, Layout, Slip, Wording, Work};
use crate::tasks::Exercise;
use crate::tasks::working::encoding::Form;
use crate::tasks::working::matrix_step::MatrixStep;

pub fn prepare(given: &Given) -> Result<Exercise> {
    let code = linear_code(given)?;
    given.table_fits(code.checks(), code.n, "parameters")?;
    let statement = if is_given_check(&code) {
        "Write the parity-check matrix H in systematic form."
    } else {
        "Find a parity-check matrix H."
    };

    let is_needed = matches!(code.origin, Origin::Generator);
    let reduction = reduction_for(&code, is_needed.then_some(Form::Systematic));
    Ok(Exercise::new(statement, move |work| match code.hamming() {
        Some(_) => by_position(work, &code),
        None => {
            let followed = with_found_generator(work, &code);
            from_parity(work, followed.as_ref().unwrap_or(&code), reduction.as_ref());
        }
    }))
}

/// A matrix on the way to H.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Block {
    Parity,
    Transposed,
    /// The H of the code whose bits are swapped into systematic form.
    Swapped,
}

impl Block {
    fn step_name(self) -> &'static str {
        match self {
            Self::Parity => "parity",
            Self::Transposed => "transpose",
            Self::Swapped => "swapped",
        }
    }

    fn symbol(self) -> &'static str {
        match self {
            Self::Parity => "P",
            Self::Transposed => "Pᵀ",
            Self::Swapped => "H′",
        }
    }

    fn row_working(self, number: usize, bits: &Bits) -> String {
        match self {
            Self::Parity => format!(
                "Without the identity, row {number} of the systematic G's check part is {bits}."
            ),
            Self::Transposed => format!("Column {number} of P, read downwards, is {bits}."),
            Self::Swapped => check_working(bits),
        }
    }

    fn ask(
        self,
        work: &mut Work,
        answer: &Matrix,
        wording: impl FnOnce() -> Wording,
        exhibits: impl FnOnce() -> Vec<Exhibit>,
    ) -> Matrix {
        let rows = work
            .table(self.step_name(), Word::new(answer.width()), answer.rows().to_vec())
            .layout(|| Layout::Matrix(self.symbol().into()))
            .shares("block of H", self.symbol())
            .wording(wording)
            .recalls(exhibits)
            .row_working(|row| self.row_working(row + 1, &answer.rows()[row]))
            .slip(Slip::NotTransposed, || match self {
                Self::Parity | Self::Transposed => answer.transposed().rows().to_vec(),
                Self::Swapped => Vec::new(),
            })
            .ask();
        Matrix::new(answer.width(), rows)
    }

    /// It is not shown again if it is the P that the problem gives.
    fn exhibits(self, code: &BlockCode, matrix: &Matrix) -> Vec<Exhibit> {
        if self == Self::Parity && matches!(code.origin, Origin::Parity) {
            return Vec::new();
        }
        vec![Exhibit::matrix(self.symbol(), matrix)]
    }
}

fn from_parity(work: &mut Work, code: &BlockCode, reduction: Option<&Reduction>) {
    let linear = code.linear();
    let parity = ask_parity(work, code, reduction);
    let (block, matrix) = match code.convention.vectors {
        Vectors::Rows => (Block::Transposed, ask_transpose(work, code, &parity)),
        Vectors::Columns => (Block::Parity, parity),
    };

    let standard = linear.message_side.opposite().identity_beside(&matrix);
    let exhibits = || block.exhibits(code, &matrix);

    let beside = |label: &str, prompt: &str| {
        let form = check_shape(code);
        let size = code.checks();
        let symbol = block.symbol();
        Wording::new(label, prompt).hints(
            "Each row of H is one check: a check bit, and the message bits that add up to it.",
            format!("{label} = {form}, where I is the {size} × {size} identity."),
            format!("{label} = {form}: the {size} × {size} identity goes beside {symbol}."),
        )
    };

    if linear.has_systematic_form() {
        let wanted = if is_given_check(code) { Wanted::Systematic } else { Wanted::AnyBasis };
        ask_matrix(work, code, &standard, wanted, || beside("H", "Write H."), exhibits);
    } else {
        let wording = || beside("H′", "Write H′, the parity-check matrix of the swapped code.");
        let swapped = Block::Swapped.ask(work, &standard, wording, exhibits);
        ask_swapped_back(work, code, &swapped);
    }
}

fn ask_transpose(work: &mut Work, code: &BlockCode, parity: &Matrix) -> Matrix {
    let transposed = parity.transposed();
    let wording = || {
        Wording::new("Pᵀ", "Transpose P.").hints(
            "Each row of P becomes a column of Pᵀ.",
            format!(
                "Read down each of the {} of P, and write it as a row.",
                counted(parity.width(), "column")
            ),
            named("column", " of P, read downwards,", transposed.rows()),
        )
    };
    Block::Transposed.ask(work, &transposed, wording, || Block::Parity.exhibits(code, parity))
}

/// P as the course writes it. It is asked for unless it is given.
fn ask_parity(work: &mut Work, code: &BlockCode, reduction: Option<&Reduction>) -> Matrix {
    let linear = code.linear();
    let convention = code.convention;
    let (systematic, is_derived) = match (&code.origin, reduction) {
        (_, Some(reduction)) => (reduction.systematic_generator(work), true),
        (Origin::Codewords(_), _) => (ask_basis(work, code), true),
        (Origin::Equations, _) => (linear.systematic.clone(), !linear.has_systematic_form()),
        (origin, _) => (linear.systematic.clone(), matches!(origin, Origin::ExtendedGolay(..))),
    };
    let parity = convention.oriented(&systematic.select_columns(&linear.check_columns()));
    if matches!(code.origin, Origin::Parity) {
        return parity;
    }

    let shown = || is_derived.then(|| Exhibit::matrix("G", &convention.oriented(&systematic)));
    let exhibits = || shown().into_iter().chain(swap_note(code).map(Exhibit::Text)).collect();
    Block::Parity.ask(work, &parity, || parity_wording(code, &parity), exhibits)
}

fn ask_swapped_back(work: &mut Work, code: &BlockCode, swapped: &Matrix) {
    let order = swapped_order(code.linear());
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

    let exhibits = || {
        [Exhibit::matrix("H′", swapped)]
            .into_iter()
            .chain(swap_note(code).map(Exhibit::Text))
            .collect()
    };
    ask_matrix(work, code, &swapped.select_columns(&back), Wanted::AnyBasis, wording, exhibits);
}

/// Asks for the codewords that make up the systematic G.
fn ask_basis(work: &mut Work, code: &BlockCode) -> Matrix {
    let linear = code.linear();
    let matrix_step = MatrixStep::new("G", code.convention);

    let rows = matrix_step
        .step(work, "systematic-generator", &linear.systematic)
        .shares("systematic G", &linear.systematic)
        .row_working(|row| matrix_step.unit_working(&linear.systematic, row))
        .wording(|| {
            let bits = numbered("bit", &linear.message_columns);
            let vector = matrix_step.nouns().0;
            let units = listed(Matrix::identity(code.k).rows());
            Wording::new("G", format!("Pick the codewords that make a G with I at {bits}.")).hints(
                format!("Each {vector} of G is the codeword of a message with a single 1."),
                format!("At {bits}, the {vector}s must read {units}."),
                format!(
                    "The codewords that read {units} at {bits} are {}.",
                    listed(linear.systematic.rows())
                ),
            )
        })
        .ask();
    matrix_step.read(&rows)
}

fn parity_wording(code: &BlockCode, parity: &Matrix) -> Wording {
    let (idea, method) = finding_parity(code);
    let vectors = code.convention.oriented(parity);
    let swap = swap_note(code).map_or(String::new(), |note| note + " ");
    let working = format!("{swap}{method} That gives {}.", listed(vectors.rows()));
    Wording::new("P", "Write P, the part of the systematic G that makes the check bits.")
        .hints(idea, method, working)
}

fn by_position(work: &mut Work, code: &BlockCode) {
    let columns = code.linear().parity_check.transposed();
    let position = |bit| code.hamming().and_then(|hamming| hamming.position_at(bit)).unwrap_or(0);

    let rows = work
        .table("columns", Word::new(code.checks()), columns.rows().to_vec())
        .column("position", || (0..code.n).map(position))
        .headers(|| ["column"])
        .row_working(|bit| {
            format!("Position {} gives the column {}.", position(bit), columns.rows()[bit])
        })
        .wording(|| {
            let prompt = format!("Write the columns of H. {}", position_method(code));
            let example = format!("Position {} gives {}.", position(0), columns.rows()[0]);
            let method =
                "Put the check with the highest position first, and check 1 after the others.";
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
            format!(
                "Stand the {} side by side, each with its first bit on top.",
                counted(code.n, "column")
            ),
            "Each row of H marks the positions that one check covers.",
        )
    };

    ask_matrix(work, code, &columns.transposed(), Wanted::AnyBasis, wording, || {
        vec![Exhibit::matrix("Hᵀ", &columns)]
    });
}
