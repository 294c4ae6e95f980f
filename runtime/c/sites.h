// The places that a repair can get to by inserting tokens. A repair is a list of moves, and is
// never predicted again: a `@greedy` loop could swallow its insertions for ever.
#ifndef PSN_SITES_H_INCLUDED
#define PSN_SITES_H_INCLUDED

#include "moves.h"

enum {
    ROOT_SITE = 0,   // No insertion.
    MAX_ENDING = 32, // Tokens of the shortest ending that one repair inserts.
};

// The first move of the shortest way from a state to the end of its rule.
static uint32_t ending_move(const psn_Tables *tables, uint32_t state) {
    return tables->repair_move[tables->state_ending[state]];
}

static bool needs_token(const psn_Tables *tables, uint32_t state) {
    return tables->move_type[ending_move(tables, state)] == MOVE_TAKE;
}

// Lists the sites from `site` back to `start`, or to the root if `start` is not on the way.
// Returns where the list ends.
static uint32_t trace_route(psn_Parser *parser, uint32_t site, uint32_t start) {
    Recovery *recovery = &parser->recovery;
    recovery->route.count = 0;
    for (; site != start && site != ROOT_SITE; site = recovery->sites.items[site].parent) {
        PUSH(parser, recovery->route, site);
    }
    return site;
}

static void go_to_root(psn_Parser *parser) {
    Recovery *recovery = &parser->recovery;
    reset_cursor(parser, &recovery->cursor);
    overlay_reset(&recovery->modes, &parser->modes);
    recovery->changes_modes = false;
    recovery->site = ROOT_SITE;
}

static void enter_site(psn_Parser *parser, Site site) {
    const psn_Tables *tables = parser->tables;
    Recovery *recovery = &parser->recovery;
    uint32_t kind = tables->repair_token[site.repair];
    for (uint32_t i = 0; i < site.ending_moves; i++) {
        follow_move(parser, &recovery->cursor, ending_move(tables, recovery->cursor.state));
    }
    follow_move(parser, &recovery->cursor, tables->repair_move[site.repair]);
    apply_mode_actions(parser, &recovery->modes, kind);
    recovery->changes_modes = recovery->changes_modes || (tables->token_flags[kind] & FLAG_MODAL);
}

static void go_to_site(psn_Parser *parser, uint32_t site) {
    Recovery *recovery = &parser->recovery;
    if (trace_route(parser, site, recovery->site) == ROOT_SITE) {
        go_to_root(parser);
    }
    for (size_t i = recovery->route.count; i-- > 0;) {
        enter_site(parser, recovery->sites.items[recovery->route.items[i]]);
    }
    recovery->site = site;
}

// Of a state that comes twice, the inner one counts. The outermost link always has a place.
static void add_link(Recovery *recovery, Link link, bool is_outermost) {
    for (size_t i = 0; i < recovery->link_count && !is_outermost; i++) {
        if (recovery->links[i].state == link.state) {
            return;
        }
    }
    if (recovery->link_count + 1 < MAX_LINKS || is_outermost) {
        recovery->links[recovery->link_count++] = link;
    }
}

// Lists the states that can take a token at a site, innermost first, and returns the last: the
// first one that needs a token, unless the limit on moves comes before it.
static Link find_links(psn_Parser *parser, uint32_t site) {
    const psn_Tables *tables = parser->tables;
    Recovery *recovery = &parser->recovery;
    go_to_site(parser, site);
    copy_cursor(parser, &parser->cursor, &recovery->cursor);
    recovery->link_count = 0;
    Link link = {parser->cursor.state, 0};
    while (!needs_token(tables, link.state) && link.ending_moves < recovery->move_limit) {
        if (tables->state_expects[link.state] != tables->state_expects[link.state + 1]) {
            add_link(recovery, link, false);
        }
        follow_move(parser, &parser->cursor, ending_move(tables, link.state));
        link.state = parser->cursor.state;
        link.ending_moves++;
    }
    add_link(recovery, link, true);
    recovery->effort += link.ending_moves;
    return link;
}

static void add_site(psn_Parser *parser, uint32_t parent, Link link, uint32_t repair) {
    Site site = {parent, link.ending_moves, repair};
    PUSH(parser, parser->recovery.sites, site);
}

// Adds a site for each token that can be inserted at one. What an outer rule wants comes first:
// a missing `,` is likelier than a missing operator.
static void add_insertion_sites(psn_Parser *parser, uint32_t parent) {
    const uint32_t *starts = parser->tables->state_repairs;
    find_links(parser, parent);
    for (size_t i = parser->recovery.link_count; i-- > 0;) {
        Link link = parser->recovery.links[i];
        for (uint32_t repair = starts[link.state]; repair < starts[link.state + 1]; repair++) {
            add_site(parser, parent, link, repair);
        }
    }
}

// Begins the sites anew: the root, then one after each token of the shortest ending.
static void add_ending_sites(psn_Parser *parser) {
    Recovery *recovery = &parser->recovery;
    Link link = {STATE_END, 0};
    recovery->sites.count = 0;
    recovery->ending_count = 0;
    add_site(parser, ROOT_SITE, link, 0);
    go_to_root(parser);
    while (recovery->ending_count < MAX_ENDING && !is_stopped(parser)) {
        link = find_links(parser, recovery->ending_count);
        if (link.state == STATE_END || !needs_token(parser->tables, link.state)) {
            return;
        }
        add_site(parser, recovery->ending_count++, link, parser->tables->state_ending[link.state]);
    }
}

#endif
