#include "tools/parse/profile.h"

#include <inttypes.h>
#include <stdlib.h>

#include "base/display.h"
#include "base/locator.h"
#include "base/report.h"
#include "base/span.h"
#include "parser/automaton/automaton.h"

enum {
    MAX_DECISIONS = 20
};

// Of one place in the grammar.
typedef struct Waste {
    const Decision *decision;
    uint64_t tokens, retries;
} Waste;

struct Profile {
    Arena *arena;
    const Compilation *compilation;
    Interner places;
    VEC(Waste) wastes; // By number in `places`.
    uint64_t tokens;   // Of the input, less the skips.
};

Profile *profile_new(Arena *arena, const Compilation *compilation) {
    Profile *profile = ARENA_NEW(arena, Profile);
    *profile = (Profile){arena, compilation, .places = {.arena = arena}};
    return profile;
}

void profile_add_retry(void *context, uint32_t state, uint32_t tokens) {
    Profile *profile = context;
    uint32_t origin = profile->compilation->tables->state_origins.items[state];
    const Decision *decision = profile->compilation->automaton->states.items[origin].decision;
    uint32_t place = automaton_number_place(&profile->places, decision);
    if (place == profile->wastes.count) {
        VEC_PUSH(profile->arena, &profile->wastes, (Waste){.decision = decision});
    }
    profile->wastes.items[place].tokens += tokens;
    profile->wastes.items[place].retries++;
}

void profile_follow(Profile *profile, const psn_Event *event) {
    if (event->tag == PSN_EV_TOKEN && event->token.kind != PSN_LEX_ERROR) {
        Numbers flags = profile->compilation->tables->token_flags;
        profile->tokens += !(flags.items[event->token.kind] & FLAG_SKIP);
    }
}

// The worst first, and equals in the order in which their states were made.
static int compare_wastes(const void *left_waste, const void *right_waste) {
    const Waste *left = left_waste;
    const Waste *right = right_waste;
    if (left->tokens != right->tokens) {
        return left->tokens > right->tokens ? -1 : 1;
    }
    if (left->retries != right->retries) {
        return left->retries > right->retries ? -1 : 1;
    }
    return left->decision->state < right->decision->state ? -1 : 1;
}

static void write_waste(Text *out, Locators *locators, Waste waste) {
    Span span = waste.decision->expr->span;
    text_add_format(out, "%10" PRIu64 " %9" PRIu64 "  ", waste.tokens, waste.retries);
    report_add_place(out, locators, span);
    text_add_format(out, " in %s: ", waste.decision->rule->name);
    if (waste.decision->kind == DECISION_OPERATORS) {
        text_add(out, "its operators");
    } else {
        display_add_string(out, span_brief(out->arena, span));
    }
    text_add_char(out, '\n');
}

void profile_write(Text *out, const Profile *profile) {
    size_t count = profile->wastes.count;
    Waste *wastes = arena_copy(out->arena, profile->wastes.items, count, sizeof(Waste));
    qsort(wastes, count, sizeof(Waste), compare_wastes);
    uint64_t wasted = 0;
    for (size_t i = 0; i < count; i++) {
        wasted += wastes[i].tokens;
    }
    text_add_format(out, "tokens: %" PRIu64 " kept, %" PRIu64 " wasted\n", profile->tokens, wasted);
    text_add(out, count > 0 ? "    wasted   retries  decision\n" : "");
    Locators locators = {.arena = out->arena};
    for (size_t i = 0; i < count && i < MAX_DECISIONS; i++) {
        write_waste(out, &locators, wastes[i]);
    }
    if (count > MAX_DECISIONS) {
        text_add_format(out, "and %zu more\n", count - MAX_DECISIONS);
    }
}
