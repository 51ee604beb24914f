/* Proves a root of cos(x) = x, which the library sees only as the caller's interval code. */
#include <stdio.h>

#include "surebox.h"

static sbx_reply function(void *user, size_t n, const double *x_lo, const double *x_hi, size_t m, double *lo, double *hi) {
    (void)user, (void)n, (void)m;
    if (sbx_interval_unary(NULL, SBX_OP_COS, *x_lo, *x_hi, lo, hi, NULL)) return SBX_REPLY_STOP;
    if (sbx_interval_binary(NULL, SBX_OP_SUB, *lo, *hi, *x_lo, *x_hi, lo, hi, NULL)) return SBX_REPLY_STOP;
    return SBX_REPLY_ENCLOSED;
}

static sbx_reply jacobian(void *user, size_t n, const double *x_lo, const double *x_hi, size_t m, double *lo, double *hi) {
    (void)user, (void)n, (void)m;
    if (sbx_interval_unary(NULL, SBX_OP_SIN, *x_lo, *x_hi, lo, hi, NULL)) return SBX_REPLY_STOP;
    if (sbx_interval_binary(NULL, SBX_OP_SUB, -1, -1, *lo, *hi, lo, hi, NULL)) return SBX_REPLY_STOP;
    return SBX_REPLY_ENCLOSED;
}

int main(void) {
    sbx_model *model = NULL;
    sbx_verdict verdict = SBX_UNKNOWN;
    double guess = 0.7, lo = 0, hi = 0;
    if (sbx_model_from_callbacks(NULL, SBX_ROW_MAJOR, 1, 1, NULL, NULL, function, jacobian, NULL, 0, &model) ||
        sbx_prove_root(NULL, model, 1, &guess, &lo, &hi, NULL, NULL, &verdict))
        fprintf(stderr, "%s\n", sbx_context_error(NULL));
    if (verdict == SBX_UNIQUE_ROOT) printf("cos(x) = x has exactly one root in [%.17g, %.17g]\n", lo, hi);
    sbx_model_free(model);
    return verdict != SBX_UNIQUE_ROOT;
}
