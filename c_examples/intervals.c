/* Interval arithmetic: decimal text in, bounds that hold the exact answer out. */
#include <stdio.h>
#include <stdlib.h>

#include "surebox.h"

static void check(sbx_status status) {
    if (status == SBX_OK) return;
    fprintf(stderr, "%s\n", sbx_context_error(NULL));
    exit(1);
}

static void show(const char *label, double lo, double hi) {
    char text[SBX_INTERVAL_TEXT_SIZE];
    check(sbx_interval_format(NULL, lo, hi, 0, sizeof text, text));
    printf("%-22s %s\n", label, text);
}

int main(void) {
    double lo[2], hi[2];
    check(sbx_interval_parse(NULL, "0.1", &lo[0], &hi[0]));
    check(sbx_interval_parse(NULL, "3.14 +/- 0.01", &lo[1], &hi[1]));
    show("one tenth", lo[0], hi[0]);

    check(sbx_interval_array_unary(NULL, SBX_OP_SIN, 2, lo, hi, lo, hi, NULL));
    show("sin(0.1)", lo[0], hi[0]);
    show("sin(3.14 +/- 0.01)", lo[1], hi[1]);

    int32_t defined;
    check(sbx_interval_unary(NULL, SBX_OP_SQRT, -1, 4, lo, hi, &defined));
    show(defined ? "sqrt([-1, 4])" : "sqrt([-1, 4]), in part", lo[0], hi[0]);

    check(sbx_interval_divide_to_pair(NULL, 1, 2, -4, 8, &lo[0], &hi[0], &lo[1], &hi[1]));
    show("[1, 2] / [-4, 8]", lo[0], hi[0]);
    show("  and", lo[1], hi[1]);
    return 0;
}
