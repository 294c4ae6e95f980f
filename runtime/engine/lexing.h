// Lexes tokens as they are asked for. Only tokens change the lexer's modes, so they are the same
// whatever the parser makes of them.
#ifndef PSN_ENGINE_LEXING_H_INCLUDED
#define PSN_ENGINE_LEXING_H_INCLUDED

#include "lookahead.h"
// @if layout
#include "lines.h"
// @end

// By hand in each target. It adds what its fast scanner can tell of the next token and the skips
// before it. If it returns false, the rest is lexed by table. It never reads.
ALLOCATES static bool lex_quickly(Lookahead *lookahead);

static void lookahead_push_token(Lookahead *lookahead, uint32_t kind, uint32_t cause,
                                 uint64_t end) {
    // @if layout
    if (lookahead->tables->layout_tokens[LAYOUT_NEWLINE] != 0 &&
        lookahead->layout.phase != LINE_LAST) {
        lookahead_lay_out(lookahead, kind, end);
    }
    // @end
    lookahead_append(lookahead, kind, cause, end);
}

static void lookahead_add_token(Lookahead *lookahead, uint32_t kind, uint32_t cause, uint64_t end) {
    lookahead_push_token(lookahead, kind, cause, end);
    // @if modes
    Match token = {kind, cause, end};
    lookahead_run_actions(lookahead, token);
    // @end
}

// @if matcher
static Match lookahead_match_irregular(Lookahead *lookahead, uint32_t mode, uint64_t start) {
    // @if kept_captures
    journal_recall(&lookahead->journal, &lookahead->lexer.scanner.reader.input,
                   overlay_depth(&lookahead->modes_ahead), &lookahead->lexer.irregular.matcher);
    // @end
    return irregular_find(&lookahead->lexer.irregular, &lookahead->lexer.scanner, mode, start);
}
// @end

static Match lookahead_match_at(Lookahead *lookahead, uint32_t mode, uint64_t start) {
    Match match = lexer_match_at(&lookahead->lexer, mode, start);
    // @if matcher
    if (needs_matcher(lookahead->tables, match)) {
        return lookahead_match_irregular(lookahead, mode, start);
    }
    // @end
    return match;
}

// @if more
// The next part of a token that has begun. If there is none, all of them are a lex failure.
static Match lookahead_match_part(Lookahead *lookahead) {
    uint32_t no_token = lookahead->tables->token_count;
    Match part = lookahead_match_at(lookahead, lookahead->mode, lookahead->parts_end);
    if (part.kind != KIND_EOF && part.kind != no_token) {
        return part;
    }
    uint32_t cause = lookahead->first_part * CAUSE_TYPES + CAUSE_MALFORMED;
    if (part.kind == KIND_EOF) {
        cause = lookahead->first_part * CAUSE_TYPES + CAUSE_UNCLOSED;
    }
    Match failure = {no_token, cause, part.end};
    return failure;
}
// @end

static Match lookahead_match_onward(Lookahead *lookahead) {
    // @if more
    if (lookahead->parts_end > lookahead->offset) {
        return lookahead_match_part(lookahead);
    }
    // @end
    return lookahead_match_at(lookahead, lookahead->mode, lookahead->offset);
}

// @if rewrites
// Adds a token whose actions are not those of the kind that it comes out as.
static bool lookahead_add_rewritten(Lookahead *lookahead, Match match) {
    const Tables *tables = lookahead->tables;
    uint32_t kind = tables->token_rewrite[match.kind];
    // @if modes
    lookahead_run_actions(lookahead, match);
    // @end
    // @if more
    if (has_trait(tables, match.kind, TRAIT_MORE)) {
        if (lookahead->parts_end <= lookahead->offset) {
            lookahead->first_part = match.kind;
        }
        lookahead->parts_end = match.end;
        return false;
    }
    // @end
    if ((tables->token_flags[kind] & FLAG_SKIP) != 0) {
        lookahead_add_trivia(lookahead, TAG_TOKEN, kind, match.end);
        return false;
    }
    lookahead_push_token(lookahead, kind, CAUSE_UNKNOWN, match.end);
    return true;
}
// @end

// Returns false if it is a skip, or only a part of a token.
static bool lookahead_add_match(Lookahead *lookahead, Match match) {
    // @if rewrites
    if (lookahead->tables->token_rewrite[match.kind] != 0) {
        return lookahead_add_rewritten(lookahead, match);
    }
    // @end
    if ((lookahead->tables->token_flags[match.kind] & FLAG_SKIP) != 0) {
        lookahead_add_trivia(lookahead, TAG_TOKEN, match.kind, match.end);
        return false;
    }
    lookahead_add_token(lookahead, match.kind, match.cause, match.end);
    return true;
}

// @if empty_skips
// Where no token matches, the mode may have an empty one. It has no event, and its actions count as
// part of the next token, so that they are run again whenever that is lexed anew.
static bool lookahead_leave_mode(Lookahead *lookahead, Match found) {
    uint32_t depth = overlay_depth(&lookahead->modes_ahead);
    uint32_t kind = empty_skip_in(lookahead->tables, lookahead->mode, depth);
    if (kind == 0 || found.kind != lookahead->tables->token_count) {
        return false;
    }
    // @if more
    if (lookahead->parts_end > lookahead->offset) {
        return false;
    }
    // @end
    Match empty = {kind, CAUSE_UNKNOWN, lookahead->offset + 1};
    lookahead_run_actions(lookahead, empty);
    return true;
}
// @end

static void lookahead_lex_by_table(Lookahead *lookahead) {
    while (true) {
        Match match = lookahead_match_onward(lookahead);
        // @if empty_skips
        while (!lookahead_is_stopped(lookahead) && lookahead_leave_mode(lookahead, match)) {
            match = lookahead_match_onward(lookahead);
        }
        // @end
        if (lookahead_is_stopped(lookahead) || lookahead_add_match(lookahead, match)) {
            return;
        }
    }
}

// Short of the horizon some scan has failed far ahead, and only the engine avoids repeating it.
static bool lookahead_may_hurry(const Lookahead *lookahead) {
    // @if more
    if (lookahead->parts_end > lookahead->offset) {
        return false;
    }
    // @end
    // @if gaps
    if (lookahead->passed_gap != GAP_NONE) {
        return false;
    }
    // @end
    return lookahead->offset >= lookahead->lexer.scanner.dead_ends.horizon;
}

// Returns false after a stop.
static bool lookahead_lex_up_to(Lookahead *lookahead, uint32_t index) {
    while (lookahead->first_token + index >= lookahead->tokens.count) {
        if (lookahead_is_stopped(lookahead)) {
            return false;
        }
        if (!lookahead_may_hurry(lookahead) || !lex_quickly(lookahead)) {
            lookahead_lex_by_table(lookahead);
        }
    }
    return true;
}

#endif
