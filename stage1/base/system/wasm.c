// WASI knows no current folder, drive, file mode or other process. So only the C library's standard
// streams go through it, and the rest is asked of the host in build-aux/wasm/host/.
#include "base/system/system.h"

#ifdef SYSTEM_IS_WASM

#include <errno.h>
#include <string.h>

#define HOST(name) __attribute__((import_module("parsuna"), import_name(#name)))

// A negative result is an error number of WASI, negated. A function that has a text to give returns
// its length, and takeText then copies it. In a list of texts, a NUL ends each.
HOST(takeText) void host_take_text(char *room);
HOST(hasWindowsPaths) int host_has_windows_paths(void);
HOST(entryKind) int host_entry_kind(const char *path);
HOST(isLink) int host_is_link(const char *path);
HOST(checkWritable) int host_check_writable(const char *path);
HOST(realPath) int host_real_path(const char *path);
HOST(listFolder) int host_list_folder(const char *path);
HOST(makeFolder) int host_make_folder(const char *path);
HOST(rename) int host_rename(const char *from, const char *to);
HOST(remove) int host_remove(const char *path);
HOST(open) int host_open(const char *path, Access access);
HOST(read) int host_read(int descriptor, char *bytes, size_t room);
HOST(write) int host_write(int descriptor, const char *bytes, size_t length);
HOST(close) int host_close(int descriptor);
HOST(fileSize) double host_file_size(int descriptor);
HOST(copyRights) int host_copy_rights(int descriptor, const char *path);
HOST(words) int host_words(void);
HOST(variable) int host_variable(const char *name);
HOST(isTerminal) int host_is_terminal(int descriptor);
HOST(awaitInput) int host_await_input(int milliseconds);
HOST(holdInterrupts) int host_hold_interrupts(bool holds);
HOST(isAlive) int host_is_alive(double id);
HOST(isProgram) int host_is_program(const char *path);
HOST(runProgram)
int host_run_program(const char *const *words, const char *input, size_t length, Ending *ending);

static bool succeeds(int result) {
    if (result < 0) {
        errno = -result;
    }
    return result >= 0;
}

static char *take_text(Arena *arena, int length) {
    if (!succeeds(length)) {
        return NULL;
    }
    char *text = ARENA_ARRAY(arena, char, (size_t)length + 1);
    host_take_text(text);
    return text;
}

static bool take_list(Arena *arena, int length, Strings *list) {
    const char *texts = take_text(arena, length);
    for (int at = 0; at < length; at += (int)strlen(texts + at) + 1) {
        VEC_PUSH(arena, list, texts + at);
    }
    return texts != NULL;
}

bool system_has_windows_paths(void) {
    return host_has_windows_paths() > 0;
}

EntryKind system_entry_kind(const char *path) {
    int kind = host_entry_kind(path);
    return succeeds(kind) ? (EntryKind)kind : ENTRY_NONE;
}

bool system_is_link(const char *path) {
    return host_is_link(path) > 0;
}

bool system_may_write(const char *path) {
    return succeeds(host_check_writable(path));
}

const char *system_real_path(Arena *arena, const char *path) {
    return take_text(arena, host_real_path(path));
}

bool system_list_folder(Arena *arena, const char *path, Strings *names) {
    return take_list(arena, host_list_folder(path), names);
}

bool system_make_folder(const char *path) {
    return succeeds(host_make_folder(path));
}

bool system_rename(const char *from, const char *to) {
    return succeeds(host_rename(from, to));
}

void system_remove(const char *path) {
    host_remove(path);
}

int system_open(const char *path, Access access) {
    int descriptor = host_open(path, access);
    return succeeds(descriptor) ? descriptor : -1;
}

ptrdiff_t system_read(int descriptor, char *bytes, size_t room) {
    int count = host_read(descriptor, bytes, room);
    return succeeds(count) ? count : -1;
}

bool system_write_all(int descriptor, const char *bytes, size_t length) {
    return succeeds(host_write(descriptor, bytes, length));
}

bool system_close(int descriptor) {
    return succeeds(host_close(descriptor));
}

int64_t system_file_size(int descriptor) {
    return (int64_t)host_file_size(descriptor);
}

void system_copy_rights(int descriptor, const char *path) {
    host_copy_rights(descriptor, path);
}

int system_run_main(SystemMain *run, void *context, char **arguments) {
    (void)arguments;
    Arena arena = {0};
    Strings words = {0};
    take_list(&arena, host_words(), &words);
    VEC_PUSH(&arena, &words, NULL);
    int status = run(context, (char **)words.items);
    arena_free(&arena);
    return status;
}

const char *system_variable(Arena *arena, const char *name) {
    return take_text(arena, host_variable(name));
}

bool system_is_terminal(FILE *stream) {
    return host_is_terminal(fileno(stream)) > 0;
}

bool system_reader_has_left(FILE *stream) {
    (void)stream;
    return errno == EPIPE;
}

bool system_await_input(FILE *stream, int milliseconds) {
    return fileno(stream) != SYSTEM_INPUT || host_await_input(milliseconds) != 0;
}

void system_run_uninterrupted(void (*work)(void *context), void *context) {
    host_hold_interrupts(true);
    work(context);
    host_hold_interrupts(false);
}

bool system_process_is_alive(int64_t id) {
    return host_is_alive((double)id) > 0;
}

bool system_is_program(const char *path) {
    return host_is_program(path) > 0;
}

bool system_run_program(const char *const *words, const Text *input, Ending *ending) {
    return succeeds(host_run_program(words, input->bytes, input->length, ending));
}

#endif
