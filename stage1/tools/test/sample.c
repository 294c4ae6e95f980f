#include "tools/test/sample.h"

#include "base/bitset.h"
#include "base/interner.h"
#include "tools/interpreter.h"

typedef struct Detail {
    Bitset tokens; // The kinds that are shown.
    bool has_fields;
} Detail;

static void keep_error(Arena *arena, Sample *sample, const psn_Error *error, Span input) {
    if (!sample->first_error) {
        sample->first_error = string_format(arena, "%s", error->message);
        sample->error_span = (Span){input.source, input.start + (size_t)error->span.start.offset,
                                    input.start + (size_t)error->span.end.offset};
    }
}

static void keep_events(Arena *arena, Sample *sample, psn_Parser *parser, Span input) {
    size_t depth = 0;
    for (psn_Event event = {0}; psn_next(parser, &event);) {
        uint32_t kind = event.tag == PSN_EV_ENTER ? (uint32_t)event.rule : event.token.kind;
        if (event.tag == PSN_EV_ERROR) {
            keep_error(arena, sample, &event.error, input);
        }
        if (event.tag != PSN_EV_EXIT) {
            uint32_t label = (uint32_t)event.label;
            VEC_PUSH(arena, &sample->nodes, (SampleNode){event.tag, kind, label, depth});
        }
        depth += event.tag == PSN_EV_ENTER;
        depth -= event.tag == PSN_EV_EXIT;
    }
}

Sample sample_parse(Arena *arena, const Tables *tables, const Case *test) {
    Span input = test->input;
    psn_Tables view = interpreter_tables(tables);
    psn_Source source = {.text = input.source->text + input.start,
                         .length = input.end - input.start};
    psn_Parser *parser = psn_parser_new(&view, test->rule->kind, source, NULL);
    Sample sample = {.first_error = parser ? NULL : "out of memory"};
    if (parser) {
        keep_events(arena, &sample, parser, input);
    }
    psn_parser_free(parser);
    return sample;
}

static bool is_known_token(SampleNode node) {
    return node.tag == PSN_EV_TOKEN && node.kind != PSN_LEX_ERROR;
}

// Returns NULL for a node that is not shown.
static const char *name_of(const Grammar *grammar, SampleNode node, Detail detail) {
    if (node.tag == PSN_EV_ENTER) {
        return grammar->rules.items[node.kind]->name;
    }
    if (is_known_token(node) && bitset_has(detail.tokens, node.kind)) {
        return grammar->tokens.items[node.kind]->name;
    }
    return node.tag == PSN_EV_ERROR ? OUTLINE_ERROR : NULL;
}

static Outline outline_in(Arena *arena, const Grammar *grammar, const Sample *sample,
                          Detail detail) {
    Outline outline = {0};
    for (size_t i = 0; i < sample->nodes.count; i++) {
        SampleNode node = sample->nodes.items[i];
        const char *name = name_of(grammar, node, detail);
        const char *field = grammar->labels.items[detail.has_fields ? node.label : 0];
        if (name) {
            VEC_PUSH(arena, &outline, (OutlineNode){node.depth, field, name});
        }
    }
    return outline;
}

static Detail detail_named_in(Arena *arena, const Grammar *grammar, Outline expected) {
    Detail detail = {.tokens = bitset_new(arena, grammar->tokens.count)};
    Interner names = {.arena = arena};
    for (size_t i = 0; i < expected.count; i++) {
        interner_add_string(&names, expected.items[i].name, NULL);
        detail.has_fields |= *expected.items[i].field != '\0';
    }
    for (size_t kind = TOKEN_EOF + 1; kind < grammar->tokens.count; kind++) {
        if (interner_find_string(&names, grammar->tokens.items[kind]->name) != INTERNER_ABSENT) {
            bitset_add(detail.tokens, kind);
        }
    }
    return detail;
}

// These are what tree-sitter calls named nodes.
static void show_pattern_tokens(const Grammar *grammar, Detail detail) {
    for (size_t kind = TOKEN_EOF + 1; kind < grammar->tokens.count; kind++) {
        const Declaration *token = grammar->tokens.items[kind];
        if (!token->is_skip && !token_literal(token)) {
            bitset_add(detail.tokens, kind);
        }
    }
}

Outline sample_outline_like(Arena *arena, const Grammar *grammar, const Sample *sample,
                            Outline expected) {
    Detail detail = detail_named_in(arena, grammar, expected);
    if (!bitset_is_empty(detail.tokens)) {
        show_pattern_tokens(grammar, detail);
    }
    return outline_in(arena, grammar, sample, detail);
}

Outline sample_outline_full(Arena *arena, const Grammar *grammar, const Sample *sample,
                            Outline expected) {
    Detail detail = detail_named_in(arena, grammar, expected);
    detail.has_fields = true;
    show_pattern_tokens(grammar, detail);
    for (size_t i = 0; i < sample->nodes.count; i++) {
        SampleNode node = sample->nodes.items[i];
        if (is_known_token(node) && node.label != 0) {
            bitset_add(detail.tokens, node.kind);
        }
    }
    return outline_in(arena, grammar, sample, detail);
}
