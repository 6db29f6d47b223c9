//! The parity checks that a part works with: given, found from g(x), or the student's own H.

use std::sync::Arc;

use super::check_basis;
use super::presentation::refuse_odd_parity;
use crate::algebra::{Bits, Matrix, Poly};
use crate::given::{BlockCode, Family, Given, Origin, Result};
use crate::step::format::{Packed, Word};
use crate::step::{Exhibit, Table, Work};
use crate::tasks::Exercise;
use crate::tasks::cyclic::generator::Generator;

const KEY: &str = "H";
/// The longest code whose error patterns are written out in a table.
const SPELT_OUT: usize = 15;
/// The longest code whose single errors are put in view.
const IN_VIEW: usize = 128;

#[derive(Clone)]
pub struct Checks {
    pub code: Arc<BlockCode>,
    /// Hᵀ. Row i is the syndrome of an error in bit i.
    pub columns: Matrix,
    /// Each other Hᵀ by which a syndrome is right too.
    pub others: Vec<Matrix>,
}

/// A word of this code, which may be typed as a polynomial if the code is built from one.
pub fn word_format(code: &BlockCode, len: usize) -> Word {
    match code.generator_polynomial() {
        Some(_) => Word::new(len).or_polynomial(code.convention),
        None => Word::new(len),
    }
}

/// Keeps the H just asked for, so that later parts go on with it.
pub fn remember(work: &mut Work, matrix: &Matrix) {
    work.remember(KEY, &Packed { width: matrix.width() }, matrix);
}

/// Has g(x) found where the problem gives h(x). If the student's is wrong, returns its code, to be followed.
pub fn with_found_generator(work: &mut Work, code: &BlockCode) -> Option<Arc<BlockCode>> {
    let (generator, convention) = (code.generator_polynomial()?, code.convention);
    let found = Some(Generator::of(code).find(work)).filter(|found| found != generator)?;
    Some(Arc::new(BlockCode::of_polynomial(
        found,
        code.n,
        Family::Polynomial,
        convention,
        Some(convention.message_side),
    )))
}

/// A part about `code`. It shows g(x) if the problem's statement does not.
pub fn exercise(
    code: &BlockCode,
    statement: impl Into<String>,
    walk: impl Fn(&mut Work) + Send + Sync + 'static,
) -> Exercise {
    Exercise::new(statement, walk).showing(Generator::of(code).exhibit())
}

impl Checks {
    /// By the given H, or else the systematic one. From g(x), a syndrome is a remainder.
    pub fn standard(code: &Arc<BlockCode>) -> Self {
        let Some(generator) = code.generator_polynomial() else {
            return Self {
                code: code.clone(),
                columns: code.linear().parity_check.transposed(),
                others: vec![],
            };
        };
        let (order, n) = (code.convention.order, code.n);
        let powers = std::iter::successors(Some(Poly::one()), |power| Some(&power.shifted(1) % generator));
        let remainders: Vec<Bits> = powers.take(n).map(|rest| order.word(&rest, code.checks())).collect();
        let columns =
            Matrix::new(code.checks(), (0..n).map(|bit| remainders[order.power_at(bit, n)].clone()));
        // A `layout` of the code's own moves the identity of its systematic H.
        let moved = code.convention.message_side != order.high_side();
        let others = Vec::from_iter(moved.then(|| code.linear().parity_check.transposed()));
        Self { code: code.clone(), columns, others }
    }

    /// The given block code's, if it is linear.
    pub fn of(given: &Given) -> Result<Self> {
        let code = given.block()?;
        refuse_odd_parity(given, &code)?;
        Ok(Self::standard(&code))
    }

    pub fn is_given(&self) -> bool {
        matches!(self.code.origin, Origin::ParityCheck | Origin::BothMatrices)
    }

    /// The checks to go on with. An H or g(x) that the student needs and lacks is asked for.
    pub fn ask(&self, work: &mut Work) -> Self {
        if self.is_given() {
            return self.clone();
        }
        let format = Packed { width: self.code.n };
        if matches!(self.code.origin, Origin::Polynomial(..) | Origin::ExtendedGolay(..)) {
            let mut checks = with_found_generator(work, &self.code)
                .map_or_else(|| self.clone(), |code| Self::standard(&code));
            checks.others.extend(work.recall_own(KEY, &format).map(|matrix| matrix.transposed()));
            return checks;
        }
        let matrix =
            work.recall(KEY, &format).unwrap_or_else(|| check_basis::ask_as_working(work, &self.code));
        let columns = matrix.transposed();
        let others = Vec::from_iter((columns != self.columns).then(|| self.columns.clone()));
        Self { code: self.code.clone(), columns, others }
    }

    pub fn matrix(&self) -> Matrix {
        self.columns.transposed()
    }

    pub fn syndrome(&self, word: &Bits) -> Bits {
        self.columns.combine_rows(word)
    }

    pub fn syndrome_format(&self) -> Word {
        word_format(&self.code, self.code.checks())
    }

    /// H, unless the problem shows it already.
    pub fn exhibit(&self) -> Option<Exhibit> {
        (!self.is_given()).then(|| Exhibit::matrix("H", &self.matrix()))
    }

    /// "x³" in a code built from g(x), and otherwise "bit 4".
    pub fn bit_name(&self, bit: usize) -> String {
        let convention = self.code.convention;
        match self.code.generator_polynomial() {
            Some(_) => convention.power(convention.order.power_at(bit, self.code.n)),
            None => format!("bit {}", bit + 1),
        }
    }

    /// A single error as it stands in a table.
    pub fn error_label(&self, bit: usize) -> String {
        let n = self.code.n;
        match self.code.generator_polynomial() {
            _ if n > SPELT_OUT => self.bit_name(bit),
            Some(_) if n < 10 => format!("{} {}", Bits::unit(n, bit), self.bit_name(bit)),
            _ => Bits::unit(n, bit).to_string(),
        }
    }

    /// What it takes to look up a syndrome, until its error is found.
    pub fn lookup_exhibits(&self, symbol: &str, syndrome: &Bits, is_found: bool) -> Vec<Exhibit> {
        if is_found {
            return Vec::new();
        }
        [Exhibit::value(symbol, syndrome)].into_iter().chain(self.single_errors()).collect()
    }

    /// The syndrome of each single error.
    pub fn single_errors(&self) -> Option<Exhibit> {
        let n = self.code.n;
        let across = if n > 9 { 2 } else { 1 };
        let down = n.div_ceil(across);
        let label = |bit| if across > 1 { self.bit_name(bit) } else { self.error_label(bit) };
        let entry = |bit: usize| [label(bit), self.columns.rows()[bit].to_string()];
        let row = |first| (first..n).step_by(down).flat_map(entry).collect();
        (n <= IN_VIEW).then(|| Table::new(&["error", "syndrome"].repeat(across), (0..down).map(row)).into())
    }
}
