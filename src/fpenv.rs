//! Switches between a foreign caller's floating-point environment and the default one, which Rust
//! code needs: round to nearest, gradual underflow, no traps.

#![allow(unsafe_code)]

use std::cell::Cell;

use machine::Environment;

thread_local! {
    /// The environment of the innermost foreign caller on this thread.
    static CALLER: Cell<Option<Environment>> = const { Cell::new(None) };
}

/// Runs `body` in the default environment, then restores the caller's, status flags included.
pub(crate) fn with_default<T>(body: impl FnOnce() -> T) -> T {
    let caller = Environment::current();
    let _restore = Restore { environment: caller, caller: CALLER.replace(Some(caller)) };
    caller.with_default_controls().install();
    fenced(body)
}

/// Runs a foreign callback in the environment that its program called us with. On a worker thread,
/// that is the default one. `callback` must do no arithmetic of its own.
pub(crate) fn with_callers<T>(callback: impl FnOnce() -> T) -> T {
    let caller = CALLER.get();
    let _restore = Restore { environment: Environment::current(), caller };
    if let Some(environment) = caller {
        environment.install();
    }
    fenced(callback)
}

/// Gives a new thread the default environment, whatever it inherited.
pub(crate) fn reset() {
    Environment::current().with_default_controls().install();
}

/// Whether this thread is inside a call from a foreign program.
pub(crate) fn in_foreign_call() -> bool {
    CALLER.get().is_some()
}

/// Keeps the optimiser from moving arithmetic across a change of environment.
#[inline(never)]
fn fenced<T>(body: impl FnOnce() -> T) -> T {
    std::hint::black_box(std::hint::black_box(body)())
}

struct Restore {
    environment: Environment,
    caller: Option<Environment>,
}

impl Drop for Restore {
    fn drop(&mut self) {
        CALLER.set(self.caller);
        self.environment.install();
    }
}

#[cfg(target_arch = "x86_64")]
mod machine {
    use std::arch::asm;

    /// The x87 state matters because the C library keeps the rounding mode and some flags there.
    #[derive(Clone, Copy)]
    pub(super) struct Environment {
        mxcsr: u32,
        x87_control: u16,
        x87_flags: u16,
    }

    const MXCSR_FLAGS: u32 = 0x3F;
    const X87_FLAGS: u16 = 0x80FF;

    impl Environment {
        #[inline]
        pub(super) fn current() -> Self {
            let (mut mxcsr, mut x87_control, status): (u32, u16, u16);
            (mxcsr, x87_control) = (0, 0);
            // SAFETY: stores the control registers in two locals.
            unsafe {
                asm!("stmxcsr [{}]", "fnstcw [{}]", "fnstsw ax", in(reg) &raw mut mxcsr,
                    in(reg) &raw mut x87_control, out("ax") status, options(nostack));
            }
            Self { mxcsr, x87_control, x87_flags: status & X87_FLAGS }
        }

        pub(super) fn with_default_controls(self) -> Self {
            Self { mxcsr: 0x1F80 | self.mxcsr & MXCSR_FLAGS, x87_control: 0x037F, x87_flags: self.x87_flags & 0x7F }
        }

        #[inline]
        pub(super) fn install(self) {
            let now = Self::current();
            if now.mxcsr != self.mxcsr {
                // SAFETY: the value is the default or was read from this register.
                unsafe { asm!("ldmxcsr [{}]", in(reg) &raw const self.mxcsr, options(nostack)) };
            }
            if (now.x87_control, now.x87_flags) != (self.x87_control, self.x87_flags) {
                let mut image = [0_u16; 14];
                // SAFETY: `image` has the 28 bytes of an x87 environment; only the control word and
                // the exception flags change.
                unsafe {
                    asm!("fnstenv [{}]", in(reg) image.as_mut_ptr(), options(nostack));
                    image[0] = self.x87_control;
                    image[2] = image[2] & !X87_FLAGS | self.x87_flags;
                    asm!("fldenv [{}]", in(reg) image.as_ptr(), options(nostack));
                }
            }
        }
    }
}

#[cfg(target_arch = "aarch64")]
mod machine {
    use std::arch::asm;

    #[derive(Clone, Copy)]
    pub(super) struct Environment {
        control: u64,
        status: u64,
    }

    impl Environment {
        pub(super) fn current() -> Self {
            let (control, status);
            // SAFETY: reads two registers that user code may read.
            unsafe { asm!("mrs {}, fpcr", "mrs {}, fpsr", out(reg) control, out(reg) status, options(nostack)) };
            Self { control, status }
        }

        pub(super) fn with_default_controls(self) -> Self {
            Self { control: 0, ..self }
        }

        pub(super) fn install(self) {
            // SAFETY: the values are the default or were read from these registers.
            unsafe {
                asm!("msr fpcr, {}", "msr fpsr, {}", in(reg) self.control, in(reg) self.status, options(nostack))
            };
        }
    }
}
