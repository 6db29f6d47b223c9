//! The step that finds the error locator. Any method is accepted; the hints follow the shortest by
//! hand.

use super::view::ShowsField;
use super::{massey, syndromes};
use crate::algebra::{Element, FieldPoly};
use crate::codes::algebraic::Decoder;
use crate::codes::locator::{
    berlekamp_massey, peterson, peterson_binary, peterson_equations, predicts,
};
use crate::notation::FieldNotation;
use crate::notation::text::{join, subscript};
use crate::step::format::{FieldPolynomial, Format, OrUncorrectable};
use crate::step::{Breakdown, Describe, Exhibit, Slip, Wording, Work};

/// The skill whose lesson has the steps that every algebraic decoder shares.
pub const SKILL: &str = "bch-decode";

/// The locator as the student gave it, which may be "uncorrectable".
pub fn exhibit(notation: &FieldNotation, locator: &Option<FieldPoly>) -> Exhibit {
    let shown = OrUncorrectable(FieldPolynomial(notation.clone())).show(locator);
    Exhibit::value(format!("Λ({})", notation.convention.variable), shown)
}

#[derive(Clone, Copy)]
enum Method {
    BinaryFormulas,
    Equations,
    BerlekampMassey,
}

pub struct Locating<'a> {
    pub decoder: &'a Decoder,
    pub notation: &'a FieldNotation,
    pub syndromes: &'a [Element],
}

impl Locating<'_> {
    fn method(&self) -> Method {
        match self.decoder.t() {
            ..=3 if self.decoder.binary => Method::BinaryFormulas,
            ..=2 => Method::Equations,
            _ => Method::BerlekampMassey,
        }
    }

    fn by(&self, method: Method) -> Option<FieldPoly> {
        let Self { decoder, syndromes, .. } = *self;
        match method {
            Method::BinaryFormulas => {
                peterson_binary(syndromes, &decoder.field).filter(|_| decoder.binary)
            }
            Method::Equations => Some(peterson(syndromes, &decoder.field)),
            Method::BerlekampMassey => Some(decoder.locator(syndromes)),
        }
    }

    /// What each method gives. They differ only when the word cannot be corrected.
    pub fn by_every_method(&self) -> Vec<FieldPoly> {
        [Method::BinaryFormulas, Method::Equations, Method::BerlekampMassey]
            .into_iter()
            .filter_map(|method| self.by(method))
            .collect()
    }

    /// Past t errors, other variants of the methods end at other solutions of the same equations.
    fn solves_the_equations(&self, locator: &FieldPoly) -> bool {
        let Self { decoder, syndromes, .. } = *self;
        let field = &decoder.field;
        let t = decoder.t();
        let shortest = berlekamp_massey(syndromes, field).last().map_or(0, |row| row.length);
        locator.coefficient(0) == Element::ONE
            && (predicts(locator, syndromes, shortest, field)
                || predicts(locator, &syndromes[..2 * t], t, field))
    }

    /// `None` is "uncorrectable", which is right at once if decoding `fails` in the end.
    pub fn ask(&self, work: &mut Work, fails: bool) -> Option<FieldPoly> {
        let Self { notation, syndromes, .. } = *self;
        let locator = self.by(self.method());
        let has_formulas = !matches!(self.method(), Method::BerlekampMassey);

        let mut step = work
            .step("locator", OrUncorrectable(FieldPolynomial(notation.clone())), locator.clone())
            .result()
            .wording(|| self.wording(&locator))
            .recalls(|| [syndromes::exhibit(notation, syndromes)])
            .shows(|| has_formulas.then(|| Exhibit::Text(self.formulas().into())))
            .shows_field(notation, || self.met())
            .breaks_down(|_| self.pieces())
            .ties(|| self.by_every_method().into_iter().map(Some).chain(fails.then_some(None)))
            .slips(Slip::ReciprocalLocator, || {
                locator.as_ref().map(|locator| Some(locator.reciprocal()))
            });

        if fails {
            step = step.pinned(|| Some("Use Peterson's method or Berlekamp–Massey.".into())).test(
                |entered| match entered {
                    Some(locator) if self.solves_the_equations(locator) => Ok(()),
                    _ => Err("That does not fit the syndromes.".into()),
                },
            );
        }
        step.explain(|entered| Some(self.fault(entered.as_ref()?))).ask()
    }

    fn pieces(&self) -> Vec<Breakdown> {
        let Self { decoder, notation, syndromes } = *self;
        if decoder.t() == 0 || syndromes.iter().all(|syndrome| syndrome.is_zero()) {
            return Vec::new();
        }
        let table = massey::piece(notation, syndromes, decoder.binary);
        self.peterson_piece().into_iter().chain([table]).collect()
    }

    /// Why `entered` cannot be the locator, as a test that the student can make.
    fn fault(&self, entered: &FieldPoly) -> String {
        let Self { decoder, notation, syndromes } = *self;
        let degree = entered.degree();
        if entered.coefficient(0) != Element::ONE {
            return "The constant term must be 1.".into();
        }
        if degree > decoder.t() {
            return format!("Its degree counts the errors, and {degree} is more than t.");
        }
        if decoder.binary && entered.coefficient(1) != syndromes[0] {
            return format!(
                "Λ₁, the coefficient of {}, is wrong. In a binary code it is the first syndrome.",
                notation.convention.variable
            );
        }
        if decoder.binary && decoder.t() == 2 {
            let undivided = decoder.field.pow(syndromes[0], 3) + syndromes[2];
            if !undivided.is_zero() && entered.coefficient(2) == undivided {
                return "Λ₁ is right. For Λ₂, did you stop at S₁³ + S₃? Divide it by S₁.".into();
            }
        }
        massey::misprediction(notation, syndromes, entered)
    }

    fn wording(&self, locator: &Option<FieldPoly>) -> Wording {
        let x = self.notation.convention.variable;
        let working = match locator {
            Some(locator) => {
                format!(
                    "{} So Λ({x}) = {}.",
                    self.working(locator),
                    self.notation.show_poly(locator)
                )
            }
            None => "S₁ = 0 but S₃ is not, which no one or two errors give: uncorrectable.".into(),
        };

        let prompt = format!("Find the error locator Λ({x}) = 1 + Λ₁{x} + Λ₂{x}² + …");
        Wording::new(format!("Λ({x})"), prompt).hints(
            format!("Λ({x}) has a factor for each error. The syndromes fix its coefficients."),
            self.formulas(),
            working,
        )
    }

    /// The elements that the formulas of the hints add up.
    fn met(&self) -> Vec<Element> {
        let Self { decoder, syndromes, .. } = *self;
        let field = &decoder.field;

        let sums = match (self.method(), syndromes) {
            (Method::BerlekampMassey, _) => return field.powers().to_vec(),
            (Method::BinaryFormulas, &[s1, _, s3, _, s5, ..]) => {
                let second = self.by(Method::BinaryFormulas).unwrap_or_default().coefficient(2);
                let cube = field.pow(s1, 3);
                vec![
                    (cube, s3),
                    (field.mul(field.pow(s1, 2), s3), s5),
                    (cube + s3, field.mul(s1, second)),
                ]
            }
            (Method::BinaryFormulas, &[s1, _, s3, ..]) => vec![(field.pow(s1, 3), s3)],
            // The three determinants of Cramer's rule.
            (Method::Equations, &[s1, s2, s3, s4, ..]) => {
                [(s2, s2, s1, s3), (s2, s3, s1, s4), (s3, s3, s2, s4)]
                    .map(|(a, b, c, d)| (field.mul(a, b), field.mul(c, d)))
                    .to_vec()
            }
            _ => Vec::new(),
        };
        sums.into_iter().flat_map(|(a, b)| [a, b, a + b]).chain(syndromes.iter().copied()).collect()
    }

    fn formulas(&self) -> &'static str {
        match (self.method(), self.decoder.t()) {
            (Method::BinaryFormulas, 1) => "There is at most one error, and Λ₁ = S₁.",
            (Method::BinaryFormulas, 2) => "Λ₁ = S₁ and Λ₂ = D/S₁, where D = S₁³ + S₃.",
            (Method::BinaryFormulas, _) => {
                "Λ₁ = S₁. Find D = S₁³ + S₃. If D = 0 that is all. Otherwise Λ₂ = (S₁²S₃ + S₅)/D \
                 and Λ₃ = D + S₁Λ₂."
            }
            (Method::Equations, 0) => "One syndrome can detect an error but cannot locate it.",
            (Method::Equations, 1) => "There is at most one error. If there is one, S₁Λ₁ = S₂.",
            (Method::Equations, _) => {
                "Solve S₂Λ₁ + S₁Λ₂ = S₃ and S₃Λ₁ + S₂Λ₂ = S₄. If S₂² + S₁S₃ = 0 there are not two \
                 errors: solve S₁Λ₁ = S₂."
            }
            (Method::BerlekampMassey, _) => {
                "Use Berlekamp–Massey. Start from Λ = 1. At each syndrome find the discrepancy d = \
                 Sⱼ + Λ₁Sⱼ₋₁ + …, and cancel it with a shifted multiple of an earlier Λ."
            }
        }
    }

    fn working(&self, locator: &FieldPoly) -> String {
        let Self { decoder, notation, syndromes } = *self;
        let field = &decoder.field;
        let show = |element| notation.show(element);
        let found =
            |power: usize| format!("Λ{} = {}", subscript(power), show(locator.coefficient(power)));

        match (self.method(), syndromes) {
            _ if syndromes.iter().all(|syndrome| syndrome.is_zero()) => {
                "Every syndrome is zero, so there is no error.".into()
            }
            (Method::BinaryFormulas, &[s1, _, s3, ..]) => {
                let cube = field.pow(s1, 3);
                let second = locator.coefficient(2);
                let d = cube + s3;
                let rest = match syndromes.get(4) {
                    _ if d.is_zero() => "No higher term is needed.".into(),
                    None => format!("Λ₂ = D/S₁ = {}/{} = {}.", show(d), show(s1), show(second)),
                    Some(&s5) => format!(
                        "Λ₂ = (S₁²S₃ + S₅)/D = ({} + {})/{} = {}. Λ₃ = D + S₁Λ₂ = {2} + {} = {}.",
                        show(field.mul(field.pow(s1, 2), s3)),
                        show(s5),
                        show(d),
                        show(second),
                        show(field.mul(s1, second)),
                        show(locator.coefficient(3))
                    ),
                };
                format!(
                    "{}. D = S₁³ + S₃ = {} + {} = {}. {rest}",
                    found(1),
                    show(cube),
                    show(s3),
                    show(d)
                )
            }
            (Method::BinaryFormulas, _) => format!("{}, which is S₁.", found(1)),
            (Method::Equations, _) => self.equations(locator),
            (Method::BerlekampMassey, _) => {
                let rows = berlekamp_massey(syndromes, field).into_iter().map(|row| {
                    let name = syndromes::name(row.used - 1);
                    let locator = notation.show_poly(&row.locator);
                    format!("At {name}: d = {}, Λ = {locator}.", show(row.discrepancy))
                });
                join(rows, "\n")
            }
        }
    }

    /// Peterson's equations for one or two errors, with this word's numbers.
    fn equations(&self, locator: &FieldPoly) -> String {
        let Self { decoder, notation, syndromes } = *self;
        let field = &decoder.field;
        let show = |element| notation.show(element);

        let (determinant, errors) = match *syndromes {
            [s1, s2, s3, _, ..] => {
                let determinant = field.pow(s2, 2) + field.mul(s1, s3);
                (
                    format!("S₂² + S₁S₃ = {}. ", show(determinant)),
                    if determinant.is_zero() { 1 } else { 2 },
                )
            }
            _ => (String::new(), 1),
        };

        if errors == 1 && (decoder.t() == 0 || syndromes[0].is_zero()) {
            return format!("{determinant}The equations locate no error.");
        }
        let unknown = |index: usize| format!("Λ{}", subscript(index + 1));
        let equations = peterson_equations(syndromes, errors).into_iter().map(|row| {
            let terms = (0..errors).map(|index| format!("{}·{}", show(row[index]), unknown(index)));
            format!("{} = {}", join(terms, " + "), show(row[errors]))
        });
        let values = (0..errors)
            .map(|index| format!("{} = {}", unknown(index), show(locator.coefficient(index + 1))));
        format!(
            "{determinant}Solving {} gives {}.",
            join(equations, " and "),
            join(values, " and ")
        )
    }
}
