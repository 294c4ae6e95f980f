// Where the fast path is, and what it keeps to go back. The parser owns the memory for that.
#ifndef PSN_HOST_PLACE_H_INCLUDED
#define PSN_HOST_PLACE_H_INCLUDED

#include "events.h"

// @if contexts
// What the tokens so far say of the next, beside the modes.
typedef struct {
    uint32_t context;
    // @if layout
    uint32_t level, margin; // The margin is UNMEASURED just after a NEWLINE.
    // @end
} LexerPlace;
// @end

// The parser just after a token. To give up a token is to go back to this.
typedef struct {
    uint32_t state;
    uint32_t *top;         // Past the last frame.
    psn_CompactEvent *out; // Past the last event, which tells where the input goes on.
    size_t open_left_rules;
    // @if contexts
    LexerPlace lexer;
    // @end
} Place;

// @if cuts
enum {
    CHANGE_FRAME = 0,       // A frame was popped.
    CHANGE_DRAFT_FRAME = 1, // So was one that had not yet come on the stack.
    CHANGE_MODE = 2,
    CHANGE_WRAP = 3,
    CHANGE_TYPES = 4,
};

typedef struct {
    uint32_t subject; // `index * CHANGE_TYPES + type`.
    uint32_t value;
} Change;

// All of the parser, just after a token. Offsets count from where the fast path began.
typedef struct {
    Place place;
    uint32_t *modes_top;
    size_t wraps;
    Change *change; // The first that comes after it.
    uint32_t offset;
} Snapshot;

// A trial that was met while the token after its snapshot was taken.
typedef struct {
    Snapshot snapshot;
    uint32_t trial;  // The one whose alternative is being run, or the last.
    uint32_t passed; // How many alternatives have failed.
    bool is_spent;   // The one that is being run is the last.
    // The frames when it was made, and the first change after that.
    uint32_t depth;
    Change *change;
    uint32_t frontier; // If some have failed: the furthest offset that any way had got to.
} Choice;

typedef struct {
    ARRAY_OF(Change) changes;
    ARRAY_OF(Choice) choices;
    uint32_t changes_wanted, choices_wanted;
    // The fast path was stopped short of this offset, so the engine must get past it.
    uint64_t trouble;
    // The engine keeps its trail until it has got past this offset too.
    uint64_t patience;
} Backtracks;
// @end

#endif
