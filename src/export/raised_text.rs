//! Finds the raised and lowered characters in text, since few fonts have them all in one size.

/// Each pairs the characters with their plain forms.
const RAISED: (&str, &str) = (
    "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴰᴷᴸᴹᴺᵀᗮ",
    "0123456789+−=()abcdefghijklmnoprstuvwxyzDKLMNT⊥",
);
const LOWERED: (&str, &str) =
    ("₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ", "0123456789+−=()aehijklmnoprstuvx");

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    Raised,
    Base,
    Lowered,
}

/// The text in runs of plain characters, each at one level.
pub fn runs(text: &str) -> Vec<(Level, String)> {
    let mut runs: Vec<(Level, String)> = Vec::new();
    for symbol in text.chars() {
        let find = |(level, (scripted, plain)): (Level, (&str, &str))| {
            scripted
                .chars()
                .zip(plain.chars())
                .find(|pair| pair.0 == symbol)
                .map(|pair| (level, pair.1))
        };
        let tables = [(Level::Raised, RAISED), (Level::Lowered, LOWERED)];
        let found = if symbol.is_ascii() { None } else { tables.into_iter().find_map(find) };
        let (level, plain) = found.unwrap_or((Level::Base, symbol));
        match runs.last_mut() {
            Some((last, run)) if *last == level => run.push(plain),
            _ => runs.push((level, plain.into())),
        }
    }
    runs
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn scripts_become_plain_runs() {
        let expected = [(Level::Base, "x"), (Level::Raised, "n−k⊥"), (Level::Lowered, "10x")];
        assert_eq!(runs("xⁿ⁻ᵏᗮ₁₀ₓ"), expected.map(|(level, run)| (level, run.to_owned())));
    }
}
