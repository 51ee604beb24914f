/* faer's buffer grows with the cores. On a mocked processor with many, a product is refused or completes. */
#define _GNU_SOURCE
#include <fcntl.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/syscall.h>

#include "child.h"
#include "workloads.h"

#define MIB ((size_t)1 << 20)
enum { CORES = 32 };

static int is_mocked;

/* Takes the place of the C library's function, through which Rust opens files. */
int open64(const char *path, int flags, ...) {
    if (strcmp(path, "/proc/cpuinfo") != 0) return (int)syscall(SYS_openat, AT_FDCWD, path, flags, 0666);
    int file = memfd_create("cpuinfo", 0);
    CHECK(dprintf(file, "physical id : 0\ncpu cores : %d\n", CORES) > 0 && lseek(file, 0, SEEK_SET) == 0);
    is_mocked = 1;
    return file;
}

static void raise_limit(const void *order) {
    size_t n = *(const size_t *)order, pages, refusals = 0;
    problem p = new_problem(n);
    answer out = new_answer(n);
    struct rlimit limit;
    FILE *sizes = fopen("/proc/self/statm", "r");
    CHECK(sizes != NULL && fscanf(sizes, "%zu", &pages) == 1 && fclose(sizes) == 0);
    CHECK(getrlimit(RLIMIT_AS, &limit) == 0);
    CHECK_OK(sbx_context_set_threads(NULL, 4));
    sbx_status status = SBX_OK;
    /* Each limit lets more threads work. */
    for (size_t room = 40 * MIB; room < 65536 * MIB; room += room / 8) {
        limit.rlim_cur = pages * (size_t)sysconf(_SC_PAGESIZE) + room;
        CHECK(setrlimit(RLIMIT_AS, &limit) == 0);
        status = multiply(NULL, &p, out);
        if (status == SBX_OK) status = invert(NULL, &p, out);
        CHECK(status == SBX_OK || status == SBX_ERROR_MEMORY);
        refusals += status == SBX_ERROR_MEMORY;
    }
    CHECK(status == SBX_OK && refusals > 0 && is_mocked);
}

int main(void) {
    const size_t orders[] = {40, 300};
#if defined(__linux__) && defined(__x86_64__)
    for (size_t i = 0; i < 2; i++) CHECK(passes_in_child(raise_limit, &orders[i]));
#else
    (void)orders, (void)raise_limit, puts("skipped: only faer's x86 kernels count the cores");
#endif
    return 0;
}
