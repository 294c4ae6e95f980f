// The formatter's result, as one edit.
#include <string.h>

#include "tools/fmt/fmt.h"
#include "tools/lsp/features/features.h"

Value *lsp_text_edit(Arena *arena, const File *file, Span span, Value *new_text) {
    Value *edit = value_object(arena);
    value_set(edit, "range", file_range(arena, file, span));
    value_set(edit, "newText", new_text);
    return edit;
}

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
        value_push(edits, lsp_text_edit(arena, request->file, whole, new_text));
    }
    return edits;
}
