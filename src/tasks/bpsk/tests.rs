use crate::figure::drawing::{Shape, Wire};
use crate::grading::testing::{answer, drills, problem, respond, try_problem};
use crate::problem::Instance;
use crate::step::{Detail, Exhibit, Slip, Verdict};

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
        ("phases", "0 degree; 180 degree; 180 degrees; 0 deg"),
        ("phases", "0 radian; pi radian; pi radians; 0 rad"),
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
fn the_demodulator_takes_the_received_signal_and_the_recovered_carrier() {
    let steps = set("task: bpsk-receiver").solution(Detail::Full);
    let figure = steps[0].step.worked_figure().unwrap();
    for drawing in figure.screens.iter().chain([&*figure.paper]) {
        let wires: Vec<_> = drawing.wires.iter().map(Wire::cells).collect();
        let boxes = drawing.parts.iter().filter(|part| part.shape == Shape::Box);
        let names: Vec<_> = drawing
            .parts
            .iter()
            .filter(|part| part.shape == Shape::Port)
            .map(|port| (port.area, port.name.clone()))
            .chain(boxes.zip(1..).map(|(part, number)| (part.area, format!("{number}"))))
            .collect();
        let name_at = |point| Some(&names.iter().find(|(area, _)| area.contains(point))?.1);
        // A wire that starts on no part branches off another.
        let source = |start| {
            wires
                .iter()
                .filter(|wire| wire.contains(&start))
                .find_map(|wire| name_at(wire[0]))
                .unwrap()
        };

        let mut links: Vec<String> = wires
            .iter()
            .map(|wire| format!("{}>{}", source(wire[0]), name_at(wire[wire.len() - 1]).unwrap()))
            .collect();
        links.sort();
        assert_eq!(links, ["1>2", "2>3", "3>4", "4>5", "5>bits", "received>1", "received>4"]);
    }

    let inputs = "b(t) cos ωt and cos ωt → synchronous demodulator → ?";
    assert!(matches!(&steps[4].step.exhibits[..], [Exhibit::Text(text)] if text == inputs));
}

#[test]
fn the_bare_receiver_names_no_block() {
    let steps = set("task: bpsk-receiver").solution(Detail::Full);
    let figure = steps[0].step.figure("", 0).unwrap();
    let texts: String = figure.paper.texts.iter().map(|text| text.text.as_str()).collect();
    assert_eq!(texts, "?1?2?3?4?5");
    assert_eq!(figure.description.matches('?').count(), 5);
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
