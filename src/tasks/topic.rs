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
    Detection,
    Information,
    SourceCodes,
    Bounds,
    SmallFields,
    Theory,
}

impl Topic {
    /// Those that have skills, by their names in files, flags and saved progress.
    pub const NAMED: [(&str, Self); 14] = [
        ("bits", Self::Bits),
        ("block", Self::Block),
        ("hamming", Self::Hamming),
        ("polynomials", Self::Polynomials),
        ("cyclic", Self::Cyclic),
        ("crc", Self::Crc),
        ("convolutional", Self::Convolutional),
        ("algebraic", Self::Algebraic),
        ("bpsk", Self::Bpsk),
        ("detection", Self::Detection),
        ("information", Self::Information),
        ("source-codes", Self::SourceCodes),
        ("bounds", Self::Bounds),
        ("small-fields", Self::SmallFields),
    ];

    pub fn all() -> Vec<Self> {
        Self::NAMED.iter().map(|&(_, topic)| topic).collect()
    }

    pub fn name(self) -> &'static str {
        Self::NAMED.iter().find(|(_, topic)| *topic == self).map_or("theory", |(name, _)| name)
    }

    /// By its name, its title, or words of the title that no other has.
    pub fn find(written: &str) -> Option<Self> {
        let words = |text: &str| -> Vec<String> {
            let words = text.split(|symbol: char| !symbol.is_alphanumeric());
            words.filter(|word| !word.is_empty()).map(str::to_lowercase).collect()
        };
        let wanted = words(written);

        let mut topics = Self::all();
        let is_named = |topic: &Self| [topic.name(), topic.title()].map(words).contains(&wanted);
        if let Some(topic) = topics.iter().copied().find(is_named) {
            return Some(topic);
        }

        topics.retain(|topic| {
            let (title, _, files) = topic.about();
            let known = words(&format!("{title} {}", files.join(" ")));
            wanted.iter().all(|word| known.contains(word))
        });
        topics.pop().filter(|_| topics.is_empty())
    }

    /// Files that mix topics have none.
    pub fn of_course_file(name: &str) -> Option<Self> {
        let stem = name.split_once('-')?.1.strip_suffix(".yaml")?;
        Self::all().into_iter().find(|topic| topic.about().2.contains(&stem))
    }

    /// Its title, its note, and its files in the course.
    fn about(self) -> (&'static str, &'static str, &'static [&'static str]) {
        match self {
            Self::Bits => ("Bit arithmetic", "bit-arithmetic.md", &["bit-arithmetic"]),
            Self::Block => (
                "Block codes",
                "block-codes.md",
                &["block-codes", "code-structure", "column-vectors"],
            ),
            Self::Hamming => ("Hamming codes", "hamming-codes.md", &["hamming-codes"]),
            Self::Polynomials => ("Polynomials", "polynomials.md", &["polynomials"]),
            Self::Cyclic => ("Cyclic codes", "cyclic-codes.md", &["cyclic-codes"]),
            Self::Crc => ("CRC", "crc.md", &["crc"]),
            Self::Convolutional => {
                ("Convolutional codes", "convolutional-codes.md", &["convolutional-codes"])
            }
            Self::Algebraic => {
                ("BCH, Golay and RS", "algebraic-codes.md", &["bch-golay-and-reed-solomon"])
            }
            Self::Bpsk => ("BPSK", "bpsk.md", &["bpsk"]),
            Self::Detection => ("Error detection", "error-detection.md", &["error-detection"]),
            Self::Information => ("Information", "information.md", &["information"]),
            Self::SourceCodes => ("Source codes", "source-codes.md", &["source-codes"]),
            Self::Bounds => ("Bounds and new codes", "bounds.md", &["bounds"]),
            Self::SmallFields => ("Codes over GF(q)", "small-fields.md", &["small-fields"]),
            Self::Theory => ("Theory", "theory.md", &[]),
        }
    }

    pub fn title(self) -> &'static str {
        self.about().0
    }

    /// The topic's note: `#` headings, paragraphs, `- ` items, and blocks indented by four spaces.
    pub fn note(self) -> &'static str {
        NOTES.get_file(self.about().1).and_then(|file| file.contents_utf8()).unwrap_or_default()
    }
}
