/* Shared parameters through the C interface. */
#include <math.h>

#include "check.h"

int main(void) {
    /* p0 x0 = 1 and p1 (x1 - x0) = 1, with the force p1 (x1 - x0) + 3. */
    const double p_lo[] = {1, 2}, p_hi[] = {2, 4}, spring[] = {1, -1, -1, 1}, load[] = {0, 1}, one = 1, bad[] = {1, NAN};
    const double truth_lo[] = {0.5, 0.75, 4}, truth_hi[] = {1, 1.5, 4};
    const int64_t nodes[] = {1, 2, 3};
    double lo[3], hi[3], inner_lo[3], inner_hi[3], p[2];
    size_t quantities;
    int32_t found, singular;
    sbx_parametric *system;
    sbx_parametric_result *hull;
    sbx_sparse *first;
    sbx_checkpoint *saved;
    sbx_outcome outcome;
    sbx_stop_reason reason;
    CHECK_REFUSED(sbx_parametric_new(NULL, 2, 2, p_hi, p_lo, &system), "p[0]");
    CHECK_OK(sbx_parametric_new(NULL, 2, 2, p_lo, p_hi, &system));
    CHECK_OK(sbx_sparse_new(NULL, SBX_SPARSE_COO, 1, 2, 2, 1, nodes, nodes, &one, NULL, &first));
    CHECK_OK(sbx_parametric_add_sparse(NULL, system, 0, first, NULL));
    CHECK_OK(sbx_parametric_add_element(NULL, system, 1, 1, 2, nodes, SBX_COL_MAJOR, spring, 2, NULL));
    CHECK_OK(sbx_parametric_add_dense(NULL, system, SBX_CONSTANT_TERM, SBX_COL_MAJOR, NULL, 0, load));
    CHECK_OK(sbx_parametric_add_quantity(NULL, system, 0, 1, 1, 2, nodes, spring + 2, 0));
    CHECK_OK(sbx_parametric_add_quantity(NULL, system, 0, SBX_CONSTANT_TERM, 1, 0, NULL, NULL, 3));

    /* None of these may change the system. */
    CHECK_REFUSED(sbx_parametric_add_element(NULL, system, 1, 1, 2, nodes + 1, SBX_COL_MAJOR, spring, 2, NULL), "indices[1] is 3");
    CHECK_REFUSED(sbx_parametric_add_element(NULL, system, 2, 1, 2, nodes, SBX_COL_MAJOR, spring, 2, NULL), "parameter 2");
    CHECK_REFUSED(sbx_parametric_add_dense(NULL, system, -2, SBX_COL_MAJOR, spring, 2, NULL), "SBX_CONSTANT_TERM");
    CHECK_REFUSED(sbx_parametric_add_dense(NULL, system, 0, SBX_COL_MAJOR, spring, 2, bad), "b[1]");
    CHECK_REFUSED(sbx_parametric_add_quantity(NULL, system, 2, 0, 1, 0, NULL, NULL, 3), "quantity 2");
    CHECK_REFUSED(sbx_parametric_add_quantity(NULL, system, 1, 0, 1, 0, NULL, NULL, NAN), "offset");
    CHECK_REFUSED(sbx_parametric_hull(NULL, system, 1, 3, &hull), "there are 3");
    CHECK_OK(sbx_parametric_size(NULL, system, NULL, &quantities, NULL));
    CHECK(quantities == 1);

    CHECK_OK(sbx_parametric_enclose(NULL, system, lo, hi, inner_lo, inner_hi, &outcome, &singular));
    CHECK(outcome == SBX_EXACT && !singular);
    for (int i = 0; i < 3; i++) CHECK(lo[i] <= truth_lo[i] && truth_lo[i] <= inner_lo[i] && inner_hi[i] <= truth_hi[i] && truth_hi[i] <= hi[i]);

    CHECK_OK(sbx_context_set_step_limit(NULL, 1));
    CHECK_OK(sbx_parametric_hull(NULL, system, 0, 3, &hull));
    CHECK_OK(sbx_parametric_result_save(NULL, hull, SBX_SAVE_ALL, &saved));
    sbx_parametric_result_free(hull);
    CHECK_OK(sbx_context_set_step_limit(NULL, 0));
    CHECK_OK(sbx_parametric_result_load(NULL, system, saved, &hull));
    CHECK_OK(sbx_parametric_result_resume(NULL, hull));
    CHECK_OK(sbx_parametric_result_statistics(NULL, hull, NULL, &reason));
    CHECK_OK(sbx_parametric_result_witness(NULL, hull, 1, SBX_END_UPPER, p, &found));
    CHECK(reason == SBX_STOP_FINISHED && found && p[0] == 1 && p[1] == 2);
    sbx_parametric_result_free(hull);
    sbx_parametric_free(system);

    /* [1 s; s 1] is singular at s = 1. */
    const double a_lo[] = {1, 0, 0, 1}, a_hi[] = {1, 1.5, 1.5, 1};
    CHECK_OK(sbx_parametric_from_symmetric(NULL, SBX_ROW_MAJOR, 2, a_lo, a_hi, 2, load, NULL, &system));
    CHECK_OK(sbx_parametric_enclose(NULL, system, lo, hi, NULL, NULL, &outcome, &singular));
    CHECK(outcome == SBX_UNDECIDED && singular && lo[0] == -INFINITY);
    sbx_parametric_free(system);
    sbx_checkpoint_free(saved);
    sbx_sparse_free(first);
    return 0;
}
