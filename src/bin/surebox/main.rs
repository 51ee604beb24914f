//! The `surebox` command: a thin client of the library.

mod options;
mod progress;
mod report;

use std::{
    io::{self, BufWriter, Write},
    process::ExitCode,
};

use clap::Parser;
use options::{Command, Common, Optimization};
use report::Report;
use surebox::{
    Context, Result,
    model::Model,
    optimize::{Options, Sense, find_optimum},
    roots::RootSearch,
};

const BAD_INPUT: u8 = 2;

fn main() -> ExitCode {
    let command = Command::parse();
    let common = command.common();
    let report = match run(&command) {
        Ok(report) => report,
        Err(error) => {
            eprintln!("surebox: {error}");
            return ExitCode::from(BAD_INPUT);
        }
    };
    let mut out = BufWriter::new(io::stdout().lock());
    let written = if common.json { report.write_json(&mut out) } else { report.write_text(&mut out) };
    match written.and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            eprintln!("surebox: cannot write the answer: {error}");
            ExitCode::FAILURE
        }
        _ => ExitCode::SUCCESS,
    }
}

fn run(command: &Command) -> Result<Report> {
    let mut context = context(command.common())?;
    let model = Model::from_file(&command.common().file)?;
    let _display = progress::attach(&mut context);
    let optimize = |settings: &Optimization, sense: Sense| {
        let mut options = Options::default();
        (options.sense, options.equality_slack, options.locate_all) = (sense, settings.equality_slack, settings.all);
        find_optimum(&context, &model, None, options).map(Report::Optimum)
    };
    match command {
        Command::Solve { max_roots, .. } => {
            let mut search = RootSearch::new(&context, &model, None)?;
            search.run(&context, max_roots.map(usize::from))?;
            Ok(Report::Roots(search))
        }
        Command::Minimize(settings) => optimize(settings, Sense::Minimize),
        Command::Maximize(settings) => optimize(settings, Sense::Maximize),
    }
}

fn context(common: &Common) -> Result<Context> {
    let mut context = Context::new();
    context.set_tolerance(common.abs_tol, common.rel_tol)?;
    context.set_time_limit(common.time_limit.unwrap_or(f64::INFINITY))?;
    context.set_step_limit(common.box_limit);
    context.set_memory_limit(common.memory_limit.saturating_mul(1 << 20));
    if let Some(threads) = common.threads {
        context.set_threads(threads)?;
    }
    Ok(context)
}
