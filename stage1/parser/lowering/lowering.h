// What the parts of parser_lower share. The engine's states are those of the automaton in which a
// parser can rest: after a token, after a call, and where a move jumps to.
#ifndef PARSUNA_PARSER_LOWERING_LOWERING_H
#define PARSUNA_PARSER_LOWERING_LOWERING_H

#include "base/interner.h"
#include "parser/automaton/automaton.h"

// A move passes at most so many states. A longer way is split by a jump, which keeps the tables
// in proportion to the grammar.
enum {
    MAX_PATH = 40
};

typedef struct Step {
    uint32_t tag, rule, label;
    const Declaration *entered; // The rule that an Enter begins, whatever the kind of its node.
} Step;

// A way through the automaton that takes no token, as far as `state`.
typedef struct Path {
    uint32_t state;
    uint32_t length; // States passed.
    // The label of the node that is awaited, plus 1. It is 0 for that of the state being lowered.
    uint32_t awaited_label;
    uint32_t shown_kind; // What the token comes out as, if it is a soft keyword used as a name.
    uint32_t step_count, frame_count;
    // The least nesting of the states that it passed in its first routine, if it passed any.
    bool has_nesting;
    uint32_t least_nesting;
    uint32_t cut;                 // A CutType.
    Step steps[2 * MAX_PATH + 1]; // A token may be followed by an Exit for each call.
    uint32_t frames[MAX_PATH];    // States of the automaton.
} Path;

// What a state, or a lookahead state, chooses for each token.
typedef struct Row {
    uint32_t shape;  // The number of its (token, slot) pairs, which many rows share.
    Numbers choices; // By slot.
} Row;

typedef VEC(Row) Rows;

typedef struct Lowering {
    const Automaton *automaton;
    Tables *tables;
    Arena *arena, *scratch;
    Numbers state_numbers; // By state of the automaton: the engine's state plus 1, or 0.
    Numbers resting;       // The inverse.
    // A state that awaits a node is a state of the engine once for each label of that node.
    Interner labelled_states;
    Numbers labelled_numbers; // By number in `labelled_states`: like `state_numbers`.
    Numbers resting_labels;   // By state of the engine.
    uint32_t awaited_label;   // That of the state being lowered.
    Interner moves, trials, phrases, shapes, lookaheads;
    Rows state_rows, lookahead_rows;
    Numbers token_phrases; // By token kind, once it is needed.
    Numbers bare_endings;  // By state: the move of its ending if that inserts nothing, or 0.
} Lowering;

// paths.c
uint32_t lowering_state(Lowering *lowering, uint32_t state);
void lowering_add_failing_move(Lowering *lowering);
bool lowering_needs_frame(const Lowering *lowering, const State *call);
const State *path_state(const Lowering *lowering, const Path *path);

// Goes on to a decision, a token, a test, the end of the routine that the path began in, or its
// limit. With `stop_at_calls` it also stops before a call, unless it stands at one.
void path_advance(const Lowering *lowering, Path *path, bool stop_at_calls);
void path_pass_test(const Lowering *lowering, Path *path);
void path_note_nesting(const Lowering *lowering, Path *path);
void path_take_alternative(Path *path, const Alternative *alternative);

// The move that takes the token, returns, or jumps, as befits the state at which the path stands.
uint32_t path_finish(Lowering *lowering, const Path *path);
uint32_t path_reject(Lowering *lowering, const Path *path);
uint32_t path_jump(Lowering *lowering, const Path *path);

// The move that passes the test at which the path stands as if that were a token.
uint32_t path_waive_test(Lowering *lowering, const Path *path);

// choices.c
void lowering_add_choices(Lowering *lowering, uint32_t state);

// rows.c

typedef struct Entry {
    uint32_t token, choice;
} Entry;

typedef VEC(Entry) Entries;

Row lowering_make_row(Lowering *lowering, Entries entries, uint32_t otherwise);

// Returns its number among the lookahead states.
uint32_t lowering_add_lookahead(Lowering *lowering, Row row);
void lowering_pack_rows(Lowering *lowering);

// repairs.c
void lowering_add_repairs(Lowering *lowering, uint32_t state);
void lowering_add_endings(Lowering *lowering);

// phrases.c
uint32_t lowering_phrase(Lowering *lowering, const char *phrase);
uint32_t lowering_phrase_of_path(Lowering *lowering, const Path *path, uint32_t token);

// Whether a test asks for something that a message can name, rather than rule something out.
bool lowering_test_ends_list(const State *test);
uint32_t lowering_phrase_of_test(Lowering *lowering, uint32_t state);
void lowering_add_expected(Lowering *lowering, uint32_t state);

// tokens.c
void lowering_add_tokens(Lowering *lowering, const Dfa *dfa);

// symbols.c
void lowering_add_symbols(Lowering *lowering, const Dfa *dfa);

// worth.c
void lowering_add_worths(Lowering *lowering);

#endif
