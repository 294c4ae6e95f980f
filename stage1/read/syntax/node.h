// The nodes of the tree that the generated reader gives.
#ifndef PARSUNA_READ_SYNTAX_NODE_H
#define PARSUNA_READ_SYNTAX_NODE_H

#include "read/syntax/lexeme.h"

// A rule or a token of grammar/parsuna.parsuna. Spaces and comments have no node.
typedef struct SyntaxNode SyntaxNode;
struct SyntaxNode {
    bool is_token;
    int kind;  // A META_TK_ or a META_RK_ constant.
    int label; // A META_LK_ constant, or 0.
    Span span;
    SyntaxNode *first, *last; // Children.
    SyntaxNode *parent, *next;
};

#define SYNTAX_EACH(child, node)                                                                   \
    for (const SyntaxNode *(child) = (node)->first; (child); (child) = (child)->next)

bool syntax_is_rule(const SyntaxNode *node, int kind);

// The first child with that label, or NULL.
const SyntaxNode *syntax_child(const SyntaxNode *node, int label);

#endif
