//! The cells that a figure is painted on.

use unicode_width::UnicodeWidthChar;

use crate::figure::drawing::{Align, Area, Ink, Point};
use crate::layout::{Line, Tone};

pub struct CellCanvas {
    pub bounds: Area,
    pub ascii: bool,
    /// `None` is the second half of a wide character.
    rows: Vec<Vec<(Option<char>, Ink)>>,
}

impl CellCanvas {
    pub fn new(bounds: Area, ascii: bool) -> Self {
        let row = vec![(Some(' '), Ink::Plain); (bounds.left..=bounds.right).count()];
        Self { bounds, ascii, rows: vec![row; (bounds.top..=bounds.bottom).count()] }
    }

    fn set(&mut self, (x, y): Point, symbol: Option<char>, ink: Ink) {
        if self.bounds.contains((x, y)) {
            self.rows[(y - self.bounds.top) as usize][(x - self.bounds.left) as usize] =
                (symbol, ink);
        }
    }

    pub fn put(&mut self, at: Point, symbol: char, ink: Ink) {
        self.set(at, Some(if self.ascii { plain(symbol) } else { symbol }), ink);
    }

    pub fn write(&mut self, at: Point, align: Align, text: &str, ink: Ink) {
        let mut x = Area::of_text(at, align, text).left;
        for symbol in text.chars() {
            let width = symbol.width().unwrap_or(0) as i32;
            if width > 0 {
                self.put((x, at.1), symbol, ink);
            }
            if width > 1 {
                self.set((x + 1, at.1), self.ascii.then_some('?'), ink);
            }
            x += width;
        }
    }

    pub fn lines(&self) -> Vec<Line> {
        let line = |row: &Vec<(Option<char>, Ink)>| {
            let used = row.iter().rposition(|cell| cell.0 != Some(' ')).map_or(0, |last| last + 1);
            let cells = row[..used].iter().filter_map(|&(symbol, ink)| Some((symbol?, ink)));
            cells.fold(Line::default(), |line, (symbol, ink)| {
                line.with(symbol.encode_utf8(&mut [0; 4]), tone(ink))
            })
        };
        self.rows.iter().map(line).collect()
    }
}

fn tone(ink: Ink) -> Tone {
    match ink {
        Ink::Faint => Tone::Faint,
        Ink::Plain => Tone::Plain,
        Ink::Strong => Tone::Strong,
        Ink::Lit => Tone::Lit,
    }
}

/// One ASCII character for one symbol, so that nothing moves.
fn plain(symbol: char) -> char {
    const LIKENESSES: [(&str, char); 21] = [
        ("─−–⁻", '-'),
        ("│╪", '|'),
        ("━═", '='),
        ("┃┏┓┗┛┩┪┥┣┫┳┻╋", '#'),
        ("┌┐└┘├┤┬┴┼⊕", '+'),
        ("╭╮·…", '.'),
        ("╰╯′", '\''),
        ("▶", '>'),
        ("◀", '<'),
        ("▲", '^'),
        ("▼", 'v'),
        ("○°", 'o'),
        ("●◆•", '*'),
        ("×✗", 'x'),
        ("÷", '/'),
        ("±", '~'),
        ("π", 'p'),
        ("ω", 'w'),
        ("α", 'a'),
        ("∫", 'S'),
        ("ₑ", 'e'),
    ];
    let digit = |digits: &str| {
        char::from_digit(digits.chars().position(|digit| digit == symbol)? as u32, 10)
    };
    let likeness =
        || LIKENESSES.iter().find(|(symbols, _)| symbols.contains(symbol)).map(|&(_, plain)| plain);
    if symbol.is_ascii() {
        symbol
    } else {
        digit("₀₁₂₃₄₅₆₇₈₉").or(digit("⁰¹²³⁴⁵⁶⁷⁸⁹")).or_else(likeness).unwrap_or('?')
    }
}
