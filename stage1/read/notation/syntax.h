// Parses a fenced block with the parser that is generated from grammar/notation.parsuna.
#ifndef PARSUNA_READ_NOTATION_SYNTAX_H
#define PARSUNA_READ_NOTATION_SYNTAX_H

#include "base/diagnostics.h"
#include "generated/notation.h"
#include "read/notation/markdown.h"

enum {
    NOT_A_RULE = -1
};

// A rule, or a token that is no skip.
typedef struct Node {
    int rule;         // NOT_A_RULE for a token.
    int token, label; // 0 for a rule.
    Span span;        // In the Markdown.
    const char *text; // Of a token, with no margin in it.
    VEC(struct Node *) children;
    bool is_broken; // A production with a syntax error: any child may be missing.
} Node;

typedef struct Syntax {
    const Node *block;
    bool may_lack_productions; // Recovery dropped what may have been the head of one.
} Syntax;

// Reports the first syntax error of each production.
Syntax notation_parse_block(Arena *arena, const Fence *fence, Diagnostics *diagnostics);

// The first child that is such a token, or NULL.
const Node *notation_token(const Node *node, int token);

#endif
