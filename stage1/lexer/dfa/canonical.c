#include "lexer/dfa/canonical.h"

#include "lexer/dfa/partition.h"

// Numbers groups of things in the order in which they are met, and keeps one member of each.
typedef struct Numbering {
    Numbers groups;  // By thing.
    Numbers numbers; // By group: its number plus 1, or 0.
    Numbers members; // By number.
} Numbering;

static Numbering numbering_new(Arena *arena, Numbers groups) {
    return (Numbering){.groups = groups, .numbers = numbers_zeroed(arena, groups.count)};
}

static uint32_t number_of(Arena *arena, Numbering *numbering, uint32_t thing) {
    uint32_t *number = &numbering->numbers.items[numbering->groups.items[thing]];
    if (*number == 0) {
        numbers_push(arena, &numbering->members, thing);
        *number = (uint32_t)numbering->members.count;
    }
    return *number - 1;
}

// Splits the classes by the group of states that each leads to from one state.
static void split_by_row(Partition *classes, const uint32_t *row, Numbers groups, Numbers *lists) {
    uint32_t dead = groups.items[DFA_DEAD];
    for (size_t i = 0; i < classes->members.count; i++) {
        if (groups.items[row[i]] != dead) {
            numbers_push(classes->arena, &lists[groups.items[row[i]]], i);
        }
    }
    for (size_t i = 0; i < classes->members.count; i++) {
        Numbers *list = &lists[groups.items[row[i]]];
        if (list->count > 0) {
            partition_refine(classes, *list);
            list->count = 0;
        }
    }
}

// The end of input is left out, as it stays a class of its own.
static Numbers group_classes(Arena *arena, const Dfa *draft, Numbers groups) {
    Partition classes = partition_new(arena, dfa_end_class(draft));
    Numbers *lists = ARENA_ARRAY(arena, Numbers, draft->state_count);
    for (size_t state = 0; state < draft->state_count; state++) {
        if (classes.blocks.count < classes.members.count) {
            split_by_row(&classes, dfa_row(draft, state), groups, lists);
        }
    }
    return classes.block;
}

static void map_interval(Arena *arena, Dfa *dfa, Numbers starts, size_t index, uint32_t to_class) {
    uint32_t start = starts.items[index];
    if (start < DFA_ASCII_COUNT) {
        while (dfa->ascii_class.count < starts.items[index + 1]) {
            numbers_push(arena, &dfa->ascii_class, to_class);
        }
    } else if (dfa->range_class.count == 0 || VEC_LAST(&dfa->range_class) != to_class) {
        numbers_push(arena, &dfa->range_start, start);
        numbers_push(arena, &dfa->range_class, to_class);
    }
}

// Returns a class of the draft for each new class.
static Numbers number_classes(Arena *arena, Dfa *dfa, Numbers groups, const Alphabet *alphabet) {
    Numbering classes = numbering_new(arena, groups);
    for (size_t i = 0; i < alphabet->interval_start.count; i++) {
        uint32_t to_class = number_of(arena, &classes, alphabet->interval_class.items[i]);
        map_interval(arena, dfa, alphabet->interval_start, i, to_class);
    }
    numbers_push(arena, &classes.members, alphabet->class_count - 1);
    dfa->class_count = (uint32_t)classes.members.count;
    return classes.members;
}

static void add_rows(Arena *arena, Dfa *dfa, const Dfa *draft, Numbering *states, Numbers classes) {
    while (dfa->state_count < states->members.count) {
        uint32_t original = states->members.items[dfa->state_count];
        uint32_t state = draft_add_state(arena, dfa, draft_match(draft, original));
        const uint32_t *row = dfa_row(draft, original);
        for (size_t i = 0; i < classes.count; i++) {
            dfa_row(dfa, state)[i] = number_of(arena, states, row[classes.items[i]]);
        }
    }
}

Dfa canonical_dfa(Arena *arena, const Dfa *draft, Numbers groups, const Alphabet *alphabet) {
    Arena scratch = {0};
    Dfa dfa = {0};
    Numbers classes = number_classes(arena, &dfa, group_classes(&scratch, draft, groups), alphabet);
    arena_free(&scratch);
    Numbering states = numbering_new(arena, groups);
    number_of(arena, &states, DFA_DEAD);
    for (size_t mode = 0; mode < draft->mode_start.count; mode++) {
        numbers_push(arena, &dfa.mode_start,
                     number_of(arena, &states, draft->mode_start.items[mode]));
        add_rows(arena, &dfa, draft, &states, classes);
    }
    return dfa;
}
