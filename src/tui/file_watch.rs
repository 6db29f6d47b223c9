//! Knowing when to read the user's files again.

use std::path::PathBuf;
use std::time::Duration;

use notify::{EventKind, RecommendedWatcher, RecursiveMode, Watcher};
use tokio::time::Instant;

use crate::files::{Library, disk};

/// Editors save in several writes. The file is read when they have stopped for this long.
const SETTLE: Duration = Duration::from_millis(80);
/// The wait between looks at a folder that sends no events.
const POLL: Duration = Duration::from_millis(500);

/// Folders are watched, because editors save by renaming and that ends a watch on the file itself.
pub struct FileWatch {
    watcher: Option<RecommendedWatcher>,
    watched: Vec<PathBuf>,
    pub reload_at: Option<Instant>,
}

impl FileWatch {
    pub fn new(library: &Library, changed: impl Fn() + Send + 'static) -> Self {
        let report = move |event: notify::Result<notify::Event>| {
            if !event.is_ok_and(|event| matches!(event.kind, EventKind::Access(_))) {
                changed();
            }
        };
        let has_files = !library.folders().is_empty();
        let watcher = has_files.then(|| notify::recommended_watcher(report).ok()).flatten();

        let mut watch = Self { watcher, watched: Vec::new(), reload_at: None };
        watch.renew(library);
        watch
    }

    pub fn note_change(&mut self) {
        self.reload_at = Some(Instant::now() + SETTLE);
    }

    /// Watches each folder afresh, since a watch ends when its folder is removed. One that is
    /// missing, or that another computer can change unseen, is polled.
    pub fn renew(&mut self, library: &Library) {
        let folders = library.folders();
        if let Some(watcher) = &mut self.watcher {
            for folder in self.watched.drain(..) {
                watcher.unwatch(&folder).ok();
            }
            let mut watch =
                |folder: &&PathBuf| watcher.watch(folder, RecursiveMode::NonRecursive).is_ok();
            self.watched = folders.iter().filter(&mut watch).cloned().collect();
        }

        let sends_events =
            self.watched == folders && folders.iter().all(|folder| disk::is_local(folder));
        self.reload_at = (!sends_events).then(|| Instant::now() + POLL);
    }
}
