/* Surebox: verified interval computation. MIT OR Apache-2.0.
 * Generated from src/ffi by `make generate`; do not edit.
 *
 * Conventions
 * - A fallible call takes a context first (NULL: this thread's default context) and returns an
 *   sbx_status, which says whether the call worked. What was proved is a separate output.
 * - After an error the outputs are untouched and sbx_context_error() names the cause.
 * - Intervals are two flat arrays, lo and hi. An input hi may be NULL: the data are points.
 *   An empty output is lo = +inf, hi = -inf. An array of length 0 may be NULL.
 * - Inputs are copied, and the caller owns every output array. Freeing NULL does nothing.
 * - Any rounding mode, flush-to-zero or trap setting is allowed, and is left as it was.
 */

#ifndef SUREBOX_H
#define SUREBOX_H

#include <stddef.h>
#include <stdint.h>

/**
 * Options, threads and the last error, for one thread at a time. Wherever a context is taken,
 * NULL means this thread's default context.
 */
typedef struct sbx_context sbx_context;

/**
 * Whether a call worked. "Could not prove" is `SBX_OK`.
 */
typedef int32_t sbx_status;

/**
 * Hears of a running search: the boxes examined and waiting, the result boxes so far, and proved
 * bounds on the value sought (infinite if there is none). Returns 0 to go on, anything else to stop.
 */
typedef int32_t (*sbx_progress_callback)(void *user,
                                         uint64_t steps,
                                         size_t pending,
                                         size_t found,
                                         double lower,
                                         double upper);

/**
 * What is proved about the bounds of a solution set.
 */
typedef int32_t sbx_outcome;

/**
 * What is proved about the roots in a box.
 */
typedef int32_t sbx_verdict;

/**
 * Why a search returned. Its bounds are valid in every case.
 */
typedef int32_t sbx_stop_reason;

/**
 * The call worked.
 */
#define SBX_OK 0

/**
 * An argument is NULL, malformed or of the wrong shape.
 */
#define SBX_ERROR_ARGUMENT 1

/**
 * Text or stored data could not be read.
 */
#define SBX_ERROR_PARSE 2

/**
 * The input exceeds a stated limit.
 */
#define SBX_ERROR_TOO_LARGE 3

/**
 * Memory could not be allocated.
 */
#define SBX_ERROR_MEMORY 4

/**
 * The method does not apply to this kind of problem.
 */
#define SBX_ERROR_UNSUPPORTED 5

/**
 * A callback asked to stop, or returned malformed data.
 */
#define SBX_ERROR_CALLBACK 6

/**
 * A file could not be read or written.
 */
#define SBX_ERROR_IO 7

/**
 * A fault in the library. The process and the context remain usable.
 */
#define SBX_ERROR_INTERNAL 8

/**
 * The bounds are valid, and some are infinite.
 */
#define SBX_UNDECIDED 0

/**
 * The bounds are the hull of the set, to the tolerance.
 */
#define SBX_EXACT 1

/**
 * The bounds are valid and finite.
 */
#define SBX_ENCLOSED 2

/**
 * The set is empty.
 */
#define SBX_EMPTY 3

/**
 * The set is unbounded. The bounds are valid.
 */
#define SBX_UNBOUNDED 4

/**
 * Nothing is proved.
 */
#define SBX_UNKNOWN 0

/**
 * The box holds no root.
 */
#define SBX_NO_ROOT 1

/**
 * The box holds at least one root.
 */
#define SBX_ROOT_EXISTS 2

/**
 * The box holds exactly one root.
 */
#define SBX_UNIQUE_ROOT 3

/**
 * Nothing is left to examine.
 */
#define SBX_STOP_FINISHED 0

/**
 * The time limit passed.
 */
#define SBX_STOP_TIME_LIMIT 1

/**
 * The step limit was reached.
 */
#define SBX_STOP_STEP_LIMIT 2

/**
 * The memory limit was reached.
 */
#define SBX_STOP_MEMORY_LIMIT 3

/**
 * An interrupt or a callback asked to stop.
 */
#define SBX_STOP_INTERRUPTED 4

/**
 * As many roots were found as were asked for.
 */
#define SBX_STOP_ROOT_LIMIT 5

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * The library's version, as "major.minor.patch". The string is static.
 */
const char *sbx_version(void);

/**
 * A context with tolerances of 1e-8, no limit on time or steps, 1 GiB for a search's queue, and all
 * cores unless the environment variable `SUREBOX_NUM_THREADS` says otherwise.
 */
struct sbx_context *sbx_context_new(void);

/**
 * Frees a context.
 */
void sbx_context_free(struct sbx_context *ctx);

/**
 * The message of the last failed call on this context, or "". It is valid until the next failure or
 * until the context is freed.
 */
const char *sbx_context_error(const struct sbx_context *ctx);

/**
 * Stops the context's running search, or else its next one, which then returns valid bounds and
 * clears the request. Safe from any thread and from a signal handler. With NULL it does nothing.
 */
void sbx_context_interrupt(struct sbx_context *ctx);

/**
 * A bracket has converged when its width is at most `max(absolute, relative * |end|)`. Both must be
 * finite and not negative.
 */
sbx_status sbx_context_set_tolerance(struct sbx_context *ctx, double absolute, double relative);

/**
 * Limits the time of each call. `INFINITY` means no limit.
 */
sbx_status sbx_context_set_time_limit(struct sbx_context *ctx, double seconds);

/**
 * Limits the boxes that each call examines. 0 means no limit.
 */
sbx_status sbx_context_set_step_limit(struct sbx_context *ctx, uint64_t steps);

/**
 * Limits the bytes that a search's queue and results take. 0 means no limit.
 */
sbx_status sbx_context_set_memory_limit(struct sbx_context *ctx, size_t bytes);

/**
 * Sets the most threads that a call uses. 0 means all cores.
 */
sbx_status sbx_context_set_threads(struct sbx_context *ctx, size_t threads);

/**
 * Has searches call `callback` with `user` on the calling thread, after their first step and then
 * about ten times a second. NULL removes the callback.
 */
sbx_status sbx_context_set_progress(struct sbx_context *ctx, sbx_progress_callback callback, void *user);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* SUREBOX_H */
