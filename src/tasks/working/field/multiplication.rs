//! Multiplying elements, and raising them, by their powers of α.

use crate::algebra::{Element, Field};
use crate::notation::FieldNotation;
use crate::notation::text::{join, superscript};
use crate::step::format::{Count, LonePower};
use crate::step::{Breakdown, Describe, Exercise, Exhibit, Slip, Wording, Work};

pub const SKILL: &str = "field-multiply";

/// Elements multiplied together, each raised to a power, as in α²·(α³)⁸.
#[derive(Clone)]
pub struct Product(Vec<(Element, usize)>);

impl Product {
    pub fn of(factors: impl IntoIterator<Item = Element>) -> Self {
        Self(factors.into_iter().map(|factor| (factor, 1)).collect())
    }

    pub fn raised(base: Element, exponent: usize) -> Self {
        Self(if exponent == 0 { Vec::new() } else { vec![(base, exponent)] })
    }

    /// With a coefficient in front, which is not written if it is 1.
    pub fn scaled(mut self, coefficient: Element) -> Self {
        if coefficient != Element::ONE {
            self.0.insert(0, (coefficient, 1));
        }
        self
    }

    /// The power of α before it is reduced. Zero has none.
    pub fn exponent(&self, field: &Field) -> Option<usize> {
        self.0.iter().map(|&(base, exponent)| Some(field.log(base)? * exponent)).sum()
    }

    pub fn value(&self, field: &Field) -> Element {
        self.exponent(field).map_or(Element::ZERO, |exponent| field.alpha(exponent as i64))
    }

    /// Whether it can be read off, with no powers to add.
    pub fn is_immediate(&self) -> bool {
        let factors = self.0.iter().filter(|(base, _)| *base != Element::ONE);
        self.0.iter().any(|(base, _)| base.is_zero())
            || factors.map(|(_, exponent)| exponent).sum::<usize>() <= 1
    }

    pub fn show(&self, notation: &FieldNotation) -> String {
        let factor = |&(base, exponent): &(Element, usize)| match notation.field.log(base) {
            _ if exponent == 1 => notation.show(base),
            Some(2..) => format!("({}){}", notation.show(base), superscript(exponent)),
            _ => notation.show(base) + &superscript(exponent),
        };
        if self.0.is_empty() { "1".into() } else { join(self.0.iter().map(factor), "·") }
    }

    /// `2 + 3·8`: how the power of α is made up.
    pub fn show_exponent(&self, field: &Field) -> String {
        let part = |&(base, exponent): &(Element, usize)| {
            let power = field.log(base).unwrap_or(0);
            if exponent == 1 { power.to_string() } else { format!("{power}·{exponent}") }
        };
        if self.0.is_empty() { "0".into() } else { join(self.0.iter().map(part), " + ") }
    }

    /// `α⁵·α⁴ = α⁹ = α²`.
    pub fn working(&self, notation: &FieldNotation) -> String {
        let field = &notation.field;
        let unreduced = self.exponent(field).filter(|&exponent| exponent >= field.period());

        let mut forms = vec![self.show(notation)];
        forms.extend(unreduced.map(|exponent| format!("α{}", superscript(exponent))));
        forms.push(notation.show(self.value(field)));
        forms.dedup();
        forms.join(" = ")
    }

    /// The power of α as [`Slip::MultipliedPowers`] gives it.
    fn multiplied_powers(&self, field: &Field) -> Option<usize> {
        let [(left, 1), (right, 1)] = self.0[..] else { return None };
        Some(field.log(left)? * field.log(right)?)
    }

    /// What a slip gives, if it is one that a product can show.
    pub fn mistaken(&self, slip: Slip, field: &Field) -> Option<Element> {
        let exponent = match slip {
            Slip::MultipliedPowers => self.multiplied_powers(field)?,
            Slip::WrongModulus => self.exponent(field)? % (field.period() + 1),
            _ => return None,
        };
        Some(field.alpha(exponent as i64))
    }

    /// The rule that a wrong value of it has broken.
    pub fn rule(&self, field: &Field) -> String {
        let period = field.period();
        if self.exponent(field).is_none() {
            return "One of the factors is 0, which is no power of α.".into();
        }
        match self.0.iter().any(|&(_, exponent)| exponent > 1) {
            true => format!(
                "To raise a power, multiply: (αⁱ)ʲ = αⁱʲ. The powers of the factors then add, mod \
                 {period}."
            ),
            false => format!("Add the powers of the factors, mod {period}. α is α¹, and 1 is α⁰."),
        }
    }

    pub fn piece(&self, notation: &FieldNotation) -> Option<Breakdown> {
        if self.is_immediate() {
            return None;
        }

        let statement = format!("Find {}.", self.show(notation));
        let product = self.clone();
        let notation = notation.clone();
        let exercise = Exercise::new(statement, move |work| product.ask(work, &notation));
        Some(Breakdown::new("multiply by the powers", SKILL, exercise))
    }

    /// Asks for `exponent` and `product`. No factor is zero.
    pub fn ask(&self, work: &mut Work, notation: &FieldNotation) {
        let field = &notation.field;
        let period = field.period();
        let exponent = self.ask_exponent(work, field);
        let value = field.alpha(exponent as i64);
        let wrapped = field.alpha((exponent % (period + 1)) as i64);

        work.step("product", LonePower(notation.clone()), value)
            .result()
            .wording(|| {
                Wording::new("product", format!("Reduce it mod {period}, and write the element."))
                    .unaided("Give the product as one power of α.")
                    .hints(
                        format!("α{} = 1, so the powers repeat.", superscript(period)),
                        format!("Take {period} away until the power is below {period}."),
                        format!(
                            "{exponent} mod {period} = {}, so {}.",
                            exponent % period,
                            notation.show(value)
                        ),
                    )
            })
            .recalls(|| [Exhibit::value("power", exponent)])
            .slip(Slip::WrongModulus, || wrapped)
            .slips(Slip::MultipliedPowers, || self.mistaken(Slip::MultipliedPowers, field))
            .explain(|_| Some(self.rule(field)))
            .ask();
    }

    fn ask_exponent(&self, work: &mut Work, field: &Field) -> usize {
        let exponent = self.exponent(field).unwrap_or(0);
        let rule = "αⁱ·αʲ = αⁱ⁺ʲ, and (αⁱ)ʲ = αⁱʲ.";

        work.step("exponent", Count, exponent)
            .wording(|| {
                let parts = self.show_exponent(field);
                Wording::new("power", "What power of α do the factors make in all? Give a number.")
                    .hints(
                        format!("The usual laws of powers hold: {rule}"),
                        format!("α is α¹, and 1 is α⁰. Work out {parts}."),
                        format!("{parts} = {exponent}."),
                    )
            })
            .shows(|| [Exhibit::Text(rule.into())])
            .ties(|| [exponent % field.period()])
            .slips(Slip::MultipliedPowers, || self.multiplied_powers(field))
            .explain(|_| Some(self.rule(field)))
            .ask()
    }
}
