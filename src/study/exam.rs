//! Sitting a paper: no hints, no verdicts, and nothing given away.

use std::sync::Arc;

use crate::codes::monitor::Monitor;
use crate::files::{Attempt, HandIn, course, load};
use crate::given::{Result, stable_hash};
use crate::grading::marking::MarkedPaper;
use crate::notation::text::counted;
use crate::problem::outline::Outline;
use crate::problem::{Answers, AskedStep, Instance, Paper, Source};
use crate::progress::{SavedExam, Store};
use crate::step::{Carry, Detail};

#[derive(Clone, Default)]
pub struct Exam {
    pub paper: Paper,
    /// The variant of the paper.
    pub seed: u64,
    /// One for each of the paper's problems.
    pub questions: Vec<Arc<Instance>>,
    pub answers: Answers,
}

impl Exam {
    pub fn new(paper: Paper, seed: u64, monitor: &Monitor) -> Result<Self> {
        let questions = paper
            .problems
            .iter()
            .map(|problem| problem.instance(seed, monitor).map(Arc::new))
            .collect::<Result<_>>()?;
        Ok(Self { paper, seed, questions, answers: Answers::new() })
    }

    /// A question's steps as the student may see them: built on their own values, right or wrong.
    pub fn steps(&self, question: usize) -> Vec<AskedStep> {
        let mut steps = self.questions[question].run(&self.answers, Carry::Readable, Detail::Full);
        for asked in &mut steps {
            asked.step.remove_help();
            asked.step.withhold();
        }
        steps
    }

    /// What the student wrote for this step in an earlier part, if it has been asked before and is
    /// blank here.
    pub fn to_copy(&self, question: usize, steps: &[AskedStep], index: usize) -> Option<String> {
        let earlier = self.questions[question]
            .repeated_step(index)
            .filter(|_| !self.answers.contains_key(&steps[index].id))?;
        self.answers.get(&steps[earlier].id).cloned()
    }

    /// How many of a question's steps have an answer, and how many there are.
    pub fn answered(&self, question: usize) -> (usize, usize) {
        let instance = &self.questions[question];
        let mut done = 0;
        let mut all = 0;
        for (part, ready) in instance.parts.iter().enumerate() {
            let is_answered =
                |name: &&String| !self.answer(&instance.step_id(part, name)).is_empty();
            done += ready.steps.iter().filter(is_answered).count();
            all += ready.steps.len();
        }
        (done, all)
    }

    pub fn marked(&self) -> MarkedPaper {
        MarkedPaper::new(
            self.questions.iter().map(Arc::as_ref),
            self.paper.exam.answer,
            &self.answers,
            Detail::Full,
        )
    }

    /// The answer file, which `grade` marks as [`Self::marked`] does.
    pub fn hand_in(&self, student: &str) -> HandIn {
        let given = self.answers.iter().filter(|(_, text)| !text.is_empty());
        HandIn {
            student: student.into(),
            paper: Some(self.paper.fingerprint()),
            seed: self.paper.is_random().then_some(self.seed),
            attempt: Attempt::default(),
            outline: self.outline(),
            answers: given.map(|(id, text)| (id.as_str().into(), text.as_str().into())).collect(),
        }
    }

    pub fn outline(&self) -> Outline {
        Outline::of(&self.paper.problems, self.questions.iter().map(Arc::as_ref))
    }

    /// The paper that a sitting has kept, if it has one that can still be set.
    pub fn from_copy(saved: &SavedExam, store: &Store) -> Option<Self> {
        let copy = store.exam_copy(saved.id);
        let text = copy.as_deref().unwrap_or(course::FIRST_TIMED_PAPER);
        let loaded = load(Source::new("paper.yaml", text));
        let was_sat =
            copy.is_some() || stable_hash(&loaded.paper.fingerprint()) == saved.fingerprint;
        if !was_sat || !loaded.errors.is_empty() {
            return None;
        }
        let exam = Self::new(loaded.paper, saved.seed, &Monitor::default()).ok()?;
        Some(Self { answers: saved.answers.clone(), ..exam })
    }

    /// The text that stands for a step, which is empty if it has no answer.
    pub fn answer(&self, step_id: &str) -> &str {
        self.answers.get(step_id).map_or("", String::as_str)
    }

    /// The rubric at the top of the paper.
    pub fn rules(&self, student: Option<&str>) -> String {
        let count = self.questions.len();
        let choice = match self.paper.exam.answer.filter(|&answer| answer < count) {
            Some(answer) => format!(
                "Answer any {answer} of the {count} questions. If you answer more, the best \
                 {answer} count."
            ),
            None => "Answer every question.".into(),
        };
        let time = self
            .paper
            .exam
            .minutes_for(student)
            .map_or("There is no time limit.".into(), |minutes| {
                format!("You have {}.", counted(minutes, "minute"))
            });
        format!("{time} {choice}")
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::grading::testing::problem;
    use crate::step::Shape;

    fn exam(answers: &[(&str, &str)]) -> Exam {
        let questions = vec![
            problem("parts: [{task: divide, dividend: x^6 + x^5 + x^3, divisor: x^3 + x + 1}]")
                .into(),
        ];
        let answers =
            answers.iter().map(|(name, text)| (format!("q/a/{name}"), text.to_string())).collect();
        Exam { paper: Paper::default(), seed: 1, questions, answers }
    }

    #[test]
    fn a_step_shows_nothing_of_the_solvers_working() {
        let steps = exam(&[]).steps(0);
        assert!(matches!(steps[2].step.shape, Shape::Line(_)));
        assert!(steps.iter().all(|asked| asked.step.exhibits.is_empty()));
    }

    #[test]
    fn a_wrong_value_that_is_copied_into_the_next_part_is_penalised_once() {
        let parts = "code: {kind: cyclic, n: 7, generator: 1011}, parts: [{task: \
                     encoder-circuit}, {task: encoder-trace, message: 1000}]";
        let mut exam = Exam {
            questions: vec![problem(parts).into()],
            ..exam(&[("stages", "3"), ("taps", "0 2")])
        };
        for index in [2, 3] {
            let steps = exam.steps(0);
            exam.answers.insert(steps[index].id.clone(), exam.to_copy(0, &steps, index).unwrap());
        }
        assert_eq!(exam.marked().marks, 2.0);
        // x³ to x⁶ modulo x³ + x² + 1.
        exam.answers.insert("q/b/registers".into(), "101; 111; 011; 110".into());
        assert_eq!(exam.marked().marks, 4.0);
    }

    #[test]
    fn later_steps_build_on_the_students_own_wrong_value() {
        let exam = exam(&[
            ("dividend-bits", "1100000"),
            ("divisor-bits", "1011"),
            ("division", "0111; 0101; 0001"),
            ("remainder", "x"),
        ]);
        let Shape::Sheet(sheet) = &exam.steps(0)[2].step.shape else {
            panic!("the division is withheld")
        };
        assert_eq!(sheet.rows, 3);
        // The divisor is right, and the division and the remainder follow through.
        assert_eq!((exam.marked().marks, exam.answered(0)), (3.0, (4, 5)));
    }
}
