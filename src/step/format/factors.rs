//! A polynomial as a product.

use super::Format;
use crate::algebra::Poly;
use crate::limits;
use crate::notation::prose::without_heading;
use crate::notation::text::{superscript, value_of};
use crate::notation::{Convention, Reading, is_algebraic, read_factors};
use crate::step::Typed;

/// Factors in any order, as a product or a list. The value is ascending, with repeats spelt out.
#[derive(Clone, Copy, Debug)]
pub struct Factors(pub Convention);

fn product(
    factors: &[Poly],
    base: impl Fn(&Poly) -> String,
    power: impl Fn(usize) -> String,
) -> String {
    let repeated = |same: &[Poly]| {
        let times = if same.len() > 1 { power(same.len()) } else { String::new() };
        if same[0].weight() == 1 {
            base(&same[0]) + &times
        } else {
            format!("({}){times}", base(&same[0]))
        }
    };
    if factors.is_empty() { "1".into() } else { factors.chunk_by(Poly::eq).map(repeated).collect() }
}

impl Format for Factors {
    type Value = Vec<Poly>;

    fn read(&self, text: &str) -> Reading<Vec<Poly>> {
        let text = without_heading(text);
        let written = if is_algebraic(text) {
            read_factors(&text.replace(" and ", ", "))?
        } else {
            let list = value_of(text);
            let items = list
                .split([',', ';', '\n', '*', '(', ')', '[', ']'])
                .filter(|item| !item.trim().is_empty());
            items.map(|item| self.0.read_poly(item)).collect::<Reading<_>>()?
        };
        // x³ is x three times, and a factor 1 says nothing.
        let split = |factor: Poly| {
            if factor.weight() == 1 {
                vec![Poly::monomial(1); factor.degree()]
            } else {
                vec![factor]
            }
        };
        if written.iter().map(Poly::degree).sum::<usize>() > 2 * limits::DEGREE {
            return Err("the degree of that product is far too high".into());
        }
        let mut factors: Vec<Poly> = written.into_iter().flat_map(split).collect();
        factors.sort();
        Ok(factors)
    }

    fn write(&self, factors: &Vec<Poly>) -> String {
        product(factors, |factor| self.0.write(factor), |times| format!("^{times}"))
    }

    fn show(&self, factors: &Vec<Poly>) -> String {
        product(factors, |factor| self.0.show(factor), superscript)
    }

    fn typed(&self) -> Typed {
        Typed::Text("a product, such as (x + 1)^2 (x^2 + x + 1)".into())
    }

    fn difference(&self, entered: &Vec<Poly>, right: &Vec<Poly>) -> String {
        let count = |factors: &[Poly], factor: &Poly| {
            factors.iter().filter(|other| *other == factor).count()
        };
        match entered.iter().find(|factor| count(entered, factor) > count(right, factor)) {
            Some(factor) => format!("{} is there too many times.", self.0.show(factor)),
            None => "Those are factors, but their degrees add up to too little. Some may be \
                     repeated."
                .into(),
        }
    }
}
