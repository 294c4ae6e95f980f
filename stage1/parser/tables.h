// A grammar as flat tables: all that an engine needs. doc/engine.md tells how they are run.
#ifndef PARSUNA_PARSER_TABLES_H
#define PARSUNA_PARSER_TABLES_H

#include <stdbool.h>

#include "base/vec.h"
#include "runtime/engine/codes.h"

// A table of "starts" has one more entry than it has owners: owner `i` has [at[i], at[i + 1]).
#define TABLES_NUMBERS(X)                                                                          \
    /* The lexer: see Dfa. */                                                                      \
    X(ascii_class)                                                                                 \
    X(range_start)                                                                                 \
    X(range_class)                                                                                 \
    X(mode_start)                                                                                  \
    X(scan_next)                                                                                   \
    X(scan_accept)                                                                                 \
    X(scan_back)                                                                                   \
    X(scan_is_last)                                                                                \
    X(scan_unfinished)                                                                             \
    /* By token kind, with one more for a lex failure. A token pops modes, then pushes. */         \
    X(token_flags)                                                                                 \
    X(token_worth)                                                                                 \
    X(token_pops)                                                                                  \
    X(token_pushes) /* Starts in pushed_modes. */                                                  \
    X(pushed_modes)                                                                                \
    /* For the tokens that only the engine can lex. doc/model.md describes each. */                \
    X(scan_engine_token)                                                                           \
    X(scan_hands_over)                                                                             \
    X(token_traits)                                                                                \
    X(token_rewrite)                                                                               \
    X(mode_floor)                                                                                  \
    X(mode_empty_skip)                                                                             \
    X(mode_regular_start)                                                                          \
    X(mode_irregulars)                                                                             \
    X(irregular_tokens)                                                                            \
    X(token_nodes)                                                                                 \
    X(node_kind)                                                                                   \
    X(node_next)                                                                                   \
    X(node_other)                                                                                  \
    X(set_starts)                                                                                  \
    X(set_bounds)                                                                                  \
    /* For `@after`, `@layout` and `@contextual`: see Contexts. */                                 \
    X(token_context)                                                                               \
    X(mode_variants)                                                                               \
    X(layout_tokens)                                                                               \
    X(mode_contextuals)                                                                            \
    X(contextual_tokens)                                                                           \
    X(contextual_modes)                                                                            \
    /* By rule kind. */                                                                            \
    X(rule_state) /* Where a parse of it begins, with an empty stack. */                           \
    X(rule_mode)  /* The mode that such a parse pushes first, unless it is 0. */                   \
    X(rule_is_left)                                                                                \
    /* By state, then by lookahead state. With i = state_row[s] + token, the slot is row_slot[i]   \
       if row_token[i] is token + 1, else 0; the choice is choices[state_choices[s] + slot].       \
       A state whose row is 0 has slot 0 alone, and needs no lookahead. */                         \
    X(state_row)                                                                                   \
    X(state_choices) /* Starts in choices. */                                                      \
    X(row_token)                                                                                   \
    X(row_slot)                                                                                    \
    X(choices)                                                                                     \
    X(state_nesting) /* By state alone: how many alternatives of ordered decisions it lies in. */  \
    /* By trial: an alternative that is tried while others are left. */                            \
    X(trial_state)   /* Where the part before its cut begins; STATE_END if order decides. */       \
    X(trial_move)    /* The alternative's first move. */                                           \
    X(trial_else)    /* The choice if it fails. */                                                 \
    X(trial_frames)  /* How many frames of that move lie under the part before its cut. */         \
    X(trial_nesting) /* The alternative has ended at a move of its routine with less. */           \
    /* By move. */                                                                                 \
    X(move_type)                                                                                   \
    X(move_next)                                                                                   \
    X(move_nesting) /* The fewest alternatives of ordered decisions that it lies in. */            \
    X(move_cut)                                                                                    \
    X(move_steps)  /* Starts in step_tag, step_rule and step_label. */                             \
    X(move_skips)  /* The step before which skips go, if no earlier move left a rule open. */      \
    X(move_token)  /* The step of the token, or the end of its steps if it takes none. */          \
    X(move_frames) /* Starts in frames. */                                                         \
    X(step_tag)                                                                                    \
    X(step_rule)                                                                                   \
    X(step_kind) /* What the token comes out as, if not as itself; else 0. */                      \
    X(step_label)                                                                                  \
    X(frames) /* States to return to, outermost first. */                                          \
    /* For recovery, by state. */                                                                  \
    X(state_rule)    /* The kind of the rule that is open here, plus 1; 0 in a fragment. */        \
    X(state_ending)  /* The repair that begins the shortest way to the end of that rule. */        \
    X(state_repairs) /* Starts in the repair tables: the tokens worth inserting here. */           \
    X(state_expects) /* Starts in expected_phrases. */                                             \
    X(repair_move)                                                                                 \
    X(repair_token)                                                                                \
    X(repair_phrase)                                                                               \
    X(expected_phrases)

#define TABLES_STRINGS(X)                                                                          \
    X(token_names) /* "EOF" at 0. */                                                               \
    X(rule_names)                                                                                  \
    X(label_names) /* "" at 0. */                                                                  \
    X(mode_names)                                                                                  \
    X(phrases) /* What follows "expected": valid UTF-8 with no control character. */

typedef struct Tables {
    uint32_t token_count; // With the end of input. It is also the kind that a lex failure looks up.
    uint32_t class_count;
    uint32_t state_count;
    uint32_t lookahead; // The grammar's k.
    uint32_t start_rule;
    bool has_gaps;      // Some choice is a CHOICE_GAP.
    bool renames_nodes; // A wrap or an Exit of a `@left` rule may not have the kind of its Enter.
    Numbers state_origins; // By state: that of the automaton. No engine has it.

#define TABLES_DECLARE_NUMBERS(name) Numbers name;
#define TABLES_DECLARE_STRINGS(name) Strings name;
    TABLES_NUMBERS(TABLES_DECLARE_NUMBERS)
    TABLES_STRINGS(TABLES_DECLARE_STRINGS)
#undef TABLES_DECLARE_NUMBERS
#undef TABLES_DECLARE_STRINGS
} Tables;

// Whether scans can begin in several ways, or the stack of lexer modes can ever hold one.
bool tables_have_modes(const Tables *tables);

// Whether the latest token has a say in the next scan.
bool tables_have_contexts(const Tables *tables);

// The ways in which an ordinary scan can begin. They come first in `mode_start`.
size_t tables_variant_count(const Tables *tables);

// The choice in a state, or in a lookahead state, for a token.
uint32_t tables_choice(const Tables *tables, uint32_t state, uint32_t token);

// How many of these steps, which are indexes in the tables of steps, come before the skips. Those
// go before the first Enter that is still open at the token, or else just before the token.
size_t tables_place_of_skips(const Tables *tables, Numbers steps);

#endif
