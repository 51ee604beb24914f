//! A build whose elementary functions are wrong gives no bounds. This program's `cr_cbrt` takes the place of core-math's.

use std::{ffi::CStr, panic, ptr};

use surebox::{
    ErrorKind, Interval,
    ffi::{context::sbx_context_error, context::sbx_context_set_threads, status::SBX_ERROR_INTERNAL},
};

/// One ulp off at the value that is checked.
#[unsafe(no_mangle)]
extern "C" fn cr_cbrt(_: f64) -> f64 {
    0.7458436758411685_f64.next_up()
}

#[test]
fn rust_callers_get_an_error_or_a_panic() {
    let error = surebox::check_build().unwrap_err();
    assert!(error.kind() == ErrorKind::Internal && error.to_string().contains("cbrt(0.4149)"), "{error}");
    let functions: [fn(Interval) -> Interval; 5] =
        [Interval::exp, Interval::sin, |x| x.root(3), |x| x.pow(x), |x| x.atan2(x)];
    for function in functions {
        let payload = panic::catch_unwind(|| function(Interval::point(2.0))).unwrap_err();
        assert_eq!(payload.downcast_ref(), Some(&error.to_string()));
    }
}

#[test]
fn c_callers_get_a_status_each_time() {
    for _ in 0..2 {
        assert_eq!(unsafe { sbx_context_set_threads(ptr::null_mut(), 1) }, SBX_ERROR_INTERNAL);
        let message = unsafe { CStr::from_ptr(sbx_context_error(ptr::null())) };
        assert!(message.to_str().unwrap().contains("-ffast-math"));
    }
}
