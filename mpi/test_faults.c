/* Runs the driver on an MPI that fails or forbids threads, made with the profiling interface.
 * It needs two ranks, which make the same calls and so fail together. */
#include <glob.h>

#include "../tests/c/check.h"
#include "surebox_mpi.h"

static int rank, calls, failing_call, thread_level = MPI_THREAD_FUNNELED;
static sbx_model *model;

#define UNLESS_FAILING(call) (++calls == failing_call ? MPI_ERR_OTHER : call)

int MPI_Comm_dup(MPI_Comm comm, MPI_Comm *copy) { return UNLESS_FAILING(PMPI_Comm_dup(comm, copy)); }
int MPI_Comm_rank(MPI_Comm comm, int *out) { return UNLESS_FAILING(PMPI_Comm_rank(comm, out)); }
int MPI_Comm_size(MPI_Comm comm, int *out) { return UNLESS_FAILING(PMPI_Comm_size(comm, out)); }
int MPI_Comm_free(MPI_Comm *comm) { return UNLESS_FAILING(PMPI_Comm_free(comm)); }

int MPI_Query_thread(int *level) {
    *level = thread_level;
    return UNLESS_FAILING(MPI_SUCCESS);
}

int MPI_Allreduce(const void *out, void *in, int count, MPI_Datatype type, MPI_Op op, MPI_Comm comm) {
    return UNLESS_FAILING(PMPI_Allreduce(out, in, count, type, op, comm));
}

int MPI_Allgather(const void *out, int out_count, MPI_Datatype out_type, void *in, int in_count, MPI_Datatype in_type,
                  MPI_Comm comm) {
    return UNLESS_FAILING(PMPI_Allgather(out, out_count, out_type, in, in_count, in_type, comm));
}

int MPI_Sendrecv(const void *out, int out_count, MPI_Datatype out_type, int to, int out_tag, void *in, int in_count,
                 MPI_Datatype in_type, int from, int in_tag, MPI_Comm comm, MPI_Status *status) {
    return UNLESS_FAILING(
        PMPI_Sendrecv(out, out_count, out_type, to, out_tag, in, in_count, in_type, from, in_tag, comm, status));
}

/* Spreads a search that is far too long for the time that it gets. */
static sbx_status search(size_t threads, double seconds) {
    sbx_roots *roots = NULL;
    sbx_stop_reason reason;
    CHECK_OK(sbx_context_set_threads(NULL, 1));
    CHECK_OK(sbx_context_set_step_limit(NULL, 1));
    if (rank == 0) CHECK_OK(sbx_roots_find(NULL, model, 0, NULL, NULL, 0, &roots));
    CHECK_OK(sbx_context_set_threads(NULL, threads));
    calls = 0;
    sbx_status status = sbx_mpi_roots(NULL, MPI_COMM_WORLD, model, roots, seconds, NULL);
    if (rank == 0) {
        CHECK_OK(sbx_roots_statistics(NULL, roots, NULL, &reason));
        CHECK(reason != SBX_STOP_FINISHED);
    }
    sbx_roots_free(roots);
    return status;
}

static void each_failure_is_the_last_call(void) {
    for (failing_call = 1;; failing_call++) {
        sbx_status status = search(1, 0.012);
        CHECK(calls <= failing_call && status == (calls == failing_call ? SBX_ERROR_MPI : SBX_OK));
        if (status == SBX_OK) break;
    }
    CHECK(failing_call > 12);
    failing_call = 0;
    CHECK(sbx_mpi_roots(NULL, MPI_COMM_NULL, model, NULL, 1, NULL) == SBX_ERROR_MPI);
}

static size_t thread_count(void) {
    glob_t tasks;
    CHECK(glob("/proc/self/task/*", 0, NULL, &tasks) == 0);
    size_t count = tasks.gl_pathc;
    globfree(&tasks);
    return count;
}

static void threads_run_only_where_mpi_allows_them(void) {
    size_t before = thread_count();
    thread_level = MPI_THREAD_SINGLE;
    CHECK_OK(search(3, 0.1));
    CHECK(thread_count() == before);
    thread_level = MPI_THREAD_FUNNELED;
    CHECK_OK(search(3, 0.1));
    CHECK(rank != 0 || thread_count() > before);
}

int main(int argc, char **argv) {
    int level;
    MPI_Init_thread(&argc, &argv, MPI_THREAD_FUNNELED, &level);
    MPI_Comm_set_errhandler(MPI_COMM_WORLD, MPI_ERRORS_RETURN);
    MPI_Comm_set_errhandler(MPI_COMM_SELF, MPI_ERRORS_RETURN);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    CHECK_OK(sbx_model_parse(NULL, "variables x in [-9000, 9000], y in [-9000, 9000];"
                                   "constraints sin(x + y) = 0.3*cos(x); cos(x - y) = x/30000; end", &model));
    each_failure_is_the_last_call();
#ifdef __linux__
    threads_run_only_where_mpi_allows_them();
#endif
    sbx_model_free(model);
    MPI_Finalize();
    return 0;
}
