/* Runs a Surebox search on all ranks of an MPI communicator. MIT OR Apache-2.0.
 *
 * Compile surebox_mpi.c into your program; the library itself does not depend on MPI.
 *
 * Each call is collective. Every rank passes the same problem and a context with the same tolerance.
 * Rank 0 passes a search that it has begun or loaded, for example with a step limit of 1; the others
 * pass NULL. On return, rank 0's search holds the work of all ranks. If it is not finished, its stop
 * reason is SBX_STOP_PAUSED, and it can be saved or resumed like any other.
 *
 * The call ends when the search is finished, after `seconds` (INFINITY: no limit), or when any rank is
 * interrupted or reaches its memory limit. It leaves the context without a time or step limit.
 * All ranks return the same status; the message is in the context of the rank that failed.
 *
 * Start MPI with MPI_Init_thread and at least MPI_THREAD_FUNNELED; at that level, call from the main
 * thread. A lower level, which MPI_Init may give, forbids threads, so the call sets the context to one.
 */
#ifndef SUREBOX_MPI_H
#define SUREBOX_MPI_H

#include <mpi.h>

#include "surebox.h"

#ifdef __cplusplus
extern "C" {
#endif

/* An MPI call failed and its error handler returned, as MPI_ERRORS_RETURN does. This rank made no further
 * MPI call, so the others may not know and may wait for ever: save rank 0's search if you can, whose bounds
 * are still true, and call MPI_Abort. The context holds no message for this status. */
#define SBX_ERROR_MPI 100

/* Indices into the optional `counts` array, whose entries are sums over all ranks unless stated. */
#define SBX_MPI_ROUNDS 0     /* rounds of work and exchange (not summed) */
#define SBX_MPI_BUSY_TURNS 1 /* rounds after which a rank still had work */
#define SBX_MPI_PARTS 2      /* parts handed to idle ranks */
#define SBX_MPI_PART_BYTES 3 /* their sizes */
#define SBX_MPI_MESSAGES 4   /* all checkpoints sent: parts, shared bounds and results */
#define SBX_MPI_BYTES 5      /* their sizes */
#define SBX_MPI_COUNTS 6     /* the length of the array */

sbx_status sbx_mpi_hull(sbx_context *ctx, MPI_Comm comm, const sbx_linear *system, sbx_hull_result *hull,
                        double seconds, uint64_t *counts);
sbx_status sbx_mpi_roots(sbx_context *ctx, MPI_Comm comm, const sbx_model *model, sbx_roots *roots,
                         double seconds, uint64_t *counts);
sbx_status sbx_mpi_optimum(sbx_context *ctx, MPI_Comm comm, const sbx_model *model, sbx_optimum *optimum,
                           double seconds, uint64_t *counts);

#ifdef __cplusplus
}
#endif

#endif
