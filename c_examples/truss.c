/* The worst-case force in one bar of a truss whose stiffnesses are known to 5%, and the stiffnesses that cause it. */
#include <stdio.h>

#include "surebox.h"

enum { BARS = 10, UNKNOWNS = 8, WATCHED = 3 };

/* Nodes 0 and 1 are fixed to the wall. */
static const double NODES[][2] = {{0, 0}, {0, 4}, {3, 0}, {3, 4}, {6, 0}, {6, 4}};
static const int ENDS[BARS][2] = {{0, 2}, {1, 3}, {2, 3}, {0, 3}, {1, 2}, {2, 4}, {3, 5}, {4, 5}, {2, 5}, {3, 4}};
static const double LENGTHS[BARS] = {3, 3, 4, 5, 5, 3, 3, 4, 5, 5};

static sbx_status add_bar(sbx_parametric *truss, int bar) {
    int64_t unknowns[4];
    double stretch[4], block[4 * 4];
    for (int i = 0; i < 4; i++) {
        const int axis = i % 2;
        unknowns[i] = 2 * ENDS[bar][i / 2] - 4 + axis; /* negative at the wall, and so skipped */
        stretch[i] = (i < 2 ? -1 : 1) * (NODES[ENDS[bar][1]][axis] - NODES[ENDS[bar][0]][axis]) / LENGTHS[bar];
    }
    for (int i = 0; i < 4 * 4; i++) block[i] = stretch[i / 4] * stretch[i % 4];
    sbx_status status = sbx_parametric_add_element(NULL, truss, bar, 0, 4, unknowns, SBX_ROW_MAJOR, block, 4, NULL);
    /* A bar's force is its stiffness times its stretch. */
    if (!status && bar == WATCHED) status = sbx_parametric_add_quantity(NULL, truss, 0, bar, 0, 4, unknowns, stretch, 0);
    return status;
}

int main(void) {
    const double loads[UNKNOWNS] = {0, -10, 0, 0, 0, -10, 0, 0};
    double k_lo[BARS], k_hi[BARS], worst[BARS], lo[UNKNOWNS + 1], hi[UNKNOWNS + 1];
    sbx_parametric *truss = NULL;
    sbx_parametric_result *hull = NULL;
    sbx_outcome outcome = SBX_UNDECIDED;
    int32_t found = 0;
    for (int bar = 0; bar < BARS; bar++) k_lo[bar] = 5700 / LENGTHS[bar], k_hi[bar] = 6300 / LENGTHS[bar];

    sbx_status status = sbx_parametric_new(NULL, UNKNOWNS, BARS, k_lo, k_hi, &truss);
    for (int bar = 0; bar < BARS && !status; bar++) status = add_bar(truss, bar);
    /* The force is the result after the unknowns. */
    if (status || sbx_parametric_add_dense(NULL, truss, SBX_CONSTANT_TERM, SBX_ROW_MAJOR, NULL, 0, loads) ||
        sbx_parametric_hull(NULL, truss, UNKNOWNS, 1, &hull) ||
        sbx_parametric_result_bounds(NULL, hull, lo, hi, NULL, NULL, &outcome, NULL) ||
        sbx_parametric_result_witness(NULL, hull, UNKNOWNS, SBX_END_LOWER, worst, &found))
        fprintf(stderr, "%s\n", sbx_context_error(NULL));

    if (outcome == SBX_EXACT && found) {
        printf("the force in bar %d is always in [%.17g, %.17g]\nit is most compressed with the stiffnesses", WATCHED, lo[UNKNOWNS],
               hi[UNKNOWNS]);
        for (int bar = 0; bar < BARS; bar++) printf(" %g", worst[bar]);
        printf("\n");
    }
    sbx_parametric_result_free(hull);
    sbx_parametric_free(truss);
    return outcome != SBX_EXACT || !found;
}
