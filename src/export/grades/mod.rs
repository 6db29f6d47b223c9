//! A gradebook as a table, as CSV and as JSON.

mod json;
mod spreadsheet;
mod table;

pub use json::json;
pub use spreadsheet::{csv, to_mark};
pub use table::table;

use crate::grading::gradebook::Marked;

fn percent(marked: &Marked) -> f64 {
    if marked.out_of > 0.0 { 100.0 * marked.marks / marked.out_of } else { 0.0 }
}
