//! Any text as ASCII LaTeX that prints it. It needs no package.

/// Each table pairs symbols with what they become, separated by spaces.
const SUPERSCRIPTS: (&str, &str) =
    ("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿⁱʲᵏˡᵐʳᵗᵈᵀᗮ", r"0 1 2 3 4 5 6 7 8 9 + - = ( ) n i j k l m r t d \mathsf{T} \perp");
const SUBSCRIPTS: (&str, &str) =
    ("₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑᵢⱼₖₗₘₙₚᵣₛₜₓ", "0 1 2 3 4 5 6 7 8 9 + - = ( ) a e i j k l m n p r s t x");
const MATHS: [(&str, &str); 6] = [
    (
        "αβγδεηθλμνπρστφω",
        r"\alpha \beta \gamma \delta \varepsilon \eta \theta \lambda \mu \nu \pi \rho \sigma \tau \varphi \omega",
    ),
    ("ΔΛΠΣΦΩ∑∏∫√∞∅ℓ", r"\Delta \Lambda \Pi \Sigma \Phi \Omega \sum \prod \int \surd \infty \emptyset \ell"),
    ("⊕⊗·⋅−×÷±∗¬∧∨∩∪", r"\oplus \otimes \cdot \cdot - \times \div \pm \ast \neg \wedge \vee \cap \cup"),
    ("≤≥≠≈≡∈∉⊂⊆⊥<>|∣", r"\leq \geq \neq \approx \equiv \in \notin \subset \subseteq \perp < > | \mid"),
    (
        "→←↔⇒⇔↑↓⌊⌋⌈⌉′°⋯",
        r"\rightarrow \leftarrow \leftrightarrow \Rightarrow \Leftrightarrow \uparrow \downarrow \lfloor \rfloor \lceil \rceil {}' {}^\circ \cdots",
    ),
    (
        "●•○◆▲▼▶▸◀✓✗½¼›",
        r"\bullet \bullet \circ \diamond \uparrow \downarrow \triangleright \triangleright \triangleleft \surd \times \frac12 \frac14 \rangle",
    ),
];
const TEXT: [(&str, &str); 3] = [
    // Brackets and a star are braced so that a preceding \\ or \item cannot take them as its own.
    (
        "\\{}$&#%_^~[]*\"`",
        r"\textbackslash{} \{ \} \$ \& \# \% \_ \textasciicircum{} \textasciitilde{} {[} {]} {*} \texttt{\char34} \`{}",
    ),
    ("–—‘’“”…\u{a0}§", r"\textendash{} \textemdash{} {`} {'} {``} {''} \ldots{} ~ \S{}"),
    ("ßøØæÆœŒłŁ", r"\ss{} \o{} \O{} \ae{} \AE{} \oe{} \OE{} \l{} \L{}"),
];
/// An accent's command, the accented letters and the bare ones.
const ACCENTS: [(char, &str, &str); 8] = [
    ('\'', "áéíóúýćńśźÁÉÍÓÚ", "aeiouycnszAEIOU"),
    ('`', "àèìòùÀÈ", "aeiouAE"),
    ('^', "âêîôûĉÂÊ", "aeioucAE"),
    ('"', "äëïöüÄÖÜ", "aeiouAOU"),
    ('~', "ãõñÑ", "aonN"),
    ('c', "çşÇŞ", "csCS"),
    ('v', "čěřšžČŠŽ", "cerszCSZ"),
    ('r', "åÅ", "aA"),
];

fn look_up(&(symbols, commands): &(&str, &'static str), symbol: char) -> Option<&'static str> {
    commands.split(' ').nth(symbols.chars().position(|known| known == symbol)?)
}

/// For use in text mode. A character that pdflatex cannot print becomes a question mark, and a line break a space.
pub fn escape(text: &str) -> String {
    let mut latex = String::new();
    let mut symbols = text.chars().peekable();
    while let Some(&symbol) = symbols.peek() {
        let scripts = [('^', &SUPERSCRIPTS), ('_', &SUBSCRIPTS)];
        if let Some((mark, table)) = scripts.into_iter().find(|(_, table)| table.0.contains(symbol)) {
            let run = std::iter::from_fn(|| look_up(table, symbols.next_if(|&next| table.0.contains(next))?));
            latex += &format!("${{}}{mark}{{{}}}$", run.collect::<Vec<_>>().join(" "));
            continue;
        }
        symbols.next();
        latex += &single(symbol);
        // Two hyphens would be set as a dash.
        if symbol == '-' && symbols.peek() == Some(&'-') {
            latex += "{}";
        }
    }
    latex
}

fn single(symbol: char) -> String {
    let text = || TEXT.iter().find_map(|table| look_up(table, symbol)).map(str::to_owned);
    let maths =
        || MATHS.iter().find_map(|table| look_up(table, symbol)).map(|command| format!("${command}$"));
    let accented = |&(accent, letters, bare): &(char, &str, &str)| {
        let (_, letter) = letters.chars().zip(bare.chars()).find(|&(letter, _)| letter == symbol)?;
        Some(format!("\\{accent}{{{letter}}}"))
    };
    text().or_else(maths).or_else(|| ACCENTS.iter().find_map(accented)).unwrap_or_else(|| match symbol {
        _ if symbol.is_whitespace() => " ".to_owned(),
        _ if symbol.is_control() => String::new(),
        _ if symbol.is_ascii() => symbol.to_string(),
        _ => "?".to_owned(),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_symbol_has_one_command() {
        for (symbols, commands) in [SUPERSCRIPTS, SUBSCRIPTS].iter().chain(&MATHS).chain(&TEXT) {
            assert_eq!(symbols.chars().count(), commands.split(' ').count(), "{symbols}");
        }
    }

    #[test]
    fn mathematics_is_typeset() {
        assert_eq!(escape("x¹⁰ ⊕ R₀ ≤ α"), r"x${}^{1 0}$ $\oplus$ R${}_{0}$ $\leq$ $\alpha$");
    }

    #[test]
    fn commands_stay_text() {
        assert_eq!(escape("\\end{x} 5% $é\n\u{1b}漢"), r"\textbackslash{}end\{x\} 5\% \$\'{e} ?");
    }
}
