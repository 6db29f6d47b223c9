//! A problem with all its numbers fixed, read and ready to be answered.

use std::collections::BTreeMap;
use std::sync::OnceLock;

use super::marking::{Marking, Steps};
use super::misreading::{self, Misreading};
use super::paper::{PART_KEYS, RANDOM_PART_MARKS};
use super::{Format, Marks, Part, Problem, notes, weights};
use crate::codes::monitor::Monitor;
use crate::given::{
    Code, Fields, Given, Refusal, Result, StatedCode, hamming_sized_by, is_unsized_hamming,
    order_line, read_code, table_too_large,
};
use crate::notation::FieldNotation;
use crate::notation::text::listed;
use crate::step::{AuthorNotes, Carry, Detail, Exhibit, Gist, Memory, Step, Work};
use crate::tasks::{self, Exercise, Task, Topic};

/// A student's text by step id. A table has `;` between its rows.
pub type Answers = BTreeMap<String, String>;

/// The tasks whose working is to row-reduce G.
const REDUCING_TASKS: [&str; 2] = ["generator-matrix", "check-matrix"];
pub const CODE_EXAMPLE: &str = "code: {kind: cyclic, n: 7, generator: x^3 + x + 1}";

pub struct Instance {
    /// With nothing left `random`.
    pub problem: Problem,
    pub code: Option<StatedCode>,
    /// One for each of the problem's parts.
    pub parts: Vec<ReadyPart>,
    /// What its numbers were rolled from, if they were.
    pub seed: Option<u64>,
    repeats: OnceLock<Vec<Option<usize>>>,
    solved: OnceLock<Vec<Gist>>,
}

pub struct ReadyPart {
    pub task: &'static Task,
    pub exercise: Exercise,
    pub marks: f64,
    /// The names of its steps, in order.
    pub steps: Vec<String>,
    /// What each of them is worth.
    pub step_marks: Vec<f64>,
    pub marking: Marking,
    pub notes: AuthorNotes,
    misreadings: OnceLock<Vec<Misreading>>,
}

/// The steps that an exercise asks, or `None` if a result is too large to ask for.
fn steps_of(exercise: &Exercise, memory: &mut Memory) -> Option<Vec<Step>> {
    let notes = AuthorNotes::default();
    let mut work = Work::new(&|_| None, &notes, memory, Carry::Right, Detail::Marks);
    exercise.walk(&mut work);
    work.finish().ok()
}

impl ReadyPart {
    /// `is_rolled` says whether the problem's numbers are random.
    fn new(
        part: &Part,
        given: &Given,
        format: Format,
        is_rolled: bool,
        memory: &mut Memory,
    ) -> Result<Self> {
        let task = task_of(part, given.code)?;
        let known: Vec<&str> = task.keys.iter().map(|key| key.name).chain(PART_KEYS).collect();
        let exercise = part.givens.read_known(&known, || (task.prepare)(given))?;
        let steps = steps_of(&exercise, memory).ok_or_else(|| table_too_large(&None, "encode"))?;

        let usual = if is_rolled { RANDOM_PART_MARKS } else { steps.len() as f64 };
        let marks = part.marks.as_ref().map_or(usual, Marks::total);
        let marking = part.marking.in_format(format);
        let step_marks = weights::of_steps(part.marks.as_ref(), usual, marking.steps, &steps)?;

        let steps: Vec<String> = steps.into_iter().map(|step| step.name).collect();
        let notes = notes::read(part, &steps)?;
        let misreadings = OnceLock::new();
        Ok(Self { task, exercise, marks, steps, step_marks, marking, notes, misreadings })
    }

    /// An exercise that was built from values and not from text, so nothing in it can be misread.
    pub(super) fn without_givens(task: &'static Task, exercise: Exercise) -> Option<Self> {
        let steps = steps_of(&exercise, &mut Memory::default())?;
        if steps.is_empty() {
            return None;
        }

        let steps: Vec<String> = steps.into_iter().map(|step| step.name).collect();
        let marks = steps.len() as f64;
        let step_marks = vec![1.0; steps.len()];
        let marking = Marking::default();
        let notes = AuthorNotes::default();
        let misreadings = Vec::new().into();
        Some(Self { task, exercise, marks, steps, step_marks, marking, notes, misreadings })
    }
}

/// A step in its place in a problem.
#[derive(Clone)]
pub struct AskedStep {
    /// `problem/part/step`.
    pub id: String,
    pub part: usize,
    /// What the step is worth.
    pub marks: f64,
    pub step: Step,
}

impl AskedStep {
    pub fn earned(&self) -> f64 {
        self.marks * self.step.response.credit
    }
}

/// The task that a part names, in the form that fits the code.
pub(super) fn task_of(part: &Part, code: Option<&Code>) -> Result<&'static Task> {
    let special =
        tasks::all().rfind(|task| task.takes_over(&part.task, &part.givens) && task.fits(code));
    special.or_else(|| tasks::find(&part.task, code)).ok_or_else(|| no_such_task(part, code))
}

/// Why no task of the part's name fits the code.
fn no_such_task(part: &Part, code: Option<&Code>) -> Refusal {
    let namesakes = tasks::all().filter(|task| task.name == part.task);
    let mut needs: Vec<&str> =
        namesakes.filter_map(|task| Some(task.code.as_ref()?.phrase)).collect();
    needs.dedup();

    if needs.is_empty() {
        let Some(task) = tasks::skill(&part.task) else {
            return Refusal::unknown(&part.task_at, "task", &part.task, &tasks::names());
        };
        let code =
            task.code.as_ref().map_or(String::new(), |need| format!(", with {}", need.phrase));
        let cause = format!("`{}` is the name of a drill, not of a task", part.task);
        return Refusal::new(&part.task_at, cause, format!("write task: {}{code}", task.name));
    }

    let fits = |name: &&str| tasks::find(name, code).is_some_and(|task| task.code.is_some());
    let help = if code.is_some() {
        format!("tasks for this code: {}", listed(tasks::names().into_iter().filter(fits)))
    } else {
        format!("give one, as in {CODE_EXAMPLE}, or with `ask` as in kind=hamming k=4")
    };
    let cause = format!("the task `{}` needs {}", part.task, needs.join(", or "));
    Refusal::new(&part.task_at, cause, help)
}

pub fn stated_code(problem: &Problem) -> Result<Option<StatedCode>> {
    let Some(node) = &problem.code else { return Ok(None) };
    let fields = Fields::of(node, CODE_EXAMPLE)?;
    let mut stated = if is_unsized_hamming(&fields) {
        hamming_of_parts(&fields, problem)?
    } else {
        read_code(&fields, problem.convention)?
    };
    stated.exhibits.extend(unstated_generator(&stated, problem));
    Ok(Some(stated))
}

/// The Hamming code whose size the words of the parts settle.
fn hamming_of_parts(fields: &Fields, problem: &Problem) -> Result<StatedCode> {
    let mut settled: Option<StatedCode> = None;
    for part in &problem.parts {
        let Some(sized) = hamming_sized_by(fields, &part.givens, problem.convention)? else {
            continue;
        };
        let stated = read_code(&sized, problem.convention)?;
        let size = stated.code.size();
        if settled.get_or_insert(stated).code.size() != size {
            let key = if sized.has("k") { "message" } else { "received" };
            let cause = format!("`{key}` needs another Hamming code than an earlier part's word");
            let help = "correct its length, or put this part in a problem of its own";
            return Err(part.givens.refuse(key, cause, help));
        }
    }
    settled.map_or_else(|| read_code(fields, problem.convention), Ok)
}

/// Some codes are named without their generator, which the student needs unless asked to find it.
fn unstated_generator(stated: &StatedCode, problem: &Problem) -> Option<Exhibit> {
    let convention = problem.convention;
    let asks = |task: &str| problem.parts.iter().any(|part| part.task == task);
    if stated.unreduced.is_some() {
        let generator = convention.oriented(&stated.code.block()?.linear().generator);
        let is_given_away = REDUCING_TASKS.into_iter().chain(["parameters"]).any(asks);
        return (!is_given_away).then(|| Exhibit::matrix("G", &generator));
    }

    let generator = match &stated.code {
        _ if asks("design") => return None,
        Code::ReedSolomon(code) if asks("encode") => {
            FieldNotation::new(&code.field, convention).show_poly(&code.generator)
        }
        code => convention.show(&code.block()?.any_bch()?.generator),
    };
    Some(Exhibit::value(format!("g({})", convention.variable), generator))
}

/// The code that a part works from.
fn code_for<'a>(part: &Part, stated: &'a StatedCode) -> &'a Code {
    match &stated.unreduced {
        Some(unreduced) if REDUCING_TASKS.contains(&part.task.as_str()) => unreduced,
        _ => &stated.code,
    }
}

impl Instance {
    /// Reads the givens and solves every part once. `code` is the problem's own.
    pub(super) fn new(
        problem: Problem,
        code: Option<StatedCode>,
        seed: Option<u64>,
        monitor: &Monitor,
    ) -> Result<Self> {
        let mut memory = Memory::default();
        let mut parts = Vec::with_capacity(problem.parts.len());
        for part in &problem.parts {
            let code = code.as_ref().map(|stated| code_for(part, stated));
            let given =
                Given { code, fields: &part.givens, convention: problem.convention, monitor };
            let ready = ReadyPart::new(part, &given, problem.format, seed.is_some(), &mut memory);
            parts.push(ready.map_err(|refusal| refusal.or_at(&part.task_at))?);
        }
        Ok(Self::assembled(problem, code, parts, seed))
    }

    pub(super) fn assembled(
        problem: Problem,
        code: Option<StatedCode>,
        parts: Vec<ReadyPart>,
        seed: Option<u64>,
    ) -> Self {
        Self { problem, code, parts, seed, repeats: OnceLock::new(), solved: OnceLock::new() }
    }

    /// The problem with the solver's answer to each result step as its `expect` keys.
    pub fn with_keys(&self) -> Problem {
        let mut problem = self.problem.clone();
        problem.parts.iter_mut().for_each(|part| part.expect.clear());
        for AskedStep { part, step, .. } in self.solution(Detail::Answers) {
            if step.is_result && !step.answer.is_empty() {
                problem.parts[part].expect.push((step.name.into(), step.answer.into()));
            }
        }
        problem
    }

    /// The author's title, or else the task's, or for several tasks their topic's.
    pub fn title(&self) -> &str {
        let task = |first: &ReadyPart| {
            let is_only_task = self.parts.iter().all(|part| part.task.skill == first.task.skill);
            if is_only_task { first.task.title } else { first.task.topic.title() }
        };
        self.problem.title.as_deref().or(self.parts.first().map(task)).unwrap_or_default()
    }

    /// The author's wording, or else the tutor's. The code's exhibits belong under it.
    pub fn statement(&self) -> String {
        let stated = self.code.as_ref().map(|code| code.statement.as_str());
        self.problem.text.as_deref().into_iter().chain(stated).collect::<Vec<_>>().join("\n")
    }

    /// The author's wording of a part, then the tutor's, which holds its givens.
    pub fn part_statement(&self, part: usize) -> String {
        let own = self.parts[part].exercise.statement.as_str();
        self.problem.parts[part]
            .text
            .as_deref()
            .into_iter()
            .chain([own])
            .collect::<Vec<_>>()
            .join(" ")
    }

    /// The conventions that bear on the problem, each a short line.
    pub fn conventions(&self) -> Vec<String> {
        let mut lines = self.code.as_ref().map_or_else(Vec::new, |code| code.conventions.clone());
        let ordered = |part: &ReadyPart| {
            part.task.code.is_none()
                && matches!(part.task.topic, Topic::Polynomials | Topic::Algebraic)
        };
        let order = order_line(self.problem.convention);
        if self.parts.iter().any(ordered) && !lines.contains(&order) {
            lines.push(order);
        }
        lines
    }

    /// "(b) ", or nothing if the problem has only one part.
    pub fn part_label(&self, part: usize) -> String {
        if self.parts.len() > 1 {
            format!("({}) ", self.problem.parts[part].id)
        } else {
            String::new()
        }
    }

    pub fn marks(&self) -> f64 {
        self.parts.iter().map(|part| part.marks).sum()
    }

    pub fn step_id(&self, part: usize, name: &str) -> String {
        [&self.problem.id, "/", &self.problem.parts[part].id, "/", name].concat()
    }

    /// Whether a part's marks are shared by the work in its steps.
    pub fn is_weighted(&self, part: usize) -> bool {
        let is_named = matches!(self.problem.parts[part].marks, Some(Marks::ByStep(_)));
        self.parts[part].marking.steps == Steps::Weighted && !is_named
    }

    /// The step of an earlier part that this step of working asks for again, if their tasks say
    /// that they share it.
    pub fn repeated_step(&self, index: usize) -> Option<usize> {
        if self.parts.len() < 2 {
            return None;
        }
        *self.repeats.get_or_init(|| self.find_repeats()).get(index)?
    }

    fn find_repeats(&self) -> Vec<Option<usize>> {
        let steps = self.solution(Detail::Full);
        let first_asked = |later: &AskedStep| {
            steps
                .iter()
                .position(|earlier| earlier.part < later.part && later.step.repeats(&earlier.step))
        };
        steps.iter().map(first_asked).collect()
    }

    /// They are solved once, when the first wrong answer to the part is met.
    pub fn misreadings(&self, part: usize) -> &[Misreading] {
        self.parts[part].misreadings.get_or_init(|| misreading::of(self, part))
    }

    /// The solver's answer to each step, for comparing.
    pub fn solved(&self) -> &[Gist] {
        let gist = |asked: &AskedStep| Gist::new(&asked.step.answer, self.problem.convention);
        self.solved.get_or_init(|| self.solution(Detail::Answers).iter().map(gist).collect())
    }

    /// The worked solution.
    pub fn solution(&self, detail: Detail) -> Vec<AskedStep> {
        self.run(&Answers::new(), Carry::Right, detail)
    }

    /// The solver's answer to every step.
    #[cfg(any(test, feature = "internals"))]
    pub fn model_answers(&self) -> Answers {
        self.solution(Detail::Answers)
            .into_iter()
            .map(|asked| (asked.id, asked.step.answer))
            .collect()
    }
}
