use crate::grading::testing::{answer, problem};

#[test]
fn erasures_say_which_form_their_message_was_encoded_in() {
    let with = |form: &str| {
        problem(&format!(
            "code: {{kind: cyclic, field: 3, n: 4, generator: x + 1}}, parts: [{{task: erasures, \
             received: '1?00', form: {form}}}]"
        ))
    };

    let product = with("non-systematic");
    assert_eq!(answer(&product, "message"), "100");
    assert!(product.parts[0].exercise.statement.ends_with("It was encoded as m(x)g(x)."));

    let systematic = with("systematic");
    assert_eq!(answer(&systematic, "message"), "110");
    assert!(systematic.parts[0].exercise.statement.ends_with("in systematic form."));
}

#[test]
fn the_binary_field_may_be_named_in_a_count_of_cyclic_codes() {
    for (field, count) in [("2", "5"), ("GF(2)", "5"), ("GF(3)", "8")] {
        let census = problem(&format!("parts: [{{task: cyclic-codes, n: 4, field: {field}}}]"));
        assert_eq!(answer(&census, "count"), count, "{field}");
    }
}
