//! The Berlekamp–Massey table, one cell at a time.

use super::expansion::Expansion;
use super::formula::Formula;
use super::multiplication::Product;
use super::syndromes;
use crate::algebra::{Element, FieldPoly};
use crate::codes::locator::Iteration;
use crate::notation::FieldNotation;
use crate::notation::text::{join, subscript};
use crate::step::format::{Count, FieldPolynomial};
use crate::step::{Breakdown, Describe, Exercise, Exhibit, Table, Wording, Work};

pub const SKILL: &str = "berlekamp-massey";

/// The finished rows that stay in view. Only the last is needed.
const ROWS_SHOWN: usize = 2;

/// The table as a piece of the locator's step.
pub fn piece(notation: &FieldNotation, syndromes: &[Element], is_binary: bool) -> Breakdown {
    let statement = match is_binary {
        true => "Fill in the Berlekamp–Massey table. A binary code's even rows have d = 0.",
        false => "Fill in the Berlekamp–Massey table.",
    };
    let notation = notation.clone();
    let syndromes = syndromes.to_vec();
    let exercise =
        Exercise::new(statement, move |work| ask(work, &notation, &syndromes, is_binary));
    Breakdown::new("a Berlekamp–Massey table", SKILL, exercise)
}

/// Asks for each row, and last for `locator`. The even rows of a binary code are filled in.
pub fn ask(work: &mut Work, notation: &FieldNotation, syndromes: &[Element], is_binary: bool) {
    let last = syndromes.len() - usize::from(is_binary);
    let mut rows = vec![Iteration::start()];

    for number in 1..=last {
        let above = rows[number - 1].clone();
        if is_binary && number % 2 == 0 {
            rows.push(above.next(Element::ZERO, &notation.field));
            continue;
        }

        let mut row = Row { notation, rows: &rows, above: &above, cells: vec![number.to_string()] };
        let discrepancy = row.ask_discrepancy(work, syndromes);
        let locator = row.ask_locator(work, discrepancy, number == last);
        if number == last {
            return;
        }
        let length = row.ask_length(work, discrepancy);
        let correction = row.ask_correction(work, discrepancy);
        rows.push(Iteration { used: number, discrepancy, locator, length, correction });
    }
}

/// The first syndrome that `locator` does not predict from those before it, as feedback.
pub fn misprediction(
    notation: &FieldNotation,
    syndromes: &[Element],
    locator: &FieldPoly,
) -> String {
    let miss = |index: usize| discrepancy(notation, syndromes, locator, index).value();
    match (locator.degree()..syndromes.len()).find(|&index| !miss(index).is_zero()) {
        Some(index) => format!(
            "A locator makes {} zero, but yours gives {}.",
            in_symbols(locator.degree(), index),
            notation.show(miss(index))
        ),
        None => {
            "A locator of lower degree fits these syndromes, and the shortest is wanted.".into()
        }
    }
}

/// Sⱼ + Λ₁Sⱼ₋₁ + …, where Sⱼ has this index.
fn discrepancy(
    notation: &FieldNotation,
    syndromes: &[Element],
    locator: &FieldPoly,
    index: usize,
) -> Formula {
    let terms = locator.terms().filter(|&(back, _)| back <= index);
    let term =
        |(back, factor): (usize, Element)| Product::of([syndromes[index - back]]).scaled(factor);
    Formula::new(notation, terms.map(term))
}

fn in_symbols(degree: usize, index: usize) -> String {
    let term = |back: usize| match back {
        0 => syndromes::name(index),
        _ => format!("Λ{}{}", subscript(back), syndromes::name(index - back)),
    };
    join((0..=degree.min(index)).map(term), " + ")
}

/// The row in hand.
struct Row<'a> {
    notation: &'a FieldNotation,
    rows: &'a [Iteration],
    above: &'a Iteration,
    /// Those filled in so far.
    cells: Vec<String>,
}

impl Row<'_> {
    /// j, which counts from 1.
    fn number(&self) -> usize {
        self.above.used + 1
    }

    fn table(&self) -> Exhibit {
        let notation = self.notation;
        let x = notation.convention.variable;
        let finished = |row: &Iteration| {
            vec![
                row.used.to_string(),
                if row.used == 0 { "–".into() } else { notation.show(row.discrepancy) },
                notation.show_poly(&row.locator),
                row.length.to_string(),
                notation.show_poly(&row.correction),
            ]
        };

        let shown = &self.rows[self.rows.len().saturating_sub(ROWS_SHOWN)..];
        let in_hand = [&self.cells[..], &["?".to_owned()]].concat();
        let headers = ["j", "d", &format!("Λ({x})"), "L", &format!("C({x})")];
        let table = Table::new(&headers, shown.iter().map(finished).chain([in_hand]));
        Table { lit: vec![(shown.len(), self.cells.len())], ..table }.into()
    }

    fn ask_discrepancy(&mut self, work: &mut Work, syndromes: &[Element]) -> Element {
        let Self { notation, above, .. } = *self;
        let number = self.number();
        let sum = in_symbols(above.locator.degree(), above.used);

        let wording =
            Wording::new("d", format!("Row {number}: find d = {sum}, with Λ from above."))
                .unaided(format!("Row {number}: find the discrepancy d."));
        let idea = "The discrepancy says by how much the locator so far misses the next syndrome.";
        let given = [syndromes::exhibit(notation, syndromes), self.table()];
        let found = discrepancy(notation, syndromes, &above.locator, above.used).ask(
            work,
            &format!("discrepancy-{number}"),
            wording,
            idea,
            &given,
        );
        self.cells.push(notation.show(found));
        found
    }

    fn ask_locator(&mut self, work: &mut Work, discrepancy: Element, is_last: bool) -> FieldPoly {
        let Self { notation, above, .. } = *self;
        let number = self.number();
        let x = notation.convention.variable;
        let name = if is_last { "locator".into() } else { format!("locator-{number}") };

        let prompt = format!("Row {number}: add d times the C({x}) above to the Λ({x}) above.");
        let wording =
            Wording::new(format!("Λ({x})"), prompt).unaided(format!("Row {number}: find Λ({x})."));
        let idea = "Adding d·C cancels the discrepancy, and spoils no earlier syndrome.";
        let found = Expansion::sum(notation, [above.locator.clone()])
            .plus(&FieldPoly::new([discrepancy]), &above.correction)
            .question(work, &name, wording, idea, &[self.table()])
            .result_if(is_last)
            .ask();
        self.cells.push(notation.show_poly(&found));
        found
    }

    /// Whether L grows in this row, and why.
    fn growth(&self, discrepancy: Element) -> (bool, String) {
        let doubled = 2 * self.above.length;
        let number = self.number();
        if discrepancy.is_zero() {
            return (false, "d = 0".into());
        }
        match doubled < number {
            true => (true, format!("d is not 0 and 2L = {doubled} is below j = {number}")),
            false => (false, format!("2L = {doubled} is not below j = {number}")),
        }
    }

    fn ask_length(&mut self, work: &mut Work, discrepancy: Element) -> usize {
        let number = self.number();
        let length = self.above.next(discrepancy, &self.notation.field).length;
        let rule = "L becomes j − L if d is not 0 and 2L < j. Otherwise it stays.";

        let found = work
            .step(&format!("length-{number}"), Count, length)
            .wording(|| {
                Wording::new("L", format!("Row {number}: find L. {rule}"))
                    .unaided(format!("Row {number}: find L."))
                    .hints(
                        "L counts the errors that the syndromes so far call for.",
                        "Double the L above, and compare it with this row's j.",
                        format!("Here {}, so L = {length}.", self.growth(discrepancy).1),
                    )
            })
            .recalls(|| [self.table()])
            .explain(|_| Some(format!("Test with the L of the row above. {rule}")))
            .ask();
        self.cells.push(found.to_string());
        found
    }

    fn ask_correction(&self, work: &mut Work, discrepancy: Element) -> FieldPoly {
        let Self { notation, above, .. } = *self;
        let number = self.number();
        let x = notation.convention.variable;
        let (has_grown, why) = self.growth(discrepancy);

        let (factor, source, rule) = match has_grown {
            true => (
                notation.field.pow(discrepancy, -1),
                &above.locator,
                format!("L grew, so C({x}) is {x}/d times the Λ({x}) above"),
            ),
            false => (
                Element::ONE,
                &above.correction,
                format!("L stayed, so C({x}) is {x} times the C({x}) above"),
            ),
        };

        let product = Expansion::product(notation, &FieldPoly::term(factor, 1), source);

        work.step(
            &format!("correction-{number}"),
            FieldPolynomial(notation.clone()),
            product.value(),
        )
        .wording(|| {
            Wording::new(format!("C({x})"), format!("Row {number}: {rule}. Find it."))
                .unaided(format!("Row {number}: find C({x})."))
                .hints(
                    "C keeps the locator from before L last grew, scaled to miss by just 1.",
                    format!("Here {why}. Work out {}.", product.show()),
                    format!("{}.", product.working()),
                )
        })
        .recalls(|| [self.table()])
        .breaks_down(|_| product.piece())
        .explain(|entered| {
            Some(match entered.shifted(1) == product.value() {
                true => format!("Every row also multiplies C by {x}."),
                false => format!("{rule}. {}", product.fault(entered)),
            })
        })
        .ask()
    }
}
