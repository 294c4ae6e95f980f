// The files of one grammar: its parser, its lexer, and what they import.
#ifndef PARSUNA_TOOLS_ANTLR_FILES_H
#define PARSUNA_TOOLS_ANTLR_FILES_H

#include "tools/antlr/antlr.h"
#include "tools/antlr/syntax.h"

typedef enum G4Kind {
    G4_COMBINED,
    G4_LEXER,
    G4_PARSER,
} G4Kind;

typedef struct G4File G4File;
struct G4File {
    const Source *source;
    G4Syntax syntax;
    G4Kind kind;
    const G4File *top; // The parser or lexer that it is a part of, whose options count.
};

typedef VEC(const G4File *) G4Files;

// The main file comes first, and an earlier file's rule overrides a later one's. The list is empty
// after an error.
G4Files g4_files_load(Arena *arena, const Source *source, AntlrOptions options,
                      Diagnostics *diagnostics);

#endif
