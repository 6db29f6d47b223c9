//! Reading a text file in whatever encoding it was saved.

use std::io::{ErrorKind, Read};
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::given::{Refusal, Result};
use crate::limits;
use crate::problem::Source;

pub fn read_source(path: &Path) -> Result<Source> {
    let mut bytes = Vec::new();
    let read = std::fs::File::open(path)
        .and_then(|file| file.take(limits::FILE_BYTES as u64 + 1).read_to_end(&mut bytes));
    read.map_err(|error| {
        let cause = match error.kind() {
            ErrorKind::NotFound => format!("there is no file {}", path.display()),
            _ => format!("cannot read {}: {error}", path.display()),
        };
        Refusal::new(&None, cause, "check the path")
    })?;
    decode(path.display().to_string(), &bytes)
}

pub fn decode(name: String, bytes: &[u8]) -> Result<Source> {
    if bytes.len() > limits::FILE_BYTES {
        let cause = format!("{name} is past the limit of {} MiB", limits::FILE_BYTES >> 20);
        return Err(Refusal::new(&None, cause, "split it into smaller files"));
    }
    let text = match (Encoding::for_bom(bytes), bytes) {
        (Some((encoding, _)), _) if encoding != UTF_8 => encoding.decode(bytes).0,
        (_, [0, 1..=255, ..]) => UTF_16BE.decode(bytes).0,
        (_, [1..=255, 0, ..]) => UTF_16LE.decode(bytes).0,
        _ => std::str::from_utf8(bytes).map_or_else(|_| mixed(bytes).into(), Into::into),
    };
    // Old editors end a file with Ctrl-Z, and a crash may pad it with zeros.
    let text = text.trim_end_matches(['\0', '\u{1a}']);
    if text.contains('\0') || text.starts_with("{\\rtf") || text.starts_with("%PDF") {
        return Err(Refusal::new(
            &None,
            format!("{name} is not a plain text file"),
            "save it as plain text, in UTF-8",
        ));
    }
    Ok(Source::new(name, text))
}

/// Whatever is not UTF-8 is taken as Windows-1252, so that one stray byte does not garble the rest.
fn mixed(bytes: &[u8]) -> String {
    let pieces = bytes.utf8_chunks().flat_map(|chunk| {
        [chunk.valid().into(), WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0]
    });
    pieces.collect()
}
