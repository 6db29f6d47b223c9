use crate::files::form;
use crate::grading::keys;
use crate::grading::testing::{answer, problem, respond, try_problem};
use crate::problem::Instance;
use crate::step::{Detail, Verdict};

fn essay(keys: &str) -> Instance {
    problem(&format!("parts: [{{task: essay, prompt: Why?, {keys}}}]"))
}

fn points(instance: &Instance) -> Vec<String> {
    instance.solution(Detail::Full)[0].step.points().unwrap().to_vec()
}

#[test]
fn nothing_that_is_handed_in_earns_marks() {
    let instance = essay("points: [One, Two], answer: One and two.");
    for text in ["One and two.", "A B", "all", "One; Two", "?"] {
        let response = respond(&instance, &[("answer", text)]);
        assert_eq!((response.verdict, response.credit), (Verdict::NeedsMarking, 0.0), "{text}");
        assert_eq!(response.reading, text);
    }
    assert_eq!(respond(&instance, &[("answer", " ")]).verdict, Verdict::Blank);
}

#[test]
fn either_the_points_or_the_model_answer_will_do() {
    assert_eq!(points(&essay("points: 'One; Two;'")), ["One", "Two"]);
    assert_eq!(points(&essay("points: ['One; two', 'Note: three']")), ["One; two", "Note: three"]);
    assert_eq!(answer(&essay("points: [One, Two]"), "answer"), "One\nTwo");
    assert_eq!(points(&essay("answer: Because.")).len(), 1);
}

#[test]
fn faulty_essays_are_refused_with_the_cause() {
    for (keys, cause) in [
        ("marks: 2", "`points` is missing"),
        ("points: [One, One]", "given twice"),
        ("points: [One], topic: cyclc", "did you mean `cyclic`"),
    ] {
        let yaml = format!("parts: [{{task: essay, prompt: Why?, {keys}}}]");
        let refusal = try_problem(&yaml).err().unwrap();
        assert!(refusal.contains(cause), "{refusal}");
    }

    let keyed = try_problem("parts: [{task: essay, prompt: P, answer: A, expect: {answer: A}}]");
    assert!(keys::verify(&keyed.unwrap())[0].cause.contains("cannot be checked"));
}

#[test]
fn rewording_the_points_leaves_the_paper_the_same() {
    let [before, after] = ["points: [One]", "points: [Uno, Dos], topic: crc"].map(essay);
    assert_eq!(before.problem.fingerprint(), after.problem.fingerprint());
}

#[test]
fn the_form_makes_one() {
    let typed = [("code", "no code"), ("task", "essay"), ("prompt", "Why?"), ("points", "A; B")];
    let values = typed.map(|(key, text)| (key, text.to_owned())).into();
    let instance = form::problem(&values).unwrap().instance(1, &Default::default()).unwrap();
    assert_eq!(points(&instance), ["A", "B"]);
}
