//! The kinds of answer: how each is read, written and compared.

mod arrangement;
mod choice;
mod digits;
mod expression;
mod factors;
mod lempel_ziv;
mod list;
mod machine_word;
mod measure;
mod number;
mod packed;
mod polynomial;
pub mod rows;
mod small_field;
mod symbol;
mod tally;
mod term;
mod uncorrectable;
mod witness;
mod word;
mod word_reading;
mod written;

pub use arrangement::Arrangement;
pub use choice::{Choice, Claim, YesNo};
pub use digits::Digits;
pub use expression::{Expression, Formula};
pub use factors::Factors;
pub use lempel_ziv::{Pieces, Reference};
pub use list::{Indices, Sum};
pub use machine_word::MachineWord;
pub use measure::{End, Interval, Measure};
pub use number::{Count, NamedCount, Power, Ratio, Real};
pub use packed::Packed;
pub use polynomial::Polynomial;
pub(super) use rows::{ReadRow, read_rows};
pub use small_field::{SymbolPolynomial, SymbolRow, SymbolWords};
pub use symbol::{FieldPolynomial, LonePower, Symbol, SymbolSet, SymbolWord};
pub use tally::Tally;
pub use term::AndTerm;
pub use uncorrectable::OrUncorrectable;
pub use witness::{OrNone, Pair, Permutation};
pub use word::Word;
pub use word_reading::RowLabels;
pub use written::{Phrase, Rounded};

use super::{Effort, Entry, Shape, Typed};
use crate::notation::Reading;

pub trait Format: Clone + Send + Sync + 'static {
    type Value: Clone + PartialEq;

    /// The work that such an answer usually takes.
    const EFFORT: Effort = Effort::Line;

    /// Reads any spelling. A value of the wrong size is still read, since a slip may explain it.
    fn read(&self, text: &str) -> Reading<Self::Value>;

    /// The text of each row of a table, in the table's order, and empty for a blank row. A format
    /// that knows its rows' labels puts them in their places.
    fn rows(&self, text: &str, wanted: usize) -> Reading<Vec<String>> {
        Ok(rows::as_typed(self, text, wanted))
    }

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

    /// The value, if the text can be read and the task could go on with it.
    fn read_usable(&self, text: &str) -> Option<Self::Value> {
        self.read(text).ok().filter(|value| self.check_size(value).is_ok())
    }

    fn same(&self, entered: &Self::Value, right: &Self::Value) -> bool {
        entered == right
    }

    /// The exact value if the student's is right, so that rounding it spoils no later answer.
    fn carried(&self, own: Self::Value, exact: Self::Value) -> Self::Value {
        if self.same(&own, &exact) { exact } else { own }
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

#[cfg(test)]
mod tests;
