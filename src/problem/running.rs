//! Running a problem's tasks on a set of answers.

use super::{Answers, AskedStep, Instance};
use crate::step::{Carry, CloseUp, Detail, Focus, Memory, Step, Work};

impl Instance {
    /// Runs every part with these answers. The same steps come back, in the same order, whatever
    /// they are.
    pub fn run(&self, answers: &Answers, carry: Carry, detail: Detail) -> Vec<AskedStep> {
        self.walk(answers, carry, detail, None, &[])
    }

    /// Goes on with the wrong answers that earn follow-through. `excused` are steps whose wrong
    /// answers have a named cause.
    pub fn follow(
        &self,
        answers: &Answers,
        detail: Detail,
        excused: &[&AskedStep],
    ) -> Vec<AskedStep> {
        self.walk(answers, Carry::Followed, detail, None, excused)
    }

    /// Marks every step, going on with the right answers, and describes only this one.
    pub fn run_describing(&self, answers: &Answers, asked: Option<&AskedStep>) -> Vec<AskedStep> {
        let focus = asked.map(|asked| (asked, Focus::Description));
        self.walk(answers, Carry::Right, Detail::Marks, focus, &[])
    }

    /// The help for one row of a step, built on the right ones among these answers.
    pub fn close_up(&self, answers: &Answers, asked: &AskedStep, row: usize) -> CloseUp {
        let steps =
            self.walk(answers, Carry::Right, Detail::Marks, Some((asked, Focus::Row(row))), &[]);
        let found = steps.into_iter().find_map(|asked| asked.step.close_up);
        found.map(|close_up| *close_up).unwrap_or_default()
    }

    fn walk(
        &self,
        answers: &Answers,
        carry: Carry,
        detail: Detail,
        focus: Option<(&AskedStep, Focus)>,
        excused: &[&AskedStep],
    ) -> Vec<AskedStep> {
        let mut memory = Memory::default();
        let mut asked = Vec::new();
        for (index, ready) in self.parts.iter().enumerate() {
            let answer = |name: &str| answers.get(&self.step_id(index, name)).map(String::as_str);
            let excused = excused.iter().filter(|asked| asked.part == index);
            let excused: Vec<&str> = excused.map(|asked| asked.step.name.as_str()).collect();

            let mut work = Work::new(&answer, &ready.notes, &mut memory, carry, detail);
            work.follow(ready.marking.follow_through, &excused);
            if let Some((focused, focus)) = focus.filter(|(focused, _)| focused.part == index) {
                work.focus_on(&focused.step.name, focus);
            }
            ready.exercise.walk(&mut work);
            let mut steps = work.finish().unwrap_or_default();
            for (name, &marks) in ready.steps.iter().zip(&ready.step_marks) {
                let step = match steps.iter().position(|step| step.name == *name) {
                    Some(found) => steps.remove(found),
                    None => Step::not_needed(name),
                };
                asked.push(AskedStep { id: self.step_id(index, name), part: index, marks, step });
            }
        }
        asked
    }
}
