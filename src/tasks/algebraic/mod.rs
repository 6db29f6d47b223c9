//! Fields, and BCH and Reed–Solomon codes.

mod bch_design;
mod berlekamp_massey;
mod decode;
mod field_add;
mod field_evaluate;
mod field_expand;
mod field_inverse;
mod field_multiply;
mod field_table;
mod minimal_polynomial;
mod rs_design;
mod rs_distance;
mod rs_encode;
mod rs_erasures;
mod rs_parameters;
mod syndromes;

use super::Task;

pub const TASKS: &[Task] = &[
    field_table::TASK,
    field_add::TASK,
    field_multiply::TASK,
    field_inverse::TASK,
    field_evaluate::TASK,
    field_expand::TASK,
    minimal_polynomial::TASK,
    bch_design::TASK,
    decode::BCH,
    rs_parameters::TASK,
    rs_distance::TASK,
    rs_design::TASK,
    rs_encode::TASK,
    syndromes::TASK,
    berlekamp_massey::TASK,
    decode::REED_SOLOMON,
    rs_erasures::TASK,
];

#[cfg(test)]
mod tests;
#[cfg(test)]
mod view_tests;
