//! Files as people save them, YAML that cannot be read, and the limits.

use crate::sandbox::{Sandbox, check};

const CLEAN: &str = "title: Café quiz
convention: {order: low-first}
problems:
  - id: one
    title: 'Codes: week 7'
    code: {kind: cyclic, n: 7, generator: 1 + x + x^3}
    parts:
      - task: encoder-trace
        message: 0011
";

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn a_file_reads_alike_however_it_was_saved() {
    let sandbox = Sandbox::new();
    let clean = CLEAN.replace("week", "café");
    let solve =
        |bytes: &[u8]| sandbox.write("q.yml", bytes).line("solve q.yml --json").exits(0).out;
    let (expected, marked) = (solve(clean.as_bytes()), format!("\u{feff}{clean}"));
    let encoded = [
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(&clean, u16::to_le_bytes),
        [clean.as_bytes(), b"# \xff\n"].concat(),
        clean.chars().map(|symbol| symbol as u8).collect(),
    ];
    let typed = [
        marked.clone(),
        format!("```yaml\n{clean}```\n"),
        clean.replace('\n', "\r\n") + "\u{1a}",
        clean.replace('\n', "\r"),
        clean.replace('\n', " \t\n\t\n"),
        format!("%YAML 1.1\n---\n{clean}...\n"),
        format!("# notes\n---\n{clean}---\n# more\n"),
        clean.replace(' ', "\u{a0}"),
        clean
            .replace("task: encoder-trace", "Task: ENCODER_TRACE")
            .replace("order: low-first", "ORDER: Low_First"),
        clean.replace("'Codes: café 7'", "“Codes: café 7”").replace("id: one", "“id”: ‘one’"),
        clean.replace("0011", "００１１").replace("n: 7", "n: ７"),
        clean.replace("0011", "[0, 0, 1, 1]"),
        clean.replace("0011", "!!str 0011"),
    ];
    for bytes in encoded.into_iter().chain(typed.map(String::into_bytes)) {
        assert_eq!(solve(&bytes), expected, "{}", String::from_utf8_lossy(&bytes));
    }
}

#[test]
fn yaml_that_cannot_be_read_gets_its_line_and_its_fix() {
    let title = "'Codes: week 7'";
    for (from, to, place, advice) in [
        ("    code", "\tcode", ":6:", "use spaces"),
        ("message: 0011", "message: 0011\n        Message: 1", ":10:9", "given twice"),
        (title, "Codes: week 7", ":5:17", "in single quotes"),
        (title, "!important", ":5:12", "in quotes"),
        (title, "*bold*", ":5:", "in single quotes"),
        (title, "`x` first", ":5:12", "in single quotes"),
        (title, "\"Find \\gamma\"", ":5:", "use single quotes"),
        (title, "'Codes", ":5:12", "closing quote"),
        (title, "\"Codes\" again", ":5:", "in single quotes"),
        ("x^3}", "x^3", ":6:11", "not closed"),
        ("x^3}", "x^{3}}", ":6:", "in single quotes"),
        ("n: 7", "n:7", ":6:", "space after the colon"),
        ("message: 0011", "message:0011", ":9:", "space after the colon"),
        ("        message", "       message", ":9:", "lined up"),
        ("0011\n", "0011\n---\nproblems: []\n", ":11:1", "second document"),
        ("{order: low-first}", "{variable: x, or y}", ":2:", "has a comma"),
    ] {
        check(CLEAN.replace(from, to)).exits(1).says(&[&format!("q.yaml{place}"), advice]);
    }
    check(CLEAN.replace(title, "Problem #3")).exits(0).says(&["q.yaml:5:20", "starts a comment"]);
    check(b"PK\x03\x04\0\0word").exits(1).says(&["not a plain text file"]);
    for empty in ["", "# nothing\n", "---\n", "words"] {
        check(empty).exits(1).says(&["q.yaml", "checkbit new"]);
    }
}

#[test]
fn brackets_in_prose_are_not_nesting() {
    let open = "[{(".repeat(100);
    for title in [
        format!("'it''s {open}'"),
        format!("\"a \\\" {open}\""),
        format!("it's {open}\n      {open} \"more"),
        format!("|\n      {open}\n\n      - !{open}"),
        format!("a # {open}"),
    ] {
        check(CLEAN.replace("'Codes: week 7'", &title)).exits(0);
    }
}

#[test]
fn input_past_a_limit_gets_a_short_refusal() {
    let part =
        |code: &str, part: &str| format!("problems: [{{code: {{{code}}}, parts: [{{{part}}}]}}]");
    let divide = |dividend: &str| {
        format!("problems: [{{parts: [{{task: divide, divisor: 11, dividend: {dividend}}}]}}]")
    };
    let doubling = (1..40).map(|level| format!("a{level}: &a{level} [*a{0}, *a{0}]\n", level - 1));
    let aliased = |value: String| format!("a: &a {value}\nb: [{}]", "*a, ".repeat(5000));
    for (text, limit) in [
        (format!("a: {}", "[".repeat(80_000)), "64 levels"),
        (format!("a: {}", "{a: ".repeat(80_000)), "64 levels"),
        (format!("a: {}", "[\"]\", '}', ".repeat(80_000)), "64 levels"),
        ("- ".repeat(80_000), "64 levels"),
        ("? ".repeat(80_000), "64 levels"),
        ((0..100).map(|depth| format!("{}a:\n", " ".repeat(depth))).collect(), "64 levels"),
        ("a: &a [*a]".into(), "64 levels"),
        (format!("a0: &a0 x\n{}", doubling.collect::<String>()), "aliases"),
        (aliased("x".repeat(100_000)), "aliases"),
        (aliased(format!("1.{}", "0".repeat(100_000))), "aliases"),
        (format!("a: [{}]", "0,".repeat(200_000)), "100000 entries"),
        (format!("a: [{}]", format!("[{}],", "a,".repeat(1400)).repeat(1400)), "1050625 values"),
        (
            part(
                &format!(
                    "kind: linear, generator: [{}]",
                    format!("[{}1],", "0,".repeat(1399)).repeat(1400)
                ),
                "task: parameters",
            ),
            "1023",
        ),
        (
            part("kind: linear, field: 6, generator: [101]", "task: parameters"),
            "not a power of a prime",
        ),
        (part("kind: repetition, field: 11, n: 9", "task: covering-radius"), "20000"),
        ("#".repeat((16 << 20) + 1), "16 MiB"),
        (divide("x^99999999999999999999"), "4096"),
        (divide(&"1".repeat(100_000)), "4096"),
        (divide(&format!("{}x{}", "(".repeat(50_000), ")".repeat(50_000))), "64"),
        (part("kind: repetition, n: 1e30", "task: parameters"), "1023"),
        (
            part(&format!("kind: linear, generator: {}", "1;".repeat(9000)), "task: parameters"),
            "1023 rows",
        ),
        (
            part(
                &format!("kind: linear, equations: {}", "c4=m1;".repeat(2000)),
                "task: parameters",
            ),
            "limit of 1023",
        ),
        (part("kind: hamming, k: 40", "task: codebook"), "4096 rows"),
        (part("kind: linear, n: 80, k: 40, generator: random", "task: weights"), "limit of 32"),
        (part("kind: reed-solomon, n: 300, k: 200", "task: design"), "GF(256)"),
        (
            part("kind: convolutional, generators: [11111111111111, 11]", "task: parameters"),
            "limit of 12",
        ),
    ] {
        let run = check(&text).exits(1).says(&[limit]);
        assert!(run.err.len() < 800, "{}", run.err);
    }
}

#[test]
fn a_regional_code_page_is_read_with_a_warning() {
    let title = "Циклические коды";
    let text = CLEAN.replace("'Codes: week 7'", title);
    let sandbox = Sandbox::new();
    sandbox.write("quiz.yaml", encoding_rs::WINDOWS_1251.encode(&text).0);
    sandbox.line("check quiz.yaml").exits(0).says(&["windows-1251, which is a guess", title]);
}

#[test]
fn a_long_row_of_listed_bits_reads_as_its_word() {
    let row = "1, 0, 1, 1, ".repeat(10) + "1";
    let word = row.replace(", ", "");
    let part = format!("{{task: encode, message: 1, expect: {{codeword: {word}}}}}");
    check(format!("problems: [{{code: {{kind: linear, generator: [[{row}]]}}, parts: [{part}]}}]"))
        .exits(0);
}

#[test]
fn commas_part_the_rows_of_a_matrix_over_any_field() {
    let solved =
        |rows: &str| Sandbox::new().line(&format!("ask parameters field=3 H={rows} --solve")).out;
    assert!(solved("101,012").contains("[ 0 1 2 ]"));
    assert!(solved("1,0,1,2").contains("[ 1 0 1 2 ]"));
}
