//! The parity checks that a part works with: given, found from g(x), or the student's own H.

use std::sync::Arc;

use super::check_basis;
use super::presentation::{is_given_check, linear_code};
use crate::algebra::{Bits, Matrix, Poly};
use crate::given::{BlockCode, Family, Given, Origin, Result};
use crate::step::format::{Packed, Word};
use crate::step::{Exhibit, Table, Work};
use crate::tasks::working::polynomial::generator::Generator;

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

/// The answers in which a student chooses a basis of the dual, and so a way to write syndromes.
#[derive(Clone, Copy)]
pub enum Basis {
    CheckMatrix,
    DualGenerator,
    SyndromeEquations,
}

impl Basis {
    const ALL: [Self; 3] = [Self::CheckMatrix, Self::DualGenerator, Self::SyndromeEquations];

    fn key(self) -> &'static str {
        match self {
            Self::CheckMatrix => "H",
            Self::DualGenerator => "dual basis",
            Self::SyndromeEquations => "syndrome equations",
        }
    }

    /// Keeps the matrix just asked for, so that later parts accept syndromes by it.
    pub fn remember(self, work: &mut Work, matrix: &Matrix) {
        work.remember(self.key(), &Packed { width: matrix.width() }, matrix);
    }
}

/// Has g(x) found where the problem gives h(x). If the student's is wrong, returns its code, to be
/// followed.
pub fn with_found_generator(work: &mut Work, code: &BlockCode) -> Option<Arc<BlockCode>> {
    let generator = code.generator_polynomial()?;
    let found = Generator::of(code).find(work);
    if found == *generator {
        return None;
    }

    let convention = code.convention;
    let side = Some(convention.message_side);
    Some(Arc::new(BlockCode::of_polynomial(found, code.n, Family::Polynomial, convention, side)))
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
        let order = code.convention.order;
        let n = code.n;
        let powers =
            std::iter::successors(Some(Poly::one()), |power| Some(&power.shifted(1) % generator));
        let remainders: Vec<Bits> =
            powers.take(n).map(|rest| order.word(&rest, code.checks())).collect();
        let columns = Matrix::new(
            code.checks(),
            (0..n).map(|bit| remainders[order.power_at(bit, n)].clone()),
        );
        // A `layout` of the code's own moves the identity of its systematic H.
        let moved = code.convention.message_side != order.high_side();
        let others = Vec::from_iter(moved.then(|| code.linear().parity_check.transposed()));
        Self { code: code.clone(), columns, others }
    }

    /// The given block code's, if it is linear.
    pub fn of(given: &Given) -> Result<Self> {
        linear_code(given).map(|code| Self::standard(&code))
    }

    pub fn is_given(&self) -> bool {
        is_given_check(&self.code)
    }

    /// The checks to go on with. An H or g(x) that the student needs and lacks is asked for.
    pub fn ask(&self, work: &mut Work) -> Self {
        let format = Packed { width: self.code.n };
        let key = Basis::CheckMatrix.key();

        let mut checks = match self.code.origin {
            Origin::ParityCheck | Origin::BothMatrices => self.clone(),
            Origin::Polynomial(..) => with_found_generator(work, &self.code)
                .map_or_else(|| self.clone(), |code| Self::standard(&code)),
            // This H is shown and not asked for. Recalling it lets an exam withhold it where an
            // earlier part asks.
            Origin::ExtendedGolay(..) => {
                work.recall(key, &format);
                self.clone()
            }
            _ => {
                let matrix = work
                    .recall(key, &format)
                    .unwrap_or_else(|| check_basis::ask_as_working(work, &self.code));
                Self {
                    code: self.code.clone(),
                    columns: matrix.transposed(),
                    others: vec![self.columns.clone()],
                }
            }
        };

        let chosen =
            Basis::ALL.into_iter().filter_map(|basis| work.recall_own(basis.key(), &format));
        checks.others.extend(chosen.map(|matrix| matrix.transposed()));
        checks.others.retain(|other| *other != checks.columns);
        checks
    }

    pub fn matrix(&self) -> Matrix {
        self.columns.transposed()
    }

    pub fn syndrome(&self, word: &Bits) -> Bits {
        self.columns.combine_rows(word)
    }

    pub fn syndrome_format(&self) -> Word {
        word_format(&self.code, self.code.checks()).number(self.code.convention.order)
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
        (n <= IN_VIEW)
            .then(|| Table::new(&["error", "syndrome"].repeat(across), (0..down).map(row)).into())
    }
}
