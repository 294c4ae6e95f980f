// The formatter's result, as one edit.
#include <string.h>

#include "tools/fmt/fmt.h"
#include "tools/lsp/features/features.h"

Value *lsp_formatting(Request *request) {
    Arena *arena = request->arena;
    const Source *source = request->file->as_typed;
    Text formatted = {.arena = arena};
    if (!fmt_source(&formatted, source, &(Diagnostics){.arena = arena})) {
        return NULL;
    }
    const char *text = text_string(&formatted);
    Value *edits = value_array(arena);
    if (formatted.length != source->length || memcmp(text, source->text, source->length) != 0) {
        Span whole = {source, 0, source->length};
        Value *new_text = value_bytes(arena, text, formatted.length);
        value_push(edits, file_text_edit(arena, request->file, whole, new_text));
    }
    return edits;
}
