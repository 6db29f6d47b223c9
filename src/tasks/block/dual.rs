//! A generator matrix of the dual code.

use crate::algebra::{Bits, Matrix, Poly};
use crate::codes::linear::Side;
use crate::given::{BlockCode, Family, Given, Origin, Result};
use crate::notation::Vectors;
use crate::notation::text::{counted, listed, named};
use crate::step::format::{Count, Polynomial, Word};
use crate::step::{Describe, Effort, Exhibit, Layout, Slip, Wording, Work};
use crate::tasks::working::linear::any_code::varied_code;
use crate::tasks::working::linear::check_basis::{not_transposed, other_layout};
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
    let (n, k, linear) = (code.n, code.k, code.linear());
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
    let (convention, mut parity) = (code.convention, code.linear().parity());
    let (side, mut exhibit) = (convention.message_side, None);
    if !matches!(code.origin, Origin::Parity) {
        let written = convention.oriented(&parity);
        let rows = work
            .table("P", Word::new(written.width()), written.rows().to_vec())
            .shares("block of H", "P")
            .row_working(|row| MatrixStep::new("P", convention).parity_working(&parity, row))
            .wording(|| {
                let basis = convention.vector_name();
                Wording::new("P", "Write P, the check bits of the systematic G.").hints(
                    "The systematic G is an identity matrix joined to P.",
                    format!(
                        "Find the codeword of each message with a single 1. Its {} check bits are \
                         a {basis} of P.",
                        code.checks()
                    ),
                    format!(
                        "{} Leave out the identity.",
                        named(basis, " of the systematic G", code.linear().systematic.rows())
                    ),
                )
            })
            .layout(|| Layout::Matrix("P".into()))
            .ask();
        let written = Matrix::new(written.width(), rows);
        (parity, exhibit) = (convention.oriented(&written), Some(Exhibit::matrix("P", &written)));
    }
    let block = if convention.vectors == Vectors::Rows { "Pᵀ" } else { "P" };
    let form = if side == Side::Left { format!("[{block} | I]") } else { format!("[I | {block}]") };
    let method = format!("The rows of H = {form} are such words.");
    Route { basis: side.opposite().identity_beside(&parity.transposed()), exhibit, method }
}

fn by_check_polynomial(work: &mut Work, code: &BlockCode, generator: &Poly) -> Route {
    let (convention, n) = (code.convention, code.n);
    let (x, cycle, quotient) = (
        convention.variable,
        convention.show(&Poly::cycle(n)),
        Poly::cycle(n).div_rem(generator).0,
    );
    let check = match code.origin {
        Origin::Polynomial(_, Family::FromCheckPolynomial(_)) => quotient,
        _ => work
            .step("h", Polynomial(convention), quotient.clone())
            .shares("cofactor", 'h')
            .breaks_down(|_| quotient_piece(&Poly::cycle(n), generator, convention))
            .effort(Effort::Table)
            .wording(|| {
                Wording::new(format!("h({x})"), format!("Find the check polynomial h({x}).")).hints(
                    format!("g({x})h({x}) = {cycle}."),
                    format!("Divide {cycle} by {}. Nothing remains.", convention.show(generator)),
                    format!(
                        "({cycle}) ÷ ({}) = {}.",
                        convention.show(generator),
                        convention.show(&quotient)
                    ),
                )
            })
            .ask(),
    };
    let reciprocal = work
        .step("dual-generator", Polynomial(convention), check.reciprocal())
        .wording(|| {
            Wording::new(
                format!("dual g({x})"),
                "The dual is cyclic too. What is its generator polynomial?",
            )
            .hints(
                format!(
                    "It is the reciprocal of h({x}): the same coefficients, read from the other \
                     end."
                ),
                format!("Replace each power i of h({x}) by {} − i.", check.degree()),
                format!(
                    "{} reversed is {}.",
                    convention.show(&check),
                    convention.show(&check.reciprocal())
                ),
            )
        })
        .recalls(|| [Exhibit::value(format!("h({x})"), convention.show(&check))])
        .ask();
    let (order, checks) = (convention.order, code.checks());
    Route {
        basis: Matrix::new(
            n,
            (0..checks).map(|row| order.word(&reciprocal.shifted(order.power_at(row, checks)), n)),
        ),
        exhibit: Some(Exhibit::value(format!("dual g({x})"), convention.show(&reciprocal))),
        method: format!("The shifts of the dual's generator, written as {n} bits, are such words."),
    }
}

fn ask_basis(work: &mut Work, code: &BlockCode, route: &Route) {
    let convention = code.convention;
    let basis = &route.basis;
    let noun = convention.vector_name();
    let written = convention.oriented(basis);
    let fault = |word: &Bits, before: &[Bits]| fault(code, word, before);

    let question = work
        .table("G", Word::new(written.width()), written.rows().to_vec())
        .result()
        .row_working(|row| match convention.vectors {
            Vectors::Rows => {
                format!("{} shares an even number of 1s with every codeword.", written.rows()[row])
            }
            Vectors::Columns => format!(
                "Bit {} of each basis word, in turn, gives {}.",
                row + 1,
                written.rows()[row]
            ),
        })
        .wording(|| basis_wording(route, noun))
        .recalls(|| route.exhibit.clone())
        .layout(|| Layout::Matrix("G⊥".into()));
    let question = match convention.vectors {
        Vectors::Rows => question
            .row_test(|_, row, above| {
                fault(row, above).map_or(Ok(()), |why| Err(format!("That word {why}.")))
            })
            .completed_by(|rows| {
                let mut rows = rows.to_vec();
                for row in basis.rows() {
                    rows.extend(fault(row, &rows).is_none().then(|| row.clone()));
                }
                rows
            }),
        Vectors::Columns => question.test(|rows| {
            let words = Matrix::new(written.width(), rows.iter().cloned()).transposed();
            let words = words.rows();
            let faulty = (0..words.len())
                .find_map(|index| Some((index, fault(&words[index], &words[..index])?)));
            faulty.map_or(Ok(()), |(index, why)| Err(format!("Column {} {why}.", index + 1)))
        }),
    };

    let mistaken = |build: fn(&BlockCode, &Matrix) -> Matrix| {
        convention.oriented(&build(code, &code.linear().systematic_check())).rows().to_vec()
    };
    let question = question
        .slip(Slip::NotTransposed, || mistaken(not_transposed))
        .slip(Slip::OtherLayout, || mistaken(other_layout));
    let mirrored = Matrix::new(code.n, basis.rows().iter().map(Bits::reversed));
    let question = question.pinned(|| identity_pin(basis));
    let rows = match mirrored.rows().iter().all(|word| fault(word, &[]).is_none()) {
        true => question.ask(),
        false => {
            question.slip(Slip::Reversed, || convention.oriented(&mirrored).rows().to_vec()).ask()
        }
    };
    Basis::DualGenerator.remember(work, &convention.oriented(&Matrix::new(written.width(), rows)));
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
