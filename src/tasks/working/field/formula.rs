//! A sum of products of elements, which is what most working in a field comes down to.

use super::addition;
use super::multiplication::Product;
use super::view::{ShowsField, lit_table, rules, show_sum};
use crate::algebra::Element;
use crate::notation::FieldNotation;
use crate::notation::text::join;
use crate::step::format::LonePower;
use crate::step::{Breakdown, Describe, Exercise, Exhibit, Slip, TableQuestion, Wording, Work};

const SLIPS: [Slip; 3] = [Slip::AddedPowers, Slip::MultipliedPowers, Slip::WrongModulus];

#[derive(Clone)]
pub struct Formula {
    notation: FieldNotation,
    terms: Vec<Product>,
}

impl Formula {
    pub fn new(notation: &FieldNotation, terms: impl IntoIterator<Item = Product>) -> Self {
        Self { notation: notation.clone(), terms: terms.into_iter().collect() }
    }

    pub fn terms(&self) -> &[Product] {
        &self.terms
    }

    /// The value of each term.
    pub fn addends(&self) -> Vec<Element> {
        self.terms.iter().map(|term| term.value(&self.notation.field)).collect()
    }

    pub fn value(&self) -> Element {
        self.addends().into_iter().sum()
    }

    /// The elements that are looked up in the table.
    pub fn met(&self) -> Vec<Element> {
        self.addends().into_iter().chain([self.value()]).collect()
    }

    /// Whether it can be read off, with nothing to multiply or add.
    pub fn is_immediate(&self) -> bool {
        self.terms.len() < 2 && self.terms.iter().all(Product::is_immediate)
    }

    pub fn show(&self) -> String {
        match self.terms.is_empty() {
            true => "0".into(),
            false => join(self.terms.iter().map(|term| term.show(&self.notation)), " + "),
        }
    }

    /// `α·α² + α⁵ = α³ + α⁵ = 011 ⊕ 111 = 100 = α²`.
    pub fn working(&self) -> String {
        if let [term] = &self.terms[..] {
            return term.working(&self.notation);
        }
        let sum = addition::working(&self.notation, &self.addends());
        match self.show() == show_sum(&self.notation, &self.addends()) {
            true => sum,
            false => format!("{} = {sum}", self.show()),
        }
    }

    /// What a slip gives, if it is one that this formula can show.
    pub fn mistaken(&self, slip: Slip) -> Option<Element> {
        let field = &self.notation.field;
        match &self.terms[..] {
            [term] => term.mistaken(slip, field).filter(|_| !term.is_immediate()),
            _ if slip == Slip::AddedPowers => {
                Some(addition::by_adding_powers(field, &self.addends()))
            }
            _ => None,
        }
    }

    /// Why `entered` is not its value.
    pub fn fault(&self, entered: Element) -> String {
        let notation = &self.notation;
        if let [term] = &self.terms[..] {
            return term.rule(&notation.field);
        }

        let is_left_out = |addend: &Element| self.value() + *addend == entered;
        if self.terms.len() == 2 && self.addends().iter().any(is_left_out) {
            return "That is just one of the two terms. Add the other to it.".into();
        }
        match self.terms.iter().all(Product::is_immediate) {
            true => addition::fault(notation, entered),
            false => format!(
                "The terms do not add up to {}. Make each one a single power first. {}",
                notation.show(entered),
                rules(notation)
            ),
        }
    }

    pub fn piece(&self) -> Option<Breakdown> {
        if let [term] = &self.terms[..] {
            return term.piece(&self.notation);
        }
        if self.terms.iter().all(Product::is_immediate) {
            return addition::piece(&self.notation, &self.addends());
        }

        let formula = self.clone();
        let statement = format!("Find {}.", self.show());
        let exercise = Exercise::new(statement, move |work| formula.ask_by_terms(work));
        Some(Breakdown::new("multiply, then add", addition::SKILL, exercise))
    }

    fn ask_by_terms(&self, work: &mut Work) {
        let notation = &self.notation;
        let terms: Vec<Self> =
            self.terms.iter().map(|term| Self::new(notation, [term.clone()])).collect();

        let wording = Wording::new("terms", "Write each term as one power of α, or 0.");
        let idea = "Products come before sums.";
        let values = table(work, "term-values", notation, &terms, wording, idea)
            .column("term", || terms.iter().map(Self::show))
            .ask();

        let sum = Self::new(notation, values.into_iter().map(|value| Product::of([value])));
        let wording = Wording::new("sum", "Add the terms.");
        sum.ask(work, "sum", wording, "Elements add as their bits do.", &[]);
    }

    /// Asks for its value as one step of some longer working, with `given` in view.
    pub fn ask(
        &self,
        work: &mut Work,
        name: &str,
        wording: Wording,
        idea: &str,
        given: &[Exhibit],
    ) -> Element {
        let notation = &self.notation;
        let operands = Exhibit::value(&wording.label, self.show());

        let mut question = work
            .step(name, LonePower(notation.clone()), self.value())
            .wording(|| wording.hints(idea, rules(notation), format!("{}.", self.working())))
            .recalls(|| given.to_vec())
            .shows(|| (!self.is_immediate()).then_some(operands))
            .shows_field(notation, || self.met())
            .breaks_down(|_| self.piece());

        for slip in SLIPS {
            question = question.slips(slip, || self.mistaken(slip));
        }
        question.explain(|&entered| Some(self.fault(entered))).ask()
    }
}

/// A table with a row for the value of each formula. The caller adds the columns.
pub fn table<'w, 'a>(
    work: &'w mut Work<'a>,
    name: &str,
    notation: &FieldNotation,
    rows: &[Formula],
    wording: Wording,
    idea: &str,
) -> TableQuestion<'w, 'a, LonePower> {
    let met = || rows.iter().flat_map(Formula::met);
    let lines = || join(rows.iter().map(Formula::working), "\n");

    let mut question = work
        .table(name, LonePower(notation.clone()), rows.iter().map(Formula::value).collect())
        .wording(|| wording.hints(idea, rules(notation), lines()))
        .headers(|| ["value"])
        .row_working(|row| format!("{}.", join(rows.get(row).map(Formula::working), "")))
        .breaks_down(|row| rows.get(row).and_then(Formula::piece));
    if rows.iter().any(|row| row.terms.len() > 1) {
        question = question.shows_field(notation, met).row_shows(|row| {
            [lit_table(notation, met(), &rows.get(row).map(Formula::addends).unwrap_or_default())]
        });
    }
    for slip in SLIPS {
        question = question.row_slip(slip, |above| rows[above.len()].mistaken(slip));
    }
    question.row_explain(|row, &entered| Some(rows[row].fault(entered)))
}
