//! One problem with all its help: the mode, a twin being watched, and the pieces that a step has
//! been broken into.

use super::{Demonstration, Practice, RolledProblem, Sitting, Study};
use crate::problem::Instance;
use crate::progress::Outcome;
use crate::step::{Breakdown, Mode};

pub struct Tutorial {
    problem: Practice,
    /// Each is a piece of a step of the one before.
    pieces: Vec<Practice>,
    demonstration: Option<Demonstration>,
}

/// What a student who is stuck can ask for.
pub enum Help {
    Hint,
    Lesson,
    Twin,
    /// The row in hand, or the answer of a step that has no rows.
    Reveal,
    BreakDown(Breakdown),
}

impl Tutorial {
    /// `sitting` has a step left to do.
    pub fn new(sitting: Sitting, study: &Study) -> Self {
        let mode = study
            .fixed_mode
            .get()
            .or(sitting.tutor().latest_mode())
            .or(sitting.rolled().mode)
            .unwrap_or(study.last_mode.get());
        let mut tutorial =
            Self { problem: Practice::new(sitting), pieces: Vec::new(), demonstration: None };
        tutorial.enter(mode, study);
        tutorial
    }

    /// The problem itself, whatever is in hand.
    pub fn problem(&self) -> &Practice {
        &self.problem
    }

    /// The problem, or the piece that is being worked.
    pub fn practice(&self) -> &Practice {
        self.pieces.last().unwrap_or(&self.problem)
    }

    fn practice_mut(&mut self) -> &mut Practice {
        self.pieces.last_mut().unwrap_or(&mut self.problem)
    }

    /// The titles of the pieces, from the outside in.
    pub fn trail(&self) -> Vec<&str> {
        self.pieces.iter().map(|piece| piece.rolled().instance.title()).collect()
    }

    pub fn is_in_piece(&self) -> bool {
        !self.pieces.is_empty()
    }

    pub fn demonstration(&self) -> Option<&Demonstration> {
        self.demonstration.as_ref()
    }

    pub fn mode(&self) -> Mode {
        if self.demonstration.is_some() { Mode::Watch } else { self.practice().tutor().mode() }
    }

    /// The student's own choice, which later problems open in too. It fails only for `watch`, where
    /// there is no twin.
    pub fn set_mode(&mut self, mode: Mode, study: &Study) -> bool {
        if mode != Mode::Watch && !self.is_in_piece() {
            study.last_mode.set(mode);
            study.fixed_mode.set(study.fixed_mode.get().and(Some(mode)));
        }
        self.enter(mode, study)
    }

    fn enter(&mut self, mode: Mode, study: &Study) -> bool {
        if mode == Mode::Watch {
            return self.watch();
        }
        self.demonstration = None;
        self.practice_mut().set_mode(mode, study);
        true
    }

    /// Watching leaves the mode underneath as it is, and costs nothing.
    fn watch(&mut self) -> bool {
        let practice = self.practice();
        self.demonstration = Demonstration::of(&practice.rolled().instance, practice.asked());
        self.demonstration.is_some()
    }

    pub fn stop_watching(&mut self) {
        self.demonstration = None;
    }

    /// After the twin's last move it is the student's turn.
    pub fn watch_on(&mut self) {
        self.demonstration.take_if(|shown| shown.is_at_end());
        self.demonstration.iter_mut().for_each(Demonstration::forward);
    }

    pub fn watch_back(&mut self) {
        self.demonstration.iter_mut().for_each(Demonstration::back);
    }

    /// Acts on what is in hand. A piece that this finishes hands its result back.
    pub fn act(&mut self, study: &Study, action: impl FnOnce(&mut Practice)) {
        action(self.practice_mut());
        while let Some(piece) = self.pieces.pop_if(|piece| piece.is_finished()) {
            let tutor = piece.tutor();
            let last = tutor.steps().len() - 1;
            let is_own = tutor.outcome(last) == Some(Outcome::Right) && tutor.credit(last) > 0.0;

            // Otherwise a piece would be a way to be shown the answer for nothing.
            match is_own {
                true => self.practice_mut().take_piece(&tutor.steps()[last].step),
                false => self.practice_mut().reveal(study),
            }
        }
    }

    pub fn leave_piece(&mut self) {
        self.pieces.pop();
    }

    /// What there is for the step and the row in hand.
    pub fn help(&self) -> Vec<Help> {
        let practice = self.practice();
        let tutor = practice.tutor();
        let mut help = Vec::new();
        if !tutor.are_hints_used_up(practice.index()) {
            help.push(Help::Hint);
        }

        help.push(Help::Lesson);
        if tutor.instance().parts[practice.asked().part].task.is_computed() {
            help.push(Help::Twin);
        }
        help.extend(self.breakdowns().into_iter().map(Help::BreakDown));
        if !practice.is_essay() {
            help.push(Help::Reveal);
        }
        help
    }

    pub fn breakdowns(&self) -> Vec<Breakdown> {
        let practice = self.practice();
        practice.tutor().close_up(practice.index(), practice.draft().row()).breakdowns
    }

    /// A lesson is the front end's to show. It fails where there turns out to be no such help.
    pub fn take_help(&mut self, help: Help, study: &Study) -> bool {
        match help {
            Help::Hint => self.act(study, |practice| practice.take_hint(study)),
            Help::Reveal => self.act(study, |practice| practice.reveal(study)),
            Help::Twin => return self.watch(),
            Help::BreakDown(breakdown) => return self.break_down(breakdown, study),
            Help::Lesson => {}
        }
        true
    }

    fn break_down(&mut self, breakdown: Breakdown, study: &Study) -> bool {
        let practice = self.practice();
        let Some(piece) = Instance::of_piece(breakdown, &practice.rolled().instance) else {
            return false;
        };
        self.practice_mut().note_help(study);
        self.pieces.push(Practice::new(Sitting::unsaved(RolledProblem::loose(piece))));
        true
    }
}
