//! Steps and figures as terminal text, JSON, CSV, HTML, LaTeX and Moodle XML.

pub mod json;
pub mod latex_text;
pub mod svg;
pub mod terminal;
pub mod text;
pub mod tikz;
mod vector;
