// Finds what a state does with a token.
#ifndef PSN_FAST_PACKED_ENTRIES_H_INCLUDED
#define PSN_FAST_PACKED_ENTRIES_H_INCLUDED

#include "../../host/hints.h"
#include "../../host/state.h"

typedef size_t Entry;

ALWAYS_INLINE size_t form_of(Entry entry) {
    return entry % ENTRY_FORMS;
}

ALWAYS_INLINE uint32_t index_of(Entry entry) {
    return (uint32_t)(entry / ENTRY_FORMS);
}

ALWAYS_INLINE const PackedMove *move_of(Entry entry) {
    return &packed_moves[entry / ENTRY_FORMS];
}

// The same where the form is known. That spares two shifts, which the next state would wait for.
ALWAYS_INLINE const PackedMove *move_in_form(Entry entry, size_t form) {
    size_t scale = sizeof(PackedMove) / ENTRY_FORMS;
    if (scale * ENTRY_FORMS != sizeof(PackedMove)) {
        return move_of(entry);
    }
    return (const PackedMove *)(const void *)((const char *)packed_moves + (entry - form) * scale);
}

// A decision under way.
typedef struct {
    Entry entry;
    uint32_t peeked; // How many tokens after the next have had a say in it.
    bool is_retry;   // An alternative has failed, and the latest choice is this decision's.
} Decision;

ALWAYS_INLINE Decision decide(Entry entry) {
    Decision decision = {entry, 0, false};
    return decision;
}

// @if has_entries
ALWAYS_INLINE Entry entry_for(size_t state, size_t kind) {
    const uint16_t *column = packed_entries + kind * ENTRIES_PER_TOKEN;
    return column[state];
}

// @if peeks
ALWAYS_INLINE Entry entry_by_peeking(size_t decision, size_t kind) {
    const uint32_t *starts = &packed_decisions[2 * decision];
    return packed_outcomes[starts[1] + packed_slots[starts[0] + kind]];
}

ALWAYS_INLINE Entry entry_by_gap(size_t decision, size_t gap) {
    return entry_by_peeking(decision, gap);
}
// @end

// @if trials
ALWAYS_INLINE Entry entry_to_try(size_t trial) {
    return packed_trials[2 * trial];
}

ALWAYS_INLINE Entry entry_after_trial(size_t trial) {
    return packed_trials[2 * trial + 1];
}
// @end
// @else
// The grammar is too large for a full table, so the engine's rows serve.
ALWAYS_INLINE Entry entry_of_move(uint32_t move) {
    return (Entry)move * ENTRY_FORMS + packed_moves[move].form;
}

ALWAYS_INLINE Entry entry_of_choice(uint32_t choice) {
    if (USUALLY(choice % CHOICE_TYPES == CHOICE_MOVE)) {
        return entry_of_move(choice / CHOICE_TYPES);
    }
    return (Entry)(choice / CHOICE_TYPES) * ENTRY_FORMS + ENTRY_LOOKAHEAD - CHOICE_LOOKAHEAD +
           choice % CHOICE_TYPES;
}

ALWAYS_INLINE Entry entry_by_gap(size_t state, size_t gap) {
    return entry_of_choice(grammar_tables.choices[grammar_tables.state_choices[state] + gap]);
}

ALWAYS_INLINE Entry entry_for(size_t state, size_t kind) {
    const psn_Tables *tables = &grammar_tables;
    size_t cell = tables->state_row[state] + kind;
    uint32_t is_listed = tables->row_token[cell] == kind + 1;
    uint32_t slot = tables->row_slot[cell] & -is_listed;
    return entry_of_choice(tables->choices[tables->state_choices[state] + slot]);
}

ALWAYS_INLINE Entry entry_by_peeking(size_t state, size_t kind) {
    return entry_for(state, kind);
}

// @if trials
ALWAYS_INLINE Entry entry_to_try(size_t trial) {
    return entry_of_move(grammar_tables.trial_move[trial]);
}

ALWAYS_INLINE Entry entry_after_trial(size_t trial) {
    return entry_of_choice(grammar_tables.trial_else[trial]);
}
// @end
// @end

#endif
