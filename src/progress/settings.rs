//! What the student chooses once: their course's conventions and syllabus, the day of their exam,
//! and the time that they have.

use std::collections::BTreeMap;

use chrono::NaiveDate;

use super::store::rows;
use super::{Store, Syllabus, Time};
use crate::given::LAYOUTS;
use crate::notation::Convention;
use crate::problem::convention::{ORDERS, VECTORS, named, read_letter};

const MOST_HOURS: f64 = 1000.0;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Settings {
    /// `None` until the student chooses.
    pub convention: Option<Convention>,
    pub exam_date: Option<NaiveDate>,
    pub syllabus: Syllabus,
    pub budget: Option<Budget>,
    /// Whether the student has ever saved a syllabus.
    pub has_plan: bool,
}

/// The time that a student said they had for study.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Budget {
    pub minutes: u32,
    /// When they said so, in seconds since 1970.
    pub since: i64,
}

impl Budget {
    /// Reads a number of hours. Nothing, or `none`, means that there is no limit.
    pub fn read(text: &str, now: Time) -> Result<Option<Self>, String> {
        let text = text.trim().to_lowercase();
        if text.is_empty() || text == "none" {
            return Ok(None);
        }

        let number = ["hours", "hour", "h"].iter().find_map(|unit| text.strip_suffix(unit));
        match number.unwrap_or(&text).trim().parse::<f64>() {
            Ok(hours) if hours > 0.0 && hours <= MOST_HOURS => {
                // A hair is added, since 60 times a decimal can fall just short of a whole number.
                Ok(Some(Self { minutes: (hours * 60.0 + 1e-6) as u32, since: now.timestamp() }))
            }
            _ => Err(format!("the hours must be a number above 0 and up to {MOST_HOURS}")),
        }
    }

    fn from_words(words: &str) -> Option<Self> {
        let (minutes, since) = words.split_once(' ')?;
        Some(Self { minutes: minutes.parse().ok()?, since: since.parse().ok()? })
    }
}

impl Store {
    pub fn settings(&self) -> Settings {
        let sql = "SELECT name, value FROM settings";
        let saved: BTreeMap<String, String> =
            self.read(|database| rows(database, sql, [], |row| Ok((row.get(0)?, row.get(1)?))));
        Settings {
            convention: saved.get("convention").and_then(|words| convention_from_words(words)),
            exam_date: saved.get("exam-date").and_then(|date| date.parse().ok()),
            syllabus: saved
                .get("syllabus")
                .map(|words| Syllabus::from_words(words))
                .unwrap_or_default(),
            budget: saved.get("budget").and_then(|words| Budget::from_words(words)),
            has_plan: saved.contains_key("syllabus"),
        }
    }

    pub fn set_convention(&self, convention: Convention) {
        self.set("convention", &convention_words(convention));
    }

    pub fn set_exam_date(&self, date: Option<NaiveDate>) {
        self.set("exam-date", &date.map(|date| date.to_string()).unwrap_or_default());
    }

    pub fn set_plan(&self, settings: &Settings) {
        let budget = settings.budget.map(|Budget { minutes, since }| format!("{minutes} {since}"));
        self.set("syllabus", &settings.syllabus.words());
        self.set("budget", &budget.unwrap_or_default());
        self.set_exam_date(settings.exam_date);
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
