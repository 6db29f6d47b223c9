//! A class list: one student id on each line, or a table saved from a spreadsheet.

use std::collections::HashSet;

use crate::given::{Place, Refusal, Result};
use crate::notation::text::{excerpt, join, keyword};
use crate::problem::Source;
use crate::problem::variant::student_key;

/// The headings of a column of ids, the likeliest first, without their spaces and dashes.
const HEADINGS: [&str; 17] = [
    "studentid",
    "student",
    "studentnumber",
    "studentno",
    "idnumber",
    "sisuserid",
    "id",
    "userid",
    "username",
    "login",
    "candidate",
    "candidatenumber",
    "rollno",
    "rollnumber",
    "email",
    "emailaddress",
    "name",
];
/// A title or notes may stand above the headings, in up to this many rows.
const HEADING_ROWS: usize = 10;

struct Row {
    cells: Vec<String>,
    at: Place,
}

/// The ids, in the order given.
pub fn read(source: &Source) -> Result<Vec<String>> {
    let rows = rows(&source.text);
    let (first, column) = id_column(&rows)?;
    let (mut ids, mut seen) = (Vec::new(), HashSet::new());
    for row in &rows[first..] {
        let Some(id) = row.cells.get(column).filter(|id| !id.is_empty()) else {
            return Err(Refusal::new(
                &row.at,
                "this row has no student id",
                "add one, or remove the row",
            ));
        };
        if !seen.insert(student_key(id)) {
            let cause = format!("the student `{}` is listed twice", excerpt(id));
            return Err(Refusal::new(
                &row.at,
                cause,
                "list each student once, under the heading `id`",
            ));
        }
        ids.push(id.clone());
    }
    if ids.is_empty() {
        return Err(Refusal::new(
            &None,
            "this roster names no students",
            "write one id on each line",
        ));
    }
    Ok(ids)
}

/// Each student's name, in the order of [`read`]. It is empty where the list has no column of
/// names.
pub fn names(source: &Source) -> Vec<String> {
    let rows = rows(&source.text);
    let (first, ids) = id_column(&rows).unwrap_or_default();
    let headings = rows[..first].last().map_or(&[][..], |row| &row.cells);
    let column = |known: &[&str]| {
        (0..headings.len())
            .find(|&column| column != ids && known.contains(&heading(&headings[column]).as_str()))
    };
    let columns: Vec<usize> = match column(&["name", "fullname", "studentname", "student"]) {
        Some(whole) => vec![whole],
        None => [["firstname", "givenname", "forename"], ["lastname", "familyname", "surname"]]
            .iter()
            .filter_map(|known| column(known))
            .collect(),
    };
    let name = |row: &Row| {
        join(columns.iter().filter_map(|&column| row.cells.get(column)), " ").trim().to_owned()
    };
    rows[first..].iter().map(name).collect()
}

fn heading(cell: &str) -> String {
    keyword(&excerpt(cell)).replace(['-', '.'], "")
}

/// The first row of students, and the column of their ids.
fn id_column(rows: &[Row]) -> Result<(usize, usize)> {
    let rank = |cell: &String| {
        let heading = heading(cell);
        HEADINGS.iter().position(|known| *known == heading)
    };
    let headed = rows.iter().take(HEADING_ROWS).enumerate().find_map(|(index, row)| {
        // "Student" heads the names where another column has the id.
        let ranked =
            row.cells.iter().enumerate().filter_map(|(column, cell)| Some((rank(cell)?, column)));
        let (_, column) =
            ranked.min_by_key(|&(rank, _)| if rank == 1 { (9, 1) } else { (rank, 0) })?;
        Some((index + 1, column))
    });
    let has_digit = |row: &Row| row.cells[0].contains(|c: char| c.is_ascii_digit());
    match (headed, rows) {
        (Some(found), _) => Ok(found),
        (None, [first, rest @ ..])
            if !has_digit(first) && rest.len() > 1 && rest.iter().all(has_digit) =>
        {
            let help = "head the column of ids `id`";
            Err(Refusal::new(&first.at, "this row may be a heading or a student", help))
        }
        _ => Ok((0, 0)),
    }
}

/// The rows that hold anything, without comments.
fn rows(text: &str) -> Vec<Row> {
    // Excel names its separator on a first line of its own.
    let declared = text.strip_prefix("sep=").and_then(|rest| rest.bytes().next());
    let lines_with =
        |mark: &u8| text.lines().take(200).filter(|line| line.as_bytes().contains(mark)).count();
    let separator = declared.or([b',', b'|', b';', b'\t']
        .into_iter()
        .rev()
        .max_by_key(|mark| (lines_with(mark), *mark != b',')));
    let reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(separator.filter(u8::is_ascii).unwrap_or(b','))
        .from_reader(text.as_bytes());
    let row = |record: csv::StringRecord| {
        let before = record.position().map_or(0, |position| position.byte() as usize);
        let rest = text.get(before..).unwrap_or_default().trim_start_matches('\n');
        let start = text.len() - rest.len();
        Row {
            cells: record.iter().map(unwrapped).collect(),
            at: Some(start..start + rest.find('\n').unwrap_or(rest.len())),
        }
    };
    let is_data = |row: &Row| {
        row.cells.iter().any(|cell| !cell.is_empty()) && !row.cells[0].starts_with("# ")
    };
    reader
        .into_records()
        .flatten()
        .skip(usize::from(declared.is_some()))
        .map(row)
        .filter(is_data)
        .collect()
}

/// Spreadsheets keep leading zeros as `="007"` or `'007`.
fn unwrapped(cell: &str) -> String {
    let cell = cell.trim();
    let cell = cell.strip_prefix('=').filter(|rest| rest.starts_with('"')).unwrap_or(cell);
    cell.trim_matches(['"', '\'', '“', '”']).trim().to_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn ids(text: &str) -> Result<Vec<String>> {
        read(&Source::new("class.csv", text))
    }

    #[test]
    fn a_list_reads_alike_however_it_was_saved() {
        for text in [
            "007\ns2\n",
            "# Group A\r\n 007 \r\n\r\ns2",
            "Name,Student ID\n\"Ash, Kim\",007\nLee,s2\n,\n",
            "sep=;\nWeek 7;\n;\nname;ID number\nAsh, Kim;=\"007\"\nLee, Jo;s2\n",
            "Student\tSIS User ID\nAsh, Kim\t007\nLee, Jo\ts2\n",
            "007, Kim\ns2, Jo\n",
        ] {
            assert_eq!(ids(text).unwrap(), ["007", "s2"], "{text}");
        }
    }

    #[test]
    fn names_come_from_one_column_or_two() {
        for (text, name) in [
            ("Name,ID\nKim Ash,7", "Kim Ash"),
            ("Surname,First name,ID\nAsh,Kim,7", "Kim Ash"),
            ("name\nKim", ""),
        ] {
            assert_eq!(names(&Source::new("class.csv", text)), [name]);
        }
    }

    #[test]
    fn doubtful_lists_are_refused() {
        for (text, cause) in [
            ("s1\nS1\n", "listed twice"),
            ("id,name\n,Kim\n", "no student id"),
            ("Matrikel\n11\n12\n", "heading"),
            ("id\n", "no students"),
        ] {
            assert!(ids(text).unwrap_err().cause.contains(cause), "{text}");
        }
    }
}
