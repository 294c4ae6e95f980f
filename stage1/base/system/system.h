// All that the program needs beyond ISO C. The files of this folder give it for POSIX, for Windows
// and for WebAssembly; each is empty on the other systems.
//
// Paths and words are UTF-8, or on POSIX any bytes. A failure leaves its cause in errno.
#ifndef PARSUNA_BASE_SYSTEM_SYSTEM_H
#define PARSUNA_BASE_SYSTEM_SYSTEM_H

#include <stddef.h>
#include <stdio.h>

#include "base/text.h"
#include "base/vec.h"

#if defined(_WIN32)
#define SYSTEM_IS_WINDOWS
#elif defined(__wasi__)
#define SYSTEM_IS_WASM
#else
#define SYSTEM_IS_POSIX
#endif

// Files.

typedef enum EntryKind {
    ENTRY_NONE, // It does not exist, or cannot be examined.
    ENTRY_FILE,
    ENTRY_FOLDER,
    ENTRY_SPECIAL, // A device or a pipe.
} EntryKind;

typedef enum Access {
    ACCESS_READ,
    ACCESS_WRITE,  // To what exists.
    ACCESS_CREATE, // Fails with EEXIST if anything is there.
} Access;

enum {
    SYSTEM_INPUT = 0 // The descriptor of standard input.
};

// Whether `\` separates as `/` does, and a path may begin with a drive or a server.
bool system_has_windows_paths(void);

// Follows links.
EntryKind system_entry_kind(const char *path);
bool system_is_link(const char *path);
bool system_may_write(const char *path);

// The absolute path, with no link in it and with `/` between its parts. NULL if nothing is there.
const char *system_real_path(Arena *arena, const char *path);

// Adds the names in a folder, in any order, and maybe `.` and `..` among them.
bool system_list_folder(Arena *arena, const char *path, Strings *names);
bool system_make_folder(const char *path);

// Replaces what is at `to` in one step.
bool system_rename(const char *from, const char *to);
void system_remove(const char *path);

// These give a negative number after a failure. A file's bytes are never translated.
int system_open(const char *path, Access access);
ptrdiff_t system_read(int descriptor, char *bytes, size_t room);

bool system_write_all(int descriptor, const char *bytes, size_t length);
bool system_close(int descriptor);

// Negative for what is not an ordinary file.
int64_t system_file_size(int descriptor);

// Gives an open file the owner and the mode of the one at `path`, as far as that is allowed.
void system_copy_rights(int descriptor, const char *path);

// This process.

typedef int SystemMain(void *context, char **words);

// Calls `run` with the words after the program's name, which a NULL ends, and returns its result.
// Meanwhile the standard streams are binary, and a write that fails gives an error and no signal.
int system_run_main(SystemMain *run, void *context, char **arguments);

// NULL if the environment lacks it.
const char *system_variable(Arena *arena, const char *name);

bool system_is_terminal(FILE *stream);

// Whether errno, after a write to the stream, means that the reader has closed it.
bool system_reader_has_left(FILE *stream);

// False if the time passes and nothing can be read. The stream must have no buffer.
bool system_await_input(FILE *stream, int milliseconds);

// An interrupt from the user waits until `work` has returned.
void system_run_uninterrupted(void (*work)(void *context), void *context);

// Other processes.

typedef struct Ending {
    int status;
    int signal; // Not 0 if a signal ended the program.
} Ending;

bool system_process_is_alive(int64_t id);
bool system_is_program(const char *path);

// Runs the program at `words[0]` to its end, with `input` on its standard input. It may stop
// reading early. A NULL ends the words.
bool system_run_program(const char *const *words, const Text *input, Ending *ending);

#endif
