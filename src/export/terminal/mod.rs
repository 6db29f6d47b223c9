//! Layouts in character cells, shared by the TUI, `--plain` and `solve`.

mod figure;
mod line;

pub use figure::{figure_focus, figure_lines};
pub use line::{Line, Span, Tone};
