// Remembers alternatives that have failed, so that a way which comes to one again passes it over.
// A failure holds for the same token, on any stack that ends in the frames which its ways popped.
// That spares most of the work that would be exponential, and the engine's search bounds the rest.
#ifndef PSN_FAST_PACKED_FAILURES_H_INCLUDED
#define PSN_FAST_PACKED_FAILURES_H_INCLUDED

#include "steps.h"

enum {
    FAILURE_SLOTS = 512, // A failure takes the slot from any other.
    MOST_FAILURE_FRAMES = 64,
    FAILURE_FRAMES = 64 * MOST_FAILURE_FRAMES, // Of them all. Then they are all forgotten.
};

// They are known by the index of their token, so they must go when that changes.
ALWAYS_INLINE void forget_failures(Failures *failures) {
    failures->era++;
    CLEAR(failures->frames);
}

ALWAYS_INLINE Failure *slot_of_failure(const Failures *failures, uint32_t trial, uint32_t token) {
    return &failures->slots.items[((trial * 0x9E3779B1U >> 16) + token * 5) % FAILURE_SLOTS];
}

// Returns false if there is no memory.
NEVER_INLINE bool begin_failures(Failures *failures) {
    if (!HAS_ROOM(failures->slots, FAILURE_SLOTS) || !HAS_ROOM(failures->frames, FAILURE_FRAMES)) {
        return false;
    }
    memset(failures->slots.items, 0, FAILURE_SLOTS * sizeof(Failure));
    failures->slots.count = FAILURE_SLOTS;
    return true;
}

// The parser is back at the trial, whose ways have read the frames from the index `lowest` on.
static void note_failure(const Runner *runner, uint32_t trial, uint32_t lowest) {
    Failures *failures = &runner->memory->failures;
    uint32_t count = (uint32_t)(runner->now.top - runner->stack) - lowest;
    if (count > MOST_FAILURE_FRAMES || (failures->slots.count == 0 && !begin_failures(failures))) {
        return;
    }
    if (failures->frames.count + count > FAILURE_FRAMES) {
        forget_failures(failures);
    }
    uint32_t token = token_index(runner, &runner->now);
    Failure failure = {failures->era, trial, token, failures->frames.count, count};
    *slot_of_failure(failures, trial, token) = failure;
    memcpy(failures->frames.items + failures->frames.count, runner->stack + lowest,
           count * sizeof(uint32_t));
    failures->frames.count += count;
}

// If it returns true, it notes that the frames have been read, as if the ways had been gone.
ALWAYS_INLINE bool is_known_to_fail(Runner *runner, uint32_t trial) {
    const Failures *failures = &runner->memory->failures;
    uint32_t token = token_index(runner, &runner->now);
    if (USUALLY(token > runner->frontier || failures->slots.count == 0)) {
        return false;
    }
    const Failure *failure = slot_of_failure(failures, trial, token);
    uint32_t depth = (uint32_t)(runner->now.top - runner->stack);
    if (failure->trial != trial || failure->token != token || failure->era != failures->era ||
        failure->frame_count > depth || runner->now.change >= runner->change_limit ||
        memcmp(runner->now.top - failure->frame_count,
               failures->frames.items + failure->first_frame,
               failure->frame_count * sizeof(uint32_t)) != 0) {
        return false;
    }
    if (failure->frame_count > 0) {
        note_change(&runner->now, CHANGE_READ, depth - failure->frame_count, 0);
    }
    return true;
}

#endif
