// What a run of packed moves keeps: the tokens that it has lexed, and all that it needs to go back.
// The parser owns the memory, so that the next run can use it again.
#ifndef PSN_HOST_RUN_MEMORY_H_INCLUDED
#define PSN_HOST_RUN_MEMORY_H_INCLUDED

#include "events.h"

// A token that is no skip, and how the lexer stands after it.
typedef struct {
    uint32_t kind;
    uint32_t end;       // The low bits of an offset, as in an event.
    uint32_t skips_end; // The skips before this index come before it.
    // @if mode_actions
    uint32_t mode_count;
    // @end
    // @if contexts
    uint32_t context;
    // @end
    // @if layout
    uint32_t level, margin; // The margin is UNMEASURED just after a NEWLINE.
    // @end
} Token;

// @if mode_actions
typedef struct {
    uint32_t token; // It, or one of its skips, has popped the mode.
    uint32_t index, mode;
} PoppedMode;
// @end

// What going back has to undo. What is only added, such as events and pushed frames, needs no note.
typedef enum {
    CHANGE_FRAME, // The frame at `index` was popped. It was `value`.
    CHANGE_NODE,  // The same for an open `@left` rule.
    CHANGE_WRAP,  // `value` events from the Enter at `index` on were wrapped in place.
    CHANGE_MARK,  // The Enter at `index` got a mark. Its kind was `value`.
    CHANGE_SKIPS, // The skips of the token `value` were taken out at `index`.
    CHANGE_READ,  // Nothing to undo: a way that failed has popped the frames from `index` on.
} ChangeType;

typedef struct {
    uint32_t type, index, value;
} Change;

// A place of the parser that outlasts the growth of its arrays: its state, and how far each goes.
typedef struct {
    uint32_t state, token, depth, event_count, node_count, change_count;
} Snapshot;

// @if trials
typedef struct {
    Snapshot before_token, at_trial;
    uint32_t skips_index; // As the runner had it then.
    uint32_t trial;       // The one whose alternative is being run, or the last.
    uint32_t peeked;      // How many tokens after its first had a say in it.
    // The furthest token at which any way had failed when one of its own last did; 0 if none has.
    uint32_t frontier;
    bool is_spent; // No other alternative may be tried.
} Choice;

// An alternative that has failed at a token, on a stack that ended in some frames.
typedef struct {
    uint64_t era;
    uint32_t trial, token;
    uint32_t first_frame, frame_count;
} Failure;

typedef struct {
    ARRAY_OF(Failure) slots; // None until one is needed.
    Numbers frames;
    uint64_t era; // Failures of an earlier one no longer count.
} Failures;
// @end

typedef struct {
    ARRAY_OF(Token) tokens; // The first only tells where the others start.
    ARRAY_OF(psn_CompactEvent) skips;
    // @if mode_actions
    ARRAY_OF(PoppedMode) popped_modes;
    // @end
    ARRAY_OF(Change) changes;
    // @if trials
    ARRAY_OF(Choice) choices;
    ARRAY_OF(Snapshot) milestones; // Places between two tokens, on the way that is being run.
    Failures failures;
    // @end
    // A run was stopped short of this offset, so the engine must get to it.
    uint64_t trouble;
} RunMemory;

#endif
