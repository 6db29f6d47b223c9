//! Problems and steps in words, as they would be read out.

use crate::algebra::Bits;
use crate::notation::text::{counted, join};
use crate::notation::{read_bits, spaced};
use crate::problem::{AskedStep, Instance};
use crate::step::format::Arrangement;
use crate::step::{Detail, Entry, Exhibit, Layout, Shape, Sheet, Step};
use crate::study::draft::{Draft, SheetDraft};
use crate::study::{Purpose, Turn};
use crate::tasks::Task;

fn exhibit(exhibit: &Exhibit) -> String {
    match exhibit {
        Exhibit::Text(text) => format!("{text}\n"),
        Exhibit::Figure(figure) => format!("Figure: {}\n", figure.description),
        Exhibit::Matrix { name, matrix, .. } => {
            format!(
                "{name} has {}:\n{}\n",
                counted(matrix.height(), "row"),
                join(matrix.rows().iter().map(spaced), "\n")
            )
        }
        Exhibit::Table(table) => {
            let line = |(row, cells): (usize, &Vec<String>)| {
                let cell = |(column, cell): (usize, &String)| {
                    if table.lit.contains(&(row, column)) {
                        format!("{cell} (marked)")
                    } else {
                        cell.clone()
                    }
                };
                join(cells.iter().enumerate().map(cell), ", ") + "\n"
            };
            let headers = if table.headers.is_empty() {
                String::new()
            } else {
                format!("Columns: {}\n", table.headers.join(", "))
            };
            headers + &table.rows.iter().enumerate().map(line).collect::<String>()
        }
    }
}

fn exhibits(exhibits: &[Exhibit]) -> String {
    exhibits.iter().map(exhibit).collect()
}

pub fn turn(turn: &Turn) -> String {
    let note = match turn.purpose {
        Purpose::Check => "Type :back if you do not know it.",
        _ => turn.note.as_deref().unwrap_or_default(),
    };
    format!("\n{}, {}. {note}", turn.purpose.title(), turn.counter()).trim_end().into()
}

pub fn problem(instance: &Instance) -> String {
    let seed = instance.seed.map_or(String::new(), |seed| format!(", seed {seed}"));
    let givens = instance.code.as_ref().map_or(String::new(), |code| exhibits(&code.exhibits));
    let lines = [
        format!("Problem: {}{seed}", instance.title()),
        instance.statement(),
        givens,
        instance.conventions().join(". "),
    ];
    format!(
        "\n{}\n",
        join(lines.iter().map(|line| line.trim_end()).filter(|line| !line.is_empty()), "\n")
    )
}

pub fn part(instance: &Instance, part: usize) -> String {
    format!(
        "\nPart {}: {}\n{}",
        instance.problem.parts[part].id,
        instance.part_statement(part),
        exhibits(&instance.parts[part].exercise.exhibits)
    )
}

/// The prompt, and all that the step puts in view.
pub fn step(step: &Step) -> String {
    let figure = step.figure("", 0).map(|figure| Exhibit::Figure((*figure).clone()));
    let mut said = format!("{}\n", step.wording.prompt);
    said += &exhibits(&step.exhibits);
    said += &exhibits(figure.as_slice());

    match &step.shape {
        Shape::Choice { options, .. } | Shape::Arrange { lines: options } => {
            said += &lettered(options)
        }
        Shape::Sheet(sheet) => said += &starting_rows(sheet),
        Shape::Line(_) | Shape::Essay { .. } => {}
    }
    said
}

/// A line for each option, after its letter.
pub fn lettered(options: &[String]) -> String {
    let line = |(index, option)| format!("{}: {option}\n", Arrangement::letter(index));
    options.iter().enumerate().map(line).collect()
}

fn starting_rows(sheet: &Sheet) -> String {
    let mut said = String::new();
    for (row, text) in sheet.preset.iter().enumerate() {
        said += &format!("Given{}: {text}\n", labels(sheet, row, false));
    }
    for row in &sheet.start {
        said += &format!("So far: {}\n", spaced(row));
    }
    if !sheet.start.is_empty() {
        said += "You can also type operations, such as R3 = R3 + R1.\n";
    }
    said
}

/// A skill's lesson, and the example's version of the step in hand.
pub fn lesson(task: &Task, step: &str, example: Option<&Instance>) -> String {
    let lesson = task.lesson();
    let mut said = format!("{}\n", lesson.before);
    for item in &lesson.method {
        let pointer = if item.teaches(step) { "You are here: " } else { "" };
        said += &format!("- {pointer}{}\n", item.text);
    }
    said = format!("{said}{}\n", lesson.after).replace("# ", "").replace("\n  ", " ");

    let Some(example) = example else { return said };
    said += &format!("\nA worked example.{}{}", problem(example), part(example, 0));
    for AskedStep { step, .. } in example.solution(Detail::Full) {
        said += &format!("{} {}: {}\n", step.wording.working, step.wording.label, step.shown);
    }
    said
}

fn labels(sheet: &Sheet, row: usize, with_late: bool) -> String {
    let columns = sheet.columns.iter().filter(|column| with_late || !column.late);
    columns
        .filter_map(|column| {
            Some(format!(", {}", format!("{} {}", column.header, column.cells.get(row)?).trim()))
        })
        .collect()
}

/// What to type next.
pub fn request(step: &Step, draft: &Draft) -> String {
    if let Draft::Essay(essay) = draft {
        return super::essay::request(step, essay);
    }
    if let Draft::Division(division) = draft {
        return format!(
            "Row {}. Type what the next subtraction leaves under the divisor.",
            division.row() + 1
        );
    }

    match (draft.sheet(), &step.shape) {
        (Some(sheet), _) => row_request(sheet),
        (_, Shape::Line(typed)) => format!("Type {}.", typed.phrase()),
        (_, Shape::Choice { several: false, .. }) => "Type one letter.".into(),
        (_, Shape::Choice { .. }) => "Type the letter of each that applies.".into(),
        (_, Shape::Arrange { .. }) => "Type the letters in order.".into(),
        (_, Shape::Sheet(_) | Shape::Essay { .. }) => "Type the whole answer.".into(),
    }
}

fn row_request(draft: &SheetDraft) -> String {
    let sheet = &draft.sheet;
    let row = draft.cursor().0;
    if let Layout::Division(start) = &sheet.layout {
        let above =
            draft.shown()[..row].iter().map(|row| read_bits(&row.written()).unwrap_or_default());
        if let Some(window) = start.clone().after(&above.collect::<Vec<Bits>>()).window() {
            return format!("Row {}: {window} XOR {}?", row + 1, start.divisor_row());
        }
    }

    if sheet.is_open_ended() {
        return format!("Row {}. Type it, or press Enter alone to end the table.", row + 1);
    }
    if !draft.operations.is_empty() {
        return format!(
            "The rows are now {}. Type another operation, or press Enter alone when they are done.",
            draft.text()
        );
    }

    let mut entry = match &sheet.entry {
        Entry::Text(typed) => typed.phrase().into(),
        cells => counted(cells.cells(), "bit"),
    };
    if !sheet.headers.is_empty() {
        entry += &format!(" for {}", sheet.headers.join(", "));
    }
    let labels = labels(sheet, sheet.preset.len() + row, draft.is_checked);
    format!("Row {} of {}{labels}. Type {entry}.", row + 1, sheet.rows)
}
