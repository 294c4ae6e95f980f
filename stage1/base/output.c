#include "base/output.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/text.h"

enum {
    NEW_FILE_MODE = 0666, // The umask narrows both.
    NEW_FOLDER_MODE = 0777,
    MODE_BITS = 07777,
};

// A file's new contents, under another name in its folder, so that one rename puts them in place.
typedef struct Draft {
    const char *path; // NULL when there is none.
    const char *target;
} Draft;

// The functions below that return false leave the cause in errno.

static bool make_folders(Arena *arena, const char *path) {
    char *folder = arena_copy(arena, path, strlen(path) + 1, 1);
    for (char *slash = strchr(folder, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        bool is_there = slash == folder || access(folder, F_OK) == 0;
        if (!is_there && mkdir(folder, NEW_FOLDER_MODE) != 0 && errno != EEXIST) {
            return false;
        }
        *slash = '/';
    }
    return true;
}

static bool write_bytes(int descriptor, const OutputFile *file) {
    for (size_t done = 0; done < file->length;) {
        ssize_t written = write(descriptor, file->bytes + done, file->length - done);
        if (written < 0 && errno != EINTR) {
            return false;
        }
        done += written > 0 ? (size_t)written : 0;
    }
    return true;
}

static bool write_and_close(int descriptor, const OutputFile *file) {
    if (descriptor < 0) {
        return false;
    }
    if (write_bytes(descriptor, file)) {
        return close(descriptor) == 0;
    }
    int cause = errno;
    close(descriptor);
    errno = cause;
    return false;
}

static const char *follow_links(Arena *arena, const char *path) {
    char *real = realpath(path, NULL);
    const char *target = real ? string_copy(arena, real, strlen(real)) : path;
    free(real);
    return target;
}

static int create_draft(Arena *arena, Draft *draft, size_t number) {
    const char *slash = strrchr(draft->target, '/');
    int folder_length = slash ? (int)(slash + 1 - draft->target) : 0;
    for (;; number++) {
        const char *path = string_format(arena, "%.*s.parsuna-%ld-%zu.tmp", folder_length,
                                         draft->target, (long)getpid(), number);
        int descriptor = open(path, O_WRONLY | O_CREAT | O_EXCL, NEW_FILE_MODE);
        if (descriptor >= 0 || errno != EEXIST) {
            draft->path = descriptor >= 0 ? path : NULL;
            return descriptor;
        }
    }
}

// Only root may give a file away, and some file systems have no modes: neither is a failure.
static void take_over_rights(int descriptor, const struct stat *old) {
    if (fchown(descriptor, old->st_uid, old->st_gid) != 0) {
        errno = 0;
    }
    fchmod(descriptor, old->st_mode & MODE_BITS);
}

static bool write_draft(Arena *arena, const OutputFile *file, Draft *draft, size_t number) {
    struct stat old;
    bool exists = stat(file->path, &old) == 0;
    if (exists && !S_ISREG(old.st_mode)) {
        return true;
    }
    if (exists ? access(file->path, W_OK) != 0
               : errno != ENOENT || !make_folders(arena, file->path)) {
        return false;
    }
    draft->target = follow_links(arena, file->path);
    int descriptor = create_draft(arena, draft, number);
    if (exists && descriptor >= 0) {
        take_over_rights(descriptor, &old);
    }
    return write_and_close(descriptor, file);
}

static const char *describe_failure(Arena *arena, const OutputFile *file) {
    return string_format(arena, "cannot write `%s`: %s", file->path, strerror(errno));
}

// A device or a pipe must not be replaced, and a folder fails here with the right cause.
static const char *write_special_files(Arena *arena, const OutputFile *files, size_t count) {
    for (size_t i = 0; i < count; i++) {
        struct stat status;
        bool is_special = stat(files[i].path, &status) == 0 && !S_ISREG(status.st_mode);
        if (is_special && !write_and_close(open(files[i].path, O_WRONLY), &files[i])) {
            return describe_failure(arena, &files[i]);
        }
    }
    return NULL;
}

static const char *replace_all(Arena *arena, const OutputFile *files, Draft *drafts, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (!write_draft(arena, &files[i], &drafts[i], i)) {
            return describe_failure(arena, &files[i]);
        }
    }
    for (size_t i = 0; i < count; i++) {
        if (drafts[i].path && rename(drafts[i].path, drafts[i].target) != 0) {
            return describe_failure(arena, &files[i]);
        }
        drafts[i].path = NULL;
    }
    return NULL;
}

// An interrupt waits until no draft is left. Returns the mask to restore.
static sigset_t hold_signals(void) {
    static const int fatal[] = {SIGHUP, SIGINT, SIGTERM, SIGXFSZ};
    sigset_t held;
    sigemptyset(&held);
    for (size_t i = 0; i < COUNT_OF(fatal); i++) {
        sigaddset(&held, fatal[i]);
    }
    sigset_t before;
    sigprocmask(SIG_BLOCK, &held, &before);
    return before;
}

static const char *write_regular_files(Arena *arena, const OutputFile *files, size_t count) {
    Draft *drafts = ARENA_ARRAY(arena, Draft, count);
    sigset_t mask = hold_signals();
    const char *failure = replace_all(arena, files, drafts, count);
    for (size_t i = 0; i < count; i++) {
        if (drafts[i].path) {
            unlink(drafts[i].path);
        }
    }
    sigprocmask(SIG_SETMASK, &mask, NULL);
    return failure;
}

const char *output_write_all(Arena *arena, const OutputFile *files, size_t count) {
    const char *failure = write_special_files(arena, files, count);
    return failure ? failure : write_regular_files(arena, files, count);
}

const char *output_write(Arena *arena, const char *path, const char *bytes, size_t length) {
    return output_write_all(arena, &(OutputFile){path, bytes, length}, 1);
}
