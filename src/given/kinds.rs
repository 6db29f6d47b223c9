//! The kinds of code that an author may write.

use super::code_keys::{dimension, length, lone_faults};
use super::{Code, Node, channels, sources};
use super::{
    Fields, Refusal, Result, StatedCode, both, matrix_codes, named_codes, polynomial_codes,
};
use crate::notation::Convention;
use crate::notation::text::join;

pub struct Kind {
    pub name: &'static str,
    /// Its keys, besides `kind`, `n` and `k`.
    pub keys: &'static [&'static str],
    read: fn(&Fields, Convention) -> Result<StatedCode>,
}

pub const KINDS: &[Kind] = &[
    Kind {
        name: "linear",
        keys: &[
            "generator",
            "parity-check",
            "parity",
            "codewords",
            "equations",
            "spanned-by",
            "field",
        ],
        read: matrix_codes::linear,
    },
    Kind { name: "words", keys: &["codewords", "field"], read: matrix_codes::words },
    Kind {
        name: "cyclic",
        keys: &["generator", "check-polynomial", "layout", "field"],
        read: polynomial_codes::cyclic,
    },
    Kind { name: "polynomial", keys: &["generator"], read: polynomial_codes::polynomial },
    Kind { name: "crc", keys: &["generator"], read: polynomial_codes::polynomial },
    Kind {
        name: "hamming",
        keys: &["first-bit", "parity", "extended", "field"],
        read: named_codes::hamming,
    },
    Kind { name: "repetition", keys: &["field"], read: named_codes::repetition },
    Kind {
        name: "golay",
        keys: &["generator", "extended", "layout"],
        read: polynomial_codes::golay,
    },
    Kind { name: "bch", keys: &["t", "primitive", "layout"], read: super::field_codes::bch },
    Kind {
        name: "reed-solomon",
        keys: &["t", "primitive", "first-root"],
        read: super::field_codes::reed_solomon,
    },
    Kind {
        name: "convolutional",
        keys: &["generators", "octal", "constraint-length", "puncture"],
        read: super::convolutional::read,
    },
    Kind { name: "reed-muller", keys: &["r", "m"], read: named_codes::reed_muller },
    Kind { name: "ldpc", keys: &["parity-check"], read: named_codes::ldpc },
    Kind { name: "source", keys: sources::KEYS, read: sources::read },
    Kind {
        name: "channel",
        keys: &["joint", "transitions", "input", "rows"],
        read: channels::tabled,
    },
    Kind { name: "bsc", keys: &["p", "input"], read: channels::symmetric },
    Kind { name: "bec", keys: &["p", "input"], read: channels::erasure },
    Kind { name: "gaussian", keys: &["bandwidth", "snr", "snr-db"], read: channels::gaussian },
];

impl Kind {
    /// The key of a problem under which it is written.
    pub fn section(&self) -> &'static str {
        match self.name {
            "source" => "source",
            "channel" | "bsc" | "bec" | "gaussian" => "channel",
            _ => "code",
        }
    }
}

/// What is written under `source` or `channel`, as a code of that kind.
pub fn with_section(section: &str, node: Node) -> Node {
    let fields =
        Fields::of(&node, "").ok().filter(|fields| !node.is_random() && !fields.has("kind"));
    match fields {
        Some(fields) if section != "code" => {
            Node { at: node.at, ..fields.with("kind", section).into() }
        }
        _ => node,
    }
}

/// The reverse of [`with_section`].
pub fn section_of(node: &Node) -> (&'static str, Node) {
    let Ok(mut fields) = Fields::of(node, "") else { return ("code", node.clone()) };
    match kind_of(&fields) {
        Ok(kind) if kind.name == kind.section() => {
            fields.take("kind");
            (kind.name, fields.into())
        }
        kind => (kind.map_or("code", Kind::section), node.clone()),
    }
}

pub(super) fn kind_of(fields: &Fields) -> Result<&'static Kind> {
    let names: Vec<(&str, &Kind)> = KINDS.iter().map(|kind| (kind.name, kind)).collect();
    fields.choice("kind", &names)?.ok_or_else(|| {
        let help = format!(
            "add it, as one of: {}",
            join(KINDS.iter().filter(|kind| kind.section() == "code").map(|kind| kind.name), ", ")
        );
        Refusal::new(&fields.at, "`kind` is missing", help)
    })
}

pub fn read_code(fields: &Fields, convention: Convention) -> Result<StatedCode> {
    let kind = kind_of(fields)?;
    let known = [&["kind", "n", "k"], kind.keys].concat();
    let stated = fields.read_known(&known, || {
        if let Some(field) = fields.small_field()?.filter(|_| kind.keys.contains(&"field")) {
            return super::symbol_codes::read(kind.name, field, fields, convention);
        }
        Ok(both((kind.read)(fields, convention), lone_faults(fields, kind.keys))?.0)
    })?;

    check_size(fields, &stated.code, convention)?;
    Ok(stated)
}

/// Refuses an `n` or a `k` that the code does not have.
fn check_size(fields: &Fields, code: &Code, convention: Convention) -> Result<()> {
    let stated_n = length(fields)?;
    let stated_k = dimension(fields)?;
    let Some((n, k)) = code.size() else { return Ok(()) };

    for (key, stated, found) in [("n", stated_n, n), ("k", stated_k, k)] {
        let Some(stated) = stated.filter(|&stated| stated != found) else { continue };
        let reason = match code.generator_polynomial() {
            Some(generator) if key == "k" => {
                let quoted = polynomial_codes::quoted(generator, convention);
                format!("g(x) = {quoted} has degree {}, so n = {n} gives", generator.degree())
            }
            _ => "this code has".into(),
        };
        let cause = format!("{reason} {key} = {found}, not {stated}");
        return Err(fields.refuse(key, cause, format!("write {key}: {found}, or leave {key} out")));
    }
    Ok(())
}
