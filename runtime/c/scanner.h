// Finds the longest token at an offset.
#ifndef PSN_SCANNER_H_INCLUDED
#define PSN_SCANNER_H_INCLUDED

#include "dead_ends.h"
#include "input.h"

// A DFA state, and the offset of the next codepoint.
typedef struct {
    uint32_t state;
    uint64_t offset;
} ScanPoint;

static uint32_t class_of(const psn_Tables *tables, Codepoint codepoint) {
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

static uint32_t scan_step(const psn_Tables *tables, uint32_t state, uint32_t codepoint_class) {
    return tables->scan_next[(size_t)state * tables->class_count + codepoint_class];
}

// Where there may be dead ends, the inner loop stops short of the step that must look for one.
static uint64_t inner_loop_end(const psn_Parser *parser, uint64_t offset) {
    uint64_t end = readable_end(parser);
    uint64_t stride_end = offset | (DEAD_END_STRIDE - 1);
    return offset < parser->dead_ends.horizon && stride_end < end ? stride_end : end;
}

// The inner loop of a scan: the steps over ASCII that is at hand, short of a step that dies.
static void scan_ascii(const psn_Parser *parser, ScanPoint *point, ScanPoint *accepted) {
    const psn_Tables *tables = parser->tables;
    const uint8_t *byte = (const uint8_t *)input_at(parser, point->offset);
    ScanPoint here = *point;
    uint64_t end = inner_loop_end(parser, here.offset);
    for (; here.offset < end && *byte < 0x80; byte++) {
        uint32_t next = scan_step(tables, here.state, tables->ascii_class[*byte]);
        if (next == 0) {
            break;
        }
        here.state = next;
        here.offset++;
        if (tables->scan_accept[next]) {
            *accepted = here;
        }
    }
    *point = here;
}

// Why a scan that began at `start` died at `point`, on this codepoint.
static Cause cause_of_failure(const psn_Tables *tables, uint64_t start, ScanPoint point,
                              Codepoint codepoint) {
    Cause cause = {CAUSE_UNKNOWN, tables->scan_unfinished[point.state]};
    if (codepoint.size == 1 && codepoint.value >= STRAY_BASE) {
        cause.kind = CAUSE_STRAY_BYTE;
        cause.subject = codepoint.value - STRAY_BASE;
    } else if (cause.subject != 0 && point.offset > start) {
        bool ran_out = codepoint.size == 0 || codepoint.value == '\n' || codepoint.value == '\r';
        bool needs_closer = (tables->token_flags[cause.subject] & FLAG_DELIMITED) != 0;
        cause.kind = ran_out && needs_closer ? CAUSE_UNCLOSED : CAUSE_MALFORMED;
    }
    return cause;
}

// Runs the DFA as far as it goes. Returns why it ended, which matters if nothing was accepted.
static Cause run_scan(psn_Parser *parser, ScanPoint *point, ScanPoint *accepted) {
    const psn_Tables *tables = parser->tables;
    uint64_t start = point->offset;
    for (;;) {
        scan_ascii(parser, point, accepted);
        Codepoint codepoint = {0, 0};
        if (!tables->scan_is_last[point->state]) {
            codepoint = codepoint_at(parser, point->offset);
        }
        ScanPoint next = {scan_step(tables, point->state, class_of(tables, codepoint)),
                          point->offset + codepoint.size};
        if (tables->scan_accept[next.state]) {
            *accepted = next;
        }
        if (next.state == 0 || codepoint.size == 0) {
            return cause_of_failure(tables, start, *point, codepoint);
        }
        *point = next;
        if (next.offset % DEAD_END_STRIDE < codepoint.size) {
            const DeadEnd *dead_end = find_dead_end(&parser->dead_ends, next.state, next.offset);
            if (dead_end) {
                return dead_end->cause;
            }
        }
    }
}

// Walks once more over the part of a scan that matched nothing.
static void note_dead_ends(psn_Parser *parser, ScanPoint point, uint64_t end, Cause cause) {
    if (parser->dead_ends.used == 0) {
        parser->dead_ends.expiry = end;
    }
    while (point.offset < end && !is_stopped(parser)) {
        Codepoint codepoint = codepoint_at(parser, point.offset);
        point.state = scan_step(parser->tables, point.state, class_of(parser->tables, codepoint));
        point.offset += codepoint.size;
        if (point.offset % DEAD_END_STRIDE < codepoint.size) {
            add_dead_end(parser, point.state, point.offset, cause);
        }
    }
}

// Gives back the codepoints that an accepting state has read past its token.
static uint64_t token_end(const psn_Parser *parser, uint64_t start, ScanPoint accepted) {
    size_t length = (size_t)(accepted.offset - start);
    for (uint32_t back = parser->tables->scan_back[accepted.state]; back > 0; back--) {
        length -= last_codepoint_size(input_at(parser, start), length);
    }
    return start + length;
}

// A lex failure covers one codepoint. At the end of input, and after a stop, the match is KIND_EOF.
static Match scan_token(psn_Parser *parser, uint32_t mode, uint64_t start) {
    if (parser->dead_ends.used > 0) {
        expire_dead_ends(parser);
    }
    ScanPoint point = {parser->tables->mode_start[mode], start};
    ScanPoint accepted = point;
    Match match = {KIND_EOF, start, run_scan(parser, &point, &accepted)};
    if (point.offset > accepted.offset + 2 * (uint64_t)DEAD_END_STRIDE) {
        note_dead_ends(parser, accepted, point.offset, match.cause);
    }
    if (accepted.offset > start) {
        match.kind = parser->tables->scan_accept[accepted.state];
        match.end = token_end(parser, start, accepted);
    } else {
        match.end += codepoint_at(parser, start).size;
        match.kind = match.end > start ? parser->tables->token_count : (uint32_t)KIND_EOF;
    }
    match.kind = is_stopped(parser) ? (uint32_t)KIND_EOF : match.kind;
    return match;
}

#endif
