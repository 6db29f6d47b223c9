//! The remainders of the message bits' powers of x, which make up P in a systematic G.

use crate::algebra::{Bits, Poly};
use crate::codes::register::{Feed, Register};
use crate::given::BlockCode;
use crate::notation::Convention;
use crate::step::format::Word;
use crate::step::{Describe, Slip, Wording, Work};
use crate::tasks::working::polynomial::{dividing, long_division};

/// With more rows than this, each remainder comes from the one before and not from a division of
/// its own.
const MOST_DIVISIONS: usize = 5;

/// Asks for the remainder of each of these powers of x, which are those of the message bits.
pub fn ask_remainders(
    work: &mut Work,
    code: &BlockCode,
    generator: &Poly,
    powers: &[usize],
) -> Vec<Poly> {
    if code.k > MOST_DIVISIONS {
        let chain = ask_chain(work, code, generator);
        return powers.iter().map(|power| chain[power - code.checks()].clone()).collect();
    }

    let convention = code.convention;
    let x = convention.variable;
    let along = convention.vector_name();
    let divide = |(row, &power): (usize, &usize)| {
        let what = format!("{} by g({x}) for {along} {row} of G", convention.power(power));
        let name = format!("division-{row}");
        long_division::ask(work, &name, &what, &Poly::monomial(power), generator).rest
    };
    (1..).zip(powers).map(divide).collect()
}

/// Asks for the remainders of x^(n−k) up to x^(n−1), each from the one before.
fn ask_chain(work: &mut Work, code: &BlockCode, generator: &Poly) -> Vec<Poly> {
    let convention = code.convention;
    let Convention { order, variable: x, .. } = convention;
    let checks = code.checks();
    let register = Register { generator: generator.clone(), feed: Feed::High };
    let states = register.trace(Bits::unit(code.k, 0).iter());
    let chain: Vec<Bits> = states.iter().map(|rest| order.word(rest, checks)).collect();
    // What a row is the remainder of, after the row above.
    let raised = |row: usize| match row {
        0 => Poly::monomial(checks),
        _ => states[row - 1].shifted(1),
    };
    let top = convention.power(checks);

    let rows = work
        .table("remainders", Word::new(checks), chain.clone())
        .wording(|| chain_wording(&chain[0], convention))
        .operand_column("power", || (checks..code.n).map(|power| convention.power(power)))
        .headers(|| (0..checks).map(|index| convention.power(order.power_at(index, checks))))
        .row_working(|row| chain_working(row, &raised(row), &states[row], checks, convention))
        .breaks_down(|row| dividing::remainder_bits_piece(&raised(row), generator, convention))
        .follows(|above| {
            Some(order.word(&register.clock(&order.poly(above.last()?), false), checks))
        })
        .row_slip(
            Slip::NoFeedback.by(format!("drop the term {top}, and not add g({x})")),
            |above| Some(order.word(&order.poly(above.last()?).shifted(1), checks)),
        )
        .row_explain(|row, entered| {
            Some(match row {
                0 => format!(
                    "Adding g({x}) to {top} cancels the top term, and leaves all the others."
                ),
                _ if (entered ^ &chain[row]) == chain[0] => {
                    format!("g({x}) is added when the shift reaches {top}, and only then.")
                }
                _ => format!(
                    "Move each bit of the row above up one power. Then add g({x}) if that reaches \
                     {top}."
                ),
            })
        })
        .ask();
    rows.iter().map(|row| order.poly(row)).collect()
}

/// How `raised` comes down to `rest`, in this row of the chain.
fn chain_working(
    row: usize,
    raised: &Poly,
    rest: &Poly,
    checks: usize,
    convention: Convention,
) -> String {
    let x = convention.variable;
    let lead = if row == 0 { "The first power" } else { &format!("{x} times the row above") };
    let start = convention.show(raised);
    let bits = convention.order.word(rest, checks);

    if raised.coefficient(checks) {
        format!(
            "{lead} is {start}. Adding g({x}) leaves {}, which is {bits}.",
            convention.show(rest)
        )
    } else {
        format!(
            "{lead} is {start}. That is below {}, so it stays: {bits}.",
            convention.power(checks)
        )
    }
}

/// `lower` is the first row: the terms of g(x) below its top.
fn chain_wording(lower: &Bits, convention: Convention) -> Wording {
    let x = convention.variable;
    let top = convention.power(lower.len());
    let prompt = format!(
        "Find the remainder of each power on division by g({x}). Get each from the one before."
    );

    Wording::new("remainders", prompt)
        .unaided(format!(
            "Write the remainders of {x}ⁿ⁻ᵏ up to {x}ⁿ⁻¹ as bits, {}.",
            convention.order_phrase()
        ))
        .hints(
            format!(
                "Multiply the last remainder by {x}. If the degree of g({x}) is reached, add \
                 g({x})."
            ),
            format!(
                "{top} leaves the lower terms of g({x}). After that, move each bit up one power. \
                 When a 1 drops out, XOR with the first row."
            ),
            format!(
                "{top} leaves {lower}. Each later row is the one before moved up a power, XOR \
                 {lower} when a 1 drops out."
            ),
        )
}
