// The outline of a file.
#include "tools/lsp/features/features.h"

// The protocol's SymbolKind.
enum {
    SYMBOL_FUNCTION = 12,
    SYMBOL_CONSTANT = 14,
};

const char *lsp_declaration_sort(const Declaration *declaration) {
    if (!declaration->is_token) {
        return declaration->is_fragment ? "fragment rule" : "rule";
    }
    if (declaration->is_fragment) {
        return "fragment token";
    }
    return declaration->is_skip ? "skip token" : "token";
}

static Value *symbol_for(const Request *request, const Declaration *declaration) {
    Arena *arena = request->arena;
    Value *symbol = value_object(arena);
    value_set_string(symbol, "name", declaration->name);
    value_set_integer(symbol, "kind", declaration->is_token ? SYMBOL_CONSTANT : SYMBOL_FUNCTION);
    if (request->server->client.nests_symbols) {
        value_set_string(symbol, "detail", lsp_declaration_sort(declaration));
        value_set(symbol, "range", file_range(arena, request->file, declaration->span));
        value_set(symbol, "selectionRange",
                  file_range(arena, request->file, declaration->name_span));
    } else {
        value_set(symbol, "location", file_location(arena, request->file, declaration->span));
    }
    return symbol;
}

Value *lsp_symbols(Request *request) {
    Value *symbols = value_array(request->arena);
    Declarations declarations = request->unit->compilation.grammar->declarations;
    for (size_t i = 0; i < declarations.count; i++) {
        if (declarations.items[i]->name_span.source == request->file->source &&
            !declaration_is_added(declarations.items[i])) {
            value_push(symbols, symbol_for(request, declarations.items[i]));
        }
    }
    return symbols;
}
