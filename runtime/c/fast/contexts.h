// `@after` and `@layout` on the fast path. It leaves every fault of indentation to the engine.
#ifndef PSN_FAST_CONTEXTS_H_INCLUDED
#define PSN_FAST_CONTEXTS_H_INCLUDED

#include "scanner.h"

// @if layout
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

// The first token of a line, or the INDENT or DEDENT that comes before it.
NEVER_INLINE Scanned begin_line(const FastPath *fast, LexerPlace *lexer, const uint8_t *cursor,
                                Scanned token, const psn_CompactEvent *skips) {
    const uint8_t *start = cursor;
    if (token.skip_count > 0) {
        start += skips[token.skip_count - 1].end_ - offset_of(cursor, fast->window.origin);
    }
    uint32_t margin = lexer->margin;
    uint32_t usual = fast->margins->levels.items[lexer->level].margin;
    if (margin == UNMEASURED) {
        MarginNode node = fast->margins->nodes.items[usual];
        bool is_usual = node.is_plain && follows_spaces(cursor, start, node.columns);
        margin = is_usual ? usual : measure_margin(fast->margins, cursor, start);
    }
    if (margin != usual) {
        token.end = start;
        token.kind = margin == UNMEASURED ? grammar_tables.token_count
                                          : kind_towards(fast->margins, lexer->level, margin);
    }
    lexer->margin = is_unknown(token.kind) ? lexer->margin : margin;
    return token;
}

ALWAYS_INLINE void pass_layout_token(const FastPath *fast, LexerPlace *lexer, uint32_t kind) {
    if (kind == grammar_tables.layout_tokens[LAYOUT_NEWLINE]) {
        lexer->margin = UNMEASURED;
    } else if (kind == grammar_tables.layout_tokens[LAYOUT_INDENT]) {
        lexer->level = margins_add_level(fast->margins, lexer->level, lexer->margin, false);
    } else {
        lexer->level = fast->margins->levels.items[lexer->level].outer;
    }
}
// @end

// What comes next at the cursor, where a scan has found this token.
ALWAYS_INLINE Scanned heed_layout(const FastPath *fast, LexerPlace *lexer, const uint8_t *cursor,
                                  Scanned token, const psn_CompactEvent *skips) {
    (void)fast, (void)lexer, (void)cursor, (void)skips;
    // @if layout
    if (lexer->context < FIRST_CONTEXT_IN_LINE && !is_unknown(token.kind)) {
        return begin_line(fast, lexer, cursor, token, skips);
    }
    if (token.kind == grammar_tables.layout_tokens[LAYOUT_NEWLINE] && token.end[-1] != '\n') {
        token.kind = grammar_tables.token_count;
    }
    // @end
    return token;
}

ALWAYS_INLINE LexerPlace pass_token(const FastPath *fast, LexerPlace lexer, uint32_t kind) {
    (void)fast;
    lexer.context = context_after(&grammar_tables, lexer.context, kind);
    // @if layout
    if (lexer.context < FIRST_CONTEXT_IN_LINE) {
        pass_layout_token(fast, &lexer, kind);
    }
    // @end
    return lexer;
}

// Whether a LexerPlace can say all that the engine knows.
static bool is_lexer_plain(const Lookahead *lookahead) {
    (void)lookahead;
    // @if layout
    Indentation line = lookahead->layout.settled;
    bool is_plain = line.phase == LINE_JUDGED || (line.phase == LINE_OPEN && line.margin == 0);
    return is_plain && line.excused == 0 && !line.is_shaken;
    // @else
    return true;
    // @end
}

static void lend_lexer(Lookahead *lookahead, FastPath *fast) {
    fast->place.lexer.context = lookahead->context;
    // @if layout
    Indentation line = lookahead->layout.settled;
    fast->margins = &lookahead->layout.margins;
    fast->place.lexer.level = line.level;
    fast->place.lexer.margin = line.phase == LINE_OPEN ? UNMEASURED : line.margin;
    // @end
}

static void take_back_lexer(Lookahead *lookahead, LexerPlace lexer) {
    lookahead->context = lexer.context;
    // @if layout
    Indentation open = {lexer.level, 0, LINE_OPEN, 0, 0, false};
    Indentation judged = {lexer.level, lexer.margin, LINE_JUDGED, 0, 0, false};
    lookahead->layout.settled = lexer.margin == UNMEASURED ? open : judged;
    // @end
}

#endif
