//! The `watch` mode: the tutor works a twin of the problem, one move at a time.

use super::draft::Draft;
use super::twin::twin;
use crate::problem::{Answers, AskedStep, Instance};
use crate::step::{Carry, Detail, Layout, Step};

/// After this many rows of a long table, the rest come in one move.
const ROWS_ONE_BY_ONE: usize = 8;

pub struct Demonstration {
    instance: Instance,
    solution: Vec<AskedStep>,
    moves: Vec<Move>,
    at: usize,
    /// The steps as they stand after this move.
    steps: Vec<AskedStep>,
    draft: Draft,
    remark: String,
}

/// A step with so many of its rows written. One that is no table has one row.
#[derive(Clone, Copy)]
struct Move {
    step: usize,
    rows: usize,
}

impl Demonstration {
    /// It begins at the twin's own version of `asked`. An author's own question has no twin.
    pub fn of(instance: &Instance, asked: &AskedStep) -> Option<Self> {
        let (instance, part) = twin(instance, asked.part, &asked.step.name)?;
        let solution = instance.solution(Detail::Full);

        let mut moves = Vec::new();
        for (step, asked) in solution.iter().enumerate().filter(|(_, asked)| asked.part == part) {
            let count = rows_of(&asked.step).len();
            let rows = (0..count.min(ROWS_ONE_BY_ONE + 1)).chain([count]);
            moves.extend(rows.map(|rows| Move { step, rows }));
        }
        let at = moves.iter().position(|at| solution[at.step].step.name == asked.step.name);

        let mut demonstration = Self {
            instance,
            solution,
            moves,
            at: 0,
            steps: Vec::new(),
            draft: Draft::default(),
            remark: String::new(),
        };
        demonstration.go_to(at.unwrap_or(0));
        Some(demonstration)
    }

    pub fn instance(&self) -> &Instance {
        &self.instance
    }

    pub fn steps(&self) -> &[AskedStep] {
        &self.steps
    }

    pub fn index(&self) -> usize {
        self.moves[self.at].step
    }

    pub fn asked(&self) -> &AskedStep {
        &self.steps[self.index()]
    }

    pub fn draft(&self) -> &Draft {
        &self.draft
    }

    /// Why the last move was made, or what the next will do.
    pub fn remark(&self) -> &str {
        &self.remark
    }

    /// What the last move wrote, if it did not only pose a step.
    pub fn written(&self) -> Option<String> {
        let Move { step, rows } = self.moves[self.at];
        let before = self.moves[self.at.checked_sub(1)?].rows.min(rows);
        let all = rows_of(&self.solution[step].step);
        (rows > 0).then(|| all[before..rows].join("; "))
    }

    /// This move's number from 1, and how many there are.
    pub fn progress(&self) -> (usize, usize) {
        (self.at + 1, self.moves.len())
    }

    pub fn is_at_end(&self) -> bool {
        self.at + 1 == self.moves.len()
    }

    pub fn forward(&mut self) {
        self.go_to((self.at + 1).min(self.moves.len() - 1));
    }

    pub fn back(&mut self) {
        self.go_to(self.at.saturating_sub(1));
    }

    fn go_to(&mut self, at: usize) {
        self.at = at;
        let Move { step: index, rows } = self.moves[at];
        let solved = &self.solution[index];
        let all = rows_of(&solved.step);
        let text = all[..rows].join("; ");

        let earlier = self.solution[..index].iter();
        let mut answers: Answers =
            earlier.map(|asked| (asked.id.clone(), asked.step.answer.clone())).collect();
        answers.insert(solved.id.clone(), text.clone());
        self.steps = self.instance.run(&answers, Carry::Right, Detail::Full);

        let row = rows.saturating_sub(1);
        let close_up = self.instance.close_up(&answers, solved, row);
        let step = &mut self.steps[index].step;
        if step.lights_rows {
            step.exhibits = close_up.exhibits;
        }
        self.draft = Draft::checked(step, &text);
        self.draft.go_to_row(row);

        let wording = &step.wording;
        self.remark = match close_up.working {
            _ if rows == 0 => format!("{} {}", wording.idea, wording.method),
            _ if rows > ROWS_ONE_BY_ONE + 1 => {
                format!("The rest go the same way. {}", wording.working)
            }
            Some(working) => working,
            None if rows == all.len() => wording.working.clone(),
            None => wording.method.clone(),
        };
    }
}

fn rows_of(step: &Step) -> Vec<&str> {
    match step.shape.sheet() {
        Some(sheet) if !matches!(sheet.layout, Layout::Sum) => step.answer.split("; ").collect(),
        _ => vec![&step.answer],
    }
}
