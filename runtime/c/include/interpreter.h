// What only the compiler's own copy of the engine has: it runs any tables, and can be watched.
#ifndef PSN_INCLUDE_INTERPRETER_H_INCLUDED
#define PSN_INCLUDE_INTERPRETER_H_INCLUDED

#include "parser.h"
#include "source.h"

typedef struct {
    uint32_t token_count; // With the end of input. It is also the kind that a lex failure looks up.
    uint32_t class_count;
    uint32_t range_count;
    uint32_t mode_count;

    const uint32_t *ascii_class, *range_start, *range_class;
    const uint32_t *mode_start;
    const uint32_t *scan_next, *scan_accept, *scan_back, *scan_is_last, *scan_unfinished;
    const uint32_t *token_flags, *token_worth, *token_pops, *token_pushes, *pushed_modes;
    const uint32_t *scan_engine_token, *token_traits, *token_rewrite, *mode_floor;
    const uint32_t *mode_empty_skip;
    const uint32_t *mode_regular_start, *mode_irregulars, *irregular_tokens, *token_nodes;
    const uint32_t *node_kind, *node_next, *node_other, *set_starts, *set_bounds;
    const uint32_t *token_context, *mode_variants, *layout_tokens;
    const uint32_t *mode_contextuals, *contextual_tokens, *contextual_modes;
    const uint32_t *step_kind, *scan_hands_over;
    const uint32_t *rule_state, *rule_mode, *rule_is_left;
    const uint32_t *state_row, *state_choices, *row_token, *row_slot, *choices;
    const uint32_t *trial_state, *trial_move, *trial_else, *trial_frames, *trial_nesting;
    const uint32_t *state_nesting, *move_nesting, *move_cut;
    const uint32_t *move_type, *move_next, *move_steps, *move_skips, *move_token, *move_frames;
    const uint32_t *step_tag, *step_rule, *step_label, *frames;
    const uint32_t *state_rule, *state_ending, *state_repairs, *state_expects;
    const uint32_t *repair_move, *repair_token, *repair_phrase, *expected_phrases;

    const char *const *token_names, *const *rule_names, *const *label_names, *const *mode_names;
    const char *const *phrases;
} psn_Tables;

// Returns NULL without memory. `options` may be NULL; the tables must outlive the parser.
psn_Parser *psn_parser_new(const psn_Tables *tables, uint32_t rule, psn_Source source,
                           const psn_Options *options);

// Whether the latest event is the Error of a stop, or one of the Exits after it.
int psn_parser_is_stopping(const psn_Parser *parser);

// How much a parser has done so far, in units that do not depend on the machine.
typedef struct {
    uint64_t scanned_bytes; // By the lexer, each as often as it was passed.
    uint64_t choices;       // Looked up in the tables.
    uint64_t recovery;      // What counts against the work budget.
} psn_Work;

psn_Work psn_parser_work(const psn_Parser *parser);

// A move that the lookahead chose. The events of the move come later, unless an error does.
typedef struct {
    uint32_t state, move;
    uint64_t offset;       // Where the lookahead starts.
    const uint32_t *kinds; // The tokens that settled it; `token_count` is a lex failure.
    size_t kind_count;
    int has_speculated;
} psn_Trace;

typedef void (*psn_TraceFn)(void *context, const psn_Trace *trace);

void psn_parser_trace(psn_Parser *parser, psn_TraceFn trace, void *context);

// Is told the kind of each inserted token that has an Error of its own, before that event is given.
typedef void (*psn_InsertionFn)(void *context, uint32_t kind);

void psn_parser_watch_insertions(psn_Parser *parser, psn_InsertionFn watch, void *context);

// A token that the parser could not take. The kind `token_count` is a run of lex failures.
typedef struct {
    uint32_t kind;
    uint64_t start, end;
} psn_Culprit;

// Is told of each, before its Error is given.
typedef void (*psn_CulpritFn)(void *context, psn_Culprit culprit);

void psn_parser_watch_culprits(psn_Parser *parser, psn_CulpritFn watch, void *context);

// Is told whenever the parser goes back so many tokens, to try another way from a state.
typedef void (*psn_RetryFn)(void *context, uint32_t state, uint32_t tokens);

void psn_parser_watch_retries(psn_Parser *parser, psn_RetryFn watch, void *context);

#endif
