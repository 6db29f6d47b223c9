//! Encoding with a Reed–Solomon code.

use crate::algebra::{Element, FieldPoly};
use crate::codes::reed_solomon::ReedSolomon;
use crate::given::{Given, Result};
use crate::notation::text::join;
use crate::notation::{FieldNotation, Order};
use crate::step::format::{FieldPolynomial, SymbolWord};
use crate::step::{Describe, Effort, Exhibit, Slip, Wording, Work};
use crate::tasks::working::field::division::FieldDivision;
use crate::tasks::working::field::expansion::Expansion;
use crate::tasks::working::field::generator::KEPT_GENERATOR;
use crate::tasks::working::field::givens::{FORM, RS_CODE, is_systematic, reed_solomon, symbols};
use crate::tasks::working::field::rolls::roll_symbols;
use crate::tasks::working::field::syndromes::backwards;
use crate::tasks::working::field::view::{ShowsField, coefficients, named};
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

pub const TASK: Task = Task {
    name: "encode",
    skill: "rs-encode",
    title: "Reed–Solomon encoding",
    topic: Topic::Algebraic,
    needs: &["rs-design"],
    keys: &[Key::required("message", "The k message symbols"), FORM],
    code: Some(RS_CODE),
    numbers,
    prepare,
};

fn numbers(draw: &mut Draw) {
    let Ok((code, notation)) = reed_solomon(&draw.given()) else { return };
    let weight = draw.dice.within(code.k.div_ceil(2).max(2)..=code.k);
    let message = roll_symbols(draw.dice, &code.field, code.k, weight);
    draw.set("message", notation.write_word(&notation.word(&message, code.k)));
    let form = if draw.dice.one_in(4) { "non-systematic" } else { "systematic" };
    draw.set("form", form);
}

fn prepare(given: &Given) -> Result<Exercise> {
    let (code, notation) = reed_solomon(given)?;
    let message = symbols(given, "message", &notation, code.k)?;
    let systematic = is_systematic(given)?;
    let statement = format!(
        "Encode the message ({}) in {}systematic form.",
        notation.show_word(&notation.word(&message, code.k)),
        if systematic { "" } else { "non-" }
    );
    Ok(Exercise::new(statement, move |work| {
        let own = work.recall(KEPT_GENERATOR, &FieldPolynomial(notation.clone()));
        let generator = own.unwrap_or_else(|| code.generator.clone());
        let encoding = Encoding { code: &code, notation: &notation, message: &message, generator };
        if systematic { encoding.by_division(work) } else { encoding.by_product(work) }
    }))
}

struct Encoding<'a> {
    code: &'a ReedSolomon,
    notation: &'a FieldNotation,
    message: &'a FieldPoly,
    generator: FieldPoly,
}

impl Encoding<'_> {
    fn format(&self, len: usize) -> SymbolWord {
        SymbolWord { notation: self.notation.clone(), len }
    }

    fn codeword(&self, poly: &FieldPoly) -> Vec<Element> {
        self.notation.word(poly, self.code.n)
    }

    /// Asks for x^`shift`·m(x), which is called `name`.
    fn message_polynomial(
        &self,
        work: &mut Work,
        step: &str,
        name: &str,
        shift: usize,
    ) -> FieldPoly {
        let Self { notation, message, code, .. } = *self;
        let convention = notation.convention;
        let shifted = message.shifted(shift);

        work.step(step, FieldPolynomial(notation.clone()), shifted.clone())
            .shares("shifted message", (message, shift))
            .effort(Effort::Glance)
            .wording(|| {
                let leftmost = convention.power(convention.order.power_at(0, code.k));
                let raise = if shift == 0 {
                    String::new()
                } else {
                    format!(" Then raise every power by {shift}.")
                };
                Wording::new(name, format!("Write {name} as a polynomial.")).hints(
                    "The message symbols are the coefficients of the message polynomial.",
                    format!("The leftmost symbol multiplies {leftmost}.{raise}"),
                    format!("{name} = {}.", notation.show_poly(&shifted)),
                )
            })
            .slip(Slip::NoShift, || message.clone())
            .slip(Slip::WrongEnd, || backwards(message, code.k).shifted(shift))
            .ask()
    }

    fn by_division(&self, work: &mut Work) {
        let Self { code, notation, message, ref generator } = *self;
        let field = &code.field;
        let checks = code.n - code.k;
        let x = notation.convention.variable;
        let name = format!("{}m({x})", notation.convention.power(checks));
        let shifted = self.message_polynomial(work, "shifted", &name, checks);
        let rest = self.ask_division(work, &shifted);
        let parity = self.ask_parity(work, &rest);

        let remainder = notation.poly(&parity);
        let high = message.shifted(checks);
        let codeword = self.codeword(&(&high + &remainder));

        work.step("codeword", self.format(code.n), codeword.clone())
            .result()
            .wording(|| {
                let side =
                    if notation.convention.order == Order::HighFirst { "after" } else { "before" };
                Wording::new("codeword", "Write the codeword.").hints(
                    format!(
                        "The codeword is {name} plus the remainder, which makes it a multiple of \
                         g({x})."
                    ),
                    format!(
                        "The check symbols hold the low powers, so they go {side} the message."
                    ),
                    format!(
                        "With the checks {side} the message: {}.",
                        notation.show_word(&codeword)
                    ),
                )
            })
            .recalls(|| [Exhibit::value("checks", notation.show_word(&parity))])
            .slip(Slip::OtherLayout, || self.codeword(&(&remainder.shifted(code.k) + message)))
            .slip(Slip::OtherForm, || self.codeword(&message.times(generator, field)))
            .slip(Slip::NoShift, || self.codeword(&(&high + &message.div_rem(generator, field).1)))
            .ask();
    }

    /// Asks for the rows of `shifted` divided by g(x), and returns what is left.
    fn ask_division(&self, work: &mut Work, shifted: &FieldPoly) -> FieldPoly {
        let division = FieldDivision {
            notation: self.notation.clone(),
            dividend: shifted.clone(),
            generator: self.generator.clone(),
        };
        let mut rests = division.table(work).shares("division of symbols", self.message).ask();
        rests.pop().unwrap_or_else(|| shifted.clone())
    }

    fn ask_parity(&self, work: &mut Work, rest: &FieldPoly) -> Vec<Element> {
        let Self { code, notation, message, ref generator } = *self;
        let field = &code.field;
        let checks = code.n - code.k;
        let parity = notation.word(rest, checks);

        work.step("parity", self.format(checks), parity.clone())
            .shares("check symbols", message)
            .effort(Effort::Glance)
            .wording(|| {
                Wording::new("checks", "Write the check symbols.").hints(
                    "They are the coefficients of the remainder.",
                    format!(
                        "Write all {checks}, {}, with 0 for a missing term.",
                        notation.convention.order_phrase()
                    ),
                    format!("{} gives {}.", notation.show_poly(rest), notation.show_word(&parity)),
                )
            })
            .recalls(|| [Exhibit::value("remainder", notation.show_poly(rest))])
            .slip(Slip::NoShift, || notation.word(&message.div_rem(generator, field).1, checks))
            .ask()
    }

    fn by_product(&self, work: &mut Work) {
        let name = format!("m({})", self.notation.convention.variable);
        let message = self.message_polynomial(work, "message-polynomial", &name, 0);
        let partials = self.ask_partials(work, &message);
        self.ask_sum(work, &partials);
    }

    /// Asks for g(x) times each term of `message`.
    fn ask_partials(&self, work: &mut Work, message: &FieldPoly) -> Vec<FieldPoly> {
        let Self { code, notation, ref generator, .. } = *self;
        let field = &code.field;
        let x = notation.convention.variable;
        let show = |poly: &FieldPoly| notation.show_poly(poly);

        let terms: Vec<FieldPoly> =
            message.terms().rev().map(|(power, factor)| FieldPoly::term(factor, power)).collect();
        let rows: Vec<FieldPoly> = terms.iter().map(|term| term.times(generator, field)).collect();
        let product = |row: usize| Expansion::product(notation, &terms[row], generator);

        work.table("partial-products", FieldPolynomial(notation.clone()), rows.clone())
            .operand_column("term", || terms.iter().map(show))
            .headers(|| [format!("times g({x})")])
            .shares("partial products", self.message)
            .row_working(|row| format!("{}.", product(row).working()))
            .breaks_down(|row| product(row).piece())
            .row_explain(|row, entered| Some(product(row).fault(entered)))
            .wording(|| {
                let lines = terms
                    .iter()
                    .zip(&rows)
                    .map(|(term, row)| format!("{}·g({x}) = {}", show(term), show(row)));
                Wording::new(
                    "products",
                    format!("Multiply g({x}) by each term of m({x}), the highest first."),
                )
                .hints(
                    format!("The codeword is m({x})·g({x}), which is found one term at a time."),
                    format!(
                        "Add the powers of {x}, and add the powers of α mod {}.",
                        field.period()
                    ),
                    join(lines, "\n"),
                )
            })
            .recalls(|| [named(notation, "g", generator)])
            .ask()
    }

    fn ask_sum(&self, work: &mut Work, rows: &[FieldPoly]) {
        let Self { code, notation, .. } = *self;
        let x = notation.convention.variable;
        let show = |poly: &FieldPoly| notation.show_poly(poly);
        let sum = rows.iter().fold(FieldPoly::default(), |sum, row| &sum + row);

        work.step("codeword", self.format(code.n), self.codeword(&sum))
            .result()
            .wording(|| {
                Wording::new("codeword", "Add the products to get the codeword.").hints(
                    format!("Collect the terms that have the same power of {x}."),
                    format!(
                        "Add their coefficients by XOR of the bits in the table. Write all {} \
                         symbols.",
                        code.n
                    ),
                    format!(
                        "c({x}) = {}, which is {}.",
                        show(&sum),
                        notation.show_word(&self.codeword(&sum))
                    ),
                )
            })
            .recalls(|| rows.iter().map(|row| Exhibit::Text(show(row))))
            .shows_field(notation, || coefficients(rows.iter().chain([&sum]).cloned()))
            .breaks_down(|_| Expansion::sum(notation, rows.to_vec()).piece())
            .slip(Slip::OtherForm, || self.codeword(&code.encode(self.message)))
            .ask();
    }
}
