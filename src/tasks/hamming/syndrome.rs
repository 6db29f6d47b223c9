//! The syndrome, and the position that it names.

use super::position::Position;
use crate::algebra::Bits;
use crate::codes::hamming::HammingCode;
use crate::notation::Order;
use crate::notation::text::join;
use crate::step::format::{Indices, Word};
use crate::step::{Breakdown, Cause, Describe, Exercise, Exhibit, Slip, Wording, Work};
use crate::tasks::working::by_position::checks::{Checks, checks_line};
use crate::tasks::working::by_position::covers::ask_covers;
use crate::tasks::working::by_position::parity::Purpose;
use crate::tasks::working::by_position::positions::{
    from_other_end, in_binary, mirrored, mirrored_cause, other_parity, powers_in,
};

/// A way to mistake the position that a syndrome names.
#[derive(Clone, Copy)]
pub enum Miscount {
    FromOtherEnd,
    SyndromeBackwards,
}

impl Miscount {
    pub const ALL: [Self; 2] = [Self::FromOtherEnd, Self::SyndromeBackwards];

    pub fn cause(self) -> Cause {
        match self {
            Self::FromOtherEnd => Slip::WrongEnd.by("count to the wrong bit from the other end"),
            Self::SyndromeBackwards => Slip::Reversed.by("read the syndrome backwards"),
        }
    }

    pub fn of(self, code: HammingCode, position: usize) -> Option<usize> {
        match self {
            Self::FromOtherEnd => from_other_end(code, position),
            Self::SyndromeBackwards => Some(in_binary(code, position).reversed().number()),
        }
    }
}

/// Asks for the checks, the syndrome and the position that it names.
pub fn ask_position(work: &mut Work, code: HammingCode, received: &Bits) -> usize {
    let covers = ask_covers(work, code);
    let checks =
        Checks { code, covers, word: received.clone(), purpose: Purpose::Testing }.ask(work);
    let syndrome = ask_syndrome(work, code, received, &checks);
    let position = syndrome.number();

    let mut question = work
        .step("position", Position(code), position)
        .shares("error position", received)
        .wording(|| position_wording(&syndrome))
        .recalls(|| [Exhibit::value("syndrome", &syndrome)])
        .breaks_down(|_| piece(code, &syndrome));
    for miscount in Miscount::ALL {
        question = question.slips(miscount.cause(), || miscount.of(code, position));
    }
    question
        .slip(mirrored_cause(), || mirrored(code).syndrome(received).number())
        .explain(|&position| Some(position_fault(position)))
        .ask()
}

fn ask_syndrome(work: &mut Work, code: HammingCode, received: &Bits, checks: &Bits) -> Bits {
    let syndrome = checks.reversed();
    let format = Word::new(checks.len()).number(Order::HighFirst).numbered_in(Order::HighFirst);

    work.step("syndrome", format, syndrome.clone())
        .result()
        .wording(|| {
            let aside = if code.extended.is_some() { " Leave out the overall check." } else { "" };
            let order = join(code.check_positions().into_iter().rev(), ", ");
            let prompt = format!("Write the syndrome, with the highest check on the left.{aside}");
            Wording::new("syndrome", prompt).hints(
                "The syndrome has a 1 for each check that fails, and is read as a binary number.",
                format!("Write the outcomes of the checks in the order {order}."),
                format!("In the order {order}, the checks give {syndrome}."),
            )
        })
        .recalls(|| {
            [Exhibit::Text(format!("Checks: {}", checks_line(checks).replace(" = ", " gives ")))]
        })
        .slip(Slip::OtherParity, || other_parity(code).syndrome(received))
        .slip(mirrored_cause(), || mirrored(code).syndrome(received))
        .slips(Miscount::FromOtherEnd.cause(), || {
            from_other_end(code, syndrome.number()).map(|position| in_binary(code, position))
        })
        .slip(Slip::WrongOperand.by("leave the check bit itself out of each count"), || {
            code.checks(&code.message(received)).reversed()
        })
        .explain(|entered| {
            let place = (entered ^ &syndrome).reversed().ones().next()?;
            let claim = if entered.reversed().get(place) { "fails" } else { "holds" };
            Some(format!(
                "Your syndrome says that check {} {claim}. Count the 1s that it covers again.",
                1 << place
            ))
        })
        .ask()
}

fn position_wording(syndrome: &Bits) -> Wording {
    let position = syndrome.number();
    let failing = powers_in(position);
    let working = match failing.len() {
        0 => "No check fails, which gives 0.".into(),
        1 => format!("{syndrome} in binary is {position}."),
        _ => format!("{syndrome} in binary is {} = {position}.", join(failing, " + ")),
    };
    Wording::new("position", "Which position does the syndrome name? Type 0 for none.").hints(
        "A wrong bit upsets just the checks that add up to its position.",
        format!("Read {syndrome} as a binary number."),
        working,
    )
}

fn position_fault(position: usize) -> String {
    match &powers_in(position)[..] {
        [] => "0 means that every check holds, and the syndrome says otherwise.".into(),
        [check] => format!(
            "An error at {position} would upset check {check} alone. The syndrome says otherwise."
        ),
        checks => format!(
            "An error at {position} would upset just the checks {}. The syndrome says otherwise.",
            join(checks, " + ")
        ),
    }
}

fn piece(code: HammingCode, syndrome: &Bits) -> Option<Breakdown> {
    if syndrome.is_zero() {
        return None;
    }

    let syndrome = syndrome.clone();
    let exercise = Exercise::new(format!("Read {syndrome} as a binary number."), move |work| {
        let failing = ask_failing(work, code, &syndrome);
        work.step("position", Position(code), failing.iter().sum())
            .result()
            .wording(|| Wording { prompt: "Add those up.".into(), ..position_wording(&syndrome) })
            .recalls(|| [Exhibit::value("position", join(&failing, " + "))])
            .ask();
    });
    Some(Breakdown::new("from binary to a position", "hamming-syndrome", exercise))
}

fn ask_failing(work: &mut Work, code: HammingCode, syndrome: &Bits) -> Vec<usize> {
    let ascending = |bits: &Bits| powers_in(bits.number()).into_iter().rev().collect::<Vec<_>>();
    let failing = ascending(syndrome);

    work.step("failing", Indices(1..=code.positions), failing.clone())
        .wording(|| {
            Wording::new(
                "failing",
                "What is each 1 of the syndrome worth? Those are the checks that fail.",
            )
            .hints(
                "The digit on the right is worth 1, and each one to its left is worth twice as \
                 much.",
                format!(
                    "Write {} over the bits, and take those that stand over a 1.",
                    join(code.check_positions().into_iter().rev(), " ")
                ),
                format!("The 1s are worth {}.", join(&failing, ", ")),
            )
        })
        .slip(Miscount::SyndromeBackwards.cause(), || ascending(&syndrome.reversed()))
        .ask()
}
