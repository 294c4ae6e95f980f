// The grammars of ANTLR 4. See doc/antlr.md.
#ifndef PARSUNA_TOOLS_ANTLR_ANTLR_H
#define PARSUNA_TOOLS_ANTLR_ANTLR_H

#include "base/diagnostics.h"
#include "grammar/grammar.h"

// Any of these may be left out.
typedef struct AntlrOptions {
    const Source *second; // The other half of a split grammar.
    const char *start;
    Strings folders; // Where other files are sought, after the folder of the one that names them.
} AntlrOptions;

// Text that the model has no place for: a comment, or code that was dropped.
typedef struct Aside {
    Span span;
    bool is_code;
} Aside;

typedef VEC(Aside) Asides;

// The spans in the model are those of the `.g4` files.
typedef struct AntlrGrammar {
    Grammar *grammar;   // NULL after an error. All its rules are ordered, and it has no name.
    Asides heading;     // What stands before the first rule of the main file.
    VEC(Asides) asides; // By declaration: those above it, in it and at the end of its last line.
} AntlrGrammar;

bool antlr_names_grammar(const char *path);

AntlrGrammar antlr_read(Arena *arena, const Source *source, AntlrOptions options,
                        Diagnostics *diagnostics);

// Compiles the grammar, and returns the text of a `.parsuna` file with the same model; NULL after
// an error.
const Source *antlr_import(Arena *arena, const Source *source, AntlrOptions options,
                           Diagnostics *diagnostics);

#endif
