//! Steps as they stand in a marking scheme.

use super::{Block, PrintedTable, Rank, numbered, offers_options, paragraphs, sheet};
use crate::grading::marking::show_marks;
use crate::notation::read_bits;
use crate::notation::text::{excerpt, join, superscript};
use crate::problem::AskedStep;
use crate::step::format::Arrangement;
use crate::step::{Entry, Exhibit, Shape, Step};

/// More ties or slips than this would bury the answer.
const MOST_LISTED: usize = 6;

pub fn exhibits(exhibits: &[Exhibit]) -> Vec<Block> {
    let blocks = |exhibit: &Exhibit| match exhibit {
        Exhibit::Text(text) => paragraphs(text),
        Exhibit::Matrix { name, matrix, divider } => {
            vec![Block::PrintedTable(PrintedTable::of_matrix(name, matrix, *divider))]
        }
        Exhibit::Table(table) => vec![Block::PrintedTable(PrintedTable::of_table(table))],
        Exhibit::Figure(figure) => vec![Block::Figure(figure.clone())],
    };
    exhibits.iter().flat_map(blocks).collect()
}

/// The options or lines of a step that has them, each after its letter.
pub fn options(step: &Step) -> Vec<Block> {
    let (Shape::Choice { options, .. } | Shape::Arrange { lines: options }) = &step.shape else {
        return Vec::new();
    };
    let option = |(index, text): (usize, &String)| Block::Item {
        rank: Rank::Option,
        label: Arrangement::letter(index).into(),
        text: text.clone(),
        marks: String::new(),
        body: Vec::new(),
    };
    options.iter().enumerate().map(option).collect()
}

pub fn worked_part(steps: &[AskedStep]) -> Vec<Block> {
    let item = |AskedStep { step, marks, .. }: &AskedStep| {
        let offered = if offers_options(step, steps) { options(step) } else { Vec::new() };
        (
            step.wording.prompt.clone(),
            show_marks(*marks),
            offered.into_iter().chain(worked(step)).collect(),
        )
    };
    numbered(steps.iter().map(item).collect())
}

fn worked(step: &Step) -> Vec<Block> {
    let mut blocks = exhibits(&step.new_tables);
    blocks.extend(paragraphs(&step.wording.working));
    blocks.extend(step.worked_figure().map(Block::Figure));
    blocks.extend(answer(step));
    let notes: Vec<String> = other_answers(step).into_iter().chain(slips(step)).collect();
    blocks.extend((!notes.is_empty()).then(|| Block::Note(notes.join(" "))));
    blocks
}

/// The solver's answer, in the step's own layout.
fn answer(step: &Step) -> Vec<Block> {
    match &step.shape {
        Shape::Sheet(sheet) => vec![Block::PrintedTable(sheet::filled(sheet, &step.shown))],
        Shape::Essay { .. } => paragraphs(&format!("A model answer: {}", step.shown)),
        _ => vec![Block::Answer { label: step.wording.label.clone(), value: step.shown.clone() }],
    }
}

fn other_answers(step: &Step) -> Option<String> {
    if step.open_ended {
        return Some("Any other answer that meets the question earns the marks too.".into());
    }
    if let Some(sheet) = step.shape.sheet().filter(|_| !step.accepted_rows.is_empty()) {
        let other = |(number, row): (usize, &Vec<String>)| {
            let text = row.iter().find(|text| step.echo(text) != step.echo(&row[0]))?;
            Some(format!("{} in row {number}", printed(text)))
        };
        let others = join((1..).zip(&step.accepted_rows).filter_map(other).take(MOST_LISTED), "; ");
        let has_others = matches!(sheet.entry, Entry::Text(_)) && !others.is_empty();
        return has_others.then(|| format!("Also right: {others}."));
    }
    // Spellings of one value are understood alike.
    let mut meanings = vec![step.echo(&step.answer)];
    let is_new = |text: &&String| {
        let meaning = step.echo(text);
        let is_new = !meanings.contains(&meaning) && !is_polynomial_for_bits(step, text);
        meanings.extend(is_new.then_some(meaning));
        is_new
    };
    let others: Vec<String> = step
        .accepted
        .iter()
        .filter(is_new)
        .take(MOST_LISTED + 1)
        .map(|text| printed(text))
        .collect();
    let more = if others.len() > MOST_LISTED { "; and others" } else { "" };
    (!others.is_empty())
        .then(|| format!("Also right: {}{more}.", join(others.iter().take(MOST_LISTED), "; ")))
}

/// A word of bits is echoed as it was typed, so its polynomial would pass for another answer.
fn is_polynomial_for_bits(step: &Step, text: &str) -> bool {
    let length = |text: &str| read_bits(text).ok().map(|bits| bits.len());
    let is_in_words = text.len() > 1 && text.chars().all(char::is_alphabetic);
    length(&step.answer).is_some_and(|bits| bits > 1 && length(text) != Some(bits)) && !is_in_words
}

fn slips(step: &Step) -> Option<String> {
    let first = step.slips.iter().enumerate().filter(|&(index, (_, wrong))| {
        step.slips[..index].iter().all(|(_, earlier)| earlier != wrong)
    });
    let named = first.map(|(_, (slip, wrong))| {
        format!("{} ({})", printed(wrong), slip.name().replace('-', " "))
    });
    let listed = join(named.take(MOST_LISTED), "; ");
    (!listed.is_empty()).then(|| format!("Slips to look for: {listed}."))
}

/// A typed answer, cut short, with its powers raised.
fn printed(typed: &str) -> String {
    let mut pieces = typed.split('^');
    let start = pieces.next().unwrap_or_default().to_owned();
    let raised = pieces.fold(start, |text, piece| {
        match piece.split_at(piece.bytes().take_while(u8::is_ascii_digit).count()) {
            ("", rest) => format!("{text}^{rest}"),
            (power, rest) => format!("{text}{}{rest}", superscript(power)),
        }
    });
    excerpt(&raised.replace(';', ","))
}
