use base64::Engine;

use super::simulator::{Field, fields, texts};
use super::*;
use crate::export::tests::samples;
use crate::grading::marking;
use crate::grading::testing::problem;
use crate::problem::{Answers, AskedStep};
use crate::step::{Slip, Verdict};

fn exported(instance: &Instance) -> Bank {
    let mut bank = Bank::default();
    bank.category("Quiz", instance);
    bank.question(instance, None);
    bank
}

fn blanks(yaml: &str) -> Vec<Field> {
    fields(&texts(&exported(&problem(yaml)).files(usize::MAX).remove(0), "questiontext")[0])
}

/// Each step that Moodle marks, with its blanks.
fn marked_steps(instance: &Instance) -> Vec<(AskedStep, Vec<Field>)> {
    let bank = exported(instance);
    let mut fields = texts(&bank.files(usize::MAX).remove(0), "questiontext")
        .into_iter()
        .flat_map(|text| fields(&text));
    let steps = instance
        .solution(Detail::Full)
        .into_iter()
        .filter(|asked| asked.marks > 0.0)
        .filter(|asked| !bank.unmarked.contains(&asked.id) && asked.step.points().is_none());
    let paired = steps.map(|asked| {
        let rows = asked.step.shape.sheet().map_or(1, |sheet| sheet.rows);
        let own: Vec<Field> = fields.by_ref().take(rows).collect();
        assert_eq!(own.len(), rows, "{}", asked.id);
        (asked, own)
    });
    let paired = paired.collect();
    assert!(fields.next().is_none());
    paired
}

fn accept(fields: &[Field], answer: &str) -> bool {
    match fields {
        [field] => field.accepts(answer),
        rows => rows.iter().zip(answer.split(';')).all(|(field, row)| field.accepts(row)),
    }
}

#[test]
fn the_solvers_answers_earn_full_marks_and_slips_do_not() {
    for instance in samples() {
        for (AskedStep { id, step, .. }, fields) in marked_steps(&instance) {
            assert!(accept(&fields, &step.answer), "{id}: {}", step.answer);
            assert!(!accept(&fields, &"-77.5;".repeat(fields.len())), "{id}");
            for (_, wrong) in
                step.slips.iter().filter(|(_, wrong)| wrong.split(';').count() == fields.len())
            {
                assert!(!accept(&fields, wrong), "{id}: {wrong}");
            }
        }
    }
}

#[test]
fn every_spelling_that_moodle_accepts_is_right() {
    for instance in samples().step_by(4) {
        for (AskedStep { id, .. }, fields) in marked_steps(&instance) {
            let spellings = |field: &Field| -> Vec<String> {
                let right = field
                    .answers
                    .iter()
                    .filter(|answer| answer.is_right && field.kind == "SHORTANSWER");
                right.map(|answer| answer.text.replace("\\*", "*")).collect()
            };
            let rows: Vec<Vec<String>> = fields.iter().map(spellings).collect();
            for choice in 0..rows.iter().map(Vec::len).max().unwrap().min(8) {
                let typed: Vec<&str> =
                    rows.iter().map(|row| row[choice % row.len()].as_str()).collect();
                let answers = Answers::from([(id.clone(), typed.join("; "))]);
                let steps = marking::mark(&instance, &answers, Detail::Marks);
                let response = &steps.iter().find(|asked| asked.id == id).unwrap().step.response;
                assert_eq!(response.verdict, Verdict::Right, "{id}: {typed:?}");
            }
        }
    }
}

#[test]
fn slips_and_the_authors_notes_are_feedback() {
    let fields = blanks(
        "parts: [{task: divide, dividend: 1101000, divisor: 1011, feedback: {remainder: {x: 'Not \
         <x> ~ #1}'}}}]",
    );
    assert_eq!(fields[1].matching("1101").unwrap().feedback, Slip::Reversed.question());
    let remainder = fields.last().unwrap();
    assert_eq!(
        remainder.matching("x^3+x^2+x+1").unwrap().feedback,
        Slip::QuotientForRemainder.question()
    );
    assert_eq!(remainder.matching("x").unwrap().feedback, "Not &lt;x&gt; ~ #1&#125;");
}

#[test]
fn other_orders_spellings_and_ties_are_accepted() {
    let accepts = |yaml: &str, name: &str, answers: &[&str]| {
        let steps = marked_steps(&problem(yaml));
        let (_, fields) = steps.iter().find(|(asked, _)| asked.step.name == name).expect(name);
        answers.iter().for_each(|answer| assert!(accept(fields, answer), "{answer}"));
    };
    let cyclic =
        "code: {kind: cyclic, n: 7, generator: 1011}, parts: [{task: syndrome, received: 0010000}]";
    accepts(cyclic, "syndrome", &["110", "x^2+x", "X + X^2"]);
    accepts("code: {kind: repetition, n: 2}, parts: [{task: parameters}]", "rate", &["1/2", "0.5"]);
    let factors = ["(x+1)(x^3+x+1)(x^3+x^2+1)", "(x^3 + x^2 + 1)(x + 1)(x^3 + x + 1)"];
    accepts("parts: [{task: factor, polynomial: x^7 + 1}]", "factors", &factors);
    // 0011 is as near to 0000 as to 1111.
    let tied = "code: {kind: repetition, n: 4}, parts: [{task: decode, received: 0011}]";
    accepts(tied, "codeword", &["0000", "1111", "uncorrectable"]);
    // Every branch sends 00 or 11, so each is 1 from 01 and all paths tie.
    let viterbi = "code: {kind: convolutional, generators: [11, 11]}, parts: [{task: decode, \
                   received: 01 01 00}]";
    accepts(viterbi, "column-2", &["2 0; 2 from 1", "2 1; 2, 0"]);
}

#[test]
fn weights_keep_the_parts_in_proportion() {
    let fields = blanks(
        "parts: [{task: divide, dividend: 1101000, divisor: 1011, marks: 3}, {task: fill, prompt: \
         P, answer: A, marks: 0.5}]",
    );
    let (fill, division) = fields.split_last().unwrap();
    assert_eq!(division.iter().map(|field| field.weight).sum::<usize>(), 6 * fill.weight);
    // Four rows share the marks of one step.
    assert_eq!(division[0].weight, 4 * division[2].weight);
}

#[test]
fn cloze_syntax_in_an_authors_text_stays_text() {
    for text in [
        r"a~b",
        r"a}b#c",
        r"a\",
        r"a&",
        r"a&amp;",
        r"a\}\#b",
        r"a\*b",
        "=a",
        "%50%a",
        "{1:SA:=a}",
        "<b>]]>",
    ] {
        let fields = blanks(&format!(
            "title: '{text}', text: '{text}', parts: [{{task: fill, prompt: '{text}', answer: \
             '{text}'}}, {{task: choice, prompt: P, options: ['{text}', other], answer: \
             '{text}'}}]"
        ));
        assert_eq!(fields.len(), 2, "{text}");
        assert!(
            fields.iter().all(|field| field.accepts(text) && !field.accepts("other")),
            "{text}"
        );
    }
    let starred = blanks("parts: [{task: fill, prompt: P, answer: 'a*b'}]");
    assert!(starred[0].accepts("A*B") && !starred[0].accepts("axb"));
}

#[test]
fn a_slash_does_not_start_another_category() {
    let instance = problem("title: Rate 1/2, parts: [{task: fill, prompt: P, answer: A}]");
    assert_eq!(
        texts(&exported(&instance).files(usize::MAX).remove(0), "category"),
        ["$course$/top/Quiz/q: Rate 1∕2"]
    );
}

#[test]
fn a_question_holds_no_earlier_answer() {
    let instance =
        problem("parts: [{task: divide, dividend: x^9 + x^7 + x^3 + 1, divisor: x^4 + x + 1}]");
    let text = &texts(&exported(&instance).files(usize::MAX).remove(0), "questiontext")[0];
    let visible: String = text.split('{').map(|piece| piece.rsplit('}').next().unwrap()).collect();
    for bits in ["1010001001", "10011", "101111"] {
        assert!(text.contains(bits) && !visible.contains(bits), "{bits}");
    }
}

#[test]
fn figures_are_embedded_as_files() {
    let figure = crate::figure::block_chain("in", &["mixer".to_owned()], "out", None);
    let xml = rich_text("questiontext", &[Block::Figure(figure)]);
    assert!(texts(&xml, "questiontext")[0].contains(r#"<img src="@@PLUGINFILE@@/figure1.svg""#));
    let (_, rest) =
        xml.split_once(r#"<file name="figure1.svg" path="/" encoding="base64">"#).unwrap();
    let svg = String::from_utf8(STANDARD.decode(rest.split_once('<').unwrap().0).unwrap()).unwrap();
    assert!(svg.starts_with("<svg") && svg.contains("mixer"));
}
