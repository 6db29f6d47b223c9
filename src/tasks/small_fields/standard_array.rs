//! The standard array: a row for each coset, and a column for each codeword.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::USUAL;
use super::encode::product_piece;
use crate::algebra::{Symbols, weight};
use crate::codes::symbol_code::{Coset, SymbolCode};
use crate::figure::{Figure, Segment, segments};
use crate::given::{Given, Result};
use crate::step::format::{Format, SymbolWords};
use crate::step::{Describe, Wording, Work};
use crate::tasks::working::symbol_codes::{SYMBOL_CODE, cosets, random_code, symbol_code};
use crate::tasks::{CodeNeed, Exercise, Task};

pub const TASK: Task = Task {
    name: "standard-array",
    skill: "gf-standard-array",
    title: "Standard array over GF(q)",
    needs: &["gf-codebook", "standard-array"],
    code: Some(CodeNeed {
        random: |dice, level| {
            random_code(dice, level, "generator")
                .with("field", level.of([3, 3, 4]))
                .with("n", 3)
                .with("k", level.of([2, 1, 1]))
        },
        ..SYMBOL_CODE
    }),
    prepare,
    ..USUAL
};

type Row = Vec<Symbols>;

fn prepare(given: &Given) -> Result<Exercise> {
    let code = symbol_code(given);
    given.table_fits(code.field.word_count(code.n), code.n, "decode")?;

    let array = Array { top: code.generator.combinations(), cosets: cosets(given, &code)?, code };
    Ok(Exercise::new("Write a standard array of the code.", move |work| array.ask(work)))
}

struct Array {
    code: Arc<SymbolCode>,
    top: Row,
    /// By the number of their syndrome.
    cosets: Vec<Coset>,
}

impl Array {
    fn row(&self, leader: &[u8], top: &Row) -> Row {
        top.iter().map(|word| self.code.field.sum(word, leader)).collect()
    }

    /// The `chosen` rows, and then the other cosets, lightest first.
    fn completed(&self, chosen: &[Row]) -> Vec<Row> {
        let used: BTreeSet<usize> =
            chosen.iter().map(|row| self.code.coset_number(&row[0])).collect();
        let mut leaders: Vec<&Symbols> = self.cosets.iter().map(|coset| &coset.leader).collect();
        leaders.retain(|leader| !used.contains(&self.code.coset_number(leader)));
        leaders.sort_by_key(|leader| {
            (weight(leader), leader.iter().position(|&symbol| symbol != 0), *leader)
        });

        let top = chosen.first().unwrap_or(&self.top);
        chosen
            .iter()
            .cloned()
            .chain(leaders.into_iter().map(|leader| self.row(leader, top)))
            .collect()
    }

    fn judge(
        &self,
        index: usize,
        row: &Row,
        above: &[Row],
    ) -> std::result::Result<(), &'static str> {
        let leader = &row[0];
        if index == 0 {
            let is_code = BTreeSet::from_iter(row) == BTreeSet::from_iter(&self.top);
            return if is_code && weight(leader) == 0 {
                Ok(())
            } else {
                Err("The top row is every codeword, with zero first.")
            };
        }

        let coset = self.code.coset_number(leader);
        let top = above.first().filter(|top| weight(&top[0]) == 0).unwrap_or(&self.top);
        if coset == 0 || above.iter().any(|other| self.code.coset_number(&other[0]) == coset) {
            Err("That leader is in a row above. Take a word that is not in the array yet.")
        } else if weight(leader) > weight(&self.cosets[coset].leader) {
            Err("Its row has a lighter word, which must lead it.")
        } else if *row != self.row(leader, top) {
            Err("Each word is the leader plus the codeword at the top of its column.")
        } else {
            Ok(())
        }
    }

    fn ask(&self, work: &mut Work) {
        let field = self.code.field;
        let format = SymbolWords { field, n: self.code.n, count: self.top.len() };
        let rows = self.completed(&[]);
        let line = |row: usize| {
            format!(
                "The leader {} gives {}.",
                field.show_word(&rows[row][0]),
                format.write(&rows[row])
            )
        };

        work.table("array", format, rows.clone())
            .result()
            .wording(|| {
                Wording::new(
                    "array",
                    "Write the codewords as the top row, and under them a row for each leader.",
                )
                .hints(
                    "Each row is a coset: its leader, added to each codeword.",
                    format!(
                        "Lead each new row with a lightest word that has not come yet. {}",
                        field.rule()
                    ),
                    line(1),
                )
            })
            .row_working(line)
            .breaks_down(|row| {
                let addends = vec![rows[row][0].clone(), self.top.last()?.clone()];
                product_piece(&[1, 1], &self.code.generator.with_rows(addends)).filter(|_| row > 0)
            })
            .figure_of(|| rows.len(), |&cosets, own, _| filled(cosets, own.len()))
            .row_test(|index, row, above| self.judge(index, row, above).map_err(String::from))
            .completed_by(|chosen| self.completed(chosen))
            .ask();
    }
}

/// How much of the space of all words the rows so far have taken.
fn filled(cosets: usize, written: usize) -> Figure {
    let taken = Segment::new("in the array", written as f64).lit();
    segments(&[vec![taken, Segment::new("words left", (cosets - written) as f64)]])
}
