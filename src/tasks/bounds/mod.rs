//! How good a code can be, and what can be made from one.

mod bit_flipping;
mod codes;
mod coding_gain;
mod cosets;
mod cyclic_codes;
mod erasures;
mod macwilliams;
mod majority;
mod mds;
mod message;
mod modify;
mod nearest;
mod shortest;
mod sizes;

use super::Task;

pub const TASKS: &[Task] = &[
    nearest::TASK,
    erasures::TASK,
    sizes::TASK,
    shortest::TASK,
    mds::TASK,
    modify::TASK,
    cosets::RADIUS,
    cosets::DECODER_ERROR,
    macwilliams::TASK,
    cyclic_codes::TASK,
    coding_gain::TASK,
    majority::TASK,
    bit_flipping::TASK,
];
