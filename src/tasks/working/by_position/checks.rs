//! The table of a word's parity checks, which sets its check bits or tests them.

use super::covers::Covers;
use super::parity::{ParityCheck, Purpose};
use super::positions::{
    LONGEST_LISTED, check_name, digit, end_name, mirrored, mirrored_cause, numbered, other_parity,
    parity_name, without_checks,
};
use crate::algebra::Bits;
use crate::codes::hamming::HammingCode;
use crate::notation::text::{join, listed};
use crate::step::format::{RowLabels, Word};
use crate::step::{Breakdown, Describe, Exercise, Exhibit, Slip, Wording, Work};

#[derive(Clone)]
pub struct Checks {
    pub code: HammingCode,
    pub covers: Covers,
    pub word: Bits,
    pub purpose: Purpose,
}

impl Checks {
    /// Asks for the outcome of each check, and returns them from check 1 up.
    pub fn ask(&self, work: &mut Work) -> Bits {
        let is_setting = self.purpose == Purpose::Setting;
        let format = self.purpose.format().labelled(RowLabels::Checks);

        let mut question = work
            .table("checks", format, self.outcomes())
            .shares("parity checks", (is_setting, &self.word))
            .wording(|| self.wording())
            .shows(|| self.shown(&[]))
            .recalls_unaided(|| self.recalled())
            .row_shows(|row| self.shown(self.positions(row)))
            .row_working(|row| self.working(row))
            .breaks_down(|row| self.piece(row))
            .column("check", || self.rows().map(|row| self.name(row)));

        if self.is_short() {
            let cells = || self.rows().map(|row| join(self.positions(row), " "));
            question = question.column("positions", cells).carried();
        }

        if !is_setting {
            question = question
                .slip(mirrored_cause(), || self.with_code(mirrored(self.code)).outcomes())
                .slip(
                    Slip::WrongOperand.by("leave the check bit itself out of each count"),
                    || Self { purpose: Purpose::Setting, ..self.clone() }.outcomes(),
                );
        }

        let rows = question
            .headers(|| [if is_setting { "bit" } else { "fails" }])
            .slip(Slip::OtherParity, || self.with_code(other_parity(self.code)).outcomes())
            .row_explain(|row, _| Some(self.check(row).fault(&self.place(row))))
            .ask();
        rows.iter().map(|row| row.get(0)).collect()
    }

    fn with_code(&self, code: HammingCode) -> Self {
        Self { code, ..self.clone() }
    }

    fn is_short(&self) -> bool {
        self.code.positions <= LONGEST_LISTED
    }

    fn rows(&self) -> std::ops::Range<usize> {
        0..self.covers.len()
    }

    fn name(&self, row: usize) -> String {
        check_name(self.covers[row][0])
    }

    /// Those that are counted. A check bit that is being set is not one of them.
    fn positions(&self, row: usize) -> &[usize] {
        &self.covers[row][usize::from(self.purpose == Purpose::Setting)..]
    }

    fn place(&self, row: usize) -> String {
        match self.is_short() && !self.positions(row).is_empty() {
            true => format!("at {}", listed(self.positions(row))),
            false => format!("that {} covers", self.name(row)),
        }
    }

    fn check(&self, row: usize) -> ParityCheck {
        let indices = self.positions(row).iter().filter_map(|&at| self.code.index_of(at));
        ParityCheck { code: self.code, purpose: self.purpose, bits: self.word.select(indices) }
    }

    fn outcomes(&self) -> Vec<Bits> {
        self.rows().map(|row| self.check(row).outcome()).collect()
    }

    fn shown(&self, lit: &[usize]) -> Vec<Exhibit> {
        match self.purpose {
            Purpose::Setting => without_checks(self.code, &self.word, lit),
            Purpose::Testing => numbered(self.code, |index| digit(self.word.get(index)), lit),
        }
    }

    /// A placed message was typed under its positions. A received word is the student's to number.
    fn recalled(&self) -> Vec<Exhibit> {
        match self.purpose {
            Purpose::Setting => self.shown(&[]),
            Purpose::Testing => vec![Exhibit::value("received", &self.word)],
        }
    }

    fn working(&self, row: usize) -> String {
        let check = self.check(row);
        match self.is_short() && !check.bits.is_empty() {
            true => {
                format!("{} covers {}. That has {}.", self.name(row), check.bits, check.working())
            }
            false => format!("{} covers {}.", self.name(row), check.working()),
        }
    }

    fn wording(&self) -> Wording {
        let parity = parity_name(self.code);
        let working = join(self.rows().map(|row| self.working(row)), "\n");

        if self.purpose == Purpose::Setting {
            let prompt = format!("Work out each check bit, for {parity} parity.");
            return Wording::new("check bits", prompt).hints(
                format!(
                    "A check bit makes the number of 1s that it covers {parity}, itself included."
                ),
                format!(
                    "Count the 1s at each row's positions. Write 0 if the count is {parity} \
                     already, and 1 if not."
                ),
                working,
            );
        }

        let prompt =
            format!("Test each check for {parity} parity. Write 0 if it holds and 1 if it fails.");

        Wording::new("checks", prompt).hints(
            format!(
                "A check holds when its positions have an {parity} number of 1s, the check bit \
                 included."
            ),
            format!(
                "Position 1 is on the {}. Count the 1s at each row's positions.",
                end_name(self.code.first_bit)
            ),
            working,
        )
    }

    fn piece(&self, row: usize) -> Option<Breakdown> {
        if !self.is_short() || self.positions(row).is_empty() {
            return None;
        }

        let name = self.name(row);
        let statement = format!("Work out {name}, for {} parity.", parity_name(self.code));
        let checks = self.clone();
        let exercise = Exercise::new(statement, move |work| {
            let bits = checks.ask_covered(work, row);
            ParityCheck { bits, ..checks.check(row) }.ask(work);
        });
        Some(Breakdown::new(format!("{name}, bit by bit"), self.purpose.skill(), exercise))
    }

    fn ask_covered(&self, work: &mut Work, row: usize) -> Bits {
        let bits = self.check(row).bits;
        let positions = self.positions(row);

        work.step("covered-bits", Word::new(bits.len()), bits.clone())
            .wording(|| {
                let prompt = format!("Copy out the bits {}, in that order.", self.place(row));
                Wording::new("bits", prompt).hints(
                    "A check looks only at the positions that it covers.",
                    "Find each position in the upper line, and take the bit under it.",
                    format!("They are {bits}."),
                )
            })
            .recalls(|| self.shown(positions))
            .explain(|entered| {
                let wrong = (entered ^ &bits).ones().next()?;
                Some(format!("Look again at the bit under position {}.", positions[wrong]))
            })
            .ask()
    }
}

/// "p₁ = 0, p₂ = 1, p₄ = 0".
pub fn checks_line(checks: &Bits) -> String {
    let check =
        |(place, bit): (usize, bool)| format!("{} = {}", check_name(1 << place), digit(bit));
    join(checks.iter().enumerate().map(check), ", ")
}
