//! What is odd about a problem, though it can be used.

use super::variant::{is_open, is_template};
use super::{Instance, Part, Problem};
use crate::codes::monitor::Monitor;
use crate::given::{Code, Fields, Node, Refusal, Value, random_code};
use crate::notation::text::{counted, keyword};
use crate::notation::{read_bits, read_whole_number, read_yes_no};
use crate::tasks::draw;

/// A limit that changes none of these variants is taken to change none.
const TRIAL_SEEDS: std::ops::RangeInclusive<u64> = 1..=6;

impl Problem {
    /// Every warning about this problem, of which `instance` is a variant.
    pub fn warnings(&self, instance: &Instance, monitor: &Monitor) -> Vec<Refusal> {
        [self.variant_warnings(instance, monitor), self.ignored_limits(monitor)].concat()
    }

    /// The warnings that depend on the variant.
    pub fn variant_warnings(&self, instance: &Instance, monitor: &Monitor) -> Vec<Refusal> {
        let Some(stated) = &instance.code else { return Vec::new() };
        let too_many =
            self.parts.iter().filter_map(|part| too_many_errors(part, &stated.code, monitor));
        stated.warnings.iter().cloned().chain(too_many).collect()
    }

    /// A warning for each limit on something `random` that makes no difference to the rolls.
    pub fn ignored_limits(&self, monitor: &Monitor) -> Vec<Refusal> {
        if !self.is_random() {
            return Vec::new();
        }

        let mut warnings = self.ignored_in(Scope::Code, monitor);
        let bare = Problem { parts: Vec::new(), ..self.clone() };
        for part in self.parts.iter().filter(|part| may_have_limits(part)) {
            let alone = Problem { parts: vec![part.clone()], ..bare.clone() };
            warnings.extend(alone.ignored_in(Scope::Parts, monitor));
        }
        warnings
    }

    fn ignored_in(&self, scope: Scope, monitor: &Monitor) -> Vec<Refusal> {
        let mut copy = self.clone();
        let mut warnings = Vec::new();
        for (index, limit) in copy.limits(scope).into_iter().enumerate() {
            let with = |value: &String| {
                let mut changed = self.clone();
                changed.limits(scope)[index].value.value = Value::Text(value.clone());
                changed
            };
            let others: Vec<Problem> = limit.neighbours().iter().map(with).collect();
            let is_ignored_by = |seed| {
                let Ok(own) = self.rolled(seed, monitor) else { return false };
                let is_same = |other: &Problem| {
                    other
                        .rolled(seed, monitor)
                        .is_ok_and(|other| other.fingerprint() == own.fingerprint())
                };
                others.iter().all(is_same) && !limit.is_met_by(&own)
            };

            if !others.is_empty() && TRIAL_SEEDS.clone().all(is_ignored_by) {
                let cause = format!("the limit `{}` on `{}` is ignored", limit.name, limit.owner);
                warnings.push(Refusal::new(&limit.value.at, cause, limit.advice()));
            }
        }
        warnings
    }

    fn limits(&mut self, scope: Scope) -> Vec<Limit<'_>> {
        let mut found = Vec::new();
        if scope == Scope::Code {
            if let Some(code) = self.code.as_mut().filter(|code| is_template(code)) {
                collect_limits("code", code, &mut found);
            }
            return found;
        }
        for field in self.parts.iter_mut().flat_map(|part| &mut part.givens.entries) {
            if is_open(&field.key, &field.value) {
                collect_limits(&field.key, &mut field.value, &mut found);
            }
        }
        found
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Scope {
    Code,
    Parts,
}

/// A limit as an author wrote it.
struct Limit<'a> {
    /// `code`, or the key of a given.
    owner: String,
    name: String,
    value: &'a mut Node,
}

fn may_have_limits(part: &Part) -> bool {
    part.givens.entries.iter().any(|field| matches!(field.value.value, Value::Map(_)))
}

fn collect_limits<'a>(owner: &str, node: &'a mut Node, found: &mut Vec<Limit<'a>>) {
    let Value::Map(pairs) = &mut node.value else { return };
    for (key, value) in pairs {
        let name = keyword(&key.text());
        if draw::LIMITS.iter().chain(&random_code::LIMITS).any(|limit| *limit == name) {
            found.push(Limit { owner: owner.into(), name, value });
        } else {
            collect_limits(owner, value, found);
        }
    }
}

impl Limit<'_> {
    fn number(&self) -> Option<usize> {
        read_whole_number(&self.value.text()).ok().map(|number| number as usize)
    }

    /// Other values, one of which changes the rolls if the limit is heeded.
    fn neighbours(&self) -> Vec<String> {
        let numbers = match (self.name.as_str(), self.number()) {
            // A code is systematic unless it is asked not to be.
            ("systematic", _) if read_yes_no(&self.value.text()) == Ok(false) => {
                return vec!["yes".into()];
            }
            ("level", Some(_)) => vec![1, 2, 3],
            (_, Some(number)) => vec![number.saturating_sub(1).max(1), number.saturating_add(1)],
            (_, None) => Vec::new(),
        };
        numbers.iter().map(usize::to_string).collect()
    }

    /// Whether the roll keeps to the limit anyway, as when `length` repeats the code's k.
    fn is_met_by(&self, rolled: &Problem) -> bool {
        let value = match self.owner.as_str() {
            "code" => {
                let code = rolled.code.as_ref().and_then(|code| Fields::of(code, "").ok());
                code.and_then(|code| code.get("generator").map(Node::text))
            }
            key => rolled.parts.first().and_then(|part| part.givens.get(key).map(Node::text)),
        };
        let Some(text) = value else { return false };

        let size = match self.name.as_str() {
            "length" => {
                Some(read_bits(&text).map_or(text.split_whitespace().count(), |bits| bits.len()))
            }
            "degree" => rolled.convention.read_poly(&text).ok().map(|poly| poly.degree()),
            _ => None,
        };
        size.is_some() && size == self.number()
    }

    fn advice(&self) -> &'static str {
        match self.name.as_str() {
            "errors" => "remove it: it fixes the errors of a received word, up to its length",
            "length" => "remove it: it fixes a word whose length the code leaves open",
            "degree" => "remove it: n and k overrule it, and a part heeds only its first `degree`",
            "systematic" => "remove it: it only bears on generator: random",
            _ => "remove it: the other keys leave it nothing to choose",
        }
    }
}

/// A warning for a word to decode that is rolled with more errors than the code corrects.
fn too_many_errors(part: &Part, code: &Code, monitor: &Monitor) -> Option<Refusal> {
    let received = part.givens.get("received").filter(|_| part.task == "decode")?;
    let limits = received.limits().ok()?;
    let errors = limits.count("errors", 0..=usize::MAX).ok()??;
    let corrects = code.corrects(monitor)?;

    // Noticing a double error is what SEC-DED is for.
    let hamming = code.block().and_then(|code| code.hamming());
    let is_noticed = errors == 2 && hamming.is_some_and(|code| code.extended.is_some());
    if errors <= corrects || is_noticed {
        return None;
    }
    let cause = format!(
        "the word has {}, but this code is only sure to correct {corrects}",
        counted(errors, "error")
    );
    let help = "decoding may not give the word that was sent: lower `errors`, unless that is meant";
    Some(limits.refuse("errors", cause, help))
}
