#include "read/import_path.h"

#include <string.h>

#include "base/path.h"
#include "base/system/system.h"

const char *import_join(Arena *arena, const char *importer, const char *path) {
    Text joined = {.arena = arena};
    if (!path_is_absolute(path)) {
        text_add_bytes(&joined, importer, (size_t)(path_name(importer) - importer));
    }
    while (path[0] == '.' && path[1] == '/' && path[2] != '/' && path[2] != '\0') {
        path += 2;
    }
    // Alone, `-` would name standard input.
    text_add(&joined, joined.length == 0 && strcmp(path, "-") == 0 ? "./-" : path);
    return text_string(&joined);
}

const char *import_path(const Builder *builder, const SyntaxNode *node) {
    size_t earlier_errors = builder->diagnostics->error_count;
    const Expr *literal = build_literal(builder, syntax_child(node, META_LK_PATH)->span);
    if (builder->diagnostics->error_count > earlier_errors) {
        return NULL;
    }
    Text path = {.arena = builder->arena};
    for (size_t i = 0; i < literal->codepoints.count; i++) {
        text_add_codepoint(&path, literal->codepoints.items[i]);
    }
    if (path.length == 0 || strlen(text_string(&path)) < path.length || literal->ignores_case) {
        diagnostics_error(builder->diagnostics, literal->span, "this is not the path of a file");
        return NULL;
    }
    return import_join(builder->arena, node->span.source->path, text_string(&path));
}

const char *import_identity(Arena *arena, const char *path) {
    const char *real = system_real_path(arena, path);
    return real ? real : string_copy(arena, path, strlen(path));
}
