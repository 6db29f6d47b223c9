//! The time that an exam has taken. It runs on while the program is closed, as it does in a hall,
//! and it never goes back, whatever is done to the clock.

use std::time::Duration;

use chrono::TimeDelta;

use super::Study;
use crate::progress::SavedExam;

#[derive(Default)]
pub struct ExamTimer {
    used: TimeDelta,
    /// The uptime at which that was so.
    read_at: Option<Duration>,
}

impl ExamTimer {
    /// In whole seconds, as of the last [`Self::advance`].
    pub fn used(&self) -> TimeDelta {
        TimeDelta::seconds(self.used.num_seconds())
    }

    pub fn advance(&mut self, saved: &SavedExam, study: &Study) {
        let uptime = study.clock.uptime();
        let since = uptime - self.read_at.replace(uptime).unwrap_or(uptime);
        let by_uptime = self.used + TimeDelta::from_std(since).unwrap_or_default();
        let by_wall = study.now() - saved.started;
        self.used = by_uptime.max(by_wall).max(saved.used);

        if self.used() > saved.used {
            study.store.save_time_used(saved.id, self.used);
        }
    }
}
