//! The choice among the decoders of a block code, and decoding by the table of syndromes.

use super::correction::{Decoding, Finding};
use super::message::MessageReader;
use super::received::RECEIVED;
use super::standard_array::Array;
use super::{meggitt, syndrome, syndrome_table, trapping};
use crate::algebra::Bits;
use crate::codes::leaders::{SEARCH_LIMIT, coset_leaders};
use crate::given::{Given, Result};
use crate::notation::text::{join, listed};
use crate::step::{Wording, Work};
use crate::tasks::working::encoding::FORM;
use crate::tasks::working::linear::checks::Checks;
use crate::tasks::working::linear::presentation::refuse_odd_parity;
use crate::tasks::{Exercise, Key};

pub const KEYS: &[Key] = &[
    RECEIVED,
    FORM,
    Key::option("method", "How to find the error", &["table", "array", "meggitt"]),
];

/// The longest code whose table of single errors is worked out as a step.
const WORKED_TABLE: usize = 31;

#[derive(Clone, Copy)]
enum Method {
    Table,
    Array,
    Meggitt,
}

fn method(given: &Given) -> Result<Method> {
    let methods =
        [("table", Method::Table), ("array", Method::Array), ("meggitt", Method::Meggitt)];
    Ok(given.fields.choice("method", &methods)?.unwrap_or(Method::Table))
}

pub fn prepare(given: &Given) -> Result<Exercise> {
    let (code, received) = given.block_with_word("received")?;
    refuse_odd_parity(given, &code)?;
    let checks = Checks::standard(&code);
    let reader = MessageReader::new(given, &code)?;
    let leaders = coset_leaders(&checks.matrix(), &checks.syndrome(&received));

    let leaders = leaders.filter(|leaders| !leaders.is_empty()).ok_or_else(|| {
        let cause = format!(
            "finding the nearest codeword is past the limit of {SEARCH_LIMIT} error patterns"
        );
        given.fields.refuse(
            "received",
            cause,
            "give a word with fewer errors, or ask for `syndrome`",
        )
    })?;

    let form = reader.phrase();
    let statement = |how: &str| format!("Decode r = {received}{how}.{form}");
    let decoding = Decoding { checks, received: received.clone(), leaders, reader };

    Ok(match method(given)? {
        Method::Array => {
            let array = Array::new(given, decoding.checks.clone(), "method: table")?;
            Exercise::new(
                statement(" with the standard array, and give its syndrome too"),
                move |work| array.decode(work, &decoding),
            )
        }
        Method::Meggitt => {
            let decoder = meggitt::decoder(given, &code)?;
            Exercise::new(statement(" with Meggitt's decoder"), move |work| {
                meggitt::walk(work, &decoding, &decoder)
            })
        }
        Method::Table if trapping::is_golay(&code) => {
            Exercise::new(statement(""), move |work| trapping::walk(work, &decoding))
        }
        Method::Table => Exercise::new(statement(""), move |work| by_table(work, &decoding)),
    })
}

fn by_table(work: &mut Work, decoding: &Decoding) {
    let mut checks = decoding.checks.ask(work);
    let syndrome = syndrome::ask(work, &checks, &decoding.received);
    // With H in view the table is there to be read. From g(x) it is real work.
    let is_work = checks.code.generator_polynomial().is_some() && checks.code.n <= WORKED_TABLE;
    if is_work && !decoding.leaders[0].is_zero() {
        checks = syndrome_table::ask_as_working(work, &checks);
    }
    let finding = decoding.find(&checks, &syndrome);
    let wording = || {
        Wording::new("error", "Which error pattern is the likeliest?").hints(
            "The likeliest pattern is the one with the fewest 1s that has this syndrome.",
            format!(
                "Look for {syndrome} among the syndromes of single errors. If it is not zero and \
                 not there, find the fewest that add up to it."
            ),
            lookup(&finding, &syndrome),
        )
    };
    let exhibits = |is_found| checks.lookup_exhibits("s", &syndrome, is_found);
    decoding.correct(work, &finding, wording, exhibits);
}

/// Why the first leader has this syndrome, and what ties with it.
fn lookup(finding: &Finding, syndrome: &Bits) -> String {
    let checks = finding.checks;
    let error = &finding.leaders[0];
    let bits = listed(error.ones().map(|bit| checks.bit_name(bit)));
    let found = match error.weight() {
        0 => format!("The syndrome is zero, so no bit is wrong: e = {error}."),
        1 => format!("{syndrome} is the syndrome of an error at {bits}, so e = {error}."),
        _ => format!(
            "No single error gives {syndrome}, but it is {}: errors at {bits}. So e = {error}.",
            join(error.ones().map(|bit| &checks.columns.rows()[bit]), " ⊕ ")
        ),
    };
    found + &finding.tie_note()
}
