//! The g(x) that a task starts from, and random codes that have one.

use super::division_faults::quotient_fault;
use super::long_division::{self, as_written};
use super::terms::Terms;
use crate::algebra::Poly;
use crate::given::random_code::template;
use crate::given::{BlockCode, Code, Dice, Family, Fields, Level, Origin};
use crate::notation::Convention;
use crate::notation::text::superscript;
use crate::step::format::Polynomial;
use crate::step::{Describe, Slip, Wording, Work};
use crate::tasks::CodeNeed;

const REMEMBERED: &str = "generator-polynomial";

/// Any code with a g(x). A random one is cyclic, and is given by it.
pub const WITH_GENERATOR: CodeNeed = CodeNeed {
    phrase: "a code with a generator polynomial",
    fits: has_generator,
    random: |_, _| template("cyclic", "generator"),
};

/// A g(x) with no length.
pub const CRC: CodeNeed = CodeNeed {
    phrase: "a CRC",
    fits: |code| matches!(code, Code::Crc(_)),
    random: |_, _| template("crc", "generator"),
};

pub fn has_generator(code: &Code) -> bool {
    code.generator_polynomial().is_some()
}

pub fn has_generator_and_length(code: &Code) -> bool {
    code.block().is_some_and(|code| code.generator_polynomial().is_some())
}

/// n, if the polynomial is xⁿ + 1.
pub fn cycle_length(polynomial: &Poly) -> Option<usize> {
    (polynomial.weight() == 2 && polynomial.coefficient(0)).then(|| polynomial.degree())
}

/// A cyclic code, which from level 2 is sometimes given by h(x).
pub fn by_either_polynomial(dice: &mut Dice, level: Level) -> Fields {
    let is_by_check = level.number() == 2 && dice.one_in(4);
    template("cyclic", if is_by_check { "check-polynomial" } else { "generator" })
}

#[derive(Clone)]
pub struct Generator {
    pub polynomial: Poly,
    pub convention: Convention,
    /// h(x), when the student must find g(x) from it.
    check: Option<Poly>,
}

impl Generator {
    pub fn of(code: &BlockCode) -> Self {
        let polynomial = match &code.origin {
            Origin::Polynomial(generator, _) | Origin::ExtendedGolay(generator, _) => {
                generator.clone()
            }
            _ => Poly::one(),
        };
        let check = match &code.origin {
            Origin::Polynomial(_, Family::FromCheckPolynomial(check)) => Some(check.clone()),
            _ => None,
        };
        Self { polynomial, convention: code.convention, check }
    }

    /// For a code of any length, a CRC included.
    pub fn of_any(code: Option<&Code>, convention: Convention) -> Self {
        match code.and_then(Code::block) {
            Some(block) => Self::of(block),
            None => {
                let polynomial =
                    code.and_then(Code::generator_polynomial).cloned().unwrap_or_else(Poly::one);
                Self { polynomial, convention, check: None }
            }
        }
    }

    /// g(x) to go on with, always of the right degree. It is asked for only where the problem gives
    /// h(x).
    pub fn find(&self, work: &mut Work) -> Poly {
        let Some(check) = &self.check else { return self.polynomial.clone() };
        let format = Polynomial(self.convention);
        let n = check.degree() + self.polynomial.degree();

        // The division is written out once in a problem.
        let quotient = work.recall(REMEMBERED, &format).unwrap_or_else(|| {
            divide_cycle(work, "cycle-division", n, ('h', check), self.convention)
        });
        let found = ask_cofactor(work, 'g', ('h', check), n, &quotient, self.convention, false);
        work.remember(REMEMBERED, &format, &found);
        if found.degree() == self.polynomial.degree() { found } else { self.polynomial.clone() }
    }
}

/// Asks for the rows of xⁿ + 1 divided by a named polynomial, and returns the quotient.
pub fn divide_cycle(
    work: &mut Work,
    step: &str,
    n: usize,
    (name, divisor): (char, &Poly),
    convention: Convention,
) -> Poly {
    let what = format!("{} by {name}({})", convention.show(&Poly::cycle(n)), convention.variable);
    long_division::ask(work, step, &what, &Poly::cycle(n), divisor).quotient
}

/// Asks for the one of g(x) and h(x) that is `wanted`. The step has its name.
pub fn ask_cofactor(
    work: &mut Work,
    wanted: char,
    (known, divisor): (char, &Poly),
    n: usize,
    quotient: &Poly,
    convention: Convention,
    is_result: bool,
) -> Poly {
    let x = convention.variable;
    work.step(&wanted.to_string(), Polynomial(convention), quotient.clone())
        .result_if(is_result)
        .shares("cofactor", wanted)
        .wording(|| {
            let cycle = format!("{x}{} + 1", superscript(n));
            Wording::new(format!("{wanted}({x})"), format!("Write {wanted}({x}).")).hints(
                format!("In a cyclic code of length n, g({x})h({x}) = {x}ⁿ + 1."),
                format!(
                    "{wanted}({x}) is the quotient of {cycle} by {known}({x}). Its last bit is \
                     the constant term."
                ),
                format!(
                    "The quotient is {}, so {wanted}({x}) = {}.",
                    as_written(quotient),
                    convention.show(quotient)
                ),
            )
        })
        .shows(|| [long_division::on_top(quotient)])
        .breaks_down(|_| Terms::in_division(quotient, convention).polynomial_piece())
        .explain(|entered| Some(quotient_fault(entered, &Poly::cycle(n), divisor, convention)))
        .slip(Slip::QuotientForRemainder, Poly::zero)
        .slip(Slip::Reversed, || quotient.reciprocal())
        .ask()
}
