#include "parser/compilation.h"

#include "check/check.h"

Compilation compile_grammar(Arena *arena, Grammar *grammar, Diagnostics *diagnostics) {
    check_grammar(arena, grammar, diagnostics);
    const Dfa *dfa = lexer_build(arena, grammar, diagnostics);
    const Automaton *automaton = parser_analyze(arena, grammar, diagnostics);
    const Tables *tables = parser_lower(arena, automaton, dfa, diagnostics);
    diagnostics_sort(diagnostics);
    return (Compilation){grammar, dfa, automaton, tables};
}
