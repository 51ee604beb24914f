/* The wrapping effect: a square is turned by 45 degrees, 100 times. Intervals put a new box around it
 * after every turn and blow up. Affine arithmetic remembers that x and y are related. */
#include <stdio.h>

#include "surebox.h"

typedef struct {
    double lo, hi;
} interval;

static int failures;

static interval apply(sbx_binary_op op, interval a, interval b) {
    interval y = {0, 0};
    failures += sbx_interval_binary(NULL, op, a.lo, a.hi, b.lo, b.hi, &y.lo, &y.hi, NULL) != SBX_OK;
    return y;
}

static sbx_affine *new_affine(interval x) {
    sbx_affine *a = NULL;
    failures += sbx_affine_new(NULL, x.lo, x.hi, &a) != SBX_OK;
    return a;
}

static void assign(sbx_affine *result, sbx_binary_op op, const sbx_affine *a, const sbx_affine *b) {
    failures += sbx_affine_binary(NULL, op, a, b, result) != SBX_OK;
}

int main(void) {
    interval x = {-1, 1}, y = {-1, 1}, cosine = {0, 0}, range = {0, 0};
    failures += sbx_interval_unary(NULL, SBX_OP_SQRT, 0.5, 0.5, &cosine.lo, &cosine.hi, NULL) != SBX_OK;
    sbx_affine *u = new_affine(x), *v = new_affine(y), *c = new_affine(cosine), *scratch = new_affine(x);

    printf("turns  bound on |x| in intervals  in affine arithmetic\n");
    for (int turn = 1; turn <= 100; turn++) {
        interval difference = apply(SBX_OP_SUB, x, y);
        y = apply(SBX_OP_MUL, cosine, apply(SBX_OP_ADD, x, y));
        x = apply(SBX_OP_MUL, cosine, difference);

        assign(scratch, SBX_OP_SUB, u, v);
        assign(v, SBX_OP_ADD, u, v);
        assign(v, SBX_OP_MUL, c, v);
        assign(u, SBX_OP_MUL, c, scratch);

        failures += sbx_affine_range(NULL, u, &range.lo, &range.hi) != SBX_OK;
        if (turn % 20 == 0) printf("%5d  %25.6g  %20.15f\n", turn, x.hi, range.hi);
    }

    sbx_affine_free(u);
    sbx_affine_free(v);
    sbx_affine_free(c);
    sbx_affine_free(scratch);
    if (failures) fprintf(stderr, "%s\n", sbx_context_error(NULL));
    return failures || range.hi > 1 + 1e-12;
}
