//! The table of a small code's words and their weights.

use super::any_code::{AnyCode, has_odd_parity};
use crate::algebra::{Bits, Matrix};
use crate::codes::cosets::codewords;
use crate::given::{BlockCode, Origin};
use crate::notation::text::{counted, listed};
use crate::step::format::{Count, Word};
use crate::step::{Describe, Effort, Exhibit, Slip, Table, Wording, Work};
use crate::tasks::working::product::Product;

/// A code or its dual is listed if it has up to this many basis words.
pub const LISTED_BITS: usize = 4;
/// A list that the problem gives is weighed if it has at most this many words.
const MOST_GIVEN: usize = 32;

/// The names of a listing's two steps, under which later parts recall them too.
pub struct Names {
    pub words: &'static str,
    weights: &'static str,
    /// As in "List every codeword".
    noun: &'static str,
}

pub const CODEBOOK: Names = Names { words: "codewords", weights: "weights", noun: "codeword" };
const DUAL: Names =
    Names { words: "dual-words", weights: "dual-weights", noun: "word of the dual code" };

impl Names {
    /// Keeps the words just asked for, so that later parts need not ask again.
    pub fn remember_words(&self, work: &mut Work, words: &[Bits]) {
        work.remember_rows(self.words, &Word::new(words[0].len()), words);
    }

    pub fn ask_weights(&self, work: &mut Work, words: &[Bits], effort: Effort) -> Vec<usize> {
        let weights = work
            .table(self.weights, Count, words.iter().map(Bits::weight).collect())
            .shares(self.weights, words)
            .wording(|| {
                Wording::new("weights", format!("Write the weight of each {}.", self.noun)).hints(
                    "The weight of a word is its number of 1s.",
                    format!("Count the 1s in all {} bits, check bits included.", words[0].len()),
                    format!("From the top: {}.", listed(words.iter().map(Bits::weight))),
                )
            })
            .column("word", || words)
            .carried()
            .effort(effort)
            .row_working(|row| {
                format!("{} has {}.", words[row], counted(words[row].weight(), "one"))
            })
            .row_slip(Slip::CountedAgreements.by("count the 0s"), |above| {
                words.get(above.len()).map(|word| word.len() - word.weight())
            })
            .pinned(|| Some("Take the words in the order of your list.".into()))
            .headers(|| ["weight"])
            .ask();
        work.remember_rows(self.weights, &Count, &weights);
        weights
    }
}

pub struct Listing {
    names: Names,
    words: Vec<Bits>,
    /// How the words are found, and the words whose sums they are. `None` if the problem lists
    /// them.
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
        (words.len() <= MOST_GIVEN).then_some(Self { names: CODEBOOK, words, source })
    }

    pub fn of_dual(code: &BlockCode) -> Option<Self> {
        let basis = code.linear().parity_check.clone();
        let method =
            format!("Find H, and add its {} in every combination.", counted(basis.height(), "row"));
        Some(Self { names: DUAL, words: codewords(&basis)?, source: Some((method, basis)) })
    }

    /// Asks for the words and their weights, unless an earlier part has.
    pub fn ask(&self, work: &mut Work) -> Weighed {
        let format = Word::new(self.words[0].len());
        let words = work
            .recall_rows(self.names.words, &format)
            .unwrap_or_else(|| self.ask_words(work, &format));
        let weights = work
            .recall_rows(self.names.weights, &Count)
            .unwrap_or_else(|| self.names.ask_weights(work, &words, Effort::Line));
        Weighed(words.into_iter().zip(weights).collect())
    }

    fn ask_words(&self, work: &mut Work, format: &Word) -> Vec<Bits> {
        let Some((method, basis)) = &self.source else { return self.words.clone() };
        let sum =
            |row| Product::of_rows(&Bits::from_number(row, basis.height()), "the basis", basis);

        let words = work
            .table(self.names.words, format.clone(), self.words.clone())
            .shares(self.names.words, ())
            .row_working(|row| sum(row).working())
            .breaks_down(|row| sum(row).piece())
            .wording(|| {
                let prompt = format!("List every {}, in any order.", self.names.noun);
                Wording::new(self.names.words.replace('-', " "), prompt).hints(
                    "A linear code holds the all-zero word and every sum of its basis words.",
                    method,
                    format!("The words are zero and all the sums of {}.", listed(basis.rows())),
                )
            })
            .row_test(|_, word, above| match word {
                _ if !self.words.contains(word) => Err(format!(
                    "Every {} is a sum of the basis words, and no sum of them gives that.",
                    self.names.noun
                )),
                _ if above.contains(word) => Err("That word is listed already.".into()),
                _ => Ok(()),
            })
            .pinned(|| {
                Some(format!(
                    "Count in binary from 0, and for each number add the words of {} that its 1s \
                     pick.",
                    listed(basis.rows())
                ))
            })
            .completed_by(|rows| {
                rows.iter()
                    .chain(self.words.iter().filter(|word| !rows.contains(word)))
                    .cloned()
                    .collect()
            })
            .ask();
        self.names.remember_words(work, &words);
        words
    }
}

fn method(code: &BlockCode) -> String {
    let k = code.k;
    let size = 1usize << code.k;
    let x = code.convention.variable;

    match code.origin {
        Origin::Polynomial(..) => format!(
            "Write g({x}) as a word of {} bits in each of the {k} places where it fits. Add these \
             in every combination.",
            code.n
        ),
        Origin::ParityCheck => {
            format!(
                "Choose the message bits in all {size} ways. Set the other bits so that each row \
                 of H checks."
            )
        }
        Origin::Generator | Origin::BothMatrices => {
            format!(
                "Add the {} of G in every combination.",
                counted(k, code.convention.vector_name())
            )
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
