/* Assertions for the C test programs. They end the program on failure. */
#ifndef CHECK_H
#define CHECK_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "surebox.h"

#define CHECK(condition)                                                              \
    do {                                                                              \
        if (!(condition)) {                                                           \
            fprintf(stderr, "%s:%d: %s is false; last error: %s\n", __FILE__, __LINE__, \
                    #condition, sbx_context_error(NULL));                             \
            exit(1);                                                                  \
        }                                                                             \
    } while (0)

#define CHECK_OK(call) CHECK((call) == SBX_OK)

/* For a call on the default context that must fail with a message that holds `words`. */
#define CHECK_REFUSED(call, words) CHECK((call) != SBX_OK && strstr(sbx_context_error(NULL), words))

#endif
