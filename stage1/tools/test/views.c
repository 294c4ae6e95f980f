#include "tools/test/views.h"

#include "base/ascii.h"
#include "base/bitset.h"
#include "base/interner.h"
#include "base/span.h"
#include "base/utf8.h"

typedef struct Detail {
    Bitset tokens; // The kinds that are shown.
    bool has_fields;
    Interner words; // The names and arguments in the expected tree.
} Detail;

static bool mentions(const Detail *detail, const char *word) {
    return word && interner_find_string(&detail->words, word) != INTERNER_ABSENT;
}

// A tree that names any token must have all that are not literals or skips.
static Detail detail_of(const Viewer *viewer, Outline expected, Strings token_names) {
    Declarations tokens = viewer->grammar->tokens;
    Detail detail = {.tokens = bitset_new(viewer->arena, tokens.count),
                     .has_fields = outline_has_fields(expected),
                     .words.arena = viewer->arena};
    for (size_t i = 0; i < expected.count; i++) {
        OutlineNode node = expected.items[i];
        if (!*node.argument || *node.argument == '"') {
            interner_add_string(&detail.words, *node.argument ? node.argument : node.name, NULL);
        }
    }
    for (size_t kind = TOKEN_EOF + 1; kind < tokens.count; kind++) {
        if (mentions(&detail, token_names.items[kind])) {
            bitset_add(detail.tokens, kind);
        }
    }
    bool has_tokens = !bitset_is_empty(detail.tokens);
    for (size_t kind = TOKEN_EOF + 1; has_tokens && kind < tokens.count; kind++) {
        if (!tokens.items[kind]->is_skip && !token_literal(tokens.items[kind])) {
            bitset_add(detail.tokens, kind);
        }
    }
    return detail;
}

static OutlineNode node_named(const Viewer *viewer, const Detail *detail, SampleNode node,
                              const char *name) {
    const char *field = viewer->grammar->labels.items[detail->has_fields ? node.label : 0];
    return (OutlineNode){node.depth, field, name, "", node.start, node.end};
}

// Returns NULL for a node that is not shown.
static const char *name_of_event(const Grammar *grammar, const Detail *detail, SampleNode node) {
    if (node.tag == SAMPLE_RULE) {
        return grammar->rules.items[node.kind]->name;
    }
    if (node.tag == SAMPLE_TOKEN && bitset_has(detail->tokens, node.kind)) {
        return grammar->tokens.items[node.kind]->name;
    }
    return node.tag == SAMPLE_ERROR || node.tag == SAMPLE_INSERTION ? OUTLINE_ERROR : NULL;
}

Outline view_events_like(const Viewer *viewer, Outline expected) {
    Detail detail = detail_of(viewer, expected, viewer->token_names);
    Outline outline = {0};
    for (size_t i = 0; i < viewer->sample->nodes.count; i++) {
        SampleNode node = viewer->sample->nodes.items[i];
        const char *name = name_of_event(viewer->grammar, &detail, node);
        if (name) {
            VEC_PUSH(viewer->arena, &outline, node_named(viewer, &detail, node, name));
        }
    }
    return outline;
}

typedef struct Builder {
    const Viewer *viewer;
    const Detail *detail;
    Outline outline;
    bool has_added_root;
    size_t garbage_end; // The index after the last node that the latest `ERROR` holds.
} Builder;

// tree-sitter's root also holds what comes before the start rule and after it.
static void add_node(Builder *builder, size_t index, const char *name, const char *argument) {
    const Viewer *viewer = builder->viewer;
    OutlineNode node =
        node_named(viewer, builder->detail, viewer->sample->nodes.items[index], name);
    node.argument = argument;
    node.depth += builder->has_added_root || node.depth == 0;
    node.depth += index < builder->garbage_end;
    VEC_PUSH(viewer->arena, &builder->outline, node);
}

static bool is_skip(const Viewer *viewer, SampleNode node) {
    return node.tag == SAMPLE_TOKEN && viewer->grammar->tokens.items[node.kind]->is_skip;
}

// Deletions with only skips between them make one node.
static size_t find_garbage_end(const Viewer *viewer, size_t error) {
    size_t end = error + 1;
    for (size_t i = end; i < viewer->sample->nodes.count; i++) {
        SampleNode node = viewer->sample->nodes.items[i];
        bool is_dropped = node.tag == SAMPLE_GARBAGE || node.tag == SAMPLE_LEX_FAILURE;
        if (node.depth != viewer->sample->nodes.items[error].depth ||
            (!is_dropped && node.tag != SAMPLE_ERROR && !is_skip(viewer, node))) {
            break;
        }
        end = is_dropped ? i + 1 : end;
    }
    return end;
}

// A literal is given in quotes if the expected tree has it so.
static const char *name_missing_token(const Builder *builder, uint32_t kind) {
    const Viewer *viewer = builder->viewer;
    const Expr *literal = token_literal(viewer->grammar->tokens.items[kind]);
    Text quoted = {.arena = viewer->arena};
    text_add_char(&quoted, '"');
    for (size_t i = 0; literal && i < literal->codepoints.count; i++) {
        text_add_codepoint(&quoted, literal->codepoints.items[i]);
    }
    text_add_char(&quoted, '"');
    return mentions(builder->detail, text_string(&quoted)) ? text_string(&quoted)
                                                           : viewer->names->tokens.items[kind];
}

static const char *name_character(const Viewer *viewer, SampleNode node) {
    static const char escaped[] = {'\0', '\n', '\t', '\r'};
    Span input = viewer->sample->test->input;
    uint32_t codepoint = 0;
    size_t size = utf8_decode(input.source->text + input.start + node.start, node.end - node.start,
                              &codepoint);
    for (size_t i = 0; i < sizeof escaped; i++) {
        if (codepoint == (uint32_t)escaped[i]) {
            return string_format(viewer->arena, "'\\%c'", "0ntr"[i]);
        }
    }
    if (ascii_is_printable(codepoint)) {
        return string_format(viewer->arena, "'%c'", (char)codepoint);
    }
    bool is_stray_byte = size == 1 && codepoint > 0x7F;
    return is_stray_byte ? "INVALID" : string_format(viewer->arena, "%u", (unsigned)codepoint);
}

static void add_sample_node(Builder *builder, size_t index) {
    const Viewer *viewer = builder->viewer;
    const SampleNode *nodes = viewer->sample->nodes.items;
    SampleNode node = nodes[index];
    switch (node.tag) {
    case SAMPLE_RULE:
        if (!node.is_empty && (node.depth > 0 || builder->has_added_root)) {
            add_node(builder, index, viewer->names->rules.items[node.kind], "");
        }
        break;
    case SAMPLE_TOKEN:
    case SAMPLE_GARBAGE:
        if (bitset_has(builder->detail->tokens, node.kind)) {
            add_node(builder, index, viewer->names->tokens.items[node.kind], "");
        }
        break;
    case SAMPLE_INSERTION:
        add_node(builder, index, OUTLINE_MISSING, name_missing_token(builder, node.kind));
        break;
    case SAMPLE_ERROR:
        if (index >= builder->garbage_end) {
            add_node(builder, index, OUTLINE_ERROR, "");
            builder->garbage_end = find_garbage_end(viewer, index);
        }
        break;
    case SAMPLE_LEX_FAILURE:
        if (index == 0 || nodes[index - 1].tag != SAMPLE_LEX_FAILURE) {
            add_node(builder, index, OUTLINE_UNEXPECTED, name_character(viewer, node));
        }
        break;
    }
}

static Outline view_nodes(const Viewer *viewer, const Detail *detail) {
    const Case *test = viewer->sample->test;
    const NodeNames *names = viewer->names;
    Builder builder = {.viewer = viewer,
                       .detail = detail,
                       .has_added_root = names->added_root && test->rule == viewer->grammar->start};
    const char *root =
        builder.has_added_root ? names->added_root : names->rules.items[test->rule->kind];
    VEC_PUSH(viewer->arena, &builder.outline,
             (OutlineNode){0, "", root, "", 0, span_length(test->input)});
    for (size_t i = 0; i < viewer->sample->nodes.count; i++) {
        add_sample_node(&builder, i);
    }
    return builder.outline;
}

Outline view_nodes_like(const Viewer *viewer, Outline expected) {
    Detail detail = detail_of(viewer, expected, viewer->names->tokens);
    return view_nodes(viewer, &detail);
}

Outline view_all_nodes(const Viewer *viewer, bool has_fields) {
    Strings names = viewer->names->tokens;
    Detail detail = {.tokens = bitset_new(viewer->arena, names.count), .has_fields = has_fields};
    for (size_t kind = 0; kind < names.count; kind++) {
        if (names.items[kind]) {
            bitset_add(detail.tokens, kind);
        }
    }
    return view_nodes(viewer, &detail);
}
