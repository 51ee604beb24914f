/* Hulls, witnesses, regularity and solution sets through the C interface. */
#include <math.h>

#include "check.h"

static const double A_LO[] = {2, -2, -1, 2}, A_HI[] = {4, 1, 2, 4}, B_LO[] = {-2, -2}, B_HI[] = {2, 2};

static sbx_linear *new_system(size_t rows, size_t cols, const double *a_lo, const double *a_hi) {
    sbx_linear *system;
    CHECK_OK(sbx_linear_new(NULL, SBX_ROW_MAJOR, rows, cols, a_lo, a_hi, cols, B_LO, B_HI, &system));
    return system;
}

static void stop_resume_and_witness(const sbx_linear *system) {
    sbx_context *ctx = sbx_context_new();
    sbx_hull_result *hull;
    double lo[2], hi[2], inner_lo[2], inner_hi[2], a[6] = {0, 0, 77, 0, 0, 77}, b[2];
    sbx_outcome outcome;
    sbx_stop_reason reason;
    sbx_witness_kind kind;
    uint64_t steps;

    CHECK_OK(sbx_context_set_step_limit(ctx, 1));
    CHECK_OK(sbx_linear_hull(ctx, system, SBX_HULL_ROHN, &hull));
    CHECK_OK(sbx_hull_statistics(ctx, hull, &steps, &reason));
    CHECK(steps == 1 && reason == SBX_STOP_STEP_LIMIT);
    CHECK_OK(sbx_hull_resume(NULL, hull));
    CHECK_OK(sbx_hull_bounds(ctx, hull, lo, hi, inner_lo, inner_hi, &outcome));
    CHECK(outcome == SBX_EXACT && lo[0] <= -4 && -4 <= inner_lo[0] && inner_hi[1] <= 4 && 4 <= hi[1]);

    CHECK_OK(sbx_hull_witness(ctx, hull, 1, SBX_END_UPPER, SBX_COL_MAJOR, a, 3, b, lo, hi, &kind));
    CHECK(kind == SBX_WITNESS_EXACT && lo[1] == inner_hi[1] && a[2] == 77 && a[5] == 77);
    CHECK((a[0] * b[1] - a[1] * b[0]) / (a[0] * a[4] - a[1] * a[3]) == 4);

    CHECK_REFUSED(sbx_hull_witness(NULL, hull, 2, SBX_END_UPPER, SBX_COL_MAJOR, a, 3, b, lo, hi, &kind), "coordinate");
    CHECK_REFUSED(sbx_hull_witness(NULL, hull, 0, 9, SBX_COL_MAJOR, a, 3, b, lo, hi, &kind), "sbx_end");
    CHECK_REFUSED(sbx_hull_witness(NULL, hull, 0, SBX_END_LOWER, SBX_COL_MAJOR, a, 1, b, lo, hi, &kind), "lda");
    CHECK_REFUSED(sbx_hull_bounds(NULL, hull, lo, NULL, NULL, NULL, &outcome), "outer_hi");
    sbx_hull_result_free(hull);
    sbx_context_free(ctx);
}

static void solution_sets(const sbx_linear *system) {
    const double corner[] = {4, 3}, origin[] = {0, 0}, not_a_number[] = {0, NAN};
    double lo[2], hi[2];
    sbx_hull_result *hull;
    sbx_outcome outcome;
    int32_t answer;

    CHECK(sbx_linear_contains(NULL, system, SBX_SET_UNITED, corner, &answer) == SBX_OK && answer == 1);
    CHECK(sbx_linear_contains(NULL, system, SBX_SET_TOLERABLE, corner, &answer) == SBX_OK && answer == 0);
    CHECK(sbx_linear_contains(NULL, system, SBX_SET_CONTROLLABLE, origin, &answer) == SBX_OK && answer == 0);
    CHECK_REFUSED(sbx_linear_contains(NULL, system, SBX_SET_UNITED, not_a_number, &answer), "x[1]");
    CHECK_REFUSED(sbx_linear_contains(NULL, system, 9, origin, &answer), "sbx_solution_set");

    CHECK(sbx_linear_tolerable_box(NULL, system, lo, hi, &answer) == SBX_OK && answer == 1 && hi[0] - lo[0] > 0.5);
    CHECK_OK(sbx_linear_set_hull(NULL, system, SBX_SET_TOLERABLE, &hull));
    CHECK_OK(sbx_hull_bounds(NULL, hull, lo, hi, NULL, NULL, &outcome));
    CHECK(outcome == SBX_EXACT && fabs(hi[0] - 0.5) < 1e-8);
    sbx_hull_result_free(hull);
    CHECK_OK(sbx_linear_set_hull(NULL, system, SBX_SET_CONTROLLABLE, &hull));
    CHECK(sbx_hull_point(NULL, hull, lo, &answer) == SBX_OK && answer == 0);
    sbx_hull_result_free(hull);
}

static void singular_and_rectangular(void) {
    const double dependent[] = {1, 2, 3, 6}, unit_lo[] = {0.5}, unit_hi[] = {1.5};
    const int32_t minus = -1, zero = 0;
    sbx_linear *singular = new_system(2, 2, dependent, NULL), *wide = new_system(1, 2, A_LO, A_HI);
    sbx_linear *unit = new_system(1, 1, unit_lo, unit_hi);
    sbx_hull_result *hull = NULL;
    sbx_regularity regularity;
    sbx_witness_kind kind;
    double a[4], lo[2], hi[2];
    int32_t proved;

    CHECK_OK(sbx_linear_regularity(NULL, singular, &regularity, SBX_ROW_MAJOR, a, 2, lo, hi, &kind));
    CHECK(regularity == SBX_SINGULAR && kind == SBX_WITNESS_EXACT && a[3] == 6 && lo[0] == -2 * lo[1] && lo[0] != 0);
    CHECK_REFUSED(sbx_linear_regularity(NULL, wide, &regularity, SBX_ROW_MAJOR, NULL, 0, NULL, NULL, NULL), "square");
    CHECK_REFUSED(sbx_linear_hull(NULL, wide, SBX_HULL_ROHN, &hull), "square");
    CHECK_REFUSED(sbx_linear_hull(NULL, wide, 9, &hull), "sbx_hull_method");
    CHECK_REFUSED(sbx_linear_hull_coordinate(NULL, wide, SBX_HULL_PSS, 2, &hull), "coordinate is 2");
    CHECK_REFUSED(sbx_linear_hull(NULL, NULL, SBX_HULL_PSS, &hull), "system");
    CHECK_REFUSED(sbx_hull_resume(NULL, NULL), "hull");
    CHECK(hull == NULL);

    CHECK_OK(sbx_linear_unit_midpoint_q(NULL, unit, &minus, SBX_ROW_MAJOR, lo, hi, 1, &proved));
    CHECK(proved == 1 && fabs(lo[0] - 2.0 / 3) < 1e-14);
    CHECK_REFUSED(sbx_linear_unit_midpoint_q(NULL, unit, &zero, SBX_ROW_MAJOR, lo, hi, 1, &proved), "signs[0]");
    sbx_hull_result_free(hull);
    sbx_linear_free(singular);
    sbx_linear_free(wide);
    sbx_linear_free(unit);
}

int main(void) {
    sbx_linear *system = new_system(2, 2, A_LO, A_HI);
    double lo[2] = {7, 7}, hi[2];
    sbx_outcome outcome;

    CHECK_REFUSED(sbx_pss(NULL, SBX_ROW_MAJOR, 2, 2, A_LO, A_HI, 2, B_LO, B_HI, B_HI, B_LO, lo, hi, NULL, NULL, &outcome),
                  "within[0]");
    CHECK(lo[0] == 7);
    stop_resume_and_witness(system);
    solution_sets(system);
    singular_and_rectangular();
    sbx_linear_free(system);
    return 0;
}
