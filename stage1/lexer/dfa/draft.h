// A DFA in the making: a Dfa that has only its counts, `mode_start`, `next`, `accept`, `back`
// and `hands_over`.
#ifndef PARSUNA_LEXER_DFA_DRAFT_H
#define PARSUNA_LEXER_DFA_DRAFT_H

#include "base/bitset.h"
#include "lexer/tables.h"

// A token that ended `back` codepoints ago. The kind is 0 for no match.
typedef struct Match {
    uint32_t kind, back;
    uint32_t hands_over; // See Dfa.
} Match;

// The longer match wins, then the token of a literal in a rule, then the earlier token. Any match
// beats none.
bool match_beats(const Dfa *dfa, Match match, Match other);

Match draft_match(const Dfa *dfa, size_t state);

// The new state's transitions all die.
uint32_t draft_add_state(Arena *arena, Dfa *dfa, Match match);

// The transitions that do not die, by their target. A transition is named by its index in Dfa.next.
typedef struct InverseTransitions {
    Numbers starts; // By state, and one more: where its stretch of `transitions` starts.
    Numbers transitions;
} InverseTransitions;

InverseTransitions transitions_invert(Arena *arena, const Dfa *dfa);
Numbers transitions_into(InverseTransitions inverse, size_t state);

// Adds to `states` each state with a transition to a member that is not in `barriers`, and so on.
void transitions_spread_back(Arena *arena, const Dfa *dfa, InverseTransitions inverse,
                             Bitset states, Bitset barriers);

Bitset draft_accepting_states(Arena *arena, const Dfa *dfa);

#endif
