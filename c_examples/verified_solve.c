/* A Hilbert system with condition number 1.6e13, solved to the last bit with a proof. */
#include <stdio.h>

#include "surebox.h"

enum { N = 10, SCALE = 232792560 }; /* The scale makes every entry an integer. */

int main(void) {
    double a[N][N], b[N] = {1}, lo[N], hi[N];
    sbx_linear *system = NULL;
    sbx_outcome outcome;

    for (int i = 0; i < N; i++)
        for (int j = 0; j < N; j++) a[i][j] = SCALE / (i + j + 1);
    if (sbx_linear_new(NULL, SBX_ROW_MAJOR, N, N, &a[0][0], NULL, N, b, NULL, &system) != SBX_OK ||
        sbx_linear_enclose(NULL, system, SBX_ENCLOSE_AUTO, lo, hi, &outcome) != SBX_OK) {
        fprintf(stderr, "%s\n", sbx_context_error(NULL));
        return 1;
    }
    for (int i = 0; i < N; i++) printf("x%-2d in [%.17g, %.17g]\n", i + 1, lo[i], hi[i]);
    sbx_linear_free(system);
    return outcome != SBX_EXACT;
}
