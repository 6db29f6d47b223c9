//! Keys, as screens see them.

use crossterm::event::{Event, KeyCode, KeyEventKind, KeyModifiers, MouseEventKind};

use crate::study::draft::{Draft, Edit};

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
            KeyCode::Char(_) if key.modifiers - KeyModifiers::SHIFT == KeyModifiers::ALT => {
                return None;
            }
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

    /// Keys that came all at once, as one paste if they are text with a line break inside it.
    /// Windows sends a paste in this way, and each Enter would otherwise check half a matrix.
    pub fn of_burst(keys: Vec<Self>) -> Vec<Self> {
        let symbol = |key: &Self| match key {
            Self::Char(symbol) => Some(*symbol),
            Self::Enter => Some('\n'),
            Self::Tab => Some('\t'),
            _ => None,
        };
        match keys.iter().map(symbol).collect::<Option<String>>() {
            Some(text) if text.trim().contains('\n') => vec![Self::Paste(text)],
            _ => keys,
        }
    }

    /// What this key does to a line or an answer, if anything.
    pub fn edit(&self) -> Option<Edit> {
        Some(match self {
            Self::Char(symbol) => Edit::Type(*symbol),
            Self::Paste(text) => Edit::Paste(text.clone()),
            Self::Backspace => Edit::Backspace,
            Self::Delete => Edit::Delete,
            Self::Ctrl('u') => Edit::Clear,
            Self::Left => Edit::Left,
            Self::Right => Edit::Right,
            Self::Up => Edit::Up,
            Self::Down => Edit::Down,
            Self::Home | Self::Ctrl('a') => Edit::Home,
            Self::End | Self::Ctrl('e') => Edit::End,
            _ => return None,
        })
    }

    /// As [`Self::edit`], but ↑ and ↓ are left for scrolling where the answer is one line.
    pub fn edit_of(&self, draft: &Draft) -> Option<Edit> {
        let scrolls =
            matches!((self, draft), (Self::Up | Self::Down, Draft::Line(_) | Draft::Division(_)));
        self.edit().filter(|_| !scrolls)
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

/// What the help says about entering this shape of answer.
pub fn typing_keys(draft: &Draft) -> Vec<(&'static str, &'static str)> {
    let mut keys = match draft {
        Draft::Line(_) => vec![
            ("x^3+x+1", "Polynomials in any usual spelling: x3+x+1, 1+X+X^3, or bits"),
            ("Ctrl-U", "Clear the line"),
        ],
        Draft::Essay(essay) if essay.ticks.is_none() => vec![
            ("← → ↑ ↓", "Move in your text. Every character can be typed, ? too"),
            ("Ctrl-U", "Clear back to the start of the line"),
        ],
        Draft::Essay(_) | Draft::Pick(_) => {
            vec![("A B C", "Choose by letter, or move with ↑ ↓ and press Space")]
        }
        Draft::Division(_) => vec![
            ("0 1", "Write the next bit. A 1 in the quotient puts the divisor there"),
            ("← →", "Move along what you have written, to write over a bit"),
            ("Backspace", "Take back the last bit"),
            ("Ctrl-U", "Take back all that is not ticked"),
        ],
        Draft::Sheet(draft) if !draft.sheet.start.is_empty() => vec![
            ("R3 = R3 + R1", "Add a row to another, with Enter. R1 <-> R2 swaps two"),
            ("0 1 ← → ↑ ↓", "Write over the cells"),
        ],
        Draft::Sheet(_) => vec![
            ("0 1", "Fill a cell and move on. A paste fills many"),
            ("← → ↑ ↓", "Move. A circuit beside the table is clocked forward and back"),
            ("Ctrl-U", "Clear the row"),
        ],
    };
    keys.push(("PgUp PgDn", "Scroll what is above the answer"));
    keys.push(("Shift-← Shift-→", "Scroll it sideways"));
    keys
}

#[cfg(test)]
mod tests {
    use crossterm::event::KeyEvent;

    use super::*;

    #[test]
    fn alt_types_nothing_but_alt_gr_does() {
        let key = |modifiers| Key::of(Event::Key(KeyEvent::new(KeyCode::Char('b'), modifiers)));
        assert_eq!(key(KeyModifiers::ALT), None);
        assert_eq!(key(KeyModifiers::ALT | KeyModifiers::CONTROL), Some(Key::Char('b')));
    }

    #[test]
    fn a_burst_of_lines_is_a_paste_but_one_line_and_its_enter_are_keys() {
        let keys = |text: &str| {
            Vec::from_iter(
                text.chars()
                    .map(|symbol| if symbol == '\n' { Key::Enter } else { Key::Char(symbol) }),
            )
        };
        assert_eq!(Key::of_burst(keys("10\n01\n")), [Key::Paste("10\n01\n".into())]);
        assert_eq!(Key::of_burst(keys("10\n")), keys("10\n"));
    }
}
