//! A table of amounts, drawn as bars while it is filled in.

use num_bigint::BigUint;

use crate::figure::{Figure, bars};

pub trait Amount {
    fn amount(&self) -> f64;
}

impl Amount for f64 {
    fn amount(&self) -> f64 {
        *self
    }
}

impl Amount for usize {
    fn amount(&self) -> f64 {
        *self as f64
    }
}

impl Amount for BigUint {
    fn amount(&self) -> f64 {
        self.to_string().parse().unwrap_or(f64::MAX)
    }
}

/// The rows are called `name`, and numbered from `first`.
pub fn bar_chart<A: Amount>(name: &'static str, first: usize) -> impl Fn(&[A], usize) -> Figure {
    move |rows, cursor| {
        let bar = |(number, row): (usize, &A)| (format!("{name} {number}"), row.amount());
        bars(&Vec::from_iter((first..).zip(rows).map(bar)), Some(cursor))
    }
}
