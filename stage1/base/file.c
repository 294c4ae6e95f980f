#include "base/file.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "base/encoding.h"
#include "base/vec.h"

enum {
    PIECE_SIZE = 16 * 1024
};

static bool is_standard_input(const char *path) {
    return strcmp(path, "-") == 0;
}

static const char *shown_path(const char *path) {
    return is_standard_input(path) ? "<stdin>" : path;
}

static FileFault fault_in(Arena *arena, const char *path, const char *cause, bool is_io) {
    return (FileFault){string_format(arena, "cannot read `%s`: %s", shown_path(path), cause),
                       is_io};
}

// An arena keeps every outgrown buffer, so a large file should get its room in one step.
static void reserve_for_rest(Text *bytes, FILE *stream) {
    long position = ftell(stream);
    if (position < 0 || fseek(stream, 0, SEEK_END) != 0) {
        return;
    }
    long end = ftell(stream);
    if (fseek(stream, position, SEEK_SET) == 0 && end > position) {
        size_t room = (size_t)(end - position) + 1;
        bytes->bytes =
            vec_grow(bytes->arena, bytes->bytes, bytes->length, &bytes->capacity, room, 1);
    }
}

static bool add_piece(Text *bytes, FILE *stream) {
    char piece[PIECE_SIZE];
    size_t length = fread(piece, 1, sizeof piece, stream);
    text_add_bytes(bytes, piece, length);
    return length == sizeof piece;
}

static bool add_stream(Text *bytes, FILE *stream) {
    if (add_piece(bytes, stream)) {
        reserve_for_rest(bytes, stream);
        while (add_piece(bytes, stream)) {
        }
    }
    return !ferror(stream);
}

bool file_read_bytes(Text *bytes, const char *path, FileFault *fault) {
    FILE *stream = is_standard_input(path) ? stdin : fopen(path, "rb");
    bool is_read = stream && add_stream(bytes, stream);
    if (!is_read) {
        *fault = fault_in(bytes->arena, path, strerror(errno), true);
    }
    if (stream && stream != stdin) {
        fclose(stream);
    }
    return is_read;
}

const Source *file_read_input(Arena *arena, const char *path, FileFault *fault) {
    Text bytes = {.arena = arena};
    if (!file_read_bytes(&bytes, path, fault)) {
        return NULL;
    }
    const char *cause = NULL;
    const Source *source = encoding_decode(shown_path(path), &bytes, &cause);
    if (!source) {
        *fault = fault_in(arena, path, cause, false);
    }
    return source;
}

const Source *file_read_source(Arena *arena, const char *path, FileFault *fault) {
    const Source *source = file_read_input(arena, path, fault);
    const char *suspicion = source ? encoding_suspicion(source) : NULL;
    if (suspicion) {
        *fault = fault_in(arena, path, suspicion, false);
        return NULL;
    }
    return source;
}

bool file_has_extension(const char *path, const char *extension) {
    const char *dot = strrchr(path, '.');
    return dot && strcasecmp(dot, extension) == 0;
}
