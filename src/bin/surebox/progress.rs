//! The live display of a search, and Ctrl-C.

use std::{
    io::{self, IsTerminal},
    sync::OnceLock,
};

use indicatif::ProgressBar;
use surebox::{Context, Interrupter, Interval};

static INTERRUPTER: OnceLock<Interrupter> = OnceLock::new();

/// Clears the display when dropped.
pub struct Display(Option<ProgressBar>);

impl Drop for Display {
    fn drop(&mut self) {
        self.0.iter().for_each(ProgressBar::finish_and_clear);
    }
}

/// The first Ctrl-C stops the search, and a second one ends the process.
extern "C" fn on_interrupt(signal: libc::c_int) {
    INTERRUPTER.get().into_iter().for_each(Interrupter::interrupt);
    // SAFETY: `signal` may be called in a handler.
    unsafe { libc::signal(signal, libc::SIG_DFL) };
}

/// Shows progress on a terminal, where `sought` names what the search is bounding.
pub fn attach(context: &mut Context, sought: &'static str) -> Display {
    INTERRUPTER.get_or_init(|| context.interrupter());
    // Batch schedulers end a job with SIGTERM.
    for signal in [libc::SIGINT, libc::SIGTERM] {
        // SAFETY: the handler only stores to an atomic and resets itself.
        unsafe { libc::signal(signal, on_interrupt as *const () as libc::sighandler_t) };
    }
    let spinner = io::stderr().is_terminal().then(ProgressBar::new_spinner);
    if let Some(spinner) = spinner.clone() {
        context.set_progress(move |now| {
            let bounds = Interval::new(now.lower, now.upper);
            let result = if bounds == Interval::ENTIRE {
                format!("{} found", now.found)
            } else {
                format!("{sought} in {bounds:.9}")
            };
            if now.seconds > 0.3 {
                spinner.set_message(format!("{} boxes examined, {} waiting, {result}", now.steps, now.pending));
                spinner.tick();
            }
            true
        });
    }
    Display(spinner)
}
