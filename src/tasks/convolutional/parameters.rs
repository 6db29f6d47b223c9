//! The size of a convolutional encoder.

use crate::codes::convolutional::{MAX_MEMORY, MAX_OUTPUTS};
use crate::given::{Given, Result};
use crate::notation::text::{counted, join, superscript};
use crate::step::format::{NamedCount, Ratio};
use crate::step::{Describe, Effort, Exhibit, Slip, Wording, Work};
use crate::tasks::working::convolution::givens::{ANY_ENCODER, Encoder, encoder};
use crate::tasks::{Exercise, Task, Topic, no_numbers};

pub const TASK: Task = Task {
    name: "parameters",
    skill: "convolutional-parameters",
    title: "Rate, memory and states",
    topic: Topic::Convolutional,
    needs: &[],
    keys: &[],
    code: Some(ANY_ENCODER),
    numbers: no_numbers,
    prepare,
};

fn prepare(given: &Given) -> Result<Exercise> {
    let code = encoder(given)?;
    let statement = "Find n, k, the rate, the memory and the number of states.";
    Ok(Exercise::new(statement, move |work| walk(work, &code)))
}

fn walk(work: &mut Work, code: &Encoder) {
    let n = work
        .step("n", NamedCount::LENGTH, code.n())
        .result()
        .wording(|| {
            Wording::new("n", "How many bits, n, leave the encoder at each clock?").hints(
                "Each output has an adder of its own, and sends one bit a clock.",
                "A line has one generator for each output. Count the generators, not their bits.",
                format!("A line has {}, so n = {}.", counted(code.n(), "generator"), code.n()),
            )
        })
        .ask();
    let k = work
        .step("k", NamedCount::DIMENSION, code.k())
        .result()
        .wording(|| {
            Wording::new("k", "How many message bits, k, enter at each clock?").hints(
                "Each input takes one message bit a clock. This k is not the constraint length.",
                "Each input has a line of generators. Count the lines.",
                format!("The generators fill {}, so k = {}.", counted(code.k(), "line"), code.k()),
            )
        })
        .ask();
    work.step("rate", Ratio { over: n.min(MAX_OUTPUTS) }, Ratio::of(k, n))
        .effort(Effort::Glance)
        .wording(|| {
            Wording::new("rate", "What is the code rate? Leave the tail out of it.").hints(
                "The rate is the share of the bits sent that is message.",
                "Divide the bits that enter at each clock by the bits that leave.",
                format!("k/n = {k}/{n}."),
            )
        })
        .recalls(|| [Exhibit::Text(format!("n = {n}, k = {k}"))])
        .ask();
    let memory = ask_memory(work, code);
    let bits = if code.k() == 1 && memory <= 2 * MAX_MEMORY { memory } else { code.state_bits() };
    work.step("states", NamedCount("state states"), 1 << bits)
        .result()
        .wording(|| {
            let stages = if code.k() == 1 { bits.to_string() } else { join(code.stages(), " + ") };
            Wording::new("states", "How many states has the encoder?").hints(
                "A state is what all the delay stages hold. The current input is no part of it.",
                format!("The stages number {stages}, and each holds 0 or 1."),
                format!("2{} = {}.", superscript(bits), 1 << bits),
            )
        })
        .recalls(|| [Exhibit::value("memory", memory)])
        .slip(Slip::InputAsStage, || 1 << (bits + code.k()))
        .ask();
}

fn ask_memory(work: &mut Work, code: &Encoder) -> usize {
    let memory = code.memory();
    work.step("memory", NamedCount("m memory"), memory)
        .result()
        .wording(|| {
            let register = if code.k() == 1 { "the register" } else { "the longest register" };
            Wording::new(
                "memory",
                format!("What is the memory: the number of delay stages in {register}?"),
            )
            .hints(
                "The memory is how many clocks a message bit stays after the one at which it \
                 enters.",
                format!(
                    "The longest generator has {} bits, and its first taps the current input.",
                    memory + 1
                ),
                format!(
                    "The constraint length is {}, so the memory is {0} − 1 = {memory}.",
                    memory + 1
                ),
            )
        })
        .slip(Slip::InputAsStage, || memory + 1)
        .ask()
}
