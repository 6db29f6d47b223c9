//! `--plain`: the tutor line by line, with no boxes and no cursor movement, for screen readers and
//! pipes.

mod exam;
mod problem;
mod speech;

use std::io::{BufRead, Read};

pub use exam::exam;

use super::{Console, Failure, Outcome};
use crate::codes::monitor::Monitor;
use crate::files::{Address, Library};
use crate::progress::{Drill, RolledProblem, Store, fresh_seed, now};

/// The longest line that is read as one answer.
const LONGEST_LINE: u64 = 1 << 20;

/// Prints the prompt and reads a line. The end of the input, or `:quit`, ends the program without a
/// fault.
fn ask(console: Console, prompt: &str) -> Outcome<String> {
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
pub fn library(library: &Library, seed: u64, store: &Store, console: Console) -> Outcome {
    let addresses: Vec<Address> = library.addresses().collect();
    library
        .shelves
        .iter()
        .flat_map(|shelf| &shelf.mistakes)
        .for_each(|mistake| console.note(mistake));
    let mut list = String::new();
    for (index, address) in addresses.iter().enumerate() {
        if index == 0 || addresses[index - 1].shelf != address.shelf {
            list += &format!("{}:\n", library.shelves[address.shelf].paper.title);
        }
        list += &format!(
            "{}. {}\n",
            index + 1,
            library.problem(address).map(|problem| problem.name()).unwrap_or_default()
        );
    }
    // The whole course is a lot to listen to before starting.
    console.print(&if addresses.len() > 20 {
        format!("There are {} problems.\n", addresses.len())
    } else {
        list.clone()
    })?;
    let mut next = 0;
    loop {
        let text = ask(
            console,
            &format!(
                "Type a problem's number, or press Enter for number {}. :list names them, and \
                 :quit quits.",
                next + 1
            ),
        )?;
        let chosen = if text.is_empty() {
            Some(next)
        } else {
            text.parse::<usize>().ok().and_then(|number| number.checked_sub(1))
        };
        let Some(index) = chosen.filter(|&index| index < addresses.len()) else {
            console.print(if text == ":list" { &list } else { "There is no such problem.\n" })?;
            continue;
        };
        match store.roller(library, &addresses[index], seed)(&Monitor::default()) {
            Ok(rolled) => one(rolled, store, console)?,
            Err(message) => console.note(&message),
        }
        next = (index + 1) % addresses.len();
    }
}

/// One problem, and as many new numbers for it as the student wants.
pub fn one(mut rolled: RolledProblem, store: &Store, console: Console) -> Outcome {
    while problem::work(&rolled, store, console)? == problem::AfterProblem::NewNumbers {
        rolled = rolled.with_new_numbers(fresh_seed(), &Monitor::default())?;
    }
    Ok(())
}

pub fn drill(mut drill: Drill, store: &Store, console: Console) -> Outcome {
    loop {
        problem::work(&drill.next(store, now())?, store, console)?;
    }
}
