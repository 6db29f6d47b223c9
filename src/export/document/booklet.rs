//! One student's question paper, marking scheme or key.

use super::{
    Block, Cell, Frame, PrintedTable, offers_options, options, problem, with_unit, worked_part,
};
use crate::grading::marking::show_marks;
use crate::notation::text::{counted, join};
use crate::problem::{AskedStep, ExamRules, Instance, Paper};
use crate::step::{Detail, Layout, Shape};

/// The most lines of room for one part, so that it shares a page with its question.
const MOST_ROOM: usize = 26;
const ESSAY_ROOM: usize = 10;

/// It starts on a new page.
pub struct Booklet {
    pub title: String,
    pub student: Option<String>,
    /// The lines under the title.
    pub rubric: Vec<String>,
    pub cover: Option<Cover>,
    /// What the foot of each page says, beside its number.
    pub footer: String,
    pub blocks: Vec<Block>,
}

/// A question paper has a first page to itself.
pub struct Cover {
    /// Each line of the name box, with what is known of it.
    pub fields: [(&'static str, String); 2],
    pub blocks: Vec<Block>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Edition {
    Questions,
    Scheme,
    /// Only the results.
    Key,
}

impl Booklet {
    /// `instances` are the paper's problems, with this student's numbers. `student` is their id and
    /// their name, which may be empty.
    pub fn new(
        paper: &Paper,
        instances: &[&Instance],
        student: Option<(&str, &str)>,
        edition: Edition,
    ) -> Self {
        let mut blocks = Vec::new();
        for (number, instance) in (1..).zip(instances) {
            let steps = instance.solution(Detail::Full);
            let text = format!("{number}. {}", instance.title());
            blocks.push(Block::Heading { text, marks: with_unit(instance.marks()) });
            blocks.extend(match edition {
                Edition::Questions => problem(instance, &steps, asked_part),
                Edition::Scheme => problem(instance, &steps, worked_part),
                Edition::Key => results(instance, &steps),
            });
        }

        let id = student.map(|(id, _)| id);
        let named = student.map(|(id, name)| student_label(id, name));
        let seed = instances.iter().find_map(|instance| instance.seed);
        let seed = seed.filter(|_| student.is_none()).map(|seed| format!("Seed {seed}"));
        let kind = match edition {
            Edition::Questions => None,
            Edition::Scheme => Some("Marking scheme".to_owned()),
            Edition::Key => Some("Key".to_owned()),
        };
        let rules = rules(&paper.exam, instances, id);
        let rubric = [paper.course.clone(), paper.date.clone(), kind, Some(rules), seed.clone()];

        Self {
            title: paper.title.clone(),
            student: named,
            rubric: rubric.into_iter().flatten().collect(),
            cover: (edition == Edition::Questions).then(|| cover(paper, instances, student)),
            footer: id.map(str::to_owned).or(seed).unwrap_or_else(|| paper.title.clone()),
            blocks,
        }
    }
}

/// The name may be empty.
pub fn student_label(id: &str, name: &str) -> String {
    if name.is_empty() { id.into() } else { format!("{name} ({id})") }
}

fn cover(paper: &Paper, instances: &[&Instance], student: Option<(&str, &str)>) -> Cover {
    let (id, name) = student.unwrap_or_default();
    let usual = "Write your answers in the spaces, and show your working.";
    let mut blocks = super::paragraphs(paper.instructions.as_deref().unwrap_or(usual));

    let row = |(instance, number): (&&Instance, usize)| {
        vec![Cell::new(number), Cell::new(show_marks(instance.marks())), Cell::default()]
    };
    let header = ["Question", "Marks", "Awarded"].map(Cell::new).into();
    blocks.push(Block::PrintedTable(PrintedTable::new(
        Frame::Table,
        header,
        instances.iter().zip(1..).map(row).collect(),
    )));

    Cover { fields: [("Name", name.into()), ("Student id", id.into())], blocks }
}

fn rules(exam: &ExamRules, instances: &[&Instance], student: Option<&str>) -> String {
    let mut worth: Vec<f64> = instances.iter().map(|instance| instance.marks()).collect();
    worth.sort_by(|a, b| b.total_cmp(a));
    let chosen = exam.answer.filter(|&chosen| chosen < worth.len());

    let time = exam
        .minutes_for(student)
        .map(|minutes| format!("Time allowed: {}. ", counted(minutes, "minute")));
    let choice = match chosen {
        Some(chosen) => format!("Answer any {chosen} of the {} questions. ", worth.len()),
        None if worth.len() > 1 => "Answer every question. ".into(),
        None => String::new(),
    };
    let total = with_unit(worth.iter().take(chosen.unwrap_or(usize::MAX)).sum());
    format!("{}{choice}Total: {total}.", time.unwrap_or_default())
}

/// Steps would lay out the method, so a paper shows only what the question itself offers to choose
/// from.
fn asked_part(steps: &[AskedStep]) -> Vec<Block> {
    match steps.first().map(|asked| &asked.step) {
        Some(step) if offers_options(step, steps) => {
            let rest = [Block::Note(step.wording.prompt.clone()), Block::Space(room(steps))];
            options(step).into_iter().chain(rest).collect()
        }
        _ => vec![Block::Space(room(steps))],
    }
}

/// Enough lines for the solver's working by hand. It is rounded up coarsely, so that it does not
/// tell how many rows there are.
fn room(steps: &[AskedStep]) -> usize {
    let lines = |asked: &AskedStep| match &asked.step.shape {
        Shape::Sheet(sheet) if matches!(sheet.layout, Layout::Division(_)) => 2 * sheet.rows + 2,
        Shape::Sheet(sheet) => sheet.preset.len() + sheet.rows,
        Shape::Essay { .. } => ESSAY_ROOM,
        _ => 1,
    };
    match steps.iter().map(lines).sum() {
        1 => 2,
        lines => (lines + 1).next_multiple_of(6).min(MOST_ROOM),
    }
}

/// A line for each part.
fn results(instance: &Instance, steps: &[AskedStep]) -> Vec<Block> {
    let result = |asked: &AskedStep| {
        let step = &asked.step;
        let value = step.points().map_or(step.shown.clone(), |points| points.join("; "));
        let others = if step.open_ended { " (or another that is valid)" } else { "" };
        format!("{}: {value}{others}.", step.wording.label)
    };
    let line = |part: &[AskedStep]| {
        let results = part.iter().filter(|asked| asked.step.is_result).map(result);
        format!("{}{}", instance.part_label(part[0].part), join(results, " "))
    };
    vec![Block::Note(join(steps.chunk_by(|a, b| a.part == b.part).map(line), " "))]
}
