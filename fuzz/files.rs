//! Any bytes as a problem file, an answer file or a roster.
#![no_main]

use checkbit::internals;

libfuzzer_sys::fuzz_target!(
    init: std::fs::write("corpus/seed-hand-in", internals::hand_in()).expect("fuzz/run makes this folder"),
    |bytes: &[u8]| internals::file(bytes)
);
