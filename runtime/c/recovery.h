// Recovery from a token that the parser cannot take. The parser stands just after the last token
// that it took, so no rule has been closed on account of the bad one.
#ifndef PSN_RECOVERY_H_INCLUDED
#define PSN_RECOVERY_H_INCLUDED

#include "candidates.h"
#include "commit.h"
#include "messages.h"

enum {
    MOVE_LIMIT = 256,        // For one token, beyond what the failed plan took.
    MAX_HELD_GARBAGE = 4096, // Events. A longer deletion is handed out as it goes.
};

// Lexes a token to be dropped. Dropped tokens change no mode, as the parser does not move either.
// After a stop it is the end of input.
static Token lex_for_dropping(psn_Parser *parser, uint64_t offset) {
    Token token;
    memset(&token, 0, sizeof token);
    lex_after_site(parser, ROOT_SITE, offset);
    peek(parser, 0);
    return is_stopped(parser) ? token : *token_at(parser, 0);
}

static void find_droppable_tokens(psn_Parser *parser) {
    Recovery *recovery = &parser->recovery;
    for (recovery->droppable = 0; recovery->droppable < MAX_DROPPED; recovery->droppable++) {
        Token token = lex_for_dropping(parser, recovery->resume[recovery->droppable]);
        if (token.kind == KIND_EOF) {
            return;
        }
        recovery->resume[recovery->droppable + 1] = token.end;
    }
}

// From now on the repair happens at this offset, after all the trivia that there are.
static void resume_at(psn_Parser *parser, uint64_t offset, size_t trivia_end) {
    parser->recovery.resume[0] = offset;
    parser->recovery.kept_trivia = trivia_end;
    parser->recovery.lexed_from = offset;
    restart_lookahead(parser, offset, trivia_end);
}

// Turns the next token into Garbage, or its codepoints into lex failures. The first that is
// dropped gets the Error event. Returns false at the end of input.
static bool drop_token(psn_Parser *parser) {
    Recovery *recovery = &parser->recovery;
    Token token = lex_for_dropping(parser, recovery->resume[0]);
    if (token.kind == KIND_EOF) {
        return false;
    }
    parser->lookahead.trivia.count = token.trivia_end;
    if (!recovery->is_dropping) {
        add_trivia(parser, PSN_EV_ERROR, 0, token.start);
        recovery->is_dropping = true;
    }
    if (token.kind != parser->tables->token_count) {
        add_trivia(parser, PSN_EV_GARBAGE, token.kind, token.end);
    } else {
        for (uint64_t offset = token.start; offset < token.end;) {
            offset += codepoint_size(input_at(parser, offset), (size_t)(token.end - offset));
            add_trivia(parser, PSN_EV_TOKEN, PSN_LEX_ERROR, offset);
        }
    }
    resume_at(parser, token.end, parser->lookahead.trivia.count);
    return true;
}

// An insertion has an Error of its own, unless it stands in the place of dropped tokens.
static void insert_token(psn_Parser *parser, uint32_t repair) {
    Recovery *recovery = &parser->recovery;
    Taken taken = {SHOW_NOTHING, parser->tables->repair_token[repair], 0, recovery->kept_trivia};
    if (!recovery->is_dropping) {
        taken.showing = SHOW_ERROR;
        add_fault(parser, recovery->resume[0]);
        say_expected(parser, parser->tables->repair_phrase[repair]);
    }
    plan_move(parser, parser->tables->repair_move[repair]);
    commit_plan(parser, &taken);
}

// Plans the moves of the shortest ending that take no token, or the first few of them.
static void plan_ending_moves(psn_Parser *parser, size_t limit) {
    start_plan(parser);
    while (parser->plan.count < limit && !needs_token(parser->tables, parser->cursor.state) &&
           !is_stopped(parser)) {
        plan_move(parser, ending_move(parser->tables, parser->cursor.state));
    }
}

// What comes after the insertions is lexed anew.
static void end_repair(psn_Parser *parser) {
    restart_lookahead(parser, parser->recovery.resume[0], parser->recovery.kept_trivia);
    parser->recovery.is_dropping = false;
}

static void insert_way_to_site(psn_Parser *parser, uint32_t site) {
    Recovery *recovery = &parser->recovery;
    trace_route(parser, site, ROOT_SITE);
    for (size_t i = recovery->route.count; i-- > 0 && !is_stopped(parser);) {
        Site next = recovery->sites.items[recovery->route.items[i]];
        plan_ending_moves(parser, next.ending_moves);
        insert_token(parser, next.repair);
    }
    end_repair(parser);
}

// At the end of input the open rules are ended, some at a time, however many there are.
static void insert_ending(psn_Parser *parser) {
    for (size_t i = 0; i < MAX_ENDING && !is_stopped(parser); i++) {
        plan_ending_moves(parser, SIZE_MAX);
        if (parser->cursor.state == STATE_END) {
            commit_returns(parser);
            break;
        }
        insert_token(parser, parser->tables->state_ending[parser->cursor.state]);
    }
    end_repair(parser);
}

static void hand_out_garbage(psn_Parser *parser) {
    size_t trivia_end = parser->recovery.kept_trivia;
    if (!is_stopped(parser) && RESERVE(parser, parser->output.events, trivia_end) &&
        reserve_starts(parser)) {
        write_trivia(parser, trivia_end);
        publish_events(parser);
        clear_lookahead(parser);
        resume_at(parser, parser->offset, 0);
    }
}

typedef enum {
    SYNC_FOUND,
    SYNC_AT_END,
    SYNC_PAUSED
} Sync;

// Drops tokens up to one that fits somewhere along the shortest ending, and tells where. Once the
// start rule has ended nothing can fit, so each Garbage is final at once.
static Sync drop_until_fit(psn_Parser *parser, uint32_t *site) {
    bool has_paused = parser->recovery.is_dropping;
    if (has_paused && find_fitting_ending(parser, site)) {
        return SYNC_FOUND;
    }
    while (drop_token(parser)) {
        if (parser->state == STATE_END || parser->recovery.kept_trivia > MAX_HELD_GARBAGE) {
            return SYNC_PAUSED;
        }
        if (find_fitting_ending(parser, site)) {
            return SYNC_FOUND;
        }
    }
    return SYNC_AT_END;
}

static void finish_deletion(psn_Parser *parser, Sync sync, uint32_t site) {
    if (sync == SYNC_FOUND) {
        insert_way_to_site(parser, site);
    } else if (sync == SYNC_AT_END) {
        insert_ending(parser);
    } else {
        hand_out_garbage(parser);
    }
}

// Goes on with a deletion that paused to hand out its Garbage.
static void continue_deletion(psn_Parser *parser) {
    uint32_t site = ROOT_SITE;
    Sync sync = drop_until_fit(parser, &site);
    finish_deletion(parser, sync, site);
}

// Tokens have been dropped, from `first` on.
static void describe_deletion(psn_Parser *parser, Token first, Sync sync) {
    bool can_end = find_links(parser, ROOT_SITE).state == STATE_END;
    add_fault(parser, first.end);
    if (first.kind == parser->tables->token_count && first.cause.kind != CAUSE_UNKNOWN) {
        say_cause(parser, first.cause);
    } else if (can_end && (sync != SYNC_FOUND ||
                           lex_for_dropping(parser, parser->recovery.resume[0]).kind == KIND_EOF)) {
        say_expected(parser, PHRASE_EOF);
    } else {
        say_what_could_come(parser);
    }
}

static void repair_error(psn_Parser *parser, Token first) {
    const Candidate *repair = parser->state == STATE_END ? NULL : find_repair(parser);
    uint32_t site = repair ? repair->site : (uint32_t)ROOT_SITE;
    Sync sync = repair ? SYNC_FOUND : drop_until_fit(parser, &site);
    for (uint32_t i = 0; repair && i < repair->dropped; i++) {
        drop_token(parser);
    }
    if (parser->recovery.is_dropping && !is_stopped(parser)) {
        describe_deletion(parser, first, sync);
    }
    finish_deletion(parser, sync, site);
}

// The plan holds the moves that led nowhere. If they were many, and errors are many too, walking
// them for each error would be quadratic: then those rules are closed for good.
static void recover(psn_Parser *parser) {
    Recovery *recovery = &parser->recovery;
    recovery->move_limit = MOVE_LIMIT + parser->plan.count;
    if (parser->plan.count > MOVE_LIMIT && !has_credit(parser)) {
        recovery->move_limit = MOVE_LIMIT;
        plan_ending_moves(parser, SIZE_MAX);
        commit_returns(parser);
    }
    start_keeping_matches(parser);
    peek(parser, 0);
    if (is_stopped(parser)) {
        return;
    }
    Token first = *token_at(parser, 0);
    resume_at(parser, first.start, first.trivia_end);
    add_ending_sites(parser);
    if (parser->state != STATE_END) {
        find_droppable_tokens(parser);
    }
    repair_error(parser, first);
}

#endif
