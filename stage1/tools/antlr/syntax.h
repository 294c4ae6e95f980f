// Parses a `.g4` file with the parser that is generated from grammar/antlr.parsuna.
#ifndef PARSUNA_TOOLS_ANTLR_SYNTAX_H
#define PARSUNA_TOOLS_ANTLR_SYNTAX_H

#include "base/diagnostics.h"
#include "base/span.h"
#include "generated/g4.h"

// A rule, or a token that is no skip.
typedef struct G4Node G4Node;
struct G4Node {
    bool is_token;
    int kind;  // A G4_TK_ or a G4_RK_ constant.
    int label; // A G4_LK_ constant, or 0.
    Span span;
    G4Node *first, *last; // Children.
    G4Node *parent, *next;
};

#define G4_EACH(child, node)                                                                       \
    for (const G4Node *(child) = (node)->first; (child); (child) = (child)->next)

typedef struct G4Syntax {
    const G4Node *root; // NULL after a fault, which has been reported.
    Spans comments;
} G4Syntax;

G4Syntax g4_parse(Arena *arena, const Source *source, Diagnostics *diagnostics);

// Both are false for NULL.
bool g4_is_rule(const G4Node *node, int kind);
bool g4_is_token(const G4Node *node, int kind);

// The first child with that label, or that is such a rule; else NULL.
const G4Node *g4_labelled(const G4Node *node, int label);
const G4Node *g4_child(const G4Node *node, int rule);

// The name that a NAME is, or that a `call` begins with.
Span g4_name(const G4Node *node);

// The value that an `options` child of a file or a rule gives to that option, or NULL.
const G4Node *g4_option(const G4Node *owner, const char *name);

#endif
