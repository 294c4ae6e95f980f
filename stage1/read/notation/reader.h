// What the parts of the notation's reader share. Each takes nodes with no syntax error in them.
#ifndef PARSUNA_READ_NOTATION_READER_H
#define PARSUNA_READ_NOTATION_READER_H

#include "base/span.h"
#include "grammar/expr.h"
#include "read/notation/syntax.h"

typedef struct NotationReader {
    Arena *arena;
    const Markdown *markdown;
    Diagnostics *diagnostics;
} NotationReader;

Expr *notation_read_expression(const NotationReader *reader, const Node *expression);

// A TERMINAL or a UNICODE.
Expr *notation_read_literal(const NotationReader *reader, const Node *token);
Expr *notation_read_range(const NotationReader *reader, const Node *low, const Node *high);

// Fills in an EXPR_REPEAT.
void notation_read_quantifier(const NotationReader *reader, const Node *quantifier, Expr *repeat);

// A comment's text, less its slashes and the blanks around it.
const char *notation_read_comment(const NotationReader *reader, const Node *comment);

#endif
