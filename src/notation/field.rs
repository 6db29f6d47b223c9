//! Elements of GF(2^m), words of them, and polynomials over the field.

use super::field_algebra::{has_variable, prepared, read_algebra};
use super::text::{join, superscript, tidy};
use super::{Convention, Order, Reading};
use crate::algebra::{Bits, Element, Field, FieldPoly, Poly};

/// A field as one course writes it.
#[derive(Clone, Debug)]
pub struct FieldNotation {
    pub field: Field,
    pub convention: Convention,
}

impl FieldNotation {
    pub fn new(field: &Field, convention: Convention) -> Self {
        // The letter a is taken by the field.
        let variable =
            if "aAαΑ".contains(convention.variable) { 'x' } else { convention.variable };
        Self { field: field.clone(), convention: Convention { variable, ..convention } }
    }

    /// An element as printed: `α³`.
    pub fn show(&self, element: Element) -> String {
        self.spelt(element, 'α', superscript)
    }

    /// An element as typed: `a^3`.
    pub fn write(&self, element: Element) -> String {
        self.spelt(element, 'a', |power| format!("^{power}"))
    }

    fn spelt(&self, element: Element, letter: char, raised: fn(usize) -> String) -> String {
        match self.field.log(element) {
            None => "0".into(),
            Some(0) => "1".into(),
            Some(1) => letter.into(),
            Some(power) => format!("{letter}{}", raised(power)),
        }
    }

    /// The coefficients of the element as a polynomial in α.
    pub fn bits(&self, element: Element) -> Bits {
        self.convention.order.word(&element.to_poly(), self.field.degree())
    }

    pub fn show_word(&self, word: &[Element]) -> String {
        join(word.iter().map(|&symbol| self.show(symbol)), " ")
    }

    pub fn write_word(&self, word: &[Element]) -> String {
        join(word.iter().map(|&symbol| self.write(symbol)), " ")
    }

    /// `x² + α⁴x + α³`.
    pub fn show_poly(&self, poly: &FieldPoly) -> String {
        self.terms(poly, "", |element| self.show(element), |power| self.convention.power(power))
    }

    /// `x^2 + a^4 x + a^3`.
    pub fn write_poly(&self, poly: &FieldPoly) -> String {
        let power = |power| self.convention.write(&Poly::monomial(power));
        self.terms(poly, " ", |element| self.write(element), power)
    }

    fn terms(
        &self,
        poly: &FieldPoly,
        gap: &str,
        element: impl Fn(Element) -> String,
        power: impl Fn(usize) -> String,
    ) -> String {
        let term = |term| match term {
            (0, coefficient) => element(coefficient),
            (exponent, Element::ONE) => power(exponent),
            (exponent, coefficient) => format!("{}{gap}{}", element(coefficient), power(exponent)),
        };
        match self.convention.order {
            _ if poly.is_zero() => "0".into(),
            Order::LowFirst => join(poly.terms().map(term), " + "),
            Order::HighFirst => join(poly.terms().rev().map(term), " + "),
        }
    }

    /// The lowest `len` coefficients, as written.
    pub fn word(&self, poly: &FieldPoly, len: usize) -> Vec<Element> {
        (0..len).map(|index| poly.coefficient(self.convention.order.power_at(index, len))).collect()
    }

    pub fn poly(&self, word: &[Element]) -> FieldPoly {
        FieldPoly::new(
            (0..word.len()).map(|power| word[self.convention.order.power_at(power, word.len())]),
        )
    }

    /// Reads a power of α, an integer, the element's m bits, or arithmetic on those.
    pub fn read(&self, written: &str) -> Reading<Element> {
        let text = prepared(written)?;
        let is_list = tidy(written).contains(',');
        if is_list || has_variable(&text) {
            return Err("one element is wanted here, such as 0, 1 or a^3".into());
        }
        // As an integer, m binary digits would start with 0 or be too large for the field.
        if text.len() == self.field.degree()
            && text.bytes().all(|digit| matches!(digit, b'0' | b'1'))
        {
            let poly = self.convention.read_poly(&text)?;
            return Ok(poly.powers().map(|power| self.field.powers()[power]).sum());
        }
        read_algebra(&text, &self.field).map(|constant| constant.coefficient(0))
    }

    /// Whether `text` ends by naming `element` as 0 or as its own power of α.
    pub fn is_lone_power(&self, text: &str, element: Element) -> bool {
        let bare = prepared(text).unwrap_or_default().replace([' ', '^', '(', ')', '.'], "");
        bare == self.write(element).replace('^', "")
            || self.field.log(element).is_some_and(|power| bare == format!("a{power}"))
    }

    /// Reads elements with spaces or commas between them.
    pub fn read_list(&self, text: &str) -> Reading<Vec<Element>> {
        let items = items(&prepared(text)?);
        if items.is_empty() {
            return Err(
                "there are no symbols here: type them with spaces between, as in 1 0 a^3".into()
            );
        }
        items.iter().map(|item| self.read(item)).collect()
    }

    /// Reads algebra, or the coefficients in this convention's order.
    pub fn read_poly(&self, text: &str) -> Reading<FieldPoly> {
        let text = prepared(text)?;
        if has_variable(&text) || items(&text).len() == 1 {
            return read_algebra(&text, &self.field);
        }
        self.read_list(&text).map(|word| self.poly(&word))
    }

    /// Reads symbols as they stand, or a polynomial as a word of at least `len` symbols.
    pub fn read_word(&self, text: &str, len: usize) -> Reading<Vec<Element>> {
        if !has_variable(&prepared(text)?) {
            return self.read_list(text);
        }
        let poly = self.read_poly(text)?;
        Ok(self.word(&poly, len.max(poly.degree() + 1)))
    }
}

/// Splits a list. Spaces around an operator or within brackets do not split, so `a + 1` is one
/// item.
fn items(text: &str) -> Vec<String> {
    let is_enclosed = |inner: &&str| {
        let mut depths = inner.chars().scan(0, |depth, c| {
            *depth += i32::from(c == '(') - i32::from(c == ')');
            Some(*depth)
        });
        depths.all(|depth| depth >= 0)
    };
    let inner = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).filter(is_enclosed);
    let mut items: Vec<String> = Vec::new();
    let pieces = inner.unwrap_or(text).split([' ', '\n', ',', ';', '|']);
    for piece in pieces.filter(|piece| !matches!(*piece, "" | "&")) {
        match items.last_mut() {
            Some(last)
                if last.ends_with(['+', '-', '^', '*', '/', '('])
                    || piece.starts_with(['+', '^', '*', '/', ')']) =>
            {
                last.push_str(piece)
            }
            _ => items.push(piece.into()),
        }
    }
    items
}

#[cfg(test)]
mod tests {
    use super::*;

    fn gf16(order: Order) -> FieldNotation {
        FieldNotation::new(
            &Field::with_degree(4).unwrap(),
            Convention { order, ..Convention::default() },
        )
    }

    #[test]
    fn an_element_is_read_in_every_spelling() {
        let notation = gf16(Order::HighFirst);
        let spellings = "a^3|α³|α3|alpha^3|Alpha3|A**3|$\\\
                         alpha^{3}$|a^-12|α⁻¹²|a^(-12)|a^18|8|1000|S1 = a^3|a^14 + \
                         1|a*a^2|a^5/a^2|(a^6)^3";
        for text in spellings.split('|') {
            assert_eq!(notation.read(text), Ok(Element(8)), "{text}");
        }
        assert_eq!(gf16(Order::LowFirst).read("0001"), Ok(Element(8)));
        for text in ["", "16", "a a^2", "1 2", "a, 1", "x", "a^", "1/0", "0^-1", "(a", "a)", "?"] {
            assert!(notation.read(text).is_err(), "{text}");
        }
    }

    #[test]
    fn words_and_polynomials_are_read_in_every_spelling() {
        let notation = gf16(Order::HighFirst);
        let word = [1, 6, 8].map(Element);
        let spellings = "1 a^5 a^3|(1, α⁵, α³)|[1 6 8]|c = 1 a^2 + a a3|1 (a^2 + a) 8|x^2 + a^5 x \
                         + a^3|α³+α⁵X+X²|x2+6x+8|(x + a)(x + a^2)|g(z) = z^2 - a5*z - a3|x^2 + x \
                         a^5 + a^{3}";
        for text in spellings.split('|') {
            assert_eq!(notation.read_word(text, 3).as_deref(), Ok(&word[..]), "{text}");
            assert_eq!(notation.read_poly(text), Ok(notation.poly(&word)), "{text}");
        }
        assert_eq!(notation.read_poly("1 + ax"), Ok(FieldPoly::new([1, 2].map(Element))));
        let long = ["(".repeat(5000), "(x+1)^255+".repeat(1500) + "1", "1 ".repeat(99_999)];
        for text in ["x + y", "x^256", "x^-1", "1/x", "x^99999999999999999999"]
            .map(String::from)
            .iter()
            .chain(&long)
        {
            assert!(notation.read_poly(text).is_err(), "{text}");
        }
    }

    #[test]
    fn what_is_written_reads_back() {
        for notation in [Order::HighFirst, Order::LowFirst].map(gf16) {
            for value in (0..4096u32).step_by(13) {
                let word = [0, 4, 8].map(|shift| Element((value >> shift & 15) as u8));
                let poly = notation.poly(&word);
                assert_eq!(notation.read_poly(&notation.show_poly(&poly)).as_ref(), Ok(&poly));
                assert_eq!(notation.read_poly(&notation.write_poly(&poly)), Ok(poly));
                assert_eq!(
                    notation.read_list(&notation.show_word(&word)).as_deref(),
                    Ok(&word[..])
                );
            }
        }
    }
}
