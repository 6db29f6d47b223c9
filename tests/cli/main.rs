//! Tests that drive the real binary, with a module for each topic.

mod check;
mod commands;
#[cfg(unix)]
mod docs;
mod export;
mod files;
mod generate;
mod grade;
mod layers;
mod plain;
mod sandbox;
mod variants;

#[cfg(unix)]
mod exam;
#[cfg(unix)]
mod pty;
#[cfg(unix)]
mod terminal;
#[cfg(unix)]
mod tutor;
