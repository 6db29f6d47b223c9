//! An algebraic expression over the integers, right in any equal form.

use super::Format;
use crate::notation::Reading;
use crate::notation::expression::{Values, read_expression};
use crate::notation::text::value_of;
use crate::step::Typed;

/// With an example of what to type.
#[derive(Clone, Copy, Debug)]
pub struct Expression(pub &'static str);

#[derive(Clone, Debug, PartialEq)]
pub struct Formula {
    text: String,
    values: Values,
}

impl Formula {
    /// `text` is the solver's own, and so can be read.
    pub fn of(text: String) -> Self {
        Self { values: read_expression(&text).unwrap_or_default(), text }
    }
}

impl Format for Expression {
    type Value = Formula;

    fn read(&self, text: &str) -> Reading<Formula> {
        Ok(Formula { values: read_expression(text)?, text: value_of(text) })
    }

    fn write(&self, formula: &Formula) -> String {
        formula.text.clone()
    }

    fn typed(&self) -> Typed {
        Typed::Text(format!("an expression, such as {}", self.0))
    }

    fn same(&self, entered: &Formula, right: &Formula) -> bool {
        entered.values == right.values
    }

    fn is_trivial(&self, formula: &Formula) -> bool {
        formula.values == Values::default()
    }
}
