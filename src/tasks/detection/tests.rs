use crate::grading::testing::{answer, problem, respond};
use crate::step::Verdict;

#[test]
fn a_line_that_cannot_have_odd_parity_may_be_named_among_those_that_fail() {
    // 1000, 0100, 0011 was sent, and its last row is even. The first bit has been flipped.
    let block = problem("parts: [{task: block-parity, parity: odd, received: [0000, 0100, 0011]}]");
    assert_eq!(answer(&block, "row"), "1");

    assert_eq!(respond(&block, &[("row", "1")]).verdict, Verdict::Right);
    assert_eq!(respond(&block, &[("row", "1, 3")]).verdict, Verdict::Right);
    assert_ne!(respond(&block, &[("row", "3")]).verdict, Verdict::Right);
    assert_ne!(respond(&block, &[("column", "1, 4")]).verdict, Verdict::Right);
}
