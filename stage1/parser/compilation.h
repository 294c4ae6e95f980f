// The pipeline from the text of a grammar to its tables.
#ifndef PARSUNA_PARSER_COMPILATION_H
#define PARSUNA_PARSER_COMPILATION_H

#include "parser/parser.h"

// The result of each step. The grammar is always there; a later one is NULL after an error.
typedef struct Compilation {
    Grammar *grammar;
    const Dfa *dfa;
    const Automaton *automaton;
    const Tables *tables;
} Compilation;

// Runs every step that earlier faults allow, so that one run reports all it can.
Compilation compile_grammar(Arena *arena, Grammar *grammar, Diagnostics *diagnostics);

// Reads the grammar first, and gives it that name.
Compilation compile_source(Arena *arena, const Source *source, const char *name,
                           Diagnostics *diagnostics);

#endif
