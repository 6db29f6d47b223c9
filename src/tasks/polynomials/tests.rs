//! The polynomial tasks, against the laws that define them.

use crate::algebra::Poly;
use crate::grading::testing::{answer, drills, problem, respond, try_problem};
use crate::notation::read_factors;
use crate::problem::{Answers, Instance};
use crate::step::{Detail, Slip, Verdict};

fn given(instance: &Instance, key: &str) -> Poly {
    instance
        .problem
        .convention
        .read_poly(&instance.problem.parts[0].givens.get(key).unwrap().text())
        .unwrap()
}

fn found(instance: &Instance, step: &str) -> Poly {
    instance.problem.convention.read_poly(&answer(instance, step)).unwrap()
}

#[test]
fn a_product_divides_back() {
    for instance in drills("multiply", 1) {
        assert_eq!(
            found(&instance, "product").div_rem(&given(&instance, "left")),
            (given(&instance, "right"), Poly::zero())
        );
    }
}

#[test]
fn slips_in_a_product_are_named_and_wrong_partial_products_are_followed() {
    let instance =
        problem("parts: [{task: multiply, left: x + 1, right: x + 1, expect: {product: x^2 + 1}}]");
    assert_eq!(respond(&instance, &[("product", "x^2 + x + 1")]).slip, Some(Slip::OrForXor));
    assert_eq!(respond(&instance, &[("product", "1001")]).slip, Some(Slip::IntegerArithmetic));
    let followed =
        respond(&instance, &[("partial-products", "x^2; x + 1"), ("product", "x^2 + x + 1")]);
    assert_eq!(followed.verdict, Verdict::FollowThrough);
    problem("parts: [{task: multiply, left: 0, right: x + 1, expect: {product: 0}}]");
}

#[test]
fn the_factors_multiply_back_and_have_no_divisors() {
    for instance in drills("factor", 2) {
        let factors = read_factors(&answer(&instance, "factors")).unwrap();
        assert_eq!(
            factors.iter().fold(Poly::one(), |product, factor| &product * factor),
            given(&instance, "polynomial")
        );
        for factor in &factors {
            assert!((2..1 << factor.degree()).all(|mask| !Poly::from_mask(mask).divides(factor)));
        }
    }
}

#[test]
fn factors_and_cosets_are_right_in_any_order() {
    let instance = problem("parts: [{task: factor, polynomial: x^6 + 1}]");
    let factors = |text| respond(&instance, &[("factors", text)]);
    for text in [
        "(x^2+x+1)^2 (1+x)^2",
        "(x+1)(x²+x+1)(x+1)(x²+x+1)",
        "x+1, x+1, x^2+x+1, x^2+x+1",
        "11, 111, 11, 111",
    ] {
        assert_eq!(factors(text).verdict, Verdict::Right, "{text}");
    }
    assert!(factors("(x^3+1)^2").feedback.contains("further"));
    assert!(factors("(x+1)(x^2+x+1)").feedback.contains("too little"));
    assert!(factors("(x+1)^3(x^3+x+1)").feedback.contains("not a factor"));
    assert_eq!(respond(&instance, &[("cosets", "2 1; 0")]).verdict, Verdict::Right);
    assert_eq!(respond(&instance, &[("cosets", "1 2; 1 2")]).verdict, Verdict::Partial);
    problem(
        "parts: [{task: factor, polynomial: x^4 + x^2, expect: {factors: x^2 (x + 1)^2, roots: 0 \
         1, rest: 1}}]",
    );
    for polynomial in ["x", "x^3", "x^2 + x", "x^5 + x^2"] {
        let instance = problem(&format!("parts: [{{task: factor, polynomial: {polynomial}}}]"));
        assert_eq!(
            respond(&instance, &[("factors", &answer(&instance, "factors"))]).verdict,
            Verdict::Right
        );
    }
    problem(
        "parts: [{task: factor, polynomial: x^3 + x + 1, expect: {factors: x^3 + x + 1, roots: \
         none}}]",
    );
}

#[test]
fn a_reciprocal_has_the_coefficients_backwards() {
    for instance in drills("reciprocal", 1) {
        let (polynomial, order) =
            (given(&instance, "polynomial"), instance.problem.convention.order);
        assert_eq!(
            order.poly(&order.word(&polynomial, polynomial.width()).reversed()),
            found(&instance, "reciprocal")
        );
    }
    problem("parts: [{task: reciprocal, polynomial: x^4 + x, expect: {reciprocal: x^3 + 1}}]");
}

#[test]
fn impossible_givens_are_refused() {
    for (part, cause) in [
        ("task: factor, polynomial: 1", "constant"),
        ("task: reciprocal, polynomial: 0", "no reciprocal"),
        ("task: multiply, left: x^4000, right: x^100", "limit"),
    ] {
        assert!(try_problem(&format!("parts: [{{{part}}}]")).err().unwrap().contains(cause));
    }
}

/// The steps of the piece that the factors break into, each with its answer.
fn search(polynomial: &str) -> Vec<String> {
    let instance = problem(&format!("parts: [{{task: factor, polynomial: {polynomial}}}]"));
    let factors = instance.solution(Detail::Full).pop().unwrap();
    let piece = instance.close_up(&Answers::new(), &factors, 0).breakdowns.remove(0);
    let steps = Instance::of_piece(piece, &instance).unwrap().solution(Detail::Full);
    steps.iter().map(|asked| format!("{}: {}", asked.step.name, asked.step.shown)).collect()
}

#[test]
fn factoring_breaks_down_into_trials_and_quotients() {
    assert_eq!(
        search("x^14 + 1"),
        [
            "quotient-1: x⁶ + x⁵ + x⁴ + x³ + x² + x + 1",
            "trials-2: 0",
            "quotient-2: x³ + x² + 1",
            "factors: (x + 1)²(x³ + x + 1)²(x³ + x² + 1)²",
        ]
    );
    assert_eq!(search("x^4 + x + 1"), ["trials-1: 1", "factors: (x⁴ + x + 1)"]);
}

#[test]
fn a_wrong_coset_is_told_what_it_lacks() {
    let instance = problem("parts: [{task: factor, polynomial: x^7 + 1}]");
    assert_eq!(
        respond(&instance, &[("cosets", "0; 1 2 4; 1 3 6")]).feedback,
        "Row 3: You have 1, but not its double modulo 7. Go on doubling until a number comes back."
    );
}
