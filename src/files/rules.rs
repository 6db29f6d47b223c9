//! Reading what a paper is worth, and the rules of sitting it.

use crate::given::{Fields, Node, Refusal, Result, Value, all_of, both};
use crate::notation::text::excerpt;
use crate::notation::{Reading, read_number, read_whole_number};
use crate::problem::notes::{given_twice, pairs};
use crate::problem::paper::RANDOM_PART_MARKS;
use crate::problem::student::student_key;
use crate::problem::{ExamRules, Marks, Part, Problem};

const MOST_MINUTES: usize = 100_000;

pub(super) fn read_exam(node: Option<&Node>) -> Result<ExamRules> {
    let Some(node) = node else { return Ok(ExamRules::default()) };
    let exam = Fields::of(node, "exam: {minutes: 90, answer: 5}")?;

    exam.read_known(&["minutes", "answer", "extra", "solutions"], || {
        let counts =
            both(exam.count("minutes", 1..=MOST_MINUTES), exam.count("answer", 1..=100_000));
        let others = both(exam.get("extra").map(read_extra).transpose(), exam.yes_no("solutions"));
        let ((minutes, answer), (extra, solutions)) = both(counts, others)?;
        if extra.is_some() && minutes.is_none() {
            return Err(exam.refuse(
                "extra",
                "there is extra time, but no time limit",
                "add `minutes`",
            ));
        }

        Ok(ExamRules {
            minutes,
            answer,
            extra: extra.unwrap_or_default(),
            withholds_solutions: solutions == Some(false),
        })
    })
}

fn read_extra(node: &Node) -> Result<Vec<(String, usize)>> {
    let mut seen = std::collections::HashSet::new();
    all_of(pairs(node, "extra: {s1024: 15}")?.iter().map(|(student, minutes)| {
        if !seen.insert(student_key(&student.text())) {
            return Err(given_twice(student));
        }

        let text = minutes.text();
        match read_whole_number(text.trim_end_matches("minutes").trim_end_matches("min").trim()) {
            Ok(count) if count as usize <= MOST_MINUTES => Ok((student.text(), count as usize)),
            _ => {
                let cause = format!(
                    "the extra time of `{}` is no number of minutes",
                    excerpt(&student.text())
                );
                Err(Refusal::new(&minutes.at, cause, "write a whole number, as in 15")
                    .or_at(&student.at))
            }
        }
    }))
}

/// A part's `marks`: one number, or one for each step named.
pub(super) fn read_marks(part: &Fields) -> Result<Option<Marks>> {
    let Some(node @ Node { value: Value::Map(_), .. }) = part.get("marks") else {
        return Ok(part.optional("marks", "5", read_amount)?.map(Marks::Total));
    };

    let named = pairs(node, "marks: {division: 3, codeword: 2}")?.iter().map(|(step, marks)| {
        let refusal = |why| {
            let cause = format!("the marks of `{}` cannot be read: {why}", excerpt(&step.text()));
            Refusal::new(&marks.at, cause, "write a number, as in 2.5").or_at(&step.at)
        };
        Ok((step.clone(), read_amount(&marks.text()).map_err(refusal)?))
    });
    Ok(Some(Marks::ByStep(all_of(named)?)))
}

fn read_amount(text: &str) -> Reading<f64> {
    match read_number(text, "")?.value {
        marks @ 0.0..=1e6 => Ok(marks),
        _ => Err("marks go from 0 to a million".to_owned()),
    }
}

/// A refusal for the first problem of a pool that is worth more or less than those before it.
pub(super) fn unequal_in(pool: &[Problem]) -> Option<Refusal> {
    let of_part = |part: &Part| part.marks.as_ref().map_or(RANDOM_PART_MARKS, Marks::total);
    let worth = |problem: &Problem| problem.parts.iter().map(of_part).sum::<f64>();

    let first = worth(pool.first()?);
    let other = pool.iter().find(|problem| (worth(problem) - first).abs() > 1e-6)?;
    let cause =
        format!("this problem is worth {}, and the first of its pool {first}", worth(other));
    Some(Refusal::new(&other.at, cause, "give their parts `marks` that add up to the same"))
}
