//! Right answers, spelt as students and books spell them.

use serde_json::{Value, json};

use crate::sandbox::{Sandbox, items, repository};

#[test]
fn answers_from_public_pages_are_marked_right() {
    let text = std::fs::read_to_string(repository("tests/students/right-answers.yaml")).unwrap();
    let cases: Vec<Value> = serde_yaml::from_str(&text).unwrap();
    assert!(!cases.is_empty());

    let sandbox = Sandbox::new();
    for case in cases {
        sandbox.write("q.yaml", json!({"problems": [case["problem"]]}).to_string());
        sandbox.write("a.yaml", json!({"student": "s1", "answers": case["answers"]}).to_string());
        let graded = sandbox.line("grade q.yaml a.yaml --json").exits(0).json();

        let mut steps = items(&graded["results"][0]["steps"]);
        let step = steps.find(|step| step["id"] == case["step"]).unwrap();
        assert_eq!(step["verdict"], "right", "{}: {step}", case["id"]);
    }
}
