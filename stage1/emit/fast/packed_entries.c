// A full table of what each state does with each token. In it, a jump is fused with the moves that
// follow, also across one decision that looks further ahead.
#include "emit/fast/packed_moves.h"
#include "emit/fast/pool.h"

enum {
    MOST_CELLS = 200000,
    MOST_INDEXES = UINT16_MAX / ENTRY_FORMS, // An entry has 16 bits.
    MOST_WORK = 50000, // Fused moves and decisions, of which not all are kept.
    MOST_FUSED_STEPS = 32,
};

typedef struct Builder {
    Arena *arena;
    const Tables *tables;
    bool fuses;

    PackedMoves moves; // Those of the tables, and then the fused ones.
    Interner pairs;    // Two moves, and in `fused` the one that they make.
    Numbers fused;
    Interner used_numbers; // The moves that have an entry, as they are listed in `used`.
    PackedMoves used;

    Pool decisions, slots, outcomes;
    Interner followed; // A prefix and a choice, and in `followed_entries` what they come to.
    Numbers followed_entries;
} Builder;

// The moves for one token so far.
typedef struct Prefix {
    uint32_t jump;        // They come to this, or to NO_MOVE before the first.
    uint32_t kind;        // ANY_KIND if nothing is to be fused.
    uint32_t second_kind; // That of the token after, if it has been peeked at.
} Prefix;

#define ANY_KIND UINT32_MAX

static bool has_peeked(Prefix prefix) {
    return prefix.second_kind != ANY_KIND;
}

static bool is_full(const Builder *builder) {
    return builder->used.count > MOST_INDEXES || builder->decisions.starts.count > MOST_INDEXES ||
           builder->slots.items.count > MOST_CELLS ||
           builder->fused.count + builder->followed_entries.count > MOST_WORK;
}

static uint32_t entry_of_move(Builder *builder, uint32_t move) {
    bool is_new = false;
    uint32_t index = interner_add(&builder->used_numbers, &move, sizeof move, &is_new);
    if (is_new) {
        VEC_PUSH(builder->arena, &builder->used, builder->moves.items[move]);
    }
    return index * ENTRY_FORMS + packed_move_form(builder->tables, &builder->moves.items[move]);
}

// A return to a frame of the jump is a jump again.
static PackedMove joined(Arena *arena, const PackedMove *jump, const PackedMove *next) {
    PackedMove move = {.type = next->type, .next = next->next};
    numbers_append(arena, &move.steps, jump->steps.items, jump->steps.count);
    numbers_append(arena, &move.steps, next->steps.items, next->steps.count);
    numbers_append(arena, &move.frames, jump->frames.items, jump->frames.count);
    numbers_append(arena, &move.frames, next->frames.items, next->frames.count);
    if (next->type == MOVE_RETURN && move.frames.count > 0) {
        move.type = MOVE_JUMP;
        move.next = VEC_POP(&move.frames);
    }
    return move;
}

// Returns NO_MOVE if the two must stay apart.
static uint32_t fuse(Builder *builder, uint32_t jump, uint32_t next) {
    uint32_t pair[] = {jump, next};
    bool is_new = false;
    uint32_t number = interner_add(&builder->pairs, pair, sizeof pair, &is_new);
    if (is_new) {
        const PackedMove *second = &builder->moves.items[next];
        PackedMove move = joined(builder->arena, &builder->moves.items[jump], second);
        bool fits = second->type != MOVE_FAIL && second->cut == CUT_NONE &&
                    move.steps.count + move.frames.count <= MOST_FUSED_STEPS &&
                    packed_move_is_possible(builder->tables, &move);
        numbers_push(builder->arena, &builder->fused, fits ? builder->moves.count : NO_MOVE);
        VEC_PUSH(builder->arena, &builder->moves, move);
    }
    return builder->fused.items[number];
}

// `entries` are by token, or by gap. Equal ones get one slot, and equal rows of slots are shared.
static uint32_t add_decision(Builder *builder, EntryForm form, Numbers entries) {
    Arena scratch = {0};
    Interner distinct = {.arena = &scratch};
    Numbers slots = {0};
    Numbers outcomes = {0};
    uint32_t entry = NO_MOVE;
    for (size_t i = 0; i < entries.count; i++) {
        bool is_new = false;
        entry = entries.items[i];
        numbers_push(&scratch, &slots, interner_add(&distinct, &entry, sizeof entry, &is_new));
        numbers_append(&scratch, &outcomes, &entry, is_new);
    }
    // A lone outcome needs no decision, unless it must be told that a token has had its say.
    if (outcomes.count > 1 || (form == ENTRY_LOOKAHEAD && entry % ENTRY_FORMS >= ENTRY_LOOKAHEAD)) {
        uint32_t starts[] = {pool_add(&builder->slots, slots),
                             pool_add(&builder->outcomes, outcomes)};
        Numbers decision = {.items = starts, .count = COUNT_OF(starts)};
        entry = pool_add(&builder->decisions, decision) / COUNT_OF(starts) * ENTRY_FORMS + form;
    }
    arena_free(&scratch);
    return entry;
}

static uint32_t entry_after(Builder *builder, Prefix prefix, uint32_t choice);

// For a choice by a gap, or by a further token.
static uint32_t entry_of_decision(Builder *builder, Prefix prefix, uint32_t choice) {
    const Tables *tables = builder->tables;
    uint32_t state = choice / CHOICE_TYPES;
    bool peeks = choice % CHOICE_TYPES == CHOICE_LOOKAHEAD;
    Arena scratch = {0};
    Numbers entries = {0};
    for (uint32_t i = 0; i < (peeks ? tables->token_count : GAP_TYPES); i++) {
        Prefix further = prefix;
        further.second_kind = peeks ? i : ANY_KIND;
        uint32_t next = peeks ? tables_choice(tables, state, i)
                              : tables->choices.items[tables->state_choices.items[state] + i];
        numbers_push(&scratch, &entries, entry_after(builder, further, next));
    }
    uint32_t entry = add_decision(builder, peeks ? ENTRY_LOOKAHEAD : ENTRY_GAP, entries);
    arena_free(&scratch);
    return entry;
}

// Lookahead states share their successors, so each is followed once for a prefix.
static uint32_t known_entry_of_decision(Builder *builder, Prefix prefix, uint32_t choice) {
    prefix.kind = has_peeked(prefix) ? ANY_KIND : prefix.kind;
    prefix.second_kind = ANY_KIND;
    uint32_t key[] = {prefix.jump, prefix.kind, choice};
    bool is_new = false;
    uint32_t number = interner_add(&builder->followed, key, sizeof key, &is_new);
    if (is_new) {
        numbers_push(builder->arena, &builder->followed_entries, NO_MOVE);
        uint32_t entry = entry_of_decision(builder, prefix, choice);
        builder->followed_entries.items[number] = entry;
    }
    return builder->followed_entries.items[number];
}

// A token that has been peeked at may settle the next decision too.
static uint32_t entry_after_jump(Builder *builder, Prefix prefix) {
    const Tables *tables = builder->tables;
    uint32_t choice = tables_choice(tables, builder->moves.items[prefix.jump].next, prefix.kind);
    if (choice % CHOICE_TYPES == CHOICE_LOOKAHEAD && has_peeked(prefix)) {
        choice = tables_choice(tables, choice / CHOICE_TYPES, prefix.second_kind);
    }
    return entry_after(builder, prefix, choice);
}

// A fused move that is not short would save little, and there are many.
static uint32_t entry_after_move(Builder *builder, Prefix prefix, uint32_t next) {
    uint32_t move = prefix.jump == NO_MOVE ? next : fuse(builder, prefix.jump, next);
    if (builder->moves.items[move].type == MOVE_JUMP && prefix.kind != ANY_KIND) {
        prefix.jump = move;
        return entry_after_jump(builder, prefix);
    }
    bool is_short =
        packed_move_form(builder->tables, &builder->moves.items[move]) != ENTRY_ANY_MOVE;
    return entry_of_move(builder, is_short || prefix.jump == NO_MOVE ? move : prefix.jump);
}

// A trial, or a third token, needs the jump to be made first. Its decision is then made again.
static uint32_t entry_after(Builder *builder, Prefix prefix, uint32_t choice) {
    uint32_t index = choice / CHOICE_TYPES;
    if (choice == NO_MOVE || is_full(builder)) {
        return NO_MOVE;
    }
    if (choice % CHOICE_TYPES == CHOICE_MOVE) {
        return entry_after_move(builder, prefix, index);
    }
    bool is_trial = choice % CHOICE_TYPES == CHOICE_TRIAL;
    if (prefix.jump != NO_MOVE && (is_trial || has_peeked(prefix))) {
        return entry_of_move(builder, prefix.jump);
    }
    return is_trial ? index * ENTRY_FORMS + ENTRY_TRIAL
                    : known_entry_of_decision(builder, prefix, choice);
}

static Numbers entries_of_states(Builder *builder) {
    const Tables *tables = builder->tables;
    Numbers entries = {0};
    for (uint32_t kind = 0; kind <= tables->token_count; kind++) {
        for (uint32_t state = 0; state < tables->state_count; state++) {
            Prefix none = {NO_MOVE, builder->fuses ? kind : ANY_KIND, ANY_KIND};
            numbers_push(builder->arena, &entries,
                         entry_after(builder, none, tables_choice(tables, state, kind)));
        }
    }
    return entries;
}

// For each trial: its move, and what is left if that fails.
static Numbers entries_of_trials(Builder *builder) {
    const Tables *tables = builder->tables;
    Prefix none = {NO_MOVE, ANY_KIND, ANY_KIND};
    Numbers entries = {0};
    for (size_t i = 0; i < tables->trial_move.count; i++) {
        numbers_push(builder->arena, &entries, entry_of_move(builder, tables->trial_move.items[i]));
        numbers_push(builder->arena, &entries,
                     entry_after(builder, none, tables->trial_else.items[i]));
    }
    return entries;
}

// Returns the moves that the entries stand for, or none if they do not fit.
static PackedMoves describe_entries(Value *values, const Tables *tables, PackedMoves moves,
                                    bool fuses) {
    Arena *arena = values->arena;
    Builder builder = {.arena = arena, .tables = tables, .fuses = fuses, .moves = moves};
    builder.pairs.arena = builder.used_numbers.arena = builder.followed.arena = arena;
    builder.decisions.runs.arena = builder.slots.runs.arena = builder.outcomes.runs.arena = arena;
    entry_of_move(&builder, NO_MOVE);
    value_set(values, "packed_entries", value_numbers(arena, entries_of_states(&builder)));
    value_set(values, "packed_trials", value_numbers(arena, entries_of_trials(&builder)));
    value_set(values, "packed_decisions", value_numbers(arena, builder.decisions.items));
    value_set(values, "packed_slots", value_numbers(arena, builder.slots.items));
    value_set(values, "packed_outcomes", value_numbers(arena, builder.outcomes.items));
    return is_full(&builder) ? (PackedMoves){0} : builder.used;
}

PackedMoves packed_entries_describe(Value *values, const Tables *tables, PackedMoves moves) {
    PackedMoves used = {0};
    if ((size_t)tables->state_count * tables->token_count <= MOST_CELLS &&
        tables->trial_move.count <= MOST_INDEXES) {
        used = describe_entries(values, tables, moves, true);
        used = used.count > 0 ? used : describe_entries(values, tables, moves, false);
    }
    value_set_integer(values, "entries_per_token", tables->state_count);
    value_set_bool(values, "has_entries", used.count > 0);
    return used.count > 0 ? used : moves;
}
