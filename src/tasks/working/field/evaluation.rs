//! The value of a polynomial at an element, one term at a time.

use super::addition;
use super::formula::Formula;
use super::multiplication::Product;
use super::view::{show_sum, written_terms};
use crate::algebra::{Element, FieldPoly};
use crate::notation::FieldNotation;
use crate::notation::text::join;
use crate::step::format::Count;
use crate::step::{Breakdown, Describe, Exercise, Slip, Wording, Work};

pub const SKILL: &str = "field-evaluate";

/// A polynomial, and a nonzero element to put for its variable.
#[derive(Clone)]
pub struct Evaluation {
    notation: FieldNotation,
    poly: FieldPoly,
    at: Element,
}

impl Evaluation {
    pub fn new(notation: &FieldNotation, poly: &FieldPoly, at: Element) -> Self {
        Self { notation: notation.clone(), poly: poly.clone(), at }
    }

    pub(super) fn formula(&self) -> Formula {
        let term = |(power, coefficient)| Product::raised(self.at, power).scaled(coefficient);
        Formula::new(
            &self.notation,
            written_terms(&self.notation, &self.poly).into_iter().map(term),
        )
    }

    /// `α⁵ + α + 1 = α³`: the terms' values, and their sum.
    pub fn outline(&self) -> String {
        let formula = self.formula();
        let total = self.notation.show(formula.value());
        match &formula.addends()[..] {
            [] | [_] => total,
            terms => format!("{} = {total}", show_sum(&self.notation, terms)),
        }
    }

    /// `name` is the polynomial's letter.
    pub fn piece(&self, name: &str) -> Option<Breakdown> {
        let notation = &self.notation;
        if self.poly.terms().count() < 2 || self.at.is_zero() {
            return self.formula().piece();
        }

        let x = notation.convention.variable;
        let at = notation.show(self.at);
        let statement = format!(
            "{name}({x}) = {}. Put {at} for {x}, one term at a time.",
            notation.show_poly(&self.poly)
        );
        let evaluation = self.clone();
        let exercise = Exercise::new(statement, move |work| evaluation.ask(work));
        Some(Breakdown::new(format!("{name}({at}), term by term"), SKILL, exercise))
    }

    /// Asks for `exponents`, `bits`, `bit-sum` and `value`.
    pub fn ask(&self, work: &mut Work) {
        let notation = &self.notation;
        let field = &notation.field;
        let formula = self.formula();
        let exponents = self.ask_exponents(work, formula.terms());
        let terms: Vec<Element> =
            exponents.iter().map(|&power| field.alpha(power as i64)).collect();

        let rows = addition::bits_table(work, notation, &terms)
            .column("term", || self.shown_terms())
            .operand_column("power", || {
                formula.terms().iter().map(|term| term.exponent(field).unwrap_or(0))
            })
            .carried()
            .column(&format!("mod {}", field.period()), || &exponents)
            .carried()
            .ask();
        addition::ask_total(work, "value", notation, &terms, &rows);
    }

    fn shown_terms(&self) -> Vec<String> {
        let show = |(power, factor)| self.notation.show_poly(&FieldPoly::term(factor, power));
        written_terms(&self.notation, &self.poly).into_iter().map(show).collect()
    }

    fn ask_exponents(&self, work: &mut Work, terms: &[Product]) -> Vec<usize> {
        let notation = &self.notation;
        let field = &notation.field;
        let period = field.period();
        let x = notation.convention.variable;
        let total = |row: usize| terms[row].exponent(field).unwrap_or(0);

        let line = |term: &Product| {
            let total = term.exponent(field).unwrap_or(0);
            let mut forms = vec![term.show_exponent(field), total.to_string()];
            forms.dedup();
            let shown = term.show(notation);
            let power = forms.join(" = ");
            format!("{shown} has the power {power}, which is {} mod {period}.", total % period)
        };

        work.table("exponents", Count, (0..terms.len()).map(|row| total(row) % period).collect())
            .wording(|| {
                let prompt =
                    format!("Which power of α does each term become? Give a number, mod {period}.");
                Wording::new("powers", prompt).hints(
                    format!("With αʲ for {x}, the term αᶜ{x}ⁱ becomes α to the power c + j·i."),
                    format!("Work that out, and take {period} away until it is below {period}."),
                    join(terms.iter().map(line), "\n"),
                )
            })
            .column("term", || self.shown_terms())
            .operand_column("becomes", || terms.iter().map(|term| term.show(notation)))
            .headers(|| [format!("power mod {period}")])
            .row_working(|row| terms.get(row).map(line).unwrap_or_default())
            .breaks_down(|row| terms.get(row).and_then(|term| term.piece(notation)))
            .row_slip(Slip::WrongModulus, |above| [total(above.len()) % (period + 1)])
            .row_explain(|row, entered| {
                Some(match entered % period == total(row) % period {
                    true => format!("Right so far. Take {period} away until it is below {period}."),
                    false => terms[row].rule(field),
                })
            })
            .ask()
    }
}
