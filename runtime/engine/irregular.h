// Finds the token at a place where an irregular one may stand: the matcher tries each of those, a
// DFA of the mode's other tokens scans, and the longest match wins.
#ifndef PSN_ENGINE_IRREGULAR_H_INCLUDED
#define PSN_ENGINE_IRREGULAR_H_INCLUDED

#include "matcher.h"
#include "scanner.h"
#include "traits.h"

// In bytes. An irregular token that fails further than this past the best match is a lex failure,
// as is one that the input ends in. So no stretch is matched again and again.
enum {
    MAX_FALLBACK = 256,
};

typedef struct {
    const Tables *tables;
    Matcher matcher;
    // The latest search, which is taken up again if it is asked for once more: its mode, plus 1,
    // and the index in `irregular_tokens` that it has come to.
    uint32_t mode, index;
    bool is_fenced;
    // Its longest match, with that one's capture, and its furthest failure.
    Match best;
    CaptureSpan capture;
    Match failure;
} Irregular;

static bool needs_matcher(const Tables *tables, Match found) {
    return found.cause != CAUSE_UNKNOWN && found.kind != tables->token_count;
}

static void irregular_begin(Irregular *irregular, uint32_t mode, uint64_t start) {
    const Tables *tables = irregular->tables;
    Match none = {tables->token_count, CAUSE_UNKNOWN, start};
    irregular->mode = mode + 1;
    irregular->index = tables->mode_irregulars[mode];
    irregular->best = none;
    irregular->failure = none;
    matcher_begin(&irregular->matcher, tables->irregular_tokens[irregular->index], start);
}

// The matcher has ended.
static void irregular_note(Irregular *irregular, uint32_t kind) {
    uint64_t start = irregular->matcher.start;
    if (start + irregular->matcher.length > irregular->best.end) {
        Match longer = {kind, CAUSE_UNKNOWN, start + irregular->matcher.length};
        irregular->best = longer;
        irregular->capture = irregular->matcher.capture;
    }
    uint64_t reach = start + irregular->matcher.reach;
    if (irregular->matcher.length == 0 && reach > irregular->failure.end) {
        uint32_t cause = kind * CAUSE_TYPES + CAUSE_MALFORMED;
        if (irregular->matcher.ran_out) {
            cause = kind * CAUSE_TYPES + CAUSE_UNCLOSED;
        }
        Match further = {irregular->tables->token_count, cause, reach};
        irregular->failure = further;
    }
}

static void irregular_try_all(Irregular *irregular, Reader *reader, uint32_t mode) {
    const Tables *tables = irregular->tables;
    uint32_t end = tables->mode_irregulars[mode + 1];
    while (irregular->index < end) {
        matcher_run(&irregular->matcher, reader);
        if (reader->status != STATUS_OK) {
            return;
        }
        irregular_note(irregular, tables->irregular_tokens[irregular->index]);
        irregular->index++;
        if (irregular->index < end) {
            uint64_t start = irregular->matcher.start;
            matcher_begin(&irregular->matcher, tables->irregular_tokens[irregular->index], start);
        }
    }
}

static Match irregular_choose(const Irregular *irregular, Match regular) {
    Match best = irregular->best;
    Match failure = irregular->failure;
    uint32_t no_token = irregular->tables->token_count;
    bool comes_first =
        regular.kind < best.kind || has_trait(irregular->tables, regular.kind, TRAIT_IMPLIED);
    bool is_tied = regular.end == best.end && comes_first;
    if (best.kind == no_token ||
        (regular.kind != no_token && (regular.end > best.end || is_tied))) {
        best = regular;
    }
    bool is_unclosed = failure.cause % CAUSE_TYPES == CAUSE_UNCLOSED;
    bool is_far = failure.end > best.end + MAX_FALLBACK || (failure.end > best.end && is_unclosed);
    if (is_far && !has_trait(irregular->tables, failure.cause / CAUSE_TYPES, TRAIT_GIVES_WAY)) {
        return failure;
    }
    if (best.kind == no_token && failure.end >= best.end) {
        return failure;
    }
    return best;
}

// After a stop, the match is the end of input.
static Match irregular_find(Irregular *irregular, Scanner *scanner, uint32_t mode, uint64_t start) {
    bool is_known = irregular->mode == mode + 1 && irregular->matcher.start == start &&
                    irregular->is_fenced == scanner->reader.is_fenced;
    if (!is_known) {
        irregular->is_fenced = scanner->reader.is_fenced;
        irregular_begin(irregular, mode, start);
    }
    irregular_try_all(irregular, &scanner->reader, mode);
    if (scanner->reader.status != STATUS_OK) {
        Match none = {KIND_EOF, CAUSE_UNKNOWN, start};
        return none;
    }
    // What a fence hides is not the same next time.
    if (irregular->is_fenced) {
        irregular->mode = 0;
    }
    Match regular = scanner_scan(scanner, irregular->tables->mode_regular_start[mode], start);
    return irregular_choose(irregular, regular);
}

#endif
