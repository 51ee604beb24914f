//! A thread that waits must never take a job that can block.

use std::{
    cell::Cell,
    sync::{
        Barrier,
        atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed},
    },
};

use surebox::{
    Budget, Context, StopReason,
    matrix::{Matrix, approx_inverse, approx_product},
    search::{Node, Problem, Queue, run},
};

fn with_threads(threads: usize) -> Context {
    let mut context = Context::new();
    context.set_threads(threads).unwrap();
    context
}

fn random_matrix(order: usize) -> Matrix<f64> {
    let mut rng = fastrand::Rng::with_seed(order as u64);
    Matrix::from_fn(order, order, |_, _| rng.f64() - 0.5)
}

struct Leaf;

impl Node for Leaf {
    fn priority(&self) -> f64 {
        0.0
    }

    fn heap_bytes(&self) -> usize {
        0
    }
}

/// Calls a function in each step.
struct Steps<F>(F);

impl<F: Fn(&Context) + Sync> Problem for Steps<F> {
    type Node = Leaf;
    type Workspace = ();

    fn workspace(&self) {}

    fn step(&self, (): &mut (), _: Leaf, budget: &Budget, _: &mut Vec<Leaf>) {
        self.0(budget.context());
    }
}

fn take_steps(count: usize, threads: usize, step: impl Fn(&Context) + Sync) {
    let mut queue = (0..count).map(|_| Leaf).collect::<Queue<_>>();
    assert_eq!(run(&Steps(step), &mut queue, &Budget::start(&with_threads(threads))), StopReason::Finished);
}

#[test]
fn a_step_may_multiply_search_and_use_rayon() {
    thread_local!(static IS_IN_STEP: Cell<bool> = const { Cell::new(false) });
    let (a, inner_steps) = (random_matrix(170), AtomicUsize::new(0));
    for threads in [4, 16, 64] {
        take_steps(100, threads, |context| {
            assert!(!IS_IN_STEP.replace(true) && rayon::current_thread_index().is_none());
            rayon::join(|| approx_product(&a, &a, context), || approx_product(&a, &a, context));
            take_steps(3, threads, |_| _ = inner_steps.fetch_add(1, Relaxed));
            IS_IN_STEP.set(false);
        });
    }
    assert_eq!(inner_steps.into_inner(), 900);
}

#[test]
fn an_inverse_ends_while_a_search_holds_every_helper() {
    const THREADS: usize = 5;
    let (a, context) = (random_matrix(300), with_threads(THREADS));
    let alone = approx_inverse(&a, &context).unwrap();
    let (all_busy, inverted, steps) = (Barrier::new(THREADS + 1), Barrier::new(THREADS + 1), AtomicUsize::new(0));
    std::thread::scope(|scope| {
        scope.spawn(|| {
            take_steps(THREADS + 2, THREADS, |_| match steps.fetch_add(1, Relaxed) {
                // Helpers join after the first long step, and are hired after the next.
                0 | 1 => std::thread::sleep(std::time::Duration::from_millis(1)),
                _ => _ = (all_busy.wait(), inverted.wait()),
            });
        });
        all_busy.wait();
        let beside = approx_inverse(&a, &context);
        inverted.wait();
        assert_eq!(beside.unwrap().as_slice(), alone.as_slice());
    });
}

#[test]
fn a_call_from_the_users_pool_runs_none_of_its_jobs() {
    let (a, has_run) = (random_matrix(300), AtomicBool::new(false));
    rayon::ThreadPoolBuilder::new().num_threads(1).build().unwrap().scope(|scope| {
        scope.spawn(|_| has_run.store(true, Relaxed));
        approx_inverse(&a, &with_threads(6)).unwrap();
        take_steps(30, 6, |context| _ = approx_product(&a, &a, context));
        assert!(!has_run.load(Relaxed));
    });
}

#[test]
fn a_helpers_panic_reaches_the_caller_and_frees_the_helpers() {
    let caller = std::thread::current().id();
    for _ in 0..3 {
        let step = |_: &Context| {
            std::thread::sleep(std::time::Duration::from_millis(1));
            assert_eq!(std::thread::current().id(), caller, "planted");
        };
        assert!(std::panic::catch_unwind(|| take_steps(1000, 2, step)).is_err());
    }
}
