//! Where to take a student who keeps failing a skill.

use super::dealer::slips_shown;
use crate::given::Level;
use crate::notation::Convention;
use crate::problem::variant;
use crate::progress::{Knowledge, SlipCount, Time};
use crate::tasks::Task;

/// The problems of a need that are searched for a slip, which not every problem can show.
const SAMPLES: u64 = 3;

/// The nearest skill beneath `task` in which the student's slips at it can be made too, or else
/// its weakest need. If that one cannot be done yet either, it is the need that stands in its way.
pub fn need_to_mend(
    task: &Task,
    slips: Vec<SlipCount>,
    knowledge: &Knowledge,
    now: Time,
) -> Option<&'static Task> {
    let mut own = slips;
    own.retain(|habit| habit.count_in(task) > 0 && habit.slip.is_in_method());
    own.sort_by_key(|habit| std::cmp::Reverse(habit.count_in(task)));

    let foundations = task.foundations();
    let source = |habit| foundations.iter().copied().find(|need| can_show(need, habit));
    let mastery = |need: &Task| knowledge.mastery(need, now);
    let weakest = || task.needed().min_by(|a, b| mastery(a).total_cmp(&mastery(b)));
    let mut need = own.iter().find_map(source).or_else(weakest)?;

    while let Some(deeper) = knowledge.unmet_need(need) {
        need = deeper;
    }
    Some(need)
}

fn can_show(task: &'static Task, habit: &SlipCount) -> bool {
    let roll = |seed| variant::drill(task, Level::new(1), Convention::default(), seed).ok();
    (1..=SAMPLES)
        .filter_map(roll)
        .any(|sample| slips_shown(&sample, std::slice::from_ref(habit)) > 0)
}
