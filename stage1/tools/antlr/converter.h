// What the steps from ANTLR's syntax to the model share.
#ifndef PARSUNA_TOOLS_ANTLR_CONVERTER_H
#define PARSUNA_TOOLS_ANTLR_CONVERTER_H

#include "base/interner.h"
#include "tools/antlr/files.h"

// A declaration and where it comes from.
typedef struct G4Rule {
    Declaration *declaration;
    const G4File *file; // This and `node` are NULL for a declaration that the converter adds.
    const G4Node *node;
    const G4Node *mode; // The `mode` line above it, or NULL.
    bool ignores_case;
    Asides asides;
} G4Rule;

typedef VEC(G4Rule *) G4Rules;

typedef struct Converter {
    Arena *arena;
    Diagnostics *diagnostics;
    G4Files files;
    G4Rules rules;  // In the order of the result.
    Interner names; // Of the declarations, as the model spells them.
    G4Rules named;  // By number in `names`.
    Asides heading;
} Converter;

// names.c
// A name of ANTLR as the model may have it: other letters than ASCII are spelled as numbers.
const char *g4_spell_name(const Converter *converter, Span name);
const char *g4_fresh_name(const Converter *converter, const char *wish);
G4Rule *g4_find(const Converter *converter, const char *name);

// The caller gives it a body, and a place in `rules`.
G4Rule *g4_declare(Converter *converter, const char *name, Span span);
Expr *g4_reference(const Converter *converter, const char *name, Span span);
void g4_insert_rule(Converter *converter, size_t index, G4Rule *rule);

// expression.c
void g4_convert_body(Converter *converter, const G4Rule *rule);

// characters.c
Expr *g4_convert_literal(const Converter *converter, Span span, bool ignores_case);
Expr *g4_convert_range(const Converter *converter, const G4Node *range, bool ignores_case);
Expr *g4_convert_set(const Converter *converter, Span span, bool ignores_case);

// commands.c
void g4_convert_commands(const Converter *converter, const G4Rule *rule);

// code.c
// Warns of all the code in a node, and adds it to the asides.
void g4_drop_code(const Converter *converter, const G4Node *node, bool is_lexical, Asides *asides);

// vocabulary.c
// Sees to it that each token that the rules name, or give as a literal, is the one that ANTLR
// means.
void g4_resolve_tokens(Converter *converter);

// Declares a token that matches no text.
G4Rule *g4_declare_void(Converter *converter, const char *name, Span span);

// endless.c
void g4_end_endless_rules(Converter *converter);

// start.c
// Moves the rule of that name to the front; with NULL, the one that looks most like the start.
void g4_choose_start(Converter *converter, const char *name);

#endif
