//! An [`Exam`] with its clock, saved as it is typed. The store holds the truth, so that any number
//! of windows can show one sitting.

use chrono::TimeDelta;

use super::draft::{Draft, Edit};
use super::exam_timer::ExamTimer;
use super::{Candidate, Exam, Study, exam_edits};
use crate::files::write;
use crate::given::stable_hash;
use crate::problem::AskedStep;
use crate::progress::{ExamHead, SavedExam, Subject};

#[derive(Default)]
pub struct ExamSitting {
    pub exam: Exam,
    pub(super) key: String,
    pub(super) candidate: Candidate,
    /// `None` until the clock is started.
    pub(super) saved: Option<SavedExam>,
    timer: ExamTimer,
    page: Option<ExamPage>,
    /// What has changed since the student last looked.
    news: Option<String>,
}

/// The step in hand.
pub struct ExamPage {
    pub question: usize,
    pub steps: Vec<AskedStep>,
    pub index: usize,
    pub draft: Draft,
}

impl ExamPage {
    pub fn asked(&self) -> &AskedStep {
        &self.steps[self.index]
    }

    /// Why the line that has been typed cannot be read. It says nothing of right or wrong.
    pub fn unreadable(&self) -> Option<String> {
        let typed = self.draft.text();
        let is_typed_line = matches!(self.draft, Draft::Line(_)) && !typed.is_empty();
        self.asked().step.echo(&typed).err().filter(|_| is_typed_line)
    }
}

impl ExamSitting {
    /// Takes up the sitting of this variant that is under way with this `key`, if there is one.
    pub fn open(mut exam: Exam, key: String, candidate: Candidate, study: &Study) -> Self {
        let saved = study.store.exam_under_way(&key, exam.paper.is_random().then_some(exam.seed));
        if let Some(saved) = &saved {
            exam.seed = saved.seed;
        }
        let timer = ExamTimer::default();
        let mut sitting = Self { exam, key, candidate, saved, timer, page: None, news: None };

        sitting.take_in_edits(study);
        sitting.sync(study);
        sitting
    }

    fn take_in_edits(&mut self, study: &Study) {
        let head = self.head();
        let Some(saved) = &self.saved else { return };
        if study.store.exam_copy(saved.id).as_ref() == Some(&head.copy) {
            return;
        }

        self.timer.advance(saved, study);
        match Exam::from_copy(saved, &study.store) {
            // With no time to answer anything new, the paper that was sat is the one to mark.
            Some(old) if self.is_out_of_time() => {
                self.exam = old;
                self.candidate.paper_file = None;
            }
            old => {
                self.news = exam_edits::adopt(&self.exam, &head, old.as_ref(), saved, &study.store);
                self.saved = study.store.exam(&self.key, saved.id).or(self.saved.take());
                self.exam.answers.clear();
            }
        }
    }

    fn head(&self) -> ExamHead {
        let fingerprint = stable_hash(&self.exam.paper.fingerprint());
        ExamHead {
            subject: Subject { key: self.key.clone(), fingerprint },
            seed: self.exam.seed,
            copy: write::file(&self.exam.paper),
        }
    }

    pub fn has_started(&self) -> bool {
        self.saved.is_some()
    }

    pub fn start(&mut self, study: &Study) {
        if self.saved.is_none() {
            self.saved = Some(study.store.start_exam(&self.head(), study.now()));
            self.take_in_edits(study);
            self.sync(study);
        }
    }

    /// Reads the clock, and takes in what other windows have done.
    pub fn sync(&mut self, study: &Study) {
        let Some(known) = self.saved.take_if(|saved| saved.handed_in.is_none()) else { return };
        let found = study.store.exam(&self.key, known.id);
        let is_revised = found.as_ref().is_some_and(|found| found.revision != known.revision);
        let mut latest =
            found.unwrap_or_else(|| study.store.start_exam(&self.head(), known.started));

        if is_revised && let Some(exam) = Exam::from_copy(&latest, &study.store) {
            self.exam = exam;
            self.page = None;
            self.news = Some("Another window has taken up an edited version of this paper.".into());
        }

        // A reset or a repair may have taken answers that this window still has.
        for (step, text) in &self.exam.answers {
            if !latest.answers.contains_key(step) {
                study.store.save_exam_answer(latest.id, step, text);
                latest.answers.insert(step.clone(), text.clone());
            }
        }
        if self.exam.answers != latest.answers {
            self.exam.answers.clone_from(&latest.answers);
            self.refresh_page();
        }

        self.timer.advance(&latest, study);
        self.saved = Some(latest);
        self.note_if_stranded(study);
    }

    /// It is given once.
    pub fn take_news(&mut self) -> Option<String> {
        self.news.take()
    }

    /// With this student's extra time.
    pub fn rules(&self) -> String {
        self.exam.rules(self.candidate.student.as_deref())
    }

    /// `None` with no time limit.
    pub fn time_left(&self) -> Option<TimeDelta> {
        let allowed = TimeDelta::minutes(
            self.exam.paper.exam.minutes_for(self.candidate.student.as_deref())? as i64,
        );
        Some((allowed - self.timer.used()).max(TimeDelta::zero()))
    }

    pub(super) fn is_out_of_time(&self) -> bool {
        self.time_left() == Some(TimeDelta::zero())
    }

    /// Whether nothing is left but to hand in: time is up, or another window has handed in.
    pub fn is_over(&self) -> bool {
        self.is_out_of_time() || self.saved.as_ref().is_some_and(|saved| saved.handed_in.is_some())
    }

    /// "89:59 left", or with no limit "0:01 so far".
    pub fn clock(&self) -> String {
        let (time, words) = match self.time_left() {
            Some(left) => (left, "left"),
            None => (self.timer.used(), "so far"),
        };
        format!("{}:{:02} {words}", time.num_minutes(), time.num_seconds() % 60)
    }

    pub fn page(&self) -> Option<&ExamPage> {
        self.page.as_ref()
    }

    /// With no `index`, turns to the first step that has no answer. Past the last, it closes the
    /// page. Working that an earlier part gave is copied in.
    pub fn turn_to(&mut self, question: usize, index: Option<usize>, study: &Study) {
        self.page = None;
        self.sync(study);
        if question >= self.exam.questions.len() {
            return;
        }

        let steps = self.exam.steps(question);
        let first_blank = || steps.iter().position(|asked| self.exam.answer(&asked.id).is_empty());
        let index = index.or_else(first_blank).unwrap_or(0);
        let Some(asked) = steps.get(index) else { return };
        if let Some(text) = self.exam.to_copy(question, &steps, index) {
            self.save(&asked.id, text, study);
        }

        let draft = Draft::unchecked(&asked.step, self.exam.answer(&asked.id));
        self.page = Some(ExamPage { question, steps, index, draft });
    }

    pub fn turn_on(&mut self, study: &Study) {
        if let Some(page) = &self.page {
            self.turn_to(page.question, Some(page.index + 1), study);
        }
    }

    pub fn turn_back(&mut self, study: &Study) {
        if let Some(page) = &self.page {
            self.turn_to(page.question, Some(page.index.saturating_sub(1)), study);
        }
    }

    pub fn close_page(&mut self) {
        self.page = None;
    }

    /// The cursor keeps its row, for which the student may be typing a line.
    fn refresh_page(&mut self) {
        let Some(page) = &mut self.page else { return };
        let row = page.draft.sheet().map(|sheet| sheet.cursor().0);
        page.steps = self.exam.steps(page.question);
        page.draft = Draft::unchecked(&page.asked().step, self.exam.answer(&page.asked().id));
        if let Some(row) = row {
            page.draft.go_to_row(row);
        }
    }

    pub fn edit(&mut self, edit: &Edit, study: &Study) {
        self.change_draft(study, |draft| draft.edit(edit));
    }

    /// Changes the answer in hand, and saves it if its text is then different.
    pub fn change_draft<T>(
        &mut self,
        study: &Study,
        change: impl FnOnce(&mut Draft) -> T,
    ) -> Option<T> {
        self.sync(study);
        let page = self.page.as_mut()?;
        let before = page.draft.saved_text();
        let outcome = change(&mut page.draft);

        let after = page.draft.saved_text();
        if after != before {
            let id = page.asked().id.clone();
            self.save(&id, after, study);
        }
        Some(outcome)
    }

    /// Nothing counts before the clock starts or once the exam is over.
    fn save(&mut self, step_id: &str, text: String, study: &Study) {
        if let Some(saved) = self.saved.as_ref().filter(|_| !self.is_over()) {
            study.store.save_exam_answer(saved.id, step_id, &text);
            self.exam.answers.insert(step_id.into(), text);
            self.note_if_stranded(study);
        }
    }

    /// The exam as it was last handed in, if this paper has been sat before.
    pub fn last_handed_in(&self, study: &Study) -> Option<Exam> {
        let saved = study.store.last_handed_in(&self.key)?;
        let head = self.head();
        let copy = study.store.exam_copy(saved.id);
        let is_this_paper = match &copy {
            Some(copy) => *copy == head.copy,
            None => saved.fingerprint == head.subject.fingerprint,
        };

        if is_this_paper && saved.seed == head.seed {
            return Some(Exam { answers: saved.answers, ..self.exam.clone() });
        }
        Exam::from_copy(&saved, &study.store)
    }
}
