#include "read/syntax/tree.h"

#include "base/text.h"
#include "read/bounds.h"
#include "read/syntax/suffix.h"

typedef struct TreeBuilder {
    Arena *arena;
    Span place;
    SyntaxTree tree;
    SyntaxNode *open;
    size_t nesting;
    Text message;
} TreeBuilder;

static size_t offset_of(const TreeBuilder *builder, meta_Pos position) {
    size_t offset = builder->place.start + (size_t)position.offset;
    return offset < builder->place.end ? offset : builder->place.end;
}

static Span span_of(const TreeBuilder *builder, meta_Pos start, meta_Pos end) {
    return (Span){builder->place.source, offset_of(builder, start), offset_of(builder, end)};
}

static void fail(TreeBuilder *builder, SyntaxFault fault, meta_Pos position) {
    builder->tree.fault = fault;
    builder->tree.fault_span = span_of(builder, position, position);
}

static SyntaxNode *add_node(TreeBuilder *builder, int kind, int label, Span span) {
    SyntaxNode *parent = builder->open;
    SyntaxNode *node = ARENA_NEW(builder->arena, SyntaxNode);
    *node = (SyntaxNode){.kind = kind, .label = label, .span = span, .parent = parent};
    SyntaxNode **link = parent->last ? &parent->last->next : &parent->first;
    *link = node;
    parent->last = node;
    return node;
}

static bool nests(const SyntaxNode *node) {
    int rule = node->kind;
    if (node->label == META_LK_ARGUMENT) {
        return true;
    }
    return rule == META_RK_GROUP || rule == META_RK_NEGATION || rule == META_RK_NOT_AHEAD ||
           rule == META_RK_AHEAD || rule == META_RK_LABELLED;
}

static void enter_rule(TreeBuilder *builder, const meta_Event *event) {
    Span span = span_of(builder, event->pos, event->pos);
    builder->open = add_node(builder, event->rule, event->label, span);
    builder->nesting += nests(builder->open);
    if (builder->nesting > READ_MAX_NESTING) {
        fail(builder, SYNTAX_TOO_DEEP, event->pos);
    }
}

static void exit_rule(TreeBuilder *builder, const meta_Event *event) {
    builder->open->span.end = offset_of(builder, event->pos);
    builder->nesting -= nests(builder->open);
    builder->open = builder->open->parent;
}

static bool is_comment(int kind) {
    return kind == META_TK_COMMENT || kind == META_TK_BLOCK_COMMENT || kind == META_TK_HASH_COMMENT;
}

static void add_lexeme(TreeBuilder *builder, Lexeme lexeme, int label) {
    VEC_PUSH(builder->arena, &builder->tree.lexemes, lexeme);
    if (!builder->tree.fault) {
        add_node(builder, lexeme.kind, label, lexeme.span)->is_token = true;
    }
}

// A name and the `<` that touches it are one token only so that `<name>` can be another.
static void take_token(TreeBuilder *builder, const meta_Token *token) {
    Lexeme lexeme = {token->kind, span_of(builder, token->span.start, token->span.end)};
    if (is_comment(lexeme.kind)) {
        VEC_PUSH(builder->arena, &builder->tree.comments, lexeme);
    } else if (lexeme.kind == META_TK_NAME_LANGLE) {
        Span name = span_trim(lexeme.span, 0, 1);
        add_lexeme(builder, (Lexeme){META_TK_NAME, name}, token->label);
        add_lexeme(builder, (Lexeme){LEXEME_LANGLE, span_trim(lexeme.span, span_length(name), 0)},
                   0);
    } else if (lexeme.kind != META_TK_SPACE) {
        add_lexeme(builder, lexeme, token->label);
    }
}

static void take_error(TreeBuilder *builder, const meta_Error *error) {
    builder->message.length = 0;
    text_add(&builder->message, error->message);
    if (!builder->tree.fault) {
        fail(builder, SYNTAX_MISFIT, error->span.start);
    }
}

// After a fault the tree is of no use, and only the lexemes are gathered.
static void take_event(TreeBuilder *builder, const meta_Event *event) {
    if (event->tag == META_EV_TOKEN || event->tag == META_EV_GARBAGE) {
        take_token(builder, &event->token);
    } else if (event->tag == META_EV_ERROR) {
        take_error(builder, &event->error);
    } else if (event->tag == META_EV_ENTER && !builder->tree.fault) {
        enter_rule(builder, event);
    } else if (event->tag == META_EV_EXIT && !builder->tree.fault) {
        exit_rule(builder, event);
    }
}

static void stop(TreeBuilder *builder, SyntaxFault fault, meta_Pos position) {
    builder->tree.is_cut_short = true;
    if (builder->tree.fault != SYNTAX_TOO_DEEP) {
        fail(builder, fault, position);
    }
}

static void take_events(TreeBuilder *builder, meta_Parser *parser) {
    meta_Event event = {0};
    while (meta_next(parser, &event)) {
        take_event(builder, &event);
        if (builder->tree.lexemes.count + builder->tree.comments.count > READ_MAX_LEXEMES) {
            stop(builder, SYNTAX_TOO_LONG, event.pos);
            return;
        }
    }
    if (meta_parser_status(parser) != META_STATUS_OK) {
        stop(builder, SYNTAX_STOPPED, event.pos);
    }
}

SyntaxTree syntax_parse(Arena *arena, Span place, const char *text, size_t length) {
    SyntaxNode *holder = ARENA_NEW(arena, SyntaxNode);
    TreeBuilder builder = {arena, place, .open = holder, .message = {.arena = arena}};
    meta_Parser *parser = meta_parser_new_grammar_from_string(text, length);
    if (parser) {
        take_events(&builder, parser);
    } else {
        text_add(&builder.message, "out of memory");
        stop(&builder, SYNTAX_STOPPED, (meta_Pos){0});
    }
    meta_parser_free(parser);
    builder.tree.message = text_string(&builder.message);
    if (!builder.tree.fault) {
        suffixes_attach(holder->first);
        builder.tree.root = holder->first;
    }
    return builder.tree;
}
