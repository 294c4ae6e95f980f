#include "tools/parse/window.h"

#include <errno.h>
#include <string.h>

#include "base/encoding.h"
#include "base/system/system.h"
#include "base/utf8.h"

enum {
    READ_SIZE = 64 * 1024,
    KEPT_SIZE = 4 * 1024 * 1024,
    QUOTE_MARGIN = 640, // Bytes on each side: more than an excerpt of a line can show.
    MOST_CONTINUATIONS = UTF8_MAX_LENGTH - 1,
};

static uint64_t end_of(const Window *window) {
    return window->start + window->bytes.length;
}

static const char *bytes_at(const Window *window, uint64_t offset) {
    return window->bytes.bytes + (size_t)(offset - window->start);
}

// Lets go of no less than it moves, so that moving stays linear.
static void let_go(Window *window) {
    size_t passed = (size_t)(window->latest.offset - window->start);
    size_t dropped = passed > KEPT_SIZE ? passed - KEPT_SIZE : 0;
    Text *bytes = &window->bytes;
    if (dropped > bytes->length / 2 && !window->keeps_all) {
        bytes->length -= dropped;
        memmove(bytes->bytes, bytes->bytes + dropped, bytes->length);
        window->start += dropped;
    }
}

static void read_more(Window *window) {
    let_go(window);
    Text *bytes = &window->bytes;
    bytes->bytes =
        vec_grow(bytes->arena, bytes->bytes, bytes->length, &bytes->capacity, READ_SIZE, 1);
    ptrdiff_t count = system_read(window->descriptor, bytes->bytes + bytes->length, READ_SIZE);
    if (count > 0) {
        bytes->length += (size_t)count;
    } else {
        window->error = count < 0 ? errno : 0;
        window->is_whole = true;
    }
}

static void read_up_to(Window *window, uint64_t offset) {
    while (end_of(window) < offset && !window->is_whole) {
        read_more(window);
    }
}

// Reads no byte more than it takes to tell.
static bool begins_with(Window *window, const char *mark, size_t length) {
    for (size_t i = 0; i < length; i++) {
        read_up_to(window, i + 1);
        if (window->bytes.length <= i || window->bytes.bytes[i] != mark[i]) {
            return false;
        }
    }
    return true;
}

static bool fail(const Window *window, const char *cause, bool is_io, FileFault *fault) {
    *fault = file_fault(window->bytes.arena, window->path, cause, is_io);
    return false;
}

static bool decode(Window *window, FileFault *fault) {
    read_up_to(window, UINT64_MAX);
    if (window->error) {
        return fail(window, strerror(window->error), true, fault);
    }
    const char *cause;
    const Source *source = encoding_decode(window->path, &window->bytes, &cause);
    if (!source) {
        return fail(window, cause, false, fault);
    }
    window->bytes = (Text){.arena = window->bytes.arena};
    text_add_bytes(&window->bytes, source->text, source->length);
    text_string(&window->bytes);
    return true;
}

bool window_open(Window *window, Arena *arena, const char *path, bool decodes, FileFault *fault) {
    *window = (Window){.path = file_shown_path(path), .bytes.arena = arena};
    window->descriptor = file_open(path);
    if (window->descriptor < 0) {
        return fail(window, strerror(errno), true, fault);
    }
    window->can_read_ahead = system_file_size(window->descriptor) >= 0;
    bool is_wide = begins_with(window, "\xFF\xFE", 2) || begins_with(window, "\xFE\xFF", 2);
    if (decodes && is_wide && !decode(window, fault)) {
        return false;
    }
    window->text_start = begins_with(window, "\xEF\xBB\xBF", 3) ? 3 : 0;
    window->latest = (psn_Pos){window->text_start, 1, 1};
    return !(window->error && decodes) || fail(window, strerror(window->error), true, fault);
}

void window_close(Window *window) {
    file_close(window->descriptor);
}

int window_read(Window *window, char *out, int max) {
    read_up_to(window, window->served + 1);
    uint64_t ready = end_of(window) - window->served;
    size_t count = ready < (uint64_t)max ? (size_t)ready : (size_t)max;
    memcpy(out, bytes_at(window, window->served), count);
    window->served += count;
    return count == 0 && window->error ? -1 : (int)count;
}

psn_Pos window_locate(const Window *window, psn_Pos from, uint64_t offset) {
    psn_count_text_(&from, bytes_at(window, from.offset), (size_t)(offset - from.offset));
    return from;
}

// The start of the line, or else of a codepoint that is far enough back.
static uint64_t quote_start(const Window *window, uint64_t offset) {
    uint64_t start = offset;
    while (start > window->text_start && *bytes_at(window, start - 1) != '\n' &&
           offset - start < QUOTE_MARGIN) {
        start--;
    }
    for (int i = 0; i < MOST_CONTINUATIONS && offset - start > QUOTE_MARGIN - MOST_CONTINUATIONS;
         i++) {
        start += utf8_is_continuation(*bytes_at(window, start));
    }
    return start;
}

Span window_quote(Window *window, Arena *arena, psn_Span span) {
    read_up_to(window, window->can_read_ahead ? span.end.offset + QUOTE_MARGIN : 0);
    if (window->start > 0 && span.start.offset < window->start + QUOTE_MARGIN) {
        return (Span){0};
    }
    uint64_t start = quote_start(window, span.start.offset);
    uint64_t end = span.end.offset + QUOTE_MARGIN;
    size_t length = (size_t)((end < end_of(window) ? end : end_of(window)) - start);
    size_t lead = window_locate(window, (psn_Pos){start, 1, 1}, span.start.offset).column;
    Source *source = ARENA_NEW(arena, Source);
    *source = (Source){.path = window->path,
                       .text = string_copy(arena, bytes_at(window, start), length),
                       .length = length,
                       .origin = {start, span.start.line - 1, span.start.column - lead}};
    return (Span){source, (size_t)(span.start.offset - start), (size_t)(span.end.offset - start)};
}

const char *window_suspicion(const Window *window) {
    Source kept = {.text = window->bytes.bytes, .length = window->bytes.length};
    return window->start == 0 ? encoding_suspicion(&kept) : NULL;
}
