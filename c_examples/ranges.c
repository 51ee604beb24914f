/* Bounds one function with every form. Its true range on [0, 1] is [0, 0.25]. */
#include <stdio.h>

#include "surebox.h"

int main(void) {
    const struct {
        const char *name;
        sbx_form form;
    } forms[] = {{"natural", SBX_FORM_NATURAL},           {"mean value", SBX_FORM_MEAN_VALUE}, {"slope", SBX_FORM_SLOPE},
                 {"bicentered", SBX_FORM_BICENTERED},     {"second order", SBX_FORM_TAYLOR2},  {"affine", SBX_FORM_AFFINE},
                 {"Taylor model", SBX_FORM_TAYLOR_MODEL}, {"tight", SBX_FORM_TIGHT}};
    const double x_lo = 0, x_hi = 1;
    sbx_model *model = NULL;
    sbx_status status = sbx_model_from_equations(NULL, "x", "x - x^2", &model);

    for (size_t i = 0; i < sizeof forms / sizeof *forms && status == SBX_OK; i++) {
        double lo = 0, hi = 0;
        status = sbx_model_range(NULL, model, forms[i].form, 1, &x_lo, &x_hi, 1, &lo, &hi, NULL);
        printf("%-12s [%g, %g]\n", forms[i].name, lo, hi);
    }

    if (status != SBX_OK) fprintf(stderr, "%s\n", sbx_context_error(NULL));
    sbx_model_free(model);
    return status != SBX_OK;
}
