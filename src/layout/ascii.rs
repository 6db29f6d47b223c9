//! Mathematics and line drawing without Unicode.

use crate::notation::text::{SUBSCRIPTS, lowered};

const RAISED_LETTERS: [(char, char); 13] = [
    ('ᵀ', 'T'),
    ('ⁿ', 'n'),
    ('ᵏ', 'k'),
    ('ᵐ', 'm'),
    ('ⁱ', 'i'),
    ('ʲ', 'j'),
    ('ʳ', 'r'),
    ('ᵗ', 't'),
    ('ᵈ', 'd'),
    ('ˡ', 'l'),
    ('⁺', '+'),
    ('⁽', '('),
    ('⁾', ')'),
];

/// The tutor's own symbols are spelt out. Letters of other alphabets, which only an author writes,
/// become `?`.
pub fn transliterate(text: &str) -> String {
    let raised = |c: char| {
        lowered(c)
            .or_else(|| RAISED_LETTERS.iter().find(|(high, _)| *high == c).map(|(_, low)| *low))
    };
    let symbols: Vec<char> = text.chars().collect();
    let mut plain = String::with_capacity(text.len());
    for run in symbols.chunk_by(|a, b| raised(*a).is_some() == raised(*b).is_some()) {
        let power: String = run.iter().filter_map(|&c| raised(c)).collect();
        match power.get(1..) {
            None => run.iter().for_each(|&c| spell(c, &mut plain)),
            Some(rest) if rest.contains(['+', '-']) => plain += &format!("^({power})"),
            Some(_) => plain += &format!("^{power}"),
        }
    }
    plain
}

fn spell(c: char, plain: &mut String) {
    if let Some(digit) = SUBSCRIPTS.iter().position(|&low| low == c) {
        return plain.push(char::from(b'0' + digit as u8));
    }
    let accented =
        ["àáâãäå", "ç", "èéêë", "ìíîï", "ñ", "òóôõöø", "ùúûü"].iter().zip("aceinou".chars());
    let bare = accented.into_iter().find(|(forms, _)| forms.contains(c)).map(|(_, letter)| letter);
    if let Some(letter) = bare.or(c.is_ascii().then_some(c)) {
        return plain.push(letter);
    }
    plain.push_str(look_alike(c).unwrap_or_else(|| spelt_out(c)));
}

/// Lines, brackets and signs, which keep their width.
fn look_alike(symbol: char) -> Option<&'static str> {
    Some(match symbol {
        '─' | '−' | '–' | '—' | '₋' | '‑' | '░' => "-",
        '│' | '⎢' | '⎥' => "|",
        '┌' | '┐' | '└' | '┘' | '├' | '┤' | '┬' | '┴' | '┼' | '╭' | '╮' | '╰' | '╯' | '⊕' | '₊'
        | '✓' => "+",
        '⎡' | '⎣' => "[",
        '⎤' | '⎦' => "]",
        '✗' | '×' => "x",
        '·' | '⋅' | '○' => ".",
        '•' | '●' | '∗' => "*",
        '◐' | '≈' | '¬' | '↳' => "~",
        '▸' | '›' | '▶' => ">",
        '‹' | '◀' => "<",
        '↑' | '▲' => "^",
        '↓' | '▼' => "v",
        '█' => "#",
        _ => return None,
    })
}

fn spelt_out(symbol: char) -> &'static str {
    match symbol {
        '→' => "->",
        '←' => "<-",
        '↔' => "<->",
        '⇒' => "=>",
        '≤' => "<=",
        '≥' => ">=",
        '≠' => "!=",
        '≡' => "==",
        '±' => "+/-",
        '÷' => "/",
        '…' | '⋯' => "...",
        '⌊' => "floor(",
        '⌈' => "ceil(",
        '⌋' | '⌉' => ")",
        '√' => "sqrt",
        '½' => "1/2",
        '°' => " deg",
        '∞' => "infinity",
        '∧' => "&",
        'α' => "a",
        'β' => "b",
        'σ' => "sigma",
        'Σ' | '∑' => "sum",
        'Π' | '∏' => "product",
        'Λ' => "L",
        'Ω' => "W",
        'ω' => "w",
        'π' => "pi",
        'θ' => "theta",
        'φ' => "phi",
        '‘' | '’' | '′' | '\u{304}' | '\u{305}' => "'",
        '“' | '”' => "\"",
        'ᵢ' => "i",
        'ⱼ' => "j",
        'ₖ' => "k",
        'ₙ' => "n",
        'ₘ' => "m",
        'ₜ' => "t",
        'ᵣ' => "r",
        '\u{302}' => "^",
        _ if symbol.is_whitespace() => " ",
        _ => "?",
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn powers_keep_their_meaning() {
        assert_eq!(
            super::transliterate("xⁿ⁻ᵏm(x) ⊕ α¹² ≤ r₃·Hᵀ, α⁻⁴"),
            "x^(n-k)m(x) + a^12 <= r3.H^T, a^-4"
        );
    }
}
