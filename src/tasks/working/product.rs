//! A vector times a matrix: the sum of the rows, or of the columns, that the vector picks.

use super::xor;
use crate::algebra::{Bits, Matrix};
use crate::limits;
use crate::notation::text::{join, listed};
use crate::notation::{Convention, Vectors};
use crate::step::format::{Indices, Word};
use crate::step::{
    Breakdown, Describe, Exercise, Exhibit, Question, Slip, Table, TableQuestion, Wording, Work,
};

pub const SKILL: &str = "vector-times-matrix";

/// The widest and the tallest matrix that is shown with its rows and columns numbered.
const NUMBERED: usize = 12;

/// M·v, which is also v·Mᵀ, as a piece of a step. `name` is what M is called.
pub fn column_piece(vector: &Bits, name: &str, matrix: &Matrix) -> Option<Breakdown> {
    Product::of_columns(vector, name, matrix).piece()
}

/// With v = 101 and the rows 110, 011 and 111, v·M = 110 ⊕ 111 = 001.
#[derive(Clone)]
pub struct Product {
    vector: Bits,
    name: String,
    /// A row for each bit of the vector, however the matrix is written.
    words: Matrix,
    picks_columns: bool,
}

impl Product {
    pub fn of_rows(vector: &Bits, name: &str, matrix: &Matrix) -> Self {
        let words = matrix.clone();
        Self { vector: vector.clone(), name: name.into(), words, picks_columns: false }
    }

    pub fn of_columns(vector: &Bits, name: &str, matrix: &Matrix) -> Self {
        Self { picks_columns: true, ..Self::of_rows(vector, name, &matrix.transposed()) }
    }

    /// `words` has a row for each bit of the vector, and is shown as the course writes a G.
    pub fn written_as(convention: Convention, vector: &Bits, name: &str, words: &Matrix) -> Self {
        Self {
            picks_columns: convention.vectors == Vectors::Columns,
            ..Self::of_rows(vector, name, words)
        }
    }

    /// "row" or "column".
    pub fn along(&self) -> &'static str {
        if self.picks_columns { "column" } else { "row" }
    }

    pub fn value(&self) -> Bits {
        self.words.combine_rows(&self.vector)
    }

    pub fn addends(&self) -> Vec<Bits> {
        self.vector.ones().filter_map(|index| self.words.rows().get(index)).cloned().collect()
    }

    /// The same matrix, times another vector.
    pub fn with_vector(&self, vector: Bits) -> Self {
        Self { vector, ..self.clone() }
    }

    fn written(&self) -> Matrix {
        if self.picks_columns { self.words.transposed() } else { self.words.clone() }
    }

    pub fn piece(self) -> Option<Breakdown> {
        let fits = limits::table_fits(self.words.height(), self.words.width());
        let title = format!("pick the {}s, and add them", self.along());
        (fits && !self.vector.is_zero()).then(|| Breakdown::new(title, SKILL, self.exercise()))
    }

    pub fn exercise(self) -> Exercise {
        let Self { vector, name, .. } = &self;
        let statement = match self.picks_columns {
            true => format!("Find {name}·v, where v is {vector} written as a column."),
            false => format!("Find v·{name}, where v = {vector}."),
        };
        let matrix = Exhibit::matrix(name, &self.written());
        Exercise::new(statement, move |work| self.walk(work)).showing([matrix])
    }

    fn walk(&self, work: &mut Work) {
        let picked =
            self.with_vector(vector_of(self.vector.len(), self.picks(work, "picked").ask()));
        let addends = match self.picks_columns {
            true => picked.columns(work).ask(),
            false => picked.addends(),
        };

        let along = self.along();
        let written = self.written();
        picked
            .sum(work, "product", "sum", Word::new(self.words.width()), &addends)
            .result()
            .wording(|| {
                xor::sum_wording("product", format!("Add those {along}s."), &addends)
                    .unaided("Write the product.")
            })
            .slip(Slip::WrongEnd, || self.words.combine_rows(&self.vector.reversed()))
            .slips(Slip::NotTransposed.by("mix up the rows and the columns"), || {
                (written.height() == written.width()).then(|| self.words.dot_rows(&self.vector))
            })
            .ask();
    }

    /// Begins the step that asks which rows or columns the vector picks.
    pub fn picks<'w, 'a>(&self, work: &'w mut Work<'a>, step: &str) -> Question<'w, 'a, Indices> {
        let Self { vector, name, .. } = self;
        let along = self.along();
        let places = |vector: &Bits| vector.ones().map(|index| index + 1).collect::<Vec<_>>();

        work.step(step, Indices(1..=vector.len()), places(vector))
            .wording(|| {
                let prompt = format!("Which {along}s of {name} does {vector} pick? Count from 1.");
                Wording::new(format!("{along}s"), prompt).hints(
                    format!(
                        "Multiplying by {name} adds up some of its {along}s: one for each 1 in \
                         the vector."
                    ),
                    format!("Go along {vector} from the left. Its first bit belongs to {along} 1."),
                    format!("The places that hold a 1 in {vector}: {}.", listed(places(vector))),
                )
            })
            .slip(Slip::WrongEnd, || places(&vector.reversed()))
            .slip(Slip::OffByOne, || vector.ones().collect())
            .explain(|entered| {
                Some(match entered.iter().find(|&&place| !vector.get(place - 1)) {
                    Some(place) => {
                        format!("Bit {place} of {vector} is 0, so it does not pick its {along}.")
                    }
                    None => format!("Every 1 of {vector} picks a {along}, and you have too few."),
                })
            })
    }

    /// Begins the step that copies out the picked columns.
    pub fn columns<'w, 'a>(&self, work: &'w mut Work<'a>) -> TableQuestion<'w, 'a, Word> {
        let Self { vector, name, .. } = self;
        let columns = self.addends();
        let places: Vec<usize> = vector.ones().collect();
        let numbers = || listed(places.iter().map(|place| place + 1));

        work.table("columns", Word::new(self.words.width()), columns.clone())
            .wording(|| {
                let prompt =
                    format!("Each 1 of {vector} picks a column of {name}. Write those as rows.");
                Wording::new("columns", prompt)
                    .unaided(format!("Write the columns of {name} that {vector} picks, as rows."))
                    .hints(
                        "Multiplying keeps the columns where the vector has a 1, and drops the \
                         rest.",
                        format!("The 1s are at bits {}. Read each column downwards.", numbers()),
                        format!("Columns {} of {name} are {}.", numbers(), listed(&columns)),
                    )
            })
            .operand_column("column", || places.iter().map(|place| place + 1))
            .shows(|| self.lighting([]))
            .row_shows(|row| self.lighting(places.get(row).copied()))
            .row_working(|row| {
                let place = places[row] + 1;
                format!("Bit {place} is 1. Read downwards, column {place} is {}.", columns[row])
            })
            .row_explain(|row, entered| Some(column_fault(name, &self.words, places[row], entered)))
    }

    /// Begins the step that adds `addends`, which are the picked words as the student has them.
    pub fn sum<'w, 'a>(
        &self,
        work: &'w mut Work<'a>,
        step: &str,
        label: &str,
        format: Word,
        addends: &[Bits],
    ) -> Question<'w, 'a, Word> {
        let question = xor::sum(work, step, format, self.words.width(), addends);
        let labels = self.vector.ones().map(|index| format!("{} {}", self.along(), index + 1));
        question.under(label, || labels.zip(addends.iter().map(Bits::to_string)).collect())
    }

    /// The matrix with these of its words lit, if it is small enough.
    pub fn lighting(&self, words: impl IntoIterator<Item = usize>) -> Option<Exhibit> {
        let lit = Bits::from_ones(self.words.height(), words);
        let is_lit = |row, column| lit.get(if self.picks_columns { column } else { row });
        numbered_matrix(&self.name, &self.written(), is_lit)
    }

    /// "101 picks rows 1 and 3: 110 ⊕ 111 = 001."
    pub fn working(&self) -> String {
        let Self { vector, .. } = self;
        let along = self.along();
        let places = listed(vector.ones().map(|index| index + 1));
        let value = self.value();

        match vector.weight() {
            0 => format!("{vector} picks no {along}, which leaves {value}."),
            1 => format!("{vector} picks only {along} {places}, which is {value}."),
            _ => {
                let addends = join(self.addends(), " ⊕ ");
                format!("{vector} picks {along}s {places}: {addends} = {value}.")
            }
        }
    }
}

/// The vector with a 1 at each place that is named, counting from 1.
pub fn vector_of(len: usize, places: Vec<usize>) -> Bits {
    Bits::from_ones(len, places.into_iter().map(|place| place - 1))
}

/// Why `entered` is not column `index` of the matrix whose columns are the rows of `columns`.
pub fn column_fault(name: &str, columns: &Matrix, index: usize, entered: &Bits) -> String {
    let wanted = format!("Read column {} from top to bottom.", index + 1);
    match columns.rows().iter().position(|column| column == entered) {
        Some(other) => format!("That is column {} of {name}. {wanted}", other + 1),
        None => format!("{entered} is no column of {name}. {wanted}"),
    }
}

/// A small matrix with its rows and columns numbered, and the cells that `is_lit` picks lit.
pub fn numbered_matrix(
    name: &str,
    matrix: &Matrix,
    is_lit: impl Fn(usize, usize) -> bool,
) -> Option<Exhibit> {
    let width = matrix.width();
    if width.max(matrix.height()) > NUMBERED {
        return None;
    }

    let numbers = (1..=width).map(|column| column.to_string());
    let line = |(number, row): (usize, &Bits)| {
        let bits = row.iter().map(|bit| u8::from(bit).to_string());
        [format!("{number}:")].into_iter().chain(bits).collect()
    };
    let cells = (0..matrix.height()).flat_map(|row| (0..width).map(move |column| (row, column)));
    let lit = cells.filter(|&(row, column)| is_lit(row, column));

    let table = Table {
        headers: [name.to_owned()].into_iter().chain(numbers).collect(),
        rows: (1..).zip(matrix.rows()).map(line).collect(),
        lit: lit.map(|(row, column)| (row, column + 1)).collect(),
        lookup: None,
    };
    Some(table.into())
}
