#include "read/notation/notation.h"

#include <string.h>

#include "base/encoding.h"
#include "read/notation/reader.h"

#define LANGUAGE "grammar"
#define INFO_SEPARATORS ", \t"

// Returns NULL for a block in another language.
static const char *read_category(const NotationReader *reader, Span info) {
    const char *text = span_string(reader->arena, info);
    size_t length = strcspn(text, INFO_SEPARATORS);
    if (length != strlen(LANGUAGE) || strncmp(text, LANGUAGE, length) != 0) {
        return NULL;
    }
    const char *category = text + length + strspn(text + length, INFO_SEPARATORS);
    if (*category == '\0') {
        Diagnostic *warning =
            diagnostics_warning(reader->diagnostics, info, "this block has no category");
        diagnostic_help(warning, "name one after a comma, as in `" LANGUAGE ",items`");
        return "other";
    }
    return string_copy(reader->arena, category, strcspn(category, ","));
}

// The comments on the lines just above the block's child at `index`; NULL if there are none.
static const char *read_description(const NotationReader *reader, const Node *block, size_t index) {
    Node *const *nodes = block->children.items;
    size_t first = index;
    while (first >= 2 && nodes[first - 2]->token == NOTATION_TK_COMMENT && nodes[first - 1]->text &&
           !strchr(nodes[first - 1]->text + 1, '\n')) {
        first -= 2;
    }
    Text description = {.arena = reader->arena};
    for (size_t i = first; i < index; i += 2) {
        text_add(&description, i > first ? "\n" : "");
        text_add(&description, notation_read_comment(reader, nodes[i]));
    }
    return first < index ? text_string(&description) : NULL;
}

// production = ROOT? NAME ARROW expression
static Declaration *read_production(const NotationReader *reader, const Node *node,
                                    const Node *name) {
    Declaration *production = ARENA_NEW(reader->arena, Declaration);
    production->name = name->text;
    production->name_span = name->span;
    production->span = node->span;
    production->is_root = notation_token(node, NOTATION_TK_ROOT) != NULL;
    production->is_broken = node->is_broken;
    production->body = node->is_broken
                           ? expr_new(reader->arena, EXPR_SEQUENCE, node->span)
                           : notation_read_expression(reader, VEC_LAST(&node->children));
    return production;
}

static NotationBlock read_block(const NotationReader *reader, Grammar *grammar, const Fence *fence,
                                const char *category) {
    NotationBlock block = {.fence = fence};
    Syntax syntax = notation_parse_block(reader->arena, fence, reader->diagnostics);
    grammar->is_incomplete |= syntax.may_lack_productions;
    for (size_t i = 0; syntax.block && i < syntax.block->children.count; i++) {
        const Node *node = syntax.block->children.items[i];
        const Node *name = notation_token(node, NOTATION_TK_NAME);
        grammar->is_incomplete |= node->rule == NOTATION_RK_PRODUCTION && !name;
        if (name) {
            Declaration *production = read_production(reader, node, name);
            production->category = category;
            production->description = read_description(reader, syntax.block, i);
            VEC_PUSH(reader->arena, &block.productions, production);
            VEC_PUSH(reader->arena, &grammar->declarations, production);
        }
    }
    return block;
}

NotationPage read_notation(Arena *arena, Grammar *grammar, const Source *source, Dialect dialect,
                           Diagnostics *diagnostics) {
    source = encoding_with_line_feeds(arena, source);
    NotationPage page = {.source = source, .markdown = markdown_scan(arena, source, dialect)};
    NotationReader reader = {arena, page.markdown, diagnostics};
    VEC_PUSH(arena, &grammar->sources, source);
    for (size_t i = 0; i < page.markdown->fences.count; i++) {
        const Fence *fence = page.markdown->fences.items[i];
        const char *category = read_category(&reader, fence->info);
        if (category) {
            NotationBlock block = read_block(&reader, grammar, fence, category);
            VEC_PUSH(arena, &page.blocks, block);
        }
    }
    return page;
}
