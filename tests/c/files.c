/* Saving a checkpoint among leftovers, links and modes, and on a disk that fails. */
#define _XOPEN_SOURCE 700
#include <errno.h>
#include <glob.h>
#include <sys/stat.h>
#include <unistd.h>

#include "check.h"

static sbx_checkpoint *checkpoint;
static int file_error, directory_error;
static ino_t synced_directory;

/* Takes the place of the C library's. */
int fsync(int descriptor) {
    struct stat status;
    CHECK(fstat(descriptor, &status) == 0);
    if (S_ISDIR(status.st_mode)) synced_directory = status.st_ino;
    errno = S_ISDIR(status.st_mode) ? directory_error : file_error;
    return errno ? -1 : 0;
}

static struct stat status_of(const char *path) {
    struct stat status;
    CHECK(lstat(path, &status) == 0);
    return status;
}

static void make_empty(const char *path) {
    FILE *file = fopen(path, "w");
    CHECK(file && fclose(file) == 0);
}

static sbx_status save(const char *path) { return sbx_checkpoint_write(NULL, checkpoint, path); }

/* Checks that a file holds a checkpoint, and removes it. */
static void take(const char *path) {
    sbx_checkpoint *found = NULL;
    CHECK_OK(sbx_checkpoint_read(NULL, path, &found));
    sbx_checkpoint_free(found);
    CHECK(unlink(path) == 0);
}

static void a_leftover_draft_is_no_obstacle(void) {
    char leftover[64];
    sprintf(leftover, "run.%ld-0.part", (long)getpid());
    make_empty(leftover);
    CHECK_OK(save("run"));
    take("run");
    CHECK(status_of(leftover).st_size == 0 && unlink(leftover) == 0);
}

static void the_longest_name_works(void) {
    char name[256] = {0};
    CHECK_OK(save(memset(name, 'n', 255)));
    take(name);
}

static void links_are_followed(void) {
    CHECK(mkdir("far", 0777) == 0 && symlink("far/second", "first") == 0 && symlink("run", "far/second") == 0);
    for (int is_dangling = 0; is_dangling < 2; is_dangling++) {
        if (!is_dangling) make_empty("far/run");
        CHECK_OK(save("first"));
        CHECK(S_ISLNK(status_of("first").st_mode) && S_ISLNK(status_of("far/second").st_mode));
        CHECK(synced_directory == status_of("far").st_ino);
        take("far/run");
    }
    CHECK(symlink("../first", "far/run") == 0);
    CHECK(save("first") == SBX_ERROR_IO);
    CHECK(unlink("first") == 0 && unlink("far/second") == 0 && unlink("far/run") == 0 && rmdir("far") == 0);
}

static void the_mode_is_kept(void) {
    const mode_t modes[] = {0600, 0666, 0440};
    umask(027);
    CHECK_OK(save("run"));
    CHECK((status_of("run").st_mode & 0777) == 0640);
    for (int k = 0; k < 3; k++) {
        CHECK(chmod("run", modes[k]) == 0);
        CHECK_OK(save("run"));
        CHECK((status_of("run").st_mode & 0777) == modes[k]);
    }
    if (chown("run", 12, 34) == 0) {
        CHECK_OK(save("run"));
        CHECK(status_of("run").st_uid == 12 && status_of("run").st_gid == 34);
    }
    take("run");
}

static void a_failed_sync_is_reported(void) {
    glob_t drafts;
    make_empty("run");
    file_error = EIO;
    CHECK_REFUSED(save("run"), "cannot write run");
    CHECK(status_of("run").st_size == 0 && glob("*.part", 0, NULL, &drafts) == GLOB_NOMATCH);
    file_error = 0;
    directory_error = EIO;
    CHECK_REFUSED(save("run"), "cannot write run");
    /* This is how a file system says that it cannot sync directories. */
    directory_error = EINVAL;
    CHECK_OK(save("run"));
    take("run");
}

int main(void) {
    char directory[] = "/tmp/surebox-files-XXXXXX";
    sbx_model *model = NULL;
    sbx_roots *roots = NULL;
    CHECK(mkdtemp(directory) && chdir(directory) == 0);
    CHECK_OK(sbx_model_parse(NULL, "variables x in [0, 2]; constraints x^2 = 2; end", &model));
    CHECK_OK(sbx_roots_find(NULL, model, 0, NULL, NULL, 0, &roots));
    CHECK_OK(sbx_roots_save(NULL, roots, SBX_SAVE_ALL, &checkpoint));
    a_leftover_draft_is_no_obstacle();
    the_longest_name_works();
    links_are_followed();
    the_mode_is_kept();
    a_failed_sync_is_reported();
    CHECK(rmdir(directory) == 0);
    sbx_checkpoint_free(checkpoint);
    sbx_roots_free(roots);
    sbx_model_free(model);
    return 0;
}
