/* Linear systems from text. */
#include "check.h"

int main(void) {
    sbx_linear *system;
    size_t rows, cols;
    int32_t rounded;

    CHECK_OK(sbx_linear_parse(NULL, "x;y;b\n[2;4];0,1;1\n", &rounded, &system));
    CHECK_OK(sbx_linear_size(NULL, system, &rows, &cols));
    CHECK(rows == 1 && cols == 2 && rounded == 1);
    sbx_linear_free(system);
    CHECK_OK(sbx_linear_parse(NULL, "2 3 +/- 1", NULL, &system));
    sbx_linear_free(system);

    CHECK_REFUSED(sbx_linear_parse(NULL, "1 2\n3 x", NULL, &system), "line 2, column 3");
    CHECK_REFUSED(sbx_linear_parse(NULL, "", NULL, &system), "no row");
    CHECK_REFUSED(sbx_linear_parse(NULL, NULL, NULL, &system), "table_text");
    CHECK_REFUSED(sbx_linear_parse(NULL, "1 2", NULL, NULL), "out");
    return 0;
}
