#include "tools/antlr/syntax.h"

#include <string.h>

#include "read/bounds.h"
#include "tools/antlr/foreign.h"

typedef struct TreeBuilder {
    Arena *arena;
    const Source *source;
    Diagnostics faults; // Held back, since the file may turn out to be of another kind.
    G4Node *open;
    size_t nesting;
    bool is_in_report; // No token has come since the latest error.
    bool has_given_up;
    Spans comments;
    Spans words; // Every other token but spaces and code, also those that recovery dropped.
} TreeBuilder;

static Span span_of(const TreeBuilder *builder, g4_Pos start, g4_Pos end) {
    return (Span){builder->source, (size_t)start.offset, (size_t)end.offset};
}

static G4Node *add_node(TreeBuilder *builder, int kind, int label, Span span) {
    G4Node *parent = builder->open;
    G4Node *node = ARENA_NEW(builder->arena, G4Node);
    *node = (G4Node){.kind = kind, .label = label, .span = span, .parent = parent};
    *(parent->last ? &parent->last->next : &parent->first) = node;
    parent->last = node;
    return node;
}

static bool nests(int rule) {
    return rule == G4_RK_GROUP || rule == G4_RK_NEGATION;
}

static void enter_rule(TreeBuilder *builder, const g4_Event *event) {
    Span span = span_of(builder, event->pos, event->pos);
    builder->open = add_node(builder, event->rule, event->label, span);
    builder->nesting += nests(event->rule);
    if (builder->nesting > READ_MAX_NESTING) {
        diagnostics_error(&builder->faults, span, "this is nested deeper than the limit of %d",
                          READ_MAX_NESTING);
        builder->has_given_up = true;
    }
}

static void exit_rule(TreeBuilder *builder, const g4_Event *event) {
    builder->open->span.end = (size_t)event->pos.offset;
    builder->nesting -= nests(builder->open->kind);
    builder->open = builder->open->parent;
}

static void take_token(TreeBuilder *builder, const g4_Event *event) {
    int kind = event->token.kind;
    Span span = span_of(builder, event->token.span.start, event->token.span.end);
    if (kind == G4_TK_COMMENT) {
        VEC_PUSH(builder->arena, &builder->comments, span);
    } else if (kind != G4_TK_SPACE && kind != G4_TK_CODE_TEXT && kind != G4_TK_ARGUMENT_TEXT) {
        VEC_PUSH(builder->arena, &builder->words, span);
        add_node(builder, kind, event->token.label, span)->is_token = true;
        builder->is_in_report &= event->tag == G4_EV_GARBAGE || kind == G4_LEX_ERROR;
    }
    if (builder->words.count + builder->comments.count > READ_MAX_LEXEMES) {
        diagnostics_error(
            &builder->faults, span,
            "the file has more than the limit of %d names, literals, marks and comments",
            READ_MAX_LEXEMES);
        builder->has_given_up = true;
    }
}

static void take_error(TreeBuilder *builder, const g4_Error *error) {
    if (!builder->is_in_report) {
        diagnostics_error(&builder->faults, span_of(builder, error->span.start, error->span.end),
                          "%s", error->message);
    }
    builder->is_in_report = true;
    builder->has_given_up = builder->faults.error_count >= READ_MAX_SYNTAX_ERRORS;
}

static void take_event(TreeBuilder *builder, const g4_Event *event) {
    if (event->tag == G4_EV_ENTER) {
        enter_rule(builder, event);
    } else if (event->tag == G4_EV_EXIT) {
        exit_rule(builder, event);
    } else if (event->tag == G4_EV_ERROR) {
        take_error(builder, &event->error);
    } else {
        take_token(builder, event);
    }
}

static void take_events(TreeBuilder *builder) {
    const Source *source = builder->source;
    g4_Parser *parser = g4_parser_new_file_from_string(source->text, source->length);
    if (!parser) {
        diagnostics_error(&builder->faults, (Span){.source = source}, "out of memory");
        return;
    }
    for (g4_Event event; !builder->has_given_up && g4_next(parser, &event);) {
        take_event(builder, &event);
    }
    g4_parser_free(parser);
}

static void report_faults(const TreeBuilder *builder, Diagnostics *diagnostics) {
    if (foreign_report(diagnostics, builder->faults.list.items[0]->span, builder->words)) {
        return;
    }
    for (size_t i = 0; i < builder->faults.list.count; i++) {
        const Diagnostic *fault = builder->faults.list.items[i];
        diagnostics_error(diagnostics, fault->span, "%s", fault->message);
    }
}

G4Syntax g4_parse(Arena *arena, const Source *source, Diagnostics *diagnostics) {
    if (source->length > READ_MAX_FILE_BYTES) {
        diagnostics_error(diagnostics, (Span){.source = source},
                          "the file is larger than the limit of %d MiB", READ_MAX_FILE_MIB);
        return (G4Syntax){0};
    }
    G4Node *holder = ARENA_NEW(arena, G4Node);
    TreeBuilder builder = {arena, source, .faults.arena = arena, .open = holder};
    take_events(&builder);
    if (builder.faults.error_count > 0) {
        report_faults(&builder, diagnostics);
        return (G4Syntax){0};
    }
    return (G4Syntax){holder->first, builder.comments};
}

bool g4_is_rule(const G4Node *node, int kind) {
    return node && !node->is_token && node->kind == kind;
}

bool g4_is_token(const G4Node *node, int kind) {
    return node && node->is_token && node->kind == kind;
}

const G4Node *g4_labelled(const G4Node *node, int label) {
    G4_EACH(child, node) {
        if (child->label == label) {
            return child;
        }
    }
    return NULL;
}

const G4Node *g4_child(const G4Node *node, int rule) {
    G4_EACH(child, node) {
        if (g4_is_rule(child, rule)) {
            return child;
        }
    }
    return NULL;
}

Span g4_name(const G4Node *node) {
    Span name = node->span;
    if (!node->is_token) {
        name.end = name.start + strcspn(span_bytes(name), " \t\r\n\f/[");
    }
    return name;
}

const G4Node *g4_option(const G4Node *owner, const char *name) {
    const G4Node *options = g4_child(owner, G4_RK_OPTIONS);
    for (const G4Node *option = options ? options->first : NULL; option; option = option->next) {
        if (!option->is_token && span_equals(option->first->span, name)) {
            return option->last;
        }
    }
    return NULL;
}
