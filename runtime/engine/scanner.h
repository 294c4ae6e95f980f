// Finds the longest token at an offset, by the tables of the DFA.
#ifndef PSN_ENGINE_SCANNER_H_INCLUDED
#define PSN_ENGINE_SCANNER_H_INCLUDED

#include "codes.h"
#include "dead_ends.h"
#include "reader.h"

// A lex failure has the kind `token_count`, which no state takes, and may have a cause. A token
// with a cause is only the opener of an irregular one.
typedef struct {
    uint32_t kind, cause;
    uint64_t end;
} Match;

typedef struct {
    const Tables *tables;
    Reader reader;
    DeadEnds dead_ends;
    // The latest scan: whether it waits for input, and whether it does so behind a fence.
    bool is_waiting, is_fenced;
    uint64_t start;
    uint32_t state;
    uint64_t offset;
    uint32_t accepted_state;
    uint64_t accepted_end;
    // @if interpreter
    uint64_t scanned_bytes;
    // @end
} Scanner;

static uint32_t class_of(const Tables *tables, Codepoint codepoint) {
    if (codepoint.size == 0) {
        return tables->class_count - 1;
    }
    if (codepoint.value < 0x80) {
        return tables->ascii_class[codepoint.value];
    }
    uint32_t low = 0;
    uint32_t high = tables->range_count;
    while (high - low > 1) {
        uint32_t middle = low + (high - low) / 2;
        if (tables->range_start[middle] <= codepoint.value) {
            low = middle;
        } else {
            high = middle;
        }
    }
    return tables->range_class[low];
}

static uint32_t next_scan_state(const Tables *tables, uint32_t state, Codepoint codepoint) {
    return tables->scan_next[state * tables->class_count + class_of(tables, codepoint)];
}

// The token that a state accepts, or 0. Fast paths are not told of those that need the engine.
static inline uint32_t accepted_kind(const Tables *tables, uint32_t state) {
    // @if engine_tokens
    if (tables->scan_engine_token[state] != 0) {
        return tables->scan_engine_token[state];
    }
    // @end
    return tables->scan_accept[state];
}

// The inner loop: passes ASCII that is at hand, short of a byte on which the scan dies, and of one
// after which it must look for a dead end.
static void scanner_pass_ascii(Scanner *scanner) {
    const Tables *tables = scanner->tables;
    uint32_t state = scanner->state;
    uint64_t offset = scanner->offset;
    uint64_t end = reader_readable_end(&scanner->reader);
    if (offset < scanner->dead_ends.horizon) {
        end = LEAST(end, offset - offset % DEAD_END_STRIDE + DEAD_END_STRIDE - 1);
    }
    while (offset < end) {
        uint32_t octet = input_byte(&scanner->reader.input, offset);
        if (octet >= 0x80) {
            break;
        }
        uint32_t next = tables->scan_next[state * tables->class_count + tables->ascii_class[octet]];
        if (next == 0) {
            break;
        }
        state = next;
        offset++;
        if (accepted_kind(tables, state) != 0) {
            scanner->accepted_state = state;
            scanner->accepted_end = offset;
        }
    }
    scanner->state = state;
    scanner->offset = offset;
}

// Why the scan died on this codepoint.
static uint32_t scanner_cause_of_failure(const Scanner *scanner, Codepoint codepoint) {
    const Tables *tables = scanner->tables;
    uint32_t value = codepoint.value;
    if (codepoint.size == 1 && value >= STRAY_BASE) {
        return (value - STRAY_BASE) * CAUSE_TYPES + CAUSE_STRAY_BYTE;
    }
    uint32_t token = tables->scan_unfinished[scanner->state];
    if (token == 0 || scanner->offset == scanner->start) {
        return CAUSE_UNKNOWN;
    }
    bool ran_out = codepoint.size == 0 || value == LINE_FEED || value == CARRIAGE_RETURN;
    if (ran_out && (tables->token_flags[token] & FLAG_DELIMITED) != 0) {
        return token * CAUSE_TYPES + CAUSE_UNCLOSED;
    }
    return token * CAUSE_TYPES + CAUSE_MALFORMED;
}

// Runs the DFA as far as it goes. Returns why it ended, which matters if nothing was accepted.
static uint32_t scanner_run(Scanner *scanner) {
    const Tables *tables = scanner->tables;
    while (true) {
        scanner_pass_ascii(scanner);
        Codepoint codepoint = {0, 0};
        if (tables->scan_is_last[scanner->state] == 0) {
            codepoint = reader_codepoint_at(&scanner->reader, scanner->offset);
        }
        if (scanner->reader.status != STATUS_OK) {
            return CAUSE_UNKNOWN;
        }
        uint32_t next = next_scan_state(tables, scanner->state, codepoint);
        uint64_t end = scanner->offset + codepoint.size;
        if (accepted_kind(tables, next) != 0) {
            scanner->accepted_state = next;
            scanner->accepted_end = end;
        }
        if (next == 0 || codepoint.size == 0) {
            return scanner_cause_of_failure(scanner, codepoint);
        }
        scanner->state = next;
        scanner->offset = end;
        if (codepoint.size > end % DEAD_END_STRIDE) {
            uint32_t link = dead_ends_find(&scanner->dead_ends, next, end);
            if (link != 0) {
                return scanner->dead_ends.entries.items[link - 1].cause;
            }
        }
    }
}

// Walks once more over the part of the scan that matched nothing.
static void scanner_note_dead_ends(Scanner *scanner, uint32_t cause) {
    uint32_t state = scanner->accepted_state;
    uint64_t offset = scanner->accepted_end;
    dead_ends_prepare(&scanner->dead_ends, scanner->reader.hold, scanner->offset);
    while (offset < scanner->offset && scanner->reader.status == STATUS_OK) {
        Codepoint codepoint = reader_codepoint_at(&scanner->reader, offset);
        state = next_scan_state(scanner->tables, state, codepoint);
        offset += codepoint.size;
        if (codepoint.size > offset % DEAD_END_STRIDE) {
            dead_ends_add(&scanner->dead_ends, state, offset, cause);
        }
    }
}

// @if token_lookahead
// The start of the codepoint that ends at an offset in the token.
static uint64_t scanner_codepoint_before(Scanner *scanner, uint64_t end) {
    uint32_t most = (uint32_t)LEAST(end - scanner->start, 4);
    for (uint32_t size = 2; size < most + 1; size++) {
        uint32_t lead = input_byte(&scanner->reader.input, end - size);
        if (announced_size(lead) == size) {
            Codepoint codepoint = reader_decode(&scanner->reader, end - size, lead);
            if (codepoint.size == size) {
                return end - size;
            }
        }
    }
    return end - 1;
}
// @end

// What the scan has accepted, or else a lex failure of one codepoint.
static Match scanner_outcome(Scanner *scanner, uint32_t cause) {
    const Tables *tables = scanner->tables;
    if (scanner->accepted_end > scanner->start) {
        // @if token_lookahead
        for (uint32_t i = 0; i < tables->scan_back[scanner->accepted_state]; i++) {
            scanner->accepted_end = scanner_codepoint_before(scanner, scanner->accepted_end);
        }
        // @end
        uint32_t kind = accepted_kind(tables, scanner->accepted_state);
        // @if matcher
        if (tables->scan_hands_over[scanner->accepted_state] != 0) {
            Match opener = {kind, CAUSE_UNCLOSED, scanner->accepted_end};
            return opener;
        }
        // @end
        Match token = {kind, CAUSE_UNKNOWN, scanner->accepted_end};
        return token;
    }
    Codepoint first = reader_codepoint_at(&scanner->reader, scanner->start);
    if (first.size == 0) {
        Match none = {KIND_EOF, CAUSE_UNKNOWN, scanner->start};
        return none;
    }
    Match failure = {tables->token_count, cause, scanner->start + first.size};
    return failure;
}

static void scanner_begin(Scanner *scanner, uint32_t state, uint64_t start) {
    scanner->is_fenced = scanner->reader.is_fenced;
    scanner->start = start;
    scanner->state = state;
    scanner->offset = start;
    scanner->accepted_state = scanner->state;
    scanner->accepted_end = start;
}

// After a stop, the match is the end of input.
static Match scanner_scan(Scanner *scanner, uint32_t state, uint64_t start) {
    scanner_begin(scanner, state, start);
    uint32_t cause = scanner_run(scanner);
    scanner->is_waiting = scanner->reader.status == STATUS_NEEDS_INPUT;
    if (scanner->reader.status != STATUS_OK) {
        Match none = {KIND_EOF, CAUSE_UNKNOWN, start};
        return none;
    }
    // @if interpreter
    scanner->scanned_bytes += scanner->offset - start;
    // @end
    bool is_long = scanner->offset > scanner->accepted_end + 2 * DEAD_END_STRIDE;
    if (is_long && !scanner->reader.met_fence) {
        scanner_note_dead_ends(scanner, cause);
    }
    return scanner_outcome(scanner, cause);
}

// Only reads on, as far as the waiting scan needs. The work that wanted the token is then done
// again once, and not once for each piece of it.
static void scanner_resume(Scanner *scanner) {
    bool was_fenced = scanner->reader.is_fenced;
    bool met_fence = scanner->reader.met_fence;
    scanner->reader.is_fenced = scanner->is_fenced;
    scanner_run(scanner);
    scanner->is_waiting = scanner->reader.status == STATUS_NEEDS_INPUT;
    // @if trials
    // That work meets the limit too, and may then close a choice and go on.
    if (scanner->reader.status == STATUS_BUFFER_LIMIT) {
        scanner->reader.status = STATUS_OK;
    }
    // @end
    scanner->reader.is_fenced = was_fenced;
    scanner->reader.met_fence = met_fence;
}

#endif
