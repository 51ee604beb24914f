//! Lends borrowed work to other threads. Unlike rayon's scopes, this one runs nothing else while it waits, even
//! on a thread of the user's own rayon pool.

#![allow(unsafe_code)]

use std::{
    any::Any,
    marker::PhantomData,
    panic::{self, AssertUnwindSafe},
    sync::mpsc::{self, Sender},
};

pub(super) type Job = Box<dyn FnOnce() + Send>;

pub(super) struct Scope<'env> {
    panics: Sender<Box<dyn Any + Send>>,
    invariant: PhantomData<&'env mut &'env ()>,
}

/// Runs `body`, and waits until each job that it made has run or been dropped. A job's panic goes on here.
pub(super) fn scope<'env, T>(body: impl FnOnce(&Scope<'env>) -> T) -> T {
    let (panics, inbox) = mpsc::channel();
    let scope = Scope { panics, invariant: PhantomData };
    let result = panic::catch_unwind(AssertUnwindSafe(|| body(&scope)));
    drop(scope);
    // Each job holds a sender, so this ends only with the last of them.
    let panics: Vec<_> = inbox.iter().collect();
    match (result, panics.into_iter().next()) {
        (Err(payload), _) | (_, Some(payload)) => panic::resume_unwind(payload),
        (Ok(value), None) => value,
    }
}

/// The fields drop in this order, so the scope cannot end before the work has let go of what it borrows.
struct Loan {
    work: Job,
    panics: Sender<Box<dyn Any + Send>>,
}

impl Loan {
    fn run(self) {
        if let Err(payload) = panic::catch_unwind(AssertUnwindSafe(self.work)) {
            _ = self.panics.send(payload);
        }
    }
}

impl<'env> Scope<'env> {
    pub fn job(&self, work: impl FnOnce() + Send + 'env) -> Job {
        let work: Box<dyn FnOnce() + Send + 'env> = Box::new(work);
        // SAFETY: only the lifetime changes. `'env` outlives the call of `scope`, which outlasts the loan.
        let work = unsafe { std::mem::transmute::<Box<dyn FnOnce() + Send + 'env>, Job>(work) };
        let loan = Loan { work, panics: self.panics.clone() };
        Box::new(move || loan.run())
    }
}
