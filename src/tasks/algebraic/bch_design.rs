//! The generator of a BCH code.

use crate::algebra::{Element, FieldPoly, Poly};
use crate::codes::bch::BchCode;
use crate::given::{Given, Result};
use crate::notation::FieldNotation;
use crate::notation::text::{counted, join, listed, subscript, superscript};
use crate::step::format::{Indices, Polynomial};
use crate::step::{Describe, Exhibit, Slip, Wording, Work};
use crate::tasks::working::field::cosets::{self, doubling, sorted_coset};
use crate::tasks::working::field::generator::dimension;
use crate::tasks::working::field::givens::{BCH_CODE, bch};
use crate::tasks::working::field::minimal;
use crate::tasks::working::field::view::{ShowsField, coefficients};
use crate::tasks::working::polynomial::long_multiplication;
use crate::tasks::{Exercise, Task, Topic, no_numbers};

pub const TASK: Task = Task {
    name: "design",
    skill: "design",
    title: "Design a BCH code",
    topic: Topic::Algebraic,
    needs: &["minimal-polynomial", "multiply"],
    keys: &[],
    code: Some(BCH_CODE),
    numbers: no_numbers,
    prepare,
};

struct Design {
    code: BchCode,
    notation: FieldNotation,
    /// The letter of the element whose powers are the roots.
    base: char,
}

fn prepare(given: &Given) -> Result<Exercise> {
    let code = bch(given)?.clone();
    let notation = FieldNotation::new(&code.field, given.convention);
    let x = given.convention.variable;
    let design = Design { base: if code.base_power() == 1 { 'α' } else { 'β' }, code, notation };
    Ok(Exercise::new(format!("Find the generator g({x}), and k from its degree."), move |work| {
        let leaders = design.leaders(work);
        let cosets = design.cosets(work, &leaders);
        let minimal = design.minimal_polynomials(work, &leaders, &cosets);
        let generator = design.generator(work, &minimal);
        dimension(
            work,
            design.code.n,
            generator.degree(),
            x,
            Exhibit::value(format!("g({x})"), design.notation.convention.show(&generator)),
        );
    }))
}

impl Design {
    fn least_members(&self, powers: &[usize]) -> Vec<usize> {
        let mut least: Vec<usize> =
            powers.iter().map(|&power| sorted_coset(power, self.code.full_length)[0]).collect();
        least.sort_unstable();
        least
    }

    fn minimal(&self, power: usize) -> Poly {
        self.code.field.minimal_polynomial(power * self.code.base_power())
    }

    fn leaders(&self, work: &mut Work) -> Vec<usize> {
        let Self { code, base, .. } = self;
        let x = self.notation.convention.variable;
        let leaders: Vec<usize> = code.factors.iter().map(|factor| factor.coset[0]).collect();

        let chosen = work
            .step("root-powers", Indices(0..=code.full_length - 1), leaders.clone())
            .wording(|| {
                let prompt = format!(
                    "Which powers of {base} must be roots of g({x})? Give just one exponent from \
                     each cyclotomic coset."
                );
                Wording::new("roots", prompt).hints(
                    "To correct t errors, the first 2t powers must be roots. A root's square is a \
                     root already.",
                    format!(
                        "Here t = {}. Go through 1 to {}, and skip each that doubling an earlier \
                         one reaches, mod {}.",
                        code.t,
                        2 * code.t,
                        code.full_length
                    ),
                    format!(
                        "Doubling from {} reaches all of 1 to {}.",
                        listed(&leaders),
                        2 * code.t
                    ),
                )
            })
            .pinned(|| Some("Give the least exponent of each coset.".into()))
            .test(|powers| match self.least_members(powers) {
                least if least == leaders => Ok(()),
                least if least.windows(2).any(|pair| pair[0] == pair[1]) => {
                    Err("Two of those are in one coset: doubling one reaches the other.".into())
                }
                least if least.iter().all(|power| leaders.contains(power)) => {
                    Err("More roots are needed.".into())
                }
                _ => Err("One of those is not needed as a root.".into()),
            })
            .ask();

        let mut least = self.least_members(&chosen);
        least.dedup();
        least
    }

    fn cosets(&self, work: &mut Work, leaders: &[usize]) -> Vec<Vec<usize>> {
        let n = self.code.full_length;
        work.table(
            "cosets",
            Indices(0..=n - 1),
            leaders.iter().map(|&power| sorted_coset(power, n)).collect(),
        )
        .column("of", || leaders)
        .headers(|| ["coset"])
        .row_working(|row| format!("Doubling mod {n}: {}.", doubling(leaders[row], n)))
        .breaks_down(|row| cosets::piece(leaders[row], n))
        .row_slip(Slip::WrongModulus, |above| cosets::by_wrong_modulus(leaders[above.len()], n))
        .row_explain(|row, entered| Some(cosets::fault(entered, leaders[row], n)))
        .wording(|| {
            Wording::new("cosets", format!("List each cyclotomic coset, mod {n}.")).hints(
                "A coset holds the exponents of an element, its square, the square of that, and \
                 so on.",
                format!("Keep doubling, mod {n}, until you are back at the start."),
                join(leaders.iter().map(|&power| doubling(power, n)), "\n"),
            )
        })
        .ask()
    }

    fn minimal_polynomials(
        &self,
        work: &mut Work,
        leaders: &[usize],
        cosets: &[Vec<usize>],
    ) -> Vec<Poly> {
        let Self { code, notation, base } = self;
        let x = notation.convention.variable;
        let decoder = code.decoder();
        let roots_of = |coset: &[usize]| -> Vec<Element> {
            coset.iter().map(|&power| decoder.location(power)).collect()
        };
        let minimal = leaders.iter().map(|&power| self.minimal(power)).collect();

        work.table("minimal-polynomials", Polynomial(notation.convention), minimal)
            .column("", || leaders.iter().map(|&power| self.minimal_name(power)))
            .column("coset", || cosets.iter().map(|coset| join(coset, " ")))
            .carried()
            .row_working(|row| format!("{}.", self.minimal_working(leaders[row])))
            .breaks_down(|row| {
                let roots = roots_of(&sorted_coset(leaders[row], code.full_length));
                minimal::piece(notation, leaders[row] * code.base_power(), roots)
            })
            .row_explain(|row, entered| {
                Some(minimal::fault(notation, entered, leaders[row] * code.base_power()))
            })
            .wording(|| {
                Wording::new("minimal", "Find the minimal polynomial of each coset.").hints(
                    "It is the binary polynomial whose roots are that coset's powers. For α it is \
                     the one that builds the field.",
                    format!(
                        "Multiply out the factors {x} + {base}ⁱ for each i in the coset. Every \
                         coefficient comes to 0 or 1."
                    ),
                    join(leaders.iter().map(|&power| self.minimal_working(power)), "\n"),
                )
            })
            .shows_field(notation, || cosets.iter().flat_map(|coset| self.met(&roots_of(coset))))
            .ask()
    }

    /// `M₃(x)`.
    fn minimal_name(&self, power: usize) -> String {
        format!("M{}({})", subscript(power), self.notation.convention.variable)
    }

    /// `M₅(x) = (x + α⁵)(x + α¹⁰) = x² + x + 1`.
    fn minimal_working(&self, power: usize) -> String {
        let convention = self.notation.convention;
        let factor =
            |member| format!("({} + {}{})", convention.variable, self.base, superscript(member));
        let factors = sorted_coset(power, self.code.full_length).into_iter().map(factor);
        format!(
            "{} = {} = {}",
            self.minimal_name(power),
            join(factors, ""),
            convention.show(&self.minimal(power))
        )
    }

    /// The elements that are added in multiplying out the factors of these roots.
    fn met(&self, roots: &[Element]) -> Vec<Element> {
        let field = &self.code.field;
        let stage = |count: usize| {
            let so_far = FieldPoly::with_roots(roots[..count].iter().copied(), field);
            [so_far.scaled(roots[count], field), so_far]
        };
        // A student's coset may be longer than any true one.
        let stages = roots.len().min(field.degree());
        coefficients((0..stages).flat_map(stage)).collect()
    }

    fn generator(&self, work: &mut Work, minimal: &[Poly]) -> Poly {
        let convention = self.notation.convention;
        let n = self.code.full_length;
        // A student's factors may be of any degree, so the product stops once it is past all use.
        let product = |factors: &mut dyn Iterator<Item = Poly>| {
            factors.fold(Poly::one(), |product, factor| {
                if product.degree() > 2 * n { product } else { &product * &factor }
            })
        };
        let generator = product(&mut minimal.iter().cloned());
        let factors =
            || join(minimal.iter().map(|factor| format!("({})", convention.show(factor))), "");
        let g = format!("g({})", convention.variable);

        work.step("generator", Polynomial(convention), generator.clone())
            .result()
            .breaks_down(|_| {
                let (last, earlier) =
                    minimal.split_last().filter(|(_, earlier)| !earlier.is_empty())?;
                long_multiplication::piece(&product(&mut earlier.iter().cloned()), last, convention)
            })
            .wording(|| {
                Wording::new(&g, format!("Find {g} from the minimal polynomials.")).hints(
                    "The generator is their least common multiple: the product of the different \
                     ones.",
                    format!(
                        "There {} to multiply. Equal powers cancel in pairs.",
                        match minimal.len() {
                            1 => "is nothing".into(),
                            count => format!("are {}", counted(count, "factor")),
                        }
                    ),
                    format!("{g} = {} = {}.", factors(), convention.show(&generator)),
                )
            })
            .recalls(|| {
                [Exhibit::Text(format!(
                    "Minimal polynomials: {}",
                    listed(minimal.iter().map(|m| convention.show(m)))
                ))]
            })
            .slip(Slip::RepeatedFactor, || {
                product(&mut (1..=2 * self.code.t).map(|power| self.minimal(power)))
            })
            .ask()
    }
}
