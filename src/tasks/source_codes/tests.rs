use crate::grading::testing::{problem, respond, try_problem};
use crate::step::{Slip, Verdict};

fn on(source: &str, part: &str) -> crate::problem::Instance {
    problem(&format!("source: {{{source}}}, parts: [{{task: {part}}}]"))
}

const TIED: &str = "probabilities: [0.4, 0.2, 0.2, 0.1, 0.1]";

#[test]
fn any_huffman_code_is_right_unless_the_ties_have_a_rule() {
    let deep = [("codewords", "1; 01; 000; 0010; 0011")];
    assert_eq!(respond(&on(TIED, "huffman"), &deep).verdict, Verdict::Right);
    assert_eq!(respond(&on(TIED, "huffman, ties: low"), &deep).verdict, Verdict::Right);
    assert_ne!(respond(&on(TIED, "huffman, ties: high"), &deep).verdict, Verdict::Right);

    let labelled = [("codewords", "E = 0011, D = 0010, C = 000, B = 01, A = 1")];
    assert_eq!(respond(&on(TIED, "huffman"), &labelled).verdict, Verdict::Right);
    for wrong in ["000; 001; 010; 011; 1", "0; 01; 011; 0111; 1111"] {
        assert_ne!(respond(&on(TIED, "huffman"), &[("codewords", wrong)]).verdict, Verdict::Right);
    }
}

#[test]
fn a_message_is_marked_on_the_students_own_code() {
    let huffman = on(TIED, "huffman, message: ABE");
    let code = ("codewords", "1; 01; 000; 0010; 0011");
    assert_eq!(respond(&huffman, &[code, ("encoded", "1 01 0011")]).verdict, Verdict::Right);
    assert_ne!(respond(&huffman, &[code, ("encoded", "0 10 1100")]).verdict, Verdict::Right);
}

#[test]
fn with_no_code_given_any_split_of_a_tie_gives_a_right_mean_length() {
    let fano = on("counts: [4, 2, 2, 1, 1]", "shannon-fano");
    assert_eq!(respond(&fano, &[("mean-length", "2.2")]).verdict, Verdict::Right);
    assert_eq!(respond(&fano, &[("entropy", "1.471")]).slip, Some(Slip::WrongBase));
}

#[test]
fn a_sum_that_is_not_1_is_refused_with_its_value_unless_it_is_rounded() {
    let with = |list: &str| {
        try_problem(&format!("source: {{probabilities: [{list}]}}, parts: [{{task: entropy}}]"))
    };
    assert!(with("0.5, 0.3, 0.1").err().unwrap().contains("is 0.9, not 1"));
    assert!(with("1.5, -0.5").err().unwrap().contains("negative"));
    assert_eq!(with("0.33, 0.33, 0.33").unwrap().code.unwrap().warnings.len(), 1);
}
