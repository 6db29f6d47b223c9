//! A class list: one student id on each line, or a table from a spreadsheet or a course website.

mod columns;
#[cfg(test)]
mod tests;
mod with_marks;
mod words;

use std::collections::{HashMap, HashSet};

use columns::Columns;
use words::Holds;

use super::spreadsheet::{Row, Spreadsheet};
use crate::given::{Refusal, Result};
use crate::notation::text::{counted, excerpt, join};
use crate::problem::student::student_key;

/// The summary names this many of those who are left out.
const MOST_NAMED: usize = 5;
/// Canvas's test student has no SIS id, and for a login at least this many hex digits.
const SHORTEST_TEST_LOGIN: usize = 32;

pub struct Roster {
    pub sheet: Spreadsheet,
    /// At least one, in the order given.
    pub students: Vec<Student>,
    pub warnings: Vec<Refusal>,
    columns: Columns,
    id_column: usize,
    /// The names of staff and test students.
    left_out: Vec<String>,
}

pub struct Student {
    pub id: String,
    /// Empty where the list has no names.
    pub name: String,
    /// Its index in the sheet.
    row: usize,
}

enum RowKind {
    Student,
    /// Staff, or a test student.
    OtherPerson,
    /// Points, dates, averages or the headings again.
    NoPerson,
}

impl Roster {
    /// `id_column` is a heading, or a column's number.
    pub fn read(sheet: Spreadsheet, id_column: Option<&str>) -> Result<Self> {
        let filled: Vec<(usize, &Row)> = sheet.filled_rows().collect();
        let rows: Vec<&Row> = filled.iter().map(|(_, row)| *row).collect();
        let columns = Columns::find(&rows, id_column)?;

        let mut listed = Vec::new();
        let mut left_out = Vec::new();
        for &(index, row) in &filled[columns.heading_row.map_or(0, |index| index + 1)..] {
            match columns.kind_of(row) {
                RowKind::Student => listed.push((index, row)),
                RowKind::OtherPerson => left_out.push(columns.describe(row)),
                RowKind::NoPerson => {}
            }
        }
        if listed.is_empty() {
            let help = "write one id on each line";
            return Err(Refusal::new(&None, "this roster names no students", help));
        }

        let id_column = columns.choose(&listed)?;
        let at = &rows[columns.heading_row.unwrap_or(0)].at;
        let doubt = columns.doubt(id_column, &listed).map(|why| {
            let cause = format!("it is a guess that {} holds the ids", columns.title(id_column));
            Refusal::new(at, cause, format!("{why}. Name the right column with --id-column"))
        });

        let mut warnings = Vec::from_iter(doubt.into_iter().chain(sheet.source.encoding_warning()));
        let students = columns.students(id_column, &listed, &mut warnings)?;
        Ok(Self { sheet, students, warnings, columns, id_column, left_out })
    }

    /// Which column was used, and who was left out. A bare list of ids needs no summary.
    pub fn summary(&self) -> Option<String> {
        self.columns.heading_row?;
        let mut summary = format!(
            "{} lists {}, with ids from {}.",
            self.sheet.source.name,
            counted(self.students.len(), "student"),
            self.columns.title(self.id_column)
        );

        if !self.left_out.is_empty() {
            let named = join(self.left_out.iter().take(MOST_NAMED).map(|name| excerpt(name)), "; ");
            let more = if self.left_out.len() > MOST_NAMED { "; and others" } else { "" };
            summary += &format!(" Not counted as students: {named}{more}.");
        }
        Some(summary)
    }

    /// Each student's id, by what else they might have typed for it, as a [`student_key`].
    pub fn by_other_ids(&self) -> HashMap<String, &str> {
        let mut found = HashMap::new();
        for student in &self.students {
            let row = &self.sheet.rows[student.row];
            let others = self.columns.ids.iter().map(|&(_, column)| self.columns.id(row, column));
            for other in others.chain([student.id.trim_start_matches('0').to_owned()]) {
                found.insert(student_key(&other), student.id.as_str());
            }
        }
        found
    }
}

impl Columns {
    /// Brightspace puts `#` before each id.
    fn id(&self, row: &Row, column: usize) -> String {
        let id = row.id(column);
        match id.strip_prefix('#') {
            Some(bare) if self.heading_row.is_some() => bare.trim().to_owned(),
            _ => id,
        }
    }

    fn name(&self, row: &Row, id_column: Option<usize>) -> String {
        let parts = self.names.iter().filter(|&&column| Some(column) != id_column);
        join(parts.map(|&column| row.text(column)), " ").trim().to_owned()
    }

    fn describe(&self, row: &Row) -> String {
        let name = self.name(row, None);
        if name.is_empty() { row.text(0) } else { name }
    }

    fn title(&self, column: usize) -> String {
        match self.headings.get(column).filter(|heading| !heading.is_empty()) {
            Some(heading) => format!("the column `{}`", excerpt(heading)),
            None => format!("column {}", column + 1),
        }
    }

    fn kind_of(&self, row: &Row) -> RowKind {
        if self.heading_row.is_none() {
            return RowKind::Student;
        }
        if self.is_no_person(row) {
            return RowKind::NoPerson;
        }

        let is_staff = self.role.is_some_and(|column| words::is_staff(&row.text(column)));
        if is_staff || self.is_test_student(row) { RowKind::OtherPerson } else { RowKind::Student }
    }

    fn is_no_person(&self, row: &Row) -> bool {
        if row.texts().eq(self.headings.iter().cloned()) {
            return true;
        }

        let mut personal = self.ids.iter().map(|(_, column)| column).chain(&self.names);
        if personal.any(|&column| column > 0 && !self.id(row, column).is_empty()) {
            return false;
        }

        if self.headings.len() > 1 && words::is_label(&row.text(0)) {
            return true;
        }

        // In any language, Canvas indents its label, and Google Classroom's is half a name.

        let is_like_label = row.is_indented() || row.text(0).is_empty() || self.names.len() != 1;
        let starts_with_ids = self.ids.iter().any(|&(_, column)| column == 0);
        is_like_label && !starts_with_ids && !self.ids.is_empty()
    }

    fn is_test_student(&self, row: &Row) -> bool {
        let cell = |wanted: Holds| {
            let found = self.ids.iter().find(|(holds, _)| *holds == wanted);
            found.map_or(String::new(), |&(_, column)| self.id(row, column).to_lowercase())
        };
        let login = cell(Holds::SisLogin);
        let is_made_up = login.len() >= SHORTEST_TEST_LOGIN
            && login.bytes().all(|byte| byte.is_ascii_hexdigit())
            && cell(Holds::Number).is_empty();

        is_made_up
            || cell(Holds::Username).ends_with("_previewuser")
            || words::is_test_student(&self.name(row, None))
    }

    fn filled(&self, column: usize, listed: &[(usize, &Row)]) -> usize {
        listed.iter().filter(|(_, row)| !self.id(row, column).is_empty()).count()
    }

    /// The likeliest column that most students have. One newcomer with a gap in it must not change
    /// everyone's variant.
    fn choose(&self, listed: &[(usize, &Row)]) -> Result<usize> {
        let mut likely = self.ids.iter().map(|&(_, column)| column);
        let first = likely.clone().next();
        let filled = likely.find(|&column| 2 * self.filled(column, listed) > listed.len());

        self.wanted.or(filled).or(first).ok_or_else(|| {
            let help = "name it with --id-column, or head it `id`";
            Refusal::new(&None, "no column of this roster looks like student ids", help)
        })
    }

    /// Why the choice of this column is only a guess.
    fn doubt(&self, chosen: usize, listed: &[(usize, &Row)]) -> Option<String> {
        if self.wanted.is_some() {
            return None;
        }
        if self.heading_row.is_none() {
            return (listed[0].1.cells.len() > 1).then(|| "the list has no headings".into());
        }

        let (own, _) = *self.ids.iter().find(|(_, column)| *column == chosen)?;
        if own >= Holds::Unknown {
            return Some("no column with a known heading has ids".into());
        }
        let is_rival = |&&(holds, column): &&(Holds, usize)| {
            let is_as_likely = holds <= own || (holds == Holds::Unknown && own == Holds::Email);
            column != chosen && is_as_likely && self.filled(column, listed) > 0
        };
        let (_, rival) = self.ids.iter().find(is_rival)?;
        Some(format!("{} may hold them too", self.title(*rival)))
    }

    fn students(
        &self,
        id_column: usize,
        listed: &[(usize, &Row)],
        warnings: &mut Vec<Refusal>,
    ) -> Result<Vec<Student>> {
        let mut students = Vec::new();
        let mut seen = HashSet::new();
        for &(index, row) in listed {
            let mut id = self.id(row, id_column);
            if id.is_empty() {
                id = self.spare_id(row, id_column)?;
                let title = self.title(id_column);
                let cause = format!("{title} is empty here, so the id is `{}`", excerpt(&id));
                warnings.push(Refusal::new(&row.at, cause, "tell the student, or fill it in"));
            }

            if !seen.insert(student_key(&id)) {
                let cause = format!("the student `{}` is listed twice", excerpt(&id));
                let help = "list each student once, or name another column with --id-column";
                return Err(Refusal::new(&row.at, cause, help));
            }
            students.push(Student { id, name: self.name(row, Some(id_column)), row: index });
        }
        Ok(students)
    }

    /// For a student who has nothing in the column of ids.
    fn spare_id(&self, row: &Row, id_column: usize) -> Result<String> {
        let spares = self.ids.iter().filter(|(holds, _)| *holds < Holds::Unknown);
        let spare = spares.map(|&(_, column)| self.id(row, column)).find(|id| !id.is_empty());

        spare.filter(|_| self.wanted.is_none()).ok_or_else(|| {
            let cause = format!("this row has no student id in {}", self.title(id_column));
            let help = "add one, remove the row, or name another column with --id-column";
            Refusal::new(&row.at, cause, help)
        })
    }
}
