// Runs the generated reader, and gathers its events into a tree.
#ifndef PARSUNA_READ_SYNTAX_TREE_H
#define PARSUNA_READ_SYNTAX_TREE_H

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

typedef enum SyntaxFault {
    SYNTAX_SOUND,
    SYNTAX_MISFIT, // A lexeme cannot stand where it does.
    SYNTAX_TOO_DEEP,
    SYNTAX_TOO_LONG,
    SYNTAX_STOPPED, // The generated reader gave up.
} SyntaxFault;

typedef struct SyntaxTree {
    const SyntaxNode *root; // NULL after a fault.
    Lexemes lexemes;        // All but spaces and comments, also after a fault.
    Lexemes comments;

    SyntaxFault fault;   // The first, unless a later one ended the reading.
    Span fault_span;     // Empty.
    const char *message; // Of the generated reader's latest error.
    bool is_cut_short;   // The lexemes are not all there.
} SyntaxTree;

// Parses `text`, which stands for the bytes of `place`. Any of it past their end takes no room.
SyntaxTree syntax_parse(Arena *arena, Span place, const char *text, size_t length);

bool syntax_is_rule(const SyntaxNode *node, int kind);

// The first child with that label, or NULL.
const SyntaxNode *syntax_child(const SyntaxNode *node, int label);

#endif
