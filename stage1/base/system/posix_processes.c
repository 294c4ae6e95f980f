// This process and others on POSIX.
#include "base/system/system.h"

#ifdef SYSTEM_IS_POSIX

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

int system_run_main(SystemMain *run, void *context, char **arguments) {
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    return run(context, arguments[0] ? arguments + 1 : arguments);
}

const char *system_variable(Arena *arena, const char *name) {
    (void)arena;
    return getenv(name);
}

bool system_is_terminal(FILE *stream) {
    return isatty(fileno(stream));
}

bool system_reader_has_left(FILE *stream) {
    (void)stream;
    return errno == EPIPE;
}

bool system_await_input(FILE *stream, int milliseconds) {
    struct pollfd wanted = {.fd = fileno(stream), .events = POLLIN};
    return poll(&wanted, 1, milliseconds) != 0;
}

void system_run_uninterrupted(void (*work)(void *context), void *context) {
    static const int fatal[] = {SIGHUP, SIGINT, SIGTERM, SIGXFSZ};
    sigset_t held;
    sigemptyset(&held);
    for (size_t i = 0; i < COUNT_OF(fatal); i++) {
        sigaddset(&held, fatal[i]);
    }
    sigset_t before;
    sigprocmask(SIG_BLOCK, &held, &before);
    work(context);
    sigprocmask(SIG_SETMASK, &before, NULL);
}

// Signal 0 sends nothing.
bool system_process_is_alive(int64_t id) {
    return id == (pid_t)id && (kill((pid_t)id, 0) == 0 || errno == EPERM);
}

bool system_is_program(const char *path) {
    return system_entry_kind(path) == ENTRY_FILE && access(path, X_OK) == 0;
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

// Returns 0 or an error number.
static int await_ending(pid_t child, Ending *ending) {
    int code = 0;
    while (waitpid(child, &code, 0) < 0) {
        if (errno != EINTR) {
            return errno;
        }
    }
    *ending = WIFEXITED(code) ? (Ending){.status = WEXITSTATUS(code)}
                              : (Ending){.signal = WTERMSIG(code)};
    return 0;
}

bool system_run_program(const char *const *words, const Text *input, Ending *ending) {
    int ends[2];
    if (pipe(ends) != 0) {
        return false;
    }
    fcntl(ends[1], F_SETFD, FD_CLOEXEC);
    pid_t child = 0;
    int error = spawn((char *const *)words, ends[0], &child);
    close(ends[0]);
    system_write_all(ends[1], input->bytes, input->length);
    close(ends[1]);
    errno = error ? error : await_ending(child, ending);
    return errno == 0;
}

#endif
