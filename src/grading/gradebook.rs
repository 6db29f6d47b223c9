//! Marking a class.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use super::flags::{Flag, Trace, VariantKey};
use super::marking::{MarkedPaper, best_of, rounded};
use crate::files::Attempt;
use crate::problem::{Answers, AskedStep, Instance, Paper};
use crate::step::{Detail, Slip, Verdict};

/// One student's marked paper, without the weight of its steps' wording.
pub struct Marked {
    pub student: String,
    pub file: String,
    /// The variant, if the paper has random values.
    pub seed: Option<u64>,
    pub marks: f64,
    pub out_of: f64,
    /// One for each problem of the paper.
    pub questions: Vec<QuestionMark>,
    pub attempt: Attempt,
    pub flags: BTreeSet<Flag>,
    /// Whose numbers it fits better than its own.
    pub fits: Option<String>,
    pub traces: Vec<Trace>,
    /// As they were handed in. They are kept only for pages that quote them.
    pub answers: Answers,
}

pub struct QuestionMark {
    pub marks: f64,
    pub out_of: f64,
    pub counted: bool,
    pub steps: Vec<StepMark>,
}

pub struct StepMark {
    pub id: String,
    pub verdict: Verdict,
    pub marks: f64,
    pub out_of: f64,
    /// Likeliest first.
    pub slips: Vec<Slip>,
    pub feedback: String,
    /// By a person, who may have left a comment.
    pub is_overridden: bool,
    pub comment: String,
}

impl Marked {
    /// `instances` is the student's variant of `paper`.
    pub fn new(
        student: &str,
        paper: &Paper,
        instances: &[&Instance],
        answers: &Answers,
        key: &VariantKey,
    ) -> Self {
        let marked_paper =
            MarkedPaper::new(instances.iter().copied(), paper.exam.answer, answers, Detail::Marks);
        let steps = marked_paper.questions.iter().flat_map(|question| &question.steps);
        let traces = steps.filter_map(|asked| key.trace(asked)).collect();

        let step = |asked: AskedStep| StepMark {
            marks: asked.earned(),
            out_of: asked.marks,
            id: asked.id,
            verdict: asked.step.response.verdict,
            slips: asked.step.response.slips(),
            feedback: asked.step.response.feedback,
            is_overridden: false,
            comment: String::new(),
        };
        let questions = marked_paper.questions.into_iter().map(|question| QuestionMark {
            marks: rounded(question.marks),
            out_of: rounded(question.out_of),
            counted: question.counted,
            // Collecting in place would keep the far larger allocation of the steps.
            steps: question.steps.into_iter().map(step).collect::<Box<[_]>>().into(),
        });
        Self {
            student: student.into(),
            file: String::new(),
            seed: instances.iter().find_map(|instance| instance.seed),
            marks: marked_paper.marks,
            out_of: marked_paper.out_of,
            questions: questions.collect(),
            attempt: Attempt::default(),
            flags: BTreeSet::new(),
            fits: None,
            traces,
            answers: Answers::new(),
        }
    }

    pub fn steps(&self) -> impl Iterator<Item = &StepMark> {
        self.questions.iter().flat_map(|question| &question.steps)
    }

    /// With the one that lasts only until a person has marked the written answers.
    pub fn flag_names(&self) -> Vec<&'static str> {
        let is_waiting = self.steps().any(|step| step.verdict == Verdict::NeedsMarking);
        let flags = self.flags.iter().copied().chain(is_waiting.then_some(Flag::NeedsMarking));
        flags.map(Flag::name).collect()
    }

    /// Works the totals out again from the steps.
    pub(super) fn add_up(&mut self, best: Option<usize>) {
        for question in &mut self.questions {
            question.marks = rounded(question.steps.iter().map(|step| step.marks).sum());
            question.counted = false;
        }

        let earned: Vec<f64> = self.questions.iter().map(|question| question.marks).collect();
        let mut marks = 0.0;
        for index in best_of(&earned, best) {
            self.questions[index].counted = true;
            marks += earned[index];
        }
        self.marks = rounded(marks);
    }
}

impl QuestionMark {
    pub fn is_attempted(&self) -> bool {
        self.steps.iter().any(|step| step.verdict != Verdict::Blank)
    }
}

/// A file that earned no result, and why.
pub struct Unmarked {
    pub file: String,
    pub reason: String,
}

pub struct Gradebook<'a> {
    pub paper: &'a Paper,
    pub results: Vec<Marked>,
    pub unmarked: Vec<Unmarked>,
    /// The students on the roster who have no result.
    pub missing: Vec<String>,
    /// The files that the policy for resits has passed over.
    pub passed_over: Vec<String>,
}

/// How a step went for those who attempted its problem.
pub struct StepTally<'a> {
    pub id: &'a str,
    pub wrong: usize,
    pub blank: usize,
    pub attempts: usize,
}

impl Gradebook<'_> {
    /// The steps that anyone missed, the most missed first.
    pub fn missed(&self) -> Vec<StepTally<'_>> {
        let mut tallies = Vec::new();
        let mut places = HashMap::new();
        let questions = self.results.iter().flat_map(|marked| &marked.questions);
        for step in questions
            .filter(|question| question.is_attempted())
            .flat_map(|question| &question.steps)
        {
            let place = *places.entry(&step.id).or_insert_with(|| {
                tallies.push(StepTally { id: &step.id, wrong: 0, blank: 0, attempts: 0 });
                tallies.len() - 1
            });
            let tally = &mut tallies[place];
            tally.attempts += 1;
            match step.verdict {
                Verdict::Blank => tally.blank += 1,
                Verdict::NeedsMarking => {}
                verdict => tally.wrong += usize::from(!verdict.earns_marks()),
            }
        }
        tallies.retain(|tally| tally.wrong + tally.blank > 0);
        tallies.sort_by_key(|tally| std::cmp::Reverse((tally.wrong + tally.blank, tally.wrong)));
        tallies
    }

    /// Each slip with the number of students who made it, the commonest first.
    pub fn slips(&self) -> Vec<(Slip, usize)> {
        let mut students: BTreeMap<Slip, usize> = BTreeMap::new();
        for marked in &self.results {
            let lost = marked.steps().filter(|step| !step.verdict.earns_marks());
            let made: BTreeSet<Slip> =
                lost.filter_map(|step| step.slips.first().copied()).collect();
            for slip in made {
                *students.entry(slip).or_default() += 1;
            }
        }
        let mut slips: Vec<(Slip, usize)> = students.into_iter().collect();
        slips.sort_by_key(|&(_, students)| std::cmp::Reverse(students));
        slips
    }
}
