//! Any text as ASCII LaTeX that prints it, with the preamble of `assets/templates`.

use std::collections::BTreeSet;

use super::raised_text::{Level, runs};

/// Prints the code point of a character that pdflatex cannot set.
const UNSET: &str = r"\unset{";
/// A longer word may be broken, and a longer line of source is.
const LONGEST_WORD: usize = 40;
const LONGEST_LINE: usize = 400;

/// Each table pairs symbols with what they become, separated by spaces.
const MATHS: [(&str, &str); 9] = [
    (
        "ζικξυχψϕϵµΓΘΞΨ",
        r"\zeta \iota \kappa \xi \upsilon \chi \psi \phi \epsilon \mu \Gamma \Theta \Xi \Psi",
    ),
    (
        "∀∃∂∝∼≅≪≫∤⟨⟩‖∘⊃⊇∓↦⇐",
        concat!(
            r"\forall \exists \partial \propto \sim \cong \ll \gg \nmid ",
            r"\langle \rangle \| \circ \supset \supseteq \mp \mapsto \Leftarrow",
        ),
    ),
    (
        "ℕℤℝ𝔽│⋮∎□¾⅓∴",
        concat!(
            r"\mathbb{N} \mathbb{Z} \mathbb{R} \mathbb{F} | \vdots ",
            r"\blacksquare \square \frac34 \frac13 \therefore",
        ),
    ),
    (
        "αβγδεηθλμνπρστφω",
        concat!(
            r"\alpha \beta \gamma \delta \varepsilon \eta \theta \lambda ",
            r"\mu \nu \pi \rho \sigma \tau \varphi \omega",
        ),
    ),
    (
        "ΔΛΠΣΦΩ∑∏∫√∞∅ℓ",
        r"\Delta \Lambda \Pi \Sigma \Phi \Omega \sum \prod \int \surd \infty \emptyset \ell",
    ),
    (
        "⊕⊗·⋅−×÷±∗¬∧∨∩∪",
        r"\oplus \otimes \cdot \cdot - \times \div \pm \ast \neg \wedge \vee \cap \cup",
    ),
    (
        "≤≥≠≈≡∈∉⊂⊆⊥<>|∣",
        r"\leq \geq \neq \approx \equiv \in \notin \subset \subseteq \perp < > | \mid",
    ),
    (
        "→←↔⇒⇔↑↓⌊⌋⌈⌉′°⋯",
        concat!(
            r"\rightarrow \leftarrow \leftrightarrow \Rightarrow \Leftrightarrow \uparrow ",
            r"\downarrow \lfloor \rfloor \lceil \rceil {}' {}^\circ \cdots",
        ),
    ),
    (
        "●•○◆▲▼▶▸◀✓✗½¼›",
        concat!(
            r"\bullet \bullet \circ \diamond \uparrow \downarrow \triangleright ",
            r"\triangleright \triangleleft \checkmark \times \frac12 \frac14 \rangle",
        ),
    ),
];
const TEXT: [(&str, &str); 3] = [
    // Brackets and a star are braced so that a preceding \\ or \item cannot take them as its own.
    (
        "\\{}$&#%_^~[]*\"`",
        concat!(
            r"\textbackslash{} \{ \} \$ \& \# \% \_ ",
            r"\textasciicircum{} \textasciitilde{} {[} {]} {*} \texttt{\char34} \`{}",
        ),
    ),
    ("–—‘’“”…\u{a0}§", r"\textendash{} \textemdash{} {`} {'} {``} {''} \ldots{} ~ \S{}"),
    (
        "ßøØæÆœŒłŁı£€©†¡¿‑",
        concat!(
            r"\ss{} \o{} \O{} \ae{} \AE{} \oe{} \OE{} \l{} \L{} ",
            r"\i{} \pounds{} \texteuro{} \copyright{} \dag{} {!`} {?`} -",
        ),
    ),
];
/// Each accent's combining character, its command, the letters that have it and their bare forms.
const ACCENTS: [(char, char, &str, &str); 14] = [
    ('\u{301}', '\'', "áéíóúýćĺńŕśźÁÉÍÓÚÝĆŃŚŹ", "aeiouyclnrszAEIOUYCNSZ"),
    ('\u{300}', '`', "àèìòùÀÈÌÒÙ", "aeiouAEIOU"),
    ('\u{302}', '^', "âêîôûĉĝĥŝŵŷÂÊÎÔÛĈĜĤ", "aeioucghswyAEIOUCGH"),
    ('\u{308}', '"', "äëïöüÿÄËÏÖÜ", "aeiouyAEIOU"),
    ('\u{303}', '~', "ãẽĩõũñÃÕÑ", "aeiounAON"),
    ('\u{304}', '=', "āēīōūĀĒĪŌŪ", "aeiouAEIOU"),
    ('\u{306}', 'u', "ăğĂĞ", "agAG"),
    ('\u{307}', '.', "ėżĖİŻ", "ezEIZ"),
    ('\u{30a}', 'r', "åůÅŮ", "auAU"),
    ('\u{30b}', 'H', "őűŐŰ", "ouOU"),
    ('\u{30c}', 'v', "čďěľňřšťžČĎĚŇŘŠŤŽ", "cdelnrstzCDENRSTZ"),
    ('\u{323}', 'd', "ạẹịọụḥṇṣṭ", "aeiouhnst"),
    ('\u{327}', 'c', "çşșţțÇŞȘŢȚ", "cssttCSSTT"),
    ('\u{328}', 'k', "ąęįųĄĘ", "aeiuAE"),
];

fn look_up(&(symbols, commands): &(&str, &'static str), symbol: char) -> Option<&'static str> {
    commands.split(' ').nth(symbols.chars().position(|known| known == symbol)?)
}

/// For use in text mode. A line break becomes a space.
pub fn escape(text: &str) -> String {
    let run = |(level, run): (Level, String)| match level {
        Level::Raised => format!("\\textsuperscript{{{}}}", plain(&run)),
        Level::Base => plain(&run),
        Level::Lowered => format!("\\textsubscript{{{}}}", plain(&run)),
    };
    let mut latex = String::new();
    let mut line_start = 0;
    for piece in runs(text).into_iter().map(run) {
        latex += &piece;
        break_if_long(&mut latex, &mut line_start);
    }
    latex
}

/// The comment and the empty group keep the break from changing what is printed.
fn break_if_long(latex: &mut String, line_start: &mut usize) {
    if latex.len() - *line_start > LONGEST_LINE {
        *latex += "%\n{}";
        *line_start = latex.len();
    }
}

/// The characters that [`escape`] could not set, anywhere in this source.
pub fn unset(latex: &str) -> BTreeSet<char> {
    let symbol =
        |rest: &str| char::from_u32(u32::from_str_radix(rest.split_once('}')?.0, 16).ok()?);
    latex.split(UNSET).skip(1).filter_map(symbol).collect()
}

fn plain(text: &str) -> String {
    let mut latex = String::new();
    let mut word = 0;
    let mut line_start = 0;
    let mut symbols = text.chars().peekable();
    while let Some(symbol) = symbols.next() {
        let accent = ACCENTS.iter().find(|accent| symbols.peek() == Some(&accent.0));
        match accent.filter(|_| symbol.is_ascii_alphabetic()) {
            Some((_, command, ..)) => {
                symbols.next();
                latex += &format!("\\{command}{{{symbol}}}");
            }
            None => latex += &single(symbol),
        }
        // Two hyphens would be set as a dash, and two commas as a quotation mark.
        if matches!(symbol, '-' | ',') && symbols.peek() == Some(&symbol) {
            latex += "{}";
        }
        word = if symbol == ' ' { 0 } else { word + 1 };
        if word >= LONGEST_WORD && word % 8 == 0 {
            latex += "\\allowbreak{}";
        }
        break_if_long(&mut latex, &mut line_start);
    }
    latex
}

fn single(symbol: char) -> String {
    if symbol.is_ascii_alphanumeric() || symbol == ' ' {
        return symbol.into();
    }
    let text = || TEXT.iter().find_map(|table| look_up(table, symbol)).map(str::to_owned);
    let maths = || {
        MATHS.iter().find_map(|table| look_up(table, symbol)).map(|command| format!("${command}$"))
    };
    let accented = |&(_, command, letters, bare): &(char, char, &str, &str)| {
        let (_, letter) =
            letters.chars().zip(bare.chars()).find(|&(letter, _)| letter == symbol)?;
        Some(format!("\\{command}{{{letter}}}"))
    };
    text().or_else(maths).or_else(|| ACCENTS.iter().find_map(accented)).unwrap_or_else(|| {
        match symbol {
            _ if symbol.is_whitespace() => " ".to_owned(),
            _ if symbol.is_control() => String::new(),
            _ if symbol.is_ascii() => symbol.to_string(),
            _ => format!("{UNSET}{:04X}}}", u32::from(symbol)),
        }
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_symbol_has_one_command() {
        for (symbols, commands) in MATHS.iter().chain(&TEXT) {
            assert_eq!(symbols.chars().count(), commands.split(' ').count(), "{symbols}");
        }
        for (_, _, letters, bare) in ACCENTS {
            assert_eq!(letters.chars().count(), bare.len(), "{letters}");
        }
    }

    #[test]
    fn mathematics_is_typeset() {
        let expected = r"x\textsuperscript{10} $\oplus$ R\textsubscript{0} $\leq$ $\alpha$ \^{m}";
        assert_eq!(escape("x¹⁰ ⊕ R₀ ≤ α m\u{302}"), expected);
    }

    #[test]
    fn commands_stay_text() {
        assert_eq!(escape("\\end{x} 5% $é\n\u{1b}"), r"\textbackslash{}end\{x\} 5\% \$\'{e} ");
    }

    #[test]
    fn only_characters_that_cannot_be_set_are_reported() {
        assert_eq!(unset(&escape("漢 α \\unset{41} 漢")), BTreeSet::from(['漢']));
    }

    #[test]
    fn no_line_outgrows_the_buffer_of_tex() {
        for text in ["1".repeat(9000), "x² + ".repeat(3000)] {
            assert!(escape(&text).lines().all(|line| line.len() < 3 * LONGEST_LINE));
        }
    }
}
