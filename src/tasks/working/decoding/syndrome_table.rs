//! Tabulating the syndromes of single errors, and a coset leader for each syndrome.

use crate::algebra::{Bits, Matrix, Poly};
use crate::codes::cosets::leader_table;
use crate::given::{Given, Result};
use crate::notation::Order;
use crate::notation::text::{counted, listed};
use crate::step::format::{Packed, RowLabels, Word};
use crate::step::{Describe, Slip, Wording, Work};
use crate::tasks::working::linear::checks::Checks;
use crate::tasks::working::polynomial::long_division;
use crate::tasks::{Draw, Exercise, Key};

pub const KEYS: &[Key] =
    &[Key::option("errors", "Single errors, or a leader for every syndrome", &["single", "all"])];

const KEY: &str = "single errors";

pub fn numbers(draw: &mut Draw) {
    let checks = draw.given().block().map_or(0, |code| code.checks());
    let is_short = checks <= draw.level.of([0, 3, 4]);
    let errors = if is_short && !draw.dice.one_in(3) { "all" } else { "single" };
    draw.set("errors", errors);
}

pub fn prepare(given: &Given) -> Result<Exercise> {
    let checks = Checks::of(given)?;
    let n = checks.code.n;
    let height = checks.code.checks();
    if given.fields.choice("errors", &[("single", false), ("all", true)])? != Some(true) {
        given.table_fits(n, height, "syndrome")?;
        return Ok(Exercise::new("List the syndrome of each single error.", move |work| {
            let checks = checks.ask(work);
            ask_top_term(work, &checks);
            ask_single(work, &checks, true);
        }));
    }
    given.table_fits(1 << height.min(32), n, "errors: single")?;
    let standard = leader_table(&checks.matrix()).unwrap_or_default();
    Ok(Exercise::new("Build the decoding table: a coset leader for every syndrome.", move |work| {
        let own = checks.ask(work);
        let own = ask_single(work, &own, false);
        ask_leaders(work, &own, &checks, &standard);
    }))
}

/// For a code built from g(x), asks what x^(n−k) comes to: the one fact that the whole table rests
/// on.
fn ask_top_term(work: &mut Work, checks: &Checks) {
    let code = &checks.code;
    let convention = checks.code.convention;
    let Some(generator) = code.generator_polynomial() else { return };
    let top = convention.power(code.checks());
    let x = convention.variable;
    let rest = generator + &Poly::monomial(code.checks());
    work.step("top-term", checks.syndrome_format(), convention.order.word(&rest, code.checks()))
        .wording(|| {
            Wording::new("top term", format!("What is left when {top} is divided by g({x})?"))
                .hints(
                    format!(
                        "g({x}) leaves no remainder, so its top term leaves the same as all its \
                         other terms."
                    ),
                    format!("Subtract {} from {top} once.", convention.show(generator)),
                    format!("{top} + g({x}) = {}.", convention.show(&rest)),
                )
        })
        .ask();
}

/// The checks as the student's table of single errors has them. It is asked for once in a problem.
pub fn ask_as_working(work: &mut Work, checks: &Checks) -> Checks {
    match work.recall(KEY, &Packed { width: checks.code.checks() }) {
        Some(columns) => Checks { columns, ..checks.clone() },
        None => ask_single(work, checks, false),
    }
}

fn ask_single(work: &mut Work, checks: &Checks, is_result: bool) -> Checks {
    let code = &checks.code;
    let answer = checks.columns.rows();

    let mut question = work
        .table(
            "syndromes",
            checks.syndrome_format().labelled(RowLabels::SingleErrors),
            answer.to_vec(),
        )
        .result_if(is_result)
        .column("error", || (0..code.n).map(|bit| checks.error_label(bit)))
        .headers(|| ["syndrome"])
        .shares("syndromes of single errors", ())
        .wording(|| single_wording(checks))
        .row_working(|bit| single_working(checks, bit))
        .breaks_down(|bit| {
            long_division::piece(
                &Poly::monomial(code.convention.order.power_at(bit, code.n)),
                code.generator_polynomial()?,
            )
        })
        .recalls(|| checks.exhibit().filter(|_| code.generator_polynomial().is_none()))
        .or_any(|rows| checks.others.iter().any(|other| other.rows() == rows));

    if let Some(generator) =
        code.generator_polynomial().filter(|_| code.convention.order == Order::LowFirst)
    {
        let times_x = |row: &Bits| &Order::LowFirst.poly(row).shifted(1) % generator;
        question = question
            .follows(|above| Some(Order::LowFirst.word(&times_x(above.last()?), code.checks())));
    }

    let rows = question.slip(Slip::WrongEnd, || answer.iter().rev().cloned().collect()).ask();
    // A table by another H is right, but the steps after it count on these checks.
    let is_by_other = checks.others.iter().any(|other| other.rows() == rows);
    let columns =
        if is_by_other { checks.columns.clone() } else { Matrix::new(code.checks(), rows) };
    work.remember(KEY, &Packed { width: code.checks() }, &columns);
    Checks { columns, ..checks.clone() }
}

fn single_working(checks: &Checks, bit: usize) -> String {
    let code = &checks.code;
    let convention = checks.code.convention;
    let syndrome = &checks.columns.rows()[bit];
    let Some(generator) = code.generator_polynomial() else {
        return format!("An error in bit {0} picks column {0} of H, which is {syndrome}.", bit + 1);
    };

    let power = convention.order.power_at(bit, code.n);
    let rest = convention.show(&convention.order.poly(syndrome));
    if power < code.checks() {
        return format!(
            "{rest} is of lower degree than the divisor, so it is its own remainder: {syndrome}."
        );
    }
    let raised = (&Poly::monomial(power - 1) % generator).shifted(1);
    format!(
        "{} times the remainder of the power before is {}, which leaves {rest}: {syndrome}.",
        convention.variable,
        convention.show(&raised)
    )
}

fn single_wording(checks: &Checks) -> Wording {
    let code = &checks.code;
    let convention = checks.code.convention;
    let wording = Wording::new("syndromes", "Write the syndrome of each single error.");

    let Some(generator) = code.generator_polynomial() else {
        return wording.hints(
            "An error in one bit picks out one column of H.",
            format!("Read each of the {} of H from top to bottom.", counted(code.n, "column")),
            format!(
                "The syndromes are the columns of H in order, starting with {}.",
                checks.columns.rows()[0]
            ),
        );
    };
    let x = convention.variable;
    let top = convention.power(code.checks());
    let rest = convention.show(&(generator + &Poly::monomial(code.checks())));
    let way = if convention.order == Order::LowFirst {
        "top row and work down"
    } else {
        "bottom row and work up"
    };

    wording.hints(
        format!("An error at {x}ⁱ has the syndrome {x}ⁱ mod g({x})."),
        format!(
            "Start from 1 in the {way}. Multiply by {x} each time, and add g({x}) whenever {top} \
             appears."
        ),
        format!(
            "Powers below {top} are their own remainders. Each later one is {x} times the one \
             before, with {top} replaced by {rest}."
        ),
    )
}

fn ask_leaders(work: &mut Work, checks: &Checks, standard: &Checks, standard_leaders: &[Bits]) {
    let n = checks.code.n;
    let height = checks.code.checks();
    let others = &checks.others;
    let own =
        (checks.columns != standard.columns).then(|| leader_table(&checks.matrix())).flatten();
    let (checks, leaders) =
        own.as_deref().map_or((standard, standard_leaders), |own| (checks, own));

    let syndrome = |index| Bits::from_number(index, height);

    let judge = |index: usize, leader: &Bits| match leader.weight() {
        _ if checks.syndrome(leader) != syndrome(index) => {
            Err("That pattern has another syndrome.".to_owned())
        }
        weight if weight > leaders[index].weight() => {
            Err("The syndrome is right, but a pattern with fewer errors has it too.".into())
        }
        _ => Ok(()),
    };

    let question = work
        .table("leaders", Word::new(n).pattern().labelled(RowLabels::Counting), leaders.to_vec())
        .result()
        .column("syndrome", || (0..leaders.len()).map(syndrome))
        .headers(|| ["leader"])
        .shares("coset leaders", ())
        .row_working(|row| {
            let columns = listed(leaders[row].ones().map(|bit| checks.bit_name(bit)));
            match leaders[row].weight() {
                0 => format!("A zero syndrome needs no error: {}.", leaders[row]),
                _ => format!(
                    "Errors at {columns} give {}, and no fewer do: {}.",
                    syndrome(row),
                    leaders[row]
                ),
            }
        })
        .wording(|| leaders_wording(leaders, n, height))
        .shows(|| checks.single_errors());

    // The whole table may instead be by the standard H, or by the student's own.
    let is_by = |columns: &Matrix, rows: &[Bits]| {
        let weight =
            |row: &Bits| standard_leaders.get(standard.syndrome(row).number()).map(Bits::weight);
        rows.iter().enumerate().all(|(index, row)| {
            columns.combine_rows(row) == syndrome(index) && weight(row) == Some(row.weight())
        })
    };

    question
        .row_test(|index, leader, _| judge(index, leader))
        .or_any(|rows| others.iter().any(|other| is_by(other, rows)))
        .pinned(|| {
            Some("Where patterns tie, give the one whose errors come first from the left.".into())
        })
        .completed_by(|chosen| [chosen, &leaders[chosen.len()..]].concat())
        .ask();
}

fn leaders_wording(leaders: &[Bits], n: usize, height: usize) -> Wording {
    let syndrome = |index| Bits::from_number(index, height);
    let heavier = (0..leaders.len()).filter(|&index| leaders[index].weight() > 1).map(syndrome);

    let rest = match heavier.clone().count() {
        0 => "That fills the table.".into(),
        1..=8 => format!(
            "What is left, {}, takes a sum of them. Any pattern with as few 1s is right too.",
            listed(heavier)
        ),
        _ => "Each of the rest takes a sum of them. Any pattern with as few 1s is right too."
            .to_owned(),
    };

    Wording::new("leaders", "For each syndrome, give an error pattern with the fewest 1s.").hints(
        "A coset leader is a lightest pattern with that syndrome. Where several tie, any will do.",
        format!(
            "Fill in no error and the {} first. For each row still empty, find the fewest of \
             their syndromes that add up to it.",
            counted(n, "single error")
        ),
        format!(
            "The zero syndrome means no error, and single errors come from their table. {rest}"
        ),
    )
}
