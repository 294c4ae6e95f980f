// Rules become states, then decisions, then tables.
#ifndef PARSUNA_PARSER_PARSER_H
#define PARSUNA_PARSER_PARSER_H

#include "base/bitset.h"
#include "base/diagnostics.h"
#include "grammar/grammar.h"
#include "lexer/lexer.h"
#include "parser/tables.h"

typedef struct Automaton Automaton;

// What the analysis knows of a rule, which may be a fragment.
typedef struct RuleFacts {
    Bitset first; // Token kinds.
    bool is_nullable;
    uint32_t lookahead; // The largest k among its decisions, and 1 at least.
} RuleFacts;

// Returns NULL after an error, or if the checks have found the rules unsound.
const Automaton *parser_analyze(Arena *arena, const Grammar *grammar, Diagnostics *diagnostics);

// Returns NULL after an error, its own or that of an earlier step.
const Tables *parser_lower(Arena *arena, const Automaton *automaton, const Dfa *dfa,
                           Diagnostics *diagnostics);

RuleFacts parser_rule_facts(const Automaton *automaton, const Declaration *rule);

// The first operand whose precedence hangs on whether an optional tail comes after it, or NULL.
const Expr *parser_guarded_operand(const Automaton *automaton);

// Whether a rule is marked as ordered, or order settles a decision of another one.
bool parser_uses_order(const Automaton *automaton);

// How many decisions order settles at run time. All the copies of one count once.
size_t parser_count_deferred(const Automaton *automaton);

// For `debug analysis` and `debug lowering`.
void parser_dump_analysis(Text *out, const Automaton *automaton);
void parser_dump_tables(Text *out, const Tables *tables);

#endif
