//! What a decoder is told of each code bit, where that is not just a bit: a level, or nothing.

use std::sync::Arc;

use crate::algebra::Bits;
use crate::codes::viterbi::Trellis;
use crate::given::{Code, Given, Result};
use crate::notation::text::{excerpt, join, tidy};
use crate::notation::{Reading, read_bits, write_number};
use crate::tasks::working::convolution::givens::{
    encoder, has_tail, outlasts_tail, sequence, whole_clocks,
};

/// Metrics are counted in these parts of 1, so that ties are exact.
const SCALE: f64 = 1e8;
const LARGEST_LEVEL: f64 = 100.0;
const MOST_LEVELS: usize = 512;
const MOST_BRANCHES: usize = 1 << 18;

pub struct Evidence {
    /// `None` for a bit that was not sent.
    levels: Vec<Option<f64>>,
    /// The levels of a 0 and a 1.
    ideal: [f64; 2],
    n: usize,
    pub is_soft: bool,
}

fn read_levels(text: &str) -> Reading<Vec<f64>> {
    let text = tidy(text);
    let items = text.split(|symbol: char| symbol.is_whitespace() || ",;|()[]".contains(symbol));
    let level = |item: &str| {
        let level = item.parse().ok().filter(|level: &f64| level.abs() <= LARGEST_LEVEL);
        level.ok_or_else(|| {
            format!("`{}` is not a number from -{LARGEST_LEVEL} to {LARGEST_LEVEL}", excerpt(item))
        })
    };
    let levels: Vec<f64> = items
        .filter(|item| !item.is_empty())
        .take(MOST_LEVELS + 1)
        .map(level)
        .collect::<Reading<_>>()?;
    if levels.len() > MOST_LEVELS {
        Err(format!("it is past the limit of {MOST_LEVELS} numbers"))
    } else {
        Ok(levels)
    }
}

/// Whether a received word is of real numbers, and not of bits.
pub fn has_levels(text: &str) -> bool {
    let text = tidy(text);
    read_bits(&text).is_err() && text.contains(['.', '-']) && !text.contains(char::is_alphabetic)
}

impl Evidence {
    pub fn read(given: &Given, is_soft: bool) -> Result<Self> {
        let code = encoder(given)?;
        let (arrived, ideal) = if is_soft {
            let one = given
                .fields
                .choice("levels", &[("normal", 1.0), ("inverted", -1.0)])?
                .unwrap_or(1.0);
            (given.fields.required("received", "[0.8, -1.1, -0.2, 0.9]", read_levels)?, [-one, one])
        } else {
            (sequence(given, "received", 1)?.iter().map(f64::from).collect(), [0.0, 1.0])
        };

        let mask = match given.code {
            Some(Code::Punctured(punctured)) => punctured.mask(punctured.clocks_for(arrived.len())),
            _ => {
                whole_clocks(given, "received", arrived.len(), code.n())?;
                Bits::from_ones(arrived.len(), 0..arrived.len())
            }
        };

        let clocks = mask.len() / code.n();
        let refuse = |cause: &str, help: String| Err(given.fields.refuse("received", cause, help));
        if mask.weight() != arrived.len() {
            return refuse(
                "`received` ends part-way through a clock",
                format!("give {} values", mask.weight()),
            );
        }
        outlasts_tail(given, &code, clocks)?;
        if clocks * code.branch_count() > MOST_BRANCHES {
            return refuse(
                "the trellis is too large",
                format!("keep it to {MOST_BRANCHES} branches"),
            );
        }

        let mut arrived = arrived.into_iter();
        let levels = mask.iter().map(|is_sent| is_sent.then(|| arrived.next()).flatten()).collect();
        Ok(Self { levels, ideal, n: code.n(), is_soft })
    }

    pub fn clocks(&self) -> usize {
        self.levels.len() / self.n
    }

    fn at(&self, time: usize) -> &[Option<f64>] {
        &self.levels[time * self.n..][..self.n]
    }

    /// The squared distance, which between bits is the Hamming distance.
    pub fn cost(&self, time: usize, output: &Bits) -> usize {
        let square = |(level, bit): (&Option<f64>, bool)| {
            level.map_or(0.0, |level| (level - self.ideal[usize::from(bit)]).powi(2))
        };
        self.at(time)
            .iter()
            .zip(output.iter())
            .map(|pair| (square(pair) * SCALE).round() as usize)
            .sum()
    }

    pub fn value(metric: usize) -> f64 {
        Self::unscaled(metric as f64)
    }

    pub fn unscaled(metric: f64) -> f64 {
        metric / SCALE
    }

    /// A student's value as a metric.
    pub fn metric(value: f64) -> usize {
        (value.clamp(0.0, 1e8) * SCALE).round() as usize
    }

    /// What arrived in one clock, with ? for a bit that was not sent.
    pub fn block(&self, time: usize) -> String {
        let level = |level: &Option<f64>| level.map_or("?".into(), write_number);
        join(self.at(time).iter().map(level), if self.is_soft { ", " } else { "" })
    }

    /// All that arrived, as it was sent.
    pub fn arrived(&self) -> String {
        join(
            self.levels.iter().flatten().map(|&level| write_number(level)),
            if self.is_soft { ", " } else { "" },
        )
    }

    pub fn working(&self, time: usize, output: &Bits) -> String {
        let square = |(level, bit): (&Option<f64>, bool)| {
            let sign = if self.ideal[usize::from(bit)] > 0.0 { '−' } else { '+' };
            level.map(|level| format!("({} {sign} 1)²", write_number(level)))
        };
        let cost = write_number(Self::value(self.cost(time, output)));
        match self.is_soft {
            true => format!(
                "{} = {cost}",
                join(self.at(time).iter().zip(output.iter()).filter_map(square), " + ")
            ),
            false => {
                format!("{output} differs from {} in {cost} of the bits sent", self.block(time))
            }
        }
    }

    /// The nearest bit to each level, and 0 where nothing was sent.
    pub fn decided(&self) -> Bits {
        let is_one = |level: f64| (level - self.ideal[1]).abs() < (level - self.ideal[0]).abs();
        self.levels.iter().map(|level| level.is_some_and(is_one)).collect()
    }

    pub fn trellis(&self, given: &Given) -> Result<Arc<Trellis>> {
        let mut trellis = Trellis::new(encoder(given)?, &self.decided(), has_tail(given)?);
        for time in 0..self.clocks() {
            trellis.advance(|_, output| self.cost(time, output));
        }
        Ok(Arc::new(trellis))
    }
}
