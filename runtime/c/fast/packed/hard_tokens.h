// Lexes a token that the coded scanners leave, by the engine's lexer: an irregular one, one with
// `more` or `kind`, or a contextual one. No choice has to close for that.
#ifndef PSN_FAST_PACKED_HARD_TOKENS_H_INCLUDED
#define PSN_FAST_PACKED_HARD_TOKENS_H_INCLUDED

#include "entries.h"
#include "tokens.h"

// The next token as far as it has been lexed.
typedef struct {
    Token token; // The one before, with the actions since.
    uint64_t start;
    uint32_t skip_count;
    bool may_switch; // The parser has come to it, so it may be read as a contextual one.
} Lexing;

ALWAYS_INLINE Lookahead *lookahead_of(const Runner *runner) {
    return &runner->machine->lookahead;
}

static uint32_t mode_of(const Runner *runner, const Lexing *lexing) {
    return variant_of(make_mode(top_mode(runner), context_of(&lexing->token)));
}

// A stop that only the engine may make is taken back, and leaves a match of no known kind.
static Match checked_match(const Runner *runner, Match match) {
    Scanner *scanner = &lookahead_of(runner)->lexer.scanner;
    if (scanner->reader.status != STATUS_OK) {
        match.kind = NO_KIND;
    }
    if (scanner->reader.status != STATUS_NO_MEMORY) {
        scanner->reader.status = STATUS_OK;
    }
    scanner->is_waiting = false;
    return match;
}

static Match match_in_mode(const Runner *runner, uint32_t mode, uint64_t start) {
    Lookahead *lookahead = lookahead_of(runner);
    Match match = scanner_scan(&lookahead->lexer.scanner, grammar_tables.mode_start[mode], start);
    // @if matcher
    if (needs_matcher(&grammar_tables, match)) {
        // @if modes
        overlay_reset(&lookahead->modes_ahead, lookahead->modes.count);
        // @end
        match = lookahead_match_irregular(lookahead, mode, start);
    }
    // @end
    match = checked_match(runner, match);
    // @if kept_captures
    if (match.kind != NO_KIND && has_trait(&grammar_tables, match.kind, TRAIT_KEEPS)) {
        match.kind = NO_KIND; // There is no going back from a capture that is kept.
    }
    // @end
    return match;
}

// @if contextual
// Whether the parser, just after a token, could take one of this kind that starts at an offset.
static bool can_take(const Runner *runner, uint32_t kind, uint32_t start) {
    const psn_Tables *tables = &grammar_tables;
    Configuration *probe = &lookahead_of(runner)->probe;
    probe->state = (uint32_t)runner->place.state;
    overlay_reset(&probe->stack, (uint32_t)(runner->place.top - runner->stack));
    (void)start;
    while (!machine_is_stopped(runner->machine)) {
        uint32_t choice = choice_for_kind(tables, probe->state, kind);
        // @if gaps
        if (choice % CHOICE_TYPES == CHOICE_GAP) {
            uint32_t gap = gap_of_skips(runner, runner->place.token[-1].end, start);
            choice = choice_for_gap(tables, choice, gap);
        }
        // @end
        uint32_t move = choice / CHOICE_TYPES;
        if (choice % CHOICE_TYPES != CHOICE_MOVE || tables->move_type[move] == MOVE_TAKE) {
            return true;
        }
        if (move == NO_MOVE) {
            break;
        }
        configuration_follow(probe, tables, &runner->machine->stack, move);
    }
    return false;
}

// The longest contextual token that the parser can take, if it cannot take the ordinary one.
static Match choose_reading(Runner *runner, const Lexing *lexing, Match ordinary) {
    const psn_Tables *tables = &grammar_tables;
    if (is_usual(ordinary.kind) || can_take(runner, ordinary.kind, (uint32_t)lexing->start)) {
        return ordinary;
    }
    Match best = {KIND_EOF, 0, lexing->start};
    uint32_t mode = mode_of(runner, lexing);
    for (uint32_t i = tables->mode_contextuals[mode]; i < tables->mode_contextuals[mode + 1]; i++) {
        if (can_take(runner, tables->contextual_tokens[i], (uint32_t)lexing->start)) {
            Match found = match_in_mode(runner, tables->contextual_modes[i], lexing->start);
            if (found.kind == NO_KIND) {
                return found;
            }
            best = !is_unknown(found.kind) && found.end > best.end ? found : best;
        }
    }
    runner->latest_switch = runner->memory->tokens.count;
    return best.kind != KIND_EOF ? best : ordinary;
}
// @end

ALWAYS_INLINE bool is_token(Match match) {
    return match.kind < grammar_tables.token_count;
}

ALWAYS_INLINE bool run_actions_of(const Runner *runner, Lexing *lexing, uint32_t kind) {
    return !has_actions(kind) ||
           run_actions(runner, &lexing->token, runner->memory->tokens.count, kind);
}

// The next skip, token or part of one. Where none matches, an empty skip may leave the mode.
static Match match_onward(const Runner *runner, Lexing *lexing) {
    uint32_t mode = mode_of(runner, lexing);
    Match match = match_in_mode(runner, mode, lexing->start);
    // @if empty_skips
    while (is_unknown(match.kind)) {
        uint32_t skip = empty_skip_in(&grammar_tables, mode, lookahead_of(runner)->modes.count);
        if (skip == 0) {
            break;
        }
        if (!run_actions_of(runner, lexing, skip)) {
            match.kind = NO_KIND;
            break;
        }
        mode = mode_of(runner, lexing);
        match = match_in_mode(runner, mode, lexing->start);
    }
    // @end
    // The engine reads to the end of a run of lex failures before it makes anything of them.
    if (match.kind == grammar_tables.token_count) {
        Match run = lexer_scan(&lookahead_of(runner)->lexer, mode, lexing->start);
        match.kind = checked_match(runner, run).kind == NO_KIND ? (uint32_t)NO_KIND : match.kind;
    }
    return match;
}

// Runs the actions of a match, and of the parts that it begins. Returns what comes out.
static Match finish_match(const Runner *runner, Lexing *lexing, Match match) {
    const Match none = {NO_KIND, 0, 0};
    if (!is_token(match) || !run_actions_of(runner, lexing, match.kind)) {
        return none;
    }
    // @if more
    while (has_trait(&grammar_tables, match.kind, TRAIT_MORE)) {
        match = match_in_mode(runner, mode_of(runner, lexing), match.end);
        if (!is_token(match) || match.kind == KIND_EOF ||
            !run_actions_of(runner, lexing, match.kind)) {
            return none;
        }
    }
    // @end
    // @if rewrites
    if (grammar_tables.token_rewrite[match.kind] != 0) {
        match.kind = grammar_tables.token_rewrite[match.kind];
    }
    // @end
    return match;
}

// Whether the match's own kind tells what comes out.
ALWAYS_INLINE bool is_plain(Match match) {
    (void)match;
    // @if rewrites
    return grammar_tables.token_rewrite[match.kind] == 0;
    // @else
    return true;
    // @end
}

ALWAYS_INLINE bool is_skip(uint32_t kind) {
    return grammar_tables.token_flags[kind] & FLAG_SKIP;
}

ALWAYS_INLINE Scanned scanned_of(const Runner *runner, const Lexing *lexing, Match match) {
    uint32_t kind = is_token(match) ? match.kind : grammar_tables.token_count;
    uint64_t end = is_token(match) ? match.end : lexing->start;
    return make_lexeme(address_of(&runner->window, (uint32_t)end), kind, lexing->skip_count);
}

// @if layout
// The match, or what the layout puts before it. Such a token has no actions.
static Match lay_out(const Runner *runner, Lexing *lexing, Match match) {
    Margins *margins = &lookahead_of(runner)->layout.margins;
    Match bare = {NO_KIND, 0, lexing->start};
    Scanned scanned = scanned_of(runner, lexing, match);
    // A lex failure begins a line as any token does, and it may yet be read as one.
    scanned.kind = is_token(match) ? scanned.kind : (uint32_t)NO_KIND;
    uint32_t start = (uint32_t)lexing->start;
    uint32_t kind = heed_layout(margins, &runner->window, &lexing->token, scanned, start).kind;
    bare.kind = is_unknown(kind) ? (uint32_t)NO_KIND : kind;
    return kind == scanned.kind ? match : bare;
}
// @end

// A plain match that is no skip, or a lex failure, as the parser is to see it.
static Match settle_token(Runner *runner, Lexing *lexing, Match match) {
    // @if layout
    match = lay_out(runner, lexing, match);
    // @end
    // @if contextual
    if (lexing->may_switch && match.kind != NO_KIND && match.end > lexing->start) {
        match = choose_reading(runner, lexing, match);
    }
    // @end
    return finish_match(runner, lexing, match);
}

// The same for a token whose actions have had to run before its kind was known.
static Match settle_rewritten(const Runner *runner, Lexing *lexing, Match match) {
    (void)runner, (void)lexing;
    // @if layout
    if (lay_out(runner, lexing, match).kind != match.kind) {
        match.kind = NO_KIND;
    }
    // @end
    // @if contextual
    if (lexing->may_switch && match.kind != NO_KIND && !is_usual(match.kind) &&
        !can_take(runner, match.kind, (uint32_t)lexing->start)) {
        match.kind = NO_KIND;
    }
    // @end
    return match;
}

// Adds the skips, and returns the token after them.
static Match lex_up_to_token(Runner *runner, Lexing *lexing) {
    psn_CompactEvent *skips = runner->memory->skips.items + lexing->token.skips_end;
    Match match = match_onward(runner, lexing);
    for (; match.kind != NO_KIND; match = match_onward(runner, lexing)) {
        if (is_plain(match) && !is_skip(match.kind)) {
            return settle_token(runner, lexing, match);
        }
        match = finish_match(runner, lexing, match);
        if (match.kind != NO_KIND && !is_skip(match.kind)) {
            return settle_rewritten(runner, lexing, match);
        }
        if (match.kind == NO_KIND || lexing->skip_count == MAX_SKIPS) {
            break;
        }
        put_event(&skips[lexing->skip_count++], PSN_EV_TOKEN, match.kind, 0, (uint32_t)match.end);
        lexing->start = match.end;
    }
    match.kind = NO_KIND;
    return match;
}

// There is room for it. Returns false if the engine must take it.
NEVER_INLINE bool lex_hard_token(Runner *runner, bool may_switch) {
    RunMemory *memory = runner->memory;
    Input *input = &READER_OF(runner->machine)->input;
    uint64_t start = widen_offset(&runner->machine->output.events, LAST(memory->tokens).end);
    Lexing lexing = {LAST(memory->tokens), start, 0, may_switch};
    input->is_paused = true;
    Match match = lex_up_to_token(runner, &lexing);
    input->is_paused = false;
    bool is_lexed = match.kind != NO_KIND && !machine_is_stopped(runner->machine);
    if (is_lexed) {
        pass_token(runner, &runner->window, &lexing.token, scanned_of(runner, &lexing, match),
                   lexing.token.skips_end);
        memory->tokens.items[memory->tokens.count++] = lexing.token;
    }
    keep_tokens(runner, memory->tokens.count);
    runner->is_blocked = !is_lexed;
    return is_lexed;
}

#endif
