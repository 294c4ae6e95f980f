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

// The margin of the token at `start`, whose skips begin at the cursor, where a line does. It is
// UNMEASURED if that would take memory.
ALWAYS_INLINE uint32_t measure_margin(Margins *margins, const uint8_t *cursor,
                                      const uint8_t *start) {
    const uint8_t *blank = start;
    while (blank > cursor && blank[-1] != '\n' && blank[-1] != '\r') {
        blank--;
    }
    uint32_t margin = 0;
    for (; blank < start && (*blank == ' ' || *blank == '\t'); blank++) {
        uint32_t known =
            (*blank == ' ' ? margins->with_space.items : margins->with_tab.items)[margin];
        if (RARELY(known == 0 && !has_room_for_margin(margins))) {
            return UNMEASURED;
        }
        margin = USUALLY(known != 0) ? known : margins_extend(margins, margin, *blank);
    }
    return margin;
}

// Whether the token at `start` has just so many spaces before it in its line, as most have.
ALWAYS_INLINE bool follows_spaces(const uint8_t *cursor, const uint8_t *start, size_t count) {
    const uint32_t spaces = 0x20202020U;
    const uint8_t *blank = start - least_of(count, (size_t)(start - cursor));
    if (blank + count != start || (blank > cursor && blank[-1] != '\n')) {
        return false;
    }
    for (uint32_t word = 0; start - blank >= (ptrdiff_t)sizeof word; blank += sizeof word) {
        memcpy(&word, blank, sizeof word);
        if (word != spaces) {
            return false;
        }
    }
    while (blank < start && *blank == ' ') {
        blank++;
    }
    return blank == start;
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

// The first token of a line, or the INDENT or DEDENT that comes before it. The skips lie between
// the cursor and `start`.
NEVER_INLINE Scanned begin_line(Margins *margins, Token *token, const uint8_t *cursor,
                                const uint8_t *start, Scanned scanned) {
    uint32_t usual = margins->levels.items[token->level].margin;
    if (token->margin == UNMEASURED) {
        MarginNode node = margins->nodes.items[usual];
        bool is_usual = node.is_plain && follows_spaces(cursor, start, node.columns);
        token->margin = is_usual ? usual : measure_margin(margins, cursor, start);
    }
    if (token->margin != usual) {
        scanned.end = start;
        scanned.kind = token->margin == UNMEASURED
                           ? grammar_tables.token_count
                           : kind_towards(margins, token->level, token->margin);
    }
    return scanned;
}

// What comes in the place of the end of input, while lines or levels are open.
static uint32_t kind_at_end(const Margins *margins, const Token *token) {
    if (token->context >= CONTEXT_STRIDE || margins->levels.items[token->level].is_silent) {
        return grammar_tables.token_count;
    }
    if (token->context >= FIRST_CONTEXT_IN_LINE) {
        return grammar_tables.layout_tokens[LAYOUT_NEWLINE];
    }
    return token->level != 0 ? grammar_tables.layout_tokens[LAYOUT_DEDENT] : (uint32_t)KIND_EOF;
}

// What comes next at the cursor, where a scan has found this. `token` is as the one before left it.
ALWAYS_INLINE Scanned heed_layout(Margins *margins, const Window *window, Token *token,
                                  Scanned scanned, const psn_CompactEvent *skips) {
    if (token->context < FIRST_CONTEXT_IN_LINE && !is_unknown(scanned.kind)) {
        uint32_t start = scanned.skip_count > 0 ? skips[scanned.skip_count - 1].end_ : token->end;
        return begin_line(margins, token, address_of(window, token->end), address_of(window, start),
                          scanned);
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
