//! Taking over the terminal, and giving it back whatever happens.

use std::io::{self, stdout};
use std::sync::atomic::{AtomicBool, Ordering};

use crossterm::event::{
    DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture,
};
use crossterm::terminal::{
    EnterAlternateScreen, LeaveAlternateScreen, disable_raw_mode, enable_raw_mode,
};
use crossterm::{cursor, execute};

static TAKEN: AtomicBool = AtomicBool::new(false);

/// Restores the terminal when it is dropped, and before a panic's message is printed.
pub struct Guard;

impl Guard {
    pub fn take() -> io::Result<Self> {
        let report = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |panic| {
            restore();
            report(panic);
        }));
        let guard = Self;
        enter()?;
        Ok(guard)
    }

    /// Stops as Ctrl-Z does in a shell, and returns when the user comes back.
    #[cfg(unix)]
    pub fn suspend(&self) -> io::Result<()> {
        restore();
        // SAFETY: `kill` takes no pointers. Process 0 is this process's own group.
        unsafe { libc::kill(0, libc::SIGTSTP) };
        enter()
    }

    #[cfg(not(unix))]
    pub fn suspend(&self) -> io::Result<()> {
        Ok(())
    }
}

impl Drop for Guard {
    fn drop(&mut self) {
        restore();
    }
}

fn enter() -> io::Result<()> {
    enable_raw_mode()?;
    TAKEN.store(true, Ordering::SeqCst);
    execute!(stdout(), EnterAlternateScreen)?;
    // Some terminals refuse these, and the tutor works without them.
    execute!(stdout(), EnableMouseCapture).ok();
    execute!(stdout(), EnableBracketedPaste).ok();
    Ok(())
}

/// Errors are ignored: the terminal may be gone, and each part is worth trying anyway.
fn restore() {
    if TAKEN.swap(false, Ordering::SeqCst) {
        execute!(stdout(), DisableBracketedPaste).ok();
        execute!(stdout(), DisableMouseCapture).ok();
        execute!(stdout(), LeaveAlternateScreen, cursor::Show).ok();
        disable_raw_mode().ok();
    }
}

/// Blocks until the terminal hangs up. SIGHUP may never come, and crossterm's reader then spins
/// instead of failing.
#[cfg(unix)]
pub fn wait_for_hangup() -> bool {
    use std::io::IsTerminal;

    // macOS reports nothing to a `poll` that asks for no events, and one that asks for input would
    // wake at every key. A terminal that has hung up stops answering, so it is asked each second.
    if !cfg!(target_os = "linux") && io::stdin().is_terminal() {
        while io::stdin().is_terminal() {
            std::thread::sleep(std::time::Duration::from_secs(1));
        }
        return true;
    }

    let mut watched = libc::pollfd { fd: libc::STDIN_FILENO, events: 0, revents: 0 };
    // SAFETY: `watched` is one valid `pollfd`, and it outlives the call.
    while unsafe { libc::poll(&mut watched, 1, -1) } < 0
        && io::Error::last_os_error().kind() == io::ErrorKind::Interrupted
    {}
    watched.revents & libc::POLLHUP != 0
}

#[cfg(not(unix))]
pub fn wait_for_hangup() -> bool {
    false
}
