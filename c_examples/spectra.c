/* Three masses on springs whose stiffness is known to 0.1%, the stability of a damped motion, and a trend over years. */
#include <stdio.h>
#include <stdlib.h>

#include "surebox.h"

enum { N = 3, YEARS = 31 };

static void check(sbx_status status) {
    if (status == SBX_OK) return;
    fprintf(stderr, "%s\n", sbx_context_error(NULL));
    exit(1);
}

static void print(const char *name, size_t count, const double *lo, const double *hi) {
    printf("%s\n", name);
    for (size_t i = 0; i < count; i++) printf("  [%.17g, %.17g]\n", lo[i], hi[i]);
}

static int vibrations(void) {
    const double k_lo[] = {1998, -1001, 0, -1001, 1998, -1001, 0, -1001, 999};
    const double k_hi[] = {2002, -999, 0, -999, 2002, -999, 0, -999, 1001};
    const double mass[] = {2, 0, 0, 0, 1, 0, 0, 0, 0.5};
    double lo[N], hi[N], x_lo[N * N], x_hi[N * N];
    sbx_definiteness definite;
    sbx_outcome outcomes[N];

    check(sbx_matrix_definiteness(NULL, SBX_COL_MAJOR, N, k_lo, k_hi, N, &definite));
    check(sbx_symmetric_eigenvalues(NULL, SBX_COL_MAJOR, N, k_lo, k_hi, N, lo, hi));
    print("eigenvalues of the stiffness", N, lo, hi);
    check(sbx_pencil_eigenvectors(NULL, SBX_COL_MAJOR, N, k_lo, k_hi, N, mass, NULL, N, lo, hi, x_lo, x_hi, N, outcomes));
    print("squared frequencies", N, lo, hi);
    print("lowest mode", N, x_lo, x_hi);
    return definite == SBX_POSITIVE_DEFINITE && outcomes[0] == SBX_ENCLOSED;
}

static int damping(void) {
    const double a[] = {0, 1, 0, 0, 0, 1, -5, -7, -3};
    double re[N], im[N], radii[N], lo, hi;
    size_t counts[N];
    int64_t exponent;
    sbx_stability verdict;

    check(sbx_eigenvalue_discs(NULL, SBX_ROW_MAJOR, N, a, NULL, N, re, im, radii, NULL, counts));
    for (int i = 0; i < N; i++) printf("disc at %g%+gi, radius %.1e, in a group of %zu\n", re[i], im[i], radii[i], counts[i]);
    check(sbx_matrix_determinant(NULL, SBX_ROW_MAJOR, N, a, NULL, N, &lo, &hi, &exponent));
    printf("determinant in [%.17g, %.17g] * 2^%lld\n", lo, hi, (long long)exponent);
    check(sbx_matrix_stability(NULL, SBX_ROW_MAJOR, N, a, NULL, N, &verdict));
    return verdict == SBX_STABLE;
}

static int trend(void) {
    double a[YEARS][N], b[YEARS], lo[N], hi[N];
    sbx_outcome outcome;

    for (int i = 0; i < YEARS; i++) {
        a[i][0] = 1, a[i][1] = 1990 + i, a[i][2] = a[i][1] * a[i][1];
        b[i] = 354 + 2 * i + i * i % 7;
    }
    check(sbx_singular_values(NULL, SBX_ROW_MAJOR, YEARS, N, &a[0][0], NULL, N, lo, hi));
    print("singular values", N, lo, hi);
    check(sbx_condition_number(NULL, SBX_ROW_MAJOR, YEARS, N, &a[0][0], NULL, N, lo, hi));
    print("condition number", 1, lo, hi);
    check(sbx_least_squares(NULL, SBX_ROW_MAJOR, YEARS, N, &a[0][0], NULL, N, b, NULL, lo, hi, &outcome));
    print("coefficients of the parabola", N, lo, hi);
    return outcome == SBX_EXACT;
}

int main(void) { return !(vibrations() && damping() && trend()); }
