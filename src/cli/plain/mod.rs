//! `--plain`: the tutor line by line, with no boxes and no cursor movement, for screen readers and
//! pipes.

mod essay;
mod exam;
mod problem;
mod speech;

use std::io::{BufRead, Read};

pub use exam::exam;

use super::{Console, Failure, Outcome};
use crate::codes::monitor::Monitor;
use crate::export::text::joined;
use crate::files::{Address, Library};
use crate::layout::Typesetter;
use crate::study::{Drill, Purpose, RolledProblem, Study, fresh_seed, roller};

/// The longest line that is read as one answer.
const LONGEST_LINE: u64 = 1 << 20;

/// The whole course is a lot to listen to before starting.
const MOST_LISTED: usize = 20;

/// Prints the prompt and reads a line. The end of the input, or `:quit`, ends the program without a
/// fault.
fn ask(prompt: &str, study: &Study, console: Console) -> Outcome<String> {
    console.warn_of_saving(study);
    console.print(&format!("{prompt}\n"))?;

    let mut line = Vec::new();
    let count =
        std::io::stdin().lock().take(LONGEST_LINE).read_until(b'\n', &mut line).unwrap_or(0);
    match String::from_utf8_lossy(&line).trim() {
        _ if count == 0 => Err(Failure::Finished),
        ":quit" | ":q" => Err(Failure::Finished),
        text => Ok(text.into()),
    }
}

/// Offers the library's problems by number, and works through those chosen.
pub fn library(library: &Library, seed: u64, study: &Study, console: Console) -> Outcome {
    let addresses: Vec<Address> = library.addresses().collect();
    for mistake in library.shelves.iter().flat_map(|shelf| &shelf.mistakes) {
        console.note(mistake);
    }
    let list = listing(library, &addresses);
    match addresses.len() {
        ..=MOST_LISTED => console.print(&list)?,
        count => console.print(&format!("There are {count} problems.\n"))?,
    }

    let mut next = 1;
    loop {
        let prompt = format!(
            "Type a problem's number, or press Enter for number {next}. :list names them, and \
             :quit quits."
        );
        let text = ask(&prompt, study, console)?;
        let chosen = if text.is_empty() { Some(next) } else { text.parse().ok() };
        let Some(number) = chosen.filter(|number| (1..=addresses.len()).contains(number)) else {
            console.print(if text == ":list" { &list } else { "There is no such problem.\n" })?;
            continue;
        };

        match roller(library, &addresses[number - 1], seed, &study.store)(&Monitor::default()) {
            Ok(rolled) => one(rolled, study, console)?,
            Err(message) => console.note(&message),
        }
        next = number % addresses.len() + 1;
    }
}

fn listing(library: &Library, addresses: &[Address]) -> String {
    let mut list = String::new();
    for (index, address) in addresses.iter().enumerate() {
        if index == 0 || addresses[index - 1].shelf != address.shelf {
            list += &format!("{}:\n", library.shelves[address.shelf].paper.title);
        }
        let name = library.problem(address).map(|problem| problem.name()).unwrap_or_default();
        list += &format!("{}. {name}\n", index + 1);
    }
    list
}

/// One problem, and as many new numbers for it as the student wants.
pub fn one(mut rolled: RolledProblem, study: &Study, console: Console) -> Outcome {
    while problem::work(&rolled, study, console)? == problem::AfterProblem::NewNumbers {
        rolled = rolled.with_new_numbers(fresh_seed(), &Monitor::default())?;
    }
    Ok(())
}

pub fn drill(mut drill: Drill, study: &Study, console: Console) -> Outcome {
    loop {
        while let Some(rolled) = drill.next(study)? {
            console.print(&rolled.turn.as_ref().map(speech::turn).unwrap_or_default())?;
            problem::work(&rolled, study, console)?;
        }

        let report = Typesetter { width: 1000, ascii: true }.report(&drill.report(study));
        console.print(&format!("\nThat ends the round.\n{}", joined(&report)))?;
        if drill.purpose() != Purpose::Practice {
            return Ok(());
        }
    }
}
