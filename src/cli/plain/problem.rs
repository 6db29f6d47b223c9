//! One problem in the line-by-line tutor.

use super::{ask, speech};
use crate::cli::{Console, Outcome};
use crate::export::text::joined;
use crate::layout::Typesetter;
use crate::progress::{RolledProblem, Sitting, Store, now};
use crate::step::{Step, Verdict};
use crate::study::tutor::Tutor;

const COMMANDS: &str = "Besides an answer you can type: ? for a hint, :skip, :fill for the rest \
                        of a long table, :again to hear the problem and your working, :note, :new \
                        for new numbers, :back, :quit. A table also takes all its rows at once, \
                        with ; between them.\n";

#[derive(PartialEq, Eq)]
pub enum AfterProblem {
    NewNumbers,
    MoveOn,
}

pub fn work(rolled: &RolledProblem, store: &Store, console: Console) -> Outcome<AfterProblem> {
    let mut sitting = Sitting::open(rolled.clone(), store, now());
    let (instance, typesetter) = (&rolled.instance, Typesetter { width: 1000, ascii: false });
    console.print(&(speech::problem(instance) + "Type :help for the commands.\n"))?;
    let (mut announced, mut rows) = (None::<usize>, Vec::new());
    while let Some(index) = sitting.tutor().current() {
        store.take_warning().inspect(|warning| console.note(warning));
        let (asked, count) =
            (sitting.tutor().steps()[index].clone(), sitting.tutor().steps().len());
        if announced != Some(index) {
            let is_new_part =
                announced.is_none_or(|before| sitting.tutor().steps()[before].part != asked.part);
            let part = if is_new_part { speech::part(instance, asked.part) } else { String::new() };
            console.print(&format!(
                "{part}\nStep {} of {count}. {}",
                index + 1,
                speech::step(&asked.step)
            ))?;
            (announced, rows) = (Some(index), right_rows(&asked.step));
        }
        let text = ask(
            console,
            &speech::request(&asked.step, &rows, true).unwrap_or("Type the whole answer.".into()),
        )?;
        let said = match text.as_str() {
            "" => continue,
            ":new" if instance.can_renumber() => {
                sitting.abandon(store, now());
                return Ok(AfterProblem::NewNumbers);
            }
            ":back" => return Ok(AfterProblem::MoveOn),
            ":note" => instance.parts[asked.part].task.topic.note().replace("# ", ""),
            ":again" => {
                announced = None;
                let done = sitting.tutor().steps()[..index].iter().map(|done| {
                    format!("{}: {}\n", done.step.wording.label, done.step.response.reading)
                });
                speech::problem(instance) + &done.collect::<String>()
            }
            "?" | ":hint" => sitting.act(store, now(), |tutor| hint(tutor, index)),
            ":skip" => {
                sitting.act(store, now(), Tutor::skip);
                format!("Skipped. The answer is {}.\n", asked.step.shown)
            }
            ":fill" if sitting.tutor().can_fill() => {
                sitting.act(store, now(), Tutor::fill);
                format!("Filled in: {}.\n", asked.step.shown)
            }
            command if command.starts_with(':') => COMMANDS.into(),
            _ => {
                let is_whole_table = text.contains(';');
                rows = if is_whole_table { vec![text] } else { [rows, vec![text]].concat() };
                let waits = asked
                    .step
                    .shape
                    .sheet()
                    .is_some_and(|sheet| sheet.checked_whole && rows.len() < sheet.rows);
                if waits && !is_whole_table {
                    continue;
                }
                let said = sitting.act(store, now(), |tutor| check(tutor, &rows.join("; ")));
                rows = right_rows(&sitting.tutor().steps()[index].step);
                said
            }
        };
        console.print(&said)?;
    }
    console.print(&format!(
        "\nFinished. {}",
        joined(&typesetter.result(sitting.tutor())).replace(['◐', '✗', '•'], "-")
    ))?;
    let reply = ask(console, "Press Enter to go on, or type :new for new numbers.")?;
    Ok(if reply == ":new" && instance.can_renumber() {
        AfterProblem::NewNumbers
    } else {
        AfterProblem::MoveOn
    })
}

/// The rows at the top of a table that need not be typed again.
fn right_rows(step: &Step) -> Vec<String> {
    let rows = step
        .response
        .rows
        .iter()
        .filter(|_| step.shape.sheet().is_some_and(|sheet| !sheet.checked_whole));
    rows.take_while(|row| row.verdict == Verdict::Right).map(|row| row.text.clone()).collect()
}

fn hint(tutor: &mut Tutor, index: usize) -> String {
    tutor.hint();
    let (step, given) =
        (&tutor.steps()[index].step, tutor.record(index).map_or(1, |record| record.hints));
    let hint = step.hints().get(given - 1).copied().unwrap_or_default();
    if tutor.outcome(index).is_some() {
        format!("{hint} The answer is {}.\n", step.shown)
    } else {
        format!("Hint {given}: {hint}\n")
    }
}

fn check(tutor: &mut Tutor, text: &str) -> String {
    let response = tutor.check(text);
    match response.fault() {
        Some(Verdict::Unreadable) => {
            format!("That cannot be read, and costs no try. {}\n", response.feedback)
        }
        Some(_) => format!("Wrong. Read as {}. {}\n", response.reading, response.feedback),
        None if response.verdict == Verdict::Right => "Right.\n".into(),
        None => "Right so far.\n".into(),
    }
}
