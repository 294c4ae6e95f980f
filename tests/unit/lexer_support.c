#include "lexer_support.h"

#include <string.h>

#include "base/utf8.h"

Numbers codepoints_of(Arena *arena, const char *text) {
    Numbers codepoints = {0};
    while (*text) {
        uint32_t codepoint = 0;
        text += utf8_decode(text, strlen(text), &codepoint);
        numbers_push(arena, &codepoints, codepoint);
    }
    return codepoints;
}

Expr *make_literal(Arena *arena, const char *text) {
    Expr *literal = expr_new(arena, EXPR_LITERAL, (Span){0});
    literal->codepoints = codepoints_of(arena, text);
    return literal;
}

Expr *make_range(Arena *arena, uint32_t first, uint32_t last) {
    Expr *range = expr_new(arena, EXPR_RANGE, (Span){0});
    range->min = first;
    range->max = last;
    return range;
}

Expr *make_unary(Arena *arena, ExprKind kind, Expr *child) {
    return expr_wrap(arena, kind, (Span){0}, child);
}

Expr *make_binary(Arena *arena, ExprKind kind, Expr *first, Expr *second) {
    Expr *pair = make_unary(arena, kind, first);
    VEC_PUSH(arena, &pair->children, second);
    return pair;
}

Expr *make_repeat(Arena *arena, Expr *child, uint32_t min, uint32_t max) {
    Expr *repeat = make_unary(arena, EXPR_REPEAT, child);
    repeat->min = min;
    repeat->max = max;
    return repeat;
}

Grammar *make_grammar(Arena *arena, size_t mode_count) {
    Grammar *grammar = ARENA_NEW(arena, Grammar);
    grammar->soundness.tokens = true;
    VEC_PUSH(arena, &grammar->tokens, NULL);
    for (size_t mode = 0; mode < mode_count; mode++) {
        VEC_PUSH(arena, &grammar->modes, string_format(arena, "mode%zu", mode));
    }
    return grammar;
}

Declaration *add_fragment(Arena *arena, Grammar *grammar, Expr *body) {
    Declaration *token = ARENA_NEW(arena, Declaration);
    *token = (Declaration){.name = string_format(arena, "T%zu", grammar->declarations.count),
                           .body = body,
                           .is_token = true,
                           .is_fragment = true,
                           .index = (uint32_t)grammar->declarations.count};
    VEC_PUSH(arena, &grammar->declarations, token);
    return token;
}

Declaration *add_token(Arena *arena, Grammar *grammar, Expr *body) {
    Declaration *token = add_fragment(arena, grammar, body);
    token->is_fragment = false;
    token->kind = (uint32_t)grammar->tokens.count;
    VEC_PUSH(arena, &grammar->tokens, token);
    return token;
}

Lexeme scan(const Dfa *dfa, uint32_t mode, Numbers input) {
    Lexeme lexeme = {0};
    uint32_t state = dfa->mode_start.items[mode];
    for (size_t at = 0; at <= input.count && !dfa->is_last.items[state]; at++) {
        bool is_end = at == input.count;
        state =
            dfa_row(dfa, state)[is_end ? dfa_end_class(dfa) : dfa_class_of(dfa, input.items[at])];
        if (dfa->accept.items[state]) {
            lexeme = (Lexeme){dfa->accept.items[state], at + !is_end - dfa->back.items[state]};
        }
    }
    return lexeme;
}
