//! A step as blanks to fill in.

use super::cloze::{Blank, ChoiceOption};
use super::spellings::{every_spelling, instruction, number_spellings, spellings};
use crate::export::document::{
    Block, Cell, Frame, Look, PrintedTable, exhibits, labelled_rows, options,
};
use crate::notation::read_number;
use crate::notation::text::counted;
use crate::step::format::{Choice, Format};
use crate::step::{Column, Entry, Layout, Shape, Sheet, Step, Typed};

/// Moodle stores and tries every answer of a blank.
const MOST_ANSWERS: usize = 256;

/// A blank for each row of the step, or `None` if its right answers cannot all be listed.
/// `feedback` is the author's, as pairs of a wrong answer and what to say to it.
pub fn blanks(step: &Step, feedback: &[(String, String)]) -> Option<Vec<Blank>> {
    let is_unlabelled = |sheet: &Sheet| {
        sheet.columns.iter().any(|column| column.carried) && shown_columns(sheet).is_empty()
    };
    let needs_pin = step.open_ended || step.shape.sheet().is_some_and(is_unlabelled);
    if (needs_pin && step.pin.is_none()) || !(1..=MOST_ANSWERS).contains(&step.accepted.len()) {
        return None;
    }
    let noted = feedback.iter().map(|(wrong, note)| (wrong.as_str(), note.as_str()));
    let questions: Vec<String> = step.slips.iter().map(|(slip, _)| slip.question()).collect();
    let slips = step.slips.iter().zip(&questions);
    let slips = slips.map(|((_, wrong), question)| (wrong.as_str(), question.as_str()));
    let wrong: Vec<(&str, &str)> = noted.chain(slips).collect();
    Some(match &step.shape {
        Shape::Choice { options, several } if options.len() > 1 => {
            vec![choice_blank(step, options, *several, &wrong)]
        }
        // Moodle's numerical blank would read 2^4 as 2, and 4/7 as 4.
        Shape::Line(Typed::Number { value, tolerance })
            if *tolerance == 0.0 || step.answer.contains(['/', '^']) =>
        {
            vec![text_blank(number_spellings(step, *value), wrong)]
        }
        Shape::Line(Typed::Number { value, tolerance }) => {
            vec![number_blank(step, *value, *tolerance, &wrong)]
        }
        // A column sum is one value, and has no rows of its own.
        Shape::Sheet(_) if !step.accepted_rows.is_empty() => {
            let wrong: Vec<(Vec<&str>, &str)> =
                wrong.iter().map(|&(table, advice)| (table.split(';').collect(), advice)).collect();
            let plain: Vec<String> =
                step.answer.split(';').map(|row| row.trim().to_owned()).collect();
            let row = |(index, right): (usize, &Vec<String>)| {
                // A very long table lists no spellings of its own.
                let right = if right.is_empty() {
                    plain.get(index..=index).unwrap_or_default()
                } else {
                    right
                };
                let wrong = wrong
                    .iter()
                    .filter_map(|(rows, advice)| Some((*rows.get(index)?, *advice)))
                    .filter(|(row, _)| !row.trim().is_empty());
                text_blank(every_spelling(step, right), wrong)
            };
            step.accepted_rows.iter().enumerate().map(row).collect()
        }
        _ => vec![text_blank(every_spelling(step, &step.accepted), wrong)],
    })
}

fn choice_blank(step: &Step, options: &[String], several: bool, wrong: &[(&str, &str)]) -> Blank {
    let listed = |answer: &String| format!("; {answer}; ");
    let is_right = |option: &String| {
        step.accepted.iter().any(|right| {
            if several { listed(right).contains(&listed(option)) } else { right == option }
        })
    };
    let choice = Choice::one(options);
    let offered = |(index, option): (usize, &String)| ChoiceOption {
        text: option.clone(),
        is_right: is_right(option),
        reason: reason_against(&choice, index, wrong),
    };
    let options = options.iter().enumerate().map(offered).collect();
    Blank::Choice { options, several }
}

fn number_blank(step: &Step, value: f64, tolerance: f64, wrong: &[(&str, &str)]) -> Blank {
    let read = |text: &str| {
        read_number(text, "").ok().map(|number| number.value).filter(|value| value.is_finite())
    };
    let ties = step
        .accepted
        .iter()
        .filter_map(|text| read(text))
        .filter(|tie| (tie - value).abs() > tolerance);
    let wrong = wrong.iter().filter_map(|&(text, advice)| Some((read(text)?, advice.to_owned())));
    let right = [value].into_iter().chain(ties).collect();
    Blank::Number { right, tolerance, wrong: wrong.collect() }
}

/// What is said to someone who picks just this option.
fn reason_against(choice: &Choice, option: usize, wrong: &[(&str, &str)]) -> Option<String> {
    let found = wrong.iter().find(|(text, _)| choice.read(text).is_ok_and(|read| read == [option]));
    found.map(|&(_, reason)| reason.to_owned())
}

fn text_blank<'a>(
    right: Vec<String>,
    mistakes: impl IntoIterator<Item = (&'a str, &'a str)>,
) -> Blank {
    let mut wrong: Vec<(String, String)> = Vec::new();
    for (mistake, advice) in mistakes.into_iter().take(MOST_ANSWERS) {
        for text in spellings([mistake]) {
            if !right.contains(&text) && wrong.iter().all(|(known, _)| *known != text) {
                wrong.push((text, advice.to_owned()));
            }
        }
    }
    Blank::Text { right, wrong }
}

/// The step's written blanks in its own layout, without whatever would give an earlier answer away.
pub fn laid_out(step: &Step, written: Vec<String>) -> Vec<Block> {
    let cells =
        written.into_iter().map(|blank| vec![Cell::new(blank).looking(Look::Blank)]).collect();
    let mut blocks = exhibits(if step.leans_on_solver { &[] } else { &step.exhibits });
    blocks.extend(step.pin.clone().map(Block::Text));
    let what = match &step.shape {
        Shape::Choice { .. } => None,
        Shape::Arrange { .. } => {
            blocks.extend(options(step));
            Some("the letters in order, as in C A B".into())
        }
        Shape::Sheet(Sheet { layout: Layout::Division(start), .. }) => Some(format!(
            "the {} that one XOR leaves under the divisor, with the leading 0 and none brought \
             down",
            counted(start.divisor.width(), "bit")
        )),
        Shape::Line(typed) | Shape::Sheet(Sheet { entry: Entry::Text(typed), .. }) => {
            instruction(typed)
        }
        Shape::Sheet(_) | Shape::Essay { .. } => None,
    };
    blocks.push(Block::PrintedTable(grid(step, cells)));
    let lead = if step.shape.sheet().is_some_and(|sheet| sheet.rows > 1) {
        "On each row, type"
    } else {
        "Type"
    };
    blocks.extend(what.map(|what| Block::Note(format!("{lead} {what}."))));
    blocks
}

fn shown_columns(sheet: &Sheet) -> Vec<&Column> {
    sheet.columns.iter().filter(|column| !column.late && !column.carried).collect()
}

fn grid(step: &Step, blanks: Vec<Vec<Cell>>) -> PrintedTable {
    // The printed rows of a sum or a division are earlier answers.
    let sheet = step
        .shape
        .sheet()
        .filter(|sheet| matches!(sheet.layout, Layout::Table | Layout::Matrix(_)));
    let Some(sheet) = sheet else { return PrintedTable::new(Frame::Bare, Vec::new(), blanks) };
    let columns = shown_columns(sheet);
    if let (Layout::Matrix(name), []) = (&sheet.layout, &columns[..]) {
        return PrintedTable::new(Frame::Matrix(name.clone()), Vec::new(), blanks);
    }
    let rows = sheet.preset.iter().map(|row| vec![Cell::new(row)]).chain(blanks).collect();
    let mut grid = labelled_rows(Frame::Table, &columns, &[sheet.headers.join(" ")], rows);
    // A cleared register is the only starting row that gives nothing away.
    if step.leans_on_solver
        && sheet.preset.iter().any(|row| row.contains(|cell| !matches!(cell, '0' | ' ')))
    {
        grid.rows.drain(..sheet.preset.len());
    }
    grid
}
