#include "parser/compilation.h"

#include "check/check.h"
#include "read/read.h"

Compilation compile_grammar(Arena *arena, Grammar *grammar, Diagnostics *diagnostics) {
    Compilation result = {.grammar = grammar};
    Soundness sound = check_grammar(arena, grammar, diagnostics);
    if (sound.tokens) {
        result.dfa = lexer_build(arena, grammar, diagnostics);
    }
    if (sound.rules) {
        result.automaton = parser_analyze(arena, grammar, diagnostics);
    }
    if (result.dfa && result.automaton && diagnostics->error_count == 0) {
        result.tables = parser_lower(arena, result.automaton, result.dfa, diagnostics);
    }
    diagnostics_sort(diagnostics);
    return result;
}

Compilation compile_source(Arena *arena, const Source *source, const char *name,
                           Diagnostics *diagnostics) {
    Grammar *grammar = read_grammar(arena, source, diagnostics);
    grammar->name = name;
    return compile_grammar(arena, grammar, diagnostics);
}
