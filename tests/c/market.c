/* Matrix Market files, and what can be done with their matrices. Run from the project's root. */
#include <math.h>

#include "check.h"

#define BANNER "%%MatrixMarket matrix "

/* The sign of a fused multiply-add is exact. */
static int holds(double lo, double hi, double numerator, double denominator) {
    return fma(lo, denominator, -numerator) <= 0 && fma(hi, denominator, -numerator) >= 0 && hi - lo < 1e-15;
}

int main(void) {
    sbx_sparse *a, *b, *none = NULL;
    sbx_linear *system;
    sbx_outcome outcome;
    size_t rows, cols, entries;
    int64_t i[7], j[7];
    double lo[7], hi[7];
    int32_t rounded;

    CHECK_OK(sbx_sparse_read_market(NULL, "docs/examples/springs.mtx", &a));
    CHECK_OK(sbx_sparse_parse_market(NULL, BANNER "array real general\n3 1\n0\n0.1\n2.5D-1\n", &b));
    CHECK_OK(sbx_sparse_size(NULL, a, &rows, &cols, &entries));
    CHECK(rows == 3 && cols == 3 && entries == 7);

    CHECK_OK(sbx_sparse_entries(NULL, a, 1, 7, i, j, lo, hi));
    CHECK(i[1] == 1 && j[1] == 2 && holds(lo[1], hi[1], -12, 10) && i[6] == 3 && j[6] == 3);
    CHECK_OK(sbx_sparse_to_dense(NULL, b, SBX_COL_MAJOR, 3, 1, lo, hi, 3));
    CHECK(lo[0] == 0 && hi[0] == 0 && holds(lo[1], hi[1], 1, 10) && lo[2] == 0.25 && hi[2] == 0.25);

    CHECK_OK(sbx_sparse_solve_columns(NULL, a, b, SBX_COL_MAJOR, 3, 1, lo, hi, 3, &outcome));
    CHECK(outcome == SBX_EXACT);
    CHECK(holds(lo[0], hi[0], 1, 6) && holds(lo[1], hi[1], 11, 24) && holds(lo[2], hi[2], 137, 168));

    CHECK_OK(sbx_linear_from_sparse(NULL, a, b, &rounded, &system));
    CHECK_OK(sbx_linear_size(NULL, system, &rows, &cols));
    CHECK(rows == 3 && cols == 3 && rounded == 1);
    sbx_linear_free(system);

    CHECK_REFUSED(sbx_sparse_entries(NULL, a, 1, 5, i, j, lo, hi), "entries is 5");
    CHECK_REFUSED(sbx_sparse_to_dense(NULL, a, SBX_COL_MAJOR, 3, 1, lo, hi, 3), "cols is 1");
    CHECK_REFUSED(sbx_sparse_solve_columns(NULL, a, a, SBX_COL_MAJOR, 3, 1, lo, hi, 3, &outcome), "count is 1");
    CHECK_REFUSED(sbx_linear_from_sparse(NULL, a, a, NULL, &system), "3 by 1");
    CHECK_REFUSED(sbx_linear_parse(NULL, BANNER "coordinate real general\n1 1 1\n1 1 2", NULL, &system), "Matrix Market");
    CHECK_REFUSED(sbx_sparse_parse_market(NULL, BANNER "array real general\n1 1\n x", &none), "line 3, column 2");
    CHECK(sbx_sparse_parse_market(NULL, BANNER "array complex general\n1 1\n1 0", &none) == SBX_ERROR_UNSUPPORTED);
    CHECK_REFUSED(sbx_sparse_read_market(NULL, "missing.mtx", &none), "missing.mtx");
    CHECK(none == NULL);
    sbx_sparse_free(a);
    sbx_sparse_free(b);
    return 0;
}
