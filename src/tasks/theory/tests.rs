use crate::grading::testing::{answer, problem, respond, try_problem};
use crate::problem::Instance;
use crate::step::{Detail, Shape, Verdict};
use crate::tasks::Topic;

fn question(task: &str, keys: &str) -> Instance {
    problem(&format!("parts: [{{task: {task}, prompt: Well?, {keys}}}]"))
}

fn assert_marks(instance: &Instance, verdict: Verdict, texts: &[&str]) {
    for text in texts {
        assert_eq!(respond(instance, &[("answer", text)]).verdict, verdict, "{text}");
    }
}

fn shown_lines(instance: &Instance) -> Vec<String> {
    let Shape::Arrange { lines } = instance.solution(Detail::Full).remove(0).step.shape else {
        panic!()
    };
    lines
}

#[test]
fn options_are_chosen_by_text_or_letter() {
    let one = question("choice", "options: [3, 1, 2], answer: 1");
    assert_marks(&one, Verdict::Right, &["1", "b", "(B)"]);
    assert_marks(&one, Verdict::Wrong, &["2", "a"]);
    let several = question("choice", "options: [red, green, blue], answer: [blue, A]");
    assert_marks(&several, Verdict::Right, &["red; blue", "C A", "Blue, red"]);
    assert_marks(&several, Verdict::Wrong, &["red", "a b c"]);
}

#[test]
fn text_ignores_case_spacing_and_end_punctuation() {
    let name = question("fill", "answer: [Reed–Solomon, RS]");
    assert_marks(&name, Verdict::Right, &["reed solomon.", "The  Reed-Solomon!", "rs"]);
    assert_marks(&name, Verdict::Wrong, &["Reed–Muller"]);
    let formula = question("fill", "answer: n − k");
    assert_marks(&formula, Verdict::Right, &["n-k"]);
    assert_marks(&formula, Verdict::Wrong, &["nk"]);
}

#[test]
fn numbers_may_be_rounded_by_either_side() {
    for written in ["4/7", "0.571"] {
        let rate = question("fill", &format!("as: number, answer: {written}"));
        assert_marks(&rate, Verdict::Right, &["4/7", "0.57", "0,571", "0.5714", "57%"]);
        assert_marks(&rate, Verdict::Wrong, &["0.6", "0.58", "3/7", "1"]);
    }
    let size = question("fill", "as: number, answer: 2048");
    assert_marks(&size, Verdict::Right, &["2^11", "2,048", "2048.0"]);
    assert_marks(&size, Verdict::Wrong, &["2047", "2049", "2048.4", "2000"]);
    assert_marks(&question("fill", "as: number, answer: 1e-15"), Verdict::Wrong, &["0", "2e-15"]);
}

#[test]
fn long_unquoted_bits_are_all_kept() {
    let bits = "0010".repeat(50);
    assert_eq!(answer(&question("fill", &format!("as: bits, answer: {bits}")), "answer"), bits);
    assert_eq!(
        answer(&question("choice", &format!("options: [{bits}, 1], answer: {bits}")), "answer"),
        bits
    );
    assert_eq!(answer(&question("fill", "as: bits, answer: [0, 1, 1]"), "answer"), "011");
    assert_marks(
        &question("fill", "as: polynomial, answer: 1011"),
        Verdict::Right,
        &["1 + x + x³"],
    );
}

#[test]
fn exactly_the_orders_that_respect_the_dependencies_are_right() {
    let diamond = question(
        "arrange",
        "distractors: [false], lines: [{id: 1, text: top}, {id: 2, text: left, after: 1}, {id: 3, \
         text: right, after: [1]}, {text: end, after: [2, 3]}]",
    );
    let lines = shown_lines(&diamond);
    let mut right = Vec::new();
    for number in 0..5usize.pow(4) {
        let places = [1, 5, 25, 125].map(|unit| number / unit % 5);
        let letters: String = places.iter().map(|&place| char::from(b'A' + place as u8)).collect();
        if respond(&diamond, &[("answer", &letters)]).verdict == Verdict::Right {
            right.push(places.map(|place| lines[place].as_str()).join(" "));
        }
    }
    right.sort();
    assert_eq!(right, ["top left right end", "top right left end"]);
    assert_marks(&diamond, Verdict::Right, &["top; right; left; end", "Top, left, right, end"]);
    for (order, fault) in
        [("top; right", "not finished"), ("top; end", "too early"), ("top; false", "not belong")]
    {
        assert!(respond(&diamond, &[("answer", order)]).feedback.contains(fault), "{order}");
    }
}

#[test]
fn orders_too_many_to_list_are_still_right() {
    let free = question(
        "arrange",
        "lines: [{id: 1, text: one}, {text: two, after: 1}, three, four, five, six]",
    );
    assert_marks(
        &free,
        Verdict::Right,
        &["six; five; four; three; one; two", "one; two; three; five; six; four"],
    );
    assert_marks(&free, Verdict::Wrong, &["six; five; four; three; two; one"]);
}

#[test]
fn without_dependencies_only_the_authors_order_is_right() {
    let chain = question("arrange", "lines: [one, 'two; or so', 'note: three']");
    assert_marks(&chain, Verdict::Right, &["one; two; or so; note: three"]);
    assert_marks(&chain, Verdict::Wrong, &["one; note: three; two; or so"]);
    assert_marks(&chain, Verdict::Unreadable, &["A A B", "A B D"]);
}

#[test]
fn the_shuffle_is_never_right_and_never_changes() {
    for number in 0..20 {
        assert_eq!(
            answer(&question("arrange", &format!("lines: [first {number}, last]")), "answer"),
            "B A"
        );
    }
    assert_eq!(
        answer(&question("arrange", "lines: [one, two, three, four, five]"), "answer"),
        "B A E C D"
    );
}

#[test]
fn faulty_questions_are_refused_with_the_cause() {
    for (keys, cause) in [
        ("choice, options: [even, odd], answer: evn", "did you mean `even`"),
        ("choice, options: [even, even], answer: even", "given twice"),
        ("choice, options: [even, odd], answer: []", "`answer` is missing"),
        ("fill, as: number, answer: many", "cannot be read"),
        ("fill, answer: []", "`answer` is missing"),
        ("arrange, lines: [one]", "nothing to put in order"),
        ("arrange, lines: [{text: one, after: b}, {id: b, text: two}]", "not an earlier line"),
        (
            "arrange, lines: [{id: start, text: one}, {text: two, after: strat}]",
            "did you mean `start`",
        ),
        ("arrange, lines: [{id: a, text: one, two}, three]", "needs quotes"),
    ] {
        let refusal =
            try_problem(&format!("parts: [{{prompt: Well?, task: {keys}}}]")).err().unwrap();
        assert!(refusal.contains(cause), "{refusal}");
    }
}

#[test]
fn an_answer_that_is_a_plain_number_is_compared_as_one() {
    let instance = problem("parts: [{task: fill, prompt: Rate, answer: 4/7}]");
    assert_eq!(respond(&instance, &[("answer", "0.571")]).verdict, Verdict::Right);
}

fn hints(instance: &Instance) -> Vec<String> {
    instance.solution(Detail::Full)[0].step.hints().into_iter().map(str::to_owned).collect()
}

#[test]
fn an_authors_hints_replace_the_clues_and_no_hint_is_empty() {
    let pair = question("choice", "options: [even, odd], answer: odd");
    assert_eq!(hints(&pair), ["Choose \"odd\"."]);
    let three = question("choice", "options: [red, green, blue], answer: green");
    assert_eq!(hints(&three), ["You can rule out \"blue\".", "Choose \"green\"."]);

    let hinted = question("fill", "answer: 31, hints: {answer: Count the elements.}");
    assert_eq!(hints(&hinted), ["Count the elements.", "The answer is 31."]);
    assert!(respond(&hinted, &[("answer", "32")]).feedback.ends_with(". Count the elements."));
}

#[test]
fn each_wrong_option_that_is_picked_gets_its_reason() {
    let several = question(
        "choice",
        "options: [red, green, blue, pink, grey], answer: [A, E], feedback: {answer: {B: Too \
         calm., blue: Too cold.}}",
    );
    for (picked, said) in [
        ("b", "Too calm."),
        ("a c e", "C: Too cold."),
        ("b c d", "B: Too calm. C: Too cold. D does not belong."),
    ] {
        assert_eq!(respond(&several, &[("answer", picked)]).feedback, said);
    }
}

#[test]
fn a_false_line_gets_its_reason_wherever_it_stands() {
    let proof = question(
        "arrange",
        "lines: [one, two], distractors: [nine], feedback: {answer: {nine: Too many.}}",
    );
    for order in ["one; nine; two", "one; two; nine"] {
        assert!(respond(&proof, &[("answer", order)]).feedback.ends_with("belong. Too many."));
    }
}

#[test]
fn a_question_is_on_the_topic_last_named_or_that_of_its_problem() {
    let fill = "task: fill, prompt: P, answer: A";
    let named = problem(&format!("parts: [{{{fill}}}, {{{fill}, topic: crc}}, {{{fill}}}]"));
    assert_eq!([0, 1, 2].map(|part| named.topic(part)), [Topic::Theory, Topic::Crc, Topic::Crc]);

    let mixed =
        problem(&format!("parts: [{{{fill}}}, {{task: divide, dividend: 100, divisor: 11}}]"));
    assert_eq!(mixed.topic(0), Topic::Polynomials);
}
