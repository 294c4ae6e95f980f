// A full table of what each state does with each token. In it, a jump is fused with the moves that
// follow, also across one decision that looks further ahead.
#include "emit/fast/packed_moves.h"

enum {
    MOST_CELLS = 200000,
    MOST_FUSED_STEPS = 32,
};

typedef struct Fuser {
    Arena *arena;
    const Tables *tables;
    PackedMoves *moves;
    bool fuses;
    Interner pairs; // Two moves, and in `fused` the one that they make.
    Numbers fused;
    Interner rows; // Of fused decisions. They follow those of the tables.
    Numbers cells;
} Fuser;

// The moves for one token so far.
typedef struct Prefix {
    uint32_t jump; // They come to this, or to NO_MOVE before the first.
    uint32_t kind;
    bool has_peeked; // A decision has used up the tokens after.
} Prefix;

static size_t row_length(const Tables *tables) {
    return tables->token_count + 1 < GAP_TYPES ? GAP_TYPES : tables->token_count + 1;
}

static uint32_t entry_of_move(const Fuser *fuser, uint32_t move) {
    return move * ENTRY_FORMS + packed_move_form(fuser->tables, &fuser->moves->items[move]);
}

static uint32_t plain_entry(const Fuser *fuser, uint32_t choice) {
    if (choice % CHOICE_TYPES == CHOICE_MOVE) {
        return entry_of_move(fuser, choice / CHOICE_TYPES);
    }
    return choice / CHOICE_TYPES * ENTRY_FORMS + ENTRY_LOOK - CHOICE_LOOK + choice % CHOICE_TYPES;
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
static uint32_t fuse(Fuser *fuser, uint32_t jump, uint32_t next) {
    uint32_t pair[] = {jump, next};
    bool is_new = false;
    uint32_t number = interner_add(&fuser->pairs, pair, sizeof pair, &is_new);
    if (is_new) {
        const PackedMove *second = &fuser->moves->items[next];
        PackedMove move = joined(fuser->arena, &fuser->moves->items[jump], second);
        bool fits = second->type != MOVE_FAIL && second->cut == CUT_NONE &&
                    move.steps.count + move.frames.count <= MOST_FUSED_STEPS &&
                    packed_move_is_possible(fuser->tables, &move);
        numbers_push(fuser->arena, &fuser->fused, fits ? fuser->moves->count : NO_MOVE);
        if (fits) {
            VEC_PUSH(fuser->arena, fuser->moves, move);
        }
    }
    return fuser->fused.items[number];
}

// The choice of a state or a lookahead state for a cell of its row.
static uint32_t choice_in_cell(const Tables *tables, uint32_t state, uint32_t cell) {
    const uint32_t *choices = &tables->state_choices.items[state];
    if (tables->state_row.items[state] == 0 && choices[1] - choices[0] == GAP_TYPES) {
        return tables->choices.items[choices[0] + (cell < GAP_TYPES ? cell : 0)];
    }
    return tables_choice(tables, state, cell < tables->token_count ? cell : tables->token_count);
}

static uint32_t entry_after(Fuser *fuser, Prefix prefix, uint32_t choice);

static uint32_t entry_of_decision(Fuser *fuser, Prefix prefix, uint32_t choice) {
    Arena scratch = {0};
    Numbers row = {0};
    for (uint32_t cell = 0; cell < row_length(fuser->tables); cell++) {
        uint32_t next = choice_in_cell(fuser->tables, choice / CHOICE_TYPES, cell);
        Prefix further = {prefix.jump, prefix.kind,
                          prefix.has_peeked || choice % CHOICE_TYPES == CHOICE_LOOK};
        bool is_repeat =
            cell > 0 && next == choice_in_cell(fuser->tables, choice / CHOICE_TYPES, cell - 1);
        numbers_push(&scratch, &row,
                     is_repeat ? VEC_LAST(&row) : entry_after(fuser, further, next));
    }
    bool is_new = false;
    uint32_t number = interner_add_numbers(&fuser->rows, row, &is_new);
    if (is_new) {
        numbers_append(fuser->arena, &fuser->cells, row.items, row.count);
    }
    arena_free(&scratch);
    size_t state = fuser->tables->state_row.count + number;
    return plain_entry(fuser, (uint32_t)state * CHOICE_TYPES + choice % CHOICE_TYPES);
}

static uint32_t entry_after_jump(Fuser *fuser, Prefix prefix) {
    uint32_t choice =
        tables_choice(fuser->tables, fuser->moves->items[prefix.jump].next, prefix.kind);
    if (prefix.has_peeked && choice % CHOICE_TYPES != CHOICE_MOVE) {
        return entry_of_move(fuser, prefix.jump);
    }
    return entry_after(fuser, prefix, choice);
}

// A trial needs the jump to be made first. Its decision is then made again.
static uint32_t entry_after(Fuser *fuser, Prefix prefix, uint32_t choice) {
    bool is_full =
        fuser->cells.count > MOST_CELLS || fuser->moves->count * ENTRY_FORMS > UINT16_MAX;
    if (choice == NO_MOVE || is_full) {
        return NO_MOVE;
    }
    if (choice % CHOICE_TYPES == CHOICE_TRY) {
        return prefix.jump == NO_MOVE ? plain_entry(fuser, choice)
                                      : entry_of_move(fuser, prefix.jump);
    }
    if (choice % CHOICE_TYPES != CHOICE_MOVE) {
        return entry_of_decision(fuser, prefix, choice);
    }
    uint32_t move = choice / CHOICE_TYPES;
    move = prefix.jump == NO_MOVE ? move : fuse(fuser, prefix.jump, move);
    if (move == NO_MOVE || fuser->moves->items[move].type != MOVE_JUMP) {
        return entry_of_move(fuser, move == NO_MOVE ? prefix.jump : move);
    }
    return entry_after_jump(fuser, (Prefix){move, prefix.kind, prefix.has_peeked});
}

// Returns none if they do not fit.
static Numbers build_entries(Fuser *fuser) {
    const Tables *tables = fuser->tables;
    Numbers entries = {0};
    for (uint32_t state = 0; state < tables->state_row.count; state++) {
        for (uint32_t cell = 0; cell < row_length(tables); cell++) {
            uint32_t choice = choice_in_cell(tables, state, cell);
            bool fuses = fuser->fuses && state < tables->state_count && cell < tables->token_count;
            numbers_push(fuser->arena, &entries,
                         fuses ? entry_after(fuser, (Prefix){NO_MOVE, cell, false}, choice)
                               : plain_entry(fuser, choice));
        }
    }
    numbers_append(fuser->arena, &entries, fuser->cells.items, fuser->cells.count);
    bool fits = entries.count <= MOST_CELLS && numbers_largest(entries) <= UINT16_MAX &&
                fuser->moves->count * ENTRY_FORMS <= UINT16_MAX;
    return fits ? entries : (Numbers){0};
}

static Numbers try_entries(Arena *arena, const Tables *tables, PackedMoves *moves, bool fuses) {
    if (tables->state_row.count * row_length(tables) > MOST_CELLS) {
        return (Numbers){0};
    }
    Fuser fuser = {
        arena, tables, moves, fuses, .pairs = {.arena = arena}, .rows = {.arena = arena}};
    Numbers entries = build_entries(&fuser);
    moves->count = entries.count > 0 ? moves->count : tables->move_type.count;
    return entries;
}

void packed_entries_describe(Value *values, const Tables *tables, PackedMoves *moves) {
    Numbers entries = try_entries(values->arena, tables, moves, true);
    entries = entries.count > 0 ? entries : try_entries(values->arena, tables, moves, false);
    value_set_bool(values, "has_entries", entries.count > 0);
    value_set_integer(values, "entries_per_row", (int64_t)row_length(tables));
    value_set(values, "packed_entries", value_numbers(values->arena, entries));
}
