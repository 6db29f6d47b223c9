//! The tutor in a pseudo-terminal of 200×60, timed frame by frame.

use std::io::{Read, Write};
use std::path::Path;
use std::time::Instant;

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};

use crate::report::milliseconds;

const SIZE: PtySize = PtySize { rows: 60, cols: 200, pixel_width: 0, pixel_height: 0 };
/// Each frame ends by showing or hiding the cursor.
const FRAME_END: &[u8] = b"\x1b[?25";

pub struct Session {
    child: Box<dyn Child + Send + Sync>,
    _master: Box<dyn MasterPty + Send>,
    keyboard: Box<dyn Write + Send>,
    output: Box<dyn Read + Send>,
    /// Output past the end of the last frame.
    unread: Vec<u8>,
    parser: vt100::Parser,
}

impl Session {
    /// Also gives the milliseconds from the start of the process to the end of its first frame.
    pub fn start(home: &Path, arguments: &[&str]) -> (Self, f64) {
        let pair = native_pty_system().openpty(SIZE).unwrap();
        let mut command = CommandBuilder::new(env!("CARGO_BIN_EXE_checkbit"));
        command.args(arguments);
        command.env("CHECKBIT_HOME", home);
        let (keyboard, output) =
            (pair.master.take_writer().unwrap(), pair.master.try_clone_reader().unwrap());
        let parser =
            vt100::Parser::new(SIZE.rows.try_into().unwrap(), SIZE.cols.try_into().unwrap(), 0);
        let start = Instant::now();
        let child = pair.slave.spawn_command(command).unwrap();
        drop(pair.slave);
        let mut session =
            Self { child, _master: pair.master, keyboard, output, unread: Vec::new(), parser };
        let time = session.frame(start);
        (session, time)
    }

    /// Presses one key, and gives the milliseconds to the end of the frame that follows.
    pub fn press(&mut self, key: &str) -> f64 {
        let start = Instant::now();
        self.keyboard.write_all(key.as_bytes()).unwrap();
        self.frame(start)
    }

    /// Reads frames until one shows `text`.
    pub fn wait_for(&mut self, text: &str) {
        while !self.text().contains(text) {
            self.frame(Instant::now());
        }
    }

    fn frame(&mut self, start: Instant) -> f64 {
        let (mut searched, mut bytes) = (0, [0; 4096]);
        loop {
            let mut windows = self.unread[searched..].windows(FRAME_END.len());
            if let Some(at) = windows.position(|window| window == FRAME_END) {
                let time = milliseconds(start.elapsed());
                self.parser
                    .process(self.unread.drain(..searched + at + FRAME_END.len()).as_slice());
                return time;
            }
            searched = self.unread.len().saturating_sub(FRAME_END.len());
            let count = self.output.read(&mut bytes).unwrap_or(0);
            assert!(count > 0, "the tutor has stopped: {}", String::from_utf8_lossy(&self.unread));
            self.unread.extend(&bytes[..count]);
        }
    }

    pub fn text(&self) -> String {
        self.parser.screen().contents()
    }

    pub fn peak_megabytes(&self) -> f64 {
        let status = std::fs::read_to_string(self.in_proc("status")).unwrap();
        let line = status.lines().find(|line| line.starts_with("VmHWM")).unwrap();
        line.split_whitespace().nth(1).unwrap().parse::<f64>().unwrap() * 1024.0 / 1e6
    }

    /// The time that all its threads have spent on a processor.
    pub fn processor_milliseconds(&self) -> f64 {
        let nanoseconds = |thread: std::io::Result<std::fs::DirEntry>| {
            let counts = std::fs::read_to_string(thread.unwrap().path().join("schedstat")).unwrap();
            counts.split(' ').next().unwrap().parse::<f64>().unwrap()
        };
        std::fs::read_dir(self.in_proc("task")).unwrap().map(nanoseconds).sum::<f64>() / 1e6
    }

    fn in_proc(&self, name: &str) -> String {
        format!("/proc/{}/{name}", self.child.process_id().unwrap())
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        self.child.kill().ok();
        self.child.wait().ok();
    }
}
