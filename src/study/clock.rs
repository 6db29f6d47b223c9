//! The time, as it is handed to a student at work.

use std::time::{Duration, Instant};

use crate::progress::Time;

pub trait Clock {
    /// The time on the wall, which anyone may set.
    fn now(&self) -> Time;

    /// Counts from some moment in this process's life, and never goes back.
    fn uptime(&self) -> Duration;
}

pub struct SystemClock(Instant);

impl Default for SystemClock {
    fn default() -> Self {
        Self(Instant::now())
    }
}

impl Clock for SystemClock {
    fn now(&self) -> Time {
        chrono::Local::now().fixed_offset()
    }

    fn uptime(&self) -> Duration {
        self.0.elapsed()
    }
}
