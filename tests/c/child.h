/* Runs part of a test in a forked process. */
#ifndef CHILD_H
#define CHILD_H

#include <sys/wait.h>
#include <unistd.h>

#include "check.h"

/* Whether the child ran `body` to its end. The alarm turns a deadlock into a failure. */
static inline int passes_in_child(void (*body)(const void *), const void *argument) {
    int status;
    fflush(NULL);
    pid_t child = fork();
    CHECK(child >= 0);
    if (child == 0) {
        alarm(600);
        body(argument);
        fflush(NULL);
        _exit(0);
    }
    return waitpid(child, &status, 0) == child && WIFEXITED(status) && WEXITSTATUS(status) == 0;
}

#endif
