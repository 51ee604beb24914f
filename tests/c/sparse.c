/* The sparse calls through the C interface. */
#include <math.h>

#include "check.h"

int main(void) {
    /* [4 1; 1 3], counted from 1, with its first entry in two parts. */
    const int64_t rows[] = {1, 2, 1, 2, 1}, columns[] = {1, 2, 2, 1, 1};
    const double values[] = {1, 3, 1, 1, 3}, b[] = {11, 4, NAN, 0, 1, NAN};
    double lo[] = {7, 7, 7, 7}, hi[4], sigma;
    size_t entries;
    int32_t proved;
    sbx_sparse *a;
    sbx_outcome outcome;
    sbx_sparse_method used;
    CHECK_REFUSED(sbx_sparse_new(NULL, 3, 1, 2, 2, 5, rows, columns, values, NULL, &a), "sbx_sparse_format");
    CHECK_REFUSED(sbx_sparse_new(NULL, SBX_SPARSE_COO, 0, 2, 2, 5, rows, columns, values, NULL, &a), "first[1] is 2");
    CHECK_REFUSED(sbx_sparse_new(NULL, SBX_SPARSE_CSR, 0, (size_t)-1, 2, 5, rows, columns, values, NULL, &a), "the most is");
    CHECK_REFUSED(sbx_sparse_new(NULL, SBX_SPARSE_COO, 1, 2, 2, 5, rows, NULL, values, NULL, &a), "second is NULL");
    CHECK_OK(sbx_sparse_new(NULL, SBX_SPARSE_COO, 1, 2, 2, 5, rows, columns, values, NULL, &a));
    CHECK_OK(sbx_sparse_size(NULL, a, NULL, NULL, &entries));
    CHECK(entries == 4);

    CHECK_REFUSED(sbx_sparse_solve(NULL, a, b + 1, NULL, lo, hi, &outcome), "b[1]");
    CHECK_REFUSED(sbx_sparse_solve_many(NULL, a, 7, SBX_ROW_MAJOR, 2, b, NULL, 3, lo, hi, 2, &outcome, &used), "sbx_sparse_method");
    CHECK(lo[0] == 7);
    for (sbx_sparse_method method = SBX_SPARSE_METHOD_H_MATRIX; method <= SBX_SPARSE_METHOD_INVERSE; method++) {
        const double truth[] = {3, 1, -1, 0};
        CHECK_OK(sbx_sparse_solve_many(NULL, a, method, SBX_ROW_MAJOR, 2, b, NULL, 3, lo, hi, 2, &outcome, &used));
        CHECK(outcome == SBX_EXACT && used == method);
        for (int k = 0; k < 4; k++) CHECK(lo[k] <= truth[k] && truth[k] <= hi[k] && hi[k] - lo[k] < 1e-15);
    }

    /* The eigenvalues are (7 ± √5)/2. */
    CHECK_OK(sbx_sparse_least_singular_value(NULL, a, &sigma));
    CHECK(2.2 < sigma && sigma < 2.3819);
    CHECK_OK(sbx_sparse_positive_definite(NULL, a, &proved));
    CHECK(proved == 1);
    sbx_sparse_free(a);
    sbx_sparse_free(NULL);
    return 0;
}
