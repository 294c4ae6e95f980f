// Highlighting. The legend has the roles that the editor can show, in their order.
#include "tools/lsp/features/features.h"

Value *lsp_semantic_legend(Arena *arena, const Client *client) {
    Value *legend = value_object(arena);
    Value *types = value_set(legend, "tokenTypes", value_array(arena));
    for (size_t role = 0; role < ROLE_OTHER; role++) {
        if (client->highlights_role[role]) {
            value_push(types, value_string(arena, client_token_types[role]));
        }
    }
    Value *modifiers = value_set(legend, "tokenModifiers", value_array(arena));
    if (client->highlights_declarations) {
        value_push(modifiers, value_string(arena, CLIENT_DECLARATION_MODIFIER));
    }
    return legend;
}

static size_t place_in_legend(const Client *client, Role role) {
    size_t place = 0;
    for (size_t earlier = 0; earlier < role; earlier++) {
        place += client->highlights_role[earlier];
    }
    return place;
}

// Each token is placed relative to the start of the one before, and must lie on one line.
static void add_word(const Request *request, Numbers *data, Location *previous, const Word *word) {
    const Client *client = &request->server->client;
    const File *file = request->file;
    Role type = word->role == ROLE_PATH ? ROLE_LITERAL : word->role;
    Location start = locator_at_offset(file->locator, word->span.start + file->mark_length);
    Location end = locator_at_offset(file->locator, word->span.end + file->mark_length);
    if (type == ROLE_OTHER || !client->highlights_role[type] || start.line != end.line) {
        return;
    }
    size_t column_base = start.line == previous->line ? previous->utf16_column : 1;
    numbers_push(request->arena, data, start.line - previous->line);
    numbers_push(request->arena, data, start.utf16_column - column_base);
    numbers_push(request->arena, data, end.utf16_column - start.utf16_column);
    numbers_push(request->arena, data, place_in_legend(client, type));
    numbers_push(request->arena, data, word->declares && client->highlights_declarations);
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
