#include "tools/plugin.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

static bool is_program(const char *path) {
    struct stat facts;
    return stat(path, &facts) == 0 && S_ISREG(facts.st_mode) && access(path, X_OK) == 0;
}

const char *plugin_find(Arena *arena, const char *target) {
    const char *folders = strchr(target, '/') ? NULL : getenv("PATH");
    while (folders) {
        size_t length = strcspn(folders, ":");
        const char *folder = length > 0 ? string_copy(arena, folders, length) : ".";
        const char *path = string_format(arena, "%s/" PLUGIN_PREFIX "%s", folder, target);
        if (is_program(path)) {
            return path;
        }
        folders = folders[length] ? folders + length + 1 : NULL;
    }
    return NULL;
}

// The child is not to inherit the signals that this program ignores.
static void restore_signals(posix_spawnattr_t *attributes) {
    sigset_t signals;
    sigemptyset(&signals);
    sigaddset(&signals, SIGPIPE);
    sigaddset(&signals, SIGXFSZ);
    posix_spawnattr_setsigdefault(attributes, &signals);
    posix_spawnattr_setflags(attributes, POSIX_SPAWN_SETSIGDEF);
}

// Returns 0 or an error number.
static int spawn(char *const *words, int input, pid_t *child) {
    posix_spawn_file_actions_t actions;
    posix_spawnattr_t attributes;
    posix_spawn_file_actions_init(&actions);
    posix_spawnattr_init(&attributes);
    restore_signals(&attributes);
    int error = posix_spawn_file_actions_adddup2(&actions, input, STDIN_FILENO);
    error = error ? error : posix_spawn(child, words[0], &actions, &attributes, words, environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    return error;
}

// A plug-in may stop reading early. Its exit status tells whether that was a failure.
static void feed(int pipe_end, const Text *input) {
    for (size_t written = 0; written < input->length;) {
        ssize_t count = write(pipe_end, input->bytes + written, input->length - written);
        if (count < 0 && errno != EINTR) {
            return;
        }
        written += count > 0 ? (size_t)count : 0;
    }
}

// Returns 0 or an error number.
static int run_child(char *const *words, const Text *input, int *ending) {
    int ends[2];
    if (pipe(ends) != 0) {
        return errno;
    }
    fcntl(ends[1], F_SETFD, FD_CLOEXEC);
    pid_t child = 0;
    int error = spawn(words, ends[0], &child);
    close(ends[0]);
    feed(ends[1], input);
    close(ends[1]);
    while (!error && waitpid(child, ending, 0) < 0) {
        error = errno == EINTR ? 0 : errno;
    }
    return error;
}

static Status judge_ending(const char *program, int ending, Diagnostics *diagnostics) {
    if (!WIFEXITED(ending)) {
        diagnostics_error(diagnostics, (Span){0}, "`%s` was ended by signal %d", program,
                          WTERMSIG(ending));
        return STATUS_FAILURE;
    }
    int code = WEXITSTATUS(ending);
    if (code == 0) {
        return STATUS_OK;
    }
    diagnostics_error(diagnostics, (Span){0}, "`%s` failed with status %d", program, code);
    return code == STATUS_FAULTS ? STATUS_FAULTS : STATUS_FAILURE;
}

Status plugin_run(const char *program, Strings arguments, const Text *input,
                  Diagnostics *diagnostics) {
    const char **words = ARENA_ARRAY(diagnostics->arena, const char *, arguments.count + 2);
    words[0] = program;
    for (size_t i = 0; i < arguments.count; i++) {
        words[i + 1] = arguments.items[i];
    }
    int ending = 0;
    int error = run_child((char *const *)words, input, &ending);
    if (error) {
        diagnostics_error(diagnostics, (Span){0}, "cannot run `%s`: %s", program, strerror(error));
        return STATUS_FAILURE;
    }
    return judge_ending(program, ending, diagnostics);
}
