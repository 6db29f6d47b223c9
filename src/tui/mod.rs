//! The full-screen tutor. A key becomes a command, a command updates a screen, and drawing only
//! reads it.

mod app;
mod canvas;
mod essay_view;
mod event_loop;
mod file_watch;
mod key;
mod page;
mod remark;
mod screen;
pub mod screens;
mod scroll;
mod side_pane;
mod step_view;
mod terminal;
#[cfg(test)]
mod tests;
mod theme;

pub use event_loop::run;
pub use screen::{Context, Next};
