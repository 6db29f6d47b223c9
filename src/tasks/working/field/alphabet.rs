//! Words of bits and words of symbols, behind one face for the decoder.

use crate::algebra::{Bits, Element, FieldPoly};
use crate::notation::{Convention, FieldNotation};
use crate::step::format::{Format, SymbolWord, Word};

pub type Written<A> = <<A as Alphabet>::Format as Format>::Value;

pub trait Alphabet {
    type Format: Format;
    const NOUN: &str;

    fn format(&self, len: usize) -> Self::Format;
    fn written(&self, poly: &FieldPoly, len: usize) -> Written<Self>;
    fn polynomial(&self, word: &Written<Self>) -> FieldPoly;

    fn shown(&self, poly: &FieldPoly, len: usize) -> String {
        self.format(len).show(&self.written(poly, len))
    }
}

impl Alphabet for Convention {
    type Format = Word;
    const NOUN: &str = "bit";

    fn format(&self, len: usize) -> Word {
        Word::new(len).or_polynomial(*self)
    }

    fn written(&self, poly: &FieldPoly, len: usize) -> Bits {
        self.order.word(&poly.support(), len)
    }

    fn polynomial(&self, word: &Bits) -> FieldPoly {
        FieldPoly::from(&self.order.poly(word))
    }
}

impl Alphabet for FieldNotation {
    type Format = SymbolWord;
    const NOUN: &str = "symbol";

    fn format(&self, len: usize) -> SymbolWord {
        SymbolWord { notation: self.clone(), len }
    }

    fn written(&self, poly: &FieldPoly, len: usize) -> Vec<Element> {
        self.word(poly, len)
    }

    fn polynomial(&self, word: &Vec<Element>) -> FieldPoly {
        self.poly(word)
    }
}
