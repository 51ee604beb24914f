//! The command line.

use std::{num::NonZeroUsize, path::PathBuf};

use clap::{Args, Parser};

/// Proves things about a model in the Minibex language. Every bound holds the exact answer.
///
/// Ctrl-C stops a search and prints what is proved so far. The exit status is 0 whenever there is a
/// valid answer, complete or not, and 2 for bad input.
#[derive(Parser)]
#[command(name = "surebox", version)]
pub enum Command {
    /// Find boxes that hold every solution of the constraints
    Solve {
        #[command(flatten)]
        common: Common,
        /// Stop once this many roots are proved
        #[arg(long, value_name = "K")]
        max_roots: Option<NonZeroUsize>,
    },
    /// Bound the global minimum of the objective
    Minimize(Optimization),
    /// Bound the global maximum of the objective
    Maximize(Optimization),
}

#[derive(Args)]
pub struct Common {
    /// The model
    pub file: PathBuf,
    /// Print the answer as JSON
    #[arg(long)]
    pub json: bool,
    /// The width that is always narrow enough
    #[arg(long, value_name = "X", default_value = "1e-8")]
    pub abs_tol: f64,
    /// The width that is narrow enough, as a share of the value
    #[arg(long, value_name = "X", default_value = "1e-8")]
    pub rel_tol: f64,
    /// Stop after this many seconds
    #[arg(long, value_name = "S")]
    pub time_limit: Option<f64>,
    /// Stop after examining this many boxes
    #[arg(long, value_name = "N")]
    pub box_limit: Option<u64>,
    /// Stop when the search holds this many MiB
    #[arg(long, value_name = "MIB", default_value = "1024")]
    pub memory_limit: usize,
    /// The most threads to use; 0 means all cores [default: SUREBOX_NUM_THREADS, or all cores]
    #[arg(long, value_name = "N")]
    pub threads: Option<usize>,
}

#[derive(Args)]
pub struct Optimization {
    #[command(flatten)]
    pub common: Common,
    /// Read each equality h = 0 as |h| <= X
    #[arg(long, value_name = "X", default_value = "0")]
    pub equality_slack: f64,
    /// Also report boxes that hold all global optimisers
    #[arg(long)]
    pub all: bool,
}

impl Command {
    pub fn common(&self) -> &Common {
        match self {
            Self::Solve { common, .. } => common,
            Self::Minimize(settings) | Self::Maximize(settings) => &settings.common,
        }
    }
}
