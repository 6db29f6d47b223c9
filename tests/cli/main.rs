//! Tests of the real binary.

#[cfg(unix)]
mod pty;
#[cfg(unix)]
mod terminal;
