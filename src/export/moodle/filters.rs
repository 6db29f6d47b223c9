//! Keeping text from what Moodle does to it by default.

/// The emoticons, or their ends, that its filter turns into pictures.
const EMOTICONS: &[&str] = &[
    "(y)", "(n)", "(h)", "(heart)", "(martin)", "( )", ":)", ":(", ":o)", "-)", "-(", ":-D", ":-P",
    ":-/", "V-.", "8-.", "8-o", "8-[", "P-|", "xx-P", "|-.",
];

/// Writes the first character of each emoticon as an entity, which the filter passes over.
pub fn without_emoticons(html: &str) -> String {
    let mut kept = String::with_capacity(html.len());
    let mut is_in_tag = false;
    for (at, symbol) in html.char_indices() {
        is_in_tag = symbol == '<' || (is_in_tag && symbol != '>');
        let is_emoticon = !is_in_tag
            && "(:-V8Px|".contains(symbol)
            && EMOTICONS.iter().any(|start| html[at..].starts_with(start));
        match is_emoticon {
            true => kept += &format!("&#{};", u32::from(symbol)),
            false => kept.push(symbol),
        }
    }
    kept
}

/// A name loses whatever looks like a tag.
pub fn name(text: &str) -> String {
    crate::export::html::escape(&text.replace('<', "＜").replace('>', "＞"))
}
