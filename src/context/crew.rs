//! Plain threads for jobs that may block or call the user's code: the helpers of a search or a batch.

use std::{
    sync::{
        Mutex,
        atomic::{
            AtomicBool,
            Ordering::{Acquire, Relaxed, Release},
        },
        mpsc::{self, Sender},
    },
    thread,
};

use super::{
    jobs::{self, Job, Scope},
    pool::{self, Roster, Sharing},
};
use crate::sync::lock;

/// The helpers of all calls with one thread count, which includes the caller's thread.
pub(crate) struct Crew {
    members: Vec<Member>,
}

struct Member {
    is_hired: AtomicBool,
    jobs: Sender<Job>,
}

impl Member {
    fn start(index: usize) -> Option<Self> {
        let (jobs, inbox) = mpsc::channel::<Job>();
        let builder = thread::Builder::new().name(format!("surebox-help-{index}")).stack_size(pool::STACK_BYTES);
        let serve = move || {
            pool::become_worker();
            inbox.into_iter().for_each(|job| job());
        };
        builder.spawn(serve).ok().map(|_| Self { is_hired: AtomicBool::new(false), jobs })
    }
}

/// Frees a member when its job ends, however it does.
struct Contract(&'static Member);

impl Drop for Contract {
    fn drop(&mut self) {
        self.0.is_hired.store(false, Release);
    }
}

impl Crew {
    pub(super) fn with_threads(threads: usize) -> Option<&'static Self> {
        static CREWS: Roster<Crew> = Roster::new();
        let start = || {
            pool::has_room_for(threads).then_some(())?;
            let members: Vec<_> = (1..threads).map(Member::start).collect::<Option<_>>()?;
            // Once each thread has run, later checks of memory see what the threads have taken.
            jobs::scope(|scope| members.iter().for_each(|member| _ = member.jobs.send(scope.job(|| ()))));
            Some(Self { members })
        };
        CREWS.find_or_start(|crew| crew.members.len() + 1 == threads, start)
    }

    /// Runs `lead` on this thread, and waits for the helpers that it hires.
    pub fn lead<'env, T>(&'static self, lead: impl FnOnce(&Hiring<'_, 'env>) -> T) -> T {
        let _sharing = Sharing::begin();
        jobs::scope(|scope| lead(&Hiring { crew: self, scope }))
    }

    /// Calls `work` on each item, here and on the members that are free, until a call fails.
    pub fn try_for_each<I: ExactSizeIterator + Send, E: Send>(
        &'static self,
        items: I,
        work: impl Fn(I::Item) -> Result<(), E> + Sync,
    ) -> Result<(), E> {
        let (count, rest) = (items.len(), Mutex::new(Ok(items)));
        let next = || lock(&rest).as_mut().ok()?.next();
        let drain = || {
            if let Err(error) = std::iter::from_fn(next).try_for_each(&work) {
                let mut rest = lock(&rest);
                if rest.is_ok() {
                    *rest = Err(error);
                }
            }
        };
        self.lead(|hiring| {
            _ = (1..count).all(|_| hiring.hire(drain));
            drain();
        });
        crate::sync::into_inner(rest).map(drop)
    }
}

pub(crate) struct Hiring<'a, 'env> {
    crew: &'static Crew,
    scope: &'a Scope<'env>,
}

impl<'env> Hiring<'_, 'env> {
    /// Starts `work` at once on a thread of its own. False if no member is free.
    pub fn hire(&self, work: impl FnOnce() + Send + 'env) -> bool {
        let is_won = |member: &&Member| !member.is_hired.load(Relaxed) && !member.is_hired.swap(true, Acquire);
        self.crew.members.iter().find(is_won).is_some_and(|member| {
            let contract = Contract(member);
            let job = self.scope.job(move || {
                let _contract = contract;
                work();
            });
            member.jobs.send(job).is_ok()
        })
    }
}
