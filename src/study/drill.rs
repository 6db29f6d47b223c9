//! A run of problems that follows the student's results: a drill, the check, the plan, the mistakes
//! or the cards.

use std::collections::HashSet;

use super::dealer::{Dealer, Dealt};
use super::detour::need_to_mend;
use super::next_skill::next_skill;
use super::plan::{Plan, next_in_check};
use super::{Deck, Purpose, Report, RolledProblem, Study, Turn, cards};
use crate::files::course::Card;
use crate::given::{Dice, Level, Result};
use crate::notation::Convention;
use crate::problem::stream::mixed_skills;
use crate::progress::{CHECK_LENGTH, Finding, Knowledge, Readiness, Subject, Syllabus};
use crate::step::Mode;
use crate::tasks::{self, Task, Topic};

/// The latest slips that count as the student's habits.
pub(super) const RECENT_SLIPS: u32 = 30;
/// As in `generate`.
const SEEDED_LEVEL: usize = 2;
/// The problems of a drill between two summaries.
const ROUND_LENGTH: usize = 10;
/// After this many problems of one skill, the plan leaves it for another day.
const MOST_TRIES: usize = 5;
const FAILURES_TO_TURN_BACK: u32 = 2;

#[derive(Clone, Default)]
pub struct Request {
    /// These are set whether or not their needs are met. Empty for the topic, or the syllabus.
    pub skills: Vec<&'static Task>,
    pub topics: Vec<Topic>,
    /// Fixes the level, which otherwise follows the student's results.
    pub level: Option<Level>,
    /// Fixes the whole run, whatever the student's results. It is also the seed of the first
    /// problem.
    pub seed: Option<u64>,
}

pub struct Drill {
    purpose: Purpose,
    /// The plan and the mistakes go through its skills in order.
    request: Request,
    dealer: Dealer,
    /// For a round of cards.
    cards: Vec<Card>,
    history: Vec<&'static Task>,
    /// The problems, or for the plan the skills, that this round has left behind.
    done: usize,
    /// The problems set of the skill in hand.
    tries: usize,
    /// The last review before this round, once it has begun.
    round_start: Option<i64>,
    /// Each skill that was left for a need, with its number of reviews at the time.
    turned_back: HashSet<(&'static str, usize)>,
}

impl Drill {
    /// `chance` seeds a run that the request does not.
    pub fn new(mut request: Request, convention: Convention, chance: u64) -> Self {
        if request.skills.is_empty() && request.seed.is_some() {
            request.skills = match request.topics.is_empty() {
                true => mixed_skills(),
                false => {
                    tasks::skills().filter(|task| request.topics.contains(&task.topic)).collect()
                }
            };
        }
        request.skills.sort_by_key(|task| task.topic);
        let mut named = HashSet::new();
        request.skills.retain(|task| named.insert(task.skill));

        if let Some(seed) = request.seed {
            request.level.get_or_insert(Level::new(SEEDED_LEVEL));
            request.skills.sort_by_key(|task| task.skill);
            Dice::new(seed, "drill").shuffle(&mut request.skills);
        }
        let dealer = Dealer::new(request.seed.unwrap_or(chance), convention);
        Self::with(Purpose::Practice, request, dealer)
    }

    /// Goes on from wherever the check was left, or begins it again if it was finished.
    pub fn check(study: &Study, chance: u64) -> Self {
        if next_in_check(&study.store.settings().syllabus, &study.store.knowledge()).is_none() {
            study.store.forget_findings();
        }
        // It would find nothing in any mode but its own.
        study.fixed_mode.set(None);
        let request = Request { level: Some(Level::new(1)), ..Request::default() };
        Self::with(Purpose::Check, request, dealer(study, chance))
    }

    pub fn plan(study: &Study, chance: u64) -> Self {
        let skills = Plan::of(study).session().iter().map(|entry| entry.task).collect();
        Self::with(Purpose::Plan, Request { skills, ..Request::default() }, dealer(study, chance))
    }

    /// A problem of each of these skills.
    pub fn mistakes(skills: Vec<&'static Task>, study: &Study, chance: u64) -> Self {
        let request = Request { skills, ..Request::default() };
        Self::with(Purpose::Mistakes, request, dealer(study, chance))
    }

    /// A round of the cards that want work most.
    pub fn cards(study: &Study) -> Self {
        let mut cards = Deck::of(study).cards;
        cards.truncate(ROUND_LENGTH);
        Self { cards, ..Self::with(Purpose::Cards, Request::default(), dealer(study, 0)) }
    }

    fn with(purpose: Purpose, request: Request, dealer: Dealer) -> Self {
        Self {
            purpose,
            request,
            dealer,
            cards: Vec::new(),
            history: Vec::new(),
            done: 0,
            tries: 0,
            round_start: None,
            turned_back: HashSet::new(),
        }
    }

    pub fn purpose(&self) -> Purpose {
        self.purpose
    }

    /// Ends the round. A drill can then go on with another.
    pub fn report(&mut self, study: &Study) -> Report {
        let start = self.round_start.take().unwrap_or_else(|| study.store.last_review());
        self.done = 0;
        Report::after(start, self.purpose, study)
    }

    /// The next problem, or `None` at the end of a round. The first is the one that was left
    /// unfinished, if the request allows it.
    pub fn next(&mut self, study: &Study) -> Result<Option<RolledProblem>> {
        let store = &study.store;
        self.round_start.get_or_insert_with(|| store.last_review());
        if self.purpose == Purpose::Cards {
            return self.next_card();
        }

        if let (Purpose::Check, Some(&task)) = (self.purpose, self.history.last()) {
            // Moving on from a problem that has given no finding is "I don't know".
            store.note_finding(Finding { task, is_known: false });
        }

        let knowledge = store.knowledge();
        let detour = self.detour(&knowledge, study);
        let chosen = match detour {
            Some((need, _)) => Some(need),
            None => self.choose(&knowledge, study),
        };
        let Some(task) = chosen else { return Ok(None) };

        let resumed = self.unfinished(task, study);
        // The twin has been offered already.
        let most_help = if resumed.is_some() { Mode::Guided } else { Mode::Watch };
        let dealt = match resumed {
            Some(dealt) => dealt,
            None => self.deal(task, &knowledge, study)?,
        };

        let task = dealt.task;
        let turn = self.take_turn(task, detour.map(|(_, note)| note), &knowledge);
        let mut rolled = self.dealer.set(dealt, self.subject(task));
        rolled.turn = Some(turn);
        rolled.mode = match self.purpose {
            Purpose::Check => Some(Mode::Answer),
            _ if self.request.seed.is_some() => None,
            _ => Some(knowledge.mode(task).max(most_help)),
        };
        Ok(Some(rolled))
    }

    fn next_card(&mut self) -> Result<Option<RolledProblem>> {
        let Some(card) = self.cards.get(self.done) else { return Ok(None) };
        let mut rolled = cards::set(card)?;

        self.done += 1;
        rolled.turn = Some(Turn {
            purpose: self.purpose,
            number: self.done,
            count: self.cards.len(),
            note: None,
        });
        Ok(Some(rolled))
    }

    fn subject(&self, task: &Task) -> Subject {
        match self.purpose {
            Purpose::Check => Subject::check(task.skill),
            _ => Subject::drill(task.skill),
        }
    }

    fn take_turn(
        &mut self,
        task: &'static Task,
        note: Option<String>,
        knowledge: &Knowledge,
    ) -> Turn {
        self.history.push(task);
        let (number, count) = match self.purpose {
            Purpose::Practice => {
                self.done += 1;
                (self.done, ROUND_LENGTH)
            }
            Purpose::Check => (knowledge.findings.len() + 1, CHECK_LENGTH),
            _ => (self.done + 1, self.request.skills.len()),
        };
        Turn { purpose: self.purpose, number, count, note }
    }

    /// The need to turn back to, and what to say of it, if the last skill was failed twice.
    fn detour(&mut self, knowledge: &Knowledge, study: &Study) -> Option<(&'static Task, String)> {
        let is_free = match self.purpose {
            Purpose::Practice => self.request.seed.is_none() && self.done < ROUND_LENGTH,
            Purpose::Plan => true,
            _ => false,
        };
        let task = *self.history.last().filter(|_| is_free)?;
        let skill = knowledge.of(task)?;
        let failures = skill.independence.failures;
        let is_stuck = failures > 0 && failures.is_multiple_of(FAILURES_TO_TURN_BACK);
        if !is_stuck || !self.turned_back.insert((task.skill, skill.reviews())) {
            return None;
        }

        let need = need_to_mend(task, study.store.slips(RECENT_SLIPS), knowledge, study.now())?;
        let note = format!(
            "“{}” has gone wrong twice. It builds on “{}”, so here is one of those first.",
            task.title, need.title
        );
        Some((need, note))
    }

    fn choose(&mut self, knowledge: &Knowledge, study: &Study) -> Option<&'static Task> {
        match self.purpose {
            Purpose::Practice if self.done >= ROUND_LENGTH => None,
            Purpose::Practice => self.choose_freely(knowledge, study),
            Purpose::Check => next_in_check(&study.store.settings().syllabus, knowledge),
            _ => self.choose_in_order(knowledge),
        }
    }

    fn choose_freely(&self, knowledge: &Knowledge, study: &Study) -> Option<&'static Task> {
        let mut offered = self.offered(study);
        if self.request.seed.is_some() {
            return offered.into_iter().cycle().nth(self.history.len());
        }
        if self.request.skills.is_empty() {
            // A skill of another topic is set only while it stands in the way.
            let syllabus = self.syllabus(study);
            offered.retain(|task| {
                let is_wanted = syllabus.covers(task.topic) || !knowledge.is_met(task);
                is_wanted && knowledge.unmet_need(task).is_none()
            });
        }

        let names =
            |tasks: &[&'static Task]| tasks.iter().map(|task| task.skill).collect::<Vec<_>>();
        let exam_date = study.store.settings().exam_date;
        let name = next_skill(
            &names(&offered),
            &knowledge.skills,
            &names(&self.history),
            exam_date,
            study.now(),
        )?;
        offered.into_iter().find(|task| task.skill == name)
    }

    fn syllabus(&self, study: &Study) -> Syllabus {
        match self.request.topics.is_empty() {
            true => study.store.settings().syllabus,
            false => Syllabus::of(self.request.topics.clone()),
        }
    }

    fn offered(&self, study: &Study) -> Vec<&'static Task> {
        match self.request.skills.is_empty() {
            true => self.syllabus(study).skills(),
            false => self.request.skills.clone(),
        }
    }

    /// The plan stays with a skill until it is ready, and passes over one that it cannot teach yet.
    fn choose_in_order(&mut self, knowledge: &Knowledge) -> Option<&'static Task> {
        loop {
            let task = *self.request.skills.get(self.done)?;
            let is_behind = match self.purpose {
                Purpose::Plan => {
                    let is_learnt = self.tries > 0 && knowledge.readiness(task) == Readiness::Ready;
                    is_learnt || self.tries >= MOST_TRIES || knowledge.unmet_need(task).is_some()
                }
                _ => self.tries > 0,
            };
            if !is_behind {
                self.tries += 1;
                return Some(task);
            }
            self.done += 1;
            self.tries = 0;
        }
    }

    /// A drill takes up any of its skills, and the others only the one that they have chosen.
    fn unfinished(&self, chosen: &'static Task, study: &Study) -> Option<Dealt> {
        if !self.history.is_empty() || self.request.seed.is_some() {
            return None;
        }
        let skills =
            if self.purpose == Purpose::Practice { self.offered(study) } else { vec![chosen] };
        let keys: Vec<String> = skills.iter().map(|task| self.subject(task).key).collect();
        let (key, origin) = study.store.latest_unfinished(&keys)?;

        let task = skills[keys.iter().position(|other| *other == key)?];
        let dealt = self.dealer.again(task, origin)?;
        self.request.level.is_none_or(|wanted| wanted == dealt.level).then_some(dealt)
    }

    fn deal(&mut self, task: &'static Task, knowledge: &Knowledge, study: &Study) -> Result<Dealt> {
        let reached = knowledge.of(task).map_or(Level::new(1), |skill| skill.level);
        let level = self.request.level.unwrap_or(reached);
        match self.request.seed {
            Some(seed) if self.history.is_empty() => self.dealer.seeded(task, level, seed),
            Some(_) => self.dealer.fresh(task, level, &[]),
            None => self.dealer.fresh(task, level, &study.store.slips(RECENT_SLIPS)),
        }
    }
}

fn dealer(study: &Study, chance: u64) -> Dealer {
    Dealer::new(chance, study.store.settings().convention.unwrap_or_default())
}
