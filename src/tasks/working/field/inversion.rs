//! Inverses and quotients of elements.

use super::multiplication::Product;
use crate::algebra::Element;
use crate::notation::FieldNotation;
use crate::notation::text::superscript;
use crate::step::format::{Count, LonePower};
use crate::step::{Breakdown, Describe, Exercise, Exhibit, Question, Slip, Wording, Work};

pub const SKILL: &str = "field-inverse";

/// 1/`element` as a piece of a step. Zero has no inverse, and 1 is its own.
pub fn piece(notation: &FieldNotation, element: Element) -> Option<Breakdown> {
    notation.field.log(element).filter(|&power| power > 0)?;

    let statement = format!("Find 1/{}.", notation.show(element));
    let notation = notation.clone();
    let exercise = Exercise::new(statement, move |work| _ = ask(work, &notation, element));
    Some(Breakdown::new("find the inverse", SKILL, exercise))
}

/// Why `entered` is not 1/`element`.
pub fn fault(notation: &FieldNotation, element: Element, entered: Element) -> String {
    let product = Product::of([element, entered]).working(notation);
    format!("An element times its inverse is 1, but {product}.")
}

/// `1/α⁴ = α¹⁵/α⁴ = α¹¹`.
pub fn working(notation: &FieldNotation, element: Element) -> String {
    let field = &notation.field;
    let shown = notation.show(element);
    let inverse = notation.show(field.pow(element, -1));
    format!("1/{shown} = α{}/{shown} = {inverse}", superscript(field.period()))
}

/// Asks for `inverse-power` and `inverse`, of an element that is not zero.
fn ask(work: &mut Work, notation: &FieldNotation, element: Element) -> Element {
    let field = &notation.field;
    let period = field.period();
    let power = field.log(element).unwrap_or(0);
    let shown = notation.show(element);

    let missing = work
        .step("inverse-power", Count, period - power)
        .wording(|| {
            let one = format!("α{}", superscript(period));
            Wording::new(
                "power",
                format!("{one} = 1. What must be added to {power} to make {period}?"),
            )
            .unaided(format!("What power of α is the inverse of {shown}? Give a number."))
            .hints(
                format!("An element times its inverse is 1, which is {one}."),
                format!("Powers add in a product, so take {power} from {period}."),
                format!("{period} − {power} = {}.", period - power),
            )
        })
        .ties(|| [(period - power) % period])
        .slip(Slip::WrongModulus, || period + 1 - power)
        .explain(|entered| Some(format!("{power} + {entered} does not make {period}.")))
        .ask();

    let inverse = field.alpha(missing as i64);

    work.step("inverse", LonePower(notation.clone()), inverse)
        .result()
        .wording(|| {
            Wording::new("inverse", format!("Write the inverse of {shown}.")).hints(
                "The powers of an element and its inverse add up to a whole period.",
                format!("Raise α to {period} − {power}."),
                format!("{}.", working(notation, element)),
            )
        })
        .recalls(|| [Exhibit::value("power", missing)])
        .slip(Slip::WrongModulus, || field.alpha((period + 1 - power) as i64))
        .explain(|&entered| Some(fault(notation, element, entered)))
        .ask()
}

/// One element over another that is not zero.
#[derive(Clone)]
pub struct Quotient {
    notation: FieldNotation,
    top: Element,
    bottom: Element,
}

impl Quotient {
    pub fn new(notation: &FieldNotation, top: Element, bottom: Element) -> Self {
        Self { notation: notation.clone(), top, bottom }
    }

    pub fn value(&self) -> Element {
        self.notation.field.div(self.top, self.bottom).unwrap_or_default()
    }

    pub fn show(&self) -> String {
        format!("{}/{}", self.notation.show(self.top), self.notation.show(self.bottom))
    }

    fn by_inverse(&self) -> Product {
        Product::of([self.top, self.notation.field.pow(self.bottom, -1)])
    }

    fn fault(&self, entered: Element) -> String {
        let product = Product::of([entered, self.bottom]).working(&self.notation);
        format!("Multiply back: {product}, which is not the top. To divide, subtract the powers.")
    }

    /// It needs none if the top is 0 or the bottom is 1.
    pub fn piece(&self) -> Option<Breakdown> {
        if self.top.is_zero() || self.bottom.is_zero() || self.bottom == Element::ONE {
            return None;
        }
        let quotient = self.clone();
        let exercise =
            Exercise::new(format!("Find {}.", self.show()), move |work| quotient.ask(work));
        Some(Breakdown::new("multiply by the inverse", SKILL, exercise))
    }

    /// Asks for the inverse of the bottom, and then for `quotient`.
    pub fn ask(&self, work: &mut Work) {
        let notation = &self.notation;
        let inverse = ask(work, notation, self.bottom);
        let product = Product::of([self.top, inverse]);
        let top = notation.show(self.top);

        work.step("quotient", LonePower(notation.clone()), product.value(&notation.field))
            .result()
            .wording(|| {
                Wording::new("quotient", format!("Multiply {top} by that inverse."))
                    .unaided("Give the quotient as one power of α.")
                    .hints(
                        "To divide by an element, multiply by its inverse.",
                        product.rule(&notation.field),
                        format!("{}.", product.working(notation)),
                    )
            })
            .recalls(|| [Exhibit::value("inverse", notation.show(inverse))])
            .breaks_down(|_| product.piece(notation))
            .slips(Slip::WrongOperand.by("divide the other way round"), || {
                notation.field.div(self.bottom, self.top)
            })
            .explain(|&entered| Some(self.fault(entered)))
            .ask();
    }

    /// The quotient as one step of some longer working.
    pub fn question<'w, 'a>(
        &self,
        work: &'w mut Work<'a>,
        name: &str,
        wording: Wording,
    ) -> Question<'w, 'a, LonePower> {
        let notation = &self.notation;
        let operands = Exhibit::value(&wording.label, self.show());

        work.step(name, LonePower(notation.clone()), self.value())
            .wording(|| {
                wording.hints(
                    "To divide by an element, multiply by its inverse.",
                    format!(
                        "Subtract the powers, and add {} if that is below 0.",
                        notation.field.period()
                    ),
                    format!("{} = {}.", self.show(), self.by_inverse().working(notation)),
                )
            })
            .shows(|| [operands])
            .breaks_down(|_| self.piece())
            .explain(|&entered| Some(self.fault(entered)))
    }
}
