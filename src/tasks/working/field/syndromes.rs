//! Evaluating a word at the generator's roots.

use super::evaluation::Evaluation;
use super::multiplication::Product;
use super::view::{ShowsField, lit_table, met_in_evaluating, named, rules};
use crate::algebra::{Element, FieldPoly};
use crate::codes::algebraic::Decoder;
use crate::notation::FieldNotation;
use crate::notation::text::{join, subscript};
use crate::step::format::Symbol;
use crate::step::{Breakdown, Describe, Exhibit, Slip, TableQuestion, Wording, Work};

pub fn backwards(word: &FieldPoly, n: usize) -> FieldPoly {
    FieldPoly::new((0..n).rev().map(|power| word.coefficient(power)))
}

/// S₁ for the first, whichever root that is taken at.
pub fn name(index: usize) -> String {
    format!("S{}", subscript(index + 1))
}

pub fn exhibit(notation: &FieldNotation, syndromes: &[Element]) -> Exhibit {
    let value = |(index, &syndrome)| format!("{} = {}", name(index), notation.show(syndrome));
    Exhibit::Text(join(syndromes.iter().enumerate().map(value), ", "))
}

/// A received word, to be evaluated at each of the decoder's roots.
pub struct Syndromes<'a> {
    decoder: &'a Decoder,
    notation: &'a FieldNotation,
    received: &'a FieldPoly,
    roots: Vec<Element>,
    values: Vec<Element>,
}

impl<'s> Syndromes<'s> {
    pub fn new(decoder: &'s Decoder, notation: &'s FieldNotation, received: &'s FieldPoly) -> Self {
        let roots = decoder.roots();
        Self { decoder, notation, received, roots, values: decoder.syndromes(received) }
    }

    pub fn table<'w, 'a>(
        &self,
        work: &'w mut Work<'a>,
        step: &str,
    ) -> TableQuestion<'w, 'a, Symbol> {
        let Self { decoder, notation, received, .. } = *self;
        let field = &decoder.field;
        let count = self.roots.len();
        let met =
            || self.roots.iter().flat_map(|&root| met_in_evaluating(notation, received, root));
        let operands = |row: usize| match self.half(row) {
            Some(_) => Vec::new(),
            None => received.terms_at(self.roots[row], field),
        };

        work.table(step, Symbol(notation.clone()), self.values.clone())
            .result()
            .column("", || (0..count).map(name))
            .operand_column("", || (0..count).map(|row| format!("= {}", self.label(row))))
            .wording(|| self.wording())
            .shows(|| [named(notation, "r", received)])
            .shows_field(notation, met)
            .row_shows(|row| {
                let lit = operands(row.min(count - 1));
                [named(notation, "r", received), lit_table(notation, met(), &lit)]
            })
            .row_working(|row| self.line(row.min(count - 1)))
            .breaks_down(|row| self.pieces(row.min(count - 1)))
            .follows(|above| self.half(above.len()).map(|half| field.pow(above[half], 2)))
            .slip(Slip::WrongEnd, || decoder.syndromes(&backwards(received, decoder.n)))
            .row_explain(|row, &entered| Some(self.fault(row, entered)))
    }

    /// In a binary word, S₂ⱼ is the square of Sⱼ.
    fn half(&self, row: usize) -> Option<usize> {
        (self.decoder.binary && row % 2 == 1).then_some(row / 2)
    }

    fn label(&self, row: usize) -> String {
        format!("r({})", self.notation.show(self.roots[row]))
    }

    fn evaluation(&self, row: usize) -> Evaluation {
        Evaluation::new(self.notation, self.received, self.roots[row])
    }

    fn line(&self, row: usize) -> String {
        match self.half(row) {
            Some(half) => {
                let square = Product::raised(self.values[half], 2).working(self.notation);
                format!("{} = {}² = {square}", name(row), name(half))
            }
            None => {
                format!("{} = {} = {}", name(row), self.label(row), self.evaluation(row).outline())
            }
        }
    }

    fn pieces(&self, row: usize) -> Vec<Breakdown> {
        let squared = self.half(row).and_then(|half| {
            let piece = Product::raised(self.values[half], 2).piece(self.notation)?;
            Some(Breakdown { title: format!("{} = {}²", name(row), name(half)), ..piece })
        });
        squared.into_iter().chain(self.evaluation(row).piece("r")).collect()
    }

    fn fault(&self, row: usize, entered: Element) -> String {
        let Self { notation, received, .. } = *self;
        let field = &notation.field;
        let x = notation.convention.variable;
        let root = self.roots[row];

        if let Some(half) = self.half(row) {
            return format!(
                "In a binary word {} is the square of {}. To square, double the power mod {}.",
                name(row),
                name(half),
                field.period()
            );
        }
        let constant = received.coefficient(0);
        if !constant.is_zero() && entered == self.values[row] + constant {
            return format!(
                "Did you leave out the constant term? It stays as it is, whatever {x} is."
            );
        }

        format!(
            "The terms of {} do not add up to {}. Put {} for {x} in each, reduce its power mod \
             {}, and XOR the bits.",
            self.label(row),
            notation.show(entered),
            notation.show(root),
            field.period()
        )
    }

    fn wording(&self) -> Wording {
        let notation = self.notation;
        let x = notation.convention.variable;
        let shortcut = match self.decoder.binary {
            true => " The word is binary, so S₂ = S₁², S₄ = S₂² and so on.",
            false => "",
        };
        let lines = join((0..self.roots.len()).map(|row| self.line(row)), "\n");

        Wording::new("syndromes", "Find the syndromes.").hints(
            format!(
                "A codeword is zero at each root of g({x}), so the value of r({x}) there depends \
                 only on the errors."
            ),
            format!(
                "Put {} for {x} in every term, and add. {}{shortcut}",
                notation.show(self.roots[0]),
                rules(notation)
            ),
            format!("r({x}) = {}\n{lines}", notation.show_poly(self.received)),
        )
    }
}
