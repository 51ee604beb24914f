/* Bratu's problem, -Δu = 5 exp(u) on a grid of 100 by 100 points. Solves its linear part, and then proves its root
   from callbacks with a sparse Jacobian, as an existing PDE code would give them. */
#include <stdio.h>

#include "surebox.h"

enum { SIDE = 100, N = SIDE * SIDE, MIDDLE = N / 2 + SIDE / 2 };

/* The Laplacian in compressed rows, with each row's diagonal entry first. */
static int64_t starts[N + 1], columns[5 * N];
static double values[5 * N];

static size_t build_laplacian(void) {
    const double weight = (SIDE + 1) * (SIDE + 1);
    int64_t k = 0;
    for (int i = 0; i < N; i++) {
        const int stencil[] = {i, i % SIDE > 0 ? i - 1 : -1, i % SIDE < SIDE - 1 ? i + 1 : -1, i - SIDE, i + SIDE};
        for (int s = 0; s < 5; s++) {
            if (stencil[s] < 0 || stencil[s] >= N) continue;
            columns[k] = stencil[s];
            values[k++] = s == 0 ? 4 * weight : -weight;
        }
        starts[i + 1] = k;
    }
    return (size_t)k;
}

/* [lo, hi] += factor * [x_lo, x_hi] */
static int add_multiple(double factor, double x_lo, double x_hi, double *lo, double *hi) {
    return sbx_interval_binary(NULL, SBX_OP_MUL, factor, factor, x_lo, x_hi, &x_lo, &x_hi, NULL) ||
           sbx_interval_binary(NULL, SBX_OP_ADD, *lo, *hi, x_lo, x_hi, lo, hi, NULL);
}

/* [lo, hi] = start - 5 exp(u) */
static int less_source(double start, double u_lo, double u_hi, double *lo, double *hi) {
    *lo = *hi = start;
    return sbx_interval_unary(NULL, SBX_OP_EXP, u_lo, u_hi, &u_lo, &u_hi, NULL) || add_multiple(-5, u_lo, u_hi, lo, hi);
}

static sbx_reply residual(void *user, size_t n, const double *u_lo, const double *u_hi, size_t m, double *lo, double *hi) {
    int failed = 0;
    (void)user, (void)m;
    for (size_t i = 0; i < n; i++) {
        failed |= less_source(0, u_lo[i], u_hi[i], lo + i, hi + i);
        for (int64_t k = starts[i]; k < starts[i + 1]; k++)
            failed |= add_multiple(values[k], u_lo[columns[k]], u_hi[columns[k]], lo + i, hi + i);
    }
    return failed ? SBX_REPLY_STOP : SBX_REPLY_ENCLOSED;
}

static sbx_reply jacobian(void *user, size_t n, const double *u_lo, const double *u_hi, size_t m, double *lo, double *hi) {
    int failed = 0;
    (void)user, (void)m;
    for (int64_t k = 0; k < starts[n]; k++) lo[k] = hi[k] = values[k];
    for (size_t i = 0; i < n; i++) failed |= less_source(values[starts[i]], u_lo[i], u_hi[i], lo + starts[i], hi + starts[i]);
    return failed ? SBX_REPLY_STOP : SBX_REPLY_ENCLOSED;
}

int main(void) {
    static double load[N], guess[N], lo[N], hi[N], unique_lo[N], unique_hi[N];
    const size_t entries = build_laplacian();
    sbx_sparse *laplacian = NULL;
    sbx_model *model = NULL;
    sbx_outcome outcome = SBX_UNDECIDED;
    sbx_verdict verdict = SBX_UNKNOWN;
    for (int i = 0; i < N; i++) load[i] = 5;

    if (sbx_sparse_new(NULL, SBX_SPARSE_CSR, 0, N, N, entries, starts, columns, values, NULL, &laplacian) ||
        sbx_sparse_solve(NULL, laplacian, load, NULL, guess, hi, &outcome))
        fprintf(stderr, "%s\n", sbx_context_error(NULL));
    if (outcome != SBX_UNDECIDED) printf("with exp(u) = 1, the middle value is in [%.17g, %.17g]\n", guess[MIDDLE], hi[MIDDLE]);

    if (sbx_model_from_sparse_callbacks(NULL, SBX_SPARSE_CSR, 0, N, N, entries, starts, columns, NULL, NULL, residual, jacobian,
                                        NULL, 0, &model) ||
        sbx_prove_root(NULL, model, N, guess, lo, hi, unique_lo, unique_hi, &verdict))
        fprintf(stderr, "%s\n", sbx_context_error(NULL));
    if (verdict == SBX_UNIQUE_ROOT)
        printf("the %d equations have a root whose middle value is in [%.17g, %.17g],\nand no other in a box %.2f wide\n", N,
               lo[MIDDLE], hi[MIDDLE], unique_hi[MIDDLE] - unique_lo[MIDDLE]);

    sbx_model_free(model);
    sbx_sparse_free(laplacian);
    return outcome == SBX_UNDECIDED || verdict != SBX_UNIQUE_ROOT;
}
