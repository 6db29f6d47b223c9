//! What the home screen lists: what to do next, and the files with their problems.

use std::collections::BTreeSet;

use crate::files::{Address, Shelf};
use crate::layout::duration;
use crate::notation::text::counted;
use crate::problem::Problem;
use crate::progress::{Standing, Subject};
use crate::study::plan::{Plan, minutes_of};
use crate::study::{Study, mistakes};
use crate::tui::screen::Context;

/// A line that can be selected.
#[derive(Clone, PartialEq)]
pub enum Row {
    Action(Action, String),
    Shelf(usize),
    /// An index into [`Contents::items`].
    Item(usize),
}

#[derive(Clone, PartialEq)]
pub enum Action {
    Plan,
    GoOn(Address),
    Mistakes,
    Cards,
}

pub struct Item {
    pub shelf: usize,
    /// `None` stands for the file's mistakes.
    pub address: Option<Address>,
    pub title: String,
    /// Its name in saved progress.
    pub key: String,
    pub standing: Standing,
    /// What a search looks in, in lower case.
    words: String,
    is_on_syllabus: bool,
}

pub struct Contents {
    pub items: Vec<Item>,
    actions: Vec<Row>,
    /// What is ready and due, once anything has been practised or planned.
    pub outlook: Option<String>,
}

impl Contents {
    pub fn of(context: &Context) -> Self {
        let study = &context.study;
        let settings = study.store.settings();
        let stats = study.store.skill_stats(study.now()).within(&settings.syllabus);
        let has_begun = settings.has_plan || stats.skills().any(|skill| skill.practised > 0);

        let items = items(context);
        let is_course = context.library.shelves.iter().all(|shelf| shelf.path.is_none());
        let actions = if is_course { actions(study, &items) } else { Vec::new() };
        Self { items, actions, outlook: has_begun.then(|| stats.outlook()) }
    }

    /// A search looks in every topic, on the syllabus or not.
    pub fn rows(&self, unfolded: &BTreeSet<usize>, search: &str) -> Vec<Row> {
        let search = search.to_lowercase();
        let is_search = !search.trim().is_empty();
        let is_listed = |item: &Item| match is_search {
            true => search.split_whitespace().all(|word| item.words.contains(word)),
            false => item.is_on_syllabus,
        };

        let mut rows = if is_search { Vec::new() } else { self.actions.clone() };
        let mut last_shelf = None;
        for (index, item) in self.items.iter().enumerate().filter(|(_, item)| is_listed(item)) {
            if last_shelf.replace(item.shelf) != Some(item.shelf) {
                rows.push(Row::Shelf(item.shelf));
            }
            if is_search || unfolded.contains(&item.shelf) {
                rows.push(Row::Item(index));
            }
        }
        rows
    }

    /// The first problem that is not finished, from the one that was started last.
    pub fn next_item(&self, study: &Study) -> usize {
        let latest = study.store.latest_problem();
        let start =
            self.items.iter().position(|item| Some(&item.key) == latest.as_ref()).unwrap_or(0);
        let is_open = |item: &Item| {
            item.is_on_syllabus
                && (item.standing.under_way.is_some() || item.standing.best.is_none())
        };
        start + self.items[start..].iter().position(is_open).unwrap_or(0)
    }

    /// How many of a file's problems are finished, and how many it has.
    pub fn finished(&self, shelf: usize) -> (usize, usize) {
        let own = self.items.iter().filter(|item| item.shelf == shelf && item.address.is_some());
        (own.clone().filter(|item| item.standing.best.is_some()).count(), own.count())
    }
}

fn actions(study: &Study, items: &[Item]) -> Vec<Row> {
    let plan = match study.store.settings().has_plan.then(|| Plan::of(study)) {
        None => "Make a plan for my exam".into(),
        Some(plan) if plan.today().is_empty() => "Today's plan is done".into(),
        Some(plan) => {
            let today = plan.today();
            format!("Today: {}, {}", counted(today.len(), "skill"), duration(minutes_of(today)))
        }
    };
    let mut rows = vec![Row::Action(Action::Plan, plan)];

    let latest = study.store.latest_problem();
    let is_left =
        |item: &&Item| Some(&item.key) == latest.as_ref() && item.standing.under_way.is_some();
    if let Some(Item { address: Some(address), title, .. }) = items.iter().find(is_left) {
        rows.push(Row::Action(Action::GoOn(address.clone()), format!("Go on: {title}")));
    }

    let count = mistakes(study).len();
    if count > 0 {
        rows.push(Row::Action(Action::Mistakes, format!("Redo {}", counted(count, "mistake"))));
    }
    rows.push(Row::Action(Action::Cards, "Written questions, formulas".into()));
    rows
}

fn items(context: &Context) -> Vec<Item> {
    let standings = context.study.store.standings();
    let syllabus = context.study.store.settings().syllabus;

    let mut items = Vec::new();
    for (shelf, file) in context.library.shelves.iter().enumerate() {
        if !file.mistakes.is_empty() {
            items.push(Item {
                shelf,
                address: None,
                title: format!("{} in this file", counted(file.mistakes.len(), "mistake")),
                key: String::new(),
                standing: Standing::default(),
                words: String::new(),
                is_on_syllabus: true,
            });
        }

        for problem in &file.paper.problems {
            let subject = Subject::on_shelf(file, problem);
            items.push(Item {
                shelf,
                address: Some(Address { shelf, id: problem.id.clone() }),
                title: problem.name(),
                standing: standings.get(&subject).copied().unwrap_or_default(),
                key: subject.key,
                words: words(file, problem),
                is_on_syllabus: syllabus.shows(file, problem),
            });
        }
    }
    items
}

fn words(file: &Shelf, problem: &Problem) -> String {
    let mut words = format!("{} {} {}", file.paper.title, problem.name(), problem.id);
    for part in &problem.parts {
        words += &format!(" {}", part.task);
    }
    words.to_lowercase()
}
