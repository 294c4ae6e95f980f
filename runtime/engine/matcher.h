// Matches a token that reaches itself or has a capture. It follows all ways through the token's
// nondeterministic automaton at once, in the order of their rank, so it passes each byte once.
#ifndef PSN_ENGINE_MATCHER_H_INCLUDED
#define PSN_ENGINE_MATCHER_H_INCLUDED

#include "codes.h"
#include "reader.h"

// Of the ways that are open at one place, those of the highest rank are followed.
enum {
    MAX_WAYS = 256,
};

// All positions here count from the token's start.
typedef struct {
    uint32_t start, end;
} CaptureSpan;

typedef struct {
    uint32_t node, position;
    // The innermost inner use that it is in, plus 1.
    uint32_t inner_use;
    CaptureSpan capture;
    // Whether it has passed a NODE_YIELD, and whether a NODE_INNER at this position.
    bool yields, is_entering;
} TokenWay;

typedef struct {
    uint32_t return_node, outer, depth;
    // The one before it that has the same outer one, plus 1.
    uint32_t sibling;
} InnerUse;

typedef struct {
    TokenWay way;
    // The index of an earlier visit to the same node, plus 1.
    uint32_t previous;
} NodeVisit;

// A way through what is looked ahead for. A guarded one ends if one above it on the stack succeeds.
typedef struct {
    TokenWay way;
    bool is_guarded;
} TokenProbe;

typedef struct {
    const Tables *tables;
    uint32_t max_depth;
    uint64_t start;
    // The bytes that the mode keeps.
    Numbers kept;
    // Highest rank first: the open ways, and those after the step that is under way.
    ARRAY_OF(TokenWay) ways;
    ARRAY_OF(TokenWay) next_ways;
    ARRAY_OF(InnerUse) inner_uses;
    // By a way's `inner_use`: the latest one directly in that, plus 1.
    Numbers latest_inner;
    // Of that step: the ways to follow, last first; where they have been; and by node, the index of
    // its latest visit, which counts only if that is a visit to the node.
    ARRAY_OF(TokenWay) pending;
    ARRAY_OF(NodeVisit) visits;
    Numbers latest_visit;
    ARRAY_OF(TokenProbe) probes;
    // Whether a way of higher rank has matched, or committed.
    bool is_outranked, is_cut_off;
    // The longest match, or 0, and its capture.
    uint32_t length;
    CaptureSpan capture;
    // How far any way got, and whether one met the end of the input.
    uint32_t reach;
    bool ran_out;
} Matcher;

static bool set_holds(const Tables *tables, uint32_t members, Codepoint codepoint) {
    uint32_t low = tables->set_starts[members];
    uint32_t high = tables->set_starts[members + 1];
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        if (tables->set_bounds[middle] <= codepoint.value) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return codepoint.size > 0 && low % 2 == 1;
}

static TokenWay way_to(TokenWay way, uint32_t node) {
    TokenWay moved = {node, way.position, way.inner_use, way.capture, way.yields, way.is_entering};
    return moved;
}

static TokenWay way_in(TokenWay way, uint32_t node, uint32_t inner_use) {
    TokenWay moved = {node, way.position, inner_use, way.capture, way.yields, way.is_entering};
    return moved;
}

static TokenWay way_past(TokenWay way, uint32_t node, uint32_t size) {
    TokenWay moved = {node, way.position + size, way.inner_use, way.capture, way.yields, false};
    return moved;
}

static uint32_t matcher_same_length(const Matcher *matcher, TokenWay way) {
    if (matcher->tables->node_kind[way.node] == NODE_BACKREFERENCE) {
        return way.capture.end - way.capture.start;
    }
    return matcher->kept.count;
}

// Whether the captured bytes come again where the way is.
static bool matcher_sees_same(const Matcher *matcher, Reader *reader, TokenWay way) {
    uint32_t length = matcher_same_length(matcher, way);
    for (uint32_t i = 0; i < length; i++) {
        uint32_t octet = reader_byte_at(reader, matcher->start + way.position + i);
        if (matcher->tables->node_kind[way.node] == NODE_BACKREFERENCE) {
            if (octet != input_byte(&reader->input, matcher->start + way.capture.start + i)) {
                return false;
            }
        } else if (octet != matcher->kept.items[i]) {
            return false;
        }
    }
    return true;
}

// Follows one node of what is looked ahead for, which has no loop and no call.
static void matcher_probe(Matcher *matcher, Reader *reader, TokenWay way) {
    const Tables *tables = matcher->tables;
    uint32_t kind = tables->node_kind[way.node];
    uint32_t other = tables->node_other[way.node];
    uint32_t size = 0;
    bool goes_on = true;
    if (kind == NODE_TAKE) {
        Codepoint codepoint = reader_codepoint_at(reader, matcher->start + way.position);
        goes_on = set_holds(tables, other, codepoint);
        size = codepoint.size;
    } else if (kind == NODE_BACKREFERENCE || kind == NODE_KEPT_BACKREFERENCE) {
        goes_on = matcher_sees_same(matcher, reader, way);
        size = matcher_same_length(matcher, way);
    }
    if (goes_on) {
        TokenProbe next = {way_past(way, tables->node_next[way.node], size),
                           kind == NODE_NOT_AHEAD};
        PUSH(matcher->probes, next);
    }
    if (kind == NODE_SPLIT || kind == NODE_NOT_AHEAD) {
        TokenProbe branch = {way_to(way, other), false};
        PUSH(matcher->probes, branch);
    }
}

// Whether a NODE_END can be reached.
static bool matcher_sees(Matcher *matcher, Reader *reader, TokenWay first) {
    TokenProbe start = {first, false};
    CLEAR(matcher->probes);
    PUSH(matcher->probes, start);
    while (matcher->probes.count > 0) {
        TokenWay way = LAST(matcher->probes).way;
        DROP_LAST(matcher->probes);
        if (matcher->tables->node_kind[way.node] != NODE_END) {
            matcher_probe(matcher, reader, way);
            continue;
        }
        while (matcher->probes.count > 0 && !LAST(matcher->probes).is_guarded) {
            DROP_LAST(matcher->probes);
        }
        if (matcher->probes.count == 0) {
            return true;
        }
        DROP_LAST(matcher->probes);
    }
    return false;
}

// Of ways that have come to the same place, only the first counts.
static bool matcher_visit(Matcher *matcher, TokenWay way) {
    uint32_t first = matcher->latest_visit.items[way.node] + 1;
    if (first > matcher->visits.count || matcher->visits.items[first - 1].way.node != way.node) {
        first = 0;
    }
    uint32_t link = first;
    while (link != 0) {
        NodeVisit earlier = matcher->visits.items[link - 1];
        bool has_same_capture = earlier.way.capture.start == way.capture.start &&
                                earlier.way.capture.end == way.capture.end;
        if (has_same_capture && earlier.way.inner_use == way.inner_use) {
            return false;
        }
        link = earlier.previous;
    }
    NodeVisit visit = {way, first};
    matcher->latest_visit.items[way.node] = matcher->visits.count;
    PUSH(matcher->visits, visit);
    return true;
}

static void matcher_keep(Matcher *matcher, TokenWay way) {
    if (!(way.yields && matcher->is_outranked) && matcher->next_ways.count < MAX_WAYS) {
        PUSH(matcher->next_ways, way);
    }
}

// The way goes on after so many bytes.
static void matcher_move_on(Matcher *matcher, TokenWay way, uint32_t size) {
    uint32_t next = matcher->tables->node_next[way.node];
    TokenWay moved = {next,        way.position + size, way.inner_use,
                      way.capture, way.yields,          way.is_entering};
    if (size == 0) {
        PUSH(matcher->pending, moved);
    } else {
        matcher_keep(matcher, moved);
    }
}

static void matcher_take(Matcher *matcher, Reader *reader, TokenWay way) {
    Codepoint codepoint = reader_codepoint_at(reader, matcher->start + way.position);
    if (set_holds(matcher->tables, matcher->tables->node_other[way.node], codepoint)) {
        matcher_move_on(matcher, way, codepoint.size);
    } else if (codepoint.size == 0 && reader->status == STATUS_OK) {
        matcher->ran_out = true;
    }
}

// Equal stacks of inner uses are one, so that ways which differ in nothing else merge.
static void matcher_call(Matcher *matcher, Reader *reader, TokenWay way) {
    const Tables *tables = matcher->tables;
    uint32_t depth = 1;
    if (way.inner_use != 0) {
        depth += matcher->inner_uses.items[way.inner_use - 1].depth;
    }
    if (depth > matcher->max_depth) {
        reader_stop(reader, STATUS_DEPTH_LIMIT);
    }
    uint32_t return_node = tables->node_next[way.node];
    uint32_t latest = matcher->latest_inner.items[way.inner_use];
    uint32_t link = latest;
    while (link != 0 && matcher->inner_uses.items[link - 1].return_node != return_node) {
        link = matcher->inner_uses.items[link - 1].sibling;
    }
    if (link == 0) {
        InnerUse inner = {return_node, way.inner_use, depth, latest};
        PUSH(matcher->inner_uses, inner);
        PUSH(matcher->latest_inner, 0);
        link = matcher->inner_uses.count;
        matcher->latest_inner.items[way.inner_use] = link;
    }
    PUSH(matcher->pending, way_in(way, tables->node_other[way.node], link));
}

// Follows a node that only notes something in the way.
static void matcher_mark(Matcher *matcher, TokenWay way, uint32_t kind) {
    uint32_t start = way.capture.start;
    uint32_t end = way.capture.end;
    if (kind == NODE_CAPTURE) {
        start = way.position;
    }
    if (kind == NODE_CAPTURE || kind == NODE_CAPTURED) {
        end = way.position;
    }
    CaptureSpan capture = {start, end};
    bool yields = way.yields || kind == NODE_YIELD;
    bool is_entering = way.is_entering || kind == NODE_INNER;
    uint32_t next = matcher->tables->node_next[way.node];
    TokenWay marked = {next, way.position, way.inner_use, capture, yields, is_entering};
    PUSH(matcher->pending, marked);
}

static void matcher_finish(Matcher *matcher, TokenWay way) {
    if (way.position > matcher->length) {
        matcher->length = way.position;
        matcher->capture = way.capture;
    }
    matcher->is_outranked = true;
}

// Returns whether an inner use begins here.
static bool matcher_follow_node(Matcher *matcher, Reader *reader, TokenWay way) {
    uint32_t kind = matcher->tables->node_kind[way.node];
    uint32_t other = matcher->tables->node_other[way.node];
    if (kind == NODE_TAKE) {
        matcher_take(matcher, reader, way);
    } else if (kind == NODE_SPLIT || kind == NODE_ROUND_END) {
        PUSH(matcher->pending, way_to(way, other));
        matcher_move_on(matcher, way, 0);
    } else if (kind == NODE_NOT_AHEAD || kind == NODE_INNER) {
        if (matcher_sees(matcher, reader, way_to(way, other)) == (kind == NODE_INNER)) {
            matcher_mark(matcher, way, kind);
            return kind == NODE_INNER;
        }
    } else if (kind == NODE_BACKREFERENCE || kind == NODE_KEPT_BACKREFERENCE) {
        if (matcher_sees_same(matcher, reader, way)) {
            matcher_move_on(matcher, way, matcher_same_length(matcher, way));
        }
    } else if (kind == NODE_CALL) {
        matcher_call(matcher, reader, way);
    } else if (kind == NODE_RETURN) {
        InnerUse inner = matcher->inner_uses.items[way.inner_use - 1];
        PUSH(matcher->pending, way_in(way, inner.return_node, inner.outer));
    } else if (kind == NODE_COMMIT) {
        CLEAR(matcher->pending);
        matcher->is_cut_off = true;
        matcher_move_on(matcher, way, 0);
    } else if (kind == NODE_END) {
        matcher_finish(matcher, way);
    } else {
        matcher_mark(matcher, way, kind);
    }
    return false;
}

// Where an inner use can begin, it does: the other ways from the same one end.
static void matcher_follow(Matcher *matcher, Reader *reader, TokenWay origin) {
    uint32_t first = matcher->next_ways.count;
    bool enters = false;
    CLEAR(matcher->pending);
    PUSH(matcher->pending, way_past(origin, origin.node, 0));
    while (matcher->pending.count > 0 && reader->status == STATUS_OK) {
        TokenWay way = LAST(matcher->pending);
        DROP_LAST(matcher->pending);
        if (matcher_visit(matcher, way) && reader->status == STATUS_OK) {
            enters = matcher_follow_node(matcher, reader, way) || enters;
        }
    }
    uint32_t end = first;
    for (uint32_t i = first; i < matcher->next_ways.count; i++) {
        TokenWay way = matcher->next_ways.items[i];
        if (way.is_entering || !enters) {
            matcher->next_ways.items[end] = way;
            end++;
        }
    }
    TRUNCATE(matcher->next_ways, end);
}

// Moves on the ways that are furthest behind. A step that must wait for input is done again.
static void matcher_step(Matcher *matcher, Reader *reader) {
    uint32_t position = matcher->ways.items[0].position;
    for (uint32_t i = 1; i < matcher->ways.count; i++) {
        position = LEAST(position, matcher->ways.items[i].position);
    }
    matcher->reach = position;
    matcher->is_outranked = false;
    matcher->is_cut_off = false;
    CLEAR(matcher->next_ways);
    CLEAR(matcher->visits);
    for (uint32_t i = 0; i < matcher->ways.count; i++) {
        if (matcher->is_cut_off) {
            break;
        }
        TokenWay way = matcher->ways.items[i];
        if (way.position > position) {
            matcher_keep(matcher, way);
        } else {
            matcher_follow(matcher, reader, way);
        }
    }
    if (reader->status == STATUS_OK) {
        CLEAR(matcher->ways);
        for (uint32_t i = 0; i < matcher->next_ways.count; i++) {
            PUSH(matcher->ways, matcher->next_ways.items[i]);
        }
    }
}

static void matcher_begin(Matcher *matcher, uint32_t kind, uint64_t start) {
    const Tables *tables = matcher->tables;
    for (uint32_t i = matcher->latest_visit.count; i < tables->token_nodes[kind + 1]; i++) {
        PUSH(matcher->latest_visit, 0);
    }
    CaptureSpan none = {0, 0};
    uint32_t end = tables->token_nodes[kind + 1];
    TokenWay first = {end - 1, 0, 0, none, false, false};
    CLEAR(matcher->ways);
    CLEAR(matcher->inner_uses);
    CLEAR(matcher->latest_inner);
    PUSH(matcher->latest_inner, 0);
    PUSH(matcher->ways, first);
    matcher->start = start;
    matcher->length = 0;
    matcher->reach = 0;
    matcher->ran_out = false;
}

// Goes on until no way is left, or the reader stops.
static void matcher_run(Matcher *matcher, Reader *reader) {
    while (matcher->ways.count > 0 && reader->status == STATUS_OK) {
        matcher_step(matcher, reader);
    }
}

#endif
