//! The kinds of answer that only convolutional codes need.

use super::givens::Encoder;
use super::names::in_blocks;
use super::state_names::{one_way, settled, spaced_out};
use crate::algebra::Bits;
use crate::notation::text::{counted, join, value_of};
use crate::notation::{Reading, read_bits, read_integers};
use crate::step::format::{Count, Format, Word, rows};
use crate::step::{Entry, Typed};

/// Where one clock leads: the next state, then the output.
#[derive(Clone)]
pub struct Transition {
    pub state_bits: usize,
    pub n: usize,
    code: Encoder,
    /// Whether the rows are the clocks of one path, and not the state table.
    is_path: bool,
}

impl Transition {
    pub fn of(code: &Encoder) -> Self {
        Self { state_bits: code.state_bits(), n: code.n(), code: code.clone(), is_path: false }
    }

    pub fn along_a_path(code: &Encoder) -> Self {
        Self { is_path: true, ..Self::of(code) }
    }

    pub fn row(&self, state: usize, output: &Bits) -> Bits {
        Bits::from_number(state, self.state_bits).concat(output)
    }

    pub fn split(&self, row: &Bits) -> (usize, Bits) {
        (
            row.slice(0..self.state_bits).number(),
            row.slice(self.state_bits..self.state_bits + self.n),
        )
    }

    fn word(&self) -> Word {
        Word::grouped(vec![self.state_bits, self.n])
    }
}

impl Format for Transition {
    type Value = Bits;

    fn read(&self, text: &str) -> Reading<Bits> {
        read_bits(&spaced_out(&one_way(text, self.state_bits)?))
    }

    fn rows(&self, text: &str, wanted: usize) -> Reading<Vec<String>> {
        let arrange =
            |rows| if self.is_path { Ok(rows) } else { rows::by_counting(self, rows, wanted) };
        let links = |states: &[Option<usize>]| {
            let before = |row: usize| match row {
                _ if !self.is_path => Some(row >> self.code.k()),
                0 => Some(0),
                _ => states[row - 1],
            };
            (0..states.len().min(wanted))
                .filter(|&row| leads(&self.code, before(row), states[row]))
                .count()
        };
        settled(&rows::as_typed(self, text, wanted), self.state_bits, arrange, links)
    }

    fn write(&self, row: &Bits) -> String {
        self.word().write(row)
    }

    fn typed(&self) -> Typed {
        Typed::Bits
    }

    fn difference(&self, entered: &Bits, right: &Bits) -> String {
        let (state, output) = self.split(entered);
        let (right_state, right_output) = self.split(right);
        match (&output ^ &right_output).ones().next() {
            Some(bit) if state == right_state => {
                format!("The next state is right, but output bit {} is not.", bit + 1)
            }
            _ => "The next state is not right. The input enters on the left, and the oldest bit \
                  drops out."
                .into(),
        }
    }

    fn check_size(&self, row: &Bits) -> Reading<()> {
        self.word().check_size(row)
    }

    fn is_trivial(&self, row: &Bits) -> bool {
        row.is_zero()
    }

    fn entry(&self) -> Entry {
        self.word().entry()
    }
}

fn leads(code: &Encoder, from: Option<usize>, to: Option<usize>) -> bool {
    from.is_some_and(|from| code.branches(from).any(|branch| Some(branch.to) == to))
}

/// A state of a path that is traced back from its end.
#[derive(Clone)]
pub struct TracedState(pub Encoder);

impl TracedState {
    fn word(&self) -> Word {
        Word::new(self.0.state_bits())
    }
}

impl Format for TracedState {
    type Value = Bits;

    fn read(&self, text: &str) -> Reading<Bits> {
        self.word().read(&one_way(text, self.0.state_bits())?)
    }

    fn rows(&self, text: &str, wanted: usize) -> Reading<Vec<String>> {
        let text = text.replace("<-", ",").replace("->", ",").replace(['←', '→'], ",");
        let links = |states: &[Option<usize>]| {
            // The path began at the zero state.
            let before =
                |row: usize| if row + 1 == wanted { Some(0) } else { *states.get(row + 1)? };
            (0..states.len()).filter(|&row| leads(&self.0, before(row), states[row])).count()
        };
        settled(&rows::as_typed(self, &text, wanted), self.0.state_bits(), Ok, links)
    }

    fn write(&self, state: &Bits) -> String {
        self.word().write(state)
    }

    fn typed(&self) -> Typed {
        Typed::Bits
    }

    fn difference(&self, entered: &Bits, right: &Bits) -> String {
        self.word().difference(entered, right)
    }

    fn check_size(&self, state: &Bits) -> Reading<()> {
        self.word().check_size(state)
    }

    fn is_trivial(&self, state: &Bits) -> bool {
        state.is_zero()
    }

    fn spellings(&self, state: &Bits) -> Vec<String> {
        self.word().spellings(state)
    }

    fn entry(&self) -> Entry {
        self.word().entry()
    }

    fn echo(&self, text: &str) -> Reading<String> {
        self.word().echo(&one_way(text, self.0.state_bits())?)
    }
}

/// The distances from one received block to each of these outputs.
#[derive(Clone)]
pub struct Distances(pub Vec<Bits>);

impl Format for Distances {
    type Value = Vec<usize>;

    fn read(&self, text: &str) -> Reading<Vec<usize>> {
        let digits: Option<Vec<usize>> =
            text.trim().chars().map(|c| Some(c.to_digit(10)? as usize)).collect();
        digits.filter(|digits| digits.len() == self.0.len()).map_or_else(|| read_integers(text), Ok)
    }

    fn write(&self, distances: &Vec<usize>) -> String {
        join(distances, " ")
    }

    fn show(&self, distances: &Vec<usize>) -> String {
        let width = self.0.first().map_or(1, Bits::len);
        join(distances.iter().map(|distance| format!("{distance:<width$}")), " ")
            .trim_end()
            .to_owned()
    }

    fn typed(&self) -> Typed {
        Typed::Text(format!("{} with spaces between", counted(self.0.len(), "number")))
    }

    fn difference(&self, entered: &Vec<usize>, right: &Vec<usize>) -> String {
        let wrong = self.0.iter().zip(entered.iter().zip(right)).find(|(_, (a, b))| a != b);
        wrong.map_or_else(String::new, |(output, _)| {
            format!("Count again where it differs from {output}.")
        })
    }

    fn check_size(&self, distances: &Vec<usize>) -> Reading<()> {
        if distances.len() != self.0.len() {
            Err(format!("give {}, one for each output", counted(self.0.len(), "number")))
        } else if distances.iter().any(|&distance| distance > 99) {
            Err("a distance counts bits, so it cannot be that large".into())
        } else {
            Ok(())
        }
    }

    fn is_trivial(&self, distances: &Vec<usize>) -> bool {
        distances.iter().all(|&distance| distance == 0)
    }
}

/// A state's path metric and, where paths merge, the state that its survivor comes from: `2 from
/// 01`.
#[derive(Clone)]
pub struct Survivor {
    pub state_bits: usize,
    pub merging: bool,
}

impl Format for Survivor {
    type Value = (usize, Option<usize>);

    fn read(&self, text: &str) -> Reading<Self::Value> {
        // Every column is read again after each answer, so the usual spelling is read at once.
        if let Some((metric, state)) = text.split_once(" from ").or(text.split_once(' '))
            && state.len() == self.state_bits
            && let (Ok(metric), Ok(state)) =
                (metric.parse::<u16>(), usize::from_str_radix(state, 2))
        {
            return Ok((metric.into(), Some(state)));
        }

        let text = one_way(&value_of(text), self.state_bits)?.to_lowercase();
        let words = text.split(|c: char| c.is_whitespace() || ",/()[]←<".contains(c));
        let words: Vec<&str> =
            words.filter(|word| !matches!(*word, "" | "from" | "via" | "-")).collect();
        match words.split_first() {
            Some((metric, [])) if !self.merging => Ok((Count.read(metric)?, None)),
            Some((metric, state @ [_, ..])) => {
                let state =
                    read_bits(&state.concat()).ok().filter(|state| state.len() == self.state_bits);
                let cause = || {
                    format!(
                        "the metric comes first, then a state of {}",
                        counted(self.state_bits, "bit")
                    )
                };
                Ok((Count.read(metric)?, Some(state.ok_or_else(cause)?.number())))
            }
            _ => Err(format!("type {}", self.typed().phrase())),
        }
    }

    fn write(&self, &(metric, from): &Self::Value) -> String {
        match from.filter(|_| self.merging) {
            Some(from) => format!("{metric} from {}", Bits::from_number(from, self.state_bits)),
            None => metric.to_string(),
        }
    }

    fn typed(&self) -> Typed {
        let example = format!("the metric and the state, as in 9 {}", Bits::zeros(self.state_bits));
        Typed::Text(if self.merging { example } else { "a whole number".into() })
    }

    fn same(&self, entered: &Self::Value, right: &Self::Value) -> bool {
        entered.0 == right.0 && (entered.1.is_none() || entered.1 == right.1)
    }

    fn difference(&self, entered: &Self::Value, right: &Self::Value) -> String {
        if entered.0 == right.0 {
            "The metric is right, but the path from that state does not give it.".into()
        } else {
            "The metric is not right. Add the branch's distance to the metric that it starts from."
                .into()
        }
    }
}

/// Input bits, as many as the student likes, for an encoder with this many inputs.
#[derive(Clone)]
pub struct Inputs(pub usize);

impl Format for Inputs {
    type Value = Bits;

    fn read(&self, text: &str) -> Reading<Bits> {
        Word::new(self.0).read(text)
    }

    fn write(&self, inputs: &Bits) -> String {
        in_blocks(inputs, self.0)
    }

    fn typed(&self) -> Typed {
        Typed::Bits
    }

    fn check_size(&self, inputs: &Bits) -> Reading<()> {
        if inputs.len() > crate::limits::DEGREE {
            Err("that path is far too long".into())
        } else if inputs.len().is_multiple_of(self.0) {
            Ok(())
        } else {
            Err(format!("each clock takes {} bits, one for each input", self.0))
        }
    }

    fn is_trivial(&self, inputs: &Bits) -> bool {
        inputs.is_zero()
    }
}
