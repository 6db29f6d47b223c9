//! An [`Exam`] with its clock, saved as it is typed and handed in as a file.

use std::io::Write;
use std::path::{Path, PathBuf};

use chrono::TimeDelta;
use rusqlite::params;

use super::schedule::{self, Review};
use super::{SavedExam, Store, Subject, Time};
use crate::files::write;
use crate::given::stable_hash;
use crate::problem::{AskedStep, Paper};
use crate::step::Verdict;
use crate::study::exam::Exam;

pub struct ExamSitting {
    pub exam: Exam,
    subject: Subject,
    /// `None` until the clock is started.
    saved: Option<SavedExam>,
    candidate: Candidate,
}

/// Who is sitting, and where their script goes.
#[derive(Clone, Debug, Default)]
pub struct Candidate {
    pub student: Option<String>,
    /// The paper's own file. A paper that has none is written out beside the answers.
    pub paper_file: Option<PathBuf>,
    /// Where the answer file goes, if not in the data folder.
    pub output: Option<PathBuf>,
}

/// The key of generated papers, of which one is under way at a time.
pub const GENERATED_PAPER: &str = "generated";

/// Names a paper, from a file or else from the course, and who sits it.
pub fn paper_key(file: Option<&Path>, paper: &Paper, student: Option<&str>) -> String {
    let place = file.map_or_else(|| format!("course:{}", paper.source.name), Subject::key_of_file);
    format!("{place}#{}", student.unwrap_or_default())
}

impl Store {
    /// The sitting of this paper that has been started and not handed in.
    pub fn exam_under_way(&self, key: &str) -> Option<SavedExam> {
        self.latest_exam(key).filter(|saved| saved.handed_in.is_none())
    }
}

impl ExamSitting {
    /// Takes up the sitting under way with this `key`, unless the paper or its variant has changed
    /// since.
    pub fn open(mut exam: Exam, key: String, candidate: Candidate, store: &Store) -> Self {
        let subject = Subject { key, fingerprint: stable_hash(&exam.paper.fingerprint()) };
        let saved = store
            .exam_under_way(&subject.key)
            .filter(|saved| (saved.fingerprint, saved.seed) == (subject.fingerprint, exam.seed));
        exam.answers = saved.as_ref().map(|saved| saved.answers.clone()).unwrap_or_default();
        Self { exam, subject, saved, candidate }
    }

    pub fn has_started(&self) -> bool {
        self.saved.is_some()
    }

    pub fn start(&mut self, store: &Store, now: Time) {
        self.saved.get_or_insert_with(|| store.start_exam(&self.subject, self.exam.seed, now));
    }

    /// The clock runs on while the program is closed, as it does in a hall.
    fn elapsed(&self, now: Time) -> TimeDelta {
        self.saved
            .as_ref()
            .map_or(TimeDelta::zero(), |saved| (now - saved.started).max(TimeDelta::zero()))
    }

    fn remaining(&self, now: Time) -> Option<TimeDelta> {
        Some(TimeDelta::minutes(self.exam.paper.exam.minutes? as i64) - self.elapsed(now))
    }

    pub fn is_out_of_time(&self, now: Time) -> bool {
        self.remaining(now).is_some_and(|left| left <= TimeDelta::zero())
    }

    /// "89:59 left", or with no limit "0:01 so far".
    pub fn clock(&self, now: Time) -> String {
        let (time, words) = self
            .remaining(now)
            .map_or((self.elapsed(now), "so far"), |left| (left.max(TimeDelta::zero()), "left"));
        format!("{}:{:02} {words}", time.num_minutes(), time.num_seconds() % 60)
    }

    /// Nothing counts before the clock starts or after it has run out.
    pub fn answer(&mut self, step_id: &str, text: &str, store: &Store, now: Time) {
        let is_new = self.exam.answers.get(step_id).map_or("", String::as_str) != text;
        if let Some(saved) = self.saved.as_ref().filter(|_| is_new && !self.is_out_of_time(now)) {
            store.save_exam_answer(saved.id, step_id, text);
            self.exam.answers.insert(step_id.into(), text.into());
        }
    }

    /// A question's steps, after copying into the one at `index` any answer that an earlier part
    /// gave it.
    pub fn turn_to(
        &mut self,
        question: usize,
        index: usize,
        store: &Store,
        now: Time,
    ) -> Vec<AskedStep> {
        let steps = self.exam.steps(question);
        if let Some(text) = self.exam.to_copy(question, &steps, index) {
            self.answer(&steps[index].id, &text, store, now);
        }
        steps
    }

    /// The exam as it was last handed in, if this paper has been sat before.
    pub fn last_handed_in(&self, store: &Store) -> Option<Exam> {
        let is_this = |saved: &SavedExam| {
            saved.handed_in.is_some()
                && (saved.fingerprint, saved.seed) == (self.subject.fingerprint, self.exam.seed)
        };
        Some(Exam {
            answers: store.latest_exam(&self.subject.key).filter(is_this)?.answers,
            ..self.exam.clone()
        })
    }

    /// Counts each part that was attempted towards its skill, and each slip.
    fn count_results(&self, store: &Store, now: Time) {
        let marked_paper = self.exam.marked();
        store.write(|database| {
            for (instance, marked) in self.exam.questions.iter().zip(&marked_paper.questions) {
                let sql = "INSERT INTO sittings (problem, numbers, origin, is_retry, steps, \
                           started) VALUES (?, 0, '{}', 0, 0, ?)";
                database
                    .execute(sql, params![format!("exam:{}", self.subject.key), now.timestamp()])?;
                let sitting = database.last_insert_rowid();
                for steps in marked.steps.chunk_by(|a, b| a.part == b.part) {
                    let (part, responses) =
                        (steps[0].part, steps.iter().map(|asked| &asked.step.response));
                    let task = instance.parts[part].task;
                    if task.is_computed()
                        && responses.clone().any(|response| response.verdict != Verdict::Blank)
                    {
                        let score = responses.map(|response| response.credit).sum::<f64>()
                            / steps.len() as f64;
                        schedule::record(
                            database,
                            sitting,
                            part,
                            &Review {
                                skill: task.skill.into(),
                                level: None,
                                score,
                                at: now.to_utc(),
                            },
                        )?;
                    }
                }
                for (asked, slip) in
                    marked.steps.iter().filter_map(|asked| Some((asked, asked.step.response.slip?)))
                {
                    database.execute(
                        "INSERT INTO slips VALUES (?, ?, ?)",
                        params![sitting, asked.id, slip.name()],
                    )?;
                }
            }
            Ok(())
        });
    }

    /// Ends the exam and writes the answer file. It returns where that is, or why it could not be
    /// written.
    pub fn hand_in(&mut self, store: &Store, now: Time) -> String {
        let student = self.candidate.student.as_deref().unwrap_or("student");
        let answers = self.exam.hand_in(student).write();
        let spare = store.folder().map(|folder| {
            folder.join("exams").join(now.format("%Y-%m-%d-%H%M-answers.yaml").to_string())
        });
        let mut places = self.candidate.output.iter().chain(&spare);
        let Some(written) = places.find_map(|path| write_new(path, &answers)) else {
            return "The answer file could not be written. The exam stays open: free some space, \
                    and open it again."
                .into();
        };
        if let Some(saved) = &self.saved {
            store.hand_in_exam(saved.id, now);
            self.count_results(store, now);
        }
        let beside = || {
            write_new(
                Path::new(&written.to_string_lossy().replace("-answers", "-paper")),
                &write::file(&self.exam.paper),
            )
        };
        let paper = self.candidate.paper_file.clone().or_else(beside).unwrap_or("PAPER".into());
        format!(
            "Your answers are in a file. To mark it again: checkbit grade {} {}",
            paper.display(),
            written.display()
        )
    }
}

/// Writes to `path`, or if that is taken to the first free name like it.
fn write_new(path: &Path, text: &str) -> Option<PathBuf> {
    std::fs::create_dir_all(path.parent()?).ok()?;
    let stem = path.file_stem()?.to_string_lossy();
    let names = [path.to_owned()]
        .into_iter()
        .chain((2..1000).map(|number| path.with_file_name(format!("{stem}-{number}.yaml"))));
    let (name, mut file) = names
        .into_iter()
        .find_map(|name| Some((name.clone(), std::fs::File::create_new(name).ok()?)))?;
    file.write_all(text.as_bytes()).ok().map(|()| name)
}
