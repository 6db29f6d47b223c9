//! A generator matrix of the dual code.

use crate::algebra::{Bits, Matrix, Poly};
use crate::given::{BlockCode, Family, Given, Origin, Result};
use crate::notation::text::{counted, listed, named};
use crate::notation::{Convention, Vectors};
use crate::step::format::{Count, Polynomial};
use crate::step::{Describe, Effort, Exhibit, Slip, Wording, Work};
use crate::tasks::working::linear::any_code::varied_code;
use crate::tasks::working::linear::check_basis::{
    check_shape, not_transposed, other_layout, parity_step,
};
use crate::tasks::working::linear::checks::Basis;
use crate::tasks::working::linear::presentation::{any_block_code, linear_code};
use crate::tasks::working::matrix_step::MatrixStep;
use crate::tasks::working::polynomial::dividing::quotient_piece;
use crate::tasks::{Exercise, Task, Topic, no_numbers};

pub const TASK: Task = Task {
    name: "dual",
    skill: "dual",
    title: "The dual code",
    topic: Topic::Block,
    needs: &["check-matrix"],
    keys: &[],
    code: any_block_code(varied_code),
    numbers: no_numbers,
    prepare,
};

fn prepare(given: &Given) -> Result<Exercise> {
    let code = linear_code(given)?;
    given.table_fits(code.checks(), code.n, "parameters")?;
    Ok(Exercise::new("Find a generator matrix of the dual code.", move |work| walk(work, &code)))
}

/// A basis of the dual, and how it was come by.
struct Route {
    basis: Matrix,
    /// The earlier answer that it is built from.
    exhibit: Option<Exhibit>,
    method: String,
}

fn walk(work: &mut Work, code: &BlockCode) {
    let n = code.n;
    let k = code.k;
    let linear = code.linear();

    work.step("dimension", Count, n - k)
        .wording(|| {
            Wording::new("dimension", "What is the dimension of the dual code?").hints(
                "The dual holds every word whose dot product with each codeword is 0.",
                format!(
                    "Its words have {n} bits and must meet {}.",
                    counted(k, "independent condition")
                ),
                format!("n − k = {n} − {k} = {}.", n - k),
            )
        })
        .ask();

    let from_h = |method: &str| Route {
        basis: linear.parity_check.clone(),
        exhibit: None,
        method: method.into(),
    };

    let route = match (&code.origin, code.generator_polynomial()) {
        (_, Some(generator)) if code.is_cyclic_polynomial() => {
            by_check_polynomial(work, code, generator)
        }
        (Origin::ParityCheck | Origin::BothMatrices, _) => {
            from_h("The rows of the given H are such words.")
        }
        (Origin::Hamming(_), _) => {
            from_h("Write each check as a word, with a 1 at every bit that it covers.")
        }
        _ if linear.has_systematic_form() => by_parity(work, code),
        _ => from_h("Reduce G, and solve G·vᵀ = 0 with one free bit set to 1 at a time."),
    };
    ask_basis(work, code, &route);
}

fn by_parity(work: &mut Work, code: &BlockCode) -> Route {
    let mut parity = code.linear().parity();
    let mut exhibit = None;
    if !matches!(code.origin, Origin::Parity) {
        parity = ask_parity(work, code, &parity);
        exhibit = Some(MatrixStep::new("P", code.convention).exhibit(&parity));
    }

    Route {
        basis: code.convention.message_side.opposite().identity_beside(&parity.transposed()),
        exhibit,
        method: format!("The rows of H = {} are such words.", check_shape(code)),
    }
}

fn ask_parity(work: &mut Work, code: &BlockCode, parity: &Matrix) -> Matrix {
    let rows = parity_step(work, "P", code, parity)
        .wording(|| {
            let basis = code.convention.vector_name();
            Wording::new("P", "Write P, the check bits of the systematic G.").hints(
                "The systematic G is an identity matrix joined to P.",
                format!(
                    "Find the codeword of each message with a single 1. Its {} check bits are a \
                     {basis} of P.",
                    code.checks()
                ),
                format!(
                    "{} Leave out the identity.",
                    named(basis, " of the systematic G", code.linear().systematic.rows())
                ),
            )
        })
        .ask();
    MatrixStep::new("P", code.convention).read(&rows)
}

fn by_check_polynomial(work: &mut Work, code: &BlockCode, generator: &Poly) -> Route {
    let convention = code.convention;
    let Convention { order, variable: x, .. } = convention;
    let n = code.n;
    let checks = code.checks();

    let check = ask_check_polynomial(work, code, generator);
    let reciprocal = ask_reciprocal(work, &check, convention);

    let shift = |row| order.word(&reciprocal.shifted(order.power_at(row, checks)), n);
    Route {
        basis: Matrix::new(n, (0..checks).map(shift)),
        exhibit: Some(Exhibit::value(format!("dual g({x})"), convention.show(&reciprocal))),
        method: format!("The shifts of the dual's generator, written as {n} bits, are such words."),
    }
}

/// h(x) is not asked for where the problem gives it.
fn ask_check_polynomial(work: &mut Work, code: &BlockCode, generator: &Poly) -> Poly {
    let convention = code.convention;
    let x = convention.variable;
    let cycle = Poly::cycle(code.n);
    let quotient = cycle.div_rem(generator).0;
    if matches!(code.origin, Origin::Polynomial(_, Family::FromCheckPolynomial(_))) {
        return quotient;
    }

    work.step("h", Polynomial(convention), quotient.clone())
        .shares("cofactor", 'h')
        .breaks_down(|_| quotient_piece(&cycle, generator, convention))
        .effort(Effort::Table)
        .wording(|| {
            let cycle = convention.show(&cycle);
            let generator = convention.show(generator);
            Wording::new(format!("h({x})"), format!("Find the check polynomial h({x}).")).hints(
                format!("g({x})h({x}) = {cycle}."),
                format!("Divide {cycle} by {generator}. Nothing remains."),
                format!("({cycle}) ÷ ({generator}) = {}.", convention.show(&quotient)),
            )
        })
        .ask()
}

fn ask_reciprocal(work: &mut Work, check: &Poly, convention: Convention) -> Poly {
    let x = convention.variable;

    work.step("dual-generator", Polynomial(convention), check.reciprocal())
        .wording(|| {
            let prompt = "The dual is cyclic too. What is its generator polynomial?";
            Wording::new(format!("dual g({x})"), prompt).hints(
                format!(
                    "It is the reciprocal of h({x}): the same coefficients, read from the other \
                     end."
                ),
                format!("Replace each power i of h({x}) by {} − i.", check.degree()),
                format!(
                    "{} reversed is {}.",
                    convention.show(check),
                    convention.show(&check.reciprocal())
                ),
            )
        })
        .recalls(|| [Exhibit::value(format!("h({x})"), convention.show(check))])
        .ask()
}

fn ask_basis(work: &mut Work, code: &BlockCode, route: &Route) {
    let convention = code.convention;
    let basis = &route.basis;
    let matrix_step = MatrixStep::new("G⊥", convention);

    let question = matrix_step
        .step(work, "G", basis)
        .result()
        .row_working(|row| row_working(&matrix_step.written(basis)[row], row, convention.vectors))
        .wording(|| basis_wording(route, convention.vector_name()))
        .recalls(|| route.exhibit.clone());

    let question = match convention.vectors {
        Vectors::Rows => question
            .row_test(|_, row, above| match fault(code, row, above) {
                Some(why) => Err(format!("That word {why}.")),
                None => Ok(()),
            })
            .completed_by(|chosen| completed(code, chosen, basis)),
        Vectors::Columns => question.test(|rows| judge_columns(code, &matrix_step.read(rows))),
    };

    let mistaken = |build: fn(&BlockCode, &Matrix) -> Matrix| {
        matrix_step.written(&build(code, &code.linear().systematic_check()))
    };
    let mut question = question
        .slip(Slip::NotTransposed, || mistaken(not_transposed))
        .slip(Slip::OtherLayout, || mistaken(other_layout))
        .pinned(|| identity_pin(basis));

    // Some duals hold each of their words backwards too, and then that is no mistake.
    let mirrored = Matrix::new(code.n, basis.rows().iter().map(Bits::reversed));
    if mirrored.rows().iter().any(|word| fault(code, word, &[]).is_some()) {
        question = question.slip(Slip::Reversed, || matrix_step.written(&mirrored));
    }

    let rows = question.ask();
    Basis::DualGenerator.remember(work, &matrix_step.read(&rows));
}

fn row_working(written: &Bits, row: usize, vectors: Vectors) -> String {
    match vectors {
        Vectors::Rows => format!("{written} shares an even number of 1s with every codeword."),
        Vectors::Columns => {
            format!("Bit {} of each basis word, in turn, gives {written}.", row + 1)
        }
    }
}

/// The `chosen` words, and as many of `basis` as make them a basis too.
fn completed(code: &BlockCode, chosen: &[Bits], basis: &Matrix) -> Vec<Bits> {
    let mut words = chosen.to_vec();
    for word in basis.rows() {
        if fault(code, word, &words).is_none() {
            words.push(word.clone());
        }
    }
    words
}

/// `entered` has a row for each column that was typed.
fn judge_columns(code: &BlockCode, entered: &Matrix) -> std::result::Result<(), String> {
    let words = entered.rows();
    for (index, word) in words.iter().enumerate() {
        if let Some(why) = fault(code, word, &words[..index]) {
            return Err(format!("Column {} {why}.", index + 1));
        }
    }
    Ok(())
}

/// Why `word` cannot follow the words `before` it in a basis of the dual.
fn fault(code: &BlockCode, word: &Bits, before: &[Bits]) -> Option<String> {
    if !code.linear().generator.dot_rows(word).is_zero() {
        return Some("has a dot product of 1 with some codeword".into());
    }
    if word.is_zero() {
        return Some("is all zeros".into());
    }

    let words = Matrix::new(code.n, before.iter().chain([word]).cloned());
    if words.rank() < words.height() {
        return Some(format!("is a sum of earlier {}s", code.convention.vector_name()));
    }
    None
}

fn basis_wording(route: &Route, noun: &str) -> Wording {
    let prompt = format!(
        "Write a generator matrix of the dual, with a basis word in each {noun}. Any basis will \
         do."
    );
    Wording::new("dual G", prompt).hints(
        "You need n − k independent words, each with a dot product of 0 with every codeword.",
        &route.method,
        format!("{} That gives {}.", route.method, listed(route.basis.rows())),
    )
}

/// Tells `basis` from every other by where its identity stands, if it has one.
fn identity_pin(basis: &Matrix) -> Option<String> {
    let columns = basis.transposed();
    let unit_at =
        |row| columns.rows().iter().rposition(|column| *column == Bits::unit(basis.height(), row));
    let bits: Vec<usize> =
        (0..basis.height()).map(|row| Some(unit_at(row)? + 1)).collect::<Option<_>>()?;
    Some(format!("Here, give the one with I at bits {}, in that order.", listed(bits)))
}
