/* The exact hull of an interval linear system, by partitioning its solution set. */
#include <stdio.h>

#include "surebox.h"

static void show(const char *title, sbx_outcome outcome, const double *outer_lo, const double *outer_hi,
                 const double *inner_lo, const double *inner_hi) {
    printf("%s: %s\n", title, outcome == SBX_EXACT ? "proved to be the hull" : "valid bounds");
    for (int i = 0; i < 2; i++)
        printf("  min x%d in [%.17g, %.17g]\n  max x%d in [%.17g, %.17g]\n", i + 1, outer_lo[i], inner_lo[i], i + 1,
               inner_hi[i], outer_hi[i]);
}

int main(void) {
    /* Barth and Nuding's system. The HBR enclosure is [-14, 14] in each coordinate; the hull is [-4, 4]. */
    const double a_lo[] = {2, -2, -1, 2}, a_hi[] = {4, 1, 2, 4};
    const double b_lo[] = {-2, -2}, b_hi[] = {2, 2};
    const double within_lo[] = {0, -1}, within_hi[] = {9, 1};
    double outer_lo[2], outer_hi[2], inner_lo[2], inner_hi[2];
    sbx_outcome outcome;

    for (int confined = 0; confined <= 1; confined++) {
        if (sbx_pss(NULL, SBX_ROW_MAJOR, 2, 2, a_lo, a_hi, 2, b_lo, b_hi, confined ? within_lo : NULL,
                    confined ? within_hi : NULL, outer_lo, outer_hi, inner_lo, inner_hi, &outcome) != SBX_OK) {
            fprintf(stderr, "%s\n", sbx_context_error(NULL));
            return 1;
        }
        show(confined ? "Solutions in [0, 9] x [-1, 1]" : "All solutions", outcome, outer_lo, outer_hi, inner_lo,
             inner_hi);
    }
    return 0;
}
