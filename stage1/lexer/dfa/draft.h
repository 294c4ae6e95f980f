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

// The new state's steps all die.
uint32_t draft_add_state(Arena *arena, Dfa *dfa, Match match);

// The steps that do not die, by their target. A step is named by its index in Dfa.next.
typedef struct Arrivals {
    Numbers starts; // By state, and one more: where its stretch of `steps` starts.
    Numbers steps;
} Arrivals;

Arrivals arrivals_find(Arena *arena, const Dfa *dfa);
Numbers arrivals_at(Arrivals arrivals, size_t state);

// Adds to `states` each state with a step to a member that is not in `barriers`, until none is
// left.
void arrivals_spread(Arena *arena, const Dfa *dfa, Arrivals arrivals, Bitset states,
                     Bitset barriers);

Bitset draft_accepting_states(Arena *arena, const Dfa *dfa);

#endif
