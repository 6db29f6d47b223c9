//! The receiver's circuits from H: XOR gates that make the syndrome, and AND gates that find the
//! error.

use crate::algebra::{Bits, Matrix};
use crate::figure::{decoder_circuit, syndrome_circuit};
use crate::given::{Given, Result};
use crate::notation::text::{listed, subscript};
use crate::step::format::{AndTerm, Format, Sum};
use crate::step::{Describe, Slip, Wording, Work};
use crate::tasks::working::decoding::received::checked_code;
use crate::tasks::working::decoding::syndrome_table;
use crate::tasks::working::linear::check_basis::{not_transposed, other_layout};
use crate::tasks::working::linear::checks::{Basis, Checks};
use crate::tasks::working::linear::presentation::any_block_code;
use crate::tasks::{Exercise, Task, Topic, no_numbers};

pub const SYNDROME_CIRCUIT: Task = Task {
    name: "syndrome-circuit",
    skill: "syndrome-circuit",
    title: "Syndrome circuit",
    topic: Topic::Block,
    needs: &["syndrome"],
    keys: &[],
    code: any_block_code(checked_code),
    numbers: no_numbers,
    prepare: prepare_syndrome,
};

pub const TASK: Task = Task {
    name: "decoder-circuit",
    skill: "decoder-circuit",
    title: "Decoder circuit",
    needs: &["syndrome-circuit", "syndrome-table"],
    prepare: prepare_decoder,
    ..SYNDROME_CIRCUIT
};

type Term = Vec<Option<bool>>;

fn drawable(given: &Given) -> Result<Checks> {
    let checks = Checks::of(given)?;
    given.table_fits(checks.code.checks(), checks.code.n, "syndrome")?;
    Ok(checks)
}

fn prepare_syndrome(given: &Given) -> Result<Exercise> {
    let checks = drawable(given)?;
    Ok(Exercise::new("Draw the circuit that computes the syndrome.", move |work| {
        let own = checks.ask(work);
        ask_equations(work, &own, &checks, false);
    }))
}

fn prepare_decoder(given: &Given) -> Result<Exercise> {
    let checks = drawable(given)?;
    let columns = checks.columns.rows();

    if let Some(bit) = (0..columns.len())
        .find(|&bit| columns[bit].is_zero() || columns[..bit].contains(&columns[bit]))
    {
        let cause = format!(
            "an error in bit {} has no syndrome of its own, so no gate can find it",
            bit + 1
        );
        return Err(given.fields.refuse(
            "task",
            cause,
            "use a code with a distance of 3 or more, or ask for `syndrome-circuit`",
        ));
    }

    Ok(Exercise::new("Draw the decoder that corrects any single error.", move |work| {
        let mut own = checks.ask(work);
        // From g(x) there is no H yet. Its columns are the syndromes of single errors.
        if own.code.generator_polynomial().is_some() {
            own = syndrome_table::ask_as_working(work, &own);
        }
        let equations = ask_equations(work, &own, &checks, true);
        ask_gates(work, &equations, &own, &checks);
    }))
}

/// Whether `matrix` may stand for H: any basis may, unless H is given.
fn is_another_basis(matrix: &Matrix, standard: &Checks) -> bool {
    !standard.is_given() && matrix.reduced() == standard.matrix().reduced()
}

fn ask_equations(work: &mut Work, checks: &Checks, standard: &Checks, is_interim: bool) -> Matrix {
    let code = &checks.code;
    let matrix = checks.matrix();
    let n = code.n;
    let height = code.checks();
    let format = Sum { letter: 'r', len: n };
    let is_right = |matrix: Matrix| {
        checks.others.contains(&matrix.transposed()) || is_another_basis(&matrix, standard)
    };

    let rows = work
        .table("equations", format, matrix.rows().to_vec())
        .result()
        .column("", || (1..=height).map(|check| format!("s{} =", subscript(check))))
        .shares("syndrome equations", ())
        .interim_if(is_interim)
        .row_working(|row| {
            format!(
                "Row {} of H is {}. Its 1s pick {}.",
                row + 1,
                matrix.rows()[row],
                format.show(&matrix.rows()[row])
            )
        })
        .row_explain(|row, entered| {
            let bit = (entered ^ &matrix.rows()[row]).ones().next()? + 1;
            Some(format!(
                "Look at column {bit} of row {} of H. A 1 there puts r{} in the sum, and a 0 \
                 leaves it out.",
                row + 1,
                subscript(bit)
            ))
        })
        .keeps_figure()
        .wording(|| equations_wording(checks, &format))
        .recalls(|| checks.exhibit())
        .figure(move |rows, _| {
            let row = |check: usize| rows.get(check).cloned().unwrap_or_default();
            syndrome_circuit(&Matrix::new(n, (0..height).map(row)))
        })
        .or_any(|rows| is_right(Matrix::new(n, rows.to_vec())))
        .slip(Slip::WrongEnd, || {
            let rows: Vec<Bits> = matrix.rows().iter().map(Bits::reversed).collect();
            if is_right(Matrix::new(n, rows.clone())) { Vec::new() } else { rows }
        })
        .slip(Slip::NotTransposed, || {
            not_transposed(code, &code.linear().systematic_check()).rows().to_vec()
        })
        .slip(Slip::OtherLayout, || {
            other_layout(code, &code.linear().systematic_check()).rows().to_vec()
        })
        .ask();

    let equations = Matrix::new(n, rows);
    Basis::SyndromeEquations.remember(work, &equations);
    equations
}

fn fires(term: &Term, syndrome: &Bits) -> bool {
    term.iter().zip(syndrome.iter()).all(|(input, bit)| input.is_none_or(|wanted| wanted == bit))
}

/// A gate may leave out inputs, as long as it still tells its own error from every other.
fn judge_gate(term: &Term, bit: usize, columns: &Matrix) -> std::result::Result<(), String> {
    let mut others = columns.rows().iter().enumerate().filter(|(other, _)| *other != bit);
    if !fires(term, &columns.rows()[bit]) {
        Err(format!(
            "This gate stays at 0 when r{} is wrong. Check which inputs are inverted.",
            subscript(bit + 1)
        ))
    } else if fires(term, &Bits::zeros(columns.width())) {
        Err("This gate also fires when there is no error.".into())
    } else if let Some((other, _)) = others.find(|(_, column)| fires(term, column)) {
        Err(format!(
            "This gate also fires when r{} is wrong. It needs more inputs, inverted ones too.",
            subscript(other + 1)
        ))
    } else {
        Ok(())
    }
}

fn ask_gates(work: &mut Work, equations: &Matrix, checks: &Checks, standard: &Checks) {
    let format = AndTerm { len: equations.height() };
    let columns = equations.transposed();
    let answer: Vec<Term> = columns.rows().iter().map(AndTerm::detecting).collect();
    let drawn = equations.clone();
    let is_free = !work.is_own("equations");
    let is_by_another_h = |gates: &[Term]| {
        let Some(columns) = detected_syndromes(gates, format.len) else { return false };
        columns == standard.columns
            || checks.others.contains(&columns)
            || (is_free && is_another_basis(&columns.transposed(), standard))
    };

    work.table("gates", format, answer.clone())
        .result()
        .column("", || (1..=answer.len()).map(|bit| format!("e{} =", subscript(bit))))
        .row_working(|bit| {
            format!(
                "An error in r{} gives the syndrome {}. With each 0 inverted, the gate is {}.",
                subscript(bit + 1),
                columns.rows()[bit],
                format.show(&answer[bit])
            )
        })
        .keeps_figure()
        .wording(|| gates_wording(&columns.rows()[0], &format.show(&answer[0])))
        .shows(|| Checks { columns: columns.clone(), ..standard.clone() }.exhibit())
        .figure(move |rows, _| decoder_circuit(&drawn, rows))
        .row_test(
            |bit, term, _| {
                if *term == answer[bit] { Ok(()) } else { judge_gate(term, bit, &columns) }
            },
        )
        .or_any(is_by_another_h)
        .pinned(|| Some("Give every gate all the syndrome bits, in order.".into()))
        .ask();
}

/// The syndrome that each gate fires on, a row for each, if every gate takes all `len` inputs.
fn detected_syndromes(gates: &[Term], len: usize) -> Option<Matrix> {
    let syndrome = |gate: &Term| gate.iter().copied().collect::<Option<Bits>>();
    let syndromes: Vec<Bits> = gates.iter().map(syndrome).collect::<Option<_>>()?;
    Some(Matrix::new(len, syndromes))
}

/// The first column of H and its gate serve as the example.
fn gates_wording(column: &Bits, gate: &str) -> Wording {
    let sums = listed(column.ones().map(|check| format!("s{}", subscript(check + 1))));
    let prompt =
        "Which AND of syndrome bits raises each error bit? Write s2' for an inverted input.";

    Wording::new("gates", prompt).hints(
        "An error in one bit makes the syndrome equal to that column of H. The bit's gate must \
         fire on that alone.",
        format!(
            "Take the syndrome bits that the error sets as they are, and invert the rest. An \
             error in r₁ sets {sums}."
        ),
        format!(
            "Column 1 of H is {column}, so e₁ = {gate}. Each 0 in a column is an inverted input."
        ),
    )
}

fn equations_wording(checks: &Checks, format: &Sum) -> Wording {
    let matrix = checks.matrix();
    let n = checks.code.n;
    let source = match checks.code.generator_polynomial() {
        Some(_) => "The syndromes of single errors are the columns of H. ",
        None => "",
    };

    Wording::new(
        "equations",
        "Which received bits does each XOR gate add? Count them from r₁ on the left.",
    )
    .hints(
        format!("{source}Each row of H is one check, and so one XOR gate."),
        format!(
            "Go along each row of H from r₁ to r{}, and take the bits where it has a 1.",
            subscript(n)
        ),
        format!(
            "{source}The first row of H is {}, so s₁ = {}. The others follow from their rows.",
            matrix.rows()[0],
            format.show(&matrix.rows()[0])
        ),
    )
}
