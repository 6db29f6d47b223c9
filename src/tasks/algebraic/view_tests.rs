//! Where the field's table is shown, and what an exam keeps back.

use crate::export::text;
use crate::grading::testing::problem;
use crate::problem::{Answers, Instance};
use crate::step::{Carry, Detail, Exhibit, Step};

fn decoding(code: &str, received: &str) -> Instance {
    problem(&format!(
        "code: {{kind: reed-solomon, {code}}}, parts: [{{task: decode, received: {received}}}]"
    ))
}

fn in_exam(instance: &Instance, answers: &[(&str, &str)], name: &str) -> Step {
    let answers: Answers =
        answers.iter().map(|&(id, text)| (format!("q/{id}"), text.into())).collect();
    let mut steps =
        instance.run(&answers, Carry::Readable, Detail::Full).into_iter().map(|asked| asked.step);
    let mut step = steps.find(|step| step.name == name).unwrap();
    step.withhold();
    step
}

fn table_cells(step: &Step) -> usize {
    let cells = |shown: &Exhibit| match shown {
        Exhibit::Table(table) => table.rows.iter().map(Vec::len).sum(),
        _ => 0,
    };
    step.exhibits.iter().map(cells).sum()
}

#[test]
fn a_printed_solution_has_the_table_once() {
    let solution = text::solution(&decoding("n: 7, k: 3", "a^2 a 1 0 a^2 a^3 a"), 80, false);
    assert_eq!(solution.matches("α⁵ 111").count(), 1, "{solution}");
}

#[test]
fn a_large_field_is_cut_down_at_every_step() {
    let instance = decoding("n: 8, k: 4, primitive: x^8 + x^4 + x^3 + x^2 + 1", "0 9 0 0 0 77 0 0");
    let sizes: Vec<usize> =
        instance.solution(Detail::Full).iter().map(|asked| table_cells(&asked.step)).collect();
    assert!(
        sizes.iter().all(|&size| size < 30) && sizes[..3].iter().all(|&size| size > 0),
        "{sizes:?}"
    );
    assert_eq!(table_cells(&in_exam(&instance, &[], "locator")), 0);
}

#[test]
fn an_exam_keeps_the_table_in_view_unless_it_was_asked_for() {
    let locator = in_exam(&decoding("n: 7, k: 3", "a^2 a 1 0 a^2 a^3 a"), &[], "locator");
    assert!(locator.exhibits.len() == 1 && table_cells(&locator) > 0);
    let both = problem(
        "parts: [{task: field-table, primitive: 1011}, {task: minimal-polynomial, primitive: \
         1011, power: 3}]",
    );
    assert_eq!(table_cells(&in_exam(&both, &[("b/coset", "3 5 6")], "products")), 0);
}

#[test]
fn an_exam_does_not_show_whether_a_word_can_be_corrected() {
    let shape =
        |received| format!("{:?}", in_exam(&decoding("n: 7, k: 5", received), &[], "values").shape);
    for received in ["0 0 0 0 0 0 0", "0 0 0 0 0 1 a"] {
        assert_eq!(shape(received), shape("0 0 0 0 0 1 0"));
    }
}
