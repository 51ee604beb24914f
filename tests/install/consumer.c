/* A Krawczyk test, an HBR hull and a PSS solve, against known answers. It prints the bounds in full,
 * so that builds with different options can be compared. The C++ and Fortran programs do the same. */
#include "check.h"

/* The bounds must hold [lo, hi] and be within `slack` of it. */
static void expect(double x_lo, double x_hi, double lo, double hi, double slack) {
    printf("%a %a\n", x_lo, x_hi);
    CHECK(x_lo <= lo && hi <= x_hi && lo - x_lo <= slack && x_hi - hi <= slack);
}

int main(void) {
    double lo[2] = {0.7, 0.55}, hi[2] = {0.85, 0.7};
    sbx_model *model;
    sbx_verdict verdict;
    CHECK_OK(sbx_model_parse(NULL, "variables x, y; constraints x^2 + y^2 = 1; y = x^2; end", &model));
    CHECK_OK(sbx_krawczyk(NULL, model, SBX_KRAWCZYK_AUTO, 2, lo, hi, lo, hi, &verdict));
    CHECK(verdict == SBX_UNIQUE_ROOT);
    expect(lo[1], hi[1], 0.6180339887498948, 0.6180339887498949, 0.05);
    sbx_model_free(model);

    /* The midpoint is diagonal, so HBR gives the hull. */
    const double d_lo[] = {2, -1, 0, 2}, d_hi[] = {4, 1, 0, 4}, c_lo[] = {4, 2}, c_hi[] = {8, 4};
    sbx_outcome outcome;
    CHECK_OK(sbx_hbr(NULL, SBX_ROW_MAJOR, 2, d_lo, d_hi, 2, c_lo, c_hi, lo, hi, &outcome));
    CHECK(outcome == SBX_EXACT);
    expect(lo[0], hi[0], 0.5, 5, 1e-9);
    expect(lo[1], hi[1], 0.5, 2, 1e-9);

    /* The system of Barth and Nuding. */
    const double a_lo[] = {2, -2, -1, 2}, a_hi[] = {4, 1, 2, 4}, b_lo[] = {-2, -2}, b_hi[] = {2, 2};
    sbx_linear *system;
    sbx_hull_result *hull;
    CHECK_OK(sbx_linear_new(NULL, SBX_ROW_MAJOR, 2, 2, a_lo, a_hi, 2, b_lo, b_hi, &system));
    CHECK_OK(sbx_linear_hull(NULL, system, SBX_HULL_PSS, &hull));
    CHECK_OK(sbx_hull_bounds(NULL, hull, lo, hi, NULL, NULL, &outcome));
    CHECK(outcome == SBX_EXACT);
    for (int i = 0; i < 2; i++) expect(lo[i], hi[i], -4, 4, 1e-6);
    sbx_hull_result_free(hull);
    sbx_linear_free(system);

    /* Flush-to-zero would lose this product. */
    CHECK_OK(sbx_interval_binary(NULL, SBX_OP_MUL, 1e-160, 1e-160, 1e-160, 1e-160, lo, hi, NULL));
    printf("%a %a\n", lo[0], hi[0]);
    return 0;
}
