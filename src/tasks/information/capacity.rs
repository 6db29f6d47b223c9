//! The capacity of a discrete channel.

use super::mutual::drawn;
use crate::codes::information::{Channel, cleaned, entropy};
use crate::given::{Code, Given, Result, random_code};
use crate::notation::write_number;
use crate::step::format::{Format, Measure};
use crate::step::{Describe, Exhibit, Slip, Wording, Work};
use crate::tasks::working::entropies::{entropy_step, in_other_bases, numbers};
use crate::tasks::{CodeNeed, Exercise, Task, Topic, no_numbers};

pub const TASK: Task = Task {
    name: "capacity",
    skill: "capacity",
    title: "Capacity of a channel",
    topic: Topic::Information,
    needs: &["mutual-information"],
    keys: &[],
    code: Some(CodeNeed {
        phrase: "a discrete channel",
        fits: |code| matches!(code, Code::Channel(_)),
        random: |_, level| random_code::template(level.of(["bsc", "bsc", "bec"]), "p"),
    }),
    numbers: no_numbers,
    prepare,
};

const IDEA: &str = "The capacity is the greatest I(X;Y) = H(Y) − H(Y|X) that any input can give.";

fn prepare(given: &Given) -> Result<Exercise> {
    let Some(Code::Channel(channel)) = given.code else { unreachable!("the task fits its code") };
    let (capacity, input) = channel.capacity();
    let best = Channel { input, ..Channel::clone(channel) };

    let noise = entropy(&best.transitions[0]);
    let has_even_noise = best.transitions.iter().all(|row| (entropy(row) - noise).abs() < 1e-9);
    Ok(Exercise::new("Find the capacity, in bits for each use of the channel.", move |work| {
        if has_even_noise { by_output(work, &best) } else { by_search(work, &best, capacity) }
    }))
}

/// Where H(Y|X) is the same for every input, only H(Y) is left to make large.
fn by_output(work: &mut Work, best: &Channel) {
    let row = &best.transitions[0];
    let output = best.output();

    let prompt = "Every input meets the same noise. Find H(Y|X), the entropy of one row.";
    let own_noise = entropy_step(work, "noise-entropy", "H(Y|X)", prompt, row)
        .figure_of(|| best.clone(), |best, _| drawn(best))
        .ask();

    let prompt = "Find the greatest H(Y) that any input can give.";
    let own_output = entropy_step(work, "output-entropy", "H(Y)", prompt, &output)
        .shows(|| [Exhibit::Text(format!("The best input is {}.", numbers(&best.input)))])
        .ask();

    let noise = Measure::BITS.carried(own_noise, entropy(row));
    let most = Measure::BITS.carried(own_output, entropy(&output));
    let capacity = cleaned(most - noise);
    work.step("capacity", Measure::DIFFERENCE, capacity)
        .result()
        .wording(|| {
            Wording::new("C", "Find the capacity.").hints(
                IDEA,
                "Take H(Y|X) from the greatest H(Y).",
                format!(
                    "{} − {} = {}.",
                    write_number(most),
                    write_number(noise),
                    write_number(capacity)
                ),
            )
        })
        .recalls(|| {
            [
                Exhibit::value("H(Y)", write_number(own_output)),
                Exhibit::value("H(Y|X)", write_number(own_noise)),
            ]
        })
        .synonyms(|| [own_output - own_noise])
        .slips(Slip::WrongBase, || in_other_bases(noise).map(|noise| most - noise))
        .ask();
}

fn by_search(work: &mut Work, best: &Channel, capacity: f64) {
    work.step("capacity", Measure::DIFFERENCE, capacity)
        .result()
        .wording(|| {
            Wording::new("C", "Find the capacity.").hints(
                IDEA,
                "The rows differ, so write I(X;Y) in terms of P(x), and find where its slope is \
                 zero.",
                format!(
                    "The best input is {}. Then H(Y) = {}, and I(X;Y) = {}.",
                    numbers(&best.input),
                    write_number(entropy(&best.output())),
                    write_number(capacity)
                ),
            )
        })
        .figure_of(|| best.clone(), |best, _| drawn(best))
        .slips(Slip::WrongBase, || in_other_bases(capacity))
        .ask();
}
