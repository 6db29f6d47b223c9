//! Layouts in character cells, shared by the TUI, `--plain` and `solve`.

mod ascii;
mod charts;
mod division;
mod exhibit;
mod figure;
mod line;
mod pen;
mod prose;
mod result;
mod script;
mod sheet;
mod worked;

pub use figure::{Easel, figure_lines};
pub use line::{Block, Line, Tone};
pub use pen::Pen;
pub use sheet::{EMPTY_CELL, Filling, RowText};
pub use worked::verdict_sign;
