//! Steps and figures as terminal text, JSON, CSV, HTML, LaTeX and Moodle XML.

pub mod terminal;
