//! Reading a text file in whatever encoding it was saved.

use std::io::{ErrorKind, Read};
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::given::{Refusal, Result};
use crate::limits;
use crate::problem::Source;

pub fn read_source(path: &Path) -> Result<Source> {
    decode(path.display().to_string(), &read_bytes(path)?)
}

pub(super) fn read_bytes(path: &Path) -> Result<Vec<u8>> {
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
    Ok(bytes)
}

pub fn decode(name: String, bytes: &[u8]) -> Result<Source> {
    let (text, guess) = text_of(&name, bytes)?;
    Ok(Source::new(name, &text).guessed_as(guess.map(Encoding::name)))
}

/// The text with its own line ends and spaces, and its encoding if that is a guess.
pub(super) fn text_of(name: &str, bytes: &[u8]) -> Result<(String, Option<&'static Encoding>)> {
    if bytes.len() > limits::FILE_BYTES {
        let cause = format!("{name} is past the limit of {} MiB", limits::FILE_BYTES >> 20);
        return Err(Refusal::new(&None, cause, "split it into smaller files"));
    }
    let mut guess = None;
    let text = match Encoding::for_bom(bytes) {
        Some((encoding, _)) if encoding != UTF_8 => encoding.decode(bytes).0,
        None if let Some(encoding) = unmarked_utf_16(bytes) => encoding.decode(bytes).0,
        marked => std::str::from_utf8(bytes).map(Into::into).unwrap_or_else(|_| {
            guess = super::code_page::regional(bytes).filter(|_| marked.is_none());
            guess.map_or_else(|| mixed(bytes).into(), |encoding| encoding.decode(bytes).0)
        }),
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
    Ok((text.to_owned(), guess))
}

/// Without a byte order mark, UTF-16 shows in the zero half of its first character.
fn unmarked_utf_16(bytes: &[u8]) -> Option<&'static Encoding> {
    match bytes {
        [0, 1..=255, ..] => Some(UTF_16BE),
        [1..=255, 0, ..] => Some(UTF_16LE),
        _ => None,
    }
}

/// Whatever is not UTF-8 is taken as Windows-1252, so that one stray byte does not garble the rest.
fn mixed(bytes: &[u8]) -> String {
    let pieces = bytes.utf8_chunks().flat_map(|chunk| {
        [chunk.valid().into(), WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0]
    });
    pieces.collect()
}

/// How a file was saved, so that it can be saved in the same way again.
#[derive(Clone, Copy)]
pub(super) struct SavedAs {
    encoding: &'static Encoding,
    has_byte_order_mark: bool,
}

impl SavedAs {
    /// `text` is what the bytes were read as.
    pub(super) fn of(bytes: &[u8], text: &str, guess: Option<&'static Encoding>) -> Self {
        let marked = Encoding::for_bom(bytes).map(|(encoding, _)| encoding);
        let encoding = marked.or(guess).or(unmarked_utf_16(bytes)).unwrap_or_else(|| {
            let is_western = !text.is_ascii() && bytes.starts_with(&WINDOWS_1252.encode(text).0);
            if is_western { WINDOWS_1252 } else { UTF_8 }
        });
        Self { encoding, has_byte_order_mark: marked.is_some() }
    }

    pub(super) fn encode(self, text: &str) -> Vec<u8> {
        let text = if self.has_byte_order_mark { format!("\u{feff}{text}") } else { text.into() };
        if self.encoding == UTF_16LE {
            return text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        }
        if self.encoding == UTF_16BE {
            return text.encode_utf16().flat_map(u16::to_be_bytes).collect();
        }

        // For a character that it lacks, the encoder would write an entity with a `;` in it.
        let is_lacking = |c: char| self.encoding.encode(c.encode_utf8(&mut [0; 4])).2;
        self.encoding.encode(&text.replace(is_lacking, "?")).0.into_owned()
    }
}
