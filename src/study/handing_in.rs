//! Ending an exam: the answer file, and what the marks say about the student's skills.

use std::path::{Path, PathBuf};

use super::mistakes::is_passed_over;
use super::{ExamSitting, Study};
use crate::files::{Attempt, disk, write};
use crate::given::Result;
use crate::grading::marking::MarkedQuestion;
use crate::problem::Instance;
use crate::progress::{ExamResults, Review, Time};
use crate::step::{Mode, Verdict};

/// Who is sitting, and where their answer file goes.
#[derive(Clone, Debug, Default)]
pub struct Candidate {
    pub student: Option<String>,
    /// The paper's own file. A paper that has none is written out beside the answers.
    pub paper_file: Option<PathBuf>,
    /// Where the answer file goes, if not in the data folder.
    pub output: Option<PathBuf>,
}

impl ExamSitting {
    /// Writes the answer file, ends the exam, and returns a receipt. If nothing can be written,
    /// the exam stays open and the error says why: ask for a path, for [`Self::hand_in_at`].
    pub fn hand_in(&mut self, study: &Study) -> std::result::Result<String, String> {
        let spare =
            study.store.folder().map(|folder| folder.join("exams").join(self.spare_name(study)));
        let places: Vec<PathBuf> = self.candidate.output.iter().cloned().chain(spare).collect();
        self.hand_in_to(&places, study)
    }

    /// As [`Self::hand_in`], to a file or a folder that the student has typed.
    pub fn hand_in_at(
        &mut self,
        typed: &str,
        study: &Study,
    ) -> std::result::Result<String, String> {
        let typed = Path::new(typed.trim().trim_matches(['"', '\'']));
        let mut path = match (typed.strip_prefix("~"), std::env::home_dir()) {
            (Ok(rest), Some(home)) => home.join(rest),
            _ => typed.into(),
        };
        if path.is_dir() {
            let usual = self.candidate.output.as_deref().and_then(Path::file_name);
            path.push(usual.map_or_else(|| self.spare_name(study).into(), PathBuf::from));
        }
        self.hand_in_to(&[path], study)
    }

    fn hand_in_to(
        &mut self,
        places: &[PathBuf],
        study: &Study,
    ) -> std::result::Result<String, String> {
        self.sync(study);
        let mut receipt = match &self.saved {
            Some(saved) if saved.handed_in.is_some() => "It was handed in from another window. ",
            _ if self.is_out_of_time() => "Time is up. ",
            _ => "",
        }
        .to_owned();

        let mut faults = Vec::new();
        for place in places {
            match self.write_and_close(place, study) {
                Err(refusal) => faults.push(refusal.cause),
                Ok(written) => {
                    study.stranded.borrow_mut().remove(&self.key);
                    if let Some(fault) = faults.first() {
                        receipt += &format!("The usual place failed ({fault}). ");
                    }
                    return Ok(receipt + &self.where_it_is(&written));
                }
            }
        }

        study.stranded.borrow_mut().insert(self.key.clone(), self.answer_file(study));
        let why = faults.first().map_or("there is no data folder", String::as_str);
        Err(format!("{receipt}Your answers are not handed in yet: {why}."))
    }

    fn write_and_close(&mut self, place: &Path, study: &Study) -> Result<PathBuf> {
        let text = self.answer_file(study);
        let written = disk::save_beside_others(place, &text)?;

        if let Some(saved) = &self.saved {
            let now = study.now();
            let marked = self.exam.marked();
            let questions = self.exam.questions.iter().zip(&marked.questions);
            let results: Vec<_> =
                questions.map(|(instance, marked)| results(instance, marked, now)).collect();
            study.store.hand_in_exam(&self.key, saved.id, &results, now);
        }

        // Another window may have saved a last key in the meantime.
        self.sync(study);
        let last_text = self.answer_file(study);
        if last_text != text {
            disk::save(&written, &last_text, true)?;
        }
        Ok(written)
    }

    /// Every window of a sitting comes to the same text, once it is handed in.
    fn answer_file(&self, study: &Study) -> String {
        let mut hand_in = self.exam.hand_in(self.candidate.student.as_deref().unwrap_or("student"));
        if let Some(saved) = &self.saved {
            let now = study.now();
            let local = |time: Time| Some(time.with_timezone(&now.timezone()));
            hand_in.attempt = Attempt {
                number: Some(study.store.attempt_number(&self.key, saved.id)),
                started: local(saved.started),
                handed_in: local(saved.handed_in.unwrap_or(now)),
            };
        }
        hand_in.write()
    }

    /// Every window of a sitting comes to the same name.
    fn spare_name(&self, study: &Study) -> String {
        let now = study.now();
        let started =
            self.saved.as_ref().map_or(now, |saved| saved.started.with_timezone(&now.timezone()));
        started.format("%Y-%m-%d-%H%M-answers.yaml").to_string()
    }

    fn where_it_is(&self, written: &Path) -> String {
        let copy_beside = || {
            let stem = written.file_stem()?.to_string_lossy();
            let name = match stem.rsplit_once("-answers") {
                Some((start, end)) => format!("{start}-paper{end}.yaml"),
                None => format!("{stem}-paper.yaml"),
            };
            disk::save_beside_others(&written.with_file_name(name), &write::file(&self.exam.paper))
                .ok()
        };
        let paper =
            self.candidate.paper_file.clone().or_else(copy_beside).unwrap_or("PAPER".into());
        format!(
            "Your answers are in a file. To mark it again: checkbit grade {} {}",
            paper.display(),
            written.display()
        )
    }

    /// With progress only in memory, leaving the program would lose the exam.
    pub(super) fn note_if_stranded(&self, study: &Study) {
        let is_open = self.saved.as_ref().is_some_and(|saved| saved.handed_in.is_none());
        if is_open && !study.store.is_on_disk() && !self.exam.answers.is_empty() {
            study.stranded.borrow_mut().insert(self.key.clone(), self.answer_file(study));
        }
    }
}

/// Each part that was attempted counts towards its skill.
fn results(instance: &Instance, marked: &MarkedQuestion, now: Time) -> ExamResults {
    let mut reviews = Vec::new();
    for steps in marked.steps.chunk_by(|a, b| a.part == b.part) {
        let part = steps[0].part;
        let task = instance.parts[part].task;
        let is_attempted = steps.iter().any(|asked| asked.step.response.verdict != Verdict::Blank);
        if !task.is_computed() || !is_attempted {
            continue;
        }

        let counted = steps.iter().filter(|asked| !is_passed_over(asked));
        let credits: Vec<f64> = counted.map(|asked| asked.step.response.credit).collect();
        let score = credits.iter().sum::<f64>() / credits.len() as f64;
        let skill = task.skill.into();
        reviews.push((part, Review { mode: Mode::Unaided, skill, level: None, score, at: now }));
    }

    let mut slips = Vec::new();
    for asked in &marked.steps {
        let response = &asked.step.response;
        if let Some(slip) = response.slip
            && !response.verdict.earns_marks()
        {
            slips.push((asked.id.clone(), slip, instance.parts[asked.part].task.skill));
        }
    }
    ExamResults { reviews, slips }
}
