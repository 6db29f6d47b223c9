//! Following and cancelling slow work.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

/// Lets another thread follow and stop an enumeration. Clones share their state.
#[derive(Clone, Debug, Default)]
pub struct Monitor(Arc<Shared>);

#[derive(Debug, Default)]
struct Shared {
    done: AtomicU64,
    total: AtomicU64,
    cancelled: AtomicBool,
    impatient: bool,
}

impl Monitor {
    /// One that cancels itself before any count that would not be over at once.
    pub fn impatient() -> Self {
        Self(Arc::new(Shared { impatient: true, ..Shared::default() }))
    }

    /// The words counted so far and the words in all, for the latest enumeration.
    pub fn progress(&self) -> (u64, u64) {
        (self.0.done.load(Relaxed), self.0.total.load(Relaxed))
    }

    pub fn cancel(&self) {
        self.0.cancelled.store(true, Relaxed);
    }

    pub fn is_cancelled(&self) -> bool {
        self.0.cancelled.load(Relaxed)
    }

    /// Begins a count of `total` words. One that `is_slow` cancels an impatient monitor.
    pub(super) fn begin(&self, total: u64, is_slow: bool) {
        if self.0.impatient && is_slow {
            self.cancel();
        }
        self.0.done.store(0, Relaxed);
        self.0.total.store(total, Relaxed);
    }

    pub(super) fn advance(&self, words: u64) {
        self.0.done.fetch_add(words, Relaxed);
    }
}
