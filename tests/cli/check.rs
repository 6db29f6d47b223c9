//! `checkbit check`

use crate::sandbox::{Sandbox, answer, check, repository};

const CYCLIC: &str = "code: {kind: cyclic, n: 7, generator: x^3 + x + 1}";

#[test]
fn the_cases_and_the_course_pass() {
    Sandbox::new()
        .run(&["check", &repository("tests/cases"), &repository("problems")])
        .exits(0)
        .prints(&["no errors"]);
}

#[test]
fn each_changed_key_fails_with_the_right_value() {
    let text = std::fs::read_to_string(repository("tests/cases/first-steps.yaml")).unwrap();
    let mut changed = 0;
    for (start, _) in text.match_indices("expect: {") {
        let line = text[start..].lines().next().unwrap();
        for (colon, _) in line.match_indices(": ").skip(1) {
            let from = start + colon + 2;
            let closers: &[char] = if text[from..].starts_with('[') { &[']'] } else { &[',', '}'] };
            let to = from + text[from..].find(closers).unwrap();
            let other = if text[..to].ends_with('0') { '1' } else { '0' };
            let run = check(format!("{}{other}{}", &text[..to - 1], &text[to..]))
                .exits(1)
                .prints(&["1 error"]);
            let name = line[..colon].rsplit([' ', '{']).next().unwrap();
            let right = text[from..to].trim_start_matches('[').replace(", ", "; ");
            let named = |value: &str| {
                run.err.contains(&format!("/{name} is wrong: the answer is {value}\n"))
            };
            assert!(named(&right) || (name == "rate" && named("1/2")), "{name}: {}", run.err);
            changed += 1;
        }
    }
    assert_eq!(changed, 20);
}

#[test]
fn all_five_wrong_keys_are_named() {
    Sandbox::new()
        .run(&["check", &repository("tests/wrong-keys.yaml")])
        .exits(1)
        .prints(&["5 errors"])
        .says(&[
            "slip-in-product/a/codeword is wrong: the answer is 1100101",
            "slip-in-product/b/codeword is wrong: the answer is 1101000",
            "another-codes-h/a/syndrome is wrong: the answer is 101",
            "wrong-power/a/codeword is wrong: the answer is 1110100",
            "wrong-next-state/a/table is wrong: the answer is 00 00; 10 11; 00 11; 10 00;",
        ]);
}

#[test]
fn every_fault_is_reported_in_one_run_with_its_place() {
    let text = format!(
        "titel: Quiz
problems:
  - {CYCLIC}
    parts:
      - {{task: encode, mesage: 1101}}
      - {{task: encode, message: 110}}
      - {{task: encode, message: 1101, marks: lots}}
      - {{task: encode, message: 1101, expect: {{codeword: 1001011}}}}
  - code: {{kind: cyclic, n: 7, k: 3, generator: x^3 + x + 1}}
    parts: [{{task: parameters}}, {{task: check-matrix}}]
"
    );
    check(text).exits(1).prints(&["6 errors"]).says(&[
        "q.yaml:1:1",
        "did you mean `title`?",
        "q.yaml:5:24",
        "did you mean `message`?",
        "q.yaml:6:33",
        "q.yaml:7:46",
        "q.yaml:8:58",
        "the slip `reversed`",
        "q.yaml:9:35",
        "gives k = 4, not 3",
    ]);
}

#[test]
fn one_bad_file_does_not_hide_the_others() {
    let sandbox = Sandbox::new();
    let with_key = |key| {
        format!("problems: [{{{CYCLIC}, parts: [{{task: parameters, expect: {{k: {key}}}}}]}}]")
    };
    sandbox
        .write("d/a.yaml", "problems: [")
        .write("d/b.YML", with_key(3))
        .write("d/e/c.yml", with_key(4));
    sandbox.write("d/notes.txt", "[").write("d/.#a.yaml", "[");
    sandbox.line("check d lost.yaml").exits(1).prints(&["3 files", "3 errors"]).says(&[
        "a.yaml:",
        "b.YML:1",
        "no file lost.yaml",
    ]);
}

#[test]
fn a_warning_does_not_fail_the_file() {
    let text = "problems: [{code: {kind: cyclic, n: 6, generator: x^3 + x + 1}, parts: [{task: \
                parameters}]}]";
    check(text).exits(0).says(&["warning"]).prints(&["no errors, 1 warning"]);
}

#[test]
fn a_newer_format_asks_for_an_upgrade() {
    check("format: 3\nnew-key: 1\n").exits(1).says(&["upgrade checkbit"]).prints(&["1 error"]);
}

#[test]
fn an_authors_notes_must_name_steps_and_wrong_answers() {
    let with = |notes| {
        check(format!(
            "problems: [{{{CYCLIC}, parts: [{{task: encode, message: 1101, {notes}}}]}}]"
        ))
    };
    with("hints: {Codeword: [One., Two.]}, feedback: {codeword: {1101000: Not yet.}}")
        .exits(0)
        .prints(&["no errors."]);
    with("hints: {codword: Divide.}")
        .exits(1)
        .says(&["unknown step `codword`", "did you mean `codeword`?"]);
    with("feedback: {sum: {1: No.}}").exits(1).says(&["unknown step `sum`"]);
    with("feedback: {codeword: No.}").exits(1).says(&["keys and values are expected"]);
    with("feedback: {codeword: {1101001: No.}}")
        .exits(0)
        .says(&["is right, so its feedback is never shown"]);
}

/// Checks a file in which each fault is on a line that ends in `#`, and no other line has one.
fn assert_faults_on_marked_lines(text: &str) {
    let run = check(text).exits(1);
    let places = run.err.lines().filter_map(|line| line.split("q.yaml:").nth(1)?.split(':').next());
    let found: Vec<usize> = places.map(|line| line.parse().unwrap()).collect();
    let marked = text.lines().zip(1..).filter(|(line, _)| line.ends_with('#'));
    assert_eq!(found, marked.map(|(_, number)| number).collect::<Vec<_>>(), "{}", run.err);
}

#[test]
fn no_fault_hides_another() {
    assert_faults_on_marked_lines(
        "problems:
  - code:
      kind: cyclic
      n: seven #
      generator: x^3 + y #
      colour: red #
      layout: middle #
    parts:
      - task: encod #
      - task: encode
        mesage: 1101 #
        from: systematic #
        marks: lots #
  - parts:
      - task: divide
        dividend: x^6 + + 1 #
        divisor: 1021 #
      - task: multiply
        left: 11
        right: 11
        hints:
          prodct: Shift. #
          sume: Add. #
        expect: {product: 111} #
  - convention: {order: sideways} #
    code: {kind: repetition, n: 1} #
    parts: [{task: parameters}]
  - code: {kind: hamming}
    parts:
      - {task: parameters, expect: {n: 7}}
      - {task: encode, message: 1011}
      - {task: decode, received: 1011} #
",
    );
}

#[test]
fn a_fault_in_a_list_is_shown_on_its_row() {
    assert_faults_on_marked_lines(
        "problems:
  - parts: [{task: parameters}]
    code:
      kind: linear
      generator:
        - 10011 #
        - 010101
        - 0011O1 #
        - 000111
      parity-check:
        - 110100
        - 011010
        - 101110 #
  - parts: [{task: parameters}]
    code:
      kind: linear
      equations:
        - c4 = m1 + m2
        - c5 = m1 + #
        - c6 = m2 + mx #
  - parts: [{task: parameters}]
    code:
      kind: convolutional
      generators:
        - 111
        - 121 #
  - parts: [{task: parameters}]
    code:
      kind: linear
      generator: |
        1 0 0 1
        0 1 0 1
        0 0 1 #
",
    );
}

#[test]
fn odd_givens_are_warned_of() {
    let with = |code: &str, part: &str| {
        check(format!("problems: [{{code: {{{code}}}, parts: [{{task: {part}}}]}}]")).exits(0)
    };
    let hamming = "kind: hamming, k: 4";
    let two_errors = "decode, received: {random: {errors: 2}}";
    for (code, part, warning) in [
        ("kind: crc, generator: 00000111", "encode, message: 101", "leading zeros"),
        ("kind: cyclic, n: 7, generator: 0001011", "parameters", "of degree 3"),
        ("kind: convolutional, octal: [64, 74]", "parameters", "constraint-length: 4"),
        (hamming, "encode, message: {random: {length: 8}}", "`length` on `message` is ignored"),
        (hamming, "encode, message: {random: {errors: 1}}", "`errors` on `message` is ignored"),
        ("kind: linear, parity: random, systematic: no", "parameters", "`systematic` on `code`"),
        (hamming, two_errors, "only sure to correct 1"),
        ("kind: reed-solomon, n: 7, t: 1", two_errors, "only sure to correct 1"),
    ] {
        with(code, part).says(&[warning]).prints(&["no errors, 1 warning."]);
    }
    for (code, part) in [
        ("kind: convolutional, octal: [6, 7]", "parameters"),
        ("kind: convolutional, generators: [011, 111]", "parameters"),
        (hamming, "encode, message: {random: {length: 4}}"),
        ("kind: hamming", "encode, message: {random: {length: 8}}"),
        ("kind: hamming, k: 4, extended: last", two_errors),
        ("kind: bch, n: 12, t: 2", two_errors),
        ("kind: linear, spanned-by: random, level: 1", "generator-matrix"),
    ] {
        with(code, part).prints(&["no errors."]);
    }
}

#[test]
fn ask_reads_givens_as_papers_write_them() {
    let sandbox = Sandbox::new();
    for (arguments, codeword) in [
        (&["encode", "generators=1011;1111", "m=1"][..], "11011111"),
        (&["encode", "g1=(1,1,1), g2=(1,0,1)", "m=101"], "1110001011"),
        (&["encode", "g2(D)=1+D^2", "g1(D)=1+D+D^2", "m=101"], "1110001011"),
        (&["encode", "G=10011", "m=1101011011"], "11010110111110"),
        (&["encode", "G(x)=x^4+x+1", "M=1101011011"], "11010110111110"),
        (&["encode", "G=111", "m=1"], "111"),
        (&["hamming-encode", "m=1011"], "0110011"),
        (&["encode", "spanned-by=1110 0111 1001", "m=10"], "1001"),
    ] {
        let solved = sandbox.run(&[&["ask", "--json"], arguments].concat()).exits(0).json();
        assert_eq!(answer(&solved, "encode/a/codeword").replace(' ', ""), codeword);
    }
}
