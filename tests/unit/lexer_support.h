// What the lexer's unit programs share: grammars that are built by hand, and a plain scan.
#ifndef PARSUNA_TESTS_LEXER_SUPPORT_H
#define PARSUNA_TESTS_LEXER_SUPPORT_H

#include "lexer/lexer.h"

typedef struct Lexeme {
    uint32_t kind; // 0 if no token matches.
    size_t length; // In codepoints.
} Lexeme;

Numbers codepoints_of(Arena *arena, const char *text);

Expr *make_literal(Arena *arena, const char *text);
Expr *make_range(Arena *arena, uint32_t first, uint32_t last);
Expr *make_unary(Arena *arena, ExprKind kind, Expr *child);
Expr *make_binary(Arena *arena, ExprKind kind, Expr *first, Expr *second);
Expr *make_repeat(Arena *arena, Expr *child, uint32_t min, uint32_t max);

// As the checks would leave it.
Grammar *make_grammar(Arena *arena, size_t mode_count);
Declaration *add_fragment(Arena *arena, Grammar *grammar, Expr *body);
Declaration *add_token(Arena *arena, Grammar *grammar, Expr *body);

// The first token of the input, found as the contract of Dfa says.
Lexeme scan(const Dfa *dfa, uint32_t mode, Numbers input);

#endif
