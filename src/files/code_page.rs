//! Guessing the code page of a file that is not Unicode.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, ISO_8859_4, ISO_8859_13, WINDOWS_1252, WINDOWS_1257, WINDOWS_1258};

const WORDS_SAMPLED: usize = 20_000;

/// `None` for Windows-1252, and for UTF-8 with stray bytes in it.
pub(super) fn regional(bytes: &[u8]) -> Option<&'static Encoding> {
    let mut unicode = 0;
    let mut stray = 0;
    for chunk in bytes.utf8_chunks() {
        unicode += chunk.valid().chars().filter(|symbol| !symbol.is_ascii()).count();
        stray += chunk.invalid().len();
    }
    if unicode >= stray {
        return None;
    }

    // No code page has a second byte below `@`.
    let words = bytes.split(|&byte| byte < b'@').filter(|word| is_telling(word));
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    for word in words.take(WORDS_SAMPLED) {
        detector.feed(&word[..word.len().min(WORDS_SAMPLED)], false);
        detector.feed(b" ", false);
    }
    detector.feed(b"", true);
    let guess = detector.guess(None, Utf8Detection::Deny);

    // A few Western names are too often taken for Baltic or Vietnamese.
    let is_western =
        [WINDOWS_1252, WINDOWS_1257, WINDOWS_1258, ISO_8859_4, ISO_8859_13].contains(&guess);
    let (text, has_errors) = guess.decode_without_bom_handling(bytes);
    (!is_western && !has_errors && text != WINDOWS_1252.decode_without_bom_handling(bytes).0)
        .then_some(guess)
}

/// Whether it is a word that is not ASCII. In Windows-1250, the mathematics x³ would read as xł.
fn is_telling(word: &[u8]) -> bool {
    const WESTERN_SIGNS: &[u8] =
        b"\x85\x91\x92\x93\x94\x96\x97\xa0\xb0\xb1\xb2\xb3\xb7\xb9\xd7\xf7";
    let is_letter = |byte: &&u8| {
        byte.is_ascii_alphabetic() || !(byte.is_ascii() || WESTERN_SIGNS.contains(byte))
    };
    let letters = word.iter().filter(is_letter);
    let is_short_and_plain = letters.clone().count() == 2 && letters.clone().all(u8::is_ascii);
    !word.is_ascii() && letters.count() >= 2 && !is_short_and_plain
}

#[cfg(test)]
mod tests {
    use encoding_rs::{EUC_KR, GBK, SHIFT_JIS, WINDOWS_1250, WINDOWS_1251};

    use super::*;

    fn guess(encoding: &'static Encoding, text: &str) -> Option<&'static Encoding> {
        regional(&encoding.encode(&format!("title: {text}\nproblems: []\n")).0)
    }

    #[test]
    fn a_line_of_regional_text_is_recognised() {
        for (encoding, text) in [
            (WINDOWS_1250, "Zakoduj wiadomość i znajdź błąd"),
            (WINDOWS_1250, "Michał Wiśniewski, Paweł Dąbrowski"),
            (WINDOWS_1250, "Cyklické kódy: najděte chybu v přijatém slově"),
            (WINDOWS_1251, "Циклические коды"),
            (GBK, "循环码的编码与译码"),
            (SHIFT_JIS, "巡回符号の問題"),
            (EUC_KR, "순환 부호 문제"),
        ] {
            assert_eq!(guess(encoding, text), Some(encoding), "{text}");
        }
    }

    #[test]
    fn western_text_and_its_mathematics_stay_western() {
        for text in [
            "x³ + x² + 1",
            "[x³+x+1]",
            "“x³” and 2 × 3 · 4 ± 1 µs",
            "Muñoz",
            "José Peña, Søren Ågård, João Gonçalves",
            "Größe",
            "Codes à répétition",
            "Città",
            "Hélène Lefèvre",
            "Þórður",
            "Núñez",
            "Bjørn",
            "Niccolò",
            "Müller – “Prüfung”",
            "Loïc",
            "François, Zoë, Inês",
            "£5 ½ §2",
            "1ª parte",
        ] {
            assert_eq!(guess(WINDOWS_1252, text), None, "{text}");
        }
        assert_eq!(regional(&["Błąd ".as_bytes(), b"caf\xe9"].concat()), None);
    }
}
