//! Meggitt decoding: shift the syndrome until the detector sees an error in the bit that is
//! leaving.

use super::correction::{Decoding, Finding};
use super::received::correctable;
use super::syndrome;
use crate::algebra::{Bits, Poly};
use crate::codes::meggitt::{MAX_PATTERNS, Meggitt};
use crate::codes::register::{Feed, Register};
use crate::figure::{Figure, MeggittDecoder, MeggittState};
use crate::given::{BlockCode, Given, Result};
use crate::notation::Convention;
use crate::notation::text::listed;
use crate::step::format::{Word, YesNo};
use crate::step::{Breakdown, Describe, Exercise, Exhibit, Slip, Table, Wording, Work};
use crate::tasks::working::linear::checks::Checks;
use crate::tasks::working::polynomial::clock::Clock;
use crate::tasks::working::polynomial::dividing;
use crate::tasks::working::polynomial::register::{live_circuit, stage_names, stage_order};

/// The decoder for as many errors as the code corrects.
pub fn decoder(given: &Given, code: &BlockCode) -> Result<Meggitt> {
    let refuse = |cause: &str| given.fields.refuse("method", cause, "use method: table");
    let generator = code.generator_polynomial().filter(|_| code.is_cyclic_polynomial());
    let generator = generator
        .ok_or_else(|| refuse("Meggitt's decoder needs a cyclic code that is built from g(x)"))?;
    given.table_fits(code.n, code.checks(), "method: table")?;
    let too_many = || refuse(&format!("the detector is past the limit of {MAX_PATTERNS} patterns"));
    match correctable(code, given.monitor) {
        None => Err(refuse("this code is too large to find how many errors it corrects")),
        Some(0) => {
            Err(refuse("this code corrects no errors, so the detector has nothing to look for"))
        }
        Some(t) => Meggitt::new(generator, code.n, t).ok_or_else(too_many),
    }
}

pub fn walk(work: &mut Work, decoding: &Decoding, decoder: &Meggitt) {
    let checks = decoding.checks.ask(work);
    let order = checks.code.convention.order;
    let n = checks.code.n;
    let syndrome = syndrome::ask(work, &checks, &decoding.received);
    let mut decoder = decoder.clone();
    decoder.patterns[0].syndrome = order.poly(&ask_detector(work, &checks, &decoder));
    let rows = ask_shifts(work, decoding, &decoder, &syndrome);

    let before = std::iter::once(&syndrome).chain(&rows).take(n);
    let fired: Vec<usize> = (1..)
        .zip(before)
        .filter(|(_, row)| decoder.fires(&order.poly(row)))
        .map(|(shift, _)| shift)
        .collect();
    let flips = order.word(&Poly::from_powers(fired.iter().map(|shift| n - shift)), n);
    let finding = match fired.is_empty() && !syndrome.is_zero() {
        true => Finding { checks: &checks, leaders: decoding.leaders.clone(), error: None },
        false => Finding { checks: &checks, leaders: vec![flips.clone()], error: Some(flips) },
    };
    let convention = checks.code.convention;
    let leaving = |shift: usize| convention.power(n - shift);
    let wording = || error_wording(finding.error.as_ref(), &fired, leaving);
    decoding.correct(work, &finding, wording, |is_found| {
        let start = vec!["0".into(), "–".into(), syndrome.to_string()];
        let row =
            |(shift, row): (usize, &Bits)| vec![shift.to_string(), leaving(shift), row.to_string()];
        let table = Table::new(
            &["shift", "bit out", "register"],
            [start].into_iter().chain((1..).zip(&rows).map(row)),
        );
        if is_found { Vec::new() } else { vec![patterns(&checks, &decoder), table.into()] }
    });
}

/// `fired` are the shifts that make a correction, and `leaving` names a shift's bit.
fn error_wording(
    error: Option<&Bits>,
    fired: &[usize],
    leaving: impl Fn(usize) -> String,
) -> Wording {
    let working = match error {
        None => "The detector never fires and the register does not clear, so this decoder finds \
                 the word uncorrectable."
            .into(),
        Some(error) if fired.is_empty() => {
            format!("The register is clear from the start, so e = {error}.")
        }
        Some(error) => format!(
            "The detector fires going into shift {}, as {} leaves. So e = {error}.",
            listed(fired),
            listed(fired.iter().map(|&shift| leaving(shift)))
        ),
    };

    Wording::new("error", "Which error pattern does the decoder take out?").hints(
        "A bit is flipped if the register holds a detector pattern just before that bit leaves.",
        format!(
            "Find each row that the detector matches. The bit that leaves in the next row is \
             wrong, and {} leaves first.",
            leaving(1)
        ),
        working,
    )
}

fn patterns(checks: &Checks, decoder: &Meggitt) -> Exhibit {
    let word = |syndrome| checks.code.convention.order.word(syndrome, checks.code.checks());
    let words = decoder.patterns.iter().map(|pattern| word(&pattern.syndrome));
    let errors = decoder.patterns.last().map_or(1, |pattern| pattern.error.weight());
    let with_more = if errors > 1 { format!(", for up to {errors} errors") } else { String::new() };
    Exhibit::Text(format!("The detector fires on {}{with_more}.", listed(words)))
}

/// The circuit, with `live` as the register's contents and the number of bits of `received` that
/// have left.
fn figure(
    decoder: &Meggitt,
    pattern: Option<&Poly>,
    live: Option<(&Poly, &Poly, usize)>,
) -> Figure {
    let register = Register { generator: decoder.generator.clone(), feed: Feed::Low };
    let contents =
        |poly: &Poly| (0..register.stages()).map(|stage| Some(poly.coefficient(stage))).collect();
    // One AND gate would misrepresent a detector with many patterns.
    if decoder.patterns.len() > 1 {
        let state = live.map(|(state, ..)| state).or(pattern).cloned().unwrap_or_default();
        return live_circuit(&register, &state, Bits::zeros(0), true);
    }
    let live = live.map(|(state, received, gone)| MeggittState {
        syndrome: contents(state),
        buffer: (0..decoder.n)
            .map(|cell| Some(received.coefficient(cell.checked_sub(gone)?)))
            .collect(),
    });
    let pattern = pattern.map(contents).unwrap_or_default();

    MeggittDecoder {
        length: decoder.n,
        stages: register.stages(),
        taps: register.taps(),
        pattern,
        live,
    }
    .figure()
}

fn ask_detector(work: &mut Work, checks: &Checks, decoder: &Meggitt) -> Bits {
    let convention = checks.code.convention;
    let rest = &decoder.patterns[0].syndrome;
    let top = convention.power(decoder.n - 1);
    let x = convention.variable;
    let order = convention.order;
    let answer = order.word(rest, checks.code.checks());
    let drawn = decoder.clone();

    work.step("detector", checks.syndrome_format(), answer.clone())
        .shares("detector pattern", ())
        .wording(|| {
            let prompt = format!(
                "The detector looks for an error in the bit that leaves next, at {top}. What is \
                 its syndrome?"
            );
            Wording::new("detector", prompt).hints(
                format!("An error at {top} has the syndrome {top} mod g({x})."),
                format!(
                    "In a cyclic code {x}·{top} leaves 1. So add 1 to {}, and divide by {x}.",
                    convention.show(&decoder.generator)
                ),
                format!(
                    "{top} mod g({x}) = (g({x}) + 1)/{x} = {}, which is {answer}.",
                    convention.show(rest)
                ),
            )
        })
        .figure(move |pattern| figure(&drawn, pattern.map(|bits| order.poly(bits)).as_ref(), None))
        .breaks_down(|_| {
            dividing::remainder_bits_piece(
                &Poly::monomial(decoder.n - 1),
                &decoder.generator,
                convention,
            )
        })
        .explain(|entered| {
            Some(match checks.columns.rows().iter().position(|column| column == entered) {
                Some(bit) => format!(
                    "That is the syndrome of an error at {}, but {top} leaves first.",
                    checks.bit_name(bit)
                ),
                None => format!(
                    "No single error has that syndrome. Find the remainder of {top} on division \
                     by g({x})."
                ),
            })
        })
        .ask()
}

fn ask_shifts(
    work: &mut Work,
    decoding: &Decoding,
    decoder: &Meggitt,
    syndrome: &Bits,
) -> Vec<Bits> {
    let checks = &decoding.checks;
    let n = decoder.n;
    let convention = checks.code.convention;
    let stages = checks.code.checks();
    let order = convention.order;
    let written = |state: &Poly| order.word(state, stages);
    let before = |above: &[Bits]| order.poly(above.last().unwrap_or(syndrome));
    let clock = |state: Poly| Clock {
        register: Register { generator: decoder.generator.clone(), feed: Feed::Low },
        input: decoder.fires(&state),
        state,
        convention,
    };
    let trace = decoder.trace(&order.poly(syndrome));
    let drawn = decoder.clone();
    let start = order.poly(syndrome);
    let received = order.poly(&decoding.received);
    let fired =
        || listed((1..).zip(&trace).filter(|(_, shift)| shift.fires).map(|(number, _)| number));

    work.table(
        "shifts",
        Word::new(stages).numbered_in(order),
        trace.iter().map(|shift| written(&shift.next)).collect(),
    )
    .preset(syndrome)
    .column("shift", || 0..=n)
    .operand_column("bit out", || {
        ["–".into()].into_iter().chain(trace.iter().map(|shift| convention.power(shift.power)))
    })
    .headers(|| stage_names(stages, convention))
    .shares("decoder shifts", &decoding.received)
    .wording(|| shifts_wording(decoder, &fired(), convention))
    .recalls(|| [patterns(checks, decoder)])
    .row_working(|row| shift_working(&clock(trace[row].syndrome.clone())))
    .breaks_down(|row| [shift_piece(clock(trace[row].syndrome.clone()), patterns(checks, decoder))])
    .figure(move |rows, cursor| {
        let gone = rows.len().min(cursor + 1);
        let state = rows[..gone].last().map_or_else(|| start.clone(), |row| order.poly(row));
        figure(&drawn, Some(&drawn.patterns[0].syndrome), Some((&state, &received, gone)))
    })
    .follows(|above| Some(written(&decoder.clock(&before(above), decoder.fires(&before(above))))))
    .row_slip(Slip::NotFedBack, |above| Some(written(&decoder.clock(&before(above), false))))
    .row_slip(Slip::NoFeedback, |above| clock(before(above)).plain_shifts())
    .row_explain(|row, entered| Some(shift_fault(&clock(trace[row].syndrome.clone()), entered)))
    .ask()
}

/// The clock's input is the detector's output.
fn shift_working(clock: &Clock) -> String {
    let detector = if clock.input { "fires" } else { "is quiet" };
    format!("The detector {detector}. {}", clock.working())
}

fn shift_fault(clock: &Clock, entered: &Bits) -> String {
    let fired = Clock { input: true, ..clock.clone() };
    if *entered == fired.next() {
        return "That adds a correction into R₀, but the row above is not a pattern that the \
                detector fires on."
            .into();
    }
    format!("{} The input is 1 only if the detector fires.", clock.fault(entered))
}

fn shift_piece(clock: Clock, patterns: Exhibit) -> Breakdown {
    let statement =
        format!("{} Shift it once. Its input is the detector's output.", clock.holding());

    let exercise = Exercise::new(statement, move |work| {
        work.step("fires", YesNo, clock.input)
            .wording(|| {
                let working = match clock.input {
                    true => "The contents match, so the detector fires and the input is 1.",
                    false => "The contents do not match, so the input is 0.",
                };
                Wording::new("fires", "Does the detector fire, before this shift?").hints(
                    "The detector fires when the register holds exactly one of its patterns.",
                    "Compare the contents with the pattern, bit by bit.",
                    working,
                )
            })
            .explain(|_| {
                Some(
                    "Compare the contents before the shift with the pattern. Every bit must match."
                        .into(),
                )
            })
            .ask();
        clock.ask(work);
    });
    Breakdown::new("one shift", "cyclic-decode", exercise.showing([patterns]))
}

/// `fired` lists the shifts that make a correction.
fn shifts_wording(decoder: &Meggitt, fired: &str, convention: Convention) -> Wording {
    let stages = decoder.generator.degree();
    let x = convention.variable;
    let top = convention.power(stages);

    Wording::new(
        "shifts",
        "Shift the register once for each bit. When the detector fires, the next shift also adds \
         1 to R₀.",
    )
    .unaided(format!(
        "Write the register after each shift, {}, until every bit has left.",
        stage_order(convention)
    ))
    .hints(
        format!(
            "A shift multiplies the syndrome by {x}, mod g({x}). A correction takes its error out \
             of the syndrome."
        ),
        format!(
            "Move each bit up a stage. If a 1 drops out, add {}. If the row before is a detector \
             pattern, flip R₀ too.",
            convention.order.word(&decoder.generator, stages)
        ),
        format!(
            "Each row is {x} times the one before, with g({x}) added when {top} appears. Shifts \
             with a correction: {fired}."
        ),
    )
}
