// Runs a generated parser in every way that its interface allows, and aborts if two ways disagree.
// The grammar is generated twice: as `psn`, the subject, and as `ref`, which is compiled with no
// fast path. `rules.h` has a line RULE(name) for each rule. See __init__.py.
#ifndef HARNESS_HARNESS_H
#define HARNESS_HARNESS_H

#include "psn.h"

#include "contract.h"

typedef struct {
    const char *input;
    size_t length;
    size_t rule;
    psn_Options options;
    uint32_t seed;
} Case;

// Events that own their messages, and whose text points into the case's input.
typedef struct {
    psn_Event *events;
    size_t count, capacity;
    psn_Status status;
} Recording;

// Hands out the input in pieces of random size.
typedef struct {
    const Case *subject;
    size_t largest_piece;
    size_t failure; // The offset at which reading fails.
    uint32_t seed;
    size_t offset;
    bool has_ended;

    // May be NULL. By offset: how many events were out when it was asked for, plus 1.
    size_t *progress;
    const Recording *recording;
} Reader;

typedef enum {
    PULL_NEXT,
    PULL_BATCH,
    PULL_MIXED,
    PULL_COUNT
} Pull;

uint32_t random_below(uint32_t *seed, uint32_t limit);
Reader reader_new(const Case *subject, size_t largest_piece);
int reader_read(void *reader, char *out, int max);

size_t rule_count(void);
void recording_add(Recording *recording, const Case *subject, psn_Event event);
void recording_free(Recording *recording);
bool is_same_event(const psn_Event *one, const psn_Event *other);

// Each reads from the string if `reader` is NULL. With no parser, a recording has no events.
Recording record_reference(const Case *subject, Reader *reader);
Recording record(const Case *subject, Reader *reader, Pull pull);

// Sets limits, and tokens to drop, from a number. 0 leaves the defaults.
void choose_options(psn_Options *options, uint32_t number);

void examine_ways(const Case *subject);
void examine_faults(const Case *subject);

#endif
