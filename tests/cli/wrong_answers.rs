//! Wrong answers that real students gave, handed in to `grade`.

use serde_json::{Value, json};

use crate::sandbox::{Sandbox, items, repository};

#[test]
fn each_known_cause_is_named_and_no_feedback_is_bare() {
    let text = std::fs::read_to_string(repository("tests/students/wrong-answers.yaml")).unwrap();
    let cases: Vec<Value> = serde_yaml::from_str(&text).unwrap();
    assert!(cases.len() > 30);

    let mut missed = Vec::new();
    for case in &cases {
        let sandbox = Sandbox::new();
        sandbox.write("q.yaml", json!({"problems": [case["problem"]]}).to_string());
        sandbox.write("s.yaml", json!({"student": "s", "answers": case["answers"]}).to_string());
        let graded = sandbox.line("grade q.yaml s.yaml --json").exits(0).json();

        let mut steps = items(&graded["results"][0]["steps"]);
        let step = steps.find(|step| step["id"] == case["step"]).unwrap();
        assert_eq!(step["slip"], step["slips"][0]);
        if !items(&case["slips"]).any(|slip| *slip == step["slip"]) {
            missed.push(format!("{}: {} {}", case["id"], step["slips"], step["feedback"]));
        }
    }
    assert!(missed.is_empty(), "{}", missed.join("\n"));
}
