//! Words of bits.

use super::word_reading::{self, Role, RowLabels};
use super::{Format, Polynomial};
use crate::algebra::Bits;
use crate::codes::linear::Side;
use crate::notation::text::counted;
use crate::notation::{Convention, Order, Reading, is_algebraic, read_bits, read_mod_2, spaced};
use crate::step::{Entry, Typed};

/// A word of a known length.
#[derive(Clone, Debug)]
pub struct Word {
    groups: Vec<usize>,
    /// Whether the groups are written with spaces between them, and not only divided in a grid.
    spaced: bool,
    pub(super) polynomial: Option<Convention>,
    reversible: bool,
    pub(super) role: Role,
    /// The end at which numbered bits start, where the problem says.
    pub(super) first: Option<Side>,
    pub(super) labels: RowLabels,
}

impl Word {
    pub fn new(len: usize) -> Self {
        Self {
            groups: vec![len],
            spaced: false,
            polynomial: None,
            reversible: true,
            role: Role::Plain,
            first: None,
            labels: RowLabels::Unknown,
        }
    }

    /// A word written in groups of these sizes, as in `11 10 00`.
    pub fn grouped(groups: Vec<usize>) -> Self {
        Self { groups, spaced: true, ..Self::new(0) }
    }

    /// Divides a grid before cell `at`, as between I and P.
    pub fn divided(self, at: Option<usize>) -> Self {
        match at.filter(|&at| at > 0 && at < self.len()) {
            Some(at) => Self { groups: vec![at, self.len() - at], ..self },
            None => self,
        }
    }

    /// Also reads a polynomial.
    pub fn or_polynomial(self, convention: Convention) -> Self {
        Self { polynomial: Some(convention), ..self.numbered_in(convention.order) }
    }

    /// A remainder or a syndrome, which may have too few or too many zeros at its high end.
    pub fn number(self, order: Order) -> Self {
        Self { role: Role::Number(order), ..self }
    }

    /// A remainder of a division, as bits or as a polynomial.
    pub fn remainder(len: usize, convention: Convention) -> Self {
        Self::new(len).or_polynomial(convention).number(convention.order)
    }

    /// An error pattern, which may be given by its positions, counted from 1 on the left.
    pub fn pattern(self) -> Self {
        let positions = (1..=self.len()).collect();
        self.pattern_at(positions)
    }

    /// An error pattern whose bits, from the left, are at these positions.
    pub fn pattern_at(self, positions: Vec<usize>) -> Self {
        Self { role: Role::Pattern(positions), ..self }
    }

    /// Reads a blank as 0 wherever `open` has a 1.
    pub fn with_blanks(self, open: Bits) -> Self {
        Self { role: Role::Blanks(open), ..self }
    }

    /// The bit that is 1 if a check fails.
    pub fn outcome() -> Self {
        Self { role: Role::Outcome, ..Self::new(1) }
    }

    /// Says which end has the lowest subscript, for bits that are labelled one by one.
    pub fn numbered_from(self, first: Side) -> Self {
        Self { first: Some(first), ..self }
    }

    /// Says that the subscripts of labelled bits are powers, written in this order.
    pub fn numbered_in(self, order: Order) -> Self {
        self.numbered_from(if order == Order::LowFirst { Side::Left } else { Side::Right })
    }

    /// Says how the rows of a table of these words may be labelled.
    pub fn labelled(self, labels: RowLabels) -> Self {
        Self { labels, ..self }
    }

    /// Does not blame the bit order for a word that comes out backwards, where other mistakes are
    /// likelier.
    pub fn one_way(self) -> Self {
        Self { reversible: false, ..self }
    }

    pub(super) fn len(&self) -> usize {
        self.groups.iter().sum()
    }

    /// The index of each group's first bit.
    fn group_starts(&self) -> impl Iterator<Item = usize> {
        self.groups.iter().scan(0, |end, size| Some(std::mem::replace(end, *end + size)))
    }
}

impl Format for Word {
    type Value = Bits;

    fn read(&self, text: &str) -> Reading<Bits> {
        word_reading::read(self, text)
    }

    fn rows(&self, text: &str, wanted: usize) -> Reading<Vec<String>> {
        word_reading::rows(self, text, wanted)
    }

    fn write(&self, word: &Bits) -> String {
        let mut text = word.digits();
        if self.spaced {
            let gaps = self.group_starts().filter(|&start| start > 0 && start < word.len());
            for (inserted, start) in gaps.enumerate() {
                text.insert(start + inserted, ' ');
            }
        }
        text
    }

    fn typed(&self) -> Typed {
        if self.polynomial.is_some() { Typed::BitsOrPolynomial } else { Typed::Bits }
    }

    fn difference(&self, entered: &Bits, right: &Bits) -> String {
        let errors = entered ^ right;
        let first = errors.ones().next().unwrap_or_default();
        let group =
            self.group_starts().position(|start| start > first).unwrap_or(self.groups.len());
        match self.groups.len() {
            _ if right.len() == 1 => "That is not right.".into(),
            2.. if self.spaced => {
                format!("The first mistake is in group {group}, counting from the left.")
            }
            _ => format!("The first mistake is at bit {}, counting from the left.", first + 1),
        }
    }

    fn check_size(&self, word: &Bits) -> Reading<()> {
        let side = match word.len().cmp(&self.len()) {
            std::cmp::Ordering::Equal => return Ok(()),
            std::cmp::Ordering::Less => "few: write every bit, zeros included",
            std::cmp::Ordering::Greater => "many",
        };
        Err(format!("that has {}, which is too {side}", counted(word.len(), "bit")))
    }

    fn reversed(&self, word: &Bits) -> Option<Bits> {
        self.reversible.then(|| word.reversed())
    }

    fn is_reversal(&self, text: &str, entered: &Bits, right: &Bits) -> bool {
        self.reversible && *entered == right.reversed() && !is_algebra(text)
    }

    fn is_trivial(&self, word: &Bits) -> bool {
        word.is_zero()
    }

    fn spellings(&self, word: &Bits) -> Vec<String> {
        let mut spellings = vec![self.write(word), word.to_string(), spaced(word)];
        spellings.dedup();
        if let Some(convention) = self.polynomial.filter(|_| word.len() > 1) {
            let written = Polynomial(convention).spellings(&convention.order.poly(word));
            spellings
                .extend(written.into_iter().filter(|text| is_algebraic(text) || text.len() == 1));
        }
        spellings
    }

    fn entry(&self) -> Entry {
        Entry::Cells(self.groups.clone())
    }

    fn echo(&self, text: &str) -> Reading<String> {
        let word = self.read(text)?;
        Ok(match self.polynomial {
            // Padding to the right length would tell the student what that length is.
            Some(convention) if is_algebra(text) => convention.show(&convention.order.poly(&word)),
            _ => {
                let is_shorthand = matches!(self.role, Role::Blanks(_)) && word.len() == self.len();
                let typed = read_bits(text).ok().filter(|_| !is_shorthand).unwrap_or(word);
                format!("{} ({})", self.write(&typed), counted(typed.len(), "bit"))
            }
        })
    }
}

/// Whether the text is a polynomial, and not bits with words around them.
fn is_algebra(text: &str) -> bool {
    is_algebraic(text) && read_mod_2(text).is_ok()
}
