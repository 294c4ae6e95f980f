// What packed moves work on: the parser's own arrays, as bare pointers, and how those grow.
#ifndef PSN_FAST_PACKED_RUNNER_H_INCLUDED
#define PSN_FAST_PACKED_RUNNER_H_INCLUDED

#include "../scan/window.h"
#include "../writing.h"

#define NO_SKIPS_YET UINT32_MAX

// What one move needs at most, with all that its copies may write too far.
enum {
    EVENTS_PER_MOVE = (int)MAX_SKIPS + (int)MOST_STEPS + 8,
    FRAMES_PER_MOVE = MOST_FRAMES + 4,
    CHANGES_PER_MOVE = 4,
};

// Each pointer but `token` lies past the last item in use.
typedef struct {
    size_t state;
    const Token *token; // The next.
    uint32_t *top;
    psn_CompactEvent *out;
    uint32_t *node;
    Change *change;
} Place;

typedef struct {
    Machine *machine;
    RunMemory *memory;
    Window window;

    Place place; // Just after the latest token. To give up the next is to go back to this.
    Place now;   // Among the moves for the next.
    // The index of the event after the next token's skips, once a jump has written those.
    uint32_t skips_index;

    const psn_CompactEvent *skips;
    psn_CompactEvent *events;
    uint32_t *stack, *nodes;
    // A move that begins below these has room.
    const psn_CompactEvent *out_limit;
    const uint32_t *top_limit;
    const Change *change_limit;

    uint32_t block_size; // How many tokens are lexed at a time.
    bool is_blocked;     // Only the engine can lex the token after the last.
    // @if contextual
    uint32_t latest_switch; // No token after this one was lexed again as a contextual one.
    // @end
    // @if trials
    uint32_t first_event_count;
    uint32_t first_choice; // The window has closed those before.
    uint32_t next_closing; // The token at which to look for more of them.
    uint32_t frontier;     // The furthest token at which a way has failed.
    size_t waste;
    // @end
} Runner;

ALWAYS_INLINE uint32_t token_index(const Runner *runner, const Place *place) {
    return (uint32_t)(place->token - runner->memory->tokens.items);
}

ALWAYS_INLINE Snapshot snapshot_of(const Runner *runner, const Place *place) {
    Snapshot snapshot = {(uint32_t)place->state,
                         token_index(runner, place),
                         (uint32_t)(place->top - runner->stack),
                         (uint32_t)(place->out - runner->events),
                         0,
                         (uint32_t)(place->change - runner->memory->changes.items)};
    // @if left
    snapshot.node_count = (uint32_t)(place->node - runner->nodes);
    // @end
    return snapshot;
}

ALWAYS_INLINE Place place_of(const Runner *runner, const Snapshot *snapshot) {
    Place place = {snapshot->state,
                   runner->memory->tokens.items + snapshot->token,
                   runner->stack + snapshot->depth,
                   runner->events + snapshot->event_count,
                   NULL,
                   runner->memory->changes.items + snapshot->change_count};
    // @if left
    place.node = runner->nodes + snapshot->node_count;
    // @end
    return place;
}

ALWAYS_INLINE bool has_room_for_move(const Runner *runner, const Place *place) {
    return place->out < runner->out_limit && place->top < runner->top_limit &&
           place->change < runner->change_limit;
}

// The arrays learn how much of them is in use.
static void store_counts(const Runner *runner, const Snapshot *snapshot) {
    Machine *machine = runner->machine;
    machine->state = snapshot->state;
    machine->stack.count = snapshot->depth;
    machine->output.events.list.count = snapshot->event_count + 1;
    // @if left
    machine->output.nodes.count = snapshot->node_count;
    // @end
    runner->memory->changes.count = snapshot->change_count;
}

// Makes room for one move at least, and likely for those of so many tokens.
static bool reserve_for_moves(Machine *machine, RunMemory *memory, uint32_t tokens) {
    uint32_t frames = FRAMES_PER_MOVE + 32;
    bool has_room = events_reserve(&machine->output.events, EVENTS_PER_MOVE + 4 * tokens + 1) &&
                    HAS_ROOM(machine->stack, frames) &&
                    HAS_ROOM(memory->changes, CHANGES_PER_MOVE + tokens + 1);
    // @if left
    uint32_t nodes = machine->stack.count + frames + 1;
    return has_room && HAS_ROOM(machine->output.nodes, nodes - machine->output.nodes.count);
    // @else
    return has_room;
    // @end
}

static void point_at_arrays(Runner *runner) {
    const Machine *machine = runner->machine;
    const Events *events = &machine->output.events;
    uint32_t frames = LEAST(machine->stack.capacity, machine->max_depth);
    runner->skips = runner->memory->skips.items;
    runner->events = first_event(&machine->output);
    runner->stack = machine->stack.items;
    // @if left
    runner->nodes = machine->output.nodes.items;
    // Each open rule but the innermost has a frame, so this bounds those too.
    frames = LEAST(frames, machine->output.nodes.capacity - 1);
    // @end
    runner->out_limit = events->list.items + events->list.capacity - EVENTS_PER_MOVE;
    runner->top_limit = runner->stack + frames - least_of(frames, FRAMES_PER_MOVE);
    runner->change_limit =
        runner->memory->changes.items + runner->memory->changes.capacity - CHANGES_PER_MOVE;
}

static bool reserve_for_tokens(RunMemory *memory, uint32_t tokens) {
    return HAS_ROOM(memory->tokens, tokens + 2) &&
           HAS_ROOM(memory->skips, (int)MAX_SKIPS + (int)FEW_EVENTS);
}

// Makes room to lex and to take so many tokens more. Returns false if not even one move has room.
NEVER_INLINE bool make_room(Runner *runner, uint32_t tokens) {
    Snapshot place = snapshot_of(runner, &runner->place);
    Snapshot now = snapshot_of(runner, &runner->now);
    store_counts(runner, &now);
    bool has_memory = reserve_for_tokens(runner->memory, tokens) &&
                      reserve_for_moves(runner->machine, runner->memory, tokens);
    point_at_arrays(runner);
    runner->place = place_of(runner, &place);
    runner->now = place_of(runner, &now);
    return has_memory && has_room_for_move(runner, &runner->now);
}

#endif
