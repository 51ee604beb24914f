/* One call of each family on a generated problem of any size, for the tests of memory, stacks and threads. */
#ifndef WORKLOADS_H
#define WORKLOADS_H

#include "check.h"

/* Never changed once made, so threads may share it. */
typedef struct {
    size_t n;
    double *a_lo, *a_hi, *ones, *x_lo, *x_hi;
    char *table;
    sbx_linear *points, *intervals, *singular, *tall, *wide;
    sbx_model *equations, *objective, *callbacks;
    sbx_strip *strip;
} problem;

/* Room for n by n results. */
typedef struct {
    double *lo, *hi;
    int32_t *codes;
} answer;

static inline double *filled(size_t count, double value) {
    double *values = malloc(count * sizeof *values);
    CHECK(values != NULL);
    for (size_t i = 0; i < count; i++) values[i] = value;
    return values;
}

static inline answer new_answer(size_t n) {
    answer out = {filled(n * n, 0), filled(n * n, 0), calloc(n, sizeof(int32_t))};
    CHECK(out.codes != NULL);
    return out;
}

/* Valid but wide enclosures of f(x) = x, so that the Jacobian is dense. */
static inline sbx_reply identity(void *user, size_t n, const double *x_lo, const double *x_hi, size_t m, double *lo, double *hi) {
    (void)user, (void)m;
    memcpy(lo, x_lo, n * sizeof *lo);
    memcpy(hi, x_hi, n * sizeof *hi);
    return SBX_REPLY_ENCLOSED;
}

static inline sbx_reply identity_slopes(void *user, size_t n, const double *x_lo, const double *x_hi, size_t m, double *lo, double *hi) {
    (void)user, (void)x_lo, (void)x_hi;
    for (size_t i = 0; i < n * m; i++) {
        lo[i] = i % (n + 1) == 0 ? 1 : -1e-9;
        hi[i] = i % (n + 1) == 0 ? 1 : 1e-9;
    }
    return SBX_REPLY_ENCLOSED;
}

static inline sbx_status parse_chain(sbx_context *ctx, size_t n, const char *constants, const char *term, sbx_model **out) {
    char text[400];
    sprintf(text, "%s variables x[%zu] in [-1, 1]; constraints for i = 1:%zu; 4*x(i) + sin(x(i+1)) = %s; end;"
                  "4*x(%zu) + x(1)^2 = 1; end", constants, n, n - 1, term, n);
    return sbx_model_parse(ctx, text, out);
}

static inline problem new_problem(size_t n) {
    problem p = {.n = n, .a_lo = filled(n * n, 0), .a_hi = filled(n * n, 0), .ones = filled(n * n, 1),
                 .x_lo = filled(n * n, -1), .x_hi = filled(n * n, 1), .table = calloc(2 * n * n + 1, 1)};
    uint32_t seed = 1;
    char text[200];
    sbx_model *uncertain;
    CHECK(p.table != NULL);
    for (size_t i = 0; i < n * n; i++) {
        seed = seed * 1664525 + 1013904223;
        p.a_lo[i] = seed / 4294967296.0 - 0.5;
        p.a_hi[i] = p.a_lo[i] + 1e-3 / (double)(n * n);
        memcpy(p.table + 2 * i, (i + 1) % n ? "1 " : "1\n", 2);
    }
    CHECK_OK(sbx_linear_new(NULL, SBX_COL_MAJOR, n, n, p.a_lo, NULL, n, p.ones, NULL, &p.points));
    CHECK_OK(sbx_linear_new(NULL, SBX_COL_MAJOR, n, n, p.a_lo, p.a_hi, n, p.x_lo, p.x_hi, &p.intervals));
    CHECK_OK(sbx_linear_new(NULL, SBX_COL_MAJOR, n, n, p.a_lo, p.ones, n, p.ones, NULL, &p.singular));
    CHECK_OK(sbx_linear_restrict(NULL, p.singular, p.x_lo, p.x_hi));
    CHECK_OK(sbx_linear_new(NULL, SBX_ROW_MAJOR, n * n / 2, 2, p.a_lo, p.a_hi, 2, p.x_lo, p.x_hi, &p.tall));
    CHECK_OK(sbx_linear_new(NULL, SBX_COL_MAJOR, 2, n * n / 2, p.a_lo, p.a_hi, 2, p.x_lo, p.x_hi, &p.wide));
    CHECK_OK(parse_chain(NULL, n, "", "1", &p.equations));
    CHECK_OK(parse_chain(NULL, n, "constants p in [1, 1.1];", "p", &uncertain));
    CHECK_OK(sbx_strip_new(NULL, uncertain, NULL, &p.strip));
    sbx_model_free(uncertain);
    sprintf(text, "variables x[%zu] in [-1, 1]; minimize exp(x(1)*x(2)) + sin(3*x(2) + x(%zu)) + x(1)^2;", n, n);
    CHECK_OK(sbx_model_parse(NULL, text, &p.objective));
    CHECK_OK(sbx_model_from_callbacks(NULL, SBX_ROW_MAJOR, n, n, p.x_lo, p.x_hi, identity, identity_slopes, NULL, 1, &p.callbacks));
    return p;
}

/* Returns the first status that is not SBX_OK. */
#define TRY(call)                            \
    do {                                     \
        sbx_status status = (call);          \
        if (status != SBX_OK) return status; \
    } while (0)

#define WORKLOAD(name) static inline sbx_status name(sbx_context *ctx, const problem *p, answer out)
#define BOX p->n, p->x_lo, p->x_hi

WORKLOAD(solve_points) { return sbx_linear_enclose(ctx, p->points, SBX_ENCLOSE_AUTO, out.lo, out.hi, out.codes); }
WORKLOAD(solve_intervals) { return sbx_linear_enclose(ctx, p->intervals, SBX_ENCLOSE_AUTO, out.lo, out.hi, out.codes); }
WORKLOAD(solve_singular) { return sbx_linear_enclose(ctx, p->singular, SBX_ENCLOSE_AUTO, out.lo, out.hi, out.codes); }
WORKLOAD(solve_tall) { return sbx_linear_enclose(ctx, p->tall, SBX_ENCLOSE_AUTO, out.lo, out.hi, out.codes); }
WORKLOAD(solve_wide) { return sbx_linear_enclose(ctx, p->wide, SBX_ENCLOSE_AUTO, out.lo, out.hi, out.codes); }
WORKLOAD(eliminate) { return sbx_linear_enclose(ctx, p->intervals, SBX_ENCLOSE_GAUSS, out.lo, out.hi, out.codes); }

WORKLOAD(invert) {
    return sbx_matrix_inverse(ctx, SBX_COL_MAJOR, p->n, p->a_lo, p->a_hi, p->n, out.lo, out.hi, p->n, out.codes);
}

WORKLOAD(multiply) {
    size_t n = p->n;
    return sbx_matrix_product(ctx, SBX_ROW_MAJOR, n, n, n, p->a_lo, p->a_hi, n, p->a_lo, p->a_hi, n, out.lo, out.hi, n);
}

static inline sbx_status hull_by(sbx_context *ctx, const sbx_linear *system, sbx_hull_method method, answer out) {
    sbx_hull_result *hull;
    TRY(sbx_linear_hull(ctx, system, method, &hull));
    CHECK_OK(sbx_hull_bounds(ctx, hull, out.lo, out.hi, NULL, NULL, out.codes));
    sbx_hull_result_free(hull);
    return SBX_OK;
}

WORKLOAD(hull_auto) { return hull_by(ctx, p->intervals, SBX_HULL_AUTO, out); }
WORKLOAD(hull_rohn) { return hull_by(ctx, p->intervals, SBX_HULL_ROHN, out); }
WORKLOAD(hull_pss) { return hull_by(ctx, p->singular, SBX_HULL_PSS, out); }
WORKLOAD(tolerable_box) { return sbx_linear_tolerable_box(ctx, p->intervals, out.lo, out.hi, out.codes); }

WORKLOAD(regularity) {
    return sbx_linear_regularity(ctx, p->singular, out.codes, SBX_COL_MAJOR, NULL, p->n, NULL, NULL, NULL);
}

WORKLOAD(krawczyk) { return sbx_krawczyk(ctx, p->equations, SBX_KRAWCZYK_AUTO, BOX, out.lo, out.hi, out.codes); }
WORKLOAD(prove_root) { return sbx_prove_root(ctx, p->equations, p->n, p->ones, out.lo, out.hi, NULL, NULL, out.codes); }
WORKLOAD(sweep_callbacks) { return sbx_hansen_sengupta(ctx, p->callbacks, BOX, out.lo, out.hi, out.codes); }
WORKLOAD(contract) { return sbx_contract(ctx, p->equations, SBX_CONTRACT_AUTO, BOX, out.lo, out.hi); }
WORKLOAD(strip_step) { return sbx_strip_step(ctx, p->strip, SBX_STRIP_AUTO, BOX, out.lo, out.hi, out.codes); }
WORKLOAD(strip_enclose) { return sbx_strip_enclose(ctx, p->strip, SBX_STRIP_AUTO, BOX, out.lo, out.hi, out.codes); }
WORKLOAD(jacobian) { return sbx_model_jacobian(ctx, p->callbacks, SBX_COL_MAJOR, BOX, p->n, out.lo, out.hi, p->n, NULL); }
WORKLOAD(hessian) { return sbx_model_hessian(ctx, p->objective, SBX_COL_MAJOR, 0, BOX, out.lo, out.hi, p->n, NULL); }

WORKLOAD(range_forms) {
    for (sbx_form form = SBX_FORM_NATURAL; form <= SBX_FORM_TIGHT; form++)
        TRY(sbx_model_objective_range(ctx, p->objective, form, BOX, out.lo + form, out.hi + form, NULL));
    return SBX_OK;
}

static inline sbx_status roots_of(sbx_context *ctx, const problem *p, const sbx_model *model, answer out) {
    sbx_roots *roots;
    sbx_checkpoint *saved;
    size_t count;
    TRY(sbx_roots_find(ctx, model, BOX, 0, &roots));
    CHECK_OK(sbx_roots_save(ctx, roots, SBX_SAVE_ALL, &saved));
    sbx_roots_free(roots);
    TRY(sbx_roots_load(ctx, model, saved, &roots));
    CHECK_OK(sbx_roots_count(ctx, roots, &count));
    if (count <= p->n) CHECK_OK(sbx_roots_boxes(ctx, roots, p->n, count, out.lo, out.hi, out.codes));
    sbx_checkpoint_free(saved);
    sbx_roots_free(roots);
    return SBX_OK;
}

WORKLOAD(roots) { return roots_of(ctx, p, p->equations, out); }
WORKLOAD(roots_of_callbacks) { return roots_of(ctx, p, p->callbacks, out); }

WORKLOAD(minimum) {
    sbx_optimum *optimum;
    TRY(sbx_optimum_find(ctx, p->objective, SBX_GOAL_MINIMUM, BOX, 0, &optimum));
    CHECK_OK(sbx_optimum_bounds(ctx, optimum, out.lo, out.hi, out.codes));
    sbx_optimum_free(optimum);
    return SBX_OK;
}

WORKLOAD(read_table) {
    sbx_linear *system;
    TRY(sbx_linear_parse(ctx, p->table, out.codes, &system));
    sbx_linear_free(system);
    return SBX_OK;
}

/* A short text that expands to many variables. */
WORKLOAD(large_model) {
    sbx_model *model;
    sbx_roots *found = NULL;
    size_t n = p->n * p->n / 8 + 2;
    TRY(parse_chain(ctx, n, "", "1", &model));
    sbx_status status = sbx_roots_find(ctx, model, n, p->x_lo, p->x_hi, 0, &found);
    (void)out;
    sbx_roots_free(found);
    sbx_model_free(model);
    return status;
}

/* An indefinite grid of n*n/4 points with a drift, which takes the dearest factorisation. */
WORKLOAD(solve_sparse) {
    size_t side = p->n / 2, order = side * side, k = 0;
    int64_t *rows = malloc(10 * order * sizeof *rows), *columns = rows + 5 * order;
    double *values = filled(5 * order, 0);
    sbx_sparse *a = NULL;
    CHECK(rows != NULL);
    for (size_t i = 0; i < order; i++) {
        const size_t stencil[] = {i, i + 1, i - 1, i + side, i - side};
        for (size_t s = 0; s < 5; s++)
            if (stencil[s] < order) rows[k] = (int64_t)i, columns[k] = (int64_t)stencil[s], values[k++] = s ? s / 512.0 - 1 : 3.7;
    }
    sbx_status status = sbx_sparse_new(ctx, SBX_SPARSE_COO, 0, order, order, k, rows, columns, values, NULL, &a);
    free(rows), free(values);
    if (status == SBX_OK) status = sbx_sparse_solve(ctx, a, p->ones, NULL, out.lo, out.hi, out.codes);
    sbx_sparse_free(a);
    return status;
}

/* A chain of 2n springs, each node of which is also tied to the wall. */
WORKLOAD(hull_parametric) {
    const double spring[] = {1, -1, -1, 1};
    double *stiffer = filled(2 * p->n, 1.1);
    sbx_parametric *system = NULL;
    sbx_parametric_result *hull = NULL;
    sbx_status status = sbx_parametric_new(ctx, p->n, 2 * p->n, p->ones, stiffer, &system);
    for (int64_t k = 0; k < 2 * (int64_t)p->n && status == SBX_OK; k++) {
        const int64_t nodes[] = {k % 2 ? k / 2 - 1 : -1, k / 2};
        status = sbx_parametric_add_element(ctx, system, (int32_t)k, 0, 2, nodes, SBX_ROW_MAJOR, spring, 2, NULL);
    }
    if (status == SBX_OK) status = sbx_parametric_add_dense(ctx, system, SBX_CONSTANT_TERM, SBX_ROW_MAJOR, NULL, 0, p->a_lo);
    if (status == SBX_OK) status = sbx_parametric_hull(ctx, system, 0, p->n, &hull);
    if (status == SBX_OK) CHECK_OK(sbx_parametric_result_bounds(ctx, hull, out.lo, out.hi, NULL, NULL, out.codes, NULL));
    sbx_parametric_result_free(hull);
    sbx_parametric_free(system);
    free(stiffer);
    return status;
}

WORKLOAD(krawczyk_dense) { return sbx_krawczyk(ctx, p->callbacks, SBX_KRAWCZYK_AUTO, BOX, out.lo, out.hi, out.codes); }
WORKLOAD(prove_root_dense) { return sbx_prove_root(ctx, p->callbacks, p->n, p->ones, out.lo, out.hi, NULL, NULL, out.codes); }

/* The symmetric calls on a random matrix with a heavy diagonal, which is definite. */
WORKLOAD(symmetric_spectra) {
    size_t n = p->n;
    double *a = filled(n * n + 2 * n, 0), *lo = a + n * n, *hi = lo + n;
    for (size_t i = 0; i < n; i++)
        for (size_t j = 0; j < n; j++) a[i * n + j] = p->a_lo[i * n + j] + p->a_lo[j * n + i] + (i == j ? (double)n : 0);
    sbx_status status = sbx_matrix_definiteness(ctx, SBX_COL_MAJOR, n, a, NULL, n, out.codes);
    if (status == SBX_OK) status = sbx_pencil_eigenvalues(ctx, SBX_COL_MAJOR, n, a, NULL, n, a, NULL, n, lo, hi, out.codes);
    if (status == SBX_OK) status = sbx_symmetric_eigenvectors(ctx, SBX_COL_MAJOR, n, a, NULL, n, lo, hi, out.lo, out.hi, n, out.codes);
    free(a);
    return status;
}

#define SQUARE p->n, p->a_lo, p->a_hi, p->n
WORKLOAD(discs) { return sbx_eigenvalue_discs(ctx, SBX_COL_MAJOR, SQUARE, out.lo, out.lo + p->n, out.hi, NULL, NULL); }
WORKLOAD(determinant) { return sbx_matrix_determinant(ctx, SBX_COL_MAJOR, SQUARE, out.lo, out.hi, NULL); }
WORKLOAD(condition) { return sbx_condition_number(ctx, SBX_COL_MAJOR, p->n, SQUARE, out.lo, out.hi); }

WORKLOAD(fit_tall) {
    return sbx_least_squares(ctx, SBX_ROW_MAJOR, p->n * p->n / 2, 2, p->a_lo, p->a_hi, 2, p->x_lo, p->x_hi, out.lo, out.hi, out.codes);
}

WORKLOAD(fit_wide) {
    return sbx_least_squares(ctx, SBX_ROW_MAJOR, p->n / 2, SQUARE, p->x_lo, p->x_hi, out.lo, out.hi, out.codes);
}

typedef struct {
    const char *name;
    sbx_status (*run)(sbx_context *, const problem *, answer);
} workload;

#define NAMED(run) {#run, run}
static const workload WORKLOADS[] = {
    NAMED(solve_points), NAMED(solve_intervals), NAMED(solve_singular), NAMED(solve_tall), NAMED(solve_wide),
    NAMED(eliminate), NAMED(invert), NAMED(multiply), NAMED(hull_auto), NAMED(hull_rohn), NAMED(hull_pss),
    NAMED(tolerable_box), NAMED(regularity), NAMED(krawczyk), NAMED(prove_root), NAMED(sweep_callbacks),
    NAMED(contract), NAMED(strip_step), NAMED(strip_enclose), NAMED(jacobian), NAMED(hessian), NAMED(range_forms),
    NAMED(roots), NAMED(roots_of_callbacks), NAMED(minimum), NAMED(read_table), NAMED(large_model),
    NAMED(solve_sparse), NAMED(hull_parametric), NAMED(krawczyk_dense), NAMED(prove_root_dense),
    NAMED(symmetric_spectra), NAMED(discs), NAMED(determinant), NAMED(condition), NAMED(fit_tall), NAMED(fit_wide),
};
#define WORKLOAD_COUNT (sizeof WORKLOADS / sizeof *WORKLOADS)

#endif
