#include "base/file.h"

#include <errno.h>
#include <string.h>

#include "base/encoding.h"
#include "base/system/system.h"

enum {
    PIECE_SIZE = 16 * 1024
};

static bool is_standard_input(const char *path) {
    return strcmp(path, "-") == 0;
}

const char *file_shown_path(const char *path) {
    return is_standard_input(path) ? "<stdin>" : path;
}

FileFault file_fault(Arena *arena, const char *path, const char *cause, bool is_io) {
    return (FileFault){string_format(arena, "cannot read `%s`: %s", file_shown_path(path), cause),
                       is_io};
}

static void reserve(Text *bytes, size_t room) {
    bytes->bytes = vec_grow(bytes->arena, bytes->bytes, bytes->length, &bytes->capacity, room, 1);
}

// An arena keeps every outgrown buffer, so a large file should get its room in one step.
static bool add_contents(Text *bytes, int descriptor) {
    int64_t size = system_file_size(descriptor);
    if (size > 0 && (uint64_t)size < SIZE_MAX) {
        reserve(bytes, (size_t)size + 1);
    }
    char piece[PIECE_SIZE];
    ptrdiff_t length;
    while ((length = system_read(descriptor, piece, sizeof piece)) > 0) {
        text_add_bytes(bytes, piece, (size_t)length);
    }
    text_string(bytes);
    return length == 0;
}

int file_open(const char *path) {
    return is_standard_input(path) ? SYSTEM_INPUT : system_open(path, ACCESS_READ);
}

void file_close(int descriptor) {
    if (descriptor > SYSTEM_INPUT) {
        system_close(descriptor);
    }
}

static bool read_bytes(Text *bytes, const char *path, FileFault *fault) {
    int descriptor = file_open(path);
    bool is_read = descriptor >= 0 && add_contents(bytes, descriptor);
    if (!is_read) {
        *fault = file_fault(bytes->arena, path, strerror(errno), true);
    }
    file_close(descriptor);
    return is_read;
}

const Source *file_read_source(Arena *arena, const char *path, FileFault *fault) {
    Text bytes = {.arena = arena};
    if (!read_bytes(&bytes, path, fault)) {
        return NULL;
    }
    const char *cause = NULL;
    const Source *source = encoding_decode(file_shown_path(path), &bytes, &cause);
    if (source) {
        cause = encoding_suspicion(source);
    }
    if (cause) {
        *fault = file_fault(arena, path, cause, false);
        return NULL;
    }
    return source;
}
