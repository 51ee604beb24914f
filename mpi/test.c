/* Runs each kind of search on all ranks, and compares it with the same search on rank 0 alone. */
#include <inttypes.h>
#include <math.h>

#include "../tests/c/check.h"
#include "surebox_mpi.h"

static int rank, ranks;

static void report(const char *name, uint64_t steps, const uint64_t *counts) {
    printf("%-8s ranks %d, boxes %" PRIu64 ", rounds %" PRIu64 ", parts %" PRIu64 " (%" PRIu64 " bytes), messages %" PRIu64
           " (%" PRIu64 " bytes)\n",
           name, ranks, steps, counts[SBX_MPI_ROUNDS], counts[SBX_MPI_PARTS], counts[SBX_MPI_PART_BYTES],
           counts[SBX_MPI_MESSAGES], counts[SBX_MPI_BYTES]);
    CHECK(ranks == 1 || counts[SBX_MPI_PARTS] > 0);
}

static sbx_model *parse(const char *text) {
    sbx_model *model = NULL;
    CHECK_OK(sbx_model_parse(NULL, text, &model));
    return model;
}

/* The lower ends, the upper ends and the number of the boxes, all of which must be unique roots. */
static double *unique_roots(const sbx_roots *roots, size_t *count) {
    sbx_stop_reason reason;
    CHECK_OK(sbx_roots_statistics(NULL, roots, NULL, &reason));
    CHECK_OK(sbx_roots_count(NULL, roots, count));
    double *ends = malloc(4 * *count * sizeof *ends);
    sbx_box_verdict *verdicts = malloc(*count * sizeof *verdicts);
    CHECK_OK(sbx_roots_boxes(NULL, roots, 2, *count, ends, ends + 2 * *count, verdicts));
    for (size_t k = 0; k < *count; k++) CHECK(reason == SBX_STOP_FINISHED && verdicts[k] == SBX_BOX_UNIQUE);
    free(verdicts);
    return ends;
}

static void roots(void) {
    sbx_model *model = parse("variables x in [-150, 150], y in [-150, 150];"
                             "constraints sin(x + y) = 0.3*cos(x); cos(x - y) = x/300; end");
    sbx_roots *shared = NULL, *alone = NULL;
    uint64_t counts[SBX_MPI_COUNTS], steps;
    CHECK_OK(sbx_context_set_step_limit(NULL, 1));
    if (rank == 0) CHECK_OK(sbx_roots_find(NULL, model, 0, NULL, NULL, 0, &shared));
    CHECK(sbx_mpi_roots(NULL, MPI_COMM_WORLD, model, NULL, INFINITY, counts) == SBX_ERROR_ARGUMENT);
    CHECK_OK(sbx_mpi_roots(NULL, MPI_COMM_WORLD, model, shared, 0.02, counts));
    CHECK_OK(sbx_mpi_roots(NULL, MPI_COMM_WORLD, model, shared, INFINITY, counts));
    if (rank == 0) {
        size_t count, expected_count;
        CHECK_OK(sbx_roots_find(NULL, model, 0, NULL, NULL, 0, &alone));
        double *found = unique_roots(shared, &count), *expected = unique_roots(alone, &expected_count);
        CHECK(count == expected_count && memcmp(found, expected, 4 * count * sizeof *found) == 0);
        CHECK_OK(sbx_roots_statistics(NULL, shared, &steps, NULL));
        report("roots", steps, counts);
        free(found);
        free(expected);
    }
    sbx_roots_free(shared);
    sbx_roots_free(alone);
    sbx_model_free(model);
}

static void minimum(void) {
    sbx_model *model = parse("variables x[4] in [-10, 10];"
                             "function ridge(t)"
                             "  return cos(2*t + 1) + 2*cos(3*t + 2) + 3*cos(4*t + 3) + 4*cos(5*t + 4) + 5*cos(6*t + 5);"
                             "end minimize ridge(x(1))*ridge(x(2))*ridge(x(3)) + (x(4) - x(1))^2/50;");
    sbx_optimum *searches[2] = {NULL, NULL};
    sbx_optimum_outcome outcome;
    uint64_t counts[SBX_MPI_COUNTS], steps;
    double lo[2], hi[2];
    CHECK_OK(sbx_context_set_step_limit(NULL, 1));
    if (rank == 0) CHECK_OK(sbx_optimum_find(NULL, model, SBX_GOAL_MINIMUM, 0, NULL, NULL, 0, &searches[0]));
    CHECK_OK(sbx_mpi_optimum(NULL, MPI_COMM_WORLD, model, searches[0], INFINITY, counts));
    if (rank == 0) {
        CHECK_OK(sbx_optimum_find(NULL, model, SBX_GOAL_MINIMUM, 0, NULL, NULL, 0, &searches[1]));
        for (int k = 0; k < 2; k++) {
            CHECK_OK(sbx_optimum_bounds(NULL, searches[k], &lo[k], &hi[k], &outcome));
            CHECK(outcome == SBX_OPTIMUM_CONVERGED);
        }
        CHECK(lo[0] <= hi[1] && lo[1] <= hi[0]);
        CHECK_OK(sbx_optimum_statistics(NULL, searches[0], &steps, NULL));
        report("minimum", steps, counts);
    }
    for (int k = 0; k < 2; k++) sbx_optimum_free(searches[k]);
    sbx_model_free(model);
}

/* Neumaier's system, which has solutions in every orthant. */
static void hull(void) {
    enum { N = 14 };
    double a_lo[N * N], a_hi[N * N], b_lo[N], b_hi[N], lo[2][N], hi[2][N];
    for (int i = 0; i < N; i++) {
        for (int j = 0; j < N; j++) {
            a_lo[i * N + j] = i == j ? 1.5 * N : 0;
            a_hi[i * N + j] = i == j ? 1.5 * N : 2;
        }
        b_lo[i] = -1;
        b_hi[i] = 1 + i / 64.0;
    }
    sbx_linear *system = NULL;
    sbx_hull_result *hulls[2] = {NULL, NULL};
    sbx_outcome outcome;
    uint64_t counts[SBX_MPI_COUNTS], steps;
    CHECK_OK(sbx_linear_new(NULL, SBX_ROW_MAJOR, N, N, a_lo, a_hi, N, b_lo, b_hi, &system));
    CHECK_OK(sbx_context_set_step_limit(NULL, 1));
    if (rank == 0) CHECK_OK(sbx_linear_hull(NULL, system, SBX_HULL_PSS, &hulls[0]));
    CHECK_OK(sbx_mpi_hull(NULL, MPI_COMM_WORLD, system, hulls[0], INFINITY, counts));
    if (rank == 0) {
        CHECK_OK(sbx_linear_hull(NULL, system, SBX_HULL_AUTO, &hulls[1]));
        for (int k = 0; k < 2; k++) {
            CHECK_OK(sbx_hull_bounds(NULL, hulls[k], lo[k], hi[k], NULL, NULL, &outcome));
            CHECK(outcome == SBX_EXACT);
        }
        for (int i = 0; i < N; i++) CHECK(fabs(lo[0][i] - lo[1][i]) <= 1e-8 && fabs(hi[0][i] - hi[1][i]) <= 1e-8);
        CHECK_OK(sbx_hull_statistics(NULL, hulls[0], &steps, NULL));
        report("hull", steps, counts);
    }
    for (int k = 0; k < 2; k++) sbx_hull_result_free(hulls[k]);
    sbx_linear_free(system);
}

int main(int argc, char **argv) {
    int level;
    MPI_Init_thread(&argc, &argv, MPI_THREAD_FUNNELED, &level);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &ranks);
    CHECK_OK(sbx_context_set_threads(NULL, 1));
    roots();
    minimum();
    hull();
    MPI_Finalize();
    return 0;
}
