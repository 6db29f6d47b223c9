//! Steps and figures as terminal text, JSON, CSV, HTML, LaTeX and Moodle XML.

pub mod document;
pub mod grades;
pub mod html;
pub mod json;
pub mod latex;
pub mod latex_text;
pub mod moodle;
mod raised_text;
#[cfg(test)]
mod reference;
pub mod schema;
pub mod stats;
pub mod svg;

pub mod text;
pub mod tikz;
mod vector;

#[cfg(test)]
mod tests;
