//! The one loop: keys, signals, the clock, file changes and slow solving.

use std::io::{self, BufWriter, stdout};
use std::mem::ManuallyDrop;
use std::time::Duration;

use ratatui::Terminal;
use ratatui::backend::CrosstermBackend;
use tokio::sync::mpsc::{UnboundedSender, unbounded_channel};
use tokio::time::{Instant, sleep_until};

use super::app::App;
use super::file_watch::FileWatch;
use super::key::Key;
use super::screen::{Context, Continuation, Event, Next};
use super::terminal::{Guard, wait_for_hangup};
use super::theme::Theme;

/// Shorter than a held key repeats.
const PASTE_GAP: Duration = Duration::from_millis(10);

enum Message {
    Key(Key),
    Resized,
    FileChanged,
    Quit,
}

/// Runs the tutor until the user quits. `screens` are opened in order, each over the one before.
pub fn run(context: Context, screens: Vec<Next>) -> io::Result<()> {
    let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build()?;
    let outcome = runtime.block_on(serve(App::new(context, Theme::from_environment(), screens)));
    // Nothing waits for a solver that is still running.
    runtime.shutdown_background();
    outcome
}

async fn serve(mut app: App) -> io::Result<()> {
    let (sender, mut messages) = unbounded_channel();
    listen_for_signals(&sender)?;
    let guard = Guard::take()?;
    // The guard restores the cursor. ratatui's own attempt prints an error once the terminal is
    // gone.
    let mut terminal = ManuallyDrop::new(Terminal::new(CrosstermBackend::new(
        BufWriter::with_capacity(1 << 16, stdout()),
    ))?);
    listen_for_keys(&sender);
    let changed = move || drop(sender.send(Message::FileChanged));
    let mut watch = FileWatch::new(&app.context.library, changed);
    let mut solving = None::<tokio::task::JoinHandle<Continuation>>;

    loop {
        if let Some((job, monitor)) = app.take_job() {
            solving = Some(tokio::task::spawn_blocking(move || job(&monitor)));
        }
        if app.is_done() {
            return Ok(());
        }
        if messages.is_empty() {
            terminal.draw(|frame| {
                if let Some(cursor) = app.draw(frame.buffer_mut()) {
                    frame.set_cursor_position(cursor);
                }
            })?;
        }
        let tick_at = app.tick().map(|delay| Instant::now() + delay);
        tokio::select! {
            message = messages.recv() => match message {
                None | Some(Message::Quit | Message::Key(Key::Ctrl('c'))) => return Ok(()),
                Some(Message::Key(Key::Ctrl('z'))) if cfg!(unix) => {
                    guard.suspend()?;
                    let size = terminal.size()?;
                    terminal.resize(size.into())?;
                }
                Some(Message::Key(key)) => app.press(key),
                Some(Message::FileChanged) => watch.note_change(),
                Some(Message::Resized) => {}
            },
            Some(done) = async { Some(solving.as_mut()?.await) } => {
                solving = None;
                app.finish_job(done.map_err(io::Error::other)?);
            }
            () = until(watch.reload_at) => {
                watch.renew(&app.context.library);
                app.reload();
            }
            () = until(tick_at) => app.notify(Event::Tick),
        }
    }
}

async fn until(time: Option<Instant>) {
    match time {
        Some(time) => sleep_until(time).await,
        None => std::future::pending().await,
    }
}

/// Waits for an event. Windows has no paste event, so there it also takes those right behind it.
fn next_messages() -> io::Result<Vec<Message>> {
    let mut keys = Vec::new();
    let mut is_resized = false;
    loop {
        let event = crossterm::event::read()?;
        is_resized |= event.is_resize();
        keys.extend(Key::of(event));
        let patience = if keys.len() > 1 { PASTE_GAP } else { Duration::ZERO };
        if !cfg!(windows) || !crossterm::event::poll(patience)? {
            break;
        }
    }
    let keys = Key::of_burst(keys).into_iter().map(Message::Key);
    Ok(keys.chain(is_resized.then_some(Message::Resized)).collect())
}

/// These threads are never joined: crossterm's reader does not return once the terminal is closed.
fn listen_for_keys(sender: &UnboundedSender<Message>) {
    let keys = sender.clone();
    let hangup = sender.clone();
    std::thread::spawn(move || {
        while let Ok(messages) = next_messages() {
            if messages.into_iter().any(|message| keys.send(message).is_err()) {
                return;
            }
        }
        keys.send(Message::Quit).ok();
    });
    std::thread::spawn(move || wait_for_hangup().then(|| hangup.send(Message::Quit).ok()));
}

#[cfg(unix)]
fn listen_for_signals(sender: &UnboundedSender<Message>) -> io::Result<()> {
    use tokio::signal::unix::{SignalKind, signal};
    for kind in
        [SignalKind::terminate(), SignalKind::hangup(), SignalKind::interrupt(), SignalKind::quit()]
    {
        let mut signals = signal(kind)?;
        let sender = sender.clone();
        tokio::spawn(async move {
            signals.recv().await;
            sender.send(Message::Quit).ok();
        });
    }
    Ok(())
}

#[cfg(not(unix))]
fn listen_for_signals(_: &UnboundedSender<Message>) -> io::Result<()> {
    Ok(())
}
