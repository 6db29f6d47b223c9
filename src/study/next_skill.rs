//! Which skill to practise next.

use chrono::NaiveDate;

use crate::progress::{PASS, Skill, Skills, Time};

#[derive(Clone, Copy)]
enum Kind {
    /// Known, and due for review.
    Due,
    Weak,
    New,
}

/// Whose turn it is, so that no kind can crowd out another.
const TURNS: &[Kind] = &[Kind::Weak, Kind::Due, Kind::New];
/// With more new skills than days to the exam.
const PRESSED_TURNS: &[Kind] = &[Kind::Weak, Kind::New, Kind::Due, Kind::New];

/// One of `offered`, which are in course order. `history` holds the skills of this run's problems.
pub fn next_skill<'a>(
    offered: &[&'a str],
    known: &Skills,
    history: &[&str],
    exam_date: Option<NaiveDate>,
    now: Time,
) -> Option<&'a str> {
    let turns_since = |name: &str| history.iter().rev().position(|&drawn| drawn == name);
    // Mixing skills teaches more than repeating one.
    let others =
        offered.iter().copied().filter(|name| offered.len() == 1 || turns_since(name) != Some(0));
    let practised = others.clone().filter_map(|name| Some((name, known.get(name)?)));
    let unseen = others.filter(|&name| !known.contains_key(name));

    // Urgency grows with the wait, so that the weakest skills cannot crowd out the rest.
    let urgency = |(name, skill): &(&str, &Skill)| {
        (1.05 - skill.mastery(now)) * turns_since(name).unwrap_or(history.len() + 1) as f64
    };
    let most_urgent = |is_wanted: &dyn Fn(&Skill) -> bool| {
        let wanted = practised.clone().filter(|(_, skill)| is_wanted(skill));
        wanted.rev().max_by(|a, b| urgency(a).total_cmp(&urgency(b))).map(|(name, _)| name)
    };
    let is_weak = |skill: &Skill| skill.score < PASS || !skill.independence.is_ready;
    let pick = |kind: &Kind| match kind {
        Kind::Due => most_urgent(&|skill| skill.score >= PASS && skill.due(exam_date, now) <= now),
        Kind::Weak => most_urgent(&is_weak),
        // One that the student has passed over goes to the back.
        Kind::New => {
            unseen.clone().min_by_key(|&name| history.iter().rposition(|&drawn| drawn == name))
        }
    };

    let days_left =
        exam_date.and_then(|date| usize::try_from((date - now.date_naive()).num_days()).ok());
    let is_pressed = days_left.is_some_and(|days| unseen.clone().count() > days);
    let turns = if is_pressed { PRESSED_TURNS } else { TURNS };
    // Counted over all runs, so that short ones meet every kind too.
    let turn =
        if history.is_empty() { known.values().map(Skill::reviews).sum() } else { history.len() };

    let in_turn = pick(&turns[turn % turns.len()]);
    in_turn
        .or_else(|| [Kind::Due, Kind::New, Kind::Weak].iter().find_map(pick))
        .or_else(|| most_urgent(&|_| true))
}
