//! Keys, as screens see them.

use crossterm::event::{Event, KeyCode, KeyEventKind, KeyModifiers, MouseEventKind};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Key {
    Char(char),
    Ctrl(char),
    F(u8),
    Enter,
    Esc,
    Tab,
    BackTab,
    Backspace,
    Delete,
    Up,
    Down,
    Left,
    Right,
    ShiftLeft,
    ShiftRight,
    Home,
    End,
    PageUp,
    PageDown,
    WheelUp,
    WheelDown,
    Paste(String),
}

impl Key {
    pub fn of(event: Event) -> Option<Self> {
        let key = match event {
            Event::Key(key) if key.kind != KeyEventKind::Release => key,
            Event::Paste(text) => return Some(Self::Paste(text)),
            Event::Mouse(mouse) if mouse.kind == MouseEventKind::ScrollUp => {
                return Some(Self::WheelUp);
            }
            Event::Mouse(mouse) if mouse.kind == MouseEventKind::ScrollDown => {
                return Some(Self::WheelDown);
            }
            _ => return None,
        };
        // AltGr arrives as Ctrl+Alt on Windows, and what it types is text.
        let control = key.modifiers.contains(KeyModifiers::CONTROL)
            && !key.modifiers.contains(KeyModifiers::ALT);
        Some(match key.code {
            KeyCode::Char('h') if control => Self::Backspace,
            KeyCode::Char('j') if control => Self::Enter,
            KeyCode::Char(c) if control => Self::Ctrl(c.to_ascii_lowercase()),
            KeyCode::Char(c) => Self::Char(c),
            KeyCode::F(number) => Self::F(number),
            KeyCode::Enter => Self::Enter,
            KeyCode::Esc => Self::Esc,
            KeyCode::Tab => Self::Tab,
            KeyCode::BackTab => Self::BackTab,
            KeyCode::Backspace => Self::Backspace,
            KeyCode::Delete => Self::Delete,
            KeyCode::Up => Self::Up,
            KeyCode::Down => Self::Down,
            KeyCode::Left if !key.modifiers.is_empty() => Self::ShiftLeft,
            KeyCode::Right if !key.modifiers.is_empty() => Self::ShiftRight,
            KeyCode::Left => Self::Left,
            KeyCode::Right => Self::Right,
            KeyCode::Home => Self::Home,
            KeyCode::End => Self::End,
            KeyCode::PageUp => Self::PageUp,
            KeyCode::PageDown => Self::PageDown,
            _ => return None,
        })
    }

    /// Where this key moves the selection in a long list, if it does. The caller keeps it within
    /// the list.
    pub fn moves(&self, selected: usize) -> Option<usize> {
        const PAGE: usize = 10;
        Some(match self {
            Self::Up | Self::WheelUp | Self::Char('k') => selected.saturating_sub(1),
            Self::Down | Self::WheelDown | Self::Char('j') => selected + 1,
            Self::PageUp => selected.saturating_sub(PAGE),
            Self::PageDown => selected + PAGE,
            Self::Home => 0,
            Self::End => usize::MAX,
            _ => return None,
        })
    }

    /// As in the footer and the help.
    pub fn name(&self) -> String {
        match self {
            Self::Char(' ') => "Space".into(),
            Self::Char(c) => c.to_string(),
            Self::Ctrl(c) => format!("Ctrl-{}", c.to_ascii_uppercase()),
            Self::F(number) => format!("F{number}"),
            Self::BackTab => "Shift-Tab".into(),
            other => format!("{other:?}"),
        }
    }
}
