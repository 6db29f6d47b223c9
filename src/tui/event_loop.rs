//! The one loop: keys, signals, the clock, file changes and slow solving.

use std::io::{self, BufWriter, stdout};
use std::mem::ManuallyDrop;
use std::time::Duration;

use notify::{EventKind, RecursiveMode, Watcher};
use ratatui::Terminal;
use ratatui::backend::CrosstermBackend;
use tokio::sync::mpsc::{UnboundedSender, unbounded_channel};
use tokio::time::{Instant, sleep_until};

use super::app::App;
use super::key::Key;
use super::screen::{Context, Continuation, Event, Next};
use super::terminal::{Guard, wait_for_hangup};
use super::theme::Theme;

/// Editors save in several writes. The file is read when they have stopped for this long.
const SETTLE: Duration = Duration::from_millis(80);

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
    let _watcher = watch_files(&app.context, sender.clone());
    let (mut solving, mut reload_at) = (None::<tokio::task::JoinHandle<Continuation>>, None);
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
                Some(Message::Key(Key::Ctrl('z'))) => {
                    guard.suspend()?;
                    let size = terminal.size()?;
                    terminal.resize(size.into())?;
                }
                Some(Message::Key(key)) => app.press(key),
                Some(Message::FileChanged) => reload_at = Some(Instant::now() + SETTLE),
                Some(Message::Resized) => {}
            },
            done = async { solving.as_mut().expect("checked by the guard").await }, if solving.is_some() => {
                solving = None;
                app.finish_job(done.map_err(io::Error::other)?);
            }
            () = sleep_until(reload_at.unwrap_or_else(Instant::now)), if reload_at.is_some() => {
                reload_at = None;
                app.reload();
            }
            () = sleep_until(tick_at.unwrap_or_else(Instant::now)), if tick_at.is_some() => app.notify(Event::Tick),
        }
    }
}

/// These threads are never joined: crossterm's reader does not return once the terminal is closed.
fn listen_for_keys(sender: &UnboundedSender<Message>) {
    let (keys, hangup) = (sender.clone(), sender.clone());
    std::thread::spawn(move || {
        while let Ok(event) = crossterm::event::read() {
            let message = if event.is_resize() {
                Some(Message::Resized)
            } else {
                Key::of(event).map(Message::Key)
            };
            if message.is_some_and(|message| keys.send(message).is_err()) {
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
        let (mut signals, sender) = (signal(kind)?, sender.clone());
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

/// Folders are watched, because editors save by renaming and that ends a watch on the file itself.
fn watch_files(
    context: &Context,
    sender: UnboundedSender<Message>,
) -> Option<impl Watcher + use<>> {
    let folders = Some(context.library.folders()).filter(|folders| !folders.is_empty())?;
    let changed = move |event: notify::Result<notify::Event>| {
        if event.is_ok_and(|event| !matches!(event.kind, EventKind::Access(_))) {
            sender.send(Message::FileChanged).ok();
        }
    };
    let mut watcher = notify::recommended_watcher(changed).ok()?;
    for folder in folders {
        watcher.watch(&folder, RecursiveMode::NonRecursive).ok();
    }
    Some(watcher)
}
