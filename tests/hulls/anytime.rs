//! Budgets, resumption and threads.

use fastrand::Rng;
use surebox::{
    Outcome, StopReason,
    linear::{End, Hull, HullMethod},
};

use crate::systems::{dense, neumaier, with_tolerance};

const METHODS: [HullMethod; 3] = [HullMethod::Auto, HullMethod::Pss, HullMethod::Rohn];

fn assert_consistent(hull: &Hull, other: &Hull) {
    for (outer, inner) in [(hull, other), (other, hull)] {
        for (k, side) in outer.outer().iter().enumerate() {
            assert!(side.lo() <= inner.inner(End::Lower(k)) && inner.inner(End::Upper(k)) <= side.hi());
        }
    }
}

#[test]
fn every_stop_is_valid_and_can_be_resumed() {
    // The second matrix is regular, but has no enclosure to start from.
    for system in [dense(&mut Rng::with_seed(3), 6, 0.6), neumaier(5, 5.25), neumaier(5, 4.95)] {
        let finished = system.hull(HullMethod::Auto, &with_tolerance(1e-11)).unwrap();
        for method in METHODS {
            let mut context = with_tolerance(1e-9);
            context.set_step_limit(Some(3));
            let mut hull = system.hull(method, &context).unwrap();
            assert_eq!((hull.stop_reason(), hull.steps()), (StopReason::StepLimit, 3));
            while hull.stop_reason() == StopReason::StepLimit {
                assert_consistent(&hull, &finished);
                hull.resume(&context);
            }
            assert_consistent(&hull, &finished);
            assert_eq!((hull.outcome(), hull.stop_reason()), (Outcome::Exact, StopReason::Finished), "{method:?}");
        }
    }
}

#[test]
fn a_tighter_tolerance_reopens_the_search() {
    for method in METHODS {
        let mut hull = neumaier(6, 8.5).hull(method, &with_tolerance(0.2)).unwrap();
        assert_eq!(hull.outcome(), Outcome::Exact);
        hull.resume(&with_tolerance(1e-10));
        assert!(hull.outcome() == Outcome::Exact && hull.inner(End::Lower(0)) - hull.outer()[0].lo() <= 1e-10);
    }
}

#[test]
fn time_memory_interrupt_and_progress_stop_a_search() {
    let system = neumaier(8, 11.0);
    let finished = system.hull(HullMethod::Auto, &with_tolerance(1e-9)).unwrap();
    let mut contexts = [(); 4].map(|()| with_tolerance(1e-9));
    contexts[0].set_time_limit(0.0).unwrap();
    contexts[1].set_memory_limit(0);
    contexts[2].interrupter().interrupt();
    contexts[3].set_progress(|progress| progress.lower > progress.upper);
    let reasons = [StopReason::TimeLimit, StopReason::MemoryLimit, StopReason::Interrupted, StopReason::Interrupted];
    for (context, reason) in contexts.iter().zip(reasons) {
        let mut hull = system.hull(HullMethod::Pss, context).unwrap();
        assert_eq!(hull.stop_reason(), reason);
        assert_consistent(&hull, &finished);
        hull.resume(&with_tolerance(1e-9));
        assert_eq!(hull.outcome(), Outcome::Exact);
    }
}

#[test]
fn threads_reach_the_same_hull() {
    let (system, mut context) = (neumaier(8, 11.0), with_tolerance(1e-9));
    let alone = system.hull(HullMethod::Auto, &context).unwrap();
    context.set_threads(3).unwrap();
    for method in METHODS {
        let hull = system.hull(method, &context).unwrap();
        assert_eq!(hull.outcome(), Outcome::Exact);
        assert_consistent(&hull, &alone);
    }
}

#[test]
fn a_search_without_a_start_box_says_so() {
    let mut context = with_tolerance(1e-9);
    context.set_step_limit(Some(0));
    let hull = neumaier(5, 4.95).hull(HullMethod::Pss, &context).unwrap();
    assert!(hull.outcome() == Outcome::Undecided && !hull.outer()[0].is_bounded());
}
