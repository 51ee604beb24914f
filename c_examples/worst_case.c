/* Questions about a system with toleranced coefficients: can it become singular, which member gives
 * the largest x1, and which x keep A x within b whatever A is? */
#include <stdio.h>
#include <stdlib.h>

#include "surebox.h"

static void check(sbx_status status) {
    if (status != SBX_OK) {
        fprintf(stderr, "%s\n", sbx_context_error(NULL));
        exit(1);
    }
}

int main(void) {
    const double a_lo[] = {3.75, -1.25, -1.125, 2.75}, a_hi[] = {4.25, -0.75, -0.875, 3.25};
    const double b_lo[] = {2, 1}, b_hi[] = {4, 3};
    double a[4], b[2], lo[2], hi[2];
    sbx_linear *system;
    sbx_hull_result *hull;
    sbx_regularity regularity;
    sbx_outcome outcome;
    sbx_witness_kind kind;
    int32_t found;

    check(sbx_linear_new(NULL, SBX_ROW_MAJOR, 2, 2, a_lo, a_hi, 2, b_lo, b_hi, &system));
    check(sbx_linear_regularity(NULL, system, &regularity, SBX_ROW_MAJOR, NULL, 0, NULL, NULL, NULL));
    printf("Every member is invertible: %s\n", regularity == SBX_REGULAR ? "proved" : "not proved");

    check(sbx_linear_hull(NULL, system, SBX_HULL_AUTO, &hull));
    check(sbx_hull_bounds(NULL, hull, lo, hi, NULL, NULL, &outcome));
    printf("%s: about [%g, %g] x [%g, %g]\n", outcome == SBX_EXACT ? "Hull" : "Enclosure", lo[0], hi[0], lo[1], hi[1]);

    check(sbx_hull_witness(NULL, hull, 0, SBX_END_UPPER, SBX_ROW_MAJOR, a, 2, b, lo, hi, &kind));
    if (kind != SBX_WITNESS_NONE) {
        printf("The largest x1, about %g, solves\n", lo[0]);
        for (int i = 0; i < 2; i++) printf("  %6g x1 %+6g x2 = %g\n", a[2 * i], a[2 * i + 1], b[i]);
    }

    check(sbx_linear_tolerable_box(NULL, system, lo, hi, &found));
    if (found) printf("A x stays in b for every A on about [%g, %g] x [%g, %g]\n", lo[0], hi[0], lo[1], hi[1]);

    sbx_hull_result_free(hull);
    sbx_linear_free(system);
    return 0;
}
