// The state of a parser.
#ifndef PSN_STATE_H_INCLUDED
#define PSN_STATE_H_INCLUDED

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include "tables.h"

// The codes in the tables.
enum {
    FLAG_SKIP = 1,
    FLAG_DELIMITED = 4,
    FLAG_MODAL = 8
};
enum {
    CHOICE_MOVE,
    CHOICE_LOOK,
    CHOICE_TRY,
    CHOICE_TYPES = 4
};
enum {
    MOVE_FAIL,
    MOVE_TAKE,
    MOVE_RETURN,
    MOVE_JUMP
};
enum {
    STEP_ENTER,
    STEP_EXIT,
    STEP_TOKEN,
    STEP_WRAP,
    STEP_ENTER_LEFT,
    STEP_EXIT_LEFT
};
enum {
    STATE_END = 0,
    KIND_EOF = 0,
    PHRASE_EOF = 0
};

#define ARRAY_OF(Type)                                                                             \
    struct {                                                                                       \
        Type *items;                                                                               \
        size_t count, capacity;                                                                    \
    }

typedef ARRAY_OF(uint32_t) Numbers;
typedef ARRAY_OF(psn_CompactEvent) Events;
typedef ARRAY_OF(char) Chars;

// A stack as it would be after some pops and pushes. The real one stays as it is.
typedef struct {
    size_t base; // How much of the real stack is left.
    Numbers own; // What lies on top of that.
} Overlay;

// Where a parser would be after some moves.
typedef struct {
    uint32_t state;
    Overlay stack;
} Cursor;

// The bytes [start, end) of the input are at hand.
typedef struct {
    psn_Source source;
    Chars buffer;
    const char *bytes;
    uint64_t start, end;
    bool is_whole; // There is nothing more to read.
} Input;

typedef enum {
    CAUSE_UNKNOWN,
    CAUSE_STRAY_BYTE,
    CAUSE_UNCLOSED,
    CAUSE_MALFORMED
} CauseKind;

// Why no token matched.
typedef struct {
    CauseKind kind;
    uint32_t subject; // The byte, or the token.
} Cause;

// A DFA state and an offset from which no scan matches anything.
typedef struct {
    uint64_t key; // 0 in a free slot.
    Cause cause;
} DeadEnd;

// A hash table that keeps scanning linear.
typedef struct {
    ARRAY_OF(DeadEnd) slots;
    size_t used;
    uint64_t horizon; // No dead end lies past this offset.
    uint64_t expiry;  // The table is emptied when the parser gets here.
} DeadEnds;

// A lex failure has the kind `token_count`.
typedef struct {
    uint32_t kind;
    uint64_t end;
    Cause cause;
} Match;

// Recovery lexes the same input many times over, so from the first error on matches are kept.
typedef struct {
    uint64_t start;
    uint32_t mode;
    Match match; // KIND_EOF in a free slot.
} KeptMatch;

// A token that is no skip, or a run of lex failures.
typedef struct {
    uint64_t start, end;
    size_t trivia_end; // The trivia before this index come before the token.
    uint32_t kind;
    Cause cause;
    // @if trials
    uint32_t verdict; // The latest of its verdicts, plus 1.
    // @end
} Token;

// What is lexed and not yet taken.
typedef struct {
    ARRAY_OF(Token) tokens;
    Events trivia; // Skips, and what recovery dropped.
    size_t first_token, first_trivia;
    uint64_t offset; // Where lexing goes on.
    Overlay modes;   // The modes at that offset.
    ARRAY_OF(KeptMatch) kept;
} Lookahead;

// @if trials
// How a trial from some token went.
typedef struct {
    uint32_t start_state;
    uint32_t taken;    // Tokens before the fault, or TRIAL_MATCHED.
    uint32_t previous; // Another verdict for the same token, plus 1.
} Verdict;

// A trial that is under way.
typedef struct {
    uint32_t start_state, state;
    size_t start_index, index, furthest; // In the lookahead.
    size_t floor;                        // The frames below this belong to outer trials.
} Trial;

typedef struct {
    ARRAY_OF(Verdict) verdicts;
    ARRAY_OF(Trial) open;
    Cursor cursor, probe;
} Trials;
// @end

// The details of an Error event.
typedef struct {
    Chars message;
    uint64_t end;
    size_t event; // Its index, once it is in a batch.
} Fault;

// Events on their way out. The one at index 0 only tells where the others start.
typedef struct {
    Events events;
    size_t ready;     // Events before this index are final.
    size_t delivered; // Events before this index are the latest batch.
    uint64_t start;   // The offset of the first event.
    ARRAY_OF(Fault) faults;
    size_t delivered_faults;
    Numbers starts; // After tokens were left out of a batch: where its events start.
    psn_Pos located;
    // @if left
    size_t open_left_rules;
    size_t held_from; // The Enter of the outermost one.
    size_t wraps;     // Among the events since then.
    Numbers labels;   // Scratch for unfolding them.
    // @end
} Output;

// A place that insertions lead to: from its parent, some moves of the shortest ending that take
// no token, and then a repair.
typedef struct {
    uint32_t parent, ending_moves, repair;
} Site;

// A repair to consider: drop some tokens, and insert the way to a site.
typedef struct {
    uint32_t site, dropped;

    // How the parse went on after it.
    size_t taken;
    bool survived;
    uint64_t reach;
    uint32_t state;
    size_t depth;
} Candidate;

// A state that the parser can get to with no token.
typedef struct {
    uint32_t state, ending_moves;
} Link;

enum {
    MAX_DROPPED = 3,
    MAX_SURVIVORS = 8,
    MAX_LINKS = 16
};

typedef struct {
    uint64_t effort;   // Work spent on recovery in this parse.
    size_t move_limit; // For one token, while this error is repaired.
    bool is_dropping;  // A long deletion is under way, and has its Error.

    ARRAY_OF(Site) sites;
    uint32_t ending_count; // Sites 1 up to this one lie along the shortest ending.
    Numbers route;         // Scratch: the sites on the way to one.
    uint32_t site;         // Where `cursor` and `modes` stand.
    Cursor cursor;
    Overlay modes;
    bool changes_modes; // The way to that site has a mode action.

    Link links[MAX_LINKS];
    size_t link_count;

    uint64_t resume[MAX_DROPPED + 1]; // Where lexing goes on after dropping so many tokens.
    uint32_t droppable;
    size_t kept_trivia;    // Trivia that all candidates share.
    uint64_t lexed_from;   // Where the lookahead was lexed from, if in the parser's own modes.
    Candidate best_failed; // The furthest of those that did not survive.
    Candidate survivors[MAX_SURVIVORS];
    size_t survivor_count;
} Recovery;

typedef enum {
    PHASE_START,
    PHASE_RUNNING,
    PHASE_STOPPING,
    PHASE_DONE
} Phase;

struct psn_Parser {
    psn_Stream_ stream;
    const psn_Tables *tables;
    psn_Options options;
    psn_Status status; // Once it is not OK, the step under way has no effect.
    Phase phase;

    // The parser just after the latest step.
    uint32_t state;
    Numbers stack;
    Numbers modes;   // Those that are pushed on the default mode.
    uint64_t offset; // The end of the latest token.
    uint64_t hold;   // The end of the latest final event: the input from here on is held back.
    size_t owed;     // While stopping: the frames that still need their Exits.

    // The step under way.
    Cursor cursor;
    Numbers plan; // The moves that lead to the cursor.

    Input input;
    DeadEnds dead_ends;
    Lookahead lookahead;
    Output output;
    Recovery recovery;
    // @if trials
    Trials trials;
    // @end
    // @if interpreter
    psn_TraceFn trace;
    void *trace_context;
    Numbers traced_kinds;
    psn_InsertionFn watch_insertion;
    void *insertion_context;
    // @end
};

static bool is_stopped(const psn_Parser *parser) {
    return parser->status != PSN_STATUS_OK;
}

// The first cause stands.
static void stop(psn_Parser *parser, psn_Status status) {
    if (!is_stopped(parser)) {
        parser->status = status;
    }
}

#endif
