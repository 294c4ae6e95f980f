// The tokens ahead of the parser, lexed as they are asked for. Only tokens change the lexer's
// modes, so the lookahead is the same whatever the parser will make of it.
#ifndef PSN_LOOKAHEAD_H_INCLUDED
#define PSN_LOOKAHEAD_H_INCLUDED

#include "scanner.h"

enum {
    MAX_FAILURE_RUN = 4096, // Codepoints. A longer run counts as several tokens.
    KEPT_MATCHES = 256,
    MIN_COMPACTED = 256, // Tokens that are taken before their room is reused.
};

static psn_CompactEvent make_event(int tag, uint32_t kind, uint32_t label, uint64_t end) {
    psn_CompactEvent event = {(uint8_t)tag, (PSN_LABEL_TYPE_)label, (uint16_t)kind, (uint32_t)end};
    return event;
}

static void add_trivia(psn_Parser *parser, int tag, uint32_t kind, uint64_t end) {
    PUSH(parser, parser->lookahead.trivia, make_event(tag, kind, 0, end));
}

static void apply_mode_actions(psn_Parser *parser, Overlay *modes, uint32_t kind) {
    const psn_Tables *tables = parser->tables;
    if (tables->token_flags[kind] & FLAG_MODAL) {
        for (uint32_t i = 0; i < tables->token_pops[kind]; i++) {
            overlay_pop(modes);
        }
        append_numbers(parser, &modes->own, tables->pushed_modes, tables->token_pushes[kind],
                       tables->token_pushes[kind + 1]);
    }
}

static void extend_failure_run(psn_Parser *parser, uint32_t mode, Match *run) {
    for (size_t length = 1; length < MAX_FAILURE_RUN; length++) {
        Match match = scan_token(parser, mode, run->end);
        if (match.kind != run->kind) {
            return;
        }
        run->end = match.end;
        if (run->cause.kind == CAUSE_UNKNOWN) {
            run->cause = match.cause;
        }
    }
}

static Match scan_token_or_run(psn_Parser *parser, uint32_t mode, uint64_t start) {
    Match match = scan_token(parser, mode, start);
    if (match.kind == parser->tables->token_count) {
        extend_failure_run(parser, mode, &match);
    }
    return match;
}

static void start_keeping_matches(psn_Parser *parser) {
    Lookahead *lookahead = &parser->lookahead;
    if (lookahead->kept.count == 0 && RESERVE(parser, lookahead->kept, KEPT_MATCHES)) {
        lookahead->kept.count = KEPT_MATCHES;
        memset(lookahead->kept.items, 0, KEPT_MATCHES * sizeof(KeptMatch));
    }
}

static Match find_match(psn_Parser *parser, uint32_t mode, uint64_t start) {
    if (parser->lookahead.kept.count == 0) {
        return scan_token_or_run(parser, mode, start);
    }
    KeptMatch *kept = &parser->lookahead.kept.items[(start * 3 + mode) % KEPT_MATCHES];
    if (kept->match.kind == KIND_EOF || kept->start != start || kept->mode != mode) {
        kept->start = start;
        kept->mode = mode;
        kept->match = scan_token_or_run(parser, mode, start);
    }
    return kept->match;
}

#ifdef HAS_FAST_PATH
// As lex_past_skips, by the coded scanner. Returns false, with nothing done, if that cannot tell.
static bool lex_fast(psn_Parser *parser, uint32_t mode, Match *match);
#else
#define lex_fast(parser, mode, match) false
#endif

// Adds the skips to the trivia, and moves the lookahead's offset past them.
static Match lex_past_skips(psn_Parser *parser, uint32_t mode) {
    Match match = find_match(parser, mode, parser->lookahead.offset);
    while (parser->tables->token_flags[match.kind] & FLAG_SKIP) {
        add_trivia(parser, PSN_EV_TOKEN, match.kind, match.end);
        parser->lookahead.offset = match.end;
        match = find_match(parser, mode, match.end);
    }
    return match;
}

static void lex_token(psn_Parser *parser) {
    Lookahead *lookahead = &parser->lookahead;
    uint32_t mode = overlay_top(&lookahead->modes, &parser->modes);
    Match match = {KIND_EOF, 0, {CAUSE_UNKNOWN, 0}};
    if (!lex_fast(parser, mode, &match)) {
        match = lex_past_skips(parser, mode);
    }
    Token token;
    memset(&token, 0, sizeof token);
    token.start = lookahead->offset;
    token.end = match.end;
    token.trivia_end = lookahead->trivia.count;
    token.kind = match.kind;
    token.cause = match.cause;
    PUSH(parser, lookahead->tokens, token);
    apply_mode_actions(parser, &lookahead->modes, match.kind);
    lookahead->offset = match.end;
}

// The kind of the token so far ahead. After a stop it is a lex failure, which no state takes.
ALWAYS_INLINE uint32_t peek(psn_Parser *parser, size_t index) {
    Lookahead *lookahead = &parser->lookahead;
    while (lookahead->first_token + index >= lookahead->tokens.count && !is_stopped(parser)) {
        lex_token(parser);
    }
    if (is_stopped(parser)) {
        return parser->tables->token_count;
    }
    return lookahead->tokens.items[lookahead->first_token + index].kind;
}

// The token must have been peeked at, with no stop.
static Token *token_at(const psn_Parser *parser, size_t index) {
    return &parser->lookahead.tokens.items[parser->lookahead.first_token + index];
}

// Forgets the tokens, and the trivia from an index on. Lexing goes on in the parser's own modes.
static void restart_lookahead(psn_Parser *parser, uint64_t offset, size_t trivia_end) {
    Lookahead *lookahead = &parser->lookahead;
    lookahead->tokens.count = 0;
    lookahead->first_token = 0;
    lookahead->trivia.count = trivia_end;
    lookahead->offset = offset;
    overlay_reset(&lookahead->modes, &parser->modes);
    // @if trials
    parser->trials.verdicts.count = 0;
    // @end
}

// Forgets all that lies past the latest token.
static void clear_lookahead(psn_Parser *parser) {
    restart_lookahead(parser, parser->offset, 0);
    parser->lookahead.first_trivia = 0;
}

static void compact_lookahead(psn_Parser *parser) {
    Lookahead *lookahead = &parser->lookahead;
    REMOVE_FIRST(lookahead->tokens, lookahead->first_token);
    if (lookahead->first_trivia > 0) {
        REMOVE_FIRST(lookahead->trivia, lookahead->first_trivia);
    }
    for (size_t i = 0; i < lookahead->tokens.count; i++) {
        lookahead->tokens.items[i].trivia_end -= lookahead->first_trivia;
        // @if trials
        lookahead->tokens.items[i].verdict = 0;
        // @end
    }
    // @if trials
    parser->trials.verdicts.count = 0;
    // @end
    lookahead->first_token = 0;
    lookahead->first_trivia = 0;
}

// The parser has taken the first token.
static void shift_lookahead(psn_Parser *parser) {
    Lookahead *lookahead = &parser->lookahead;
    size_t taken = ++lookahead->first_token;
    if (taken == lookahead->tokens.count) {
        clear_lookahead(parser);
    } else if (taken >= MIN_COMPACTED && taken * 2 >= lookahead->tokens.count) {
        compact_lookahead(parser);
    }
}

#endif
