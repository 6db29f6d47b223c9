//! Encoding in the transform domain, where convolution is a product of polynomials.

use std::fmt::Debug;

use super::encoding::{Encoding, codeword};
use super::givens::Encoder;
use super::names::{in_blocks, in_time_order, input_name, output_name};
use crate::algebra::{Bits, Poly};
use crate::codes::convolutional::{interleave_transforms, output_transforms};
use crate::notation::Convention;
use crate::notation::text::{join, listed, subscript};
use crate::step::format::Polynomial;
use crate::step::{Describe, Exhibit, Slip, Wording, Work};
use crate::tasks::working::polynomial::long_multiplication;

fn generator_name(code: &Encoder, input: usize, output: usize) -> String {
    let input = if code.k() == 1 { String::new() } else { subscript(input + 1) };
    format!("g{input}{}", subscript(output + 1))
}

/// A slip, and what it gives in each row.
type RowSlip<'a> = (Slip, &'a dyn Fn(usize) -> Option<Poly>);

/// Polynomials under their names, such as `g₁(x)`.
pub struct Named {
    names: Vec<String>,
    pub polys: Vec<Poly>,
    /// Of each, if it is one product.
    factors: Vec<[Poly; 2]>,
    convention: Convention,
}

impl Named {
    pub fn new(
        names: impl Iterator<Item = String>,
        polys: Vec<Poly>,
        convention: Convention,
    ) -> Self {
        let names = names.map(|name| format!("{name}({})", convention.variable)).collect();
        Self { names, polys, factors: Vec::new(), convention: in_time_order(convention) }
    }

    fn equations(&self) -> Vec<String> {
        self.names
            .iter()
            .zip(&self.polys)
            .map(|(name, poly)| format!("{name} = {}", self.convention.show(poly)))
            .collect()
    }

    pub fn working(&self) -> String {
        format!("{}.", listed(self.equations()))
    }

    /// A line for each `per_line` of them.
    pub fn exhibits(&self, per_line: usize) -> Vec<Exhibit> {
        self.equations().chunks(per_line).map(|line| Exhibit::Text(line.join(",  "))).collect()
    }

    /// Asks for them in a table, and goes on with the student's. See [`Describe::shares`] for
    /// `operands`.
    pub fn ask(
        self,
        work: &mut Work,
        step: &'static str,
        operands: impl Debug,
        wording: impl Fn(&Self) -> Wording,
        exhibits: impl FnOnce() -> Vec<Exhibit>,
        slip: Option<RowSlip>,
    ) -> Self {
        let method = || wording(&self).idea;
        let question = work
            .table(step, Polynomial(self.convention), self.polys.clone())
            .shares(step, operands)
            .wording(|| wording(&self))
            .recalls(exhibits)
            .column("", || &self.names)
            .row_working(|row| format!("{} That gives {}.", method(), self.equations()[row]))
            .breaks_down(|row| {
                self.factors.get(row).and_then(|[left, right]| {
                    long_multiplication::piece(left, right, self.convention)
                })
            });
        let polys = match slip {
            Some((slip, mistaken)) => question.row_slip(slip, |above| mistaken(above.len())).ask(),
            None => question.ask(),
        };
        Self { polys, ..self }
    }
}

/// The polynomial of the same `len` bits read from the other end.
fn mirrored(poly: &Poly, len: usize) -> Poly {
    Poly::from_powers(poly.powers().map(|power| len - 1 - power))
}

/// The generators as polynomials, one input's after another's.
pub fn ask_generators(work: &mut Work, code: &Encoder, convention: Convention) -> Named {
    let n = code.n();
    let x = convention.variable;
    let polys = code.generators().concat();
    let names = (0..polys.len()).map(|index| generator_name(code, index / n, index % n));
    let wording = |named: &Named| {
        Wording::new("generators", "Write each generator as a polynomial.").hints(
            format!("A tap after a delay of i clocks is the term {x}ⁱ."),
            format!(
                "From the left, a generator's bits stand for {}.",
                listed((0..=code.memory()).map(|i| convention.power(i)))
            ),
            named.working(),
        )
    };
    let backwards = |index: usize| Some(mirrored(polys.get(index)?, code.stages()[index / n] + 1));
    Named::new(names, polys.clone(), convention).ask(
        work,
        "generators",
        (),
        wording,
        Vec::new,
        Some((Slip::WrongEnd, &backwards)),
    )
}

fn ask_message(work: &mut Work, Encoding { code, message, convention, .. }: &Encoding) -> Named {
    let x = convention.variable;
    let polys = code.input_transforms(message);
    let clocks = message.len() / code.k();
    let wording = |named: &Named| {
        let (prompt, dealt) = match code.k() {
            1 => ("Write the message as a polynomial.", String::new()),
            k => (
                "Write each input's bits as a polynomial.",
                format!("Deal the bits to the {k} inputs in turn. "),
            ),
        };
        Wording::new(format!("m({x})"), format!("{prompt} The first bit is the constant term."))
            .hints(
                format!("The bit that enters i clocks after the first is the coefficient of {x}ⁱ."),
                format!(
                    "{dealt}In {} the powers run from {x}⁰ on the left up to {}.",
                    in_blocks(message, code.k()),
                    convention.power(clocks - 1)
                ),
                named.working(),
            )
    };
    let backwards = |input: usize| Some(mirrored(polys.get(input)?, clocks));
    let names = (0..code.k()).map(|input| input_name(code, input));
    Named::new(names, polys.clone(), *convention).ask(
        work,
        "message-polynomial",
        message,
        wording,
        Vec::new,
        Some((Slip::WrongEnd, &backwards)),
    )
}

fn ask_products(work: &mut Work, code: &Encoder, inputs: &Named, generators: &Named) -> Named {
    let n = code.n();
    let convention = inputs.convention;
    let x = convention.variable;
    let rows: Vec<Vec<Poly>> = generators.polys.chunks(n).map(<[Poly]>::to_vec).collect();
    let wording = |named: &Named| {
        let formula = (0..code.k())
            .map(|i| format!("{}({x})·{}({x})", input_name(code, i), generator_name(code, i, 0)));
        let factors = inputs
            .polys
            .iter()
            .zip(&rows)
            .map(|(m, row)| format!("({})({})", convention.show(m), convention.show(&row[0])));
        let prompt = format!(
            "Multiply out each output in full. The first is v₁({x}) = {}.",
            join(formula, " + ")
        );
        Wording::new("products", prompt).unaided("Find the polynomial of each output.").hints(
            "Convolution in time is multiplication of polynomials.",
            format!(
                "v₁({x}) = {}. Multiply term by term. Equal terms cancel in pairs.",
                join(factors, " + ")
            ),
            named.working(),
        )
    };
    let uncancelled = |output: usize| {
        let pairs =
            inputs.polys.iter().zip(&rows).filter_map(|(m, row)| Some((m, row.get(output)?)));
        let powers =
            pairs.flat_map(|(m, g)| m.powers().flat_map(move |a| g.powers().map(move |b| a + b)));
        let mut present = Bits::zeros(2 * crate::limits::DEGREE + 1);
        powers.for_each(|power| present.set(power, true));
        Some(Poly::from_powers(present.ones()))
    };
    let shown = || [inputs.exhibits(code.k()), generators.exhibits(n)].concat();
    let mut products =
        Named::new((0..n).map(output_name), output_transforms(&inputs.polys, &rows), convention);
    if let [message] = &inputs.polys[..] {
        products.factors =
            rows[0].iter().map(|generator| [message.clone(), generator.clone()]).collect();
    }
    products.ask(
        work,
        "products",
        &inputs.polys,
        wording,
        shown,
        Some((Slip::OrForXor, &uncancelled)),
    )
}

pub fn encode(work: &mut Work, encoding: &Encoding) {
    let code = &encoding.code;
    let convention = in_time_order(encoding.convention);
    let n = code.n();
    let x = convention.variable;
    let inputs = ask_message(work, encoding);
    let generators = ask_generators(work, code, convention);
    let products = ask_products(work, code, &inputs, &generators);
    let whole = interleave_transforms(&products.polys);
    let whole = work
        .step("interleaved", Polynomial(convention), whole.clone())
        .shares("interleaved outputs", &encoding.message)
        .wording(|| {
            let term = |j: usize| {
                let delay = if j == 0 { String::new() } else { convention.power(j) + "·" };
                format!("{delay}{}({})", output_name(j), convention.power(n))
            };
            Wording::new(
                format!("c({x})"),
                format!("Interleave the outputs into one polynomial, c({x})."),
            )
            .hints(
                format!(
                    "Each clock fills {n} places of the codeword, and each output has its own \
                     place among them."
                ),
                format!("c({x}) = {}.", join((0..n).map(term), " + ")),
                format!(
                    "Multiply each power by {n}, and add 0 for v₁, 1 for v₂ and so on: c({x}) = \
                     {}.",
                    convention.show(&whole)
                ),
            )
        })
        .recalls(|| products.exhibits(1))
        .slip(Slip::SwappedOutputs, || {
            interleave_transforms(&products.polys.iter().rev().cloned().collect::<Vec<_>>())
        })
        .ask();
    let length = code.clocks(encoding.message.len(), encoding.tail) * n;
    let word = convention.order.word(&whole, length);
    let wording = || {
        let ending = if encoding.tail { "" } else { " Leave out the terms of the tail." };
        Wording::new("codeword", format!("Write the codeword as bits.{ending}")).hints(
            format!("The codeword is the coefficients of c({x}), with the constant first."),
            format!(
                "Write a bit for each power from {x}⁰ to {}, zeros included.",
                convention.power(length - 1)
            ),
            format!("The coefficients are {}.", in_blocks(&word, n)),
        )
    };
    codeword(work, encoding, &word, wording, || {
        vec![Exhibit::value(format!("c({x})"), convention.show(&whole))]
    });
}
