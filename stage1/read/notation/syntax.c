#include "read/notation/syntax.h"

#include <string.h>

#include "base/span.h"
#include "read/bounds.h"

enum {
    RULES_IN_A_GROUP = 4 // group, expression, sequence and item.
};

typedef struct Builder {
    Arena *arena;
    Diagnostics *diagnostics;
    const Source *source;
    Text text;           // The lines of the block.
    VEC(size_t) origins; // Where in the source each byte of that is, and its end.
    VEC(Node *) open;
    bool has_error; // Since the latest line that ended a production.
    Syntax syntax;
} Builder;

static void gather_lines(Builder *builder, const Fence *fence) {
    for (size_t i = 0; i < fence->lines.count; i++) {
        Span line = fence->lines.items[i];
        text_add_bytes(&builder->text, span_bytes(line), span_length(line));
        text_add_char(&builder->text, '\n');
        for (size_t offset = line.start; offset <= line.end; offset++) {
            VEC_PUSH(builder->arena, &builder->origins, offset);
        }
    }
    size_t end = fence->lines.count > 0 ? VEC_LAST(&fence->lines).end : fence->span.end;
    VEC_PUSH(builder->arena, &builder->origins, end);
}

static Span span_in_source(const Builder *builder, notation_Span span) {
    const size_t *origins = builder->origins.items;
    return (Span){builder->source, origins[span.start.offset], origins[span.end.offset]};
}

static Node *add_node(Builder *builder, Node node) {
    Node *copy = arena_copy(builder->arena, &node, 1, sizeof node);
    if (builder->open.count > 0) {
        VEC_PUSH(builder->arena, &VEC_LAST(&builder->open)->children, copy);
    }
    return copy;
}

static void enter(Builder *builder, const notation_Event *event) {
    Span start = span_in_source(builder, (notation_Span){event->pos, event->pos});
    Node *node = add_node(builder, (Node){.rule = event->rule, .span = start});
    VEC_PUSH(builder->arena, &builder->open, node);
}

static void leave(Builder *builder) {
    Node *node = VEC_POP(&builder->open);
    if (node->children.count > 0) {
        node->span.end = VEC_LAST(&node->children)->span.end;
    }
    node->is_broken = builder->has_error;
    builder->syntax.block = node;
}

static void add_token(Builder *builder, const notation_Token *token) {
    if (token->kind != NOTATION_TK_SPACE && token->kind != NOTATION_LEX_ERROR) {
        add_node(builder,
                 (Node){.rule = NOT_A_RULE,
                        .token = token->kind,
                        .label = token->label,
                        .span = span_in_source(builder, token->span),
                        .text = string_copy(builder->arena, token->text, token->text_len)});
    }
    builder->has_error &= token->kind != NOTATION_TK_NEWLINE;
}

// The parser speaks of its own rules and tokens, and knows nothing of blocks. A list of what could
// come is known by its end, which names what the outermost rule takes.
static const char *reword(const char *message) {
    static const char *const rewordings[][2] = {
        {"end of input", "expected a production"},
        {"`|`, NEWLINE, ...", "expected an expression, `|` or the end of the line"},
        {"`|`, `)`, ...", "expected an expression, `|` or `)`"},
        {"expected expression", "expected an expression"},
        {"expected sequence", "expected an expression"},
        {"expected item", "expected an expression"},
        {"expected member", "expected a terminal, a range or a name"},
        {"TERMINAL is never closed", "this terminal has no closing backtick on its line"},
        {"PROSE is never closed", "this prose has no closing `>` on its line"},
        {"deeper than max_depth", "the parentheses are nested too deeply"},
    };
    for (size_t i = 0; i < COUNT_OF(rewordings); i++) {
        if (string_ends_with(message, rewordings[i][0])) {
            return rewordings[i][1];
        }
    }
    return message;
}

static void report(Builder *builder, const notation_Error *error) {
    if (builder->has_error) {
        return;
    }
    builder->has_error = true;
    Span span = span_in_source(builder, error->span);
    Diagnostic *diagnostic =
        diagnostics_error(builder->diagnostics, span, "%s", reword(error->message));
    if (error->span.start.column == 1 && builder->text.bytes[error->span.start.offset] == '|') {
        diagnostic_help(diagnostic, "to continue a production, indent the line");
    }
}

static void handle(Builder *builder, const notation_Event *event) {
    switch (event->tag) {
    case NOTATION_EV_ENTER:
        enter(builder, event);
        break;
    case NOTATION_EV_EXIT:
        leave(builder);
        break;
    case NOTATION_EV_TOKEN:
        add_token(builder, &event->token);
        break;
    case NOTATION_EV_GARBAGE:
        builder->syntax.may_lack_productions |=
            event->token.kind == NOTATION_TK_NAME || event->token.kind == NOTATION_TK_ARROW;
        break;
    case NOTATION_EV_ERROR:
        report(builder, &event->error);
        break;
    }
}

// An arena's memory is never freed by itself, and never runs out.
static void *allocate_in_arena(void *arena, void *memory, size_t old_size, size_t new_size) {
    if (new_size <= old_size) {
        return new_size == 0 ? NULL : memory;
    }
    void *grown = arena_alloc(arena, new_size, 1);
    return old_size > 0 ? memcpy(grown, memory, old_size) : grown;
}

Syntax notation_parse_block(Arena *arena, const Fence *fence, Diagnostics *diagnostics) {
    Builder builder = {arena, diagnostics, fence->span.source, .text.arena = arena};
    gather_lines(&builder, fence);
    Arena scratch = {0};
    notation_Options options = {.max_depth = (size_t)READ_MAX_NESTING * RULES_IN_A_GROUP,
                                .allocate = allocate_in_arena,
                                .allocate_context = &scratch};
    notation_Parser *parser = notation_parser_new_block_from_string_with_options(
        text_string(&builder.text), builder.text.length, options);
    for (notation_Event event; notation_next(parser, &event);) {
        handle(&builder, &event);
    }
    builder.syntax.may_lack_productions |= notation_parser_status(parser) != NOTATION_STATUS_OK;
    arena_free(&scratch);
    return builder.syntax;
}

const Node *notation_token(const Node *node, int token) {
    for (size_t i = 0; i < node->children.count; i++) {
        if (node->children.items[i]->token == token) {
            return node->children.items[i];
        }
    }
    return NULL;
}
