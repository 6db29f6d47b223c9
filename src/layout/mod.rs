//! Layouts in character cells, shared by the TUI, `--plain` and `solve`.

mod ascii;
mod charts;
mod division;
mod draft;
mod essay;
mod exhibit;
mod figure;
mod lesson;
mod line;
mod marked_paper;
mod plan;
mod prose;
mod result;
mod sheet;
mod typesetter;
mod worked;

pub use draft::echo;
pub use figure::{FigurePainter, figure_lines};
pub use line::{Block, Line, Tone};
pub use plan::duration;
pub use sheet::{Filling, RowText};
pub use typesetter::Typesetter;
pub use worked::verdict_sign;
