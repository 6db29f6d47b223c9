//! Row operations towards an identity, a stage at a time. Any route is accepted.

use crate::algebra::Matrix;
use crate::given::BlockCode;
use crate::notation::text::{join, listed};
use crate::step::format::Packed;
use crate::step::{Describe, Wording, Work};
use crate::tasks::working::matrix_step::MatrixStep;
use crate::tasks::working::xor;

const MOST_STAGES: usize = 8;
const REMEMBERED: &str = "systematic-generator";

pub struct Reduction {
    matrix_step: MatrixStep,
    start: Matrix,
    /// The columns that end as the identity, ascending.
    pivots: Vec<usize>,
    /// How many of them are done after each stage. The last stage does all that are left.
    stages: Vec<usize>,
}

impl Reduction {
    pub fn new(matrix_step: MatrixStep, start: &Matrix, pivots: &[usize]) -> Self {
        let mut matrix = start.clone();
        let needed: Vec<usize> = (0..pivots.len())
            .filter(|&row| clear(&mut matrix, row, pivots[row]).is_some())
            .map(|row| row + 1)
            .collect();
        let groups = needed.chunks(needed.len().div_ceil(MOST_STAGES).max(1));
        let mut stages: Vec<usize> = groups.filter_map(|group| group.last().copied()).collect();
        stages.pop();
        Self { matrix_step, start: start.clone(), pivots: pivots.to_vec(), stages }
    }

    /// Towards the systematic form of the code's own G.
    pub fn of_generator(code: &BlockCode) -> Self {
        let linear = code.linear();
        let matrix_step = if linear.has_systematic_form() {
            MatrixStep::systematic(code)
        } else {
            MatrixStep::new("G", code.convention)
        };
        Self::new(matrix_step, &linear.generator, &linear.message_columns)
    }

    /// The systematic G, for a task that only needs it. One that an earlier part found is not asked
    /// again.
    pub fn systematic_generator(&self, work: &mut Work) -> Matrix {
        let kept = work.recall(REMEMBERED, &Packed { width: self.start.width() });
        kept.unwrap_or_else(|| self.find_generator(work, "systematic-generator", false))
    }

    /// As [`Self::ask`], keeping the matrix for later parts.
    pub fn find_generator(&self, work: &mut Work, last: &str, is_result: bool) -> Matrix {
        let matrix = self.ask(work, last, is_result);
        work.remember(REMEMBERED, &Packed { width: matrix.width() }, &matrix);
        matrix
    }

    /// Asks for every stage. The last is named `last`.
    pub fn ask(&self, work: &mut Work, last: &str, is_result: bool) -> Matrix {
        let mut matrix = self.start.clone();
        let mut before = 0;
        for &done in &self.stages {
            let name = format!("clear-{}", self.pivots[done - 1] + 1);
            matrix = self.stage(work, &name, &matrix, before..done, false);
            before = done;
        }
        self.stage(work, last, &matrix, before..self.pivots.len(), is_result)
    }

    fn stage(
        &self,
        work: &mut Work,
        name: &str,
        from: &Matrix,
        due: std::ops::Range<usize>,
        is_result: bool,
    ) -> Matrix {
        let matrix_step = self.matrix_step;
        let mut answer = from.clone();
        let operations: Vec<Operation> =
            (0..due.end).filter_map(|row| clear(&mut answer, row, self.pivots[row])).collect();

        let rows = matrix_step
            .step(work, name, &answer)
            .result_if(is_result)
            .shares("row reduction", (&self.start, &self.pivots[..due.end]))
            .wording(|| self.wording(due.clone(), &operations))
            .starting_from(&matrix_step.written(from))
            .row_working(|row| {
                let before = &matrix_step.written(from)[row];
                let after = &matrix_step.written(&answer)[row];
                match before == after {
                    true => format!("Row {} stays as {after}.", row + 1),
                    false => format!(
                        "{} That turns row {} from {before} into {after}.",
                        self.wording(due.clone(), &operations).working,
                        row + 1
                    ),
                }
            })
            .breaks_down(|row| xor::piece(matrix_step.addends(from, &answer, row)))
            .test(|rows| self.judge(&matrix_step.read(rows), from, due.end))
            .pointing_at(|rows| matrix_step.stray_row(from, rows))
            // The finished matrix is the only right one.
            .listed_if(|| due.end == self.pivots.len())
            .ask();
        matrix_step.read(&rows)
    }

    fn judge(&self, entered: &Matrix, from: &Matrix, done: usize) -> Result<(), String> {
        let (along, across) = self.matrix_step.nouns();
        let name = self.matrix_step.name;
        if let Some(row) = entered.rows().iter().position(|row| from.solve(row).is_none()) {
            return Err(format!(
                "Check {along} {}: it is not a sum of {along}s of {name}.",
                row + 1
            ));
        }
        if entered.rank() < from.rank() {
            return Err(format!("A {along} has been lost: these {along}s are not independent."));
        }
        // On the way, the 1s may still be in any order.
        let is_last = done == self.pivots.len();

        for (row, &pivot) in self.pivots[..done].iter().enumerate() {
            let column = entered.column(pivot);
            if column.weight() != 1 {
                return Err(format!(
                    "The operations are sound, but {across} {} needs a single 1.",
                    pivot + 1
                ));
            }
            if is_last && !column.get(row) {
                return Err(format!("Nearly: swap {along}s so that the 1s run down the diagonal."));
            }
        }
        Ok(())
    }

    fn wording(&self, due: std::ops::Range<usize>, operations: &[Operation]) -> Wording {
        let (along, across) = self.matrix_step.nouns();
        let name = self.matrix_step.name;
        let (row, pivot) = operations
            .first()
            .map_or((due.start, self.pivots[due.start]), |first| (first.row, first.column));

        let (label, prompt) = if due.end == self.pivots.len() {
            let places = numbered(across, &self.pivots);
            (
                format!("{name} reduced"),
                format!("Add or swap {along}s of {name} until I stands in {places}."),
            )
        } else {
            let places = numbered(across, &self.pivots[..due.end]);
            let each = if due.end > 1 { "each of " } else { "" };
            let label = format!("{across} {}", self.pivots[due.end - 1] + 1);
            (
                label,
                format!("Add or swap {along}s of {name} to leave a single 1 in {each}{places}."),
            )
        };

        let working = match operations {
            [] => "Nothing needs to change: the matrix is already in that form.".into(),
            _ => join(operations.iter().map(|operation| operation.describe(along, across)), " "),
        };

        Wording::new(label, prompt).hints(
            format!("Swapping two {along}s, or adding one to another, leaves the code as it was."),
            format!(
                "Get a 1 into {along} {} at {across} {}, by a swap if need be. Then add that \
                 {along} to every other with a 1 there.",
                row + 1,
                pivot + 1
            ),
            working,
        )
    }
}

/// "column 2", "columns 1 to 4" or "columns 2 and 5", for ascending indices.
pub fn numbered(noun: &str, indices: &[usize]) -> String {
    match indices {
        [only] => format!("{noun} {}", only + 1),
        [first, _, .., last] if last - first + 1 == indices.len() => {
            format!("{noun}s {} to {}", first + 1, last + 1)
        }
        _ => format!("{noun}s {}", listed(indices.iter().map(|index| index + 1))),
    }
}

/// What it took to leave `column` with a single 1, in `row`.
struct Operation {
    row: usize,
    column: usize,
    swapped_with: usize,
    added_to: Vec<usize>,
}

impl Operation {
    fn describe(&self, along: &str, across: &str) -> String {
        let row = self.row + 1;
        let swap = (self.swapped_with != self.row)
            .then(|| format!("swap {along}s {row} and {}", self.swapped_with + 1));
        let add = (!self.added_to.is_empty())
            .then(|| format!("add {along} {row} to {}", numbered(along, &self.added_to)));
        format!(
            "For {across} {}, {}.",
            self.column + 1,
            join(swap.into_iter().chain(add), ", then ")
        )
    }
}

/// `None` if nothing needs doing, or nothing can be done.
fn clear(matrix: &mut Matrix, row: usize, column: usize) -> Option<Operation> {
    let ones = matrix.column(column);
    let swapped_with = matrix.pivot(row, column, row..matrix.height())?;
    let added_to: Vec<usize> = ones.ones().filter(|&other| other != swapped_with).collect();
    (swapped_with != row || !added_to.is_empty()).then_some(Operation {
        row,
        column,
        swapped_with,
        added_to,
    })
}
