//! The rules of marking that look at a whole part.

use crate::problem::marking::Working;
use crate::problem::{AskedStep, Instance};
use crate::step::{Response, Slip, Verdict};

/// With fewer bits than this, a guess is too often one bit from the answer.
const SHORTEST_NEAR_MISS: usize = 4;

/// `steps` are those of one part, marked one by one.
pub(super) fn apply(instance: &Instance, steps: &mut [AskedStep]) {
    let part = steps[0].part;
    let ready = &instance.parts[part];

    if instance.is_weighted(part) && ready.task.is_computed() {
        for asked in steps.iter_mut() {
            refuse_blanket(&mut asked.step.response);
            limit_near_miss(asked, ready.marks);
        }
    }
    if ready.marking.working == Working::Optional {
        waive_working(steps);
    }
}

/// One value written down a whole table is right in some rows only by chance.
fn refuse_blanket(response: &mut Response) {
    if response.verdict == Verdict::Partial && response.is_blanket() {
        response.verdict = Verdict::Wrong;
        response.credit = 0.0;
        response.feedback +=
            " A table with one value in every row earns nothing unless it is right.";
    }
}

/// One miscopied bit never costs more than half of a part.
fn limit_near_miss(asked: &mut AskedStep, part_marks: f64) {
    let response = &mut asked.step.response;
    let most_lost = part_marks / 2.0;
    if response.verdict != Verdict::Wrong || asked.marks <= most_lost + 1e-9 {
        return;
    }

    let is_one_bit_out =
        response.diagnosis.slips().any(|slip| matches!(slip, Slip::OnePlace | Slip::DroppedBit));
    if is_one_bit_out && response.diagnosis.evidence >= SHORTEST_NEAR_MISS {
        response.verdict = Verdict::Partial;
        response.credit = 1.0 - most_lost / asked.marks;
    }
}

fn waive_working(steps: &mut [AskedStep]) {
    let mut results =
        steps.iter().filter(|asked| asked.step.is_result && asked.marks > 0.0).peekable();
    if results.peek().is_some()
        && results.all(|asked| asked.step.response.verdict == Verdict::Right)
    {
        steps.iter_mut().for_each(|asked| asked.step.response.credit = 1.0);
    }
}
