//! Answers over GF(2^m).

use super::{Format, rows};
use crate::algebra::{Element, FieldPoly};
use crate::notation::prose::without_heading;
use crate::notation::text::{counted, join, values_of};
use crate::notation::{FieldNotation, Mention, Reading, Subject, read_integers, read_statement};
use crate::step::Typed;

/// What this reader reads, as the subject of a statement.
struct OverField<R>(R);

impl<V: Clone + PartialEq, R: Fn(&str) -> Reading<V>> Subject for OverField<R> {
    type Value = V;

    fn value(&self, text: &str) -> Reading<V> {
        self.0(text)
    }

    fn settle(&self, earlier: &Mention<V>, later: &Mention<V>) -> Option<V> {
        // Arithmetic that goes wrong is a wrong answer, and not two answers.
        let is_working = earlier.text.contains(['+', '*', '/', '(']);
        (is_working || earlier.value == later.value).then(|| later.value.clone())
    }
}

/// One element.
#[derive(Clone, Debug)]
pub struct Symbol(pub FieldNotation);

impl Format for Symbol {
    type Value = Element;

    fn read(&self, text: &str) -> Reading<Element> {
        read_statement(&OverField(|text: &str| self.0.read(text)), text)
    }

    /// Only syndromes are sure to be listed by their subscripts.
    fn rows(&self, text: &str, wanted: usize) -> Reading<Vec<String>> {
        if without_heading(text).trim_start_matches([' ', '$', '(', '[']).starts_with(['s', 'S']) {
            rows::by_subscript(self, text, wanted)
        } else {
            Ok(rows::as_typed(self, text, wanted))
        }
    }

    fn write(&self, element: &Element) -> String {
        self.0.write(*element)
    }

    fn show(&self, element: &Element) -> String {
        self.0.show(*element)
    }

    fn typed(&self) -> Typed {
        Typed::Text("an element, such as a^3".into())
    }

    fn difference(&self, _: &Element, _: &Element) -> String {
        "That is not right. Multiply by adding powers, and add by XOR of the bits.".into()
    }

    fn is_trivial(&self, element: &Element) -> bool {
        element.is_zero()
    }

    fn spellings(&self, element: &Element) -> Vec<String> {
        vec![self.write(element), self.show(element), element.0.to_string()]
    }
}

/// One element as 0 or a reduced power of α, where arithmetic would only repeat the question.
#[derive(Clone, Debug)]
pub struct LonePower(pub FieldNotation);

impl Format for LonePower {
    type Value = Element;

    fn read(&self, text: &str) -> Reading<Element> {
        let element = Symbol(self.0.clone()).read(text)?;
        if self.0.is_lone_power(text, element) {
            return Ok(element);
        }
        let highest = self.0.field.period() - 1;
        Err(format!("finish it: write 0, 1 or one power of α, from a to a^{highest}"))
    }

    fn write(&self, element: &Element) -> String {
        self.0.write(*element)
    }

    fn show(&self, element: &Element) -> String {
        self.0.show(*element)
    }

    fn typed(&self) -> Typed {
        Typed::Text("a power such as a^3, or 0".into())
    }

    fn is_trivial(&self, element: &Element) -> bool {
        element.is_zero()
    }

    fn spellings(&self, element: &Element) -> Vec<String> {
        vec![self.write(element), self.show(element)]
    }
}

/// A word of `len` symbols, typed as it stands or as a polynomial.
#[derive(Clone, Debug)]
pub struct SymbolWord {
    pub notation: FieldNotation,
    pub len: usize,
}

impl Format for SymbolWord {
    type Value = Vec<Element>;

    fn read(&self, text: &str) -> Reading<Vec<Element>> {
        let word = OverField(|text: &str| self.notation.read_word(text, self.len));
        match read_statement(&word, text)?.as_slice() {
            // A lone element is the constant polynomial.
            &[constant] => Ok(self.notation.word(&FieldPoly::new([constant]), self.len)),
            word => Ok(word.to_vec()),
        }
    }

    fn write(&self, word: &Vec<Element>) -> String {
        self.notation.write_word(word)
    }

    fn show(&self, word: &Vec<Element>) -> String {
        self.notation.show_word(word)
    }

    fn typed(&self) -> Typed {
        Typed::Text("symbols such as 1 0 a^3, or a polynomial".into())
    }

    fn difference(&self, entered: &Vec<Element>, right: &Vec<Element>) -> String {
        let agreeing =
            entered.iter().zip(right).take_while(|(entered, right)| entered == right).count();
        let convention = self.notation.convention;
        let power = convention.order.power_at(agreeing.min(self.len - 1), self.len);
        format!("The symbol at {} is wrong.", convention.power(power))
    }

    fn check_size(&self, word: &Vec<Element>) -> Reading<()> {
        let count = counted(word.len(), "symbol");
        match word.len() {
            len if len < self.len => {
                Err(format!("that has {count}, which is too few: write the zeros too"))
            }
            len if len > self.len => Err(format!("that has {count}, which is too many")),
            _ => Ok(()),
        }
    }

    fn reversed(&self, word: &Vec<Element>) -> Option<Vec<Element>> {
        Some(word.iter().rev().copied().collect())
    }

    fn is_trivial(&self, word: &Vec<Element>) -> bool {
        word.iter().all(|symbol| symbol.is_zero())
    }

    fn spellings(&self, word: &Vec<Element>) -> Vec<String> {
        let polynomial = self.notation.write_poly(&self.notation.poly(word));
        vec![
            self.write(word),
            self.show(word),
            join(word.iter().map(|symbol| symbol.0), " "),
            polynomial,
        ]
    }
}

/// Distinct elements in any order, or `none`. The value ascends by power, after any zero.
#[derive(Clone, Debug)]
pub struct SymbolSet(pub FieldNotation);

impl SymbolSet {
    pub fn of(&self, elements: impl IntoIterator<Item = Element>) -> Vec<Element> {
        let mut set: Vec<Element> = elements.into_iter().collect();
        set.sort_by_key(|&element| self.0.field.log(element));
        set.dedup();
        set
    }
}

impl Format for SymbolSet {
    type Value = Vec<Element>;

    fn read(&self, text: &str) -> Reading<Vec<Element>> {
        if read_integers(text).is_ok_and(|listed| listed.is_empty()) {
            return Ok(Vec::new());
        }
        self.0.read_list(without_heading(&values_of(text))).map(|listed| self.of(listed))
    }

    fn write(&self, set: &Vec<Element>) -> String {
        if set.is_empty() { "none".into() } else { self.0.write_word(set) }
    }

    fn show(&self, set: &Vec<Element>) -> String {
        if set.is_empty() { "none".into() } else { self.0.show_word(set).replace(' ', ", ") }
    }

    fn typed(&self) -> Typed {
        Typed::Text("elements such as a a^3, or none".into())
    }

    fn difference(&self, entered: &Vec<Element>, right: &Vec<Element>) -> String {
        match entered.iter().find(|element| !right.contains(element)) {
            Some(&extra) => format!("{} does not belong.", self.0.show(extra)),
            None => "Something is missing.".into(),
        }
    }

    fn is_trivial(&self, set: &Vec<Element>) -> bool {
        set.is_empty()
    }
}

/// A polynomial with elements for coefficients.
#[derive(Clone, Debug)]
pub struct FieldPolynomial(pub FieldNotation);

impl Format for FieldPolynomial {
    type Value = FieldPoly;

    fn read(&self, text: &str) -> Reading<FieldPoly> {
        read_statement(&OverField(|text: &str| self.0.read_poly(text)), text)
    }

    fn write(&self, poly: &FieldPoly) -> String {
        self.0.write_poly(poly)
    }

    fn show(&self, poly: &FieldPoly) -> String {
        self.0.show_poly(poly)
    }

    fn typed(&self) -> Typed {
        Typed::Text(format!("a polynomial such as a^3 {} + 1", self.0.convention.variable))
    }

    fn difference(&self, entered: &FieldPoly, right: &FieldPoly) -> String {
        match (entered + right).degree() {
            power if power > entered.degree() => {
                "The degree is too low: a higher term is missing.".into()
            }
            0 => "The constant term is wrong.".into(),
            power => format!("The coefficient of {} is wrong.", self.0.convention.power(power)),
        }
    }

    fn is_trivial(&self, poly: &FieldPoly) -> bool {
        poly.is_zero()
    }

    fn spellings(&self, poly: &FieldPoly) -> Vec<String> {
        let written = self.write(poly);
        let backwards = join(written.rsplit(" + "), " + ");
        vec![written.clone(), written.replace(' ', ""), backwards.replace(' ', ""), backwards]
    }
}
