/* The exact hull of an interval linear system with a unit midpoint, in one call. */
#include <stdio.h>

#include "surebox.h"

int main(void) {
    const double a_lo[] = {0.75, -0.25, -0.5, 0.875}, a_hi[] = {1.25, 0.25, 0.5, 1.125};
    const double b_lo[] = {1, -2}, b_hi[] = {2, -1};
    double lo[2], hi[2];
    sbx_outcome outcome;

    if (sbx_hbr(NULL, SBX_ROW_MAJOR, 2, a_lo, a_hi, 2, b_lo, b_hi, lo, hi, &outcome) != SBX_OK) {
        fprintf(stderr, "%s\n", sbx_context_error(NULL));
        return 1;
    }
    printf("Hansen-Bliek-Rohn gives %s:\n", outcome == SBX_EXACT ? "the exact hull" : "an enclosure");
    for (int i = 0; i < 2; i++) printf("  x%d in [%.17g, %.17g]\n", i + 1, lo[i], hi[i]);
    return outcome != SBX_EXACT;
}
