#include "tools/fmt/literals.h"

#include <string.h>

#include "base/ascii.h"
#include "base/interner.h"
#include "base/span.h"
#include "check/check.h"
#include "check/expansion/expansion.h"
#include "read/read.h"
#include "read/syntax/syntax.h"

typedef struct Rewriter {
    const Source *source;
    Interner texts;
    Numbers owner_counts; // By number in `texts`.
    Text out;
    size_t done; // The source before this offset is in `out`.
} Rewriter;

// Texts that differ only in case count as one, since a literal with an `i` stands for them all.
static uint32_t *owner_count(Rewriter *rewriter, const Expr *literal) {
    Arena *arena = rewriter->out.arena;
    Numbers key = {0};
    for (size_t i = 0; i < literal->codepoints.count; i++) {
        numbers_push(arena, &key, ascii_to_lower(literal->codepoints.items[i]));
    }
    bool is_new = false;
    uint32_t number = interner_add_numbers(&rewriter->texts, key, &is_new);
    if (is_new) {
        numbers_push(arena, &rewriter->owner_counts, 0);
    }
    return &rewriter->owner_counts.items[number];
}

// A name says more than an escape does. An `i` on a group is no part of the literal's own text.
static bool reads_well(const Expr *literal) {
    const char *text = span_bytes(literal->span);
    size_t length = span_length(literal->span);
    return literal->codepoints.count > 0 && !memchr(text, '\\', length) &&
           literal->ignores_case == (text[length - 1] == 'i');
}

static const Expr *stand_in_for(Rewriter *rewriter, const Expr *name) {
    const Declaration *token = name->kind == EXPR_NAME ? name->target : NULL;
    if (!token || !token->is_token || token->is_fragment || token->is_skip ||
        token->body->kind != EXPR_LITERAL) {
        return NULL;
    }
    return reads_well(token->body) && *owner_count(rewriter, token->body) == 1 ? token->body : NULL;
}

static void copy_up_to(Rewriter *rewriter, size_t offset) {
    text_add_bytes(&rewriter->out, rewriter->source->text + rewriter->done,
                   offset - rewriter->done);
    rewriter->done = offset;
}

// Returns whether it changed anything.
static bool rewrite(Rewriter *rewriter, const Expr *expr) {
    const Expr *literal = stand_in_for(rewriter, expr);
    if (literal) {
        copy_up_to(rewriter, expr->name_span.start);
        text_add_bytes(&rewriter->out, span_bytes(literal->span), span_length(literal->span));
        text_add(&rewriter->out, " ");
        rewriter->done = expr->name_span.end;
    }
    bool has_changed = literal != NULL;
    for (size_t i = 0; i < expr->children.count; i++) {
        has_changed |= rewrite(rewriter, expr->children.items[i]);
    }
    return has_changed;
}

// After the comments at the top of the file, but before one that describes the first declaration.
static size_t place_of_setting(const Syntax *syntax) {
    Span place = syntax->lexemes.items[0].span;
    for (size_t i = lexemes_find(syntax->comments, place.start);
         i > 0 && span_lines_before(place) < 2; i--) {
        place = syntax->comments.items[i - 1].span;
    }
    return place.start;
}

// The source keeps its line ends, so that offsets in the grammar are offsets in it.
static Grammar *read_as_written(Arena *arena, const Source *source) {
    Diagnostics ignored = {.arena = arena};
    Grammar *grammar = read_grammar_with(arena, source, (Loader){.load = read_load_file}, &ignored);
    check_grammar(arena, grammar, &ignored);
    expansion_undo(grammar);
    return grammar;
}

const Source *fmt_with_literals(Arena *arena, const Source *source) {
    Diagnostics faults = {.arena = arena};
    Syntax syntax = syntax_read(arena, source, &faults);
    if (faults.error_count > 0 || syntax.lexemes.count == 0) {
        return source;
    }
    Declarations declarations = read_as_written(arena, source)->declarations;
    Rewriter rewriter = {.source = source, .texts = {.arena = arena}, .out = {.arena = arena}};
    for (size_t i = 0; i < declarations.count; i++) {
        const Declaration *token = declarations.items[i];
        if (token->is_token && !token->is_fragment && token_literal(token)) {
            ++*owner_count(&rewriter, token_literal(token));
        }
    }
    if (!syntax.is_extended) {
        copy_up_to(&rewriter, place_of_setting(&syntax));
        text_add(&rewriter.out, "@extended;\n\n");
    }
    bool has_changed = false;
    for (size_t i = 0; i < declarations.count; i++) {
        const Declaration *rule = declarations.items[i];
        if (!rule->is_token && rule->span.source == source) {
            has_changed |= rewrite(&rewriter, rule->body);
        }
    }
    copy_up_to(&rewriter, source->length);
    Source *result = arena_copy(arena, source, 1, sizeof *source);
    result->text = text_string(&rewriter.out);
    result->length = rewriter.out.length;
    return has_changed ? result : source;
}
