// A file that is read as a stream. Its latest stretch is kept, so that diagnostics can quote it.
#ifndef PARSUNA_TOOLS_PARSE_WINDOW_H
#define PARSUNA_TOOLS_PARSE_WINDOW_H

#include "base/file.h"
#include "runtime/c/include/interpreter.h"

typedef struct Window {
    const char *path; // As messages give it.
    int descriptor;
    bool can_read_ahead; // Reading never waits for another program.
    bool is_whole;       // There is nothing more to read.
    bool keeps_all;
    int error; // The errno of a read that failed.

    Text bytes;
    uint64_t start;      // The offset of the first of those bytes.
    uint64_t served;     // How far the parser has read.
    uint64_t text_start; // Past a byte-order mark.
    psn_Pos latest;      // Of the latest event. What lies far before it is let go.
} Window;

// The path "-" is standard input. If `decodes`, UTF-16 that has a mark is read as UTF-8.
bool window_open(Window *window, Arena *arena, const char *path, bool decodes, FileFault *fault);
void window_close(Window *window);

// As a psn_ReadFn.
int window_read(Window *window, char *out, int max);

// The span, in a source that holds its surroundings. It has no source if they are no longer kept.
Span window_quote(Window *window, Arena *arena, psn_Span span);

// The position at an offset that the parser has read, and that is not before `from`.
psn_Pos window_locate(const Window *window, psn_Pos from, uint64_t offset);

// As encoding_suspicion, while the start of the file is kept.
const char *window_suspicion(const Window *window);

#endif
