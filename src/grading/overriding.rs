//! Putting a person's marks in place of the program's.

use std::collections::HashMap;

use super::gradebook::{Marked, StepMark};
use super::marking::show_marks;
use crate::files::overrides::Override;
use crate::given::{Refusal, Result, nearest};
use crate::notation::text::excerpt;
use crate::problem::student::student_key;
use crate::step::Verdict;

/// Applies what it can, and refuses the rest. `best` is how many questions count, if not all.
pub fn apply(results: &mut [Marked], overrides: &[Override], best: Option<usize>) -> Vec<Refusal> {
    let places: HashMap<String, usize> = results
        .iter()
        .zip(0..)
        .map(|(marked, place)| (student_key(&marked.student), place))
        .collect();

    let mut faults = Vec::new();
    for entry in overrides {
        let Some(&place) = places.get(&student_key(&entry.student)) else {
            let cause = format!("there is no hand-in from `{}`", excerpt(&entry.student));
            faults.push(Refusal::new(&entry.at, cause, "check the id. This row is not applied"));
            continue;
        };
        faults.extend(apply_one(&mut results[place], entry).err());
        results[place].add_up(best);
    }
    faults
}

/// The marks of a whole part or problem are shared among its steps by their worth.
fn apply_one(marked: &mut Marked, entry: &Override) -> Result<()> {
    let all = marked.questions.iter_mut().flat_map(|question| &mut question.steps);
    let (mut steps, others): (Vec<&mut StepMark>, Vec<_>) =
        all.partition(|step| is_within(&step.id, &entry.target));
    if steps.is_empty() {
        let ids: Vec<&str> = others.iter().map(|step| step.id.as_str()).collect();
        let help = match nearest(&entry.target, &ids) {
            Some(near) => format!("did you mean `{near}`? This row is not applied"),
            None => "`checkbit solve --json` lists the ids. This row is not applied".into(),
        };
        let cause = format!("unknown step `{}`", excerpt(&entry.target));
        return Err(Refusal::new(&entry.at, cause, help));
    }

    let available: f64 = steps.iter().map(|step| step.out_of).sum();
    let shown = show_marks(available);
    // The marks available are printed to two decimals, and may be copied so.
    if entry.marks.is_some_and(|marks| marks > available + 0.005) {
        let cause = format!("`{}` is worth only {shown}", excerpt(&entry.target));
        let help = format!("give at most {shown}. This row is not applied");
        return Err(Refusal::new(&entry.at, cause, help));
    }

    if !entry.comment.is_empty() {
        steps[0].comment.clone_from(&entry.comment);
    }
    let Some(marks) = entry.marks else { return Ok(()) };
    let share = if available > 0.0 { (marks / available).min(1.0) } else { 1.0 };
    for step in steps {
        // Finer than totals are rounded, or three thirds would make 0.999999.
        step.marks = (share * step.out_of * 1e12).round() / 1e12;
        step.is_overridden = true;
        step.verdict = match share {
            1.0.. => Verdict::Right,
            0.0 => Verdict::Wrong,
            _ => Verdict::Partial,
        };
    }
    Ok(())
}

fn is_within(id: &str, target: &str) -> bool {
    let Some((start, rest)) = id.split_at_checked(target.len()) else { return false };
    start.eq_ignore_ascii_case(target) && (rest.is_empty() || rest.starts_with('/'))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::grading::flags::VariantKey;
    use crate::grading::testing::problem;
    use crate::problem::{Answers, Paper};

    /// A blank hand-in for one part, of three steps and one mark, with these overrides.
    fn overridden(rows: &[(Option<f64>, &str)]) -> Marked {
        let instance = problem("code: {kind: repetition, n: 3}, parts: [{task: parameters}]");
        let key = VariantKey::of(&[]);
        let mut marked = Marked::new("s", &Paper::default(), &[&instance], &Answers::new(), &key);
        let steps = &mut marked.questions[0].steps;
        steps.truncate(3);
        steps.iter_mut().for_each(|step| step.out_of = 1.0 / 3.0);

        for &(marks, comment) in rows {
            let entry = Override {
                student: "s".into(),
                target: "q".into(),
                marks,
                comment: comment.into(),
                at: None,
            };
            assert!(apply(std::slice::from_mut(&mut marked), &[entry], None).is_empty());
        }
        marked
    }

    #[test]
    fn shared_marks_add_up_to_what_was_given() {
        assert_eq!(overridden(&[(Some(1.0), "")]).marks, 1.0);
    }

    #[test]
    fn a_row_without_a_comment_keeps_an_earlier_one() {
        let marked = overridden(&[(None, "Show the working."), (Some(0.5), "")]);
        assert_eq!(marked.questions[0].steps[0].comment, "Show the working.");
    }
}
