// Runs the generated reader, and gathers its events into a tree.
#ifndef PARSUNA_READ_SYNTAX_TREE_H
#define PARSUNA_READ_SYNTAX_TREE_H

#include "read/syntax/node.h"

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

#endif
