//! Taking a sitting over to a paper that has been edited since it began.

use super::Exam;
use crate::notation::text::listed;
use crate::problem::Answers;
use crate::problem::outline::{Change, is_of};
use crate::progress::{ExamHead, SavedExam, Store};

const UNKNOWN_EDIT: &str = "The paper has been edited since you began. Your answers are kept: \
                            check that they still fit its questions.";

/// Makes `new` the paper of a sitting that was of `old`, and returns what to tell the student.
pub fn adopt(
    new: &Exam,
    head: &ExamHead,
    old: Option<&Exam>,
    saved: &SavedExam,
    store: &Store,
) -> Option<String> {
    let Some(old) = old else {
        store.revise_exam(saved.id, head, &saved.answers, &[]);
        return (saved.fingerprint != head.subject.fingerprint).then(|| UNKNOWN_EDIT.into());
    };

    let old_outline = old.outline();
    let new_outline = new.outline();
    let mut answers = old.answers.clone();
    old_outline.reword(&mut answers, &new_outline);

    let mut aside = Vec::new();
    let mut news = vec!["The paper has been edited since you began.".to_owned()];
    for (id, change) in old_outline.changes_to(&new_outline) {
        let mut lost = Answers::new();
        let mut found = Answers::new();
        if change != Change::Reworded {
            lost.extend(answers.extract_if(.., |step, _| is_of(step, &id)));
            lost.retain(|_, text| !text.is_empty());
            // Two questions of an author's may have one fingerprint, but then one is `Changed`.
            if let Some(asks) =
                new_outline.asks(&id).filter(|&asks| Some(asks) != old_outline.asks(&id))
            {
                found = store.exam_answers_aside(saved.id, asks);
                found.retain(|step, _| is_of(step, &id));
            }
        }

        news.push(describe(new, &id, change, &lost, &found));
        answers.extend(found);
        aside.extend(old_outline.asks(&id).map(|asks| (asks.clone(), lost)));
    }

    if old.rules(None) != new.rules(None) {
        news.push(format!("Its rules are now: {}", new.rules(None)));
    }
    news.push("Every other answer stays as it was.".into());
    store.revise_exam(saved.id, head, &answers, &aside);
    Some(news.join(" "))
}

fn describe(new: &Exam, id: &str, change: Change, lost: &Answers, found: &Answers) -> String {
    let name = match new.paper.problems.iter().position(|problem| is_of(&problem.id, id)) {
        Some(index) => format!("Question {}", index + 1),
        None => format!("The question `{id}`"),
    };
    let mut text = match change {
        Change::Reworded => return format!("{name} is reworded, and your choice stays."),
        Change::Changed => format!("{name} now asks something else."),
        Change::Removed => format!("{name} has been taken out."),
        Change::Added => format!("{name} is new."),
    };

    if !lost.is_empty() {
        text += &format!(" Your answers to it are set aside: {}.", listed(lost.values()));
    }
    if !found.is_empty() {
        text += " Your answers to this version of it are back.";
    }
    text
}
