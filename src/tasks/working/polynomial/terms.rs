//! From a word to its polynomial and back, one term at a time.

use crate::algebra::{Bits, Poly};
use crate::notation::text::{counted, join, listed};
use crate::notation::{Convention, Order};
use crate::step::format::{Count, Polynomial, Word};
use crate::step::{Breakdown, Describe, Exercise, Exhibit, Slip, Wording, Work};

const SKILL: &str = "divide";

/// The powers of a polynomial, as they are written.
pub fn in_order(poly: &Poly, order: Order) -> Vec<usize> {
    let mut powers: Vec<usize> = poly.powers().collect();
    if order == Order::HighFirst {
        powers.reverse();
    }
    powers
}

/// A word, and the polynomial that it stands for.
#[derive(Clone)]
pub struct Terms {
    word: Bits,
    /// Of the word. The polynomial is written as the convention says.
    order: Order,
    convention: Convention,
}

impl Terms {
    pub fn of_word(word: &Bits, convention: Convention) -> Self {
        Self { word: word.clone(), order: convention.order, convention }
    }

    /// As it stands in a division, where the highest power is always on the left.
    pub fn in_division(poly: &Poly, convention: Convention) -> Self {
        let order = Order::HighFirst;
        Self { word: order.word(poly, poly.width().max(1)), order, convention }
    }

    fn poly(&self) -> Poly {
        self.order.poly(&self.word)
    }

    fn power_at(&self, index: usize) -> usize {
        self.order.power_at(index, self.word.len())
    }

    fn term_at(&self, index: usize) -> String {
        self.convention.power(self.power_at(index))
    }

    fn order_phrase(&self) -> String {
        Convention { order: self.order, ..self.convention }.order_phrase()
    }

    fn low_end(&self) -> &'static str {
        if self.order == Order::HighFirst { "right" } else { "left" }
    }

    /// Why `entered` is not the word's polynomial.
    pub fn polynomial_fault(&self, entered: &Poly) -> String {
        let x = self.convention.variable;
        let counting = format!("Count the powers from {x}⁰ at the {}.", self.low_end());
        let poly = self.poly();

        match entered.powers().filter(|&power| !poly.coefficient(power)).last() {
            Some(power) if power >= self.word.len() => format!(
                "You have the term {}, but {} do not reach so high. {counting}",
                self.convention.power(power),
                counted(self.word.len(), "bit")
            ),
            Some(power) => format!(
                "You have the term {}, but its bit is 0. {counting}",
                self.convention.power(power)
            ),
            None => format!(
                "You have {}, which is too few: each 1 gives a term, the one at {x}⁰ included.",
                counted(entered.weight(), "term")
            ),
        }
    }

    /// Why `entered`, of the right length, is not the polynomial's word.
    pub fn word_fault(&self, entered: &Bits) -> String {
        format!(
            "Read {}, your bits stand for {}. Each missing power needs a 0 to hold its place.",
            self.order_phrase(),
            self.convention.show(&self.order.poly(entered))
        )
    }

    /// The piece that ends in the polynomial.
    pub fn polynomial_piece(self) -> Option<Breakdown> {
        if self.poly().degree() == 0 {
            return None;
        }
        let statement = format!("Write {} as a polynomial, {}.", self.word, self.order_phrase());
        let exercise = Exercise::new(statement, move |work| self.ask_polynomial(work));
        Some(Breakdown::new("one bit at a time", SKILL, exercise))
    }

    /// The piece that ends in the word.
    pub fn word_piece(self) -> Option<Breakdown> {
        if self.word.len() < 2 {
            return None;
        }
        let shown = self.convention.show(&self.poly());
        let statement = format!("Write {shown} as bits, {}.", self.order_phrase());
        let exercise = Exercise::new(statement, move |work| self.ask_word(work));
        Some(Breakdown::new("one power at a time", SKILL, exercise))
    }

    /// Asks for the word in one step.
    pub fn ask_bits(&self, work: &mut Work) {
        let word = &self.word;
        let shown = self.convention.show(&self.poly());

        work.step("word", Word::new(word.len()), word.clone())
            .result()
            .wording(|| {
                let prompt = format!(
                    "Write that as {}, {}.",
                    counted(word.len(), "bit"),
                    self.order_phrase()
                );
                Wording::new("as bits", prompt).hints(
                    "Each power gets one bit: 1 if its term is there, and 0 if it is missing.",
                    format!("The bit at the {} is the constant term.", self.low_end()),
                    format!("{shown} is {word}."),
                )
            })
            .recalls(|| [Exhibit::Text(shown.clone())])
            .breaks_down(|_| self.clone().word_piece())
            .explain(|entered| Some(self.word_fault(entered)))
            .ask();
    }

    fn ask_powers(&self, work: &mut Work) -> Vec<usize> {
        let ones: Vec<usize> = self.word.ones().collect();
        let powers: Vec<usize> = ones.iter().map(|&index| self.power_at(index)).collect();
        let marked = |index: usize| {
            let after = self.word.slice(index + 1..self.word.len());
            format!("{}[1]{after}", self.word.slice(0..index))
        };
        let end = self.low_end();

        work.table("bit-powers", Count, powers.clone())
            .wording(|| {
                Wording::new("powers", "Which power does each 1 stand for?").hints(
                    format!("The bit at the {end} has power 0, the next has power 1, and so on."),
                    format!("Count the bits to the {end} of each 1. That is its power."),
                    format!("The powers are {}.", listed(&powers)),
                )
            })
            .column("bit", || ones.iter().map(|&index| marked(index)))
            .headers(|| ["power"])
            .row_working(|row| {
                let term = self.term_at(ones[row]);
                format!(
                    "This 1 has {} to its {end}, so it is the term {term}.",
                    counted(powers[row], "bit")
                )
            })
            .row_slip(Slip::OffByOne, |above| [powers[above.len()] + 1])
            .row_slip(Slip::WrongEnd, |above| [self.word.len() - 1 - powers[above.len()]])
            .row_explain(|_, &entered| {
                Some(format!(
                    "A 1 of power {entered} has {} to its {end}. Count them for this one.",
                    counted(entered, "bit")
                ))
            })
            .ask()
    }

    fn ask_polynomial(&self, work: &mut Work) {
        let convention = self.convention;
        let x = convention.variable;
        let powers = self.ask_powers(work);

        work.step("terms", Polynomial(convention), self.poly())
            .result()
            .wording(|| {
                Wording::new("polynomial", "Write the polynomial.").hints(
                    "Each 1 is a term, and a 0 is none.",
                    format!("Write {x} to each power, with + between them. Power 0 is the term 1."),
                    format!("{} stands for {}.", self.word, convention.show(&self.poly())),
                )
            })
            .recalls(|| [Exhibit::Text(format!("Powers: {}", listed(&powers)))])
            .explain(|entered| Some(self.polynomial_fault(entered)))
            .ask();
    }

    fn ask_word(&self, work: &mut Work) {
        let word = &self.word;
        let shown = self.convention.show(&self.poly());

        let bits = work
            .table("coefficients", Word::new(1), word.blocks(1).collect())
            .wording(|| {
                Wording::new("coefficients", "Is each term there? Write 1 if so, and 0 if not.")
                    .hints(
                        "Every power gets a bit, whether its term is there or not.",
                        format!("Look for each term in {shown}."),
                        format!("From the top, the bits are {}.", join(word.blocks(1), ", ")),
                    )
            })
            .column("term", || (0..word.len()).map(|index| self.term_at(index)))
            .headers(|| ["bit"])
            .row_working(|row| match word.get(row) {
                true => format!("The term {} is there, so its bit is 1.", self.term_at(row)),
                false => format!("There is no term {}, so its bit is 0.", self.term_at(row)),
            })
            .row_explain(|row, _| {
                Some(format!(
                    "Look again for the term {} in {shown}. A 1 says that it is there.",
                    self.term_at(row)
                ))
            })
            .ask();

        work.step("word", Word::new(word.len()), word.clone())
            .result()
            .wording(|| {
                Wording::new("word", "Write those bits as one word.").hints(
                    "The word has a bit for each power.",
                    "Read your bits from the top down, and write them from left to right.",
                    format!("{shown} is {word}."),
                )
            })
            .recalls(|| [Exhibit::value("bits", join(&bits, ", "))])
            .explain(|entered| Some(self.word_fault(entered)))
            .ask();
    }
}
