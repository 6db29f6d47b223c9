//! One clock of a shift register: the feedback bit, the shift, and the taps.

use super::register::{live_circuit, stage_name, stage_names, stage_order};
use crate::algebra::{Bits, Poly};
use crate::codes::register::{Feed, Register};
use crate::figure::Figure;
use crate::notation::Convention;
use crate::notation::text::{join, listed};
use crate::step::format::Word;
use crate::step::{Breakdown, Describe, Exercise, Slip, Table, Wording, Work};
use crate::tasks::working::xor;

/// A register just before a clock, and the bit at its input.
#[derive(Clone)]
pub struct Clock {
    pub register: Register,
    pub state: Poly,
    pub input: bool,
    pub convention: Convention,
}

impl Clock {
    fn written(&self, state: &Poly) -> Bits {
        self.convention.order.word(state, self.register.stages())
    }

    pub fn feedback(&self) -> bool {
        self.register.feedback(&self.state, self.input)
    }

    fn entering(&self) -> bool {
        self.register.feed == Feed::Low && self.input
    }

    fn shifted_in(&self, entering: bool) -> Bits {
        self.written(&self.register.shift(&self.state, entering))
    }

    fn taps(&self) -> Bits {
        self.written(&Poly::from_powers(self.register.taps()))
    }

    /// The contents after the shift, before any feedback is added.
    fn moved(&self) -> Bits {
        self.shifted_in(self.entering())
    }

    pub fn next(&self) -> Bits {
        self.written(&self.register.clock(&self.state, self.input))
    }

    /// What comes of leaving out a feedback of 1 at the taps, whichever bit is put into R₀.
    pub fn plain_shifts(&self) -> Vec<Bits> {
        if !self.feedback() {
            return Vec::new();
        }
        vec![self.moved(), self.shifted_in(!self.entering())]
    }

    /// What comes of moving the bits towards R₀.
    pub fn shifted_backwards(&self) -> Bits {
        let lowered =
            Poly::from_powers(self.state.powers().filter_map(|power| power.checked_sub(1)));
        &(&self.next() ^ &self.shifted_in(false)) ^ &self.written(&lowered)
    }

    fn feedback_working(&self) -> String {
        let last = self.register.stages().saturating_sub(1);
        let feedback = u8::from(self.feedback());
        match self.register.feed {
            Feed::Low => format!("The feedback is {} = {feedback}.", stage_name(last)),
            Feed::High => format!(
                "The feedback is input ⊕ {} = {} ⊕ {} = {feedback}.",
                stage_name(last),
                u8::from(self.input),
                u8::from(self.state.coefficient(last))
            ),
        }
    }

    fn shift_working(&self) -> String {
        format!(
            "Shifting {} with {} into R₀ gives {}.",
            self.written(&self.state),
            u8::from(self.entering()),
            self.moved()
        )
    }

    fn taps_working(&self) -> String {
        match self.feedback() {
            true => format!("The taps flip: {} ⊕ {} = {}.", self.moved(), self.taps(), self.next()),
            false => "No tap flips.".into(),
        }
    }

    pub fn working(&self) -> String {
        join([self.feedback_working(), self.shift_working(), self.taps_working()], " ")
    }

    /// Why `entered` is not what the register holds after the clock.
    pub fn fault(&self, entered: &Bits) -> String {
        let wrong = entered ^ &self.next();
        if wrong == self.taps() {
            return format!(
                "That comes of the other feedback bit. It is {}, taken before the clock.",
                feedback_source(&self.register)
            );
        }

        let stage = self.convention.order.poly(&wrong).powers().next().unwrap_or(0);
        let is_tap = self.register.taps().contains(&stage);

        let source = match (stage, self.register.feed, is_tap) {
            (0, Feed::High, true) => "the feedback alone".into(),
            (0, Feed::High, false) => "nothing, since it has no tap".into(),
            (0, Feed::Low, true) => "the input ⊕ the feedback".into(),
            (0, Feed::Low, false) => "the input alone, since it has no tap".into(),
            (_, _, true) => format!("the old {} ⊕ the feedback", stage_name(stage - 1)),
            (_, _, false) => {
                format!("the old {} alone, since it has no tap", stage_name(stage - 1))
            }
        };
        format!("Look at {}. It takes {source}.", stage_name(stage))
    }

    pub fn piece(self) -> Breakdown {
        let skill =
            if self.register.feed == Feed::High { "encoder-trace" } else { "divider-trace" };
        let statement =
            format!("{} The input is {}. Clock it once.", self.holding(), u8::from(self.input));
        Breakdown::new("one clock", skill, Exercise::new(statement, move |work| self.ask(work)))
    }

    /// A sentence that gives the contents.
    pub fn holding(&self) -> String {
        format!(
            "The register holds {}, {}.",
            self.written(&self.state),
            stage_order(self.convention)
        )
    }

    /// Asks for `feedback`, `moved` and `contents`.
    pub fn ask(&self, work: &mut Work) {
        self.ask_feedback(work);
        self.ask_moved(work);
        self.ask_contents(work);
    }

    fn figure(&self) -> Figure {
        live_circuit(&self.register, &self.state, Bits::from_iter([self.input]), true)
    }

    fn ask_feedback(&self, work: &mut Work) {
        let source = feedback_source(&self.register);
        let drawn = self.clone();

        work.step("feedback", Word::new(1), Bits::from_iter([self.feedback()]))
            .wording(|| {
                Wording::new("feedback", "Which bit is on the feedback line, before the clock?")
                    .hints(
                        "The feedback line begins after the last stage.",
                        format!("It carries {source}."),
                        self.feedback_working(),
                    )
            })
            .figure(move |_| drawn.figure())
            .explain(|_| Some(format!("The feedback is {source}, before anything moves.")))
            .ask();
    }

    fn ask_moved(&self, work: &mut Work) {
        let entering = if self.register.feed == Feed::Low { "the input" } else { "a 0" };
        let before = || {
            let headers = stage_names(self.register.stages(), self.convention).collect();
            let bits = self.written(&self.state).blocks(1).map(|bit| bit.to_string()).collect();
            [Table { headers, rows: vec![bits], ..Table::default() }.into()]
        };

        work.step("moved", Word::new(self.register.stages()), self.moved())
            .wording(|| {
                let prompt = format!(
                    "Leave the taps for now. Move each bit up one stage, with {entering} entering \
                     R₀."
                );
                Wording::new("shifted", prompt).hints(
                    "Each stage takes the bit of the stage below it, and the last bit drops out.",
                    format!(
                        "R₁ takes the old R₀, and so on. Write the stages {}.",
                        stage_order(self.convention)
                    ),
                    self.shift_working(),
                )
            })
            .shows(before)
            .explain(|entered| {
                let wrong = self.convention.order.poly(&(entered ^ &self.moved()));
                Some(match wrong.degree() {
                    0 => format!("Look at R₀. It takes {entering}."),
                    stage => format!(
                        "Look at {}. It takes the old {}.",
                        stage_name(stage),
                        stage_name(stage - 1)
                    ),
                })
            })
            .ask();
    }

    fn ask_contents(&self, work: &mut Work) {
        let moved = self.moved();
        let added = &moved ^ &self.next();
        let feedback = u8::from(self.feedback());
        let taps = listed(self.register.taps().into_iter().map(stage_name));

        work.step("contents", Word::new(moved.len()), self.next())
            .result()
            .wording(|| {
                Wording::new(
                    "contents",
                    format!("Add the feedback, {feedback}, at each tap: {taps}."),
                )
                .hints(
                    "A feedback of 1 flips every tapped stage, and a 0 changes nothing.",
                    format!("XOR {moved} with {added}, column by column."),
                    self.taps_working(),
                )
            })
            .under("contents", || {
                vec![("shifted".into(), moved.to_string()), ("feedback".into(), added.to_string())]
            })
            .breaks_down(|_| xor::piece(vec![moved.clone(), added.clone()]))
            .slip(Slip::NoFeedback, || moved.clone())
            .explain(|entered| Some(self.fault(entered)))
            .ask();
    }
}

/// As in "the feedback is R₂".
pub fn feedback_source(register: &Register) -> String {
    let last = stage_name(register.stages().saturating_sub(1));
    match register.feed {
        Feed::High => format!("the input ⊕ {last}"),
        Feed::Low => last,
    }
}
