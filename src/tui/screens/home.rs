//! The list of topics and problems, with a preview of the one selected.

use ratatui::layout::Rect;

use super::reader::{self, Page};
use super::{confirm, drill, form, papers, problem, settings, stats};
use crate::files::Address;
use crate::layout::{Block, Line, Tone, Typesetter};
use crate::notation::text::counted;
use crate::problem::Problem;
use crate::progress::{Standing, Subject};
use crate::tasks::Topic;
use crate::tui::canvas::{Canvas, split_left};
use crate::tui::key::Key;
use crate::tui::screen::{Command, Context, Event, Next, Screen};

pub struct Home {
    items: Vec<Item>,
    selected: usize,
    preview: Page,
    topic: Option<Topic>,
    /// What is due, once anything has been practised.
    outlook: Option<String>,
}

#[derive(Clone, PartialEq)]
struct Item {
    shelf: usize,
    /// `None` stands for the file's mistakes.
    address: Option<Address>,
    title: String,
    /// Its name in saved progress.
    key: String,
    standing: Standing,
}

impl Item {
    /// A sign for the margin, and the steps done or the best mark.
    fn progress(&self) -> (&'static str, Tone, String) {
        match self.standing {
            _ if self.address.is_none() => ("✗", Tone::Wrong, String::new()),
            Standing { under_way: Some((done, steps)), .. } => {
                ("◐", Tone::Lit, format!(" step {}/{steps}", done + 1))
            }
            Standing { best: Some(best), .. } => {
                let (sign, tone) =
                    if best > 0.995 { ("✓", Tone::Right) } else { ("•", Tone::Plain) };
                (sign, tone, format!(" {:.0}%", best * 100.0))
            }
            _ => (" ", Tone::Plain, String::new()),
        }
    }
}

pub fn open(context: &Context) -> Next {
    let mut home = Home {
        items: items(context),
        selected: 0,
        preview: Page::new(|_| Vec::new()),
        topic: None,
        outlook: outlook(context),
    };
    // Go on from the problem that was started last.
    let latest = context.study.store.latest_problem();
    let start = home.items.iter().position(|item| Some(&item.key) == latest.as_ref()).unwrap_or(0);
    let is_open = |item: &Item| item.standing.under_way.is_some() || item.standing.best.is_none();
    home.select(start + home.items[start..].iter().position(is_open).unwrap_or(0), context);
    Next::push(home)
}

fn outlook(context: &Context) -> Option<String> {
    let stats = context.study.store.skill_stats(context.study.now());
    stats.skills().any(|skill| skill.practised > 0).then(|| stats.outlook())
}

fn items(context: &Context) -> Vec<Item> {
    let (mut items, standings) = (Vec::new(), context.study.store.standings());
    for (shelf, file) in context.library.shelves.iter().enumerate() {
        if !file.mistakes.is_empty() {
            items.push(Item {
                shelf,
                address: None,
                title: format!("{} in this file", counted(file.mistakes.len(), "mistake")),
                key: String::new(),
                standing: Standing::default(),
            });
        }
        let item = |problem: &Problem| {
            let subject = Subject::on_shelf(file, problem);
            let (address, standing) = (
                Some(Address { shelf, id: problem.id.clone() }),
                standings.get(&subject).copied().unwrap_or_default(),
            );
            Item { shelf, address, title: problem.name(), key: subject.key, standing }
        };
        items.extend(file.paper.problems.iter().map(item));
    }
    items
}

impl Home {
    fn select(&mut self, index: usize, context: &Context) {
        self.selected = index.min(self.items.len().saturating_sub(1));
        let Some(item) = self.items.get(self.selected) else { return };
        let outcome = match &item.address {
            Some(address) => context.library.glance(address, context.seed),
            None => Err(context.library.shelves[item.shelf].mistakes.join("\n\n")),
        };
        self.topic =
            outcome.as_ref().ok().map(|instance| instance.topic(0));
        self.preview = Page::new(move |typesetter| match &outcome {
            Ok(instance) => typesetter.paper(instance, |_, _| Vec::new()),
            Err(message) => typesetter.verbatim(message),
        });
    }

    fn start(&mut self, context: &mut Context) -> Next {
        match self.items.get(self.selected).map(|item| (item.shelf, item.address.clone())) {
            Some((_, Some(address))) => problem::open_at(address, context),
            Some((shelf, None)) => {
                let mistakes = context.library.shelves[shelf].mistakes.join("\n\n");
                reader::open(
                    "Mistakes",
                    Page::new(move |typesetter| typesetter.verbatim(&mistakes)),
                )
            }
            None => Next::Stay,
        }
    }

    fn reset(&mut self, context: &mut Context) -> Next {
        let Some(Item { address: Some(address), title, .. }) = self.items.get(self.selected) else {
            return Next::Stay;
        };
        let Some(problem) = context.library.problem(address) else { return Next::Stay };
        let key = Subject::on_shelf(&context.library.shelves[address.shelf], problem).key;
        let question =
            format!("Forget your answers and marks for “{title}”? This cannot be undone.");
        confirm::open("Reset a problem", question, move |context| {
            context.study.store.reset_problem(&key, context.study.now())
        })
    }

    fn list(&self, typesetter: Typesetter, context: &Context) -> (Block, usize) {
        let (mut lines, mut focus) = (Vec::new(), 0);
        for (index, item) in self.items.iter().enumerate() {
            if index == 0 || self.items[index - 1].shelf != item.shelf {
                lines.extend((index > 0).then(Line::default));
                lines.push(Line::new(
                    typesetter.cut(&context.library.shelves[item.shelf].paper.title),
                    Tone::Lit,
                ));
            }
            let (sign, tone, score) = item.progress();
            let is_selected = index == self.selected;
            focus = if is_selected { lines.len() } else { focus };
            let line = typesetter
                .line(if is_selected { "▸" } else { " " }, Tone::Strong)
                .with(typesetter.text(sign) + " ", tone);
            let title = typesetter.narrower(3 + score.len()).cut(&item.title);
            let mut line = line.with(title, if is_selected { Tone::Selected } else { Tone::Plain });
            line.pad_to(typesetter.width.saturating_sub(score.len()));
            lines.push(line.with(score, Tone::Faint));
        }
        (lines.into(), focus)
    }
}

impl Screen for Home {
    fn heading(&self, _: &Context) -> (String, String) {
        let problems = self.items.iter().filter(|item| item.address.is_some()).count();
        (
            "checkbit › Error-control coding".into(),
            self.outlook.clone().unwrap_or(counted(problems, "problem")),
        )
    }

    fn commands(&self) -> Vec<Command<Self>> {
        vec![
            Command::new(
                Key::Enter,
                "start",
                "Work the selected problem, step by step",
                Self::start,
            ),
            Command::new(
                Key::Char('d'),
                "drill",
                "Practise on an endless run of fresh problems",
                |_, context| drill::open_picker(context),
            ),
            Command::new(
                Key::Char('e'),
                "exam",
                "Sit a mock exam against the clock",
                |_, context| papers::open(context),
            ),
            Command::new(
                Key::Char('o'),
                "own problem",
                "Enter a problem of your own, such as homework",
                |_, context| form::open(context),
            ),
            Command::new(
                Key::Char('s'),
                "stats",
                "See your mastery, trend and commonest slips",
                |_, context| stats::open(context),
            ),
            Command::new(Key::Char('c'), "", settings::HELP, |_, context| {
                settings::open(None, context)
            }),
            Command::new(
                Key::Char('r'),
                "",
                "Forget your work on the selected problem, after asking",
                Self::reset,
            ),
            Command::new(Key::F(2), "note", "Read the note on its topic", |home, _| {
                home.topic.map_or(Next::Stay, reader::open_note)
            }),
            Command::new(Key::Char('q'), "quit", "Quit", |_, _| Next::Close),
        ]
    }

    fn typing(&self) -> Vec<(&'static str, &'static str)> {
        vec![
            ("↑ ↓ PgUp PgDn", "Select a problem"),
            ("← →", "Go to the previous or next topic"),
            ("Space", "Scroll the preview"),
        ]
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect, context: &Context) {
        let width = usize::from(area.width);
        let (left, right) =
            split_left(area, if width < 60 { width } else { (width * 45 / 100).min(50) });
        let room = canvas.pane(left, "Problems");
        let (list, focus) = self.list(canvas.typesetter(room), context);
        canvas.following(room, &list, focus);
        self.preview.draw(
            canvas,
            right,
            self.items.get(self.selected).map_or("", |item| &item.title),
        );
    }

    fn press(&mut self, key: Key, context: &mut Context) {
        let shelf = self.items.get(self.selected).map_or(0, |item| item.shelf);
        let start_of = |shelf: usize| self.items.partition_point(|item| item.shelf < shelf);
        let index = match key {
            _ if let Some(index) = key.moves(self.selected) => index,
            Key::Left => start_of(
                self.items.get(self.selected.saturating_sub(1)).map_or(0, |item| item.shelf),
            ),
            Key::Right => start_of(shelf + 1),
            _ => return self.preview.scroll.press(&key),
        };
        self.select(index, context);
    }

    fn notify(&mut self, event: Event, context: &mut Context) -> Next {
        if event != Event::Tick {
            let wanted = context
                .last_opened
                .take()
                .or_else(|| self.items.get(self.selected)?.address.clone());
            (self.items, self.outlook) = (items(context), outlook(context));
            let found = self.items.iter().position(|item| item.address == wanted);
            self.select(found.unwrap_or(self.selected), context);
        }
        Next::Stay
    }
}
