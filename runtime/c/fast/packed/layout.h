// `@layout` on the fast path. It leaves every fault of indentation to the engine.
#ifndef PSN_FAST_PACKED_LAYOUT_H_INCLUDED
#define PSN_FAST_PACKED_LAYOUT_H_INCLUDED

#include "../scan/scanner.h"

#define UNMEASURED UINT32_MAX

enum {
    SPARE_MARGINS = 64
};

static bool reserve_margins(Margins *margins) {
    return HAS_ROOM(margins->nodes, SPARE_MARGINS) && HAS_ROOM(margins->levels, SPARE_MARGINS) &&
           HAS_ROOM(margins->with_space, SPARE_MARGINS) &&
           HAS_ROOM(margins->with_tab, SPARE_MARGINS) &&
           HAS_ROOM(margins->latest_level, SPARE_MARGINS);
}

ALWAYS_INLINE bool has_room_for_margin(const Margins *margins) {
    size_t room = least_of(margins->with_space.capacity, margins->with_tab.capacity);
    room = least_of(room, least_of(margins->latest_level.capacity, margins->nodes.capacity));
    return margins->nodes.count < room;
}

// The margin with the blanks from `blank` on. It is UNMEASURED if that would take memory.
ALWAYS_INLINE uint32_t extend_margin(Margins *margins, uint32_t margin, const uint8_t *blank,
                                     const uint8_t *end) {
    for (; blank < end && (*blank == ' ' || *blank == '\t'); blank++) {
        uint32_t known =
            (*blank == ' ' ? margins->with_space.items : margins->with_tab.items)[margin];
        if (RARELY(known == 0 && !has_room_for_margin(margins))) {
            return UNMEASURED;
        }
        margin = USUALLY(known != 0) ? known : margins_extend(margins, margin, *blank);
    }
    return margin;
}

// The first of the spaces that come just before `start`, and not before the cursor.
ALWAYS_INLINE const uint8_t *first_of_spaces(const uint8_t *cursor, const uint8_t *start) {
    while (start - cursor >= 4 && memcmp(start - 4, "    ", 4) == 0) {
        start -= 4;
    }
    while (start > cursor && start[-1] == ' ') {
        start--;
    }
    return start;
}

// The margin of the token at `start`, whose skips begin at the cursor, where a line does. Most have
// only spaces, and begin with the margin of an open level.
NEVER_INLINE uint32_t measure_margin(Margins *margins, uint32_t level, const uint8_t *cursor,
                                     const uint8_t *start) {
    const uint8_t *blank = first_of_spaces(cursor, start);
    OpenLevel open = margins->levels.items[level];
    if (USUALLY((blank == cursor || blank[-1] == '\n') &&
                margins->nodes.items[open.margin].is_plain)) {
        while (margins_columns(margins, open.margin) > (size_t)(start - blank)) {
            open = margins->levels.items[open.outer];
        }
        return extend_margin(margins, open.margin, blank + margins_columns(margins, open.margin),
                             start);
    }
    while (blank > cursor && blank[-1] != '\n' && blank[-1] != '\r') {
        blank--;
    }
    return extend_margin(margins, 0, blank, start);
}

// INDENT or DEDENT, for a margin that is not the level's own; or else a lex failure.
static uint32_t kind_towards(const Margins *margins, uint32_t level, uint32_t margin) {
    OpenLevel open = margins->levels.items[level];
    if (margins_columns(margins, margin) > margins_columns(margins, open.margin)) {
        bool has_room = margins->levels.count < margins->levels.capacity;
        return has_room && margins_begins_with(margins, margin, open.margin)
                   ? grammar_tables.layout_tokens[LAYOUT_INDENT]
                   : grammar_tables.token_count;
    }
    while (!open.is_silent &&
           margins_columns(margins, open.margin) > margins_columns(margins, margin)) {
        open = margins->levels.items[open.outer];
    }
    return open.margin == margin ? grammar_tables.layout_tokens[LAYOUT_DEDENT]
                                 : grammar_tables.token_count;
}

// The first token of a line, or the INDENT or DEDENT that comes before it.
ALWAYS_INLINE Scanned begin_line(Margins *margins, const Window *window, Token *token,
                                 Scanned scanned, uint32_t offset) {
    const uint8_t *cursor = address_of(window, token->end);
    const uint8_t *start = address_of(window, offset);
    if (token->margin == UNMEASURED) {
        token->margin = measure_margin(margins, token->level, cursor, start);
    }
    if (token->margin != margins->levels.items[token->level].margin) {
        scanned.end = start;
        scanned.kind = token->margin == UNMEASURED
                           ? grammar_tables.token_count
                           : kind_towards(margins, token->level, token->margin);
    }
    return scanned;
}

// What comes in the place of the end of input, while lines or levels are open.
static uint32_t kind_at_end(const Margins *margins, uint32_t context, uint32_t level) {
    if (context >= CONTEXT_STRIDE || margins->levels.items[level].is_silent) {
        return grammar_tables.token_count;
    }
    if (context >= FIRST_CONTEXT_IN_LINE) {
        return grammar_tables.layout_tokens[LAYOUT_NEWLINE];
    }
    return level != 0 ? grammar_tables.layout_tokens[LAYOUT_DEDENT] : (uint32_t)KIND_EOF;
}

ALWAYS_INLINE bool may_concern_layout(uint32_t context, uint32_t kind) {
    return context < FIRST_CONTEXT_IN_LINE || kind == KIND_EOF ||
           kind == grammar_tables.layout_tokens[LAYOUT_NEWLINE];
}

// What comes next at the cursor, where a scan has found this at an offset. `token` is as the one
// before left it.
ALWAYS_INLINE Scanned heed_layout(Margins *margins, const Window *window, Token *token,
                                  Scanned scanned, uint32_t offset) {
    if (RARELY(scanned.kind == KIND_EOF)) {
        scanned.kind = kind_at_end(margins, token->context, token->level);
        return scanned;
    }
    if (token->context < FIRST_CONTEXT_IN_LINE && !is_unknown(scanned.kind)) {
        return begin_line(margins, window, token, scanned, offset);
    }
    if (scanned.kind == grammar_tables.layout_tokens[LAYOUT_NEWLINE] && scanned.end[-1] != '\n') {
        scanned.kind = grammar_tables.token_count;
    }
    return scanned;
}

// The token is a NEWLINE, an INDENT or a DEDENT.
ALWAYS_INLINE void pass_layout_token(Margins *margins, Token *token) {
    if (token->kind == grammar_tables.layout_tokens[LAYOUT_NEWLINE]) {
        token->margin = UNMEASURED;
    } else if (token->kind == grammar_tables.layout_tokens[LAYOUT_INDENT]) {
        token->level = margins_add_level(margins, token->level, token->margin, false);
    } else {
        token->level = margins->levels.items[token->level].outer;
    }
}

// Whether a Token can say all that the engine knows.
static bool is_layout_plain(const LayoutState *layout) {
    Indentation line = layout->settled;
    bool is_plain = line.phase == LINE_JUDGED || (line.phase == LINE_OPEN && line.margin == 0);
    return is_plain && line.excused == 0 && !line.is_shaken;
}

static void lend_layout(const LayoutState *layout, Token *token) {
    token->level = layout->settled.level;
    token->margin = layout->settled.phase == LINE_OPEN ? UNMEASURED : layout->settled.margin;
}

static void take_back_layout(LayoutState *layout, const Token *token) {
    Indentation open = {token->level, 0, LINE_OPEN, 0, 0, false};
    Indentation judged = {token->level, token->margin, LINE_JUDGED, 0, 0, false};
    layout->settled = token->margin == UNMEASURED ? open : judged;
}

#endif
