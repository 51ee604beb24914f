/* Stops a root search, splits it in two, and finishes the halves apart, as two processes would. */
#include <stdio.h>
#include <stdlib.h>

#include "surebox.h"

static void check(sbx_status status) {
    if (status != SBX_OK) {
        fprintf(stderr, "%s\n", sbx_context_error(NULL));
        exit(1);
    }
}

/* Stands for a file or a network: only the bytes of a checkpoint travel. */
static sbx_checkpoint *transmit(sbx_checkpoint *sent) {
    sbx_checkpoint *received;
    size_t size;
    check(sbx_checkpoint_size(NULL, sent, &size));
    uint8_t *bytes = malloc(size);
    check(sbx_checkpoint_bytes(NULL, sent, size, bytes));
    check(sbx_checkpoint_new(NULL, size, bytes, &received));
    printf("  sent %zu bytes\n", size);
    free(bytes);
    sbx_checkpoint_free(sent);
    return received;
}

int main(void) {
    sbx_model *model;
    sbx_roots *here, *there;
    sbx_checkpoint *part, *result;
    size_t count;
    check(sbx_model_from_equations(NULL, "x in [-100, 100]", "sin(x) = x/100", &model));
    check(sbx_context_set_step_limit(NULL, 5));
    check(sbx_roots_find(NULL, model, 0, NULL, NULL, 0, &here));
    check(sbx_context_set_step_limit(NULL, 0));

    printf("sin(x) = x/100, split after 5 boxes:\n");
    check(sbx_roots_save(NULL, here, SBX_SAVE_SPLIT, &part));
    part = transmit(part);
    check(sbx_roots_load(NULL, model, part, &there));
    check(sbx_roots_resume(NULL, here, 0));
    check(sbx_roots_resume(NULL, there, 0));

    check(sbx_roots_save(NULL, there, SBX_SAVE_ALL, &result));
    result = transmit(result);
    check(sbx_roots_merge(NULL, here, result));
    check(sbx_roots_count(NULL, here, &count));
    printf("  the merged answer has %zu boxes\n", count);

    sbx_checkpoint_free(part);
    sbx_checkpoint_free(result);
    sbx_roots_free(here);
    sbx_roots_free(there);
    sbx_model_free(model);
    return 0;
}
