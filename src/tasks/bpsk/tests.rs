use crate::grading::testing::{answer, drills, problem, respond, try_problem};
use crate::problem::Instance;
use crate::step::{Slip, Verdict};

fn set(part: &str) -> Instance {
    problem(&format!("parts: [{{{part}}}]"))
}

#[test]
fn levels_and_phases_are_read_in_any_spelling() {
    let instance = set("task: bpsk-modulate, message: 1001, expect: {reversals: 2}");
    for (step, text) in [
        ("levels", "+1 -1 -1 +1"),
        ("levels", "[1, −1, −1, 1]"),
        ("levels", "+ - - +"),
        ("phases", "0 180 180 0"),
        ("phases", "0°, 180°, -180°, 360°"),
        ("phases", "0 π pi 0"),
        ("phases", "0 3.14 -3.1 6.28"),
    ] {
        assert_eq!(respond(&instance, &[(step, text)]).verdict, Verdict::Right, "{text}");
    }
    assert_eq!(respond(&instance, &[("levels", "1 0 0 1")]).slip, Some(Slip::OnOffKeying));
}

#[test]
fn the_receiver_is_shuffled_but_its_answers_are_not() {
    let blocks = "square-law device; band-pass filter; divide by two; synchronous demodulator; \
                  integrate and decide";
    let mut orders = std::collections::BTreeSet::new();
    for instance in drills("bpsk-receiver", 1) {
        assert_eq!(respond(&instance, &[("order", blocks)]).verdict, Verdict::Right);
        assert_eq!(answer(&instance, "signal-3"), "cos ωt");
        orders.insert(answer(&instance, "order"));
    }
    assert!(orders.len() > 5 && !orders.contains("A B C D E"));
}

#[test]
fn bandwidth_takes_units() {
    let instance = set(
        "task: bpsk-bandwidth, bit-rate: 2 Mbit/s, expect: {bandwidth: 4 MHz, efficiency: 1/2}",
    );
    assert_eq!(respond(&instance, &[("bandwidth", "2e6")]).slip, Some(Slip::OneSided));
}

#[test]
fn rounding_on_the_way_spoils_neither_the_exact_probability_nor_the_rounded_one() {
    let instance = set("task: bpsk-error-rate, ebn0-db: 6");
    for probability in ["2.388e-3", "2.56e-3"] {
        let answers = [("ratio", "4"), ("argument", "2.8"), ("probability", probability)];
        assert_eq!(respond(&instance, &answers).verdict, Verdict::Right);
    }
    assert_eq!(respond(&instance, &[("probability", "0.023")]).slip, Some(Slip::MissingTwo));
}

#[test]
fn impossible_quantities_are_refused() {
    for part in [
        "bpsk-bandwidth, bit-rate: 0",
        "bpsk-error-rate, ebn0-db: 400",
        "bpsk-receiver, carrier: -1",
    ] {
        assert!(
            try_problem(&format!("parts: [{{task: {part}}}]")).err().unwrap().contains("limit")
        );
    }
}
