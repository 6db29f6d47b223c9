//! A step as blanks to fill in.

use super::cloze::Blank;
use super::spellings::{instruction, spellings};
use crate::export::document::{Block, Cell, Frame, Grid, Look, labelled_rows, options};
use crate::notation::read_number;
use crate::notation::text::counted;
use crate::step::{Column, Entry, Layout, Shape, Sheet, Step, Typed};

/// Moodle stores and tries every answer of a blank.
const MOST_ANSWERS: usize = 256;

/// A blank for each row of the step, or `None` if its right answers cannot all be listed. `feedback` is the
/// author's, as pairs of a wrong answer and what to say to it.
pub fn blanks(step: &Step, feedback: &[(String, String)]) -> Option<Vec<Blank>> {
    if (step.open_ended && step.pin.is_none())
        || step.accepted.is_empty()
        || step.accepted.len() > MOST_ANSWERS
    {
        return None;
    }
    let noted = feedback.iter().map(|(wrong, note)| (wrong.as_str(), note.as_str()));
    let wrong: Vec<(&str, &str)> =
        noted.chain(step.slips.iter().map(|(slip, wrong)| (wrong.as_str(), slip.advice()))).collect();
    Some(match &step.shape {
        Shape::Choice { options, several } if options.len() > 1 => {
            let listed = |answer: &String| format!("; {answer}; ");
            let is_right = |option: &String| {
                step.accepted.iter().any(|right| {
                    if *several { listed(right).contains(&listed(option)) } else { right == option }
                })
            };
            let options = options.iter().map(|option| (option.clone(), is_right(option))).collect();
            vec![Blank::Choice { options, several: *several }]
        }
        Shape::Line(Typed::Number { value, tolerance }) => {
            let read = |text: &str| {
                read_number(text, "").ok().map(|number| number.value).filter(|value| value.is_finite())
            };
            let ties = step
                .accepted
                .iter()
                .filter_map(|text| read(text))
                .filter(|tie| (tie - value).abs() > *tolerance);
            let wrong = wrong.iter().filter_map(|&(text, advice)| Some((read(text)?, advice.to_owned())));
            let right = [*value].into_iter().chain(ties).collect();
            vec![Blank::Number { right, tolerance: *tolerance, wrong: wrong.collect() }]
        }
        Shape::Sheet(sheet) if sheet.rows > 1 => {
            let split = |table| str::split(table, ';').collect::<Vec<_>>();
            let right = split(&step.answer);
            let wrong: Vec<_> = wrong
                .iter()
                .map(|(table, advice)| (split(table), format!("Possibly this slip: {advice}")))
                .collect();
            let row = |(index, right): (usize, &&str)| {
                let wrong =
                    wrong.iter().filter_map(|(rows, advice)| Some((*rows.get(index)?, advice.as_str())));
                text_blank([*right], wrong)
            };
            right.iter().enumerate().map(row).collect()
        }
        _ => vec![text_blank(step.accepted.iter().map(String::as_str), wrong)],
    })
}

fn text_blank<'a>(
    right: impl IntoIterator<Item = &'a str>,
    mistakes: impl IntoIterator<Item = (&'a str, &'a str)>,
) -> Blank {
    let (right, mut wrong) = (spellings(right), Vec::<(String, String)>::new());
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
pub fn laid_out(step: &Step, blanks: Vec<String>) -> Vec<Block> {
    let cells = blanks.into_iter().map(|blank| vec![Cell::new(blank).looking(Look::Blank)]).collect();
    let bare = |cells| Block::Grid(Grid::new(Frame::Bare, Vec::new(), cells));
    let note = |phrase: &str| Block::Note(format!("Type {phrase}."));
    match &step.shape {
        Shape::Choice { .. } => vec![bare(cells)],
        Shape::Arrange { .. } => options(step)
            .into_iter()
            .chain([bare(cells), note("the letters in order, as in C A B")])
            .collect(),
        Shape::Line(typed) => vec![bare(cells), note(&instruction(typed, &step.answer))],
        Shape::Sheet(sheet) => {
            let what = match (&sheet.layout, &sheet.entry) {
                (Layout::Division(start), _) => format!(
                    "the {} that each XOR leaves under the divisor, starting with its 0, and none that are brought down",
                    counted(start.divisor.width(), "bit")
                ),
                (_, Entry::Cells(_)) => instruction(&Typed::Bits, ""),
                (_, Entry::Text(typed)) => instruction(typed, &step.answer),
            };
            let each = if sheet.rows > 1 { "On each row, type" } else { "Type" };
            vec![Block::Grid(sheet_grid(sheet, cells)), Block::Note(format!("{each} {what}."))]
        }
    }
}

fn sheet_grid(sheet: &Sheet, blanks: Vec<Vec<Cell>>) -> Grid {
    let columns: Vec<&Column> = sheet.columns.iter().filter(|column| !column.late).collect();
    match &sheet.layout {
        // Their printed rows are earlier answers.
        Layout::Sum | Layout::Division(_) => Grid::new(Frame::Bare, Vec::new(), blanks),
        Layout::Matrix(name) if columns.is_empty() => {
            Grid::new(Frame::Matrix(name.clone()), Vec::new(), blanks)
        }
        _ => {
            let rows = sheet.preset.iter().map(|row| vec![Cell::new(row)]).chain(blanks).collect();
            labelled_rows(Frame::Table, &columns, &[sheet.headers.join(" ")], rows)
        }
    }
}
