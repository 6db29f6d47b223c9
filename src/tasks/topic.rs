//! The topics of the syllabus.

use include_dir::{Dir, include_dir};

static NOTES: Dir = include_dir!("$CARGO_MANIFEST_DIR/assets/notes");

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Topic {
    Bits,
    Block,
    Hamming,
    Polynomials,
    Cyclic,
    Crc,
    Convolutional,
    Algebraic,
    Bpsk,
    Theory,
}

impl Topic {
    /// Its title, and the name of its note.
    fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Bits => ("Bit arithmetic", "bit-arithmetic.md"),
            Self::Block => ("Block codes", "block-codes.md"),
            Self::Hamming => ("Hamming codes", "hamming-codes.md"),
            Self::Polynomials => ("Polynomials", "polynomials.md"),
            Self::Cyclic => ("Cyclic codes", "cyclic-codes.md"),
            Self::Crc => ("CRC", "crc.md"),
            Self::Convolutional => ("Convolutional codes", "convolutional-codes.md"),
            Self::Algebraic => ("BCH, Golay and RS", "algebraic-codes.md"),
            Self::Bpsk => ("BPSK", "bpsk.md"),
            Self::Theory => ("Theory", "theory.md"),
        }
    }

    pub fn title(self) -> &'static str {
        self.names().0
    }

    /// The topic's note: `#` headings, paragraphs, `- ` items, and blocks indented by four spaces.
    pub fn note(self) -> &'static str {
        NOTES.get_file(self.names().1).and_then(|file| file.contents_utf8()).unwrap_or_default()
    }
}
