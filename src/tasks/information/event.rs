//! The information in one event.

use crate::given::{Given, Result};
use crate::notation::write_number;
use crate::tasks::working::entropies::{INFORMATION, ask_information};
use crate::tasks::{Draw, Exercise, Key, Task, Topic};

pub const TASK: Task = Task {
    name: INFORMATION,
    skill: INFORMATION,
    title: "Information in an event",
    topic: Topic::Information,
    needs: &[],
    keys: &[Key::required("probability", "The probability of the event")],
    code: None,
    numbers,
    prepare,
};

fn numbers(draw: &mut Draw) {
    let probability = match draw.level.number() {
        1 => format!("1/{}", 1 << draw.dice.within(2..=12)),
        2 => format!("1/{}", draw.dice.within(3..=60)),
        _ => write_number(draw.dice.within(1..=95) as f64 / 100.0),
    };
    draw.set("probability", probability);
}

fn prepare(given: &Given) -> Result<Exercise> {
    let p = given.fields.probability("probability")?;
    if p < 1e-100 {
        let cause = "an event that never happens has no finite information";
        return Err(given.fields.refuse("probability", cause, "give a probability above 0"));
    }

    let written = given.fields.required("probability", "", |text| Ok(text.trim().to_owned()))?;
    let statement =
        format!("An event has probability {written}. How much information does it give?");
    Ok(Exercise::new(statement, move |work| ask_information(work, p)))
}
