//! The distance between two words.

use crate::given::{Given, Result};
use crate::notation::text::counted;
use crate::step::format::{Count, Word};
use crate::step::{Describe, Effort, Exhibit, Slip, Wording};
use crate::tasks::working::charts::picked_bits;
use crate::tasks::working::xor;
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

pub const TASK: Task = Task {
    name: "hamming-distance",
    skill: "hamming-distance",
    title: "Distance between words",
    topic: Topic::Detection,
    needs: &["xor"],
    keys: &[
        Key::required("left", "One word"),
        Key::required("right", "Another, of the same length"),
    ],
    code: None,
    numbers,
    prepare,
};

fn numbers(draw: &mut Draw) {
    let fixed = ["left", "right"].into_iter().find_map(|key| draw.given().bits(key).ok());
    let length =
        fixed.map_or_else(|| draw.length("left", [6..=8, 9..=12, 13..=16]), |word| word.len());
    for key in ["left", "right"] {
        let word = draw.dice.message(length);
        draw.set(key, word);
    }
}

fn prepare(given: &Given) -> Result<Exercise> {
    let left = given.bits("left")?;
    let pair = [left.clone(), given.word("right", left.len())?];

    let statement = format!("Find the Hamming distance between {} and {}.", pair[0], pair[1]);
    Ok(Exercise::new(statement, move |work| {
        let sum = xor::sum(work, "differences", Word::new(left.len()), left.len(), &pair)
            .wording(|| {
                xor::sum_wording("XOR", "Mark where the words differ, by XOR.".into(), &pair)
            })
            .under("XOR", || {
                vec![(String::new(), pair[0].to_string()), ("⊕".into(), pair[1].to_string())]
            })
            .ask();
        work.step("distance", Count, sum.weight())
            .result()
            .effort(Effort::Line)
            .wording(|| {
                Wording::new("distance", "What is the distance?").hints(
                    "It is the number of places in which the words differ.",
                    "Count the 1s of their XOR.",
                    format!("{sum} has {}.", counted(sum.weight(), "one")),
                )
            })
            .recalls(|| [Exhibit::value("XOR", &sum)])
            .drawn(|| picked_bits(&sum, &sum, "count"))
            .slip(Slip::WrongOperand.by("count the places where they agree"), || {
                sum.len() - sum.weight()
            })
            .ask();
    }))
}
