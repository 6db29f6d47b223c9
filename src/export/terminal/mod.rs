//! Layouts in character cells, shared by the TUI, `--plain` and `solve`.

mod line;

pub use line::{Line, Span, Tone};
