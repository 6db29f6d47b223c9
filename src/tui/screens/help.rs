//! The menu: every command of the screen underneath, from the same list that runs them.

use ratatui::layout::Rect;

use crate::layout::{Block, Line, Tone};
use crate::tui::canvas::Canvas;
use crate::tui::key::Key;
use crate::tui::screen::{Command, Context, MenuEntry, Next, Screen};

/// F1 is what people try. VS Code's terminal keeps that for itself, and leaves Ctrl-X alone.
pub const KEYS: [Key; 2] = [Key::Ctrl('x'), Key::F(1)];

const ANYWHERE: &[(&str, &str)] = &[
    ("Ctrl-C", "Quit, from any screen"),
    #[cfg(unix)]
    ("Ctrl-Z", "Suspend, to come back with fg"),
];

struct Menu {
    entries: Vec<MenuEntry>,
    typing: Vec<(&'static str, &'static str)>,
    selected: usize,
}

pub fn open(mut entries: Vec<MenuEntry>, typing: Vec<(&'static str, &'static str)>) -> Next {
    entries.retain(|entry| !entry.help.is_empty());
    Next::push(Menu { entries, typing, selected: 0 })
}

impl Screen for Menu {
    fn heading(&self, _: &Context) -> (String, String) {
        ("Help and menu".into(), "↑ ↓ select".into())
    }

    fn commands(&self) -> Vec<Command<Self>> {
        let run = |menu: &mut Self, _: &mut Context| match menu.entries.get(menu.selected) {
            Some(entry) => Next::Press(entry.key.clone()).instead(),
            None => Next::Close,
        };
        let close = |key: Key, label| Command::new(key, label, "", |_, _| Next::Close);

        let mut commands =
            vec![Command::new(Key::Enter, "do it", "", run), close(Key::Esc, "back")];
        commands.extend(KEYS.map(|key| close(key, "")));
        commands
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect, _: &Context) {
        let room = canvas.pane(area, "");
        let typesetter = canvas.typesetter(room);
        let item = |pointer: &str, keys: &str, help: &str, tone: Tone| {
            let label = format!("{pointer} {:<16}", typesetter.text(keys));
            typesetter.hang(&label, Tone::Strong, help, tone)
        };

        let mut lines = Vec::new();
        let mut focus = 0;
        for (index, entry) in self.entries.iter().enumerate() {
            if index == self.selected {
                focus = lines.len();
                lines.extend(item("▸", &entry.key.name(), entry.help, Tone::Selected));
            } else {
                lines.extend(item(" ", &entry.key.name(), entry.help, Tone::Plain));
            }
        }
        lines.push(Line::default());
        for (keys, help) in self.typing.iter().chain(ANYWHERE) {
            lines.extend(item(" ", keys, help, Tone::Faint));
        }

        // Past the last command, the selection brings the other keys into view.
        let is_past_end = self.selected == self.entries.len();
        let focus = if is_past_end { lines.len() - 1 } else { focus };
        canvas.following(room, &Block::from(lines), focus);
    }

    fn press(&mut self, key: Key, _: &mut Context) {
        self.selected = key.moves(self.selected).unwrap_or(self.selected).min(self.entries.len());
    }
}
