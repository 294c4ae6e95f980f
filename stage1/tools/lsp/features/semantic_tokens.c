// Highlighting. A word's role is its number in the legend.
#include "tools/lsp/features/features.h"

static const char *const token_types[ROLE_OTHER] = {
    [ROLE_RULE] = "function",   [ROLE_TOKEN] = "type",      [ROLE_LABEL] = "property",
    [ROLE_MODE] = "namespace",  [ROLE_KEYWORD] = "keyword", [ROLE_LITERAL] = "string",
    [ROLE_CLASS] = "regexp",    [ROLE_NUMBER] = "number",   [ROLE_OPERATOR] = "operator",
    [ROLE_COMMENT] = "comment",
};

Value *lsp_semantic_legend(Arena *arena) {
    Value *legend = value_object(arena);
    Value *types = value_set(legend, "tokenTypes", value_array(arena));
    for (size_t i = 0; i < COUNT_OF(token_types); i++) {
        value_push(types, value_string(arena, token_types[i]));
    }
    Value *modifiers = value_set(legend, "tokenModifiers", value_array(arena));
    value_push(modifiers, value_string(arena, "declaration"));
    return legend;
}

// Each token is placed relative to the start of the one before, and must lie on one line.
static void add_word(const Request *request, Numbers *data, Location *previous, const Word *word) {
    const File *file = request->file;
    Role type = word->role == ROLE_PATH ? ROLE_LITERAL : word->role;
    Location start = locator_at_offset(file->locator, word->span.start + file->mark_length);
    Location end = locator_at_offset(file->locator, word->span.end + file->mark_length);
    if (type == ROLE_OTHER || start.line != end.line) {
        return;
    }
    size_t column_base = start.line == previous->line ? previous->utf16_column : 1;
    numbers_push(request->arena, data, start.line - previous->line);
    numbers_push(request->arena, data, start.utf16_column - column_base);
    numbers_push(request->arena, data, end.utf16_column - start.utf16_column);
    numbers_push(request->arena, data, type);
    numbers_push(request->arena, data, word->declares);
    *previous = start;
}

Value *lsp_semantic_tokens(Request *request) {
    Numbers data = {0};
    Location previous = locator_at_offset(request->file->locator, 0);
    for (size_t i = 0; i < request->file->words.count; i++) {
        add_word(request, &data, &previous, &request->file->words.items[i]);
    }
    Value *tokens = value_object(request->arena);
    value_set(tokens, "data", value_numbers(request->arena, data));
    return tokens;
}
