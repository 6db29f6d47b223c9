//! Long division of polynomials over the field.

use super::expansion::Expansion;
use super::inversion::Quotient;
use super::view::{ShowsField, lit_table, met_in_dividing, named, rules};
use crate::algebra::{DivisionRow, FieldPoly};
use crate::notation::FieldNotation;
use crate::notation::text::join;
use crate::step::format::FieldPolynomial;
use crate::step::{Breakdown, Describe, Exercise, Exhibit, Slip, TableQuestion, Wording, Work};

const SKILL: &str = "rs-encode";

/// A polynomial to be divided by a generator.
#[derive(Clone)]
pub struct FieldDivision {
    pub notation: FieldNotation,
    pub dividend: FieldPoly,
    pub generator: FieldPoly,
}

impl FieldDivision {
    /// The step `division`, which has a row for what is left after each subtraction.
    pub fn table<'w, 'a>(&self, work: &'w mut Work<'a>) -> TableQuestion<'w, 'a, FieldPolynomial> {
        let Self { notation, dividend, generator } = self;
        let field = &notation.field;
        let x = notation.convention.variable;
        let rows = dividend.division_rows(generator, field);
        let rests: Vec<FieldPoly> = rows.iter().map(|row| row.rest.clone()).collect();
        let before =
            |row: usize| row.checked_sub(1).map_or(Some(dividend), |above| rests.get(above));
        let subtraction = |row: usize| self.subtraction(before(row)?);
        let met = || met_in_dividing(notation, dividend, generator);

        work.table("division", FieldPolynomial(notation.clone()), rests.clone())
            .preset(dividend)
            .late_column("add", || {
                let multiple =
                    |row: &DivisionRow| format!("{}·g({x})", notation.show_poly(&row.term));
                [String::new()].into_iter().chain(rows.iter().map(multiple))
            })
            .headers(|| ["what is left"])
            .wording(|| self.wording(&rows))
            .recalls(|| [named(notation, "g", generator)])
            .shows_field(notation, met)
            .row_shows(|row| {
                let added = subtraction(row).map(|sum| sum.addends()).unwrap_or_default();
                [named(notation, "g", generator), lit_table(notation, met(), &added)]
            })
            .row_working(|row| rows.get(row).map(|row| self.line(row)).unwrap_or_default())
            .breaks_down(|row| before(row).and_then(|rest| self.row_piece(rest)))
            .follows(|above| Some(above.last()?.division_row(generator, field)?.rest))
            .row_slip(Slip::AddedPowers, |above| {
                let rest = above.last().unwrap_or(dividend);
                self.subtraction(rest).map(|sum| sum.by_adding_powers().truncated(rest.degree()))
            })
            .row_explain(|row, entered| {
                if *entered == rows[row].subtracted {
                    return Some(format!(
                        "That is the multiple of g({x}). Add it to the row above."
                    ));
                }
                if entered.degree() >= before(row)?.degree() {
                    return Some(
                        "The top term must cancel, so the degree falls in each row.".into(),
                    );
                }
                Some(subtraction(row)?.fault(entered))
            })
    }

    /// What makes the row after `rest`.
    fn subtraction(&self, rest: &FieldPoly) -> Option<Expansion> {
        let row = rest.division_row(&self.generator, &self.notation.field)?;
        Some(Expansion::sum(&self.notation, [rest.clone()]).plus(&row.term, &self.generator))
    }

    fn line(&self, row: &DivisionRow) -> String {
        let x = self.notation.convention.variable;
        let [term, multiple, rest] =
            [&row.term, &row.subtracted, &row.rest].map(|poly| self.notation.show_poly(poly));
        format!("Add {term}·g({x}) = {multiple}. That leaves {rest}.")
    }

    fn wording(&self, rows: &[DivisionRow]) -> Wording {
        let notation = &self.notation;
        let x = notation.convention.variable;
        let first = rows.first().map(|row| notation.show_poly(&row.term)).unwrap_or_default();
        let prompt =
            format!("Divide by g({x}). In each row, cancel the top term and write what is left.");

        Wording::new("division", prompt).hints(
            format!(
                "Add the multiple of g({x}) that has the same top term, until the degree is below \
                 that of g({x})."
            ),
            format!("Begin with {first}·g({x}). {}", rules(notation)),
            join(rows.iter().map(|row| self.line(row)), "\n"),
        )
    }

    fn row_piece(&self, rest: &FieldPoly) -> Option<Breakdown> {
        let notation = &self.notation;
        let row = rest.division_row(&self.generator, &notation.field)?;
        let statement = format!(
            "Cancel the top term of {} with a multiple of g({}).",
            notation.show_poly(rest),
            notation.convention.variable
        );

        let division = Self { dividend: rest.clone(), ..self.clone() };
        let exercise = Exercise::new(statement, move |work| division.ask_first_row(work, &row));
        Some(Breakdown::new("one subtraction", SKILL, exercise))
    }

    fn ask_first_row(&self, work: &mut Work, row: &DivisionRow) {
        let Self { notation, dividend, generator } = self;
        let x = notation.convention.variable;
        let show = |poly: &FieldPoly| notation.show_poly(poly);
        let top = |poly: &FieldPoly| poly.coefficient(poly.degree());
        let [wanted, own] =
            [dividend, generator].map(|poly| show(&FieldPoly::term(top(poly), poly.degree())));
        let factor = Quotient::new(notation, top(dividend), top(generator));

        let term = work
            .step("quotient-term", FieldPolynomial(notation.clone()), row.term.clone())
            .wording(|| {
                Wording::new("term", format!("Which term, times {own}, makes {wanted}?")).hints(
                    format!(
                        "The multiple of g({x}) must have the same top term, so that they cancel."
                    ),
                    format!("Divide the coefficients, and subtract the powers of {x}."),
                    format!("{wanted}/{own} = {}.", show(&row.term)),
                )
            })
            .recalls(|| [named(notation, "g", generator)])
            .breaks_down(|_| factor.piece())
            .explain(|_| {
                Some(format!(
                    "That times {own} is not {wanted}. Check the coefficient and the power."
                ))
            })
            .ask();

        let wording = Wording::new("multiple", format!("Multiply g({x}) by {}.", show(&term)));
        let idea = "Every term is multiplied, in its coefficient and in its power.";
        let multiple = Expansion::product(notation, &term, generator)
            .question(work, "multiple", wording, idea, &[named(notation, "g", generator)])
            .ask();

        let addends = [dividend, &multiple].map(|poly| Exhibit::Text(show(poly)));
        let wording = Wording::new("left", "Add the two, and write what is left.");
        Expansion::sum(notation, [dividend.clone(), multiple])
            .question(work, "rest", wording, "In this field, subtracting is adding.", &addends)
            .result()
            .ask();
    }

    /// The whole division as a piece of a step that wants its quotient.
    pub fn quotient_piece(self) -> Option<Breakdown> {
        let rows = self.dividend.division_rows(&self.generator, &self.notation.field);
        let terms: Vec<FieldPoly> = rows.into_iter().map(|row| row.term).collect();
        if terms.is_empty() {
            return None;
        }

        let x = self.notation.convention.variable;
        let statement = format!("Divide {} by g({x}).", self.notation.show_poly(&self.dividend));

        let exercise = Exercise::new(statement, move |work| {
            self.table(work).ask();

            let used = join(terms.iter().map(|term| self.notation.show_poly(term)), ", ");
            let given = [Exhibit::Text(format!("g({x}) was multiplied by {used}."))];
            let wording = Wording::new("quotient", "Write the quotient.");
            let idea = "The quotient has a term for each row of the division.";
            Expansion::sum(&self.notation, terms.clone())
                .question(work, "quotient", wording, idea, &given)
                .result()
                .ask();
        });
        Some(Breakdown::new("long division", SKILL, exercise))
    }
}
