// Rows are sparse and many are alike. So a row maps a token to a slot, rows of one shape share
// that map, and the maps are laid over each other in one table.
#include "parser/lowering/lowering.h"

// How far back from the end of the table a map looks for room.
enum {
    SEARCH_WINDOW = 1024
};

// Slots are numbered in the order of their entries, which is the same for rows that are alike.
Row lowering_make_row(Lowering *lowering, Entries entries, uint32_t otherwise) {
    Arena scratch = {0};
    Interner slots = {.arena = &scratch};
    Numbers pairs = {0};
    Row row = {0};
    interner_add(&slots, &otherwise, sizeof otherwise, NULL);
    numbers_push(lowering->scratch, &row.choices, otherwise);
    uint32_t slot = 0;
    for (size_t i = 0; i < entries.count; i++) {
        Entry entry = entries.items[i];
        if (entry.choice != row.choices.items[slot]) {
            slot = interner_add(&slots, &entry.choice, sizeof entry.choice, NULL);
        }
        if (slot == row.choices.count) {
            numbers_push(lowering->scratch, &row.choices, entry.choice);
        }
        if (slot != 0) {
            numbers_append(&scratch, &pairs, (uint32_t[]){entry.token, slot}, 2);
        }
    }
    row.shape = interner_add_numbers(&lowering->shapes, pairs, NULL);
    arena_free(&scratch);
    return row;
}

uint32_t lowering_add_lookahead(Lowering *lowering, Row row) {
    Arena scratch = {0};
    Numbers key = {0};
    numbers_push(&scratch, &key, row.shape);
    numbers_append(&scratch, &key, row.choices.items, row.choices.count);
    bool is_new = false;
    uint32_t index = interner_add_numbers(&lowering->lookaheads, key, &is_new);
    if (is_new) {
        VEC_PUSH(lowering->scratch, &lowering->lookahead_rows, row);
    }
    arena_free(&scratch);
    return index;
}

typedef struct Packing {
    Lowering *lowering;
    Numbers is_base; // Two maps with one base would pass each other's check.
    size_t end;      // No entry lies here or beyond.
} Packing;

// Any token can be looked up from the base.
static void make_room(Packing *packing, size_t base) {
    Tables *tables = packing->lowering->tables;
    while (tables->row_token.count <= base + tables->token_count) {
        numbers_push(packing->lowering->arena, &tables->row_token, 0);
        numbers_push(packing->lowering->arena, &tables->row_slot, 0);
        numbers_push(packing->lowering->scratch, &packing->is_base, 0);
    }
}

static bool fits(Packing *packing, Numbers pairs, size_t base) {
    make_room(packing, base);
    for (size_t i = 0; i < pairs.count; i += 2) {
        if (packing->lowering->tables->row_token.items[base + pairs.items[i]] != 0) {
            return false;
        }
    }
    return !packing->is_base.items[base];
}

static size_t place(Packing *packing, Numbers pairs) {
    Tables *tables = packing->lowering->tables;
    size_t window = SEARCH_WINDOW + pairs.items[0];
    size_t base = packing->end > window ? packing->end - window : 1;
    while (!fits(packing, pairs, base)) {
        base++;
    }
    packing->is_base.items[base] = 1;
    for (size_t i = 0; i < pairs.count; i += 2) {
        size_t index = base + pairs.items[i];
        tables->row_token.items[index] = pairs.items[i] + 1;
        tables->row_slot.items[index] = pairs.items[i + 1];
        packing->end = index < packing->end ? packing->end : index + 1;
    }
    return base;
}

// The rows that look further come after those of the states.
static uint32_t final_choice(const Tables *tables, uint32_t choice) {
    bool is_lookahead =
        choice % CHOICE_TYPES == CHOICE_LOOKAHEAD || choice % CHOICE_TYPES == CHOICE_GAP;
    return is_lookahead ? choice + tables->state_count * CHOICE_TYPES : choice;
}

static void store_rows(Lowering *lowering, Rows rows, Numbers bases) {
    Tables *tables = lowering->tables;
    for (size_t i = 0; i < rows.count; i++) {
        Row row = rows.items[i];
        numbers_push(lowering->arena, &tables->state_row, bases.items[row.shape]);
        for (size_t slot = 0; slot < row.choices.count; slot++) {
            numbers_push(lowering->arena, &tables->choices,
                         final_choice(tables, row.choices.items[slot]));
        }
        numbers_push(lowering->arena, &tables->state_choices, tables->choices.count);
    }
}

// Tables that grew step by step would leave as much again behind. Most are half full or more.
static void reserve_room(Packing *packing) {
    Lowering *lowering = packing->lowering;
    size_t room = lowering->tables->token_count;
    for (uint32_t shape = 0; shape < lowering->shapes.keys.count; shape++) {
        room += interner_numbers(&lowering->shapes, shape).count / 2 * 3;
    }
    VEC_RESERVE(lowering->arena, &lowering->tables->row_token, room);
    VEC_RESERVE(lowering->arena, &lowering->tables->row_slot, room);
    VEC_RESERVE(lowering->scratch, &packing->is_base, room);
}

void lowering_pack_rows(Lowering *lowering) {
    Tables *tables = lowering->tables;
    Packing packing = {lowering, numbers_zeroed(lowering->scratch, 0), 0};
    reserve_room(&packing);
    Numbers bases = numbers_zeroed(lowering->scratch, lowering->shapes.keys.count);
    for (uint32_t shape = 0; shape < lowering->shapes.keys.count; shape++) {
        Numbers pairs = interner_numbers(&lowering->shapes, shape);
        bases.items[shape] = pairs.count > 0 ? (uint32_t)place(&packing, pairs) : 0;
    }
    numbers_push(lowering->arena, &tables->state_choices, 0);
    store_rows(lowering, lowering->state_rows, bases);
    store_rows(lowering, lowering->lookahead_rows, bases);
    for (size_t i = 0; i < tables->trial_else.count; i++) {
        tables->trial_else.items[i] = final_choice(tables, tables->trial_else.items[i]);
    }
}
