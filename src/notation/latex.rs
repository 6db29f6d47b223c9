//! LaTeX and Markdown, as they are pasted from solution sheets and forums.

use super::text::{SUBSCRIPTS, tidy};

/// Commands that only dress their argument.
const DRESS: &str = "text textbf textit texttt textrm mathbf mathrm mathit mathtt mathsf mathcal \
                     boldsymbol bm boxed fbox mbox underline vec hat tilde operatorname";

fn meaning(command: &str) -> Option<&'static str> {
    Some(match command {
        "\\" => ";",
        " " | ":" | "quad" | "qquad" | "enspace" => " ",
        "!" | "big" | "Big" | "bigl" | "bigr" | "Bigl" | "Bigr" | "displaystyle" | "bf" | "rm"
        | "hline" | "vline" | "lvert" | "rvert" => "",
        "{" | "lbrace" => "{",
        "}" | "rbrace" => "}",
        "langle" => "⟨",
        "rangle" => "⟩",
        "mid" | "vert" | "|" | "vdots" => "|",
        "to" | "rightarrow" | "Rightarrow" | "longrightarrow" | "implies" | "mapsto"
        | "therefore" => "→",
        "approx" | "simeq" | "sim" => "≈",
        "equiv" => "=",
        "dfrac" | "tfrac" => "\\frac",
        "top" | "intercal" => "T",
        "emptyset" | "varnothing" => "∅",
        "square" | "Box" => "□",
        "mod" | "bmod" | "pmod" => " mod ",
        "min" => "min",
        "ast" => "*",
        "%" => "%",
        "_" => "_",
        _ => return None,
    })
}

/// As [`tidy`], and also without fonts, boxes and matrix environments: a `bmatrix` becomes
/// `[1 & 0; 0 & 1]`. It is apart from `tidy`, on which problems' fingerprints depend.
pub fn plain_maths(text: &str) -> String {
    let text = text.trim();
    let text = text.strip_prefix("**").and_then(|rest| rest.strip_suffix("**")).unwrap_or(text);
    if text.is_ascii() && !text.contains('\\') {
        return tidy(text);
    }
    tidy(&without_commands(&with_bases_apart(text)))
}

/// Keeps the base of `1011₂` or `A4F₁₆` from running into its digits.
fn with_bases_apart(text: &str) -> String {
    let mut apart = String::with_capacity(text.len());
    for c in text.chars() {
        if SUBSCRIPTS.contains(&c) {
            let digits = apart.chars().rev().take_while(char::is_ascii_hexdigit).take(2).count();
            if digits == 2 || apart.ends_with(|c: char| c.is_ascii_digit() || c == ')') {
                apart.push('_');
            }
        }
        apart.push(c);
    }
    apart
}

fn without_commands(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    // For each open brace, whether it belongs to a command that has been dropped.
    let mut dropped = Vec::new();
    let mut rest = text;

    while let Some(c) = rest.chars().next() {
        rest = &rest[c.len_utf8()..];
        match c {
            '\\' => {}
            '}' if dropped.pop() == Some(true) => continue,
            _ => {
                if c == '{' {
                    dropped.push(false);
                }
                plain.push(c);
                continue;
            }
        }

        let letters = rest.bytes().take_while(u8::is_ascii_alphabetic).count();
        let first = rest.chars().next().map_or(0, char::len_utf8);
        let (command, after) = rest.split_at(letters.max(first));
        rest = after;
        if command == "begin" || command == "end" {
            let (environment, body) = rest.split_once('}').unwrap_or_default();
            let has_columns = command == "begin" && environment == "{array";
            rest = if has_columns { body.split_once('}').unwrap_or_default().1 } else { body };
            plain.push(if command == "begin" { '[' } else { ']' });
        } else if DRESS.split(' ').any(|dress| dress == command) {
            if let Some(argument) = rest.trim_start().strip_prefix('{') {
                dropped.push(true);
                rest = argument;
            }
        } else if let Some(meaning) = meaning(command) {
            plain.push_str(meaning);
        } else {
            plain.push('\\');
            plain.push_str(command);
        }
    }
    plain
}
