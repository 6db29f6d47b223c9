//! A code with the words and exhibits that introduce it to the student.

use std::sync::Arc;

use super::{BlockCode, Code, Refusal};
use crate::codes::linear::Side;
use crate::notation::{Convention, Vectors};
use crate::step::Exhibit;

/// A code with the words that introduce it. They tell only what the author gave.
#[derive(Clone, Debug)]
pub struct StatedCode {
    pub code: Code,
    pub statement: String,
    pub exhibits: Vec<Exhibit>,
    /// The conventions that bear on this code, each a short line.
    pub conventions: Vec<String>,
    /// What is odd about the code, though it can be used.
    pub warnings: Vec<Refusal>,
    /// For a code given as a span: the same code with a basis of the given words as its G.
    pub unreduced: Option<Code>,
}

pub fn order_line(convention: Convention) -> String {
    format!("Bits: {}", convention.order_phrase())
}

impl StatedCode {
    pub(super) fn new(code: Code, statement: String, conventions: Vec<String>) -> Self {
        Self {
            code,
            statement,
            exhibits: Vec::new(),
            conventions,
            warnings: Vec::new(),
            unreduced: None,
        }
    }

    pub(super) fn block(code: BlockCode, statement: String) -> Self {
        let convention = code.convention;
        let layout =
            if convention.message_side == Side::Left { "message first" } else { "parity first" };
        let lines = [
            code.generator_polynomial().map(|_| order_line(convention)),
            code.hamming().is_none().then(|| format!("Layout: {layout}")),
            (convention.vectors == Vectors::Columns).then(|| "Vectors: columns".into()),
        ];
        Self::new(Code::Block(Arc::new(code)), statement, lines.into_iter().flatten().collect())
    }

    pub(super) fn warning(mut self, warnings: impl IntoIterator<Item = Refusal>) -> Self {
        self.warnings.extend(warnings);
        self
    }

    pub(super) fn showing(self, exhibits: impl IntoIterator<Item = Exhibit>) -> Self {
        Self { exhibits: exhibits.into_iter().collect(), ..self }
    }
}
