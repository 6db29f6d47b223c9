//! What the student chooses once: their course's conventions, and the day of their exam.

use std::collections::BTreeMap;

use chrono::NaiveDate;

use super::Store;
use super::store::rows;
use crate::given::LAYOUTS;
use crate::notation::Convention;
use crate::problem::convention::{ORDERS, VECTORS, named, read_letter};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Settings {
    /// `None` until the student has been asked.
    pub convention: Option<Convention>,
    pub exam_date: Option<NaiveDate>,
}

impl Store {
    pub fn settings(&self) -> Settings {
        let sql = "SELECT name, value FROM settings";
        let saved: BTreeMap<String, String> =
            self.read(|database| rows(database, sql, [], |row| Ok((row.get(0)?, row.get(1)?))));
        Settings {
            convention: saved.get("convention").and_then(|words| convention_from_words(words)),
            exam_date: saved.get("exam-date").and_then(|date| date.parse().ok()),
        }
    }

    pub fn set_convention(&self, convention: Convention) {
        self.set("convention", &convention_words(convention));
    }

    pub fn set_exam_date(&self, date: Option<NaiveDate>) {
        self.set("exam-date", &date.map(|date| date.to_string()).unwrap_or_default());
    }

    fn set(&self, name: &str, value: &str) {
        self.write(|database| {
            database.execute("REPLACE INTO settings VALUES (?, ?)", [name, value])
        });
    }
}

impl Settings {
    /// Reads the day of an exam. Nothing, or `none`, means that there is no exam.
    pub fn read_exam_date(text: &str, today: NaiveDate) -> Result<Option<NaiveDate>, String> {
        let text = text.trim();
        if text.is_empty() || text.eq_ignore_ascii_case("none") {
            return Ok(None);
        }
        // A short first number may be a day or a month, and is never guessed at.
        let has_year_first = text.bytes().take_while(u8::is_ascii_digit).count() == 4;
        match text.replace(['/', '.', ' '], "-").parse().ok().filter(|_| has_year_first) {
            Some(date) if date < today => {
                Err(format!("{date} has passed; give a day from {today} on"))
            }
            Some(date) => Ok(Some(date)),
            None => {
                Err(format!("that is not a date; write the year, month and day, as in {today}"))
            }
        }
    }
}

/// As in "high-first message-first rows x".
pub fn convention_words(convention: Convention) -> String {
    named(convention).map(|(_, word)| word).join(" ")
}

pub fn convention_from_words(words: &str) -> Option<Convention> {
    fn value<T: Copy>(names: &[(&str, T)], word: &str) -> Option<T> {
        names.iter().find(|(name, _)| *name == word).map(|(_, value)| *value)
    }
    let mut words = words.split(' ');
    Some(Convention {
        order: value(&ORDERS, words.next()?)?,
        message_side: value(&LAYOUTS, words.next()?)?,
        vectors: value(&VECTORS, words.next()?)?,
        variable: read_letter(words.next()?).ok()?,
    })
}
