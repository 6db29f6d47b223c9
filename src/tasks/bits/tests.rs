use crate::grading::testing::{answer, any_word, problem, respond, try_problem};
use crate::notation::text::join;
use crate::property::{for_all, matrix};
use crate::step::Slip;

#[test]
fn a_sum_has_a_1_in_each_column_with_an_odd_count() {
    for_all(32, matrix(2..6, 9), |words| {
        let instance =
            problem(&format!("parts: [{{task: xor, words: [{}]}}]", join(words.rows(), ", ")));
        let count = |column| words.rows().iter().filter(|word| word.get(column)).count();
        assert_eq!(answer(&instance, "sum"), join((0..9).map(|column| count(column) % 2), ""));
    });
}

#[test]
fn carries_are_named_and_one_word_is_refused() {
    let instance = problem("parts: [{task: xor, words: [1011, 0110]}]");
    assert_eq!(respond(&instance, &[("sum", "10001")]).slip, Some(Slip::IntegerArithmetic));
    assert!(
        try_problem("parts: [{task: xor, words: [1011]}]")
            .is_err_and(|why| why.contains("one word"))
    );
}

#[test]
fn a_product_has_a_dot_product_for_each_bit_whichever_way_vectors_are_written() {
    for_all(32, (matrix(4, 6), any_word(4)), |(words, vector)| {
        let dots = words.transposed().dot_rows(&vector).to_string();
        for (vectors, written) in [("rows", words.clone()), ("columns", words.transposed())] {
            let instance = problem(&format!(
                "convention: {{vectors: {vectors}}}, parts: [{{task: vector-times-matrix, vector: \
                 {vector}, matrix: [{}]}}]",
                join(written.rows(), ", ")
            ));
            assert_eq!(answer(&instance, "product"), dots);
        }
    });
}

#[test]
fn a_wrong_product_is_explained_and_a_vector_of_the_wrong_length_is_refused() {
    let part = |vector| {
        format!(
            "parts: [{{task: vector-times-matrix, vector: {vector}, matrix: [110100, 011010, \
             101001, 001111]}}]"
        )
    };
    let instance = problem(&part("1101"));
    let feedback = |step, text| respond(&instance, &[(step, text)]).feedback;

    assert_eq!(feedback("picked", "1 2 3"), "Bit 3 of 1101 is 0, so it does not pick its row.");
    assert_eq!(
        feedback("product", "101110"),
        "Did you leave out 001111, or add it twice? Each word goes in once."
    );
    assert!(try_problem(&part("110")).is_err_and(|why| why.contains("the matrix has 4 rows")));
}
