//! An exam, line by line.

use super::{ask, speech};
use crate::cli::{Console, Failure, Outcome};
use crate::export::text::joined;
use crate::layout::Typesetter;
use crate::study::draft::Draft;
use crate::study::{Exam, ExamPage, ExamSitting, Study};

const COMMANDS: &str = "At the list, type a question's number, or :hand-in. In a question, Enter \
                        alone leaves the rest of an answer as it is, :row 3 goes to a row of a \
                        table, and :back returns to the list. :quit leaves the exam open.\n";

pub fn exam(mut sitting: ExamSitting, study: &Study, console: Console) -> Outcome {
    console.print(&format!("{}\n{}\n", sitting.exam.paper.title, sitting.rules()))?;
    if !sitting.has_started() {
        let prompt = "Press Enter alone to start the clock. It runs on even if you quit.";
        while !ask(prompt, study, console)?.is_empty() {
            console.print(COMMANDS)?;
        }
        sitting.start(study);
    }

    while !sitting.is_over() {
        if let Some(news) = sitting.take_news() {
            console.print(&(news + "\n"))?;
        }
        console.print(&listing(&sitting.exam))?;
        let prompt = format!("{}. Type a question's number, :hand-in or :quit.", sitting.clock());
        let text = ask(&prompt, study, console)?;

        match text.parse::<usize>() {
            Ok(number) if (1..=sitting.exam.questions.len()).contains(&number) => {
                question(&mut sitting, number - 1, study, console)?;
            }
            _ if text == ":hand-in" => break,
            _ => console.print(COMMANDS)?,
        }
        sitting.sync(study);
    }
    hand_in(sitting, study, console)
}

fn listing(exam: &Exam) -> String {
    let line = |index: usize| {
        let (done, all) = exam.answered(index);
        format!(
            "{}. {}: {done} of {all} steps answered\n",
            index + 1,
            exam.questions[index].title()
        )
    };
    (0..exam.questions.len()).map(line).collect()
}

fn hand_in(mut sitting: ExamSitting, study: &Study, console: Console) -> Outcome {
    let mut outcome = sitting.hand_in(study);
    let receipt = loop {
        let why = match outcome {
            Ok(receipt) => break receipt,
            Err(why) => why,
        };
        let prompt = format!(
            "{why} Type another folder or file, or press Enter alone to have them printed."
        );
        outcome = match ask(&prompt, study, console)?.as_str() {
            "" => return Err(Failure::Finished),
            path => sitting.hand_in_at(path, study),
        };
    };

    // Line drawing is noise to a screen reader.
    let typesetter = Typesetter { width: 80, ascii: true };
    let marked = sitting.exam.marked();
    let totals = joined(&typesetter.totals(&sitting.exam, &marked));
    let questions = joined(&typesetter.marked_paper(&sitting.exam, &marked));
    console.print(&format!("{totals}{questions}\n{receipt}\n"))
}

fn question(
    sitting: &mut ExamSitting,
    question: usize,
    study: &Study,
    console: Console,
) -> Outcome {
    console.print(&speech::problem(&sitting.exam.questions[question]))?;
    console
        .print("Enter alone leaves an answer as it is. Type :back for the list of questions.\n")?;
    sitting.turn_to(question, Some(0), study);

    let mut announced = None;
    while sitting.change_draft(study, Draft::take_rows_apart).is_some()
        && !sitting.is_over()
        && let Some(page) = sitting.page()
    {
        if announced.replace(page.index) != Some(page.index) {
            console.print(&announcement(&sitting.exam, page))?;
        }

        let step = page.asked().step.clone();
        let text = ask(&speech::request(&step, &page.draft), study, console)?;
        if let Some(outcome) =
            sitting.change_draft(study, |draft| draft.take_operation(&text)).flatten()
        {
            console.print(&outcome.map_or_else(|why| why + "\n", |()| String::new()))?;
            continue;
        }
        let row = text.strip_prefix(":row").and_then(|number| number.trim().parse::<usize>().ok());
        match (text.as_str(), row, step.echo(&text)) {
            ("", ..) => sitting.turn_on(study),
            (":back", ..) => sitting.close_page(),
            (_, Some(row), _) => {
                _ = sitting.change_draft(study, |draft| draft.go_to_row(row.saturating_sub(1)))
            }
            ("?", ..) => console.print("There is no help in an exam.\n")?,
            _ if text.starts_with(':') => console.print(COMMANDS)?,
            (.., Err(cause)) if !text.contains(';') => {
                console.print(&format!("That cannot be read: {cause}.\n"))?
            }
            _ => {
                if sitting.change_draft(study, |draft| draft.enter_line(&text)) == Some(true) {
                    sitting.turn_on(study);
                }
            }
        }
    }
    Ok(())
}

fn announcement(exam: &Exam, page: &ExamPage) -> String {
    let asked = page.asked();
    let mut text = String::new();
    if page.index == 0 || page.steps[page.index - 1].part != asked.part {
        text += &speech::part(&exam.questions[page.question], asked.part);
    }

    text += &format!("\nStep {}. {}", page.index + 1, speech::step(&asked.step));
    match exam.answer(&asked.id) {
        "" => text,
        answer => format!("{text}Your answer so far: {answer}\n"),
    }
}
