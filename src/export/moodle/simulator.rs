//! Moodle's rules for reading a Cloze question and marking it, for the tests.

use quick_xml::Reader;
use quick_xml::escape::unescape;
use quick_xml::events::Event;

const KINDS: [&str; 4] = ["SHORTANSWER", "NUMERICAL", "MULTICHOICE_V", "MULTIRESPONSE"];

pub struct Field {
    pub weight: usize,
    pub kind: &'static str,
    pub answers: Vec<Answer>,
}

pub struct Answer {
    pub text: String,
    pub is_right: bool,
    pub feedback: String,
}

/// The content of each `text` element inside a `parent`. It panics unless the XML is well formed.
pub fn texts(xml: &str, parent: &str) -> Vec<String> {
    let (mut reader, mut texts) = (Reader::from_str(xml), Vec::new());
    let mut is_inside = false;
    loop {
        match reader.read_event().unwrap() {
            Event::Start(tag) if tag.name().as_ref() == "text" && is_inside => {
                let start = reader.buffer_position() as usize;
                reader.read_to_end(tag.name()).unwrap();
                let content =
                    xml[start..reader.buffer_position() as usize].strip_suffix("</text>").unwrap();
                let literal =
                    content.strip_prefix("<![CDATA[").map(|rest| rest.strip_suffix("]]>").unwrap());
                texts.push(
                    literal.map_or_else(|| unescape(content).unwrap().into_owned(), str::to_owned),
                );
            }
            Event::Start(tag) => is_inside = tag.name().as_ref() == parent,
            Event::Eof => return texts,
            _ => {}
        }
    }
}

/// The blanks of a question's text, in order.
pub fn fields(html: &str) -> Vec<Field> {
    let field = |(start, _)| {
        let (weight, rest) = html[start + 1..].split_once(':')?;
        let kind = KINDS.into_iter().find(|kind| rest.starts_with(&format!("{kind}:")))?;
        Some(Field {
            weight: weight.parse().ok()?,
            kind,
            answers: answers(&rest[kind.len() + 1..]),
        })
    };
    html.match_indices('{').map(|brace| field(brace).expect("a stray brace")).collect()
}

fn answers(mut rest: &str) -> Vec<Answer> {
    // A mark ends a piece unless it follows one of `escapes`.
    let end = |text: &str, marks: &[char], escapes: &[&str]| {
        let mut ends = text.match_indices(marks).map(|(at, _)| at);
        ends.find(|&at| at > 0 && !escapes.iter().any(|escape| text[..at].ends_with(escape)))
            .unwrap()
    };
    let decoded = |text: &str| unescape(text).unwrap().replace("\\}", "}").replace("\\#", "#");
    let mut answers = Vec::new();
    loop {
        let is_right = rest.starts_with('=');
        rest = rest.strip_prefix('=').or(rest.strip_prefix("%0%")).unwrap();
        let (text, after) = rest.split_at(end(rest, &['~', '#', '}'], &["\\", "&", "&amp;"]));
        let (feedback, after) = match after.strip_prefix('#') {
            Some(after) => after.split_at(end(after, &['~', '}'], &["\\"])),
            None => ("", after),
        };
        answers.push(Answer { text: decoded(text), is_right, feedback: decoded(feedback) });
        match after.strip_prefix('~') {
            Some(next) => rest = next,
            None => return answers,
        }
    }
}

impl Field {
    /// The first answer that a typed response matches.
    pub fn matching(&self, response: &str) -> Option<&Answer> {
        self.answers.iter().find(|answer| {
            if self.kind != "NUMERICAL" {
                return is_match(
                    &answer.text.trim().to_lowercase(),
                    &response.trim().to_lowercase(),
                );
            }
            let (value, tolerance) = answer.text.split_once(':').unwrap();
            let [value, tolerance] =
                [value, tolerance].map(|number| number.parse::<f64>().unwrap());
            response
                .parse::<f64>()
                .is_ok_and(|typed| (typed - value).abs() <= tolerance + 1e-14 * value.abs())
        })
    }

    /// Whether the response earns the blank's whole weight. Options are named by their text.
    pub fn accepts(&self, response: &str) -> bool {
        let html = crate::export::html::text;
        match self.kind {
            "MULTICHOICE_V" => {
                self.answers.iter().any(|option| option.is_right && option.text == html(response))
            }
            "MULTIRESPONSE" => {
                let ticked: Vec<String> = response.split("; ").map(html).collect();
                self.answers.iter().all(|option| option.is_right == ticked.contains(&option.text))
            }
            _ => self.matching(response).is_some_and(|answer| answer.is_right),
        }
    }
}

/// `*` stands for any text, and `\*` for a star.
fn is_match(pattern: &str, text: &str) -> bool {
    if let Some(rest) = pattern.strip_prefix('*') {
        return (0..=text.len()).any(|at| text.get(at..).is_some_and(|tail| is_match(rest, tail)));
    }
    let mut symbols =
        pattern.strip_prefix('\\').filter(|rest| rest.starts_with('*')).unwrap_or(pattern).chars();
    match symbols.next() {
        Some(symbol) => {
            text.strip_prefix(symbol).is_some_and(|tail| is_match(symbols.as_str(), tail))
        }
        None => text.is_empty(),
    }
}
