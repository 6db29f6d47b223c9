//! The kinds of answer: how each is read, written and compared.

mod arrangement;
mod choice;
mod factors;
mod list;
mod number;
mod packed;
mod polynomial;
mod symbol;
mod tally;
mod term;
mod witness;
mod word;
mod written;

pub use arrangement::Arrangement;
pub use choice::{Choice, YesNo};
pub use factors::Factors;
pub use list::{Indices, Sum};
pub use number::{Count, Power, Ratio, Real};
pub use packed::Packed;
pub use polynomial::Polynomial;
pub use symbol::{FieldPolynomial, Symbol, SymbolSet, SymbolWord};
pub use tally::Tally;
pub use term::AndTerm;
pub use witness::{OrNone, Pair, Permutation};
pub use word::{OrUncorrectable, Word};
pub use written::{Phrase, Rounded};

use super::{Entry, Shape, Typed};
use crate::limits;
use crate::notation::text::{assignments, value_of};
use crate::notation::{Reading, split_rows};

pub trait Format: Clone + Send + Sync + 'static {
    type Value: Clone + PartialEq;

    /// Reads any spelling. A value of the wrong size is still read, since a slip may explain it.
    fn read(&self, text: &str) -> Reading<Self::Value>;

    /// The format in which to read these rows, where one row can settle how the others are meant.
    fn for_rows(&self, _rows: &[String]) -> Self {
        self.clone()
    }

    /// The value as a student could type it, without `;` if it may be a row of a table.
    fn write(&self, value: &Self::Value) -> String;

    /// What a line of this format takes.
    fn typed(&self) -> Typed;

    /// Where a wrong value first goes wrong, as a sentence that does not give the right one away.
    fn difference(&self, _entered: &Self::Value, _right: &Self::Value) -> String {
        "That is not right.".into()
    }

    /// The value as printed.
    fn show(&self, value: &Self::Value) -> String {
        self.write(value)
    }

    /// Refuses a value that the task cannot go on with. Tasks may rely on this for all they are
    /// handed.
    fn check_size(&self, _value: &Self::Value) -> Reading<()> {
        Ok(())
    }

    fn same(&self, entered: &Self::Value, right: &Self::Value) -> bool {
        entered == right
    }

    /// The value with its bits in the other order, where that is a slip to look for.
    fn reversed(&self, _value: &Self::Value) -> Option<Self::Value> {
        None
    }

    fn is_reversal(&self, _text: &str, entered: &Self::Value, right: &Self::Value) -> bool {
        self.reversed(right).is_some_and(|reversed| self.same(entered, &reversed))
    }

    /// Whether a wrong value would make the rest of the work trivial, and so earns no
    /// follow-through.
    fn is_trivial(&self, _value: &Self::Value) -> bool {
        false
    }

    /// The usual spellings, for markers that can only compare text. The first is [`Self::write`]'s.
    fn spellings(&self, value: &Self::Value) -> Vec<String> {
        vec![self.write(value)]
    }

    fn shape(&self, _answer: &Self::Value) -> Shape {
        Shape::Line(self.typed())
    }

    /// How the value is entered as a row of a table.
    fn entry(&self) -> Entry {
        Entry::Text(self.typed())
    }

    /// How the text is understood.
    fn echo(&self, text: &str) -> Reading<String> {
        self.read(text).map(|value| self.show(&value))
    }

    fn write_rows(&self, rows: &[Self::Value]) -> String {
        rows.iter().map(|row| self.write(row)).collect::<Vec<_>>().join("; ")
    }
}

/// The text and value of a row of a table, or `None` for a blank one.
pub(super) type ReadRow<F> = Option<(String, Reading<<F as Format>::Value>)>;

pub(super) fn read_rows<F: Format>(format: &F, text: &str, wanted: usize) -> Vec<ReadRow<F>> {
    let mut rows = split_rows(text);
    rows.truncate(limits::TABLE_ROWS + 1);
    while rows.last().is_some_and(String::is_empty) {
        rows.pop();
    }
    let fits = |row: &String| format.read(row).is_ok_and(|value| format.check_size(&value).is_ok());
    if wanted == 1 && rows.len() > 1 && rows.iter().all(|row| row.len() == 1) {
        rows = vec![rows.join(" ")];
    } else if let [line] = rows.as_slice()
        && wanted > 1
    {
        let named = assignments(line);
        if named.len() > 1 {
            rows = named.into_iter().take(limits::TABLE_ROWS + 1).map(str::to_owned).collect();
        } else if !fits(line) {
            let unnamed = split_rows(&value_of(line)).join(" ");
            rows = rows_of_line(&unnamed, format.entry().cells(), wanted, fits).unwrap_or(rows);
        }
    }
    let format = format.for_rows(&rows);
    let read = |row: String| {
        let reading = format.read(&row);
        (row, reading)
    };
    rows.into_iter().map(|row| (!row.is_empty()).then(|| read(row))).collect()
}

/// A table typed on one line, with commas, spaces or nothing between its rows.
fn rows_of_line(
    line: &str,
    cells: usize,
    wanted: usize,
    fits: impl Fn(&String) -> bool,
) -> Option<Vec<String>> {
    let by = |separator: char| -> Vec<String> {
        let rows = line.split(separator).map(str::trim).filter(|row| !row.is_empty());
        rows.take(limits::TABLE_ROWS + 1).map(str::to_owned).collect()
    };
    let run_together = || {
        let bits =
            crate::notation::read_bits(line).ok().filter(|bits| bits.len() == cells * wanted)?;
        Some(
            (0..wanted).map(|row| bits.slice(row * cells..(row + 1) * cells).to_string()).collect(),
        )
    };
    let listed =
        [',', ' '].into_iter().map(by).find(|rows| rows.len() > 1 && rows.iter().all(&fits));
    listed
        .or_else(run_together)
        .or_else(|| [',', ' '].into_iter().map(by).find(|rows| rows.len() == wanted))
}
