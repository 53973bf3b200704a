//! A line on the terminal that shows how slow work is going.

use std::io::{self, IsTerminal};
use std::sync::atomic::{AtomicU8, Ordering};
use std::sync::mpsc;
use std::thread;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressFinish};

/// Between updates: often enough to look alive, and too long for quick work to show a line at all.
const INTERVAL: Duration = Duration::from_millis(100);

/// It appears only once the work has taken a moment, and is cleared when dropped.
pub struct StatusLine {
    /// `None` when standard error is not a terminal.
    due: Option<Instant>,
    bar: Option<ProgressBar>,
}

impl StatusLine {
    pub fn new() -> Self {
        Self { due: io::stderr().is_terminal().then(|| Instant::now() + INTERVAL), bar: None }
    }

    /// Cheap enough to call in every round of a loop.
    pub fn show(&mut self, message: impl FnOnce() -> String) {
        if self.due.is_some_and(|due| due <= Instant::now()) {
            self.due = Some(Instant::now() + INTERVAL);
            let spinner = || ProgressBar::new_spinner().with_finish(ProgressFinish::AndClear);
            let bar = self.bar.get_or_insert_with(spinner);
            bar.set_message(message());
            bar.tick();
        }
    }
}

/// Runs work that cannot be stepped. Meanwhile a terminal shows the seconds, and the percent that the
/// work reports, if it does.
pub fn while_waiting<T>(work: impl FnOnce(&mut dyn FnMut(u8)) -> T) -> T {
    let mut status = StatusLine::new();
    if status.due.is_none() {
        return work(&mut |_| {});
    }
    let (started, (busy, ended), done) = (Instant::now(), mpsc::channel::<()>(), &AtomicU8::new(0));
    thread::scope(|scope| {
        scope.spawn(move || {
            while ended.recv_timeout(INTERVAL) == Err(mpsc::RecvTimeoutError::Timeout) {
                let state = match done.load(Ordering::Relaxed) {
                    0 => "solving".into(),
                    percent => format!("{percent}% done"),
                };
                status.show(|| {
                    format!("{} s: {state}. Ctrl+C cancels.", started.elapsed().as_secs())
                });
            }
        });
        // Dropped when the work ends or panics, which is what stops the thread.
        let _busy = busy;
        work(&mut |percent| done.store(percent, Ordering::Relaxed))
    })
}
