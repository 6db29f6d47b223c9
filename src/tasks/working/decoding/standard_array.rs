//! Building a standard array, and decoding by finding a word in it.

use super::correction::{Decoding, Finding};
use super::syndrome;
use crate::algebra::{Bits, Matrix};
use crate::codes::cosets::{array_leaders, codewords, coset, locate, standard_array};
use crate::given::{Given, Origin, Result};
use crate::notation::text::{counted, join, listed};
use crate::step::format::{Packed, Word};
use crate::step::{Describe, Exhibit, Table, Wording, Work};
use crate::tasks::working::linear::checks::Checks;
use crate::tasks::working::linear::listing::CODEBOOK;
use crate::tasks::working::product::Product;
use crate::tasks::working::xor;

const KEY: &str = "standard array";

/// The solver's array, by its top row and its first column.
pub struct Array {
    checks: Checks,
    top: Vec<Bits>,
    leaders: Vec<Bits>,
}

fn zero_first(mut words: Vec<Bits>) -> Vec<Bits> {
    words.sort_by_key(|word| !word.is_zero());
    words
}

fn joined(words: &[Bits]) -> Bits {
    words.iter().flat_map(Bits::iter).collect()
}

/// `chosen`, and then each of `rest` that is not like one of them.
fn continued(chosen: &[Bits], rest: &[Bits], is_like: impl Fn(&Bits, &Bits) -> bool) -> Vec<Bits> {
    let unused = rest.iter().filter(|word| !chosen.iter().any(|other| is_like(word, other)));
    chosen.iter().chain(unused).take(rest.len()).cloned().collect()
}

impl Array {
    /// `instead` is what to ask for if the array is too large.
    pub fn new(given: &Given, checks: Checks, instead: &str) -> Result<Self> {
        let code = &checks.code;
        given.table_fits(1 << code.checks().min(16), code.n << code.k.min(16), instead)?;
        let top = match &code.origin {
            Origin::Codewords(words) => zero_first(words.clone()),
            _ => codewords(&code.linear().generator).unwrap_or_default(),
        };
        let leaders = array_leaders(&checks.matrix()).unwrap_or_default();
        Ok(Self { checks, top, leaders })
    }

    fn words(&self, row: &Bits) -> Vec<Bits> {
        let n = self.checks.code.n;
        (0..row.len() / n).map(|place| row.slice(place * n..(place + 1) * n)).collect()
    }

    fn packed(&self) -> Packed {
        Packed { width: self.checks.code.n * self.top.len() }
    }

    fn share_coset(&self, word: &Bits, other: &Bits) -> bool {
        self.checks.syndrome(&(word ^ other)).is_zero()
    }

    /// Whether `leader` may lead row `index`, below the rows that begin with `above`.
    fn judge_leader(
        &self,
        index: usize,
        leader: &Bits,
        above: &[Bits],
    ) -> std::result::Result<(), String> {
        let is_lighter =
            |other: &Bits| other.weight() < leader.weight() && self.share_coset(leader, other);
        if index == 0 && !leader.is_zero() {
            Err("The top row is the code itself, led by the all-zero word.".into())
        } else if let Some(other) = above.iter().find(|other| self.share_coset(leader, other)) {
            Err(format!("{leader} is in the array already, in the row of {other}."))
        } else if index > 0 && self.checks.syndrome(leader).is_zero() {
            Err(format!("{leader} is a codeword, so it belongs in the top row."))
        } else if self.leaders.iter().any(is_lighter) {
            Err(format!("The coset of {leader} holds a word with fewer 1s, which must lead it."))
        } else {
            Ok(())
        }
    }

    pub fn ask_top(&self, work: &mut Work) -> Vec<Bits> {
        let code = &self.checks.code;
        if matches!(code.origin, Origin::Codewords(_)) {
            return self.top.clone();
        }
        let sum = |row| {
            Product::of_rows(&Bits::from_number(row, code.k), "the basis", &code.linear().generator)
        };

        let rows = work
            .table("codewords", Word::new(code.n), self.top.clone())
            .headers(|| ["codeword"])
            .shares(CODEBOOK.words, ())
            .row_working(|row| sum(row).working())
            .breaks_down(|row| sum(row).piece())
            .wording(|| {
                let vector = code.convention.vector_name();
                let basis = listed(code.linear().generator.rows());
                Wording::new(
                    "codewords",
                    "List the codewords, in any order. They make the top row.",
                )
                .hints(
                    format!(
                        "The codewords are all the sums of {vector}s of G, with the all-zero word \
                         among them."
                    ),
                    format!("Encode each of the {}.", counted(self.top.len(), "message")),
                    format!("The codewords are the zero word and every sum of {basis}."),
                )
            })
            .row_test(|_, word, above| match above.contains(word) {
                true => Err("That word is listed already.".into()),
                false if self.checks.syndrome(word).is_zero() => Ok(()),
                false => Err(format!(
                    "A codeword has a zero syndrome, and this word's is {}.",
                    self.checks.syndrome(word)
                )),
            })
            .pinned(|| Some("Encode the messages in order, from all zeros to all ones.".into()))
            .completed_by(|chosen| continued(chosen, &self.top, Bits::eq))
            .ask();
        zero_first(rows)
    }

    pub fn ask_leaders(&self, work: &mut Work, top: &[Bits]) -> Vec<Bits> {
        let is_given = matches!(self.checks.code.origin, Origin::Codewords(_));
        work.table("leaders", Word::new(self.checks.code.n).pattern(), self.leaders.clone())
            .operand_column("row", || 1..=self.leaders.len())
            .headers(|| ["leader"])
            .shares("coset leaders", ())
            .row_working(|row| match row {
                0 => "The top row is the code itself, so the all-zero word leads it.".into(),
                _ => format!(
                    "{} is in no row above, and no word that is left has fewer 1s.",
                    self.leaders[row]
                ),
            })
            .wording(|| {
                Wording::new(
                    "leaders",
                    "Choose a leader for each row, starting with the all-zero word.",
                )
                .hints(
                    "Each leader is a word with the fewest 1s that is in no earlier row.",
                    format!(
                        "Try the {} first, then pairs. A word is used up if it is an earlier \
                         leader plus a codeword.",
                        counted(self.checks.code.n, "single error")
                    ),
                    "Take the lightest words in turn, and skip any that is an earlier leader plus \
                     a codeword. Where words tie, any will do.",
                )
            })
            .recalls(|| (!is_given).then(|| Exhibit::Text(format!("Top row: {}", join(top, " ")))))
            .row_test(|index, leader, above| self.judge_leader(index, leader, above))
            .pinned(|| {
                Some(
                    "Take lighter words first, and of those the one whose 1s come first from the \
                     left."
                        .into(),
                )
            })
            .completed_by(|chosen| continued(chosen, &self.leaders, |a, b| self.share_coset(a, b)))
            .ask()
    }

    fn judge_row(
        &self,
        index: usize,
        row: &Bits,
        above: &[Bits],
    ) -> std::result::Result<(), String> {
        let words = self.words(row);
        let n = self.checks.code.n;
        let leaders: Vec<Bits> = above.iter().map(|row| row.slice(0..n)).collect();
        self.judge_leader(index, &words[0], &leaders)?;
        let top = above.first().filter(|_| leaders[0].is_zero()).map(|top| self.words(top));

        for (place, word) in words.iter().enumerate() {
            let fault = match &top {
                Some(top) if *word != &words[0] ^ &top[place] => {
                    "is not the leader plus the codeword above it"
                }
                _ if !self.share_coset(word, &words[0]) && index == 0 => "is not a codeword",
                _ if !self.share_coset(word, &words[0]) => "is not the leader plus a codeword",
                _ if words[..place].contains(word) => "is in this row already",
                _ => continue,
            };
            return Err(format!("Word {} {fault}.", place + 1));
        }
        Ok(())
    }

    pub fn ask_rows(&self, work: &mut Work, top: &[Bits], leaders: &[Bits]) {
        let n = self.checks.code.n;
        let rows_of = |leaders: &[Bits], top: &[Bits]| -> Vec<Bits> {
            standard_array(leaders, top).iter().map(|row| joined(row)).collect()
        };

        let rows = work
            .table("array", Word::grouped(vec![n; top.len()]), rows_of(leaders, top))
            .result()
            .row_working(|row| {
                format!(
                    "Add {} to each of {}. That gives {}.",
                    leaders[row],
                    listed(top),
                    listed(coset(&leaders[row], top))
                )
            })
            .breaks_down(|row| xor::piece(vec![leaders[row].clone(), top.last()?.clone()]))
            .wording(|| {
                let leader = &leaders[leaders.len() - 1];
                let head = &top[1];
                Wording::new(
                    "array",
                    "Fill in the array: a row for each leader, with the leader first.",
                )
                .hints(
                    "Each word is the leader of its row plus the codeword at the top of its \
                     column.",
                    format!(
                        "Copy the codewords into the top row. For the next, add {} to each of \
                         them.",
                        leaders[1]
                    ),
                    format!(
                        "Add each leader to every codeword. Under {head}, the last row has \
                         {leader} ⊕ {head} = {}.",
                        leader ^ head
                    ),
                )
            })
            .recalls(|| {
                [format!("Top row: {}", join(top, " ")), format!("Leaders: {}", join(leaders, " "))]
                    .map(Exhibit::Text)
            })
            .row_test(|index, row, above| self.judge_row(index, row, above))
            .pinned(|| Some("Keep the codewords and the leaders in the order above.".into()))
            .completed_by(|chosen| {
                let used: Vec<Bits> = chosen.iter().map(|row| row.slice(0..n)).collect();
                rows_of(
                    &continued(&used, leaders, |a, b| self.share_coset(a, b)),
                    &self.words(&chosen[0]),
                )
            })
            .ask();
        work.remember(KEY, &self.packed(), &Matrix::new(self.packed().width, rows));
    }

    /// Decodes in the student's own array if an earlier part built it, and otherwise in the
    /// solver's.
    pub fn decode(&self, work: &mut Work, decoding: &Decoding) {
        let checks = decoding.checks.ask(work);
        let received = &decoding.received;
        syndrome::ask(work, &checks, received);
        let built = work.recall(KEY, &self.packed());
        let rows = built
            .map(|array| array.rows().iter().map(|row| self.words(row)).collect::<Vec<_>>())
            .filter(|rows| locate(rows, received).is_some())
            .unwrap_or_else(|| standard_array(&self.leaders, &self.top));
        let (row, column) = locate(&rows, received).unwrap_or_default();
        let leader = &rows[row][0];
        let leaders = if decoding.leaders.contains(leader) {
            decoding.leaders.clone()
        } else {
            vec![leader.clone()]
        };
        let finding = Finding { checks: &self.checks, leaders, error: Some(leader.clone()) };

        let wording = || {
            Wording::new(
                "error",
                "Find r in the standard array. Which error pattern does that give?",
            )
            .unaided("Which error pattern does the standard array give?")
            .hints(
                "All the words of a row have the same syndrome, and the leader is the likeliest \
                 error among them.",
                format!("Look for {received}, and go along its row to the first column."),
                format!(
                    "{received} is word {} of the row {}. Its leader is e = {leader}.{}",
                    column + 1,
                    join(coset(leader, &rows[0]), " "),
                    finding.tie_note()
                ),
            )
        };

        decoding.correct(work, &finding, wording, |is_found| {
            let table =
                Table::new(&[], rows.iter().map(|row| row.iter().map(Bits::to_string).collect()));
            vec![Table { lit: Vec::from_iter(is_found.then_some((row, column))), ..table }.into()]
        });
    }
}
