//! The keys of the screen underneath, from the same list that runs them.

use super::reader::{self, Page};
use crate::layout::{Line, Tone};
use crate::tui::screen::{MenuEntry, Next};

const ANYWHERE: [(&str, &str); 2] =
    [("Ctrl-C", "Quit, from any screen"), ("Ctrl-Z", "Suspend, to come back with fg")];

pub fn open(menu: Vec<MenuEntry>, typing: Vec<(&'static str, &'static str)>) -> Next {
    let commands = menu
        .into_iter()
        .filter(|entry| !entry.help.is_empty())
        .map(|entry| (entry.key.name(), entry.help));
    let others = typing.into_iter().chain(ANYWHERE).map(|(keys, help)| (keys.to_owned(), help));
    let groups: [Vec<(String, &str)>; 2] = [commands.collect(), others.collect()];
    reader::open(
        "Help",
        Page::new(move |typesetter| {
            let entry = |(keys, help): &(String, &str)| {
                typesetter.hang(
                    &format!("{:<18}", typesetter.text(keys)),
                    Tone::Strong,
                    help,
                    Tone::Plain,
                )
            };
            groups
                .each_ref()
                .map(|group| group.iter().flat_map(entry).collect::<Vec<_>>())
                .join(&Line::default())
        }),
    )
}
