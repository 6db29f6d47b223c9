//! The keys of one map, and readers for their values.

use std::collections::HashSet;

use super::{Node, Place, Refusal, Result, Value, nearest};
use crate::limits;
use crate::notation::text::{excerpt, keyword};
use crate::notation::{Reading, read_whole_number, read_yes_no};

/// The most faults that are reported for one map or one value.
pub(super) const MOST_FAULTS: usize = 20;

#[derive(Clone, Debug, Default)]
pub struct Fields {
    pub entries: Vec<Field>,
    pub at: Place,
}

#[derive(Clone, Debug)]
pub struct Field {
    /// In lower case, with `-` for `_`.
    pub key: String,
    pub key_at: Place,
    pub value: Node,
}

impl Fields {
    /// Reads a map. `example` shows what one looks like here.
    pub fn of(node: &Node, example: &str) -> Result<Self> {
        Self::from_node(node.clone(), example)
    }

    pub fn from_node(node: Node, example: &str) -> Result<Self> {
        let Value::Map(pairs) = node.value else {
            return Err(Refusal::not_a_map(&node.at, example));
        };
        let mut seen = HashSet::new();
        let field = |(name, value): (Node, Node)| {
            let key = keyword(&name.text());
            if !seen.insert(key.clone()) {
                return Err(Refusal::repeated_key(&name.at, &key));
            }
            let value = Node { at: value.at.or(name.at.clone()), value: value.value };
            Ok(Field { key, key_at: name.at, value })
        };
        Ok(Self { entries: pairs.into_iter().map(field).collect::<Result<_>>()?, at: node.at })
    }

    pub fn with(mut self, key: &str, value: impl Into<Node>) -> Self {
        self.set(key, value);
        self
    }

    /// Replaces or adds a value. A replaced one keeps its place in the source.
    pub fn set(&mut self, key: &str, value: impl Into<Node>) {
        match self.entries.iter_mut().find(|field| field.key == key) {
            Some(field) => field.value.value = value.into().value,
            None => self.entries.push(Field { key: key.into(), key_at: None, value: value.into() }),
        }
    }

    pub fn take(&mut self, key: &str) -> Option<Node> {
        let index = self.entries.iter().position(|field| field.key == key)?;
        Some(self.entries.remove(index).value).filter(|value| !value.is_blank())
    }

    /// A key with nothing after it counts as left out.
    pub fn get(&self, key: &str) -> Option<&Node> {
        self.entries
            .iter()
            .find(|field| field.key == key)
            .map(|field| &field.value)
            .filter(|value| !value.is_blank())
    }

    pub fn has(&self, key: &str) -> bool {
        self.get(key).is_some()
    }

    pub fn is_random(&self, key: &str) -> bool {
        self.get(key).is_some_and(Node::is_random)
    }

    /// Refuses the keys that are not known.
    pub fn allow(&self, known: &[&str]) -> Result<()> {
        Refusal::any(self.unknown_keys(known).take(MOST_FAULTS))
    }

    /// Refuses unknown keys, together with the faults that `read` finds in the values of the rest.
    pub fn read_known<T>(&self, known: &[&str], read: impl FnOnce() -> Result<T>) -> Result<T> {
        let Err(unknown) = self.allow(known) else { return read() };

        // What is wrong with the map as a whole, such as a missing key, may be the same slip.
        let kind_at = self.get("kind").and_then(|kind| kind.at.clone());
        let is_in_value = |fault: &Refusal| ![&None, &self.at, &kind_at].contains(&&fault.at);
        let others = read().err().into_iter().flat_map(Refusal::each).filter(is_in_value);
        Err(others.fold(unknown, Refusal::and))
    }

    pub fn unknown_keys(&self, known: &[&str]) -> impl Iterator<Item = Refusal> {
        let unknown = self.entries.iter().filter(|field| !known.contains(&field.key.as_str()));
        unknown.map(|field| {
            let refusal = Refusal::unknown(&field.key_at, "key", &field.key, known);
            // Inside braces, YAML takes any stray text for a key with no value.
            let help = match field.value.is_blank() {
                true if field.key.contains(':') => "put a space after the colon".into(),
                true if nearest(&excerpt(&field.key), known).is_none() => {
                    "remove it, or quote text that has a comma".into()
                }
                _ => refusal.help.clone(),
            };
            refusal.with_help(help)
        })
    }

    /// A refusal that points at the value of `key`, or else at the whole map.
    pub fn refuse(&self, key: &str, cause: impl Into<String>, help: impl Into<String>) -> Refusal {
        Refusal::new(&self.get(key).and_then(|node| node.at.clone()), cause, help).or_at(&self.at)
    }

    /// As [`Self::refuse`], for one of the value's `rows`, counted from 0.
    pub fn refuse_row(
        &self,
        key: &str,
        (row, rows): (usize, usize),
        cause: impl Into<String>,
        help: impl Into<String>,
    ) -> Refusal {
        let mut refusal = self.refuse(key, cause, help);
        if let Some(at) = self.get(key).and_then(|node| node.row_at(row, rows)) {
            refusal.at = Some(at);
        }
        refusal
    }

    pub fn missing(&self, key: &str, example: &str) -> Refusal {
        Refusal::new(
            &self.at,
            format!("`{key}` is missing"),
            format!("add it, as in {key}: {example}"),
        )
    }

    /// Reads the value of `key`, if there is one. `example` is a good value, for the message.
    pub fn optional<T>(
        &self,
        key: &str,
        example: &str,
        read: impl FnOnce(&str) -> Reading<T>,
    ) -> Result<Option<T>> {
        let refuse = |why| {
            self.refuse(
                key,
                format!("`{key}` cannot be read: {why}"),
                format!("write it as in {key}: {example}"),
            )
        };
        let read_short = |text: String| match text.len() > limits::VALUE_BYTES {
            true => Err(format!("it is past the limit of {} MiB", limits::VALUE_BYTES >> 20)),
            false => read(&text),
        };
        self.get(key).map(|node| read_short(node.text()).map_err(refuse)).transpose()
    }

    pub fn required<T>(
        &self,
        key: &str,
        example: &str,
        read: impl FnOnce(&str) -> Reading<T>,
    ) -> Result<T> {
        self.optional(key, example, read)?.ok_or_else(|| self.missing(key, example))
    }

    /// A whole number within `range`.
    pub fn count(
        &self,
        key: &str,
        range: std::ops::RangeInclusive<usize>,
    ) -> Result<Option<usize>> {
        let Some(count) =
            self.optional(key, &range.start().max(&3).to_string(), read_whole_number)?
        else {
            return Ok(None);
        };
        let (least, most) = range.into_inner();
        let cause = match count {
            _ if count > most as f64 => format!("`{key}` is past the limit of {most}"),
            _ if count < least as f64 => format!("`{key}` must be at least {least}"),
            _ => return Ok(Some(count as usize)),
        };
        Err(self.refuse(key, cause, format!("use a value from {least} to {most}")))
    }

    /// The one of these keys that is given, if any. Each of them `does` the same, as in "gives the
    /// source".
    pub fn one_of<'a>(&self, keys: &[&'a str], does: &str) -> Result<Option<&'a str>> {
        let mut given = keys.iter().copied().filter(|key| self.has(key));
        match (given.next(), given.next()) {
            (Some(first), Some(second)) => {
                Err(self.refuse(second, format!("`{first}` {does} already"), "keep one of them"))
            }
            (only, _) => Ok(only),
        }
    }

    pub fn yes_no(&self, key: &str) -> Result<Option<bool>> {
        self.optional(key, "yes", read_yes_no)
    }

    /// The value that goes with the keyword written.
    pub fn choice<T: Copy>(&self, key: &str, choices: &[(&str, T)]) -> Result<Option<T>> {
        let Some(node) = self.get(key) else { return Ok(None) };
        let written = keyword(&node.text());
        let names = || choices.iter().map(|(name, _)| *name).collect::<Vec<_>>();
        let found =
            choices.iter().find(|(name, _)| name.replace('-', "") == written.replace('-', ""));
        let unknown = || Refusal::unknown(&node.at, key, &written, &names()).or_at(&self.at);
        found.map(|(_, value)| Some(*value)).ok_or_else(unknown)
    }
}

impl Node {
    /// The limits in `{random: {errors: 2}}`, or in `{random: yes, errors: 2}`.
    pub fn limits(&self) -> Result<Fields> {
        if self.scalar().is_some() {
            return Ok(Fields::default());
        }
        let mut fields = Fields::of(self, "{random: {level: 2}}")?;
        if let Some(inner) = fields.take("random").filter(|inner| inner.scalar().is_none()) {
            fields.entries.extend(Fields::of(&inner, "{random: {level: 2}}")?.entries);
        }
        Ok(fields)
    }
}

impl From<Fields> for Node {
    fn from(fields: Fields) -> Self {
        let pair =
            |field: Field| (Node { value: Value::Text(field.key), at: field.key_at }, field.value);
        Self { value: Value::Map(fields.entries.into_iter().map(pair).collect()), at: fields.at }
    }
}
