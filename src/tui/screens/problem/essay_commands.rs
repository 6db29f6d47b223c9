//! The keys of a written answer, in which every character is text.

use super::ProblemScreen;
use crate::study::Practice;
use crate::tui::key::Key;
use crate::tui::screen::{Command, Context};

impl ProblemScreen {
    pub(super) fn essay_commands(&self) -> Vec<Command<Self>> {
        let go_on = |screen: &mut Self, context: &mut Context| screen.act(context, Practice::check);
        if self.tutorial.practice().is_ticking() {
            let help = "Take the share of the marks that you have ticked";
            return vec![Command::new(Key::Enter, "done", help, go_on)];
        }

        let compare = "See a model answer beside yours, which can then no longer change";
        vec![
            Command::new(Key::Enter, "model answer", compare, go_on),
            Command::new(Key::Ctrl('t'), "help me", "A hint, or the topic's note", Self::open_help),
            Command::new(Key::Ctrl('s'), "", "Skip this question", Self::skip),
        ]
    }
}
