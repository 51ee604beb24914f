/* Tolerance analysis: a 5 V source feeds R1 into node u, which has R2 to ground and R3 to a diode at node v.
 * The resistors are 5% parts, in kilohms. Sampling misses the worst cases that the proof finds. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "surebox.h"

static const char *CIRCUIT =
    "constants r1 in [0.95, 1.05]; r2 in [2.09, 2.31]; r3 in [0.4465, 0.4935];"
    "variables u, v;"
    "constraints (u - 5)/r1 + u/r2 + (u - v)/r3 = 0;"
    "            v = 0.045*ln(1 + 1e6*(u - v)/r3); end";

static double part(double nominal) { return nominal * (0.95 + 0.1 * rand() / RAND_MAX); }

static void sample(double x[2]) {
    const double r1 = part(1), r2 = part(2.2), r3 = part(0.47);
    x[1] = 0.6;
    for (int step = 0; step < 20; step++) {
        x[0] = (5 / r1 + x[1] / r3) / (1 / r1 + 1 / r2 + 1 / r3);
        x[1] = 0.045 * log(1 + 1e6 * (x[0] - x[1]) / r3);
    }
}

int main(void) {
    double lo[] = {1, 0}, hi[] = {5, 0.9}, least[] = {5, 5}, most[] = {0, 0}, x[2];
    sbx_model *model = NULL;
    sbx_strip *strip = NULL;
    sbx_outcome outcome;

    if (sbx_model_parse(NULL, CIRCUIT, &model) != SBX_OK || sbx_strip_new(NULL, model, NULL, &strip) != SBX_OK ||
        sbx_strip_hull(NULL, strip, 2, lo, hi, lo, hi, NULL, NULL, &outcome, NULL) != SBX_OK) {
        fprintf(stderr, "%s\n", sbx_context_error(NULL));
        return 1;
    }
    for (int k = 0; k < 10000; k++) {
        sample(x);
        for (int i = 0; i < 2; i++) {
            least[i] = fmin(least[i], x[i]);
            most[i] = fmax(most[i], x[i]);
        }
    }
    printf("node  %-24s10,000 samples\n", outcome == SBX_EXACT ? "exact range" : "enclosure");
    for (int i = 0; i < 2; i++) printf("%c     [%.6f, %.6f]    [%.6f, %.6f]\n", "uv"[i], lo[i], hi[i], least[i], most[i]);
    sbx_strip_free(strip);
    sbx_model_free(model);
    return outcome != SBX_EXACT;
}
