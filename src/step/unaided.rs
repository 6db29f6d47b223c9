//! Taking the help out of a step, for the `unaided` and `answer` modes and for exams.

use super::{Entry, Exhibit, Layout, Shape, Step, Table, Typed};

impl Step {
    /// Leaves squared paper, the givens and the student's own earlier answers.
    pub fn remove_help(&mut self) {
        if let Some(prompt) = self.wording.unaided_prompt.take() {
            self.wording.prompt = prompt;
        }
        self.illustration.take_if(|_| !self.keeps_figure);
        self.lights_rows = false;

        let tables: Vec<Exhibit> = self.exhibits.iter().filter_map(unlit_lookup).collect();
        self.exhibits = std::mem::take(&mut self.recalled);
        self.exhibits.retain(|shown| shown.lookup_table().is_none());
        self.exhibits.extend(tables);

        let Shape::Sheet(sheet) = &mut self.shape else { return };
        if matches!(sheet.layout, Layout::Sum) {
            self.shape = Shape::Line(Typed::Bits);
            return;
        }
        sheet.columns.retain(|column| !column.late && !column.operand);
        sheet.is_unaided = true;
        if sheet.is_open_ended() && sheet.entry.cells() > 0 {
            sheet.entry = Entry::Text(Typed::Bits);
            sheet.headers.clear();
        }
    }

    /// Removes whatever would show the solver's answer to an earlier step that has none of the
    /// student's.
    pub fn withhold(&mut self) {
        if !self.leans_on_solver {
            return;
        }
        self.exhibits.retain(Exhibit::is_whole_lookup);
        self.new_tables.clear();
        self.illustration = None;

        let typed = match self.shape.sheet().map(|sheet| &sheet.layout) {
            Some(Layout::Sum) => Typed::Bits,
            layout if !self.is_result && (layout.is_some() || self.stands_for_table) => {
                self.echo = None;
                Typed::Text(
                    "rows with ; between, or answer the earlier steps to have this laid out".into(),
                )
            }
            _ => return self.shape.clear_carried(),
        };
        self.shape = Shape::Line(typed);
    }
}

/// A whole look-up table, with nothing pointed out in it.
fn unlit_lookup(shown: &Exhibit) -> Option<Exhibit> {
    let table = shown.lookup_table().filter(|_| shown.is_whole_lookup())?;
    Some(Table { lit: Vec::new(), ..table.clone() }.into())
}
