//! Tones as styles. Only the terminal's own palette is used, and never a background, so light
//! themes work.

use ratatui::style::{Color, Modifier, Style};

use crate::layout::Tone;

#[derive(Clone, Copy, Debug, Default)]
pub struct Theme {
    pub colour: bool,
}

impl Theme {
    /// crossterm's own handling of `NO_COLOR` also drops bold and reverse, so it is done here
    /// instead.
    pub fn from_environment() -> Self {
        crossterm::style::force_color_output(true);
        Self { colour: std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty()) }
    }

    pub fn style(self, tone: Tone) -> Style {
        let (colour, modifier) = match tone {
            Tone::Plain => (None, Modifier::empty()),
            Tone::Faint => (None, Modifier::DIM),
            Tone::Strong => (None, Modifier::BOLD),
            Tone::Lit => (Some(Color::Cyan), Modifier::BOLD),
            Tone::Field => (None, Modifier::UNDERLINED),
            Tone::Selected => (None, Modifier::REVERSED),
            Tone::Right => (Some(Color::Green), Modifier::BOLD),
            Tone::Wrong | Tone::Lost => (Some(Color::Red), Modifier::BOLD),
        };
        Style { fg: colour.filter(|_| self.colour), ..Style::new().add_modifier(modifier) }
    }
}
