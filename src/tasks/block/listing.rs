//! The table of a small code's words and their weights.

use super::any_code::{AnyCode, has_odd_parity};
use crate::algebra::{Bits, Matrix};
use crate::codes::cosets::codewords;
use crate::given::{BlockCode, Origin};
use crate::notation::text::{counted, join, listed};
use crate::step::format::{Count, Word};
use crate::step::{Describe, Exhibit, Table, Wording, Work};

/// A list that the problem gives is weighed if it has at most this many words.
const MOST_GIVEN: usize = 32;

pub struct Listing {
    /// The names of its two steps, under which later parts recall them too.
    names: [&'static str; 2],
    /// As in "List every codeword".
    noun: &'static str,
    words: Vec<Bits>,
    /// How the words are found, and the words whose sums they are. `None` if the problem lists them.
    source: Option<(String, Matrix)>,
}

impl Listing {
    /// `None` if the student would have to find more than 2 to the power `most_bits` words.
    pub fn of(code: &AnyCode, most_bits: usize) -> Option<Self> {
        let (words, source) = match code {
            AnyCode::Words(words) => (words.to_vec(), None),
            AnyCode::Linear(code) => match &code.origin {
                Origin::Codewords(words) => (words.clone(), None),
                _ if code.k > most_bits || has_odd_parity(code) => return None,
                _ => {
                    let basis = code.shifts().unwrap_or_else(|| code.linear().generator.clone());
                    (codewords(&basis)?, Some((method(code), basis)))
                }
            },
        };
        let names = ["codewords", "word-weights"];
        (words.len() <= MOST_GIVEN).then_some(Self { names, noun: "codeword", words, source })
    }

    pub fn of_dual(code: &BlockCode) -> Option<Self> {
        let basis = code.linear().parity_check.clone();
        let method = format!("Find H, and add its {} in every combination.", counted(basis.height(), "row"));
        Some(Self {
            names: ["dual-words", "dual-weights"],
            noun: "word of the dual code",
            words: codewords(&basis)?,
            source: Some((method, basis)),
        })
    }

    /// Asks for the words and their weights, unless an earlier part has.
    pub fn ask(&self, work: &mut Work) -> Weighed {
        let (format, [words_name, weights_name]) = (Word::new(self.words[0].len()), self.names);
        let words = work.recall_rows(words_name, &format).unwrap_or_else(|| self.ask_words(work, &format));
        let weights = work.recall_rows(weights_name, &Count).unwrap_or_else(|| {
            let sample = words.iter().rfind(|word| !word.is_zero()).unwrap_or(&words[0]);
            let weights = work
                .table(weights_name, Count, words.iter().map(Bits::weight).collect())
                .wording(|| {
                    Wording::new("weights", format!("Write the weight of each {}.", self.noun)).hints(
                        "The weight of a word is the number of 1s in it.",
                        format!("Count along each of the {} rows. Zeros add nothing.", words.len()),
                        format!(
                            "{sample} has weight {}, and the others are counted alike: {}.",
                            sample.weight(),
                            join(words.iter().map(Bits::weight), " ")
                        ),
                    )
                })
                .column("word", || &words)
                .headers(|| ["weight"])
                .ask();
            work.remember_rows(weights_name, &Count, &weights);
            weights
        });
        Weighed(words.into_iter().zip(weights).collect())
    }

    fn ask_words(&self, work: &mut Work, format: &Word) -> Vec<Bits> {
        let Some((method, basis)) = &self.source else { return self.words.clone() };
        let words = work
            .table(self.names[0], format.clone(), self.words.clone())
            .wording(|| {
                let prompt = format!("List every {}, in any order.", self.noun);
                Wording::new(self.names[0].replace('-', " "), prompt).hints(
                    "A linear code holds the all-zero word and every sum of its basis words.",
                    method,
                    format!("The words are zero and all the sums of {}.", listed(basis.rows())),
                )
            })
            .row_test(|_, word, above| match word {
                _ if !self.words.contains(word) => Err(format!("That is not a {}.", self.noun)),
                _ if above.contains(word) => Err("That word is listed already.".into()),
                _ => Ok(()),
            })
            .completed_by(|rows| {
                rows.iter().chain(self.words.iter().filter(|word| !rows.contains(word))).cloned().collect()
            })
            .ask();
        work.remember_rows(self.names[0], format, &words);
        words
    }
}

fn method(code: &BlockCode) -> String {
    let (k, size, x) = (code.k, 1usize << code.k, code.convention.variable);
    match code.origin {
        Origin::Polynomial(..) => format!(
            "Write g({x}) as a word of {} bits in each of the {k} places where it fits. Add these in every combination.",
            code.n
        ),
        Origin::ParityCheck => {
            format!(
                "Choose the message bits in all {size} ways. Set the other bits so that each row of H checks."
            )
        }
        Origin::Generator | Origin::BothMatrices => {
            format!("Add the {} of G in every combination.", counted(k, code.convention.vector_name()))
        }
        _ => format!("Encode each of the {size} messages."),
    }
}

/// Each word with its weight, as the student has them.
pub struct Weighed(pub Vec<(Bits, usize)>);

impl Weighed {
    pub fn weights(&self) -> impl Iterator<Item = usize> + '_ {
        self.0.iter().map(|(_, weight)| *weight)
    }

    /// The table, folded so that it fits above a question.
    pub fn exhibit(&self) -> Exhibit {
        let across = (44 / (self.0[0].0.len() + 6)).clamp(1, 4).min(self.0.len());
        let cells = |(word, weight): &(Bits, usize)| [word.to_string(), weight.to_string()];
        let rows = self.0.chunks(across).map(|row| row.iter().flat_map(cells).collect());
        Table::new(&["word", "w"].repeat(across), rows).into()
    }
}
