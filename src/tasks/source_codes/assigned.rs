//! What every method that gives each symbol a codeword asks for.

use std::collections::HashMap;
use std::sync::Arc;

use super::message;
use crate::codes::information::{entropy, information};
use crate::codes::source_codes::{Source, prefix_pair, real_lengths};
use crate::figure::{Figure, word_tree};
use crate::given::{Given, Result};
use crate::notation::text::join;
use crate::notation::write_number;
use crate::step::format::{Digits, Format, Measure};
use crate::step::{Describe, Exhibit, Slip, Table, TableQuestion, Wording, Work};
use crate::tasks::working::entropies::{dot, entropy_step, redundancy_slip, weighted_sum};
use crate::tasks::working::lists::shortened;
use crate::tasks::working::sums::weighted_piece;
use crate::tasks::{Draw, Key};

pub const MESSAGE: Key = Key::optional("message", "Symbols to encode");

pub fn numbers(draw: &mut Draw) {
    if draw.level.number() > 1 || !draw.is_drill {
        message::roll(draw, 5);
    }
}

pub fn code_tree(names: &[String], code: &[String]) -> Figure {
    word_tree(&Vec::from_iter(code.iter().cloned().zip(names.iter().cloned())))
}

pub struct Assignment {
    pub source: Arc<Source>,
    pub radix: usize,
    message: Option<Vec<usize>>,
}

impl Assignment {
    pub fn read(given: &Given, radix: usize) -> Result<Self> {
        let source = message::source(given)?;
        Ok(Self { message: message::read(given, &source.names)?, source, radix })
    }

    /// `code` is as in "a Shannon code", and `also` names any further result.
    pub fn statement(&self, code: &str, also: &str) -> String {
        let message = self
            .message
            .as_ref()
            .map(|message| format!(" Encode {}.", message::written(&self.source.names, message)));
        format!(
            "Find {code}, with its mean length{also} and its efficiency.{}",
            message.unwrap_or_default()
        )
    }

    fn format(&self) -> Digits {
        Digits { radix: self.radix, names: self.source.names.clone().into() }
    }

    /// Begins the table of codewords. `judge` is given any prefix code.
    pub fn codewords<'w, 'a>(
        &self,
        work: &'w mut Work<'a>,
        code: &[String],
        judge: impl FnOnce(&[String]) -> std::result::Result<(), String>,
    ) -> TableQuestion<'w, 'a, Digits> {
        let names = &self.source.names;
        work.table("codewords", self.format(), code.to_vec())
            .result()
            .column("symbol", || names)
            .operand_column("p", || self.source.probabilities().into_iter().map(write_number))
            .headers(|| ["codeword"])
            .figure_of(|| names.clone(), |names, own, _| code_tree(names, own))
            .test(|own| match prefix_pair(own) {
                Some((short, long)) => Err(format!(
                    "The word of {} begins that of {}, so a receiver could not tell where it ends.",
                    names[short], names[long]
                )),
                None => judge(own),
            })
            .slip(Slip::Reversed.by("read each codeword from the leaf to the root"), || {
                let backwards: Vec<String> =
                    code.iter().map(|word| word.chars().rev().collect()).collect();
                if prefix_pair(&backwards).is_some() { backwards } else { Vec::new() }
            })
    }

    pub fn listing(&self, code: &[String]) -> String {
        shortened(
            self.source.names.iter().zip(code).map(|(name, word)| format!("{name} {word}")),
            ", ",
        )
    }

    fn exhibit(&self, code: &[String]) -> Exhibit {
        let rows =
            self.source.names.iter().zip(code).map(|(name, word)| vec![name.clone(), word.clone()]);
        Table::new(&[], rows).into()
    }

    /// Asks for `mean-length`, `entropy` and `efficiency`. `other_costs` are those of the codes
    /// that the method can give, any of which is right from a student who has given no code.
    pub fn ask_measures(&self, work: &mut Work, code: &[String], other_costs: &[u128]) {
        let probabilities = self.source.probabilities();
        let lengths = real_lengths(code);
        let mean = dot(&probabilities, &lengths);
        let others = if work.is_own("codewords") { &[] } else { other_costs };
        let others: Vec<f64> = others.iter().map(|&cost| self.source.share(cost)).collect();

        let own_mean = work
            .step("mean-length", Measure::NUMBER, mean)
            .result()
            .wording(|| {
                Wording::new("L", "Find the mean length of a codeword.").hints(
                    "A likely symbol's word is sent more often, and so counts for more.",
                    "Multiply each length by its probability, and add.",
                    format!("{} = {}.", weighted_sum(&probabilities, &lengths), write_number(mean)),
                )
            })
            .recalls(|| [self.exhibit(code)])
            .breaks_down(|_| weighted_piece(&probabilities, &lengths, "huffman"))
            .ties(|| others.clone())
            .slip(Slip::Unweighted, || lengths.iter().sum::<f64>() / lengths.len() as f64)
            .ask();
        self.ask_efficiency(work, (own_mean, mean), &others);
    }

    /// The mean length is given as the student wrote it, and exactly.
    fn ask_efficiency(&self, work: &mut Work, (own_mean, mean): (f64, f64), others: &[f64]) {
        let probabilities = self.source.probabilities();
        let own_entropy = entropy_step(
            work,
            "entropy",
            "H",
            "Find the entropy of the source, in bits.",
            &probabilities,
        )
        .shares("source entropy", ())
        .ask();

        let mean = Measure::NUMBER.carried(own_mean, mean).max(1.0);
        let entropy = Measure::BITS.carried(own_entropy, entropy(&probabilities));
        let digit = information(1.0 / self.radix as f64);
        let efficiency = entropy / (mean * digit);
        let bits = if self.radix == 2 {
            write_number(mean)
        } else {
            format!("({} × log₂ {})", write_number(mean), self.radix)
        };
        work.step("efficiency", Measure::EFFICIENCY, efficiency)
            .result()
            .wording(|| {
                Wording::new("efficiency", "Find the efficiency of the code.").hints(
                    "No code can use fewer bits than the entropy, so compare the two.",
                    "Divide H by the mean length in bits.",
                    format!("{} / {bits} = {}.", write_number(entropy), write_number(efficiency)),
                )
            })
            .recalls(|| {
                [
                    Exhibit::value("L", write_number(own_mean)),
                    Exhibit::value("H", write_number(own_entropy)),
                ]
            })
            .synonyms(|| {
                others
                    .iter()
                    .map(|mean| entropy / (mean * digit))
                    .chain([own_entropy / (own_mean.max(1.0) * digit)])
            })
            .slip(redundancy_slip(), || 1.0 - efficiency)
            .ask();
    }

    pub fn ask_encoded(&self, work: &mut Work, code: &[String]) {
        let Some(message) = &self.message else { return };
        let words: Vec<&String> = message.iter().map(|&symbol| &code[symbol]).collect();
        let is_free = !work.is_own("codewords");
        let encoded = join(&words, "");

        let mut question = work
            .step("encoded", self.format(), encoded.clone())
            .result()
            .wording(|| {
                Wording::new("encoded", "Encode the message with your code.").hints(
                    "No word begins another, so nothing need go between them.",
                    "Write the codeword of each symbol in turn.",
                    format!("The words are {}.", join(&words, " ")),
                )
            })
            .recalls(|| [self.exhibit(code)]);
        if is_free {
            question = question.test(|entered| match has_same_shape(entered, &words) {
                true => Ok(()),
                false => Err("No code of this method spells the message so. Write each symbol's \
                              word in turn."
                    .into()),
            });
        }
        question.explain(|_| Some("Check it a symbol at a time, against your table.".into())).ask();
    }
}

/// Whether `entered` spells these words in a prefix code with their lengths.
fn has_same_shape(entered: &str, words: &[&String]) -> bool {
    let mut renamed: HashMap<&String, &str> = HashMap::new();
    let mut rest = entered;
    for &word in words {
        let Some((own, after)) = rest.split_at_checked(word.len()) else { return false };
        if *renamed.entry(word).or_insert(own) != own {
            return false;
        }
        rest = after;
    }
    rest.is_empty()
        && prefix_pair(&Vec::from_iter(renamed.into_values().map(str::to_owned))).is_none()
}
