// What the compiler makes of a grammar: all that emit/ and tools/ work from.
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

// The steps from check/ to the tables in one call, for a grammar that is not the command line's.
Compilation compile_grammar(Arena *arena, Grammar *grammar, Diagnostics *diagnostics);

#endif
