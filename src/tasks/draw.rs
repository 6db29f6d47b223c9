//! Rolling the givens of one part.

use crate::codes::monitor::Monitor;
use crate::given::{Code, Dice, Fields, Given, Level, Node};
use crate::notation::Convention;

/// The limits that an author may put on a random given, as in `{random: {errors: 2}}`.
pub const LIMITS: [&str; 4] = ["level", "errors", "length", "degree"];

/// It serves drills, "new numbers" and an author's `random` alike. A roll that `prepare` refuses is
/// made again.
pub struct Draw<'a> {
    pub dice: &'a mut Dice,
    pub level: Level,
    pub convention: Convention,
    pub code: Option<&'a Code>,
    pub monitor: &'a Monitor,
    /// The part's keys so far.
    pub fields: Fields,
    /// The author's [`LIMITS`].
    pub limits: Fields,
    /// The part as it was, when new numbers are wanted for it.
    pub previous: Option<&'a Fields>,
    /// A drill, in which options are open too.
    pub is_drill: bool,
}

impl Draw<'_> {
    /// Sets a given or an option, unless the author has fixed it.
    pub fn set(&mut self, key: &str, value: impl Into<Node>) {
        if self.fields.is_random(key) || (self.is_drill && !self.fields.has(key)) {
            self.fields.set(key, value);
        }
    }

    /// The part so far, for reading what is fixed.
    pub fn given(&self) -> Given<'_> {
        Given {
            code: self.code,
            fields: &self.fields,
            convention: self.convention,
            monitor: self.monitor,
        }
    }

    /// The part as it was, for keeping its size.
    pub fn before(&self) -> Option<Given<'_>> {
        self.previous.map(|fields| Given { fields, ..self.given() })
    }

    pub fn limit(&self, name: &str) -> Option<usize> {
        self.limits.count(name, 0..=crate::limits::DEGREE).ok().flatten()
    }

    /// How many bits to roll for `key`: the author's limit, or as many as before, or one of this
    /// level's.
    pub fn length(&mut self, key: &str, by_level: [std::ops::RangeInclusive<usize>; 3]) -> usize {
        let before = self.before().and_then(|given| given.bits(key).ok()).map(|word| word.len());
        self.limit("length")
            .or(before)
            .unwrap_or_else(|| self.dice.within(self.level.of(by_level)))
            .max(1)
    }

    /// The degree to roll for `key`, chosen as [`Self::length`] is.
    pub fn degree(&mut self, key: &str, by_level: [std::ops::RangeInclusive<usize>; 3]) -> usize {
        let before =
            self.before().and_then(|given| given.polynomial(key).ok()).map(|poly| poly.degree());
        self.limit("degree").or(before).unwrap_or_else(|| self.dice.within(self.level.of(by_level)))
    }
}
