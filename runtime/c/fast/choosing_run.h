// A run of the fast path in a grammar with trials. It keeps nothing from one run to the next: what
// lies after the oldest open choice is parsed again, so a run is much longer than the window.
#ifndef PSN_FAST_CHOOSING_RUN_H_INCLUDED
#define PSN_FAST_CHOOSING_RUN_H_INCLUDED

#include "closing.h"
#include "handover.h"

enum {
    // In events. A run that makes none final is tried again with more.
    USUAL_RUN = 24000,
    LONGEST_RUN = 0x400000,
    RUN_GROWTH = 4,
    // A run is cut into so many slices. Each ends with a snapshot, by which choices may have ended.
    SLICES = 96,
    // Guesses, by which memory is taken.
    EVENTS_PER_BYTE = 1,
    EVENTS_PER_CHANGE = 4,
    EVENTS_PER_CHOICE = 96,
    CHANGES_PER_MOVE = MOST_STEPS + MOST_MODE_POPS + 1,
    // For the search that tries whether the input ends well.
    LAST_TOKENS = 64,
};

typedef enum {
    RUN_IS_FULL,
    RUN_NEEDS_ENGINE
} RunEnd;

typedef struct {
    Snapshot marks[SLICES];
    size_t count;
} Slices;

// Most grammars need little, and a small parser is quicker to make and to free.
static bool reserve_backtracks(Backtracks *backtracks, const Machine *machine, uint32_t wanted) {
    uint32_t changes = wanted / EVENTS_PER_CHANGE + 2 * machine->stack.count + 4 * CHANGES_PER_MOVE;
    return HAS_ROOM(backtracks->changes, GREATEST(changes, backtracks->changes_wanted)) &&
           HAS_ROOM(backtracks->choices,
                    GREATEST(wanted / EVENTS_PER_CHOICE + 1, backtracks->choices_wanted));
}

// The next run gets twice as much of what has nearly run out in this one.
static void note_backtracks(Backtracks *backtracks, const FastPath *fast) {
    uint32_t changes = (uint32_t)(fast->change - backtracks->changes.items);
    if (changes > backtracks->changes.capacity / 8 * 7) {
        backtracks->changes_wanted = 2 * backtracks->changes.capacity;
    }
    if (fast->choice == fast->choice_limit) {
        backtracks->choices_wanted = 2 * backtracks->choices.capacity;
    }
}

static void lend_backtracks(const Backtracks *backtracks, const Machine *machine, FastPath *fast) {
    fast->change = backtracks->changes.items;
    fast->change_limit = fast->change + backtracks->changes.capacity - CHANGES_PER_MOVE;
    fast->choice = fast->choices = backtracks->choices.items;
    fast->choice_limit = fast->choices + backtracks->choices.capacity;
    fast->first_out = fast->place.out;
    fast->first_offset = (uint32_t)machine->output.end;
    fast->window_tokens = machine->speculation.trail.window;
    fast->frontier = 0;
    fast->waste = 0;
    fast->has_failed = fast->has_closed_marks = false;
}

static void forget_undone_slices(Slices *slices, const FastPath *fast) {
    while (slices->count > 0 && slices->marks[slices->count - 1].place.out > fast->place.out) {
        slices->count--;
    }
}

// Takes tokens up to a limit on events, and goes back as often as it must. Returns false if the
// engine must go on.
static bool run_slice(const Reader *reader, FastPath *fast, Slices *slices,
                      psn_CompactEvent *limit) {
    const Window window = fast->window;
    while (fast->place.out < limit) {
        const psn_CompactEvent *start = fast->place.out;
        fast->out_limit = limit;
        fast->has_failed = fast->is_full = false;
        take_tokens(reader, fast);
        fast->window = window;
        // @if peeks
        fast->peeked.start = NULL; // It may have been in a copy of the input's end.
        // @end
        if (fast->has_failed) {
            if (!go_back(fast)) {
                return false;
            }
            forget_undone_slices(slices, fast);
        } else if (fast->is_full || fast->place.out == start) {
            return fast->is_full;
        } else if (fast->place.out < fast->out_limit) {
            return false;
        }
    }
    return true;
}

static RunEnd run_slices(const Reader *reader, FastPath *fast, Slices *slices, size_t wanted) {
    for (size_t slice = 1; slice <= SLICES; slice++) {
        if (!run_slice(reader, fast, slices, fast->first_out + wanted * slice / SLICES)) {
            return RUN_NEEDS_ENGINE;
        }
        if (fast->choice == fast->choices && fast->place.out - fast->first_out >= BATCH_SIZE) {
            break;
        }
        slices->marks[slices->count++] = take_snapshot(fast, fast->change);
    }
    return RUN_IS_FULL;
}

static const Snapshot *mark_a_window_back(const FastPath *fast, const Slices *slices) {
    uint32_t horizon = offset_tokens_back(fast, fast->window_tokens);
    size_t count = slices->count;
    while (count > 0 && slices->marks[count - 1].offset > horizon) {
        count--;
    }
    return count > 0 ? &slices->marks[count - 1] : NULL;
}

// The scanners leave the last token to the engine. If the input ends well from here, then no open
// choice will be needed.
static bool ends_well(Machine *machine, const FastPath *fast) {
    Reader *reader = READER_OF(machine);
    Search *search = &machine->speculation.search;
    size_t most_frames = (size_t)(fast->place.top - fast->stack) +
                         (size_t)LAST_TOKENS * MOST_FRAMES * MAX_DRAFT_FRAMES;
    if (fast->has_failed || most_frames > machine->max_depth || !reader->input.is_whole ||
        reader_readable_end(reader) < reader->input.end) {
        return false;
    }
    take_back_place(machine, fast);
    lookahead_clear(&machine->lookahead, machine->output.end + offset_reached(fast));
    machine_start_plan(machine);
    search_begin(search, &machine->planned, 0);
    search->goal = LAST_TOKENS;
    search->window = fast->window_tokens;
    search->known_reach = 0;
    search->goal_offset = reader->input.end;
    search->work_limit = (uint64_t)LAST_TOKENS * MAX_WORK_PER_TOKEN;
    search_run(search, &machine->lookahead, &machine->stack);
    reader->status = reader->status == STATUS_NO_MEMORY ? reader->status : (uint32_t)STATUS_OK;
    return search->outcome == SEARCH_PASSED && search->point.state == STATE_END;
}

// Memory has run out, so no event of the run is seen, and the Exits that are owed are the old ones.
static void take_back_first_place(Machine *machine, FastPath *fast, const Snapshot *first) {
    while (fast->change > first->change) {
        Change change = *--fast->change;
        if (change.subject % CHANGE_TYPES == CHANGE_FRAME) {
            fast->stack[change.subject / CHANGE_TYPES] = change.value;
        }
    }
    fast->place = first->place;
    take_back_place(machine, fast);
}

// Returns whether more room might make events final, where this run has made none.
static bool run_with_choices(Engine *engine, Backtracks *backtracks, uint32_t wanted) {
    Machine *machine = &engine->machine;
    const Reader *reader = READER_OF(machine);
    uint64_t start = machine->output.end;
    if (!reserve_room(machine, wanted) || !reserve_backtracks(backtracks, machine, wanted)) {
        return false;
    }
    FastPath fast;
    Slices slices;
    slices.count = 0;
    fast.window = window_at(reader, start);
    lend_buffers(machine, &fast, wanted);
    lend_backtracks(backtracks, machine, &fast);
    const Snapshot first = take_snapshot(&fast, fast.change);
    RunEnd end = run_slices(reader, &fast, &slices, wanted);
    note_backtracks(backtracks, &fast);
    uint32_t furthest = GREATEST(fast.frontier, offset_reached(&fast));
    if (fast.choice > fast.choices && !(end == RUN_NEEDS_ENGINE && ends_well(machine, &fast))) {
        const Choice *oldest = oldest_open_choice(&fast, mark_a_window_back(&fast, &slices));
        if (oldest < fast.choice) {
            restore_snapshot(&fast, &oldest->snapshot);
        }
    }
    take_back_buffers(engine, &fast);
    if (machine_is_stopped(machine)) {
        take_back_first_place(machine, &fast, &first);
    }
    bool is_stuck = machine->output.end == start;
    backtracks->trouble = end == RUN_NEEDS_ENGINE || is_stuck ? start + furthest : 0;
    return end == RUN_IS_FULL && is_stuck;
}

// Once the engine is past the trouble, it gives up the moves that are not final. It must get some
// way between two times, since the fast path may not help.
static void give_up_trail(Machine *machine, Backtracks *backtracks) {
    Trail *trail = &machine->speculation.trail;
    Lookahead *lookahead = &machine->lookahead;
    if (!machine_is_choosing(machine)) {
        backtracks->patience = GREATEST(backtracks->patience, machine->output.end);
    } else if (machine->output.end > GREATEST(backtracks->trouble, backtracks->patience) &&
               machine_is_backtracking(machine) && !trail_has_final_token(trail) &&
               !lookahead->lexer.scanner.is_waiting) {
        backtracks->patience = lookahead->offset;
        machine_undo_to(machine, trail->first_position);
        trail->phase = TRAIL_IDLE;
        lookahead_clear(lookahead, machine->output.end);
    }
}

static void run_fast_path(psn_Parser *parser) {
    Engine *engine = &parser->engine;
    Machine *machine = &engine->machine;
    uint64_t end = reader_readable_end(READER_OF(machine));
    give_up_trail(machine, &parser->backtracks);
    if (!may_run_fast_path(engine) || machine->output.end >= end ||
        machine->output.end < parser->backtracks.trouble) {
        return;
    }
    uint64_t enough = (end - machine->output.end) * EVENTS_PER_BYTE + BATCH_SIZE / 2;
    uint32_t wanted = (uint32_t)LEAST(enough, (uint64_t)USUAL_RUN);
    while (wanted <= LONGEST_RUN &&
           run_with_choices(engine, &parser->backtracks, within_mode_room(machine, wanted))) {
        wanted *= RUN_GROWTH;
    }
}

#endif
