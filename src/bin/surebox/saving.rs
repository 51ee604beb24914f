//! Runs a search in stretches, with a checkpoint after each.

use std::time::Instant;

use surebox::{
    Context, Result, StopReason,
    checkpoint::{Checkpoint, Search},
};

use crate::options::{Common, Saving};

/// `advance` begins a search, or goes on with the one that it is given, within a context's limits.
/// `state` gives a search's steps and why it last stopped.
pub fn run_search<S: Search>(
    common: &Common,
    saving: &Saving,
    context: &Context,
    problem: &S::Problem,
    advance: impl Fn(Option<S>, &Context) -> Result<S>,
    state: impl Fn(&S) -> (u64, StopReason),
) -> Result<S> {
    let resumed = saving.resume.as_ref().map(|path| S::load(context, problem, &Checkpoint::read(path)?)).transpose()?;
    let Some(path) = &saving.checkpoint else { return advance(resumed, context) };

    // Saving before any work shows at once if the file cannot be written.
    let (start, mut stretch) = (Instant::now(), context.clone());
    stretch.set_time_limit(0.0)?;
    let mut search = advance(resumed, &stretch)?;
    search.save().write(path)?;
    let first_step = state(&search).0;
    let seconds_left = || (common.time_limit.unwrap_or(f64::INFINITY) - start.elapsed().as_secs_f64()).max(0.0);
    while state(&search).1 == StopReason::TimeLimit && seconds_left() > 0.0 {
        stretch.set_time_limit(seconds_left().min(saving.checkpoint_every))?;
        stretch.set_step_limit(common.box_limit.map(|limit| limit.saturating_sub(state(&search).0 - first_step)));
        search = advance(Some(search), &stretch)?;
        // The work done so far is worth more than the file.
        if let Err(error) = search.save().write(path) {
            eprintln!("surebox: {error}");
        }
    }
    Ok(search)
}
