//! An exam, line by line.

use super::{ask, speech};
use crate::cli::{Console, Outcome};
use crate::export::text::joined;
use crate::layout::Typesetter;
use crate::progress::{ExamSitting, Store, now};

const COMMANDS: &str = "At the list, type a question's number, or :hand-in. In a question, Enter \
                        alone leaves an answer as it is, and :back returns to the list. :quit \
                        leaves the exam open.\n";

pub fn exam(mut sitting: ExamSitting, store: &Store, console: Console) -> Outcome {
    console.print(&format!("{}\n{}\n", sitting.exam.paper.title, sitting.exam.rules()))?;
    if !sitting.has_started() {
        while !ask(console, "Press Enter alone to start the clock. It runs on even if you quit.")?
            .is_empty()
        {
            console.print(COMMANDS)?;
        }
        sitting.start(store, now());
    }
    while !sitting.is_out_of_time(now()) {
        store.take_warning().inspect(|warning| console.note(warning));
        for (index, instance) in sitting.exam.questions.iter().enumerate() {
            let (done, all) = sitting.exam.answered(index);
            console.print(&format!(
                "{}. {}: {done} of {all} steps answered\n",
                index + 1,
                instance.title()
            ))?;
        }
        let text = ask(
            console,
            &format!("{}. Type a question's number, :hand-in or :quit.", sitting.clock(now())),
        )?;
        match text.parse::<usize>() {
            Ok(number) if (1..=sitting.exam.questions.len()).contains(&number) => {
                question(&mut sitting, number - 1, store, console)?
            }
            _ if text == ":hand-in" => break,
            _ => console.print(COMMANDS)?,
        }
    }
    let (receipt, marked_paper) = (sitting.hand_in(store, now()), sitting.exam.marked());
    // Line drawing is noise to a screen reader.
    let typesetter = Typesetter { width: 80, ascii: true };
    console.print(&format!(
        "{}{}\n{receipt}\n",
        joined(&typesetter.totals(&sitting.exam, &marked_paper)),
        joined(&typesetter.marked_paper(&sitting.exam, &marked_paper))
    ))
}

fn question(
    sitting: &mut ExamSitting,
    question: usize,
    store: &Store,
    console: Console,
) -> Outcome {
    let instance = sitting.exam.questions[question].clone();
    console.print(
        &(speech::problem(&instance)
            + "Enter alone leaves an answer as it is. Type :back for the list of questions.\n"),
    )?;
    for index in 0..sitting.exam.answered(question).1 {
        let steps = sitting.turn_to(question, index, store, now());
        let asked = &steps[index];
        let part = if index == 0 || steps[index - 1].part != asked.part {
            speech::part(&instance, asked.part)
        } else {
            String::new()
        };
        let before = sitting
            .exam
            .answers
            .get(&asked.id)
            .map_or(String::new(), |text| format!("Your answer so far: {text}\n"));
        console.print(&format!(
            "{part}\nStep {}. {}{before}",
            index + 1,
            speech::step(&asked.step)
        ))?;
        let mut rows: Vec<String> = Vec::new();
        while let Some(request) = speech::request(&asked.step, &rows, false)
            .filter(|_| !rows.iter().any(|row| row.contains(';')))
        {
            match ask(console, &request)? {
                text if text == ":back" || sitting.is_out_of_time(now()) => return Ok(()),
                text if text.is_empty() => break,
                text if text.starts_with(':') => console.print(COMMANDS)?,
                text => match asked.step.echo(&text) {
                    Err(cause) if !text.contains(';') => {
                        console.print(&format!("That cannot be read: {cause}.\n"))?
                    }
                    _ => rows.push(text),
                },
            }
            if !rows.is_empty() {
                sitting.answer(&asked.id, &rows.join("; "), store, now());
            }
        }
    }
    Ok(())
}
