//! What stands beside the selected line of the home screen.

use super::contents::{Action, Contents, Row};
use crate::files::Address;
use crate::layout::Tone;
use crate::notation::text::join;
use crate::study::plan::Plan;
use crate::study::{Deck, mistakes};
use crate::tasks::Topic;
use crate::tui::page::Page;
use crate::tui::screen::Context;

const NO_PLAN: &str = "Tick the topics of your exam, and give its date and the hours that you \
                       have.\n\nA short check finds what you know. The rest is then taught in \
                       order, with less help each time.";

pub struct Preview {
    pub title: String,
    pub page: Page,
    pub topic: Option<Topic>,
}

impl Preview {
    pub fn of(row: Option<&Row>, contents: &Contents, context: &Context) -> Self {
        match row {
            None => Self::text("", String::new()),
            Some(Row::Action(action, _)) => Self::action(action, context),
            Some(&Row::Shelf(shelf)) => {
                let items = contents.items.iter().filter(|item| item.shelf == shelf);
                let paper = &context.library.shelves[shelf].paper;
                let topic = Topic::of_course_file(&paper.source.name);
                Self {
                    topic,
                    ..Self::text(&paper.title, join(items.map(|item| &item.title), "\n"))
                }
            }
            Some(&Row::Item(index)) => {
                let item = &contents.items[index];
                let Some(address) = &item.address else {
                    let page = Page::of_mistakes(&context.library.shelves[item.shelf].mistakes);
                    return Self { title: item.title.clone(), page, topic: None };
                };
                Self::problem(address, context)
            }
        }
    }

    fn text(title: &str, text: String) -> Self {
        let page = Page::new(move |typesetter| typesetter.wrap(&text, Tone::Plain));
        Self { title: title.into(), page, topic: None }
    }

    fn problem(address: &Address, context: &Context) -> Self {
        let title =
            context.library.problem(address).map(|problem| problem.name()).unwrap_or_default();
        let outcome = context.library.glance(address, context.seed);
        let topic = outcome.as_ref().ok().map(|instance| instance.topic(0));

        let page = Page::new(move |typesetter| match &outcome {
            Ok(instance) => typesetter.paper(instance, |_, _| Vec::new()),
            Err(message) => typesetter.verbatim(message),
        });
        Self { title, page, topic }
    }

    fn action(action: &Action, context: &Context) -> Self {
        let study = &context.study;
        match action {
            Action::GoOn(address) => Self::problem(address, context),
            Action::Plan if !study.store.settings().has_plan => {
                Self::text("A plan", NO_PLAN.into())
            }
            Action::Plan => {
                let plan = Plan::of(study);
                let page = Page::new(move |typesetter| typesetter.plan(&plan));
                Self { title: "Your plan".into(), page, topic: None }
            }
            Action::Mistakes => {
                let titles = join(mistakes(study).iter().map(|task| task.title), "\n");
                Self::text(
                    "Mistakes",
                    format!("A fresh problem of each skill that lost marks last time:\n\n{titles}"),
                )
            }
            Action::Cards => {
                let outlook = Deck::of(study).outlook();
                let about = "Define, explain, prove or recall. Write or think an answer, read the \
                             model one, and tick the points that you made.";
                Self::text("Cards", format!("{about}\n\n{outlook}."))
            }
        }
    }
}
