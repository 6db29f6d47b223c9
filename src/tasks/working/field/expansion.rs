//! Multiplying out and adding polynomials over the field, one coefficient at a time.

use super::formula::{self, Formula};
use super::multiplication::Product;
use super::view::{ShowsField, rules};
use crate::algebra::{Element, FieldPoly};
use crate::notation::FieldNotation;
use crate::notation::text::join;
use crate::step::format::FieldPolynomial;
use crate::step::{Breakdown, Describe, Exercise, Exhibit, Question, Slip, Wording, Work};

pub const SKILL: &str = "field-expand";

/// A sum of products of two polynomials, as in (x + α)(x + α²) or Λ(x) + d·C(x).
#[derive(Clone)]
pub struct Expansion {
    notation: FieldNotation,
    products: Vec<[FieldPoly; 2]>,
    /// Powers from this one up are dropped.
    limit: Option<usize>,
}

impl Expansion {
    pub fn product(notation: &FieldNotation, left: &FieldPoly, right: &FieldPoly) -> Self {
        Self::sum(notation, []).plus(left, right)
    }

    pub fn sum(notation: &FieldNotation, polys: impl IntoIterator<Item = FieldPoly>) -> Self {
        let products = polys.into_iter().map(|poly| [FieldPoly::one(), poly]).collect();
        Self { notation: notation.clone(), products, limit: None }
    }

    pub fn plus(mut self, left: &FieldPoly, right: &FieldPoly) -> Self {
        self.products.push([left.clone(), right.clone()]);
        self
    }

    /// The same modulo x^`power`.
    pub fn below(self, power: usize) -> Self {
        Self { limit: Some(power), ..self }
    }

    pub fn value(&self) -> FieldPoly {
        let field = &self.notation.field;
        let products = self.products.iter().map(|[left, right]| left.times(right, field));
        let sum = products.fold(FieldPoly::default(), |sum, product| &sum + &product);
        sum.truncated(self.width())
    }

    /// How many coefficients it may have.
    fn width(&self) -> usize {
        let widths = self.products.iter().map(|[left, right]| left.degree() + right.degree() + 1);
        widths.max().unwrap_or(0).min(self.limit.unwrap_or(usize::MAX))
    }

    fn coefficient(&self, power: usize) -> Formula {
        let mut terms = Vec::new();
        for [left, right] in self.products.iter().filter(|_| power < self.width()) {
            for (own, factor) in left.terms().rev().filter(|(own, _)| *own <= power) {
                match right.coefficient(power - own) {
                    Element::ZERO => {}
                    Element::ONE => terms.push(Product::of([factor])),
                    other => terms.push(Product::of([other]).scaled(factor)),
                }
            }
        }
        Formula::new(&self.notation, terms)
    }

    /// The elements that are looked up in the table.
    pub fn met(&self) -> Vec<Element> {
        (0..self.width()).flat_map(|power| self.coefficient(power).met()).collect()
    }

    /// The terms that are added to another, for lighting in the table.
    pub fn addends(&self) -> Vec<Element> {
        let addends = (0..self.width()).map(|power| self.coefficient(power).addends());
        addends.filter(|addends| addends.len() > 1).flatten().collect()
    }

    pub fn show(&self) -> String {
        let notation = &self.notation;
        let product = |[left, right]: &[FieldPoly; 2]| {
            let right = notation.show_poly(right);
            match left.terms().count() {
                _ if *left == FieldPoly::one() => format!("({right})"),
                ..2 => format!("{}·({right})", notation.show_poly(left)),
                _ => format!("({})({right})", notation.show_poly(left)),
            }
        };

        let sum = join(self.products.iter().map(product), " + ");
        match self.limit {
            Some(power) => format!("{sum} mod {}", notation.convention.power(power)),
            None => sum,
        }
    }

    pub fn working(&self) -> String {
        format!("{} = {}", self.show(), self.notation.show_poly(&self.value()))
    }

    /// The value as [`Slip::AddedPowers`] gives it.
    pub fn by_adding_powers(&self) -> FieldPoly {
        FieldPoly::new((0..self.width()).map(|power| {
            let formula = self.coefficient(power);
            formula.mistaken(Slip::AddedPowers).unwrap_or_else(|| formula.value())
        }))
    }

    /// Where the highest wrong term of `entered` should have come from.
    pub fn fault(&self, entered: &FieldPoly) -> String {
        let power = (entered + &self.value()).degree();
        let formula = self.coefficient(power);
        let term = match power {
            0 => "constant term".into(),
            _ => format!("term in {}", self.notation.convention.power(power)),
        };

        if self.limit.is_some_and(|limit| power >= limit) {
            format!("The {term} is too high to keep: the mod drops it.")
        } else if formula.terms().is_empty() {
            format!("Nothing here makes a {term}. In a product, the powers of the two terms add.")
        } else if formula.is_immediate() {
            format!("The {term} is wrong. Just one term makes it, so nothing is added there.")
        } else {
            format!("The {term} is wrong. Work out {} again.", formula.show())
        }
    }

    /// The powers that some term reaches, as they are written, with what makes each.
    fn rows(&self) -> Vec<(usize, Formula)> {
        let width = self.width();
        let powers = (0..width).map(|index| self.notation.convention.order.power_at(index, width));
        let rows = powers.map(|power| (power, self.coefficient(power)));
        rows.filter(|(_, formula)| !formula.terms().is_empty()).collect()
    }

    /// It needs none if every coefficient can be read off.
    pub fn piece(&self) -> Option<Breakdown> {
        if self.rows().iter().all(|(_, formula)| formula.is_immediate()) {
            return None;
        }
        let expansion = self.clone();
        let exercise =
            Exercise::new(format!("Find {}.", self.show()), move |work| expansion.ask(work));
        Some(Breakdown::new("one coefficient at a time", SKILL, exercise))
    }

    /// Asks for `coefficients` and `polynomial`.
    pub fn ask(&self, work: &mut Work) {
        let notation = &self.notation;
        let convention = notation.convention;
        let (powers, rows): (Vec<usize>, Vec<Formula>) = self.rows().into_iter().unzip();

        let wording = Wording::new("coefficients", "Work out the coefficient of each power.");
        let idea = "A coefficient is the sum of all the products of terms that make its power.";
        let values = formula::table(work, "coefficients", notation, &rows, wording, idea)
            .column("of", || powers.iter().map(|&power| convention.power(power)))
            .operand_column("from", || rows.iter().map(Formula::show))
            .ask();

        let terms = powers.iter().zip(&values);
        let add = |sum, (&power, &value)| &sum + &FieldPoly::term(value, power);
        let poly = terms.clone().fold(FieldPoly::default(), add);
        let found = terms.map(|(&power, &value)| {
            format!("{}: {}", convention.power(power), notation.show(value))
        });

        work.step("polynomial", FieldPolynomial(notation.clone()), poly.clone())
            .result()
            .wording(|| {
                Wording::new("polynomial", "Write the whole polynomial, term by term.").hints(
                    "Each coefficient goes in front of its own power.",
                    "Leave out a term whose coefficient is 0.",
                    format!("That gives {}.", notation.show_poly(&poly)),
                )
            })
            .recalls(|| [Exhibit::Text(join(found, ", "))])
            .shows_field(notation, || self.met())
            .slip(Slip::AddedPowers, || self.by_adding_powers())
            .explain(|entered| Some(self.fault(entered)))
            .ask();
    }

    /// Its value as one step of some longer working, with `given` in view.
    pub fn question<'w, 'a>(
        &self,
        work: &'w mut Work<'a>,
        name: &str,
        wording: Wording,
        idea: &str,
        given: &[Exhibit],
    ) -> Question<'w, 'a, FieldPolynomial> {
        let notation = &self.notation;
        let method = || format!("Find each coefficient of {}. {}", self.show(), rules(notation));

        work.step(name, FieldPolynomial(notation.clone()), self.value())
            .wording(|| wording.hints(idea, method(), format!("{}.", self.working())))
            .recalls(|| given.to_vec())
            .shows_field(notation, || self.met())
            .breaks_down(|_| self.piece())
            .slip(Slip::AddedPowers, || self.by_adding_powers())
            .explain(|entered| Some(self.fault(entered)))
    }
}
