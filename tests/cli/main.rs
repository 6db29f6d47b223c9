//! Tests that drive the real binary, with a module for each topic.

mod check;
mod class;
mod commands;
#[cfg(unix)]
mod docs;
#[cfg(unix)]
mod drill;
mod export;
mod files;
mod generate;
mod grade;
mod layers;
mod marking;
mod plain;
#[cfg(unix)]
mod progress;
mod right_answers;
mod sandbox;
mod variants;
mod wrong_answers;

#[cfg(unix)]
mod exam;
#[cfg(unix)]
mod pty;
#[cfg(unix)]
mod terminal;
#[cfg(unix)]
mod tutor;
