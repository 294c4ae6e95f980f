// The tables of the lexer, and those that go by token.
#include "parser/lowering/lowering.h"

// A pop after a push undoes it, so any list of actions is some pops and then some pushes.
typedef struct ModeChange {
    uint32_t pops;
    bool replaces; // The last pop is that of a `mode(m)`.
    Numbers pushes;
} ModeChange;

static ModeChange mode_change_of(Arena *arena, const Declaration *token) {
    ModeChange change = {0};
    for (size_t i = 0; i < token->actions.count; i++) {
        Action action = token->actions.items[i];
        bool pops = action.kind == ACTION_POP || action.kind == ACTION_MODE;
        if (pops && change.pushes.count > 0) {
            change.pushes.count--;
            change.replaces &= change.pushes.count > 0 || action.kind == ACTION_MODE;
        } else if (pops) {
            change.pops++;
            change.replaces = action.kind == ACTION_MODE;
        }
        if (action.kind == ACTION_PUSH || action.kind == ACTION_MODE) {
            numbers_push(arena, &change.pushes, action.mode.number);
        }
    }
    return change;
}

static bool have_same_change(Arena *arena, const Declaration *token, const Declaration *other) {
    ModeChange one = mode_change_of(arena, token);
    ModeChange two = mode_change_of(arena, other);
    return one.pops == two.pops && one.replaces == two.replaces &&
           numbers_equal(one.pushes, two.pushes);
}

static bool has_action(Declarations tokens, ActionKind kind) {
    for (size_t i = TOKEN_EOF + 1; i < tokens.count; i++) {
        if (token_action(tokens.items[i], kind)) {
            return true;
        }
    }
    return false;
}

static uint32_t traits_of(const Declaration *token, ModeChange change) {
    uint32_t traits = token->is_irregular ? TRAIT_IRREGULAR : 0;
    traits |= token_action(token, ACTION_MORE) ? TRAIT_MORE : 0;
    traits |= token->is_implied ? TRAIT_IMPLIED : 0;
    traits |= token->is_contested ? TRAIT_CONTESTED : 0;
    traits |= token->is_irregular && token->body->follows_antlr ? TRAIT_GIVES_WAY : 0;
    traits |= change.replaces ? TRAIT_REPLACES : 0;
    traits |= token->capture && change.pushes.count > 0 ? TRAIT_KEEPS : 0;
    return traits | (token->recalled ? TRAIT_RECALLS : 0);
}

static uint32_t flags_of(const Dfa *dfa, const Declaration *token, ModeChange change) {
    uint32_t flags = change.pops > 0 || change.pushes.count > 0 ? FLAG_MODAL : 0;
    flags |= token->is_skip ? FLAG_SKIP : 0;
    flags |= dfa->is_plain.items[token->kind] ? FLAG_PLAIN : 0;
    return flags | (dfa->is_delimited.items[token->kind] ? FLAG_DELIMITED : 0);
}

// `token` is NULL for the end of input and for a lex failure.
static void add_token(Lowering *lowering, const Dfa *dfa, const Declaration *token) {
    Arena *arena = lowering->arena;
    Tables *tables = lowering->tables;
    ModeChange change = token ? mode_change_of(lowering->scratch, token) : (ModeChange){0};
    numbers_append(arena, &tables->pushed_modes, change.pushes.items, change.pushes.count);
    numbers_push(arena, &tables->token_flags, token ? flags_of(dfa, token, change) : 0);
    numbers_push(arena, &tables->token_traits, token ? traits_of(token, change) : 0);
    numbers_push(arena, &tables->token_pops, change.pops);
    numbers_push(arena, &tables->token_pushes, tables->pushed_modes.count);
}

// Whether a scan that finds the token has no more to do than its kind tells.
static bool is_simple(const Declaration *token) {
    return !token_action(token, ACTION_MORE) && token_shown_as(token) == token &&
           !(token->is_skip && token_changes_modes(token));
}

// Whether the DFA may just as well accept the kind that the token comes out as.
static bool is_mere_alias(Arena *arena, const Declaration *token) {
    const Declaration *shown = token_shown_as(token);
    return !token->is_irregular && !shown->is_irregular && is_simple(shown) &&
           have_same_change(arena, token, shown);
}

// Fast paths know nothing of a mode at the bottom that a pop must leave.
static bool needs_engine(const Tables *tables, uint32_t kind) {
    uint32_t traits = tables->token_traits.items[kind];
    bool may_reach_floor = tables->mode_floor.items[0] > 0 && tables->token_pops.items[kind] > 0;
    return tables->token_rewrite.items[kind] != 0 ||
           (may_reach_floor && !(traits & TRAIT_REPLACES));
}

// Returns, by kind, the one that the DFA is to accept in its place.
static Numbers add_rewrites(Lowering *lowering, Declarations tokens) {
    Tables *tables = lowering->tables;
    Numbers accepted = numbers_zeroed(lowering->scratch, tokens.count);
    bool has_parts = has_action(tokens, ACTION_MORE);
    tables->token_rewrite = numbers_zeroed(lowering->arena, tokens.count + 1);
    for (uint32_t kind = TOKEN_EOF + 1; kind < tokens.count; kind++) {
        const Declaration *token = tokens.items[kind];
        uint32_t shown = token_shown_as(token)->kind;
        bool is_alias = is_mere_alias(lowering->scratch, token);
        accepted.items[kind] = is_alias ? shown : kind;
        tables->token_rewrite.items[kind] = is_alias || is_simple(token) ? 0 : shown;
        for (size_t i = 0; i < token->soft.count; i++) {
            uint32_t keyword_flags = tables->token_flags.items[token->soft.items[i]->target->kind];
            tables->token_flags.items[kind] &= keyword_flags | ~(uint32_t)FLAG_PLAIN;
        }
        if (has_parts || !(tables->token_flags.items[kind] & FLAG_PLAIN)) {
            tables->token_flags.items[shown] &= ~(uint32_t)FLAG_PLAIN;
        }
    }
    return accepted;
}

static void add_accepts(Lowering *lowering, const Dfa *dfa, Numbers accepted) {
    Arena *arena = lowering->arena;
    Tables *tables = lowering->tables;
    for (size_t state = 0; state < dfa->state_count; state++) {
        uint32_t kind = accepted.items[dfa->accept.items[state]];
        // Only the matcher finds a capture.
        bool hands_over =
            dfa->hands_over.items[state] || (tables->token_traits.items[kind] & TRAIT_KEEPS);
        bool is_hidden = hands_over || needs_engine(tables, kind);
        numbers_push(arena, &tables->scan_hands_over, hands_over);
        numbers_push(arena, &tables->scan_accept, is_hidden ? 0 : kind);
        numbers_push(arena, &tables->scan_engine_token, is_hidden ? kind : 0);
        numbers_push(arena, &tables->scan_unfinished, accepted.items[dfa->unfinished.items[state]]);
    }
}

static void add_scans(Tables *tables, const Dfa *dfa) {
    tables->class_count = dfa->class_count;
    tables->ascii_class = dfa->ascii_class;
    tables->range_start = dfa->range_start;
    tables->range_class = dfa->range_class;
    tables->mode_start = dfa->mode_start;
    tables->mode_empty_skip = dfa->empty_skips;
    tables->scan_next = dfa->next;
    tables->scan_back = dfa->back;
    tables->scan_is_last = dfa->is_last;
}

static void add_irregulars(Tables *tables, const Irregulars *irregulars) {
    tables->mode_regular_start = irregulars->regular_start;
    tables->mode_irregulars = irregulars->mode_tokens;
    tables->irregular_tokens = irregulars->tokens;
    tables->token_nodes = irregulars->token_nodes;
    tables->node_kind = irregulars->node_kind;
    tables->node_next = irregulars->node_next;
    tables->node_other = irregulars->node_other;
    tables->set_starts = irregulars->set_starts;
    tables->set_bounds = irregulars->set_bounds;
}

static void add_contexts(Tables *tables, const Contexts *contexts) {
    tables->token_context = contexts->by_kind;
    tables->mode_variants = contexts->variants;
    tables->mode_contextuals = contexts->mode_contextuals;
    tables->contextual_tokens = contexts->contextual_tokens;
    tables->contextual_modes = contexts->contextual_modes;
}

static void add_layout(Lowering *lowering, const Layout *layout) {
    Tables *tables = lowering->tables;
    tables->layout_tokens = numbers_zeroed(lowering->arena, LAYOUT_TOKEN_COUNT);
    if (!layout) {
        return;
    }
    tables->layout_tokens.items[LAYOUT_NEWLINE] = layout->newline->target->kind;
    tables->layout_tokens.items[LAYOUT_INDENT] = layout->indent->kind;
    tables->layout_tokens.items[LAYOUT_DEDENT] = layout->dedent->kind;
    for (size_t i = 0; i < layout->brackets.count; i++) {
        uint32_t kind = layout->brackets.items[i]->target->kind;
        tables->token_traits.items[kind] |= i % 2 == 0 ? TRAIT_OPENS : TRAIT_CLOSES;
    }
}

void lowering_add_tokens(Lowering *lowering, const Dfa *dfa) {
    Tables *tables = lowering->tables;
    Declarations tokens = lowering->automaton->grammar->tokens;
    bool has_floor = has_action(tokens, ACTION_MODE) && has_action(tokens, ACTION_POP);
    numbers_push(lowering->arena, &tables->mode_floor, has_floor);
    numbers_push(lowering->arena, &tables->token_pushes, 0);
    for (size_t kind = 0; kind < tokens.count; kind++) {
        add_token(lowering, dfa, tokens.items[kind]);
        const char *name = kind == TOKEN_EOF ? "EOF" : tokens.items[kind]->name;
        VEC_PUSH(lowering->arena, &tables->token_names, name);
    }
    add_token(lowering, dfa, NULL);
    add_scans(tables, dfa);
    add_accepts(lowering, dfa, add_rewrites(lowering, tokens));
    add_irregulars(tables, &dfa->irregulars);
    if (dfa->contexts.contextual_tokens.count > 0) {
        VEC_LAST(&tables->token_traits) = TRAIT_CONTESTED;
    }
    add_contexts(tables, &dfa->contexts);
    add_layout(lowering, lowering->automaton->grammar->layout);
}
