//! A line on the terminal that tells how a long solve is getting on.

use std::io::{self, IsTerminal, Write};
use std::sync::Mutex;
use std::time::{Duration, Instant};

use ltsdist::unstable::budget::{Progress, on_progress};

/// The line appears only after this time, so that a quick solve shows none.
const FIRST_DELAY: Duration = Duration::from_millis(500);
const REFRESH: Duration = Duration::from_millis(100);

struct Line {
    due: Instant,
    width: usize,
}

static LINE: Mutex<Option<Line>> = Mutex::new(None);

/// Runs `work` with the line on standard error, if that is a terminal, and then wipes the line.
pub fn during<T>(work: impl FnOnce() -> T) -> T {
    if let (true, Ok(mut line)) = (io::stderr().is_terminal(), LINE.lock()) {
        *line = Some(Line { due: Instant::now() + FIRST_DELAY, width: 0 });
        on_progress(show);
    }
    let result = work();
    if let Ok(Some(line)) = LINE.lock().as_deref_mut() {
        line.replace_with("");
    }
    result
}

fn show(progress: Progress) {
    if let Ok(Some(line)) = LINE.lock().as_deref_mut()
        && Instant::now() >= line.due
    {
        line.replace_with(&format!("{progress} …"));
        line.due = Instant::now() + REFRESH;
    }
}

impl Line {
    /// Spaces cover the old text, since not every terminal knows the escape codes.
    fn replace_with(&mut self, text: &str) {
        let width = std::mem::replace(&mut self.width, text.chars().count());
        if width + self.width > 0 {
            let _ = write!(io::stderr(), "{text:width$}\r");
        }
    }
}
