//! Any text as the answer to any step.
#![no_main]

use checkbit::internals;

libfuzzer_sys::fuzz_target!(
    init: for (index, input) in internals::right_answers().enumerate() {
        std::fs::write(format!("corpus/seed-{index}"), input).expect("fuzz/run makes this folder");
    },
    |input: &[u8]| internals::answer(input)
);
