// Picks a repair by running each candidate, silently, over the tokens that come after it.
#ifndef PSN_CANDIDATES_H_INCLUDED
#define PSN_CANDIDATES_H_INCLUDED

#include "predict.h"
#include "sites.h"

enum {
    MIN_TAKEN = 2,       // Tokens that the parse must take after a repair.
    FIRST_HORIZON = 8,   // Tokens, dropped or taken, after which a candidate has survived.
    HORIZON_GROWTH = 8,  // While the survivors differ, they run this much further,
    LAST_HORIZON = 4096, // but no further than this.
    MAX_SITES = 512,

    // The costly searches stop when the effort outgrows the input, so broken input stays linear.
    FREE_EFFORT = 2000000,
    EFFORT_PER_BYTE = 1,
    EFFORT_PER_CANDIDATE = 8,
    BYTES_PER_EFFORT = 16,
};

#define NOT_LEXED UINT64_MAX

static bool has_credit(const psn_Parser *parser) {
    return parser->recovery.effort < FREE_EFFORT + parser->offset * EFFORT_PER_BYTE;
}

// Sets the lookahead to what follows a site's insertions at an offset. Unless they change the
// modes, it is the same for all sites, and is lexed once.
static void lex_after_site(psn_Parser *parser, uint32_t site, uint64_t offset) {
    Recovery *recovery = &parser->recovery;
    go_to_site(parser, site);
    if (recovery->changes_modes || recovery->lexed_from != offset) {
        restart_lookahead(parser, offset, recovery->kept_trivia);
        overlay_copy(parser, &parser->lookahead.modes, &recovery->modes);
        recovery->lexed_from = recovery->changes_modes ? NOT_LEXED : offset;
    }
}

static bool take_silently(psn_Parser *parser, size_t index) {
    for (size_t moves = 0; moves < parser->recovery.move_limit; moves++) {
        uint32_t move = decide(parser, &parser->cursor, index).move;
        parser->recovery.effort++;
        if (move == 0) {
            return false;
        }
        follow_move(parser, &parser->cursor, move);
        if (parser->tables->move_type[move] == MOVE_TAKE) {
            return true;
        }
    }
    return false;
}

// Looking ahead for a repair must not be what passes the limit on held input.
static bool is_at_horizon(const psn_Parser *parser, const Candidate *candidate, size_t horizon) {
    return candidate->taken >= MIN_TAKEN &&
           (candidate->taken + candidate->dropped >= horizon ||
            candidate->reach - parser->hold > parser->options.max_buffer_bytes / 2);
}

static void run_candidate(psn_Parser *parser, Candidate *candidate, size_t horizon) {
    Recovery *recovery = &parser->recovery;
    uint64_t start = recovery->resume[candidate->dropped];
    lex_after_site(parser, candidate->site, start);
    copy_cursor(parser, &parser->cursor, &recovery->cursor);
    candidate->taken = 0;
    candidate->reach = start;
    candidate->survived = false;
    while (!candidate->survived && take_silently(parser, candidate->taken)) {
        const Token *token = token_at(parser, candidate->taken++);
        candidate->reach = token->end;
        candidate->survived = token->kind == KIND_EOF || is_at_horizon(parser, candidate, horizon);
    }
    candidate->state = parser->cursor.state;
    candidate->depth = overlay_depth(&parser->cursor.stack);
    recovery->effort += EFFORT_PER_CANDIDATE + (candidate->reach - start) / BYTES_PER_EFFORT;
}

// Of candidates that have come to the same place, the first is as good as any.
static void add_survivor(Recovery *recovery, Candidate candidate) {
    for (size_t i = 0; i < recovery->survivor_count; i++) {
        const Candidate *other = &recovery->survivors[i];
        if (other->reach == candidate.reach && other->state == candidate.state &&
            other->depth == candidate.depth) {
            return;
        }
    }
    if (recovery->survivor_count < MAX_SURVIVORS) {
        recovery->survivors[recovery->survivor_count++] = candidate;
    }
}

static void judge_candidate(psn_Parser *parser, Candidate candidate, size_t horizon) {
    Recovery *recovery = &parser->recovery;
    run_candidate(parser, &candidate, horizon);
    if (candidate.survived) {
        add_survivor(recovery, candidate);
    } else if (candidate.taken >= MIN_TAKEN && candidate.reach > recovery->best_failed.reach) {
        recovery->best_failed = candidate;
    }
}

static Candidate make_candidate(size_t site, uint32_t dropped) {
    Candidate candidate = {(uint32_t)site, dropped, 0, false, 0, 0, 0};
    return candidate;
}

// Considers dropping so many tokens, and going to each of the sites [first, end).
static void consider_sites(psn_Parser *parser, size_t first, size_t end, uint32_t dropped) {
    Recovery *recovery = &parser->recovery;
    for (size_t site = first; site < end && dropped <= recovery->droppable; site++) {
        if (is_stopped(parser) || (recovery->survivor_count > 0 && !has_credit(parser))) {
            return;
        }
        judge_candidate(parser, make_candidate(site, dropped), FIRST_HORIZON);
    }
}

// In order of preference: insert one token, delete one, replace one, end rules, delete more.
static void consider_simple_repairs(psn_Parser *parser) {
    Recovery *recovery = &parser->recovery;
    size_t first_insertion = recovery->sites.count;
    add_insertion_sites(parser, ROOT_SITE);
    consider_sites(parser, first_insertion, recovery->sites.count, 0);
    consider_sites(parser, ROOT_SITE, ROOT_SITE + 1, 1);
    consider_sites(parser, first_insertion, recovery->sites.count, 1);
    consider_sites(parser, ROOT_SITE + 1, first_insertion, 0);
    for (uint32_t dropped = 2; dropped <= MAX_DROPPED; dropped++) {
        consider_sites(parser, ROOT_SITE, ROOT_SITE + 1, dropped);
    }
}

// Tokens that are taken stay taken, so an opener that is missed some way back can only be made up
// for by several insertions here. They are searched breadth first.
static void consider_longer_insertions(psn_Parser *parser) {
    Recovery *recovery = &parser->recovery;
    uint32_t parent = recovery->ending_count + 1;
    for (; parent < recovery->sites.count && recovery->sites.count < MAX_SITES; parent++) {
        size_t first = recovery->sites.count;
        add_insertion_sites(parser, parent);
        consider_sites(parser, first, recovery->sites.count, 0);
    }
}

// A repair that leaves one rule too few open does well for a long time, and then turns the rest
// of the input into Garbage.
static void race_survivors(psn_Parser *parser) {
    Recovery *recovery = &parser->recovery;
    size_t horizon = FIRST_HORIZON;
    while (recovery->survivor_count > 1 && horizon < LAST_HORIZON && has_credit(parser)) {
        size_t runners = recovery->survivor_count;
        horizon *= HORIZON_GROWTH;
        recovery->survivor_count = 0;
        recovery->best_failed = make_candidate(ROOT_SITE, 0);
        for (size_t i = 0; i < runners; i++) {
            judge_candidate(parser, recovery->survivors[i], horizon);
        }
    }
}

// Returns NULL if no repair lets the parse go on.
static const Candidate *find_repair(psn_Parser *parser) {
    Recovery *recovery = &parser->recovery;
    recovery->survivor_count = 0;
    recovery->best_failed = make_candidate(ROOT_SITE, 0);
    consider_simple_repairs(parser);
    if (recovery->survivor_count == 0 && has_credit(parser)) {
        consider_longer_insertions(parser);
    }
    race_survivors(parser);
    if (recovery->survivor_count > 0) {
        return &recovery->survivors[0];
    }
    return recovery->best_failed.taken > 0 ? &recovery->best_failed : NULL;
}

// The first site along the shortest ending at which the parse goes on from `resume[0]`.
static bool find_fitting_ending(psn_Parser *parser, uint32_t *site) {
    for (*site = ROOT_SITE; *site <= parser->recovery.ending_count && !is_stopped(parser);
         ++*site) {
        Candidate candidate = make_candidate(*site, 0);
        run_candidate(parser, &candidate, MIN_TAKEN);
        if (candidate.survived) {
            return true;
        }
    }
    return false;
}

#endif
