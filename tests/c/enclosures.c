/* Linear enclosures and strips from C: layouts, padding and bad input. */
#include <math.h>

#include "check.h"

static void matrices(void) {
    const double a[] = {2, 1, NAN, 0, 4, NAN}, b[] = {4, 8}, unbounded[] = {2, 1, 0, 0, INFINITY, 0};
    double lo[6] = {0}, hi[6] = {0};
    sbx_outcome outcome, outcomes[2];
    sbx_linear *system = NULL;

    CHECK_OK(sbx_hbr(NULL, SBX_ROW_MAJOR, 2, a, NULL, 3, b, NULL, lo, hi, &outcome));
    CHECK(outcome == SBX_EXACT && lo[0] <= 1 && 1 <= hi[0] && lo[1] <= 2 && 2 <= hi[1]);
    CHECK_OK(sbx_hbr(NULL, SBX_COL_MAJOR, 2, a, NULL, 3, b, NULL, lo, hi, &outcome));
    CHECK(lo[0] <= 2 && 2 <= hi[0] && lo[1] <= 1.5 && 1.5 <= hi[1]);
    lo[2] = 7;
    CHECK_OK(sbx_matrix_inverse(NULL, SBX_ROW_MAJOR, 2, a, NULL, 3, lo, hi, 3, &outcome));
    CHECK(outcome == SBX_ENCLOSED && lo[1] <= -0.125 && -0.125 <= hi[1] && lo[2] == 7);
    CHECK_OK(sbx_matrix_product(NULL, SBX_ROW_MAJOR, 2, 2, 2, a, NULL, 3, a, NULL, 3, lo, hi, 2));
    CHECK(lo[1] == 6 && hi[3] == 16);
    CHECK_OK(sbx_matrix_solve(NULL, SBX_ENCLOSE_AUTO, SBX_ROW_MAJOR, 2, 2, 2, a, NULL, 3, a, NULL, 3, lo, hi, 2, outcomes));
    CHECK(outcomes[1] == SBX_EXACT && lo[3] <= 1 && 1 <= hi[3]);

    lo[0] = 7;
    CHECK_REFUSED(sbx_hbr(NULL, SBX_ROW_MAJOR, 2, a, NULL, 2, b, NULL, lo, hi, &outcome), "a[1][0]");
    CHECK_REFUSED(sbx_hbr(NULL, SBX_ROW_MAJOR, 2, a, unbounded, 3, b, NULL, lo, hi, &outcome), "unbounded");
    CHECK_REFUSED(sbx_hbr(NULL, SBX_ROW_MAJOR, 2, a, NULL, 1, b, NULL, lo, hi, &outcome), "lda");
    CHECK_REFUSED(sbx_hbr(NULL, 5, 2, a, NULL, 3, b, NULL, lo, hi, &outcome), "layout");
    CHECK_REFUSED(sbx_hbr(NULL, SBX_ROW_MAJOR, 0, a, NULL, 3, b, NULL, lo, hi, &outcome), "at least 1");
    CHECK_OK(sbx_linear_new(NULL, SBX_ROW_MAJOR, 1, 2, a, NULL, 3, b, NULL, &system));
    CHECK_REFUSED(sbx_linear_enclose(NULL, system, SBX_ENCLOSE_GAUSS, lo, hi, &outcome), "square");
    CHECK_REFUSED(sbx_linear_enclose(NULL, system, SBX_ENCLOSE_AUTO, lo, hi, NULL), "outcome");
    CHECK(lo[0] == 7);
    sbx_linear_free(system);
}

static void strips(void) {
    double lo = -5, hi = 5, inner_lo, inner_hi, excess;
    sbx_model *model;
    sbx_strip *strip;
    sbx_outcome outcome;
    sbx_obstacle obstacle;

    CHECK_OK(sbx_model_parse(NULL, "constants p in [4, 9]; variables x; constraints x^2 = p; end", &model));
    CHECK_REFUSED(sbx_strip_new(NULL, model, model, &strip), "interval constant");
    CHECK_OK(sbx_strip_new(NULL, model, NULL, &strip));
    sbx_model_free(model);
    CHECK_REFUSED(sbx_strip_step(NULL, strip, 99, 1, &lo, &hi, &lo, &hi, &outcome), "sbx_strip_operator");
    CHECK_REFUSED(sbx_strip_step(NULL, strip, SBX_STRIP_AUTO, 2, &lo, &hi, &lo, &hi, &outcome), "length");
    CHECK_OK(sbx_strip_iterate(NULL, strip, SBX_STRIP_NEWTON_K, SBX_ITERATE_ONCE, 1, &lo, &hi, &lo, &hi, &outcome, &obstacle));
    CHECK(obstacle == SBX_OBSTACLE_NOT_STRONGLY_REGULAR && lo == -5 && hi == 5);
    CHECK_OK(sbx_strip_excess(NULL, strip, SBX_STRIP_AUTO, 1, &lo, &hi, &excess, NULL));
    CHECK(2 <= excess && excess < 2.001);
    CHECK_OK(sbx_strip_hull(NULL, strip, 1, &lo, &hi, &lo, &hi, &inner_lo, &inner_hi, &outcome, NULL));
    CHECK(outcome == SBX_EXACT && lo <= -3 && -3 <= inner_lo && inner_hi <= 3 && 3 <= hi);
    sbx_strip_free(strip);
}

int main(void) {
    matrices();
    strips();
    return 0;
}
