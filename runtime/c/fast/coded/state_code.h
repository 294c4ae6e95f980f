// The words that coded states are written in, with the locals of run_coded_states.
#ifndef PSN_FAST_CODED_STATE_CODE_H_INCLUDED
#define PSN_FAST_CODED_STATE_CODE_H_INCLUDED

#include "../scan/scan_code.h"
#include "fast_path.h"
// @if peeks
#include "peeking.h"
// @end

// In the local `state`: the fast path has the place to go back to.
#define PLACE_IS_SAVED UINT32_MAX

#define CHECK_ROOM() UNUSUAL_IF(out >= out_limit)

// A token's skips follow its Exits. A state in which no Exit can come writes the skips as it finds
// them, and changes nothing else until it has the token. Any other state first saves its place,
// and holds the skips back.
#define WRITING_STATE(number)                                                                      \
    state = (number);                                                                              \
    CHECK_ROOM()

#define HOLDING_STATE(number)                                                                      \
    save_place(fast, number, top, out, node);                                                      \
    state = PLACE_IS_SAVED;                                                                        \
    skip_count = 0;                                                                                \
    CHECK_ROOM()

// @if scanners
#define SCAN()                                                                                     \
    {                                                                                              \
        Scanned lexeme =                                                                           \
            scan_lexeme(&fast->window, cursor, make_mode(mode, 0), fast->skips[0], 0);             \
        cursor = lexeme.end;                                                                       \
        kind = lexeme.kind;                                                                        \
        skip_count = lexeme.skip_count;                                                            \
    }
// @end

#define HOLD_SKIP(kind)                                                                            \
    put_event(&fast->skips[0][skip_count++], PSN_EV_TOKEN, kind, 0, offset_of(cursor, origin));    \
    UNUSUAL_IF(skip_count == MAX_SKIPS)

// @if peeks
#define PEEK_FIRST()                                                                               \
    peek = start_peeking(cursor, kind, mode);                                                      \
    PEEK_NEXT()
#define PEEK_NEXT() UNUSUAL_IF(!peek_further(fast, &peek))
// @end

#define SKIPS() out = put_skips(out, fast, skip_count);
#define TOKEN(kind, label) put_event(out++, PSN_EV_TOKEN, kind, label, offset_of(cursor, origin));
#define ENTER(rule, label) put_mark(out++, PSN_EV_ENTER, rule, label);
#define EXIT(rule, label) put_mark(out++, PSN_EV_EXIT, rule, label);
// @if left
#define ENTER_LEFT(rule, label)                                                                    \
    *node++ = (uint32_t)(out - fast->events);                                                      \
    ENTER(rule, label)
// @if named_left
#define EXIT_LEFT(rule, label) EXIT(fast->events[*--node].kind, label)
// @else
#define EXIT_LEFT(rule, label) EXIT(rule, label) node--;
// @end

#define WRAP(rule, label) out = wrap_events(fast, node[-1], out, rule, label);
#define CHECK_EXIT_LEFT() UNUSUAL_IF(!may_exit_left(fast->output, node))
// @end

#define PUSH_FRAME(number) *top++ = (number);
#define POP_FRAME() (USUALLY(top > fast->stack) ? *--top : (uint32_t)STATE_END)

// With no token scanned, a return is final: the popped state is the one to go back to.
#define POP_STATE() (state = POP_FRAME())

// @if modes
#define CHECK_MODE(number) UNUSUAL_IF(mode != (number))
#define PUSH_MODE(number) *fast->modes_top++ = mode = (number);
#define POP_MODES(count)                                                                           \
    pop_modes(fast, count);                                                                        \
    mode = mode_under(fast, 0);
// @end

ALWAYS_INLINE void save_place(FastPath *fast, uint32_t state, uint32_t *top, psn_CompactEvent *out,
                              uint32_t *node) {
    fast->place.state = state;
    fast->place.top = top;
    fast->place.out = out;
    fast->place.node = node;
}

// Takes back the skips that were written since the latest token, but no event before `first`.
ALWAYS_INLINE psn_CompactEvent *before_skips(psn_CompactEvent *out, const psn_CompactEvent *first) {
    while (out > first && out[-1].tag == PSN_EV_TOKEN &&
           (grammar_tables.token_flags[out[-1].kind] & FLAG_SKIP)) {
        out--;
    }
    return out;
}

#endif
